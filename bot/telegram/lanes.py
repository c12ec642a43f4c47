"""One task for each chat that has work: order within a chat, and no chat waits for another."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Iterable
from contextlib import suppress
from functools import partial
from typing import Any

from bot.store import Call, Incoming, Queued, Store, StoreError
from bot.store.commits import Commits
from bot.telegram import updates
from bot.telegram.api import delays
from locales import DEFAULT_LANGUAGE, translator

log = logging.getLogger(__name__)

_SWEEP_EVERY_S = 0.5


class Lanes:
    def __init__(
        self,
        store: Store,
        commit: Commits,
        handle: Callable[[Queued[Incoming]], Awaitable[None]],
        deliver: Callable[[Call], Awaitable[None]],
    ) -> None:
        self._store = store
        self._commit = commit
        self._handle = handle
        self._deliver = deliver
        self._tasks: dict[int, asyncio.Task[None]] = {}

    async def accept(self, batch: list[dict[str, Any]]) -> None:
        """Returns once the updates are on disk, and only then may they be confirmed."""
        incoming = [Incoming(updates.chat_of(raw), raw) for raw in batch]
        await self._commit(partial(self._store.accept, incoming))
        self._wake(update.chat_id for update in incoming)

    async def sweep(self) -> None:
        """Finds the work that no update announced: what the last run left, what one chat queued
        for another, and what another process stored or died over."""
        while True:
            with suppress(StoreError):  # The lanes and the intake report a failing store.
                self._wake(self._store.chats_with_work())
            await asyncio.sleep(_SWEEP_EVERY_S)

    async def drain(self, timeout_s: float) -> None:
        """Whatever is unfinished by then stays in the store for the next start."""
        with suppress(StoreError):
            self._wake(self._store.chats_with_work())
        if tasks := list(self._tasks.values()):
            _, late = await asyncio.wait(tasks, timeout=timeout_s)
            for task in late:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    def _wake(self, chat_ids: Iterable[int]) -> None:
        for chat_id in chat_ids:
            if chat_id not in self._tasks:
                self._tasks[chat_id] = asyncio.create_task(self._run(chat_id))

    async def _run(self, chat_id: int) -> None:
        try:
            for delay in delays():
                try:
                    await self._work_through(chat_id)
                except StoreError as error:
                    log.error("%s", error.say(translator(DEFAULT_LANGUAGE)))
                except Exception:
                    log.exception("Work in chat %d failed and will be tried again", chat_id)
                else:
                    return
                await asyncio.sleep(delay)
        finally:
            # Nothing is awaited between finding no work and this line, so no wake-up is missed.
            del self._tasks[chat_id]

    async def _work_through(self, chat_id: int) -> None:
        store = self._store
        if not store.db.claim(chat_id):  # Another replica has it; the sweep will look again.
            return
        try:
            while True:
                if call := store.next_call(chat_id):
                    await self._deliver(call.item)
                    await self._commit(partial(store.delivered, call))
                elif update := store.next_update(chat_id):
                    await self._handle(update)
                else:
                    return
        finally:
            store.db.release(chat_id)
