"""Keeps to Telegram's limits on sending, and slows a chat that floods."""

import asyncio

from bot.rates import Rate


class Pacing:
    def __init__(self, *, enabled: bool) -> None:
        self._enabled = enabled
        self._private = Rate(per_second=1, burst=8)
        self._groups = Rate(per_second=17 / 60, burst=3)  # never over 20 in a minute
        self._all = Rate(per_second=25, burst=5)  # never over 30 in a second
        self._updates = Rate(per_second=4, burst=40)

    async def before_sending(self, chat_id: int) -> None:
        """The chat's own wait comes first, so that a flood books none of the common allowance."""
        await self._wait(self._private if chat_id > 0 else self._groups, chat_id)
        await self._wait(self._all, 0)

    async def before_handling(self, chat_id: int) -> None:
        await self._wait(self._updates, chat_id)

    async def _wait(self, rate: Rate, key: int) -> None:
        if self._enabled and (delay := rate.reserve(key)):
            await asyncio.sleep(delay)
