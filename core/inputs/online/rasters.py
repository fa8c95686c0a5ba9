"""Which cells of a remote raster to ask for."""

import math

import numpy as np
from affine import Affine
from pyproj import CRS
from rasterio.windows import Window

from ...errors import InputError
from ..limits import MAX_DOWNLOAD_CELLS
from ..projection import Extent
from .ogc import service_name

TIFF_MARKS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
# Around the buildings: far enough for a tower's shadow on a fine DSM, and for mountains on a coarse terrain.
_MARGIN_M, _MARGIN_CELLS = 300.0, 400


def window_around(area: Extent, crs: CRS, transform: Affine, shape: tuple[int, int], url: str) -> Window:
    """The cells of a remote raster that lie in and around `area`."""
    spans = []
    for extent, margin in ((area.widened(_MARGIN_M), 0), (area, _MARGIN_CELLS)):
        west, south, east, north = extent.to(crs).bounds
        if np.isfinite([west, south, east, north]).all():
            places = np.array(~transform @ (np.array([west, east, west, east]), np.array([south, south, north, north])))
            spans += [places.min(axis=1) - margin, places.max(axis=1) + margin]
    left, top = (max(math.floor(side), 0) for side in np.min(spans or [[0, 0]], axis=0))
    right, bottom = np.minimum(np.ceil(np.max(spans or [[0, 0]], axis=0)), shape[::-1]).tolist()
    if right <= left or bottom <= top:
        (west, north), (east, south) = transform @ (0, 0), transform @ shape[::-1]
        raise InputError(
            f"{service_name(url)} does not overlap the buildings. It covers {Extent((west, south, east, north), crs)}; "
            f"the buildings cover {area}. Give data of the same place."
        )
    if (cells := int(right - left) * int(bottom - top)) > MAX_DOWNLOAD_CELLS:
        raise InputError(
            f"{service_name(url)} has {cells:,} cells around the buildings, and the limit for a download is "
            f"{MAX_DOWNLOAD_CELLS:,}. Study a smaller area, or download the tiles and give their folder."
        )
    return Window(left, top, int(right - left), int(bottom - top))
