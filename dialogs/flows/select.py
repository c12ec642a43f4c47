"""The main flow: from a duty to ranked gearmotors."""

from dataclasses import replace
from functools import lru_cache

from core import Catalog, Duty, Selection, select
from core.duty import STANDARD_POLES, poles_for
from dialogs.flows.condition_steps import (
    CONDITION_STEPS,
    FILTER_STEPS,
    OWN_MOTOR_STEPS,
    REGIME_STEPS,
)
from dialogs.flows.duty_steps import DRIVE_STEPS, SERVICE_STEPS
from dialogs.reading.quantities import kind_of
from dialogs.screen import Screen
from dialogs.screens.selection import draw_page
from dialogs.steps import Finished, Flow, Values
from locales import Translator

_STEP_FOR_KIND = {
    "power": "power",
    "torque": "power",
    "speed": "speed",
    "ratio": "speed",
    "hours": "hours",
    "starts": "starts",
    "service_factor": "service_factor",
}


def duty_from(values: Values) -> Duty:
    fields: dict[str, object] = {k: v for k, v in values.items() if k in Duty.model_fields}
    if "ratio" in values and "motor_rpm" in values:  # The ratio is meant for that very motor.
        poles = poles_for(float(values["motor_rpm"]))
        fields.setdefault("poles", None if poles == STANDARD_POLES else poles)
    return Duty.model_validate(fields)


@lru_cache(maxsize=64)
def _select(duty: Duty, catalog: Catalog) -> Selection:
    """A user pages through one selection many times."""
    return select(duty, catalog)


def _draw(finished: Finished, page: str, t: Translator) -> Screen:
    selection = _select(duty_from(finished.values), finished.catalog)
    selection = replace(selection, assumed=(*finished.assumed, *selection.assumed))
    return draw_page(selection, page, t)


SELECT = Flow(
    "select",
    (
        *DRIVE_STEPS,
        *REGIME_STEPS,
        *SERVICE_STEPS,
        *CONDITION_STEPS,
        *OWN_MOTOR_STEPS,
        *FILTER_STEPS,
    ),
    _draw,
    step_for=lambda text: _STEP_FOR_KIND.get(kind_of(text) or ""),
)
