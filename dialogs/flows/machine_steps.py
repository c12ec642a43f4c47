"""From the machine, for a user who knows neither power nor torque."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from core.machines import choices
from core.machines.choices import Named
from core.machines.spec import FIELDS_OF, PREFIX, MachineKind, Stage
from dialogs.flows.builders import skip
from dialogs.reading import drive, machines
from dialogs.reading.options import no_typed_answer
from dialogs.screen import in_rows
from dialogs.steps import Choice, Phrase, Step, Values, quick

Applies = Callable[[Values], bool]
KIND = f"{PREFIX}kind"
UNSIZABLE = {"unsizable": True}


def _has(field: str, *kinds: MachineKind) -> Applies:
    """Whether the chosen machine has this field, and is of one of these kinds if any is named."""
    having = {kind for kind in kinds or MachineKind if field in FIELDS_OF[kind]}

    def applies(values: Values) -> bool:
        return values.get(KIND) in having

    return applies


def _step(
    name: str, fields: dict[str | None, str], usual: Sequence[float] = (), **more: Any
) -> Step:
    """`fields` says which field takes each kind of quantity; the first also takes a bare number."""
    first = next(iter(fields.values()))
    more.setdefault("applies", _has(first))
    more.setdefault("choices", quick(PREFIX + first, usual) if usual else ())
    names = tuple(PREFIX + field for field in dict.fromkeys(fields.values()))
    return Step(name, "drive", names, machines.reader(fields), **more)


def _named(name: str, named: Named, applies: Applies) -> Step:
    """Each choice shows its value. Whichever is taken is an assumption, and is listed as one."""

    def values(figures: Any) -> Values:
        return {PREFIX + field: value for field, value in figures.items()}

    first = next(iter(choices.cautious(named)))
    rows = [
        [Choice(values(figures), Phrase(f"named.{key}", figures))] for key, figures in named.items()
    ]
    step = _step(name, {None: first}, applies=applies, choices=rows, not_sure={}, unsaid={})
    return replace(step, fields=tuple(values(choices.cautious(named))))


def _slides(values: Values) -> bool:
    by_mass = _has("friction", MachineKind.CONVEYOR, MachineKind.SCREW)(values)
    return by_mass and f"{PREFIX}force_n" not in values and values.get(f"{PREFIX}incline_deg") != 90


def _has_a_stage(values: Values) -> bool:
    return f"{PREFIX}stage" in values


def lifts(values: Values) -> bool:
    return values.get(KIND) == MachineKind.HOIST or bool(values.get(f"{PREFIX}incline_deg"))


_TROLLEY, _TURNTABLE, _SCREW = MachineKind.TROLLEY, MachineKind.TURNTABLE, MachineKind.SCREW
MACHINE_STEPS = (
    Step(
        "neither",
        "drive",
        (KIND, "unsizable"),
        machines.read_kind,
        [
            *quick(KIND, *in_rows(list(MachineKind), 2)),
            [Choice(UNSIZABLE, Phrase("choice.unsizable"))],
        ],
        applies=lambda values: values.get("entry") == "neither",
    ),
    Step(
        "unsizable",
        "drive",
        ("power_kw", "torque_nm"),
        drive.read_power_or_torque,
        applies=lambda values: "unsizable" in values,
        offers_a_person=True,
    ),
    _step(
        "machine_load",
        {"mass": "mass_kg", "force": "force_n"},
        (50, 200, 500, 1000),
        applies=_has("force_n"),
    ),
    _step(
        "moved_mass",
        {"mass": "mass_kg"},
        (200, 500, 1000, 3000),
        applies=_has("mass_kg", _TROLLEY, _TURNTABLE),
    ),
    _step(
        "travel_speed", {"linear_speed": "speed_m_s", "speed": "speed_rpm"}, (0.05, 0.1, 0.2, 0.5)
    ),
    _step(
        "table_speed",
        {"speed": "speed_rpm"},
        (0.5, 1, 3, 10),
        applies=_has("speed_rpm", _TURNTABLE),
    ),
    _step(
        "drum",
        {"length": "diameter_mm"},
        (100, 160, 200, 300),
        applies=_has("diameter_mm", MachineKind.CONVEYOR, MachineKind.HOIST),
    ),
    _step(
        "wheel",
        {"length": "diameter_mm"},
        (100, 160, 250, 400),
        applies=_has("diameter_mm", _TROLLEY),
    ),
    _step(
        "table",
        {"length": "diameter_mm"},
        (500, 1000, 2000),
        applies=_has("diameter_mm", _TURNTABLE),
    ),
    _step("lead", {"length": "lead_mm"}, (4, 5, 6, 10)),
    _step("falls", {None: "falls"}, (1, 2, 4), unsaid={}),
    _step(
        "incline",
        {"angle": "incline_deg"},
        (0, 10, 20, 30),
        applies=_has("incline_deg", MachineKind.CONVEYOR, _TROLLEY),
    ),
    _step(
        "screw_direction",
        {"angle": "incline_deg"},
        (90, 0),
        applies=_has("incline_deg", _SCREW),
        unsaid={},
    ),
    _named("slides", choices.SLIDES, _slides),
    replace(_named("wheels", choices.WHEELS, _has("rolling_arm_mm")), unsaid=None),
    _step("axle", {"length": "axle_mm"}, not_sure={}, unsaid={}),
    _step("pinion", {"length": "pinion_mm"}, choices=[skip("driven_wheel")], unsaid={}),
    replace(
        _named("table_bearing", choices.TABLE_BEARINGS, _has("friction", _TURNTABLE)), unsaid=None
    ),
    _step("ring", {"length": "bearing_mm"}, not_sure={}, unsaid={}),
    _named("screw_type", choices.SCREWS, _has("efficiency", _SCREW)),
    _named("losses", choices.MECHANISMS, _has("diameter_mm")),
    Step(
        "stage",
        "drive",
        (f"{PREFIX}stage",),
        no_typed_answer,
        [skip("direct"), *quick(f"{PREFIX}stage", *([stage] for stage in Stage))],
        applies=_has("stage"),
        unsaid={},
    ),
    _step("stage_ratio", {"ratio": "stage_ratio"}, (1, 2, 3, 4), applies=_has_a_stage),
    _step("stage_diameter", {"length": "stage_diameter_mm"}, (70, 100, 150), applies=_has_a_stage),
)
START_TIME = replace(
    _step("start_time", {"seconds": "start_time_s"}, (0.5, 1, 3, 10), optional=True),
    topic="start_time",
)
PEOPLE = Step(
    "people",
    "holds",
    ("lifts_people",),
    machines.read_people,
    [
        [
            Choice({"lifts_people": False}, Phrase("choice.no")),
            Choice({"lifts_people": True}, Phrase("choice.lifts_people")),
        ]
    ],
    applies=lambda values: KIND in values and (lifts(values) or values[KIND] == _SCREW),
)
NAMED_FIELDS = frozenset(
    PREFIX + name for name in ("friction", "efficiency", "rolling_arm_mm", "flange_factor")
)
