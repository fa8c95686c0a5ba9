"""What a DSM tells of buildings when its cells are too large to show the shapes of their roofs."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from affine import Affine
from scipy import ndimage

from ..arrays import Bools, Floats
from ..town.surroundings import HeightGrid
from .faces import Faces, FaceSurface
from .ground import WIDEST_OBJECT_M, bare_ground, ground_under
from .relief import Relief, Surface, read_box
from .roof import LOWEST_ROOF_M, absence, windows_of
from .tiles import Tile

FINE_CELL_M, COARSE_CELL_M = 1.05, 2.05
_LEAST_CELLS_FOR_PLANES = 40
_TELLING_CELLS = 9
"""A building with fewer cells can vanish in the mean of the ground around it."""


def is_too_coarse(cell_m: float, footprint_m2: Floats) -> Bools:
    """The buildings for which an assumed roof comes nearer the truth than the planes found in such cells."""
    has_few_cells = footprint_m2 < _LEAST_CELLS_FOR_PLANES * cell_m**2
    return (has_few_cells & (cell_m > FINE_CELL_M)) | (cell_m > COARSE_CELL_M)


def measure_buildings(grids: tuple[Surface, Surface, Surface | None], tile: Tile) -> pd.DataFrame:
    """By building, `ground_m` and `height_m`. The height is NaN if it is too small to show; both, if it is missing.

    The grids are the DSM, the same with its gaps left open, and perhaps a terrain.
    """
    surface, unfilled, terrain = grids
    box = tile.box + np.array([-1, -1, 1, 1]) * (round(WIDEST_OBJECT_M / surface.transform.a) + 2)
    heights_m, measured = read_box(surface, box), ~np.isnan(read_box(unfilled, box))
    terrain_m = read_box(terrain, box) if terrain else None
    bare, rows = bare_ground(Relief(heights_m, surface.transform @ Affine.translation(box[1], box[0]))), []
    windows = windows_of(tile, np.arange(len(tile.buildings)), surface.transform)
    for window, (top, left, bottom, right) in zip(windows, tile.boxes - np.tile(box[:2], 2), strict=True):
        part, inside = np.s_[top:bottom, left:right], window.inside
        terrain_part = None if terrain_m is None else terrain_m[part]
        ground_m = ground_under(heights_m[part], inside, window.transform, bare, terrain_part)
        above_m, level_m = heights_m[part] - ground_m, float(ground_m[inside].mean())
        if absence(inside, above_m, measured[part]):
            rows.append((level_m if inside.sum() < _TELLING_CELLS else np.nan, np.nan))
        else:
            rows.append((level_m, np.median(above_m[inside & (above_m >= LOWEST_ROOF_M)])))
    return pd.DataFrame(rows, tile.buildings, ["ground_m", "height_m"], float)


@dataclass(frozen=True)
class FacesInBlur:
    """Faces set into a coarse DSM, which draws each building up to `blur` cells too wide. That rim casts no shade."""

    roofs: FaceSurface
    dsm: Surface
    blur: int

    @classmethod
    def of(cls, faces: Faces, dsm: HeightGrid) -> "FacesInBlur":
        """On cells that are as fine as those of a town with no DSM."""
        split = int(np.ceil(dsm.cell_m / FINE_CELL_M))
        fine = dsm.on_grid(dsm.transform @ Affine.scale(1 / split), (dsm.shape[0] * split, dsm.shape[1] * split))
        return cls(FaceSurface(faces, fine.transform, fine.shape), fine, split)

    @property
    def transform(self) -> Affine:
        return self.roofs.transform

    @property
    def shape(self) -> tuple[int, int]:
        return self.roofs.shape

    def read(self, row: int, col: int, rows: int, cols: int) -> Floats:
        blur, inner = self.blur, np.s_[self.blur : -self.blur, self.blur : -self.blur]
        roofs_m = self.roofs.read(row - blur, col - blur, rows + 2 * blur, cols + 2 * blur)
        built = ndimage.maximum_filter(~np.isnan(roofs_m), 2 * blur + 1)
        return np.where(built[inner], roofs_m[inner], self.dsm.read(row, col, rows, cols))
