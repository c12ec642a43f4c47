"""From a duty to a ranked list."""

from collections.abc import Iterator
from dataclasses import dataclass

from core import no_match
from core.assumptions import complete
from core.bare import driven_at
from core.candidate import Candidate
from core.catalog import Catalog
from core.demands import demands_of
from core.duty import STANDARD_POLES, Duty
from core.machines.derivation import derive
from core.motors import is_rounded_up
from core.ranking import best_of_each_family, rank, rank_rejected, shortlist
from core.records import Equation, Level, Notice
from core.search import DEFAULT_TOLERANCE, Found, Search


class UnknownSeriesError(ValueError):
    """The duty names a series that the catalogue does not have."""


@dataclass(frozen=True, slots=True)
class Selection:
    duty: Duty  # as used
    assumed: tuple[str, ...]
    machine_working: tuple[Equation, ...]
    required_fs: float
    required_fs_working: tuple[Equation, ...]
    notices: tuple[Notice, ...]
    candidates: tuple[Candidate, ...]  # every unit that passes, best first
    rejected: tuple[Candidate, ...]  # nearest miss first

    @property
    def shortlist(self) -> tuple[Candidate, ...]:
        return shortlist(self.candidates)

    @property
    def near_misses(self) -> tuple[Candidate, ...]:
        return best_of_each_family(self.rejected)


def select(duty: Duty, catalog: Catalog, *, hints: bool = True) -> Selection:
    """Every gearmotor of the catalogue that suits the duty, or the reason why none does.

    `hints` also looks for a change that would help, which takes many more searches.
    """
    if duty.series is not None and duty.series not in catalog.series:
        raise UnknownSeriesError(duty.series)
    duty, assumed = complete(duty)
    demands = demands_of(duty, catalog)
    if duty.input_speed_rpm is not None:
        catalog = driven_at(catalog, duty.input_speed_rpm)

    search = Search(catalog, duty, demands)
    found = search.run()
    candidates = rank(found.passing)
    outcome = _concessions(duty, found) if candidates else no_match.explain(search, found, hints)
    return Selection(
        duty=duty.model_copy(update={"speed_tolerance": found.scope.tolerance}),
        assumed=assumed,
        machine_working=derive(duty.machine).working if duty.machine else (),
        required_fs=demands.required.value,
        required_fs_working=demands.required.working,
        notices=(*demands.notices, *outcome),
        candidates=candidates,
        rejected=rank_rejected(found.failing, candidates[0] if candidates else None),
    )


def _concessions(duty: Duty, found: Found) -> Iterator[Notice]:
    """Where the answer departs from the question."""
    motor_kw = min(candidate.power_kw for candidate in found.passing)
    if duty.power_kw is not None and is_rounded_up(duty.power_kw, motor_kw):
        values = {"asked": duty.power_kw, "power_kw": motor_kw}
        yield Notice("power_rounded_up", Level.INFO, values)
    if duty.speed_tolerance is None and found.scope.tolerance > DEFAULT_TOLERANCE:
        values = {"usual": DEFAULT_TOLERANCE, "tolerance": found.scope.tolerance}
        yield Notice("speed_tolerance_widened", Level.INFO, values)
    if duty.poles is None and any(
        unit.poles not in (None, STANDARD_POLES) for unit in found.passing
    ):
        yield Notice("other_poles", Level.INFO, source="PT 1.1")
