"""Coordinate systems: which are in true metres, where their north points, and how to name them."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import ProjError

from ..arrays import Floats

Bounds = tuple[float, float, float, float]

WGS84 = CRS.from_epsg(4326)
METRES_PER_UNIT = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "ft": 0.3048}

# National grids and the equal-area grid of Europe pass these; Web Mercator, away from the equator, does not.
_LENGTH_TOLERANCE = 0.02
_AREA_TOLERANCE = 0.01
_GREATEST_TURN_DEG = 45.0


@dataclass(frozen=True)
class Extent:
    """A rectangle, with the CRS of its coordinates."""

    bounds: Bounds
    crs: CRS

    @property
    def centre(self) -> tuple[float, float]:
        west, south, east, north = self.bounds
        return (west + east) / 2, (south + north) / 2

    def to(self, crs: CRS) -> "Extent":
        """The rectangle around this one in another CRS; infinite where that CRS does not reach."""
        if crs == self.crs:
            return self
        try:
            return Extent(transformer(self.crs, crs).transform_bounds(*self.bounds), crs)
        except ProjError:
            return Extent((np.inf, np.inf, np.inf, np.inf), crs)

    def widened(self, margin_m: float) -> "Extent":
        steps = ground_steps(self.crs, *self.centre)
        dx, dy = margin_m / np.hypot(*steps)
        west, south, east, north = self.bounds
        return Extent((west - dx, south - dy, east + dx, north + dy), self.crs)

    def __str__(self) -> str:
        return f"{describe_bounds(self.bounds)} in {crs_name(self.crs)}"


def usable_crs(stated: Any) -> CRS | None:
    """The CRS that a file states, or None if it states none that is tied to the Earth."""
    if not stated:
        return None
    try:
        crs = CRS.from_user_input(stated)
        if not (crs.is_projected or crs.is_geographic) or crs.name.lower().startswith("undefined"):
            return None
        transformer(horizontal(crs), WGS84)
    except ProjError:
        return None
    return crs


def horizontal(crs: CRS) -> CRS:
    return crs.to_2d() if len(crs.axis_info) > 2 else crs


def stated_height_unit_m(crs: CRS) -> float | None:
    """Metres per unit of a CRS's vertical axis, if it has one."""
    return next((axis.unit_conversion_factor for axis in crs.axis_info if axis.direction == "up"), None)


def map_unit_m(crs: CRS) -> float:
    """Metres per unit of a projected CRS. Heights over a CRS in degrees are taken to be metres."""
    return crs.axis_info[0].unit_conversion_factor if crs.is_projected else 1.0


@lru_cache(maxsize=64)
def transformer(source: CRS, target: CRS) -> Transformer:
    return Transformer.from_crs(source, target, always_xy=True)


def ground_steps(crs: CRS, x: float, y: float) -> Floats:
    """Metres east (first row) and north (second) on the ground, per unit of x (first column) and of y (second)."""
    step = 1e-4 if crs.is_geographic else 10.0
    longitude, latitude = transformer(crs, WGS84).transform([x, x + step, x], [y, y, y + step])
    azimuth, _, metres = Geod(ellps="WGS84").inv([longitude[0]] * 2, [latitude[0]] * 2, longitude[1:], latitude[1:])
    angle = np.radians(azimuth)
    return np.array([np.sin(angle), np.cos(angle)]) * np.array(metres) / step


def grid_north_deg(crs: CRS, x: float, y: float) -> float:
    """True azimuth of grid north. Where a grid is sheared, the turn that best fits both of its axes."""
    (east_x, east_y), (north_x, north_y) = ground_steps(crs, x, y)
    return float(np.degrees(np.arctan2(east_y - north_x, east_x + north_y)))


def metric_crs(candidates: list[CRS], longitude: float, latitude: float) -> CRS:
    """The first candidate that gives true metres at a place, once feet are converted; else the UTM zone there."""
    for candidate in candidates:
        if candidate.is_projected:
            crs = _in_metres(candidate)
            if _is_true(crs, *transformer(WGS84, crs).transform(longitude, latitude)):
                return crs
    zone = int((longitude + 180) // 6) % 60 + 1
    return CRS.from_epsg((32600 if latitude >= 0 else 32700) + zone)


def crs_name(crs: CRS) -> str:
    code = crs.to_authority(min_confidence=90)
    return f"{':'.join(code)} ({crs.name})" if code else crs.name


def describe_bounds(bounds: Bounds) -> str:
    digits = 4 if max(map(abs, bounds)) <= 360 else 0
    west, south, east, north = (f"{value:.{digits}f}" for value in bounds)
    return f"x {west} to {east}, y {south} to {north}"


def could_be_degrees(bounds: Bounds) -> bool:
    west, south, east, north = bounds
    return bool(west >= -180 and east <= 360 and south >= -90 and north <= 90)


def _is_true(crs: CRS, x: float, y: float) -> bool:
    steps = ground_steps(crs, x, y)
    return bool(
        np.isfinite(steps).all()
        and np.abs(np.linalg.svd(steps, compute_uv=False) - 1).max() <= _LENGTH_TOLERANCE
        and abs(np.linalg.det(steps) - 1) <= _AREA_TOLERANCE
        and abs(grid_north_deg(crs, x, y)) <= _GREATEST_TURN_DEG
    )


def _in_metres(crs: CRS) -> CRS:
    """The same projection with its axes in metres, so that a raster in feet needs no resampling."""
    if map_unit_m(crs) == 1.0:
        return crs
    definition = (crs.source_crs if crs.is_bound and crs.source_crs else crs).to_json_dict()
    definition.pop("id", None)
    definition["name"] += ", in metres"
    for axis in definition["coordinate_system"]["axis"]:
        axis["unit"] = "metre"
    return CRS.from_json_dict(definition)
