"""The highest point in each cell of a grid of any size, and the surface that those points give."""

from collections import OrderedDict
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np

from ...arrays import Bools, Floats, Ints
from .made_grids import BLOCK_CELLS, Block, Grid

# A point is one 32-bit number: its height in the upper bits, then its place in the cell. The greatest is the highest,
# in whatever order the points come, and 0 is none.
_ZERO_M, _STEP_M, _PLACE_BITS = -500.0, 0.0025, 5
_PLACES = 1 << _PLACE_BITS
_HELD_BLOCKS = 256
_RIM_CELLS = 5
# A cell is a stray if, within so many cells, no more than so many others come within so many metres of its height.
_STRAYS = ((2, 1, 2.0), (3, 5, 10.0))
_LEAST_PLANE_POINTS, _PLANE_NOISE_M, _STEEPEST_RISE = 6, 0.15, 3.0
# In cells no larger, the place of a point is within the noise that roof planes allow for.
_FINE_CELL_M = 0.5


class HighestPoints:
    """Blocks that have not been used of late wait in `folder`, so memory does not grow with the area."""

    def __init__(self, grid: Grid, folder: Path) -> None:
        self.grid, self.strays = grid, 0
        self._folder = folder
        self._pool = np.zeros((min(_HELD_BLOCKS, grid.blocks[0] * grid.blocks[1]), BLOCK_CELLS, BLOCK_CELLS), np.uint32)
        self._slots: OrderedDict[int, int] = OrderedDict()
        self._seen: set[int] = set()

    def add(self, rows: Floats, cols: Floats, heights_m: Floats) -> None:
        """Take in points at fractional rows and columns within the grid."""
        row, down = np.divmod((rows * _PLACES).astype(np.int32), _PLACES)
        col, right = np.divmod((cols * _PLACES).astype(np.int32), _PLACES)
        level = ((heights_m - _ZERO_M) / _STEP_M + 0.5).astype(np.uint32)
        points = level << 2 * _PLACE_BITS | (down << _PLACE_BITS | right).astype(np.uint32)
        blocks = row // BLOCK_CELLS * self.grid.blocks[1] + col // BLOCK_CELLS
        cells = row % BLOCK_CELLS * BLOCK_CELLS + col % BLOCK_CELLS
        counts = np.bincount(blocks)
        touched = np.flatnonzero(counts).tolist()
        for start in range(0, len(touched), len(self._pool)):
            batch = touched[start : start + len(self._pool)]
            slots = np.full(len(counts), -1)
            slots[batch] = [self._slot(block) for block in batch]
            slot = slots[blocks]
            held = slice(None) if len(batch) == len(touched) else slot >= 0
            np.maximum.at(self._pool.reshape(-1), slot[held] * BLOCK_CELLS**2 + cells[held], points[held])

    def __len__(self) -> int:
        """The number of blocks with points."""
        return len(self._seen)

    def surface(self) -> Iterator[tuple[Block, Floats]]:
        """Each block's heights at its cells' centres, without strays, which are counted."""
        inner = np.s_[_RIM_CELLS:-_RIM_CELLS, _RIM_CELLS:-_RIM_CELLS]
        for block in (divmod(number, self.grid.blocks[1]) for number in sorted(self._seen)):
            points = self._with_rim(block)
            heights = np.where(points > 0, (points >> 2 * _PLACE_BITS) * _STEP_M + _ZERO_M, np.nan).astype(np.float32)
            stray = strays(heights)
            self.strays += int(stray[inner].sum())
            heights[stray] = np.nan
            if (cell_m := self.grid.transform.a) > _FINE_CELL_M:
                places = points >> _PLACE_BITS, points
                down, right = (((place % _PLACES + 0.5) / _PLACES - 0.5).astype(np.float32) for place in places)
                heights = at_centres(heights, down, right, cell_m)
            yield block, heights[inner]

    def _slot(self, block: int) -> int:
        if block not in self._slots:
            slot = len(self._slots)
            if slot == len(self._pool):
                oldest, slot = self._slots.popitem(last=False)
                np.save(self._folder / f"{oldest}.npy", self._pool[slot])
            self._pool[slot] = np.load(self._folder / f"{block}.npy") if block in self._seen else 0
            self._slots[block] = slot
            self._seen.add(block)
        self._slots.move_to_end(block)
        return self._slots[block]

    def _with_rim(self, block: Block) -> Ints:
        """A block's points with a rim of its neighbours', less the rows and columns past the grid's end."""
        around = np.zeros((3, BLOCK_CELLS, 3, BLOCK_CELLS), np.uint32)
        across = self.grid.blocks[1]
        for down, right in product(range(3), repeat=2):
            row, col = block[0] + down - 1, block[1] + right - 1
            if 0 <= col < across and row * across + col in self._seen:
                around[down, :, right] = self._pool[self._slot(row * across + col)]
        rows, cols = np.minimum(BLOCK_CELLS, np.array(self.grid.shape) - np.array(block) * BLOCK_CELLS) + 2 * _RIM_CELLS
        first = BLOCK_CELLS - _RIM_CELLS
        return around.reshape(3 * BLOCK_CELLS, -1)[first : first + rows, first : first + cols]


def strays(heights: Floats) -> Bools:
    """Cells far above or below nearly all around them: birds, dust, and echoes from under the ground."""
    stray = np.zeros(heights.shape, bool)
    for reach, most, margin_m in _STRAYS:
        as_high, as_low = np.zeros((2, *heights.shape), np.uint8)
        known = sum(_shifted((~np.isnan(heights)).astype(np.uint8), reach, 0).values())
        floor, ceiling = heights - margin_m, heights + margin_m
        for other in _shifted(heights, reach, np.nan).values():
            as_high += other >= floor
            as_low += other <= ceiling
        # The counts include the cell itself. Where points are few, being alone says nothing.
        stray |= (np.minimum(as_high, as_low) <= most + 1) & (known > 2 * (most + 1))
    return stray & ~np.isnan(heights)


def at_centres(heights: Floats, down: Floats, right: Floats, cell_m: float) -> Floats:
    """Move each cell's point, which lies `down` and `right` of its centre in cells, to the centre.

    On a slope, the place of a point in its cell would otherwise pass for roughness. It moves along the best of the
    planes through the three-by-three cells that it is part of, and stays as it is where none fits, as in a tree.
    """
    misfit, per_row, per_col = _planes(heights, down, right)
    misfit[~(np.hypot(per_row, per_col) < _STEEPEST_RISE * cell_m)] = np.inf
    best, moved = np.full(heights.shape, _PLANE_NOISE_M**2, np.float32), np.zeros(heights.shape, np.float32)
    rises = _shifted(per_row, 1, 0), _shifted(per_col, 1, 0)
    for step, other in _shifted(misfit, 1, np.inf).items():
        better = other < best
        np.copyto(best, other, where=better)
        np.copyto(moved, rises[0][step] * down + rises[1][step] * right, where=better)
    return heights - moved


def _planes(heights: Floats, down: Floats, right: Floats) -> tuple[Floats, Floats, Floats]:
    """By least squares, for the three-by-three cells around each: variance about their plane, and its two rises."""
    count, r, c, h, rr, cc, hh, rc, rh, ch = np.zeros((10, *heights.shape), np.float32)
    downs, rights = _shifted(down, 1, 0), _shifted(right, 1, 0)
    around = _shifted(heights, 1, np.nan)
    # Heights count from one of their own, or single precision would drown the misfit.
    level = np.fmax.reduce(list(around.values()))
    for step, other in around.items():
        known = ~np.isnan(other)
        row, col, height = (downs[step] + step[0]) * known, (rights[step] + step[1]) * known, other - level
        height[~known] = 0
        count += known
        for total, term in ((r, row), (c, col), (h, height)):
            total += term
        for total, one, two in ((rr, row, row), (cc, col, col), (rc, row, col)):
            total += one * two
        for total, one in ((rh, row), (ch, col), (hh, height)):
            total += one * height
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        rr, cc, hh = rr - r * r / count, cc - c * c / count, hh - h * h / count
        rc, rh, ch = rc - r * c / count, rh - r * h / count, ch - c * h / count
        spread = rr * cc - rc * rc
        per_row, per_col = (rh * cc - ch * rc) / spread, (ch * rr - rh * rc) / spread
        misfit = (hh - per_row * rh - per_col * ch) / (count - 3)
    usable = (count >= _LEAST_PLANE_POINTS) & (spread > 0.5)
    return np.where(usable, misfit, np.inf), np.where(usable, per_row, 0), np.where(usable, per_col, 0)


def _shifted(cells: Floats, reach: int, beyond: float) -> dict[tuple[int, int], Floats]:
    """For each step of up to `reach` rows and columns, every cell's neighbour at that step."""
    padded, (rows, cols) = np.pad(cells, reach, constant_values=beyond), cells.shape
    steps = product(range(2 * reach + 1), repeat=2)
    return {(row - reach, col - reach): padded[row : row + rows, col : col + cols] for row, col in steps}
