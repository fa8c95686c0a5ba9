"""Heights where none was measured: in gaps, and between cell centres.

Both keep a plane exact and a wall sharp. Plain averaging would turn each wall into a ramp that eats into the roof.
"""

import numpy as np

from ...arrays import Floats, Ints

# Rise over run beyond which two cells are taken to lie on either side of a wall: about 63°.
_WALL_SLOPE = 2.0
_LINES = ((0, 1), (1, 0), (1, 1), (1, -1))


def fill_gaps(heights: Floats, widest: int, cell_m: float) -> Floats:
    """Fill gaps up to `widest` cells across, each cell along the most level line that spans its gap.

    A cell needs two such lines, which spares the corners of large gaps. Only cells within `widest` affect it.
    """
    missing = np.isnan(heights)
    if widest == 0 or not missing.any():
        return heights
    from scipy.ndimage import maximum_filter  # Slow to load, and `check` seldom gets here.

    rows, cols = np.nonzero(missing & maximum_filter(~missing, size=2 * ((widest + 1) // 2) + 1))
    if not len(rows):
        return heights
    padded = np.pad(heights, widest, constant_values=np.nan)
    best, gentlest = np.full(len(rows), np.nan), np.full(len(rows), np.inf)
    lines = np.zeros(len(rows), int)
    for down, right in _LINES:
        ahead, to_ahead = _first_height(padded, rows + widest, cols + widest, down, right, widest)
        behind, to_behind = _first_height(padded, rows + widest, cols + widest, -down, -right, widest)
        span = to_ahead + to_behind
        spans = span <= widest + 1
        slope = np.abs(ahead - behind) / (span * cell_m * np.hypot(down, right))
        between = (ahead * to_behind + behind * to_ahead) / span
        estimate = np.where(slope <= _WALL_SLOPE, between, np.where(to_ahead < to_behind, ahead, behind))
        better = spans & (slope < gentlest)
        best[better], gentlest[better] = estimate[better], slope[better]
        lines += spans
    filled = heights.copy()
    filled[rows, cols] = np.where(lines >= 2, best, np.nan)
    return filled


def sample(heights: Floats, rows: Floats, cols: Floats, cell_m: float) -> Floats:
    """Heights at fractional rows and columns, which are whole at cell centres and two cells clear of the rim.

    Bilinear, but beside a wall or a gap the nearest cell's height is carried on along that cell's own slope.
    """
    top, left = np.floor(rows).astype(np.intp), np.floor(cols).astype(np.intp)
    down, right = (rows - top).astype(np.float32), (cols - left).astype(np.float32)
    a, b, c, d = heights[top, left], heights[top, left + 1], heights[top + 1, left], heights[top + 1, left + 1]
    result = a + (b - a) * right + (c - a) * down + (a - b - c + d) * right * down
    wall_m = _WALL_SLOPE * cell_m
    broken = ~(np.maximum(np.maximum(abs(b - a), abs(d - c)), np.maximum(abs(c - a), abs(d - b))) <= wall_m)
    rows, cols = rows[broken], cols[broken]
    row, col = np.floor(rows + 0.5).astype(np.intp), np.floor(cols + 0.5).astype(np.intp)
    nearest = heights[row, col]
    per_row = _gentler(heights[row + 1, col] - nearest, nearest - heights[row - 1, col], wall_m)
    per_col = _gentler(heights[row, col + 1] - nearest, nearest - heights[row, col - 1], wall_m)
    result[broken] = nearest + per_row * (rows - row) + per_col * (cols - col)
    return result


def _first_height(heights: Floats, rows: Ints, cols: Ints, down: int, right: int, reach: int) -> tuple[Floats, Ints]:
    """The first height met in one direction from each cell, and how many steps away; beyond `reach` if none."""
    found, steps = np.full(len(rows), np.nan), np.full(len(rows), reach + 1)
    for step in range(reach, 0, -1):
        there = heights[rows + step * down, cols + step * right]
        known = ~np.isnan(there)
        found[known], steps[known] = there[known], step
    return found, steps


def _gentler(ahead: Floats, behind: Floats, wall_m: float) -> Floats:
    rise = np.where((abs(ahead) < abs(behind)) | np.isnan(behind), ahead, behind)
    return np.where(abs(rise) <= wall_m, rise, 0.0)
