"""Reads how long and how often a drive runs."""

import re

from dialogs.reading.numbers import UNSIGNED, readings
from dialogs.reading.quantities import Quantity, fields_for, read_quantity
from dialogs.reading.text import fold
from dialogs.steps import Context, Fork, MisreadError, Values

HOURS_PER_SHIFT = 8  # The catalogue's example calls 16 hours two shifts.
_NUMBER_WORDS = {
    r"од(?:ин|н[аоу])|one|single": "1",
    r"полтор[аы]": "1.5",
    r"дв[ае]|двух|two|double": "2",
    r"три|трех|three": "3",
    r"четыре|four": "4",
    r"пять|five": "5",
    r"шесть|six": "6",
    r"восемь|eight": "8",
    r"десять|ten": "10",
    r"двенадцать|twelve": "12",
    r"шестнадцать|sixteen": "16",
    r"^(?:один )?раз(?= в| за)|once": "1 раз",
    r"дважды|twice": "2 раза",
    r"полчаса|half an hour": "30 min",
}
_ALL_DAY = (
    r"круглосуточн\w*|круглые сутки|сутки|непрерывн\w*|постоянно|"
    r"(?:a?round the clock|non-?stop|continuous(?:ly)?)"
)
_SHIFTS = (
    rf"(?:в )?(?:(?P<count>{UNSIGNED})(?:-?х)?[ -]?)?(?P<word>смен\w*|shifts?)"
    rf"(?: (?:по|of) (?P<length>{UNSIGNED}) ?(?:ч\w*|h\w*)?)?(?: работа| режим)?"
)
_PERIOD = (
    rf"(?:кажд\w+|1 раз в|(?:1 раз )?every) (?:(?P<count>{UNSIGNED}) ?)?"
    r"(?:(?P<seconds>с|сек\w*|s|sec\w*)|(?P<minutes>мин\w*|min\w*)|ч|час\w*|h|hours?)"
)
_COUNT = rf"(?P<count>{UNSIGNED}) ?(?:пуск\w*|вкл\w*|раза?|starts?|times?)? ?(?:/|в|за|per|a) ?"


def _prepared(text: str) -> str:
    """Number words become digits, and a range or "up to" gives its harsher end."""
    text = fold(text).removesuffix(".")
    for pattern, digits in reversed(_NUMBER_WORDS.items()):
        text = re.sub(rf"\b(?:{pattern})(?:\b|(?=смен))", digits, text)
    if span := re.match(rf"(?:от )?({UNSIGNED}) ?(?:-|\.\.\.?|…|до|to) ?({UNSIGNED})", text):
        text = max(span.groups(), key=readings) + text[span.end() :]
    return re.sub(r"^(?:до|не более|up to|at most) ", "", text)


def read_hours(text: str, context: Context) -> Values | Fork:
    prepared = _prepared(text)
    if re.fullmatch(_ALL_DAY, prepared):
        quantity = Quantity("hours", (24.0,))
    elif week := re.fullmatch(r"([0-9]+) ?[/·xх] ?(?:[5-7]|365)", prepared):  # 24/7, 8/5
        quantity = Quantity("hours", (float(week[1]),))
    elif shifts := re.fullmatch(_SHIFTS, prepared):
        if shifts["count"] is None and shifts["word"] not in ("смена", "смену", "shift"):
            raise MisreadError("how_many_shifts")
        count = readings(shifts["count"] or "1")[0]
        length = readings(shifts["length"])[0] if shifts["length"] else HOURS_PER_SHIFT
        quantity = Quantity("hours", (count * length,))
    else:
        quantity = _quantity(prepared, text)
    return fields_for(quantity, {None: "hours_per_day", "hours": "hours_per_day"})


def read_starts(text: str, context: Context) -> Values | Fork:
    prepared = _prepared(text)
    if re.fullmatch(_ALL_DAY + "|без остановок|never stops", prepared):
        starts: tuple[float, ...] = (0,)
    elif period := re.fullmatch(_PERIOD, prepared):
        per_hour = 3600 if period["seconds"] else 60 if period["minutes"] else 1
        lengths = readings(period["count"] or "1")
        if not all(lengths):
            raise MisreadError("zero")
        starts = tuple(per_hour / length for length in lengths)
    elif minute := re.fullmatch(_COUNT + r"(?:мин\w*|min\w*)", prepared):
        starts = tuple(60 * count for count in readings(minute["count"]))
    elif day := re.fullmatch(_COUNT + r"(?:сут\w*|день|day|(?P<shift>смену|shift))", prepared):
        # The starts are taken to fall within the running hours, which is the cautious reading.
        hours = min(float(context.values.get("hours_per_day", 1)), HOURS_PER_SHIFT)
        starts = tuple(count / max(hours, 1) for count in readings(day["count"]))
    else:
        fields = {None: "starts_per_hour", "starts": "starts_per_hour"}
        return fields_for(_quantity(prepared, text), fields)
    return fields_for(Quantity(None, starts), {None: "starts_per_hour"})


def _quantity(prepared: str, text: str) -> Quantity:
    # Text with no number in it is quoted back as it was typed.
    return read_quantity(prepared if re.search("[0-9]", prepared) else text)
