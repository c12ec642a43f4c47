"""Rate limits whose memory does not grow with the number of users seen."""

import time
from collections import OrderedDict
from collections.abc import Callable, Hashable


class Rate:
    """For each key, `burst` events at once and then `per_second`."""

    def __init__(
        self, per_second: float, burst: int, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._interval = 1 / per_second
        self._slack = (burst - 1) * self._interval
        self._clock = clock
        # When each key's next event is due. A key that has rested is as good as unseen.
        self._due: OrderedDict[Hashable, float] = OrderedDict()

    def __len__(self) -> int:
        return len(self._due)

    def reserve(self, key: Hashable) -> float:
        """Books an event, and gives the seconds to wait before it."""
        now = self._clock()
        due = max(self._due.pop(key, now), now)
        while self._due and next(iter(self._due.values())) <= now:
            self._due.popitem(last=False)
        self._due[key] = due + self._interval
        return max(0, due - self._slack - now)

    def allows(self, key: Hashable) -> bool:
        """Books an event only if it need not wait."""
        return self._due.get(key, 0) - self._slack <= self._clock() and self.reserve(key) >= 0
