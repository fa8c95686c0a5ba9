"""An answer as rich text: its tables on the screen, and the whole as a printed sheet with a map."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsExpression, QgsFeatureRequest, QgsSingleSymbolRenderer
from qgis.PyQt.QtCore import QMarginsF, QSizeF, QUrl
from qgis.PyQt.QtGui import QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from ..core.answers.answer import Answer, Line, Table
from ..core.answers.study_file import StudyFile
from .charts.theme import LIGHT, Theme
from .errors import BadInput
from .map_picture import draw_map
from .styles.catalogue import find_map
from .styles.council import COMMUNITY_AREAS
from .styles.district import BUILDINGS, STREETS
from .styles.renderers import area
from .translation import tr

# The sheet is laid out in screen pixels, and scaled to the paper.
SHEET_WIDTH, PICTURE, PICTURE_SCALE = 680, QSizeF(680, 270), 3
MARGINS_MM = QMarginsF(18, 16, 18, 16)
LEAST_SURROUNDINGS_M = 25
MOST_BESIDE, LONG_LABEL = 4, 10


def table_html(table: Table, theme: Theme, linked: bool = False, most_lines: int | None = None) -> str:
    """With `linked`, each label is a link whose address is its line's place."""
    aligns = ["left"] + ["right"] * (len(table.header) - 1)
    # Beside many figures a long name has no room in a dock, and goes above them.
    is_stacked = (
        len(aligns) > MOST_BESIDE
        and bool(table.header[0])
        and any(len(line.label) > LONG_LABEL for line in table.lines)
    )
    pale = f"color: {theme.muted}; padding-left: 4px"
    head = "".join(
        f'<td align="{align}" valign="bottom" style="{pale}"><small>{escape(text)}</small></td>'
        for align, text in list(zip(aligns, table.header))[is_stacked:]
    )
    rows = [f"<tr>{head}</tr>"] if any(table.header) else []
    for place, line in enumerate(table.lines[:most_lines]):
        label = escape(line.label)
        if linked:
            label = f'<a href="{place}" style="color: {theme.colours[0]}; text-decoration: none">{label}</a>'
        ground = "" if place % 2 else f' bgcolor="{theme.stripe}"'
        weight = "bold" if line.is_total else "normal"
        start = f'<tr{ground} style="font-weight: {weight}">'
        if is_stacked:
            rows.append(f'{start}<td colspan="{len(line.cells)}">{label}</td></tr>{start}{_cells(line, theme)}</tr>')
        else:
            rows.append(f"{start}<td>{label}</td>{_cells(line, theme)}</tr>")
    return f'<table width="100%" cellspacing="0" cellpadding="2">{"".join(rows)}</table>'


def _cells(line: Line, theme: Theme) -> str:
    small = f'<br><small style="color: {theme.muted}; font-weight: normal">{{}}</small>'
    return "".join(
        f'<td align="right">&nbsp;{escape(each.text)}{small.format(escape(each.span)) if each.span else ""}</td>'
        for each in line.cells
    )


def building_picture(study: StudyFile, building_id: str) -> QImage | None:
    """Its roof planes by yield, among its neighbours."""
    return _picture(study, "roof_planes/yield", None, "building_id", building_id)


def community_picture(study: StudyFile, scenario: str, community_id: str) -> QImage | None:
    return _picture(study, COMMUNITY_AREAS, scenario, "community_id", community_id)


def _picture(study: StudyFile, key: str, scenario: str | None, column: str, value: str) -> QImage | None:
    subject, buildings, streets = find_map(study, key, scenario), find_map(study, BUILDINGS), find_map(study, STREETS)
    if subject is None or buildings is None:
        return None
    whole = subject.make_layer()
    own = whole.materialize(
        QgsFeatureRequest(QgsExpression(QgsExpression.createFieldEqualityExpression(column, value)))
    )
    if not own.featureCount():
        return None
    own.setRenderer(whole.renderer().clone())
    around = buildings.make_layer()
    around.setRenderer(QgsSingleSymbolRenderer(area("#e9e9e9", "#9a9a9a")))
    extent = own.extent().buffered(max(0.15 * own.extent().height(), LEAST_SURROUNDINGS_M))
    return draw_map([own, around, *([streets.make_layer()] if streets else [])], extent, PICTURE, PICTURE_SCALE)[0]


def write_sheet(answer: Answer, picture: QImage | None, small_print: str, path: Path) -> None:
    """One A4 page; a long answer is set smaller."""
    document = QTextDocument()
    document.setDefaultStyleSheet(f"body {{ font-size: 13px; color: {LIGHT.text} }}")
    parts = [f"<h2>{escape(answer.title)}</h2>", f"<p>{escape(' '.join(answer.sentences))}</p>"]
    if picture is not None:
        document.addResource(QTextDocument.ResourceType.ImageResource, QUrl("map"), picture)
        parts.append(f'<p><img src="map" width="{PICTURE.width() - 8:.0f}" height="{PICTURE.height() - 3:.0f}"></p>')
    for table in answer.tables:
        parts += [f"<h4>{escape(table.title)}</h4>" * bool(table.title), table_html(table, LIGHT)]
    notes = " ".join(filter(None, (*(table.note for table in answer.tables), *answer.notes, small_print)))
    parts.append(f'<p style="color: {LIGHT.muted}; font-size: 10px">{escape(notes)}</p>')
    document.setHtml(f"<body>{''.join(parts)}</body>")
    document.setTextWidth(SHEET_WIDTH)
    paper = QPdfWriter(str(path))
    paper.setTitle(answer.title)
    paper.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    paper.setPageMargins(MARGINS_MM, QPageLayout.Unit.Millimeter)
    painter = QPainter()
    if not painter.begin(paper):
        raise BadInput(tr("{file} could not be written. Choose a folder that you may write to.").format(file=path))
    scale = min(paper.width() / SHEET_WIDTH, paper.height() / document.size().height())
    painter.scale(scale, scale)
    document.drawContents(painter)
    painter.end()
