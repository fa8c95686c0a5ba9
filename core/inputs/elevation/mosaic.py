"""Tiles whose cells line up, read as one raster, so that no seam shows when they are resampled."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from affine import Affine
from pyproj import CRS

from ...arrays import Floats
from .tiles import Tile

ALIGNED_WITHIN_CELLS = 0.01


@dataclass(frozen=True)
class Mosaic:
    """`places` holds the row and column of each tile's top left cell."""

    crs: CRS
    transform: Affine
    tiles: tuple[Tile, ...]
    places: tuple[tuple[int, int], ...]

    def meets(self, first: Floats, last: Floats) -> bool:
        """Whether any tile has cells between two corners, each a row and a column."""
        starts = np.array(self.places)
        return bool(((starts <= last) & (starts + [tile.shape for tile in self.tiles] >= first)).all(axis=1).any())

    def read(self, row: int, col: int, rows: int, cols: int, step: int = 1) -> Floats:
        """A window of the mosaic thinned to one cell in `step`, in whose cells the window is counted."""
        heights = np.full((rows, cols), np.nan, np.float32)
        for tile, (top, left) in zip(self.tiles, self.places, strict=True):
            into_rows, from_rows = _overlap(row, rows, top, tile.shape[0], step)
            into_cols, from_cols = _overlap(col, cols, left, tile.shape[1], step)
            part = heights[into_rows, into_cols]
            if part.size == 0:
                continue
            if _is_upside_down(tile):
                from_rows = slice(tile.shape[0] - from_rows.stop, tile.shape[0] - from_rows.start)
                part = part[::-1]
            np.copyto(part, tile.read(from_rows, from_cols, (len(part), len(part[0]))), where=np.isnan(part))
        return heights


def mosaics_of(tiles: Sequence[Tile]) -> tuple[Mosaic, ...]:
    """Group tiles by the grid that they lie on. Where two overlap, the first with a height gives it."""
    groups: list[list[tuple[Tile, tuple[int, int]]]] = []
    for tile in tiles:
        for group in groups:
            if (place := _place(tile, group[0][0])) is not None:
                group.append((tile, place))
                break
        else:
            groups.append([(tile, (0, 0))])
    mosaics = []
    for group in groups:
        members, places = zip(*group, strict=True)
        mosaics.append(Mosaic(members[0].crs, _north_up(members[0]), members, places))
    return tuple(mosaics)


def _is_upside_down(tile: Tile) -> bool:
    return bool(tile.transform.e > 0)


def _north_up(tile: Tile) -> Affine:
    return tile.transform @ Affine(1, 0, 0, 0, -1, tile.shape[0]) if _is_upside_down(tile) else tile.transform


def _place(tile: Tile, first: Tile) -> tuple[int, int] | None:
    if tile.crs is not first.crs and tile.crs != first.crs:
        return None
    rows, cols = tile.shape
    corners = np.array([[0, cols, 0], [0, 0, rows]])
    shift = np.array((~_north_up(first) @ _north_up(tile)) @ tuple(corners)) - corners
    whole = np.round(shift[:, :1])
    return (int(whole[1, 0]), int(whole[0, 0])) if np.abs(shift - whole).max() < ALIGNED_WITHIN_CELLS else None


def _overlap(start: int, count: int, tile_start: int, tile_count: int, step: int) -> tuple[slice, slice]:
    """Along one axis: the cells of a window whose centres are in a tile, and the tile's cells beneath them."""
    first = max(start, -((step // 2 - tile_start) // step))
    stop = max(first, min(start + count, -((step // 2 - tile_start - tile_count) // step)))
    beneath = slice(max(first * step - tile_start, 0), min(stop * step - tile_start, tile_count))
    return slice(first - start, stop - start), beneath
