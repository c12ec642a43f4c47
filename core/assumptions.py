"""What stands in for the values that a duty leaves out."""

from collections.abc import Mapping

from core.duty import Duty, LoadClass, poles_for

# The harshest corner of the service factor table, so that "not sure" can never undersize a drive.
CAUTIOUS: Mapping[str, float | str] = {
    "load_class": LoadClass.C,
    "hours_per_day": 24.0,
    "starts_per_hour": 120.0,
}


def complete(duty: Duty) -> tuple[Duty, tuple[str, ...]]:
    """The duty as it is used, and the names of the fields that were assumed and not derived."""
    assumed: dict[str, object] = {}
    derived: dict[str, object] = {}
    if duty.service_factor is None:
        assumed |= {name: value for name, value in CAUTIOUS.items() if getattr(duty, name) is None}
    if duty.lifts_people:
        derived["holds_load"] = True
    elif duty.holds_load is None:
        assumed["holds_load"] = False
    if duty.speed_rpm is not None and duty.ratio is not None:
        derived["poles"] = poles_for(duty.speed_rpm * duty.ratio)
    return duty.model_copy(update=assumed | derived), tuple(assumed)
