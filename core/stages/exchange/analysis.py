"""Everything that is computed about a set of nodes: flows, the design sweep, and communities."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...exchange import costs
from ...exchange.communities import propose_communities, regroup_by_distance, shared_kwh
from ...exchange.dynamic import TimedExchange, exchange_in_time
from ...exchange.network import MOST_LINKS, Flows, count_links, link_within
from ...exchange.ranking import rank_roofs
from ...exchange.shortest import shortest_flows
from ...exchange.spread import spread_flows
from ...exchange.static import best_flows
from ...exchange.sweep import PRODUCER_SHARES, SweepPoint, producer_order, sweep
from ..job import Job
from .nodes import Nodes

SWEEP_DAYS = 12
# Every eleventh day, so that all weekdays and seasons take part.
SEARCH_DAYS = 33


@dataclass(frozen=True)
class Solutions:
    spread: Flows
    shortest: Flows
    timed: TimedExchange

    def flows(self, kind: str) -> Flows:
        return {"spread": self.spread, "shortest": self.shortest, "timed": self.timed.flows}[kind]


@dataclass(frozen=True)
class RoofShareResult:
    """A roof-share scenario on the totals: production and central supply over demand, and I_N."""

    production_share: float
    supply_share: float
    activated_links: float


@dataclass(frozen=True)
class Proposal:
    """`group` is by node and `shared_kwh` by group. The other arrays follow `ranked`, the nodes to build on."""

    group: Ints
    shared_kwh: Floats
    shared_by_distance_kwh: float
    ranked: Ints
    added_size: Floats
    added_shared_kwh: Floats
    from_bare_roofs: bool


def solve_flows(nodes: Nodes, job: Job) -> Solutions:
    settings, task = job.settings.exchange, "Balancing the totals"
    job.feedback.progress(task, 0)
    intake_kwh = costs.most_intake_kwh(nodes.production_kwh, settings.central_price, settings.neighbour_price)
    best = best_flows(nodes.network, nodes.production_kwh - nodes.demand_kwh, intake_kwh)
    spread, shortest = job.workers.local().map(lambda best, pick: pick(best), best, (spread_flows, shortest_flows))
    job.feedback.progress(task, 1)
    timed = exchange_in_time(
        nodes.network,
        nodes.profiles,
        nodes.size,
        job.seeds("exchange turns"),
        lambda done: job.feedback.progress("Exchanging every 15 minutes", done),
    )
    return Solutions(spread, shortest, timed)


def sweep_design(nodes: Nodes, radius_m: float, job: Job) -> list[SweepPoint]:
    settings, xy_m = job.settings.exchange, nodes.xy_m
    radii_m = sorted({factor * radius_m for factor in settings.sweep_radius_factors})
    while radii_m and count_links(xy_m, radii_m[-1]) > MOST_LINKS:
        job.feedback.warn(f"The sweep leaves out {radii_m.pop():g} m, which would make over {MOST_LINKS:,} links.")
    if not radii_m or not nodes.full_size.any():
        return []
    widest = link_within(xy_m, radii_m[-1])
    rng = np.random.default_rng(job.seeds("exchange producers"))
    order = producer_order(nodes.network, nodes.full_size > 0, settings.clustering, rng)
    networks = {each_m: widest.shorter_than(each_m) for each_m in radii_m}
    profiles, seed = nodes.profiles.sampled(SWEEP_DAYS), job.seeds("exchange turns")
    points = []
    for point in sweep(networks, profiles, nodes.full_size, order, settings.activation_thresholds, seed, job.workers):
        points.append(point)
        job.feedback.progress("Sweeping radii and producers", len(points) / (len(radii_m) * len(PRODUCER_SHARES)))
    return points


def compare_roof_shares(nodes: Nodes) -> dict[str, RoofShareResult]:
    results, demand_kwh, output = {}, nodes.demand_kwh.sum(), nodes.profiles.total_output
    for name, kwp in nodes.roof_share_sizes.items():
        if demand_kwh > 0 and nodes.network.links:
            best = best_flows(nodes.network, output * kwp - nodes.demand_kwh)
            results[name] = RoofShareResult(
                float(output @ kwp / demand_kwh),
                best.central_supply_kwh / demand_kwh,
                best.origin.size / nodes.network.links,
            )
    return results


def propose(nodes: Nodes, zone: Ints, radius_m: float, job: Job) -> Proposal:
    """A node outside every zone (-1) stays alone."""
    task, xy_m = "Proposing communities", nodes.xy_m
    job.feedback.progress(task, 0)
    zone = np.where(zone < 0, zone.max() + 1 + np.arange(zone.size), zone)
    hourly = nodes.profiles.hourly()
    sample, size = hourly.sampled(SEARCH_DAYS), nodes.size.astype(np.float32)
    most_members = job.settings.exchange.community_size
    group = propose_communities(
        xy_m, nodes.network, (sample.output * size - sample.demand_kwh).T, zone, most_members, 2 * radius_m
    )
    job.feedback.progress(task, 0.6)
    output, demand_kwh = np.ascontiguousarray(hourly.output.T), np.ascontiguousarray(hourly.demand_kwh.T)
    surplus_kwh = output * size[:, None] - demand_kwh
    by_distance_kwh = shared_kwh(surplus_kwh, regroup_by_distance(xy_m, group, zone)).sum()
    all_built = bool((nodes.unbuilt_size <= 1e-5 * nodes.full_size).all())
    unbuilt = nodes.full_size if all_built else nodes.unbuilt_size
    ranked, added_kwh = rank_roofs(
        -demand_kwh if all_built else surplus_kwh, output * unbuilt.astype(np.float32)[:, None], group
    )
    job.feedback.progress(task, 1)
    return Proposal(
        group, shared_kwh(surplus_kwh, group), float(by_distance_kwh), ranked, unbuilt[ranked], added_kwh, all_built
    )
