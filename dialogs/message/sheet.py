"""The text of a message, from which each reader takes what it understands."""

import re
from collections.abc import Callable, Iterator

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.message.vocabulary import FILLER, SPELLINGS
from dialogs.reading.text import excerpt, fold

TAKEN = "\0"
_MOST_NUMBERS = 80
_MOST_CORRECTIONS = 150
_LONG_WORD = re.compile(r"[^\W\d_]{5,}")
_LEFT = re.compile(rf"[^\s{TAKEN},;()]+(?:(?<=\d),\d[^\s{TAKEN},;()]*)?|[{TAKEN},;]+")


class Sheet:
    def __init__(self, text: str) -> None:
        # A line break parts two facts, unless it stands between a label and its value.
        lines = re.sub(r"(?<![:=\s])[ \t]*[\r\n]+", " ; ", text.replace(TAKEN, " "))
        self.text = _corrected(fold(lines))
        self.rest = self.text  # with what was taken blanked out

    @property
    def is_a_table(self) -> bool:
        return len(re.findall(r"\d+(?:[.,]\d+)?", self.text)) > _MOST_NUMBERS

    def excerpt(self, start: int, end: int) -> str:
        return excerpt(self.text[start:end].strip(" ,;:."))

    def take(self, start: int, end: int) -> str:
        self.rest = self.rest[:start] + TAKEN * (end - start) + self.rest[end:]
        return self.excerpt(start, end)

    def give_back(self, start: int, end: int) -> None:
        self.rest = self.rest[:start] + self.text[start:end] + self.rest[end:]

    def each(self, pattern: re.Pattern[str], read: Callable[[re.Match[str]], object]) -> None:
        """Takes every match, unless `read` turns it down by giving `False`."""

        def blank(found: re.Match[str]) -> str:
            return found[0] if read(found) is False else TAKEN * len(found[0])

        self.rest = pattern.sub(blank, self.rest)

    def leftovers(self) -> Iterator[str]:
        """Runs of words that were not understood, without the filler at their ends."""
        start = end = 0
        for token in _LEFT.finditer(self.rest + TAKEN):
            word = re.sub(r"^[\W_]+|[\W_]+$", "", token[0])
            if token[0][0] in TAKEN + ",;":
                if end:
                    yield self.excerpt(start, end)
                start = end = 0
            elif word and not FILLER.fullmatch(word):
                start, end = start if end else token.start(), token.end()


def _corrected(text: str) -> str:
    """Mends one slip in the stem of a known word. Endings are left to the patterns."""

    def mended(found: re.Match[str]) -> str:
        word = found[0]
        known = SPELLINGS.get(word[0], ())
        near = process.extractOne(word, known, scorer=OSA.distance, score_cutoff=1)
        if near is None or word.startswith(near[0][:-1]):
            return word
        return str(near[0])

    return _LONG_WORD.sub(mended, text, count=_MOST_CORRECTIONS)
