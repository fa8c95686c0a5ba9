"""The tagged nodes, ways and multipolygons of an .osm.pbf, an .osm file or an Overpass reply."""

import json
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple
from xml.parsers import expat

from ...errors import InputError
from ..packed import head_of, unpacked
from ..projection import Bounds

Tags = dict[str, str]
Line = list[tuple[float, float]]
"""Longitudes and latitudes; NaN for a node that the file lacks."""

ACTIVITY_KEYS = ("amenity", "tourism", "leisure", "healthcare", "shop", "office", "craft")
MOST_BUILDINGS = 300_000
_NODE_KEYS = (*ACTIVITY_KEYS, "addr:housenumber", "building")
_AREA_KEYS = ("building", "landuse", "amenity", "boundary", "place")
_NOWHERE = (math.nan, math.nan)
# A region's file is cut to the study's area while it is read. The places of all its nodes must still fit in memory.
WHOLE_PBF_MB, _LARGEST_PBF_MB, _LARGEST_TEXT_MB = 60, 1_000, 400
_MALFORMED = (
    ValueError,
    KeyError,
    TypeError,
    AttributeError,
    RuntimeError,
    OverflowError,
    LookupError,
    expat.ExpatError,
)


class Element(NamedTuple):
    """`lines` holds a node's one point, a way's one line, or the members of a multipolygon."""

    id: str
    tags: Tags
    lines: list[Line]


@dataclass
class Extract:
    nodes: list[Element] = field(default_factory=list)
    ways: list[Element] = field(default_factory=list)
    relations: list[Element] = field(default_factory=list)


def osm_format(path: Path) -> str | None:
    """pbf, xml or json, by the file's content; None if it is none of OpenStreetMap's own formats."""
    head = head_of(path)
    if b"OSMHeader" in head[:32] or path.suffix.lower() == ".pbf":
        return "pbf"
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if text.startswith(b"<") and re.search(rb"<(!DOCTYPE )?osm[\s>]", text):
        return "xml"
    is_reply = text.startswith(b"{") and re.search(rb'"(osm3s|elements)"\s*:', text) and b'"features"' not in text
    return "json" if is_reply else None


def read_extract(path: Path, bounds: Bounds | None = None) -> Extract:
    """`bounds`, in degrees, spare a large .pbf what lies outside them."""
    kind = osm_format(path)
    try:
        if kind == "pbf":
            return _from_pbf(path, bounds)
        content = unpacked(path, _LARGEST_TEXT_MB)
        return _assembled(
            overpass_elements(_as_utf8(content), path.name) if kind == "json" else _xml(content, path.name)
        )
    except InputError:
        raise
    except (*_MALFORMED, OSError) as error:
        raise InputError(
            f"{path.name} cannot be read as OpenStreetMap data ({str(error)[:100] or 'damaged'}). It may be cut short: "
            "download it again."
        ) from None


def overpass_elements(content: bytes | str, name: str) -> list[dict[str, Any]]:
    """Overpass reports a query that ran out of time or memory only in a remark after the part that it has sent."""
    reply = json.loads(content)
    _refuse_cut_off(str(reply.get("remark", "")), name)
    elements = list(reply["elements"])
    if not all(isinstance(element["type"], str) and isinstance(element["id"], int) for element in elements):
        raise ValueError("an element has no id")
    return elements


def _refuse_cut_off(remark: str, name: str) -> None:
    if re.search(r"error|timed out|out of memory", remark, re.IGNORECASE):
        raise InputError(
            f'{name} holds only a part of the answer, since the server cut it off: "{remark.strip()[:200]}". Try '
            "again later, choose a smaller area, or give the buildings as an .osm.pbf file."
        )


def _as_utf8(content: bytes) -> bytes | str:
    """Saved again by a Windows editor, a reply may be in its code page."""
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        return content.decode("cp1252", errors="replace")


def _xml(content: bytes, name: str) -> list[dict[str, Any]]:
    """The elements as Overpass would write them in JSON."""
    elements: list[dict[str, Any]] = []
    remark: list[str] = []
    opened: list[str] = []

    def start(tag: str, values: dict[str, str]) -> None:
        parent = opened[-1] if opened else ""
        opened.append(tag)
        if len(opened) > 8:
            raise ValueError("its elements are nested too deeply")
        if parent == "osm" and tag in ("node", "way", "relation"):
            gone = values.get("action") == "delete" or values.get("visible") == "false"
            elements.append({**values, "type": "deleted" if gone else tag, "id": int(values["id"])})
        elif tag == "tag" and parent in ("node", "way", "relation"):
            elements[-1].setdefault("tags", {})[values["k"]] = values["v"]
        elif tag == "member":
            elements[-1].setdefault("members", []).append({**values, "ref": int(values["ref"])})
        elif tag == "nd":
            owner = elements[-1]["members"][-1] if parent == "member" else elements[-1]
            if "lat" in values:
                owner.setdefault("geometry", []).append(values)
            if "ref" in values:
                owner.setdefault("nodes", []).append(int(values["ref"]))

    def refuse(*_: object) -> None:
        raise InputError(f"{name} defines XML entities, which can swell without limit. Export the data again.")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: opened.pop()
    parser.CharacterDataHandler = lambda text: remark.append(text) if opened[-1] == "remark" else None
    parser.EntityDeclHandler = refuse
    # As text, so that a declaration which an editor has made untrue does not count.
    parser.Parse(str(_as_utf8(content)).lstrip(), True)
    _refuse_cut_off("".join(remark), name)
    return elements


def _assembled(elements: Iterable[dict[str, Any]]) -> Extract:
    """In any order, and with repeats. Ways bring their nodes' ids, or their places (`out geom`)."""
    by_type: dict[str, dict[int, dict[str, Any]]] = {"node": {}, "way": {}, "relation": {}}
    for element in elements:
        if (found := by_type.get(element["type"])) is not None:
            found[element["id"]] = found.get(element["id"], {}) | element
    places = {number: _place(node) for number, node in by_type["node"].items()}

    def line(way: dict[str, Any]) -> Line:
        if len(way.get("geometry", ())) >= max(len(way.get("nodes", ())), 1):
            return [_place(point) for point in way["geometry"]]
        return [places.get(node, _NOWHERE) for node in way.get("nodes", ())] or [_NOWHERE]

    extract = Extract()
    for kind, found in by_type.items():
        for number, element in found.items():
            tags = {str(key): str(value) for key, value in element.get("tags", {}).items() if value is not None}
            if kind == "node" and tags.keys() & _NODE_KEYS:
                extract.nodes.append(Element(f"node/{number}", tags, [[places[number]]]))
            elif kind == "way" and tags.keys() & {*_AREA_KEYS, "highway"}:
                extract.ways.append(Element(f"way/{number}", tags, [line(element)]))
            elif kind == "relation" and _is_area(tags):
                members = [member for member in element.get("members", ()) if member["type"] == "way"]
                ways = [each if "geometry" in each else by_type["way"].get(each["ref"], {}) for each in members]
                extract.relations.append(Element(f"relation/{number}", tags, [line(way) for way in ways]))
    return extract


def _place(node: dict[str, Any] | None) -> tuple[float, float]:
    if not node or "lat" not in node:
        return _NOWHERE
    longitude, latitude = float(node["lon"]), float(node["lat"])
    return (longitude, latitude) if abs(longitude) <= 180 and abs(latitude) <= 90 else _NOWHERE


def _is_area(tags: Tags) -> bool:
    return tags.get("type") in ("multipolygon", "boundary") and bool(tags.keys() & _AREA_KEYS)


def _from_pbf(path: Path, bounds: Bounds | None) -> Extract:
    import osmium
    from osmium.filter import IdFilter, KeyFilter

    size_mb = path.stat().st_size / 1e6
    if size_mb > (_LARGEST_PBF_MB if bounds else WHOLE_PBF_MB):
        raise too_large(path.name, f"{size_mb:,.0f} MB")
    # On Windows the library cannot open a path with accents.
    file: Any = (
        osmium.io.File(str(path), "pbf") if str(path).isascii() else osmium.io.FileBuffer(path.read_bytes(), "pbf")
    )
    west, south, east, north = bounds or (-180, -90, 180, 90)

    def place(location: Any) -> tuple[float, float]:
        return (location.lon, location.lat) if location.valid() else _NOWHERE

    def is_away(point: tuple[float, float]) -> bool:
        return point[0] < west or point[0] > east or point[1] < south or point[1] > north

    extract, buildings = Extract(), 0
    reader: Any = osmium.FileProcessor(file, osmium.osm.NODE | osmium.osm.WAY).with_locations()
    for kind, keys in ((osmium.osm.NODE, _NODE_KEYS), (osmium.osm.WAY, (*_AREA_KEYS, "highway"))):
        tagged = KeyFilter(*keys)
        tagged.enable_for(kind)
        reader.with_filter(tagged)
    element: Any
    for element in reader:
        if element.is_node():
            if not is_away(point := place(element.location)):
                extract.nodes.append(Element(f"node/{element.id}", dict(element.tags), [[point]]))
        elif len(nodes := element.nodes) and not (
            is_away(place(nodes[0].location)) and is_away(place(nodes[-1].location))
        ):
            extract.ways.append(Element(f"way/{element.id}", dict(element.tags), [[place(n.location) for n in nodes]]))
            if (buildings := buildings + ("building" in extract.ways[-1].tags)) > MOST_BUILDINGS:
                raise too_large(path.name, f"over {MOST_BUILDINGS:,} buildings")

    relations = []
    for element in osmium.FileProcessor(file, osmium.osm.RELATION).with_filter(KeyFilter(*_AREA_KEYS)):
        if _is_area(tags := dict(element.tags)):
            relations.append((element.id, tags, [member.ref for member in element.members if member.type == "w"]))
    wanted = IdFilter(way for _, _, ways in relations for way in ways if way > 0)
    locations = osmium.NodeLocationsForWays(reader.node_location_storage)
    locations.ignore_errors()
    lines = {}
    members = osmium.FileProcessor(file, osmium.osm.WAY)
    for element in members.with_filter(wanted).with_filter(locations):
        lines[element.id] = [place(node.location) for node in element.nodes]
    for number, tags, ways in relations:
        found = [lines.get(way) or [_NOWHERE] for way in ways]
        if not all(is_away(line[0]) for line in found):
            extract.relations.append(Element(f"relation/{number}", tags, found))
    return extract


def too_large(name: str, size: str) -> InputError:
    return InputError(
        f"{name} holds more than a town ({size}). Give a smaller extract, or cut a region's (of up to "
        f"{_LARGEST_PBF_MB:,} MB) to one place with `sunspread town PLACE --buildings` or `--area`."
    )
