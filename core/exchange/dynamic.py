"""Exchange step by step, each producer serving its neighbours' smallest deficits first (Volpe, section 2.2)."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..compiled import kernel
from .network import Flows, Network
from .profiles import Profiles


@dataclass(frozen=True)
class TimedExchange:
    """The sums over a period. Its operating time is the steps in which anything is produced.

    `link_use` is the share of that time in which each of a producer's links carries energy, either way.
    """

    flows: Flows
    link_use: Floats
    production_kwh: float
    demand_kwh: float
    operating_demand_kwh: float

    def links_share(self, threshold: float) -> float:
        """Eq. 2.2: the links used at all, and for at least this share of the operating time."""
        active = (self.link_use > 0) & (self.link_use >= threshold)
        return _ratio(int(active.sum()), active.size)

    @property
    def loss_share(self) -> float:
        """Eq. 2.3: the production that no neighbour takes."""
        return _ratio(self.flows.spilled_kwh.sum(), self.production_kwh)

    @property
    def supply_share(self) -> float:
        """Eq. 2.4: the demand that the centre supplies, nights included."""
        return _ratio(self.flows.central_supply_kwh.sum(), self.demand_kwh)

    @property
    def operating_supply_share(self) -> float:
        """The same over the operating time, as the thesis reports it."""
        local_kwh = self.demand_kwh - self.flows.central_supply_kwh.sum()
        return 1 - min(_ratio(local_kwh, self.operating_demand_kwh), 1)

    def mixed_index(self, threshold: float) -> float:
        """Eq. 2.6. It is 0 where there is no link or no production to judge."""
        index = self.links_share(threshold) * (1 - self.loss_share) * (1 - self.operating_supply_share)
        return 0.0 if math.isnan(index) else index


def exchange_in_time(
    network: Network,
    profiles: Profiles,
    size: Floats,
    seed: np.random.SeedSequence,
    progress: Callable[[float], None] = lambda _: None,
) -> TimedExchange:
    """Producers take turns, and equal deficits are served, in an order drawn anew for each step."""
    arcs, rng = network.neighbours, np.random.default_rng(seed)
    arc_kwh, arc_steps = np.zeros(arcs.target.size), np.zeros(arcs.target.size, np.int64)
    central_kwh, spilled_kwh = profiles.night_demand_kwh.astype(float), np.zeros(network.nodes)
    operating_steps, operating_demand_kwh = 0, 0.0
    days = profiles.days()
    for done, day in enumerate(days, 1):
        production_kwh = profiles.output[day] * size.astype(float)
        operating = production_kwh.any(axis=1)
        operating_steps += operating.sum()
        operating_demand_kwh += profiles.demand_kwh[day][operating].sum(dtype=float)
        surplus_kwh = np.ascontiguousarray(production_kwh - profiles.demand_kwh[day])
        turns = np.array([rng.permutation(network.nodes) for _ in surplus_kwh])
        pass_on_surplus(surplus_kwh, turns, arcs.starts, arcs.target, arc_kwh, arc_steps)
        central_kwh -= np.minimum(surplus_kwh, 0).sum(axis=0)
        spilled_kwh += np.maximum(surplus_kwh, 0).sum(axis=0)
        progress(done / len(days))
    used, produced_kwh = arc_steps > 0, profiles.total_output * size
    length_m = network.length_m[arcs.link[used]]
    has_producer = (produced_kwh[network.first] > 0) | (produced_kwh[network.second] > 0)
    return TimedExchange(
        Flows(arcs.origin[used], arcs.target[used], arc_kwh[used], length_m, central_kwh, spilled_kwh),
        np.bincount(arcs.link, arc_steps, network.links)[has_producer] / max(1, operating_steps),
        float(produced_kwh.sum()),
        float(profiles.total_demand_kwh.sum()),
        float(operating_demand_kwh),
    )


@kernel
def pass_on_surplus(
    surplus_kwh: Floats, turns: Ints, starts: Ints, target: Ints, arc_kwh: Floats, arc_steps: Ints
) -> None:
    """In each step, each node in its turn fills its neighbours' deficits, smallest first, while its surplus lasts.

    Leaves in `surplus_kwh` what is spilled (positive) or bought centrally (negative), and adds to each arc's sums.
    """
    steps, nodes = surplus_kwh.shape
    rank, needy = np.empty(nodes, np.int64), np.empty(nodes + 1, np.int64)
    for step in range(steps):
        surplus = surplus_kwh[step]
        for turn in range(nodes):
            rank[turns[step, turn]] = turn
        for giver in turns[step]:
            if surplus[giver] <= 0:
                continue
            waiting, wanted = 0, 0.0
            for arc in range(starts[giver], starts[giver + 1]):
                needy[waiting] = arc
                waiting += surplus[target[arc]] < 0
                wanted -= min(surplus[target[arc]], 0.0)
            enough_for_all = wanted <= surplus[giver]
            while waiting and surplus[giver] > 0:
                waiting -= 1
                first = waiting
                if not enough_for_all:
                    chosen = target[needy[first]]
                    for place in range(waiting):
                        other = target[needy[place]]
                        if surplus[other] > surplus[chosen] or (
                            surplus[other] == surplus[chosen] and rank[other] < rank[chosen]
                        ):
                            first, chosen = place, other
                arc = needy[first]
                needy[first] = needy[waiting]
                given = min(surplus[giver], -surplus[target[arc]])
                surplus[giver] -= given
                surplus[target[arc]] += given
                arc_kwh[arc] += given
                arc_steps[arc] += 1


def _ratio(part: float, whole: float) -> float:
    return float(part / whole) if whole > 0 else math.nan
