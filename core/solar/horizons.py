"""The horizon of roof cells in every sector, by sweeping parallel lines across the surface.

Each line keeps the upper convex hull of the heights that it has passed. The horizon of the next observer on that line
is its tangent to the hull, found in amortised constant time (Dozier, Bruno and Downey 1981).

Only horizons above `LOWEST_DEG` are sought. That bounds how far a shadow reaches, so that a tile with a margin gives
the same answer as the whole city, and it lets the sweep pass over most of the ground without touching a hull.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .near_horizon import NEAR_CELLS, raise_to_neighbours, ray_samples
from .sky import AZIMUTHS_DEG, SECTORS, TOP_LEVEL

LOWEST_DEG = 4.0
LOWEST_TANGENT = float(np.tan(np.radians(LOWEST_DEG)))

_NO_OBSTACLE_M = -1e6


@dataclass(frozen=True)
class Observers:
    """Cells of a surface, each with the height from which it looks out, and the rise per cell of its own roof."""

    rows: Ints
    cols: Ints
    height_m: Floats
    rise_per_row_m: Floats
    rise_per_col_m: Floats


def sweep_horizons(
    surface_m: Floats, cell_m: float, observers: Observers, north_deg: float = 0.0, origin: tuple[int, int] = (0, 0)
) -> Ints:
    """Horizon levels, [sector, observer]; one below `LOWEST_DEG` may be given as 0. NaN casts no shadow.

    `origin` is the surface's first row and column in the city's grid. Lines are anchored there, not in the tile.
    """
    levels = np.zeros((SECTORS, len(observers.rows)), np.uint8)
    if not levels.size:
        return levels
    bearings = np.radians(AZIMUTHS_DEG - north_deg)
    south, east = -np.cos(bearings), np.sin(bearings)
    steep = np.abs(south) >= np.abs(east)
    solid = np.where(np.isnan(surface_m), np.float32(_NO_OBSTACLE_M), surface_m).astype(np.float32, copy=False)
    # Lines advance one row at a time, so the grid is turned for each quarter of the compass to look towards row 0.
    for turned in (False, True):
        along, across = (east, south) if turned else (south, east)
        rows, cols = (observers.cols, observers.rows) if turned else (observers.rows, observers.cols)
        rise = observers.rise_per_row_m if turned else observers.rise_per_col_m
        grid = np.ascontiguousarray(solid.T) if turned else solid
        for sign in (1, -1):
            first = origin[turned] if sign == 1 else -(origin[turned] + len(grid) - 1)
            swept_rows = rows if sign == 1 else len(grid) - 1 - rows
            order = np.lexsort((cols, swept_rows))
            starts = np.searchsorted(swept_rows[order], np.arange(swept_rows.max() + 2))
            sorted_cells = (
                cols[order].astype(np.int32),
                observers.height_m[order].astype(np.float32),
                rise[order].astype(np.float32),
            )
            found, place = np.zeros(len(order), np.uint8), np.empty_like(order)
            place[order] = np.arange(len(order))
            for sector in np.flatnonzero((steep != turned) & (along * sign < 0)):
                drift = -across[sector] / abs(along[sector])
                _sweep(grid, sign, first, drift, cell_m * np.hypot(1, drift), starts, *sorted_cells, found)
                found.take(place, out=levels[sector], mode="clip")
    rimmed = np.pad(solid, NEAR_CELLS, constant_values=_NO_OBSTACLE_M)
    width = rimmed.shape[1]
    cells = (observers.rows + NEAR_CELLS) * width + observers.cols + NEAR_CELLS
    own = np.array([observers.height_m, observers.rise_per_row_m, observers.rise_per_col_m], np.float32)
    offsets, weights = ray_samples(south, east, cell_m)
    raise_to_neighbours(rimmed.ravel(), width, cells, own[0], own[1], own[2], offsets, weights, levels)
    return levels


@kernel
def _sweep(
    grid: Floats,
    sign: int,
    first: int,
    drift: float,
    step_m: float,
    starts: Ints,
    cols: Ints,
    heights: Floats,
    rises: Floats,
    levels: Ints,
) -> None:
    """One sector. Lines move `drift` columns a row; `starts[r]` is the first observer of row r.

    Heights are sheared by the lowest tangent, so that an obstacle matters exactly if it is higher than an observer
    further down its line. `floor` holds the lowest such observer of each line. A line is sampled wherever it crosses a
    row or a column of cell centres, and an observer looks along the nearest line, from its own roof's height there.
    """
    rows, width = len(starts) - 1, grid.shape[1]
    shear = LOWEST_TANGENT * step_m
    anchor = int(np.floor(max(first * drift, (first + rows) * drift))) + 2
    lines = width + int(abs(drift) * rows) + 6
    floor = np.full(lines, np.inf, np.float32)
    floor_after = np.empty(len(cols), np.float32)
    eyes = np.empty(len(cols), np.float32)
    lowest_line, highest_line = np.empty(rows, np.int64), np.empty(rows, np.int64)
    low, high = lines, -1
    for row in range(rows - 1, NEAR_CELLS - 1, -1):
        shift = (first + row) * drift
        nearest = int(np.floor(shift + 0.5))
        for i in range(starts[row], starts[row + 1]):
            line = cols[i] + anchor - nearest
            eyes[i] = heights[i] + rises[i] * (shift - nearest) + shear * (first + row)
            floor_after[i] = floor[line]
            floor[line] = min(floor[line], eyes[i])
            low, high = min(low, line), max(high, line)
        lowest_line[row - NEAR_CELLS], highest_line[row - NEAR_CELLS] = low, high

    hulls = np.empty((2 * rows + 2, lines, 2), np.float32)
    depths = np.zeros(lines, np.int32)
    for row in range(rows - NEAR_CELLS):
        here = grid[row if sign == 1 else len(grid) - 1 - row]
        before = grid[max(row - 1, 0) if sign == 1 else len(grid) - 1 - max(row - 1, 0)]
        shift = (first + row) * drift
        left, left_before = int(np.floor(shift)), int(np.floor(shift - drift))
        column = max(left, left_before)
        crossing = 1 - (shift - column) / drift if row > 0 and left != left_before else -1.0
        for turn in range(2):
            if turn == 1:
                one, other, weight, position, offset = here, here[1:], shift - left, float(row), anchor - left
            elif 0.01 < crossing < 0.99:
                one, other, weight, position, offset = before, here, crossing, row - 1 + crossing, anchor - column
            else:
                continue
            start, stop = max(0, lowest_line[row] - offset), min(len(other), highest_line[row] + 1 - offset)
            if start < stop:
                lift = shear * (first + position)
                _pass(hulls, depths, floor, one[start:stop], other[start:stop], weight, lift, position, start + offset)
        ahead = row + NEAR_CELLS
        offset = anchor - int(np.floor((first + ahead) * drift + 0.5))
        start, stop = starts[ahead], starts[ahead + 1]
        _look(hulls, depths, floor, floor_after, eyes, cols, start, stop, offset, ahead, step_m, levels)


@kernel
def _pass(
    hulls: Floats,
    depths: Ints,
    floor: Floats,
    one: Floats,
    other: Floats,
    weight: float,
    lift: float,
    position: float,
    first_line: int,
) -> None:
    """Add a height between `one` and `other` to the hull of each line on which it can shade someone."""
    near, far, raised, at = np.float32(1 - weight), np.float32(weight), np.float32(lift), np.float32(position)
    for j in range(len(one)):
        line = np.uint64(first_line + j)
        height = near * one[j] + far * other[j] + raised
        if height <= floor[line]:
            continue
        depth = np.uint64(depths[line])
        while depth > 0:
            top = depth - np.uint64(1)
            drop = hulls[top, line, 1] - height
            if drop > 0:
                if top == 0:
                    break
                under = top - np.uint64(1)
                if drop * (at - hulls[under, line, 0]) > (hulls[under, line, 1] - height) * (at - hulls[top, line, 0]):
                    break
            depth = top
        hulls[depth, line, 0], hulls[depth, line, 1] = at, height
        depths[line] = depth + np.uint64(1)


@kernel
def _look(
    hulls: Floats,
    depths: Ints,
    floor: Floats,
    floor_after: Floats,
    eyes: Floats,
    cols: Ints,
    start: int,
    stop: int,
    offset: int,
    row: int,
    step_m: float,
    levels: Ints,
) -> None:
    """The tangent from each observer of a row to the hull of its line."""
    at, step, lowest = np.float32(row), np.float32(step_m), np.float32(LOWEST_TANGENT * step_m)
    for i in range(np.uint64(start), np.uint64(stop)):
        line = np.uint64(cols[i] + offset)
        floor[line] = floor_after[i]
        depth = np.uint64(depths[line])
        if depth == 0 or hulls[0, line, 1] <= eyes[i]:
            levels[i] = 0
            continue
        depth -= np.uint64(1)
        rise, run = hulls[depth, line, 1] - eyes[i], at - hulls[depth, line, 0]
        while depth > 0:
            depth -= np.uint64(1)
            next_rise, next_run = hulls[depth, line, 1] - eyes[i], at - hulls[depth, line, 0]
            if next_rise * run < rise * next_run:
                break
            rise, run = next_rise, next_run
        rise += lowest * run
        levels[i] = np.uint8(np.float32(TOP_LEVEL) * rise / (rise + step * run) + np.float32(0.5))
