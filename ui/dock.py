"""The dock that leads from the data, through the policies, to the results."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsApplicationExitBlockerInterface, QgsDockWidget
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ..host.translation import tr
from .background import Background
from .open_studies import OpenStudies
from .pages import Pages
from .run_bar import RunBar
from .widgets import column, confirm
from .workflow import Workflow

WIDTH_IN_LINES = 24


class _QuitGuard(QgsApplicationExitBlockerInterface):
    def __init__(self, background: Background, window: QWidget) -> None:
        super().__init__()
        self.background, self.window = background, window

    def allowExit(self) -> bool:
        question = tr("Sunspread is still working, and that work would be lost. Quit all the same?")
        return not self.background.busy or confirm(self.window, question)


class SunspreadDock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Sunspread", iface.mainWindow())
        self.setObjectName("sunspreadDock")
        self.background, self.studies = Background(self), OpenStudies(iface, self)
        self.bar, self.tabs = RunBar(self.background), Pages(iface)
        self.data, self.policies, self.results = self.tabs.data, self.tabs.policies, self.tabs.results
        self.selection = self.tabs.selection
        self.setWidget(column(self.tabs, self.bar, spacing=4))
        self.widget().layout().setStretch(0, 1)
        self.widget().setMinimumWidth(300)
        self.workflow = Workflow(self.tabs, self.bar, self.background, self.studies)
        self.iface, self._quit_guard = iface, _QuitGuard(self.background, iface.mainWindow())
        iface.registerApplicationExitBlocker(self._quit_guard)
        self._maps_soon = QTimer(self, singleShot=True, interval=0, timeout=self.results.follow_maps)
        project = QgsProject.instance()
        self._outside = [
            (project.cleared, self._start_afresh),
            (project.layersWillBeRemoved, self._spare_layers),
            (project.layerTreeRoot().visibilityChanged, self._follow_maps),
            (QCoreApplication.instance().aboutToQuit, self.shutdown),
        ]
        self._connect()
        self.studies.look()
        self._offer_next()
        # Once it is in the window.
        QTimer(self, singleShot=True, timeout=self._widen).start(0)

    def shutdown(self) -> None:
        """End any work and let go of the project. The dock is then ready to be deleted."""
        if not self._outside:
            return
        for signal, slot in self._outside:
            signal.disconnect(slot)
        self._outside = []
        self.iface.unregisterApplicationExitBlocker(self._quit_guard)
        self._maps_soon.stop()
        self.studies.stop()
        self._stop_work()
        self.selection.show_study(None, ())

    def _widen(self) -> None:
        width = WIDTH_IN_LINES * self.fontMetrics().height()
        if self.width() < width:
            self.parent().resizeDocks([self], [width], Qt.Orientation.Horizontal)

    def _connect(self) -> None:
        workflow, results = self.workflow, self.results
        for signal, slot in (
            *self._outside,
            (self.bar.next_button.clicked, self._take_next),
            (self.tabs.turned, self._offer_next),
            (self.tabs.tabBarClicked, lambda: self.bar.say("")),
            (self.data.changed, self._note_new_data),
            (self.data.demo_wanted, workflow.demo),
            (self.data.study_wanted, workflow.open_study),
            (self.policies.edit_wanted, workflow.edit),
            (self.policies.keep_roofs.toggled, self._offer_next),
            (results.study_chosen, self.studies.choose),
            (results.scenarios_changed, lambda: self.selection.show_study(results.study, results.scenarios)),
            (results.map_shown, self.studies.reveal),
            (results.report_wanted, workflow.report),
            (results.sureness_wanted, workflow.ask_sureness),
            (results.algorithm_wanted, workflow.open_algorithm),
            (self.selection.place_selected, self._show_selection),
            (self.studies.current_changed, self._show_study),
            (self.studies.layers_changed, self._follow_layers),
            (self.studies.unreadable, self.bar.complain),
        ):
            signal.connect(slot)

    def _offer_next(self) -> None:
        page, step = self.tabs.currentWidget(), ""
        if page is self.data:
            step = tr("Next: choose the policies") if self.data.passed() else tr("Check the data")
        elif page is self.policies:
            step = tr("Run the simulation only") if self.policies.keep_roofs.isChecked() else tr("Run the study")
        self.bar.offer(step)

    def _take_next(self) -> None:
        if self.tabs.currentWidget() is self.policies:
            self.workflow.run()
        elif self.data.passed():
            self.tabs.turn_to(self.policies)
        else:
            self.workflow.check()

    def _note_new_data(self) -> None:
        self.policies.keep_roofs.setChecked(False)
        self._offer_next()

    def _show_study(self, only: Collection[str]) -> None:
        study = self.studies.current
        self.results.show_study(study, only)
        self.results.list_studies(self.studies.paths)
        self.policies.offer_study(study is not None and study.file.has("households"))
        if study is not None:
            self.policies.follow(study)
            self.tabs.turn_to(self.results)

    def _show_selection(self) -> None:
        # Not from the first two pages, where the planner may be selecting in order to edit.
        if self.tabs.currentWidget() is self.results:
            self.tabs.turn_to(self.selection)

    def _follow_layers(self) -> None:
        self.data.propose()
        self.results.list_studies(self.studies.paths)
        self.results.follow_maps()
        self._offer_next()

    def _follow_maps(self) -> None:
        self._maps_soon.start()

    def _spare_layers(self, removed: list[Any]) -> None:
        if self.background.layer_ids & {each if isinstance(each, str) else each.id() for each in removed}:
            self.background.stop()
            self.bar.say(tr("The work was stopped, because one of its layers was removed."))

    def _stop_work(self) -> None:
        self.background.stop()
        for dialog in self.findChildren(QDialog):
            dialog.reject()

    def _start_afresh(self) -> None:
        self._stop_work()
        self.studies.look()
        self.data.reset()
        self.policies.reset()
        self.bar.say("")
        self.tabs.turn_to(self.data)
