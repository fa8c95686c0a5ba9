"""Group nodes into energy communities that share as much as possible.

In each hour a community shares the lesser of its members' surpluses and their deficits. That equals
(Σ|surplus| − |Σ surplus|) ÷ 2, of which only the last term depends on the grouping: the best groups are those whose
summed surplus stays nearest to zero.
"""

import math

import numpy as np
from scipy.sparse import csr_array
from scipy.spatial import KDTree
from scipy.spatial.distance import pdist

from ..arrays import Floats, Ints
from ..compiled import summing_kernel
from .network import Network
from .shortest import cheapest_units
from .static import best_flows

MOST_PASSES = 12
NEAREST_CENTRES = 6
NODES_AT_ONCE = 2500
# A change must gain this share of the mean node's turnover, so that rounding never passes for a gain.
LEAST_GAIN = 1e-4


def shared_kwh(surplus_kwh: Floats, group: Ints) -> Floats:
    """For each group, from surpluses by node and hour."""
    turnover_kwh = np.bincount(group, np.abs(surplus_kwh).sum(axis=1, dtype=float))
    shared = (turnover_kwh - np.abs(group_sums(surplus_kwh, group)).sum(axis=1)) / 2
    return np.where(shared > 1e-9 * turnover_kwh, shared, 0)


def group_sums(values: Floats, group: Ints) -> Floats:
    return np.asarray(csr_array((np.ones(group.size), (group, np.arange(group.size)))) @ values)


def propose_communities(
    xy_m: Floats, network: Network, surplus_kwh: Floats, zone: Ints, most_members: int, span_m: float
) -> Ints:
    """Each node's group. None is too large, crosses a zone's border, or has two members over `span_m` apart.

    Starts from compact groups, then moves and swaps linked nodes while that gains: a local optimum.
    """
    group = _compact_groups(xy_m, zone, most_members, span_m)
    count = np.bincount(group)
    members = np.zeros((count.size, min(most_members, group.size)), np.int64)
    order = np.argsort(group, kind="stable")
    members[group[order], np.arange(group.size) - (np.cumsum(count) - count)[group[order]]] = order
    # The last row stands for nobody, so that a move is a swap like any other.
    surplus = np.zeros((group.size + 1, surplus_kwh.shape[1]), np.float32)
    surplus[:-1] = surplus_kwh
    least_gain = LEAST_GAIN * float(np.abs(surplus).sum()) / group.size
    arcs, places = network.neighbours, np.ascontiguousarray(xy_m, float)
    for _ in range(MOST_PASSES):
        sums = np.zeros((count.size, surplus.shape[1]), np.float32)
        sums[: group.max() + 1] = group_sums(surplus[:-1], group)
        limits = places, zone, float(span_m), least_gain
        if not _improve(group, members, count, sums, surplus, arcs.starts, arcs.target, *limits):
            break
    return np.unique(group, return_inverse=True)[1]


def regroup_by_distance(xy_m: Floats, group: Ints, zone: Ints) -> Ints:
    """Groups of the same sizes in the same zones, with the least squared distance to the given groups' centres.

    A town is regrouped in districts, since the time of one assignment grows far faster than its nodes.
    """
    sizes = np.bincount(group)
    centres, at_once = group_sums(xy_m, group) / sizes[:, None], math.ceil(NODES_AT_ONCE / sizes.mean())
    district = _compact_groups(centres, np.zeros(sizes.size, np.int64), at_once, math.inf)[group]
    regrouped = np.empty_like(group)
    for one in np.unique(district):
        inside = district == one
        names, local = np.unique(group[inside], return_inverse=True)
        regrouped[inside] = names[_assign_to_centres(xy_m[inside], local, zone[inside])]
    return regrouped


def _assign_to_centres(xy_m: Floats, group: Ints, zone: Ints) -> Ints:
    nodes, sizes = np.arange(group.size), np.bincount(group)
    centres = group_sums(xy_m, group) / sizes[:, None]
    centre_zone = np.zeros(sizes.size, np.int64)
    centre_zone[group] = zone
    nearest = KDTree(centres).query(xy_m, list(range(1, min(NEAREST_CENTRES, sizes.size) + 1)))[1]
    # Offering each node its present group too makes sure that all fit.
    offers = np.unique(nodes[:, None] * sizes.size + np.column_stack([nearest, group]))
    node, centre = np.divmod(offers[zone[offers // sizes.size] == centre_zone[offers % sizes.size]], sizes.size)
    links = Network(nodes.size + sizes.size, node, nodes.size + centre, np.hypot(*(xy_m[node] - centres[centre]).T))
    best = best_flows(links, np.concatenate([np.ones(nodes.size), -sizes]))
    taken = cheapest_units(best, best.length_m**2) > best.amount[0] / 2
    regrouped = np.empty_like(group)
    regrouped[best.origin[taken]] = best.target[taken] - nodes.size
    return regrouped


def _compact_groups(xy_m: Floats, zone: Ints, most_members: int, span_m: float) -> Ints:
    """Cut each zone in two across its longer side, again and again, until every part keeps to the limits."""
    order = np.argsort(zone, kind="stable")
    parts = np.split(order, np.flatnonzero(np.diff(zone[order])) + 1)
    group, groups = np.empty(zone.size, np.int64), 0
    while parts:
        part = parts.pop()
        if part.size <= most_members and pdist(xy_m[part]).max(initial=0) <= span_m:
            group[part], groups = groups, groups + 1
            continue
        along = xy_m[part, np.ptp(xy_m[part], axis=0).argmax()]
        ranked = np.argsort(along, kind="stable")
        needed = math.ceil(part.size / most_members)
        if needed > 1:
            cut = round(part.size * (needed // 2) / needed)
        else:
            cut = int(np.searchsorted(along[ranked], (along.min() + along.max()) / 2, "right"))
        parts += [part[ranked[:cut]], part[ranked[cut:]]]
    return group


@summing_kernel
def _improve(
    group: Ints,
    members: Ints,
    count: Ints,
    sums: Floats,
    surplus: Floats,
    starts: Ints,
    target: Ints,
    xy_m: Floats,
    zone: Ints,
    span_m: float,
    least_gain: float,
) -> int:
    """Give each node its best swap with a neighbour, or move to a neighbour's group. Returns how many changed."""
    nobody, hours, changes = group.size, surplus.shape[1], 0
    offered_to = np.full(count.size, -1)
    for node in range(group.size):
        home, best_gain, best_group, best_partner = group[node], least_gain, -1, nobody
        for offer in range(2 * starts[node], 2 * starts[node + 1]):
            partner = target[offer // 2]
            away = group[partner]
            if away == home or zone[partner] != zone[node]:
                continue
            if offer % 2:
                if offered_to[away] == node or count[away] == members.shape[1]:
                    continue
                offered_to[away], partner = node, nobody
            gain = np.float32(0)
            for hour in range(hours):
                here, there = sums[home, hour], sums[away, hour]
                moved = surplus[node, hour] - surplus[partner, hour]
                gain += abs(here) - abs(here - moved) + abs(there) - abs(there + moved)
            if gain <= best_gain:
                continue
            fits = True
            for comer, leaver, host in ((node, partner, away), (partner, node, home)):
                for member in members[host, : count[host]]:
                    if comer != nobody and member != leaver:
                        fits &= math.hypot(xy_m[member, 0] - xy_m[comer, 0], xy_m[member, 1] - xy_m[comer, 1]) <= span_m
            if fits:
                best_gain, best_group, best_partner = float(gain), away, partner
        if best_group < 0:
            continue
        changes += 1
        for mover, left in ((node, home), (best_partner, best_group)):
            for place in range(count[left]):
                if members[left, place] == mover:
                    count[left] -= 1
                    members[left, place] = members[left, count[left]]
                    break
        for mover, joined in ((node, best_group), (best_partner, home)):
            if mover != nobody:
                members[joined, count[joined]], group[mover] = mover, joined
                count[joined] += 1
        for hour in range(hours):
            moved = surplus[node, hour] - surplus[best_partner, hour]
            sums[home, hour] -= moved
            sums[best_group, hour] += moved
    return changes
