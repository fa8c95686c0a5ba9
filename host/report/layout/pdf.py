"""Print layouts as one PDF. QGIS's exporter takes one layout, and can be neither followed nor stopped."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from qgis.core import Qgis, QgsLayoutExporter, QgsLayoutRenderContext, QgsPrintLayout
from qgis.PyQt.QtCore import QMarginsF
from qgis.PyQt.QtGui import QPageSize, QPainter, QPdfWriter

from ....core.version import VERSION

DOTS_PER_INCH = 300
# Dense maps are printed as pictures, which at this are half the size.
DOTS_PER_INCH_OF_PICTURES = 200


def page_count(layout: QgsPrintLayout) -> int:
    sheets = layout.atlas().coverageLayer().featureCount() if layout.atlas().enabled() else 1
    return int(sheets * layout.pageCollection().pageCount())


def print_pages(layouts: Sequence[QgsPrintLayout], path: Path, title: str, has_pictures: bool) -> Iterator[None]:
    """Yields after each page. The file is complete once the iterator is exhausted."""
    writer, dots = QPdfWriter(str(path)), DOTS_PER_INCH_OF_PICTURES if has_pictures else DOTS_PER_INCH
    writer.setTitle(title)
    writer.setCreator(f"Sunspread {VERSION}")
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setResolution(dots)
    painter = QPainter(writer)
    try:
        for place, (layout, page) in enumerate(chain.from_iterable(_pages(each, dots) for each in layouts)):
            if place:
                writer.newPage()
            QgsLayoutExporter(layout).renderPage(painter, page)
            yield
    finally:
        painter.end()


def _pages(layout: QgsPrintLayout, dots_per_inch: int) -> Iterator[tuple[QgsPrintLayout, int]]:
    context, atlas = layout.renderContext(), layout.atlas()
    context.setDpi(dots_per_inch)
    context.setFlag(QgsLayoutRenderContext.Flag.FlagForceVectorOutput, True)
    # Text that stays text can be searched, copied and read aloud.
    context.setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    pages = [(layout, page) for page in range(layout.pageCollection().pageCount())]
    if not atlas.enabled():
        yield from pages
        return
    atlas.beginRender()
    for sheet in range(atlas.count()):
        atlas.seekTo(sheet)
        yield from pages
    atlas.endRender()
