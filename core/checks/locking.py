"""Can the load drive the gearbox backwards? (PT §2.8)"""

from collections.abc import Iterator

from core.case import Case
from core.records import Finding, Level, Notice

_SOURCE = "PT 2.8"


def self_locking(case: Case) -> Iterator[Finding]:
    holds = case.duty.holds_load
    if case.self_locking:
        yield Notice("self_locking", Level.INFO, source=_SOURCE)
        if holds:  # Vibration and running-in undo a worm's locking.
            yield Notice("brake_advised", Level.INFO, source=_SOURCE)
    elif holds:
        yield Notice("not_self_locking", Level.CAUTION, source=_SOURCE)
        yield Notice("brake_required", Level.CAUTION, source=_SOURCE)
    else:
        yield Notice("not_self_locking", Level.INFO, source=_SOURCE)
