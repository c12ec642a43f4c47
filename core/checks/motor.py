"""Does the motor suit the gearbox's input?"""

from collections.abc import Iterator

from core.case import Case
from core.duty import STANDARD_POLES
from core.records import Check, Finding, Level, Notice, Outcome

_FRAME_TABLES = "PT 4.2–4.4"
_MOTOR_TABLE = "PT 4.1"
_STANDARD_SEAL_LIMIT_RPM = 2700  # PT §3.2


def fit(case: Case) -> Iterator[Finding]:
    """Motors known not to fit are never composed, so this only tells known from unknown."""
    motor = case.motor
    if motor.frame is None:
        yield Check("motor_fit", Outcome.CONSULT, _MOTOR_TABLE)
        values = {"power_kw": motor.power_kw, "poles": motor.poles}
        yield Notice("motor_not_listed", Level.CONSULT, values, _MOTOR_TABLE)
        return
    if case.gearbox.frames is None:
        yield Check("motor_fit", Outcome.NOT_CHECKED, case.gearbox.source)
        yield Notice("confirm_motor_flange", Level.INFO, {"frame": motor.frame})
    else:
        yield Check("motor_fit", Outcome.PASSED, _FRAME_TABLES)
    if motor.name is None:
        yield Notice("confirm_motor", Level.INFO, {"power_kw": motor.power_kw}, _MOTOR_TABLE)


def seal_speed(case: Case) -> Iterator[Finding]:
    if case.motor.poles < STANDARD_POLES:
        values = {"input_rpm": case.gearbox.input_rpm, "limit": _STANDARD_SEAL_LIMIT_RPM}
        yield Notice("high_speed_seals", Level.CAUTION, values, "PT 3.2")
