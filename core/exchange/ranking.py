"""Which roofs to back first: those whose plant would add most to the energy that their community shares."""

import heapq
from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Ints


def rank_roofs(surplus_kwh: Floats, unbuilt_kwh: Floats, group: Ints) -> tuple[Ints, Floats]:
    """The nodes worth building on, best first, and what each adds once those before it are built.

    Both arrays are by node and hour: the present surplus, and what the rest of each roof would produce.
    """
    order = np.argsort(group, kind="stable")
    queues = [
        list(_build_in_turn(members, surplus_kwh[members], unbuilt_kwh[members]))
        for members in np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
    ]
    ranked = list(heapq.merge(*queues, key=lambda roof: -roof[1]))
    return np.array([node for node, _ in ranked], np.int64), np.array([added_kwh for _, added_kwh in ranked])


def _build_in_turn(members: Ints, surplus_kwh: Floats, unbuilt_kwh: Floats) -> Iterator[tuple[int, float]]:
    """Within one community, whose shared energy is (Σ|surplus| − |Σ surplus|) ÷ 2 in each hour."""
    turnover_gain = (np.abs(surplus_kwh + unbuilt_kwh) - np.abs(surplus_kwh)).sum(axis=1, dtype=float)
    noise_kwh = 1e-5 * (np.abs(surplus_kwh).sum(axis=1) + unbuilt_kwh.sum(axis=1)).max()
    balance_kwh = surplus_kwh.sum(axis=0)
    waiting = np.flatnonzero(unbuilt_kwh.any(axis=1))
    while waiting.size:
        imbalance_gain = (np.abs(balance_kwh + unbuilt_kwh[waiting]) - np.abs(balance_kwh)).sum(axis=1, dtype=float)
        added_kwh = (turnover_gain[waiting] - imbalance_gain) / 2
        best = added_kwh.argmax()
        if added_kwh[best] <= noise_kwh:
            return
        yield int(members[waiting[best]]), float(added_kwh[best])
        balance_kwh = balance_kwh + unbuilt_kwh[waiting[best]]
        waiting = np.delete(waiting, best)
