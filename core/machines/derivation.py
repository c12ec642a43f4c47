"""The working that leads from a machine to a duty."""

from dataclasses import dataclass
from math import cos, pi, prod, radians, sin

from core.machines.choices import SHEAVE_EFFICIENCY, STAGE_EFFICIENCY, defaults
from core.machines.spec import MachineKind, MachineSpec
from core.records import Equation

G = 9.81


@dataclass(frozen=True, slots=True)
class Derivation:
    spec: MachineSpec  # with its defaults
    assumed: tuple[str, ...]
    speed_rpm: float
    torque_nm: float
    starting_torque_nm: float | None  # `None`, as is the inertia, where no mass is known
    inertia_kgm2: float | None
    holds_load: bool | None  # `None` where the machine does not tell
    working: tuple[Equation, ...]


def derive(given: MachineSpec) -> Derivation:
    """
    >>> lift = MachineSpec(kind="hoist", mass_kg=500, speed_m_s=0.2, diameter_mm=200, efficiency=1)
    >>> round(derive(lift).speed_rpm, 1), round(derive(lift).torque_nm, 1)
    (19.1, 490.5)
    """
    assumed = defaults(given)
    spec = given.model_copy(update=assumed)
    stage = spec.stage_ratio or 1
    lines: list[Equation] = []

    # Every machine comes down to a force at a radius, which is the load's travel per radian.
    radius = _radius(spec)
    lines += [force := _force(spec), radius]
    r_m = radius.result / 1000
    at_stage = " · {is}" if spec.stage else ""
    values = {"r": r_m, "is": stage, "F": force.result}

    if spec.speed_m_s is not None:
        speed_rpm = 30 * spec.speed_m_s / (pi * r_m) * stage
        formula, values["v"] = "30 · {v} / (π · {r})" + at_stage, spec.speed_m_s
    else:
        speed_rpm = (spec.speed_rpm or 0) * stage
        formula, values["n"] = "{n}" + at_stage if spec.stage else "", spec.speed_rpm or 0
    lines.append(Equation("machine_speed", "n2", speed_rpm, "rpm", formula, values))

    losses = _losses(spec)
    efficiency = prod(losses.values())
    if len(losses) > 1:
        formula = " · ".join(f"{{{name}}}" for name in losses)
        lines.append(Equation("machine_efficiency", "η", efficiency, "", formula, losses))
    values = values | {"η": efficiency}
    torque_nm = force.result * r_m / (efficiency * stage)
    formula = "{F} · {r} / " + (f"({{η}}{at_stage})" if spec.stage else "{η}")
    lines.append(Equation("machine_torque", "M", torque_nm, "nm", formula, values))

    inertia_kgm2 = starting_nm = None
    if spec.mass_kg is not None and spec.start_time_s is not None:
        inertia_kgm2 = spec.mass_kg * (r_m / stage) ** 2
        starting_nm = torque_nm + inertia_kgm2 * pi * speed_rpm / (
            30 * spec.start_time_s * efficiency
        )
        values = values | {"m": spec.mass_kg, "J": inertia_kgm2, "M": torque_nm}
        values |= {"n2": speed_rpm, "t": spec.start_time_s}
        formula = "{m} · ({r} / {is})²" if spec.stage else "{m} · {r}²"
        lines.append(Equation("machine_inertia", "J", inertia_kgm2, "kgm2", formula, values))
        formula = "{M} + {J} · π · {n2} / (30 · {t} · {η})"
        lines.append(Equation("machine_start", "Ms", starting_nm, "nm", formula, values))

    holds = None if spec.incline_deg is None else spec.incline_deg > 0
    if spec.kind in (MachineKind.HOIST, MachineKind.TURNTABLE):
        holds = spec.kind is MachineKind.HOIST
    return Derivation(
        spec, tuple(assumed), speed_rpm, torque_nm, starting_nm, inertia_kgm2, holds, tuple(lines)
    )


def _radius(spec: MachineSpec) -> Equation:
    """A table's mass is taken to sit at its rim, which is the cautious place."""
    if spec.lead_mm is not None:
        result, formula, values = spec.lead_mm / (2 * pi), "{P} / 2π", {"P": spec.lead_mm}
    else:
        diameter_mm, falls = spec.pinion_mm or spec.diameter_mm or 0, spec.falls or 1
        result, values = diameter_mm / 2 / falls, {"D": diameter_mm, "z": falls}
        formula = "{D} / (2 · {z})" if falls > 1 else "{D} / 2"
    return Equation("machine_radius", "r", result, "mm", formula, values)


def _force(spec: MachineSpec) -> Equation:
    if spec.force_n is not None:
        return Equation("machine_force", "F", spec.force_n, "newtons")
    angle, diameter_mm = spec.incline_deg or 0, spec.diameter_mm or 1
    values = {"m": spec.mass_kg or 0, "g": G, "α": angle}
    if spec.kind is MachineKind.HOIST or angle == 90:
        share, formula = 1.0, ""
    elif spec.kind is MachineKind.TURNTABLE:
        values |= {"μ": spec.friction or 0, "d": spec.bearing_mm or 0, "D": diameter_mm}
        share, formula = values["μ"] * values["d"] / diameter_mm, "{μ} · {d} / {D}"
    elif spec.kind is MachineKind.TROLLEY:
        values |= {"μ": spec.bearing_friction or 0, "d": spec.axle_mm or 0, "D": diameter_mm}
        values |= {"f": spec.rolling_arm_mm or 0, "c": spec.flange_factor or 0}
        share = (values["μ"] * values["d"] + 2 * values["f"]) / diameter_mm + values["c"]
        formula = "(({μ} · {d} + 2 · {f}) / {D} + {c})"
    else:
        share, formula = spec.friction or 0, "{μ}"
        values["μ"] = share
    if 0 < angle < 90:
        share = share * cos(radians(angle)) + sin(radians(angle))
        formula = f"({formula} · cos {{α}}° + sin {{α}}°)"
    formula = " · ".join(filter(None, ["{m} · {g}", formula]))
    return Equation("machine_force", "F", values["m"] * G * share, "newtons", formula, values)


def _losses(spec: MachineSpec) -> dict[str, float]:
    losses = {"ηm": spec.efficiency or 1}
    if (spec.falls or 1) > 1:
        losses["ηz"] = SHEAVE_EFFICIENCY ** ((spec.falls or 1) - 1)
    if spec.stage:
        losses["ηs"] = STAGE_EFFICIENCY[spec.stage]
    return losses
