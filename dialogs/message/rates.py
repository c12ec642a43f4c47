"""Reads an amount over a time as a rate: "one turn in 5 s", "6 м за 30 с", "10 starts in 5 min"."""

import re

from dialogs.message.figures import Figure
from dialogs.message.reading import Draft
from dialogs.message.sheet import Sheet
from dialogs.message.vocabulary import (
    AMOUNT,
    END,
    SECONDS_IN_HOUR,
    START,
    TIME_UNIT,
    compiled,
    unit_seconds,
)
from dialogs.reading.numbers import readings
from dialogs.reading.units import UNITS

_LENGTHS = [unit for unit in UNITS if unit.kind == "length"]
_LENGTH = "|".join(unit.pattern for unit in _LENGTHS)
_OVER_A_TIME = (
    rf" ?(?:/|за|в|кажд\w+|in|within|per|every) ?(?P<time>{AMOUNT})"
    rf"(?P<longest> ?(?:-|to|до) ?{AMOUNT})? ?{TIME_UNIT}"
)
_RATE = compiled(
    rf"{START}(?:на высоту |на |by )?"
    rf"(?:(?P<least>{AMOUNT} ?(?:-|to|до) ?)?(?P<amount>{AMOUNT}) ?|one |один )?"
    r"(?:(?P<turns>(?:полный |full )?(?:оборот\w*|об\.?|rev(?:olution)?s?|turns?|rotations?))"
    r"|(?<=[\d ])(?:(?P<angle>°|град(?:ус\w*)?|deg(?:rees?)?)"
    r"|(?P<starts>пуск\w*|запуск\w*|включени\w+|starts?)"
    rf"|(?P<length>{_LENGTH}))){_OVER_A_TIME}{END}"
)
TRAVEL = compiled(rf"\d ?(?:{_LENGTH}){_OVER_A_TIME}{END}")


def read(sheet: Sheet, draft: Draft) -> list[Figure]:
    figures = []

    def take(found: re.Match[str]) -> bool:
        if not (found["amount"] or found["turns"]):
            return False
        text = sheet.excerpt(*found.span())
        if rate := _rate(found):
            figures.append(Figure(text, "", "", found.span(), *rate))
        else:
            draft.unread.append(text)
        return True

    sheet.each(_RATE, take)
    return figures


def _rate(found: re.Match[str]) -> tuple[str, tuple[float, ...]] | None:
    """Its kind and every value that it may have. A range has no one rate."""
    times_s = [time * unit_seconds(found) for time in readings(found["time"])]
    if found["least"] or found["longest"] or not all(times_s):
        return None
    if found["starts"]:
        if max(times_s) > SECONDS_IN_HOUR:  # A mean over hours hides the busiest one.
            return None
        kind, factor = "starts", float(SECONDS_IN_HOUR)
    elif found["length"]:
        unit = next(u for u in _LENGTHS if re.fullmatch(u.pattern, found["length"]))
        kind, factor = "linear_speed", unit.factor / 1000
    else:
        kind, factor = "speed", 60 if found["turns"] else 60 / 360
    amounts = readings(found["amount"] or "1")
    return kind, tuple(factor * amount / time_s for amount in amounts for time_s in times_s)
