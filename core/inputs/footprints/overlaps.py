"""Sharing out the roof where footprints overlap, so that none of it is counted twice."""

import numpy as np
import shapely

from ...arrays import Floats
from ..vectors import Geometries, polygons_of

# Neighbours that share a wall overlap by rounding error; less than this is left alone.
_SLIGHT_M2 = 0.01
# A footprint that keeps less than this share of its area is another drawing of the same building.
_DUPLICATE_SHARE = 0.2


def without_overlaps(footprints: Geometries, heights_m: Floats) -> Geometries:
    """Each footprint less what others cover; None for a duplicate.

    The taller building keeps a shared part, as seen from above; where heights are unknown, the larger. Ties go by
    position, so that the order of the features does not matter.
    """
    area = shapely.area(footprints)
    order = np.lexsort((*shapely.bounds(footprints).T, -area.round(1), -np.nan_to_num(heights_m)))
    rank = np.argsort(order)
    later, earlier = shapely.STRtree(footprints).query(footprints)
    later, earlier = later[rank[earlier] < rank[later]], earlier[rank[earlier] < rank[later]]
    by_rank = np.argsort(rank[later], kind="stable")
    later, earlier = later[by_rank], earlier[by_rank]
    meet = shapely.relate_pattern(footprints[later], footprints[earlier], "2********")
    roofs = footprints.copy()
    for loser, winner in zip(later[meet], earlier[meet], strict=True):
        if roofs[loser] is None or roofs[winner] is None:
            continue
        rest = roofs[loser].difference(roofs[winner])
        if rest.area < _DUPLICATE_SHARE * area[loser]:
            roofs[loser] = None
        elif roofs[loser].area - rest.area > _SLIGHT_M2:
            roofs[loser] = rest
    return polygons_of(roofs)
