"""An A4 print layout, and the simple items that go on it. Lengths are in millimetres from a page's top left."""

from __future__ import annotations

import base64
import re
from typing import TypeVar

from qgis.core import (
    QgsFillSymbol,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ....core.answers.chart import Chart
from ...charts.drawing import natural_height
from ...charts.export import chart_svg
from .typeface import NOTE, RULE, Typeface

PAGE_WIDTH, PAGE_HEIGHT = 210.0, 297.0
LEFT, TOP, BOTTOM = 18.0, 18.0, 274.0
WIDTH = PAGE_WIDTH - 2 * LEFT
GUTTER = 6.0
CHART_UNITS_PER_MM = 4.0

Item = TypeVar("Item", bound=QgsLayoutItem)


class Paper:
    """Items go on the last page, unless `page` is set to another."""

    def __init__(self, project: QgsProject, name: str) -> None:
        self.layout = QgsPrintLayout(project)
        self.layout.setName(name)
        project.layoutManager().addLayout(self.layout)
        self.layout.undoStack().blockCommands(True)
        self.page = -1
        self.add_page()

    def add_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(QgsLayoutSize(PAGE_WIDTH, PAGE_HEIGHT))
        self.layout.pageCollection().addPage(page)
        self.page = self.layout.pageCollection().pageCount() - 1

    def put(self, item: Item, left: float, top: float, width: float, height: float) -> Item:
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(width, height))
        item.attemptMove(QgsLayoutPoint(left, top), page=self.page)
        return item

    def write(
        self, text: str, face: Typeface, top: float, left: float = LEFT, width: float = WIDTH, right: bool = False
    ) -> QgsLayoutItemLabel:
        """A label that prints the text as it stands."""
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal(face.broken(text, width)))
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(face.text_format())
        else:
            label.setFont(face.font())
            label.setFontColor(QColor(face.colour))
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignTop)
        return self.put(label, left, top, width, face.height_mm(text, width))

    def box(self, colour: str, top: float, height: float, left: float = LEFT, width: float = WIDTH) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setShapeType(QgsLayoutItemShape.Shape.Rectangle)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self.put(shape, left, top, width, height)

    def picture(self, source: str, left: float, top: float, width: float, height: float) -> QgsLayoutItemPicture:
        picture = self.put(QgsLayoutItemPicture(self.layout), left, top, width, height)
        picture.setPicturePath(source, QgsLayoutItemPicture.Format.FormatSVG)
        return picture

    def footer(self, title: str, caution: str) -> QgsLayoutItemLabel:
        """Returns the label for the page number. A page may be copied alone, so each repeats the caution."""
        top = BOTTOM + 5
        self.box(RULE, top, 0.15)
        self.write(NOTE.shortened(title, WIDTH - 30), NOTE, top + 1.2, width=WIDTH - 30)
        if caution:
            self.write(caution, NOTE, top + 1.2 + NOTE.line_mm)
        return self.write("", NOTE, top + 1.2, LEFT + WIDTH - 28, 28, right=True)

    def finish(self) -> QgsPrintLayout:
        self.layout.undoStack().blockCommands(False)
        return self.layout


def literal(text: str) -> str:
    """A label evaluates `[% … %]` and `$CURRENT_DATE`. With its first sign made an expression, each is mere text."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda sign: f"[% '{sign[0]}' %]", text)


def embedded(svg: bytes) -> str:
    """The path of a picture that lives inside the layout."""
    return "base64:" + base64.b64encode(svg).decode()


def chart_height(chart: Chart, width: float) -> float:
    return natural_height(chart, width * CHART_UNITS_PER_MM) / CHART_UNITS_PER_MM


def chart_source(chart: Chart, width: float, height: float) -> str:
    return embedded(chart_svg(chart, width * CHART_UNITS_PER_MM, height * CHART_UNITS_PER_MM))
