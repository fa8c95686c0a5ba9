"""The horizon that a cell's closest neighbours make, along rays from its very centre.

The sweep's lines pass up to half a cell beside an observer, which is too coarse next to a wall or a chimney.
"""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .sky import TOP_LEVEL

NEAR_CELLS = 3
"""The sweep begins this many rows or columns away."""


def ray_samples(south: Floats, east: Floats, width: int, cell_m: float) -> tuple[Ints, Floats]:
    """Where each ray crosses a row or a column of cell centres, on a grid of this width.

    Both are [2, sector, sample]: the offsets of the two cells between which it passes; the second's weight, and
    1 ÷ distance. Unused samples have 0 there.
    """
    lines = np.arange(1, NEAR_CELLS)
    south, east = south[:, None], east[:, None]
    distance = np.hstack([lines / np.maximum(np.abs(towards), 1e-9) for towards in (south, east)])
    near = distance * np.maximum(np.abs(south), np.abs(east)) < NEAR_CELLS
    rows, cols = (np.round(towards * distance * near, 6) for towards in (south, east))
    offsets = np.array([np.floor(rows) * width + np.floor(cols), np.ceil(rows) * width + np.ceil(cols)], np.int64)
    return offsets, np.array([rows % 1 + cols % 1, near / (distance * cell_m)], np.float32)


@kernel
def raise_to_neighbours(
    surface: Floats,
    width: int,
    cells: Ints,
    heights: Floats,
    per_row: Floats,
    per_col: Floats,
    offsets: Ints,
    weights: Floats,
    levels: Ints,
) -> None:
    """`surface` is flattened, with a rim of `NEAR_CELLS`. A cell with nothing above its own plane nearby is skipped."""
    for i in range(len(cells)):
        cell, eye, cramped = cells[i], heights[i], False
        for row in range(-NEAR_CELLS, NEAR_CELLS + 1):
            for col in range(-NEAR_CELLS, NEAR_CELLS + 1):
                cramped |= surface[np.uint64(cell + row * width + col)] > eye + row * per_row[i] + col * per_col[i]
        if not cramped:
            continue
        for sector in range(len(levels)):
            tangent = np.float32(0)
            for k in range(2 * NEAR_CELLS - 2):
                one = surface[np.uint64(cell + offsets[0, sector, k])]
                other = surface[np.uint64(cell + offsets[1, sector, k])]
                height = one * (np.float32(1) - weights[0, sector, k]) + other * weights[0, sector, k]
                tangent = max(tangent, (height - eye) * weights[1, sector, k])
            level = np.uint8(np.float32(TOP_LEVEL) * tangent / (np.float32(1) + tangent) + np.float32(0.5))
            levels[sector, i] = max(levels[sector, i], level)
