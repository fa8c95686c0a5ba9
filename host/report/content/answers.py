"""The dock's answers as blocks and as sheets. Their words and figures are printed as they come."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.answers import answer as given
from ....core.answers.numbers import number
from ...translation import tr
from ..blocks import Block, Heading, Paragraph, Row, Table
from ..xlsx import Cell, Exact, Sheet

# Beyond this a list is for looking up, which the spreadsheet does better.
MOST_LINES = 25
LONGEST_VERDICT, LONG_LABEL = 200, 36


def sentence_blocks(answer: given.Answer) -> Iterator[Block]:
    verdict, *rest = answer.sentences
    yield Paragraph(verdict, bold=len(verdict) < LONGEST_VERDICT)
    if rest:
        yield Paragraph(" ".join(rest))


def table_blocks(answer: given.Answer) -> Iterator[Block]:
    """With the answer's small print."""
    for table in answer.tables:
        if table.title:
            yield Heading(table.title, minor=True)
        yield printed(table)
    if answer.notes:
        yield Paragraph(" ".join(answer.notes), small=True)


def printed(table: given.Table) -> Table:
    figures, rows = tuple(range(1, len(table.header))), []
    for line in table.lines[:MOST_LINES]:
        rows.append(Row((line.label, *(each.text for each in line.cells)), bold=line.is_total))
        if any(each.span for each in line.cells):
            rows.append(Row(("", *(each.span for each in line.cells)), continues=True, muted=figures))
    rest = len(table.lines) - MOST_LINES
    more = tr("And {count} more, which the spreadsheet holds.").format(count=number(rest)) if rest > 0 else ""
    is_wordy = any(len(row.cells[0]) > LONG_LABEL for row in rows)
    labels_width = 30 if len(figures) > 5 else 110 if is_wordy else 62
    return Table(
        table.header, (labels_width, *[24] * len(figures)), tuple(rows), figures, f"{more} {table.note}".strip()
    )


def exported(name: str, table: given.Table) -> Sheet:
    """Every line, with its id and unrounded."""
    rows = [[line.key, line.label, *map(_value, line.cells)] for line in table.lines]
    return Sheet(name, (tr("Id"), table.header[0] or table.title, *table.header[1:]), rows)


def _value(cell: given.Cell) -> Cell:
    if cell.value is None:
        return cell.text
    # A year is the one number that is printed with no mark between its thousands.
    return Exact(cell.value) if cell.text == str(cell.value) else cell.value
