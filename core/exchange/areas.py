"""Areas in which an energy community could form: an anchor roof, and the neighbours who would use its surplus."""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..arrays import Bools, Floats, Ints

REACH_M = 250.0
TAKEN_SHARE = 0.8
"""An area stops growing once its members would take this much of the anchor's surplus."""
_MARGIN_M = 25.0
"""Buildings are neighbours if no more than twice this lies between them."""
_FEWEST_BUILDINGS = 3


@dataclass(frozen=True)
class Area:
    anchor: int
    """Its place among the anchors that were given."""
    buildings: Ints
    taken_share: float
    outline: shapely.Geometry


def community_areas(
    footprints: np.ndarray,
    zone: Ints,
    anchors: Ints,
    surplus_kwh: Callable[[int], Floats],
    load_kwh: Callable[[int], Floats],
) -> Iterator[Area]:
    """Areas that do not overlap, each in one piece and within one `zone`, around the first anchors that are left.

    `surplus_kwh` gives the hours of the anchor at a place in `anchors`, and `load_kwh` what a building's members use.
    """
    drawn = np.flatnonzero(~shapely.is_missing(footprints) & ~shapely.is_empty(footprints))
    xy = np.full((len(footprints), 2), np.nan)
    xy[drawn] = shapely.get_coordinates(shapely.point_on_surface(footprints[drawn]))
    drawn = drawn[np.unique(xy[drawn].round(2), axis=0, return_index=True)[1]]
    free, tree = np.zeros(len(footprints), bool), KDTree(xy[drawn])
    free[drawn] = zone[drawn] >= 0
    claimed = shapely.Polygon()
    for place, anchor in enumerate(anchors.tolist()):
        if not free[anchor]:
            continue
        near = drawn[tree.query_ball_point(xy[anchor], 1.5 * REACH_M)]
        if len(near) < _FEWEST_BUILDINGS:
            continue
        distance_m = shapely.distance(footprints[near], footprints[anchor])
        open_to = free[near] & (zone[near] == zone[anchor]) & (distance_m <= REACH_M)
        plots = _plots(footprints[near], xy[near], open_to)
        surplus, members, taken_share = surplus_kwh(place), [], 0.0
        load = np.zeros_like(surplus)
        for member in _outwards(plots, distance_m, int(np.argmax(near == anchor))):
            members.append(member)
            if len(members) > 1:
                load = load + load_kwh(int(near[member]))
            taken_share = float(np.minimum(surplus, load).sum() / max(surplus.sum(), 1e-9))
            if taken_share >= TAKEN_SHARE and len(members) >= _FEWEST_BUILDINGS:
                break
        if len(members) < _FEWEST_BUILDINGS or not taken_share:
            continue
        free[near[members]] = False
        outline = _rounded(shapely.union_all(plots[members])).difference(claimed)
        outline = max(shapely.get_parts(outline), key=lambda part: part.area)
        claimed = claimed.union(outline)
        yield Area(place, near[members], taken_share, outline)


def _plots(footprints: np.ndarray, xy: Floats, wanted: Bools) -> np.ndarray:
    """The ground that is nearest to each wanted building, within its margin. The others get None."""
    rims = shapely.segmentize(shapely.buffer(footprints, -0.2, quad_segs=1), 8)
    points, whose = shapely.get_coordinates(rims, return_index=True)
    points, first = np.unique(np.vstack([xy, points]).round(2), axis=0, return_index=True)
    whose = np.concatenate([np.arange(len(xy)), whose])[first]
    frame = shapely.box(*shapely.total_bounds(footprints)).buffer(2 * _MARGIN_M)
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points), extend_to=frame, ordered=True))
    order = np.argsort(whose, kind="stable")
    groups = np.split(shapely.make_valid(cells[order]), np.searchsorted(whose[order], np.arange(1, len(xy))))
    plots = np.array([shapely.union_all(group) if wants else None for group, wants in zip(groups, wanted, strict=True)])
    return np.asarray(shapely.intersection(plots, shapely.buffer(footprints, _MARGIN_M, quad_segs=3)))


def _outwards(plots: np.ndarray, distance_m: Floats, start: int) -> Iterator[int]:
    """From the anchor on: always the nearest building whose plot touches those so far."""
    tree, queue, seen = shapely.STRtree(plots), [(0.0, start)], {start}
    while queue:
        _, member = heapq.heappop(queue)
        yield member
        for other in set(tree.query(plots[member], "dwithin", 0.1).tolist()) - seen:
            seen.add(other)
            heapq.heappush(queue, (distance_m[other], other))


def _rounded(outline: shapely.Geometry) -> shapely.Geometry:
    """Without courtyards, and without the teeth of the plots' borders."""
    closed = shapely.get_parts(outline.buffer(6).buffer(-6))
    return shapely.union_all(shapely.polygons(shapely.get_exterior_ring(closed))).simplify(1).buffer(0)
