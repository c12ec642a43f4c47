"""Opens the store that the settings name."""

from typing import TYPE_CHECKING

from bot.settings import Settings
from catalogs import load_catalog
from core import Catalog

if TYPE_CHECKING:
    from bot.store import Store


def open_store(settings: Settings) -> "Store":
    from bot.store import Store  # `gearbot select` mostly starts without it

    return Store(settings.database)


def current_catalog(settings: Settings) -> Catalog:
    """For a command that only reads, and so must not create a database."""
    if not settings.database.is_file():
        return load_catalog()
    from catalogs.imported import with_imports

    with open_store(settings) as store:
        return with_imports(load_catalog(), store.series.all())
