"""What one maker's method finds about one unit."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from core.fields import Request
from core.records import (
    Check,
    Equation,
    Finding,
    Level,
    Notice,
    Outcome,
    Verdict,
    split,
    verdict_of,
)

R = TypeVar("R", bound=Request)
_ALWAYS_CONSULT = ("lifts_people", "explosive_atmosphere")


@dataclass(frozen=True, slots=True)
class Assessment:
    maker: str
    model: str | None
    duty: Request  # as used
    assumed: tuple[str, ...]
    verdict: Verdict | None  # `None` if the figure to compare with was not given
    checks: tuple[Check, ...]  # the strength check first
    notices: tuple[Notice, ...]


def conclude(
    maker: str, model: str | None, duty: Request, assumed: tuple[str, ...], found: Iterable[Finding]
) -> Assessment:
    checks, notices = split(found)
    # No maker's method covers these.
    notices += tuple(
        Notice(name, Level.CONSULT) for name in _ALWAYS_CONSULT if getattr(duty, name, None)
    )
    verdict = verdict_of(checks, notices)
    decided = checks[0].verdict is not Outcome.NOT_CHECKED or verdict is Verdict.FAILS
    return Assessment(maker, model, duty, assumed, verdict if decided else None, checks, notices)


def with_defaults(request: R, defaults: Mapping[str, object]) -> tuple[R, tuple[str, ...]]:
    assumed = {name: value for name, value in defaults.items() if getattr(request, name) is None}
    return request.model_copy(update=assumed), tuple(assumed)


def unchecked(
    code: str,
    source: str,
    demand: float | None,
    capacity: float | None,
    unit: str = "",
    working: Iterable[Equation] = (),
) -> Check:
    """A check with one side missing."""
    return Check(code, Outcome.NOT_CHECKED, source, demand, capacity, unit, tuple(working))
