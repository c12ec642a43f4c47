"""One user's saved selections. Every statement names the owner, so no id reaches another's."""

import secrets
import time
from collections.abc import Sequence
from hashlib import sha256

from bot.store.database import Database
from dialogs.services import Saved, Snapshot

KEPT = 200  # Beyond this many the oldest go, unless they are named or shared.
_TOKEN_BYTES = 16
_COLUMNS = "id, name, saved_at, selection"


class StoredHistory:
    def __init__(self, db: Database, owner: str) -> None:
        self._db = db
        self._owner = owner

    def save(self, snapshot: Snapshot) -> int:
        """The same answers with the same result are one entry."""
        same = snapshot.model_dump_json(include={"answers", "outcome"})
        ((saved_id,),) = self._db.query(
            "insert into history (owner, fingerprint, saved_at, selection) values (?, ?, ?, ?)"
            " on conflict (owner, fingerprint) do update set saved_at = excluded.saved_at"
            " returning id",
            self._owner,
            sha256(same.encode()).hexdigest()[:32],
            time.time(),
            snapshot.model_dump_json(exclude_defaults=True),
        )
        # With "token is null", SQLite would search by that index, through every user's rows.
        plain = "from history where owner = ? and coalesce(name, token) is null"
        self._db.query(
            f"delete {plain} and id not in (select id {plain} order by saved_at desc limit ?)",
            self._owner,
            self._owner,
            KEPT,
        )
        return int(saved_id)

    def newest(self, skip: int, count: int) -> list[Saved]:
        return self._found(
            "owner = ? order by saved_at desc limit ? offset ?", self._owner, count, skip
        )

    def get(self, saved_id: int) -> Saved | None:
        return next(iter(self._found("owner = ? and id = ?", self._owner, saved_id)), None)

    def rename(self, saved_id: int, name: str) -> None:
        self._db.query(
            "update history set name = ? where owner = ? and id = ?", name, self._owner, saved_id
        )

    def delete(self, saved_id: int) -> None:
        self._db.query("delete from history where owner = ? and id = ?", self._owner, saved_id)

    def share(self, saved_id: int) -> str:
        ((token,),) = self._db.query(
            "update history set token = coalesce(token, ?) where owner = ? and id = ?"
            " returning token",
            secrets.token_urlsafe(_TOKEN_BYTES),
            self._owner,
            saved_id,
        )
        return str(token)

    def shared(self, token: str) -> Snapshot | None:
        return next((saved.snapshot for saved in self._found("token = ?", token)), None)

    def _found(self, condition: str, *params: object) -> list[Saved]:
        rows: Sequence[tuple[int, str | None, float, str]]
        rows = self._db.query(f"select {_COLUMNS} from history where {condition}", *params)
        return [Saved(row[0], row[1], row[2], Snapshot.model_validate_json(row[3])) for row in rows]
