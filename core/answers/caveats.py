"""What must be said wherever a result shows: whose assumptions these are, and how far they may be trusted."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .language import tr, tr_declared
from .study import Scenario, StudyResults
from .study_file import StudyFile
from .topics import finding_text

SYNTHETIC = "This district is synthetic"


def synthetic_warnings(file: StudyFile) -> list[str]:
    """Empty for a real place."""
    return [tr_declared(text) for text in file.fact("warnings", []) if text.startswith(SYNTHETIC)]


def caveat(scenarios: Sequence[Scenario]) -> str:
    if not scenarios:
        return ""
    return " ".join(filter(None, (whose_assumptions(scenarios), placeholders(scenarios), standing(scenarios))))


def whose_assumptions(scenarios: Sequence[Scenario]) -> str:
    """The country and year of the rules and prices, scenario by scenario where they differ."""
    names_by_origin: dict[str, list[str]] = {}
    for scenario in scenarios:
        names_by_origin.setdefault(origin(scenario), []).append(scenario.title)
    origins = [f"{text} ({', '.join(names)})" for text, names in names_by_origin.items()]
    return tr("Rules and prices: {origin}.").format(origin="; ".join(origins if len(origins) > 1 else names_by_origin))


def origin(scenario: Scenario) -> str:
    country = tr_declared(scenario.country) if scenario.country else tr("no particular country")
    return f"{country}, {scenario.assumptions_year}" if scenario.assumptions_year else country


def standing(scenarios: Sequence[Scenario]) -> str:
    if (learnt := [each for each in scenarios if each.is_forecast]) and len(learnt) == len(scenarios):
        return tr("The forecast rests on what owners have built in real markets.")
    if learnt:
        text = tr("Only {names} rest on rates learnt from real markets; the rest compare, and are no forecast.")
        return text.format(names=", ".join(each.title for each in learnt))
    fitted = [scenario.title for scenario in scenarios if scenario.calibrated]
    if not fitted:
        return tr("The model is uncalibrated: it compares scenarios and is no forecast.")
    if len(fitted) == len(scenarios):
        return tr("The model is calibrated on past adoption; read how well it fits before relying on it.")
    text = tr("Only {names} is calibrated. An uncalibrated model compares scenarios and is no forecast.")
    return text.format(names=", ".join(fitted))


def band_meaning(scenarios: Sequence[Scenario]) -> str:
    runs = sorted({scenario.runs for scenario in scenarios})
    if runs == [1]:
        return tr("From a single run, so chance alone may explain a difference.")
    text = tr("Means of {runs} runs. Ranges hold 95 % of the runs; they leave out errors in the assumptions.")
    if all(each.is_forecast for each in scenarios):
        text = tr("Means of {runs} runs. Ranges hold 95 % of the runs, which also vary the market's future pace.")
    return text.format(runs="/".join(map(str, runs)))


def is_sound(scenarios: Sequence[Scenario]) -> bool:
    """Whether their level, and not only their order, rests on what was observed."""
    is_observed = all(each.calibrated or each.is_forecast for each in scenarios)
    return is_observed and not mismatch(scenarios) and not placeholders(scenarios)


def placeholders(scenarios: Sequence[Scenario]) -> str:
    """Where neither the country's price of power is known, nor one was given."""
    sources = (line for each in scenarios for line in each.settings.get("about.sources", ()))
    is_made_up = any(line.startswith("prices.retail:") and "placeholder" in line for line in sources)
    return tr("The prices are placeholders: give local ones.") if is_made_up else ""


def track_record(study: StudyResults, scenario: Scenario) -> list[str]:
    """How wrong such forecasts have been, and what would narrow this one: the decision model's own words."""
    return _model_says(study, scenario, of_plants=False)


def unseen_plants(study: StudyResults, scenario: Scenario) -> list[str]:
    """How many probably stand already, unknown to the study."""
    return _model_says(study, scenario, of_plants=True)


def _model_says(study: StudyResults, scenario: Scenario, of_plants: bool) -> list[str]:
    rows = study.rows("findings", topic="model", scenario=scenario.name) if scenario.is_forecast else []
    return [finding_text(study, row) for row in rows if ("{count} plants" in (row["template"] or "")) == of_plants]


def data_rungs(file: StudyFile) -> str:
    """In one line, the rung of the data ladder on which the roofs, the households and the weather stand."""
    topics = {"roofs": tr("Roofs: {rung}."), "households": tr("Households: {rung}."), "weather": tr("Weather: {rung}.")}
    rungs = file.fact("data_ladder", [])
    return " ".join(topics.get(each["topic"], "{rung}.").format(rung=tr_declared(each["title"])) for each in rungs)


def data_ladder(file: StudyFile) -> list[str]:
    """For each rung: what it is, how wrong it was where it could be compared, and which file would improve it."""
    parts, rungs = ("stands_on", "error", "improve"), file.fact("data_ladder", [])
    texts = (" ".join(tr_declared(rung[part]) for part in parts if rung.get(part)) for rung in rungs)
    # The command line's flags mean nothing in a window or on paper.
    return [re.sub(r" \(--[^()]+\)", "", text) for text in texts]


def mismatch(scenarios: Sequence[Scenario]) -> str:
    if len({scenario.fingerprint for scenario in scenarios}) > 1:
        return tr("These scenarios ran on different roofs or households. Run them again before comparing them.")
    return ""


def warnings(study: StudyResults, scenarios: Sequence[Scenario]) -> list[str]:
    """Everything that the engine warned of, and that the scenarios ask to have checked, once each."""
    # The study's own list also repeats those of its scenarios, chosen or not.
    of_scenarios = {text for scenario in study.scenarios for text in scenario.warnings}
    of_study = (text for text in study.file.fact("warnings", []) if text not in of_scenarios)
    texts = [mismatch(scenarios), *map(tr_declared, of_study)]
    for scenario in scenarios:
        texts += [*map(tr_declared, scenario.warnings), tr_declared(scenario.settings.get("about.caution") or "")]
    return list(dict.fromkeys(filter(None, texts)))
