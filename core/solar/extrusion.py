"""A surface of flat-roofed blocks, for when there is no DSM."""

from dataclasses import dataclass

import numpy as np
import shapely
from affine import Affine

from ..arrays import Floats, Ints
from .cells import cell_bounds, cells_inside

CELL_M = 1.0


@dataclass(frozen=True)
class Extrusion:
    """Only the blocks have heights: the terrain casts its shade through the far horizon."""

    footprints: np.ndarray
    tops_m: Floats
    transform: Affine
    shape: tuple[int, int]
    boxes: Ints

    @classmethod
    def of(cls, footprints: np.ndarray, tops_m: Floats) -> "Extrusion":
        west, south, east, north = shapely.total_bounds(footprints)
        transform = Affine(CELL_M, 0, np.floor(west), 0, -CELL_M, np.ceil(north))
        _, _, rows, cols = cell_bounds(np.array([west, south, east, north]), transform)
        return cls(footprints, tops_m, transform, (rows, cols), cell_bounds(shapely.bounds(footprints), transform))

    def read(self, row: int, col: int, rows: int, cols: int) -> Floats:
        heights = np.full((rows, cols), np.nan, np.float32)
        boxes = np.clip(self.boxes - (row, col, row, col), 0, (rows, cols, rows, cols))
        for i in np.flatnonzero((boxes[:, 0] < boxes[:, 2]) & (boxes[:, 1] < boxes[:, 3])):
            top, left, bottom, right = boxes[i]
            window = heights[top:bottom, left:right]
            inside = cells_inside(self.footprints[i], self.transform, row + top, col + left, window.shape)
            window[inside] = self.tops_m[i]
        return heights
