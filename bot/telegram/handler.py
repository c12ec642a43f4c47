"""Handles one stored update, and stores all that follows from it."""

import logging

from pydantic import ValidationError

from bot.store import Call, Incoming, Queued, Store
from bot.telegram import render, updates
from core import Catalog
from dialogs.machine import Reply, respond
from dialogs.screen import Screen, line
from locales import LANGUAGES, translator

log = logging.getLogger(__name__)


class Handler:
    def __init__(self, store: Store, catalog: Catalog, username: str) -> None:
        self._store = store
        self._catalog = catalog
        self._username = username

    def __call__(self, update: Queued[Incoming]) -> None:
        try:
            received = updates.read(update.item.payload, self._username)
        except ValidationError as error:
            fields = [".".join(map(str, each["loc"])) for each in error.errors()]
            log.warning("Skipped an update that cannot be parsed: %.200r", fields)
            self._store.complete(update, {}, _blind_apology(update.item.chat_id))
            return
        if received is None:
            self._store.complete(update, {}, ())
            return

        state = self._store.state(received.key)
        try:
            reply = respond(state, received.event, self._catalog, received.language)
        except Exception:
            log.exception("The dialogue failed in chat %d; its answers are kept", received.chat_id)
            t = translator(state.language or received.language)
            reply = Reply(state, (Screen.of([line(t("apology"))]),))
        changed = {} if reply.state == state else {received.key: reply.state}
        self._store.complete(update, changed, render.calls(reply, received))


def _blind_apology(chat_id: int) -> list[Call]:
    """In every language, as the sender is unknown. Groups, whose ids are negative, get none."""
    text = "\n".join(translator(language)("apology") for language in LANGUAGES)
    return [Call("sendMessage", {"chat_id": chat_id, "text": text})] if chat_id > 0 else []
