"""The messages of a web chat, so that it is still there after a reload."""

import json
import time
from base64 import b64decode, b64encode
from collections.abc import Mapping
from typing import Any

from bot.store.database import Database

KEPT = 60


class StoredTranscript:
    def __init__(self, db: Database, owner: str) -> None:
        self._db = db
        self._owner = owner

    def add(self, message: Mapping[str, Any], file: bytes | None = None) -> None:
        self._db.query(
            "insert into transcripts (owner, message, file, created_at) values (?, ?, ?, ?)",
            self._owner,
            json.dumps(message),
            b64encode(file).decode() if file else None,
            time.time(),
        )
        own = "from transcripts where owner = ?"
        sql = f"delete {own} and id not in (select id {own} order by id desc limit ?)"
        self._db.query(sql, self._owner, self._owner, KEPT)

    def after(self, message_id: int) -> list[dict[str, Any]]:
        sql = "select id, message from transcripts where owner = ? and id > ? order by id"
        return [
            json.loads(text) | {"id": n} for n, text in self._db.query(sql, self._owner, message_id)
        ]

    def file(self, message_id: int) -> tuple[dict[str, Any], bytes] | None:
        sql = (
            "select message, file from transcripts where owner = ? and id = ? and file is not null"
        )
        rows = self._db.query(sql, self._owner, message_id)
        return (json.loads(rows[0][0])["file"], b64decode(rows[0][1])) if rows else None
