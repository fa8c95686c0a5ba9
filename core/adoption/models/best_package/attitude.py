"""The four factors of the attitude, each from 0 to 1 (Ramshani 2020, Eqs. 11, 12 and 15 to 18)."""

import numpy as np
from scipy.sparse import coo_array
from scipy.spatial import KDTree
from scipy.special import expit

from ....arrays import Floats, Ints

_MIDDLE_INCOME = 12.4
"""In the paper's units of 5,000 $."""
_TIPPING_NEIGHBOURS = 4
_CELLS_PER_RADIUS = 8


def payback_factor(payback_years: Floats, longest_years: float) -> Floats:
    return ((longest_years - payback_years) / (longest_years - 1)).clip(0, 1)


def income_factor(income: Floats, members: Ints, middle_income: float) -> Floats:
    """Eq. 16, read as a logistic curve."""
    return expit(_MIDDLE_INCOME * (income / middle_income - 1) / members)


def advertising_factor(advertisements: Floats) -> Floats:
    return np.interp(advertisements, (0, 5, 10, 15, 20), (0, 0.1, 0.3, 0.6, 1))


def neighbourhood_factor(adopters: Floats) -> Floats:
    """Eq. 18, read as a logistic curve."""
    return expit(adopters - _TIPPING_NEIGHBOURS)


def opinion_of(attitude: Floats) -> Floats:
    return 2 * (attitude - 0.5)


def uncertainty_of(opinion: Floats) -> Floats:
    return 2 * (1 - abs(opinion))


class Neighbourhoods:
    """Counts within a radius of each point. Points are gathered in cells of an eighth of it, at their mean place."""

    def __init__(self, xy: Floats, radius_m: float) -> None:
        column, row = np.floor((xy - xy.min(axis=0)) * _CELLS_PER_RADIUS / radius_m).astype(np.int64).T
        self._cell = np.unique(row * (column.max() + 1) + column, return_inverse=True)[1]
        centres = np.column_stack([np.bincount(self._cell, axis) / np.bincount(self._cell) for axis in xy.T])
        pairs = KDTree(centres).query_pairs(radius_m, output_type="ndarray").T
        self._near = coo_array((np.ones(pairs.shape[1]), tuple(pairs)), shape=(len(centres),) * 2).tocsr()

    def count(self, marked: Floats) -> Floats:
        """How many other points near each are marked."""
        in_cell = np.bincount(self._cell, marked)
        return (in_cell + self._near @ in_cell + in_cell @ self._near)[self._cell] - marked
