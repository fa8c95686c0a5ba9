"""The horizon that a cell's closest neighbours make, along rays from its very centre.

The sweep's lines pass up to half a cell beside an observer, which is too coarse next to a wall or a chimney.
"""

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .sky import TOP_LEVEL

NEAR_CELLS = 3
"""The sweep begins this many rows or columns away."""

_SIDE = 2 * NEAR_CELLS + 1
_CENTRE, _ONE = _SIDE * _SIDE // 2, np.uint64(1)


def ray_samples(south: Floats, east: Floats, cell_m: float) -> tuple[Ints, Floats]:
    """Samples one cell away, and wherever a ray crosses a row or a column of cell centres.

    Gives the place in the neighbourhood of the first of the four cells around each, [sector, sample], and their
    weights ÷ distance, [sector, sample, 4]. Unused samples weigh nothing.
    """
    lines = np.arange(1, NEAR_CELLS)
    south, east = south[:, None], east[:, None]
    crossings = [lines / np.maximum(np.abs(towards), 1e-9) for towards in (south, east)]
    distance = np.hstack([np.ones_like(south), *crossings])
    near = distance * np.maximum(np.abs(south), np.abs(east)) < NEAR_CELLS - 1e-3
    (rows, down), (cols, right) = (np.divmod(np.round(towards * distance * near, 6), 1) for towards in (south, east))
    weights = np.stack([(1 - down) * (1 - right), (1 - down) * right, down * (1 - right), down * right], axis=-1)
    return (_CENTRE + rows * _SIDE + cols).astype(np.int64), (weights * (near / distance / cell_m)[..., None]).astype(
        np.float32
    )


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
    above = np.empty(_SIDE * _SIDE, np.float32)
    for i in range(len(cells)):
        cramped = False
        for row in range(-NEAR_CELLS, NEAR_CELLS + 1):
            for col in range(-NEAR_CELLS, NEAR_CELLS + 1):
                rise = surface[np.uint64(cells[i] + row * width + col)] - heights[i]
                above[np.uint64(_CENTRE + row * _SIDE + col)] = rise
                cramped |= rise > np.float32(row) * per_row[i] + np.float32(col) * per_col[i]
        if not cramped:
            continue
        for sector in range(len(levels)):
            tangent = np.float32(0)
            for k in range(2 * NEAR_CELLS - 1):
                upper, lower = np.uint64(offsets[sector, k]), np.uint64(offsets[sector, k] + _SIDE)
                steepness = above[upper] * weights[sector, k, 0] + above[upper + _ONE] * weights[sector, k, 1]
                steepness += above[lower] * weights[sector, k, 2] + above[lower + _ONE] * weights[sector, k, 3]
                tangent = max(tangent, steepness)
            level = np.uint8(np.float32(TOP_LEVEL) * tangent / (np.float32(1) + tangent) + np.float32(0.5))
            levels[sector, i] = max(levels[sector, i], level)
