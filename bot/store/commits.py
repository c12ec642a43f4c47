"""Group commit: all that is written in one turn of the event loop shares one wait for the disk."""

import asyncio
from collections.abc import Callable

from bot.store.database import StoreError
from bot.store.store import Store

_LARGEST_GROUP = 64  # The loop is busy for as long as a group takes.

Work = Callable[[], object]


class Commits:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._waiting: list[tuple[Work, asyncio.Future[None]]] = []

    def __call__(self, work: Work) -> asyncio.Future[None]:
        """Ends when the work is on disk. Work that raises is undone, and spoils no other."""
        loop = asyncio.get_running_loop()
        if not self._waiting:
            loop.call_soon(self._flush)
        self._waiting.append((work, done := loop.create_future()))
        return done

    def _flush(self) -> None:
        group, self._waiting = self._waiting[:_LARGEST_GROUP], self._waiting[_LARGEST_GROUP:]
        if self._waiting:
            asyncio.get_running_loop().call_soon(self._flush)
        errors: list[Exception | None] = []
        try:
            with self._store.transaction():
                errors = [self._attempt(work) for work, _ in group]
        except StoreError as error:
            # A full disk undoes the whole group, and it is the first error that says so.
            cause = next((each for each in errors if isinstance(each, StoreError)), error)
            errors = [cause] * len(group)
        for (_, done), failure in zip(group, errors, strict=True):
            if done.cancelled():
                continue
            if failure:
                done.set_exception(failure)
            else:
                done.set_result(None)

    def _attempt(self, work: Work) -> Exception | None:
        try:
            with self._store.transaction():
                work()
        except Exception as error:
            return error
        return None
