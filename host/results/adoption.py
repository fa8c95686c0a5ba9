"""Charts of who adopts, when, and why the others do not."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.study.layers.results import BARRIERS, ROGERS, UNTAPPED
from ..charts.chart import BARS, COLUMNS, LINE, Chart, Period, Point, Series
from ..translation import tr, tr_declared
from .study import Row, Scenario, StudyResults


def banded(row: Row, column: str, x: float | None = None, category: str = "") -> Point:
    return Point(row[column], x, category, row.get(f"{column}_low"), row.get(f"{column}_high"))


def diffusion_chart(study: StudyResults, scenarios: Sequence[Scenario], column: str = "share") -> Chart:
    """`column` is `share`, `installed_kwp` or `adopters`."""
    title, y_label = {
        "share": (tr("How solar spreads"), tr("Share of the roofs' potential that is installed")),
        "installed_kwp": (tr("Installed power"), tr("kWp on the roofs")),
        "adopters": (tr("Adopters"), tr("Households with solar power")),
    }[column]
    series = tuple(Series(each.name, each.colour, _curve(study, each, column)) for each in scenarios)
    return Chart(title, LINE, tr("Year"), y_label, series, percent=column == "share")


def rogers_chart(study: StudyResults, scenario: Scenario) -> Chart:
    periods = tuple(
        Period(tr_declared(ROGERS[row["category"]][0]), row["year"])
        for row in study.rows("adopter_categories", scenario=scenario.name)
        if row["year"] is not None
    )
    series = (Series(scenario.name, scenario.colour, _curve(study, scenario, "share_of_able")),)
    y_label = tr("Adopters among the households able to adopt")
    return Chart(tr("Rogers' categories of adopters"), LINE, tr("Year"), y_label, series, True, periods)


def groups_chart(study: StudyResults, scenario: Scenario) -> Chart:
    # Over the whole study, so that a group keeps its colour from one scenario to the next.
    names = {row["social_group"]: row["group_name"] for row in study.rows("group_adopters")}
    rows = study.rows("group_adopters", scenario=scenario.name)
    series = []
    for place, (code, name) in enumerate(names.items()):
        points = tuple(Point(row["adopters"], row["year"]) for row in rows if row["social_group"] == code)
        if any(point.y for point in points):
            series.append(Series(tr_declared(name or code), place, points))
    y_label = tr("Households a year, under {scenario}").format(scenario=scenario.name)
    return Chart(tr("New adopters by social group"), COLUMNS, tr("Year"), y_label, tuple(series))


def barriers_chart(study: StudyResults, scenarios: Sequence[Scenario]) -> Chart:
    counts = [
        {row["barrier"]: row["households"] or 0 for row in study.rows("barriers", scenario=each.name)}
        for each in scenarios
    ]
    present = {key: tr_declared(label) for key, label in BARRIERS.items() if any(each.get(key) for each in counts)}
    series = tuple(
        Series(
            scenario.name,
            scenario.colour,
            tuple(Point(count.get(key, 0) / sum(count.values()), category=label) for key, label in present.items()),
        )
        for scenario, count in zip(scenarios, counts)
        if sum(count.values())
    )
    return Chart(tr("What holds households back"), BARS, "", tr("Share of all households at the end"), series, True)


def untapped_chart(study: StudyResults, scenarios: Sequence[Scenario]) -> Chart:
    """Each building's unbuilt potential counts whole under its main cause."""
    totals = []
    for scenario in scenarios:
        by_cause = dict.fromkeys(UNTAPPED, 0.0)
        for row in study.rows("building_results", scenario=scenario.name, untapped_cause=list(UNTAPPED)):
            by_cause[row["untapped_cause"]] += row["untapped_kwp"] or 0
        totals.append(by_cause)
    present = {key: tr_declared(label) for key, label in UNTAPPED.items() if any(each[key] for each in totals)}
    series = tuple(
        Series(each.name, each.colour, tuple(Point(total[key], category=label) for key, label in present.items()))
        for each, total in zip(scenarios, totals)
    )
    return Chart(tr("Untapped potential"), BARS, "", tr("kWp left unbuilt, by each building's main cause"), series)


def _curve(study: StudyResults, scenario: Scenario, column: str) -> tuple[Point, ...]:
    return tuple(banded(row, column, row["year"]) for row in study.rows("curve", scenario=scenario.name))
