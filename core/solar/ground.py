"""The level of the ground under a building, from the surface around it."""

import numpy as np
from affine import Affine
from scipy import ndimage

from ..arrays import Bools, Floats
from .relief import Relief

WIDEST_OBJECT_M = 80.0
SURROUNDINGS_M = 6.0
"""How far around a footprint's box open ground is sought."""

_OPEN_SHARE = 0.05
_TERRAIN_AGREES_M = 5.0


def bare_ground(lowest: Relief) -> Relief:
    """The surface without anything narrower than `WIDEST_OBJECT_M`: a morphological opening, which keeps slopes."""
    size = 2 * round(WIDEST_OBJECT_M / lowest.transform.a / 2) + 1
    gaps = np.isnan(lowest.heights_m)
    eroded = ndimage.minimum_filter(np.where(gaps, np.inf, lowest.heights_m), size)
    opened = ndimage.maximum_filter(np.where(gaps, -np.inf, eroded), size)
    return Relief(np.where(np.isfinite(opened), opened, np.nan), lowest.transform)


def ground_under(heights_m: Floats, inside: Bools, transform: Affine, bare: Relief, terrain_m: Floats | None) -> Floats:
    """The ground's height in each cell of a building's window.

    That is the terrain where it agrees with the surface. Otherwise it is a plane with the bare ground's slope, through
    the lowest of the cells around the footprint.
    """
    rows, cols = inside.shape
    corners = bare.cell_position(*(transform @ (np.array([0, cols]), np.array([0, rows]))))
    # Corners often fall midway between two cells, and must go the same way in every tile.
    (top, bottom), (left, right) = np.floor(np.array(corners) + 0.501).astype(int)
    patch = bare.heights_m[top : bottom + 1, left : right + 1]
    per_cell = transform.a / bare.transform.a
    down = _mean(patch[-1] - patch[0]) / max(len(patch) - 1, 1) * per_cell
    across = _mean(patch[:, -1] - patch[:, 0]) / max(patch.shape[1] - 1, 1) * per_cell
    slope = down * (np.arange(rows)[:, None] - rows / 2) + across * (np.arange(cols) - cols / 2)
    level = _lowest((heights_m - slope)[~inside])
    if terrain_m is not None and not np.isnan(terrain_m[inside]).any():
        # A terrain well under the lowest cells is right all the same for a building that others enclose.
        offset = _lowest((heights_m - terrain_m)[~inside])
        enclosed = abs(_mean(terrain_m) - _mean(patch)) < _TERRAIN_AGREES_M
        if -1 < offset < 1 or (offset > 0 and enclosed):
            return terrain_m
    estimate = slope + level
    if (
        not _mean((heights_m - estimate)[inside]) > 0
        and _mean(patch) < np.nan_to_num(level, nan=np.inf) - _TERRAIN_AGREES_M
    ):
        # Nothing around is lower than the roof, yet all of it stands high: the building is walled in.
        return slope + _mean(patch)
    return estimate


def _lowest(values: Floats) -> float:
    known = values[~np.isnan(values)]
    rank = int(len(known) * _OPEN_SHARE)
    return float(np.partition(known, rank)[rank]) if len(known) else np.nan


def _mean(values: Floats) -> float:
    known = values[~np.isnan(values)]
    return float(known.sum()) / len(known) if len(known) else 0.0
