"""The dock that leads from the data, through the policies, to the results."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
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
from .steps.area import Source
from .widgets import GOOD, column, confirm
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
            (project.writeProject, self._remember),
            (project.readProject, self._recall),
            (project.layersWillBeRemoved, self._spare_layers),
            (project.layerTreeRoot().visibilityChanged, self._follow_maps),
            (QCoreApplication.instance().aboutToQuit, self.shutdown),
        ]
        self._connect()
        self._recall()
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
        self.tabs.what_if.follow(None)
        self.results.study_maps.follow(None)
        self.data.area.erase()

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
            (self.tabs.what_if.kept, workflow.keep),
            (results.study_chosen, self._switch_study),
            (self.data.area.entered, self._take_next),
            (results.study_maps.shown, self.studies.reveal),
            *(
                (page.step_wanted, lambda step, arguments: getattr(workflow, step)(*arguments))
                for page in results.pages
            ),
            *((page.said, lambda text: self.bar.say(text, GOOD)) for page in results.pages),
            *((page.complained, self.bar.complain) for page in results.pages),
            (self.studies.current_changed, self._show_study),
            (self.studies.layers_changed, self._follow_layers),
            (self.studies.unreadable, self.bar.complain),
        ):
            signal.connect(slot)

    def _offer_next(self) -> None:
        page, step = self.tabs.currentWidget(), ""
        if page is self.data:
            first = {Source.PLACE: tr("Find the place"), Source.OWN: tr("Check the data")}
            step = first.get(self.data.area.source, tr("Use this area"))
            step = tr("Next: choose the policies") if self.data.passed() else step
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
        if self.data.fetches:
            self.policies.propose((self.data.area.found or {}).get("country"))
        self._offer_next()

    def _show_study(self, only: Collection[str]) -> None:
        study = self.studies.current
        self.results.show_study(study, only)
        self.results.list_studies(self.studies.paths)
        self.tabs.what_if.follow(study)
        self.policies.offer_study(study is not None and study.file.has("households"))
        if study is not None:
            self.policies.follow(study)
            self.tabs.turn_to(self.results)

    def _switch_study(self, path: Path) -> None:
        self.studies.choose(path)
        self.results.open(self.results.page)
        self.studies.frame(self.results.study_maps.layers)

    def _remember(self) -> None:
        self.data.remember()

    def _recall(self) -> None:
        """The inputs first: new ones would untick keeping the study's roofs."""
        self.data.recall()
        self.studies.look()
        self.policies.offer_study(self.studies.current is not None and self.studies.current.file.has("households"))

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
