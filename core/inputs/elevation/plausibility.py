"""Is this raster what it was given as? Judged on the cells around a sample of the buildings."""

from dataclasses import dataclass

import numpy as np
import shapely
from affine import Affine
from rasterio.features import geometry_mask

from ...arrays import Bools, Floats
from ...errors import InputError
from ...feedback import Feedback
from ..vectors import Geometries
from .heights import Elevation

_SAMPLE, _MOST_TRIED = 30, 400
_AROUND_M, _LONGEST_SIDE_M = 10.0, 120.0
_STANDS_OUT_M, _SAME_LEVEL_M = 1.5, 0.75
_DOUBTFUL_TYPICAL_M, _TALLEST_TYPICAL_M = 30.0, 300.0
# A hillshade runs from 0 to 255, with level ground near 180 and the walls on one side black.
_SHADE_BELOW_GROUND = 60.0
# Real heights that a file may also use for missing data, and how far from all others they then lie.
_DOUBTFUL_HEIGHTS, _VOID_DEPTH_M = (0.0, -1.0, -99.0, -99.9, -100.0), 30.0


@dataclass(frozen=True)
class Patch:
    """The cells around one building, from `row` and `col` of the grid: those on its roof, and those on no roof."""

    row: int
    col: int
    heights: Floats
    roof: Bools
    open_ground: Bools


def sample_patches(heights: Elevation, roofs: Geometries) -> list[Patch]:
    """Patches around buildings of all sizes, the same in whatever order they come. Those with no height are skipped."""
    tree = shapely.STRtree(roofs)
    by_size = np.lexsort((*shapely.bounds(roofs).T, shapely.area(roofs).round(1)))
    patches = []
    for index in np.random.default_rng(0).permutation(by_size)[:_MOST_TRIED]:
        x, y = shapely.get_coordinates(roofs[index])[0]
        half = _LONGEST_SIDE_M / 2
        around = shapely.bounds(roofs[index]) + np.array([-1, -1, 1, 1]) * max(_AROUND_M, 2 * heights.cell_m)
        west, south, east, north = np.clip(around, [x - half, y - half] * 2, [x + half, y + half] * 2)
        col, row = map(int, ~heights.transform @ (west, north))
        shape = int((north - south) / heights.cell_m) + 1, int((east - west) / heights.cell_m) + 1
        cells = heights.read(row, col, *shape)
        if np.isnan(cells).all():
            continue
        transform = heights.transform @ Affine.translation(col, row)
        roof = geometry_mask([roofs[index]], shape, transform, invert=True)
        neighbours = roofs[tree.query(shapely.box(west, south, east, north))]
        known = ~np.isnan(cells)
        patches.append(Patch(row, col, cells, roof & known, geometry_mask(neighbours, shape, transform) & known))
        if len(patches) == _SAMPLE:
            break
    return patches


def undeclared_void(patches: list[Patch], overview: Floats, from_service: bool = False) -> float | None:
    """A height such as 0 that stands for missing data: far below all others, which include open ground."""
    cells = np.concatenate([overview.ravel(), *(patch.heights.ravel() for patch in patches)])
    cells = cells[~np.isnan(cells)]
    if from_service and (cells == 0).any() and cells.any():
        # A service fills its gaps with 0, however low the land. But among heights above the ground, 0 is the ground.
        around = [patch.heights[patch.open_ground] == 0 for patch in patches if patch.heights[patch.roof].any()]
        if sum(map(np.sum, around)) <= 0.25 * sum(map(len, around)):
            return 0.0
    for height in _DOUBTFUL_HEIGHTS:
        is_void = cells == np.float32(height)
        if is_void.any() and not is_void.all() and np.abs(cells[~is_void] - height).min() > _VOID_DEPTH_M:
            ground = sum(int((patch.heights[patch.open_ground] != np.float32(height)).sum()) for patch in patches)
            if not patches or ground > 0.25 * sum(
                int((patch.heights != np.float32(height)).sum()) for patch in patches
            ):
                return height
    return None


def check_is_surface(patches: list[Patch], name: str, feedback: Feedback) -> None:
    """Refuse a DSM on which buildings do not stand above the ground around them."""
    judged = list(filter(_can_be_judged, patches))
    if len(patches) >= 5 and not any(patch.roof.sum() > 0 for patch in patches):
        raise InputError(
            f"{name} has heights around the buildings but none on them, as bare terrain has. Give a surface model "
            "(DSM), or give this file with --terrain, and the buildings' heights with --height-field."
        )
    if not judged:
        return
    reliefs = [_above_ground(patch) for patch in judged]
    if _is_hillshade(judged, reliefs):
        raise InputError(
            f"{name} looks like a hillshade or a grey picture: its cells run from dark to bright within 0 to 255, and "
            "are not heights. Give the DSM that it was made from."
        )
    rises = np.array([np.median(relief[patch.roof]) for patch, relief in zip(judged, reliefs, strict=True)])
    standing = float(np.mean(rises >= _STANDS_OUT_M))
    if standing < 0.2:
        raise InputError(
            f"{name} looks like bare terrain (a DTM) or a hillshade, not a surface model: {1 - standing:.0%} of the "
            "buildings sampled do not stand above the ground. Give a DSM, or give terrain with --terrain and the "
            "buildings' heights with --height-field. If it is a DSM, set elevation.check_surface=false."
        )
    if np.median(rises) > _TALLEST_TYPICAL_M:
        raise InputError(
            f"{name} makes the typical building {np.median(rises):,.0f} m tall. "
            "Name the unit of its heights, as in elevation.height_unit=cm."
        )
    if np.median(rises) > _DOUBTFUL_TYPICAL_M:
        feedback.warn(
            f"{name} makes the typical building {np.median(rises):,.0f} m tall. If its heights are not in metres, "
            "name their unit with elevation.height_unit."
        )
    if standing < 0.6:
        feedback.warn(
            f"Only {standing:.0%} of the buildings sampled stand above the ground in {name}. "
            "It may be older than the footprints, or shifted against them."
        )


def ground_above_terrain_m(patches: list[Patch], terrain: Elevation) -> float:
    """How far the DSM's open ground typically lies above `terrain`, which is on its grid. NaN if they never meet."""
    gaps = []
    for patch in patches:
        gap = (patch.heights - terrain.read(patch.row, patch.col, *patch.heights.shape))[patch.open_ground]
        if not np.isnan(gap).all():
            gaps.append(np.nanpercentile(gap, 10))
    return float(np.median(gaps)) if gaps else np.nan


def shows_the_roofs(patches: list[Patch], terrain: Elevation) -> bool:
    """Whether `terrain`, which is on the DSM's grid, rises with most of the roofs that stand out in the DSM."""
    level = []
    for patch in filter(_can_be_judged, patches):
        if np.median(_above_ground(patch)[patch.roof]) >= _STANDS_OUT_M:
            gap = (patch.heights - terrain.read(patch.row, patch.col, *patch.heights.shape))[patch.roof]
            level += [] if np.isnan(gap).all() else [abs(np.nanmedian(gap)) < _SAME_LEVEL_M]
    return bool(level) and bool(np.mean(level) > 0.5)


def _can_be_judged(patch: Patch) -> bool:
    return bool(patch.roof.any() and patch.open_ground.sum() >= 8)


def _above_ground(patch: Patch) -> Floats:
    """Heights over a plane through the open ground, refitted to its lower cells so that trees do not lift it."""
    rows, cols = np.indices(patch.heights.shape)
    terms = np.stack([np.ones(rows.shape), rows, cols], axis=-1)
    ground = patch.open_ground
    for _ in range(3):
        relief = patch.heights - terms @ np.linalg.lstsq(terms[ground], patch.heights[ground], rcond=None)[0]
        ground = patch.open_ground & (relief <= np.median(relief[patch.open_ground]))
    return relief


def _is_hillshade(patches: list[Patch], reliefs: list[Floats]) -> bool:
    if any(np.nanmin(patch.heights) < 0 or np.nanmax(patch.heights) > 255 for patch in patches):
        return False
    shaded = [
        np.median(patch.heights[patch.open_ground]) - np.nanpercentile(patch.heights, 0.5) > _SHADE_BELOW_GROUND
        and np.median(relief[patch.open_ground]) - np.nanpercentile(relief, 0.5) > _SHADE_BELOW_GROUND / 2
        for patch, relief in zip(patches, reliefs, strict=True)
    ]
    return bool(np.mean(shaded) > 0.5)
