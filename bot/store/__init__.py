"""What must outlive the process: dialogues, updates not yet handled, and replies not yet sent."""

from bot.store.sqlite import Call, Incoming, Queued, Store, StoreError

__all__ = ["Call", "Incoming", "Queued", "Store", "StoreError"]
