"""Reads the answers about a machine."""

import re
from collections.abc import Mapping

from core.machines.spec import PREFIX, MachineKind, MachineSpec
from dialogs.reading.options import NO, YES, Reader, one_of
from dialogs.reading.quantities import Quantity, fields_for, read_quantity
from dialogs.reading.text import excerpt, fold
from dialogs.steps import Choice, Context, Fork, MisreadError, Phrase, Values

KINDS = {
    MachineKind.SCREW: r"домкрат\w*|ходов\w+ винт\w*|винтов\w+ (?:пар|передач|подъемник"
    r"|домкрат)\w*|швп"
    r"|(?:lead|ball)[ -]?screw|screw[ -]jack|jack(?:screw)?",
    MachineKind.TURNTABLE: r"поворотн\w+ (?:стол|круг|платформ)\w*|карусел\w+|turn ?table"
    r"|rotary table|carousel",
    MachineKind.TROLLEY: r"тележк\w+|ворота?|вагонетк\w+|trolley|cart|carriage|(?:sliding )?gate",
    MachineKind.HOIST: r"лебедк\w+|тал[ьи]|тельфер\w*|подъемник\w*|hoist|winch",
    MachineKind.CONVEYOR: r"конвей?ер\w*|транспортер\w*|рольганг\w*|conveyor",
}
# Their torque comes from the material, which no simple formula gives.
UNSIZABLE = (
    r"\w*мешалк\w+|\w*смесител\w+|миксер\w*|шнек\w*|\w*дробилк\w+|измельчител\w+|экструдер\w*"
    r"|mixer|agitator|stirrer|auger|screw (?:conveyor|feeder)|crusher|shredder|extruder"
)


def read_kind(text: str, context: Context) -> Values:
    said = fold(text)
    if not re.search(r"\d", said):  # With figures in it, it is a whole request.
        if re.search(rf"\b(?:{UNSIZABLE})\b", said):
            return {"unsizable": True}
        for kind, pattern in KINDS.items():
            if re.search(rf"\b(?:{pattern})\b", said):
                return {f"{PREFIX}kind": kind}
    raise MisreadError("not_an_option", text=excerpt(text))


read_people = one_of({YES: {"lifts_people": True}, NO: {"lifts_people": False}})


def reader(fields: Mapping[str | None, str]) -> Reader:
    def read(text: str, context: Context) -> Values | Fork:
        quantity = read_quantity(text, "efficiency" if "efficiency" in fields.values() else None)
        if quantity.kind is None and "linear_speed" in fields:  # Metres a second, or a minute?
            bare = quantity.values[0]
            fields_for(Quantity(None, (bare / 60, bare)), {None: "speed_m_s"}, MachineSpec)
            per_minute = Choice(
                {f"{PREFIX}speed_m_s": bare / 60}, Phrase("choice.per_minute", {"value": bare})
            )
            per_second = Choice({f"{PREFIX}speed_m_s": bare})
            return Fork(Phrase("fork.which_number"), [per_minute, per_second])
        return _prefixed(
            fields_for(quantity, {None: next(iter(fields.values())), **fields}, MachineSpec)
        )

    return read


def _prefixed(answer: Values | Fork) -> Values | Fork:
    if isinstance(answer, Fork):
        return Fork(answer.question, [Choice(_prefixed(each.outcome)) for each in answer.choices])
    return {PREFIX + name: value for name, value in answer.items()}
