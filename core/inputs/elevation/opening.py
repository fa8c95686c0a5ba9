"""Opening the DSM, the terrain and the canopy, each with the checks that its role calls for."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from affine import Affine

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings import Settings
from ...settings.geodata import ElevationSettings
from ..limits import MAX_DSM_CELLS
from ..online.addresses import is_url
from ..online.cog import download_cog
from ..online.ogc import service_name
from ..online.wcs import download_wcs, is_wcs
from ..projection import Extent
from ..vectors import Geometries
from .heights import Elevation
from .lidar import Lidar
from .plausibility import (
    Patch,
    check_is_surface,
    ground_above_terrain_m,
    sample_patches,
    shows_the_roofs,
    undeclared_void,
)
from .rasters import Rasters
from .tiles import LAS_SUFFIXES

# How far around the buildings a grid reaches, if the files reach farther: for shadows, and for mountains.
_SHADOW_REACH_M, _HORIZON_REACH_M = 1_000.0, 30_000.0
_FINEST_CELL_M, _THINNED_CELL_M, _COARSEST_CELL_M = 0.099, 0.25, 2.01
_TERRAIN_MISMATCH_M, _STREET_M = 10.0, 10.0
_LOWEST_TREE_M, _TALLEST_TREE_M, _MOST_WOODED_SHARE = 2.0, 120.0, 0.95
_OVERVIEW_SIDE_CELLS, _OVERVIEW_SOURCE_CELLS = 100, 2_000


@dataclass(frozen=True)
class Dsm:
    """A DSM, the sample of it that was checked, and the ground if it was made of points that have that class."""

    heights: Elevation
    patches: list[Patch]
    ground: Elevation | None = None


def find_rasters(
    sources: Sequence[str], what: str, area: Extent | None, settings: Settings, feedback: Feedback
) -> Rasters:
    """The rasters in files and folders, and what services have around `area`, which only they need."""
    paths, name = [], ""
    for source in map(str, sources):
        if is_url(source) and source.partition("?")[0].strip().lower().endswith(LAS_SUFFIXES):
            raise InputError(f"{service_name(source)} is a point cloud online. Download it, and give the file.")
        if area and is_url(source):
            download = download_wcs if is_wcs(source) else download_cog
            paths += download(source.strip(), what, area, settings.online, feedback)
            name = name or service_name(source)
        else:
            paths.append(source)
    return Rasters.find(paths, what, settings.elevation, name)


def open_surface(
    rasters: Rasters,
    roofs: Geometries,
    area: Extent,
    settings: ElevationSettings,
    feedback: Feedback,
    *,
    quick: bool = False,
) -> Dsm:
    """The DSM around the buildings in `area`. If `quick`, a large point cloud gives only its grid, with no heights."""
    rasters, ground = rasters.in_metres(settings.height_unit, feedback, overrule=True), None
    if lidar := Lidar.around(rasters, area, settings.cell_m):
        feedback.note(f"DSM: {lidar}.")
        if quick and not lidar.is_quick:
            return Dsm(lidar.grid.elevation(None), [])
        rasters, ground = lidar.gridded(feedback)
    rasters = _without_points(rasters)
    sides_m = rasters.cell_sides_m(area)
    cell_m = settings.cell_m or (_THINNED_CELL_M if max(sides_m) < _FINEST_CELL_M else 0.0)
    reach = area.widened(_SHADOW_REACH_M)
    surface = rasters.on_grid(reach, settings.max_gap_m, cell_m)
    rows, cols = surface.shape
    if rows * cols > MAX_DSM_CELLS:
        raise InputError(
            f"{rasters.name} has {rows * cols:,} cells around the buildings, and the limit is {MAX_DSM_CELLS:,}. "
            "Study a smaller area, or set a larger elevation.cell_m."
        )
    patches = sample_patches(surface.unfilled(), roofs)
    if (void := undeclared_void(patches, _overview(surface, area), is_url(rasters.name))) is not None:
        rasters = _with_void(rasters, void, feedback)
        surface = rasters.on_grid(reach, settings.max_gap_m, cell_m)
        patches = sample_patches(surface.unfilled(), roofs)
    if not patches:
        raise InputError(
            f"{rasters.name} has no heights at the buildings: its cells there are empty, or beyond any height on "
            "Earth. Give a DSM that covers them, or name the unit of its heights with elevation.height_unit."
        )
    resampled = f", resampled to {surface.cell_m:g} m" if surface.is_resampled else ""
    if not lidar or len(rasters.tiles) > 1:
        feedback.note(f"DSM: {rasters.describe(area)}{resampled}; {cols:,} by {rows:,} cells.")
    if (coarsest_m := max(*sides_m, cell_m)) > _COARSEST_CELL_M:
        feedback.warn(
            f"{rasters.name} has cells of {coarsest_m:.3g} m. Over 2 m, roof shapes are unreliable, and so are "
            "their tilts and potentials; a DSM of 1 m or finer is best."
        )
    if settings.check_surface:
        check_is_surface(patches, rasters.name, feedback)
    return Dsm(surface, patches, ground.on_grid(reach, settings.max_gap_m) if ground else None)


def open_terrain(
    rasters: Rasters,
    area: Extent,
    surface: Dsm | None,
    settings: ElevationSettings,
    feedback: Feedback,
    *,
    quick: bool = False,
) -> Elevation:
    rasters = _covering(rasters, area, settings, feedback)
    if lidar := Lidar.around(rasters, area, settings.cell_m):
        if quick and not lidar.is_quick:
            return lidar.grid.elevation(None)
        if (classed := lidar.gridded(feedback)[1]) is None:
            raise InputError(
                f"{rasters.name} has no points classed as ground, so it gives no terrain. Give it with --dsm alone."
            )
        rasters = replace(rasters, tiles=(*classed.tiles, *rasters.tiles))
    rasters = _without_points(rasters)
    reach = area.widened(_HORIZON_REACH_M)
    terrain = rasters.on_grid(reach, settings.max_gap_m)
    overview = _overview(terrain, area)
    if np.isnan(overview).all():
        feedback.warn(f"{rasters.name} has no heights in the middle of the buildings.")
    elif (void := undeclared_void([], overview, is_url(rasters.name))) is not None:
        terrain = _with_void(rasters, void, feedback).on_grid(reach, settings.max_gap_m)
    if surface:
        patches, ground = surface.patches, terrain.on_grid(surface.heights.transform, surface.heights.shape)
        if shows_the_roofs(patches, ground):
            raise InputError(
                f"The terrain {rasters.name} is as high as the DSM on the roofs, so it is a surface model too. "
                "Give the bare ground (a DTM), or no terrain."
            )
        gap_m = ground_above_terrain_m(patches, ground)
        if abs(gap_m) > _TERRAIN_MISMATCH_M:
            feedback.warn(
                f"The DSM's open ground lies {abs(gap_m):,.0f} m {'above' if gap_m > 0 else 'below'} the terrain "
                f"{rasters.name}. Their units or zero levels differ, so heights and the far horizon may be wrong."
            )
    return terrain


def open_canopy(rasters: Rasters, area: Extent, settings: ElevationSettings, feedback: Feedback) -> Elevation:
    """Tree heights above the ground. Its gaps are places without trees, and stay open."""
    if rasters.has_points:
        raise InputError(
            f"{rasters.name} is a point cloud, and the canopy must be a raster of tree heights. Give the points with "
            "--dsm: their trees then cast shade."
        )
    canopy = _covering(rasters, area, settings, feedback).on_grid(area.widened(_SHADOW_REACH_M), max_gap_m=0.0)
    overview = _overview(canopy, area)
    if (trees := overview[overview > 0]).size and np.median(trees) > _TALLEST_TREE_M:
        raise InputError(
            f"{rasters.name} makes the typical tree {np.median(trees):,.0f} m tall. "
            "Give the canopy as heights above the ground, not above the sea."
        )
    # A surface or terrain model near the sea has a tree's heights, but has them everywhere.
    if _wooded_share(canopy, area) > _MOST_WOODED_SHARE:
        raise InputError(
            f"{rasters.name} puts trees on all the streets and roofs, as heights above the sea would. "
            "Give the canopy as heights above the ground, with 0 or no data where there is no tree."
        )
    return canopy


def _covering(rasters: Rasters, area: Extent, settings: ElevationSettings, feedback: Feedback) -> Rasters:
    """The rasters with their unit settled, once it is sure that they are of this place."""
    wanted = area.to(rasters.crs).bounds
    if not (np.isfinite(wanted).all() and rasters.coverage(rasters.crs).intersects(shapely.box(*wanted))):
        raise InputError(
            f"The {rasters.what} {rasters.name} does not overlap the buildings. It covers {rasters.extent}; the "
            f"buildings cover {area}. Give data of the same place, and check that each CRS is right."
        )
    rasters = rasters.in_metres(settings.height_unit, feedback, overrule=False)
    feedback.note(f"{rasters.what.capitalize()}: {rasters.describe(area)}.")
    return rasters


def _without_points(rasters: Rasters) -> Rasters:
    return replace(rasters, tiles=tuple(tile for tile in rasters.tiles if not tile.cloud))


def _with_void(rasters: Rasters, height_m: float, feedback: Feedback) -> Rasters:
    feedback.warn(
        f"{rasters.name} has cells of exactly {height_m:g}, unlike the heights around them; they count as gaps."
    )
    return rasters.with_void(height_m)


def _overview(heights: Elevation, area: Extent) -> Floats:
    """A thin sample of the cells in and around the middle of `area`."""
    side_m = min(max(heights.shape), _OVERVIEW_SOURCE_CELLS) * heights.cell_m
    cell_m = max(side_m / _OVERVIEW_SIDE_CELLS, heights.cell_m)
    x, y = area.centre
    transform = Affine(cell_m, 0, x - side_m, 0, -cell_m, y + side_m)
    count = int(2 * side_m / cell_m)
    return heights.unfilled().on_grid(transform, (count, count)).read(0, 0, count, count)


def _wooded_share(canopy: Elevation, area: Extent) -> float:
    west, south, east, north = area.widened(_STREET_M).bounds
    cell_m = max(east - west, north - south) / _OVERVIEW_SIDE_CELLS
    shape = int((north - south) / cell_m) + 1, int((east - west) / cell_m) + 1
    heights_m = canopy.on_grid(Affine(cell_m, 0, west, 0, -cell_m, north), shape).read(0, 0, *shape)
    return float(np.mean(heights_m > _LOWEST_TREE_M))
