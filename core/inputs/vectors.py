"""Any vector layer, as valid flat geometry in a known CRS."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from geopandas import GeoDataFrame, GeoSeries
from numpy.typing import NDArray
from pyproj import CRS

from ..errors import InputError
from ..feedback import Feedback
from ..settings.weather import OnlineSettings
from .headings import find_column
from .numbers import to_numbers
from .online.addresses import is_url
from .online.ogc import service_name
from .online.wfs import read_wfs
from .projection import WGS84, Bounds, Extent, could_be_degrees, crs_name, horizontal, usable_crs
from .tables import read_table
from .vector_files import read_vector_file

Geometries = NDArray[np.object_]

_LATITUDE_NAMES = ("latitude", "lat", "latitudine", "latitud", "Breitengrad", "Koordinate: Breitengrad")
_LONGITUDE_NAMES = (
    *("longitude", "lon", "lng", "longitudine", "longitud"),
    *("Laengengrad", "Längengrad", "Koordinate: Längengrad"),
)


def read_layer(
    source: str,
    what: str,
    feedback: Feedback,
    crs: Any = None,
    bounds: Bounds | None = None,
    online: OnlineSettings | None = None,
) -> GeoDataFrame:
    """Read `path`, `path|layername=x` or a WFS address. `what` names the layer in messages, as in "census".

    Rows without geometry are kept, with None. With `crs` the layer is brought into it; without, it keeps its own,
    which is None if it states none. `bounds`, in `crs`, is the study area: a service or a very large file is asked
    only for the features that touch it.
    """
    target = CRS.from_user_input(crs) if crs is not None else None
    area = Extent(bounds, target) if bounds is not None and target else None
    layer = read_features(str(source), what, feedback, area, online or OnlineSettings())
    return in_crs(layer, target, layer_name(str(source)), feedback) if target else layer


def read_places(
    source: str, what: str, fields: Sequence[str], feedback: Feedback, crs: Any, bounds: Bounds, online: OnlineSettings
) -> GeoDataFrame:
    """As `read_layer`, or from a table with latitudes and longitudes. `fields` help to find the table's heading."""
    name = layer_name(source)
    if "://" not in source and Path(source).suffix.lower() in (".csv", ".txt", ".xlsx"):
        table = read_table(source, (*_LATITUDE_NAMES, *_LONGITUDE_NAMES, *fields))
        north, east = find_column(table, *_LATITUDE_NAMES), find_column(table, *_LONGITUDE_NAMES)
        if north and east:
            x, y = to_numbers(table.pop(east), name), to_numbers(table.pop(north), name)
            points = np.where((abs(x) <= 180) & (abs(y) <= 90), shapely.points(x, y), None)
            layer = in_crs(GeoDataFrame(table, geometry=points, crs=WGS84), crs, name, feedback)
            layer.attrs = table.attrs  # Its decimal mark tells what 35,115 kW is.
            return layer
        if not find_column(table, "wkt"):
            raise InputError(f"{name} has no columns latitude and longitude. Add them, or give a layer of points.")
    return read_layer(source, what, feedback, crs, bounds, online)


def read_features(
    source: str, what: str, feedback: Feedback, area: Extent | None, online: OnlineSettings
) -> GeoDataFrame:
    """As `read_layer`, but in the layer's own CRS whatever that of `area`."""
    if is_url(source):
        return _with_valid_geometry(read_wfs(source, what, area, online, feedback))
    return _with_valid_geometry(read_vector_file(source, what, feedback, area))


def layer_name(source: str) -> str:
    """A file's name, or an address without its credentials, for messages."""
    return service_name(source) if "://" in source else Path(source.split("|")[0]).name or source


def _with_valid_geometry(layer: GeoDataFrame) -> GeoDataFrame:
    """The layer with its geometry mended, and without a CRS that its coordinates contradict."""
    crs = usable_crs(layer.crs)
    geometry = valid_geometries(layer.geometry.to_numpy())
    # GeoJSON is in degrees by definition, yet is often saved with projected coordinates.
    if crs and crs.is_geographic and geometry.any() and not could_be_degrees(typical_bounds(geometry)):
        crs = None
    table = layer.drop(columns=layer.geometry.name).reset_index(drop=True)
    return GeoDataFrame(table, geometry=GeoSeries(geometry, crs=horizontal(crs) if crs else None))


def in_crs(layer: GeoDataFrame, crs: CRS, name: str, feedback: Feedback) -> GeoDataFrame:
    """The layer in another CRS. One that states none is taken to be in degrees if it can be, else in `crs`."""
    if layer.crs is None:
        geometry = layer.geometry.to_numpy()
        assumed = WGS84 if geometry.any() and could_be_degrees(typical_bounds(geometry)) else crs
        feedback.warn(f"{name} states no CRS; {crs_name(assumed)} is assumed.")
        layer = layer.set_crs(assumed)
    if layer.crs == crs:
        return layer.set_crs(crs, allow_override=True)
    moved = layer.to_crs(crs)
    geometry = valid_geometries(moved.geometry.to_numpy())
    if layer.geometry.notna().any() and not geometry.any():
        raise InputError(
            f"{name} lies at {Extent(tuple(layer.total_bounds), layer.crs)}, beyond the reach of {crs_name(crs)}. "
            "Check that it is of the same place as the other inputs, and that its CRS is right."
        )
    return moved.set_geometry(GeoSeries(geometry, crs=crs))


def valid_geometries(geometry: Geometries) -> Geometries:
    """Flat and valid geometry; None in place of what is empty or has coordinates that are no place."""
    geometry = shapely.force_2d(geometry)
    coordinates, owner = shapely.get_coordinates(geometry, return_index=True)
    geometry[owner[~(np.abs(coordinates) < 1e9).all(axis=1)]] = None
    invalid = ~shapely.is_valid(geometry) & ~shapely.is_missing(geometry)
    geometry[invalid] = shapely.make_valid(geometry[invalid], method="structure", keep_collapsed=False)
    geometry[shapely.is_empty(geometry)] = None
    return geometry


def polygons_of(geometry: Geometries) -> Geometries:
    """The area that each geometry encloses, closed lines of CAD drawings included; None if there is none."""
    result = geometry.copy()
    is_area = np.isin(shapely.get_type_id(geometry), (shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON))
    for index in np.flatnonzero(~is_area & (shapely.get_dimensions(geometry) > 0)):
        parts = shapely.get_parts(geometry[index])
        areas = parts[shapely.get_dimensions(parts) == 2]
        result[index] = shapely.union_all(areas) if len(areas) else shapely.build_area(shapely.union_all(parts))
    result[~(shapely.area(result) > 0)] = None
    return result


def typical_bounds(geometry: Geometries) -> Bounds:
    """The median of the features' bounds: where a layer is, whatever a stray feature says."""
    west, south, east, north = np.nanmedian(shapely.bounds(geometry), axis=0)
    return west, south, east, north
