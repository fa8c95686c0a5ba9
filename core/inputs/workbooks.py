"""The sheets of an Excel workbook, as rows of text."""

import io
import warnings
import zipfile
from datetime import datetime, time, timedelta

from ..errors import InputError
from .limits import MAX_TABLE_CELLS, too_many_cells

Rows = list[list[str]]

_MAX_UNZIPPED_MB = 600
_OLD_EXCEL_MARK = b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes, source: str) -> bool:
    """Whether the content is zipped, as a workbook is, whatever the file is called."""
    if content.startswith(_OLD_EXCEL_MARK):
        raise InputError(
            f"{source} is an old (.xls) or password-protected Excel file. Save it as .xlsx with no password, or as CSV."
        )
    return content.startswith(b"PK\x03\x04")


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

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNZIPPED_MB * 1e6:
            raise too_many_cells(source)
    sheets = []
    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        sheet.reset_dimensions()  # Some programs declare a size that is too small.
        rows: Rows = []
        width = 0
        for values in sheet.iter_rows(values_only=True) if sheet.sheet_state == "visible" else ():
            row = [_as_text(value) for value in values]
            if any(row):
                rows.append(row)
                width = max(width, len(row))
            if width * len(rows) > MAX_TABLE_CELLS:
                raise too_many_cells(source)
        if rows:
            sheets.append(rows)
    return sheets


def _as_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        text = f"{value:.15g}"
        # A fourth decimal keeps 1.234 from ever being taken for a thousand and more.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    if isinstance(value, datetime):
        moment = (value + timedelta(seconds=0.5)).replace(microsecond=0)
        return moment.date().isoformat() if moment.time() == time() else moment.isoformat(" ")
    return str(value).strip()
