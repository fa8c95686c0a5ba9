"""The figures of some buildings or sections taken together: their roofs, their results and their typical days."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from ...core.study.layers.results import UNTAPPED
from ..charts.chart import LINE, Chart, Point, Series
from ..numbers import SHARE, UNKNOWN, YEAR, amount, number
from ..translation import tr, tr_declared
from .measures import MeasureRow
from .study import Row, Scenario, StudyResults

BUILDING, SECTION = "building_id", "section_id"
DEMAND_COLOUR, PRODUCTION_COLOUR, USED_COLOUR = 0, 1, 2


@dataclass(frozen=True)
class Place:
    """`column` is `BUILDING` or `SECTION`."""

    column: str
    ids: tuple[str, ...]

    @property
    def title(self) -> str:
        if len(self.ids) == 1:
            return (tr("Building {id}") if self.column == BUILDING else tr("Section {id}")).format(id=self.ids[0])
        several = tr("{count} buildings") if self.column == BUILDING else tr("{count} sections")
        return several.format(count=number(len(self.ids)))

    def rows(self, study: StudyResults, layer: str, **equal: str) -> list[Row]:
        return study.rows(layer, **{self.column: self.ids}, **equal)


def building_ids(study: StudyResults, place: Place) -> list[str]:
    """Before a simulation, a section's buildings are known only by its households."""
    if place.column == BUILDING:
        return list(place.ids)
    rows = place.rows(study, "building_results") or place.rows(study, "households")
    return list(dict.fromkeys(row[BUILDING] for row in rows))


def roof_facts(study: StudyResults, place: Place) -> list[MeasureRow]:
    buildings = study.rows("buildings", building_id=building_ids(study, place))
    excluded = sum(bool(row["excluded"]) for row in buildings)
    unassessed = [row["status"] for row in buildings if row["status"] != "ok"]
    facts = {
        "buildings": (tr("Buildings"), number(len(buildings)) if len(buildings) != 1 else ""),
        "excluded": (tr("Excluded"), "" if not excluded else tr("yes") if len(buildings) == 1 else number(excluded)),
        "unassessed": (
            tr("Roof not assessed"),
            "" if not unassessed else unassessed[0] if len(buildings) == 1 else number(len(unassessed)),
        ),
        "usable_m2": (tr("Usable roof"), amount(_total(buildings, "usable_m2"), "m²")),
        "potential_kwp": (tr("Modules that fit"), amount(_total(buildings, "potential_kwp"), "kWp")),
        "potential_kwh": (tr("Their output in a year"), amount(_total(buildings, "potential_kwh"), "kWh")),
    }
    return [MeasureRow(key, label, (text,), ("",)) for key, (label, text) in facts.items() if text]


def plane_rows(study: StudyResults, building_id: str) -> list[MeasureRow]:
    """A building's usable roof planes, the largest first: usable area, peak power and yield."""
    compass = tr("N,NE,E,SE,S,SW,W,NW").split(",")
    rows = []
    planes = [plane for plane in study.rows("roof_planes", building_id=building_id) if plane["potential_kwp"]]
    for plane in sorted(planes, key=lambda plane: -plane["potential_kwp"]):
        is_flat = plane["mounting"] == "racks" or plane["azimuth_deg"] is None
        facing = tr("Flat") if is_flat else f"{compass[round(plane['azimuth_deg'] / 45) % 8]}, {plane['tilt_deg']:.0f}°"
        values = tuple(amount(plane[name]) for name in ("usable_m2", "potential_kwp", "yield_kwh_kwp"))
        rows.append(MeasureRow(plane["plane_id"], facing, values, ("",) * len(values)))
    return rows


def result_rows(study: StudyResults, place: Place, scenarios: Sequence[Scenario]) -> list[MeasureRow]:
    """Scenario beside scenario, for the last year. What no scenario has is left out."""
    columns = [_results(study, place, scenario) for scenario in scenarios]
    rows = [
        MeasureRow(key, label, tuple(column[key][1] for column in columns), ("",) * len(columns))
        for key, (label, _) in (columns[0].items() if columns else ())
    ]
    return [row for row in rows if set(row.values) != {UNKNOWN}]


def day_charts(study: StudyResults, place: Place, scenario: Scenario) -> list[Chart]:
    """Each hour's mean is drawn at its middle."""
    lines = (
        ("demand_kw", tr("Demand"), DEMAND_COLOUR),
        ("production_kw", tr("Production"), PRODUCTION_COLOUR),
        ("self_consumed_kw", tr("Self-consumed"), USED_COLOUR),
    )
    y_label = tr("kW in {year}, under {scenario}").format(year=scenario.last_year, scenario=scenario.name)
    charts = []
    for season, title in (("summer", tr("A typical summer day")), ("winter", tr("A typical winter day"))):
        if rows := place.rows(study, "typical_days", scenario=scenario.name, season=season):
            series = tuple(
                Series(name, colour, _hours(rows, column), filled=colour == USED_COLOUR)
                for column, name, colour in lines
            )
            charts.append(Chart(title, LINE, tr("Hour"), y_label, series))
    return charts


def _results(study: StudyResults, place: Place, scenario: Scenario) -> dict[str, tuple[str, str]]:
    rows = place.rows(study, "building_results", scenario=scenario.name)
    only = rows[0] if place.column == BUILDING and len(rows) == 1 else {}
    production, demand = _total(rows, "production_kwh"), _total(rows, "demand_kwh")
    own, given, received = (_total(rows, f"{name}_kwh") or 0 for name in ("self_consumed", "shared_out", "shared_in"))
    installed, potential = _total(rows, "installed_kwp"), _total(rows, "potential_kwp")
    payback = tr("Payback at the start") if only else tr("Median payback at the start")
    cause = UNTAPPED.get(only.get("untapped_cause") or "")
    return {
        "households": (tr("Households"), amount(_total(rows, "households"))),
        "adopters": (tr("Adopters"), amount(_total(rows, "adopters"))),
        "installed_kwp": (tr("Installed"), amount(installed, "kWp")),
        "share": (tr("Share of potential"), amount(_ratio(installed, potential), SHARE)),
        "adoption_probability": (tr("Probability of adoption"), amount(only.get("adoption_probability"), SHARE)),
        "adoption_year": (tr("Year of adoption"), amount(only.get("adoption_year"), YEAR)),
        "payback_years": (payback, _payback(rows)),
        "self_consumption": (tr("Self-consumption"), amount(_ratio(own + given, production), SHARE)),
        "self_sufficiency": (tr("Self-sufficiency"), amount(_ratio(own + received, demand), SHARE)),
        "bill_savings": (tr("Savings a year"), amount(_total(rows, "bill_savings"), "¤", scenario.currency)),
        "untapped_cause": (tr("Main barrier"), tr_declared(cause) if cause else UNKNOWN),
    }


def _payback(rows: Sequence[Row]) -> str:
    """A plant that was appraised and never pays counts as the slowest, not as unknown."""
    appraised = [row["payback_years"] for row in rows if row["npv_per_kwp"] is not None]
    if not appraised:
        return UNKNOWN
    years = median(float("inf") if each is None else each for each in appraised)
    return tr("never") if years == float("inf") else amount(round(years, 1), "years")


def _hours(rows: Sequence[Row], column: str) -> tuple[Point, ...]:
    days = (map(float, row[column].split(",")) for row in rows if row[column])
    return tuple(Point(sum(values), hour + 0.5) for hour, values in enumerate(zip(*days)))


def _total(rows: Sequence[Row], column: str) -> float | None:
    known = [row[column] for row in rows if row[column] is not None]
    return sum(known) if known else None


def _ratio(part: float | None, whole: float | None) -> float | None:
    return part / whole if part is not None and whole else None
