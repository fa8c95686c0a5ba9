"""What the dock's buttons do: each step runs in the background, and leads to the next."""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Collection, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ..core.answers.outlook import Target
from ..core.answers.study import StudyResults
from ..core.settings.presets import TODAY_PRESETS
from ..host.engine.runner import command_line, run_engine
from ..host.errors import BadInput, SunspreadError
from ..host.report.editing import add_layouts
from ..host.styles.inputs import style_input
from ..host.translation import tr
from .background import Background
from .editor.dialog import ScenarioEditor
from .editor.scenario_files import Draft, read_draft
from .engine_setup import ensure_engine
from .filing import default_folder, unused
from .further_steps import VIEWS, proposed_parameters
from .open_studies import OpenStudies
from .pages import Pages
from .report_dialog import ReportDialog
from .run_bar import RunBar
from .steps.area import Source
from .steps.checking import CheckInputs, errors
from .steps.data import GRID
from .steps.policies import SOURCE
from .what_if.panel import Kept
from .widgets import GOOD, WARNING, confirm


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
            self.data.area.erase()
            self.studies.show_maps(path, layers, replacing, only)
            self.results.open(self.results.page)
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
        if self.data.fetches:
            self._find_area()
            return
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
            parameters = self.data.parameters() | self.data.grid_parameters() | {"RUNS": self.policies.runs.value()}
            self.background.run(tr("Checking the data"), CheckInputs().create(), parameters, show)

    @_step
    def run(self) -> None:
        """The whole study, or only the simulation if the roofs and households are kept."""
        study = self.studies.current if self.policies.keep_roofs.isChecked() else None
        parameters = self.policies.parameters() | self.data.grid_parameters() | {"LOAD_MAPS": False}
        doubts = self.policies.doubts()
        if doubts and not confirm(self.pages, "\n\n".join([*doubts, tr("Run with these values as they were read?")])):
            return
        if study is None and not self.data.passed():
            names = self.policies.ticked_names()
            # Scenarios that the check proposes are for the planner to see first.
            self.check(
                lambda: self.run() if self.policies.ticked_names() == names else self.pages.turn_to(self.policies)
            )
        elif study is None:
            if ensure_engine(self.pages):
                parameters |= self.data.parameters() | self.data.area.parameters()
                self._compute(
                    "town" if self.data.fetches else "study", parameters, unused(self.data.study_path()), None
                )
        elif self.studies.save_edits() and ensure_engine(self.pages):
            parameters |= {"STUDY": str(study.path), "SETTINGS": self.data.scenario_settings()}
            self._compute("simulate", parameters, unused(study.path), study.path)

    @_step
    def edit(self, listed: str, values: dict[str, Any] | None = None, baseline: str = "") -> None:
        if listed in TODAY_PRESETS and self.policies.country is None:
            # A copy would keep neutral prices, and be compared with the country's.
            raise BadInput(tr("Today's rules depend on the country. Find the place, check the data or run first."))
        source = self.policies.source(listed)
        if ensure_engine(self.pages):
            reading = functools.partial(read_draft, source, country=self.policies.country or "")
            self.background.start(
                tr("Reading the scenario"), reading, functools.partial(self._open_editor, values or {}, baseline)
            )

    @_step
    def edit_scenario(self, name: str, values: dict[str, Any]) -> None:
        """One of the study's, with some `values` typed in already. A copy is then set against it."""
        if (item := self.policies.item(name)) is None:
            text = tr("The file of the scenario {name} is not at hand. Add it on the page Policies, or choose another.")
            raise BadInput(text.format(name=name))
        self.edit(item.data(SOURCE), values, name)

    @_step
    def keep(self, kept: Kept) -> None:
        """With the runs and the seed of its preview, so that the figures stay."""
        study = self._study().path
        if self.studies.save_edits():
            sources = kept.write(study.parent)
            self.policies.add_file(Path(sources[-1]))
            parameters = {"STUDY": str(study), "SCENARIO_FILE": ";".join(sources), "RUNS": kept.baseline.runs}
            parameters |= {"SEED": int(kept.baseline.seed), "COMPARE_MODELS": False, "LOAD_MAPS": False}
            self._compute("simulate", parameters, unused(study), study, list(kept.files))

    def add_grid(self) -> None:
        self.pages.turn_to(self.data)
        self.data.show_input(GRID)
        self.bar.say(tr("Choose the transformers here, then run the simulation again on the page Policies."))

    @_step
    def search_policy(self, scenario: str, target: Target) -> None:
        study, shown = self._study().path, [each.name for each in self.results.scenarios]
        parameters = proposed_parameters("searchpolicy", study, [scenario])
        parameters |= {"LEVERS": " ", "COST": "city", "SETTINGS": "\n".join(target.settings)}

        def show(outputs: dict[str, Any]) -> None:
            self.policies.set_against(scenario, Path(outputs["BEST"]))
            self._take_up(outputs, study, shown, VIEWS["searchpolicy"])

        if self.studies.save_edits() and ensure_engine(self.pages):
            self.background.run(tr("Searching for the cheapest policy"), "searchpolicy", parameters, show)

    @_step
    def web_page(self) -> None:
        study = self._study().path
        proposed = str(unused(study.with_suffix(".html")))
        name = QFileDialog.getSaveFileName(self.pages, tr("Save the web page"), proposed, tr("HTML files (*.html)"))[0]

        def show(outputs: dict[str, Any]) -> None:
            self.bar.say(tr("Saved as {file}.").format(file=outputs["OUTPUT"]), GOOD)
            QDesktopServices.openUrl(QUrl.fromLocalFile(outputs["OUTPUT"]))

        if name and ensure_engine(self.pages):
            out = name if name.lower().endswith(".html") else f"{name}.html"
            parameters = {"STUDY": str(study), "OUTPUT": out, **self._choices()}
            self.background.run(tr("Making the web page"), "web", parameters, show)

    @_step
    def ask_sureness(self, baseline: str, scenario: str) -> None:
        study, shown = self._study(), [each.name for each in self.results.scenarios]
        out = unused(study.path)
        parameters = {"STUDY": str(study.path), "SCENARIO": f"{baseline};{scenario}", "METHOD": "compare"}

        def show(outputs: dict[str, Any]) -> None:
            self.load(out, study.path, shown, lambda: self.results.open_details(VIEWS["sensitivity"]))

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
        parameters = dialog.parameters() | self._choices()
        opens, editable = dialog.opens.isChecked(), dialog.editable.isChecked()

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
                self.results.open_details(view)
            self.bar.say(tr("Saved as {file}.").format(file=saved.name), GOOD)

        if view is not None and saved.is_file():
            self.load(saved, study, shown, show)
        else:
            show()

    def _choices(self) -> dict[str, str]:
        """What the planner has chosen on the page Results, for what is published."""
        target, names = self.results.target.target, [each.name for each in self.results.scenarios]
        return {
            "SCENARIO_NAMES": "\n".join(names),
            "SCENARIO": self.results.scenario_list.currentData() or "",
            "PICKED_ROOFS": "\n".join(self.results.roofs.picked),
            "SETTINGS": "\n".join(target.settings if target else ()),
        }

    def _find_area(self) -> None:
        area = self.data.area

        def show(found: dict[str, Any] | None) -> None:
            if found is not None:
                area.show_found(found)
            self.policies.propose((area.found or {}).get("country"))
            self.policies.keep_roofs.setChecked(False)
            self.pages.turn_to(self.data)

        if area.source is not Source.PLACE:
            area.measure()
            show(None)
        elif ensure_engine(self.pages):
            typed = area.place.text().strip()
            lines = [
                line for line in self.data.settings.toPlainText().splitlines() if line.strip().startswith("online.")
            ]
            line = command_line("town", typed.lstrip("-"), find=True, set=lines)
            # The planner may have typed on while it was looked up.
            self.background.start(
                tr("Looking up the place"),
                functools.partial(run_engine, line),
                lambda found: (
                    show(found) if area.source is Source.PLACE and area.place.text().strip() == typed else None
                ),
            )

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

    def _open_editor(self, values: dict[str, Any], baseline: str, draft: Draft) -> None:
        study = self.studies.current
        folder = study.path.parent if study else self.data.study_path().parent
        taken = [name for name in self.policies.names() if name != draft.name]
        editor = ScenarioEditor(draft, folder, taken, self.pages)
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor.saved.connect(functools.partial(self.policies.set_against, baseline))
        editor.saved.connect(lambda: self.pages.turn_to(self.policies))
        editor.propose(values)
        editor.show()

    def _compute(
        self, algorithm: str, parameters: dict[str, Any], out: Path, replacing: Path | None, names: Sequence[str] = ()
    ) -> None:
        names, inputs = names or self.policies.ticked_names(), self.data.state()
        comparing = parameters["COMPARE_MODELS"]
        input_ids = [
            each.layer.id() for each in (*self.data.layers.values(), self.data.area.polygons) if each.layer is not None
        ]
        dropped = self.policies.dropping.text() if replacing else ""
        if (target := self.results.target.target) is not None and replacing:
            parameters["SETTINGS"] = "\n".join([*target.settings, parameters.get("SETTINGS", "")])

        def load(outputs: dict[str, Any]) -> None:
            ran = [each.name for each in StudyResults(out).scenarios]
            kept = {each.name for each in StudyResults(replacing).scenarios} - set(names) if replacing else set()
            only = [name for name in ran if name not in kept or (comparing and name.startswith(f"{names[0]} ("))]
            self.load(out, replacing, only, show)

        def show() -> None:
            self._hide(input_ids)
            # The planner may have chosen other data while it ran.
            self.policies.keep_roofs.setChecked(self.data.state() == inputs)
            self.results.open(self.results.target)
            saved = tr("Saved as {file}.").format(file=out.name)
            self.bar.say(f"{saved} {dropped}".strip(), WARNING if dropped else GOOD)

        self.background.run(tr("Starting the engine"), algorithm, parameters | {"OUTPUT": str(out)}, load)

    def _hide(self, layer_ids: list[str]) -> None:
        """The inputs would show through the maps."""
        for node in QgsProject.instance().layerTreeRoot().findLayers():
            if node.layerId() in layer_ids:
                node.setItemVisibilityChecked(False)
