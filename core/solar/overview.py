"""A coarse view of the surface around the buildings: how high things stand, and where the ground is.

It tells each tile how wide a margin its shadows need, and gives the horizons that the sweep leaves out.
"""

from dataclasses import dataclass

import numpy as np
from affine import Affine

from ..arrays import Floats, Ints
from .relief import Surface

_CELL_M = 4.0
_BLOCK = 128

Block = tuple[int, int]


@dataclass(frozen=True)
class OverviewGrid:
    """Each cell covers `factor` × `factor` cells of the surface. Cells are read, and kept, in blocks."""

    surface: Surface
    canopy: Surface | None

    @property
    def factor(self) -> int:
        return max(1, round(_CELL_M / self.surface.transform.a))

    @property
    def transform(self) -> Affine:
        return self.surface.transform @ Affine.scale(self.factor)

    def box_around(self, box: Ints, reach_m: float) -> Ints:
        """The overview's cells within a distance of a box of the surface's cells."""
        reach = int(np.ceil(reach_m / self.transform.a)) + 1
        return box // self.factor + (-reach, -reach, reach, reach)


def blocks_in(box: Ints) -> list[Block]:
    top, left, bottom, right = (box // _BLOCK).tolist()
    return [(row, col) for row in range(top, bottom + 1) for col in range(left, right + 1)]


def read_block(grid: OverviewGrid, block: Block) -> Floats | None:
    """The highest and lowest height of each cell, and with a canopy its tallest tree. None if the block is empty."""
    side = _BLOCK * grid.factor
    window = (block[0] * side, block[1] * side, side, side)
    heights = grid.surface.read(*window)
    if not grid.canopy and np.isnan(heights).all():
        return None
    layers = [(heights, np.fmax), (heights, np.fmin)] + ([(grid.canopy.read(*window), np.fmax)] if grid.canopy else [])
    pooled = np.stack([_pooled(layer, pick, grid.factor) for layer, pick in layers])
    return None if np.isnan(pooled).all() else pooled


def assemble(blocks: dict[Block, Floats], box: Ints) -> Floats:
    """[highest, lowest, tallest tree; row; column] within a box of the overview."""
    top, left, bottom, right = box // _BLOCK
    whole = np.full((3, (bottom - top + 1) * _BLOCK, (right - left + 1) * _BLOCK), np.nan, np.float32)
    for block in filter(blocks.__contains__, blocks_in(box)):
        row, col = (block[0] - top) * _BLOCK, (block[1] - left) * _BLOCK
        whole[: len(blocks[block]), row : row + _BLOCK, col : col + _BLOCK] = blocks[block]
    top, left, bottom, right = box - np.array([top, left, top, left]) * _BLOCK
    return whole[:, top:bottom, left:right]


def _pooled(heights: Floats, pick: np.ufunc, factor: int) -> Floats:
    rows = pick.reduce(heights.reshape(_BLOCK, factor, -1), axis=1)
    return pick.reduce(np.ascontiguousarray(rows.reshape(_BLOCK, _BLOCK, factor).T), axis=0).T
