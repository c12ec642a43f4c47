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


@MIGRATIONS()
def m003_requests_and_web_chats(db: Database) -> None:
    # With an owner on each row, all that is stored of one user can be erased.
    for table in ("dialogues", "outbox"):
        db.execute(f"alter table {table} add column owner text")
    db.table("dialogues").create_index(["owner"])
    db.execute(
        "create table requests (id integer primary key autoincrement, owner text not null,"
        " chat_id integer, language text not null, text text not null, created_at real not null)"
    )
    db.execute(
        "create table transcripts (id integer primary key autoincrement, owner text not null,"
        " message text not null, file text, created_at real not null)"
    )
    db.table("transcripts").create_index(["owner", "id"])
