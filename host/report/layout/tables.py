"""A table as a QGIS fixed table, whose cells can be edited. Lengths are in millimetres."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from qgis.core import QgsLayoutFrame, QgsLayoutItemManualTable, QgsTableCell
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..blocks import Row, Table
from .paper import LEFT, WIDTH, Paper
from .typeface import ACCENT, MUTED, SMALL, TINT, Typeface

MARGIN = 1.0
SLACK = 0.6
# A column widens for a word up to this long; a longer one is broken.
LONGEST_WORD = 36.0
HEADER = Typeface(SMALL.size_pt, "#ffffff", bold=True)
GROUP = Typeface(SMALL.size_pt, ACCENT, bold=True)
TOTAL = Typeface(SMALL.size_pt, bold=True)
FAINT = Typeface(SMALL.size_pt - 0.7, MUTED)
GROUP_TINT = "#dbe7f0"


@dataclass(frozen=True)
class SetRow:
    """A row with its lines broken. QGIS's own wrapping is known only once drawn, too late to fill pages by."""

    texts: tuple[str, ...]
    faces: tuple[Typeface, ...]
    background: str
    height: float


class SetTable:
    """`groups` are the runs of rows that stay on one page."""

    def __init__(self, table: Table, most_height: float, width: float = WIDTH) -> None:
        self.table, self.width = table, width
        self.widths = [each - 2 * MARGIN for each in _column_widths(table, width)]
        self.header = _set_row(*self._broken(table.header, [HEADER] * len(table.header)), ACCENT)
        self.groups: list[list[SetRow]] = []
        striped, after_heading = True, False
        carried: list[str] = []
        for row, below in zip_longest(table.rows, table.rows[1:]):
            striped = row.heading or striped == row.continues
            background = GROUP_TINT if row.heading else TINT if striped else "#ffffff"
            lines, faces = self._broken(row.cells, _faces(row))
            # A long label runs on down the rows that continue it, so that they stay close together.
            label, carried = carried or lines[0], []
            if below is not None and below.continues and not below.cells[0]:
                beside = max(map(len, lines[1:]))
                label, carried = label[:beside], label[beside:]
            done = _set_row([label, *lines[1:]], faces, background)
            stays = row.continues or after_heading
            if not stays or height_of([self.header, *self.groups[-1], done]) > most_height:
                self.groups.append([])
            self.groups[-1].append(done)
            after_heading = row.heading

    def draw(self, paper: Paper, rows: Sequence[SetRow], top: float, left: float = LEFT) -> QgsLayoutItemManualTable:
        """These rows under the header."""
        rows = [self.header, *rows] if any(self.table.header) else rows
        item = QgsLayoutItemManualTable.create(paper.layout)
        paper.layout.addMultiFrame(item)
        item.setShowGrid(False)
        item.setCellMargin(MARGIN)
        item.setContentTextFormat(SMALL.text_format())
        item.setTableContents([[self._cell(row, column) for column in range(len(self.widths))] for row in rows])
        item.setColumnWidths(self.widths)
        item.setRowHeights([row.height - 2 * MARGIN for row in rows])
        frame = QgsLayoutFrame(paper.layout, item)
        item.addFrame(frame)
        # A frame that is short by a rounding error drops its last row.
        paper.put(frame, left, top, self.width, height_of(rows) + 0.2)
        return item

    def _broken(self, cells: Sequence[str], faces: list[Typeface]) -> tuple[list[list[str]], list[Typeface]]:
        return [face.lines(text, width - SLACK) for text, face, width in zip(cells, faces, self.widths)], faces

    def _cell(self, row: SetRow, column: int) -> QgsTableCell:
        cell = QgsTableCell(row.texts[column])
        if row.faces[column] is not SMALL:
            cell.setTextFormat(row.faces[column].text_format())
        cell.setBackgroundColor(QColor(row.background))
        is_figure = column in self.table.figures
        cell.setHorizontalAlignment(Qt.AlignmentFlag.AlignRight if is_figure else Qt.AlignmentFlag.AlignLeft)
        cell.setVerticalAlignment(Qt.AlignmentFlag.AlignTop)
        return cell


def height_of(rows: Sequence[SetRow]) -> float:
    return sum(row.height for row in rows)


def _set_row(lines: list[list[str]], faces: list[Typeface], background: str) -> SetRow:
    height = max((len(each) - 0.15) * face.line_mm for each, face in zip(lines, faces)) + 2 * MARGIN
    return SetRow(tuple("\n".join(each) for each in lines), tuple(faces), background, height)


def _column_widths(table: Table, whole: float) -> list[float]:
    """As asked for, except that a column too narrow for one of its words borrows from those with room to spare."""
    wanted = [whole * share / sum(table.widths) for share in table.widths]
    rows = [(table.header, [HEADER] * len(wanted)), *((row.cells, _faces(row)) for row in table.rows)]
    least = []
    for column in range(len(wanted)):
        words = {(word, faces[column]) for cells, faces in rows for word in re.split("[ \n]", cells[column])}
        widest = max(face.width_mm(word) for word, face in words)
        least.append(min(1.02 * widest + SLACK + 2 * MARGIN, LONGEST_WORD))
    short = sum(max(low - width, 0) for low, width in zip(least, wanted))
    spare = sum(max(width - low, 0) for low, width in zip(least, wanted))
    if short >= spare:
        return wanted
    return [max(low, width - (width - low) * short / spare) for low, width in zip(least, wanted)]


def _faces(row: Row) -> list[Typeface]:
    plain = GROUP if row.heading else TOTAL if row.bold else SMALL
    return [FAINT if column in row.muted else plain for column in range(len(row.cells))]
