"""Compressed files and XML, which can swell to any size when read: what would is refused.

Large downloads are read as a stream and never unpacked (`Packed`). What GDAL will open is checked first
(`refuse_swelling`).
"""

import bz2
import gzip
import io
import lzma
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Any, cast
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, is_zipfile

from ..errors import InputError

# Real tables and indented XML shrink by up to about 50 times, and a file of one repeated letter by 1,000.
MOST_SHRINKING, ANY_SHRINKING_BELOW_MB = 200, 20
_HEAD_BYTES, _CHUNK_BYTES = 1 << 16, 1 << 22
_HARMLESS_MB, _LARGEST_MB = 50, 8_000
# For GDAL's formats. Text shrinks some twentyfold. Tables padded with blanks shrink far more, yet less than zeros.
_TEXT_RATIO, _TABLE_RATIO = 100, 600
_PADDED = (".dbf", ".gdbtable", ".gpkg", ".sqlite")
_DAMAGED = (BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError)


@dataclass(frozen=True)
class Packed:
    """The file at `path`, or a `member` of the archive there. `size` is in bytes, before any gzip is undone."""

    path: Path
    size: int
    member: str = ""

    @property
    def name(self) -> str:
        return PurePosixPath(self.member).name or self.path.name

    @property
    def identity(self) -> tuple[object, ...]:
        """Changes when the file does."""
        return str(self.path), self.member, self.size, self.path.stat().st_mtime_ns

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with ExitStack() as stack:
                stream: Any = stack.enter_context(self.path.open("rb"))
                if self.member:
                    stream = stack.enter_context(_open_member(stream, self))
                if self.name.lower().endswith(".gz"):
                    stream = io.BufferedReader(_Gunzipped(stream, self))
                yield stream
        except _DAMAGED:
            raise _not_whole(self.path.name) from None
        except OSError as error:
            cause = error.strerror or error
            raise InputError(f"{self.name} cannot be read: {cause}. Check the file, and that it is whole.") from None


def packed_files(path: Path, suffixes: tuple[str, ...]) -> list[Packed]:
    """The files with one of `suffixes` that `path` is or holds, in folders and zip archives alike."""
    found = []
    for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
        if not file.is_file() or (file != path and file.name.startswith(".")):
            continue
        if file.name.lower().endswith(suffixes):
            found.append(Packed(file.resolve(), file.stat().st_size))
        elif file.suffix.lower() == ".zip":
            found += _members(file.resolve(), suffixes)
    return found


def _members(path: Path, suffixes: tuple[str, ...]) -> list[Packed]:
    try:
        with ZipFile(path) as archive:
            entries = {entry.filename: entry.file_size for entry in archive.infolist()}
    except (*_DAMAGED, OSError, ValueError, NotImplementedError):
        raise _not_whole(path.name) from None
    members = [Packed(path, size, name) for name, size in sorted(entries.items()) if name.lower().endswith(suffixes)]
    members = [member for member in members if not member.name.startswith(".")]
    # The sum, since the members of an archive can share their bytes.
    _check_growth(path.name, sum(member.size for member in members), path.stat().st_size)
    return members


def _open_member(stream: IO[bytes], file: Packed) -> IO[bytes]:
    try:
        archive = ZipFile(stream)
        # Only these two methods are unpacked in steps of bounded size.
        if archive.getinfo(file.member).compress_type in (ZIP_STORED, ZIP_DEFLATED):
            return archive.open(file.member)
    except (RuntimeError, ValueError):
        pass
    raise InputError(f"{file.path.name} has a password or an unusual compression. Unpack it, and give what it holds.")


class _Gunzipped(io.RawIOBase):
    """A gzip file does not tell its true size, so that is checked as it grows."""

    def __init__(self, stream: IO[bytes], file: Packed) -> None:
        self._stream, self._file = gzip.GzipFile(fileobj=stream), file
        self._stored = min(file.size, file.path.stat().st_size)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        count = self._stream.readinto(memoryview(buffer)[: 1 << 20])
        _check_growth(self._file.name, self._stream.tell(), self._stored)
        return count


def _check_growth(name: str, unpacked: int, stored: int) -> None:
    if unpacked > max(ANY_SHRINKING_BELOW_MB * 1e6, MOST_SHRINKING * stored):
        raise InputError(
            f"{name} would unpack to over {MOST_SHRINKING} times its size, which no real data does. "
            "Download it again from its publisher."
        )


def _not_whole(name: str) -> InputError:
    return InputError(f"{name} is not a whole archive: it is damaged or cut short. Download it again.")


def head_of(path: Path) -> bytes:
    """The start of a file, unpacked if it is gzip or bzip2; nothing if it cannot be read."""
    try:
        with _opened(path) as file:
            return file.read(_HEAD_BYTES)
    except (*_DAMAGED, OSError):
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
    except (*_DAMAGED, OSError) as error:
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
