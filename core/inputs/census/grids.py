"""A grid's cells as polygons: from their codes, their centres, or a raster."""

import re
import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from pyproj import CRS
from pyproj.exceptions import ProjError

from ...errors import InputError
from ...feedback import Feedback
from ..limits import MAX_FEATURES
from ..projection import Bounds, Extent
from .offices import downloads, offices_of

RASTER_SUFFIXES = (".tif", ".tiff", ".asc", ".vrt")

# A code names its cell's south-west corner. INSPIRE's long one, CRS3035RES100mN3072700E4116300, is in metres. A short
# one, 100mN30727E41163, leaves out the CRS and as many zeros as the cell's size has. CBS's has no size: E0844N4462.
_CODE = re.compile(
    r"(?:CRS(?P<epsg>\d{4,5})RES)?(?P<size>[1-9]\d{0,5})(?P<km>k?)mN(?P<north>\d{1,8})E(?P<east>\d{1,8})", re.I | re.A
)
_DUTCH_CODE = re.compile(r"E(?P<east>\d{4})N(?P<north>\d{4})", re.A)
_DUTCH_HEADING = re.compile(r"c(?:rs)?28992r(?:es)?([15]00)m?", re.I)
_LARGEST_CELL_M = 10_000


def cell_field(table: pd.DataFrame) -> tuple[str, int] | None:
    """The column with the codes of the smallest cells, and their size in metres."""
    sizes = {}
    for heading in table.columns:
        if cell := next(filter(None, (_cell(str(code), str(heading)) for code in table[heading].iloc[:3])), None):
            sizes[heading] = cell[1]
    return min(sizes.items(), key=lambda pair: pair[1], default=None)


def cells_from_codes(codes: pd.Series, table: pd.DataFrame, source: str) -> gpd.GeoSeries:
    """A square for each code. The office whose `table` this is tells the CRS of short codes."""
    cells = []
    for code in codes.astype(str):
        if (cell := _cell(code, str(codes.name))) is None:
            raise InputError(f"{source}, column {codes.name}: '{code[:40]}' is no grid cell's code. Remove that row.")
        cells.append(cell)
    epsg, size, east, north = np.array(cells).T
    code = int(epsg[0]) or next((office.grid_epsg for office in offices_of(table) if office.grid_epsg), 0)
    if not (crs := _projected_crs(code)) or (epsg != epsg[0]).any():
        raise InputError(
            f"The cell codes of {source}, such as {codes.iloc[0]}, do not tell one known CRS. Give the grid's polygons "
            "as the census, and this file as the census table."
        )
    return gpd.GeoSeries(shapely.box(east, north, east + size, north + size), crs=crs)


def lines_near(area: Extent) -> Callable[[str], bool]:
    """A quick test of whether a line of a grid's table may be of a cell that touches the area."""
    usual = {download.grid_epsg for download in downloads() if download.grid_epsg}

    @cache
    def bounds_in(epsg: int) -> list[Bounds]:
        return [area.to(crs).bounds for code in ([epsg] if epsg else usual) if (crs := _projected_crs(code))]

    def is_near(line: str) -> bool:
        found = _CODE.search(line) or _DUTCH_CODE.search(line)
        if found is None:
            return False
        epsg, size, x, y = _corner(found, 500)
        for west, south, east, north in bounds_in(epsg):
            if west - size <= x <= east and south - size <= y <= north:
                return True
        return False

    return is_near


def cells_from_centres(points: gpd.GeoSeries, source: str, feedback: Feedback) -> gpd.GeoSeries | None:
    """A square round each point, if the points are those of a regular grid."""
    xy = shapely.bounds(points.to_numpy())[:, :2]
    if np.isnan(xy).any() or len(xy) < 4 or (points.crs and points.crs.is_geographic):
        return None
    steps = np.concatenate([np.diff(np.unique(axis.round(1))) for axis in xy.T])
    size = steps.min(initial=np.inf)
    if not 10 <= size <= _LARGEST_CELL_M or np.abs(steps / size - np.rint(steps / size)).max() > 0.01:
        return None
    feedback.assume(f"The points of {source} are taken as the centres of square cells of {size:g} m.")
    return gpd.GeoSeries(shapely.box(*(xy - size / 2).T, *(xy + size / 2).T), crs=points.crs)


def cells_of_raster(path: Path, area: Extent | None) -> gpd.GeoDataFrame:
    """The cells that touch the area, with a field for each band: its description, or else `band_1` and so on."""
    import rasterio
    from rasterio.windows import Window, from_bounds

    try:
        with warnings.catch_warnings(action="ignore"), rasterio.open(path) as raster:
            if not raster.crs:
                raise InputError(f"{path.name} states no CRS. Assign it in QGIS, and export the raster.")
            crs, window = CRS.from_user_input(raster.crs), Window(0, 0, raster.width, raster.height)
            if area:
                part = from_bounds(*area.to(crs).bounds, raster.transform)
                around = Window(part.col_off // 1, part.row_off // 1, part.width // 1 + 2, part.height // 1 + 2)
                window = window.intersection(around)
            if window.width * window.height * raster.count > MAX_FEATURES:
                raise InputError(f"{path.name} has over {MAX_FEATURES:,} cells here. Clip it to the study area.")
            bands = raster.read(window=window, masked=True).astype(float).filled(np.nan)
            names = [name or f"band_{number}" for number, name in enumerate(raster.descriptions, start=1)]
            to_map = raster.window_transform(window)
    except (rasterio.errors.RasterioError, ProjError, ValueError) as error:
        raise InputError(
            f"{path.name} cannot be read as a census grid of this place: {str(error).rstrip('.')}. Check that it opens "
            "in QGIS, and covers the footprints."
        ) from None
    row, column = np.indices(bands.shape[1:]).reshape(2, -1)
    x, y = to_map.c + to_map.a * column, to_map.f + to_map.e * row
    fields = dict(zip(names, bands.reshape(len(names), -1), strict=True))
    return gpd.GeoDataFrame(fields, geometry=shapely.box(x, y, x + to_map.a, y + to_map.e), crs=crs)


def _cell(code: str, heading: str) -> tuple[int, int, int, int] | None:
    if found := _CODE.fullmatch(code):
        return _corner(found)
    found, size = _DUTCH_CODE.fullmatch(code), _DUTCH_HEADING.fullmatch(heading)
    return _corner(found, int(size[1])) if found and size else None


def _corner(code: re.Match[str], dutch_size_m: int = 0) -> tuple[int, int, int, int]:
    """The EPSG code (0 if it is not told), the size, and the corner's easting and northing, in metres."""
    if code.re is _DUTCH_CODE:
        return 28992, dutch_size_m, 100 * int(code["east"]), 100 * int(code["north"])
    size = code["size"] + "000" * bool(code["km"])
    unit = 1 if code["epsg"] else 10 ** (len(size) - len(size.rstrip("0")))
    return int(code["epsg"] or 0), int(size), unit * int(code["east"]), unit * int(code["north"])


def _projected_crs(epsg: int) -> CRS | None:
    try:
        crs = CRS.from_epsg(epsg)
    except ProjError:
        return None
    return crs if crs.is_projected else None
