"""What the store asks of a database. Its SQL is the part that SQLite and PostgreSQL share."""

from contextlib import AbstractContextManager
from typing import Any, Protocol

from bot.errors import ExplainedError


class StoreError(ExplainedError):
    """The database cannot be opened, read or written."""


class Database(Protocol):
    def query(self, sql: str, *params: object) -> list[Any]:
        """Runs one statement, with `?` for each parameter, and gives its rows."""

    def transaction(self) -> AbstractContextManager[None]:
        """May be nested. All is on disk when the outermost one ends."""

    def claim(self, chat_id: int) -> bool:
        """Takes a chat for this process alone, until `release` or the process's end."""

    def release(self, chat_id: int) -> None: ...

    def close(self) -> None: ...
