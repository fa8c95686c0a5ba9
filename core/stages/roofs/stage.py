"""The roofs stage: from footprints, heights and weather to each plane's potential."""

from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely
from affine import Affine

from ...arrays import Floats
from ...inputs.elevation import Elevation
from ...inputs.scene import Scene, SceneSources, read_scene
from ...inputs.weather import Weather, read_weather
from ...settings import Settings
from ...site import Site
from ...solar.cells import cell_bounds
from ...solar.daylight import daylight_of
from ...solar.extrusion import Extrusion
from ...solar.ground import SURROUNDINGS_M
from ...solar.outlines import RIM_CELLS
from ...solar.overview import OverviewGrid, blocks_in, read_block
from ...solar.potential import Climate, OwnRules, Regions
from ...solar.pv_system import pv_system_of
from ...solar.relief import Relief, Surface
from ...solar.survey import TERRAIN_REACH_M, Blocks, Lidar, Mountains, Survey, TileResult, overview_box, survey_tile
from ...solar.tiles import split_into_tiles
from ...study.file import Study
from ..job import Job
from .layers import write_roofs
from .output import store_light
from .own_fields import own_covers, own_tilts_deg
from .raster import check_raster_output, irradiation_raster

_FINEST_CELL_M = 0.25
"""Finer cells show tiles and gutters rather than better planes, and are merged."""
_FINE_TERRAIN_M, _MOUNTAIN_CELL_M = 5.0, 30.0


def assess_roofs(study: Study, sources: SceneSources, weather: str, irradiation: Path | None, job: Job) -> Scene:
    """Write `buildings`, `roof_planes`, perhaps `modules`, and all that the output series are later made from."""
    if irradiation:
        check_raster_output(irradiation, (*sources.dsm, sources.terrain, sources.canopy))
    job.feedback.progress("Reading the inputs", 0.0)
    scene = read_scene(sources, job.settings, job.feedback)
    year = read_weather(weather, scene.site, job.settings, job.feedback)
    climate = climate_of(year, scene.site, job.settings)
    job.feedback.progress("Reading the inputs", 1.0)

    assessed = np.flatnonzero(~shapely.is_missing(scene.roofs))
    surface, shapes = _surface(scene, assessed)
    results = []
    with (
        irradiation_raster(irradiation, scene.surface or surface, scene.crs) if irradiation else nullcontext() as raster
    ):
        for result in _survey(scene, assessed, surface, shapes, climate, irradiation is not None, job):
            if raster and result.cells:
                regions, kwh_m2 = result.cells
                raster.write(regions.cells.rows, regions.cells.cols, kwh_m2, surface.transform.a)
            results.append(replace(result, cells=None))
        study.site = scene.site
        write_roofs(study, scene, assessed, results, job)
        store_light(study, year, climate.daylight, climate.system)
    return scene


def survey_cells(scene: Scene, climate: Climate, job: Job) -> Iterator[tuple[Regions, Floats]]:
    """Tile by tile, the roofs' cells as the survey sees them, and their yearly irradiation."""
    assessed = np.flatnonzero(~shapely.is_missing(scene.roofs))
    results = _survey(scene, assessed, *_surface(scene, assessed), climate, True, job)
    return (result.cells for result in results if result.cells)


def climate_of(weather: Weather, site: Site, settings: Settings) -> Climate:
    daylight = daylight_of(weather, site, settings.solar)
    return Climate.of(daylight, pv_system_of(weather, daylight, settings.solar), site, settings.roofs)


def _surface(scene: Scene, assessed: np.ndarray) -> tuple[Surface, Lidar | Blocks]:
    if scene.surface is None:
        footprints = scene.roofs[assessed]
        level = Relief(np.zeros((2, 2), np.float32), Affine.scale(1, -1))
        bounds = shapely.total_bounds(footprints)
        ground = Relief.of(scene.terrain, bounds, 100.0, _FINE_TERRAIN_M).filled() if scene.terrain else level
        blocks = Blocks(ground, _heights_under(ground, footprints), scene.buildings["height_m"].to_numpy()[assessed])
        return Extrusion.of(footprints, blocks.ground_m + blocks.height_m), blocks
    dsm = scene.surface
    if (merged := int(np.ceil(_FINEST_CELL_M / dsm.cell_m - 0.01))) > 1:
        dsm = dsm.on_grid(
            dsm.transform @ Affine.scale(merged), (-(-dsm.shape[0] // merged), -(-dsm.shape[1] // merged))
        )
    fine = scene.terrain and scene.terrain.cell_m <= _FINE_TERRAIN_M
    return dsm, Lidar(dsm.unfilled(), _on_grid_of(dsm, scene.terrain) if fine else None)


def _survey(
    scene: Scene,
    assessed: np.ndarray,
    surface: Surface,
    shapes: Lidar | Blocks,
    climate: Climate,
    keep_cells: bool,
    job: Job,
) -> Iterator[TileResult]:
    rules, reach_m, cell_m = job.settings.roofs, job.settings.solar.shadow_reach_m, surface.transform.a
    footprints = scene.roofs[assessed]
    boxes = cell_bounds(shapely.bounds(footprints), surface.transform, max(RIM_CELLS, round(SURROUNDINGS_M / cell_m)))
    tiles = split_into_tiles(footprints, boxes, rules.tile_m / cell_m)

    # Filling gaps takes time, and changes no cell's highest or lowest point by much.
    grid = OverviewGrid(shapes.measured if isinstance(shapes, Lidar) else surface, _on_grid_of(surface, scene.canopy))
    blocks = sorted({block for tile in tiles for block in blocks_in(overview_box(grid, tile, reach_m))})
    overview = {}
    for done, (block, heights) in enumerate(zip(blocks, job.workers.map(read_block, grid, blocks), strict=True), 1):
        job.feedback.progress("Surveying the surroundings", done / len(blocks))
        if heights is not None:
            overview[block] = heights

    mountains = None
    if scene.terrain:
        relief = Relief.of(scene.terrain, shapely.total_bounds(footprints), TERRAIN_REACH_M, _MOUNTAIN_CELL_M)
        mountains = Mountains(relief, _heights_under(relief.filled(), footprints))
    table = scene.buildings.iloc[assessed]
    assumed = np.full(len(assessed), isinstance(shapes, Blocks))
    own = OwnRules(own_tilts_deg(table, job.feedback), own_covers(table, job.feedback), assumed)
    survey = Survey(
        surface, grid, overview, shapes, mountains, scene.north_deg, reach_m, climate, rules, own, keep_cells
    )
    done = 0
    job.feedback.progress("Assessing roofs", 0.0)
    for result in job.workers.map(survey_tile, survey, tiles):
        done += len(result.buildings)
        job.feedback.progress("Assessing roofs", done / len(footprints))
        yield result


def _on_grid_of(surface: Surface, heights: Elevation | None) -> Elevation | None:
    return heights.on_grid(surface.transform, surface.shape) if heights else None


def _heights_under(relief: Relief, footprints: np.ndarray) -> Floats:
    return relief.heights_at(*shapely.get_coordinates(shapely.centroid(footprints)).T).astype(float)
