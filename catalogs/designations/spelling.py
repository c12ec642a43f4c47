"""One spelling for codes that are typed in either alphabet."""

import re

_TABLE = str.maketrans("АВЕКМНОРСТУХ×·*−–—‑", "ABEKMHOPCTYXXXX----")

DECIMAL = r"\d{1,5}(?:[.,]\d{1,3})?"
# A number that a unit follows is a quantity, and no part of the code before it.
NOT_A_QUANTITY = (
    r"(?![.,]?\d)(?! ?(?:KBT|KW|BT\b(?!\()|W\b|HP\b|Л\.? ?C|OБ|RPM|[RU1]/MIN|MИH|MIN"
    r"|[HN][ .X]?M\b|KГ|KG"
    r"|LB|Ч\b|ЧAC|H\b|HOUR|HRS?\b|CMEH|SHIFT|ПYCK|BKЛ|START|ШT|PCS|V\b|BOЛЬT|ГЦ|HZ|MM\b|°|%"
    r"|/ ?[Ч7]\b))"
    r"(?!(?<=220|380|400|660) ?B\b)"
)


def squared(text: str) -> str:
    """In capitals, with look-alike letters made Latin. Every character keeps its place.

    >>> squared("7мч-м"), squared("ХА 63")
    ('7MЧ-M', 'XA 63')
    """
    upper = text.upper()
    if len(upper) != len(text):
        upper = "".join(letter.upper()[0] for letter in text)
    return upper.translate(_TABLE)


def pattern(cyrillic: str) -> re.Pattern[str]:
    """A pattern written with the catalogue's own letters, for squared text."""
    return re.compile(re.sub("[А-Я]", lambda letter: letter[0].translate(_TABLE), cyrillic))


def number(text: str) -> float:
    return float(text.replace(",", "."))


def spelt(value: float) -> str:
    return f"{value:g}".replace(".", ",")
