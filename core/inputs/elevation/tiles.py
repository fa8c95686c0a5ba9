"""One file of heights: finding it, what its header says, and a raster's cells as metres."""

import os
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import rasterio
from affine import Affine
from pyproj import CRS
from rasterio._err import CPLE_BaseError
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.errors import CRSError, NotGeoreferencedWarning, RasterioError
from rasterio.io import DatasetReader
from rasterio.windows import Window

from ...arrays import Floats
from ...errors import InputError
from ..online.addresses import redact
from ..packed import packed_files
from ..projection import METRES_PER_UNIT, Bounds, could_be_degrees, horizontal, stated_height_unit_m, usable_crs

if TYPE_CHECKING:
    from .las_files import LasFile

LAS_SUFFIXES = (".las", ".laz")

# In order of preference: beside its tiles a folder often holds a VRT of them, or copies in another format.
_SUFFIXES = ((".tif", ".tiff"), (".asc", ".img", ".bil", ".flt", ".sdat", ".hgt", ".dem", ".xyz"), (".vrt",))
# Points stop short of the edges of their tile, which would leave slits between neighbours.
_CLOUD_RIM, _CLOUD_RIM_DEG, _CLOUD_CELLS = 0.5, 5e-6, 1000
_TEXT_DRIVERS = ("AAIGrid", "GRASSASCIIGrid", "XYZ")
_KEPT_TEXT_CELLS = 2500 * 2500
UNREADABLE = (RasterioError, CPLE_BaseError, CRSError, UnicodeError)

# Marks of missing data that files use without declaring them.
_USUAL_NODATA = (-99999, -32768, -32767, -9999, -999, 32767, 65535)
LOWEST_LAND_M, HIGHEST_LAND_M = -450.0, 8900.0

_UNIT_WORDS = {
    "m": ("m", "metre", "metres", "meter", "meters"),
    "cm": ("cm", "centimetre", "centimetres", "centimeter", "centimeters"),
    "mm": ("mm", "millimetre", "millimetres", "millimeter", "millimeters"),
    "ft": ("ft", "foot", "feet", "us survey foot", "us survey feet", "ftus", "us-ft", "foot_us", "international foot"),
}


@dataclass(frozen=True)
class Tile:
    """`unit_m` is metres per unit of height, None while unknown. `voids` are heights found to stand for no data.

    The tile of a point `cloud` only marks its extent, and has no cells to read.
    """

    path: str
    crs: CRS | None
    transform: Affine
    shape: tuple[int, int]
    unit_m: float | None
    is_text: bool
    voids: tuple[float, ...] = ()
    cloud: "LasFile | None" = None

    @property
    def name(self) -> str:
        return self.cloud.file.name if self.cloud else Path(self.path).name

    @property
    def modified_ns(self) -> int:
        """When the file, or the archive that holds it, last changed."""
        path = Path(self.path.removeprefix("/vsizip/"))
        return next((each.stat().st_mtime_ns for each in (path, *path.parents) if os.path.isfile(each)), 0)

    @property
    def corners(self) -> Floats:
        rows, cols = self.shape
        return np.array([self.transform @ corner for corner in ((0, 0), (cols, 0), (cols, rows), (0, rows))])

    @property
    def bounds(self) -> Bounds:
        (west, south), (east, north) = self.corners.min(axis=0), self.corners.max(axis=0)
        return west, south, east, north

    def read(self, rows: slice, cols: slice, shape: tuple[int, int]) -> Floats:
        """Heights in metres, NaN where there are none, of a window within the file, thinned to `shape`."""
        window = Window.from_slices(rows, cols)
        if self.is_text and shape == (window.height, window.width) and np.prod(self.shape) <= _KEPT_TEXT_CELLS:
            return _whole(self, self.modified_ns)[rows, cols]
        return _heights(self, window, shape)


def find_tiles(sources: Sequence[str], what: str) -> list[Tile]:
    """The rasters that some files, folders and zip archives hold; of those that hold none, the point clouds."""
    held = {source: _raster_paths(source, what) for source in sources}
    paths = dict.fromkeys(path for paths in held.values() for path in paths)
    tiles = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)
        for path in paths:
            with _opened(path) as raster:
                tiles.append(inspect_raster(raster, path, what))
    clouds = (tile for source, paths in held.items() if not paths for tile in _cloud_tiles(Path(source), what))
    return [*tiles, *dict.fromkeys(clouds)]


def _cloud_tiles(path: Path, what: str) -> list[Tile]:
    from .las_files import inspect_las  # Slow to load, and most studies have no points.

    files = packed_files(path, LAS_SUFFIXES)
    if not files:
        raise InputError(
            f"{path.name} holds no raster or point cloud. Give the {what} as GeoTIFF, ASCII grid, LAS or LAZ files."
        )
    # QGIS leaves an indexed copy beside each point cloud that it shows.
    copies = {file.path.with_suffix(".copc.laz") for file in files if not file.member}
    tiles = []
    for cloud in (inspect_las(file) for file in files if file.path not in copies):
        if cloud.count:
            in_degrees = cloud.crs.is_geographic if cloud.crs else could_be_degrees(cloud.bounds)
            rim = _CLOUD_RIM_DEG if in_degrees else _CLOUD_RIM
            west, south, east, north = np.add(cloud.bounds, [-rim, -rim, rim, rim]).tolist()
            transform = Affine((east - west) / _CLOUD_CELLS, 0, west, 0, (south - north) / _CLOUD_CELLS, north)
            # A projected file that names only its datum, or the wrong kind of CRS, states none that can be used.
            crs = None if in_degrees and not could_be_degrees(cloud.bounds) else cloud.crs
            shape = _CLOUD_CELLS, _CLOUD_CELLS
            tiles.append(Tile(str(cloud.file.path), crs, transform, shape, cloud.unit_m, is_text=False, cloud=cloud))
    if not tiles:
        raise InputError(f"{path.name} has no points. Download the tiles that cover the buildings.")
    return tiles


def _raster_paths(source: str, what: str) -> list[str]:
    path = Path(source)
    if not os.path.exists(path):
        raise InputError(f"{redact(source)}: there is no such file or folder. Check the path of the {what}.")
    path = path.resolve()
    if path.is_dir() and not (path / "hdr.adf").exists():
        names = [str(file) for file in path.rglob("*")]
    elif path.suffix.lower() == ".zip":
        try:
            with zipfile.ZipFile(path) as archive:
                names = [f"/vsizip/{path.as_posix()}/{member}" for member in archive.namelist()]
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
            raise InputError(f"{path.name} is not a whole zip archive. Download it again.") from None
    else:
        return [] if path.suffix.lower() in LAS_SUFFIXES else [str(path)]
    for suffixes in _SUFFIXES:
        if found := [name for name in names if name.lower().endswith(suffixes) and Path(name).name[0] != "."]:
            return sorted(found)
    return []


@contextmanager
def _opened(path: str) -> Iterator[DatasetReader]:
    try:
        with rasterio.Env(GTIFF_REPORT_COMPD_CS=True), rasterio.open(path) as raster:
            yield raster
    except UNREADABLE as error:
        cause = str(error.__cause__ or error).rstrip(".")
        raise InputError(
            f"{Path(path).name} cannot be read as a raster: {cause}. Give a whole GeoTIFF or ASCII grid of heights."
        ) from None


def inspect_raster(raster: DatasetReader, path: str, what: str) -> Tile:
    """What the header says. Refuses what cannot be a map of heights."""
    name = Path(path).name
    if raster.count == 0 or raster.dtypes[0].startswith("complex"):
        raise InputError(f"{name} has no band of heights. Export the {what} from QGIS as a GeoTIFF.")
    coloured = raster.colorinterp[0] in (ColorInterp.red, ColorInterp.palette)
    if coloured or (raster.count >= 3 and raster.dtypes[0] == "uint8"):
        raise InputError(
            f"{name} is a picture: its cells hold colours, not heights. Give the raw data of the {what}, "
            "not an aerial photograph or a rendered image."
        )
    transform = raster.transform
    if transform.is_identity or not (np.abs(transform[:6]) < 1e9).all() or abs(transform.determinant) < 1e-20:
        raise InputError(f"{name} is not georeferenced. Give the {what} as a GeoTIFF, or with its world file.")
    crs = usable_crs(raster.crs.to_wkt(version="WKT2_2019") if raster.crs else None)
    word = (raster.units[0] or "").strip().lower()
    unit_m = next((METRES_PER_UNIT[unit] for unit, words in _UNIT_WORDS.items() if word in words), None)
    if crs:
        unit_m, crs = unit_m or stated_height_unit_m(crs), horizontal(crs)
    return Tile(path, crs, transform, raster.shape, unit_m, raster.driver in _TEXT_DRIVERS)


@lru_cache(maxsize=8)
def _whole(tile: Tile, _modified: int) -> Floats:
    """A text grid must be parsed from its top for every window, so the last few are kept."""
    return _heights(tile, Window(0, 0, tile.shape[1], tile.shape[0]), tile.shape)


def _heights(tile: Tile, window: Window, shape: tuple[int, int]) -> Floats:
    with _opened(tile.path) as raster, np.errstate(over="ignore", invalid="ignore"):
        cells = raster.read(1, window=window, out_shape=shape)
        missing = np.isin(cells, _USUAL_NODATA)
        if raster.nodata is not None:
            missing |= cells == raster.nodata
        if MaskFlags.per_dataset in raster.mask_flag_enums[0]:
            missing |= raster.read_masks(1, window=window, out_shape=shape) == 0
        scale, offset, unit_m = raster.scales[0], raster.offsets[0], tile.unit_m or 1.0
        if (scale, offset, unit_m) != (1.0, 0.0, 1.0):
            cells = (cells.astype(np.float64) * scale + offset) * unit_m
        heights = cells.astype(np.float32, copy=False)
        missing |= ~((heights >= LOWEST_LAND_M) & (heights <= HIGHEST_LAND_M))
    for void in tile.voids:
        missing |= heights == np.float32(void)
    heights[missing] = np.nan
    return heights
