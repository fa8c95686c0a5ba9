"""How a layer is declared. The declarations use only the standard library and Python 3.9: QGIS reads them too."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Column:
    """`kind` is text, int, real, bool or date. `alias` is what a planner reads, with the unit; `¤` is the currency."""

    name: str
    kind: str
    alias: str
    meaning: str = ""


@dataclass(frozen=True)
class Layer:
    """`stage` is the one that writes it. `geometry` is Point, LineString or Polygon (single or multiple), or None.

    An `open` layer also holds columns that are not declared, such as the user's own.
    """

    name: str
    title: str
    stage: str
    geometry: str | None
    meaning: str
    columns: tuple[Column, ...]
    open: bool = False
