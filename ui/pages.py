"""The dock's pages, in the order in which a planner goes through them."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ..host.translation import tr
from .dashboard.results import ResultsPanel
from .steps.data import DataPanel
from .steps.policies import PoliciesPanel
from .what_if.panel import WhatIfPanel


class Pages(QTabWidget):
    """`turned` also tells of a turn to the page that shows already: what comes next may have changed."""

    turned = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.data, self.policies = DataPanel(iface), PoliciesPanel()
        self.results = ResultsPanel(iface)
        self.what_if = WhatIfPanel(self.results)
        self.addTab(self.data, tr("Town"))
        self.addTab(self.policies, tr("Policies"))
        self.addTab(self.results, tr("Results"))
        self.addTab(self.what_if, tr("What if?"))
        self.currentChanged.connect(self.turned)

    def turn_to(self, page: QWidget) -> None:
        self.setCurrentWidget(page)
        self.turned.emit()

    def hasHeightForWidth(self) -> bool:
        # The pages scroll. Otherwise their wrapped texts would push the window beyond a small screen.
        return False
