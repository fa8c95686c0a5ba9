"""An answer as HTML. Every text passes through `escape` here, since names and titles are the users' own."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable
from html import escape
from urllib.parse import quote

from ..answers.answer import Answer, Table
from ..answers.chart import Chart
from ..answers.numbers import number

# Okabe and Ito's (2008), in the order of the dock's charts.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#c4b51e", "#3d3d3d", "#999999")


def paragraphs(texts: Iterable[str], style: str = "") -> str:
    start = f'<p class="{style}">' if style else "<p>"
    return "".join(f"{start}{escape(text)}</p>" for text in texts if text)


def section_html(key: str, title: str, body: str, is_open: bool = False) -> str:
    start = f'<details name="question" id="{key}"{" open" * is_open}>'
    return f"{start}<summary><h2>{escape(title)}</h2></summary>{body}</details>"


def answer_html(answer: Answer, charts: int = 0, link: str = "") -> str:
    """With its first `charts`, which are of lines. With a `link`, each line of a table leads to `#link=key`."""
    verdict = 1 if len(answer.sentences) > 1 and len(answer.sentences[0]) < 170 else 0
    parts = (
        f"<h2>{escape(answer.title)}</h2>" if answer.title else "",
        paragraphs(answer.sentences[:verdict], "verdict"),
        paragraphs(answer.sentences[verdict:]),
        *map(_picture, answer.charts[:charts]),
        *(_table(table, link) for table in answer.tables),
        paragraphs(answer.notes, "note"),
    )
    return "".join(parts)


def _table(table: Table, link: str) -> str:
    head = "".join(f"<th>{escape(text)}</th>" for text in table.header) if any(table.header) else ""
    rows = []
    for line in table.lines:
        label = escape(line.label)
        label = f'<a href="#{link}={quote(line.key, safe="")}">{label}</a>' if link else label
        cells = "".join(
            f"<td>{escape(each.text)}{f'<small>{escape(each.span)}</small>' if each.span else ''}</td>"
            for each in line.cells
        )
        start = '<tr class="total">' if line.is_total else "<tr>"
        rows.append(f"{start}<th>{label}</th>{cells}</tr>")
    title = f"<h3>{escape(table.title)}</h3>" if table.title else ""
    body = f"<table><thead>{head}</thead><tbody>{''.join(rows)}</tbody></table>"
    return f'{title}<div class="table">{body}</div>{paragraphs([table.note], "note")}'


def _picture(chart: Chart) -> str:
    """The legend is HTML, so that long titles wrap on a phone."""
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    figure, keys = Figure(figsize=(4.6, 2.6), layout="constrained"), []
    axes, size = figure.subplots(), 100 if chart.percent else 1
    for series in chart.series:
        colour = COLOURS[series.colour % len(COLOURS)]
        known = [(each.x, size * each.y) for each in series.points if each.y is not None]
        band = [(p.x, size * p.low, size * p.high) for p in series.points if p.low is not None and p.high is not None]
        if known:
            axes.plot(
                *zip(*known, strict=True),
                color=colour,
                linewidth=2,
                marker="D" if len(known) == 1 else "",
                markersize=8,
            )
            sign = "◆" if len(known) == 1 else "━"
            keys.append(f'<span><b style="color:{colour}">{sign}</b> {escape(series.name)}</span>')
        if band:
            years, lows, highs = zip(*band, strict=True)
            axes.fill_between(years, lows, highs, color=colour, alpha=0.15, linewidth=0)
    axes.set_ylim(bottom=0)
    axes.xaxis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter(lambda value, _: number(value))
    axes.spines[["top", "right", "left"]].set_visible(False)
    axes.tick_params(length=0, colors="#4a5560")
    axes.grid(axis="y", color="#e3e7eb")
    figure.savefig(svg := io.BytesIO(), format="svg", metadata={"Date": None, "Creator": None})
    title = escape(f"{chart.title} ({'%' if chart.percent else chart.y_label})")
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg.getvalue()).decode()}"
    return f'<h3>{title}</h3><img src="{source}" alt="{title}"><p class="keys">{"".join(keys)}</p>'
