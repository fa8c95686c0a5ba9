"""The district as an airborne laser scanner would see it."""

from collections.abc import Iterable

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from rasterio.transform import Affine

from ..arrays import Floats
from .landscape import ground_m
from .shapes import Box, Solid, Tree
from .streets import GRID, StreetPlan

CELL_M = 0.5
ROOF_NOISE_M = 0.02
FOLIAGE_NOISE_M = 0.6
ROWS_AT_ONCE = 200


class Surface:
    """A north-up height raster that starts as bare ground, and keeps the highest thing added."""

    def __init__(self, plan: StreetPlan, rng: Generator) -> None:
        self._plan, self._rng = plan, rng
        west, _, _, north = plan.extent.bounds
        self.transform = Affine(CELL_M, 0, west, 0, -CELL_M, north)
        self._eastings = west + CELL_M * (np.arange(round(plan.width_m / CELL_M)) + 0.5)
        self._northings = north - CELL_M * (np.arange(round(plan.height_m / CELL_M)) + 0.5)
        shape = (self._northings.size, self._eastings.size)
        self.heights_m: NDArray[np.float32] = np.empty(shape, np.float32)
        for row in range(0, shape[0], ROWS_AT_ONCE):
            rows = slice(row, row + ROWS_AT_ONCE)
            u, v = GRID.from_map(self._eastings, self._northings[rows, None])
            self.heights_m[rows] = ground_m(plan, u, v)

    def add_solids(self, solids: Iterable[Solid], footing: Box) -> None:
        """Solids that stand on one level: that of the ground in the middle of `footing`."""
        level_m = self._level_m(*footing.centre)
        for solid in solids:
            cells, u, v = self._cells(solid.box)
            top_m = level_m + solid.top_m(u, v) + self._rng.normal(0, ROOF_NOISE_M, u.shape)
            np.maximum(cells, top_m, out=cells, where=solid.box.inside_m(u, v) >= 0)

    def add_tree(self, tree: Tree) -> None:
        cells, u, v = self._cells(Box.around(tree.u, tree.v, 2 * tree.radius_m, 2 * tree.radius_m))
        if not cells.size:
            return
        dome = 1 - ((u - tree.u) ** 2 + (v - tree.v) ** 2) / tree.radius_m**2
        crown_m = tree.height_m * (0.55 + 0.45 * np.sqrt(np.maximum(dome, 0)))
        top_m = self._level_m(tree.u, tree.v) + self._rng.normal(crown_m, FOLIAGE_NOISE_M)
        np.maximum(cells, top_m, out=cells, where=dome > 0)

    def _level_m(self, u: float, v: float) -> float:
        return float(ground_m(self._plan, np.asarray(u), np.asarray(v)))

    def _cells(self, box: Box) -> tuple[NDArray[np.float32], Floats, Floats]:
        """A view of the cells round a box, and their street coordinates."""
        eastings, northings = GRID.to_map(
            np.array([box.west, box.west, box.east, box.east]),
            np.array([box.south, box.north, box.south, box.north]),
        )
        columns = _span(eastings - self.transform.c)
        rows = _span(self.transform.f - northings)
        u, v = GRID.from_map(self._eastings[columns], self._northings[rows, None])
        return self.heights_m[rows, columns], u, v


def _span(offsets_m: Floats) -> slice:
    return slice(max(0, int(offsets_m.min() / CELL_M)), max(0, int(offsets_m.max() / CELL_M) + 1))
