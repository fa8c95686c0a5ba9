"""Where a building or a section lies, in words: near a known name, or else in a part of the town."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from .language import tr
from .study_file import StudyFile

Spot = tuple[float, float]

NEAR_M = 100
_STREET_STEP_M = 25
# Of the way from the town's middle to its edge.
_CENTRE = 0.3
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_LINE, _LINES = 2, 5


class Whereabouts:
    """Read from the bytes of the GeoPackage's geometries, since QGIS and the engine share no library for them."""

    def __init__(self, file: StudyFile, building_names: Mapping[str, str]) -> None:
        self._file, self._names = file, building_names

    def of_building(self, building_id: str) -> str:
        """Such as `near Via Roma 1` or `in the north-east`; empty if it has no outline."""
        if (spot := self._buildings.get(building_id)) is None:
            return ""
        name = self._landmarks.nearest(spot) or self._streets.nearest(spot)
        return tr("near {name}").format(name=name) if name else self._part_of_town(spot)

    def of_section(self, section_id: str) -> str:
        spot = self._sections.get(section_id)
        return self._part_of_town(spot) if spot and len(self._sections) > 1 and self._buildings else ""

    def _part_of_town(self, spot: Spot) -> str:
        (west, east), (south, north) = self._bounds
        across, up = spot[0] - (west + east) / 2, spot[1] - (south + north) / 2
        if abs(across) <= _CENTRE * (east - west) / 2 and abs(up) <= _CENTRE * (north - south) / 2:
            return tr("in the centre")
        parts = (
            *(tr("in the north"), tr("in the north-east"), tr("in the east"), tr("in the south-east")),
            *(tr("in the south"), tr("in the south-west"), tr("in the west"), tr("in the north-west")),
        )
        return parts[round(math.degrees(math.atan2(across, up)) / 45) % 8]

    @cached_property
    def _bounds(self) -> list[tuple[float, float]]:
        return [(min(values), max(values)) for values in zip(*self._buildings.values())]

    @cached_property
    def _buildings(self) -> dict[str, Spot]:
        return self._middles("buildings", "building_id", "status IS NOT 'far_away'")

    @cached_property
    def _sections(self) -> dict[str, Spot]:
        return self._middles("sections", "section_id")

    def _middles(self, layer: str, key: str, where: str = "1") -> dict[str, Spot]:
        """From the bounding box in each geometry's header."""
        middles, rows = (
            {},
            self._file.select(layer, f"{key}, substr(geom, 1, 40)", where) if self._file.has(layer) else [],
        )
        for name, header in rows:
            if header and _envelope_bytes(header):
                west, east, south, north = struct.unpack_from("<4d" if header[3] & 1 else ">4d", header, 8)
                middles[name] = (west + east) / 2, (south + north) / 2
        return {name: middle for name, middle in middles.items() if math.isfinite(sum(middle))}

    @cached_property
    def _landmarks(self) -> _Names:
        return _Names((spot, self._names[each]) for each, spot in self._buildings.items() if each in self._names)

    @cached_property
    def _streets(self) -> _Names:
        rows = self._file.select("streets", "name, geom", "name <> ''") if self._file.has("streets") else []
        return _Names((spot, name) for name, shape in rows if shape for spot in _along(shape))


class _Names:
    def __init__(self, named: Iterable[tuple[Spot, str]]) -> None:
        self._cells: dict[tuple[float, float], list[tuple[Spot, str]]] = {}
        for spot, name in named:
            self._cells.setdefault((spot[0] // NEAR_M, spot[1] // NEAR_M), []).append((spot, name))

    def nearest(self, spot: Spot) -> str:
        """Empty if none is within `NEAR_M`."""
        cells = ((spot[0] // NEAR_M + across, spot[1] // NEAR_M + up) for across in (-1, 0, 1) for up in (-1, 0, 1))
        around = ((math.dist(spot, other), name) for cell in cells for other, name in self._cells.get(cell, ()))
        distance_m, name = min(around, default=(math.inf, ""))
        return name if distance_m <= NEAR_M else ""


def _envelope_bytes(shape: bytes) -> int:
    return _ENVELOPE_BYTES[shape[3] >> 1 & 0b111]


def _along(shape: bytes) -> Iterator[Spot]:
    """Points along a flat line, or along several. Any other shape gives none."""
    at = 8 + _envelope_bytes(shape)
    while at < len(shape):
        order = "<" if shape[at] else ">"
        kind, count = struct.unpack_from(f"{order}2I", shape, at + 1)
        at += 9
        if kind == _LINE:
            points = list(struct.iter_unpack(f"{order}2d", shape[at : at + 16 * count]))
            at += 16 * count
            for (x, y), (to_x, to_y) in zip(points, points[1:]):
                steps = int(math.hypot(to_x - x, to_y - y) // _STREET_STEP_M) + 1
                yield from ((x + (to_x - x) * n / steps, y + (to_y - y) * n / steps) for n in range(steps + 1))
        elif kind != _LINES:
            return
