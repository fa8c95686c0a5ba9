"""Who hears whom: a small world by distance and social group (Schiera 2019, section IV-B)."""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from ..settings.behaviour import NetworkSettings
from ..town.tables import Town
from .draws import uniform

_TRIES = 64
_DRAWS_PER_LINK = 2 * _TRIES + 1


class Network(NamedTuple):
    """Household i's contacts are `contacts[first[i]:first[i + 1]]`."""

    first: Ints
    contacts: Ints


class Candidates(NamedTuple):
    """Those `near` each household, from whom a run picks its contacts, each with its `chance`."""

    near: Network
    chance: Floats
    group: Ints
    liking: Floats
    """[own group, the other's], for the links that are moved."""

    @classmethod
    def of(cls, near: Network, group: Ints, mixing: Floats) -> "Candidates":
        """A neighbour's chance is `mixing[its group, own group]`."""
        group, liking = group.astype(np.uint16), np.ascontiguousarray(mixing.T, np.float32)
        return cls(near, liking[group.repeat(np.diff(near.first)), group[near.contacts]], group, liking)


def neighbourhoods(town: Town, settings: NetworkSettings) -> Candidates:
    """Everyone within the radius."""
    homes, mixing = town.households, town.groups.mixing
    share = np.bincount(homes.group, minlength=len(mixing)) / len(homes)
    most = int(np.ceil(settings.max_contacts / max(float(share @ mixing @ share), 0.01)))
    return Candidates.of(within(homes.xy, settings.radius_m, most), homes.group, mixing)


def within(xy: Floats, radius_m: float, most: int) -> Network:
    """Each point's neighbours within a radius. Of more than `most`, an even sample is kept."""
    cell = np.floor((xy - xy.min(axis=0)) / radius_m).astype(np.int64) + 1
    width = int(cell[:, 0].max()) + 2
    code = cell[:, 1] * width + cell[:, 0]
    order = np.argsort(code, kind="stable").astype(np.int32)
    # The nine cells around a point are three runs of the sorted points.
    rows = code[:, None] + width * np.arange(-1, 2)
    runs = np.stack([np.searchsorted(code[order], rows + offset) for offset in (-1, 2)], axis=2)
    first, scan = np.zeros(len(xy) + 1, np.int64), (np.ascontiguousarray(xy[order]), order, runs, float(radius_m), most)
    _gather(*scan, first, np.empty(0, np.uint32))
    first = np.cumsum(first)
    contacts = np.empty(first[-1], np.uint32)
    _gather(*scan, first, contacts)
    return Network(first, contacts)


def small_world(candidates: Candidates, rewiring: float, key: int) -> Network:
    """Keep each neighbour with its chance, then move some links to anywhere, with the same preference among groups."""
    network = Network(*_kept(candidates.near, candidates.chance, key))
    _rewire(network, candidates.group, candidates.liking, float(rewiring), key, len(candidates.chance))
    return network


@kernel
def _gather(xy: Floats, order: Ints, runs: Ints, radius_m: float, most: int, first: Ints, contacts: Ints) -> None:
    """With no room in `contacts`, only counts them into `first`."""
    found = np.empty(len(xy), np.int32)
    for place, point in enumerate(order):
        candidates = (runs[point, :, 1] - runs[point, :, 0]).sum()
        stride, count = max(1, candidates // (8 * most)), 0
        for run in range(3):
            for other in range(runs[point, run, 0] + place % stride, runs[point, run, 1], stride):
                apart = (xy[other, 0] - xy[place, 0]) ** 2 + (xy[other, 1] - xy[place, 1]) ** 2
                if apart <= radius_m**2 and other != place:
                    found[count] = order[other]
                    count += 1
        kept = min(count, most)
        if len(contacts):
            for k in range(kept):
                contacts[first[point] + k] = found[(k * count + place % count) // kept]
        else:
            first[point + 1] = kept


@kernel
def _kept(near: Network, chance: Floats, key: int) -> tuple[Ints, Ints]:
    """No branch hangs on a draw: a processor cannot guess it, and its wrong guesses would be most of the time."""
    kept = np.empty(len(chance), np.bool_)
    for link in range(len(chance)):
        kept[link] = uniform(key, link) < chance[link]
    first, contacts, count = np.zeros_like(near.first), np.empty(kept.sum() + 1, np.uint32), np.uint64(0)
    for i in range(len(first) - 1):
        for place in range(np.uint64(near.first[i]), np.uint64(near.first[i + 1])):
            contacts[count] = near.contacts[place]
            count += np.uint64(kept[place])
        first[i + 1] = count
    return first, contacts[:-1]


@kernel
def _rewire(network: Network, group: Ints, liking: Floats, rewiring: float, key: int, drawn: int) -> None:
    for i in range(len(group)):
        likes = liking[group[i]]
        fondest = likes.max()
        for link in range(network.first[i], network.first[i + 1]):
            counter = drawn + link * _DRAWS_PER_LINK
            if uniform(key, counter) >= rewiring:
                continue
            for attempt in range(counter + 1, counter + _DRAWS_PER_LINK, 2):
                other = int(uniform(key, attempt) * len(group))
                if other != i and uniform(key, attempt + 1) * fondest < likes[group[other]]:
                    network.contacts[link] = other
                    break
