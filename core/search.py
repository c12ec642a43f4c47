"""Composing gearmotors near the wanted speed, and looking further when none passes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from core.candidate import Candidate, assess
from core.case import Case
from core.catalog import Catalog, Gearbox, Motor
from core.conditions import version_for
from core.demands import Demands
from core.duty import POLES, STANDARD_POLES, Duty, LoadClass
from core.inertia import inertia_of
from core.motors import fitting, standard_power_kw
from core.rating import output_torque_nm, rate
from core.records import Verdict, covers
from core.starting import can_start

DEFAULT_TOLERANCE = 0.1
_WIDER_TOLERANCE = 0.2
WIDEST_TOLERANCE = 0.3
_OTHER_POLES = tuple(poles for poles in POLES if poles != STANDARD_POLES)
_EDGE = 1e-9  # Keeps a speed that lies exactly on the tolerance inside it.
# An actual ratio is never further than this from its nominal one.
_NOMINAL_RATIO_REACH = 0.2
_NEXT_MOTOR = 1.4  # Standard motor powers rise by no more than this.


@dataclass(frozen=True, slots=True)
class Scope:
    poles: tuple[int, ...]
    tolerance: float


@dataclass(frozen=True, slots=True)
class Found:
    scope: Scope
    passing: Sequence[Candidate]
    failing: Sequence[Candidate]


@dataclass(frozen=True, slots=True)
class Search:
    catalog: Catalog
    duty: Duty
    demands: Demands

    def run(self) -> Found:
        """The first scope in which something passes; failing that, the nearest misses."""
        fruitless = []
        for scope in self.scopes():
            if (found := self.within(scope)).passing:
                return found
            fruitless.append(found)
        return next((found for found in fruitless if found.failing), fruitless[-1])

    def scopes(self) -> list[Scope]:
        """Narrowest first. What the user fixed is never loosened."""
        duty = self.duty
        usual = (STANDARD_POLES if duty.is_bare else duty.poles or STANDARD_POLES,)
        # Another motor would turn a given ratio into another speed.
        free = duty.poles is None and duty.ratio is None and not duty.is_bare
        others = _OTHER_POLES if free else ()
        if duty.speed_tolerance is not None:
            scopes = [Scope(usual, duty.speed_tolerance), Scope(others, duty.speed_tolerance)]
        else:
            scopes = [
                Scope(usual, DEFAULT_TOLERANCE),
                Scope(usual, _WIDER_TOLERANCE),
                Scope(others, DEFAULT_TOLERANCE),
                Scope(others, _WIDER_TOLERANCE),
                Scope(usual + others, WIDEST_TOLERANCE),
            ]
        return [scope for scope in scopes if scope.poles]

    def within(self, scope: Scope) -> Found:
        passing: list[Candidate] = []
        failing: list[Candidate] = []
        for poles in scope.poles:
            for candidate in self._compose(poles, scope.tolerance):
                (failing if candidate.verdict is Verdict.FAILS else passing).append(candidate)
        return Found(scope, passing, failing)

    def wanted_rpm(self, poles: int) -> float:
        if self.duty.speed_rpm is not None:
            return self.duty.speed_rpm
        return (self.catalog.input_rpm(poles) or 0) / (self.duty.ratio or 1)

    def admits(self, gearbox: Gearbox) -> bool:
        """Whether the duty's family and series let the gearbox in. Twins are listed once."""
        if self.duty.family not in (None, gearbox.family):
            return False
        if self.duty.series is None:
            return not gearbox.is_twin
        return gearbox.series == self.duty.series

    def _compose(self, poles: int, tolerance: float) -> Iterator[Candidate]:
        motors = self.catalog.motors_by_poles.get(poles, ())
        power_kw = None
        if self.duty.power_kw is not None and not self.duty.is_bare:
            power_kw = standard_power_kw(self.duty.power_kw, motors)
        wanted_rpm = self.wanted_rpm(poles)
        for gearbox in self._near(poles, wanted_rpm, tolerance):
            if self.duty.is_bare:
                yield self.assess(gearbox, own_motor(self.duty, gearbox), wanted_rpm)
                continue
            if gearbox.own_motor:
                if _suits(gearbox.own_motor, self.duty.power_kw, power_kw):
                    yield self.assess(gearbox, gearbox.own_motor, wanted_rpm)
                continue
            if self.duty.power_kw and not power_kw:
                continue
            choice = fitting(gearbox, motors)
            if motor := self._motor(gearbox, choice, power_kw):
                yield self.assess(gearbox, motor, wanted_rpm, smallest=motor is choice[0])

    def assess(
        self, gearbox: Gearbox, motor: Motor, wanted_rpm: float, *, smallest: bool = False
    ) -> Candidate:
        duty, demands = self.duty, self.demands
        inertia = inertia_of(duty, gearbox, motor)
        load_class = duty.load_class
        if inertia:
            load_class = max(inertia.load_class, load_class or LoadClass.A)
        case = Case(
            catalog=self.catalog,
            duty=duty,
            gearbox=gearbox,
            motor=motor,
            rating=rate(gearbox, motor.power_kw, None if gearbox.is_imported else demands.life),
            has_smallest_motor=smallest,
            inertia=inertia,
            load_class=load_class,
            required_fs=demands.fs_by_class[load_class],
            temperature_version=version_for(
                self.catalog.temperature_versions, duty, gearbox.input_rpm
            ),
        )
        return assess(case, wanted_rpm, demands.notices)

    def _near(self, poles: int, wanted_rpm: float, tolerance: float) -> Iterator[Gearbox]:
        """Within the tolerance, or sold under the very ratio that was asked for."""
        reach = max(tolerance, _NOMINAL_RATIO_REACH if self.duty.ratio else 0) + _EDGE
        slowest, fastest = wanted_rpm * (1 - reach), wanted_rpm * (1 + reach)
        for gearbox in self.catalog.between(poles, slowest, fastest):
            close = abs(gearbox.speed_rpm / wanted_rpm - 1) <= tolerance + _EDGE
            named = gearbox.ratio == self.duty.ratio and self.duty.speed_rpm is None
            if (close or named) and self.admits(gearbox):
                yield gearbox

    def _motor(self, gearbox: Gearbox, choice: list[Motor], power_kw: float | None) -> Motor | None:
        """The motor asked for; or the smallest that runs and starts the load, else the largest."""
        if power_kw is not None:
            return next((motor for motor in choice if motor.power_kw == power_kw), None)
        running_nm = self.duty.torque_nm or 0
        starting_nm = self.duty.starting_torque_nm or (running_nm if self.duty.holds_load else 0)
        for motor in choice:
            if covers(output_torque_nm(gearbox, motor.power_kw), running_nm) and (
                not starting_nm or can_start(gearbox, motor, starting_nm)
            ):
                return motor
        return choice[-1] if choice else None


def own_motor(duty: Duty, gearbox: Gearbox) -> Motor:
    """The user's motor, or else one that gives exactly the torque."""
    power_kw = duty.power_kw or (duty.torque_nm or 0) / output_torque_nm(gearbox, 1)
    return Motor(power_kw, STANDARD_POLES)


def _suits(motor: Motor, asked_kw: float | None, standard_kw: float | None) -> bool:
    """Another maker's motor may lie between two of ours, or above them all."""
    if asked_kw is None:
        return True
    return (
        min(asked_kw, standard_kw or asked_kw)
        <= motor.power_kw
        <= (standard_kw or asked_kw * _NEXT_MOTOR)
    )
