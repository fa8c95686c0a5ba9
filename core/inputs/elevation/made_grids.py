"""Rasters that are made from points or from a city model: written block by block, and kept for the next run."""

import hashlib
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import rasterio
from affine import Affine
from platformdirs import user_cache_path
from pyproj import CRS
from rasterio.windows import Window

from ...arrays import Floats
from ...errors import InputError
from ..limits import MAX_DSM_CELLS
from ..projection import Bounds
from .heights import Elevation
from .mosaic import mosaics_of
from .tiles import Tile

BLOCK_CELLS = 512
_KEPT_FOLDERS, _IN_USE_S = 6, 86_400

Block = tuple[int, int]


@dataclass(frozen=True)
class Grid:
    """A north-up grid of square cells in metres."""

    crs: CRS
    transform: Affine
    shape: tuple[int, int]

    @classmethod
    def over(cls, bounds: Bounds, crs: CRS, cell_m: float, origin: tuple[float, float] = (0.0, 0.0)) -> "Grid":
        """The cells that hold `bounds`, their corners a whole number of cells from `origin`."""
        west, south = np.floor((np.array(bounds[:2]) - origin) / cell_m)
        east, north = np.floor((np.array(bounds[2:]) - origin) / cell_m) + 1
        transform = Affine(cell_m, 0, origin[0] + west * cell_m, 0, -cell_m, origin[1] + north * cell_m)
        return cls(crs, transform, (int(north - south), int(east - west)))

    @property
    def blocks(self) -> tuple[int, int]:
        """Rows and columns of blocks."""
        return -(-self.shape[0] // BLOCK_CELLS), -(-self.shape[1] // BLOCK_CELLS)

    def check_size(self, name: str) -> None:
        if (cells := self.shape[0] * self.shape[1]) > MAX_DSM_CELLS:
            raise InputError(
                f"{name} needs {cells:,} cells around the buildings, and the limit is {MAX_DSM_CELLS:,}. "
                "Study a smaller area, or set a larger elevation.cell_m."
            )

    def tile(self, path: Path) -> Tile:
        return Tile(str(path), self.crs, self.transform, self.shape, 1.0, is_text=False)

    def elevation(self, path: Path | None) -> Elevation:
        """The heights written to `path`. With None, the grid alone: enough to tell how much work it will be."""
        return Elevation(mosaics_of([self.tile(path)] if path else []), self.crs, self.transform, self.shape, 0.0)

    def write(self, path: Path, blocks: Iterable[tuple[Block, Floats]]) -> None:
        """Blocks that are not given take no space, and have no heights."""
        rows, cols = self.shape
        layout = {"height": rows, "width": cols, "count": 1, "dtype": "float32", "nodata": np.nan}
        storage = {"tiled": True, "sparse_ok": True, "bigtiff": "if_safer", "compress": "deflate", "zlevel": 1}
        with (
            rasterio.Env(GDAL_CACHEMAX=64 << 20),
            rasterio.open(path, "w", "GTiff", transform=self.transform, predictor=3, **layout, **storage) as raster,
        ):
            for (down, across), heights in blocks:
                top, left = down * BLOCK_CELLS, across * BLOCK_CELLS
                within = heights[: rows - top, : cols - left].astype(np.float32)
                raster.write(within, 1, window=Window(left, top, within.shape[1], len(within)))


def kept_folder(key: object, name: str, fill: Callable[[Path], object]) -> Path:
    """A folder that `fill` has filled, now or in an earlier run with the same `key`. Only the latest few are kept."""
    home = user_cache_path("sunspread", appauthor=False) / "grids"
    folder = home / hashlib.sha256(repr((_method(), key)).encode()).hexdigest()[:32]
    try:
        if not folder.is_dir():
            home.mkdir(parents=True, exist_ok=True)
            _drop_old(home)
            with tempfile.TemporaryDirectory(dir=home, ignore_cleanup_errors=True) as scratch:
                (draft := Path(scratch, "draft")).mkdir()
                fill(draft)
                # Another run may have made the same in the meantime.
                if not folder.is_dir():
                    draft.rename(folder)
        folder.touch()
    except OSError as error:
        raise InputError(
            f"The heights from {name} cannot be saved in {home}: {error.strerror or error}. Free some space there."
        ) from None
    return folder


def _method() -> list[bytes]:
    """The code that makes the grids: one that was kept is of no use after a change to it."""
    inputs = Path(__file__).parents[1]
    return [file.read_bytes() for part in ("elevation", "city_models") for file in sorted((inputs / part).glob("*.py"))]


def _drop_old(home: Path) -> None:
    with suppress(OSError):
        for folder in sorted(home.iterdir(), key=lambda each: -each.stat().st_mtime)[_KEPT_FOLDERS:]:
            if time.time() - folder.stat().st_mtime > _IN_USE_S:
                shutil.rmtree(folder, ignore_errors=True)
