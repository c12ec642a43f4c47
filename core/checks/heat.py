"""Can the gearbox shed its losses?"""

from collections.abc import Iterator

from core.case import Case
from core.duty import Family
from core.records import Check, Finding, Outcome


def thermal_rating(case: Case) -> Iterator[Finding]:
    """Worms turn much of their input into heat, and no thermal rating is printed."""
    if case.gearbox.family is not Family.HELICAL:
        yield Check("heat", Outcome.NOT_CHECKED, "PT 3.1")
