"""A layer of nodes with their demand and production, and the boundaries that communities may not cross."""

from collections import Counter

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame, GeoSeries

from ..arrays import Floats, Ints
from ..errors import InputError
from ..feedback import Feedback
from .headings import find_column
from .numbers import to_numbers
from .projection import WGS84, Extent, could_be_degrees, metric_crs, transformer
from .vectors import in_crs, layer_name, polygons_of, read_layer, typical_bounds

MOST_NODES = 200_000
# A shapefile cuts field names to ten letters.
_FIELDS = {"demand_kwh": ("demand_kwh",), "production_kwh": ("production_kwh", "production")}


def read_nodes(source: str, feedback: Feedback) -> GeoDataFrame:
    """`node_id`, `demand_kwh` and `production_kwh` at points, in a CRS in true metres. A polygon counts as a point."""
    name, layer = layer_name(source), read_layer(source, "nodes", feedback)
    if len(layer) > MOST_NODES:
        raise InputError(
            f"{name} has {len(layer):,} nodes, and the limit is {MOST_NODES:,}. Clip it to a smaller area."
        )
    if not layer.geometry.notna().any():
        raise InputError(f"{name} has no node with a location. Give a layer of points.")
    fields = pd.DataFrame(layer.drop(columns="geometry"))
    ids = _ids(fields, name, feedback)
    energies = {column: _energy_kwh(fields, column, ids, name, feedback) for column in _FIELDS}
    nodes = _in_metres(GeoDataFrame({"node_id": ids, **energies}, geometry=layer.geometry), name, feedback)
    if unplaced := nodes.geometry.isna().sum():
        feedback.warn(f"{unplaced:,} of the {len(nodes):,} nodes of {name} have no location, and are left out.")
    nodes = nodes[nodes.geometry.notna()].reset_index(drop=True)
    return nodes.set_geometry(middles(nodes.geometry))


def middles(shapes: GeoSeries) -> GeoSeries:
    """The centroid, unless that falls outside, as in a courtyard."""
    centroids = shapes.centroid
    return centroids.where(shapes.intersects(centroids), shapes.representative_point())


def read_zones(source: str, points: GeoSeries, feedback: Feedback) -> Ints:
    """For each point, the number of the first polygon that holds it; -1 if none does."""
    name = layer_name(source)
    polygons = polygons_of(read_layer(source, "boundaries", feedback, points.crs).geometry.to_numpy())
    point, polygon = shapely.STRtree(polygons).query(points.to_numpy(), predicate="intersects")
    if not point.size:
        raise InputError(
            f"No polygon of {name} holds a node. Check that the boundaries are polygons of the same place, and that "
            "their CRS is right."
        )
    zone = np.full(len(points), len(polygons))
    np.minimum.at(zone, point, polygon)
    outside = zone == len(polygons)
    if outside.any():
        feedback.warn(f"{outside.sum():,} nodes lie outside the boundaries of {name}, and join no community.")
    return np.where(outside, -1, zone)


def _ids(fields: pd.DataFrame, name: str, feedback: Feedback) -> list[str]:
    field = find_column(fields, "node_id", "building_id", "id")
    if field is None:
        feedback.warn(f"{name} has no field node_id, so its nodes are numbered from 1 in their order.")
        return [str(row) for row in range(1, len(fields) + 1)]
    ids = [_as_text(cell) for cell in fields[field].tolist()]
    commonest, count = Counter(ids).most_common(1)[0]
    if "" in ids or count > 1:
        fault = f"is blank in row {ids.index('') + 1}" if "" in ids else f"has '{commonest}' {count:,} times"
        raise InputError(f"{name}: {field} {fault}. Give each node an id of its own.")
    return ids


def _as_text(cell: object) -> str:
    if pd.isna(cell):
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell).strip()


def _energy_kwh(fields: pd.DataFrame, column: str, ids: list[str], name: str, feedback: Feedback) -> Floats:
    field = find_column(fields, *_FIELDS[column])
    # The search overlooks a bracketed unit, which here could be another than kWh.
    if field is None or ("wh" in field.lower() and "kwh" not in field.lower()):
        has = ", ".join(map(str, fields.columns)) or "none"
        raise InputError(f"{name} has no field {column}. Its fields are: {has}. Add it, or rename the one in kWh.")
    energy_kwh = to_numbers(fields[field], name)
    blank = np.isnan(energy_kwh)
    if (wrong := np.flatnonzero((energy_kwh < 0) | np.isinf(energy_kwh))).size:
        raise InputError(
            f"{name}: {field} is {energy_kwh[wrong[0]]:g} at node {ids[wrong[0]]}. Give an amount of 0 kWh or more."
        )
    if blank.all():
        raise InputError(f"{name}: {field} is blank at every node. Fill it in, in kWh.")
    if blank.any():
        feedback.warn(f"{name}: {field} is blank at {blank.sum():,} of {blank.size:,} nodes, and is taken as 0 there.")
    return np.where(blank, 0, energy_kwh)


def _in_metres(nodes: GeoDataFrame, name: str, feedback: Feedback) -> GeoDataFrame:
    bounds = typical_bounds(nodes.geometry.to_numpy())
    if nodes.crs is None:
        if could_be_degrees(tuple(nodes.total_bounds)):
            raise InputError(
                f"{name} states no CRS, and its coordinates could be degrees or metres. Assign its CRS, in QGIS with "
                "Assign projection."
            )
        feedback.warn(f"{name} states no CRS; its coordinates are taken as metres.")
        return nodes
    longitude, latitude = transformer(nodes.crs, WGS84).transform(*Extent(bounds, nodes.crs).centre)
    if not abs(latitude) <= 90:
        raise InputError(f"{name} lies at {Extent(bounds, nodes.crs)}, which is not on Earth. Check its CRS.")
    return in_crs(nodes, metric_crs([nodes.crs], longitude, latitude), name, feedback)
