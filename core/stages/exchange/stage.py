"""The exchange stage: where surplus can go among neighbours, who should share it, and which roofs to back first."""

import json
import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Ints
from ...errors import InputError
from ...inputs.nodes import read_zones
from ...inputs.vectors import layer_name
from ...output_files import refuse_overwriting
from ...settings.applying import applied, find
from ...settings.exchange import DEFAULT_RADIUS_M, FULL_POTENTIAL, POTENTIALS, PRICES_CURRENCY
from ...study.drafts import draft_study
from ...study.file import Study
from ...study.findings import Finding, publish
from ..job import Job
from ..recording import check_overrides, recorded
from . import findings as say
from .analysis import compare_roof_shares, propose, solve_flows, sweep_design
from .buildings import nodes_of_study
from .layers import link_layer, node_layer, write_communities, write_graphml
from .nodes import Nodes, nodes_of_layer
from .scenario import ScenarioYear, scenario_findings, scenario_year


@dataclass(frozen=True)
class ExchangeRequest:
    """Give a `study`, perhaps with a `scenario` and `year` or a `potential`; or else a layer of `nodes`."""

    study: Path | None = None
    nodes: str | None = None
    scenario: str | None = None
    year: int | None = None
    potential: str | None = None
    radius_m: float = DEFAULT_RADIUS_M
    boundaries: str | None = None
    graphml: Path | None = None


@dataclass(frozen=True)
class ExchangeOutcome:
    summary: str
    indexes: dict[str, Any]


def run_exchange(request: ExchangeRequest, out: Path, job: Job) -> ExchangeOutcome:
    """Write `out`: the study with the exchange added, or for a layer of nodes a study that holds only that."""
    _check(request)
    inputs = {"nodes": request.nodes, "boundaries": request.boundaries}
    if request.graphml:
        refuse_overwriting(request.graphml, inputs.values())
    with draft_study(out, request.study, inputs.values()) as study:
        check_overrides(study, job.overrides, "exchange")
        with recorded(study, "exchange", inputs, job) as stage_job:
            outcome = exchange(study, request, stage_job)
        if request.graphml:
            write_graphml(study, request.graphml)
    return outcome


def exchange(study: Study, request: ExchangeRequest, job: Job) -> ExchangeOutcome:
    scenario = None if request.scenario is None else scenario_year(study, request.scenario, request.year)
    job = _priced(study, scenario, job)
    settings, radius_m, currency = job.settings.exchange, request.radius_m, job.settings.prices.currency
    if scenario and scenario.settings["battery.kwh_per_kwp"] > 0:
        job.feedback.warn(f"The exchange leaves out the batteries of {scenario.name}: it overstates the surplus.")
    if request.nodes:
        nodes = nodes_of_layer(request.nodes, radius_m, job)
    else:
        nodes = nodes_of_study(study, scenario, request.potential or FULL_POTENTIAL, radius_m, job)
    zone: Ints = np.zeros(len(nodes.ids), np.int64)
    if request.boundaries:
        zone = read_zones(request.boundaries, nodes.points, job.feedback)
    _warn_if_idle(nodes, radius_m, job)

    solutions, thresholds = solve_flows(nodes, job), settings.activation_thresholds
    kind = settings.flows if settings.flows != "auto" else "timed" if nodes.are_buildings else "spread"
    study.write("exchange_nodes", node_layer(nodes, solutions.flows(kind), settings))
    study.write("exchange_links", link_layer(nodes, solutions.flows(kind)))
    study.write("exchange_shortest_links", link_layer(nodes, solutions.shortest))
    findings = [
        *_subject(request, scenario, settings.day),
        say.network_finding(nodes, radius_m),
        *say.static_findings(nodes, solutions),
        *say.timed_findings(nodes, solutions, thresholds),
        *(say.against_simulation(scenario, solutions.timed) if scenario and not settings.day else ()),
        *say.mapped_findings(nodes, solutions.flows(kind), kind, settings, currency),
    ]
    indexes = {"radius_m": radius_m, "flows": kind, "currency": currency, **say.indexes(nodes, solutions, thresholds)}

    if settings.community_size:
        proposal = propose(nodes, zone, radius_m, job)
        write_communities(study, nodes, proposal)
        findings += say.community_findings(nodes, proposal)
        indexes["communities"] = {
            "shared_kwh": float(proposal.shared_kwh.sum()),
            "shared_by_distance_kwh": proposal.shared_by_distance_kwh,
        }
    points = sweep_design(nodes, radius_m, job)
    findings += say.sweep_findings(points, thresholds)
    figures = [*say.sweep_figures(points, thresholds), *say.roof_share_figures(compare_roof_shares(nodes))]
    publish(study, "exchange", findings, figures, scenario=request.scenario)
    study.put_fact("exchange:indexes", indexes)
    study.put_fact("exchange:scenario", request.scenario)
    return ExchangeOutcome("\n".join(finding.text for finding in findings), indexes)


def _check(request: ExchangeRequest) -> None:
    if (request.study is None) == (request.nodes is None):
        raise InputError("The exchange needs either a study or a layer of nodes (--nodes). Give exactly one.")
    if request.nodes and (request.scenario, request.year, request.potential) != (None, None, None):
        raise InputError("A scenario, a year or a potential needs a study: nodes bring their own production.")
    if request.scenario is not None and request.potential:
        raise InputError("A scenario and a potential both say which plants stand on the roofs. Give only one.")
    if request.year is not None and request.scenario is None:
        raise InputError("A year needs a scenario, whose plants at the end of that year are taken. Name one.")
    if request.potential not in (None, *POTENTIALS):
        raise InputError(f"There is no potential {request.potential}. Choose among {', '.join(POTENTIALS)}.")
    if not 0 < request.radius_m < math.inf:
        raise InputError(f"The radius is {request.radius_m:g} m. Give a distance above 0, such as 100.")
    if request.graphml and request.graphml.suffix.lower() not in (".graphml", ".xml"):
        raise InputError(f"{request.graphml} cannot hold the graph. Give a file name that ends in .graphml.")


def _priced(study: Study, scenario: ScenarioYear | None, job: Job) -> Job:
    """Where they are not set, currency and prices are those of the chosen scenario, or else of the study's first.

    Neighbours then meet halfway between the retail price and that of exports.
    """
    given = {find(key).key for key in job.overrides}
    if study.has("scenarios"):
        of = scenario.settings if scenario else json.loads(study.read("scenarios")["settings"].iloc[0])
        retail = job.settings.exchange.central_price if "exchange.central_price" in given else of["prices.retail"]
        values = {
            "prices.currency": of["prices.currency"],
            "exchange.central_price": retail,
            "exchange.neighbour_price": round((retail + min(of["prices.wholesale"], retail)) / 2, 4),
        }
        return replace(job, settings=applied(job.settings, {k: v for k, v in values.items() if k not in given}))
    unset = [key for key in ("exchange.central_price", "exchange.neighbour_price") if key not in given]
    if unset and (currency := job.settings.prices.currency) != PRICES_CURRENCY:
        job.feedback.warn(
            f"The exchange's savings are in {currency}, but its default prices are Italian ones in {PRICES_CURRENCY}, "
            f"and nothing is converted. Set {', '.join(unset)}."
        )
    return job


def _warn_if_idle(nodes: Nodes, radius_m: float, job: Job) -> None:
    if not nodes.network.links:
        job.feedback.warn(f"No two nodes lie within {radius_m:g} m, so nothing is exchanged. Try a larger radius.")
    if not nodes.production_kwh.any():
        job.feedback.warn("No node produces anything, so nothing is exchanged.")


def _subject(request: ExchangeRequest, scenario: ScenarioYear | None, day: str) -> list[Finding]:
    """Whose exchange this is, and over what time."""
    if request.nodes:
        return [Finding("Exchange among the nodes of {file}.", {"file": layer_name(request.nodes)})]
    if scenario:
        findings = list(scenario_findings(scenario))
    elif request.potential in (None, FULL_POTENTIAL):
        findings = [Finding("Exchange with the full potential built on every roof that is not excluded.")]
    else:
        findings = [
            Finding("Exchange with the roof shares of scenario {name} built.", {"name": str(request.potential)})
        ]
    period = Finding("Energies are for the day {day}.", {"day": day}) if day else Finding("Energies are for one year.")
    return [*findings, period]
