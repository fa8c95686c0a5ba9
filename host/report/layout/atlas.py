"""A QGIS atlas with one page for each section. Lengths are in millimetres."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsFeature,
    QgsFillSymbol,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsPrintLayout,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...styles.renderers import area, rules
from ...translation import tr
from ..content.section_pages import SectionPage, section_pages
from ..subject import Subject
from .map_layers import MapLayers
from .maps import STRIP, draw_map, make_legend, spread_legend
from .paper import BOTTOM, GUTTER, LEFT, TOP, WIDTH, Paper, chart_source, literal
from .tables import SetTable, height_of
from .typeface import CHAPTER, FIGURE_TITLE, NOTE

LOCATOR = 50.0
CHART_HEIGHT = 62.0
MARK = "#d55e00"


def atlas_layout(subject: Subject, layers: MapLayers, caution: str) -> QgsPrintLayout | None:
    """None if no section can have a page."""
    pages = section_pages(subject)
    shown = [each.panels[0] for each in subject.focus_map("building_results/share")]
    if not pages or not shown:
        return None
    paper = Paper(layers.project, tr("{title}: atlas").format(title=subject.title))
    heading = max((page.heading for page in pages), key=CHAPTER.width_mm)
    paper.write(heading, CHAPTER, TOP).setText('[% "heading" %]')
    top = TOP + CHAPTER.height_mm(heading, WIDTH) + 2

    table, note = SetTable(pages[0].table, BOTTOM), f"{pages[0].table.note} {layers.credits}".strip()
    rows = [row for group in table.groups for row in group]
    table_top = BOTTOM - height_of([table.header, *rows]) - NOTE.height_mm(note, WIDTH) - 1.2
    _fill_from_atlas(table.draw(paper, rows, table_top))
    paper.write(note, NOTE, table_top + height_of([table.header, *rows]) + 1.2)

    chart_top = table_top - CHART_HEIGHT - 4
    picture = paper.picture(chart_source(pages[0].chart, WIDTH, CHART_HEIGHT), LEFT, chart_top, WIDTH, CHART_HEIGHT)
    source = QgsLayoutObject.DataDefinedProperty.PictureSource
    picture.dataDefinedProperties().setProperty(source, QgsProperty.fromField("chart"))

    coverage = _coverage(layers, layers.sections, pages)
    title = f"{shown[0].title} ({shown[0].subtitle})"
    paper.write(title, FIGURE_TITLE, top)
    top += FIGURE_TITLE.height_mm(title, WIDTH) + 1
    legend = make_legend(paper, layers.copy_of(shown[0]), layers.explained(shown[0]), layers.outlines)
    legend_height = spread_legend(paper, legend)
    paper.put(legend, LEFT, chart_top - 4 - legend_height, WIDTH, legend_height)
    height, extent = chart_top - 4 - legend_height - STRIP - top, layers.extent(shown[0])
    stack = [coverage, *layers.stack(shown[0])]
    frame = draw_map(paper, stack, extent, (LEFT, top, WIDTH - LOCATOR - GUTTER, height))
    frame.setAtlasDriven(True)
    frame.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
    frame.setAtlasMargin(0.15)
    draw_map(paper, [_locator(layers, coverage)], extent, (LEFT + WIDTH - LOCATOR, top, LOCATOR, LOCATOR))

    number = literal(tr("Atlas, {page} of {pages}"))
    paper.footer(subject.title, caution).setText(
        number.format(page="[% @atlas_featurenumber %]", pages="[% @atlas_totalfeatures %]")
    )
    atlas = paper.layout.atlas()
    atlas.setCoverageLayer(coverage)
    atlas.setPageNameExpression('"section_id"')
    atlas.setEnabled(True)
    return paper.finish()


def _cell_name(row: int, column: int) -> str:
    return f"cell_{row}_{column}"


def _fill_from_atlas(table: QgsLayoutItemManualTable) -> None:
    """All but the header and the first column come from the section's fields."""
    contents = table.tableContents()
    for row, cells in enumerate(contents[1:]):
        for column, cell in enumerate(cells[1:]):
            cell.setContent(QgsProperty.fromField(_cell_name(row, column)))
    table.setTableContents(contents)


def _coverage(layers: MapLayers, sections: QgsVectorLayer, pages: Sequence[SectionPage]) -> QgsVectorLayer:
    """The sections that have a page, with its words and its chart as fields."""
    shapes = {feature["section_id"]: feature.geometry() for feature in sections.getFeatures()}
    rows = pages[0].table.rows
    cells = [_cell_name(row, column) for row in range(len(rows)) for column in range(len(rows[0].cells) - 1)]
    fields = "&".join(f"field={name}:string(0)" for name in ("section_id", "heading", "chart", *cells))
    draft = QgsVectorLayer(f"MultiPolygon?{fields}", "", "memory")
    draft.setCrs(sections.crs())
    for page in pages:
        feature = QgsFeature(draft.fields())
        feature.setGeometry(shapes[page.section_id])
        texts = [text for row in page.table.rows for text in row.cells[1:]]
        chart = chart_source(page.chart, WIDTH, CHART_HEIGHT)
        feature.setAttributes([page.section_id, CHAPTER.broken(page.heading, WIDTH), chart, *texts])
        draft.dataProvider().addFeature(feature)
    layer = layers.keep(draft, tr("Pages of the atlas"))
    layer.setRenderer(_marked(area("0,0,0,0", MARK, 0.7), area("255,255,255,165", "#9aa3ab", 0.15)))
    return layer


def _locator(layers: MapLayers, coverage: QgsVectorLayer) -> QgsVectorLayer:
    layer = QgsVectorLayer(coverage.source(), tr("Where the section lies"), "ogr")
    layer.setRenderer(_marked(area(MARK, MARK), area("#f1f4f7", "#9aa3ab")))
    layers.project.addMapLayer(layer)
    return layer


def _marked(this: QgsFillSymbol, others: QgsFillSymbol) -> QgsRuleBasedRenderer:
    this.symbolLayer(0).setRenderingPass(1)
    is_this = '"section_id" IS @atlas_pagename'
    return rules([(tr("This section"), is_this, this), (tr("Other sections"), f"NOT ({is_this})", others)])
