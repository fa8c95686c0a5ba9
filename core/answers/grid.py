"""Where will the grid feel it? By transformer if their ratings are known, else by section."""

from __future__ import annotations

from .answer import Answer, Cell, Column, Line, Table, cell, headed, listing
from .chart import LINE, Chart, Point, Series
from .language import tr
from .numbers import COUNT, SHARE, UNKNOWN, Scale, amount
from .outlook import MILESTONES, TARGET_COLOUR, chance_text
from .places import section_titles
from .study import Row, Scenario, StudyResults

# A transformer counts as overloaded from the year in which that is more likely than not, and as at risk from this.
LIKELY, AT_RISK = 0.5, 0.1
MOST_CURVES = 5
OUTSIDE = "outside"


def grid_answer(study: StudyResults, scenario: Scenario, withholds: bool = False) -> Answer:
    """The table is `transformers` or `sections`, the most strained first. A study that `withholds` lacks sections."""
    courses: dict[str, dict[int, Row]] = {}
    for row in study.rows("transformer_results", scenario=scenario.name):
        courses.setdefault(row["transformer_id"], {})[row["year"]] = row
    return _by_transformer(scenario, courses) if courses else _by_section(study, scenario, withholds)


def is_strained(answer: Answer) -> bool:
    """Whether any line of its table `transformers` is overloaded or at risk."""
    risks = (line.cells[-2:] for line in answer.table("transformers").lines)
    return any(since.value or float(chance.value or 0) >= AT_RISK for chance, since in risks)


def _by_transformer(scenario: Scenario, courses: dict[str, dict[int, Row]]) -> Answer:
    last = max(year for course in courses.values() for year in course)
    first_years = {
        name: min((year for year, row in course.items() if _chance(row) >= LIKELY), default=None)
        for name, course in courses.items()
    }
    order = sorted(courses, key=lambda name: (first_years[name] or last + 1, -(_load(courses[name][last]) or 0)))
    overloaded = [name for name in order if first_years[name]]
    at_risk = [name for name in order if not first_years[name] and _chance(courses[name][last]) >= AT_RISK]
    words = {"scenario": scenario.title, "year": last, "total": len(order), "name": order[0]}
    if len(order) == 1 and overloaded:
        text = tr("Under “{scenario}”, export is likely to overload the transformer {name} from {year}.")
        sentences = [text.format(**{**words, "year": first_years[order[0]]})]
    elif overloaded:
        text = tr("Under “{scenario}”, export is likely to overload {count} of {total} transformers by {year}.")
        sentences = [
            text.format(count=len(overloaded), **words),
            tr("The first is {name}, in {year}.").format(name=order[0], year=first_years[order[0]]),
        ]
    else:
        text = tr("Under “{scenario}”, no transformer is likely to be overloaded by export up to {year}.")
        most = tr("The most loaded is {name}, at {share} of its rating.")
        sentences = [text.format(**words), most.format(share=amount(_load(courses[order[0]][last]), SHARE), **words)]
    if names := ", ".join(at_risk[:MOST_CURVES]) + (", …" if at_risk[MOST_CURVES:] else ""):
        sentences.append(tr("At risk, with a chance of one in ten or more: {names}.").format(names=names))
    if any((_load(courses[name][last]) or 0) > 1 for name in at_risk):
        sentences.append(tr("The loads shown are averages, which a few very high runs can lift over the rating."))
    years = sorted({last, *(year for year in MILESTONES if year in courses[order[0]])})
    percent, lines = Scale.of([], SHARE), []
    for name in order:
        course = courses[name]
        cells = (
            cell(Scale.of([], COUNT), course[last]["rating_kva"]),
            *(cell(percent, _load(course[year])) for year in years),
            Cell(chance_text(_chance(course[last]), scenario.runs, True), value=_chance(course[last])),
            Cell(str(first_years[name] or UNKNOWN), value=first_years[name]),
        )
        lines.append(Line(name, name, cells))
    loads = (headed(str(year), percent) for year in years)
    header = (tr("Name"), tr("Rating (kVA)"), *loads, tr("Chance"), tr("From"))
    note = tr(
        "The year's highest quarter-hour of export, on average, as a share of the rating; the chance of overload at "
        "the end; and the year from which overload is likely. Lines and voltage are not modelled."
    )
    table = Table("transformers", tr("Peak export against the rating"), header, tuple(lines), note)
    return Answer(tuple(sentences), (table,), (_chart({name: courses[name] for name in order[:MOST_CURVES]}),))


def _chart(courses: dict[str, dict[int, Row]]) -> Chart:
    series = [
        Series(name, place, tuple(Point(_load(row), year) for year, row in sorted(course.items())))
        for place, (name, course) in enumerate(courses.items())
    ]
    series.append(Series(tr("Rating"), TARGET_COLOUR, tuple(Point(1, point.x) for point in series[0].points)))
    y_label = tr("Peak export, as a share of the rating")
    return Chart(tr("The most loaded transformers"), LINE, tr("End of year"), y_label, tuple(series), percent=True)


def _by_section(study: StudyResults, scenario: Scenario, withholds: bool) -> Answer:
    rows = [row for row in study.rows("section_results", scenario=scenario.name) if row["peak_export_kw"]]
    # What lies in no section is no place.
    outside_kwp = sum(row["installed_kwp"] for row in rows if row["section_id"] == OUTSIDE)
    rows = [row for row in rows if row["section_id"] != OUTSIDE]
    rows.sort(key=lambda row: -row["peak_export_kw"])
    hint = tr("No transformers were given. With their places and ratings, this shows which are overloaded, and when.")
    words = {"scenario": scenario.title, "year": scenario.last_year}
    if not rows:
        text = tr("Under “{scenario}”, no section exports more than it uses, even in {year}.")
        return Answer((text.format(**words), hint))
    titles = section_titles(study, [row["section_id"] for row in rows])
    rows = [{**row, "key": row["section_id"], "label": titles[row["section_id"]]} for row in rows]
    text = tr("Under “{scenario}”, the highest export in {year} comes from {name}: {power}.")
    if withholds:
        text = tr("Under “{scenario}”, of the sections that may be shown, {name} exports most in {year}: {power}.")
    first = text.format(name=rows[0]["label"], power=amount(rows[0]["peak_export_kw"], "kW"), **words)
    columns = (Column("peak_export_kw", tr("Peak export"), "kW"), Column("installed_kwp", tr("Installed"), "kWp"))
    note = tr("Peak export is the year's highest quarter-hour of output less demand, within the section.")
    left_out = tr("Another {power} stand outside every section, and are left out here.")
    notes = (left_out.format(power=amount(outside_kwp, "kWp")),) * (outside_kwp >= 1)
    return Answer((first, hint), (listing("sections", tr("Section"), rows, columns, note=note),), notes=notes)


def _load(row: Row) -> float | None:
    return (
        row["peak_export_kw"] / row["rating_kva"] if row["rating_kva"] and row["peak_export_kw"] is not None else None
    )


def _chance(row: Row) -> float:
    return float(row["overload_probability"] or 0)
