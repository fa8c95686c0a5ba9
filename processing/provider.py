"""The Sunspread entry of the Processing toolbox."""

from __future__ import annotations

import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.version import VERSION
from ..host.locations import ICON
from . import algorithms
from .algorithm import Algorithm


class SunspreadProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "sunspread"

    def name(self) -> str:
        return "Sunspread"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__):
            # Not importlib: on unloading, QGIS forgets only the modules that came through __import__.
            module = getattr(__import__(algorithms.__name__, fromlist=[found.name]), found.name)
            for member in vars(module).values():
                if isinstance(member, type) and issubclass(member, Algorithm) and member.__module__ == module.__name__:
                    self.addAlgorithm(member())
