"""Large downloads as they come: a file, a folder, a zip archive or a gzip file, read as a stream and never unpacked."""

import gzip
import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO, Any

from ..errors import InputError

# Indented XML, the most compressible of real data, shrinks about thirty times.
_MOST_SHRUNK, _HARMLESS_BYTES = 200, 20_000_000
_DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError)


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
        with zipfile.ZipFile(path) as archive:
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
        archive = zipfile.ZipFile(stream)
        # Only these two methods are unpacked in steps of bounded size.
        if archive.getinfo(file.member).compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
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
    if unpacked > max(_HARMLESS_BYTES, _MOST_SHRUNK * stored):
        raise InputError(
            f"{name} would unpack to over {_MOST_SHRUNK} times its size, which no real data does. "
            "Download it again from its publisher."
        )


def _not_whole(name: str) -> InputError:
    return InputError(f"{name} is not a whole archive: it is damaged or cut short. Download it again.")
