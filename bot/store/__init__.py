"""All that must outlive the process."""

from bot.store.database import StoreError
from bot.store.store import Call, Incoming, Queued, Store

__all__ = ["Call", "Incoming", "Queued", "Store", "StoreError"]
