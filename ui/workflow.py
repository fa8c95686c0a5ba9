"""What the dock's buttons do: each step runs in the background, and leads to the next."""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ..host.errors import BadInput, SunspreadError
from ..host.report.editing import add_layouts
from ..host.results.study import StudyResults
from ..host.styles.inputs import style_input
from ..host.translation import tr
from .background import Background
from .dashboard.views import OVERVIEW, SENSITIVITY
from .editor.dialog import ScenarioEditor
from .editor.scenario_files import Draft, read_draft
from .engine_setup import ensure_engine
from .filing import default_folder, unused
from .further_steps import VIEWS, proposed_parameters
from .open_studies import OpenStudies
from .pages import Pages
from .report_dialog import ReportDialog
from .run_bar import RunBar
from .steps.checking import CheckInputs, errors
from .widgets import GOOD


def _step(action: Callable[..., None]) -> Callable[..., None]:
    """One step at a time, with its fault shown in the dock."""

    @functools.wraps(action)
    def guarded(self: Workflow, *arguments: Any) -> None:
        try:
            if self.background.busy:
                raise BadInput(tr("Wait for the work in hand to end, or cancel it."))
            action(self, *arguments)
        except (SunspreadError, OSError) as error:
            self.bar.complain(str(error))

    return guarded


class Workflow(QObject):
    def __init__(self, pages: Pages, bar: RunBar, background: Background, studies: OpenStudies) -> None:
        super().__init__(pages)
        self.pages, self.bar, self.background, self.studies = pages, bar, background, studies
        self.data, self.policies, self.results = pages.data, pages.policies, pages.results

    @_step
    def demo(self, size: str = "small") -> None:
        if ensure_engine(self.pages):
            parameters = {"OUTPUT": str(unused(default_folder() / "demo")), "SIZE": size, "LOAD_MAPS": False}
            self.background.run(tr("Making the demo district"), "demo", parameters, self._use_demo)

    @_step
    def open_study(self) -> None:
        kinds = tr("Sunspread study (*.gpkg)")
        if path := QFileDialog.getOpenFileName(self.pages, tr("Open a study"), str(default_folder()), kinds)[0]:
            self.load(Path(path))

    def load(
        self,
        path: Path,
        replacing: Path | None = None,
        only: Collection[str] = (),
        then: Callable[[], None] | None = None,
    ) -> None:
        """Show a study's maps and figures: those of the scenarios `only`, if any are named."""

        def show(layers: list[QgsVectorLayer]) -> None:
            self.studies.show_maps(path, layers, replacing, only)
            if then is not None:
                then()

        self.background.start(
            tr("Adding the maps"), functools.partial(self.studies.make_maps, path), show, threaded=False
        )

    @_step
    def check(self, then: Callable[[], None] | None = None) -> None:
        if missing := self.data.missing():
            self.pages.turn_to(self.data)
            raise BadInput("\n".join(missing))
        state = self.data.state()

        def show(outputs: dict[str, Any]) -> None:
            check = json.loads(outputs["CHECK"])
            self.data.show_check(check, state)
            if not errors(check):
                self.policies.propose(check["country"] or "")
            self.pages.turn_to(self.data)
            if then is not None and self.data.passed():
                then()

        if ensure_engine(self.pages):
            parameters = self.data.parameters() | {"RUNS": self.policies.runs.value()}
            self.background.run(tr("Checking the data"), CheckInputs().create(), parameters, show)

    @_step
    def run(self) -> None:
        """The whole study, or only the simulation if the roofs and households are kept."""
        study = self.studies.current if self.policies.keep_roofs.isChecked() else None
        parameters = self.policies.parameters() | {"LOAD_MAPS": False}
        if study is None and not self.data.passed():
            names = self.policies.ticked_names()
            # Scenarios that the check proposes are for the planner to see first.
            self.check(
                lambda: self.run() if self.policies.ticked_names() == names else self.pages.turn_to(self.policies)
            )
        elif study is None:
            out = unused(self.data.study_path())
            self._compute("study", self.data.parameters() | parameters, out, None)
        elif self.studies.save_edits() and ensure_engine(self.pages):
            parameters |= {"STUDY": str(study.path), "SETTINGS": self.data.scenario_settings()}
            self._compute("simulate", parameters, unused(study.path), study.path)

    @_step
    def edit(self, listed: str) -> None:
        source = self.policies.source(listed)
        if ensure_engine(self.pages):
            reading = functools.partial(read_draft, source)
            self.background.start(tr("Reading the scenario"), reading, self._open_editor)

    @_step
    def ask_sureness(self, baseline: str, scenario: str) -> None:
        study, shown = self._study(), [each.name for each in self.results.scenarios]
        out = unused(study.path)
        parameters = {"STUDY": str(study.path), "SCENARIO": f"{baseline};{scenario}", "METHOD": "compare"}

        def show(outputs: dict[str, Any]) -> None:
            self.load(out, study.path, shown, lambda: self.results.show_view(SENSITIVITY))

        if self.studies.save_edits() and ensure_engine(self.pages):
            title = tr("Varying the assumed settings")
            self.background.run(title, "sensitivity", parameters | {"OUTPUT": str(out)}, show)

    @_step
    def report(self) -> None:
        dialog = ReportDialog(self._study(), self.results.scenarios, self.pages)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self._write_report(dialog))
        dialog.open()

    @_step
    def open_algorithm(self, name: str) -> None:
        # QGIS's own Processing plugin, which may be switched off.
        try:
            import processing
        except ImportError:
            raise BadInput(tr("Switch on the Processing plugin, and try again.")) from None
        study, shown = self._study().path, [each.name for each in self.results.scenarios]
        if not self.studies.save_edits():
            return
        outputs = processing.execAlgorithmDialog(f"sunspread:{name}", proposed_parameters(name, study, shown))
        self.studies.look()
        if outputs and outputs.get("OUTPUT"):
            self._take_up(outputs, study, shown, VIEWS.get(name))

    @_step
    def _write_report(self, dialog: ReportDialog) -> None:
        parameters, opens, editable = dialog.parameters(), dialog.opens.isChecked(), dialog.editable.isChecked()

        def show(outputs: dict[str, Any]) -> None:
            self.bar.say(tr("The report is saved as {file}.").format(file=outputs["OUTPUT"]), GOOD)
            if opens:
                QDesktopServices.openUrl(QUrl.fromLocalFile(outputs["OUTPUT"]))
            if editable:
                layout = add_layouts(QgsProject.instance(), Path(outputs["PROJECT"]))[0]
                view = self.studies.iface.openLayoutDesigner(layout).view()
                # QGIS first zooms out to all the pages.
                QTimer(view, singleShot=True, timeout=view.zoomWidth).start(500)

        self.background.run(tr("Writing the report"), "report", parameters, show)

    def _take_up(self, outputs: dict[str, Any], study: Path, shown: list[str], view: str | None) -> None:
        """Show the new study, if an algorithm wrote one, and tick the scenario that it found."""
        saved = Path(outputs.get("OUTPUT_STUDY") or outputs["OUTPUT"])
        if (found := Path(outputs.get("BEST") or outputs["OUTPUT"])).suffix == ".toml":
            self.policies.add_file(found)

        def show() -> None:
            if view is not None:
                self.results.show_view(view)
            self.bar.say(tr("Saved as {file}.").format(file=saved.name), GOOD)

        if view is not None and saved.is_file():
            self.load(saved, study, shown, show)
        else:
            show()

    def _study(self) -> StudyResults:
        if self.studies.current is None:
            raise BadInput(tr("Run or open a study first."))
        return self.studies.current

    def _use_demo(self, files: dict[str, str]) -> None:
        layers = {
            "DSM": QgsRasterLayer(files["DSM"], tr("Surface model (synthetic)")),
            "CENSUS": QgsVectorLayer(files["CENSUS"], tr("Census sections (synthetic)")),
            "BUILDINGS": QgsVectorLayer(files["BUILDINGS"], tr("Building footprints (synthetic)")),
        }
        for name, layer in layers.items():
            style_input(layer, name)
        self.studies.show_inputs(tr("Demo inputs"), layers)
        self.data.use_demo(layers, files["WEATHER"], Path(files["OUTPUT"]) / "demo.gpkg")
        self.check(lambda: self.pages.turn_to(self.policies))

    def _open_editor(self, draft: Draft) -> None:
        study = self.studies.current
        folder = study.path.parent if study else self.data.study_path().parent
        taken = [name for name in self.policies.names() if name != draft.name]
        editor = ScenarioEditor(draft, folder, taken, self.pages)
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor.saved.connect(self.policies.add_file)
        editor.show()

    def _compute(self, algorithm: str, parameters: dict[str, Any], out: Path, replacing: Path | None) -> None:
        names, inputs = self.policies.ticked_names(), self.data.state()
        comparing = parameters["COMPARE_MODELS"]
        input_ids = [parameters[name].id() for name in self.data.layers if name in parameters]

        def load(outputs: dict[str, Any]) -> None:
            ran = [each.name for each in StudyResults(out).scenarios]
            kept = {each.name for each in StudyResults(replacing).scenarios} - set(names) if replacing else set()
            only = [name for name in ran if name not in kept or (comparing and name.startswith(f"{names[0]} ("))]
            self.load(out, replacing, only, show)

        def show() -> None:
            self._hide(input_ids)
            # The planner may have chosen other data while it ran.
            self.policies.keep_roofs.setChecked(self.data.state() == inputs)
            self.results.show_view(OVERVIEW)
            self.bar.say(tr("Saved as {file}.").format(file=out.name), GOOD)

        self.background.run(tr("Starting the engine"), algorithm, parameters | {"OUTPUT": str(out)}, load)

    def _hide(self, layer_ids: list[str]) -> None:
        """The inputs would show through the maps."""
        for node in QgsProject.instance().layerTreeRoot().findLayers():
            if node.layerId() in layer_ids:
                node.setItemVisibilityChecked(False)
