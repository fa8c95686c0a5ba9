"""Buildings and sections: what they are called, one building's sheet, and the results of several taken together."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from ..study.layers.results import UNTAPPED
from .answer import Answer, Cell, Column, Line, Table, cell, headed, listing
from .chart import LINE, Chart, Point, Series
from .language import tr, tr_declared
from .measures import MeasureRow
from .numbers import COUNT, SHARE, UNKNOWN, YEAR, Scale, amount, number
from .study import Row, Scenario, StudyResults

BUILDING, SECTION = "building_id", "section_id"
DEMAND_COLOUR, PRODUCTION_COLOUR, USED_COLOUR = 0, 1, 2
MOST_PLANES = 8
NEARLY_FULL = 0.9


@dataclass(frozen=True)
class Place:
    """`column` is `BUILDING` or `SECTION`."""

    column: str
    ids: tuple[str, ...]

    @property
    def is_one_building(self) -> bool:
        return self.column == BUILDING and len(self.ids) == 1

    def title(self, study: StudyResults) -> str:
        if len(self.ids) == 1:
            return (building_titles if self.column == BUILDING else section_titles)(study, self.ids)[self.ids[0]]
        several = tr("{count} buildings") if self.column == BUILDING else tr("{count} sections")
        return several.format(count=number(len(self.ids)))

    def rows(self, study: StudyResults, layer: str, **equal: str) -> list[Row]:
        return study.rows(layer, **{self.column: self.ids}, **equal)


def use_kinds() -> dict[str, str]:
    return {
        "house": tr("House"),
        "apartments": tr("Block of flats"),
        "shop": tr("Shop"),
        "office": tr("Office"),
        "school": tr("School"),
        "health": tr("Health-care building"),
        "hotel": tr("Hotel"),
        "industry": tr("Industrial building"),
        "workshop": tr("Workshop"),
        "warehouse": tr("Warehouse"),
        "farm": tr("Farm"),
        "worship": tr("Place of worship"),
        "sports": tr("Sports hall"),
        "civic": tr("Civic building"),
        "garage": tr("Garage"),
        "shed": tr("Shed"),
    }


def statuses() -> dict[str, str]:
    return {
        "ok": tr("Assessed"),
        "no_geometry": tr("No footprint"),
        "duplicate": tr("Duplicate of another"),
        "far_away": tr("Far from the others"),
        "no_height": tr("No height given"),
        "outside_dsm": tr("Outside the surface model"),
        "partly_outside_dsm": tr("Partly outside the surface model"),
        "no_data": tr("A gap in the surface model"),
        "not_in_dsm": tr("Only ground in the surface model"),
        "underground": tr("Under ground"),
        "demolished": tr("Demolished"),
        "no_roof": tr("No roof in the city model"),
    }


def building_titles(study: StudyResults, ids: Sequence[str], with_ids: bool = True) -> dict[str, str]:
    """By id: the name, else the address, else such as `School of 310 m² in the north (id 268)`."""
    titles, kinds = {each: study.building_names.get(each, "") for each in ids}, use_kinds()
    unnamed = [each for each in ids if not titles[each]]
    known = {row[BUILDING]: row for row in study.rows("buildings", building_id=unnamed)}
    for each in unnamed:
        building = known.get(each, {})
        what = kinds.get(building.get("use_kind", "")) or tr("Building")
        if footprint_m2 := round(building.get("footprint_m2") or 0):
            what = tr("{kind} of {area}").format(kind=what, area=amount(footprint_m2, "m²"))
        description = f"{what} {study.whereabouts.of_building(each)}".strip()
        titles[each] = (
            tr("{description} (id {id})").format(description=description, id=each) if with_ids else description
        )
    return titles


def section_titles(study: StudyResults, ids: Sequence[str]) -> dict[str, str]:
    """A section's code tells nobody where it lies, so its largest named building is added, or the part of town."""
    landmarks: dict[str, str] = {}
    if study.building_names and study.file.has("building_sections"):
        by_size = "SELECT section_id, building_id FROM building_sections JOIN buildings USING (building_id)"
        for section, building in study.file.rows(f"{by_size} ORDER BY footprint_m2"):
            if building in study.building_names:
                landmarks[section] = study.building_names[building]
    titles = {}
    for each in ids:
        near = tr("near {name}").format(name=landmarks[each]) if each in landmarks else ""
        parts = (tr("Section {id}").format(id=each), near or study.whereabouts.of_section(each))
        titles[each] = ", ".join(filter(None, parts))
    return titles


class Directory:
    """Finds buildings by any parts of their name, address or id, whatever the order, case and accents."""

    def __init__(self, study: StudyResults) -> None:
        self._entries = []
        for row in study.rows("buildings"):
            text = ", ".join(filter(None, (row["building_name"], row["address"])))
            words = _plain(text).replace(",", " ").split()
            self._entries.append((row[BUILDING], text or row[BUILDING], words, _plain(text), _plain(row[BUILDING])))

    def find(self, typed: str, most: int = 12) -> list[tuple[str, str]]:
        """Ids with their texts. Whole words come first, so that number 1 is not lost among 10 to 19."""
        wanted, found = _plain(typed).replace(",", " ").split(), []
        for building_id, text, words, plain, plain_id in self._entries if wanted else ():
            if all(word in plain for word in wanted):
                found.append((sum(word not in words for word in wanted), len(text), text, building_id))
            elif "".join(wanted) in plain_id:
                found.append((0 if wanted == [plain_id] else len(wanted) + 1, len(plain_id), text, building_id))
        return [(building_id, text) for *_, text, building_id in sorted(found)[:most]]


def payback_text(years: float | None) -> str:
    return tr("never") if years is None else amount(years, "years")


def payback_meaning() -> str:
    return tr("Payback is the time until savings and support, with interest, have repaid the cost.")


def building_sheet(study: StudyResults, building_id: str, scenario: Scenario | None) -> Answer:
    """What an owner may read: the roof, and the plants that it could carry. It tells nothing of any resident.

    The tables are `offers`, `roof` and `planes`, as far as there is something to list.
    """
    if not (found := study.rows("buildings", building_id=building_id)):
        return Answer((tr("This building is not in the saved study."),), title=building_id)
    building = found[0]
    offers = study.rows("building_offers", scenario=scenario.name, building_id=building_id) if scenario else []
    title = building_titles(study, [building_id])[building_id]
    title = ", ".join(dict.fromkeys(filter(None, (title, building["address"]))))
    if building["status"] != "ok":
        reason = statuses().get(building["status"]) or str(building["status"])
        return Answer((tr("This roof was not assessed: {reason}.").format(reason=reason.lower()),), title=title)
    if not building["potential_kwp"]:
        return Answer((tr("No plant fits on this roof: it is too small, too steep or too shaded."),), title=title)
    fits = tr("The roof has room for {power}, which would give {energy} a year.")
    if any(row["kwp"] >= NEARLY_FULL * building["potential_kwp"] for row in offers):
        # That plant's output is in the table, with whole modules and their ageing: a second figure would differ.
        fits = tr("The roof has room for {power}.")
    fits = fits.format(power=amount(building["potential_kwp"], "kWp"), energy=amount(building["potential_kwh"], "kWh"))
    sentences, tables, notes = [fits], [_roof(building), _planes(study, building_id)], []
    sentences += _belongings(study, building_id)
    if building["excluded"]:
        sentences.append(tr("The building is excluded: nothing new may be built on it."))
    if scenario is not None and offers:
        sentences.insert(0, _best_offer(offers, scenario.currency))
        tables.insert(0, _offers(offers, scenario))
        notes = [payback_meaning(), tr("An estimate from the roof and typical demand. It is no installer's offer.")]
    if building["roof_trust"] in ("assumed", "low"):
        notes.append(tr("This roof's shape is assumed or badly measured: check it on the spot."))
    return Answer(tuple(sentences), tuple(each for each in tables if each.lines), notes=tuple(notes), title=title)


def _belongings(study: StudyResults, building_id: str) -> list[str]:
    """Why the plants offered may be larger than the roof, or smaller, or missing."""
    said = []
    if "belongs_to" in study.file.columns("building_sections"):
        owners = {row["belongs_to"] for row in study.rows("building_sections", building_id=building_id)}
        for owner in owners - {building_id, None}:
            text = tr("As a shed or garage, it counts with {name}.")
            said.append(text.format(name=building_titles(study, [owner])[owner]))
        sheds = {row[BUILDING] for row in study.rows("building_sections", belongs_to=building_id)} - {building_id}
        if kwp := _total(study.rows("buildings", building_id=sorted(sheds)), "potential_kwp"):
            said.append(tr("Its sheds and garages have room for {power} more.").format(power=amount(kwp, "kWp")))
    if kwp := _total(study.rows("existing_plants", building_id=building_id), "kwp"):
        said.append(tr("It has {power} already.").format(power=amount(kwp, "kWp")))
    return said


def ways() -> dict[str, str]:
    return {"alone": tr("Alone"), "common": tr("Stairs and lift"), "shared": tr("Shared")}


def _best_offer(offers: Sequence[Row], currency: str) -> str:
    if not (paying := [row for row in offers if row["payback_years"] is not None]):
        return tr("At these prices no plant pays back here.")
    best = min(paying, key=lambda row: row["payback_years"])
    text = {
        "common": tr("A plant of {power} for the stairs and lift costs {cost} and pays back in {years}."),
        "shared": tr("A shared plant of {power} costs {cost} and pays back in {years}."),
    }.get(best["way"], tr("A plant of {power} for one meter costs {cost} and pays back in {years}."))
    cost = amount(best["investment"], "¤", currency)
    return text.format(power=amount(best["kwp"], "kWp"), cost=cost, years=payback_text(best["payback_years"]))


def _offers(offers: Sequence[Row], scenario: Scenario) -> Table:
    order, lines = list(ways()), []
    offers = sorted(offers, key=lambda row: order.index(row["way"]) if row["way"] in order else len(order))
    for column, label, unit in (
        ("meters", tr("Meters served"), COUNT),
        ("modules", tr("Modules"), COUNT),
        ("kwp", tr("Size"), "kWp"),
        ("production_kwh", tr("Output a year"), "kWh"),
        ("self_consumed_kwh", tr("Used in the building"), "kWh"),
        ("investment", tr("Cost"), "¤"),
        ("support", tr("Grant and tax relief"), "¤"),
        ("saving", tr("Savings and earnings a year"), "¤"),
        ("payback_years", tr("Payback"), "years"),
        ("co2_avoided_t", tr("CO₂ avoided a year"), "t"),
    ):
        # The unit of the smallest output suits both lines of energy.
        sizes = [row["production_kwh" if unit == "kWh" else column] for row in offers]
        scale = Scale.of([min(filter(None, sizes), default=0)], unit, scenario.currency)
        is_payback = column == "payback_years"
        cells = (
            Cell(tr("never")) if is_payback and row[column] is None else cell(scale, row[column]) for row in offers
        )
        lines.append(Line(column, headed(label, scale), tuple(cells), is_payback))
    title = tr("The best plants, under “{scenario}”").format(scenario=scenario.title)
    return Table("offers", title, ("", *(ways().get(row["way"]) or str(row["way"]) for row in offers)), tuple(lines))


def _roof(building: Row) -> Table:
    facts = {
        "use_kind": (tr("Kind"), use_kinds().get(building["use_kind"], "")),
        "footprint_m2": (tr("Footprint"), amount(building["footprint_m2"], "m²")),
        "usable_m2": (tr("Usable roof"), amount(building["usable_m2"], "m²")),
        "potential_kwp": (tr("Room for"), amount(building["potential_kwp"], "kWp")),
    }
    lines = tuple(Line(key, label, (Cell(text),)) for key, (label, text) in facts.items() if text)
    return Table("roof", tr("The roof"), ("", ""), lines)


def _planes(study: StudyResults, building_id: str) -> Table:
    compass = tr("N,NE,E,SE,S,SW,W,NW").split(",")
    planes = [plane for plane in study.rows("roof_planes", building_id=building_id) if plane["potential_kwp"]]
    planes.sort(key=lambda plane: -plane["potential_kwp"])
    for plane in planes:
        is_flat = plane["mounting"] == "racks" or plane["azimuth_deg"] is None
        facing = tr("Flat") if is_flat else f"{compass[round(plane['azimuth_deg'] / 45) % 8]}, {plane['tilt_deg']:.0f}°"
        plane.update(key=plane["plane_id"], label=facing)
    columns = (
        Column("usable_m2", tr("Usable"), "m²"),
        Column("potential_kwp", tr("Room for"), "kWp"),
        Column("yield_kwh_kwp", tr("Yield a year"), "kWh/kWp"),
    )
    rest = len(planes) - MOST_PLANES
    note = tr("Smaller planes not listed: {count}.").format(count=rest) if rest > 0 else ""
    return listing("planes", tr("Plane"), planes[:MOST_PLANES], columns, note=note)


def _plain(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))


def building_ids(study: StudyResults, place: Place) -> list[str]:
    """Before a simulation, a section's buildings are known only by its households."""
    if place.column == BUILDING:
        return list(place.ids)
    rows = place.rows(study, "building_results") or place.rows(study, "households")
    return list(dict.fromkeys(row[BUILDING] for row in rows))


def roof_facts(study: StudyResults, place: Place) -> list[MeasureRow]:
    buildings = study.rows("buildings", building_id=building_ids(study, place))
    excluded = sum(bool(row["excluded"]) for row in buildings)
    unassessed = sum(row["status"] != "ok" for row in buildings)
    facts = {
        "buildings": (tr("Buildings"), number(len(buildings))),
        "excluded": (tr("Excluded"), number(excluded) if excluded else ""),
        "unassessed": (tr("Roof not assessed"), number(unassessed) if unassessed else ""),
        "usable_m2": (tr("Usable roof"), amount(_total(buildings, "usable_m2"), "m²")),
        "potential_kwp": (tr("Room for"), amount(_total(buildings, "potential_kwp"), "kWp")),
        "potential_kwh": (tr("Their output in a year"), amount(_total(buildings, "potential_kwh"), "kWh")),
    }
    return [MeasureRow(key, label, (text,), ("",)) for key, (label, text) in facts.items() if text]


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
    y_label = tr("kW in {year}, on average, under “{scenario}”").format(
        year=scenario.last_year, scenario=scenario.title
    )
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
        "households": (tr("Households"), amount(_total(rows, "households"), COUNT)),
        "adopters": (tr("Households served"), amount(_total(rows, "adopters"), COUNT)),
        "installed_kwp": (tr("Installed, on average"), amount(installed, "kWp")),
        "share": (tr("Share of potential"), amount(_ratio(installed, potential), SHARE)),
        "adoption_probability": (tr("Chance of a plant"), amount(only.get("adoption_probability"), SHARE)),
        "adoption_year": (tr("Likeliest year"), amount(only.get("adoption_year"), YEAR)),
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
    return payback_text(None if years == float("inf") else years)


def _hours(rows: Sequence[Row], column: str) -> tuple[Point, ...]:
    days = (map(float, row[column].split(",")) for row in rows if row[column])
    return tuple(Point(sum(values), hour + 0.5) for hour, values in enumerate(zip(*days)))


def _total(rows: Sequence[Row], column: str) -> float | None:
    known = [row[column] for row in rows if row[column] is not None]
    return sum(known) if known else None


def _ratio(part: float | None, whole: float | None) -> float | None:
    return part / whole if part is not None and whole else None
