"""A place's boundary from Nominatim, and what stands in it from Overpass, as their usage policies ask.

Requests go one at a time and a second apart, name the program, and are not repeated while their replies are cached.
"""

import contextlib
import hashlib
import json
import math
import re
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import numpy as np
import shapely
from pyproj import Geod
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ...errors import InputError
from ...feedback import Feedback
from ...settings.weather import OnlineSettings
from ..osm.elements import ACTIVITY_KEYS, MOST_BUILDINGS, overpass_elements
from ..osm.layers import GROUND_AMENITIES, GROUND_USES, STREETS
from . import cache
from .addresses import redact
from .http import fetch

PAUSE_S = 1.0
# After "too many requests", Overpass's operators ask for 30 s of quiet, and block those who do not keep it.
FIRST_COOLING_S, _LONGEST_COOLING_S = 30.0, 60.0
# Overpass may queue a query for 15 s before its own time starts to count, and is silent through both.
_QUEUE_S = 20.0
_TILE_KM, _KM_PER_DEGREE = 5.0, 111.2
_OSM_ID = re.compile(r"[NWR]\d{1,12}", re.IGNORECASE)
_COUNTRY_RANK = 4
# Assumed: how far a settlement reaches, where the map has only a point for it.
_RADIUS_KM = {"city": 4.0, "town": 2.0, "village": 1.0, "suburb": 1.0, "borough": 2.0}
_SMALL_RADIUS_KM = 0.5
_EARTH = Geod(ellps="WGS84")


@dataclass(frozen=True)
class Place:
    """`outline` is in degrees. `id`, such as R184714, finds just this place again; `country` may be empty."""

    name: str
    outline: BaseGeometry
    id: str = ""
    country: str = ""
    is_country: bool = False
    is_circle: bool = False

    @property
    def area_km2(self) -> float:
        parts = shapely.get_parts(shapely.orient_polygons(self.outline))
        return sum(abs(_EARTH.geometry_area_perimeter(part)[0]) for part in parts) / 1e6

    def __str__(self) -> str:
        size = f"{self.area_km2:,.{0 if self.area_km2 >= 100 else 1 if self.area_km2 >= 1 else 2}f} km²"
        return f"{self.name} ({size}{f'; {self.id}' if self.id else ''})"


def search_places(text: str, settings: OnlineSettings) -> list[Place]:
    """The towns and districts that match a name or an id, best first; failing those, any areas, such as a campus."""
    base, mark, query = settings.nominatim_url.strip().partition("?")
    by_id = bool(_OSM_ID.fullmatch(text))
    url = f"{base.rstrip('/').removesuffix('/search')}/{'lookup' if by_id else 'search'}{mark}{query}"
    asked = {"osm_ids": text.upper()} if by_id else {"q": text, "limit": "10"}
    form = {"format": "json", "addressdetails": "1", "polygon_geojson": "1", "polygon_threshold": "0.00002"}
    try:
        reply = fetch(url, asked | form, settings, lambda reply: _places(reply, url), pace=_pacer(url))
    except InputError as error:
        raise InputError(
            f"Nominatim could not find {text}. {error} Without it, give the place as a polygon with --area."
        ) from None
    return _places(reply, url)


def download_town(outline: BaseGeometry, to: Path, settings: OnlineSettings, feedback: Feedback) -> None:
    """Write the buildings, their points and grounds, and the streets around an outline, as one Overpass reply."""
    base, mark, query = settings.overpass_url.strip().partition("?")
    url = f"{base.rstrip('/').removesuffix('/interpreter')}/interpreter{mark}{query}"
    elements: dict[tuple[str, int], dict[str, Any]] = {}
    tiles, patient = _tiles(outline), replace(settings, timeout_s=settings.timeout_s + _QUEUE_S)
    for done, tile in enumerate(tiles):
        feedback.progress("Fetching buildings from OpenStreetMap", done / len(tiles))
        try:
            asked = {"data": _query(tile, settings.timeout_s)}
            reply = fetch(url, asked, patient, lambda reply: _elements(reply, url), pace=_pacer(url))
        except InputError as error:
            raise InputError(
                f"Overpass gave no buildings. {error} An .osm.pbf or Overture file in --buildings works without it."
            ) from None
        elements |= {(element["type"], element["id"]): element for element in _elements(reply, url)}
        if sum("building" in element.get("tags", ()) for element in elements.values()) > MOST_BUILDINGS:
            raise InputError(f"The area has more than the limit of {MOST_BUILDINGS:,} buildings. Choose a district.")
    feedback.progress("Fetching buildings from OpenStreetMap", 1.0)
    to.write_text(json.dumps({"elements": list(elements.values())}, separators=(",", ":")), encoding="utf-8")


def _places(reply: bytes, url: str) -> list[Place]:
    try:
        hits = json.loads(reply)
        if not isinstance(hits, list):
            raise TypeError
        settlements = [hit for hit in hits if _is_settlement(hit)]
        places = [_place(hit) for hit in settlements] or [place for place in map(_place, hits) if not place.is_circle]
    except (
        ValueError,
        KeyError,
        TypeError,
        AttributeError,
        LookupError,
        ArithmeticError,
        RecursionError,
        ShapelyError,
    ):
        raise InputError(f"{redact(url)} answered with something else. Check online.nominatim_url.") from None
    # A town's own point is often listed beside its boundary.
    bounded = [place for place in places if not place.is_circle and not place.is_country]
    return [
        place
        for place in places
        if not (place.is_circle and any(other.outline.contains(place.outline.centroid) for other in bounded))
    ]


def _is_settlement(hit: dict[str, Any]) -> bool:
    return hit.get("class", hit.get("category")) in ("boundary", "place") and hit.get("type") not in ("house", "square")


def _place(hit: dict[str, Any]) -> Place:
    kind = hit.get("addresstype") or hit.get("type")
    outline = shapely.from_geojson(json.dumps(hit["geojson"])) if hit.get("geojson") else None
    if outline is None and hit.get("osm_type") != "node" and "boundingbox" in hit:
        south, north, west, east = map(float, hit["boundingbox"])
        outline = shapely.box(west, south, east, north)
    is_circle = outline is None or not outline.area > 0
    if is_circle:
        turns, radius_m = np.arange(0, 360, 7.5), 1000 * _RADIUS_KM.get(str(kind), _SMALL_RADIUS_KM)
        x, y = (np.full(len(turns), float(hit[name])) for name in ("lon", "lat"))
        outline = shapely.Polygon(np.transpose(_EARTH.fwd(x, y, turns, np.full(len(turns), radius_m))[:2]))
    outline = shapely.make_valid(outline, method="structure", keep_collapsed=False)
    if not (outline.area > 0 and shapely.box(-180, -90, 180, 90).covers(outline)):
        raise ValueError
    return Place(
        name=" ".join(str(hit["display_name"]).split())[:300],
        outline=outline,
        id=f"{str(hit['osm_type'])[0].upper()}{int(hit['osm_id'])}" if "osm_id" in hit else "",
        country=str(hit.get("address", {}).get("country_code", "")).upper(),
        is_country="country" in (kind, hit.get("type")) or int(hit.get("place_rank", 30)) <= _COUNTRY_RANK,
        is_circle=is_circle,
    )


def _elements(reply: bytes, url: str) -> list[dict[str, Any]]:
    try:
        return overpass_elements(reply, f"The reply of {redact(url)}")
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError(
            f"{redact(url)} answered with something else, or broke off. Try later, and check online.overpass_url."
        ) from None


def _tiles(outline: BaseGeometry) -> list[BaseGeometry]:
    """Small queries end within the server's limits, and a run that is stopped keeps those that are done."""
    west, south, east, north = outline.bounds
    across_km = (east - west) * _KM_PER_DEGREE * math.cos(math.radians((south + north) / 2))
    xs = np.linspace(west, east, math.ceil(across_km / _TILE_KM) + 1)
    ys = np.linspace(south, north, math.ceil((north - south) * _KM_PER_DEGREE / _TILE_KM) + 1)
    tiles = []
    for left, right in pairwise(xs):
        boxes = shapely.box(left, ys[:-1], right, ys[1:])
        parts = shapely.intersection(boxes[shapely.intersects(boxes, outline)], outline)
        tiles += [part for part in parts if part.area > 0]
    return tiles


def _query(tile: BaseGeometry, timeout_s: float) -> str:
    west, south, east, north = tile.bounds
    wanted = [
        'way["building"]',
        'relation["building"]["type"="multipolygon"]',
        *(f'node["{key}"]' for key in (*ACTIVITY_KEYS, "addr:housenumber")),
        *(f'{kind}["landuse"~"^({"|".join(GROUND_USES)})$"]' for kind in ("way", "relation")),
        *(f'{kind}["amenity"~"^({"|".join(GROUND_AMENITIES)})$"]' for kind in ("way", "relation")),
        f'way["highway"~"^({"|".join(STREETS)})(_link)?$"]',
    ]
    box = f"{south:.5f},{west:.5f},{north:.5f},{east:.5f}"
    # The box is on each statement: as a setting of the whole query it would leave ways without their far nodes.
    statements = "".join(f"{statement}({box});" for statement in wanted)
    return f"[out:json][timeout:{math.ceil(timeout_s)}];({statements});(._;>;);out qt;"


def _pacer(url: str) -> Callable[[int], None]:
    """Waits before a request. The time of the last is a file's, since each command is a process of its own."""
    host = hashlib.sha256(urlsplit(url).netloc.rpartition("@")[2].encode()).hexdigest()[:16]
    stamp, refusals = cache.user_cache_path("sunspread", appauthor=False) / "downloads" / f"asked-{host}", 0

    def pace(last_status: int) -> None:
        nonlocal refusals
        refusals += last_status == 429
        wait_s = min(FIRST_COOLING_S * 2 ** (refusals - 1), _LONGEST_COOLING_S) if last_status == 429 else PAUSE_S
        try:
            stamp.parent.mkdir(parents=True, exist_ok=True)
            since_s = time.time() - stamp.stat().st_mtime if stamp.exists() else wait_s
        except OSError:
            since_s = 0.0
        # The quiet counts from the refusal, which may have come long after the request.
        time.sleep(wait_s if last_status == 429 else min(max(wait_s - since_s, 0.0), wait_s))
        with contextlib.suppress(OSError):
            stamp.touch()

    return pace
