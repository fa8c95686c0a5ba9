"""Which nodes may exchange energy: every pair within a radius (Volpe, section 2.1.2)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Floats, Ints
from ..errors import InputError

MOST_LINKS = 2_000_000


@dataclass(frozen=True)
class Neighbours:
    """Each link once in each direction, by origin: arcs `starts[i]:starts[i + 1]` leave node i."""

    starts: Ints
    origin: Ints
    target: Ints
    link: Ints

    def of(self, node: int) -> Ints:
        return self.target[self.starts[node] : self.starts[node + 1]]


@dataclass(frozen=True)
class Network:
    """Undirected links between `nodes` nodes, each pair once."""

    nodes: int
    first: Ints
    second: Ints
    length_m: Floats

    @property
    def links(self) -> int:
        return self.first.size

    @cached_property
    def neighbours(self) -> Neighbours:
        origin = np.concatenate([self.first, self.second])
        target = np.concatenate([self.second, self.first])
        order = np.argsort(origin, kind="stable")
        starts = np.searchsorted(origin[order], np.arange(self.nodes + 1))
        return Neighbours(starts, origin[order], target[order], order % max(1, self.links))

    def shorter_than(self, radius_m: float) -> "Network":
        kept = self.length_m <= radius_m
        return Network(self.nodes, self.first[kept], self.second[kept], self.length_m[kept])


@dataclass(frozen=True)
class Flows:
    """The directed links that carry energy, and what is left over at each node."""

    origin: Ints
    target: Ints
    energy_kwh: Floats
    length_m: Floats
    central_supply_kwh: Floats
    spilled_kwh: Floats

    @property
    def given_kwh(self) -> Floats:
        return np.bincount(self.origin, self.energy_kwh, self.spilled_kwh.size).astype(float)

    @property
    def received_kwh(self) -> Floats:
        return np.bincount(self.target, self.energy_kwh, self.spilled_kwh.size).astype(float)

    @property
    def active_degree(self) -> Ints:
        """How many neighbours each node supplies (Eq. 1.14)."""
        return np.bincount(self.origin, minlength=self.spilled_kwh.size)

    @property
    def hubs(self) -> Ints:
        """The nodes that supply the most neighbours; none where nothing flows."""
        degree = self.active_degree
        return np.flatnonzero(degree == max(1, degree.max()))


def count_links(xy_m: Floats, radius_m: float) -> int:
    """Without making the links, so that it is quick for any radius."""
    # A tree cannot split points that coincide, and would compare every pair of them.
    places, nodes = np.unique(xy_m, axis=0, return_counts=True)
    tree = KDTree(places)
    return (round(tree.count_neighbors(tree, radius_m, weights=nodes.astype(float))) - len(xy_m)) // 2


def link_within(xy_m: Floats, radius_m: float) -> Network:
    links = count_links(xy_m, radius_m)
    if links > MOST_LINKS:
        raise InputError(
            f"A radius of {radius_m:g} m would make {links:,} links among {len(xy_m):,} nodes, and the limit is "
            f"{MOST_LINKS:,}. Choose a smaller radius, or a smaller area."
        )
    pairs = KDTree(xy_m).query_pairs(radius_m, output_type="ndarray").astype(np.int64)
    first, second = pairs[np.lexsort(pairs.T[::-1])].T
    return Network(len(xy_m), first, second, np.hypot(*(xy_m[first] - xy_m[second]).T))
