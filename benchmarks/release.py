"""The last release, taken from the history, so that it can be timed on the same machine in the same run.

SUNSPREAD_RELEASE names another commit, or with `none` leaves the comparison out.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from zipfile import ZipFile

from .measuring import ROOT, SUNSPREAD, WORK, Timing

COMMIT = os.environ.get("SUNSPREAD_RELEASE", "aa52fee")


def program() -> tuple[str, ...] | None:
    """Its `sunspread`, on today's packages."""
    return (*SUNSPREAD[:-1], str(root / "core" / "cli" / "launch.py")) if (root := _checkout()) else None


def module(name: str) -> tuple[str, ...] | None:
    """As `python -m name`, with its code."""
    if (root := _checkout()) is None:
        return None
    start = f"import runpy, sys; sys.path.insert(0, {str(root.parent)!r}); runpy.run_module({name!r}, None, '__main__')"
    return (sys.executable, "-I", "-c", start)


def both(measure: Callable[[Sequence[str]], Timing]) -> tuple[Timing, Timing | None]:
    """Today's timing, and the last release's."""
    return measure(SUNSPREAD), measure(old) if (old := program()) else None


@cache
def _checkout() -> Path | None:
    root = WORK / f"release-{COMMIT}" / "sunspread"
    if COMMIT == "none" or root.is_dir():
        return None if COMMIT == "none" else root
    root.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=root.parent) as folder:
        archive = Path(folder, "release.zip")
        try:
            subprocess.run(["git", "archive", "-o", archive, COMMIT], cwd=ROOT, check=True, capture_output=True)
        except (OSError, subprocess.CalledProcessError):
            print(f"The last release is not timed: that needs git, and a history that holds {COMMIT}.\n")
            return None
        with ZipFile(archive) as files:
            files.extractall(Path(folder, "files"))
        return Path(folder, "files").rename(root)
