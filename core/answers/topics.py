"""The sentences and charts that stages and experiments leave in `findings` and `figures`."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..town.group_names import shown_name
from .chart import Chart, Point, Series
from .language import tr, tr_declared, tr_finding
from .study import Row, Scenario, StudyResults

COMPARISON = "comparison"
# Fields of findings that hold a scenario's name.
_SCENARIO_FIELDS = ("scenario", "baseline", "favoured")


@dataclass(frozen=True)
class Topic:
    """What one topic says of one scenario, of a pair, or of none. `subject` names them, and may be empty."""

    key: str
    title: str
    subject: str
    sentences: tuple[str, ...]
    charts: tuple[Chart, ...]
    is_pair: bool = False


def topics(study: StudyResults, scenarios: Sequence[Scenario]) -> list[Topic]:
    """In the order written. What is about a scenario of the study that is not among those given is left out."""
    hidden = {each.name for each in study.scenarios} - {each.name for each in scenarios}
    findings = _grouped(study.rows("findings"), "topic", "scenario", "baseline")
    figures = _grouped(study.rows("figures"), "topic", "scenario", "baseline")
    return [
        Topic(
            key,
            topic_title(key),
            _subject(study, scenario, baseline),
            tuple(finding_text(study, row) for row in findings.get((key, scenario, baseline), [])),
            tuple(
                _chart(study, rows) for rows in _grouped(figures.get((key, scenario, baseline), []), "chart").values()
            ),
            bool(scenario and baseline),
        )
        for key, scenario, baseline in {**findings, **figures}
        if not hidden & {scenario, baseline, *(compared_scenarios(study) if key == COMPARISON else ())}
    ]


def compared_scenarios(study: StudyResults) -> list[str]:
    """Those that the comparison of decision models is about. One of its findings lists them; else all count."""
    every = [scenario.name for scenario in study.scenarios]
    for row in study.rows("findings", topic=COMPARISON):
        with suppress(KeyError, TypeError, ValueError):
            listed = f", {json.loads(row['values'])['names']}, "
            return [name for name in every if f", {name}, " in listed]
    return every


def topic_title(key: str) -> str:
    titles = {
        "roofs": tr("Roofs"),
        "households": tr("Households"),
        "model": tr("The decision model"),
        COMPARISON: tr("Decision models compared"),
        "exchange": tr("Exchange between neighbours"),
        "calibrate": tr("Calibration"),
        "sensitivity": tr("How sure is it?"),
        "search-policy": tr("Policy search"),
    }
    return titles.get(key) or key.replace("_", " ").replace("-", " ").capitalize()


def _grouped(rows: Sequence[Row], *columns: str) -> dict[tuple[str, ...], list[Row]]:
    groups: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        groups.setdefault(tuple(row[column] for column in columns), []).append(row)
    return groups


def _subject(study: StudyResults, scenario: str | None, baseline: str | None) -> str:
    title = study.file.title
    if scenario and baseline:
        return tr("{scenario} against {baseline}").format(scenario=title(scenario), baseline=title(baseline))
    return title(scenario or "")


def finding_text(study: StudyResults, row: Row) -> str:
    try:
        values = json.loads(row["values"])
        named = {field: study.file.title(values[field]) for field in _SCENARIO_FIELDS if field in values}
        # A title is a phrase, which would run into the sentence around it.
        titles = {field: f"“{title}”" for field, title in named.items() if title != values[field]}
        return tr_finding(row["template"], values | titles)
    except (KeyError, IndexError, AttributeError, TypeError, ValueError):
        # A planner may have reworded the row in QGIS.
        return str(row["text"] or "")


def _label(text: str) -> str:
    """A study of an earlier release holds labels of social groups that are no longer printed."""
    return tr_declared(shown_name(text))


def _chart(study: StudyResults, rows: Sequence[Row]) -> Chart:
    scenario_colours = {each.name: each.colour for each in study.scenarios}
    by_name = {name or "": points for (name,), points in _grouped(rows, "series").items()}
    taken = {scenario_colours[name] for name in by_name if name in scenario_colours}
    free = (place for place in range(len(by_name) + len(taken)) if place not in taken)
    series = tuple(
        Series(
            study.file.title(name) if name in scenario_colours else _label(name),
            scenario_colours[name] if name in scenario_colours else next(free),
            tuple(Point(p["y"], p["x"], _label(p["category"] or ""), p["y_low"], p["y_high"]) for p in points),
        )
        for name, points in by_name.items()
    )
    title, x_label, y_label = (tr_declared(rows[0][column] or "") for column in ("chart", "x_label", "y_label"))
    return Chart(title, rows[0]["kind"], x_label, y_label, series)
