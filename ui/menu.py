"""Sunspread's place in the desktop program: its menu, its toolbar button and its offer to install the engine."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import Qgis
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QPushButton

from ..host.engine.installation import events
from ..host.locations import ICON
from ..host.playback import Playback
from ..host.translation import tr
from .engine_setup import EngineSetupDialog
from .manual import open_manual

MENU = "&Sunspread"


class SunspreadMenu(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.iface = iface
        self.dock: Any = None
        self.setup: EngineSetupDialog | None = None
        self._offer: Any = None
        self._playback = Playback(iface)
        self.actions = [
            self._add_action("sunspreadOpen", tr("Open Sunspread"), self.open_dock),
            self._add_action("sunspreadEngine", tr("Engine set-up…"), self.open_setup),
            self._add_action("sunspreadHelp", tr("Help"), lambda: open_manual(iface)),
        ]
        self.actions[0].setIcon(QIcon(str(ICON)))
        iface.addToolBarIcon(self.actions[0])
        events.needed.connect(self._offer_setup)

    def open_dock(self) -> None:
        if self.dock is None:
            # Imported on first use, so that the plugin adds nothing to QGIS's start-up.
            from .dock import SunspreadDock

            self.dock = SunspreadDock(self.iface)
            # As a tab, or the Processing toolbox would leave it half the height.
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock, [], True)
        self.dock.show()
        self.dock.raise_()

    def open_setup(self) -> None:
        self._withdraw_offer()
        if self.setup is None:
            self.setup = EngineSetupDialog(self.iface.mainWindow())
        self.setup.show()
        self.setup.raise_()

    def remove(self) -> None:
        events.needed.disconnect(self._offer_setup)
        self._withdraw_offer()
        self._playback.stop()
        if self.dock is not None:
            self.dock.shutdown()
            self.iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
        for dialog in self.iface.mainWindow().findChildren(EngineSetupDialog):
            dialog.reject()
            dialog.deleteLater()
        self.iface.removeToolBarIcon(self.actions[0])
        for action in self.actions:
            self.iface.removePluginMenu(MENU, action)
        self.deleteLater()

    def _add_action(self, name: str, text: str, respond: Callable[[], None]) -> QAction:
        action = QAction(text, self)
        action.setObjectName(name)
        # Or macOS moves an entry with “set-up” in its name to the application menu.
        action.setMenuRole(QAction.MenuRole.NoRole)
        action.triggered.connect(respond)
        self.iface.addPluginToMenu(MENU, action)
        return action

    def _offer_setup(self, cause: str) -> None:
        self._withdraw_offer()
        self._offer = self.iface.messageBar().createMessage("Sunspread", cause)
        button = QPushButton(tr("Set up the engine…"))
        button.clicked.connect(self.open_setup)
        self._offer.layout().addWidget(button)
        self.iface.messageBar().pushWidget(self._offer, Qgis.MessageLevel.Warning, 0)

    def _withdraw_offer(self) -> None:
        if self._offer is not None and not sip.isdeleted(self._offer):
            self.iface.messageBar().popWidget(self._offer)
        self._offer = None
