"""Design sweeps: how the exchange depends on the radius, and on how many produce and where (Volpe, chapter 3)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.random import Generator

from ..arrays import Bools, Floats, Ints
from ..workers import Workers
from .dynamic import exchange_in_time
from .network import Network
from .profiles import Profiles

PRODUCER_SHARES = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
NOBODY = -1


@dataclass(frozen=True)
class SweepPoint:
    """`mixed_index` is by activation threshold."""

    radius_m: float
    producer_share: float
    mixed_index: dict[float, float]


def producer_order(network: Network, able: Bools, clustering: float, rng: Generator) -> Ints:
    """The nodes that are able to produce, in the order in which they start (section 3.1.1.2).

    With probability `clustering` the next is a neighbour of a producer, if there is one; otherwise it is any node.
    """
    if clustering == 0:
        return rng.permutation(np.flatnonzero(able))
    neighbours, waiting, seen = network.neighbours, able.copy(), ~able
    anywhere: list[int] = np.flatnonzero(able).tolist()
    nearby: list[int] = []
    order = []
    for _ in range(len(anywhere)):
        node = _draw(nearby, waiting, rng) if rng.random() < clustering else NOBODY
        if node == NOBODY:
            node = _draw(anywhere, waiting, rng)
        order.append(node)
        waiting[node] = False
        new = neighbours.of(node)[~seen[neighbours.of(node)]]
        seen[new] = True
        nearby += new.tolist()
    return np.array(order, np.int64)


def sweep(
    networks: dict[float, Network],
    profiles: Profiles,
    full_size: Floats,
    order: Ints,
    thresholds: Sequence[float],
    seed: np.random.SeedSequence,
    workers: Workers,
) -> Iterator[SweepPoint]:
    """For each radius and share, the first nodes of `order` build their whole plant and the others none."""

    def run(_: None, design: tuple[float, float]) -> SweepPoint:
        radius_m, share = design
        producers, size = order[: round(share * order.size)], np.zeros(full_size.size)
        size[producers] = full_size[producers]
        timed = exchange_in_time(networks[radius_m], profiles, size, seed)
        return SweepPoint(radius_m, share, {threshold: timed.mixed_index(threshold) for threshold in thresholds})

    return workers.local().map(run, None, product(networks, PRODUCER_SHARES))


def _draw(pool: list[int], waiting: Bools, rng: Generator) -> int:
    """Take a waiting node out of the pool at random, dropping on the way those that started meanwhile."""
    while pool:
        place = rng.integers(len(pool))
        pool[place], pool[-1] = pool[-1], pool[place]
        if waiting[node := pool.pop()]:
            return node
    return NOBODY
