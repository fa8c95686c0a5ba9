"""The work on one tile: find its roofs, trace their shade, and judge them."""

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd
from affine import Affine

from ..arrays import Bools, Floats, Ints
from ..settings.roofs import RoofSettings
from ..town.surroundings import HeightGrid
from .cells import cells_inside
from .far_horizon import march_horizons
from .ground import WIDEST_OBJECT_M, bare_ground, ground_under
from .horizons import LOWEST_TANGENT, Observers, sweep_horizons
from .overview import Block, OverviewGrid, assemble
from .potential import Climate, OwnRules, Regions, potential_of
from .pv_output import Arrays
from .relief import Relief, Surface
from .roof import Roof, Window, extruded_roof, surveyed_roof
from .sky import TOP_LEVEL
from .tiles import Tile, shading_box

TERRAIN_REACH_M = 30_000.0

_LOW_HORIZON_FROM_M = 30.0
_TERRAIN_FROM_M = 60.0
_OPEN_GROUND_M = 2.5
_CROWN_CLEARANCE_M = 0.5


@dataclass(frozen=True)
class Lidar:
    """A DSM's companions, on its working grid: what was measured before gaps were filled, and a fine terrain."""

    measured: HeightGrid
    terrain: HeightGrid | None


@dataclass(frozen=True)
class Blocks:
    """Extruded footprints: the ground, and by building its level there and the building's height."""

    ground: Relief
    ground_m: Floats
    height_m: Floats


@dataclass(frozen=True)
class Mountains:
    """The terrain far around, and its level at each building, which need not be in the DSM's datum."""

    relief: Relief
    ground_m: Floats


@dataclass(frozen=True)
class Survey:
    """What all tiles share."""

    surface: Surface
    grid: OverviewGrid
    overview: dict[Block, Floats]
    shapes: Lidar | Blocks
    mountains: Mountains | None
    north_deg: float
    reach_m: float
    climate: Climate
    rules: RoofSettings
    own: OwnRules
    keep_cells: bool


@dataclass(frozen=True)
class TileResult:
    buildings: pd.DataFrame
    """Indexed by building: `status` where the roof could not be assessed, `height_m` and `planar_share`."""
    planes: pd.DataFrame
    monthly_kwh: Floats
    arrays: Arrays
    plane_of_array: Ints
    modules: tuple[Ints, np.ndarray] | None
    """Each module's plane and rectangle, if they are wanted."""
    cells: tuple[Regions, Floats] | None
    """The regions and their cells' yearly irradiation, if they are wanted."""


def overview_box(grid: OverviewGrid, tile: Tile, reach_m: float) -> Ints:
    return grid.box_around(tile.box, 2 * reach_m + WIDEST_OBJECT_M)


def survey_tile(survey: Survey, tile: Tile) -> TileResult:
    grid, box = survey.grid, tile.box
    cell_m = survey.surface.transform.a
    coarse_box = overview_box(grid, tile, survey.reach_m)
    tops, ground = _surroundings(survey, coarse_box)
    found = _find_roofs(survey, tile, ground)
    buildings = pd.DataFrame(
        [
            (roof, np.nan, np.nan) if isinstance(roof, str) else (None, roof.height_m, roof.planar_share)
            for roof in found
        ],
        index=tile.buildings,
        columns=["status", "height_m", "planar_share"],
    )
    roofs = {building: roof for building, roof in zip(tile.buildings, found, strict=True) if isinstance(roof, Roof)}
    regions = _regions(roofs)
    cells = regions.cells

    reach_down_m = np.maximum(np.abs(cells.rise_per_row_m), np.abs(cells.rise_per_col_m)) / 2
    lowest_m = float((cells.height_m - reach_down_m).min(initial=np.inf))
    wide = shading_box(box, lowest_m, tops.heights_m, coarse_box, grid.factor, cell_m, survey.reach_m)
    levels = _near_horizons(survey, cells, wide, ground)
    _add_far_horizons(levels, survey, regions, tops, np.array([roofs[b].ground_m for b in regions.building]))
    transform = _shifted(survey.surface.transform, box)
    potential = potential_of(
        regions, levels, box, transform, survey.north_deg, survey.climate, survey.rules, survey.own
    )
    shown = potential.table["area_m2"].to_numpy() > 0
    plane_of_region = np.cumsum(shown) - 1
    return TileResult(
        buildings,
        potential.table[shown],
        potential.monthly_kwh[shown],
        potential.arrays,
        plane_of_region[potential.region_of_array],
        (plane_of_region[potential.modules[0]], potential.modules[1]) if potential.modules else None,
        (regions, potential.irradiation_kwh_m2) if survey.keep_cells and roofs else None,
    )


def _read(surface: Surface, box: Ints) -> Floats:
    return surface.read(box[0], box[1], box[2] - box[0], box[3] - box[1])


def _shifted(transform: Affine, box: Ints) -> Affine:
    return transform @ Affine.translation(box[1], box[0])


def _surroundings(survey: Survey, box: Ints) -> tuple[Relief, Relief]:
    """The overview's highest points, trees included, and its ground."""
    highest, lowest, trees = assemble(survey.overview, box)
    transform = _shifted(survey.grid.transform, box)
    if isinstance(survey.shapes, Lidar):
        ground = bare_ground(Relief(lowest, transform))
    else:
        ground = Relief(survey.shapes.ground.on_window(transform, lowest.shape), transform)
    if survey.grid.canopy:
        highest = np.fmax(highest, np.where(trees > 0, ground.heights_m + trees, np.nan))
    return Relief(highest, transform), ground


def _find_roofs(survey: Survey, tile: Tile, ground: Relief) -> list[Roof | str]:
    shapes, transform, origin = survey.shapes, survey.surface.transform, np.tile(tile.box[:2], 2)
    windows = [_window(footprint, box, transform) for footprint, box in zip(tile.footprints, tile.boxes, strict=True)]
    if isinstance(shapes, Blocks):
        levels = zip(windows, shapes.ground_m[tile.buildings], shapes.height_m[tile.buildings], strict=True)
        return [extruded_roof(*each) for each in levels]
    heights_m = _read(shapes.measured, tile.box)
    measured = ~np.isnan(heights_m)
    if not measured.all():
        heights_m = _read(survey.surface, tile.box)
    terrain_m = _read(shapes.terrain, tile.box) if shapes.terrain else None
    roofs = []
    for window, (top, left, bottom, right) in zip(windows, tile.boxes - origin, strict=True):
        part = np.s_[top:bottom, left:right]
        terrain_part = None if terrain_m is None else terrain_m[part]
        ground_m = ground_under(heights_m[part], window.inside, window.transform, ground, terrain_part)
        roofs.append(surveyed_roof(window, heights_m[part], measured[part], ground_m))
    return roofs


def _window(footprint: object, box: Ints, transform: Affine) -> Window:
    top, left, bottom, right = box.tolist()
    inside = cells_inside(footprint, transform, top, left, (bottom - top, right - left))
    if not inside.any():
        inside[len(inside) // 2, inside.shape[1] // 2] = True
    return Window(footprint, inside, top, left, _shifted(transform, box))


def _regions(roofs: dict[int, Roof]) -> Regions:
    if not roofs:
        index, values = np.empty(0, int), np.empty(0)
        nobody = Observers(index, index, values, values, values)
        return Regions(index, np.empty((0, 4)), np.empty(0, bool), np.empty(0, object), nobody, index)
    each = list(roofs.values())
    counts = [len(roof.planes) for roof in each]
    firsts = np.cumsum(counts) - counts
    return Regions(
        np.repeat(list(roofs), counts),
        np.concatenate([roof.planes for roof in each]),
        np.concatenate([roof.planar for roof in each]),
        np.concatenate([roof.outlines for roof in each]),
        Observers(*(np.concatenate([getattr(roof.cells, part.name) for roof in each]) for part in fields(Observers))),
        np.concatenate([roof.labels + first for roof, first in zip(each, firsts, strict=True)]),
    )


def _near_horizons(survey: Survey, cells: Observers, box: Ints, ground: Relief) -> Ints:
    surface, canopy = survey.surface, survey.grid.canopy
    heights_m = _read(surface, box)
    within = Observers(
        cells.rows - box[0], cells.cols - box[1], cells.height_m, cells.rise_per_row_m, cells.rise_per_col_m
    )
    covered: Bools = np.zeros(len(cells.rows), bool)
    if canopy:
        trees_m = _read(canopy, box)
        rows, cols = np.nonzero(trees_m > 0)
        foot_m = ground.heights_at(*(surface.transform @ (cols + box[1] + 0.5, rows + box[0] + 0.5)))
        below_m = heights_m[rows, cols]
        # A tree stands on the surface where that is open ground, and over a roof on the ground beneath.
        foot_m = np.where(below_m - foot_m < _OPEN_GROUND_M, below_m, foot_m)
        roofs_m = heights_m[within.rows, within.cols]
        heights_m[rows, cols] = np.fmax(below_m, foot_m + trees_m[rows, cols])
        covered = heights_m[within.rows, within.cols] > roofs_m + _CROWN_CLEARANCE_M
    levels = sweep_horizons(heights_m, surface.transform.a, within, survey.north_deg, (box[0], box[1]))
    levels[:, np.flatnonzero(covered)] = TOP_LEVEL
    return levels


def _add_far_horizons(levels: Ints, survey: Survey, regions: Regions, tops: Relief, ground_m: Floats) -> None:
    """Raise the cells' horizons to those of their regions: what is too low for the sweep, too far, or a mountain."""
    cells, reach_m = regions.cells, survey.reach_m
    x, y = survey.surface.transform @ (regions.mean(cells.cols) + 0.5, regions.mean(cells.rows) + 0.5)
    height_m = regions.mean(cells.height_m)
    low = march_horizons(tops, x, y, height_m, (_LOW_HORIZON_FROM_M, reach_m), survey.north_deg, LOWEST_TANGENT)
    far = march_horizons(tops, x, y, height_m, (reach_m, 2 * reach_m), survey.north_deg)
    far = np.maximum(far, low)
    if mountains := survey.mountains:
        eye_m = mountains.ground_m[regions.building] + height_m - ground_m
        between_m = (max(_TERRAIN_FROM_M, 2 * mountains.relief.transform.a), TERRAIN_REACH_M)
        far = np.maximum(far, march_horizons(mountains.relief, x, y, eye_m, between_m, survey.north_deg))
    for sector, horizons in enumerate(levels):
        np.maximum(horizons, far[sector].take(regions.region_of_cell), out=horizons)
