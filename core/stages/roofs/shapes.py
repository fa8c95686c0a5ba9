"""Where each roof's shape comes from: a DSM, a city model, or an assumption."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import shapely
from affine import Affine

from ...arrays import Bools, Floats
from ...inputs.elevation import Elevation
from ...inputs.scene import Scene
from ...solar.assumed_shapes import Neighbours, Sketch, assumed_faces, likely_shapes, usual_tilt_deg
from ...solar.cells import cell_bounds
from ...solar.coarse import FacesInBlur, is_too_coarse, measure_buildings
from ...solar.faces import Faces, FaceSurface
from ...solar.ground import SURROUNDINGS_M
from ...solar.outlines import RIM_CELLS
from ...solar.relief import Relief, Surface
from ...solar.survey import Lidar, Modelled
from ...solar.tiles import Tile, split_into_tiles
from ..job import Job
from .own_fields import roof_tags

_FINEST_CELL_M = 0.25
"""Finer cells show tiles and gutters rather than better planes, and are merged."""
_UNSEEN_HEIGHT_M = 2.5
"""A building that is too small to show in a coarse DSM, and has no height of its own, is taken for a shed."""
_FINE_TERRAIN_M = 5.0
_PLOT_MARGIN_M, _PLOT_LEVEL_SHARE = 10.0, 0.2
_SKETCHES_AT_ONCE = 4000


@dataclass(frozen=True)
class Sketched:
    """The buildings whose roofs are assumed because the DSM is too coarse for them."""

    heights: pd.DataFrame
    """Their `height_m` and `height_source`, by row of the scene's buildings."""
    which: Bools
    faces: Faces
    ground_m: Floats
    surface: Surface


@dataclass(frozen=True)
class Shapes:
    """The masks are by row of the scene's buildings."""

    surface: Surface
    """What stands today."""
    ground: Relief | None
    lidar: Lidar | None
    modelled: Modelled
    assessed: Bools
    planned: Bools
    assumed: Bools
    from_model: Bools
    sketched: Sketched | None = None


def shapes_of(scene: Scene, job: Job) -> Shapes:
    height_m = scene.buildings["height_m"].to_numpy(float, na_value=np.nan)
    assessed, ground_m = ~shapely.is_missing(scene.roofs), np.zeros(len(height_m))
    given = Faces.joined([])
    if scene.roof_faces is not None:
        given = Faces.of_polygons(scene.roof_faces["building"].to_numpy(int), scene.roof_faces.geometry.to_numpy())
    from_model = np.isin(np.arange(len(assessed)), given.building)
    planned = assessed & ~from_model & scene.buildings["planned_year"].notna().to_numpy() & (height_m > 0)
    surface: Surface
    if scene.surface is None:
        ground = Relief(np.zeros((2, 2), np.float32), Affine.scale(1, -1))
        if scene.terrain:
            ground = Relief.of(scene.terrain, shapely.total_bounds(scene.roofs), 100.0, _FINE_TERRAIN_M).filled()
        ground_m[assessed] = heights_under(ground, scene.roofs[assessed])
        faces = _assumed(scene, assessed, planned, ground_m, job)
        surface = FaceSurface.around(faces.take(np.flatnonzero(~planned[faces.building])), scene.roofs[assessed])
        return Shapes(surface, ground, None, Modelled(faces, ground_m), assessed, planned, assessed, from_model)

    dsm = scene.surface
    if (merged := int(np.ceil(_FINEST_CELL_M / dsm.cell_m - 0.01))) > 1:
        shape = -(-dsm.shape[0] // merged), -(-dsm.shape[1] // merged)
        dsm = dsm.on_grid(dsm.transform @ Affine.scale(merged), shape)
    fine = scene.terrain and scene.terrain.cell_m <= _FINE_TERRAIN_M
    lidar = Lidar(dsm.unfilled(), on_grid_of(dsm, scene.terrain) if fine else None)

    area_m2 = shapely.area(given.outlines)
    roof_m = np.bincount(given.building, area_m2 * given.points[:, 2], len(assessed))[from_model]
    ground_m[from_model] = roof_m / np.bincount(given.building, area_m2, len(assessed))[from_model]
    ground_m[from_model] -= np.nan_to_num(height_m[from_model])
    ground_m[planned] = [_plot_level_m(dsm, footprint) for footprint in scene.roofs[planned]]
    planned &= np.isfinite(ground_m)
    faces = Faces.joined([given, _assumed(scene, planned, planned, ground_m, job)]) if planned.any() else given
    sketched, assumed = _sketched(scene, dsm, lidar, assessed & ~planned & ~from_model, job), planned
    if sketched:
        faces, assumed = Faces.joined([faces, sketched.faces]), planned | sketched.which
        ground_m[sketched.which] = sketched.ground_m[sketched.which]
    return Shapes(dsm, None, lidar, Modelled(faces, ground_m), assessed, planned, assumed, from_model, sketched)


def _sketched(scene: Scene, dsm: Elevation, lidar: Lidar, standing: Bools, job: Job) -> Sketched | None:
    """A building that the DSM lacks is left to the survey, which says why."""
    which = standing & is_too_coarse(dsm.cell_m, shapely.area(scene.roofs))
    if not which.any():
        return None
    # Whether a wall is shared depends on the neighbour's height, so all are measured.
    tiles = tiles_of(scene.roofs, shapely.bounds(scene.roofs), standing, dsm.transform, job)
    measured = pd.concat(job.workers.map(measure_buildings, (dsm, lidar.measured, lidar.terrain), tiles))
    ground_m, seen_m = measured.reindex(range(len(which))).to_numpy().T
    which &= np.isfinite(ground_m)
    if not which.any():
        return None
    given_m = scene.buildings["height_m"].to_numpy(float, na_value=np.nan)
    known = [np.isfinite(seen_m), given_m > 0]
    buildings = scene.buildings.reset_index(drop=True).assign(
        height_m=np.select(known, [seen_m, given_m], _UNSEEN_HEIGHT_M),
        height_source=np.select(known, ["measured", scene.buildings["height_source"].to_numpy(object)], "estimated"),
    )
    faces = _assumed(replace(scene, buildings=buildings), which, ~standing, ground_m, job)
    return Sketched(
        buildings.loc[which, ["height_m", "height_source"]], which, faces, ground_m, FacesInBlur.of(faces, dsm)
    )


def tiles_of(footprints: np.ndarray, bounds: Floats, wanted: Bools, transform: Affine, job: Job) -> list[Tile]:
    buildings, cell_m = np.flatnonzero(wanted), transform.a
    boxes = cell_bounds(bounds[buildings], transform, max(RIM_CELLS, round(SURROUNDINGS_M / cell_m)))
    tiles = split_into_tiles(footprints[buildings], boxes, job.settings.roofs.tile_m / cell_m)
    return [replace(tile, buildings=buildings[tile.buildings]) for tile in tiles]


def on_grid_of(surface: Surface, heights: Elevation | None) -> Elevation | None:
    return heights.on_grid(surface.transform, surface.shape) if heights else None


def heights_under(relief: Relief, footprints: np.ndarray) -> Floats:
    return relief.heights_at(*shapely.get_coordinates(shapely.centroid(footprints)).T).astype(float)


def _plot_level_m(dsm: Elevation, footprint: shapely.Geometry) -> float:
    """Among the lower heights on and around a plot, since trees or an older building may still stand on it."""
    box = cell_bounds(np.array(footprint.bounds), dsm.transform, round(_PLOT_MARGIN_M / dsm.cell_m))
    heights_m = dsm.read(box[0], box[1], box[2] - box[0], box[3] - box[1])
    return np.nan if np.isnan(heights_m).all() else float(np.nanquantile(heights_m, _PLOT_LEVEL_SHARE))


def _assumed(scene: Scene, wanted: Bools, planned: Bools, ground_m: Floats, job: Job) -> Faces:
    rules, rows, table = job.settings.roofs, np.flatnonzero(wanted), scene.buildings[wanted]
    height_m, footprints = scene.buildings["height_m"].to_numpy(float, na_value=np.nan), scene.roofs[wanted]
    likely = likely_shapes(footprints, table["use_kind"], height_m[rows])
    if rules.assumed_tilt_deg == 0:
        likely[:] = "flat"
    tags = roof_tags(table)
    likely[(tags["tilt_deg"] > 0).to_numpy()] = "gabled"
    shape = np.where(table["roof_shape"].notna(), table["roof_shape"].to_numpy(object), likely)
    columns = {
        "building": rows,
        "footprint": footprints,
        "ground_m": ground_m[rows],
        "height_m": height_m[rows],
        "to_eaves": (table["height_source"] == "floors").to_numpy(bool, na_value=False),
        "shape": "flat" if rules.cover == "area" else shape,
        **{name: tags[name].to_numpy() for name in ("tilt_deg", "rise_m")},
        "direction_deg": tags["direction_deg"].to_numpy() - scene.north_deg,
        "across": tags["across"].to_numpy(),
    }
    sketches = [Sketch(*row) for row in pd.DataFrame(columns).itertuples(index=False)]
    tilt_deg = rules.assumed_tilt_deg or usual_tilt_deg(scene.site.latitude)
    # A planned building changes the shape of no other.
    town = Neighbours(np.where(planned, np.array(None), scene.roofs), height_m, tilt_deg)
    batches = [sketches[first : first + _SKETCHES_AT_ONCE] for first in range(0, len(sketches), _SKETCHES_AT_ONCE)]
    parts = []
    for done, part in enumerate(job.workers.map(assumed_faces, town, batches), 1):
        job.feedback.progress("Shaping roofs", done / len(batches))
        parts.append(part)
    return Faces.joined(parts)
