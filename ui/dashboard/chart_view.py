"""A chart on the screen, with its values under the pointer and a menu that saves it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent, QPointF, QSize, Qt
from qgis.PyQt.QtGui import QImage, QMouseEvent, QPainter, QPaintEvent, QResizeEvent
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QMenu,
    QMessageBox,
    QSizePolicy,
    QToolButton,
    QToolTip,
    QWidget,
)

from ...core.answers.chart import Chart
from ...host.charts.drawing import draw_chart, natural_height
from ...host.charts.export import chart_png, save_chart
from ...host.charts.readings import Reading, nearest
from ...host.translation import tr
from ..filing import default_folder, file_stem
from ..widgets import theme, tip

BUTTON_PX, ABOVE_PX = 22, 6


class ChartView(QWidget):
    """`caveat` goes with every copy of the chart; on the screen the panel says it once for all."""

    def __init__(self, chart: Chart, caveat: str) -> None:
        super().__init__()
        self.chart = chart
        self.for_export = replace(chart, note=f"{chart.note} {caveat}".strip())
        self.readings: list[Reading] = []
        self.pointed: list[Reading] = []
        self.setMouseTracking(True)
        self.setAccessibleName(chart.title)
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)
        self.menu = QMenu(self)
        for kind in ("PNG", "SVG", "CSV"):
            self.menu.addAction(tr("Save as {kind}…").format(kind=kind), partial(self._save, kind))
        self.menu.addAction(tr("Copy as a picture"), self._copy)
        self.button = QToolButton(self, icon=QgsApplication.getThemeIcon("/mActionFileSave.svg"), autoRaise=True)
        self.button.setToolTip(tr("Save or copy this chart"))
        self.button.clicked.connect(lambda: self.menu.popup(self.button.mapToGlobal(self.button.rect().bottomLeft())))

    def heightForWidth(self, width: int) -> int:
        return int(natural_height(self.chart, max(width, 100), BUTTON_PX)) + 2 * ABOVE_PX

    def sizeHint(self) -> QSize:
        return QSize(300, self.heightForWidth(300))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.button.setGeometry(self.width() - BUTTON_PX, ABOVE_PX - 2, BUTTON_PX, BUTTON_PX)

    def paintEvent(self, event: QPaintEvent) -> None:
        painter, colours = QPainter(self), theme()
        try:
            painter.translate(0, ABOVE_PX)
            size = self.width(), self.height() - 2 * ABOVE_PX
            self.readings = draw_chart(painter, self.chart, *size, colours, BUTTON_PX)
            painter.setPen(self.palette().windowText().color())
            for each in self.pointed:
                painter.setBrush(colours.colour(each.colour))
                painter.drawEllipse(QPointF(each.x, each.y), 4, 4)
        finally:
            painter.end()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.pointed = nearest(self.chart, self.readings, event.pos().x(), event.pos().y() - ABOVE_PX)
        if self.pointed:
            lines = [self.pointed[0].heading, *(each.text for each in self.pointed)]
            text = tip("\n".join(lines)).replace("<p>", "<p style='white-space:pre'>")
            QToolTip.showText(self.mapToGlobal(event.pos()), text, self)
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self.pointed = []
        self.update()

    def _copy(self) -> None:
        QApplication.clipboard().setImage(QImage.fromData(chart_png(self.for_export)))

    def _save(self, kind: str) -> None:
        suffix = f".{kind.lower()}"
        proposed = default_folder() / f"{file_stem(self.chart.title)}{suffix}"
        name = QFileDialog.getSaveFileName(self, tr("Save the chart"), str(proposed), f"{kind} (*{suffix})")[0]
        try:
            if name:
                save_chart(self.for_export, Path(name if name.lower().endswith(suffix) else name + suffix))
        except OSError:
            text = tr("{file} could not be written. Choose a folder that you may write to.").format(file=name)
            box = QMessageBox(QMessageBox.Icon.Warning, "Sunspread", text, parent=self)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.open()
