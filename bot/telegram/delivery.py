"""Sends one stored call, until it has arrived or clearly never can."""

import asyncio
import json
import logging
from base64 import b64decode
from functools import cache
from typing import Any

from aiogram import Bot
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
from bot.telegram.pacing import Pacing

log = logging.getLogger(__name__)

_FILE_FIELDS = {"sendDocument": "document", "sendPhoto": "photo"}


@cache
def _method(name: str) -> type[TelegramMethod[Any]]:
    """The parameters are ready and the answer is not used, so neither is made into models:
    that would take longer than the whole of a dialogue's step."""

    class Method(TelegramMethod[Any]):
        __returning__ = Any
        __api_method__ = name

    return Method


def _request(call: Call) -> TelegramMethod[Any]:
    params = {name: value for name, value in call.params.items() if name != "must_arrive"}
    if file := params.pop("file", None):
        params[_FILE_FIELDS[call.method]] = BufferedInputFile(b64decode(file[1]), file[0])
    ready = {k: json.dumps(v) if isinstance(v, dict | list) else v for k, v in params.items()}
    return _method(call.method)(**ready)


async def deliver(bot: Bot, pacing: Pacing, call: Call) -> None:
    for delay in delays():
        if "chat_id" in call.params:
            await pacing.before_sending(call.params["chat_id"])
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
                await deliver(bot, pacing, Call("sendMessage", params))
            return
        else:
            return
