"""A city model's files, in either format, as one table of footprints and one of the faces that look up."""

import codecs
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame, GeoSeries
from pyproj import CRS

from ...arrays import Bools, Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings import Settings
from ..limits import MAX_FEATURES
from ..packed import Packed, packed_files
from ..projection import METRES_PER_UNIT, WGS84, horizontal, map_unit_m, stated_height_unit_m, transformer, usable_crs
from ..vectors import layer_name
from .cityjson import read_cityjson
from .shapes import Building, shape_of

_SUFFIXES = tuple(
    suffix + packing
    for suffix in (".json", ".jsonl", ".cityjson", ".gml", ".xml", ".citygml")
    for packing in ("", ".gz")
)
_SNIFFED_BYTES, _SNIFFED_FILES = 1 << 16, 20
_JSON_SIGNS = re.compile(
    r'"(CityJSON|CityJSONFeature|CityObjects)"|"(vertices|vertices-texture)"\s*:\s*\[\s*\[|^\{\s*"appearance"'
)
_GML_SIGNS = re.compile(r"<(\w+:)?CityModel[\s>]|opengis\.net/citygml|citygml\.org/citygml")
_MOST_TOPS, _MOST_COLUMNS, _LONGEST_TEXT = 5_000_000, 100, 1000
_METRES_PER_DEGREE = 111_320.0
# With no walls and no stated height, eaves are taken to be two floors up.
_ASSUMED_EAVES_M = 6.0
# Germany's surveyors name their systems themselves. The second code of each has the zone's number before the easting.
_ADV_CODES = {"ETRS89_UTM32": (25832, 4647), "ETRS89_UTM33": (25833, 5650)}
_ADV_CODES |= {f"DE_DHDN_3GK{zone}": (31464 + zone, 31464 + zone) for zone in range(2, 6)}


@dataclass(frozen=True)
class CityModel:
    """Both tables are in the model's own CRS, with heights in metres.

    `tops` are the faces that look up, each with the row of its `building` and whether it `is_roof`. `base_m` and `lod`
    are by building.
    """

    name: str
    footprints: GeoDataFrame
    tops: GeoDataFrame
    base_m: Floats
    lod: Floats

    def only(self, kept: Bools) -> "CityModel":
        tops = self.tops[kept[self.tops["building"].to_numpy()]]
        tops = tops.assign(building=(np.cumsum(kept) - 1)[tops["building"].to_numpy()])
        return CityModel(
            self.name, self.footprints[kept].reset_index(drop=True), tops, self.base_m[kept], self.lod[kept]
        )


def is_city_model(source: str) -> bool:
    """Whether a file, folder or zip archive holds CityJSON or CityGML, by the start of its text."""
    try:
        return any(map(_reader_of, _candidates(source)[:_SNIFFED_FILES]))
    except (InputError, OSError):
        # The reader of plain footprints will say what is wrong with it.
        return False


def read_city_model(source: str, settings: Settings, feedback: Feedback, *, needs_roofs: bool = True) -> CityModel:
    """Without `needs_roofs`, outlines are enough."""
    name = layer_name(source)
    if "|subset=" in source:
        raise InputError(f"{name} is a city model, which cannot be filtered. Remove the layer's filter.")
    readers = {file: reader for file in _candidates(source) if (reader := _reader_of(file))}
    rows: list[dict[str, Any]] = []
    outlines, levels, tops, frames = [], [], [], {}
    for done, (file, reader) in enumerate(readers.items()):
        feedback.progress("Reading the city model", done / len(readers))
        for building in reader(file):
            if building.crs not in frames and (frame := _Frame.of(building, file.name, settings, feedback)):
                frames[building.crs] = frame
            frame = frames.get(building.crs) or _Frame(None, np.ones(3), swapped=False)
            shape = shape_of(building, frame.metres_per_unit, frame.swapped)
            geometry = np.array([shape.footprint, *shape.tops], object)
            geometry = frame.moved(geometry, next((each.crs for each in frames.values() if each.crs), None))
            tops += [(len(rows), *top) for top in zip(shape.is_roof, geometry[1:], strict=True)]
            rows.append(_attributes(building))
            outlines.append(geometry[0])
            levels.append((shape.base_m, shape.lod))
            if len(rows) > MAX_FEATURES or len(tops) > _MOST_TOPS or len(frames) > 20:
                raise InputError(f"{name} is too large for one study. Give only the tiles of the study area.")
    if not rows:
        raise InputError(f"{name} is a city model with no buildings. Give the model of the buildings, at LoD2 or LoD1.")
    if not (any(is_roof for _, is_roof, _ in tops) or (not needs_roofs and any(outlines))):
        raise InputError(
            f"{name} has {len(rows):,} buildings but no roofs: only outlines, walls or points. Give the model at LoD2 "
            "or LoD1, or give the heights with --dsm or --height-field."
        )
    crs = next((each.crs for each in frames.values() if each.crs), None)
    faces = GeoDataFrame(tops, columns=["building", "is_roof", "geometry"], geometry="geometry", crs=crs)
    table = _table(rows)
    base_m, lod = np.transpose(levels)
    footprints = GeoDataFrame(table, geometry=GeoSeries(outlines, crs=crs))
    return CityModel(name, footprints, faces, _with_bases(base_m, faces, table, name, feedback), lod)


def _candidates(source: str) -> list[Packed]:
    return [] if "://" in source else packed_files(Path(source.partition("|")[0]), _SUFFIXES)


def _reader_of(file: Packed) -> Callable[[Packed], Iterator[Building]] | None:
    with file.open() as stream:
        start = stream.read(_SNIFFED_BYTES)
    is_wide = start[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    text = start.decode("utf-16" if is_wide else "utf-8-sig", "replace").lstrip()
    if text.startswith("<"):
        from .citygml import read_citygml  # Slow to load, and most studies have no XML.

        return read_citygml if _GML_SIGNS.search(text) else None
    is_named = re.search(r"\.city\.?jsonl?(\.gz)?$", file.name.lower())
    return read_cityjson if is_named or (_JSON_SIGNS.search(text) and '"FeatureCollection"' not in text) else None


@dataclass(frozen=True)
class _Frame:
    """How the coordinates of a file are meant. If `swapped`, north comes before east."""

    crs: CRS | None
    metres_per_unit: Floats
    swapped: bool

    @classmethod
    def of(cls, building: Building, name: str, settings: Settings, feedback: Feedback) -> "_Frame | None":
        """From the first corner of a building; None if it has none."""
        rings = (ring for part in building.parts for faces in part.faces.values() for f in faces for ring in f.rings)
        corner = next((ring[0] for ring in rings if len(ring) and np.abs(ring[0]).max() < 1e9), None)
        if corner is None:
            return None
        crs = _named_crs(building.crs, corner[0])
        if crs is None and settings.elevation.crs and (crs := usable_crs(settings.elevation.crs)) is None:
            raise InputError(
                f"elevation.crs: {settings.elevation.crs} is not a known CRS. Give a code such as EPSG:32632."
            )
        chosen_m = METRES_PER_UNIT.get(settings.buildings.height_unit)
        if crs is None:
            return cls(None, np.array([1, 1, chosen_m or 1.0]), swapped=False)
        flat = horizontal(crs)
        unit_m, swapped = map_unit_m(flat), _is_swapped(flat, *corner[:2])
        if not (up_m := chosen_m or stated_height_unit_m(crs)) and unit_m != 1:
            feedback.warn(
                f"{name} does not state the unit of its heights. Its CRS is in feet, so they are taken to be too. "
                "If they are metres, set buildings.height_unit=m."
            )
        across = np.array([unit_m, unit_m])
        if flat.is_geographic:
            across = _METRES_PER_DEGREE * np.array([abs(np.cos(np.radians(corner[0 if swapped else 1]))), 1])
        return cls(flat, np.array([*across, up_m or unit_m]), swapped)

    def moved(self, geometry: Any, crs: CRS | None) -> Any:
        """Tiles may differ in their CRS; all go to that of the first."""
        if self.crs is None or self.crs is crs or self.crs == crs:
            return geometry
        return GeoSeries(geometry, crs=self.crs).to_crs(crs).to_numpy()


def _named_crs(stated: str, first_coordinate: float) -> CRS | None:
    if german := next((codes for adv_name, codes in _ADV_CODES.items() if adv_name in stated.upper()), None):
        return CRS.from_epsg(german[int(first_coordinate > 3e7)])
    # One code, or two for a compound system, in any of the forms of a URN or an address.
    codes = re.findall(r"(?i)(?:^|epsg(?:[:/][\d.]*[:/]|:|\.xml#))([0-9]{4,5})\b", stated[:1000])
    if not codes:
        return usable_crs(stated.strip()) if re.fullmatch(r"[\w\s:,./#-]{1,200}", stated) else None
    return usable_crs("EPSG:" + "+".join(codes[:2])) or usable_crs(f"EPSG:{codes[0]}")


def _is_swapped(crs: CRS, first: float, second: float) -> bool:
    """Publishers differ on whether to follow their CRS's order of axes, so the order that lands in its area decides."""
    if crs.area_of_use is None:
        return False
    west, south, east, north = crs.area_of_use.bounds
    area = shapely.box(west, south, east if east > west else east + 360, north).buffer(1.0)
    as_given, other = shapely.contains_xy(area, *transformer(crs, WGS84).transform([first, second], [second, first]))
    if as_given != other:
        return bool(other)
    return bool(crs.is_geographic and crs.axis_info[0].direction == "north")


def _attributes(building: Building) -> dict[str, Any]:
    """The building's own, and those that only its parts have; of storeys, the most that any part has."""
    bodies = [part.attributes for part in building.parts if not part.is_fixture]
    row = {key: value for part in reversed(bodies) for key, value in part.items() if value is not None}
    storeys = [part.get("storeysAboveGround") for part in bodies]
    if counts := [count for count in storeys if isinstance(count, int | float)]:
        row["storeysAboveGround"] = max(counts)
    if row.get("ondergronds_type") == "underground":
        row.setdefault("location", "underground")
    kept = [(key, value) for key, value in row.items() if key not in ("building_id", "geometry")][:_MOST_COLUMNS]
    return {"building_id": building.id} | {key[:100]: _plain(value) for key, value in kept}


def _plain(value: Any) -> Any:
    if isinstance(value, list) and len(value) == 1:
        value = value[0]
    is_number = isinstance(value, float) or (isinstance(value, int) and abs(value) < 2**53)
    return value if is_number else str(value)[:_LONGEST_TEXT]


def _table(rows: list[dict[str, Any]]) -> pd.DataFrame:
    columns = list(dict.fromkeys(key for row in rows for key in row))[: 2 * _MOST_COLUMNS]
    return pd.DataFrame(rows, columns=columns)


def _with_bases(base_m: Floats, tops: GeoDataFrame, table: pd.DataFrame, name: str, feedback: Feedback) -> Floats:
    """The bases, with one for each building that has only roofs."""
    corners, face = shapely.get_coordinates(tops.geometry.to_numpy(), include_z=True, return_index=True)
    levels = (
        pd.Series(corners[:, 2]).groupby(tops["building"].to_numpy()[face]).agg(["min", "max"]).reindex(table.index)
    )
    stated_m = pd.to_numeric(table.get("measuredHeight", pd.Series(np.nan, table.index)), errors="coerce")
    guessed_m = (levels["max"] - stated_m.where(stated_m.between(1, 830))).to_numpy(float)
    unknown = np.isnan(base_m) & np.isnan(guessed_m) & levels["min"].notna().to_numpy()
    if unknown.any():
        feedback.warn(
            f"{name}: {unknown.sum():,} buildings have roofs but no walls or height. Their eaves are taken to be "
            f"{_ASSUMED_EAVES_M:g} m above the ground."
        )
    return np.where(np.isnan(base_m), np.where(unknown, levels["min"] - _ASSUMED_EAVES_M, guessed_m), base_m)
