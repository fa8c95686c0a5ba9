"""Charts of what a policy costs, and who gains."""

from __future__ import annotations

from collections.abc import Sequence

from .adoption import banded
from .chart import BARS, LINE, Chart, Point, Series
from .language import tr
from .study import Scenario, StudyResults


def spending_chart(study: StudyResults, scenarios: Sequence[Scenario]) -> Chart:
    series = tuple(
        Series(_name(each, scenarios), each.colour, _yearly(study, each, "public_spending")) for each in scenarios
    )
    y_label = tr("{currency} a year").format(currency=_currencies(scenarios))
    return Chart(tr("Public spending"), LINE, tr("Year"), y_label, series)


def co2_chart(study: StudyResults, scenarios: Sequence[Scenario]) -> Chart:
    series = tuple(Series(each.title, each.colour, _yearly(study, each, "co2_avoided_t")) for each in scenarios)
    return Chart(tr("CO₂ avoided"), LINE, tr("Year"), tr("Tonnes a year"), series)


def gains_chart(study: StudyResults, scenarios: Sequence[Scenario], column: str = "saving") -> Chart:
    """By income fifth and by tenure. `column` is `saving`, `adopter_share` or `grants`."""
    title, y_label = {
        "saving": (
            tr("Who gains"),
            tr("Savings and earnings per household in the last year, adopter or not ({currency})"),
        ),
        "adopter_share": (tr("Who adopts"), tr("Share of each class that has adopted at the end")),
        "grants": (tr("Who gets the grants"), tr("Grants over the period ({currency})")),
    }[column]
    classes = {
        "1": tr("Poorest fifth"),
        "2": tr("Second fifth"),
        "3": tr("Middle fifth"),
        "4": tr("Fourth fifth"),
        "5": tr("Richest fifth"),
        "owner": tr("Owners"),
        "tenant": tr("Tenants"),
    }
    series = []
    for scenario in scenarios:
        rows = {row["category"]: row for row in study.rows("benefits", scenario=scenario.name)}
        points = tuple(banded(rows[key], column, category=label) for key, label in classes.items() if key in rows)
        series.append(Series(_name(scenario, scenarios), scenario.colour, points))
    y_label = y_label.format(currency=_currencies(scenarios))
    return Chart(title, BARS, "", y_label, tuple(series), percent=column == "adopter_share")


def _yearly(study: StudyResults, scenario: Scenario, column: str) -> tuple[Point, ...]:
    return tuple(banded(row, column, row["year"]) for row in study.rows("yearly", scenario=scenario.name))


def _currencies(scenarios: Sequence[Scenario]) -> str:
    return ", ".join(dict.fromkeys(scenario.currency for scenario in scenarios))


def _name(scenario: Scenario, among: Sequence[Scenario]) -> str:
    mixed = len({each.currency for each in among}) > 1
    return f"{scenario.title} ({scenario.currency})" if mixed else scenario.title
