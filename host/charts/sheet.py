"""The few strokes that charts are made of. All text is plain: a name is never read as markup."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QPolygonF

from .theme import Theme

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0
SMALL_PX, TITLE_PX = 11, 13
LINE_PX = 15


class Sheet:
    """Without a painter it only measures."""

    def __init__(self, painter: QPainter | None, theme: Theme) -> None:
        self.painter, self.theme = painter, theme
        self.small, self.title = QFont(), QFont()
        self.small.setPixelSize(SMALL_PX)
        self.title.setPixelSize(TITLE_PX)
        self.title.setBold(True)
        # Hinted widths hold at one size only, and a chart is scaled for print.
        for font in (self.small, self.title):
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)

    def width(self, text: str, font: QFont | None = None) -> float:
        return float(QFontMetricsF(font or self.small).horizontalAdvance(text))

    def wrapped(self, text: str, width: float, font: QFont | None = None) -> list[str]:
        """The lines of a text, broken at spaces, and within a word that is longer than a line."""
        lines: list[str] = []
        for word in self._words(text, width, font):
            if lines and self.width(f"{lines[-1]} {word}", font) <= width:
                lines[-1] += f" {word}"
                continue
            lines.append("")
            # A setting's key breaks after its section.
            for part in re.split(r"(?<=[^\W\d][._-])", word):
                for piece in [part] if self.width(part, font) <= width else part:
                    if lines[-1] and self.width(lines[-1] + piece, font) > width:
                        lines.append("")
                    lines[-1] += piece
        return lines

    def _words(self, text: str, width: float, font: QFont | None) -> list[str]:
        """A number keeps its percent sign, and a short bracket stays whole."""
        found = re.findall(r"\([^()]{,24}\)[^ ]*|[^ ]+(?: %[^ ]*)?", text.replace("\n", " "))
        return [word for each in found for word in ([each] if self.width(each, font) <= width else each.split(" "))]

    def text(
        self, text: str, x: float, middle: float, align: float = LEFT, colour: str = "", font: QFont | None = None
    ) -> None:
        if self.painter is not None:
            font = font or self.small
            self.painter.setFont(font)
            self.painter.setPen(QColor(colour or self.theme.muted))
            self.painter.drawText(QPointF(x - align * self.width(text, font), middle + 0.36 * font.pixelSize()), text)

    def paragraph(self, text: str, top: float, width: float, colour: str = "", font: QFont | None = None) -> float:
        """Write from the left edge, and return the top of what follows."""
        spacing = LINE_PX * (font or self.small).pixelSize() / SMALL_PX
        for line in self.wrapped(text, width, font):
            self.text(line, 0, top + spacing / 2, LEFT, colour, font)
            top += spacing
        return top

    def line(self, points: Sequence[tuple[float, float]], colour: QColor | str, width: float = 1) -> None:
        if self.painter is not None:
            pen = QPen(QColor(colour), width)
            pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            self.painter.setPen(pen)
            self.painter.setBrush(Qt.BrushStyle.NoBrush)
            self.painter.drawPolyline(_polygon(points))

    def area(self, points: Sequence[tuple[float, float]], colour: QColor) -> None:
        if painter := self._filling(colour):
            painter.drawPolygon(_polygon(points))

    def box(self, box: QRectF, colour: QColor | str, radius: float = 0) -> None:
        if painter := self._filling(QColor(colour)):
            painter.drawRoundedRect(box.normalized(), radius, radius)

    def dot(self, x: float, y: float, colour: QColor, radius: float = 3.2) -> None:
        if painter := self._filling(colour):
            painter.drawEllipse(QPointF(x, y), radius, radius)

    def _filling(self, colour: QColor) -> QPainter | None:
        if self.painter is not None:
            self.painter.setPen(Qt.PenStyle.NoPen)
            self.painter.setBrush(colour)
        return self.painter


def _polygon(points: Sequence[tuple[float, float]]) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points])
