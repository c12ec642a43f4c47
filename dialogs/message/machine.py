"""Reads a message that describes a machine, and not the drive that it needs."""

import re
from collections.abc import Sequence

from core.machines.spec import FIELDS_OF, PREFIX, MachineKind, Stage
from dialogs.message import rates
from dialogs.message.figures import Figure
from dialogs.message.reading import Draft
from dialogs.message.sheet import Sheet
from dialogs.message.vocabulary import END, START, compiled
from dialogs.reading.machines import KINDS, UNSIZABLE

_KINDS = {kind: compiled(f"{START}(?:{pattern}){END}") for kind, pattern in KINDS.items()}
_UNSIZABLE = compiled(f"{START}(?:{UNSIZABLE}){END}")
# What a length is, by the word that stands nearest to it.
_LENGTHS = {
    "lead_mm": r"шаг\w*|ход|lead|pitch(?! dia)",
    "axle_mm": r"ос[ьи]|цапф\w+|axle",
    "pinion_mm": r"шестерн\w+|pinion",
    "diameter_mm": r"барабан\w*|колес\w*|ролик\w*|звездочк\w+|шкив\w*|стол\w*|диаметр\w*|[ø⌀]"
    r"|drums?|wheels?"
    r"|rollers?|sprockets?|pulleys?|(?:turn)?table|dia(?:meter)?",
    "": r"длин\w+|ширин\w+|высот\w+|трос\w*|канат\w*|вал\w*|long|wide|high|length|width|height"
    r"|rope|cable"
    r"|shaft|stroke|travel",
}
_LENGTH_WORD = compiled(
    START + "(?:" + "|".join(f"(?P<x{k}>{p})" for k, p in _LENGTHS.items()) + ")" + END
)
_KNOWN_WORDS = compiled(
    rf"{START}(?:{_LENGTHS['diameter_mm']}|{_LENGTHS['lead_mm']}|{_LENGTHS['axle_mm']}|радиус\w*|radius|скорост\w+|груз\w*|наклон\w*|уг(?:ол|лом)"
    rf"|лент\w+|приводн\w+|движени\w+|incline[d]?|slope|belt|line|payload|{_LENGTHS['pinion_mm']}){END}"
)
_FALLS = compiled(
    rf"{START}(?:(?:полиспаст\w*|кратност\w+|reeving)[ =:x]*(\d)(?::1)?|(\d)[ -]?(?:falls?"
    rf"|ветв\w+|кратн\w+)){END}"
)
_STAGES = {
    Stage.CHAIN: r"цепн\w+ передач\w+|через цепь|chain (?:drive|stage|reduction)",
    Stage.TOOTHED_BELT: r"(?:через )?зубчат\w+ рем\w+|(?:timing|toothed) belt",
    Stage.V_BELT: r"(?:клино)?ременн\w+ передач\w+|через ремень|v-?belt|belt (?:drive|stage"
    r"|reduction)",
}
_STAGE = {
    stage: compiled(
        rf"{START}(?:{pattern})(?:,? (?:i ?= ?(\d\d?(?:[.,]\d+)?)|(\d\d?(?:[.,]\d+)?):1"
        rf"|1:(\d\d?(?:[.,]\d+)?)))?{END}"
    )
    for stage, pattern in _STAGES.items()
}
_DRIVE_IS_GIVEN = compiled(
    r"\d ?(?:[нn][ .·*-]?[мm]|кгс?[.·*]?м|lb[ .-]?(?:ft|in)|ft[ .-]?lbs?)" + END
)
_HAS_A_LOAD = compiled(
    r"\d ?(?:кг|kgs?|т|t|тонн\w*|tons?|tonnes?|lbs?|lbf|pounds?|кн|kn|кгс|н|n)" + END + "(?! ?/)"
)
_HAS_A_TRAVEL = compiled(
    r"\d ?(?:(?:[мm]{1,2}|см|cm|ft|in) ?(?:/|в|per) ?(?:с|s|мин|min)|fpm|mpm|ipm)|\d ?метр\w* в"
)
# The load of one piece or one wheel is not the machine's, which is then asked.
_EACH_BEFORE = compiled(rf"(?:{START}(?:по|кажд\w+|each)|\d (?:\w+ )?\w+s (?:of|at)|\d ?[xх·*]) ?$")
_EACH_AFTER = compiled(r" (?:each|apiece|per |(?:на )?кажд|на (?:колес|ролик|ось|метр|1 ?м))")
_RUNS_ON_RAILS = compiled(r"передвижени|колес|travel|wheel")  # A crane does that as well.
_HAS_A_POWER = compiled(r"\d ?(?:квт|kw|вт|w|hp|л\.? ?с)" + END)


def describes_a_machine(sheet: Sheet) -> bool:
    """A travel speed always does. A load does unless the drive's own size is given too."""
    text = sheet.rest
    if _DRIVE_IS_GIVEN.search(text) or _UNSIZABLE.search(text):
        return False
    loaded = _HAS_A_LOAD.search(text) and not _HAS_A_POWER.search(text)
    return _travels(text) or bool(loaded and _kind(sheet.text))


def _travels(text: str) -> bool:
    return bool(_HAS_A_TRAVEL.search(text) or rates.TRAVEL.search(text))


def cannot_be_sized(sheet: Sheet, draft: Draft) -> bool:
    sized = any(map(draft.has, ("power_kw", "torque_nm", "shaft_power_kw")))
    in_doubt = any(doubt.code != "which_machine" for doubt in draft.doubts)
    return bool(_UNSIZABLE.search(sheet.text)) and not sized and not in_doubt


def _kind(text: str) -> MachineKind | None:
    return next((kind for kind, pattern in _KINDS.items() if pattern.search(text)), None)


def read_set_phrases(sheet: Sheet, said: dict[str, list[float | str]]) -> None:
    """Before the ratios are read: a chain's 2:1 is not the gearbox's."""
    sheet.each(_FALLS, lambda found: said["falls"].append(int(found[1] or found[2])))
    for stage, pattern in _STAGE.items():
        if found := pattern.search(sheet.rest):
            sheet.take(*found.span())
            said["stage"].append(stage)
            said["stage_ratio"] += [float(x.replace(",", ".")) for x in found.groups() if x]
    for pattern in _KINDS.values():
        sheet.each(pattern, lambda found: None)


def take_figures(
    figures: Sequence[Figure], sheet: Sheet, draft: Draft, said: dict[str, list[float | str]]
) -> list[Figure]:
    """Gives the machine its figures, and hands back the rest."""
    lifts = draft.get("holds_load") and not _RUNS_ON_RAILS.search(sheet.text)
    kind = _kind(sheet.text) or (MachineKind.HOIST if lifts else None)
    rest = []
    used: set[int] = set()
    for figure in figures:
        field = _field(figure, sheet, used)
        if field is None or (kind and field not in FIELDS_OF[kind]):
            rest.append(figure)
            continue
        scale = (
            2
            if figure.kind == "length"
            and re.search("радиус|radius", figure.before[-20:] + figure.text + figure.after[:8])
            else 1
        )
        values = [max(figure.values)] if figure.is_range else figure.values
        said[field] += [value * scale for value in values]
    sheet.each(_KNOWN_WORDS, lambda found: None)
    if (
        draft.get("holds_load") is False
        and kind is MachineKind.CONVEYOR
        and not said["incline_deg"]
    ):
        said["incline_deg"].append(0.0)
    if kind is MachineKind.HOIST and draft.get("holds_load"):
        draft.drop("holds_load")  # It goes without saying.
    draft.drop("shaft_element")  # A sprocket or pulley here is the machine's own.

    draft.say("entry", "neither")
    if kind is None:
        known = {PREFIX + name: values[0] for name, values in said.items() if len(values) == 1}
        kinds = [
            each for each in MachineKind if all(n in FIELDS_OF[each] for n, v in said.items() if v)
        ]
        draft.doubt("which_mechanism", [{f"{PREFIX}kind": each, **known} for each in kinds])
        return rest
    draft.say(f"{PREFIX}kind", kind)
    for name, each in said.items():
        if each:
            draft.say(PREFIX + name, *each, text=f"{each[0]}")
    return rest


def _field(figure: Figure, sheet: Sheet, used: set[int]) -> str | None:
    if figure.owners & {"motor", "input", "foreign"} or {"radial", "axial", "offset"} & set(
        figure.labels
    ):
        return None
    if figure.kind in ("mass", "force") and (
        _EACH_BEFORE.search(figure.before) or _EACH_AFTER.match(figure.after)
    ):
        return None
    by_unit = {"mass": "mass_kg", "force": "force_n", "linear_speed": "speed_m_s"}
    if figure.kind == "mass" and "force" in figure.labels:
        figure.values, figure.kind = tuple(kg * 9.81 for kg in figure.values), "force"
    if figure.kind == "speed" and max(figure.values) < 620 and not _travels(sheet.text):
        return "speed_rpm"
    if figure.kind == "angle" and not figure.signed and "temperature" not in figure.labels:
        return (
            "incline_deg"
            if re.search("наклон|уг[ол]|inclin|slope|uphill", figure.before + figure.after)
            else None
        )
    named_diameter = "diameter" in figure.labels or figure.symbol == "diameter"
    if figure.kind == "length" or (figure.kind is None and named_diameter):
        return _length_field(figure, sheet, used) or None
    return by_unit.get(figure.kind or "")


def _length_field(figure: Figure, sheet: Sheet, used: set[int]) -> str:
    """In "барабан 160 мм" the word leads, and in "160 mm drum" it follows. A word serves once."""
    start, end = figure.span
    lead = re.split(r"[,;\d]", sheet.text[max(0, start - 30) : start])[-1]
    words = [
        w
        for w in _LENGTH_WORD.finditer(sheet.text, start - len(lead), end)
        if w.start() not in used
    ]
    tail = re.match(r"(?: [^\s\d,;(]+){0,2}", sheet.text[end:])
    after = [*_LENGTH_WORD.finditer(sheet.text, end, end + (tail.end() if tail else 0))]
    if not words or not re.match(r"[ :=ø]*\d", sheet.text[after[-1].end() :] if after else ""):
        words += after
    used.update(word.start() for word in words)
    names = [(word.lastgroup or "x")[1:] for word in words]
    return next((name for name in names if name != "diameter_mm"), "diameter_mm" if names else "")
