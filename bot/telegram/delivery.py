"""Sends one stored call, until it has arrived or clearly never can."""

import asyncio
import logging
from base64 import b64decode
from typing import Any

from aiogram import Bot, methods
from aiogram.exceptions import (
    TelegramAPIError,
    TelegramBadRequest,
    TelegramRetryAfter,
    TelegramUnauthorizedError,
)
from aiogram.methods import TelegramMethod
from aiogram.types import BufferedInputFile

from bot.store import Call
from bot.telegram.api import TRANSIENT, delays, reason

log = logging.getLogger(__name__)

_FILE_FIELDS = {"sendDocument": "document", "sendPhoto": "photo"}


def _request(call: Call) -> TelegramMethod[Any]:
    params = {name: value for name, value in call.params.items() if name != "must_arrive"}
    if file := params.pop("file", None):
        params[_FILE_FIELDS[call.method]] = BufferedInputFile(b64decode(file[1]), file[0])
    method: type[TelegramMethod[Any]] = getattr(methods, call.method[0].upper() + call.method[1:])
    return method(**params)


async def deliver(bot: Bot, call: Call) -> None:
    for delay in delays():
        try:
            await bot(_request(call))
        except TelegramRetryAfter as error:
            await asyncio.sleep(error.retry_after)
        except (*TRANSIENT, TelegramUnauthorizedError) as error:
            # A revoked token stops the bot from the polling side; the reply waits for a new one.
            log.warning("%s failed and will be tried again: %s", call.method, reason(error))
            await asyncio.sleep(delay)
        except TelegramAPIError as error:  # such as a user who has blocked the bot
            if call.params.get("must_arrive"):
                log.error("GEARBOT_SALES_CHAT refuses a request, which is kept: %s", reason(error))
                await asyncio.sleep(delay)
                continue
            if call.method != "editMessageText" or not isinstance(error, TelegramBadRequest):
                log.info("%s was refused and is dropped: %s", call.method, reason(error))
            elif "message is not modified" not in error.message:
                # The tapped message is deleted or too old, so the screen comes as a new one.
                params = {name: v for name, v in call.params.items() if name != "message_id"}
                await deliver(bot, Call("sendMessage", params))
            return
        else:
            return
