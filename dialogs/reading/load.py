"""Reads the kind of load: a class, a description of the shocks, or the name of a machine."""

import re
from collections.abc import Iterable
from functools import cache

from core import LoadClass
from core.catalog import Machine
from dialogs.reading.text import excerpt, words
from dialogs.steps import Choice, Context, Fork, MisreadError, Phrase, Values
from locales import LANGUAGES, translator

# The catalogue prints the classes in Cyrillic look-alikes, so "В" is B and not the third letter.
CLASS_LETTERS = {
    **dict.fromkeys("aа", LoadClass.A),
    **dict.fromkeys("bвб", LoadClass.B),
    **dict.fromkeys("cс", LoadClass.C),
}
CLASS_NUMERALS = {"i": LoadClass.A, "ii": LoadClass.B, "iii": LoadClass.C}  # SEW's
SHOCKS = {
    LoadClass.A: r"равномерн\w*|спокойн\w*|безударн\w*|без удар\w*|плавн\w*"
    r"|uniform|smooth|steady|even|(?:no|without) shocks?",
    LoadClass.B: r"(?:с )?(?:умеренн\w*|средн\w*)(?: удар\w*)?|(?:moderate|medium)(?: shocks?)?",
    LoadClass.C: r"(?:с )?(?:сильн\w*|тяжел\w*)(?: удар\w*)?|ударн\w*"
    r"|(?:heavy|severe|strong)(?: shocks?)?|shock",
}
_FILLER = re.compile(r"нагрузк\w*|класс|режим|тип|load|class|duty|type")
_LINKS = frozenset({"для", "и", "или", "с", "the", "for", "of", "or", "and", "with", "a", "an"})
# Everyday words, as the stem of the catalogue's word for the same thing.
_SYNONYMS = {
    "конвейер": "транспортер",
    "конвеер": "транспортер",
    "лент": "ленточн",
    "шнек": "шнеков",
    "смесител": "мешалк",
    "миксер": "мешалк",
    "тал": "лебедк",
    "тельфер": "лебедк",
    "лифт": "подъемник",
    "нор": "элеватор",
    "ворот": "двер",
    "дробилк": "камнедробилк",
    "бетоносмесител": "бетономешалк",
    "agitator": "mixer",
    "stirrer": "mixer",
    "auger": "screw",
    "hoist": "winch",
    "gat": "door",
    "blower": "fan",
}
_ENDING = re.compile(r"(?<=\w{3})(?:ого|ых|ой|ый|ий|ая|ое|ые|ие|ия|ей|ов|ами?|[аеиыуяь]|e?s|e)$")


def shock_class(text: str) -> LoadClass | None:
    """The class that a letter or a description of the shocks stands for."""
    phrase = " ".join(word for word in words(text) if not _FILLER.fullmatch(word))
    described = (kind for kind, pattern in SHOCKS.items() if re.fullmatch(pattern, phrase))
    return CLASS_LETTERS.get(phrase) or next(described, None)


def read_load(text: str, context: Context) -> Values | Fork:
    if load_class := shock_class(text):
        return {"load_class": load_class}
    said = [word for word in words(text) if not _FILLER.fullmatch(word)]
    found = matching_machines(said, context.catalog.machines)
    if not found:
        raise MisreadError("unknown_machine", text=excerpt(text))
    harshest = max(machine.load_class for machine in found)
    for machine in found:
        named = len(found) == 1 or _stems(said) in _names(machine.name)
        if named and machine.load_class is harshest:
            return machine_values(machine)
    if all(machine.load_class is harshest for machine in found):
        return {"load_class": harshest}
    return machine_fork(found)


def matching_machines(said: Iterable[str], machines: Iterable[Machine]) -> list[Machine]:
    """The machines whose name, in some language, holds every word that was said."""
    stems = _stems(said)
    return [m for m in machines if stems and any(stems <= name for name in _names(m.name))]


def machine_values(machine: Machine) -> Values:
    return {"machine_name": machine.name, "load_class": machine.load_class}


def machine_fork(machines: Iterable[Machine]) -> Fork:
    ordered = sorted(machines, key=lambda machine: machine.load_class)
    choices = [Choice(v, Phrase("choice.machine", v)) for v in map(machine_values, ordered)]
    return Fork(Phrase("fork.which_machine"), choices)


@cache
def _names(machine: str) -> tuple[frozenset[str], ...]:
    names = (translator(language)(f"machine.{machine}") for language in LANGUAGES)
    return tuple(_stems(w for w in words(name) if not _FILLER.fullmatch(w)) for name in names)


def _stems(said: Iterable[str]) -> frozenset[str]:
    stems = (_ENDING.sub("", word) for word in said if word not in _LINKS)
    return frozenset(_SYNONYMS.get(stem, stem) for stem in stems)
