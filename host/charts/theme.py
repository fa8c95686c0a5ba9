"""A chart's colours, on paper and in QGIS's light and dark themes."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.PyQt.QtGui import QColor

from ..styles.palettes import CATEGORIES


@dataclass(frozen=True)
class Theme:
    background: str
    text: str
    muted: str
    grid: str
    stripe: str
    colours: tuple[str, ...]

    def colour(self, place: int, opacity: float = 1.0) -> QColor:
        colour = QColor(self.colours[place % len(self.colours)])
        colour.setAlphaF(opacity)
        return colour


# Black would vanish on a dark ground and pure yellow on a light one.
LIGHT = Theme("#ffffff", "#1f2933", "#5f6b76", "#e3e7eb", "#f3f5f7", (*CATEGORIES[:6], "#c4b51e", "#3d3d3d", "#999999"))
DARK = Theme(
    "#2b2f33",
    "#eceff2",
    "#aab3bb",
    "#43494f",
    "#353a3f",
    ("#3d9be0", *CATEGORIES[1:4], "#a3dcf7", *CATEGORIES[5:7], "#e8e8e8", "#999999"),
)
