"""The results section by section."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from qgis.core import QgsExpression

from ....core.answers.grid import OUTSIDE
from ....core.answers.numbers import COUNT, SHARE, amount, number
from ....core.answers.study import Row as StudyRow
from ...styles.renderers import write_labels
from ...translation import tr
from ..blocks import Block, Chapter, Maps, Paragraph, Row, Table
from ..subject import Subject

# Beyond this a table is for looking up, which a spreadsheet does better.
MOST_ROWS = 150


def section_tables(subject: Subject) -> Iterator[Block]:
    sections = sections_taking_part(subject)
    if not sections or (focus := subject.focus) is None:
        return
    yield Chapter(tr("Section by section"))
    if len(sections) > MOST_ROWS:
        text = tr("The figures of the {count} sections are in the spreadsheet that comes with this report.")
        yield Paragraph(f"{text.format(count=number(len(sections)))} {subject.withheld.explanation}".strip())
        return
    yield Paragraph(
        tr(
            "Under “{scenario}”, at the end of {year}, for the sections that have households or roofs that take part. "
            "The spreadsheet that comes with this report has every scenario."
        ).format(scenario=focus.title, year=focus.last_year)
    )
    yield from _key_map(subject, list(sections))
    columns = {
        "households": (tr("Households"), COUNT),
        "potential_kwp": (tr("Potential (kWp)"), COUNT),
        "installed_kwp": (tr("Installed (kWp)"), COUNT),
        "share": (tr("Share of potential"), SHARE),
        "self_sufficiency": (tr("Self-sufficiency"), SHARE),
        "peak_export_kw": (tr("Peak export (kW)"), COUNT),
    }
    names = {OUTSIDE: tr("In no section")}
    rows = tuple(
        Row((str(place), names.get(section, section), tr("Withheld"), *[""] * (len(columns) - 1)), muted=(2,))
        if section in subject.withheld.sections
        else Row(
            (str(place), names.get(section, section), *(amount(row[name], unit) for name, (_, unit) in columns.items()))
        )
        for place, (section, results) in enumerate(sections.items(), 1)
        for row in results
        if row["scenario"] == focus.name
    )
    header = ("#", tr("Section"), *(heading for heading, _ in columns.values()))
    yield Table(header, (8, 34, *[24] * len(columns)), rows, tuple(range(2, len(header))), subject.withheld.explanation)


def _key_map(subject: Subject, ids: list[str]) -> Iterator[Maps]:
    """Without it, a reader cannot tell where a row of the table lies. The codes themselves are too long for a map."""
    cases = " ".join(
        f'WHEN "section_id" = {QgsExpression.quotedString(each)} THEN {n}' for n, each in enumerate(ids, 1)
    )
    label = partial(write_labels, formula=f"CASE {cases} END", size_pt=8, colour="black", halo=True)
    for study_map in subject.maps("sections/households") if len(ids) > 1 else ():
        yield Maps(study_map.title, (replace(study_map, finish=label),), tr("The numbers are those of the table."))


def sections_taking_part(subject: Subject) -> dict[str, list[StudyRow]]:
    every = results_by_section(subject).items()
    return {section: rows for section, rows in every if any(row["households"] or row["potential_kwp"] for row in rows)}


def results_by_section(subject: Subject) -> dict[str, list[StudyRow]]:
    """Each section's rows in the order of the scenarios; section 9 comes before section 10."""
    sections: dict[str, list[StudyRow]] = {}
    for scenario in subject.scenarios:
        for row in subject.study.rows("section_results", scenario=scenario.name):
            sections.setdefault(row["section_id"], []).append(row)
    return dict(sorted(sections.items(), key=lambda pair: re.sub(r"\d+", lambda digits: digits[0].zfill(24), pair[0])))
