"""Named frictions and efficiencies. Of each kind the last is the cautious one."""

from collections.abc import Mapping

from core.machines.spec import MachineKind, MachineSpec, Stage

Named = Mapping[str, Mapping[str, float]]

SLIDES: Named = {
    "rollers": {"friction": 0.1},
    "plastic": {"friction": 0.3},
    "steel": {"friction": 0.5},
}
TABLE_BEARINGS: Named = {
    "slewing_ring": {"friction": 0.01},
    "support_rollers": {"friction": 0.05},
    "plain_bearing": {"friction": 0.2},
}
WHEELS: Named = {
    "steel_wheels": {"rolling_arm_mm": 0.5, "flange_factor": 0.003},
    "plastic_wheels": {"rolling_arm_mm": 3, "flange_factor": 0.003},
    "rubber_wheels": {"rolling_arm_mm": 7, "flange_factor": 0.003},
}
MECHANISMS: Named = {
    "no_losses": {"efficiency": 1},
    "ball_bearings": {"efficiency": 0.95},
    "plain_bearings": {"efficiency": 0.85},
}
SCREWS: Named = {"ball_screw": {"efficiency": 0.9}, "trapezoidal_screw": {"efficiency": 0.3}}
STAGE_EFFICIENCY = {Stage.CHAIN: 0.95, Stage.V_BELT: 0.93, Stage.TOOTHED_BELT: 0.97}
SHEAVE_EFFICIENCY = 0.96  # for each fall beyond the first
_ROLLING_BEARING_FRICTION = 0.005
_WHEEL_TO_AXLE = 4


def cautious(named: Named) -> Mapping[str, float]:
    return list(named.values())[-1]


def defaults(spec: MachineSpec) -> dict[str, float]:
    """For what the machine needs and the user did not say."""
    found = dict(cautious(SCREWS if spec.kind is MachineKind.SCREW else MECHANISMS))
    by_mass = spec.force_n is None
    diameter_mm = spec.diameter_mm or 0
    match spec.kind:
        case MachineKind.CONVEYOR if by_mass:
            found |= {"incline_deg": 0, **cautious(SLIDES)}
        case MachineKind.HOIST:
            found["falls"] = 1
        case MachineKind.TROLLEY:
            found |= {"incline_deg": 0, **cautious(WHEELS), "axle_mm": diameter_mm / _WHEEL_TO_AXLE}
            found["bearing_friction"] = _ROLLING_BEARING_FRICTION
        case MachineKind.TURNTABLE:
            found |= {"bearing_mm": diameter_mm, **cautious(TABLE_BEARINGS)}
        case MachineKind.SCREW:
            found["incline_deg"] = 90
            if by_mass and spec.incline_deg not in (None, 90):
                found |= cautious(SLIDES)
    if spec.mass_kg is not None:
        found["start_time_s"] = (
            2 if spec.kind in (MachineKind.TROLLEY, MachineKind.TURNTABLE) else 1
        )
    return {name: value for name, value in found.items() if getattr(spec, name) is None}
