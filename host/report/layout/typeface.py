"""The report's kinds of text, and the room that a text takes. Lengths are in millimetres."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

INK, MUTED, ACCENT, TINT, RULE = "#1f2933", "#5f6b76", "#0b4f7c", "#f1f4f7", "#c5ccd3"
MM_PER_POINT = 25.4 / 72
# Fonts are measured large, where their widths are not rounded to whole pixels.
_MEASURED_PX = 400
# QGIS's releases differ a little in where they break a line.
_SAFE_WIDTH = 0.99


@dataclass(frozen=True)
class Typeface:
    size_pt: float
    colour: str = INK
    bold: bool = False

    def font(self) -> QFont:
        font = QFont()
        font.setPointSizeF(self.size_pt)
        font.setBold(self.bold)
        # With ligatures, a search of the PDF for “figures” would miss the word.
        font.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)
        return font

    def text_format(self) -> QgsTextFormat:
        text_format = QgsTextFormat.fromQFont(self.font())
        text_format.setSize(self.size_pt)
        text_format.setColor(QColor(self.colour))
        if self.bold:
            text_format.setNamedStyle("Bold")
        return text_format

    @property
    def line_mm(self) -> float:
        return float(self._metrics.lineSpacing()) * self._mm_per_px

    def width_mm(self, text: str) -> float:
        return float(self._metrics.horizontalAdvance(text)) * self._mm_per_px

    def height_mm(self, text: str, width_mm: float) -> float:
        return len(self.lines(text, width_mm)) * self.line_mm

    def lines(self, text: str, width_mm: float) -> list[str]:
        """Broken at spaces, and within a word only where it is longer than a line."""
        lines = []
        for paragraph in text.split("\n"):
            first, *words = self.broken(paragraph, width_mm).replace("\n", " \n").split(" ")
            lines.append(first)
            for word in words:
                if not word.startswith("\n") and self._fits(f"{lines[-1]} {word}", width_mm):
                    lines[-1] += f" {word}"
                else:
                    lines.append(word.lstrip("\n"))
        return lines

    def broken(self, text: str, width_mm: float) -> str:
        """With line breaks inside the words that are longer than a line, which QGIS would let run over the edge."""
        return "\n".join(
            " ".join(self._broken_word(word, width_mm) for word in line.split(" ")) for line in text.split("\n")
        )

    def shortened(self, text: str, width_mm: float) -> str:
        """On one line, ending in an ellipsis if it is too long."""
        first, *rest = self.lines(" ".join(text.split()), width_mm - self.width_mm(" …"))
        return f"{first} …" if rest else first

    def _broken_word(self, word: str, width_mm: float) -> str:
        parts = []
        while len(word) > 1 and not self._fits(word, width_mm):
            most = next(count for count in range(1, len(word)) if not self._fits(word[: count + 1], width_mm))
            cut = max(word.rfind(sign, 0, most) for sign in "-_/\u00a0") + 1 or most
            parts.append(word[:cut].rstrip("\u00a0"))
            word = word[cut:]
        return "\n".join((*parts, word))

    def _fits(self, text: str, width_mm: float) -> bool:
        return self.width_mm(text) <= _SAFE_WIDTH * width_mm

    @property
    def _mm_per_px(self) -> float:
        return self.size_pt * MM_PER_POINT / _MEASURED_PX

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        font = self.font()
        font.setPixelSize(_MEASURED_PX)
        return QFontMetricsF(font)


TITLE = Typeface(22, ACCENT, bold=True)
SUBTITLE = Typeface(10.5, MUTED)
CHAPTER = Typeface(14, ACCENT, bold=True)
HEADING = Typeface(11, ACCENT, bold=True)
FIGURE_TITLE = Typeface(9.3, bold=True)
BODY = Typeface(9.3)
SMALL = Typeface(7.8)
NOTE = Typeface(7.3, MUTED)
