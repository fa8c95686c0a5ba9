"""Heights on the study's grid, whatever the grid of the files."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from affine import Affine
from pyproj import CRS

from ...arrays import Floats
from ..projection import Bounds, transformer
from .interpolation import fill_gaps, sample
from .mosaic import ALIGNED_WITHIN_CELLS, Mosaic

# Cells are projected exactly at knots this far apart, and linearly between them.
_KNOT_CELLS = 32
# Resampling goes block by block, which bounds its memory.
_BLOCK_CELLS = 512
_WIDEST_MAP_M = 2e6


@dataclass(frozen=True)
class Elevation:
    """A north-up grid of square cells in `crs`. It holds no cells and no open file: threads and workers share it."""

    mosaics: tuple[Mosaic, ...]
    crs: CRS
    transform: Affine
    shape: tuple[int, int]
    max_gap_m: float

    @property
    def cell_m(self) -> float:
        return float(self.transform.a)

    @property
    def bounds(self) -> Bounds:
        (west, north), (east, south) = self.transform @ (0, 0), self.transform @ self.shape[::-1]
        return west, south, east, north

    @property
    def bounds_of_source(self) -> Bounds:
        """Of the files, which may reach far beyond the grid. Endless where they go beyond what the CRS can map."""
        corners = [np.reshape(self.bounds, (2, 2))]
        for mosaic in self.mosaics:
            starts = np.array(mosaic.places)
            first, end = starts.min(axis=0), (starts + [tile.shape for tile in mosaic.tiles]).max(axis=0)
            x, y = mosaic.transform @ tuple(np.meshgrid(*np.linspace(first, end, 3).T[::-1]))
            if mosaic.crs != self.crs:
                x, y = transformer(mosaic.crs, self.crs).transform(x, y)
            corners.append(np.column_stack([x.ravel(), y.ravel()]))
        points = np.concatenate(corners)
        (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
        if not np.maximum(east - west, north - south) < _WIDEST_MAP_M:
            return -np.inf, -np.inf, np.inf, np.inf
        return west, south, east, north

    @property
    def is_resampled(self) -> bool:
        return None in self._shifts

    @property
    def identity(self) -> list[object]:
        """Changes when the heights may have."""
        tiles = [tile for mosaic in self.mosaics for tile in mosaic.tiles]
        stamps = [(tile.path, tile.modified_ns, tile.transform, tile.unit_m, tile.voids) for tile in tiles]
        return [stamps, [mosaic.crs.to_wkt() for mosaic in self.mosaics], self.crs.to_wkt(), self.max_gap_m]

    def on_grid(self, transform: Affine, shape: tuple[int, int]) -> "Elevation":
        """The same heights on another grid in the same CRS."""
        return replace(self, transform=transform, shape=(int(shape[0]), int(shape[1])))

    def unfilled(self) -> "Elevation":
        """The same grid with every gap left open: what was measured."""
        return replace(self, max_gap_m=0.0)

    def read(self, row: int, col: int, rows: int, cols: int) -> Floats:
        """Heights in metres as float32, NaN where there are none. The window may reach beyond the grid."""
        row, col, rows, cols = int(row), int(col), int(rows), int(cols)
        heights = None
        for mosaic, shift in zip(self.mosaics, self._shifts, strict=True):
            if shift is None:
                part = self._resample(mosaic, row, col, rows, cols)
            else:
                part = self._filled(mosaic, row + shift[0], col + shift[1], rows, cols, self.cell_m)
            heights = part if heights is None else np.where(np.isnan(heights), part, heights)
        return np.full((rows, cols), np.nan, np.float32) if heights is None else np.ascontiguousarray(heights)

    @cached_property
    def _shifts(self) -> list[tuple[int, int] | None]:
        """For each mosaic whose cells are this grid's own, the rows and columns between their origins."""
        rows, cols = (np.array([0, 0.5, 1]) * max(count, _KNOT_CELLS) for count in self.shape)
        shifts: list[tuple[int, int] | None] = []
        for mosaic in self.mosaics:
            shift = np.nan_to_num(self._project(mosaic, rows, cols) - np.meshgrid(rows, cols, indexing="ij"), nan=0.5)
            whole = np.round(shift[:, :1, :1])
            aligned = np.abs(shift - whole).max() < ALIGNED_WITHIN_CELLS
            shifts.append((int(whole[0, 0, 0]), int(whole[1, 0, 0])) if aligned else None)
        return shifts

    def _project(self, mosaic: Mosaic, rows: Floats, cols: Floats) -> Floats:
        """The mosaic's row and column at each crossing of this grid's `rows` and `cols`; NaN beyond its CRS."""
        x, y = self.transform @ tuple(np.meshgrid(cols, rows))
        if mosaic.crs != self.crs:
            x, y = np.nan_to_num(transformer(self.crs, mosaic.crs).transform(x, y), posinf=np.nan)
        return np.array((~mosaic.transform @ (x, y))[::-1])

    def _filled(self, mosaic: Mosaic, row: int, col: int, rows: int, cols: int, cell_m: float, step: int = 1) -> Floats:
        rim = max(1, round(self.max_gap_m / cell_m)) if self.max_gap_m else 0
        heights = mosaic.read(row - rim, col - rim, rows + 2 * rim, cols + 2 * rim, step)
        return fill_gaps(heights, rim, cell_m)[rim : rim + rows, rim : rim + cols]

    def _resample(self, mosaic: Mosaic, row: int, col: int, rows: int, cols: int) -> Floats:
        heights = np.full((rows, cols), np.nan, np.float32)
        middle = np.array([0.0, 1.0])
        places = self._project(mosaic, middle + self.shape[0] / 2, middle + self.shape[1] / 2)
        down, right = places[:, 1, 0] - places[:, 0, 0], places[:, 0, 1] - places[:, 0, 0]
        source_cells = np.sqrt(abs(down[0] * right[1] - down[1] * right[0]))
        if not source_cells > 0:
            return heights
        # A much finer source is thinned as it is read, or a coarse view of it would fill the memory.
        step = max(1, int(source_cells / 2))
        source_m = step * self.cell_m / source_cells
        for top in range(0, rows, _BLOCK_CELLS):
            for left in range(0, cols, _BLOCK_CELLS):
                block = heights[top : top + _BLOCK_CELLS, left : left + _BLOCK_CELLS]
                centres = self._centres(mosaic, row + top, col + left, *block.shape)
                if centres is None:
                    continue
                at = centres / step - 0.5
                first = np.floor(at.min(axis=(1, 2))).astype(int) - 2
                count = np.ceil(at.max(axis=(1, 2))).astype(int) + 3 - first
                source = self._filled(mosaic, first[0], first[1], count[0], count[1], source_m, step)
                if not np.isnan(source).all():
                    block[:] = sample(source, at[0] - first[0], at[1] - first[1], source_m)
        return heights

    def _centres(self, mosaic: Mosaic, row: int, col: int, rows: int, cols: int) -> Floats | None:
        """Where a block's cell centres fall in the mosaic, or None. Knots are fixed to the grid, so windows agree."""
        knot_rows, above, down = _knots(row, rows)
        knot_cols, before, right = _knots(col, cols)
        knots = self._project(mosaic, knot_rows, knot_cols)
        if not (np.isfinite(knots).all() and mosaic.meets(knots.min(axis=(1, 2)), knots.max(axis=(1, 2)))):
            return None
        lines = knots[:, above] + np.diff(knots, axis=1)[:, above] * down[:, None]
        return lines[:, :, before] + np.diff(lines, axis=2)[:, :, before] * right


def _knots(start: int, count: int) -> tuple[Floats, np.ndarray, Floats]:
    """Along one axis: the knots around some cells, the knot before each cell, and its share of the way to the next."""
    index, share = np.divmod((start + np.arange(count) + 0.5) / _KNOT_CELLS, 1)
    return np.arange(index[0], index[-1] + 2) * _KNOT_CELLS, (index - index[0]).astype(np.intp), share
