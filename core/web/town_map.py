"""What the page's script needs: outlines, colours, names to search, and each building's sheet.

Nothing here reads the households, or results that follow from them: only roofs, and plants for a typical demand.
"""

from __future__ import annotations

import base64
import gzip
import json
import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise, product
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
import shapely

from ..answers.communities import community_areas
from ..answers.language import tr
from ..answers.numbers import number
from ..answers.places import building_sheet
from ..answers.selection import Selection
from ..answers.study import Row, StudyResults
from ..errors import InputError
from ..feedback import Feedback
from ..study.file import Study
from .markup import answer_html

# Coordinates are whole numbers of this many to the metre.
PER_METRE = 5
# Sheets are packed in batches, and the page unpacks one only when a building of it is opened.
SHEETS_A_BATCH = 250
NOT_DRAWN = ("duplicate", "underground", "demolished", "far_away")
MAIN_STREETS = ("motorway", "trunk", "primary", "secondary", "tertiary")
PATHS = ("footway", "path", "cycleway", "steps", "service", "track", "corridor", "platform", "bridleway")
# ColorBrewer's ramps. In both themes, darker is better.
ROOM_COLOURS = ("#fff7bc", "#fee391", "#fec44f", "#fe9929", "#d95f0e")
PAYBACK_LIMITS, PAYBACK_COLOURS = (8, 12, 16, 20), ("#238443", "#41ab5d", "#addd8e", "#d9f0a3", "#f7fcb9")
# A village and a city centre differ a hundredfold, so each takes the four limits around its own middle roof.
ROOM_LIMITS_KWP = (2, 5, 10, 20, 50, 100, 200, 500, 1000)
NONE, UNKNOWN = "#ffffff", "#cfd3d6"


class _Indexed(StudyResults):
    """Reads a layer once and looks rows up in memory: a query for each building's sheet would take minutes."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._layers: dict[str, list[Row]] = {}
        self._indexes: dict[tuple[str, ...], dict[tuple[str, ...], list[Row]]] = {}

    def rows(self, layer: str, **equal: str | Sequence[str]) -> list[Row]:
        if layer not in self._layers:
            self._layers[layer] = super().rows(layer)
        if (index := self._indexes.get((layer, *equal))) is None:
            index = self._indexes.setdefault((layer, *equal), {})
            for row in self._layers[layer]:
                index.setdefault(tuple(row[column] for column in equal), []).append(row)
        wanted = product(*([texts] if isinstance(texts, str) else texts for texts in equal.values()))
        return [row for key in wanted for row in index.get(key, ())]


def town_data(shapes: Study, chosen: Selection, feedback: Feedback) -> tuple[str, int]:
    """Lines of packed text, the map first and then the batches of sheets; and the number of buildings."""
    drawn = shapes.read("buildings").drop_duplicates("building_id")
    drawn = drawn[~(drawn.geometry.isna() | drawn.geometry.is_empty | drawn["status"].isin(NOT_DRAWN))]
    if drawn.empty:
        raise InputError(f"{shapes.label} has no building with an outline to draw. Make it from footprints.")
    focus, ids, corner = chosen.focus, list(drawn["building_id"]), drawn.total_bounds[:2]
    study = _Indexed(chosen.study.path)
    rows = [study.rows("buildings", building_id=each)[0] for each in ids]
    town = {
        "perMetre": PER_METRE,
        "batch": SHEETS_A_BATCH,
        "ids": ids,
        "names": [", ".join(filter(None, (row["building_name"], row["address"]))) for row in rows],
        "outlines": _rings(drawn.geometry.to_numpy(), corner),
        "themes": [_room_theme(rows), *(_payback_theme(study, focus.name, rows) if focus else ())],
        "streets": _streets(shapes, corner),
        "areas": _areas(shapes, chosen, corner),
    }
    packed = [_packed(town)]
    for first in range(0, len(ids), SHEETS_A_BATCH):
        feedback.progress("Writing the buildings' sheets", first / len(ids))
        batch = ids[first : first + SHEETS_A_BATCH]
        packed.append(_packed([answer_html(building_sheet(study, each, focus)) for each in batch]))
    return "\n".join(packed), len(ids)


def _packed(value: Any) -> str:
    """In base 64, no name can end the element that holds it."""
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return base64.b64encode(gzip.compress(text.encode(), 6, mtime=0)).decode()


def _rings(shapes: Any, corner: Any) -> list[list[list[int]]]:
    """For each shape its rings or lines, each as x, y, x, y, … with every point relative to the one before."""
    parts, owners = shapely.get_parts(shapely.simplify(shapes, 1 / PER_METRE), return_index=True)
    is_area = shapely.get_dimensions(parts) == 2
    rings, of_part = shapely.get_rings(parts[is_area], return_index=True)
    lines, owners = np.r_[rings, parts[~is_area]], np.r_[owners[is_area][of_part], owners[~is_area]]
    points, of_line = shapely.get_coordinates(lines, return_index=True)
    whole = np.rint((points - corner) * PER_METRE).astype(int)
    steps = np.where(np.diff(of_line, prepend=-1)[:, None] != 0, whole, np.diff(whole, axis=0, prepend=0))
    flat, starts = steps.ravel().tolist(), 2 * np.searchsorted(of_line, np.arange(len(lines) + 1))
    found: list[list[list[int]]] = [[] for _ in shapes]
    for owner, (start, end) in zip(owners, pairwise(starts), strict=True):
        if end > start:
            found[owner].append(flat[start:end])
    return found


def _room_theme(rows: Sequence[Row]) -> dict[str, Any]:
    values = [row["potential_kwp"] or None for row in rows]
    first = bisect_right(ROOM_LIMITS_KWP, median([each for each in values if each] or [0])) - 2
    limits = ROOM_LIMITS_KWP[min(max(first, 0), len(ROOM_LIMITS_KWP) - 4) :][:4]
    return _theme(tr("Room on the roof"), "kWp", rows, values, limits, ROOM_COLOURS, tr("No plant fits"))


def _payback_theme(study: _Indexed, scenario: str, rows: Sequence[Row]) -> list[dict[str, Any]]:
    offers = (study.rows("building_offers", scenario=scenario, building_id=row["building_id"]) for row in rows)
    years = [min((each["payback_years"] or math.inf for each in own), default=math.inf) for own in offers]
    values = [each if each < math.inf else None for each in years]
    theme = _theme(tr("Payback"), tr("years"), rows, values, PAYBACK_LIMITS, PAYBACK_COLOURS, tr("No plant pays"))
    return [theme] if any(values) else []


def _theme(
    title: str,
    unit: str,
    rows: Sequence[Row],
    values: Sequence[float | None],
    limits: Sequence[float],
    colours: Sequence[str],
    no_value: str,
) -> dict[str, Any]:
    ends = [number(limit) for limit in limits]
    labels = [
        tr("under {amount}").format(amount=ends[0]),
        *(tr("{low} to {high}").format(low=low, high=high) for low, high in pairwise(ends)),
        tr("over {amount}").format(amount=ends[-1]),
    ]
    keys = [*zip(labels, colours, strict=True), (no_value, NONE), (tr("Excluded or not assessed"), UNKNOWN)]

    def place(row: Row, value: float | None) -> int:
        if row["status"] != "ok" or row["excluded"]:
            return len(keys) - 1
        return len(keys) - 2 if value is None else bisect_right(limits, value)

    return {"title": f"{title} ({unit})", "keys": keys, "classes": list(map(place, rows, values))}


def _streets(shapes: Study, corner: Any) -> list[tuple[str, int, list[list[int]]]]:
    """Each with its name and its weight, from 0 for a path to 2 for a main street."""
    if not shapes.has("streets"):
        return []
    streets = shapes.read("streets").fillna({"name": "", "highway": ""})
    streets["weight"] = [
        2 if kind.removesuffix("_link") in MAIN_STREETS else int(kind not in PATHS) for kind in streets["highway"]
    ]
    # OpenStreetMap cuts a street into pieces, each too short for its name.
    joined = streets.dissolve(["weight", "name"], as_index=False)
    lines = _rings(shapely.line_merge(joined.geometry.to_numpy()), corner)
    return list(zip(joined["name"], joined["weight"].tolist(), lines, strict=True))


def _areas(shapes: Study, chosen: Selection, corner: Any) -> list[dict[str, Any]]:
    if chosen.focus is None or not (areas := community_areas(chosen.study, chosen.focus)):
        return []
    drawn = shapes.read("community_areas", scenario=chosen.focus.name)
    rings = dict(zip(drawn["community_id"], _rings(drawn.geometry.to_numpy(), corner), strict=True))
    return [{"id": each["key"], "rank": each["rank"], "rings": rings[each["key"]]} for each in areas]
