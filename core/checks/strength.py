"""Is the gearing strong enough, and the motor?"""

from collections.abc import Iterator

from core.case import Case
from core.rating import METHOD
from core.records import Equation, Finding, Level, Notice, Outcome, compare, covers

# Nominal ratios may differ from actual ones by this much (GOST 2144, as quoted in ZR §3.1).
_RATIO_TOLERANCE = 0.04


def service_factor(case: Case) -> Iterator[Finding]:
    """FS on the motor's torque, since a jam puts all of that through the gearing."""
    rating, required, load_fs = case.rating, case.required_fs, case.load_fs
    working = rating.working
    otherwise = Outcome.FAILED
    if load_fs is not None and case.duty.torque_nm is not None:
        values = {"FS": rating.fs, "M2": rating.torque_nm, "M": case.duty.torque_nm}
        working += (Equation("load_fs", "FSm", load_fs, "", "{FS} · {M2} / {M}", values, METHOD),)
        if case.has_smallest_motor and covers(load_fs, required):
            otherwise = Outcome.CONSULT

    check = compare("service_factor", METHOD, required, rating.fs, "", working, otherwise)
    yield check
    if check.verdict is Outcome.CONSULT and load_fs is not None:
        values = {"fs": rating.fs, "load_fs": load_fs}
        yield Notice("torque_limiter_needed", Level.CONSULT, values, "PT 2.7")
    yield from rating.notices
    yield from case.gearbox.errata
    if case.gearbox.printed_only:
        yield Notice("printed_only", Level.INFO, source=case.gearbox.source)


def load_torque(case: Case) -> Iterator[Finding]:
    if case.duty.torque_nm is not None:
        yield compare("load_torque", METHOD, case.duty.torque_nm, case.rating.torque_nm, "nm")


def actual_pre_stage_ratio(case: Case) -> Iterator[Finding]:
    """The tables work with nominal pre-stage ratios, but the largest pre-stage runs well slower."""
    stage = case.gearbox.first_stage
    if stage is None or stage.actual_ratio is None:
        return
    excess = stage.actual_ratio / stage.ratio
    if excess > 1 + _RATIO_TOLERANCE:
        fs = case.rating.fs / excess
        values = {
            "nominal": stage.ratio,
            "actual": stage.actual_ratio,
            "speed_rpm": case.gearbox.speed_rpm / excess,
            "fs": fs,
        }
        level = Level.INFO if covers(fs, case.required_fs) else Level.CAUTION
        yield Notice("pre_stage_runs_slower", level, values, "PT 2.9")
