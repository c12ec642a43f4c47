"""What the user says of a machine."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Annotated, Self

from pydantic import model_validator
from pydantic_core import PydanticCustomError

from core import fields as f
from core.fields import within

PREFIX = "machine_"  # of these fields' names where they stand beside a duty's own


class MachineKind(StrEnum):
    CONVEYOR = "conveyor"
    HOIST = "hoist"
    TROLLEY = "trolley"  # or a sliding gate
    TURNTABLE = "turntable"
    SCREW = "screw"


class Stage(StrEnum):
    """A transmission between the gearbox and the machine."""

    CHAIN = "chain"
    V_BELT = "v_belt"
    TOOTHED_BELT = "toothed_belt"


_ALWAYS = "kind efficiency start_time_s speed_rpm stage stage_ratio stage_diameter_mm"
FIELDS_OF: Mapping[MachineKind, list[str]] = {
    kind: f"{_ALWAYS} {names}".split()
    for kind, names in {
        MachineKind.CONVEYOR: "force_n mass_kg speed_m_s diameter_mm incline_deg friction",
        MachineKind.HOIST: "force_n mass_kg speed_m_s diameter_mm falls",
        MachineKind.TROLLEY: "mass_kg speed_m_s diameter_mm incline_deg axle_mm bearing_friction"
        " rolling_arm_mm flange_factor pinion_mm",
        MachineKind.TURNTABLE: "mass_kg diameter_mm bearing_mm friction",
        MachineKind.SCREW: "force_n mass_kg speed_m_s lead_mm incline_deg friction",
    }.items()
}


class MachineSpec(f.Request):
    kind: MachineKind
    force_n: f.RatedForceN = None  # in place of what the mass would give
    mass_kg: Annotated[float | None, within(0.01, 1_000_000)] = None
    speed_m_s: Annotated[float | None, within(0.000_01, 30)] = None
    speed_rpm: f.SpeedRpm = None  # of the drum, wheel, table or screw
    diameter_mm: f.LengthMm = None  # of the drum, wheel or table
    lead_mm: Annotated[float | None, within(0.1, 500)] = None
    incline_deg: Annotated[float | None, within(0, 90)] = None
    falls: Annotated[int | None, within(1, 12)] = None
    friction: Annotated[float | None, within(0.001, 2)] = None
    efficiency: f.Efficiency = None
    start_time_s: f.Seconds = None

    axle_mm: f.LengthMm = None
    bearing_friction: Annotated[float | None, within(0, 1)] = None
    rolling_arm_mm: Annotated[float | None, within(0, 100)] = None
    flange_factor: Annotated[float | None, within(0, 1)] = None
    pinion_mm: f.LengthMm = None  # where a rack drives it, and not its wheel
    bearing_mm: f.LengthMm = None  # the ring on which a table turns

    stage: Stage | None = None
    stage_ratio: Annotated[float | None, within(0.1, 200)] = None
    stage_diameter_mm: f.LengthMm = None  # of the sprocket or pulley on the gearbox

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        given = {name for name, value in self if value is not None}
        if foreign := sorted(given - set(FIELDS_OF[self.kind])):
            raise PydanticCustomError("not_of_this_machine", "not used", {"field": foreign[0]})
        size = "lead_mm" if self.kind is MachineKind.SCREW else "diameter_mm"
        needs = [("force_n", "mass_kg"), ("speed_m_s", "speed_rpm"), (size,)]
        if given & {"stage", "stage_ratio", "stage_diameter_mm"}:
            needs += [("stage",), ("stage_ratio",), ("stage_diameter_mm",)]
        for names in needs:
            if given.isdisjoint(names):
                field = " / ".join(name for name in names if name in FIELDS_OF[self.kind])
                raise PydanticCustomError(
                    "incomplete_machine", "{field} is missing", {"field": field}
                )
        if {"speed_m_s", "speed_rpm"} <= given:
            raise PydanticCustomError("two_machine_speeds", "give speed_m_s or speed_rpm")
        return self


def spec_fields(values: Mapping[str, object]) -> dict[str, object]:
    """The machine's own fields among a duty's."""
    return {
        name: values[PREFIX + name] for name in MachineSpec.model_fields if PREFIX + name in values
    }
