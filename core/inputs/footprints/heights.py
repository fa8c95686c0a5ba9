"""Heights where no survey measures them: as given, from the floors, or from a building's kind and its neighbours."""

import numpy as np
import pandas as pd
import shapely

from ...arrays import Bools, Floats
from ..vectors import Geometries
from .uses import ANCILLARY, MIXED

# All assumed: the height of a building of which only the kind is known, or only the size.
_USUAL_M = {
    "house": 7.0,
    "apartments": 13.0,
    "shop": 7.0,
    "office": 13.0,
    "school": 10.0,
    "health": 12.0,
    "hotel": 14.0,
    "industry": 8.0,
    "workshop": 6.0,
    "warehouse": 8.0,
    "farm": 6.0,
    "worship": 14.0,
    "sports": 8.0,
    "civic": 11.0,
    "garage": 8.0,
}
_OUTBUILDING_M, _MIXED_M = 3.0, 12.0
_SIZES_M2, _HEIGHTS_BY_SIZE_M = (25.0, 60.0, 150.0, 400.0), (3.0, 6.0, 8.0, 10.0)
_NEIGHBOURS = 16
# A neighbour counts half at this distance, and at this ratio of footprints; the usual height counts as this many.
_HALF_M, _HALF_RATIO, _OTHER_KIND, _USUAL_WEIGHT = 150.0, 2.0, 0.5, 0.1
# A tower says little of the buildings around it.
_TOWER_RATIO = 4.0


def estimated_heights_m(footprints: Geometries, uses: pd.DataFrame, known_m: Floats, wanted: Bools) -> Floats:
    """For the `wanted` rows: the usual height of their kind, scaled as it is among like buildings nearby."""
    log_area = np.log(np.nan_to_num(shapely.area(footprints), nan=1.0).clip(1.0))
    kind = uses["use_kind"].fillna("").to_numpy(object)
    outbuilding = (uses["use"] == ANCILLARY).to_numpy() & (kind != "farm")
    by_size = np.interp(log_area, np.log(_SIZES_M2), _HEIGHTS_BY_SIZE_M)
    by_kind = np.where(uses["use"] == MIXED, _MIXED_M, uses["use_kind"].map(_USUAL_M).to_numpy(float))
    # A kiosk is a shop too: no kind makes a tiny footprint tall.
    usual_m = np.where(outbuilding, _OUTBUILDING_M, np.where(np.isnan(by_kind), by_size, by_kind))
    usual_m = np.minimum(usual_m, 1.6 * by_size)
    heights_m = usual_m.copy()
    known = np.flatnonzero((known_m > 0) & ~outbuilding & ~shapely.is_missing(footprints))
    rows = np.flatnonzero(wanted & ~outbuilding)
    if len(known) and len(rows):
        from scipy.spatial import KDTree

        centres = shapely.bounds(footprints).reshape(-1, 2, 2).mean(axis=1)
        distance_m, nearest = KDTree(centres[known]).query(centres[rows], range(1, min(_NEIGHBOURS, len(known)) + 1))
        others, own = known[nearest], rows[:, None]
        weight = 0.5 ** (((log_area[others] - log_area[own]) / np.log(_HALF_RATIO)) ** 2)
        weight *= np.where(kind[others] == kind[own], 1.0, _OTHER_KIND) / (1 + (distance_m / _HALF_M) ** 2)
        ratios = (known_m[others] / usual_m[others]).clip(max=_TOWER_RATIO)
        heights_m[rows] *= ((weight * ratios).sum(axis=1) + _USUAL_WEIGHT) / (weight.sum(axis=1) + _USUAL_WEIGHT)
    return heights_m[wanted].round(1)
