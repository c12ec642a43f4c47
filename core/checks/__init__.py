"""Everything a gearmotor is checked for. To add a check, write its function and list it here."""

from collections.abc import Callable, Iterable

from core.case import Case
from core.checks import heat, locking, motor, strength
from core.records import Finding

CHECKS: tuple[Callable[[Case], Iterable[Finding]], ...] = (
    strength.service_factor,
    strength.load_torque,
    strength.actual_pre_stage_ratio,
    motor.fit,
    motor.seal_speed,
    locking.self_locking,
    heat.thermal_rating,
)
