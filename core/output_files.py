"""Writing a user's file so that nothing is lost: not an input, and not the earlier file if the writing fails."""

import os
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError


def refuse_overwriting(out: Path, inputs: Iterable[str | None]) -> None:
    for source in filter(None, inputs):
        path = source.partition("|")[0]
        if out.exists() and os.path.exists(path) and out.samefile(path):
            raise InputError(f"{out} is also an input, and would be overwritten. Choose another name for the output.")


def try_folder(out: Path) -> None:
    """Make the file's folder, and raise `OSError` now if nothing can be written there."""
    out.parent.mkdir(parents=True, exist_ok=True)
    tempfile.TemporaryFile(dir=out.parent).close()


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """A path to write to, whose file becomes `out` if the block ends well."""
    partial = out.with_name(f".{out.name}.{os.getpid()}.part")
    try:
        partial.unlink(missing_ok=True)
        yield partial
        partial.replace(out)
    finally:
        partial.unlink(missing_ok=True)
