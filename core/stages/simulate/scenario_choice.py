"""The scenarios of a simulation: loaded, checked against each other and the study, and their caveats."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np
import shapely

from ...errors import InputError
from ...finance.contradictions import (
    idle_instruments,
    implausible_prices,
    missed_periods,
    refuse_contradictions,
    replaced_prices,
)
from ...inputs.scenarios import Scenario, load_scenario, overridden
from ...settings import Settings, observed_rates
from ...settings.applying import Overrides, applied, find, sampled_settings
from ...settings.behaviour import MODELS, BehaviourSettings
from ...settings.catalogue import sections, stage_of, value_of
from ...settings.presets import DEFAULT_PRESETS, LOCAL_KEYS, NEUTRAL_PRESETS, PRESETS, TODAY_PRESETS
from ...site import country_name
from ...study.file import Study
from ...town.tables import Town

UNCALIBRATED = (
    "The model is uncalibrated: use it to compare scenarios, not as a forecast. The bands show chance between runs, "
    "and leave out the far greater doubt about the settings."
)
_STRAY_SHARE = 0.02
_MARGIN_DEG = 0.0002
# Of all that two areas cover, the part that they must have in common to be one district.
_SAME_DISTRICT = 0.5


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
        _checked(scenario)
    return scenarios


def _checked(scenario: Scenario) -> Scenario:
    try:
        for settings in (scenario.settings, *sampled_settings(scenario.settings)):
            refuse_contradictions(settings)
    except InputError as error:
        raise InputError(f"Scenario {scenario.name}: {error}") from None
    return scenario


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


def district_area(study: Study) -> tuple[float, ...]:
    """West, south, east and north of the buildings, in degrees. A few stray footprints do not move it."""
    corners = study.read("buildings").geometry.to_crs(4326).bounds.to_numpy()
    low = np.nanquantile(corners[:, :2], _STRAY_SHARE, axis=0) - _MARGIN_DEG
    high = np.nanquantile(corners[:, 2:], 1 - _STRAY_SHARE, axis=0) + _MARGIN_DEG
    return tuple(np.concatenate([low, high]).round(4).clip(-180, 180).tolist())


def on_district(study: Study, scenario: Scenario) -> Scenario:
    """In the study's country. What was fitted elsewhere keeps its values and their doubt, but is not calibrated."""
    scenario = _checked(scenario.at(replace(study.settings.site, country=study.site.country)))
    if not _is_fitted_elsewhere(study, scenario):
        return scenario
    history = {"observed_rates.plants": 0.0, "observed_rates.kwp": 0.0, "observed_rates.payback_years": None}
    return replace(scenario, settings=applied(scenario.settings, {"calibration.fit": "", **history}))


def scenario_caveats(country: str, scenario: Scenario) -> Iterator[str]:
    """What can be said against a scenario before it runs, at a site in the country of that code."""
    scenario = scenario.at(replace(scenario.settings.site, country=country))
    settings, about = scenario.settings, scenario.settings.about
    if about.country and country and about.country.upper() != country:
        yield (
            f"The rules and prices are those of {country_name(about.country)} in {about.year}, but the site is in "
            f"{country_name(country)}. For its own, use {' and '.join(TODAY_PRESETS)}."
        )
    if scenario.follows_country and about.country and date.today().year > about.year + 1:
        yield (
            f"The rules and prices of {country_name(about.country)} were last checked in {about.year}, over a year "
            "ago. Check them before use."
        )
    if scenario.follows_country and not about.country and country:
        yield (
            f"Sunspread has no rules for {country_name(country)}, so no support is counted. To add them, see "
            "site.countries."
        )
    # A printed copy of a neutral preset has another name, and is based on nothing.
    if not about.country or scenario.name in NEUTRAL_PRESETS or about.based_on in NEUTRAL_PRESETS:
        placeholders = load_scenario(NEUTRAL_PRESETS[0]).settings
        in_use = (key for key in LOCAL_KEYS[1:] if not any(replaced_prices(settings, [key])))
        if unset := [key for key in in_use if value_of(settings, key) == value_of(placeholders, key)]:
            yield f"Placeholders stand in for local prices. Set {', '.join(unset)}."
    # A country's own rules name past tariffs, for the plants that stand. So does a calibrated copy of them.
    today = load_scenario(TODAY_PRESETS[0], site=replace(settings.site, country=about.country)).settings
    of_country = scenario.follows_country or (today.policy.tariffs and settings.policy.tariffs == today.policy.tariffs)
    idle_in_preset = set(idle_instruments(today)) if of_country else set()
    yield from (sentence for sentence in idle_instruments(settings) if sentence not in idle_in_preset)
    yield from implausible_prices(settings)
    own_keys = _own_keys(scenario)
    yield from replaced_prices(settings, own_keys)
    yield from missed_periods(settings, MODELS[settings.behaviour.model].steps_per_year)
    usual, chosen = BehaviourSettings(), settings.behaviour
    if chosen.model == observed_rates.MODEL:
        if "behaviour.threshold" in own_keys and chosen.threshold != MODELS[chosen.model].threshold:
            yield (
                "behaviour.threshold has no effect in the model observed-rates. To make owners keener or slower, set "
                "observed_rates.level."
            )
    elif chosen.model != usual.model and chosen.threshold == usual.threshold:
        yield (
            f"behaviour.threshold is {usual.threshold}, which belongs to the model {usual.model}. That of "
            f"{chosen.model} is {MODELS[chosen.model].threshold}: set it, unless this is meant."
        )
    for section in sections():
        for key in own_keys:
            if section.model not in ("", settings.behaviour.model) and key.startswith(f"{section.name}."):
                yield f"{key} has no effect: only the model {section.model} reads it."
    yield from _fit_caveats(scenario)


def caveats(study: Study, town: Town, scenario: Scenario) -> Iterator[str]:
    """What the reader of this scenario's results must be told."""
    settings = scenario.settings
    yield from scenario_caveats(study.site.country, scenario)
    if later := len(set(town.plants.building[town.plants.year >= settings.time.start_year])):
        yield (
            f"The existing plants of {later:,} buildings date from {settings.time.start_year} or later, but count as "
            "there from the start. A later time.start_year would be truer."
        )
    if elsewhere := _is_fitted_elsewhere(study, scenario):
        latitude, longitude = (f"{np.mean(settings.calibration.area[axis::2]):.3f}" for axis in (1, 0))
        kept = "fitted values are used, but" if settings.calibration.keys else "history is left out, so"
        yield (
            f"{scenario.name} was fitted to another district, around latitude {latitude} and longitude {longitude}. "
            f"Its {kept} here it is uncalibrated. Calibrate it on this district's adoption."
        )
    # That model has its own sentence on how wrong it has been, among its findings.
    if (elsewhere or not settings.calibration.fit) and settings.behaviour.model != observed_rates.MODEL:
        yield UNCALIBRATED


def _preset_of(scenario: Scenario) -> Settings:
    """The settings of the preset that a scenario is, or is based on; else the defaults."""
    settings = scenario.settings
    preset = scenario.name if scenario.name in PRESETS else settings.about.based_on
    site = replace(settings.site, country=settings.about.country)
    return load_scenario(preset, site=site).settings if preset in PRESETS else Settings()


def _own_keys(scenario: Scenario) -> list[str]:
    """The settings that were given another value than that of the preset behind the scenario."""
    settings, base = scenario.settings, _preset_of(scenario)
    keys = (find(name).key for name in scenario.given)
    return [key for key in keys if value_of(settings, key) != value_of(base, key)]


def _fit_caveats(scenario: Scenario) -> Iterator[str]:
    fitted = scenario.settings.calibration
    if fitted.fit and not fitted.area:
        yield f"{scenario.name} does not say where it was fitted. It is calibrated only if that was this district."
    for name, values in zip(fitted.keys, zip(*fitted.samples, strict=False), strict=False):
        if (key := find(name).key) in scenario.given and value_of(scenario.settings, key) not in values:
            yield (
                f"{key} has no effect: the runs take the calibration's samples of it. To change it, use the scenario "
                "editor or --set."
            )


def _is_fitted_elsewhere(study: Study, scenario: Scenario) -> bool:
    fitted = scenario.settings.calibration
    if not fitted.area or not (fitted.keys or fitted.fit or fitted.model == observed_rates.MODEL):
        return False
    if len(fitted.area) != 4 or fitted.area[0] >= fitted.area[2] or fitted.area[1] >= fitted.area[3]:
        raise InputError(
            f"Scenario {scenario.name}: calibration.area must hold west, south, east and north, in degrees. Put back "
            "what `calibrate` wrote, or calibrate again."
        )
    there, here = shapely.box(*fitted.area), shapely.box(*district_area(study))
    return bool(there.intersection(here).area < _SAME_DISTRICT * there.union(here).area)


def _under_model(scenario: Scenario, model: str) -> Scenario:
    change = {"behaviour.model": model}
    settings, overrides = overridden(scenario.settings, change), {**(scenario.overrides or {}), **change}
    of_the_site = {key: value for key, value in scenario.given.items() if stage_of(key) != "simulate"}
    return replace(
        scenario, name=f"{scenario.name} ({model})", settings=settings, given=of_the_site, overrides=overrides
    )
