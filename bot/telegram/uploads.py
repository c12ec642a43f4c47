"""A list sent as a document: download it, work through it, and show the progress."""

import asyncio
from contextlib import suppress
from itertools import islice

from aiogram import Bot
from aiogram.exceptions import TelegramAPIError
from aiohttp import ClientError

from bot.errors import InputError
from bot.lists.limits import MAX_BYTES, MEGABYTE
from bot.lists.worker import ListWorker
from bot.store import Call
from bot.telegram import render
from bot.telegram.api import TRANSIENT, delays
from bot.telegram.updates import Received, Upload
from dialogs.screen import Screen, line
from locales import Translator

_DOWNLOAD_TRIES = 4


class Uploads:
    def __init__(self, bot: Bot) -> None:
        self._bot = bot
        self._worker = ListWorker()

    async def answer(self, received: Received, upload: Upload, t: Translator) -> list[Call]:
        progress = _Progress(self._bot, received.chat_id, t)
        try:
            data = await self._download(upload)
        except InputError as error:
            file, text = None, t("batch.refused", cause=error.say(t))
        else:
            file, text = await self._worker.run(upload.name, data, t, progress)
        answer = render.message(received.chat_id, Screen.of([line(text)]), received, file)
        if progress.message_id is None:
            return [answer]
        shown = {"chat_id": received.chat_id, "message_id": progress.message_id}
        return [answer, Call("deleteMessage", shown)]

    async def _download(self, upload: Upload) -> bytes:
        if upload.size > MAX_BYTES:
            raise InputError("file_too_large", limit=MAX_BYTES // MEGABYTE)
        for delay in islice(delays(), _DOWNLOAD_TRIES):
            with suppress(*TRANSIENT, TelegramAPIError, ClientError):
                if file := await self._bot.download(upload.file_id):
                    return file.read(MAX_BYTES + 1)
            await asyncio.sleep(delay)
        raise InputError("download_failed")


class _Progress:
    """Sent past the store: progress that is late is worth nothing, so it is never retried."""

    def __init__(self, bot: Bot, chat_id: int, t: Translator) -> None:
        self._bot, self._chat_id, self._t = bot, chat_id, t
        self.message_id: int | None = None

    async def __call__(self, done: int, total: int) -> None:
        text = self._t("batch.progress", done=done, total=total)
        with suppress(*TRANSIENT, TelegramAPIError):
            if self.message_id is None:
                self.message_id = (await self._bot.send_message(self._chat_id, text)).message_id
            else:
                await self._bot.edit_message_text(
                    text, chat_id=self._chat_id, message_id=self.message_id
                )
