"""Finding a Python that can hold the engine. Inside QGIS on Windows and macOS, `sys.executable` is QGIS itself."""

from __future__ import annotations

import os
import re
import sys
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from ..errors import Cancelled
from .process import run_process

OLDEST = (3, 11)
PROBE_S = 20
# Debian ships ensurepip apart, a bundled Python may lack ssl outside QGIS, and there are no 32-bit wheels.
PROBE = f"import ensurepip, sqlite3, ssl, sys, venv; sys.exit(sys.version_info < {OLDEST} or sys.maxsize < 2**32)"


@dataclass(frozen=True)
class Computer:
    """What discovery needs to know, as data, so that any platform's layout can be tested on any other."""

    platform: str
    executable: Path
    prefix: Path
    variables: Mapping[str, str]
    root: Path = Path("/")


def this_computer() -> Computer:
    return Computer(sys.platform, Path(sys.executable), Path(sys.prefix), os.environ)


def candidates(computer: Computer) -> list[Path]:
    """Files that look like a Python: QGIS's own first, then those on the path, then those in the usual places."""
    pattern = r"python\.exe" if computer.platform == "win32" else r"python3(\.\d+)?"
    found: dict[Path, Path] = {}
    for folder in _folders(computer):
        try:
            pythons = [file for file in folder.iterdir() if re.fullmatch(pattern, file.name.lower()) and file.is_file()]
        except OSError:
            continue
        for python in sorted(pythons, key=lambda file: (file.name != "python3", file.name)):
            found.setdefault(python.resolve(), python)
    return list(found.values())


def is_suitable(python: Path) -> bool:
    """Run it and see: a name says nothing of the version, or of what the packager left out."""
    deadline = time.monotonic() + PROBE_S
    try:
        return run_process([python, "-I", "-c", PROBE], is_cancelled=lambda: time.monotonic() > deadline).status == 0
    except (OSError, Cancelled):
        return False


def library_folder(python: Path) -> Path | None:
    """Where OSGeo4W, which installs QGIS on Windows, keeps the DLLs of its `apps/PythonNNN/python.exe`."""
    apps = python.parent.parent
    is_osgeo4w = python.suffix.lower() == ".exe" and apps.name.lower() == "apps"
    return apps.parent / "bin" if is_osgeo4w and (apps.parent / "bin").is_dir() else None


def _folders(computer: Computer) -> Iterator[Path]:
    variables, root = computer.variables, computer.root
    separator = ";" if computer.platform == "win32" else ":"
    on_path = [Path(entry) for entry in variables.get("PATH", "").split(separator) if os.path.isabs(entry)]
    if computer.platform == "win32":
        yield computer.prefix
        # QGIS's bin/python.exe needs PYTHONHOME, and the one in WindowsApps only opens the Microsoft Store.
        yield from (f for f in on_path if f.name != "WindowsApps" and f != computer.executable.parent)
        for variable, pattern in (("LOCALAPPDATA", "Programs/Python/Python3*"), ("PROGRAMFILES", "Python3*")):
            if variable in variables:
                yield from sorted(Path(variables[variable]).glob(pattern))
    elif computer.platform == "darwin":
        yield from (computer.executable.parent, computer.executable.parent / "bin", computer.prefix / "bin")
        # Apple's /usr/bin/python3 is too old, and running it offers to install the developer tools.
        yield from (folder for folder in on_path if folder != root / "usr/bin")
        yield from (root / "opt/homebrew/bin", root / "usr/local/bin")
        yield from sorted(root.glob("Library/Frameworks/Python.framework/Versions/3.*/bin"))
    else:
        yield from (computer.prefix / "bin", *on_path, root / "usr/bin", root / "usr/local/bin")
