"""The raster of yearly irradiation, written tile by tile."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS
from rasterio.windows import Window

from ...arrays import Floats, Ints
from ...errors import InputError
from ...output_files import refuse_overwriting, replacing, try_folder
from ...solar.relief import Surface

_NO_ROOF = -9999.0


@dataclass(frozen=True)
class IrradiationRaster:
    dataset: Any

    def write(self, rows: Ints, cols: Ints, kwh_m2: Floats, cell_m: float) -> None:
        """Add cells of the working grid, each of which may cover several of the raster's."""
        split = round(cell_m / self.dataset.transform.a)
        first = np.array([rows.min(), cols.min()])
        cells = np.full((np.ptp(rows) + 1, np.ptp(cols) + 1), np.nan, np.float32)
        cells[rows - first[0], cols - first[1]] = kwh_m2
        cells, first = cells.repeat(split, axis=0).repeat(split, axis=1), first * split
        start, end = np.maximum(first, 0), np.minimum(first + cells.shape, self.dataset.shape)
        cells = cells[start[0] - first[0] : end[0] - first[0], start[1] - first[1] : end[1] - first[1]]
        # Tiles hold whole buildings, so their windows overlap.
        window = Window(start[1], start[0], cells.shape[1], cells.shape[0])
        self.dataset.write(np.where(np.isnan(cells), self.dataset.read(1, window=window), cells), 1, window=window)


def check_raster_output(path: Path, inputs: Iterable[str | None]) -> None:
    """Refuse, before any work is done, a raster that cannot or must not be written."""
    refuse_overwriting(path, inputs)
    if path.suffix.lower() not in (".tif", ".tiff") or path.is_dir():
        raise InputError(f"{path} cannot hold the irradiation, which is a GeoTIFF. Give a name that ends in .tif.")
    with _writing(path):
        try_folder(path)


@contextmanager
def irradiation_raster(path: Path, grid: Surface, crs: CRS) -> Iterator[IrradiationRaster]:
    """A raster that takes its name only if the block ends well."""
    profile = {"height": grid.shape[0], "width": grid.shape[1], "transform": grid.transform, "crs": crs.to_wkt()}
    packing = {"tiled": True, "compress": "deflate", "zlevel": 1, "bigtiff": "if_safer", "sparse_ok": True}
    band = {"count": 1, "dtype": "float32", "nodata": _NO_ROOF}
    with _writing(path):
        with replacing(path) as partial, rasterio.open(partial, "w+", "GTiff", **band, **profile, **packing) as file:
            file.descriptions, file.units = ("Yearly irradiation in the roof's plane",), ("kWh/m²",)
            yield IrradiationRaster(file)
        # Statistics that QGIS saved of an earlier raster would stretch this one's colours wrongly.
        Path(f"{path}.aux.xml").unlink(missing_ok=True)


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"{path} cannot be written ({error.strerror or error}). Close it in other programs, free some space, "
            "or choose another folder."
        ) from None
