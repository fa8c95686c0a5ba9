"""The work on one tile: find its roofs, trace their shade, and judge them."""

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd
import shapely
from affine import Affine

from ..arrays import Floats, Ints
from ..settings.roofs import RoofSettings
from ..town.surroundings import HeightGrid
from .faces import Faces
from .far_horizon import march_horizons
from .ground import WIDEST_OBJECT_M, bare_ground, ground_under
from .horizons import LOWEST_TANGENT, Observers, sweep_horizons
from .overview import Block, OverviewGrid, assemble
from .potential import Climate, OwnRules, Regions, potential_of
from .pv_output import Arrays
from .relief import Relief, Surface, read_box
from .roof import Roof, surveyed_regions, surveyed_roof, windows_of
from .sky import TOP_LEVEL
from .tiles import Tile, shading_box

TERRAIN_REACH_M = 30_000.0

_LOW_HORIZON_FROM_M = 30.0
_OPEN_GROUND_M = 2.5
_CROWN_CLEARANCE_M = 0.5
_FACE_CLEARANCE_M = 0.02
"""A sloping face looks out from this far above itself, so that rounding does not shade it."""


@dataclass(frozen=True)
class Lidar:
    """A DSM's companions, on its working grid: what was measured before gaps were filled, and a fine terrain."""

    measured: HeightGrid
    terrain: HeightGrid | None


@dataclass(frozen=True)
class Modelled:
    """The roofs that are given as faces, and by building the level of the ground under them."""

    faces: Faces
    ground_m: Floats


@dataclass(frozen=True)
class Mountains:
    """Heights far around, which count from a distance on."""

    relief: Relief
    from_m: float
    ground_m: Floats | None = None
    """By building, where the heights need not be in the surface's datum."""


@dataclass(frozen=True)
class Survey:
    """What all tiles share."""

    surface: Surface
    grid: OverviewGrid
    overview: dict[Block, Floats]
    ground: Relief | None
    """Where the surface does not show it."""
    lidar: Lidar | None
    modelled: Modelled
    mountains: tuple[Mountains, ...]
    north_deg: float
    reach_m: float
    climate: Climate
    rules: RoofSettings
    own: OwnRules
    keep_cells: bool


@dataclass(frozen=True)
class TileResult:
    buildings: pd.DataFrame
    """By building that was sought in the DSM: `status` where it was not found, `height_m` and `planar_share`."""
    planes: pd.DataFrame
    monthly_kwh: Floats
    arrays: Arrays
    plane_of_array: Ints
    modules: tuple[Ints, np.ndarray] | None
    """Each module's plane and rectangle, if they are wanted."""
    cells: tuple[Regions, Floats] | None
    """The regions and their cells' yearly irradiation, if they are wanted."""
    cell_m: float


def overview_box(grid: OverviewGrid, tile: Tile, reach_m: float) -> Ints:
    return grid.box_around(tile.box, 2 * reach_m + WIDEST_OBJECT_M)


def survey_tile(survey: Survey, tile: Tile) -> TileResult:
    grid, box = survey.grid, tile.box
    cell_m = survey.surface.transform.a
    coarse_box = overview_box(grid, tile, survey.reach_m)
    tops, ground = _surroundings(survey, coarse_box)
    faces = survey.modelled.faces
    faces = faces.take(np.flatnonzero(np.isin(faces.building, tile.buildings)))
    found, surveyed = _find_roofs(survey, tile, np.flatnonzero(~np.isin(tile.buildings, faces.building)), ground)
    buildings = pd.DataFrame(
        [
            (roof, np.nan, np.nan) if isinstance(roof, str) else (None, roof.height_m, roof.planar_share)
            for roof in found.values()
        ],
        index=np.array(list(found), int),
        columns=["status", "height_m", "planar_share"],
    ).astype({"height_m": float, "planar_share": float})
    regions = _joined([_modelled_regions(survey, faces, box), *surveyed])
    cells = regions.cells

    reach_down_m = np.maximum(np.abs(cells.rise_per_row_m), np.abs(cells.rise_per_col_m)) / 2
    lowest_m = float((cells.height_m - reach_down_m).min(initial=np.inf))
    wide = shading_box(box, lowest_m, tops.heights_m, coarse_box, grid.factor, cell_m, survey.reach_m)
    levels = _near_horizons(survey, regions, wide, ground)
    _add_far_horizons(levels, survey, regions, tops)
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
        (regions, potential.irradiation_kwh_m2) if survey.keep_cells and len(cells.rows) else None,
        cell_m,
    )


def _shifted(transform: Affine, box: Ints) -> Affine:
    return transform @ Affine.translation(box[1], box[0])


def _surroundings(survey: Survey, box: Ints) -> tuple[Relief, Relief]:
    """The overview's highest points, trees included, and its ground."""
    highest, lowest, trees = assemble(survey.overview, box)
    transform = _shifted(survey.grid.transform, box)
    ground = survey.ground or bare_ground(Relief(lowest, transform))
    if survey.grid.canopy:
        if survey.ground:
            ground = Relief(ground.on_window(transform, lowest.shape), transform)
        highest = np.fmax(highest, np.where(trees > 0, ground.heights_m + trees, np.nan))
    return Relief(highest, transform), ground


def _find_roofs(
    survey: Survey, tile: Tile, sought: Ints, ground: Relief
) -> tuple[dict[int, Roof | str], list[Regions]]:
    """For these places in the tile: by building its roof, or why there is none; and the roofs' regions, if any."""
    if not (len(sought) and survey.lidar):
        return {}, []
    box = tile.box
    heights_m = read_box(survey.lidar.measured, box)
    measured = ~np.isnan(heights_m)
    if not measured.all():
        heights_m = read_box(survey.surface, box)
    terrain_m = read_box(survey.lidar.terrain, box) if survey.lidar.terrain else None
    found, within = {}, tile.boxes - np.tile(box[:2], 2)
    for place, window in zip(sought, windows_of(tile, sought, survey.surface.transform), strict=True):
        top, left, bottom, right = within[place]
        part = np.s_[top:bottom, left:right]
        terrain_part = None if terrain_m is None else terrain_m[part]
        ground_m = ground_under(heights_m[part], window.inside, window.transform, ground, terrain_part)
        found[tile.buildings[place]] = surveyed_roof(window, heights_m[part], measured[part], ground_m)
    roofs = {building: roof for building, roof in found.items() if isinstance(roof, Roof)}
    return found, [surveyed_regions(roofs, heights_m, box)] if roofs else []


def _modelled_regions(survey: Survey, faces: Faces, box: Ints) -> Regions:
    """Each face is a region, just as it is given."""
    transform, count = survey.surface.transform, len(faces.building)
    face, rows, cols, height_m = faces.cells(transform, box)
    covered = np.zeros(len(face), bool)
    if count:
        surface_m = read_box(survey.surface, box)
        covered = surface_m[rows - box[0], cols - box[1]] > height_m + _CROWN_CLEARANCE_M
        # A face too small to hold a cell's centre is judged from the cell that it lies in.
        small = np.flatnonzero(np.bincount(face, minlength=count) == 0)
        x, y = shapely.get_coordinates(shapely.point_on_surface(faces.outlines[small])).T
        own_cols, own_rows = np.floor(~transform @ (x, y)).astype(int)
        face, rows, cols = np.append(small, face), np.append(own_rows, rows), np.append(own_cols, cols)
        height_m = np.fmax(np.append(faces.heights_m(small, x, y), height_m), surface_m[rows - box[0], cols - box[1]])
        covered = np.append(np.zeros(len(small), bool), covered)
    rises = faces.slopes * (transform.a, transform.e)
    cells = Observers(
        rows, cols, height_m + _FACE_CLEARANCE_M * rises.any(axis=1)[face], rises[face, 1], rises[face, 0]
    )
    planes, ground_m = np.column_stack([rises, np.zeros((count, 2))]), survey.modelled.ground_m[faces.building]
    return Regions(faces.building, planes, np.ones(count, bool), faces.outlines, cells, face, ground_m, covered)


def _joined(parts: list[Regions]) -> Regions:
    columns = {
        name: np.concatenate([getattr(part, name) for part in parts])
        for name in ("building", "planes", "planar", "outlines", "ground_m", "covered")
    }
    firsts = np.cumsum([0, *(len(part.building) for part in parts[:-1])])
    cells = (np.concatenate([getattr(part.cells, column.name) for part in parts]) for column in fields(Observers))
    region_of_cell = np.concatenate([part.region_of_cell + first for part, first in zip(parts, firsts, strict=True)])
    return Regions(cells=Observers(*cells), region_of_cell=region_of_cell, **columns)


def _near_horizons(survey: Survey, regions: Regions, box: Ints, ground: Relief) -> Ints:
    surface, canopy, cells = survey.surface, survey.grid.canopy, regions.cells
    heights_m = read_box(surface, box)
    within = Observers(
        cells.rows - box[0], cells.cols - box[1], cells.height_m, cells.rise_per_row_m, cells.rise_per_col_m
    )
    covered = regions.covered
    if canopy:
        trees_m = read_box(canopy, box)
        rows, cols = np.nonzero(trees_m > 0)
        foot_m = ground.heights_at(*(surface.transform @ (cols + box[1] + 0.5, rows + box[0] + 0.5)))
        below_m = heights_m[rows, cols]
        # A tree stands on the surface where that is open ground, and over a roof on the ground beneath.
        foot_m = np.where(below_m - foot_m < _OPEN_GROUND_M, below_m, foot_m)
        roofs_m = heights_m[within.rows, within.cols]
        heights_m[rows, cols] = np.fmax(below_m, foot_m + trees_m[rows, cols])
        covered = covered | (heights_m[within.rows, within.cols] > roofs_m + _CROWN_CLEARANCE_M)
    levels = sweep_horizons(heights_m, surface.transform.a, within, survey.north_deg, (box[0], box[1]))
    levels[:, np.flatnonzero(covered)] = TOP_LEVEL
    return levels


def _add_far_horizons(levels: Ints, survey: Survey, regions: Regions, tops: Relief) -> None:
    """Raise the cells' horizons to those of their regions: what is too low for the sweep, too far, or a mountain."""
    cells, reach_m = regions.cells, survey.reach_m
    x, y = survey.surface.transform @ (regions.mean(cells.cols) + 0.5, regions.mean(cells.rows) + 0.5)
    height_m = regions.mean(cells.height_m)
    low = march_horizons(tops, x, y, height_m, (_LOW_HORIZON_FROM_M, reach_m), survey.north_deg, LOWEST_TANGENT)
    far = march_horizons(tops, x, y, height_m, (reach_m, 2 * reach_m), survey.north_deg)
    far = np.maximum(far, low)
    for mountains in survey.mountains:
        shift_m = 0 if mountains.ground_m is None else mountains.ground_m[regions.building] - regions.ground_m
        between_m = (mountains.from_m, TERRAIN_REACH_M)
        far = np.maximum(far, march_horizons(mountains.relief, x, y, height_m + shift_m, between_m, survey.north_deg))
    for sector, horizons in enumerate(levels):
        np.maximum(horizons, far[sector].take(regions.region_of_cell), out=horizons)
