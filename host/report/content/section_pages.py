"""What the atlas says of each section."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.answers.chart import LINE, Chart, Point, Series
from ....core.answers.numbers import COUNT, SHARE, Scale, amount
from ....core.answers.study import Row as StudyRow
from ...translation import tr
from ..blocks import Row, Table
from ..subject import Subject
from .sections import sections_taking_part


@dataclass(frozen=True)
class SectionPage:
    """The tables of all pages have the same header and first column."""

    section_id: str
    heading: str
    chart: Chart
    table: Table


def section_pages(subject: Subject) -> list[SectionPage]:
    """A withheld section has no page, nor has one without a shape, or with nothing that takes part."""
    if not subject.scenarios:
        return []
    drawn = set(subject.study.file.values("sections", "section_id", "geom IS NOT NULL")) - subject.withheld.sections
    curves: dict[tuple[str, str], list[Point]] = {}
    for row in subject.study.rows("section_timeline"):
        point = Point(row["share"], int(row["date_from"][:4]))
        curves.setdefault((row["section_id"], row["scenario"]), []).append(point)
    pages = []
    for section, results in sections_taking_part(subject).items():
        if section in drawn:
            series = tuple(
                Series(each.title, each.colour, tuple(curves.get((section, each.name), ())))
                for each in subject.scenarios
            )
            y_label = tr("Share of the roofs' potential that is installed")
            chart = Chart(tr("How solar spreads"), LINE, tr("End of year"), y_label, series, percent=True)
            heading = tr("Section {section} · Households: {households}").format(
                section=section, households=amount(results[0]["households"], COUNT)
            )
            pages.append(SectionPage(section, heading, chart, _table(subject, results)))
    return pages


def _table(subject: Subject, results: list[StudyRow]) -> Table:
    columns = {
        "potential_kwp": (tr("Potential"), "kWp"),
        "installed_kwp": (tr("Installed"), "kWp"),
        "share": (tr("Share of potential"), SHARE),
        "adopters": (tr("Adopters"), COUNT),
        "self_sufficiency": (tr("Self-sufficiency"), SHARE),
        "peak_export_kw": (tr("Peak export"), "kW"),
        "co2_avoided_t": (tr("CO₂ avoided"), "t"),
    }
    by_scenario = {row["scenario"]: row for row in results}
    scales = {key: Scale.of([row[key] for row in results], unit) for key, (_, unit) in columns.items()}
    rows = tuple(
        Row((each.title, *(scale.amount(by_scenario.get(each.name, {}).get(key)) for key, scale in scales.items())))
        for each in subject.scenarios
    )
    header = (tr("Scenario"), *(label for label, _ in columns.values()))
    note = tr("Means of the runs, in the last year; CO₂ over the whole period. Households are synthetic.")
    return Table(header, (37, 19, 18, 19, 17, 25, 22, 17), rows, tuple(range(1, len(header))), note)
