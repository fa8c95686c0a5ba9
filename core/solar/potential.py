"""From sunlit roof cells to usable area, peak power and yield."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely
from affine import Affine

from ..arrays import Bools, Floats, Ints
from ..settings.roofs import RoofSettings
from ..site import Site
from .cells import split_pieces
from .horizons import Observers
from .irradiation import best_irradiation, sunlit_shares, yearly_irradiation
from .modules import Room
from .mounting import UsablePlanes, equator_azimuth_deg, mount, passing_rows, row_cover
from .pv_output import Arrays, PvSystem, monthly_yields
from .sky import Daylight, YearlySky, normals_of, yearly_sky

_NARROWEST_M = 1.1
"""A module's width: a narrower strip is of no use, however long."""


@dataclass(frozen=True)
class Climate:
    """All that a site's sun and weather mean for a roof."""

    daylight: Daylight
    system: PvSystem
    sky: YearlySky
    rack_normal: Floats
    sky_between_racks: YearlySky
    """A flat roof's shade is judged on racks that face the equator, whichever it gets."""
    best_kwh_m2: float
    site: Site

    @classmethod
    def of(cls, daylight: Daylight, system: PvSystem, site: Site, rules: RoofSettings) -> "Climate":
        sky, facing = yearly_sky(daylight), (rules.rack_tilt_deg, equator_azimuth_deg(site.latitude))
        between = yearly_sky(daylight, passing_rows(*facing, row_cover(rules.rack_tilt_deg, site.latitude, rules))[0])
        return cls(daylight, system, sky, normals_of(*facing), between, best_irradiation(sky), site)

    def monthly_yields(self, arrays: Arrays) -> Floats:
        return monthly_yields(self.daylight, self.system, arrays, self.site.longitude)


@dataclass(frozen=True)
class OwnRules:
    """By building: the user's tilt and cover, else NaN, and whether the roof's shape is assumed."""

    tilt_deg: Floats
    cover: Floats
    assumed: Bools


@dataclass(frozen=True)
class Regions:
    """The planes and rough patches of several roofs, and their cells. Each roof's loose cells have no outline."""

    building: Ints
    planes: Floats
    planar: Bools
    outlines: np.ndarray
    cells: Observers
    region_of_cell: Ints
    ground_m: Floats
    covered: Bools
    """By cell: something stands on it or hangs over it."""

    def mean(self, values: Floats | Ints | Bools) -> Floats:
        """Of a value by cell."""
        count = len(self.building)
        cells = np.bincount(self.region_of_cell, minlength=count)
        return np.bincount(self.region_of_cell, values, count) / np.maximum(cells, 1)


@dataclass(frozen=True)
class Potential:
    table: pd.DataFrame
    """One row a region."""
    monthly_kwh: Floats
    arrays: Arrays
    region_of_array: Ints
    irradiation_kwh_m2: Floats
    """By cell."""
    modules: tuple[Ints, np.ndarray] | None
    """Each module's region and rectangle, if they are wanted."""


def normals_from_rises(per_col_m: Floats, per_row_m: Floats, cell_m: float, north_deg: float) -> Floats:
    """Unit normals, [3, n], turned from the grid's north to true north."""
    right, upward = -per_col_m / cell_m, per_row_m / cell_m
    cos, sin = np.cos(np.radians(north_deg)), np.sin(np.radians(north_deg))
    normals = np.stack([right * cos + upward * sin, upward * cos - right * sin, np.ones_like(right)])
    return (normals / np.sqrt(1 + right**2 + upward**2)).astype(np.float32)


def potential_of(
    regions: Regions,
    levels: Ints,
    box: Ints,
    transform: Affine,
    north_deg: float,
    climate: Climate,
    rules: RoofSettings,
    own: OwnRules,
) -> Potential:
    """`levels` are the cells' horizons. `box` holds the cells, and `transform` is its own."""
    cells, region, cell_m = regions.cells, regions.region_of_cell, transform.a
    normals = normals_from_rises(regions.planes[:, 0], regions.planes[:, 1], cell_m, north_deg)
    tilt_deg = np.degrees(np.arctan2(np.hypot(normals[0], normals[1]), normals[2]), dtype=float)
    azimuth_deg = np.degrees(np.arctan2(normals[0], normals[1]), dtype=float) % 360
    azimuth_deg[tilt_deg < 0.01] = equator_azimuth_deg(climate.site.latitude)
    area_m2 = np.nan_to_num(shapely.area(regions.outlines)) / normals[2]
    flat = tilt_deg < rules.flat_below_deg
    rough = ~regions.planar | (regions.planes[:, 3] * normals[2] > rules.max_roughness_m)
    steep, small = tilt_deg > rules.max_tilt_deg, (area_m2 < rules.min_area_m2) | (area_m2 == 0)
    fit = ~(rough | steep | small)

    cell_normals = normals_from_rises(cells.rise_per_col_m, cells.rise_per_row_m, cell_m, north_deg)
    irradiation = yearly_irradiation(climate.sky, cell_normals, levels)
    racked = np.flatnonzero((fit & flat)[region])
    on_modules = irradiation.copy()
    rack_normals = np.repeat(climate.rack_normal, len(racked), axis=1)
    on_modules[racked] = yearly_irradiation(climate.sky_between_racks, rack_normals, levels.take(racked, axis=1))
    enough_kwh_m2 = rules.min_irradiation_share * climate.best_kwh_m2
    sunny = fit[region] & (on_modules >= enough_kwh_m2)
    usable, usable_grid = _in_large_pieces(regions, sunny, area_m2, box, cell_m, rules.min_area_m2)
    assumed, own_cover = own.assumed[regions.building], own.cover[regions.building]
    unseen_share = rules.extruded_usable_share if rules.cover == "area" else rules.assumed_usable_share
    # A user who gives a cover knows the roof.
    free_share = np.where(assumed & np.isnan(own_cover), unseen_share, 1.0)
    usable_m2 = area_m2 * regions.mean(usable) * free_share

    offered = usable_m2 > 0
    which = np.flatnonzero(offered)
    planes = UsablePlanes(
        Room.of(regions.outlines[which], which + 1, usable_grid, transform),
        tilt_deg[which],
        azimuth_deg[which],
        flat[which],
        usable_m2[which],
        sunlit_shares(levels, np.where(usable, (np.cumsum(offered) - 1)[region], -1), len(which)),
        assumed[which],
        free_share[which],
        own.tilt_deg[regions.building[which]],
        own_cover[which],
    )
    mounted = mount(planes, climate.site.latitude, north_deg, rules, climate.monthly_yields)

    def by_region(values: np.ndarray, otherwise: object) -> np.ndarray:
        spread = np.full((len(offered), *values.shape[1:]), otherwise, values.dtype)
        spread[which] = values
        return spread

    kwp, monthly_kwh = by_region(mounted.kwp, 0), by_region(mounted.monthly_kwh, 0)
    used = kwp > 0
    open_kwh_m2, mean_kwh_m2 = yearly_irradiation(climate.sky, normals), regions.mean(irradiation)
    reasons = {
        "no_cover": offered & (own_cover == 0),
        "rough": rough,
        "steep": steep,
        "small": small | offered | (regions.mean(sunny) > 0.9),
        "facing_away": ~flat & (open_kwh_m2 < enough_kwh_m2),
    }
    table = pd.DataFrame(
        {
            "building": regions.building,
            "tilt_deg": tilt_deg,
            "azimuth_deg": azimuth_deg,
            "area_m2": area_m2,
            "usable_m2": usable_m2 * used,
            "irradiation_kwh_m2": mean_kwh_m2,
            "modules": by_region(mounted.modules, np.nan if rules.cover == "area" else 0),
            "potential_kwp": kwp,
            "potential_kwh": monthly_kwh.sum(axis=1),
            "shading_loss": np.where(regions.planar, np.clip(1 - mean_kwh_m2 / open_kwh_m2, 0, 1), np.nan),
            "mounting": np.where(used, np.where(flat, "racks", "flush"), np.array(None)),
            "layout": np.where(used & (rules.cover == "modules"), by_region(mounted.name, None), np.array(None)),
            "module_tilt_deg": np.where(used, by_region(mounted.tilt_deg, np.nan), np.nan),
            "own_tilt_deg": own.tilt_deg[regions.building],
            "short_of_cover": by_region(mounted.short_of_cover, False),
            "unusable_reason": np.where(
                used, np.array(None), np.select(list(reasons.values()), list(reasons), "shaded")
            ),
            "geometry": regions.outlines,
        }
    )
    drawn = (which[mounted.drawn[0]], mounted.drawn[1]) if mounted.drawn else None
    return Potential(table, monthly_kwh, mounted.arrays, which[mounted.plane_of_array], irradiation, drawn)


def _in_large_pieces(
    regions: Regions, sunny: Bools, area_m2: Floats, box: Ints, cell_m: float, least_m2: float
) -> tuple[Bools, Ints]:
    """The sunny cells that join into a piece of enough area and width, by cell and as a grid of regions from 1."""
    at = regions.cells.rows - box[0], regions.cells.cols - box[1]
    region = regions.region_of_cell
    grid = np.zeros(box[2:] - box[:2], np.int32)
    grid[at[0][sunny], at[1][sunny]] = region[sunny] + 1
    pieces, cells, squares = split_pieces(grid, int(np.ceil(_NARROWEST_M / cell_m)))
    cell_m2 = area_m2 / np.maximum(np.bincount(region, minlength=len(area_m2)), 1)
    piece = pieces[at]
    usable = sunny & (cells[piece] * cell_m2[region] >= least_m2 - 1e-6) & (squares[piece] > 0)
    grid[at[0][sunny & ~usable], at[1][sunny & ~usable]] = 0
    return usable, grid
