"""Sends one stored call, until it has arrived or clearly never can."""

import asyncio
import logging
from typing import Any

from aiogram import Bot
from aiogram.exceptions import (
    TelegramAPIError,
    TelegramBadRequest,
    TelegramRetryAfter,
    TelegramUnauthorizedError,
)
from aiogram.methods import AnswerCallbackQuery, EditMessageText, SendMessage, TelegramMethod

from bot.store import Call
from bot.telegram.api import TRANSIENT, delays, reason

log = logging.getLogger(__name__)

_METHODS: dict[str, type[TelegramMethod[Any]]] = {
    "answerCallbackQuery": AnswerCallbackQuery,
    "editMessageText": EditMessageText,
    "sendMessage": SendMessage,
}


async def deliver(bot: Bot, call: Call) -> None:
    for delay in delays():
        try:
            await bot(_METHODS[call.method](**call.params))
        except TelegramRetryAfter as error:
            await asyncio.sleep(error.retry_after)
        except (*TRANSIENT, TelegramUnauthorizedError) as error:
            # A revoked token stops the bot from the polling side; the reply waits for a new one.
            log.warning("%s failed and will be tried again: %s", call.method, reason(error))
            await asyncio.sleep(delay)
        except TelegramBadRequest as error:
            if call.method != "editMessageText":
                _give_up(call, error)
            elif "message is not modified" not in error.message:
                # The tapped message is deleted or too old, so the screen comes as a new one.
                params = {name: v for name, v in call.params.items() if name != "message_id"}
                await deliver(bot, Call("sendMessage", params))
            return
        except TelegramAPIError as error:  # such as a user who has blocked the bot
            _give_up(call, error)
            return
        else:
            return


def _give_up(call: Call, error: TelegramAPIError) -> None:
    log.info("%s was refused and is dropped: %s", call.method, reason(error))
