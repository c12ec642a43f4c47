"""One gearmotor under one duty: all that a check may look at."""

from dataclasses import dataclass

from core.catalog import Catalog, Gearbox, LockingBand, Motor
from core.duty import Duty
from core.rating import Rating


@dataclass(frozen=True, slots=True)
class Case:
    catalog: Catalog
    duty: Duty
    required_fs: float
    gearbox: Gearbox
    motor: Motor
    rating: Rating
    has_smallest_motor: bool

    @property
    def load_fs(self) -> float | None:
        """The factor on the machine's own torque, where that is known."""
        if self.duty.torque_nm is None:
            return None
        return self.rating.fs * self.rating.torque_nm / self.duty.torque_nm

    @property
    def lead_angle_deg(self) -> float | None:
        """The flattest worm's: either stage of a double worm can hold the other."""
        return min((mesh.lead_angle_deg for mesh in self.gearbox.meshes), default=None)

    @property
    def locking_band(self) -> LockingBand | None:
        if (angle := self.lead_angle_deg) is None:
            return None
        return next(band for band in self.catalog.locking_bands if angle <= band.up_to_deg)

    @property
    def self_locking(self) -> bool:
        band = self.locking_band
        return band is not None and band.locks
