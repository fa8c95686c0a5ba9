"""A small writer of Excel workbooks.

Not every QGIS has openpyxl. OGR's gives each column one type: it writes “Withheld” among figures as 0,
or else all the figures as text.
"""

from __future__ import annotations

import html
import math
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path
from typing import Union

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
KINDS = "application/vnd.openxmlformats-officedocument.spreadsheetml"
LONGEST_NAME, LONGEST_TEXT, WIDEST_COLUMN = 31, 32_767, 70


class Format(IntEnum):
    """Places in `STYLES`. Text is in the format `@`, so that editing a cell does not make it a formula."""

    GENERAL = 0
    HEADER = 1
    TEXT = 2
    WHOLE = 3
    DECIMAL = 4
    PERCENT = 5


STYLES = (
    f'<styleSheet xmlns="{MAIN}"><numFmts count="1"><numFmt numFmtId="164" formatCode="0.0%"/></numFmts>'
    '<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>'
    '</fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="6"><xf/>'
    '<xf numFmtId="49" fontId="1" applyFont="1" applyAlignment="1"><alignment wrapText="1" vertical="top"/></xf>'
    '<xf numFmtId="49" applyNumberFormat="1" applyAlignment="1"><alignment wrapText="1"/></xf>'
    '<xf numFmtId="3" applyNumberFormat="1"/><xf numFmtId="4" applyNumberFormat="1"/>'
    '<xf numFmtId="164" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)


class Share(float):
    """A number from 0 to 1 that is shown as a percentage."""


class Exact(float):
    """A number that is shown with all its digits and no separators, such as a year or a setting."""


Cell = Union[str, float, None]


@dataclass(frozen=True)
class Sheet:
    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def write_workbook(sheets: Sequence[Sheet], path: Path) -> None:
    """Text is stored as text, so nothing in it is ever run as a formula."""
    places = range(1, len(sheets) + 1)
    parts = {f"xl/worksheets/sheet{place}.xml": "worksheet" for place in places} | {"xl/styles.xml": "styles"}
    tabs = "".join(
        f'<sheet name="{_escaped(_tab_name(sheet.name))}" sheetId="{place}" r:id="rId{place}"/>'
        for place, sheet in zip(places, sheets)
    )
    kinds = "".join(
        f'<Override PartName="/{part}" ContentType="{KINDS}.{kind}+xml"/>'
        for part, kind in {"xl/workbook.xml": "sheet.main", **parts}.items()
    )
    files = {
        "[Content_Types].xml": f'<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" '
        f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{kinds}</Types>',
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{tabs}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": _relations({part.removeprefix("xl/"): kind for part, kind in parts.items()}),
        **dict(zip(parts, (*map(_worksheet, sheets), STYLES))),
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n{text}')


def _relations(targets: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{place}" Type="{RELATIONS}/{kind}" Target="{target}"/>'
        for place, (target, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{PACKAGE}/relationships">{listed}</Relationships>'


def _worksheet(sheet: Sheet) -> str:
    columns = "".join(
        f'<col min="{place}" max="{place}" width="{_width(cells)}" customWidth="1"/>'
        for place, cells in enumerate(zip(sheet.header, *sheet.rows), 1)
    )
    rows = "".join(
        f'<row r="{row}">{"".join(_cell(value, column, row) for column, value in enumerate(cells))}</row>'
        for row, cells in enumerate((sheet.header, *sheet.rows), 1)
    )
    return (
        f'<worksheet xmlns="{MAIN}"><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{columns}</cols><sheetData>{rows}</sheetData></worksheet>"
    )


def _cell(value: Cell, column: int, row: int) -> str:
    letters = (chr(ord("A") + column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
    if isinstance(value, str) and value:
        text = f'<is><t xml:space="preserve">{_escaped(value[:LONGEST_TEXT])}</t></is>'
        return f'<c r="{letters}{row}" s="{Format.HEADER if row == 1 else Format.TEXT:d}" t="inlineStr">{text}</c>'
    if value is None or isinstance(value, str) or not math.isfinite(value):
        return ""
    rounded = Format.WHOLE if isinstance(value, int) or abs(value) >= 100 else Format.DECIMAL
    style = {Share: Format.PERCENT, Exact: Format.GENERAL}.get(type(value), rounded)
    return f'<c r="{letters}{row}" s="{style:d}"><v>{value + 0!r}</v></c>'


def _width(cells: Sequence[Cell]) -> int:
    """Wide enough for the texts, and for the header on two lines."""
    header, *rest = (len(cell) if isinstance(cell, str) else 0 for cell in cells)
    return min(max(12, header // 2 + 4, *rest) + 2, WIDEST_COLUMN)


def _tab_name(name: str) -> str:
    return re.sub(r"[\[\]:*?/\\]", " ", name)[:LONGEST_NAME].strip("' ")


def _escaped(text: str) -> str:
    # XML cannot hold control characters, and Excel reads `_x0041_` as the letter A.
    legal = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", text)
    return html.escape(re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", legal))
