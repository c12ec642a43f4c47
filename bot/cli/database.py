"""`gearbot backup` and `gearbot copy-to-postgres`."""

from argparse import Namespace
from pathlib import Path

from bot.errors import InputError
from bot.opening import open_store
from bot.settings import load_settings
from bot.store import Store
from bot.store.copying import back_up, copy_all
from locales import Translator


def run(arguments: Namespace, t: Translator) -> int:
    settings = load_settings()
    backing_up = "file" in arguments
    if backing_up == bool(settings.database_url):
        raise InputError("backup_of_postgres" if backing_up else "no_database_url")
    if not settings.database.is_file():
        raise InputError("no_database", path=settings.database)
    if backing_up:
        back_up(settings.database, Path(arguments.file))
        print(t("cli.saved", path=arguments.file))
    else:
        with Store(settings.database) as source, open_store(settings) as target:
            print(t("cli.copied", count=copy_all(source.db, target.db)))
    return 0
