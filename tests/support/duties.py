"""Shortcuts for the core's tests."""

from catalogs import load_catalog
from core import Duty, select

# The worked example of the 7 series catalogue, §1.1.
REGIME = {"load_class": "A", "hours_per_day": 16, "starts_per_hour": 60}
EXAMPLE = {"power_kw": 0.75, "speed_rpm": 37, **REGIME}


def run(base=None, /, **fields):
    return select(Duty(**(base or {}) | fields), load_catalog())


def unit(selection, model, ratio=None):
    """The one unit of that name, whether it passed or not."""
    units = (*selection.candidates, *selection.rejected)
    (found,) = (u for u in units if u.model == model and ratio in (None, u.ratio))
    return found


def codes(record):
    return [notice.code for notice in record.notices]


def notice(record, code):
    (found,) = (notice for notice in record.notices if notice.code == code)
    return found


def check(record, code):
    (found,) = (check for check in record.checks if check.code == code)
    return found
