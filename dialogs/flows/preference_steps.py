"""The optional questions that narrow the search or change how FS is found."""

from collections.abc import Callable

from core import Family, FsMethod
from core.duty import POLES
from dialogs.reading import options
from dialogs.steps import Context, Rows, Step, quick


def optional(name: str, read: options.Reader, choices: Rows | Callable[[Context], Rows]) -> Step:
    return Step(name, name, read, choices, optional=True)


PREFERENCE_STEPS = (
    optional("family", options.read_family, quick("family", *([family] for family in Family))),
    optional("series", options.read_series, lambda c: quick("series", c.catalog.series)),
    optional("poles", options.read_poles, quick("poles", POLES[:2], POLES[2:])),
    optional(
        "tolerance", options.read_tolerance, quick("speed_tolerance", (0.05, 0.1), (0.2, 0.3))
    ),
    optional(
        "service_factor",
        options.number_for("service_factor", "service_factor"),
        quick("service_factor", (1.2, 1.5, 2, 2.5)),
    ),
    optional("fs_method", options.read_fs_method, quick("fs_method", *([m] for m in FsMethod))),
)
