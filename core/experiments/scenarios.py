"""The scenarios that an experiment works on: those of the study by name, presets, or files."""

import json
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from pathlib import Path

from ..errors import InputError, suggestion
from ..finance.contradictions import refuse_contradictions
from ..inputs.scenarios import Scenario, overridden
from ..settings import Settings
from ..settings.applying import applied, sampled_settings
from ..settings.catalogue import declared
from ..settings.presets import DEFAULT_PRESETS, FORMAT_1_DEFAULTS, PRESETS
from ..settings.scenario import MAX_YEARS
from ..stages.job import Job
from ..stages.recording import check_overrides
from ..stages.simulate.local_inputs import simulator_for
from ..stages.simulate.scenario_choice import UNCALIBRATED, caveats, chosen_scenarios, on_district, site_settings
from ..study.drafts import draft_study, opened_study
from ..study.file import Study
from ..town.tables import Town
from .runner import PreparedScenario


def simulated_scenarios(study: Study) -> dict[str, Settings]:
    if not study.has("scenarios"):
        return {}
    rows, known = study.read("scenarios"), declared()
    return {
        name: applied(
            Settings(), FORMAT_1_DEFAULTS | {key: value for key, value in json.loads(text).items() if key in known}
        )
        for name, text in zip(rows["scenario"], rows["settings"], strict=True)
    }


def scenarios_for(study: Study, sources: Sequence[str | Path], job: Job) -> list[Scenario]:
    """A name means the scenario as the study simulated it, if it did. With none: all of the study's."""
    simulated, scenarios = simulated_scenarios(study), list[Scenario]()
    for source in sources or list(simulated) or DEFAULT_PRESETS:
        if str(source) in simulated:
            job.feedback.note(f"{source} has the settings with which {study.label} simulated it.")
            settings = overridden(simulated[str(source)], job.overrides)
            for each in (settings, *sampled_settings(settings)):
                refuse_contradictions(each)
            scenario = Scenario(str(source), settings, job.overrides)
        elif str(source).strip().lower() in PRESETS or Path(source).is_file():
            [scenario] = chosen_scenarios([source], job.overrides)
        else:
            names = list(dict.fromkeys([*simulated, *PRESETS]))
            hint = suggestion(str(source), names) or f" Choose among {', '.join(names)}."
            raise InputError(f"The scenario {source} is not one of {study.label}, a preset or a file.{hint}")
        if scenario.name in (each.name for each in scenarios):
            raise InputError(
                f"Two scenarios are called {scenario.name}. Give each its own about.name, or list it once."
            )
        scenarios.append(on_district(study, scenario))
    check_overrides(study, {**site_settings(scenarios), **job.overrides})
    return scenarios


def one_scenario(study: Study, source: str | Path | None, job: Job) -> Scenario:
    """With none given, the study's first."""
    return scenarios_for(study, [source or [*simulated_scenarios(study), *DEFAULT_PRESETS][0]], job)[0]


def study_for(source: Path, out: Path | None, inputs: Sequence[str] = ()) -> AbstractContextManager[Study]:
    """A copy of a study, which is kept only if there is an `out`."""
    return draft_study(out, source, inputs) if out else opened_study(source)


def prepare(study: Study, town: Town, scenario: Scenario, job: Job) -> PreparedScenario:
    for caveat in caveats(study, town, scenario):
        if caveat != UNCALIBRATED:
            job.feedback.warn(caveat)
    return PreparedScenario(
        scenario.name, scenario.settings, simulator_for(study, town, scenario.settings, job.feedback)
    )


def last_year(settings: Settings) -> int:
    return settings.time.start_year + settings.time.years - 1


def ending_in(settings: Settings, year: int) -> Settings:
    start = settings.time.start_year
    if not start <= year < start + MAX_YEARS:
        raise InputError(
            f"The scenario starts in {start}, so it cannot end in {year}. Give a year from {start} to "
            f"{start + MAX_YEARS - 1}, or change time.start_year."
        )
    policy = replace(settings.policy, city_plants=tuple(p for p in settings.policy.city_plants if p.year <= year))
    return replace(settings, time=replace(settings.time, years=year - start + 1), policy=policy)
