"""Reads an answer that is one number, perhaps with a label before it and a unit after it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from pydantic import BaseModel

from core.duty import Duty
from core.fields import limits
from dialogs.reading.numbers import FRACTION, NUMBER, UNSIGNED, readings
from dialogs.reading.text import excerpt, fold
from dialogs.reading.units import LABELS, N_PER_KGF, UNITS, Unit
from dialogs.steps import Choice, Fork, MisreadError, Phrase, Values

_ABOUT = r"(?:[~≈] ?|(?:около|примерно|порядка|about|around|approx\.?) )?"
_RATIO = rf"1 ?(?::|/|к|to) ?(?P<after>{UNSIGNED})|(?P<before>{UNSIGNED}) ?(?::|к|to) ?1"
# Fields whose upper limit is usually passed for a reason worth naming.
_EXPLAINED = ("power_kw", "hours_per_day")


@dataclass(frozen=True, slots=True)
class Quantity:
    kind: str | None  # `None` for a bare number
    values: tuple[float, ...]  # more than one where the spelling is ambiguous


@cache
def _pattern() -> re.Pattern[str]:
    labels = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in LABELS.items())
    # A label needs a separator, or "p1,5" could lose a digit to it. Only "i40" is safe without.
    label = rf"(?:{labels})(?: ?[=:] ?| |(?<=[iu])(?=[0-9]))"
    return re.compile(rf"(?:{label})?{_ABOUT}(?P<rest>[-+.,0-9].*)")


def read_quantity(text: str, expected: str | None = None) -> Quantity:
    """Where a force is expected, a mass stands for its weight. An efficiency may be in per cent.

    >>> read_quantity("750 Вт"), read_quantity("1:40")
    (Quantity(kind='power', values=(0.75,)), Quantity(kind='ratio', values=(40.0,)))
    """
    quantity = _as_typed(text)
    if (expected, quantity.kind) == ("force", "mass"):
        return Quantity("force", tuple(round(kg * N_PER_KGF, 6) for kg in quantity.values))
    if expected == "efficiency" and quantity.kind in (None, "percent"):
        in_percent = quantity.kind or quantity.values[0] > 1
        return Quantity(None, tuple(x / 100 if in_percent else x for x in quantity.values))
    return quantity


def _as_typed(text: str) -> Quantity:
    folded = fold(text).removesuffix(".")
    whole = _pattern().fullmatch(folded)
    if whole is None:
        raise MisreadError("not_a_number", text=excerpt(text))
    label = next((kind for kind in LABELS if whole[kind]), None)
    rest = whole["rest"]

    if label in (None, "ratio") and (ratio := re.fullmatch(_RATIO, rest)):
        return Quantity("ratio", readings(ratio["after"] or ratio["before"]))

    number, unit = _split(rest, text)
    if unit is None:
        return Quantity(label, readings(number))
    if label not in (None, unit.kind):
        raise MisreadError("label_contradicts_unit", label=label, kind=unit.kind)
    return Quantity(unit.kind, tuple(round(value * unit.factor, 9) for value in readings(number)))


def _split(rest: str, text: str) -> tuple[str, Unit | None]:
    """A fraction needs its unit: "3/4" alone is horsepower to some and kilowatts to nobody."""
    fraction = re.match(rf"-?{FRACTION}", rest)
    if fraction and (unit := _unit(rest[fraction.end() :])):
        return fraction[0], unit
    number = re.match(NUMBER, rest)
    if number is None:
        raise MisreadError("not_a_number", text=excerpt(text))
    tail = rest[number.end() :].strip()
    unit = _unit(tail)
    if unit or not tail:
        return number[0], unit
    if re.search("[0-9]", tail):
        raise MisreadError("several_numbers")
    raise MisreadError("unknown_unit", text=excerpt(tail))


def _unit(text: str) -> Unit | None:
    return next((unit for unit in UNITS if re.fullmatch(unit.pattern, text.strip())), None)


def kind_of(text: str) -> str | None:
    try:
        return read_quantity(text).kind
    except MisreadError:
        return None


def fields_for(
    quantity: Quantity, fields: Mapping[str | None, str], model: type[BaseModel] = Duty
) -> Values | Fork:
    """Gives a quantity to the field that takes its kind; `None` names the one for bare numbers."""
    if quantity.kind not in fields:
        raise MisreadError("wrong_quantity", kind=quantity.kind or "number")
    name = fields[quantity.kind]
    errors = {float(value): _range_error(value, model, name) for value in quantity.values}
    possible = [value for value, error in errors.items() if error is None]
    if not possible:
        raise next(error for error in errors.values() if error)
    if model.model_fields[name].annotation == int | None:
        if not possible[0].is_integer():
            raise MisreadError("not_whole")
        return {name: int(possible[0])}
    if len(possible) == 1:
        return {name: possible[0]}
    return Fork(Phrase("fork.which_number"), [Choice({name: value}) for value in possible])


def _range_error(value: float, model: type[BaseModel], name: str) -> MisreadError | None:
    least, most = limits(model, name)
    if least <= value <= most:
        return None
    if value > most:
        return MisreadError(f"too_large.{name}" if name in _EXPLAINED else "too_large", limit=most)
    if value < 0 <= least:
        return MisreadError("negative")
    return MisreadError("zero") if value == 0 else MisreadError("too_small", limit=least)
