"""What must be said wherever a result shows: whose assumptions these are, and how far they may be trusted."""

from __future__ import annotations

from collections.abc import Sequence

from ..study_file import StudyFile
from ..translation import tr, tr_declared
from .study import Scenario, StudyResults

SYNTHETIC = "This district is synthetic"


def synthetic_warnings(file: StudyFile) -> list[str]:
    """Empty for a real place."""
    return [tr_declared(text) for text in file.fact("warnings", []) if text.startswith(SYNTHETIC)]


def caveat(scenarios: Sequence[Scenario]) -> str:
    return f"{whose_assumptions(scenarios)} {standing(scenarios)}" if scenarios else ""


def whose_assumptions(scenarios: Sequence[Scenario]) -> str:
    """The country and year of the rules and prices, scenario by scenario where they differ."""
    names_by_origin: dict[str, list[str]] = {}
    for scenario in scenarios:
        names_by_origin.setdefault(origin(scenario), []).append(scenario.name)
    origins = [f"{text} ({', '.join(names)})" for text, names in names_by_origin.items()]
    return tr("Rules and prices: {origin}.").format(origin="; ".join(origins if len(origins) > 1 else names_by_origin))


def origin(scenario: Scenario) -> str:
    country = tr_declared(scenario.country) if scenario.country else tr("no particular country")
    return f"{country}, {scenario.assumptions_year}" if scenario.assumptions_year else country


def standing(scenarios: Sequence[Scenario]) -> str:
    fitted = [scenario.name for scenario in scenarios if scenario.calibrated]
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
    return text.format(runs="/".join(map(str, runs)))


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
