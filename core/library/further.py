"""The commands that analyse a study, as functions."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..settings.exchange import DEFAULT_RADIUS_M
from ..settings.experiments import CALIBRATION_POINTS, CANDIDATES, COSTS, MEASURES, METHODS, SEARCH_RUNS
from ..settings.scenario import DEFAULT_SEED
from .calls import File, Files, Progress, Result, Values, job_of, path, text, texts

if TYPE_CHECKING:
    import pandas as pd


def exchange(
    study: File | None = None,
    *,
    out: File,
    scenario: str | None = None,
    year: int | None = None,
    potential: str | None = None,
    nodes: File | None = None,
    radius_m: float = DEFAULT_RADIUS_M,
    boundaries: File | None = None,
    graphml: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    progress: Progress = None,
) -> Result:
    """Find where surplus can go among neighbouring buildings, after Volpe's thesis.

    Parameters
    ----------
    study, out
        The study to read, and the one to write with the layers ``exchange_nodes`` and ``exchange_links``.
    scenario, year
        Whose plants produce, and at the end of which year. With neither, every usable roof is built.
    potential
        In place of a scenario: the name of fixed shares of flat and pitched roofs.
    nodes
        In place of a study: points with ``node_id``, ``demand_kwh`` and ``production_kwh``.
    radius_m
        The longest link, in metres.
    boundaries
        Polygons that no community may cross.
    graphml
        A file to write the flows to, as a graph.
    settings, seed, progress
        As for `run`.

    Returns
    -------
    Result
        Its facts are the network's indexes.

    Examples
    --------
    >>> quick = {"exchange.community_size": 0, "exchange.sweep_radius_factors": [1], "exchange.day": "06-21"}
    >>> print(api.exchange("study.gpkg", radius_m=30, settings=quick, out="exchange.gpkg"))
    Exchange with the full potential built on every roof...
    """
    from ..stages.exchange.stage import ExchangeRequest, run_exchange

    request = ExchangeRequest(
        path(study), text(nodes), scenario, year, potential, radius_m, text(boundaries), path(graphml)
    )
    outcome = run_exchange(request, Path(out), job_of(settings, seed, None, progress))
    return Result(outcome.summary, outcome.indexes)


def calibrate(
    study: File,
    *,
    observed: File,
    out: File,
    scenario: File | None = None,
    fit: str | Sequence[str] = "behaviour.threshold",
    hold_back: int | None = None,
    observed_households: int | None = None,
    points: int = CALIBRATION_POINTS,
    out_study: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    progress: Progress = None,
) -> Result:
    """Fit a scenario to observed adoption, and write it as a file that `simulate` takes.

    Parameters
    ----------
    study
        The study of the place that was observed.
    observed
        A table of ``year`` and cumulative ``adopters`` or ``installed_kwp``; or a layer of dated plants.
    out
        The scenario to write, a TOML file.
    scenario
        One of the study, a preset or a file. By default the study's first.
    fit
        Settings to fit, each as ``KEY`` or ``KEY=LOW:HIGH``.
    hold_back
        Last years that only test the fit.
    observed_households
        Where the totals are those of a wider area: its households.
    points
        Combinations of the settings to simulate.
    out_study
        A study to write, with the fit's charts.
    settings, seed, scheduler, progress
        As for `run`.

    Examples
    --------
    >>> _ = Path("seen.csv").write_text("year,adopters\\n2019,8\\n2020,12\\n2021,20\\n2022,31")
    >>> _ = api.calibrate("study.gpkg", scenario="one-to-one", observed="seen.csv", points=40, out="fitted.toml")
    >>> api.scenarios("fitted.toml")["calibration.keys"]
    ('behaviour.threshold',)
    """
    from ..experiments.calibrate import CalibrationRequest, run_calibration

    request = CalibrationRequest(
        observed=texts(observed)[0],
        fit=texts(fit),
        scenario=text(scenario),
        hold_back=hold_back,
        observed_households=observed_households,
        points=points,
        out_study=path(out_study),
    )
    outcome = run_calibration(Path(study), request, Path(out), job_of(settings, seed, scheduler, progress))
    return Result(outcome.summary, outcome.facts)


def sensitivity(
    study: File,
    *,
    out: File,
    scenarios: Files = (),
    vary: str | Sequence[str] = (),
    method: str = METHODS[0],
    measure: str = MEASURES[0],
    samples: int | None = None,
    runs: int | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    progress: Progress = None,
) -> Result:
    """Show which assumptions a result hangs on, and how often one scenario beats another.

    Parameters
    ----------
    study, out
        The study to read, and the one to write with the charts.
    scenarios
        Those of the study, presets or files. By default all of the study's.
    vary
        Settings, each as ``KEY`` or ``KEY=LOW:HIGH``. By default every assumed one, over its plausible range.
    method
        ``"sweep"`` (one at a time), ``"morris"``, ``"sobol"``, or ``"compare"``.
    measure
        The result that is judged in the last year, such as ``"share"`` or ``"installed_kwp"``.
    samples, runs
        Points to try, and runs at each.
    settings, seed, scheduler, progress
        As for `run`.

    Examples
    --------
    >>> varied = api.sensitivity("study.gpkg", scenarios="one-to-one", vary="pv.cost_per_kwp", runs=1, out="new.gpkg")
    >>> "pv.cost_per_kwp" in varied.summary
    True
    """
    from ..experiments.sensitivity import SensitivityRequest, run_sensitivity

    _refuse_unless("method", method, METHODS)
    _refuse_unless("measure", measure, MEASURES)
    request = SensitivityRequest(texts(scenarios), texts(vary), method, measure, samples, runs)
    outcome = run_sensitivity(Path(study), request, Path(out), job_of(settings, seed, scheduler, progress))
    return Result(outcome.summary, outcome.facts)


def search_policy(
    study: File,
    *,
    out: File,
    scenario: File | None = None,
    levers: str | Sequence[str] = (),
    target: float | None = None,
    budget: float | None = None,
    poorest_floor: float | None = None,
    by: int | None = None,
    cost: str = COSTS[0],
    candidates: int = CANDIDATES,
    runs: int = SEARCH_RUNS,
    out_study: File | None = None,
    settings: Values = None,
    seed: int = DEFAULT_SEED,
    scheduler: str | None = None,
    progress: Progress = None,
) -> Result:
    """Find the policy that meets a target most cheaply, or does most within a budget.

    Parameters
    ----------
    study
        The study to try policies on.
    out
        A folder for the best scenarios and the trade-off table.
    scenario
        What to start from: one of the study, a preset or a file.
    levers
        Each as ``KEY=LOW:HIGH``, ``KEY=LOW:HIGH:STEP`` or ``KEY=A,B,C``. By default a grant and the city's own roofs.
    target, by
        The share of the potential to reach, from 0 to 1, by the end of a year. By default the settings ``target.*``.
    budget
        The most that may be spent over all years, in the scenario's currency.
    poorest_floor
        The least share of the poorest fifth that must adopt.
    cost
        What counts: ``"public"``, ``"grants"`` or ``"city"``.
    candidates, runs
        Most policies to try, and runs of each.
    out_study
        A study to write, with the search's chart.
    settings, seed, scheduler, progress
        As for `run`.

    Examples
    --------
    >>> goal = {"budget": 0, "cost": "grants", "by": 2021}
    >>> found = api.search_policy("study.gpkg", levers="policy.grant_share=0,0.5", **goal, runs=1, out="best")
    >>> found.facts["best"]["levers"]
    {'policy.grant_share': 0}
    """
    from ..experiments.policy_search import SearchRequest, run_search

    _refuse_unless("cost", cost, COSTS)
    request = SearchRequest(
        texts(levers), text(scenario), target, budget, poorest_floor, by, cost, candidates, runs, path(out_study)
    )
    outcome = run_search(Path(study), request, Path(out), job_of(settings, seed, scheduler, progress))
    return Result(outcome.summary, outcome.facts)


def forecast(
    *,
    areas: File,
    installations: File,
    years: int,
    market: File | None = None,
    until: int | None = None,
    seed: int = DEFAULT_SEED,
) -> pd.DataFrame:
    """Forecast plants by area from past counts alone, with the rates of the model ``observed-rates``.

    Parameters
    ----------
    areas
        A table with ``area`` and ``dwellings``, and perhaps houses, flats, owners, income, sun and position.
    installations
        A table of ``area``, ``year`` and ``new`` plants. The first year holds all plants up to then.
    years
        How many to forecast.
    market
        A table of prices and support by ``year``, past and future.
    until
        The last year of installations to use.
    seed
        Of all random numbers.

    Returns
    -------
    pandas.DataFrame
        ``area``, ``year``, and cumulative ``plants`` with an 80 % interval; the area ``all`` is the total.

    Examples
    --------
    >>> _ = Path("areas.csv").write_text("area,dwellings\\nA,5000")
    >>> _ = Path("built.csv").write_text("area,year,new\\nA,2021,90\\nA,2022,30\\nA,2023,40\\nA,2024,50")
    >>> table = api.forecast(areas="areas.csv", installations="built.csv", years=2)
    >>> bool(table["plants_low"].min() >= 210), int(table["year"].max())
    (True, 2026)
    """
    from ..experiments.forecast import stage

    request = stage.ForecastRequest(texts(areas)[0], texts(installations)[0], years, text(market), until)
    return stage.forecast(request, job_of(None, seed)).table


def _refuse_unless(name: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise InputError(f"{name} cannot be {value!r}. Choose one of: {', '.join(choices)}.")


def web(
    study: File,
    *,
    out: File,
    scenarios: Files = (),
    focus: str | None = None,
    settings: Values = None,
    title: str = "",
    language: str = "en",
) -> Result:
    """Write one HTML file with the town's map, a search, each building's sheet and the outlook.

    It opens from disk with no network, and shows nothing about a building's residents.

    Parameters
    ----------
    study, out
        The study to read, and the page to write.
    scenarios, focus
        The names of the scenarios to show, by default all; and the one that the sheets and the outlook are about, by
        default the last.
    settings
        ``target.measure``, ``target.value`` and ``target.year``, in place of the study's target.
    title, language
        The page's title, and ``en`` or ``it``.

    Returns
    -------
    Result
        Its fact ``buildings`` is the number on the map.

    Examples
    --------
    >>> print(api.web("study.gpkg", settings={"target.value": 0.5, "target.year": 2035}, out="town.html"))
    Wrote town.html: ... buildings in ... MB. It needs no network.
    """
    from ..web.page import write_web_page

    target = [f"{key}={'' if value is None else value}" for key, value in (settings or {}).items()]
    summary, buildings = write_web_page(
        Path(study), Path(out), scenarios=texts(scenarios), focus=focus, target=target, title=title, language=language
    )
    return Result(summary, {"buildings": buildings})
