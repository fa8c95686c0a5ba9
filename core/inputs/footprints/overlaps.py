"""Sharing out the roof where footprints overlap, so that none of it is counted twice."""

from collections.abc import Callable

import numpy as np
import shapely

from ...arrays import Floats, Ints
from ..vectors import Geometries, polygons_of

# Neighbours that share a wall overlap by rounding error; less than this is left alone.
_SLIGHT_M2 = 0.01
# A footprint that keeps less than this share of its area is another drawing of the same building.
_DUPLICATE_SHARE = 0.2
# A roof that stands this far above or below the one around it is another building's.
_STEP_M = 2.0

Levels = Callable[[Geometries], Floats]
"""The typical level of a survey's surface within each outline; NaN where it has none."""


def without_overlaps(footprints: Geometries, heights_m: Floats, levels: Levels | None = None) -> Geometries:
    """Each footprint less what others cover; None for a duplicate.

    The taller building keeps a shared part, as seen from above; where heights are unknown, the larger. Ties go by
    position, so that the order of the features does not matter. A footprint within a larger one keeps its roof if a
    survey shows a step between the two.
    """
    area = shapely.area(footprints)
    later, earlier = shapely.STRtree(footprints).query(footprints)
    nesting = _nesting(footprints, later, earlier, levels) if levels else np.zeros(len(area))
    order = np.lexsort((*shapely.bounds(footprints).T, -area.round(1), -np.nan_to_num(heights_m), -nesting))
    rank = np.argsort(order)
    later, earlier = later[rank[earlier] < rank[later]], earlier[rank[earlier] < rank[later]]
    by_rank = np.argsort(rank[later], kind="stable")
    later, earlier = later[by_rank], earlier[by_rank]
    meet = shapely.relate_pattern(footprints[later], footprints[earlier], "2********")
    roofs = footprints.copy()
    for loser, winner in zip(later[meet], earlier[meet], strict=True):
        if roofs[loser] is None or roofs[winner] is None:
            continue
        rest = roofs[loser].difference(roofs[winner])
        if rest.is_empty or (rest.area < _DUPLICATE_SHARE * area[loser] and nesting[winner] <= nesting[loser]):
            roofs[loser] = None
        elif roofs[loser].area - rest.area > _SLIGHT_M2:
            roofs[loser] = rest
    return polygons_of(roofs)


def _nesting(footprints: Geometries, inner: Ints, outer: Ints, levels: Levels) -> Floats:
    """For each footprint, the number of larger ones that it lies within and stands apart from in height."""
    area = shapely.area(footprints)
    smaller = area[inner] < (1 - _DUPLICATE_SHARE) * area[outer]
    inner, outer = inner[smaller], outer[smaller]
    near = shapely.intersects(shapely.point_on_surface(footprints[inner]), footprints[outer])
    inner, outer = inner[near], outer[near]
    within = shapely.area(shapely.difference(footprints[inner], footprints[outer])) < _DUPLICATE_SHARE * area[inner]
    inner, outer = inner[within], outer[within]
    step_m = levels(footprints[inner]) - levels(shapely.difference(footprints[outer], footprints[inner]))
    return np.bincount(inner[np.abs(step_m) >= _STEP_M], minlength=len(area)).astype(float)
