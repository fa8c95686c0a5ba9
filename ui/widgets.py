"""The small parts that the panels are made of. All text is plain: a user's words are never read as markup."""

from __future__ import annotations

import html
from collections.abc import Callable

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsScrollArea
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import (
    QApplication,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ..host.charts.theme import DARK, LIGHT, Theme

# Red, green and blue of a notice's edge; its ground is the same, nearly clear, and so suits any theme.
INFO, GOOD, WARNING, ERROR = "0,114,178", "0,158,115", "230,159,0", "213,60,40"


def theme() -> Theme:
    return DARK if QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128 else LIGHT


def label(text: str = "", bold: bool = False, scale: float = 1.0, colour: str = "") -> QLabel:
    made = QLabel(wordWrap=True)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    made.setText(text)
    # Or one long word would widen the dock.
    made.setMinimumWidth(1)
    # QGIS sets its font by a style sheet, which wins over setFont.
    rules = [f"font-size: {scale * QApplication.font().pointSizeF():.1f}pt"] if scale != 1 else []
    rules += ["font-weight: bold"] * bold + [f"color: {colour or theme().text}"]
    made.setStyleSheet(f"QLabel {{ background: transparent; {'; '.join(rules)} }}")
    return made


def small(text: str = "") -> QLabel:
    return label(text, scale=0.88, colour=theme().muted)


def heading(text: str) -> QLabel:
    return label(text, bold=True, scale=1.1)


def notice(text: str = "", tone: str = INFO) -> QLabel:
    made = label()
    tell(made, text, tone)
    return made


def tell(target: QLabel, text: str, tone: str = INFO) -> None:
    """Make a label a coloured notice, or with no text hide it."""
    target.setText(text)
    target.setStyleSheet(
        f"QLabel {{ background: rgba({tone},36); border: none; border-left: 3px solid rgb({tone}); padding: 3px 2px;"
        f" color: {theme().text}; font-size: {0.92 * QApplication.font().pointSizeF():.1f}pt }}"
    )
    # Showing a widget that has no parent yet would open a window.
    if not text or target.parent() is not None:
        target.setVisible(bool(text))


def tip(text: str) -> str:
    """Qt guesses whether a tool tip is markup, so it is always given markup."""
    return f"<p>{html.escape(text).replace(chr(10), '<br>')}</p>" if text else ""


def button(text: str, respond: Callable[[], object], hint: str = "") -> QPushButton:
    made = QPushButton(text, autoDefault=False)
    made.setToolTip(tip(hint))
    made.clicked.connect(lambda: respond())
    return made


def narrow(combo: QComboBox) -> QComboBox:
    """Let a list be narrower than its longest entry."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    combo.setMaxVisibleItems(24)
    return combo


def row(*widgets: QWidget) -> QWidget:
    return _holding(QHBoxLayout(), widgets, 4)


def column(*widgets: QWidget, spacing: int = 6) -> QWidget:
    return _holding(QVBoxLayout(), widgets, spacing)


def folded(title: str, content: QWidget) -> QgsCollapsibleGroupBoxBasic:
    box = QgsCollapsibleGroupBoxBasic(title.replace("&", "&&"))
    QVBoxLayout(box).addWidget(content)
    box.setCollapsed(True)
    # To scroll, QGIS lets further key presses through, and an older search would then finish after a newer one.
    box.setScrollOnExpand(False)
    return box


def confirm(parent: QWidget, question: str) -> bool:
    answers = QMessageBox.StandardButton
    box = QMessageBox(QMessageBox.Icon.Question, "Sunspread", question, answers.Yes | answers.Cancel, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    answer = box.exec()
    box.deleteLater()
    return bool(answer == answers.Yes)


class Page(QgsScrollArea):
    """A column that scrolls up and down only. As `paper` it has the ground of a document, not of a form."""

    def __init__(self, *widgets: QWidget, paper: bool = False) -> None:
        super().__init__()
        self._paper = paper
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.fill(*widgets)

    def fill(self, *widgets: QWidget) -> None:
        """Show these, in place of what was there."""
        content = column(*widgets, spacing=8)
        content.layout().setContentsMargins(6, 6, 6, 6)
        content.layout().addStretch(1)
        if self._paper:
            content.setObjectName("paper")
            # Dark themes paint every plain widget, which would hide the ground behind it.
            content.setStyleSheet(
                f".QWidget {{ background: transparent }} #paper {{ background: {theme().background} }}"
            )
        if (old := self.takeWidget()) is not None:
            old.deleteLater()
        self.setWidget(content)


def _holding(layout: QLayout, widgets: tuple[QWidget, ...], spacing: int) -> QWidget:
    holder = QWidget()
    holder.setLayout(layout)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for widget in widgets:
        layout.addWidget(widget)
    return holder
