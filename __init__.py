"""Sunspread: who adopts rooftop solar, where and when. A QGIS plugin, with its Python API in `sunspread.api`."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is lazy because the engine, which shares this package, has no QGIS."""
    from .plugin import SunspreadPlugin

    return SunspreadPlugin(iface)
