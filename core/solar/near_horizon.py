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
_CENTRE = _SIDE * _SIDE // 2
_CELLS_AT_ONCE = 128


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


def raise_to_neighbours(
    surface: Floats, rows: Ints, cols: Ints, own: Floats, offsets: Ints, weights: Floats, levels: Ints
) -> None:
    """`surface` has a rim of `NEAR_CELLS`. `own` is [height, rise per row, rise per column; cell].

    A cell with nothing above its own plane nearby keeps its levels.
    """
    room = np.empty((_SIDE * _SIDE + 2, _CELLS_AT_ONCE), np.float32)
    width = surface.shape[1]
    _raise(surface.ravel(), width, rows * width + cols, own, offsets, weights, room[2:], room[0], room[1], levels)


@kernel
def _raise(
    surface: Floats,
    width: int,
    cells: Ints,
    own: Floats,
    offsets: Ints,
    weights: Floats,
    above: Floats,
    cramped: Floats,
    tangents: Floats,
    levels: Ints,
) -> None:
    """The inner loops run over a batch of cells, on vector instructions."""
    zero, one = np.float32(0), np.float32(1)
    for start in range(0, len(cells), _CELLS_AT_ONCE):
        count = min(_CELLS_AT_ONCE, len(cells) - start)
        for i in range(count):
            height, per_row, per_col, hemmed = own[0, start + i], own[1, start + i], own[2, start + i], False
            for row in range(-NEAR_CELLS, NEAR_CELLS + 1):
                for col in range(-NEAR_CELLS, NEAR_CELLS + 1):
                    rise = surface[np.uint64(cells[start + i] + row * width + col)] - height
                    above[np.uint64(_CENTRE + row * _SIDE + col), i] = rise
                    hemmed |= rise > np.float32(row) * per_row + np.float32(col) * per_col
            cramped[i], tangents[i] = hemmed, zero
        for sector in range(len(levels)):
            for k in range(offsets.shape[1]):
                upper, lower, weight = offsets[sector, k], offsets[sector, k] + _SIDE, weights[sector, k]
                a, b, c, d = above[upper], above[upper + 1], above[lower], above[lower + 1]
                of_a, of_b, of_c, of_d = weight[0], weight[1], weight[2], weight[3]
                for i in range(count):
                    tangents[i] = max(tangents[i], (a[i] * of_a + b[i] * of_b) + (c[i] * of_c + d[i] * of_d))
            horizon = levels[sector, start:]
            for i in range(count):
                tangent, tangents[i] = tangents[i] * cramped[i], zero
                level = np.int32(np.float32(TOP_LEVEL) * tangent / (one + tangent) + np.float32(0.5))
                horizon[i] = max(horizon[i], np.uint8(level))
