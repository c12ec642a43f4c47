"""The series that the operator has imported."""

import time

from bot.store.database import Database
from catalogs.imported import ImportedSeries


class StoredSeries:
    def __init__(self, db: Database) -> None:
        self._db = db

    def put(self, series: ImportedSeries) -> None:
        self._db.query(
            "insert into imported_series (name, maker, rows, imported_at) values (?, ?, ?, ?)"
            " on conflict (name) do update set maker = excluded.maker, rows = excluded.rows,"
            " imported_at = excluded.imported_at",
            series.name,
            series.maker,
            series.rows_json(),
            time.time(),
        )

    def remove(self, name: str) -> bool:
        return bool(
            self._db.query("delete from imported_series where name = ? returning name", name)
        )

    def all(self) -> list[ImportedSeries]:
        rows = self._db.query("select name, maker, rows from imported_series order by name")
        return [ImportedSeries.from_json(*row) for row in rows]

    def version(self) -> list[object]:
        """Changes whenever a series does."""
        return self._db.query("select name, imported_at from imported_series order by name")
