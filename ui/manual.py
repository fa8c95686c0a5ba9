"""Opens the manual, a site that `make docs` builds and the zip carries."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..host.locations import PLUGIN_FOLDER
from ..host.translation import tr

SITE, SOURCES = PLUGIN_FOLDER / "help" / "index.html", PLUGIN_FOLDER / "docs"


def open_manual(iface: Any) -> None:
    if not SITE.is_file():
        text = tr("This copy has no built manual. Run “make docs” in {folder}, or read the pages in its folder docs.")
        iface.messageBar().pushInfo("Sunspread", text.format(folder=PLUGIN_FOLDER))
        if SOURCES.is_dir():
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(SOURCES)))
    elif not QDesktopServices.openUrl(QUrl.fromLocalFile(str(SITE))):
        text = tr("No browser could be started. Open {file} in one yourself.")
        iface.messageBar().pushWarning("Sunspread", text.format(file=SITE))
