"""Finds each number with its unit and the words that say what it is."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from dialogs.message import vocabulary
from dialogs.message.reading import Draft
from dialogs.message.sheet import TAKEN, Sheet
from dialogs.message.vocabulary import END, LINKS, START, compiled
from dialogs.reading.conditions import celsius
from dialogs.reading.numbers import readings
from dialogs.reading.units import UNITS, Unit

_WINDOW = 70  # characters before a number in which its label may stand
_LETTERS_END = r"(?![^\W\d_])"
_PLAIN = r"(?:\d{1,9}(?:[.,]\d{1,6})?|(?<![\w.,])\.\d{1,6})(?!\d)"
# "1 400" and "10 000" are one number, but "40 450 Nm" is two.
_ONE = (
    rf"(?:(?:[1-9] \d{{3}}|[1-9]\d{{1,2}} \d00)(?![\d.,]\d|\d)"
    rf"|[1-9]\d{{0,2}}(?:,\d{{3}})+\.\d+|{_PLAIN})"
)
_SIGN = r"(?:(?<![\d)])[-+](?=[\d.])|(?:минус|minus|плюс|plus) )"
_NUMBER = re.compile(rf"(?P<sign>{_SIGN})?(?<!\d)(?P<number>{_ONE})")
_FRACTION = re.compile(r"(?:\d[ -])?\d/(?:16|12|[2-8])(?![\d.,]\d)")
_SECOND = re.compile(
    rf"(?:(?P<slash> ?/ ?| или | or )| ?(?:\.\.\.?|-|÷|до|to|(?=\+\d)) ?)(?P<sign>{_SIGN})?"
    rf"(?P<number>{_ONE})"
)
_TEMPERATURES = (
    Unit(
        "celsius",
        1,
        r"(?:°|град(?:ус\w*)?\.?|deg(?:rees?)?\.?) ?(?:[cс]|цельси\w+|celsius)|c|celsius",
    ),
    Unit("fahrenheit", 1, r"(?:°|deg(?:rees?)?\.?) ?f|f"),
)
_UNIT_END = rf"{_LETTERS_END}(?! ?=|\^|[12](?:[ =:(]|$))"  # The M of "M2=210" is not metres.
_UNITS = [
    (unit, compiled(rf"[ -]?(?:{unit.pattern}){_UNIT_END}")) for unit in (*_TEMPERATURES, *UNITS)
]
_ANY_UNIT = compiled(rf"[ -]?(?:{'|'.join(unit.pattern for unit, _ in _UNITS)}){_UNIT_END}")
# Alone, these are everyday words. They are units only when they touch the number or end a clause.
_ALSO_WORDS = re.compile(r" (?:с|in|об|раза?|cycles?|times?|цикл\w*|t|f|c)$")
_CLAUSE_END = re.compile(rf" ?(?:$|[,;.){TAKEN}])")
_PER_SOMETHING = re.compile(
    r" ?/ ?(?!\d)[^\W\d]+|(?: в| за| per| an?) (?:недел|месяц|год|сут|день|смен|час|мин|week"
    r"|month|year|day"
    r"|shift|hour|min|met)\w*"
)
_PER_MINUTE = compiled(r" (?:в|per|a) (?:мин|min)\w*")
_UNIT_FIRST = {
    "power",
    "torque",
    "speed",
    "hours",
    "starts",
    "force",
    "celsius",
    "percent",
    "length",
}


def _cues(prefix: str, patterns: Mapping[str, str]) -> str:
    return "|".join(f"(?P<{prefix}_{name}>{pattern})" for name, pattern in patterns.items())


_OWNERS = _cues("owner", vocabulary.OWNERS)
_CUE = re.compile(
    rf"{START}(?:{_cues('label', vocabulary.LABELS)}|{_OWNERS}"
    rf"|{_cues('symbol', vocabulary.SYMBOLS)})"
    rf"{_LETTERS_END}(?<!\d(?=\d))"
)
_OWNER_AFTER = compiled(
    rf" \(?(?:{_OWNERS}|(?P<label_radial>radial|overhung|радиальн\w+)|(?P<label_axial>axial"
    rf"|thrust|осев\w+)|(?P<label_life>life|ресурс\w*)|(?P<label_duty_cycle>пв|ed|duty cycle)"
    rf"|(?P<label_offset>от буртика|from (?:the )?shoulder)){END}\)?"
)
_TAKES = {
    "radial": ("force", "mass"),
    "axial": ("force", "mass"),
    "life": ("hours",),
    "duty_cycle": ("percent",),
    "offset": ("length",),
}
_ECHO = compiled(
    r" (?:output |motor )?(?:torque|speed|power|ratio|ambient|мощност\w+|момент\w*)" + END
)
_LINKS = compiled(LINKS)
_UNIT_BEFORE = re.compile(r"(?<![^\W_])([^\W\d][\w/·.*^-]{0,9}|°[cс]|%)\)?[ :=-]*$")
_BARE_NUMBER_NEXT = re.compile(rf"[ :=]*{_PLAIN}")


@dataclass(slots=True)
class Figure:
    text: str
    before: str  # the words around it, for what it belongs to
    after: str
    span: tuple[int, int] = (0, 0)
    kind: str | None = None  # by its unit
    values: tuple[float, ...] = ()  # more than one where it may be read in several ways
    is_range: bool = False  # the values are its two ends
    signed: bool = False
    labels: list[str] = field(default_factory=list)  # nearest first
    symbol: str | None = None
    owners: set[str] = field(default_factory=set)


def read(sheet: Sheet, draft: Draft) -> Iterator[Figure]:
    position = 0
    while found := _NUMBER.search(sheet.rest, position):
        figure, start, position = _figure(sheet, found)
        if figure is None:
            continue
        if "speed" in ([figure.kind] if figure.kind else figure.labels) and (
            per := _PER_MINUTE.match(sheet.rest, position)
        ):
            figure.kind, position = "speed", per.end()
        elif per := _PER_SOMETHING.match(sheet.rest, position):  # "5 т/ч", "40 hours a week"
            draft.unread.append(sheet.take(start, per.end()))
            continue
        position = _cues_after(sheet.rest, figure, position)
        figure.text, figure.after = (
            sheet.take(start, position),
            sheet.text[position : position + 25],
        )
        figure.span = start, position
        yield figure


def _figure(sheet: Sheet, found: re.Match[str]) -> tuple[Figure | None, int, int]:
    rest, at = sheet.rest, found.start("number")
    figure = Figure("", sheet.text[max(0, found.start() - 35) : found.start()], "")
    start, unit_before = _cues_before(rest, figure, found.start())
    glued = at == found.start() and rest[at - 1 : at].isalpha()
    if glued and (start == at or figure.symbol not in (None, "ratio", "diameter")):
        return None, start, found.end()  # "M12" and "n2" are names, not numbers.

    first, end = _values(found), found.end()
    fraction = _FRACTION.match(rest, at)
    unit, after_unit = _unit(rest, fraction.end() if fraction else end)
    if fraction and unit and unit.kind in ("power", "length") and unit.factor != 1:
        first, end = readings(fraction[0]), fraction.end()
    else:
        if (
            figure.symbol == "ratio" or "ratio" in figure.labels
        ):  # In "i=7 750 W" no digit is shared.
            number = found["number"].partition(" ")[0]
            first, end = readings(number)[:1], at + len(number)
        unit, after_unit = _unit(rest, end)
        second = _SECOND.match(rest, after_unit)
        last_unit, after_last = _unit(rest, second.end()) if second else (None, 0)
        alike = last_unit is not None and (
            unit is None or (unit == last_unit and second and not second["slash"])
        )
        if second and unit_before and not unit:  # "r/min 1461/55"
            alike, last_unit, after_last = True, None, second.end()
        if second and (alike or not (unit or last_unit or second["slash"])):
            figure.is_range, figure.signed = not second["slash"], bool(second["sign"])
            first = (first[0], _values(second)[0])
            end, unit, after_unit = second.end(), last_unit, after_last

    # In "кВт 1,5 об/мин 40" each unit belongs to the number after it.
    if unit and _BARE_NUMBER_NEXT.match(rest, after_unit):
        named = unit_before.kind if unit_before else (*figure.labels, figure.symbol)[0]
        sure = named == "ratio" or (
            figure.labels and named in ("power", "torque", "service_factor")
        )
        if named != unit.kind and (unit_before or sure):
            unit, after_unit = None, end
    unit = unit or unit_before
    figure.signed |= bool(found["sign"])
    figure.kind = unit.kind if unit else None
    figure.values = tuple(value * unit.factor if unit else value for value in first)
    if figure.kind == "fahrenheit":
        figure.kind, figure.values = "celsius", tuple(map(celsius, figure.values))
    return figure, start, after_unit


def _values(found: re.Match[str]) -> tuple[float, ...]:
    sign = -1 if (found["sign"] or "").startswith(("-", "м", "m")) else 1
    return tuple(sign * value for value in readings(found["number"]))


def _unit(rest: str, at: int) -> tuple[Unit | None, int]:
    """The longest that fits: "кг·м" and not "кг", "м/мин" and not "м"."""
    if not _ANY_UNIT.match(rest, at):
        return None, at
    hits = [(found.end(), unit) for unit, each in _UNITS if (found := each.match(rest, at))]
    end, unit = max(hits, key=lambda hit: hit[0])
    if _ALSO_WORDS.match(rest[at:end]) and not _CLAUSE_END.match(rest, end):
        return None, at
    return unit, end


def _cues_before(rest: str, figure: Figure, at: int) -> tuple[int, Unit | None]:
    """Walks back from the number for as long as only cues and linking words are met."""
    floor = max(0, at - _WINDOW, rest.rfind(TAKEN, 0, at) + 1, rest.rfind(";", 0, at) + 1)
    start, unit = at, None
    if word := _UNIT_BEFORE.search(rest, max(floor, at - 16), at):
        unit, end = _unit(word[1], 0)
        if unit and end == len(word[1]) > 1 and unit.kind in _UNIT_FIRST:
            start = word.start()
        else:
            unit = None
    for cue in reversed(list(_CUE.finditer(rest, floor, start))):
        between = rest[cue.end() : start]
        if not _LINKS.fullmatch(between) or (
            "," in between and not (unit and between.strip() == ",")
        ):
            break
        role, _, name = (cue.lastgroup or "").partition("_")
        if figure.symbol == "ratio" and name != "ratio":  # In "low speed i=40" the symbol rules.
            break
        if role == "symbol" and (
            figure.symbol
            or figure.labels
            or figure.owners
            or between.strip(" =:,(-") not in ("", "от", "до")
        ):
            break
        _note(figure, role, name)
        start = cue.start()
    return start, unit


def _cues_after(rest: str, figure: Figure, at: int) -> int:
    """Words between two numbers go to the second, unless they cannot be its own."""
    if figure.kind and (cue := _OWNER_AFTER.match(rest, at)):
        role, _, name = (cue.lastgroup or "").partition("_")
        links = _LINKS.match(rest, cue.end())
        between = links[0] if links else ""
        following = (
            _NUMBER.match(rest, cue.end() + len(between)) if not set(between) & set(",(") else None
        )
        label_next = _CUE.match(rest, cue.end() + 1)
        taken_by_label = label_next and (label_next.lastgroup or "").startswith("label")
        next_unit = _unit(rest, following.end())[0] if following else None
        mine = not following and not (taken_by_label and not _ECHO.match(rest, cue.end()))
        if following and next_unit and name in ("output", "shaft", "input"):
            mine = next_unit.kind not in ("speed", "torque") or between.strip() == "at"
            if not mine and figure.kind == "power" and name == "shaft":
                figure.owners.add("maybe_shaft")
        elif role == "label":
            mine = figure.kind in _TAKES[name] and not (
                following and (next_unit is None or next_unit.kind in _TAKES[name])
            )
        if mine and not (name == "foreign" and figure.kind in ("power", "speed")):
            _note(figure, role, name)
            at = cue.end()
    if figure.kind and (echo := _ECHO.match(rest, at)) and _CLAUSE_END.match(rest, echo.end()):
        return echo.end()
    return at


def _note(figure: Figure, role: str, name: str) -> None:
    if role == "label":
        figure.labels.append(name)
    elif role == "owner":
        figure.owners.add(name)
    else:
        figure.symbol = name
