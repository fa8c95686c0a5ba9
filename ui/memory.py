"""What the dock keeps in the project, so that it reopens as it was left."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsProject


def remember(key: str, value: dict[str, Any]) -> None:
    if value != recalled(key):
        QgsProject.instance().writeEntry("sunspread", f"/{key}", json.dumps(value))


def recalled(key: str) -> dict[str, Any]:
    try:
        return dict(json.loads(QgsProject.instance().readEntry("sunspread", f"/{key}", "{}")[0]))
    except (TypeError, ValueError):
        return {}
