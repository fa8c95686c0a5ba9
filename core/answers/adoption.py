"""Charts of who adopts, when, and why the others do not."""

from __future__ import annotations

from collections.abc import Sequence

from ..study.layers.results import BARRIERS, ROGERS, UNTAPPED
from ..town.group_names import GROUPS_SHOWN, shown_name
from .chart import BARS, COLUMNS, LINE, Chart, Period, Point, Series
from .language import tr, tr_declared
from .study import Row, Scenario, StudyResults

# Below this, what is left is rounding, and has no cause worth a colour.
LEAST_UNTAPPED_KWP = 0.05


def year_ends(curve: Sequence[Row]) -> list[tuple[int, Row]]:
    """The rows of `curve` that close a year, each with that year: the moment 2031.0 is the end of 2030."""
    return [(round(row["year"]) - 1, row) for row in curve if abs(row["year"] - round(row["year"])) < 1e-3]


def banded(row: Row, column: str, x: float | None = None, category: str = "") -> Point:
    return Point(row[column], x, category, row.get(f"{column}_low"), row.get(f"{column}_high"))


def diffusion_chart(study: StudyResults, scenarios: Sequence[Scenario], column: str = "share") -> Chart:
    """`column` is `share`, `installed_kwp` or `adopters`."""
    title, y_label = {
        "share": (tr("How solar spreads"), tr("Share of the roofs' potential that is installed")),
        "installed_kwp": (tr("Installed power"), tr("kWp on the roofs")),
        "adopters": (tr("Adopters"), tr("Households with solar power")),
    }[column]
    series = tuple(Series(each.title, each.colour, _curve(study, each, column)) for each in scenarios)
    return Chart(title, LINE, tr("End of year"), y_label, series, percent=column == "share")


def rogers_chart(study: StudyResults, scenario: Scenario) -> Chart:
    periods = tuple(
        Period(tr_declared(ROGERS[row["category"]][0]), row["year"] - 1)
        for row in study.rows("adopter_categories", scenario=scenario.name)
        if row["year"] is not None
    )
    series = (Series(scenario.title, scenario.colour, _curve(study, scenario, "share_of_able")),)
    y_label = tr("Adopters among the households able to adopt")
    return Chart(tr("Rogers' categories of adopters"), LINE, tr("End of year"), y_label, series, True, periods)


def groups_chart(study: StudyResults, scenario: Scenario) -> Chart:
    """It has no series where the groups are only the model's own device, as they are outside Italy."""
    # Over the whole study, so that a group keeps its colour from one scenario to the next.
    names = {row["social_group"]: row["group_name"] for row in study.rows("group_adopters")}
    rows = study.rows("group_adopters", scenario=scenario.name) if study.file.fact(GROUPS_SHOWN, True) else []
    series = []
    for place, (code, name) in enumerate(names.items()):
        points = tuple(Point(row["adopters"], row["year"]) for row in rows if row["social_group"] == code)
        if any(point.y for point in points):
            series.append(Series(tr_declared(shown_name(name or code)), place, points))
    y_label = tr("Households a year, under {scenario}").format(scenario=scenario.title)
    return Chart(tr("New adopters by social group"), COLUMNS, tr("Year"), y_label, tuple(series))


def barriers_chart(study: StudyResults, scenarios: Sequence[Scenario]) -> Chart:
    counts = [
        {row["barrier"]: row["households"] or 0 for row in study.rows("barriers", scenario=each.name)}
        for each in scenarios
    ]
    present = {key: tr_declared(label) for key, label in BARRIERS.items() if any(each.get(key) for each in counts)}
    series = tuple(
        Series(
            scenario.title,
            scenario.colour,
            tuple(Point(count.get(key, 0) / sum(count.values()), category=label) for key, label in present.items()),
        )
        for scenario, count in zip(scenarios, counts)
        if sum(count.values())
    )
    y_label = tr("Share of all households at the end. The map counts roofs' unbuilt kWp instead.")
    return Chart(tr("What holds households back"), BARS, "", y_label, series, True)


def untapped_chart(study: StudyResults, scenarios: Sequence[Scenario]) -> Chart:
    """Each building's unbuilt potential counts whole under its main cause."""
    totals = []
    for scenario in scenarios:
        by_cause = dict.fromkeys(UNTAPPED, 0.0)
        if "untapped_cause" in study.file.columns("building_results"):
            query = "SELECT untapped_cause, total(untapped_kwp) FROM building_results WHERE scenario = ? AND "
            sums = study.file.rows(f"{query} untapped_kwp >= ? GROUP BY 1", scenario.name, LEAST_UNTAPPED_KWP)
            by_cause.update({cause: kwp for cause, kwp in sums if cause in by_cause})
        totals.append(by_cause)
    present = {key: tr_declared(label) for key, label in UNTAPPED.items() if any(each[key] for each in totals)}
    series = tuple(
        Series(each.title, each.colour, tuple(Point(total[key], category=label) for key, label in present.items()))
        for each, total in zip(scenarios, totals)
    )
    return Chart(tr("Untapped potential by its main cause"), BARS, "", tr("kWp left unbuilt, as on the map"), series)


def _curve(study: StudyResults, scenario: Scenario, column: str) -> tuple[Point, ...]:
    return tuple(banded(row, column, year) for year, row in year_ends(study.rows("curve", scenario=scenario.name)))
