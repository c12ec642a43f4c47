"""Reads a whole typed request, in Russian, English or both. Deterministic: no language model.

A silent misreading is the worst fault. So each stretch of the text ends in one of four places: a
value, a doubt that is put to the user, an aside (recognised, but no part of a duty), or unread.
"""

from collections import defaultdict

from catalogs.designations import find_code
from core import Catalog
from dialogs.message import figures, machine, meaning, phrases, rates
from dialogs.message.reading import Draft, Reading
from dialogs.message.sheet import Sheet
from dialogs.reading.text import MAX_MESSAGE_LENGTH

__all__ = ["MAX_MESSAGE_LENGTH", "Reading", "read_message"]

_MOST_OTHER_CODES = 2


def read_message(text: str, catalog: Catalog) -> Reading:
    sheet, draft = Sheet(text[:MAX_MESSAGE_LENGTH]), Draft()
    if sheet.is_a_table:  # Many drives at once, which would only be read as contradictions.
        return Reading(unread=(sheet.excerpt(0, len(sheet.text)),))
    code = None
    if found := find_code(sheet.text):
        code, start, end = found
        sheet.take(start, end)
        meaning.of_code(code, draft)
        while other := find_code(sheet.rest):  # Its numbers must not pass for a duty.
            if len(draft.unread) == _MOST_OTHER_CODES:
                return Reading(unread=(sheet.excerpt(0, len(sheet.text)),))
            draft.unread.append(sheet.take(*other[1:]))
    of_a_machine: dict[str, list[float | str]] = defaultdict(list)
    if is_a_machine := code is None and machine.describes_a_machine(sheet):
        machine.read_set_phrases(sheet, of_a_machine)
    numbers = rates.read(sheet, draft)
    phrases.read_set_phrases(sheet, draft)
    numbers += figures.read(sheet, draft)
    phrases.read_words(sheet, draft, catalog)
    for figure in [each for each in numbers if meaning.has_unknown_unit(each, sheet)]:
        numbers.remove(figure)
        sheet.give_back(*figure.span)
    if is_a_machine:
        numbers = machine.take_figures(numbers, sheet, draft, of_a_machine)
    meaning.of_figures(numbers, draft)
    if code is None and machine.cannot_be_sized(sheet, draft):
        draft.say("entry", "neither")
        draft.say("unsizable", True)
    for figure in numbers:  # An unread number is shown together with the words around it.
        if figure.text and figure.text in draft.unread:
            draft.unread.remove(figure.text)
            sheet.give_back(*figure.span)
    return draft.finish(code, sheet.leftovers())
