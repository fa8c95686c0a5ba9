"""Every setting behind the results, with its value and where that comes from."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ....core.answers.numbers import number, unit_label
from ....core.answers.study import Scenario
from ....core.settings.catalogue import Declared, Section, sections
from ....core.settings.declaring import ASSUMED
from ...translation import tr, tr_declared
from ..subject import Subject
from .setting_values import worded


@dataclass(frozen=True)
class Assumption:
    """One value of a setting, and the scenarios that have it: none if it belongs to the study as a whole."""

    section: Section
    setting: Declared
    value: Any
    text: str
    source: str
    scenarios: tuple[Scenario, ...]


def list_assumptions(subject: Subject) -> Iterator[Assumption]:
    """The scenarios' settings, then those of the other stages that ran."""
    file = subject.study.file
    for section in sorted(sections(), key=lambda section: section.stage != "simulate"):
        recorded = file.fact(f"{section.stage}:settings", {})
        for setting in section.settings:
            if section.stage == "simulate":
                yield from _by_scenario(section, setting, subject.scenarios)
            elif setting.key in recorded:
                value, currency = recorded[setting.key], file.currency(None, section.stage)
                source = _source(setting, value, tr("Chosen for this study"))
                yield Assumption(section, setting, value, worded(setting, value, currency), source, ())


def _by_scenario(section: Section, setting: Declared, scenarios: Sequence[Scenario]) -> Iterator[Assumption]:
    alike: dict[tuple[str, str], list[Scenario]] = {}
    for scenario in scenarios:
        if setting.key in scenario.settings and section.model in ("", scenario.model):
            alike.setdefault(_fitted(setting, scenario) or _stated(setting, scenario), []).append(scenario)
    for (text, source), some in alike.items():
        yield Assumption(section, setting, some[0].settings[setting.key], text, source, tuple(some))


def _stated(setting: Declared, scenario: Scenario) -> tuple[str, str]:
    value = scenario.settings[setting.key]
    cited = (line.partition(":") for line in scenario.settings.get("about.sources") or ())
    source = next((tr_declared(text.strip()) for key, _, text in cited if key.strip() == setting.key), "")
    return worded(setting, value, scenario.currency), source or _source(setting, value, tr("Set by the scenario"))


def _fitted(setting: Declared, scenario: Scenario) -> tuple[str, str] | None:
    keys, samples = (scenario.settings.get(f"calibration.{name}") or [] for name in ("keys", "samples"))
    if setting.key not in keys or not samples:
        return None
    values = [sample[keys.index(setting.key)] for sample in samples]
    span = tr("{low} to {high}").format(low=number(min(values)), high=number(max(values)))
    return f"{span} {unit_label(setting.about.unit, scenario.currency)}".strip(), tr("Fitted to observed adoption")


def _source(setting: Declared, value: Any, otherwise: str) -> str:
    """A declared source vouches for the default alone."""
    if value != json.loads(json.dumps(setting.default, default=vars)):
        return otherwise
    return tr("Assumed") if setting.about.source == ASSUMED else tr_declared(setting.about.source)
