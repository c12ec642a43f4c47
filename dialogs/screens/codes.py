"""A type code, part by part, in plain words."""

import re
from collections.abc import Iterator

from catalogs.designations import OwnCode
from catalogs.designations.parts import Part
from dialogs.screen import Line, Span, line
from dialogs.steps import Phrase
from locales import Translator

# The letters of a shaft or limiter code, in both series.
_SHAFTS = {
    "ПЦУ": "reinforced",
    "ПЦ|AC": "hollow",
    "ВЦД|AUD|AD": "double",
    "ВЦ|AU|AS": "solid",
    "ОМИ|TLI": "inner_limiter",
    "ОМ|TLE": "outer_limiter",
}
_SIDES = {"left": r"\(L\)|^ЛП|(?<=[ЦДМИФ])Л", "right": r"\(R\)|^РП|(?<=[ЦДМИФ])П"}


def explained(code: OwnCode, t: Translator) -> Iterator[Line]:
    def said(text: str, meaning: str) -> Line:
        return line(Span(text, "code"), " — ", meaning)

    yield said(
        code.type, t("part.type", family=code.family, series=code.series) + _input_kind(code, t)
    )
    size = "rd" if code.series == "RD" else "two" if "/" in code.size else "one"
    yield said(code.size, t(f"size.{size}"))
    if code.ratio:
        yield said(code.ratio_text, t("part.stage_ratios" if code.stage_ratios else "part.ratio"))
    for part in (*code.parts, *code.motor):
        yield said(part.text, meaning_of(part, t))


def _input_kind(code: OwnCode, t: Translator) -> str:
    if code.type.startswith(("7М", "M")) or code.motor:
        kind = "motor"
    else:
        kind = {"F": "flange", "S": "no_flange", "7": "reducer"}.get(code.type[0], "shaft")
    return ", " + t(f"input_kind.{kind}")


def meaning_of(part: Part, t: Translator) -> str:
    text = phrase_for(part).say(t)
    if part.kind in ("shaft", "limiter") and (mm := re.search(r"\d+", part.text)):
        text += " " + t("part.diameter", mm=mm[0])
    if part.kind in ("shaft", "limiter", "flange", "torque_arm"):
        sides = (side for side, pattern in _SIDES.items() if re.search(pattern, part.text))
        text = ", ".join([text, *(t(f"hand.{side}") for side in sides)])
    return text


def phrase_for(part: Part) -> Phrase:
    text, cells = part.text, part.text.split("/")
    numbers = re.findall(r"\d+", text)
    match part.kind:
        case "shaft" | "limiter":
            kind = next(kind for letters, kind in _SHAFTS.items() if re.match(letters, text))
            return Phrase(f"shaft.{kind}")
        case "input":
            flanged = "_flanged" if len(cells) > 1 else ""
            values = {"flange": cells[-1].lstrip("0")}
            if text.startswith("П"):
                return Phrase(f"part.hollow_input{flanged}", {"mm": int(numbers[0]), **values})
            return Phrase(
                f"part.coupling{flanged}", {"size": text[1], "mm": int(text[2:4]), **values}
            )
        case "temperature":
            return Phrase("part.temperature", {"least": -int(numbers[0]), "most": int(numbers[1])})
        case "mounting" | "attitude":
            return Phrase(f"part.{text}")
        case "motor_rating":
            return Phrase(
                "part.motor_rating",
                {"kw": float(cells[0].replace(",", ".")), "poles": int(cells[1])},
            )
        case "motor_mounting":
            shaft, flange, height = map(int, cells[:3])
            key = "part.motor_mounting" if height else "part.motor_mounting_no_feet"
            return Phrase(key, {"shaft": shaft, "flange": flange, "height": height, "im": cells[3]})
        case "motor_supply":
            names = {"ip": cells[0], "insulation": cells[1], "volts": "/".join(cells[2:-3])}
            return Phrase(
                "part.motor_supply",
                {**names, "hz": cells[-3], "climate": cells[-2], "duty": cells[-1]},
            )
        case "motor_brake":
            key = "part.motor_brake_lever" if cells[0] == "TP" else "part.motor_brake"
            return Phrase(key, {"nm": int(cells[1]), "supply": f"{cells[2]} {'/'.join(cells[3:])}"})
        case "terminal_box":
            return Phrase(
                "part.terminal_box", {"angle": (float(text[1:].replace(",", ".")) - 1) * 90}
            )
    return Phrase(f"part.{part.kind}")
