"""The static problem: the least central supply, given each node's totals (Volpe, section 2.1).

The linear programme is a maximum flow from the nodes with a surplus to those with a deficit. Its value is unique but
its flows are not, so this module describes the whole set of best flows; `spread` and `shortest` each pick one.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, maximum_flow

from ..arrays import Bools, Floats, Ints
from .network import Flows, Network

LARGEST_UNITS = 2**31 - 2


@dataclass(frozen=True)
class BestFlows:
    """All flows with the least central supply.

    They use only the links `origin` to `target`, and each of those is used by at least one. A `loose` node keeps part
    of its surplus or deficit in at least one; every other node exchanges the whole of it. `amount` is the size of that
    surplus or deficit, and `example` one best flow, both in whole multiples of `unit_kwh`.
    """

    network: Network
    surplus_kwh: Floats
    unit_kwh: float
    amount: Ints
    loose: Bools
    origin: Ints
    target: Ints
    length_m: Floats
    example: Ints

    @property
    def exchanged_kwh(self) -> float:
        return float(self.example.sum() * self.unit_kwh)

    @property
    def central_supply_kwh(self) -> float:
        return max(0.0, float(np.maximum(-self.surplus_kwh, 0).sum()) - self.exchanged_kwh)

    def incidence(self) -> csr_array:
        """Nodes by links, with a one at both ends of each link."""
        ends, links = np.concatenate([self.origin, self.target]), np.tile(np.arange(self.origin.size), 2)
        return csr_array((np.ones(ends.size), (ends, links)), shape=(self.amount.size, self.origin.size))

    def as_flows(self, units: Floats | Ints, left_units: Floats | None = None) -> Flows:
        """From the units on each link and left at each node. A remainder below one unit counts as nothing."""
        left = self.amount - self.incidence() @ units if left_units is None else left_units
        beyond_kwh = np.abs(self.surplus_kwh) - self.amount * self.unit_kwh
        left_kwh = left * self.unit_kwh + np.maximum(beyond_kwh, 0)
        left_kwh[(left <= 0) & (beyond_kwh < self.unit_kwh)] = 0
        used = units > 0
        return Flows(
            self.origin[used],
            self.target[used],
            units[used] * self.unit_kwh,
            self.length_m[used],
            central_supply_kwh=np.where(self.surplus_kwh < 0, left_kwh, 0),
            spilled_kwh=np.where(self.surplus_kwh > 0, left_kwh, 0),
        )


def best_flows(network: Network, surplus_kwh: Floats, most_intake_kwh: Floats | None = None) -> BestFlows:
    """`surplus_kwh` is production less demand. `most_intake_kwh` limits what each node takes from its neighbours."""
    usable = np.sign(surplus_kwh[network.first]) * np.sign(surplus_kwh[network.second]) < 0
    first, second = network.first[usable], network.second[usable]
    origin = np.where(surplus_kwh[first] > 0, first, second)
    target = first + second - origin
    amount_kwh = np.abs(surplus_kwh)
    if most_intake_kwh is not None:
        amount_kwh = np.where(surplus_kwh < 0, np.minimum(amount_kwh, most_intake_kwh), amount_kwh)
    # Whole numbers make "carries nothing" exact. A power of ten keeps users' decimals exact too.
    unit_kwh = 10.0 ** math.ceil(math.log10(max(amount_kwh.max(), 1e-9) / LARGEST_UNITS))
    amount = np.floor(amount_kwh / unit_kwh + 1e-3).astype(np.int64)
    flow, possible, loose = _maximum_flows(origin, target, amount, surplus_kwh > 0)
    length_m = network.length_m[usable][possible]
    return BestFlows(
        network, surplus_kwh, unit_kwh, amount, loose, origin[possible], target[possible], length_m, flow[possible]
    )


def activated_links(flows: Flows, network: Network) -> float:
    """I_N: the share of the links within the radius that carry energy (Eq. 1.13). NaN with no links."""
    return flows.origin.size / network.links if network.links else math.nan


def activated_central_links(flows: Flows) -> float:
    """I_CN, and the CN index of Eq. 5.3: the share of the nodes that still draw on the central supply."""
    return float(np.mean(flows.central_supply_kwh > 0))


def _maximum_flows(origin: Ints, target: Ints, amount: Ints, gives: Bools) -> tuple[Ints, Bools, Bools]:
    """One maximum flow; the links that any maximum flow uses; the nodes that any leaves unsaturated.

    Two maximum flows differ by cycles in the residual graph, so an arc's flow can change exactly when both its ends
    lie in one strongly connected component of that graph.
    """
    nodes = np.arange(amount.size)
    source, sink = amount.size, amount.size + 1
    tail = np.concatenate([origin, np.where(gives, source, nodes)]).astype(np.int32)
    head = np.concatenate([target, np.where(gives, nodes, sink)]).astype(np.int32)
    capacity = np.concatenate([amount[origin] + 1, amount]).astype(np.int32)
    shape = (sink + 1, sink + 1)
    solution = maximum_flow(csr_array((capacity, (tail, head)), shape=shape), source, sink)
    flow = np.asarray(solution.flow[tail, head]).ravel().astype(np.int64)
    room, used = flow < capacity, flow > 0
    arcs = np.concatenate([tail[room], head[used]]), np.concatenate([head[room], tail[used]])
    _, component = connected_components(csr_array((np.ones(arcs[0].size), arcs), shape=shape), connection="strong")
    can_change = component[tail] == component[head]
    links = origin.size
    return flow[:links], (used | can_change)[:links], (room | (used & can_change))[links:]
