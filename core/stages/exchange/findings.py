"""The results of an exchange as indexes, sentences and charts."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...exchange.dynamic import TimedExchange
from ...exchange.network import Flows
from ...exchange.static import activated_central_links, activated_links
from ...exchange.sweep import SweepPoint
from ...settings.exchange import ExchangeSettings
from ...study.findings import Figure, Finding
from .analysis import Proposal, RoofShareResult, Solutions
from .nodes import Nodes
from .scenario import ScenarioYear

NAMES_SHOWN = 5


def indexes(nodes: Nodes, solutions: Solutions, thresholds: Sequence[float]) -> dict[str, Any]:
    """For programs. What is undefined, such as a share of no links, is None."""

    def known(value: float) -> float | None:
        return None if math.isnan(value) else value

    def amounts(flows: Flows) -> dict[str, float]:
        return {
            "central_supply_kwh": float(flows.central_supply_kwh.sum()),
            "exchanged_kwh": float(flows.energy_kwh.sum()),
            "spilled_kwh": float(flows.spilled_kwh.sum()),
        }

    def static(flows: Flows) -> dict[str, float | None]:
        return {
            **amounts(flows),
            "i_n": known(activated_links(flows, nodes.network)),
            "i_cn": activated_central_links(flows),
        }

    timed = solutions.timed
    return {
        "nodes": nodes.network.nodes,
        "links": nodes.network.links,
        "spread": static(solutions.spread),
        "shortest": static(solutions.shortest),
        "timed": {
            **amounts(timed.flows),
            "loss_share": known(timed.loss_share),
            "supply_share": known(timed.supply_share),
            "operating_supply_share": known(timed.operating_supply_share),
            "activation_thresholds": list(thresholds),
            "links_share": [known(timed.links_share(threshold)) for threshold in thresholds],
            "mixed_index": [timed.mixed_index(threshold) for threshold in thresholds],
        },
    }


def network_finding(nodes: Nodes, radius_m: float) -> Finding:
    return _finding(
        "A radius of {radius} m makes {links} links among {nodes} nodes, which use {demand} and produce {production}.",
        radius=f"{radius_m:g}",
        links=f"{nodes.network.links:,}",
        nodes=f"{nodes.network.nodes:,}",
        demand=_energy(nodes.demand_kwh.sum()),
        production=_energy(nodes.production_kwh.sum()),
    )


def static_findings(nodes: Nodes, solutions: Solutions) -> Iterator[Finding]:
    spread = solutions.spread
    yield _finding(
        "On totals alone, as if timing did not matter, neighbours exchange {exchanged} and the least central supply "
        "is {central}.",
        exchanged=_energy(spread.energy_kwh.sum()),
        central=_energy(spread.central_supply_kwh.sum()),
    )
    if not spread.origin.size:
        return
    for flows, template in (
        (spread, "Spread over every usable link, that takes {links} links, {length} long (I_N {i_n}, I_CN {i_cn})."),
        (solutions.shortest, "By the shortest routes it takes {links} links, {length} long (I_N {i_n}, I_CN {i_cn})."),
    ):
        yield _finding(
            template,
            links=f"{flows.origin.size:,}",
            length=_length(flows.length_m.sum()),
            i_n=f"{activated_links(flows, nodes.network):.2f}",
            i_cn=f"{activated_central_links(flows):.2f}",
        )


def timed_findings(nodes: Nodes, solutions: Solutions, thresholds: Sequence[float]) -> Iterator[Finding]:
    timed = solutions.timed
    if not timed.production_kwh or not timed.demand_kwh:
        return
    yield _finding(
        "In 15-minute steps, neighbours exchange {exchanged}. The grid still supplies {supply} of the demand "
        "({operating} while the sun shines), and {loss} of the production finds no taker.",
        exchanged=_energy(timed.flows.energy_kwh.sum()),
        supply=_percent(timed.supply_share),
        operating=_percent(timed.operating_supply_share),
        loss=_percent(timed.loss_share),
    )
    if not nodes.are_buildings:
        yield Finding("The layer has only totals, so those steps follow an assumed day of homes and solar power.")
    if timed.link_use.size and thresholds:
        yield _finding(
            "At activation thresholds of {thresholds} of the sunny hours, {links} of the producers' links are active, "
            "and the mixed index is {index}.",
            thresholds=" / ".join(f"{100 * threshold:g} %" for threshold in thresholds),
            links=" / ".join(_percent(timed.links_share(threshold)) for threshold in thresholds),
            index=" / ".join(f"{timed.mixed_index(threshold):.2f}" for threshold in thresholds),
        )


def against_simulation(scenario: ScenarioYear, timed: TimedExchange) -> Iterator[Finding]:
    if not timed.production_kwh or not timed.demand_kwh:
        return
    local, exchanged = 1 - timed.supply_share, timed.flows.energy_kwh.sum() / timed.demand_kwh
    yield _finding(
        "Solar power meets {own} of the demand here before any exchange, and {local} with it; the self-sufficiency of "
        "{scenario} is {simulated}. The production is the same, but here each roof has its mean plant, which serves "
        "every household of the building, adopter or not, and has no battery. Quote the scenario's figure for its "
        "policy, and these for what sharing among all could reach.",
        own=_percent(local - exchanged),
        local=_percent(local),
        scenario=scenario.name,
        simulated=_percent(scenario.self_sufficiency),
    )


def mapped_findings(
    nodes: Nodes, flows: Flows, kind: str, settings: ExchangeSettings, currency: str
) -> Iterator[Finding]:
    if not flows.origin.size:
        return
    yield Finding(
        {
            "spread": "The map, hubs and savings are those of the totals, spread over every usable link.",
            "shortest": "The map, hubs and savings are those of the totals, by the shortest routes.",
            "timed": "The map, hubs and savings are those of the 15-minute steps.",
        }[kind]
    )
    yield _finding(
        "Hubs, which supply the most neighbours ({degree}): {hubs}.",
        degree=str(flows.active_degree.max()),
        hubs=_some(nodes.ids.iloc[flows.hubs].tolist()),
    )
    exchanged_kwh = flows.energy_kwh.sum()
    yield _finding(
        "At {central} a kWh from the grid and {neighbour} from a neighbour, buyers save {saved} and sellers earn "
        "{earned}, before the cost of any link.",
        central=f"{_price(settings.central_price)} {currency}",
        neighbour=f"{_price(settings.neighbour_price)} {currency}",
        saved=f"{_number(exchanged_kwh * (settings.central_price - settings.neighbour_price))} {currency}",
        earned=f"{_number(exchanged_kwh * settings.neighbour_price)} {currency}",
    )


def community_findings(nodes: Nodes, proposal: Proposal) -> Iterator[Finding]:
    sizes = np.bincount(proposal.group)
    if sizes.max() > 1:
        yield _finding(
            "Proposed communities: {count}, of up to {size} members. They share {shared}; groups of the same sizes "
            "formed by distance alone share {by_distance}.",
            count=f"{np.sum(sizes > 1):,}",
            size=str(sizes.max()),
            shared=_energy(proposal.shared_kwh.sum()),
            by_distance=_energy(proposal.shared_by_distance_kwh),
        )
    if proposal.ranked.size:
        yield _finding(
            "Starting from bare roofs, back these first: {roofs}. Their communities would share {added}."
            if proposal.from_bare_roofs
            else "Back these roofs first: {roofs}. Fully built, they would add {added} of shared energy.",
            roofs=", ".join(nodes.ids.iloc[proposal.ranked[:NAMES_SHOWN]]),
            added=_energy(proposal.added_shared_kwh[:NAMES_SHOWN].sum()),
        )


def sweep_findings(points: list[SweepPoint], thresholds: Sequence[float]) -> Iterator[Finding]:
    if not points or not thresholds:
        return
    strictest = max(thresholds)
    best = max(points, key=lambda point: point.mixed_index[strictest])
    if best.mixed_index[strictest] > 0:
        yield _finding(
            "Of the designs swept, the best at a threshold of {threshold} has a radius of {radius} m and {share} of "
            "the possible producers (mixed index {index}).",
            threshold=f"{100 * strictest:g} %",
            radius=f"{best.radius_m:g}",
            share=f"{100 * best.producer_share:.0f} %",
            index=f"{best.mixed_index[strictest]:.2f}",
        )


def sweep_figures(points: list[SweepPoint], thresholds: Sequence[float]) -> Iterator[Figure]:
    for threshold in dict.fromkeys(thresholds if points else ()):
        rows = [(f"{each.radius_m:g} m", 100 * each.producer_share, each.mixed_index[threshold]) for each in points]
        yield Figure(
            f"Mixed index by radius, at an activation threshold of {100 * threshold:g} %",
            "line",
            "Possible producers that produce (%)",
            "Mixed index",
            pd.DataFrame(rows, columns=["series", "x", "y"]),
        )


def roof_share_figures(results: dict[str, RoofShareResult]) -> Iterator[Figure]:
    rows = [
        (series, name, 100 * share)
        for name, result in results.items()
        for series, share in (
            ("Production, of demand", result.production_share),
            ("Central supply, of demand", result.supply_share),
            ("Links used", result.activated_links),
        )
    ]
    if rows:
        points = pd.DataFrame(rows, columns=["series", "category", "y"])
        yield Figure("Roof-share scenarios, on totals", "bars", "Scenario", "Share (%)", points)


def _finding(template: str, **values: str) -> Finding:
    return Finding(template, values)


def _some(names: list[str]) -> str:
    return ", ".join(names[:NAMES_SHOWN]) + (f" (+{len(names) - NAMES_SHOWN:,})" if len(names) > NAMES_SHOWN else "")


def _number(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 99.95 else f"{round(value, 2) + 0:.3g}"


def _price(per_kwh: float) -> str:
    return f"{per_kwh:.2f}" if round(per_kwh, 2) == per_kwh else f"{per_kwh:g}"


def _energy(kwh: float) -> str:
    return f"{_number(kwh / 1000)} MWh" if kwh >= 10_000 else f"{_number(kwh)} kWh"


def _length(metres: float) -> str:
    return f"{_number(metres / 1000)} km" if metres >= 1000 else f"{metres:.0f} m"


def _percent(share: float) -> str:
    return "–" if math.isnan(share) else f"{100 * share:.1f} %"
