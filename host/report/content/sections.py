"""The results section by section."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ....core.answers.numbers import COUNT, SHARE, amount, number
from ....core.answers.study import Row as StudyRow
from ...styles.renderers import write_labels
from ...translation import tr
from ..blocks import Block, Chapter, Maps, Paragraph, Row, Table
from ..subject import Subject

# Beyond this a table is for looking up, which a spreadsheet does better.
MOST_ROWS = 150
MOST_LABELS, SHORT_ID = 100, 3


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
    rows = tuple(
        Row((section, tr("Withheld"), *[""] * (len(columns) - 1)), muted=(1,))
        if section in subject.withheld.sections
        else Row((section, *(amount(row[name], unit) for name, (_, unit) in columns.items())))
        for section, results in sections.items()
        for row in results
        if row["scenario"] == focus.name
    )
    header = (tr("Section"), *(heading for heading, _ in columns.values()))
    yield Table(header, (32, *[24] * len(columns)), rows, tuple(range(1, len(header))), subject.withheld.explanation)


def _key_map(subject: Subject, ids: list[str]) -> Iterator[Maps]:
    """Without it, a reader cannot tell where a row of the table lies."""
    if not 1 < len(ids) <= MOST_LABELS:
        return
    # A census's codes are too long for a map, and differ only at the end.
    every = subject.study.file.values("sections", "section_id") if subject.study.file.has("sections") else ids
    start = os.path.commonprefix([each[:-SHORT_ID] for each in every])  # noqa: RUF071
    note = tr("Each section's code begins with {start}, followed by its label.").format(start=start) if start else ""
    for study_map in subject.maps("sections/households"):
        label = partial(
            write_labels, formula=f'substr("section_id", {len(start) + 1})', size_pt=7, colour="black", halo=True
        )
        yield Maps(study_map.title, (replace(study_map, finish=label),), note)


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
