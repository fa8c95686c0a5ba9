"""Rows of tilted modules on flat roofs."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .sky import bin_directions, normals_of


@dataclass(frozen=True)
class Racks:
    """`cover` is module area over roof area."""

    tilt_deg: float
    azimuth_deg: float
    cover: float

    @classmethod
    def facing_equator(cls, latitude: float, tilt_deg: float, cover: float) -> "Racks":
        return cls(tilt_deg, 180.0 if latitude >= 0 else 0.0, cover)

    def normal(self) -> Floats:
        return normals_of(self.tilt_deg, self.azimuth_deg)

    def passing(self) -> Floats:
        """[sector, ring]: the share of a module that the next row leaves lit from each direction.

        Long rows cannot catch more of a ray's light than the roof under them would, and shade takes just the excess.
        """
        directions = bin_directions()
        caught = self.cover * np.einsum("i,ijk->jk", self.normal()[:, 0], directions)
        return directions[2] / np.maximum(caught, directions[2])
