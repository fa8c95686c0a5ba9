"""Figures in columns, each with its range beneath."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QLabel, QWidget

from ...host.results.measures import MeasureRow
from ...host.results.study import Scenario
from ..widgets import column, label, small, theme

# More than this side by side would not fit a dock: the rest go in a further block beneath.
MOST_COLUMNS = 3


class FigureTable(QWidget):
    """`cells` and `ranges` hold the labels by (row's key, column's name)."""

    def __init__(self, rows: Sequence[MeasureRow], columns: Sequence[Scenario | str] = ("",)) -> None:
        super().__init__()
        self.cells: dict[tuple[str, str], QLabel] = {}
        self.ranges: dict[tuple[str, str], QLabel] = {}
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.grid.setHorizontalSpacing(6)
        self.grid.setVerticalSpacing(1)
        # Four go two and two, not three and one.
        width = 2 if len(columns) == 4 else min(len(columns), MOST_COLUMNS) or 1
        # With three columns a label has no room at the side, and goes above its figures.
        self._stacked = width == MOST_COLUMNS and isinstance(columns[0], Scenario)
        for place in range(width + 1):
            self.grid.setColumnStretch(place, 10 if place else 0 if self._stacked else 11)
        for first in range(0, len(columns), width):
            self._add_block(rows, list(enumerate(columns))[first : first + width])

    def _add_block(self, rows: Sequence[MeasureRow], columns: list[tuple[int, Scenario | str]]) -> None:
        grid, span = self.grid, len(columns) + 1
        line = grid.rowCount()
        for place, (_, each) in enumerate(columns, 1):
            if each:
                grid.addWidget(_head(each), line, place)
        for row in rows:
            line = grid.rowCount()
            grid.addWidget(_rule(), line, 0, 1, span)
            title = label(row.label, scale=0.92)
            grid.addWidget(title, line + 1, *((1, 1, MOST_COLUMNS) if self._stacked else (0,)))
            for place, (index, each) in enumerate(columns, 1):
                key = row.key, each.name if isinstance(each, Scenario) else each
                self.cells[key] = _right(label(row.values[index], bold=isinstance(each, Scenario)))
                if row.bands[index]:
                    self.ranges[key] = _right(small(_without_same_unit(row.bands[index], row.values[index])))
                cell = column(*(texts[key] for texts in (self.cells, self.ranges) if key in texts), spacing=0)
                cell.layout().addStretch(1)
                grid.addWidget(cell, line + 1 + self._stacked, place)
        grid.setRowMinimumHeight(grid.rowCount(), 6)


def _without_same_unit(band: str, value: str) -> str:
    numbers, _, unit = band.partition("\u00a0")
    return numbers if value.partition("\u00a0")[2] == unit else f"{numbers} {unit}"


def _head(subject: Scenario | str) -> QLabel:
    if not isinstance(subject, Scenario):
        return _right(small(subject))
    head = _right(label(subject.name, bold=True, scale=0.88))
    head.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
    underline = f"border: none; border-bottom: 3px solid {theme().colour(subject.colour).name()}"
    head.setStyleSheet(f"{head.styleSheet()} QLabel {{ {underline} }}")
    head.setIndent(0)
    return head


def _right(text: QLabel) -> QLabel:
    text.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return text


def _rule() -> QFrame:
    rule = QFrame()
    rule.setFixedHeight(1)
    rule.setStyleSheet("background: rgba(128,128,128,60); border: none")
    return rule
