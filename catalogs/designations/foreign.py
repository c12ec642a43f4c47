"""Other makers' codes. Only what a code really says is taken: most carry no ratio."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from catalogs.designations.spelling import DECIMAL, NOT_A_QUANTITY, number
from core.duty import poles_for

_START, _END = r"(?<![^\W_])", r"(?![^\W_])"
_NMRV_RATIOS = (5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100)
_GOST_RATIOS = (8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80)
_MOTORS_KW = (0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15)
_NEXT = re.compile(rf"(?: ?[-/] ?| )(?:1[:/])?({DECIMAL}){NOT_A_QUANTITY}(?::1)?{_END}")
_CHAINED = re.compile(rf"[-/]({DECIMAL}){NOT_A_QUANTITY}{_END}")
# An assembly variant, a shaft end, a climate version: nothing of the duty.
_GOST_TAIL = re.compile(rf"(?:-(?:\d{{1,3}}|[^\W\d]{{1,3}}\d?){_END})*(?: [YT]\d{_END})?")


@dataclass(frozen=True, slots=True)
class ForeignCode:
    maker: str
    model: str
    # One of our families, or "bevel", "parallel" or "spiroplan", of which we have no equal.
    gearing: str
    size: str
    ratio: float | None = None
    speed_rpm: float | None = None
    power_kw: float | None = None
    ratio_or_speed: float | None = None  # makers differ on which of the two stands here


Found = tuple[ForeignCode, int]  # and where it ends


def _nmrv(found: re.Match[str]) -> Found:
    text, end = found.string, found.end()
    sizes = [size.strip().lstrip("0") for size in found["size"].split("/")]
    name = found["name"] + " " + "/".join(size.zfill(3) for size in sizes)
    gearing = "double_worm" if len(sizes) > 1 else "helical_worm" if found["pre"] else "worm"
    code = ForeignCode("NMRV", name, gearing, "/".join(sizes))
    said = _NEXT.match(text, end)
    if said is None or (gearing == "worm" and number(said[1]) not in _NMRV_RATIOS):
        return code, end
    code, end = replace(code, ratio=number(said[1])), said.end()
    # Russian sellers go on: "-speed-power". Each is taken only if it can be nothing else.
    if (said := _CHAINED.match(text, end)) and poles_for(number(said[1]) * (code.ratio or 0)):
        code, end = replace(code, speed_rpm=number(said[1])), said.end()
    if (said := _CHAINED.match(text, end)) and number(said[1]) in _MOTORS_KW:
        code, end = replace(code, power_kw=number(said[1])), said.end()
    return code, end


def _gost(found: re.Match[str]) -> Found:
    name = found["name"].replace("CH", "Ч").replace("M", "М")
    gearing = "double_worm" if name.endswith("2") else "worm"
    code, end = ForeignCode("GOST", f"{name}-{found['size']}", gearing, found["size"]), found.end()
    if (said := _NEXT.match(found.string, end)) is None:
        return code, end
    if "М" in name:  # A gearmotor's code usually gives the output speed here.
        code = replace(code, ratio_or_speed=number(said[1]))
    elif gearing == "double_worm" or number(said[1]) in _GOST_RATIOS:
        code = replace(code, ratio=number(said[1]))
    else:
        return code, end
    tail = _GOST_TAIL.match(found.string, said.end())
    return code, tail.end() if tail else said.end()


def _sew(found: re.Match[str]) -> Found:
    kinds = {"R": "helical", "F": "parallel", "K": "bevel", "S": "helical_worm", "W": "spiroplan"}
    model = found["name"] + found["size"] + (found["suffix"] or "")
    return ForeignCode("SEW", model, kinds[found["name"][0]], found["size"]), found.end()


def _nord(found: re.Match[str]) -> Found:
    size = found["size"].replace(" ", "")
    kinds = {
        r"\d?S.*": "worm",
        r"9\d{3,4}": "bevel",
        r"\d{5}": "helical_worm",
        r"\d\d82": "parallel",
    }
    gearing = next((k for shape, k in kinds.items() if re.fullmatch(shape, size)), "helical")
    return ForeignCode("NORD", f"SK{size}{found['edition'] or ''}", gearing, size), found.end()


def _lenze(found: re.Match[str]) -> Found:
    kinds = {"GST": "helical", "GFL": "parallel", "GSS": "helical_worm"}
    model, gearing = found["name"] + found["size"], kinds.get(found["name"], "bevel")
    return ForeignCode("Lenze", model, gearing, found["size"]), found.end()


def _in_line(maker: str) -> Callable[[re.Match[str]], Found]:
    def read(found: re.Match[str]) -> Found:
        size = found["size"].zfill(3)
        return ForeignCode(maker, found["name"] + size, "helical", size), found.end()

    return read


_READERS: dict[str, Callable[[re.Match[str]], Found]] = {
    r"(?P<pre>PC ?\d{2,3} ?[+/]? ?)?(?P<name>NMR[VW]|N?RV|DRV|IRWD?|CVR|HMPB)(?:-?P)?[ -]?"
    rf"(?P<size>0\d\d ?/ ?(?:0\d\d|1[135]0)|\d{{2,3}}){NOT_A_QUANTITY}": _nmrv,
    r"(?P<name>[1259]?M?(?:Ч|CH)2?)(?:-|(?<=[1259]Ч)|(?<=MЧ) ?|(?<![\d ]Ч)(?<!2))"
    rf"(?P<size>40|50|63|80|100|125|160|200|250)[AM]?{NOT_A_QUANTITY}{_END}": _gost,
    r"(?P<name>(?:RX|RM|[RFKSW])[AFHVZT]{0,2})(?:(?<!\bK) )?"
    rf"(?P<size>\d7|1\d7|(?<=K)[1-4]9|(?<=[WAF])[123]0){NOT_A_QUANTITY}(?P<suffix>[FB])?"
    r"(?:/[A-Z]{1,2}\b)?(?: ?(?:D[RTV][A-Z]?|AM|AD) ?\d{1,3}[A-Z]{0,3}\d?(?:/[A-Z]+\d*)*)?"
    rf"{_END}": _sew,
    r"SK ?(?P<size>\d?S[MI]{0,2} ?\d{2,3}|\d{2,5})(?P<edition>\.1)?[A-Z]{0,4}"
    rf"(?: ?- ?\d{{2,3}} ?[SML][A-Z]? ?/ ?\d)?{_END}": _nord,
    r"(?P<name>GST|GFL|GKS|GKR|GSS) ?(?P<size>\d\d)(?:-[1-4] ?[MENW]?)?"
    rf"(?: [VHS][ABC][RKL])?(?: \d{{3}}[-C]\d\d)?{_END}": _lenze,
    rf"(?P<name>H)[AFUR]?(?P<size>0[3-8][1-3]|1[024][1-3]|(?<=H[AFUR])[3-6][1-3]){_END}": _in_line(
        "Motovario"
    ),
    rf"(?P<name>CB) ?(?P<size>2\d0[23]){_END}": _in_line("Leroy-Somer"),
}
_PATTERNS = {re.compile(_START + text): read for text, read in _READERS.items()}


def find(text: str) -> tuple[ForeignCode, int, int] | None:
    """`text` is squared."""
    hits = [(found, read) for each, read in _PATTERNS.items() if (found := each.search(text))]
    if not hits:
        return None
    found, read = min(hits, key=lambda hit: hit[0].start())
    code, end = read(found)
    return code, found.start(), end
