"""The sentences and charts that stages and experiments leave in `findings` and `figures`."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..charts.chart import Chart, Point, Series
from ..translation import tr, tr_declared, tr_finding
from .study import Row, Scenario, StudyResults

COMPARISON = "comparison"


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
    colours = {each.name: each.colour for each in study.scenarios}
    return [
        Topic(
            key,
            topic_title(key),
            _subject(scenario, baseline),
            tuple(map(_sentence, findings.get((key, scenario, baseline), []))),
            tuple(
                _chart(rows, colours) for rows in _grouped(figures.get((key, scenario, baseline), []), "chart").values()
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


def _subject(scenario: str | None, baseline: str | None) -> str:
    if scenario and baseline:
        return tr("{scenario} against {baseline}").format(scenario=scenario, baseline=baseline)
    return scenario or ""


def _sentence(row: Row) -> str:
    try:
        return tr_finding(row["template"], json.loads(row["values"]))
    except (KeyError, IndexError, AttributeError, TypeError, ValueError):
        # A planner may have reworded the row in QGIS.
        return str(row["text"] or "")


def _chart(rows: Sequence[Row], scenario_colours: dict[str, int]) -> Chart:
    by_name = {name or "": points for (name,), points in _grouped(rows, "series").items()}
    taken = {scenario_colours[name] for name in by_name if name in scenario_colours}
    free = (place for place in range(len(by_name) + len(taken)) if place not in taken)
    series = tuple(
        Series(
            name if name in scenario_colours else tr_declared(name),
            scenario_colours[name] if name in scenario_colours else next(free),
            tuple(Point(p["y"], p["x"], tr_declared(p["category"] or ""), p["y_low"], p["y_high"]) for p in points),
        )
        for name, points in by_name.items()
    )
    title, x_label, y_label = (tr_declared(rows[0][column] or "") for column in ("chart", "x_label", "y_label"))
    return Chart(title, rows[0]["kind"], x_label, y_label, series)
