"""A small world in which everyone knows the same number of households (Watts and Strogatz 1998)."""

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Floats
from .network import Network, small_world


def nearest(xy: Floats, contacts: int) -> Network:
    count = len(xy)
    contacts = min(contacts, count - 1)
    # Households at one point would all name the same few of them: a fixed scatter of a millimetre parts them.
    apart = xy + np.random.default_rng(0).uniform(0, 1e-3, xy.shape)
    found = KDTree(apart).query(apart, list(range(2, contacts + 2)))[1] if contacts else np.zeros((count, 0))
    return Network(np.arange(count + 1) * contacts, found.ravel().astype(np.int32))


def rewired(near: Network, rewiring: float, key: int) -> Network:
    """Each contact is replaced, with the chance `rewiring`, by anyone."""
    return small_world(near, np.zeros(len(near.first) - 1, np.int16), np.ones((1, 1)), rewiring, key)
