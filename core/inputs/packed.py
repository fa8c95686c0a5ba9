"""Compressed files and XML, which can swell to any size when read: what would is refused first."""

import bz2
import gzip
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, cast
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, is_zipfile

from ..errors import InputError

_HEAD_BYTES, _CHUNK_BYTES = 1 << 16, 1 << 22
_HARMLESS_MB, _LARGEST_MB = 50, 8_000
# Text shrinks some twentyfold. Tables padded with blanks shrink far more, yet less than a thousandfold as zeros do.
_TEXT_RATIO, _TABLE_RATIO = 100, 600
_PADDED = (".dbf", ".gdbtable", ".gpkg", ".sqlite")
_DAMAGED = (OSError, EOFError, zlib.error)


def head_of(path: Path) -> bytes:
    """The start of a file, unpacked if it is gzip or bzip2; nothing if it cannot be read."""
    try:
        with _opened(path) as file:
            return file.read(_HEAD_BYTES)
    except _DAMAGED:
        return b""


def is_gzip(path: Path) -> bool:
    return _start(path).startswith(b"\x1f\x8b")


def unpacked(path: Path, limit_mb: float) -> bytes:
    """The whole of a file that may be gzip or bzip2."""
    refuse_swelling(path)
    return b"".join(_chunks(path, limit_mb))


def refuse_swelling(path: Path) -> None:
    """Refuse a zip or gzip file that unpacks out of all proportion, and XML that defines entities."""
    if not path.is_file():
        return
    if is_gzip(path):
        for _ in _chunks(path, _LARGEST_MB):
            pass
    elif _start(path).startswith(b"PK") and is_zipfile(path):
        _check_zip(path)
    _refuse_entities(head_of(path), path.name)


def _check_zip(path: Path) -> None:
    """GDAL reads no more of a member than the size that the archive states."""
    with ZipFile(path) as archive:
        members = archive.infolist()
        size = sum(member.file_size for member in members)
        least_packed = sum(
            member.file_size / (_TABLE_RATIO if member.filename.lower().endswith(_PADDED) else _TEXT_RATIO)
            for member in members
        )
        if size > _LARGEST_MB * 1e6 or (size > _HARMLESS_MB * 1e6 and least_packed > path.stat().st_size):
            raise _swells(path, size)
        for member in members:
            # Python unpacks the other methods by whole blocks of any size, and GDAL does not read them.
            readable = member.compress_type in (ZIP_STORED, ZIP_DEFLATED)
            if readable and member.filename.lower().endswith((".gml", ".xml", ".kml", ".xsd", ".gfs")):
                with archive.open(member) as file:
                    _refuse_entities(file.read(_HEAD_BYTES), path.name)


def _refuse_entities(head: bytes, name: str) -> None:
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
    if text.startswith(b"<") and b"<!ENTITY" in text:
        raise InputError(f"{name} defines XML entities, which can swell without limit. Export the data again.")


def _chunks(path: Path, limit_mb: float) -> Iterator[bytes]:
    size, most = 0, max(_HARMLESS_MB * 1e6, _TEXT_RATIO * path.stat().st_size)
    try:
        with _opened(path) as file:
            while chunk := file.read(_CHUNK_BYTES):
                size += len(chunk)
                if size > most:
                    raise _swells(path, size)
                if size > limit_mb * 1e6:
                    raise InputError(f"{path.name} holds more than the limit of {limit_mb:,} MB. Give a smaller area.")
                yield chunk
    except _DAMAGED as error:
        raise InputError(f"{path.name} cannot be unpacked ({error}). It may be cut short: download it again.") from None


def _swells(path: Path, size: float) -> InputError:
    return InputError(
        f"{path.name} would unpack from {path.stat().st_size / 1e6:,.1f} MB to {size / 1e6:,.0f} MB or more, which is "
        "past the limit for a packed file. If you trust it, unpack it yourself and give the file inside."
    )


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4)


def _opened(path: Path) -> IO[bytes]:
    if is_gzip(path):
        return cast(IO[bytes], gzip.open(path))
    return bz2.open(path) if _start(path).startswith(b"BZh") else path.open("rb")
