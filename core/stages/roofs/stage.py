"""The roofs stage: from footprints, heights and weather to each plane's potential."""

from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from ...arrays import Floats
from ...inputs.scene import Scene, SceneSources, read_scene
from ...inputs.weather import Weather, read_weather
from ...settings import Settings
from ...site import Site
from ...solar.daylight import daylight_of
from ...solar.faces import FaceSurface
from ...solar.overview import Block, OverviewGrid, blocks_in, read_block
from ...solar.potential import Climate, OwnRules, Regions
from ...solar.pv_system import pv_system_of
from ...solar.relief import Relief
from ...solar.survey import TERRAIN_REACH_M, Mountains, Survey, TileResult, overview_box, survey_tile
from ...solar.tiles import Tile
from ...study.file import Study
from ..job import Job
from .layers import write_roofs
from .output import store_light
from .own_fields import own_covers, own_tilts_deg
from .raster import check_raster_output, irradiation_raster
from .shapes import Shapes, heights_under, on_grid_of, shapes_of, tiles_of

_TERRAIN_FROM_M, _MOUNTAIN_CELL_M = 60.0, 30.0
_FAR_DSM_CELLS = 10_000
"""A DSM is searched for mountains this many cells around the buildings: even thinned, all of it must be unpacked."""


def assess_roofs(study: Study, sources: SceneSources, weather: str, irradiation: Path | None, job: Job) -> Scene:
    """Write `buildings`, `roof_planes`, perhaps `modules`, and all that the output series are later made from."""
    if irradiation:
        check_raster_output(irradiation, (*sources.dsm, sources.terrain, sources.canopy))
    job.feedback.progress("Reading the inputs", 0.0)
    scene = read_scene(sources, job.settings, job.feedback)
    year = read_weather(weather, scene.site, job.settings, job.feedback)
    climate = climate_of(year, scene.site, job.settings)
    job.feedback.progress("Reading the inputs", 1.0)

    shapes, results = shapes_of(scene, job), []
    grid = shapes.sketched.surface if shapes.sketched else scene.surface or shapes.surface
    with irradiation_raster(irradiation, grid, scene.crs) if irradiation else nullcontext() as raster:
        for result in _survey(scene, shapes, climate, irradiation is not None, job):
            if raster and result.cells:
                regions, kwh_m2 = result.cells
                raster.write(regions.cells.rows, regions.cells.cols, kwh_m2, result.cell_m)
            results.append(replace(result, cells=None))
        study.site = scene.site
        write_roofs(study, scene, shapes, results, job)
        store_light(study, year, climate.daylight, climate.system)
    return scene


def survey_cells(scene: Scene, climate: Climate, job: Job) -> Iterator[tuple[Regions, Floats]]:
    """Tile by tile, the roofs' cells as the survey sees them, and their yearly irradiation."""
    return (result.cells for result in _survey(scene, shapes_of(scene, job), climate, True, job) if result.cells)


def climate_of(weather: Weather, site: Site, settings: Settings) -> Climate:
    daylight = daylight_of(weather, site, settings.solar)
    return Climate.of(daylight, pv_system_of(weather, daylight, settings.solar), site, settings.roofs)


def _survey(scene: Scene, shapes: Shapes, climate: Climate, keep_cells: bool, job: Job) -> Iterator[TileResult]:
    """The roofs that stand, and then the planned ones, which shade each other but take no light from the rest."""
    rules, reach_m, surface = job.settings.roofs, job.settings.solar.shadow_reach_m, shapes.surface
    own = OwnRules(
        own_tilts_deg(scene.buildings, job.feedback), own_covers(scene.buildings, job.feedback), shapes.assumed
    )
    mountains, done = _mountains(scene, shapes, job), 0
    # A city model's roof may overhang its footprint.
    faces, bounds = shapes.modelled.faces, shapely.bounds(scene.roofs)
    np.minimum.at(bounds[:, :2], faces.building, shapely.bounds(faces.outlines)[:, :2])
    np.maximum.at(bounds[:, 2:], faces.building, shapely.bounds(faces.outlines)[:, 2:])
    # Filling gaps takes time, and changes no cell's highest or lowest point by much.
    standing = shapes.assessed & ~shapes.planned
    rounds = [(standing, surface, shapes.lidar.measured if shapes.lidar else surface)]
    if sketched := shapes.sketched:
        surface = sketched.surface
        rounds = [(standing & ~sketched.which, *rounds[0][1:]), (sketched.which, surface, surface)]
    if shapes.planned.any():
        future = FaceSurface(
            faces.take(np.flatnonzero(shapes.planned[faces.building])), surface.transform, surface.shape, surface
        )
        rounds.append((shapes.planned, future, future))
    for wanted, heights, coarse in rounds:
        if not wanted.any():
            continue
        tiles = tiles_of(scene.roofs, bounds, wanted, heights.transform, job)
        grid = OverviewGrid(coarse, on_grid_of(heights, scene.canopy))
        survey = Survey(
            heights,
            grid,
            _overview(grid, tiles, job),
            shapes.ground,
            shapes.lidar,
            shapes.modelled,
            mountains,
            scene.north_deg,
            reach_m,
            climate,
            rules,
            own,
            keep_cells,
        )
        job.feedback.progress("Assessing roofs", done / shapes.assessed.sum())
        for tile, result in zip(tiles, job.workers.map(survey_tile, survey, tiles), strict=True):
            done += len(tile.buildings)
            job.feedback.progress("Assessing roofs", done / shapes.assessed.sum())
            yield result


def _overview(grid: OverviewGrid, tiles: list[Tile], job: Job) -> dict[Block, Floats]:
    reach_m = job.settings.solar.shadow_reach_m
    blocks = sorted({block for tile in tiles for block in blocks_in(overview_box(grid, tile, reach_m))})
    overview = {}
    for done, (block, heights) in enumerate(zip(blocks, job.workers.map(read_block, grid, blocks), strict=True), 1):
        job.feedback.progress("Surveying the surroundings", done / len(blocks))
        if heights is not None:
            overview[block] = heights
    return overview


def _mountains(scene: Scene, shapes: Shapes, job: Job) -> tuple[Mountains, ...]:
    """The terrain, and what the DSM shows beyond the reach of the overview."""
    footprints = scene.roofs[shapes.assessed]
    bounds, found = shapely.total_bounds(footprints), []
    if scene.terrain:
        relief, ground_m = (
            Relief.of(scene.terrain, bounds, TERRAIN_REACH_M, _MOUNTAIN_CELL_M),
            np.zeros(len(scene.roofs)),
        )
        ground_m[shapes.assessed] = heights_under(relief.filled(), footprints)
        found.append(Mountains(relief, max(_TERRAIN_FROM_M, 2 * relief.transform.a), ground_m))
    if scene.surface:
        reach_m = min(TERRAIN_REACH_M, _FAR_DSM_CELLS * scene.surface.cell_m)
        relief = Relief.of(scene.surface.unfilled(), bounds, reach_m, _MOUNTAIN_CELL_M)
        found.append(Mountains(relief, 2 * job.settings.solar.shadow_reach_m))
        beyond_m = ((scene.surface.bounds_of_source - bounds) * (-1, -1, 1, 1)).max()
        if not scene.terrain and beyond_m > reach_m < TERRAIN_REACH_M:
            job.feedback.warn(
                f"The DSM is read for shade up to {reach_m / 1000:.3g} km from the buildings, and goes on beyond that. "
                "If there are mountains farther away, give a coarse model of them with --terrain."
            )
    return tuple(found)
