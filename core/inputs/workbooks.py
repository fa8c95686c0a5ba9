"""The sheets of an Excel workbook, as rows of text."""

import io
import re
import warnings
import zipfile
from contextlib import suppress
from datetime import datetime, time, timedelta
from xml.parsers import expat

from ..errors import InputError
from .archives import ZIP_MARK, open_zip
from .limits import MAX_TABLE_CELLS, too_many_cells

Rows = list[list[str]]

_MAX_UNZIPPED_MB = 600
_MOST_ROWS = 2**20  # Excel's own limit.
_BLOCK_BYTES = 8_000_000
_UNREAD_PARTS = re.compile("calcChain|pivotCache")
_OLD_EXCEL_MARK = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes, source: str) -> bool:
    """Whether the content is zipped, as a workbook is, whatever the file is called."""
    if content.startswith(_OLD_EXCEL_MARK):
        raise InputError(
            f"{source} is an old (.xls) or password-protected Excel file. Save it as .xlsx with no password, or as CSV."
        )
    return content.startswith(ZIP_MARK)


def read_sheets(content: bytes, source: str) -> list[Rows]:
    """The visible sheets that hold anything, without their empty rows."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Of styles and extensions, which are not read.
            sheets = _sheets(content, source)
    except InputError:
        raise
    except Exception:  # A damaged workbook fails in zipfile, zlib, the XML parser or openpyxl.
        raise InputError(
            f"{source} is not an Excel workbook that can be read. Save it again as .xlsx or CSV; "
            "if it is a zip archive, unzip it first."
        ) from None
    if not sheets:
        raise InputError(f"{source} is empty. Choose a table with a header row and data.")
    return sheets


def _sheets(content: bytes, source: str) -> list[Rows]:
    from openpyxl import load_workbook

    with open_zip(io.BytesIO(content), source) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNZIPPED_MB * 1e6:
            raise too_many_cells(source)
        for member in archive.infolist():
            _refuse_harmful_xml(archive, member, source)
    sheets, cells_seen = [], 0
    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        sheet.reset_dimensions()  # Some programs declare a size that is too small.
        rows: Rows = []
        width = 0
        for number, values in enumerate(sheet.iter_rows(values_only=True) if sheet.sheet_state == "visible" else ()):
            # One cell with a far address stands for all the empty ones before it.
            cells_seen += len(values) + 1
            if number > _MOST_ROWS or max(cells_seen, width * len(rows)) > MAX_TABLE_CELLS:
                raise too_many_cells(source)
            row = ["" if value is None else _as_text(value) for value in values]
            if any(row):
                rows.append(row)
                width = max(width, len(row))
        if rows:
            sheets.append(rows)
    return sheets


def _refuse_harmful_xml(archive: zipfile.ZipFile, member: zipfile.ZipInfo, source: str) -> None:
    """Entities multiply as they are read, and all but the rows and strings of a workbook is loaded in one piece."""

    def refuse(*_: object) -> None:
        raise InputError(
            f"{source} holds XML that no spreadsheet writes, and that could fill the memory. Check where it came "
            "from, or save it as CSV."
        )

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    with archive.open(member) as part:
        block = part.read(_BLOCK_BYTES)
        with suppress(expat.ExpatError):  # A picture, say.
            parser.Parse(block)
        is_read = member.filename.endswith((".xml", ".rels")) and not _UNREAD_PARTS.search(member.filename)
        while is_read and len(block) == _BLOCK_BYTES:
            if b"row>" not in block and b"si>" not in block and b"<row" not in block:
                refuse()
            block = part.read(_BLOCK_BYTES)


def _as_text(value: object) -> str:
    if isinstance(value, float):
        text = f"{value:.15g}"
        # A fourth decimal keeps 1.234 from ever being taken for a thousand and more.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    if isinstance(value, datetime):
        moment = (value + timedelta(seconds=0.5)).replace(microsecond=0)
        return moment.date().isoformat() if moment.time() == time() else moment.isoformat(" ")
    return str(value).strip()
