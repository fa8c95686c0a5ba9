"""The results section by section."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ....core.answers.numbers import SHARE, UNKNOWN, amount, number
from ....core.answers.study import Row as StudyRow
from ...styles.renderers import write_labels
from ...translation import tr
from ..blocks import Block, Chapter, Maps, Paragraph, Row, Table
from ..subject import Subject

# Beyond this a table is for looking up, which a spreadsheet does better.
MOST_ROWS = 300
MOST_LABELS, SHORT_ID = 100, 3


def section_tables(subject: Subject) -> Iterator[Block]:
    sections = sections_taking_part(subject)
    if not sections:
        return
    yield Chapter(tr("Section by section"))
    if len(sections) * len(subject.scenarios) > MOST_ROWS:
        text = tr("The figures of the {count} sections are in the spreadsheet that comes with this report.")
        yield Paragraph(f"{text.format(count=amount(len(sections)))} {subject.withheld.explanation}".strip())
        return
    yield Paragraph(
        tr(
            "Means of the runs, in the last year, for the sections that have households or roofs that take part. The "
            "spreadsheet that comes with this report has more."
        )
    )
    yield from _key_map(subject, list(sections))
    header = (
        tr("Section"), tr("Households"), tr("Scenario"), tr("Potential (kWp)"), tr("Installed (kWp)"),
        tr("Share of potential"), tr("Self-sufficiency"), tr("Peak export (kW)"),
    )  # fmt: skip
    rows = tuple(row for section, results in sections.items() for row in _rows(subject, section, results))
    yield Table(header, (25, 20, 37, 18, 17, 18, 24, 21), rows, (1, 3, 4, 5, 6, 7), subject.withheld.explanation)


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


def _rows(subject: Subject, section: str, results: list[StudyRow]) -> Iterator[Row]:
    if section in subject.withheld.sections:
        yield Row((section, "", tr("Withheld"), *[""] * 5), muted=(2,))
        return
    for place, row in enumerate(results):
        powers = (_whole(row[column]) for column in ("potential_kwp", "installed_kwp"))
        shares = (amount(row[column], SHARE) for column in ("share", "self_sufficiency"))
        first = ("", "") if place else (section, _whole(row["households"]))
        yield Row((*first, row["scenario"], *powers, *shares, _whole(row["peak_export_kw"])), continues=place > 0)


def _whole(value: float | None) -> str:
    return UNKNOWN if value is None else number(value, 0)
