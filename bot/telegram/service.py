"""Starts and stops the Telegram channel."""

import asyncio
import logging
import signal
from contextlib import suppress
from functools import partial
from itertools import islice

from aiogram import Bot
from aiogram.exceptions import (
    TelegramAPIError,
    TelegramNotFound,
    TelegramRetryAfter,
    TelegramUnauthorizedError,
)
from aiogram.types import BotCommand

from bot.desk import Desk
from bot.errors import ExplainedError
from bot.logs import redact
from bot.settings import Settings
from bot.store import Store
from bot.telegram.api import TRANSIENT, connect, delays, reason
from bot.telegram.delivery import deliver
from bot.telegram.handler import Handler
from bot.telegram.lanes import Lanes
from bot.telegram.polling import poll
from dialogs.machine import COMMANDS
from locales import DEFAULT_LANGUAGE, LANGUAGES, translator

log = logging.getLogger(__name__)

_FIRST_CONTACT_TRIES = 3
_FIRST_CONTACT_TIMEOUT_S = 5
_DRAIN_S = 10


def run(settings: Settings, store: Store) -> None:
    async def until_signalled() -> None:
        task = asyncio.create_task(serve(settings, store))
        for number in (signal.SIGINT, signal.SIGTERM):
            with suppress(NotImplementedError):  # Windows
                asyncio.get_running_loop().add_signal_handler(number, task.cancel)
        with suppress(asyncio.CancelledError):
            await task

    asyncio.run(until_signalled())


async def serve(settings: Settings, store: Store) -> None:
    """Runs until it is cancelled, and then finishes the work in hand."""
    async with connect(settings) as bot:
        username = await _introduce(bot, settings)
        await _publish_commands(bot)
        lanes = Lanes(store, Handler(Desk(settings, store), bot, username), partial(deliver, bot))
        log.info("Serving as @%s", username)
        drain_s = _DRAIN_S
        sweeping = asyncio.create_task(lanes.sweep())
        try:
            await poll(bot, store, lanes)
        except ExplainedError:
            drain_s = 0
            raise
        finally:
            sweeping.cancel()
            await lanes.drain(drain_s)


async def _introduce(bot: Bot, settings: Settings) -> str:
    """Fails soon and plainly, since a wrong token or a blocked host looks like a hang."""
    why = ""
    for delay in islice(delays(), _FIRST_CONTACT_TRIES):
        try:
            return (await bot.get_me(request_timeout=_FIRST_CONTACT_TIMEOUT_S)).username or ""
        except (TelegramUnauthorizedError, TelegramNotFound):
            raise ExplainedError("token_refused") from None
        except (*TRANSIENT, TelegramAPIError) as error:
            why = redact(reason(error), settings.secrets)
            await asyncio.sleep(
                error.retry_after if isinstance(error, TelegramRetryAfter) else delay
            )
    raise ExplainedError("api_unreachable", reason=why)


async def _publish_commands(bot: Bot) -> None:
    for code in (None, *LANGUAGES):
        t = translator(code or DEFAULT_LANGUAGE)
        menu = [BotCommand(command=name, description=t(f"command.{name}")) for name in COMMANDS]
        try:
            await bot.set_my_commands(menu, language_code=code)
        except (*TRANSIENT, TelegramAPIError) as error:
            log.warning("The command menu was not updated: %s", reason(error))
