"""Blocks set one below the other, on as many pages as they need. Lengths are in millimetres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import singledispatchmethod
from itertools import accumulate

from qgis.core import QgsLayoutItemLabel, QgsPrintLayout

from ....core.answers.chart import BARS, TORNADO, Chart
from ...translation import tr
from ..blocks import (
    Block,
    Caution,
    Chapter,
    Charts,
    Community,
    Contents,
    Filler,
    Heading,
    Maps,
    Paragraph,
    Point,
    Signatures,
    Table,
    Title,
)
from .map_layers import MapLayers
from .maps import STRIP, draw_map, legend_size, make_legend, spread_legend
from .paper import BOTTOM, GUTTER, LEFT, TOP, WIDTH, Paper, chart_height, chart_source, literal
from .tables import SetTable, height_of
from .typeface import (
    ACCENT,
    BODY,
    CHAPTER,
    FIGURE_TITLE,
    HEADING,
    INK,
    NOTE,
    RULE,
    SMALL,
    SUBTITLE,
    TITLE,
    Typeface,
)

GAP = 4.0
INDENT = 4.5
CAUTION_TINT, CAUTION_EDGE = "#fdf3dc", "#e69f00"
MOST_PANELS = 6
TALLEST_MAP, TALLEST_IN_GRID = 112.0, 64.0
LEAD_WIDTH = 29.0
FIRST_PAGE_SIZES_PT = (BODY.size_pt, 8.6, 8.0, 7.4)
LEAST_FILLER, MOST_FILLER = 42.0, 75.0
HALF_PAGE = (BOTTOM - TOP) / 2 - GAP
FACTS_WIDTH = 68.0
SIDE_LEGEND = 72.0
# A map or a curve may shrink to this share of its height, rather than leave the rest of a page empty.
LEAST_SHRINK = 0.68
# A table shorter than this is not split, and one that is split begins with at least this much.
SHORT_TABLE, TABLE_START = 62.0, 25.0


class Flow:
    """Set the `first_page`, `add` each further block in turn, then `finish`.

    `chapters` are the titles of all the chapters to come.
    """

    def __init__(self, paper: Paper, layers: MapLayers, chapters: Sequence[str]) -> None:
        self.paper, self.layers, self.chapters = paper, layers, chapters
        self.top, self.body = TOP, BODY
        self._chapter_pages: list[int] = []
        self._page_list: QgsLayoutItemLabel | None = None
        # Headings wait here, with their heights, until it is known on which page their text begins.
        self._waiting: list[tuple[float, Callable[[float], object]]] = []

    def first_page(self, blocks: Sequence[Block]) -> None:
        """Trial settings find the largest type in which the text fits one page. A `Filler` takes what is left."""
        has_filler = any(isinstance(block, Filler) for block in blocks)
        for size_pt in FIRST_PAGE_SIZES_PT:
            trial = Flow(Paper(self.layers.project, ""), self.layers, ())
            self.body = trial.body = Typeface(size_pt)
            for block in blocks:
                if not isinstance(block, Filler):
                    trial.add(block)
            spare = -1 if trial.paper.page else max(BOTTOM - trial.top - GAP, 0)
            self.layers.project.layoutManager().removeLayout(trial.paper.layout)
            # The chart is worth one step down in size.
            if spare >= (LEAST_FILLER if has_filler and size_pt == BODY.size_pt else 0):
                break
        for block in blocks:
            if not isinstance(block, Filler):
                self.add(block)
            elif spare >= LEAST_FILLER:
                height = min(spare, MOST_FILLER)
                self.paper.picture(chart_source(block.chart, WIDTH, height), LEFT, self._take(height, 2), WIDTH, height)
        self.body = BODY
        self._turn_page()

    def finish(self, title: str, caution: str) -> QgsPrintLayout:
        self._take(0)
        if self._page_list is not None:
            self._page_list.setText("\n".join(str(page + 1) for page in self._chapter_pages))
        number = literal(tr("Page {page} of {pages}")).format(page="[% @layout_page %]", pages="[% @layout_numpages %]")
        for page in range(self.paper.page + 1):
            self.paper.page = page
            self.paper.footer(title, caution).setText(number)
        return self.paper.finish()

    @singledispatchmethod
    def add(self, block: object) -> None:
        raise NotImplementedError(type(block))

    @add.register(Title)
    def _title(self, block: Title) -> None:
        self._paragraph(block.text, TITLE, 0.5)
        self._paragraph(block.subtitle, SUBTITLE, 2.5)
        self.paper.box(CAUTION_EDGE, self._take(0.8, 3), 0.8)

    @add.register(Chapter)
    def _chapter(self, block: Chapter) -> None:
        if self._left() < block.room * (BOTTOM - TOP):
            self._turn_page()
        text = f"{len(self._chapter_pages) + 1}  {block.text}"

        def draw(top: float) -> None:
            self._chapter_pages.append(self.paper.page)
            self.paper.write(text, CHAPTER, top)

        self._wait(4, CHAPTER.height_mm(text, WIDTH) + 2, draw)

    @add.register(Heading)
    def _heading(self, block: Heading) -> None:
        face = FIGURE_TITLE if block.minor else HEADING
        self._wait(1.5, face.height_mm(block.text, WIDTH) + 1.2, lambda top: self.paper.write(block.text, face, top))

    @add.register(Paragraph)
    def _text(self, block: Paragraph) -> None:
        face = SMALL if block.small else replace(self.body, bold=True) if block.bold else self.body
        if not block.bullet:
            self._paragraph(block.text, face, 2.2)
            return
        top = self._take(face.height_mm(block.text, WIDTH - INDENT), 0.6 if block.small else 1.4)
        self.paper.write("•", face, top, LEFT + 0.8, INDENT - 0.8)
        self.paper.write(block.text, face, top, LEFT + INDENT, WIDTH - INDENT)

    @add.register(Point)
    def _point(self, block: Point) -> None:
        strong = replace(self.body, bold=True)
        lead_height = strong.height_mm(block.lead, LEAD_WIDTH - 2)
        top = self._take(max(self.body.height_mm(block.text, WIDTH - LEAD_WIDTH), lead_height), 1.8)
        self.paper.write(block.lead, strong, top, LEFT, LEAD_WIDTH - 2)
        self.paper.write(block.text, self.body, top, LEFT + LEAD_WIDTH, WIDTH - LEAD_WIDTH)

    @add.register(Caution)
    def _caution(self, block: Caution) -> None:
        height = BODY.height_mm(block.text, WIDTH - 7) + 4
        top = self._take(height + 1, GAP) + 1
        self.paper.box(CAUTION_TINT, top, height)
        self.paper.box(CAUTION_EDGE, top, height, width=1)
        self.paper.write(block.text, BODY, top + 2, LEFT + 4, WIDTH - 7)

    @add.register(Contents)
    def _contents(self, block: Contents) -> None:
        self._heading(Heading(tr("Contents")))
        top = self._take(len(self.chapters) * BODY.line_mm, GAP)
        numbers = "\n".join(str(place + 1) for place in range(len(self.chapters)))
        self.paper.write(numbers, Typeface(BODY.size_pt, ACCENT), top, width=7)
        self.paper.write("\n".join(self.chapters), BODY, top, LEFT + 7, 130)
        self._page_list = self.paper.write(numbers, BODY, top, LEFT + 137, 10, right=True)

    @add.register(Signatures)
    def _signatures(self, block: Signatures) -> None:
        width = _column_width(len(block.captions))
        line = self._take(14 + max(NOTE.height_mm(text, width) for text in block.captions) + 1, GAP) + 14
        for place, caption in enumerate(block.captions):
            left = LEFT + place * (width + GUTTER)
            self.paper.box(INK, line, 0.15, left, width)
            self.paper.write(caption, NOTE, line + 1, left, width)

    @add.register(Table)
    def _table(self, block: Table) -> None:
        table = SetTable(block, (BOTTOM - TOP) / 2)
        groups, note_height = list(table.groups), NOTE.height_mm(block.note, WIDTH) + 1.2 if block.note else 0
        whole = height_of([table.header, *(row for group in groups for row in group)]) + note_height
        if self._left() < (whole if whole < SHORT_TABLE else TABLE_START):
            self._turn_page()
        while groups:
            heights = accumulate(map(height_of, groups))
            count = max(sum(height <= self._left() - table.header.height - note_height for height in heights), 1)
            # One row alone on the next page would look lost.
            count -= count == len(groups) - 1 > 2
            rows, groups = [row for group in groups[:count] for row in group], groups[count:]
            table.draw(self.paper, rows, self._take(height_of([table.header, *rows])))
            if groups:
                self._turn_page()
        if self.top > TOP:
            self.paper.box(RULE, self.top, 0.2)
        self._note(block.note)

    @add.register(Charts)
    def _charts(self, block: Charts) -> None:
        charts = [chart for chart in block.charts if chart.points]
        while charts:
            is_pair = len(charts) > 1 and not any(map(_needs_width, charts[:2]))
            row, charts = charts[: 1 + is_pair], charts[1 + is_pair :]
            width = _column_width(len(row))
            height = min(max(chart_height(chart, width) for chart in row), BOTTOM - TOP - 25)
            if len(row) == 1 and row[0].kind not in (BARS, TORNADO):
                height = self._shrunk(height)
            top = self._take(height + 1, GAP) + 1
            for place, chart in enumerate(row):
                left = LEFT + place * (width + GUTTER)
                self.paper.picture(chart_source(chart, width, height), left, top, width, height).setId(chart.title)

    @add.register(Maps)
    def _maps(self, block: Maps) -> None:
        note = f"{block.note} {self.layers.credits}".strip()
        for start in range(0, len(block.panels), MOST_PANELS):
            self._panels(Maps(block.title, block.panels[start : start + MOST_PANELS], note))

    @add.register(Community)
    def _community(self, block: Community) -> None:
        top = self._take(HALF_PAGE, GAP - 0.1)
        bottom, width = top + HALF_PAGE, WIDTH - FACTS_WIDTH - GUTTER
        for text, face in ((block.title, HEADING), (block.text, BODY)):
            self.paper.write(text, face, top)
            top += face.height_mm(text, WIDTH) + 1.8
        table = SetTable(block.facts, HALF_PAGE, FACTS_WIDTH)
        rows = [row for group in table.groups for row in group]
        table.draw(self.paper, rows, top, LEFT + width + GUTTER)
        area, stack = self.layers.community(block)
        legend = make_legend(self.paper, area, [area], None)
        self.paper.put(legend, LEFT + width + GUTTER, top + height_of(rows) + GAP, *legend_size(self.paper, legend, 1))
        credit = self.layers.credits
        credit_height = NOTE.height_mm(credit, WIDTH) if credit else 0
        extent = area.extent().buffered(max(0.06 * area.extent().height(), 20))
        draw_map(self.paper, stack, extent, (LEFT, top, width, bottom - top - STRIP - credit_height - 2))
        if credit:
            self.paper.write(credit, NOTE, bottom - credit_height - 2)

    def _panels(self, block: Maps) -> None:
        columns = {1: 1, 2: 2, 4: 2}.get(len(block.panels), 3)
        rows, first = -(-len(block.panels) // columns), block.panels[0]
        legend = make_legend(self.paper, self.layers.copy_of(first), self.layers.explained(first), self.layers.outlines)
        legend_width, legend_height = legend_size(self.paper, legend, 1)
        is_beside = columns == 1 and legend_width <= SIDE_LEGEND and legend_height <= TALLEST_MAP
        below = 0 if is_beside else spread_legend(self.paper, legend)
        width = WIDTH - max(legend_width, 44) - GUTTER if is_beside else _column_width(columns)
        head = FIGURE_TITLE.height_mm(block.title, WIDTH) + 2
        caption = max(SMALL.height_mm(each.subtitle, width) + 0.6 if each.subtitle else 0 for each in block.panels)
        note = NOTE.height_mm(block.note, WIDTH) + 1.2 if block.note else 0
        fixed = head + rows * (caption + STRIP) + below + note
        extent = self.layers.extent(first)
        tallest = min(TALLEST_MAP if rows == 1 else TALLEST_IN_GRID, (BOTTOM - TOP - 25 - fixed) / rows)
        height = min(max(width * extent.height() / extent.width(), 0.45 * width), 1.3 * width, tallest)
        height = max(self._shrunk(rows * height, fixed) / rows, legend_height if is_beside else 0)

        top = self._take(fixed + rows * height) + head
        self.top -= note
        self.paper.write(block.title, FIGURE_TITLE, top - head + 1)
        for place, panel in enumerate(block.panels):
            left = LEFT + place % columns * (width + GUTTER)
            panel_top = top + place // columns * (caption + height + STRIP)
            if panel.subtitle:
                self.paper.write(panel.subtitle, SMALL, panel_top, left, width)
            frame = draw_map(self.paper, self.layers.stack(panel), extent, (left, panel_top + caption, width, height))
            frame.setId(f"{panel.title} {panel.subtitle}".strip())
        if is_beside:
            self.paper.put(legend, LEFT + width + GUTTER, top + caption - 1, legend_width, legend_height)
        else:
            self.paper.put(legend, LEFT, self.top - below, WIDTH, below)
        self._note(block.note)

    def _paragraph(self, text: str, face: Typeface, gap: float) -> None:
        self.paper.write(text, face, self._take(face.height_mm(text, WIDTH), gap))

    def _note(self, text: str) -> None:
        """Small print under what was just set, which has left room for it."""
        if text:
            self.paper.write(text, NOTE, self.top + 1.2)
            self.top += NOTE.height_mm(text, WIDTH) + 1.2
        self.top += GAP

    def _wait(self, space_above: float, height: float, draw: Callable[[float], object]) -> None:
        if self.top > TOP and not self._waiting:
            self.top += space_above
        self._waiting.append((height, draw))

    def _shrunk(self, height: float, beside: float = 0) -> float:
        room = self._left() - beside - 1.5
        return room if LEAST_SHRINK * height <= room < height else height

    def _left(self) -> float:
        return BOTTOM - self.top - sum(height for height, _ in self._waiting)

    def _take(self, height: float, gap: float = 0) -> float:
        """Reserve a height, here or on a new page, under any waiting headings. Returns its top."""
        if height > self._left():
            self._turn_page()
        for heading_height, draw in self._waiting:
            draw(self.top)
            self.top += heading_height
        self._waiting.clear()
        top, self.top = self.top, self.top + height + gap
        return top

    def _turn_page(self) -> None:
        if self.top > TOP:
            self.paper.add_page()
            self.top = TOP


def _column_width(columns: int) -> float:
    return (WIDTH - (columns - 1) * GUTTER) / columns


def _needs_width(chart: Chart) -> bool:
    return chart.kind == TORNADO
