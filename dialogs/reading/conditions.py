"""Reads the answers about shaft loads, temperature and the regime of work."""

import re

from core.duty import Element, Gost21354, Gost25835
from dialogs.reading.numbers import NUMBER, readings
from dialogs.reading.quantities import Quantity, fields_for, read_quantity
from dialogs.reading.text import excerpt, fold
from dialogs.steps import Context, Fork, MisreadError, Values

ELEMENTS = {
    Element.TOOTHED_BELT: r"зубчат\w+ рем\w+|(?:toothed|timing)[ -]belt",
    Element.FLAT_BELT: r"плоск\w+ рем\w+|flat[ -]belt",
    Element.V_BELT: r"клинов\w+ рем\w+|клиноремен\w+|шкив\w*|v[ -]?belt|pulley|sheave",
    Element.SPROCKET: r"звездочк\w+|(?:chain )?sprocket",
    Element.GEAR: r"шестерн[яиеюё]й?|зубчат\w+ колес\w+|pinion|(?:spur )?gear ?wheel|spur gear",
}
_COLD_BELOW_C = 15  # A lone temperature below the standard range is its cold end.
_DEGREES = r" ?(?:°|град\w*\.?|deg\w*)? ?(?:[cс]|(?P<{}>f))?"
_RANGE = re.compile(
    rf"(?:от |from |до |up to |down to )?(?P<a>{NUMBER}){_DEGREES.format('fa')}"
    rf"(?: ?(?:\.\.\.?|до|to|/|-(?=[ 0-9+])|(?=\+)) ?(?P<b>{NUMBER}){_DEGREES.format('fb')})?"
)


def celsius(fahrenheit: float) -> float:
    return round((fahrenheit - 32) / 1.8, 1)


def ambient_values(temperatures_c: list[float]) -> Values:
    """
    >>> ambient_values([-30]), ambient_values([35])
    ({'ambient_min_c': -30}, {'ambient_max_c': 35})
    """
    least, most = min(temperatures_c), max(temperatures_c)
    if least < most:
        return {"ambient_min_c": least, "ambient_max_c": most}
    return {"ambient_min_c" if least < _COLD_BELOW_C else "ambient_max_c": least}


def read_ambient(text: str, context: Context) -> Values:
    said = re.sub(r"(?:минус|minus) ", "-", re.sub(r"(?:плюс|plus) ", "+", fold(text)))
    if (found := _RANGE.fullmatch(said)) is None:
        raise MisreadError("not_a_number", text=excerpt(text))
    ends = [readings(found[end])[0] for end in "ab" if found[end]]
    values = ambient_values([celsius(end) if found["fa"] or found["fb"] else end for end in ends])
    for name, value in values.items():
        fields_for(Quantity(None, (float(value),)), {None: name})
    return values


def read_radial(text: str, context: Context) -> Values | Fork:
    for element, pattern in ELEMENTS.items():
        if re.fullmatch(pattern, fold(text)):
            return {"shaft_element": element}
    return fields_for(read_quantity(text), {None: "radial_load_n", "force": "radial_load_n"})


def read_regime(text: str, context: Context) -> Values | Fork:
    said = re.sub(r"^(?:режим|regime|группа|group) ", "", fold(text))
    name = said.upper().replace("М", "M").replace(" ", "")
    if name in list(Gost25835):
        return {"gost_25835": name}
    if name in list(Gost21354):
        return {"gost_21354": name}
    quantity = read_quantity(re.sub(r"^(?:пв|ed|duty cycle) ?[=:]?", "", said))
    return fields_for(quantity, {None: "duty_cycle_percent", "percent": "duty_cycle_percent"})
