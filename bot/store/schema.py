"""The database's layout. A released migration is never edited: add another beneath it."""

from sqlite_utils import Database, Migrations

MIGRATIONS = Migrations("gearbot")


@MIGRATIONS()
def m001_dialogues_and_queues(db: Database) -> None:
    db.table("dialogues").create(
        {"key": str, "state": str, "updated_at": float},
        pk="key",
        not_null={"state", "updated_at"},
    )
    # `payload` is erased once an update is handled. The row stays a while, to catch a repeat.
    db.table("inbox").create(
        {"id": int, "fingerprint": str, "chat_id": int, "payload": str, "received_at": float},
        pk="id",
        not_null={"fingerprint", "chat_id", "received_at"},
    )
    db.table("inbox").create_index(["fingerprint"], unique=True)
    db.execute("create index inbox_waiting on inbox (chat_id, id) where payload is not null")
    db.table("outbox").create(
        {"id": int, "chat_id": int, "method": str, "params": str},
        pk="id",
        not_null={"chat_id", "method", "params"},
    )
    db.table("outbox").create_index(["chat_id", "id"])


@MIGRATIONS()
def m002_history_and_imported_series(db: Database) -> None:
    # Ids are never reused, so that an old button cannot open a newer selection.
    db.execute(
        "create table history (id integer primary key autoincrement, owner text not null,"
        " fingerprint text not null, name text, token text unique, saved_at real not null,"
        " selection text not null, unique (owner, fingerprint))"
    )
    db.table("imported_series").create(
        {"name": str, "maker": str, "rows": str, "imported_at": float},
        pk="name",
        not_null={"maker", "rows", "imported_at"},
    )
