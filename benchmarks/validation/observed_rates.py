"""The model `observed-rates`: against two cities' records, against the forecast by area, and under changed rules."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ...core.adoption.ensemble import BAND
from ...core.adoption.models.observed_rates.evidence import History
from ...core.adoption.models.observed_rates.model import evidence_of
from ...core.adoption.simulator import Simulator
from ...core.arrays import Floats
from ...core.experiments.forecast.levels import KWH_PER_KWP_AND_SUN
from ...core.experiments.forecast.outlook import look_ahead
from ...core.feedback import Feedback
from ...core.inputs.adoption_rates import country_level, fitted_estimate
from ...core.inputs.scenarios import load_scenario
from ...core.settings.dates import in_force
from ...core.settings.site import SiteSettings
from ...core.stages.simulate.local_history import exposure_of, topped_up
from ...core.stages.simulate.local_inputs import simulator_for
from ...core.stages.simulate.town import read_town
from ...core.study.drafts import opened_study
from ...core.town.region import Areas, Prices, Region
from ...core.town.tables import Sector
from ..measuring import SHARED_DATA, WORK, record, table, timed_command
from ..suburbs import TYPICAL, added, suburb, today

PAGE, RUNS = "validation/forecast.md", 63
TURIN_HOUSEHOLDS = 420_000
"""Of the whole city; approximate."""


def study_of(name: str) -> Path:
    study, folder, weather = WORK / f"observed-rates-{name}.gpkg", SHARED_DATA / name, SHARED_DATA / "weather"
    roofs = {
        "turin": (folder / "buildings.gpkg", "--height-field", "height", "--weather", weather / "pvgis_45N_8E.csv"),
        "bonn": (folder / "buildings.shp", "--dsm", folder / "dsm.tif", "--weather", weather / "aachen.epw"),
    }
    if not study.exists():
        timed_command("roofs", "--buildings", *roofs[name], "--out", study)
        timed_command("households", study, *(["--census", folder / "census.gpkg"] * (name == "turin")), "--out", study)
    return study


def first_five_years(name: str, scenario: str) -> tuple[Floats, Floats, Floats]:
    """The dwellings by sector; then by run, the plants a year, and the kWp a year by sector."""
    with opened_study(study_of(name)) as study:
        settings = load_scenario(scenario, {"time.years": 5}, SiteSettings(country=study.site.country)).settings
        setup = simulator_for(study, read_town(study, Feedback()), settings, Feedback()).set_up(settings)
    market = setup.market
    runs = [setup.play(np.random.SeedSequence(1), number).run for number in range(RUNS)]
    sector = market.layout.roofs.sector
    kwp = [np.bincount(sector[market.options.building[run.plants.option]], run.kwp(run.plants), 4) for run in runs]
    plants = [len(run.plants.option) for run in runs]
    return np.bincount(sector, market.town.dwellings, 4), np.array(plants) / 5, np.array(kwp) / 5


def banded(by_run: Floats, digits: int = 0) -> str:
    low, high = np.quantile(by_run, (0.1, 0.9))
    return f"{by_run.mean():,.{digits}f} ({low:,.{digits}f} to {high:,.{digits}f})"


def cities() -> None:
    adoption, rows = SHARED_DATA / "adoption", []
    for scenario in ("today-no-sharing", "today"):
        dwellings, plants, _ = first_five_years("turin", scenario)
        rows.append(("Turin, plants a year", f"Model, `{scenario}`", banded(plants, 1)))
    totals = (
        pd.read_csv(adoption / "italy" / "totals.csv").query("place == 'Torino (city)'").set_index("date")["plants"]
    )
    then = (totals["2022-12-31"] - totals["2011-12-31"]) / 11 * dwellings.sum() / TURIN_HOUSEHOLDS
    italy = country_level("it")
    assert italy is not None
    rows.append(("", "The city's record of 2012 to 2022, by households", f"{then:.1f}"))
    rows.append(("", "The same, at Italy's pace of 2025", f"{then * italy.rate / np.mean(italy.past[1:-2]):.1f}"))

    for scenario in ("today-no-sharing", "today"):
        dwellings, _, kwp = first_five_years("bonn", scenario)
        business = f"{banded(kwp.sum(axis=1))}, of which business {kwp[:, Sector.BUSINESS].mean():.0f}"
        rows.append(("Bonn, kWp a year", f"Model, `{scenario}`", business))
    city = pd.read_csv(adoption / "germany" / "areas.csv", dtype={"area": str}).set_index("area").loc["05314000"]
    stock = pd.read_csv(adoption / "germany" / "stock.csv", dtype={"area": str}).query("area == '05314000'")
    yearly, flat = np.diff(stock["kwp"]) / np.diff(stock["year"]), fitted_estimate().best.flat
    shares = {
        "all dwellings": dwellings.sum() / city["dwellings"],
        "houses, with flats at their fitted rate": (dwellings[0] + flat * dwellings[1])
        / (city["houses"] + flat * city["flats"]),
    }
    for by, share in shares.items():
        rows.append(
            (
                "",
                f"The city's record of 2019 to 2021 and of 2022 to 2023, by {by}",
                "{:.0f}; {:.0f}".format(*yearly * share),
            )
        )
    record(PAGE, "observed-rates-cities", table(("District", "Source", "Mean (80 % of runs)"), rows))


def with_history(houses: int, shares: Floats) -> tuple[Simulator, Region]:
    """An Italian suburb with plants on these shares of its houses up to 2025: as agents, and as one area."""
    plain, years = suburb("IT", houses, owned=0.75), np.arange(2026 - len(shares), 2026)
    history, market = History(years, np.round(houses * shares), source="history"), today(plain, 1).market
    evidence = replace(evidence_of(plain.local), history=history, exposure=exposure_of(market, history, 500))
    town = topped_up(plain.town, market, evidence, 2026, Feedback())

    settings, ahead = market.settings, np.arange(2026, 2036)
    cost = in_force(settings.pv.cost_per_kwp, 2026) * (1 - settings.pv.cost_decline) ** (ahead - 2026)
    back = cost * np.array([in_force(settings.policy.tax_deduction_share, year) for year in ahead.tolist()])
    prices = Prices(ahead, cost, back, *np.outer([settings.prices.retail, settings.prices.wholesale, 0], np.ones(10)))
    sun = TYPICAL["IT"][0] / KWH_PER_KWP_AND_SUN
    areas = Areas(np.array(["suburb"]), *np.array([[0.75 * houses], [0.25 * houses], [0], [1], [sun]]))
    region = Region(areas, int(years[0]), history.totals[:, None], (years > years[0])[:, None], prices)
    return Simulator(town, replace(plain.local, for_model=evidence)), region


def agreement() -> None:
    histories = {
        "Steady, 1.5 % of houses a year": 0.04 + 0.015 * np.arange(7),
        "Italy's own course": 0.175 * np.array([0.88, 0.94, 1.02, 1.23, 1.60, 1.88, 2.09]) / 2.09,
        "Slow, 0.3 % a year": 0.01 + 0.003 * np.arange(7),
    }
    rows = []
    for name, shares in histories.items():
        simulator, region = with_history(4000, shares)
        agents = added(today(simulator, 10), RUNS).cumsum(axis=1)
        area = look_ahead(region, 10, fitted_estimate(), np.random.default_rng(1))
        for year in (5, 10):
            middle, low, high = (each[year - 1, -1] for each in (area.added, area.low, area.high))
            ratio = f"{agents[:, year - 1].mean() / middle:.2f}"
            rows.append((name, year, banded(agents[:, year - 1]), f"{middle:,.0f} ({low:,.0f} to {high:,.0f})", ratio))
    record(PAGE, "observed-rates-agreement", table(("History", "Years", "Agents", "By area", "Ratio"), rows))


def responses() -> None:
    rows, grant = [], {"policy.grant_share": 0.4, "policy.grant_end": 2029}
    for country in TYPICAL:
        simulator = suburb(country, 4000)
        pv = today(simulator, 10).market.settings.pv
        cost = pv.cost_per_kwp
        cheaper = {
            "pv.cost_per_kwp": {key: 0.9 * each for key, each in cost.items()}
            if isinstance(cost, dict)
            else 0.9 * cost,
            "pv.cost_floor_per_kwp": 0.9 * pv.cost_floor_per_kwp,
        }
        usual, cheap, granted = (added(today(simulator, 10, each, True), 31, True) for each in ({}, cheaper, grant))
        low, high = np.quantile(usual.sum(axis=1), BAND)
        gain = np.quantile((cheap - usual).sum(axis=1), BAND)
        steps = [each.mean(axis=0)[1:] / each.mean(axis=0)[:-1] for each in (usual, granted)]
        rows.append(
            (
                country,
                f"{usual.sum(axis=1).mean():,.0f} ({low:,.0f} to {high:,.0f})",
                f"{cheap.sum() / usual.sum() - 1:+.0%} ({gain[0]:,.0f} to {gain[1]:,.0f} kWp)",
                f"{steps[0].min():.2f} to {steps[0].max():.2f}",
                f"{steps[1][2]:.2f}, then {steps[1][3]:.2f}",
            )
        )
    header = ("Country", "New kWp (95 % of runs)", "10 % cheaper", "A year over the one before", "Around a grant's end")
    record(PAGE, "observed-rates-responses", table(header, rows))


def main() -> None:
    agreement()
    responses()
    if not (SHARED_DATA / "adoption").is_dir():
        print(f"The cities are not measured: there is no {SHARED_DATA}.")
        return
    cities()
