"""`calibrate`: from observed adoption to a scenario file that carries every plausible value of the fitted settings."""

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..adoption.roofs import efficiency
from ..errors import InputError
from ..feedback import Feedback
from ..inputs.observed import Observed, Place, read_observed
from ..inputs.scenarios import Scenario, overridden
from ..settings import Settings, observed_rates
from ..settings.applying import applied, find
from ..settings.catalogue import value_of
from ..settings.experiments import CALIBRATION_POINTS, DEFAULT_FIT
from ..settings.scenario import CalibrationSettings
from ..stages.job import Job
from ..stages.simulate.scenario_choice import district_area, scenario_caveats
from ..stages.simulate.town import read_town
from ..study.file import Study
from ..study.findings import publish
from ..town.tables import Town
from .calibration_findings import describe_fit
from .conclusions import Outcome
from .fitting import fit_history
from .history import history_of
from .local_level import fit_level
from .ranges import Range, level_of, named_ranges, usual_range, within_limits
from .runner import trial_runner
from .scenario_files import check_scenario_output, write_scenario
from .scenarios import ending_in, last_year, one_scenario, prepare, study_for

TOPIC = "calibrate"
MOST_SETTINGS = 8
_LEVEL, _YEARS_OF_A_REGISTER = "observed_rates.level", 15
_FEWEST_YEARS, _MOST_HELD_BACK = 2, 3


@dataclass(frozen=True)
class CalibrationRequest:
    """`fit` holds `KEY` or `KEY=LOW:HIGH`. `observed_households` scales the history of a wider area to the study."""

    observed: str
    fit: Sequence[str]
    scenario: str | Path | None = None
    hold_back: int | None = None
    observed_households: int | None = None
    points: int = CALIBRATION_POINTS
    out_study: Path | None = None


def run_calibration(source: Path, request: CalibrationRequest, out: Path, job: Job) -> Outcome:
    check_scenario_output(out, [str(source), request.observed])
    with ExitStack() as saved, study_for(source, request.out_study, [request.observed]) as study:
        scenario = _unfitted(one_scenario(study, request.scenario, job), job.feedback)
        town = read_town(study, job.feedback)
        name = str(job.overrides.get("about.name") or out.stem)
        if _fits_the_level(study, town, scenario.settings, request):
            return _calibrate_level(study, town, scenario, name, request, out, job)
        ranges = ranges_to_fit(request.fit, scenario.settings)
        observed = _observed(study, town, scenario.settings, scenario.settings.time.start_year, request, job.feedback)
        fitted_years = _fitted_years(observed, request.hold_back)
        town = _at_the_start(town, scenario.settings, job.feedback)
        shortened = replace(scenario, settings=ending_in(scenario.settings, int(observed.years[-1])))
        prepared = replace(prepare(study, town, scenario, job), settings=shortened.settings)
        runner = saved.enter_context(
            trial_runner([prepared], history_of(observed, fitted_years)[0], job, "Calibrating")
        )
        rng = np.random.default_rng(job.seeds(TOPIC))
        fit = fit_history(runner, town, observed, fitted_years, ranges, request.points, rng)

        conclusions, cautions = describe_fit(
            name, fit, observed, fitted_years, _ceiling(town, observed, scenario.settings)
        )
        for caution in cautions:
            job.feedback.warn(caution.text)
        keys = [each.key for each in ranges]
        values = {
            **dict(zip(keys, fit.best, strict=True)),
            "about.name": job.overrides.get("about.name", ""),
            "about.description": f"{scenario.name}, fitted to {observed.source}.",
            "time.years": max(last_year(scenario.settings), observed.years[-1]) - scenario.settings.time.start_year + 1,
            "calibration.keys": keys,
            "calibration.samples": fit.samples,
            "calibration.fit": " ".join(each.text for each in conclusions.findings),
            "calibration.model": scenario.settings.behaviour.model,
            "calibration.area": district_area(study),
        }
        write_scenario(applied(scenario.settings, values), out)
        publish(study, TOPIC, conclusions.findings, conclusions.figures)
        return Outcome("\n".join(each.text for each in conclusions.findings), conclusions.facts)


def _fits_the_level(study: Study, town: Town, settings: Settings, request: CalibrationRequest) -> bool:
    """Other settings, and other models, are fitted by simulating the history's years, if the scenario covers them."""
    if settings.behaviour.model == observed_rates.MODEL and set(request.fit) <= {DEFAULT_FIT, _LEVEL}:
        return True
    start = settings.time.start_year
    years = read_observed(request.observed, _place(study, town), start - _YEARS_OF_A_REGISTER, Feedback()).years
    return bool((years >= start - 1).sum() < _FEWEST_YEARS <= len(years) and years[-1] >= start - _YEARS_OF_A_REGISTER)


def _calibrate_level(
    study: Study, town: Town, scenario: Scenario, name: str, request: CalibrationRequest, out: Path, job: Job
) -> Outcome:
    settings, feedback = scenario.settings, job.feedback
    if settings.behaviour.model != observed_rates.MODEL:
        feedback.warn(
            f"The history ends before {scenario.name} starts, and {settings.behaviour.model} can only be fitted to "
            "years that it simulates. The calibrated scenario uses the model observed-rates instead. To keep the "
            "model, set an earlier time.start_year, with the prices of that time."
        )
        settings = overridden(settings, {"behaviour.model": observed_rates.MODEL, "behaviour.first_adopters": 0})
    if unfitted := [find(text.partition("=")[0]).key for text in request.fit if text not in (DEFAULT_FIT, _LEVEL)]:
        feedback.warn(f"Years before the scenario tell only the level of building, not {', '.join(unfitted)}.")
    for caveat in scenario_caveats(study.site.country, replace(scenario, settings=settings)):
        feedback.warn(caveat)
    observed = _observed(study, town, settings, settings.time.start_year - _YEARS_OF_A_REGISTER, request, feedback)
    if observed.sections is not None and len(observed.sections) < len(town.sections):
        households = town.sections.total(town.dwellings)
        share = households[observed.sections].sum() / households.sum()
        if not share:
            raise InputError(f"The sections of {observed.source} have no households. Give the whole study's totals.")
        if share < 1:
            observed = replace(observed, values=observed.values / share)
            feedback.warn(f"{observed.source} covers {share:.0%} of the households, and is scaled up to all of them.")
    values, conclusions = fit_level(
        study, town, name, settings, observed, _fitted_years(observed, request.hold_back), feedback
    )
    values |= {
        "about.name": job.overrides.get("about.name", ""),
        "about.title": settings.about.title and f"{settings.about.title} (with local history)",
        "about.description": f"{scenario.name}, fitted to {observed.source}.",
        "observed_rates.level": 1.0,
        "calibration.fit": " ".join(each.text for each in conclusions.findings),
        "calibration.model": observed_rates.MODEL,
        "calibration.area": district_area(study),
    }
    write_scenario(applied(settings, values), out)
    publish(study, TOPIC, conclusions.findings, conclusions.figures)
    return Outcome("\n".join(each.text for each in conclusions.findings), conclusions.facts)


def _unfitted(scenario: Scenario, feedback: Feedback) -> Scenario:
    if scenario.settings.calibration.keys:
        feedback.note(f"{scenario.name} was calibrated before. Its best values stay, and its samples are dropped.")
    return replace(scenario, settings=replace(scenario.settings, calibration=CalibrationSettings()))


def ranges_to_fit(texts: Sequence[str], settings: Settings) -> list[Range]:
    """A default range is wider than the plausible one, since a place may differ from those in the papers."""
    named, ranges = named_ranges(texts, "--fit", [settings]), []
    if not 1 <= len(named) <= MOST_SETTINGS:
        raise InputError(f"Give from 1 to {MOST_SETTINGS} settings to fit, such as --fit behaviour.threshold.")
    for key, given in named.items():
        if isinstance(value_of(settings, key), dict):
            raise InputError(
                f"--fit {key}: the scenario gives it as a table by date. Give it one number, or fit another."
            )
        about = find(key).about
        if given is None and level_of(settings, key) == 0 and not about.plausible and about.high is not None:
            given = Range(key, max(about.low or 0, -1), min(about.high, 1))
        if given is None:
            usual = usual_range(key, settings, "--fit")
            width = usual.high - usual.low
            given = Range(key, within_limits(key, usual.low - width), within_limits(key, usual.high + width))
        ranges.append(given)
    return ranges


def _place(study: Study, town: Town) -> Place:
    return Place(town.sections.ids, study.read("buildings"), town.sections.of_building, town.dwellings > 0)


def _observed(
    study: Study, town: Town, settings: Settings, start: int, request: CalibrationRequest, feedback: Feedback
) -> Observed:
    """From the end of the year before `start`. If that is before the scenario's own start, a table is kept whole."""
    households = len(town.households)
    observed = read_observed(request.observed, _place(study, town), start - 1, feedback)
    name, kept = observed.source, (observed.years >= start - 1) | (start < settings.time.start_year)
    if len(kept) < _FEWEST_YEARS:
        raise InputError(f"The fit needs at least two years, and {name} has one. Add the total of another year.")
    if kept.sum() < _FEWEST_YEARS:
        raise InputError(
            f"The fit needs at least two years from the end of {start - 1} on, when the scenario starts, and {name} "
            f"has {kept.sum()}. Give more years, or an earlier time.start_year with the prices of that time."
        )
    if not kept.all():
        feedback.warn(
            f"The scenario starts in {start}, so the years of {name} before {start - 1} are not used. To use them, "
            f"set time.start_year={observed.years[0] + 1}, with the prices of that time."
        )
    observed = replace(observed, years=observed.years[kept], values=observed.values[kept])
    if request.observed_households:
        if observed.sections is not None:
            raise InputError("--observed-households is for totals of a wider area, not for sections or plants.")
        observed = replace(observed, values=observed.values * households / request.observed_households)
        feedback.note(f"{name} is scaled from {request.observed_households:,} households to {households:,}.")
    if observed.totals[-1] > (ceiling := _ceiling(town, observed, settings)) + 1e-6:
        raise InputError(
            f"{name} reaches {observed.totals[-1]:,.0f}, but the study has room for {ceiling:,.0f}. Check the unit; "
            "if the figures are those of a wider area, give its households with --observed-households."
        )
    return observed


def _ceiling(town: Town, observed: Observed, settings: Settings) -> float:
    buildings = town.buildings
    room = town.by_building(np.ones(len(town.households)))
    if observed.measure == "installed_kwp":
        room = np.maximum(buildings.module_m2 * efficiency(town, settings), town.existing_kwp)
    return float(room.sum() if observed.sections is None else town.sections.total(room)[observed.sections].sum())


def _fitted_years(observed: Observed, hold_back: int | None) -> int:
    count = len(observed.years)
    held = min(count // 4, _MOST_HELD_BACK) if hold_back is None else hold_back
    if count - held < _FEWEST_YEARS:
        raise InputError(
            f"--hold-back {held} leaves too few of the {count} years to fit. Give at most {count - _FEWEST_YEARS}."
        )
    return count - held


def _at_the_start(town: Town, settings: Settings, feedback: Feedback) -> Town:
    """Plants of the years that are to be explained cannot stand there beforehand."""
    start = settings.time.start_year
    later = town.plants.year >= start
    if not later.any():
        return town
    buildings = len(set(town.plants.building[later]))
    feedback.warn(
        f"The study's existing plants on {buildings:,} buildings date from {start} or later. The fit starts without "
        f"them, but `simulate` would start with them: simulate on a study with only the plants from before {start}."
    )
    return replace(town, plants=town.plants.only(~later))
