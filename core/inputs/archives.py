"""A table inside a zip or gzip file, unpacked so that a small one cannot fill the memory."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO

from ..errors import InputError
from .cells import listed
from .limits import MAX_FILE_MB
from .packed import ANY_SHRINKING_BELOW_MB, MOST_SHRINKING

ZIP_MARK, GZIP_MARK = b"PK\x03\x04", b"\x1f\x8b"
# The first kind that an archive has is its data; the later ones are then notes on it.
_TABLE_SUFFIXES = ((".epw",), (".csv", ".tsv"), (".xlsx",), (".dat",), (".txt",), (".json",))


@contextmanager
def unpacking(source: str) -> Iterator[None]:
    """Turns the many ways in which a damaged archive fails into one error."""
    try:
        yield
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, ValueError, OverflowError):
        raise InputError(
            f"{source} cannot be unpacked: it is cut short, damaged or has a password. Download it again, or unzip it "
            "and give the file inside."
        ) from None


def open_zip(file: IO[bytes], source: str) -> zipfile.ZipFile:
    """The archive, once its stated sizes are found credible. Reading never goes past them."""
    archive = zipfile.ZipFile(file)
    members = archive.infolist()
    # The other methods unpack a whole block at once, whatever size was stated.
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise InputError(f"{source} is packed in a way that cannot be read. Unzip it, and give the file inside.")
    refuse_swelling(sum(member.file_size for member in members), file.seek(0, io.SEEK_END), source)
    return archive


def refuse_swelling(unpacked_bytes: int, packed_bytes: int, source: str) -> None:
    if unpacked_bytes > max(ANY_SHRINKING_BELOW_MB * 1e6, MOST_SHRINKING * packed_bytes):
        raise InputError(
            f"{source} unpacks to over {MOST_SHRINKING} times its size, which no real table does. Check where it "
            "came from; if you trust it, unzip it or save it as CSV."
        )


def holds_workbook(archive: zipfile.ZipFile) -> bool:
    """Whether the archive is itself a spreadsheet."""
    return bool({"[Content_Types].xml", "content.xml"} & set(archive.namelist()))


def table_members(archive: zipfile.ZipFile, source: str) -> list[zipfile.ZipInfo]:
    """The archive's tables, without the notes that come with them."""
    files = [member for member in archive.infolist() if not member.filename.startswith("__MACOSX")]
    for suffixes in _TABLE_SUFFIXES:
        if found := [member for member in files if member.filename.lower().endswith(suffixes)]:
            return [member for member in found if "meta" not in member_name(member).lower()] or found
    raise InputError(f"{source} holds no table. Give a CSV file or an Excel workbook (.xlsx).")


def member_name(member: zipfile.ZipInfo) -> str:
    return PurePosixPath(member.filename).name


def unpacked(content: bytes, source: str) -> bytes:
    """The one table in a zip or gzip file. Anything else, a workbook too, is returned as it is."""
    with unpacking(source):
        if content.startswith(GZIP_MARK):
            return _within_limit(gzip.GzipFile(fileobj=io.BytesIO(content)), len(content), source)
        if not content.startswith(ZIP_MARK):
            return content
        archive = open_zip(io.BytesIO(content), source)
        if holds_workbook(archive):
            return content
        members = table_members(archive, source)
        if len(members) > 1:
            names = listed([member_name(member) for member in members], 5)
            raise InputError(f"{source} holds several tables: {names}. Unzip it, and give the one that is meant.")
        return _within_limit(archive.open(members[0]), len(content), source)


def _within_limit(stream: IO[bytes] | gzip.GzipFile, packed_bytes: int, source: str) -> bytes:
    content = stream.read(MAX_FILE_MB * 10**6 + 1)
    refuse_swelling(len(content), packed_bytes, source)
    if len(content) > MAX_FILE_MB * 1e6:
        raise InputError(
            f"{source} unpacks to more than the limit of {MAX_FILE_MB} MB for a table. Keep only the rows and columns "
            "that the study needs."
        )
    return content
