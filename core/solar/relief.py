"""Heights that are read by window, and coarse ones that are held in memory."""

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from affine import Affine
from scipy import ndimage

from ..arrays import Floats, Ints
from ..town.surroundings import HeightGrid

_MOST_CELLS_A_SIDE = 2500


class Surface(Protocol):
    """Heights on a north-up grid. A window may reach beyond it, and is NaN where there are none."""

    @property
    def transform(self) -> Affine: ...

    @property
    def shape(self) -> tuple[int, int]: ...

    def read(self, row: int, col: int, rows: int, cols: int) -> Floats: ...


def read_box(surface: Surface, box: Ints) -> Floats:
    return surface.read(box[0], box[1], box[2] - box[0], box[3] - box[1])


@dataclass(frozen=True)
class Relief:
    heights_m: Floats
    transform: Affine

    @classmethod
    def of(cls, terrain: HeightGrid, bounds: Floats, reach_m: float, finest_m: float) -> "Relief":
        """The terrain within `bounds` and, as far as it goes, within `reach_m` of them."""
        low, high, held = np.array(bounds[:2]), np.array(bounds[2:]), terrain.bounds_of_source
        low = np.minimum(low, np.maximum(low - reach_m, held[:2]))
        high = np.maximum(high, np.minimum(high + reach_m, held[2:]))
        cell_m = max(finest_m, terrain.cell_m, np.ceil(float((high - low).max()) / _MOST_CELLS_A_SIDE))
        # On round coordinates, so that a building's horizon does not depend on which others are in the study.
        low, high = np.floor(low / cell_m) * cell_m, np.ceil(high / cell_m) * cell_m
        cols, rows = np.ceil((high - low) / cell_m).astype(int) + 2
        transform = Affine(cell_m, 0, low[0] - cell_m, 0, -cell_m, high[1] + cell_m)
        return cls(terrain.on_grid(transform, (rows, cols)).read(0, 0, rows, cols), transform)

    def cell_position(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Row and column, which are whole numbers at cell centres."""
        return (y - self.transform.f) / self.transform.e - 0.5, (x - self.transform.c) / self.transform.a - 0.5

    def heights_at(self, x: Floats, y: Floats) -> Floats:
        return ndimage.map_coordinates(self.heights_m, np.array(self.cell_position(x, y)), order=1, mode="nearest")

    def on_window(self, transform: Affine, shape: tuple[int, ...]) -> Floats:
        """The heights at the cell centres of another grid."""
        rows, cols = self.cell_position(*(transform @ (np.arange(shape[1])[:, None] + 0.5, np.arange(shape[0]) + 0.5)))
        return ndimage.map_coordinates(self.heights_m, np.array([rows.T, cols.T]), order=1, mode="nearest")

    def filled(self) -> "Relief":
        """Each gap takes the nearest height; with no height at all, the ground is at zero."""
        gaps = np.isnan(self.heights_m)
        if gaps.all() or not gaps.any():
            return Relief(np.nan_to_num(self.heights_m), self.transform)
        nearest = ndimage.distance_transform_edt(gaps, return_distances=False, return_indices=True)
        return Relief(self.heights_m[tuple(nearest)], self.transform)
