"""What the driven machine asks of its drive."""

from enum import StrEnum
from typing import Annotated, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError


class LoadClass(StrEnum):
    """Uniform load, moderate shocks or heavy shocks (PT §1.1), mildest first."""

    A = "A"
    B = "B"
    C = "C"


class Family(StrEnum):
    WORM = "worm"
    HELICAL_WORM = "helical_worm"
    DOUBLE_WORM = "double_worm"
    HELICAL = "helical"


class FsMethod(StrEnum):
    """How the service factor table is read between its printed points."""

    INTERPOLATED = "interpolated"
    STEPWISE = "stepwise"


POLES = (2, 4, 6, 8)
STANDARD_POLES = 4
_SYNCHRONOUS_RPM_BY_POLE = 6000  # n = 2·f·60/p at 50 Hz (PT §1.1)


def poles_for(motor_rpm: float) -> int | None:
    """The poles of a 50 Hz induction motor that runs at about this speed, if there is one.

    >>> poles_for(1420), poles_for(930), poles_for(2000)
    (4, 6, None)
    """
    for poles in POLES:
        if 0.85 <= motor_rpm * poles / _SYNCHRONOUS_RPM_BY_POLE <= 1.05:
            return poles
    return None


def _number(*, least: float, most: float) -> object:
    # Strict, so that `true` is not taken for 1.
    return Field(ge=least, le=most, strict=True, allow_inf_nan=False)


class Duty(BaseModel):
    """One request. The limits only keep out slips of the hand; they are far wider than the range
    of any catalogue, so that a large but real duty gets an explanation and not a refusal."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    power_kw: Annotated[float | None, _number(least=0.001, most=500)] = None
    torque_nm: Annotated[float | None, _number(least=0.01, most=500_000)] = None
    speed_rpm: Annotated[float | None, _number(least=0.01, most=3600)] = None
    ratio: Annotated[float | None, _number(least=1, most=100_000)] = None

    load_class: LoadClass | None = None
    hours_per_day: Annotated[float | None, _number(least=0.01, most=24)] = None
    starts_per_hour: Annotated[float | None, _number(least=0, most=3600)] = None
    service_factor: Annotated[float | None, _number(least=0.1, most=10)] = None
    fs_method: FsMethod | None = None

    holds_load: bool | None = None
    lifts_people: bool | None = None

    family: Family | None = None
    series: Annotated[str | None, Field(min_length=1, max_length=40)] = None
    poles: Annotated[int | None, Field(strict=True)] = None
    speed_tolerance: Annotated[float | None, _number(least=0, most=0.9)] = None

    @model_validator(mode="after")
    def _is_complete_and_possible(self) -> Self:
        if self.power_kw is None and self.torque_nm is None:
            raise PydanticCustomError("no_power_or_torque", "give power_kw or torque_nm")
        if self.speed_rpm is None and self.ratio is None:
            raise PydanticCustomError("no_speed_or_ratio", "give speed_rpm or ratio")
        if self.poles is not None and self.poles not in POLES:
            raise PydanticCustomError("unknown_poles", "poles must be 2, 4, 6 or 8")
        if self.speed_rpm is not None and self.ratio is not None:
            motor_rpm = self.speed_rpm * self.ratio
            implied = poles_for(motor_rpm)
            if implied is None or self.poles not in (None, implied):
                raise PydanticCustomError(
                    "speed_contradicts_ratio",
                    "speed_rpm and ratio imply a motor speed of {motor_rpm} rpm",
                    {"motor_rpm": motor_rpm},
                )
        return self


def limits(model: type[BaseModel], field: str) -> tuple[float, float]:
    """The least and greatest value that a numeric field accepts.

    >>> limits(Duty, "hours_per_day")
    (0.01, 24)
    """
    bounds = model.model_fields[field].metadata
    least = next(bound.ge for bound in bounds if hasattr(bound, "ge"))
    most = next(bound.le for bound in bounds if hasattr(bound, "le"))
    return least, most
