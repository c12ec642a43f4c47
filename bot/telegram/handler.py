"""Handles one stored update, and stores all that follows from it in one transaction."""

import logging
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from aiogram import Bot
from pydantic import ValidationError

from bot import documents, sales
from bot.desk import Desk, Visitor
from bot.store import Call, Incoming, Queued, StoreError
from bot.store.commits import Commits
from bot.telegram import render, updates
from bot.telegram.pacing import Pacing
from bot.telegram.updates import InlineQuery, Received, SalesAnswer, Upload
from bot.telegram.uploads import Uploads
from dialogs.screen import Screen, line
from locales import LANGUAGES, translator

log = logging.getLogger(__name__)


class Handler:
    def __init__(
        self, desk: Desk, commit: Commits, pacing: Pacing, bot: Bot, username: str
    ) -> None:
        self._desk = desk
        self._commit = commit
        self._pacing = pacing
        self._store = desk.store
        self._username = username
        self._uploads = Uploads(bot)

    async def __call__(self, update: Queued[Incoming]) -> None:
        """Only a failing store leaves the update to be tried again. A bug would only recur."""
        chat_id = update.item.chat_id
        await self._pacing.before_handling(chat_id)
        try:
            await self._complete(update, await self._work(update.item))
            return
        except StoreError:
            raise
        except ValidationError as error:
            fields = [".".join(map(str, each["loc"])) for each in error.errors()]
            log.warning("Skipped an update that cannot be parsed: %.200r", fields)
        except Exception:
            log.exception("An update in chat %d failed and is skipped", chat_id)
        await self._complete(update, partial(_blind_apology, chat_id))

    async def _complete(self, update: Queued[Incoming], work: Callable[[], Iterable[Call]]) -> None:
        def complete() -> None:
            if self._store.take(update):
                self._store.send(update.item.chat_id, work())

        await self._commit(complete)

    async def _work(self, update: Incoming) -> Callable[[], Iterable[Call]]:
        """Does the waiting first, and gives what is left to do inside the transaction."""
        received = updates.read(update.payload, self._username, self._desk.settings.sales_chat)
        if received is None:
            return tuple
        if isinstance(received, SalesAnswer):
            return partial(self._pass_on, received, update.chat_id)
        if not self._desk.settings.allows(received.user_id):
            return partial(render.turned_away, received)
        visitor = Visitor(
            received.key, received.owner, received.language, self._link, received.chat_id
        )
        if isinstance(received.event, Upload):
            t = translator(self._desk.language(visitor))
            calls = await self._uploads.answer(received, received.event, t)
            return lambda: calls
        return partial(self._calls, received, visitor)

    def _calls(self, received: Received, visitor: Visitor) -> Iterator[Call]:
        event = received.event
        assert not isinstance(event, Upload)
        if isinstance(event, InlineQuery):
            t = translator(self._desk.language(visitor))
            yield render.inline_answer(event, self._desk.catalog, t)
            return
        reply = self._desk.respond(visitor, event)
        t = translator(reply.state.language or visitor.language)
        files = partial(documents.render, settings=self._desk.settings, t=t)
        yield from render.calls(reply, received, files, t)

    def _pass_on(self, answer: SalesAnswer, chat_id: int) -> list[Call]:
        text = sales.pass_on(self._store, answer.number, answer.text, chat_id, answer.message_id)
        return [Call("sendMessage", {"chat_id": chat_id, "text": text})]

    def _link(self, payload: str) -> str:
        return f"https://t.me/{self._username}?start={payload}"


def _blind_apology(chat_id: int) -> list[Call]:
    """In every language, as the sender is unknown. Groups, whose ids are negative, get none."""
    screen = Screen.of(line(translator(language)("apology")) for language in LANGUAGES)
    return [render.message(chat_id, screen)] if chat_id > 0 else []
