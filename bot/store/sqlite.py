"""The store on SQLite. Every method is one transaction, on disk when it returns."""

import json
import logging
import sqlite3
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any, Generic, Self, TypeVar

from pydantic import ValidationError
from sqlite_utils import Database

from bot.errors import ExplainedError
from bot.store.schema import MIGRATIONS
from dialogs.state import State

T = TypeVar("T")
log = logging.getLogger(__name__)

# Telegram keeps an unconfirmed update for 24 hours, so no repeat can come later than this.
_REMEMBER_UPDATES_S = 48 * 3600


class StoreError(ExplainedError):
    """The database cannot be opened, read or written."""


@dataclass(frozen=True, slots=True)
class Incoming:
    chat_id: int
    payload: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Call:
    """One Bot API request."""

    method: str
    params: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Queued(Generic[T]):
    id: int
    item: T


class Store:
    def __init__(self, path: Path) -> None:
        self._path = path
        with self._explained():
            path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            self._db = Database(path, execute_plugins=False)
        try:
            with self._explained():
                self._migrate()
        except StoreError:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._db.close()

    def state(self, key: str) -> State:
        row = self._one("select state from dialogues where key = ?", key)
        try:
            return State.model_validate_json(row[0]) if row else State()
        except ValidationError:
            log.error("The stored dialogue %s is damaged and starts anew", key)
            return State()

    def save(self, key: str, state: State) -> None:
        with self._explained():
            self._db.execute(
                "insert into dialogues (key, state, updated_at) values (?, ?, ?) on conflict (key)"
                " do update set state = excluded.state, updated_at = excluded.updated_at",
                (key, state.model_dump_json(exclude_defaults=True), time.time()),
            )

    def accept(self, updates: Iterable[Incoming]) -> None:
        """Queues the updates that were not seen before.

        They are told apart by content, since update ids start afresh after an idle week.
        """
        with self._explained(), self._db.atomic():
            for update in updates:
                payload = json.dumps(update.payload, sort_keys=True)
                self._db.execute(
                    "insert or ignore into inbox (fingerprint, chat_id, payload, received_at)"
                    " values (?, ?, ?, ?)",
                    (
                        sha256(payload.encode()).hexdigest()[:32],
                        update.chat_id,
                        payload,
                        time.time(),
                    ),
                )

    def next_update(self, chat_id: int) -> Queued[Incoming] | None:
        row = self._one(
            "select id, payload from inbox where chat_id = ? and payload is not null"
            " order by id limit 1",
            chat_id,
        )
        return Queued(row[0], Incoming(chat_id, json.loads(row[1]))) if row else None

    def complete(
        self, update: Queued[Incoming], states: Mapping[str, State], calls: Iterable[Call]
    ) -> None:
        """The new state, the replies and the "done" mark stand or fall together."""
        with self._explained(), self._db.atomic():
            self._db.execute("update inbox set payload = null where id = ?", (update.id,))
            for key, state in states.items():
                self.save(key, state)
            for call in calls:
                self._db.execute(
                    "insert into outbox (chat_id, method, params) values (?, ?, ?)",
                    (update.item.chat_id, call.method, json.dumps(call.params)),
                )

    def next_call(self, chat_id: int) -> Queued[Call] | None:
        row = self._one(
            "select id, method, params from outbox where chat_id = ? order by id limit 1", chat_id
        )
        return Queued(row[0], Call(row[1], json.loads(row[2]))) if row else None

    def delivered(self, call: Queued[Call]) -> None:
        with self._explained():
            self._db.execute("delete from outbox where id = ?", (call.id,))

    def chats_with_work(self) -> list[int]:
        sql = "select chat_id from inbox where payload is not null union select chat_id from outbox"
        with self._explained():
            return [row[0] for row in self._db.execute(sql).fetchall()]

    def forget_old_updates(self, now: float) -> None:
        with self._explained():
            self._db.execute(
                "delete from inbox where payload is null and received_at < ?",
                (now - _REMEMBER_UPDATES_S,),
            )

    def _one(self, sql: str, *params: object) -> Any:
        with self._explained():
            return next(iter(self._db.execute(sql, params).fetchall()), None)

    def _migrate(self) -> None:
        with Database(memory=True, execute_plugins=False) as empty:
            known = {migration.name for migration in MIGRATIONS.pending(empty)}
        if any(migration.name not in known for migration in MIGRATIONS.applied(self._db)):
            raise StoreError("database_too_new", path=self._path)
        self._db.enable_wal()
        self._db.execute("pragma synchronous = full")
        if MIGRATIONS.pending(self._db):
            # The write lock comes first, so that two processes starting at once take turns.
            self._db.execute("begin immediate")
            MIGRATIONS.apply(self._db)
            self._db.commit()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            raise StoreError("database", path=self._path, reason=error) from error
