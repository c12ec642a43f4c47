"""What was understood from a message."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from catalogs.designations import Code
from core import Duty
from core.duty import STANDARD_POLES, poles_for
from core.fields import limits
from core.machines.spec import PREFIX, MachineSpec, spec_fields
from dialogs.state import Doubt, Value
from dialogs.steps import Values

_MOST_OPTIONS = 10
_SAME_WITHIN = 0.03  # "0.75 kW (1 hp)" says one thing twice
_LIMITED_AS = {"shaft_power_kw": "power_kw", "motor_rpm": "input_speed_rpm"}


@dataclass(frozen=True, slots=True)
class Reading:
    values: Values = field(default_factory=dict)  # duty fields, and a few that only steer
    code: Code | None = None
    intents: frozenset[str] = frozenset()  # what is asked about the code
    doubts: tuple[Doubt, ...] = ()
    asides: tuple[str, ...] = ()
    unread: tuple[str, ...] = ()

    @property
    def duty(self) -> dict[str, Any]:
        """Only what was said. The usual 4 poles go without saying."""
        duty: dict[str, Any] = {k: v for k, v in self.values.items() if k in Duty.model_fields}
        if machine := spec_fields(self.values):
            duty["machine"] = machine
        motor_rpm = float(duty.get("speed_rpm", 0)) * float(duty.get("ratio", 0))
        poles = poles_for(float(self.values.get("motor_rpm", motor_rpm)))
        if poles not in (None, STANDARD_POLES) and poles and "input_speed_rpm" not in duty:
            duty.setdefault("poles", poles)
        return duty


class Draft:
    """Collects what is said. A field that is given two values becomes a doubt."""

    def __init__(self) -> None:
        self._said: dict[str, list[Value]] = defaultdict(list)
        self.intents: set[str] = set()
        self.doubts: list[Doubt] = []
        self.asides: list[str] = []
        self.unread: list[str] = []

    def say(self, name: str, *values: Value, text: str = "") -> None:
        """Several values are several readings of one number. An impossible one is unread."""
        possible = [value for value in values if is_possible(name, value)]
        if not possible:
            self.unread.append(text)
        for value in possible:
            if not any(_same(value, old) for old in self._said[name]):
                self._said[name].append(round(value, 6) if isinstance(value, float) else value)

    def get(self, name: str) -> Value | None:
        """The field's value, if it has just one."""
        said = self._said.get(name, ())
        return said[0] if len(said) == 1 else None

    def number(self, name: str) -> float:
        return float(self.get(name) or 0)

    def has(self, name: str) -> bool:
        return bool(self._said.get(name))

    def drop(self, name: str) -> list[Value]:
        return self._said.pop(name, [])

    def doubt(self, code: str, options: Sequence[Values], **values: Value) -> None:
        possible = [dict(o) for o in options if all(is_possible(*item) for item in o.items())]
        self.doubts.append(Doubt(code=code, values=values, options=tuple(possible[:_MOST_OPTIONS])))

    def finish(self, code: Code | None, leftovers: Iterable[str]) -> Reading:
        for name, said in self._said.items():
            if len(said) > 1:
                self.doubt("which_value", [{name: value} for value in said])
        return Reading(
            values={name: said[0] for name, said in self._said.items() if len(said) == 1},
            code=code,
            intents=frozenset(self.intents),
            doubts=tuple(self.doubts),
            asides=tuple(self.asides),
            unread=tuple(filter(None, (*self.unread, *leftovers))),
        )


def is_possible(name: str, value: Value) -> bool:
    name = _LIMITED_AS.get(name, name)
    if isinstance(value, bool | str) or name == "poles":
        return True
    if name.startswith(PREFIX):
        least, most = limits(MachineSpec, name.removeprefix(PREFIX))
    elif name in Duty.model_fields:
        least, most = limits(Duty, name)
    else:
        return True
    return least <= value <= most


def _same(first: Value, second: Value) -> bool:
    if isinstance(first, float) and isinstance(second, float) and second:
        return abs(first / second - 1) <= _SAME_WITHIN
    return first == second
