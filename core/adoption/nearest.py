"""Who is near: a small world with the same number of contacts for all (Watts and Strogatz 1998), and head counts."""

import numpy as np
from scipy.sparse import coo_array
from scipy.spatial import KDTree

from ..arrays import Floats
from .network import Candidates, Network, small_world

_CELLS_PER_RADIUS = 8


def nearest(xy: Floats, contacts: int) -> Network:
    count = len(xy)
    contacts = min(contacts, count - 1)
    # Households at one point would all name the same few of them: a fixed scatter of a millimetre parts them.
    apart = xy + np.random.default_rng(0).uniform(0, 1e-3, xy.shape)
    found = KDTree(apart).query(apart, list(range(2, contacts + 2)))[1] if contacts else np.zeros((count, 0))
    return Network(np.arange(count + 1) * contacts, found.ravel().astype(np.int32))


def rewired(near: Network, rewiring: float, key: int) -> Network:
    """Each contact is replaced, with the chance `rewiring`, by anyone."""
    return small_world(Candidates.of(near, np.zeros(len(near.first) - 1, np.int16), np.ones((1, 1))), rewiring, key)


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
