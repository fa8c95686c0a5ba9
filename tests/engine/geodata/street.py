"""A street whose heights are a formula of true metres east and north, so that it can be written in any CRS exactly."""

from dataclasses import dataclass

import numpy as np
import rasterio
import shapely
from affine import Affine
from geopandas import GeoDataFrame
from pyproj import CRS, Transformer

from sunspread.core.feedback import Feedback
from sunspread.core.inputs.scene import SceneSources, read_scene
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied

# Centre east and north, half length, half width, eaves, tilt, and the azimuth of one side of the gable.
HOUSES = {
    "south": (-20, -15, 8, 5, 7, 30, 180),
    "east": (15, -15, 9, 5, 6, 35, 100),
    "flat": (-15, 18, 10, 7, 12, 0, 200),
    "skew": (18, 16, 8, 6, 9, 25, 225),
}
HALF_SIDE_M = 45


@dataclass(frozen=True)
class Street:
    longitude: float = 7.68
    latitude: float = 45.06
    ground_m: float = 240.0

    @property
    def local(self):
        return CRS(f"+proj=aeqd +lon_0={self.longitude} +lat_0={self.latitude} +datum=WGS84")

    def heights(self, crs, transform, shape, bare=False):
        """Heights at the cell centres of any grid, and whether each is on a roof, 1.5 m clear of edges and ridge."""
        rows, cols = np.indices(shape) + 0.5
        return self.heights_at(crs, *(transform @ (cols, rows)), bare)

    def heights_at(self, crs, x, y, bare=False):
        east, north = Transformer.from_crs(crs, self.local, always_xy=True).transform(x, y)
        heights, clear = self.ground_m + 0.01 * east, np.zeros(east.shape, bool)
        for x, y, length, width, eaves, tilt, azimuth in () if bare else HOUSES.values():
            sin, cos = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
            across, along = abs((east - x) * sin + (north - y) * cos), abs((east - x) * cos - (north - y) * sin)
            roof = self.ground_m + eaves + (width - across) * np.tan(np.radians(tilt))
            heights = np.where((across < width) & (along < length), roof, heights)
            clear |= (across > 1.5) & (across < width - 1.5) & (along < length - 1.5)
        return heights, clear

    def grid(self, crs, cell=0.5, cell_y=None):
        to_crs = Transformer.from_crs(self.local, crs, always_xy=True)
        west, south, east, north = to_crs.transform_bounds(-HALF_SIDE_M, -HALF_SIDE_M, HALF_SIDE_M, HALF_SIDE_M)
        cell_y = cell_y or cell
        transform = Affine(cell, 0, west // cell * cell, 0, -cell_y, north // cell_y * cell_y)
        return transform, (round((north - south) / cell_y), round((east - west) / cell))

    def dsm(self, path, crs="EPSG:32632", cell=0.5, cell_y=None, unit_m=1.0, bare=False, **profile):
        transform, shape = self.grid(crs, cell, cell_y)
        heights = self.heights(crs, transform, shape, bare)[0] / unit_m
        return write_raster(path, heights.astype("float32"), transform, **{"crs": crs, **profile})

    def footprints(self, crs="EPSG:32632", **columns):
        outlines = [
            shapely.affinity.rotate(shapely.box(x - length, y - width, x + length, y + width), -azimuth)
            for x, y, length, width, _, _, azimuth in HOUSES.values()
        ]
        return GeoDataFrame({"id": list(HOUSES), **columns}, geometry=outlines, crs=self.local).to_crs(crs)


def write_raster(path, cells, transform, crs="EPSG:32632", driver="GTiff", scale=1, offset=0, unit="", **profile):
    bands = cells if cells.ndim == 3 else cells[None]
    count, height, width = bands.shape
    layout = {"count": count, "height": height, "width": width, "transform": transform, "dtype": cells.dtype}
    with rasterio.open(path, "w", driver=driver, crs=crs, **layout, **profile) as raster:
        raster.write(bands)
        if (scale, offset, unit) != (1, 0, ""):
            raster.scales, raster.offsets, raster.units = [scale], [offset], [unit]
    return str(path)


def write_layer(path, layer, /, **options):
    layer.to_file(path, **options)
    return str(path)


def scene_of(buildings, *dsm, settings=None, **sources):
    feedback = Feedback()
    sources = SceneSources(str(buildings), tuple(map(str, dsm)), **sources)
    return read_scene(sources, applied(Settings(), settings or {}), feedback), feedback


def all_heights(elevation):
    return elevation.read(0, 0, *elevation.shape)


def roof_error_m(street, scene):
    """The greatest error of the scene's heights on the open parts of the roofs."""
    surface = scene.surface
    truth, clear = street.heights(scene.crs, surface.transform, surface.shape)
    assert clear.sum() * surface.cell_m**2 > 250
    return np.abs(all_heights(surface) - truth)[clear].max()
