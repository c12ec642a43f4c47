"""The engineering: frozen models, formulas, checks and ranking. No I/O and no human language.

The names exported here are the public interface; the modules behind them may change.
"""

from core.candidate import Candidate
from core.catalog import Catalog
from core.duty import Duty, Family, FsMethod, LoadClass
from core.records import Check, Equation, Level, Notice, Outcome, Verdict
from core.selection import Selection, UnknownSeriesError, select

__all__ = [
    "Candidate",
    "Catalog",
    "Check",
    "Duty",
    "Equation",
    "Family",
    "FsMethod",
    "Level",
    "LoadClass",
    "Notice",
    "Outcome",
    "Selection",
    "UnknownSeriesError",
    "Verdict",
    "select",
]
