"""Nominatim, Overpass and PVGIS on loopback, with a small invented town. Standard library only: QGIS tests use it too.

with OsmServer() as server:
    run("town", "Solbergo", *server.options, ...)
"""

from __future__ import annotations

import json
import math
import time
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qs, urlsplit

LONGITUDE, LATITUDE = 7.87, 45.46
EAST_M, NORTH_M = 78_200.0, 111_140.0


def degrees(x, y):
    return [round(LONGITUDE + x / EAST_M, 7), round(LATITUDE + y / NORTH_M, 7)]


def rectangle(x, y, width, depth):
    return [(x, y), (x + width, y), (x + width, y + depth), (x, y + depth), (x, y)]


class Map:
    """Elements as Overpass writes them, placed in metres."""

    def __init__(self):
        self.elements = []

    def add(self, kind, tags=None, **more):
        self.elements.append({"type": kind, "id": len(self.elements) + 1, **more, **({"tags": tags} if tags else {})})
        return len(self.elements)

    def node(self, x, y, tags=None):
        longitude, latitude = degrees(x, y)
        return self.add("node", tags, lat=latitude, lon=longitude)

    def way(self, points, tags=None):
        nodes = {point: self.node(*point) for point in dict.fromkeys(points)}
        return self.add("way", tags, nodes=[nodes[point] for point in points])

    def relation(self, ways, tags):
        members = [{"type": "way", "ref": way, "role": ""} for way in ways]
        return self.add("relation", {"type": "multipolygon", **tags}, members=members)

    def reply(self, **more):
        return json.dumps({"version": 0.6, "osm3s": {}, "elements": self.elements, **more}, ensure_ascii=False)


def solbergo():
    """Twelve buildings within the boundary, and a farm beyond it."""
    town = Map()
    for number in range(6):
        address = {"addr:street": "Via dell'Università", "addr:housenumber": str(number + 1)}
        tags = {"building": "house", "building:levels": "2", "roof:shape": "gabled", **address}
        town.way(rectangle(25 * number, 10, 12, 9), tags)
    town.way(rectangle(0, -30, 30, 14), {"building": "apartments", "height": "16 m"})
    town.node(5, -25, {"shop": "bakery"})
    town.node(15, -16, {"addr:street": "Via Roma", "addr:housenumber": "7"})
    town.way(rectangle(45, -30, 30, 14), {"building": "apartments"})
    town.way(rectangle(90, -70, 70, 60), {"amenity": "school"})
    town.way(rectangle(100, -40, 40, 16), {"building": "yes", "name": "Scuola Media", "wikidata": "Q1"})
    town.way(rectangle(0, 30, 5, 4), {"building": "shed"})
    town.way(rectangle(0, -70, 40, 25), {"building": "yes", "location": "underground"})
    court = rectangle(60, 40, 40, 40)
    rings = [town.way(court[:3]), town.way(court[2:]), town.way(rectangle(70, 50, 20, 20))]
    town.relation(rings, {"building": "office", "building:levels": "3"})
    town.way(rectangle(400, 0, 15, 10), {"building": "farm"})
    town.way([(-20, 0), (80, 0), (180, 0)], {"highway": "residential", "name": "Via dell'Università"})
    town.way([(40, -40), (40, 30)], {"highway": "footway"})
    return town


def hit(name, number, outline=None, kind="town", **more):
    """A match as Nominatim gives it. `outline` is in metres; without one the place is a point."""
    longitude, latitude = degrees(70, 0)
    shape = {"type": "Polygon", "coordinates": [[degrees(*point) for point in outline]]} if outline else None
    return {
        "osm_type": "relation" if outline else "node",
        "osm_id": number,
        "lat": str(latitude),
        "lon": str(longitude),
        "class": "boundary" if outline else "place",
        "type": "administrative" if outline else kind,
        "place_rank": 4 if kind == "country" else 16,
        "addresstype": kind,
        "display_name": name,
        "address": {"country_code": "it"},
        "geojson": shape or {"type": "Point", "coordinates": [longitude, latitude]},
        **more,
    }


BOUNDARY = rectangle(-50, -100, 250, 200)
PLACES = {
    "Solbergo": [hit("Solbergo, Piemonte, Italia", 11, BOUNDARY), hit("Solbergo", 12, **{"class": "railway"})],
    "Borgo": [hit("Borgo, Piemonte", 21, BOUNDARY), hit("Borgo, Lombardia", 22, rectangle(90_000, 0, 900, 900))],
    "Italia": [hit("Italia", 31, rectangle(-100_000, -900_000, 900_000, 1_000_000), "country")],
}


@lru_cache(maxsize=1)
def typical_year():
    """A hazy sky on every day, in PVGIS's form."""
    hours, latitude = [], math.radians(LATITUDE)
    for hour in range(8760):
        declination = math.radians(-23.44 * math.cos(2 * math.pi * (hour / 24 + 10) / 365))
        angle = math.radians(15 * (hour % 24 - 12) + LONGITUDE)
        height = math.sin(latitude) * math.sin(declination) + math.cos(latitude) * math.cos(declination) * math.cos(
            angle
        )
        height = max(height, 0.0)
        direct, diffuse = 520 * height**0.4, 210 * height
        stamp = f"{datetime(2015, 1, 1) + timedelta(hours=hour):%Y%m%d:%H%M}"
        light = {"G(h)": round(direct * height + diffuse, 1), "Gb(n)": round(direct, 1), "Gd(h)": round(diffuse, 1)}
        hours.append({"time(UTC)": stamp, "T2m": round(8 + 14 * height, 1), **light, "WS10m": 1.5})
    location = {"latitude": LATITUDE, "longitude": LONGITUDE, "elevation": 250.0, "irradiance_time_offset": 0.0}
    return json.dumps({"inputs": {"location": location}, "outputs": {"tmy_hourly": hours}, "meta": {}})


class OsmServer:
    """`faults` are replies (status, body) that a service gives, by name, before its true one."""

    def __init__(self, places=PLACES, overpass=None):
        self.places, self.overpass = places, overpass or solbergo().reply()
        self.faults = {"search": [], "lookup": [], "interpreter": [], "tmy": []}
        self.log = []

    def __enter__(self):
        answer = self._answer

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                status, body = answer(self.path, self.headers)
                body = body.encode() if isinstance(body, str) else body
                with suppress(ConnectionError):
                    self.send_response(status)
                    self.send_header("Content-Length", str(len(body)))
                    self.end_headers()
                    self.wfile.write(body)

            def log_message(self, *_):
                """Keeps the tests' output clean."""

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()

    @property
    def settings(self):
        address = f"http://127.0.0.1:{self._server.server_port}"
        return {f"online.{name}_url": f"{address}/{name}" for name in ("nominatim", "overpass", "pvgis")}

    @property
    def options(self):
        return [part for key, value in self.settings.items() for part in ("--set", f"{key}={value}")]

    def asked(self, service):
        return [request for request in self.log if request["service"] == service]

    def _answer(self, path, headers):
        address = urlsplit(path)
        service, query = address.path.rpartition("/")[2], {k: v[0] for k, v in parse_qs(address.query).items()}
        self.log.append({"service": service, "agent": headers["User-Agent"], "time": time.time(), **query})
        if self.faults.get(service):
            return self.faults[service].pop(0)
        if service == "search":
            return 200, json.dumps(self.places.get(query["q"], []))
        if service == "lookup":
            hits = [each for found in self.places.values() for each in found]
            return 200, json.dumps([each for each in hits if str(each["osm_id"]) == query["osm_ids"][1:]])
        return (200, typical_year()) if service == "tmy" else (200, self.overpass)
