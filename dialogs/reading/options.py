"""Reads the answers that pick from a short list, and the plain numeric options."""

import re
from collections.abc import Callable, Mapping

from pydantic import BaseModel

from core import Catalog, Family
from core.duty import POLES, poles_for
from dialogs.reading.quantities import Quantity, fields_for, read_quantity
from dialogs.reading.text import excerpt, words
from dialogs.steps import Context, Fork, MisreadError, Values

Reader = Callable[[str, Context], Values | Fork]

YES = r"да|д|ага|есть|истина|yes|y|yeah|yep|true"
NO = r"нет|н|не|ложь|no|n|nope|false"
DONT_KNOW = (
    r"(?:я )?не (?:знаю|уверена?)|неизвестно|без понятия"
    r"|(?:i )?(?:don ?t|do not) know|(?:i m )?not sure|unsure|unknown|no idea|idk"
)
_ACTIONS = {"not_sure": DONT_KNOW, "back": "назад|back"}
_SERIES_LETTERS = str.maketrans("ХАРТД", "XARTD")  # "РТ" and "РД" are spelt by sound


def action_named(said: list[str]) -> str | None:
    phrase = " ".join(said)
    return next((name for name, ways in _ACTIONS.items() if re.fullmatch(ways, phrase)), None)


def one_of(options: Mapping[str, Values]) -> Reader:
    """A reader of words: the first pattern that matches the whole answer gives its values."""

    def read(text: str, context: Context) -> Values:
        said = " ".join(words(text))
        for pattern, values in options.items():
            if re.fullmatch(pattern, said):
                return values
        raise MisreadError("not_an_option", text=excerpt(text))

    return read


read_holds_load = one_of(
    {
        rf"(?:(?:{YES}) )?(?:(?:подъем|поднимает|lifts?) )?(?:люд(?:и|ей)|people|persons?)": {
            "lifts_people": True
        },
        rf"{YES}|(?:(?:{YES}) )?(?:подъем|поднимает|удержива\w+|держит|lifts?|holds?)"
        r"(?: груз\w*|(?: a)? load)?": {"holds_load": True},
        rf"{NO}|(?:нет )?не (?:поднимает|удерживает|держит)|horizontal|горизонтальн\w+": {
            "holds_load": False
        },
    }
)

read_family = one_of(
    {
        r"цилиндро ?червячн\w*|helical worm": {"family": Family.HELICAL_WORM},
        r"двухступенчат\w* червячн\w*|double worm": {"family": Family.DOUBLE_WORM},
        r"червячн\w*|червяк|worm": {"family": Family.WORM},
        r"цилиндрическ\w*|соосн\w*|helical|in ?line": {"family": Family.HELICAL},
    }
)


def series_name(text: str) -> str:
    """
    >>> series_name("серия ха"), series_name("rt")
    ('XA', 'RT')
    """
    said = [word for word in words(text) if word not in ("серия", "series")]
    return " ".join(said).upper().translate(_SERIES_LETTERS)


def series_named(text: str, catalog: Catalog) -> str | None:
    wanted = series_name(re.sub(r"\.0+$", "", text))  # A workbook holds series 7 as a number.
    return next((name for name in catalog.series if series_name(name) == wanted), None)


def read_series(text: str, context: Context) -> Values:
    if (name := series_named(text, context.catalog)) is None:
        raise MisreadError("not_an_option", text=excerpt(text))
    return {"series": name}


def read_poles(text: str, context: Context) -> Values:
    """A number of poles, or the motor speed that stands for it."""
    quantity = read_quantity(re.sub(r"(?i)[ -]?(?:полюс\w*|poles?|p)$", "", text.strip()))
    for value in quantity.values if quantity.kind in (None, "speed") else ():
        if value in POLES and quantity.kind is None:
            return {"poles": int(value)}
        if poles := poles_for(value):
            return {"poles": poles}
    raise MisreadError("not_an_option", text=excerpt(text))


def read_tolerance(text: str, context: Context) -> Values | Fork:
    """In per cent, as the question asks for it."""
    quantity = read_quantity(re.sub(r"^\s*(?:±|\+/?-)", "", text))
    if quantity.kind not in (None, "percent"):
        raise MisreadError("wrong_quantity", kind=quantity.kind)
    try:
        fraction = Quantity(None, tuple(value / 100 for value in quantity.values))
        return fields_for(fraction, {None: "speed_tolerance"})
    except MisreadError as error:
        if error.cause == "too_large":
            raise MisreadError(
                "too_large", limit=float(error.phrase.values["limit"]) * 100
            ) from None
        raise


def number_for(name: str, kind: str | None, model: type[BaseModel]) -> Reader:
    """A reader of one numeric field, typed bare or as this kind of quantity."""

    def read(text: str, context: Context) -> Values | Fork:
        quantity = read_quantity(text, expected=kind)
        return fields_for(quantity, dict.fromkeys((None, kind), name), model)

    return read


def no_typed_answer(text: str, context: Context) -> Values:
    raise MisreadError("not_an_option", text=excerpt(text))
