"""Opening studies, and replacing one only when its successor is whole."""

from __future__ import annotations

import os
import re
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path, PurePath

from ..errors import InputError
from ..output_files import refuse_overwriting, replacing, try_folder
from ..version import STUDY_FORMAT, VERSION
from .file import Study, disk_errors

_WAL_MARK = slice(18, 20)
"""The bytes of SQLite's header that are both 2 in write-ahead mode."""


@contextmanager
def opened_study(source: Path | None) -> Iterator[Study]:
    """A private copy of a study in today's format, or with None an empty one. The file itself is never touched."""
    with disk_errors(Path(tempfile.gettempdir(), "draft")):
        scratch = tempfile.TemporaryDirectory(prefix="sunspread-")
    with scratch as folder:
        study = Study(Path(folder, "draft.gpkg"), source.name if source else "The study")
        if source is None:
            study.create()
        else:
            version = _format_of(source)
            # The backup, unlike a file copy, includes edits that QGIS still holds in the write-ahead log.
            with closing(_read_only(source)) as original, study.sql() as copy:
                original.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")
            if version < STUDY_FORMAT:
                # Imported here, since it loads the readers, which a study of today's format does without.
                from .migrations import migrate

                migrate(study, version)
        study.put_text("format_version", str(STUDY_FORMAT))
        study.put_text("product_version", VERSION)
        yield study


@contextmanager
def draft_study(out: Path, source: Path | None = None, inputs: Iterable[str | None] = ()) -> Iterator[Study]:
    """A study to work on, which becomes `out` if the block ends well. `inputs` are files that must not be replaced."""
    check_output(out, inputs)
    with opened_study(source) as study:
        yield study
        check_output(out, inputs)
        try:
            with replacing(out) as partial, disk_errors(out), closing(sqlite3.connect(study.path)) as db:
                db.execute("VACUUM INTO ?", (str(partial),))
                with partial.open("rb+") as written:
                    os.fsync(written.fileno())
        except PermissionError:
            raise _in_use(out) from None


def check_output(out: Path, inputs: Iterable[str | None] = ()) -> None:
    """Refuse, before any work is done, an output that cannot be written or whose writing would lose something."""
    refuse_overwriting(out, inputs)
    if out.suffix.lower() != ".gpkg" or out.is_dir():
        raise InputError(f"{out} cannot hold a study, which is a GeoPackage. Give a file name that ends in .gpkg.")
    with disk_errors(out):
        try_folder(out)
    if not out.exists() or out.stat().st_size == 0:
        return
    if Path(f"{out}-wal").exists():
        raise _in_use(out)
    if not os.access(out, os.W_OK):
        raise InputError(f"{out} is read-only. Make it writable, or choose another name.")
    try:
        with closing(sqlite3.connect(out, timeout=1)) as db:
            db.execute("BEGIN EXCLUSIVE")
            tables = {name for (name,) in db.execute("SELECT name FROM sqlite_master")}
    except sqlite3.OperationalError:
        raise _in_use(out) from None
    except sqlite3.DatabaseError:
        return
    if "gpkg_contents" in tables and "sunspread_arrays" not in tables:
        raise InputError(f"{out} holds layers that are not a study, and they would be lost. Choose another name.")


def _in_use(out: Path) -> InputError:
    return InputError(
        f"{out} is open in another program, or locked by one. Close it there (in QGIS, remove its layers), "
        "or choose another name for the output."
    )


def _read_only(path: Path) -> sqlite3.Connection:
    """A file in WAL mode with no log is open nowhere. A plain reader would leave a log, which looks like a user."""
    path = path.resolve()
    try:
        with path.open("rb") as file:
            at_rest = file.read(_WAL_MARK.stop)[_WAL_MARK] == b"\2\2" and not Path(f"{path}-wal").exists()
    except OSError as error:
        raise InputError(f"The study {path} cannot be read ({error.strerror}). Check its permissions.") from None
    return sqlite3.connect(f"{sqlite_uri(path)}?mode=ro{'&immutable=1' * at_rest}", uri=True)


def sqlite_uri(path: PurePath) -> str:
    """SQLite refuses a server's name as the authority, so a Windows share's goes into the path."""
    return re.sub(r"^file://(?!/)", "file:////", path.as_uri())


def _format_of(path: Path) -> int:
    if not path.is_file():
        raise InputError(f"The study {path} does not exist. Check the path, or make one with `roofs` or `run`.")
    try:
        with closing(_read_only(path)) as db:
            meta = dict(db.execute("SELECT key, value FROM meta"))
        version = int(meta["format_version"])
    except (sqlite3.DatabaseError, KeyError, ValueError, TypeError) as error:
        if "locked" in str(error):
            raise InputError(f"{path} is locked by another program. Save or close it there.") from None
        version = 0
    if version < 1:
        raise InputError(f"{path} is not a Sunspread study, or is damaged. Give a file that `roofs` or `run` wrote.")
    if version > STUDY_FORMAT:
        raise InputError(
            f"{path} was saved by a newer Sunspread (study format {version}; this release reads up to "
            f"{STUDY_FORMAT}). Upgrade Sunspread to open it."
        )
    return version
