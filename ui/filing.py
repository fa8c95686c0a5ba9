"""Where the dock saves what it makes. It writes over no study: each run is a new file."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QStandardPaths


def default_folder() -> Path:
    """Beside the project, or for an unsaved one among the user's documents."""
    if home := QgsProject.instance().homePath():
        return Path(home)
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "Sunspread"


def unused(path: Path) -> Path:
    """The path itself if it is free, else the next of `study (2).gpkg`, `study (3).gpkg` and so on."""
    numbered = re.fullmatch(r"(.*) \((\d{1,3})\)", path.stem)
    stem, count = (numbered[1], int(numbered[2])) if numbered else (path.stem, 1)
    while path.exists():
        count += 1
        path = path.with_name(f"{stem} ({count}){path.suffix}")
    return path


def file_stem(name: str) -> str:
    """A name that every system takes for a file."""
    return re.sub(r"[\W_]+", "-", name).strip("-").lower()[:80] or "unnamed"
