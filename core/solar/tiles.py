"""Groups of buildings that are worked together, and the margin that their shadows need."""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .horizons import LOWEST_TANGENT


@dataclass(frozen=True)
class Tile:
    """Whole buildings. A box is (first row, first column, end row, end column) in the city's grid."""

    buildings: Ints
    footprints: np.ndarray
    boxes: Ints

    @property
    def box(self) -> Ints:
        return enclosing(self.boxes)


def enclosing(boxes: Ints) -> Ints:
    return np.concatenate([boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)])


def split_into_tiles(footprints: np.ndarray, boxes: Ints, side_cells: float) -> list[Tile]:
    """Equal tiles of at most this side, by the buildings' centres, the fullest first. None is empty."""
    centres = (boxes[:, :2] + boxes[:, 2:]) / 2
    extent = np.ptp(centres, axis=0) + 1
    place = ((centres - centres.min(axis=0)) / extent * np.ceil(extent / side_cells)).astype(int)
    tile_of = np.unique(place, axis=0, return_inverse=True)[1].ravel()
    groups = np.split(np.argsort(tile_of, kind="stable"), np.cumsum(np.bincount(tile_of))[:-1])
    return [Tile(group, footprints[group], boxes[group]) for group in sorted(groups, key=len, reverse=True)]


def shading_box(
    box: Ints, lowest_m: float, tops_m: Floats, first: Ints, factor: int, cell_m: float, reach_m: float
) -> Ints:
    """A box widened to hold all that rises above the sweep's lowest horizon, as seen from `lowest_m` within it.

    `tops_m` is the overview, whose cells are `factor` cells wide and begin at its row and column `first`.
    """
    rows, cols = ((first[axis] + np.arange(tops_m.shape[axis])) * factor for axis in (0, 1))
    down = np.maximum(np.maximum(box[0] - rows - factor, rows - box[2]) - 1, 0)
    across = np.maximum(np.maximum(box[1] - cols - factor, cols - box[3]) - 1, 0)
    distance_m = np.hypot(down[:, None], across) * cell_m
    shading = (tops_m - lowest_m > distance_m * LOWEST_TANGENT) & (distance_m <= reach_m)
    rows, cols = rows[shading.any(axis=1)], cols[shading.any(axis=0)]
    if not len(rows):
        return box
    return enclosing(np.array([box, [rows[0] - 2, cols[0] - 2, rows[-1] + factor + 2, cols[-1] + factor + 2]]))
