"""The plugin's entry points: the Processing provider, and in the desktop program a menu and a toolbar button."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .host.engine.process import stop_all
from .host.translation import install_translator
from .processing.provider import SunspreadProvider


class SunspreadPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.translator = install_translator()
        self.provider: SunspreadProvider | None = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SunspreadProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        # Imported here because qgis_process loads the plugin too, and has no windows.
        from .ui.menu import SunspreadMenu

        self.initProcessing()
        self.menu = SunspreadMenu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        stop_all()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        self.translator = None
