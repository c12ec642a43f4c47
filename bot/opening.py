"""Opens the store that the settings name."""

from typing import TYPE_CHECKING

from bot.errors import InputError
from bot.settings import Settings
from catalogs import load_catalog
from core import Catalog

if TYPE_CHECKING:
    from bot.store import Store


def open_store(settings: Settings) -> "Store":
    from bot.store import Store  # `gearbot select` mostly starts without it

    if settings.database_url is None:
        return Store(settings.database)
    try:
        from bot.store.postgres import Postgres
    except ImportError:
        raise InputError("no_postgres_driver") from None
    return Store(Postgres(settings.database_url.get_secret_value()))


def current_catalog(settings: Settings) -> Catalog:
    """For a command that only reads, and so must not create a database."""
    if not (settings.database_url or settings.database.is_file()):
        return load_catalog()
    from catalogs.imported import with_imports

    with open_store(settings) as store:
        return with_imports(load_catalog(), store.series.all())
