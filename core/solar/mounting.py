"""How modules are mounted on the usable planes: upright or lying on a slope, and on which racks on a flat roof."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..settings.roofs import RoofSettings
from .modules import GAP_M, Room, Rows, fit_rows, rectangles
from .pv_output import Arrays
from .sky import RINGS, SECTORS, bin_directions, normals_of

_WINTER_DECLINATION_DEG = 23.44
_LOWEST_DESIGN_SUN_DEG = 12.0
"""Where the winter sun stays lower than this, it brings too little to space rows by."""
_WALKWAY_M, _VALLEY_M = 0.4, 0.3
"""The least room between rows that face the equator, and that between east-west pairs."""
_SQUARE_WITHIN_DEG = 4.0
"""A slope that seems this nearly square to its eaves is square to them."""
_EDGE_ALLOWANCE = 1.15
"""Rows must be this much denser than a building's own cover, to make up for their ends."""

Record = TypeVar("Record")


@dataclass(frozen=True)
class UsablePlanes:
    """Columns, one row a plane."""

    room: Room
    tilt_deg: Floats
    azimuth_deg: Floats
    flat: Bools
    usable_m2: Floats
    sunlit: Ints
    assumed: Bools
    free_share: Floats
    """What is taken to be free of obstacles that cannot be seen. `usable_m2` allows for it already."""
    own_tilt_deg: Floats
    """The user's for the building, else NaN, as is the next."""
    own_cover: Floats


@dataclass(frozen=True)
class Layout(Rows):
    """One way to fill each plane."""

    tilt_deg: Floats
    azimuth_deg: Floats
    """Of east-west pairs, that of the eastern side."""
    sides: Ints
    row_cover: Floats
    """On racks: the area of the modules that face one way, over that of the roof under long rows."""


@dataclass(frozen=True)
class Mounted:
    """Columns by plane, but for the last three."""

    name: np.ndarray
    tilt_deg: Floats
    modules: Floats
    """NaN where the potential is a share of the area."""
    kwp: Floats
    monthly_kwh: Floats
    short_of_cover: Bools
    arrays: Arrays
    """An east-west plane has two, of equal power."""
    plane_of_array: Ints
    drawn: tuple[Ints, np.ndarray] | None
    """Each module's plane and rectangle, if they are wanted."""


def equator_azimuth_deg(latitude: float) -> float:
    return 180.0 if latitude >= 0 else 0.0


def row_cover(tilt_deg: Floats | float, latitude: float, rules: RoofSettings) -> Any:
    """Module area over roof area, for rows that face the equator and leave each other lit at noon in midwinter."""
    if rules.cover == "area":
        return rules.flat_cover
    sun = np.radians(max(90 - abs(latitude) - _WINTER_DECLINATION_DEG, _LOWEST_DESIGN_SUN_DEG))
    tilt = np.radians(tilt_deg)
    return 1 / (np.cos(tilt) + np.maximum(np.sin(tilt) / np.tan(sun), _WALKWAY_M / rules.module_width_m))


def passing_rows(tilt_deg: Floats | float, azimuth_deg: Floats | float, cover: Floats | float) -> Floats:
    """[array, sector, ring]: the share of a module that the next row leaves lit from each direction.

    Long rows cannot catch more of a ray's light than the roof under them would, and shade takes just the excess.
    """
    directions = bin_directions().reshape(3, -1).astype(np.float32)
    caught = np.einsum("ia,ib->ab", (normals_of(tilt_deg, azimuth_deg) * cover).astype(np.float32), directions)
    return (directions[2] / np.maximum(caught, directions[2])).reshape(-1, SECTORS, RINGS)


def mount(
    planes: UsablePlanes, latitude: float, north_deg: float, rules: RoofSettings, yields: Callable[[Arrays], Floats]
) -> Mounted:
    """Fill each plane in two ways, and keep the better. `yields` gives kWh/kWp by array and month."""
    module_m2, by_area, flat = rules.module_length_m * rules.module_width_m, rules.cover == "area", planes.flat
    wanted = np.floor(planes.own_cover * planes.usable_m2 / module_m2 + 1e-6)
    may_pair = np.isnan(planes.own_tilt_deg) & (rules.flat_layout != "equator" and not by_area)

    def fill(tight: Bools) -> tuple[list[Layout], list[tuple[Ints, Floats]], Floats]:
        layouts = _layouts(planes, tight, latitude, north_deg, rules)
        fits = [fit_rows(planes.room, layout) for layout in layouts]
        return layouts, fits, np.array([fits[0][0], fits[1][0] * np.where(flat, 2 * may_pair, 1)], float)

    layouts, fits, counts = fill(np.zeros(len(flat), bool))
    if (tight := wanted > counts.max(axis=0)).any():
        layouts, fits, counts = fill(tight)
    short, counts = wanted > counts.max(axis=0), np.fmin(counts, wanted)

    def monthly(layout: Layout, which: Bools) -> Floats:
        arrays, plane = _arrays(planes, layout, which)
        by_plane = np.zeros((len(flat), 12))
        np.add.at(by_plane, plane, yields(arrays) / layout.sides[plane, None])
        return by_plane

    second = (counts[1] > counts[0]) | (flat & (counts[1] > 0) & (rules.flat_layout == "east-west"))
    kwh_kwp = monthly(layouts[0], np.ones(len(flat), bool))
    paired_kwh_kwp = monthly(layouts[1], flat & second)
    if rules.flat_layout == "best":
        added_kwh = counts[1] * paired_kwh_kwp.sum(axis=1) - counts[0] * kwh_kwp.sum(axis=1)
        pays = added_kwh >= rules.east_west_pays_kwh_kwp * (counts[1] - counts[0])
        second &= ~flat | pays | ~np.isnan(wanted)
    kwh_kwp[flat & second] = paired_kwh_kwp[flat & second]

    layout = _either(second, layouts[1], layouts[0])
    modules = np.rint(np.where(second, counts[1], counts[0]) * planes.free_share)
    covered_m2 = modules * module_m2
    if by_area:
        covered_m2 = planes.usable_m2 * _own_or(planes.own_cover, np.where(flat, rules.flat_cover, rules.pitched_cover))
    kwp = covered_m2 * rules.module_efficiency
    return Mounted(
        np.array(["upright", "lying", "equator", "east-west"], object)[2 * flat + second],
        layout.tilt_deg,
        np.full(len(flat), np.nan) if by_area else modules,
        kwp,
        kwp[:, None] * kwh_kwp,
        short & (not by_area),
        *_arrays(planes, layout, kwp > 0),
        _drawn(layout, fits, second, modules) if rules.modules else None,
    )


def _own_or(own: Floats, otherwise: Floats | float) -> Floats:
    return np.where(np.isnan(own), otherwise, own)


def _either(first: Bools, one: Any, other: Record) -> Record:
    """Of two records of columns, the rows of the one where `first` holds."""
    return type(other)(*(np.where(first, getattr(one, part.name), getattr(other, part.name)) for part in fields(one)))


def _layouts(
    planes: UsablePlanes, tight: Bools, latitude: float, north_deg: float, rules: RoofSettings
) -> list[Layout]:
    """Upright or facing the equator; and lying or east-west. On `tight` planes, margins yield to the user's cover."""
    length, width, ones = rules.module_length_m, rules.module_width_m, np.ones(len(planes.flat), int)
    margin = np.where(tight, 0.0, rules.module_setback_m)

    slope, bearing = np.cos(np.radians(planes.tilt_deg)), planes.azimuth_deg - north_deg
    square = planes.room.square_to_edges(bearing)
    upright = Layout(
        bearing_deg=np.where(np.abs(square - bearing) < _SQUARE_WITHIN_DEG, square, bearing),
        length_m=width * ones,
        depth_m=length * slope,
        pitch_m=(length + GAP_M) * slope,
        side_margin_m=margin,
        end_margin_m=margin * slope,
        tilt_deg=np.where(planes.assumed, _own_or(planes.own_tilt_deg, planes.tilt_deg), planes.tilt_deg),
        azimuth_deg=planes.azimuth_deg,
        sides=ones,
        row_cover=0.0 * ones,
    )
    lying = replace(upright, length_m=length * ones, depth_m=width * slope, pitch_m=(width + GAP_M) * slope)

    tilt, bearing = _own_or(planes.own_tilt_deg, rules.rack_tilt_deg), equator_azimuth_deg(latitude) - north_deg * ones
    cover, depth = row_cover(tilt, latitude, rules), width * np.cos(np.radians(tilt))
    if rules.cover == "area":
        cover = _own_or(planes.own_cover, cover)
    else:
        bearing = planes.room.square_to_edges(bearing)
        cover = np.where(tight, np.clip(planes.own_cover * _EDGE_ALLOWANCE, cover, 1), cover)
    pitch = np.maximum(width / cover, depth + GAP_M)
    equator = Layout(bearing, length * ones, depth, pitch, margin, margin, tilt, bearing + north_deg, ones, cover)

    depth = 2 * width * np.cos(np.radians(rules.east_west_tilt_deg)) * ones
    pitch, bearing = depth + np.where(tight, GAP_M, _VALLEY_M), planes.room.square_to_edges(90 - north_deg)
    tilt = rules.east_west_tilt_deg * ones
    pairs = Layout(
        bearing, length * ones, depth, pitch, margin, margin, tilt, bearing + north_deg, 2 * ones, width / pitch
    )
    return [_either(planes.flat, equator, upright), _either(planes.flat, pairs, lying)]


def _arrays(planes: UsablePlanes, layout: Layout, which: Bools) -> tuple[Arrays, Ints]:
    """The arrays of some planes, with the shade of their rows, and the plane of each."""
    plane = np.repeat(np.arange(len(which)), which * layout.sides)
    azimuth_deg = (layout.azimuth_deg[plane] + 180 * (np.diff(plane, prepend=-1) == 0)) % 360
    tilt_deg, racked, sunlit = layout.tilt_deg[plane], planes.flat[plane], planes.sunlit[plane]
    passing = passing_rows(tilt_deg[racked], azimuth_deg[racked], layout.row_cover[plane[racked]])
    sunlit[racked] = np.rint(sunlit[racked] * passing)
    return Arrays(tilt_deg, azimuth_deg, racked, sunlit), plane


def _drawn(layout: Layout, fits: list[tuple[Ints, Floats]], second: Bools, modules: Floats) -> tuple[Ints, np.ndarray]:
    """As many of the fitted modules as each plane counts."""
    plane = np.repeat(np.arange(len(modules)), modules.astype(int))
    unit, side = np.divmod(np.arange(len(plane)) - np.searchsorted(plane, plane), layout.sides[plane])
    firsts = [np.cumsum(units) - units for units, _ in fits]
    first = np.where(second, firsts[1] + len(fits[0][1]), firsts[0])
    middles = np.concatenate([fits[0][1], fits[1][1]])[first[plane] + unit]
    bearing_deg, depth_m = layout.bearing_deg[plane], (layout.depth_m / layout.sides)[plane]
    aside_m = depth_m * ((layout.sides[plane] - 1) / 2 - side)
    middles += aside_m[:, None] * np.column_stack([np.sin(np.radians(bearing_deg)), np.cos(np.radians(bearing_deg))])
    return plane, rectangles(middles, bearing_deg, layout.length_m[plane], depth_m)
