"""The scenarios of a simulation: loaded, checked against each other and the study, and their caveats."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...diffusion.district import District
from ...diffusion.ensemble import sampled_settings
from ...diffusion.model import model_class
from ...errors import InputError
from ...finance.contradictions import idle_instruments, missed_periods, refuse_contradictions
from ...inputs.scenarios import Scenario, load_scenario
from ...settings.applying import Overrides, applied
from ...settings.behaviour import MODELS, BehaviourSettings
from ...settings.catalogue import sections, stage_of, value_of
from ...settings.presets import DEFAULT_PRESETS, LOCAL_KEYS, NEUTRAL_PRESETS, proposed_presets
from ...site import country_name
from ...study.file import Study

UNCALIBRATED = (
    "The model is uncalibrated: use it to compare scenarios, not as a forecast. The bands show chance between runs, "
    "and leave out the far greater doubt about the settings."
)


def chosen_scenarios(
    sources: Sequence[str | Path], overrides: Overrides, compare_models: bool = False
) -> list[Scenario]:
    """Every fault that can be found without the study is found here, before any work is done."""
    if compare_models and len(sources) > 1:
        raise InputError("--compare-models runs one scenario under every model. Give a single scenario.")
    defaults = DEFAULT_PRESETS[:1] if compare_models else DEFAULT_PRESETS
    scenarios = [load_scenario(source, overrides) for source in sources or defaults]
    if compare_models:
        scenarios = [_under_model(scenarios[0], model) for model in MODELS]
    names = [scenario.name for scenario in scenarios]
    for scenario in scenarios:
        if names.count(scenario.name) > 1:
            raise InputError(
                f"Two scenarios are called {scenario.name}. Give each its own about.name, or list it once."
            )
        try:
            for settings in (scenario.settings, *sampled_settings(scenario.settings)):
                refuse_contradictions(settings)
        except InputError as error:
            raise InputError(f"Scenario {scenario.name}: {error}") from None
    return scenarios


def site_settings(scenarios: Sequence[Scenario]) -> dict[str, object]:
    """What the scenario files set for roofs and households, which all scenarios of a study share."""
    shared: dict[str, object] = {}
    for scenario in scenarios:
        for key, value in scenario.given.items():
            if stage_of(key) in ("roofs", "households", "any") and shared.setdefault(key, value) != value:
                raise InputError(
                    f"The scenarios differ in {key}, but they share one study's roofs and households. Give it one "
                    "value, or make a study for each."
                )
    return shared


def scenario_caveats(country: str, scenario: Scenario) -> Iterator[str]:
    """What can be said against a scenario before it runs, at a site in the country of that code."""
    settings, about = scenario.settings, scenario.settings.about
    if about.country and country and about.country.upper() != country:
        yield (
            f"The rules and prices are those of {country_name(about.country)} in {about.year}, but the site is in "
            f"{country_name(country)}. Start from {' or '.join(proposed_presets(country))}, with local prices."
        )
    # A printed copy of a neutral preset has another name, and is based on nothing.
    if not about.country or scenario.name in NEUTRAL_PRESETS or about.based_on in NEUTRAL_PRESETS:
        placeholders = load_scenario(NEUTRAL_PRESETS[0]).settings
        if unset := [key for key in LOCAL_KEYS[1:] if value_of(settings, key) == value_of(placeholders, key)]:
            yield f"Placeholders stand in for local prices. Set {', '.join(unset)}."
    yield from idle_instruments(settings)
    yield from missed_periods(settings, model_class(settings).steps_per_year)
    usual, chosen = BehaviourSettings(), settings.behaviour
    if chosen.model != usual.model and chosen.threshold == usual.threshold:
        yield (
            f"behaviour.threshold is {usual.threshold}, which belongs to the model {usual.model}. That of "
            f"{chosen.model} is {MODELS[chosen.model].threshold}: set it, unless this is meant."
        )
    for section in sections():
        for key in scenario.given:
            if section.model not in ("", settings.behaviour.model) and key.startswith(f"{section.name}."):
                yield f"{key} has no effect: only the model {section.model} reads it."


def caveats(study: Study, district: District, scenario: Scenario) -> Iterator[str]:
    """What the reader of this scenario's results must be told."""
    settings = scenario.settings
    yield from scenario_caveats(study.site.country, scenario)
    if later := int(np.sum(district.buildings.existing_year >= settings.time.start_year)):
        yield (
            f"The existing plants of {later:,} buildings date from {settings.time.start_year} or later, but count as "
            "there from the start. A later time.start_year would be truer."
        )
    if not settings.calibration.fit:
        yield UNCALIBRATED


def _under_model(scenario: Scenario, model: str) -> Scenario:
    """A fit holds only for the model that was fitted."""
    settings = scenario.settings
    if model != settings.behaviour.model:
        unfitted = {"calibration.keys": [], "calibration.samples": [], "calibration.fit": ""}
        settings = applied(settings, {"behaviour.model": model, **unfitted})
    of_the_site = {key: value for key, value in scenario.given.items() if stage_of(key) != "simulate"}
    return replace(scenario, name=f"{scenario.name} ({model})", settings=settings, given=of_the_site)
