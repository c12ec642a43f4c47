"""Type codes: our own, read and built part by part, and other makers', read for a replacement."""

from catalogs.designations import foreign, own
from catalogs.designations.foreign import ForeignCode
from catalogs.designations.own import OwnCode
from catalogs.designations.spelling import squared

__all__ = ["Code", "ForeignCode", "OwnCode", "find_code", "read_code"]

Code = OwnCode | ForeignCode


def find_code(text: str) -> tuple[Code, int, int] | None:
    """The first type code in the text, with where it starts and ends."""
    text = squared(text)
    ours, theirs = own.find(text), foreign.find(text)
    return theirs if ours is None or (theirs and theirs[1] < ours[1]) else ours


def read_code(text: str) -> Code | None:
    found = find_code(text)
    return found[0] if found else None
