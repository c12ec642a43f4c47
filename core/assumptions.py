"""What stands in for the values that a duty leaves out."""

from collections.abc import Mapping

from core.conditions import STANDARD_LIFE_H, ambient_c
from core.duty import Duty, LoadClass, poles_for

# The harshest corner of the service factor table, so that "not sure" can never undersize a drive.
CAUTIOUS: Mapping[str, float | str] = {
    "load_class": LoadClass.C,
    "hours_per_day": 24.0,
    "starts_per_hour": 120.0,
}


def complete(duty: Duty) -> tuple[Duty, tuple[str, ...]]:
    """The duty as it is used, and the names of the fields that were assumed and not derived."""
    defaults: dict[str, object] = {} if duty.states_a_regime else dict(CAUTIOUS)
    derived: dict[str, object] = {}
    if duty.load_inertia_kgm2 is not None:  # The class is then worked out for each unit.
        defaults.pop("load_class", None)
    if duty.lifts_people:
        derived["holds_load"] = True
    else:
        defaults["holds_load"] = False
    defaults["ambient_min_c"], defaults["ambient_max_c"] = ambient_c(duty)
    defaults["life_h"] = STANDARD_LIFE_H
    if duty.shaft_element is None:
        defaults["radial_load_n"] = 0.0
    if duty.speed_rpm is not None and duty.ratio is not None and not duty.is_bare:
        derived["poles"] = poles_for(duty.speed_rpm * duty.ratio)
    assumed = {name: value for name, value in defaults.items() if getattr(duty, name) is None}
    return duty.model_copy(update=assumed | derived), tuple(assumed)
