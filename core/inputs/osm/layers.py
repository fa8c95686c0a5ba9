"""An extract's buildings, with what the points in them and the grounds around them tell; its streets; its places."""

import json
import math
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame
from shapely.geometry.base import BaseGeometry

from ...errors import InputError
from ...feedback import Feedback
from ..projection import WGS84, Bounds
from ..vectors import Geometries, polygons_of, valid_geometries
from .elements import ACTIVITY_KEYS, MOST_BUILDINGS, WHOLE_PBF_MB, Element, Extract, Tags, read_extract, too_large

GROUND_AMENITIES = ("school", "kindergarten", "college", "university", "hospital")
GROUND_USES = ("industrial", "retail", "commercial", "garages", "residential")
STREETS = (
    "motorway",
    "trunk",
    "primary",
    "secondary",
    "tertiary",
    "unclassified",
    "residential",
    "living_street",
    "pedestrian",
)
# The tags that become fields. The others are kept together, in `other_tags`.
_FIELDS = re.compile(
    rf"building(:(levels|levels:underground|flats|use))?|height|est_height|name|{'|'.join(ACTIVITY_KEYS)}|parking"
    r"|roof:(shape|direction|orientation|angle|height|levels)|addr:(street|place|housenumber|housename|full)"
    r"|location|layer|operator:type|ownership|start_date|opening_date"
)
_NO_BUILDINGS = ("landuse", "natural", "leisure", "boundary", "place", "highway", "amenity", "aeroway", "man_made")
_HSTORE_PAIR = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
# An entrance is a node of the outline itself, and its address may be set just outside.
_AT_THE_WALL_DEG = 5e-6
# What begins this far outside an area can still reach into it.
_MARGIN_DEG = 0.01


def buildings_in(path: Path, bounds: Bounds | None, feedback: Feedback) -> GeoDataFrame:
    """In degrees. A building that lacks some of its nodes has no outline, since the rest may be any shape."""
    extract = _extract(path, bounds)
    found = [each for each in (*extract.ways, *extract.relations) if each.tags.get("building", "no") != "no"]
    if not found:
        raise InputError(f"{path.name} has no outline of a building. Choose another area, or give other footprints.")
    if len(found) > MOST_BUILDINGS:
        raise too_large(path.name, f"{len(found):,} buildings")
    outlines = _areas(found)
    if not outlines.any():
        raise InputError(
            f"{path.name} has {len(found):,} buildings, but not the places of their corners. In Overpass, end the "
            "query with `(._;>;); out;` or `out geom;`."
        )
    table = pd.DataFrame([{"osm_id": each.id, **_fields(each.tags)} for each in found], dtype=object)
    table = table.assign(**_surroundings(extract, outlines))
    if cut := sum(not _is_whole(each) for each in found):
        feedback.note(f"{path.name} lacks some corners of {cut:,} buildings, as at the edge of an extract.")
    dots = [node for node in extract.nodes if node.tags.get("building", "no") not in ("no", "entrance")]
    if lone := len(dots) - len(set(_within(dots, outlines)[0])):
        feedback.note(f"{path.name} has {lone:,} buildings that are only points. They are left out.")
    return GeoDataFrame(table, geometry=outlines, crs=WGS84)


def streets_in(path: Path, bounds: Bounds) -> GeoDataFrame:
    """The streets that touch `bounds`, in degrees, with `name` and `highway`."""
    rows = []
    for way in _extract(path, bounds).ways:
        if way.tags.get("highway", "").removesuffix("_link") in STREETS and way.tags.get("area") != "yes":
            for missing, points in groupby(way.lines[0], lambda point: math.isnan(point[0])):
                if not missing and len(run := list(points)) > 1:
                    rows.append((way.tags.get("name"), way.tags["highway"], shapely.LineString(run)))
    streets = GeoDataFrame(pd.DataFrame(rows, columns=["name", "highway", "geometry"]), geometry="geometry", crs=WGS84)
    return streets[streets.intersects(shapely.box(*bounds))]


def boundaries_in(path: Path, name: str) -> list[tuple[Element, BaseGeometry]]:
    """The whole boundaries of that name in a file small enough to be searched, the smallest first."""
    if path.stat().st_size > WHOLE_PBF_MB * 1e6:
        return []
    extract, wanted = _extract(path, None), name.strip().casefold()
    named = [
        each
        for each in (*extract.relations, *extract.ways)
        if (each.tags.get("boundary") == "administrative" or "place" in each.tags)
        and any(key.partition(":")[0] == "name" and value.casefold() == wanted for key, value in each.tags.items())
    ]
    whole = [(each, outline) for each, outline in zip(named, _areas(named), strict=True) if outline]
    return sorted(whole, key=lambda pair: pair[1].area)


def from_converted(layer: GeoDataFrame, name: str, feedback: Feedback) -> GeoDataFrame:
    """The buildings of a layer that QGIS, GDAL or Overpass Turbo made of OpenStreetMap data, with their tags."""
    if "building" not in layer or not {"osm_way_id", "@id", "other_tags"} & set(layer.columns):
        return layer
    if "other_tags" in layer:
        tags = pd.DataFrame([_fields(_unpacked(text)) for text in layer["other_tags"]], layer.index, dtype=object)
        layer = layer.join(tags.drop(columns=layer.columns, errors="ignore"))
    if {"osm_id", "osm_way_id"} <= set(layer.columns) and "id" not in layer:
        ways, relations = (layer[column].astype("string") for column in ("osm_way_id", "osm_id"))
        layer = layer.assign(id=("way/" + ways).fillna("relation/" + relations))
    something_else = layer.reindex(columns=_NO_BUILDINGS).notna().any(axis="columns")
    something_else |= layer.geom_type.isin(["Point", "LineString"])
    other = (layer["building"].isna() & something_else) | layer["building"].isin(["no"])
    if other.any() and not other.all():
        feedback.note(f"{name} has {other.sum():,} features that are no buildings, such as parks. They are left out.")
        return layer[~other].reset_index(drop=True)
    return layer


def forget_extract() -> None:
    _read.cache_clear()


def _extract(path: Path, bounds: Bounds | None) -> Extract:
    state = path.stat()
    if bounds is None or state.st_size <= WHOLE_PBF_MB * 1e6:
        return _read(path, None, state.st_mtime_ns, state.st_size)
    # Rounded outwards, so that the buildings and then their streets are mostly found by one reading.
    west, south = (math.floor(value / _MARGIN_DEG - 1) * _MARGIN_DEG for value in bounds[:2])
    east, north = (math.ceil(value / _MARGIN_DEG + 1) * _MARGIN_DEG for value in bounds[2:])
    return _read(path, (west, south, east, north), state.st_mtime_ns, state.st_size)


@lru_cache(maxsize=1)
def _read(path: Path, bounds: Bounds | None, *_version: int) -> Extract:
    """A run reads a file to check it, for its buildings and for its streets."""
    return read_extract(path, bounds)


def _fields(tags: Tags) -> Tags:
    fields = {key: value for key, value in tags.items() if _FIELDS.fullmatch(key)}
    if others := {key: value for key, value in tags.items() if key not in fields}:
        fields["other_tags"] = json.dumps(others, ensure_ascii=False)
    return fields


def _unpacked(text: Any) -> Tags:
    """GDAL packs the tags that it has no field for as `"key"=>"value"`, or as JSON."""
    if isinstance(text, str) and not text.startswith("{"):
        return dict(_HSTORE_PAIR.findall(text))
    try:
        return {str(key): str(value) for key, value in (json.loads(text) if isinstance(text, str) else text).items()}
    except (ValueError, AttributeError, RecursionError):
        return {}


def _is_whole(element: Element) -> bool:
    return not any(math.isnan(longitude) for line in element.lines for longitude, _ in line)


def _areas(elements: Sequence[Element]) -> Geometries:
    areas = np.full(len(elements), None)
    rings, corners = [], []
    for index, element in enumerate(elements):
        lines = [line for line in element.lines if len(line) > 1] if _is_whole(element) else []
        if len(lines) == 1 and len(lines[0]) > 3 and lines[0][0] == lines[0][-1]:
            rings.append(index)
            corners.append(lines[0])
        elif len(lines) > 1:
            # Roles are often wrong or missing; rings within rings are holes whatever they are called.
            areas[index] = shapely.build_area(shapely.union_all([shapely.LineString(line) for line in lines]))
    if rings:
        owner = np.repeat(np.arange(len(rings)), [len(ring) for ring in corners])
        areas[rings] = shapely.polygons(
            shapely.linearrings([point for ring in corners for point in ring], indices=owner)
        )
    return polygons_of(valid_geometries(areas))


def _within(nodes: Sequence[Element], outlines: Geometries) -> tuple[list[int], list[int]]:
    """Pairs of a node and the building that it lies in or at."""
    places = np.array([node.lines[0][0] for node in nodes]).reshape(-1, 2)
    known = np.flatnonzero(np.isfinite(places[:, 0]))
    node, building = shapely.STRtree(outlines).query(shapely.points(places[known]), "dwithin", _AT_THE_WALL_DEG)
    return known[node].tolist(), building.tolist()


def _surroundings(extract: Extract, outlines: Geometries) -> dict[str, list[str | None]]:
    inside: list[list[Tags]] = [[] for _ in outlines]
    for node, building in zip(*_within(extract.nodes, outlines), strict=True):
        inside[building].append(extract.nodes[node].tags)

    def each(describe: Callable[[list[Tags]], str]) -> list[str | None]:
        return [(describe(points) or None) if points else None for points in inside]

    return {
        "osm_inside": each(_activities),
        "osm_street": each(lambda points: _address(points)[0]),
        "osm_housenumber": each(lambda points: _address(points)[1]),
        "osm_grounds": _grounds(extract, outlines),
    }


def _activities(points: list[Tags]) -> str:
    """Those under the ground, as in a station's arcade, are not the building's."""
    above = [tags for tags in points if not tags.get("level", tags.get("layer", "")).startswith("-")]
    return ";".join(f"{key}={tags[key].partition(';')[0]}" for tags in above for key in ACTIVITY_KEYS if key in tags)


def _address(points: list[Tags]) -> tuple[str, str]:
    """The street and number that most of the points give."""
    found = [
        (tags.get("addr:street") or tags.get("addr:place", ""), tags.get("addr:housenumber", "")) for tags in points
    ]
    found = sorted(address for address in found if all(address))
    return max(found, key=found.count, default=("", ""))


def _grounds(extract: Extract, outlines: Geometries) -> list[str | None]:
    """The tag of the smallest school yard, industrial estate or the like that each building stands in."""
    tagged = [
        (each, f"{key}={each.tags[key]}")
        for each in (*extract.ways, *extract.relations)
        for key, values in (("landuse", GROUND_USES), ("amenity", GROUND_AMENITIES))
        if each.tags.get(key) in values and "building" not in each.tags
    ]
    areas = _areas([each for each, _ in tagged])
    area, building = shapely.STRtree(shapely.point_on_surface(outlines)).query(areas, "contains")
    grounds: list[str | None] = [None] * len(outlines)
    for pair in np.argsort(-shapely.area(areas[area]), kind="stable"):
        grounds[building[pair]] = tagged[area[pair]][1]
    return grounds
