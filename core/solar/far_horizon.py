"""Horizons too low or too far for the sweep: one for each roof plane, by marching rays over a coarse grid."""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .relief import Relief
from .sky import AZIMUTHS_DEG, SECTORS, level_of

# The Earth's radius, stretched for the usual refraction, which bends light a seventh as much as the ground curves.
_EARTH_RADIUS_M = 6.371e6 * 7 / 6
_STRIDE = 0.04


def march_horizons(
    relief: Relief,
    x: Floats,
    y: Floats,
    height_m: Floats,
    between_m: tuple[float, float],
    north_deg: float,
    highest_tangent: float = np.inf,
) -> Ints:
    """Horizon levels, [sector, point], of what lies between two distances, up to the highest tangent of interest."""
    cell_m = relief.transform.a
    distances = [between_m[0]]
    while distances[-1] < between_m[1]:
        distances.append(distances[-1] + max(cell_m, _STRIDE * distances[-1]))
    bearings = np.radians(AZIMUTHS_DEG - north_deg)
    tangents = np.zeros((len(x), SECTORS))
    summit_m = float(np.fmax.reduce(relief.heights_m, axis=None))
    _march(
        np.ascontiguousarray(relief.heights_m, np.float32),
        *relief.cell_position(x, y),
        height_m.astype(float),
        -np.cos(bearings) / cell_m,
        np.sin(bearings) / cell_m,
        np.array(distances[:-1], float),
        summit_m,
        highest_tangent,
        tangents,
    )
    return np.ascontiguousarray(level_of(tangents).T)


@kernel
def _march(
    grid: Floats,
    rows: Floats,
    cols: Floats,
    heights: Floats,
    rows_per_m: Floats,
    cols_per_m: Floats,
    distances: Floats,
    summit_m: float,
    highest: float,
    tangents: Floats,
) -> None:
    for point in range(len(rows)):
        for sector in range(len(rows_per_m)):
            steepest = 0.0
            for distance in distances:
                if steepest >= highest or summit_m - heights[point] <= steepest * distance:
                    break
                row, col = rows[point] + distance * rows_per_m[sector], cols[point] + distance * cols_per_m[sector]
                if not (0 <= row < grid.shape[0] - 1 and 0 <= col < grid.shape[1] - 1):
                    break
                r, c = int(row), int(col)
                upper = grid[r, c] + (col - c) * (grid[r, c + 1] - grid[r, c])
                lower = grid[r + 1, c] + (col - c) * (grid[r + 1, c + 1] - grid[r + 1, c])
                rise = upper + (row - r) * (lower - upper) - heights[point] - distance**2 * (0.5 / _EARTH_RADIUS_M)
                if rise > steepest * distance:
                    steepest = rise / distance
            tangents[point, sector] = min(steepest, highest)
