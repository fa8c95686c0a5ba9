"""The footprints of any source, as one table; and the streets that come with OpenStreetMap's."""

from pathlib import Path

import numpy as np
import shapely
from geopandas import GeoDataFrame, GeoSeries
from shapely.geometry.base import BaseGeometry

from ...arrays import Bools
from ...errors import InputError
from ...feedback import Feedback
from ...settings.weather import OnlineSettings
from ..osm.elements import osm_format
from ..osm.layers import buildings_in, forget_extract, from_converted, streets_in
from ..projection import WGS84, Extent, could_be_degrees
from ..vector_files import READ_WHOLE_FEATURES
from ..vectors import layer_name, read_features, typical_bounds


def read_footprints(
    source: str, feedback: Feedback, area: Extent | None, online: OnlineSettings, within: BaseGeometry | None = None
) -> GeoDataFrame:
    """In their own CRS. A service or a very large file is asked only for those that touch `area`.

    `within`, in degrees, is a place's boundary: only the buildings whose middle lies in it are kept.
    """
    name = layer_name(source)
    area = Extent(within.bounds, WGS84) if within else area
    if path := osm_file(source):
        bounds = area.to(WGS84).bounds if area else None
        footprints = buildings_in(path, bounds, feedback)
        if bounds and not within and len(footprints) > READ_WHOLE_FEATURES:
            footprints = footprints[footprints.intersects(shapely.box(*bounds))]
    else:
        footprints = from_converted(read_features(source, "buildings", feedback, area, online), name, feedback)
    if within:
        footprints = footprints[inside(footprints, within, name)]
    return footprints.reset_index(drop=True)


def inside(footprints: GeoDataFrame, within: BaseGeometry, name: str) -> Bools:
    """Which of the footprints have their middle within a boundary in degrees."""
    geometry = footprints.geometry.to_numpy()
    if footprints.crs is None and not (geometry.any() and could_be_degrees(typical_bounds(geometry))):
        raise InputError(f"{name} states no CRS. In QGIS, give it one with Assign Projection and save it anew.")
    middles = GeoSeries(shapely.point_on_surface(geometry), crs=footprints.crs or WGS84).to_crs(WGS84)
    shapely.prepare(within)
    kept = np.asarray(shapely.contains(within, middles.to_numpy()))
    if not kept.any():
        raise InputError(
            f"No building of {name} lies in the chosen area, {Extent(within.bounds, WGS84)}. Check the place, or give "
            "footprints that cover it."
        )
    return kept


def read_streets(source: str, area: Extent) -> GeoDataFrame | None:
    """The streets that touch an area, in its CRS, if the footprints' file has any. The file is then let go of."""
    if not (path := osm_file(source)):
        return None
    streets = streets_in(path, area.to(WGS84).bounds)
    forget_extract()
    return streets.to_crs(area.crs) if len(streets) else None


def osm_file(source: str) -> Path | None:
    """The path of a source in one of OpenStreetMap's own formats. The layer that QGIS names after it is of no use."""
    path = Path(source.partition("|")[0])
    try:
        return path if path.is_file() and osm_format(path) else None
    except OSError:
        return None
