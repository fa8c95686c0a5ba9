"""The likely shape of a roof that no survey shows, from its tags or else from its footprint and kind.

A pitched roof rises at one angle from its eaves. Each spot belongs to the nearest eave, which puts ridges, hips and
valleys where a builder would. A wall shared with a neighbour has no eave, so a terrace's ridge follows its street.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
import shapely
from affine import Affine

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from .cells import cell_bounds, cells_inside, edges_of, split_pieces
from .faces import Faces
from .outlines import RIM_CELLS, Window, clipped, outline_planes
from .segmentation import Segments

_FLAT_KINDS = ("shop", "office", "health", "industry", "workshop", "warehouse", "sports", "garage")
_SMALLEST_PITCHED_M2, _WIDEST_PITCHED_M, _TALLEST_PITCHED_M = 40.0, 18.0, 25.0
_TILT_BY_LATITUDE = (35.0, 52.0), (20.0, 38.0)
_TILT_BY_SHAPE = {"skillion": 12.0, "round": 20.0, "mansard": 18.0, "dome": 65.0}
"""A mansard is its upper slopes, as the lower are too steep for modules. So is all of a dome."""
_HIPPED = ("hipped", "pyramidal", "mansard", "dome")
_LEVEL = ("flat", "sawtooth")
_HIGHEST_RISE_M, _LOWEST_EAVES_M = 5.0, 2.0
_STRAIGHT_WITHIN_M, _SHORTEST_EAVE_M, _PARTY_GAP_M = 1.5, 3.5, 0.5
_PLAIN_SHARE = 0.75
_MOST_CELLS, _FINEST_CELL_M = 20_000, 0.5


@dataclass(frozen=True)
class Sketch:
    """What is known of one building. The last four are NaN or False where no tag gives them."""

    building: int
    footprint: shapely.Geometry
    ground_m: float
    height_m: float
    to_eaves: bool
    """Whether that height is the eaves', rather than the middle of the roof."""
    shape: str
    tilt_deg: float
    rise_m: float
    direction_deg: float
    """The way that a slope faces, on the map."""
    across: bool
    """The ridge runs across the longer side."""


def likely_shapes(footprints: np.ndarray, kinds: pd.Series, height_m: Floats) -> np.ndarray:
    """Gabled, but flat on sheds, towers, wide buildings and places of work."""
    # The width of the rectangle that has this area and this perimeter; for a winding block, that of its wings.
    area_m2, quarter_m = shapely.area(footprints), shapely.length(footprints) / 4
    width_m = np.minimum(quarter_m - np.sqrt(np.maximum(quarter_m**2 - area_m2, 0)), np.sqrt(area_m2))
    flat = (area_m2 < _SMALLEST_PITCHED_M2) | (width_m > _WIDEST_PITCHED_M) | (height_m > _TALLEST_PITCHED_M)
    return np.where(flat | kinds.isin(_FLAT_KINDS).to_numpy(bool), "flat", "gabled").astype(object)


def usual_tilt_deg(latitude: float) -> float:
    """Roofs are steeper where there is more rain and snow to shed."""
    return float(np.interp(abs(latitude), *_TILT_BY_LATITUDE))


@dataclass(frozen=True)
class Neighbours:
    """All the town's footprints and heights, by building, and its usual tilt."""

    footprints: np.ndarray
    height_m: Floats
    tilt_deg: float

    @cached_property
    def index(self) -> shapely.STRtree:
        return shapely.STRtree(self.footprints)


def assumed_faces(town: Neighbours, sketches: list[Sketch]) -> Faces:
    """The faces of some buildings' roofs."""
    pitched = [sketch for sketch in sketches if sketch.shape not in _LEVEL and sketch.tilt_deg != 0]
    footprints = np.array([sketch.footprint for sketch in pitched], object)
    # A house with bays and porches has the roof of the rectangle around it.
    simple = shapely.oriented_envelope(footprints)
    winding = shapely.area(footprints) < _PLAIN_SHARE * shapely.area(simple)
    winding |= shapely.get_num_interior_rings(footprints) > 0
    simple[winding] = shapely.simplify(footprints[winding], _STRAIGHT_WITHIN_M)
    edges, owner, ring = edges_of(shapely.orient_polygons(simple))
    walls = _Walls.of(edges, ring)
    shared = _shared_with_neighbours(walls, np.array([sketch.building for sketch in pitched], int)[owner], town)
    firsts = np.searchsorted(owner, np.arange(len(pitched) + 1))
    parts, plain = [], []
    for sketch, first, end in zip(pitched, firsts, firsts[1:], strict=False):
        own = walls.take(slice(first, end))
        eaves = np.flatnonzero(_eaves(sketch, own, shared[first:end]))
        if end - first == 4 and len(eaves) == 2 and own.inward[eaves[0]] @ own.inward[eaves[1]] < -0.99999:
            plain.append((sketch, first + eaves))
        elif len(eaves):
            parts += _pitched_faces(sketch, own.take(eaves), town.tilt_deg)
    if plain:
        gabled, pairs = zip(*plain, strict=True)
        parts.append(_plain_gables(gabled, walls.take(np.array(pairs)), town.tilt_deg))
    done = {building for part in parts for building in part.building}
    if level := [sketch for sketch in sketches if sketch.building not in done]:
        points = np.array([(0, 0, sketch.ground_m + sketch.height_m) for sketch in level], float)
        outlines = np.array([sketch.footprint for sketch in level], object)
        parts.append(Faces(np.array([sketch.building for sketch in level]), outlines, points, 0 * points[:, :2]))
    return Faces.joined(parts)


@dataclass(frozen=True)
class _Walls:
    """The straightened sides of footprints, each with the building on its left."""

    starts: Floats
    inward: Floats
    """Unit vectors."""
    length_m: Floats
    is_end: Bools
    """It closes a wing: the outline turns inwards, about square, at both its corners."""
    beside_m: Floats
    """The length of the shorter wall next to it."""

    @classmethod
    def of(cls, edges: Floats, ring: Ints) -> "_Walls":
        length_m = np.hypot(*(edges[:, 1] - edges[:, 0]).T)
        along = (edges[:, 1] - edges[:, 0]) / np.maximum(length_m, 1e-9)[:, None]
        inward = np.column_stack([-along[:, 1], along[:, 0]])
        first, count = np.searchsorted(ring, ring), np.bincount(ring)[ring]
        before, after = (first + (np.arange(len(ring)) - first + step) % count for step in (-1, 1))
        square = (inward * along[after]).sum(axis=1) > 0.7
        return cls(
            edges[:, 0], inward, length_m, square & square[before], np.minimum(length_m[before], length_m[after])
        )

    def take(self, which: Ints | slice) -> "_Walls":
        return _Walls(*(column[which] for column in vars(self).values()))


def _shared_with_neighbours(walls: _Walls, building: Ints, town: Neighbours) -> Bools:
    """Walls along most of which stands another building, at least two thirds as high."""
    along = np.column_stack([walls.inward[:, 1], -walls.inward[:, 0]]) * walls.length_m[:, None]
    probes = walls.starts - _PARTY_GAP_M * walls.inward + along * np.array([0.2, 0.5, 0.8])[:, None, None]
    probe, other = town.index.query(shapely.points(probes.reshape(-1, 2)), predicate="within")
    wall = probe % max(len(building), 1)
    against = (other != building[wall]) & (town.height_m[other] >= 2 / 3 * town.height_m[building[wall]])
    return np.bincount(wall[against], minlength=len(building)) >= 2


def _eaves(sketch: Sketch, walls: _Walls, shared: Bools) -> Bools:
    """The walls from which the roof rises."""
    long = walls.length_m >= min(_SHORTEST_EAVE_M, walls.length_m.max(initial=0) / 4)
    free = long & ~shared if (long & ~shared).any() else long
    if sketch.shape in _HIPPED or not free.any():
        return free
    if not np.isnan(sketch.direction_deg):
        facing = -walls.inward @ [np.sin(np.radians(sketch.direction_deg)), np.cos(np.radians(sketch.direction_deg))]
        if sketch.shape == "skillion":
            return np.arange(len(free)) == np.argmax(facing + 1e-3 * walls.length_m)
        return long & (np.abs(facing) > 0.71)
    if sketch.shape == "skillion":
        return np.arange(len(free)) == np.argmax(walls.length_m * free)

    def parallel_to(wall: np.intp) -> Bools:
        return np.abs(walls.inward @ walls.inward[wall]) > 0.71

    longest = np.argmax(walls.length_m)
    if sketch.across:
        return long & ~parallel_to(longest)
    if len(free) > 4:
        narrow = parallel_to(np.argmax(walls.length_m * shared)) if shared.any() else walls.length_m < walls.beside_m
        eaves = free & ~(walls.is_end & narrow)
    else:
        # A plain house has two slopes, also where its back is built against.
        eaves = long & ~parallel_to(np.argmax(walls.length_m * shared)) if shared.any() else long & parallel_to(longest)
    return eaves if eaves.any() else free


def _slope_and_eaves_m(sketch: Sketch, run_m: float, usual_deg: float) -> tuple[float, float]:
    """The rise for each metre, and the level of the eaves, of a roof that runs this far from eaves to ridge."""
    slope = np.tan(np.radians(sketch.tilt_deg)) if sketch.tilt_deg > 0 else sketch.rise_m / run_m
    if not slope > 0:
        slope = np.tan(np.radians(_TILT_BY_SHAPE.get(sketch.shape, usual_deg)))
        slope = slope if sketch.shape == "dome" else min(slope, _HIGHEST_RISE_M / run_m)
    eaves_m = sketch.height_m if sketch.to_eaves else sketch.height_m - slope * run_m / 2
    return slope, sketch.ground_m + max(eaves_m, min(_LOWEST_EAVES_M, sketch.height_m))


def _plain_gables(sketches: Sequence[Sketch], eaves: _Walls, usual_deg: float) -> Faces:
    """Most roofs are one ridge midway between two eaves, and these are cut all at once. `eaves` is [roof, side]."""
    footprints = np.array([sketch.footprint for sketch in sketches], object)
    run_m = ((eaves.starts[:, 1] - eaves.starts[:, 0]) * eaves.inward[:, 0]).sum(axis=1) / 2
    levels = np.array([_slope_and_eaves_m(*each, usual_deg) for each in zip(sketches, run_m, strict=True)])
    slope, eaves_m = levels.repeat(2, axis=0).T
    starts, inward = eaves.starts.reshape(-1, 2), eaves.inward.reshape(-1, 2)
    ridge, outward = starts + run_m.repeat(2)[:, None] * inward, -inward * shapely.length(footprints).repeat(2)[:, None]
    along = outward[:, ::-1] * (1, -1)
    halves = np.stack([ridge - along, ridge + along, ridge + along + outward, ridge - along + outward], axis=1)
    outlines = clipped(shapely.polygons(halves), footprints.repeat(2))
    building = np.repeat([sketch.building for sketch in sketches], 2)
    faces = Faces(building, outlines, np.column_stack([starts, eaves_m]), slope[:, None] * inward)
    return faces.take(np.flatnonzero(shapely.area(outlines) > 0))


def _pitched_faces(sketch: Sketch, eaves: _Walls, usual_deg: float) -> list[Faces]:
    bounds = np.array(sketch.footprint.bounds)
    cell_m = max(_FINEST_CELL_M, np.sqrt((bounds[2:] - bounds[:2]).prod() / _MOST_CELLS))
    corner = bounds[[0, 3]] + np.array([-1, 1]) * RIM_CELLS * cell_m
    transform = Affine(cell_m, 0, corner[0], 0, -cell_m, corner[1])
    inside = cells_inside(sketch.footprint, transform, 0, 0, tuple(cell_bounds(bounds, transform, RIM_CELLS)[2:]))
    starts, eave_of_cell = eaves.starts - corner, np.zeros(inside.shape, np.int32)
    run_m = _nearest_eaves(inside, cell_m, starts, eaves.inward, eaves.length_m, eave_of_cell)
    labels, cells, _ = split_pieces(eave_of_cell, 1)
    if len(cells) < 2 or run_m <= 0:
        return []

    slope, eaves_m = _slope_and_eaves_m(sketch, run_m, usual_deg)
    eave = np.zeros(len(cells), int)
    eave[labels] = eave_of_cell - 1
    rises = eaves.inward[eave] * (cell_m, -cell_m)
    first_cell_m = ((np.array([cell_m, -cell_m]) / 2 - starts[eave]) * eaves.inward[eave]).sum(axis=1)
    planes = np.column_stack([rises, first_cell_m, 0 * first_cell_m])
    segments = Segments(labels, planes, np.arange(len(cells)) > 0)
    outlines = outline_planes(segments, Window(sketch.footprint, inside, 0, 0, transform))
    drawn = shapely.area(outlines) > 0
    eave = eave[1:][drawn]
    points = np.column_stack([eaves.starts[eave], np.full(len(eave), eaves_m)])
    faces = Faces(np.full(len(eave), sketch.building), outlines[drawn], points, slope * eaves.inward[eave])
    return [faces] if drawn.any() else []


@kernel
def _nearest_eaves(inside: Bools, cell_m: float, starts: Floats, inward: Floats, length_m: Floats, eave: Ints) -> float:
    """Give each cell the nearest eave that it lies behind, from 1. Returns the longest run from an eave.

    Walls in one line count as the first of them. Two that are as near meet in a valley, where the higher slope holds.
    """
    line = np.empty(len(starts), np.int32)
    for i in range(len(starts)):
        for j in range(i, -1, -1):
            aside_m = (starts[i, 0] - starts[j, 0]) * inward[j, 0] + (starts[i, 1] - starts[j, 1]) * inward[j, 1]
            if abs(aside_m) < 0.3 and inward[i, 0] * inward[j, 0] + inward[i, 1] * inward[j, 1] > 0.999:
                line[i] = j
    longest_m = 0.0
    for row in range(inside.shape[0]):
        for col in range(inside.shape[1]):
            if not inside[row, col]:
                continue
            least, own_run_m = np.inf, 0.0
            for i in range(len(starts)):
                x, y = (col + 0.5) * cell_m - starts[i, 0], -(row + 0.5) * cell_m - starts[i, 1]
                run_m, along_m = x * inward[i, 0] + y * inward[i, 1], x * inward[i, 1] - y * inward[i, 0]
                past_m = max(-along_m, along_m - length_m[i], 0.0)
                distance = max(abs(run_m), past_m) + 1e-3 * past_m
                if run_m < -_STRAIGHT_WITHIN_M:
                    distance += 1000.0
                if distance < least:
                    least, own_run_m, eave[row, col] = distance, run_m, line[i] + 1
            longest_m = max(longest_m, own_run_m)
    return longest_m + cell_m / 4
