"""Hands and eyes inside the QGIS desktop program, which start.sh opens.

A script's `play(desk)` yields a condition whenever it must wait, so that QGIS's own event loop runs in between.
"""

import faulthandler
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QLabel, QMessageBox, QToolBar

PATIENCE_S = 600
TICK_MS = 20
_kept = []


class Desk:
    def __init__(self):
        self.iface, self.project = qgis.utils.iface, QgsProject.instance()
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.folder = Path(os.environ["DESK_FOLDER"])
        self.faults = []

    @property
    def dock(self):
        return self.window.findChild(QDockWidget, "sunspreadDock")

    def open_dock(self):
        self.window.findChild(QAction, "sunspreadOpen").trigger()
        yield from self.rest()

    def tidy(self):
        """A laptop's window, with the Layers panel and two toolbars."""
        for bar in self.window.findChildren(QToolBar):
            if bar.parent() is self.window:
                bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mSelectionToolBar"))
        for panel in self.window.findChildren(QDockWidget):
            panel.setVisible(panel.objectName() == "Layers")
        self.window.showNormal()
        self.window.setGeometry(0, 0, 1366, 768)
        yield from self.rest()

    def click(self, widget):
        assert widget.isVisible() and widget.isEnabled(), f"cannot click {widget.text()}"
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)

    def type(self, field, text):
        field.selectAll()
        QTest.keyClicks(field, text)

    def turn_to(self, panel):
        bar = self.dock.tabs.tabBar()
        QTest.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(self.dock.tabs.indexOf(panel)).center())

    def choose(self, combo, index):
        assert index >= 0
        combo.setCurrentIndex(index)
        combo.activated.emit(index)

    def click_map(self, feature):
        pixel = self.canvas.getCoordinateTransform().transform(
            feature.geometry().poleOfInaccessibility(0.1)[0].asPoint()
        )
        QTest.mouseClick(self.canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(int(pixel.x()), int(pixel.y())))

    def answer_next(self, answer):
        """Press a button of the question that the next click raises. The list gets the question's text."""
        asked = []

        def press():
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                asked.append(box.text())
                box.button(answer).click()

        QTimer.singleShot(0, press)
        return asked

    def rest(self, seconds=0.15):
        until = time.monotonic() + seconds
        yield lambda: time.monotonic() > until and not self.canvas.isDrawing()

    def finish(self):
        """Wait for the dock's work to end."""
        yield lambda: not self.dock.background.busy
        yield from self.rest()

    def texts(self, widget):
        """What shows as it is written, with no markup read into it."""
        labels = widget.findChildren(QLabel)
        return [each.text() for each in labels if each.isVisible() and each.textFormat() == Qt.TextFormat.PlainText]


def begin():
    desk = Desk()
    # QGIS would show a window, and wait for ever.
    sys.excepthook = lambda *fault: desk.faults.append("".join(traceback.format_exception(*fault)))
    waiting = {"for": lambda: True, "since": time.monotonic(), "steps": None}
    timer = QTimer(singleShot=True, interval=TICK_MS)

    def step():
        try:
            waiting["steps"] = waiting["steps"] or runpy.run_path(os.environ["DESK_SCRIPT"])["play"](desk)
            assert not desk.faults, desk.faults[0]
            if waiting["for"]():
                waiting.update({"for": next(waiting["steps"]), "since": time.monotonic()})
            elif time.monotonic() - waiting["since"] > PATIENCE_S:
                waiting["steps"].throw(TimeoutError())
            timer.start()
            return
        except StopIteration:
            (desk.folder / "ended").touch()
        except BaseException:
            traceback.print_exc(file=sys.__stderr__)
            desk.window.grab().save(str(desk.folder / "failure.png"))
        for layer in desk.project.mapLayers().values():
            if layer.isEditable():
                layer.rollBack()
        desk.project.setDirty(False)
        faulthandler.dump_traceback_later(60, exit=True, file=sys.__stderr__)
        desk.answer_next(QMessageBox.StandardButton.Yes)
        desk.iface.actionExit().trigger()

    timer.timeout.connect(step)
    timer.start()
    _kept.append(timer)
