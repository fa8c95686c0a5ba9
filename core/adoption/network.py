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


def neighbourhoods(town: Town, settings: NetworkSettings) -> Network:
    """Everyone within the radius: those from whom each run picks the contacts."""
    share = np.bincount(town.households.group, minlength=len(town.groups.codes)) / len(town.households)
    kept = float(share @ town.groups.mixing @ share)
    return within(town.households.xy, settings.radius_m, int(np.ceil(settings.max_contacts / max(kept, 0.01))))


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


def small_world(near: Network, group: Ints, mixing: Floats, rewiring: float, key: int) -> Network:
    """Keep each neighbour with the chance `mixing[its group, own group]`, then move some links to anywhere.

    A moved link keeps to the same preference among groups.
    """
    first, contacts = np.zeros_like(near.first), np.empty_like(near.contacts)
    _pick(near, group.astype(np.uint16), np.ascontiguousarray(mixing.T), float(rewiring), key, first, contacts)
    return Network(first, contacts[: first[-1]].copy())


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
def _pick(near: Network, group: Ints, liking: Floats, rewiring: float, key: int, first: Ints, contacts: Ints) -> None:
    count = 0
    for i in range(len(group)):
        likes = liking[group[i]]
        for link in range(near.first[i], near.first[i + 1]):
            neighbour = near.contacts[link]
            if uniform(key, link) < likes[group[neighbour]]:
                contacts[count] = neighbour
                count += 1
        first[i + 1] = count
        fondest = likes.max()
        for link in range(first[i], count):
            counter = len(near.contacts) + link * _DRAWS_PER_LINK
            if uniform(key, counter) >= rewiring:
                continue
            for attempt in range(counter + 1, counter + _DRAWS_PER_LINK, 2):
                other = int(uniform(key, attempt) * len(group))
                if other != i and uniform(key, attempt + 1) * fondest < likes[group[other]]:
                    contacts[link] = other
                    break
