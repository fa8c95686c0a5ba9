"""The horizon of roof cells in every sector, by sweeping parallel lines across the surface.

Each line keeps the upper convex hull of the heights that it has passed. The horizon of the next observer on that line
is its tangent to the hull, found in amortised constant time (Dozier, Bruno and Downey 1981).

Only horizons above `LOWEST_DEG` are sought. That bounds how far a shadow reaches, so that a tile with a margin gives
the same answer as the whole city, and it lets the sweep pass over most of the ground without touching a hull.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import inner_kernel, kernel
from .near_horizon import NEAR_CELLS, raise_to_neighbours, ray_samples
from .sky import AZIMUTHS_DEG, SECTORS, TOP_LEVEL

LOWEST_DEG = 4.0
LOWEST_TANGENT = float(np.tan(np.radians(LOWEST_DEG)))

_NO_OBSTACLE_M = -1e6
_EMPTY_HULL = np.array([(-1, -1e12), (-1e18, 1e6)], np.float32)
"""Positions and heights. The last is the open horizon, endlessly far; the first lets `_tangent` look past it."""
_OPEN = len(_EMPTY_HULL) - 1
_SPARE_LINES = 6
_ONE = np.uint64(1)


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
    solid = np.full(np.add(surface_m.shape, 2 * NEAR_CELLS), _NO_OBSTACLE_M, np.float32)
    np.fmax(surface_m, _NO_OBSTACLE_M, out=solid[NEAR_CELLS:-NEAR_CELLS, NEAR_CELLS:-NEAR_CELLS])
    at = observers.rows + NEAR_CELLS, observers.cols + NEAR_CELLS
    own = np.array([observers.height_m, observers.rise_per_row_m, observers.rise_per_col_m], np.float32)
    # [point, line, (position, height)]. Hulls seldom grow deep, so little of this is ever touched.
    hulls = np.empty((2 * max(solid.shape) + len(_EMPTY_HULL), sum(solid.shape) + _SPARE_LINES, 2), np.float32)
    hulls[: len(_EMPTY_HULL)] = _EMPTY_HULL[:, None]
    # Lines advance one row at a time, so the grid is turned for each quarter of the compass to look towards row 0.
    for turned in (False, True):
        along, across = (east, south) if turned else (south, east)
        rows, cols = at[::-1] if turned else at
        grid, corner = np.ascontiguousarray(solid.T) if turned else solid, origin[turned] - NEAR_CELLS
        for sign in (1, -1):
            first = corner if sign == 1 else -(corner + len(grid) - 1)
            swept_rows = rows if sign == 1 else len(grid) - 1 - rows
            order = np.argsort(swept_rows * grid.shape[1] + cols, kind="stable")
            starts = np.searchsorted(swept_rows[order], np.arange(swept_rows.max() + 2))
            cells = _InRows(starts, cols[order].astype(np.int32), own[0, order], own[1 if turned else 2, order])
            found, place = np.zeros(len(order), np.uint8), np.empty_like(order)
            place[order] = np.arange(len(order))
            for sector in np.flatnonzero((steep != turned) & (along * sign < 0)):
                drift = -across[sector] / abs(along[sector])
                _sweep(grid, sign, first, drift, cell_m * np.hypot(1, drift), cells, hulls, found)
                found.take(place, out=levels[sector], mode="clip")
    width, rays = surface_m.shape[1] + 2 * NEAR_CELLS, ray_samples(south, east, cell_m)
    raise_to_neighbours(solid.ravel(), width, at[0] * width + at[1], own[0], own[1], own[2], *rays, levels)
    return levels


class _InRows(NamedTuple):
    """Observers in reading order. `starts[r]` is the first of row r."""

    starts: Ints
    cols: Ints
    heights: Floats
    rises: Floats


def _sweep(
    grid: Floats, sign: int, first: int, drift: float, step_m: float, cells: _InRows, hulls: Floats, levels: Ints
) -> None:
    """One sector. Lines move `drift` columns a row.

    Heights are sheared by the lowest tangent, so that an obstacle matters exactly if it is higher than an observer
    further down its line. `floor` holds the lowest such observer of each line. A line is sampled wherever it crosses a
    row or a column of cell centres, and an observer looks along the nearest line, from its own roof's height there.
    """
    rows, width = len(cells.starts) - 1, grid.shape[1]
    anchor = int(np.floor(max(first * drift, (first + rows) * drift))) + 2
    lines = width + int(abs(drift) * rows) + _SPARE_LINES
    course = first, drift, step_m, anchor
    floor, spans = np.full(lines, np.inf, np.float32), np.empty((rows, 2), np.int64)
    eyes, floor_after = np.empty((2, len(levels)), np.float32)
    _lay_floors(course, *cells, eyes, floor, floor_after, spans)

    tops = np.full(lines, _OPEN, np.uint32)
    _advance(grid, sign, course, cells.starts, cells.cols, eyes, floor, floor_after, spans, hulls, tops, levels)


@kernel
def _lay_floors(
    course: tuple[int, float, float, int],
    starts: Ints,
    cols: Ints,
    heights: Floats,
    rises: Floats,
    eyes: Floats,
    floor: Floats,
    floor_after: Floats,
    spans: Ints,
) -> None:
    """From the last row back: each observer's eye, the floor once it is passed, and the lines that lead to one."""
    first, drift, step_m, anchor = course
    shear, low, high = LOWEST_TANGENT * step_m, len(floor), -1
    for row in range(len(spans) - 1, NEAR_CELLS - 1, -1):
        shift = (first + row) * drift
        nearest = int(np.floor(shift + 0.5))
        start, stop, offset = starts[row], starts[row + 1], anchor - nearest
        for i in range(np.uint64(start), np.uint64(stop)):
            line = np.uint64(cols[i] + offset)
            eyes[i] = heights[i] + rises[i] * (shift - nearest) + shear * (first + row)
            floor_after[i] = floor[line]
            floor[line] = min(floor[line], eyes[i])
        if start < stop:
            low, high = min(low, cols[start] + offset), max(high, cols[stop - 1] + offset)
        spans[row - NEAR_CELLS, 0], spans[row - NEAR_CELLS, 1] = low, high + 1


@kernel
def _advance(
    grid: Floats,
    sign: int,
    course: tuple[int, float, float, int],
    starts: Ints,
    cols: Ints,
    eyes: Floats,
    floor: Floats,
    floor_after: Floats,
    spans: Ints,
    hulls: Floats,
    tops: Ints,
    levels: Ints,
) -> None:
    """Row by row, add what the lines cross to their hulls, and let the observers `NEAR_CELLS` ahead look back."""
    first, drift, step_m, anchor = course
    shear = LOWEST_TANGENT * step_m
    for row in range(len(spans) - NEAR_CELLS):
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
            start, stop = max(0, spans[row, 0] - offset), min(len(other), spans[row, 1] - offset)
            if start < stop:
                lift, line = shear * (first + position), start + offset
                _pass(hulls, tops, floor[line:], one[start:stop], other[start:stop], weight, lift, position, line)

        ahead = row + NEAR_CELLS
        offset = anchor - int(np.floor((first + ahead) * drift + 0.5))
        at, step, lowest = np.float32(ahead), np.float32(step_m), np.float32(shear)
        for i in range(np.uint64(starts[ahead]), np.uint64(starts[ahead + 1])):
            own = np.uint64(cols[i] + offset)
            floor[own] = floor_after[i]
            point = _tangent(hulls, own, np.uint64(tops[own]), at, eyes[i])
            run = at - hulls[point, own, 0]
            rise = hulls[point, own, 1] - eyes[i] + lowest * run
            levels[i] = np.uint8(np.float32(TOP_LEVEL) * rise / (rise + step * run) + np.float32(0.5)) * (point > _OPEN)


@inner_kernel
def _pass(
    hulls: Floats,
    tops: Ints,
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
        height = near * one[j] + far * other[j] + raised
        if height > floor[j]:
            line = np.uint64(first_line + j)
            top = _tangent(hulls, line, np.uint64(tops[line]), at, height) + _ONE
            hulls[top, line, 0], hulls[top, line, 1], tops[line] = at, height, top


@inner_kernel
def _tangent(hulls: Floats, line: np.uint64, top: np.uint64, at: np.float32, height: np.float32) -> np.uint64:
    """The point of a hull that stands highest as seen from a later position and height.

    Going back along a hull, points rise until that one. A NaN ends the search too, which must not leave the hull.
    """
    while True:
        rise, run = hulls[top, line, 1] - height, at - hulls[top, line, 0]
        if not rise * (at - hulls[top - _ONE, line, 0]) <= (hulls[top - _ONE, line, 1] - height) * run:
            return top
        top -= _ONE
