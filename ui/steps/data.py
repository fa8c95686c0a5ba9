"""The first page: the layers and files that a study is made from."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsFieldComboBox, QgsFileWidget
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QPlainTextEdit, QWidget

from ...core.settings.catalogue import sections
from ...host.export import source_file
from ...host.styles.study_map import map_key
from ...host.translation import tr
from ...processing.parameters import ONLINE_WEATHER
from ..filing import default_folder
from ..widgets import Page, button, column, folded, label, narrow, row, small, tip
from .checking import Check, check_report, errors
from .layer_input import Kind, LayerInput
from .proposals import proposed_height_field, proposed_layers, proposed_weather


class DataPanel(Page):
    """`changed` tells of the planner's choices, not of proposals."""

    changed = pyqtSignal()
    demo_wanted = pyqtSignal()
    study_wanted = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.layers = {name: LayerInput(iface, *about) for name, about in _layer_inputs().items()}
        self.height_field, self.households_field = _field_list(), _field_list()
        self.height_field.setToolTip(tip(tr("Heights in metres, or floors. The roofs' shapes are then assumed.")))
        self.households_field.setToolTip(tip(tr("Leave it empty for Istat's files, or a name such as households.")))
        self.weather = _file(tr("Weather (*.epw *.csv *.json *.txt *.xlsx)") + ";;" + tr("All files (*)"))
        self.weather.setToolTip(tip(tr("EPW, PVGIS, TMY3, a plain table or twelve monthly means.")))
        self.online = QCheckBox(tr("Fetch it from PVGIS"))
        self.online.setToolTip(tip(tr("Sends the site's position to the European Commission's weather service.")))
        self.tiles = _file("", QgsFileWidget.StorageMode.GetDirectory)
        self.output = _file(tr("Sunspread study (*.gpkg)"), QgsFileWidget.StorageMode.SaveFile)
        self.output.setConfirmOverwrite(False)
        self.settings = QPlainTextEdit(placeholderText=tr("Such as solar.albedo=0.25"))
        self.settings.setFixedHeight(4 * self.fontMetrics().height())
        self.demo_button = button(tr("Try the demo"), self.demo_wanted.emit)
        self.welcome = label(
            tr("See where rooftop solar spreads under each policy. New here? The demo is a made-up Turin district.")
        )
        self.report = column()
        self._check: Check | None = None
        self._checked: list[object] = []
        self._lay_out()

        self.online.toggled.connect(self.weather.setDisabled)
        signals = [each.changed for each in self.layers.values()]
        signals += [self.height_field.activated, self.households_field.activated, self.online.clicked]
        for signal in (*signals, self.weather.fileChanged, self.tiles.fileChanged, self.settings.textChanged):
            signal.connect(self._note_change)

    def propose(self) -> None:
        """Fill what the planner has not chosen with the project's likeliest layers."""
        layers = list(QgsProject.instance().mapLayers().values())
        results = [layer for layer in layers if map_key(layer)]
        taken = [each.layer for each in self.layers.values() if each.by_hand]
        proposed = proposed_layers(layer for layer in layers if layer not in results + taken)
        for name, each in self.layers.items():
            each.combo.setExceptedLayerList(results)
            each.show_layer(each.layer if each.by_hand else proposed.get(name))
        self._follow_layers()

    def use_demo(self, layers: dict[str, Any], weather: str, output: Path) -> None:
        self.reset()
        for name, each in self.layers.items():
            each.choose(layers.get(name))
        self.weather.setFilePath(weather)
        self.output.setFilePath(str(output))

    def reset(self) -> None:
        for each in self.layers.values():
            each.by_hand = False
            each.show_layer(None)
        for file in (self.weather, self.tiles, self.output):
            file.setFilePath("")
        self.online.setChecked(False)
        self.settings.clear()
        self.show_check(None)
        self._follow_layers()

    def parameters(self) -> dict[str, Any]:
        """As `sunspread:study` takes them."""
        settings = self.settings.toPlainText()
        if field := self.households_field.currentField():
            settings = f'census.households_field="{field}"\n{settings}'
        given = {name: each.layer for name, each in self.layers.items()} | {
            "HEIGHT_FIELD": "" if self._has_surface() else self.height_field.currentField(),
            "WEATHER": ONLINE_WEATHER if self.online.isChecked() else self.weather.filePath(),
            "DSM_FOLDER": self.tiles.filePath(),
            "SETTINGS": settings,
        }
        return {name: value for name, value in given.items() if value is not None and value != ""}

    def scenario_settings(self) -> str:
        """Those of the typed settings that a repeated simulation must get again."""
        sections_read = tuple(f"{section.name}." for section in sections() if section.stage == "simulate")
        lines = self.settings.toPlainText().splitlines()
        return "\n".join(line for line in lines if line.strip().lower().startswith(sections_read))

    def study_path(self) -> Path:
        path = default_folder() / Path(self.output.filePath() or "study").expanduser()
        return path if path.suffix.lower() == ".gpkg" else path.with_name(f"{path.name}.gpkg")

    def missing(self) -> list[str]:
        given, texts = self.parameters(), []
        if "BUILDINGS" not in given:
            texts.append(tr("Choose the layer of building footprints."))
        if not self._has_surface() and "HEIGHT_FIELD" not in given:
            texts.append(tr("Choose a surface model (DSM), or else the footprints' field of building heights."))
        if "WEATHER" not in given:
            texts.append(tr("Choose a weather file, or fetch one from PVGIS."))
        return texts

    def passed(self) -> bool:
        """Whether these very inputs were checked, and can be used."""
        return self._check is not None and not errors(self._check) and self._checked == self.state()

    def state(self) -> list[object]:
        """What tells one set of inputs from another, down to a layer's filter and a file's date."""
        marks: list[object] = []
        for name, value in self.parameters().items():
            path = Path(value) if name in ("WEATHER", "DSM_FOLDER") else None
            if name in self.layers:
                path, value = source_file(value), (value.id(), value.source(), value.crs().toWkt())
            try:
                # Not a GeoPackage's date, which QGIS changes merely by reading it.
                dated = path is not None and path.suffix.lower() != ".gpkg"
                marks.append((name, value, path.stat().st_mtime if path and dated else None))
            except OSError:
                marks.append((name, value))
        return marks

    def show_check(self, check: Check | None, state: list[object] | None = None) -> None:
        """`state` is that of the inputs when the check began."""
        self._check, self._checked = check, state or []
        while (item := self.report.layout().takeAt(0)) is not None:
            item.widget().hide()
            item.widget().deleteLater()
        if check is not None:
            self.report.layout().addWidget(check_report(check))
            QTimer(self, singleShot=True, timeout=lambda: self.verticalScrollBar().setValue(self.report.y())).start(50)

    def _has_surface(self) -> bool:
        return self.layers["DSM"].layer is not None or bool(self.tiles.filePath())

    def _note_change(self) -> None:
        self._follow_layers()
        self.show_check(None)
        self.changed.emit()

    def _follow_layers(self) -> None:
        buildings, census = self.layers["BUILDINGS"].layer, self.layers["CENSUS"].layer
        table = self.layers["CENSUS_TABLE"].layer
        counts = census if table is None else table
        if self.households_field.layer() is not counts:
            self.households_field.setLayer(counts)
            self.households_field.setField("")
        if self.height_field.layer() is not buildings:
            self.height_field.setLayer(buildings)
            self.height_field.setField("" if buildings is None else proposed_height_field(buildings))
            if buildings is not None and not self.weather.filePath() and (weather := proposed_weather(buildings)):
                self.weather.blockSignals(True)
                self.weather.setFilePath(str(weather))
                self.weather.blockSignals(False)
        self.height_field.setEnabled(not self._has_surface())
        self.output.lineEdit().setPlaceholderText(str(Path("…", default_folder().name, "study.gpkg")))
        self.output.setToolTip(tip(str(self.study_path())))

    def _lay_out(self) -> None:
        def layer(name: str) -> tuple[str, QWidget]:
            return self.layers[name].title, self.layers[name]

        main = _form(
            layer("BUILDINGS"),
            layer("DSM"),
            (tr("or height field"), self.height_field),
            (tr("Weather year"), self.weather),
            ("", self.online),
            layer("CENSUS"),
            (tr("Save study as"), self.output),
        )
        more = _form(
            layer("CENSUS_TABLE"),
            (tr("Household count"), self.households_field),
            *map(layer, ("TERRAIN", "CANOPY", "EXCLUDE", "PLANTS")),
            (tr("DSM tiles"), self.tiles),
        )
        settings = small(tr("Settings of roofs and households, one a line:"))
        self.fill(
            self.welcome,
            row(self.demo_button, button(tr("Open a study…"), self.study_wanted.emit)),
            label(tr("Your own data"), bold=True),
            main,
            folded(tr("More inputs"), column(more, settings, self.settings)),
            self.report,
        )


def _layer_inputs() -> dict[str, tuple[str, Any, str]]:
    polygons, raster, vector = Kind.PolygonLayer, Kind.RasterLayer, Kind.VectorLayer
    census = tr("Istat's, or any polygons with a count of households. With none, floor space gives an estimate.")
    table = tr("Where the sections' counts come as a separate table, as Istat's do.")
    exclude = tr("Such as a heritage zone: nothing new is built on the buildings inside.")
    plants = tr("Solar plants that are there already. Their owners are the first adopters.")
    return {
        "BUILDINGS": (tr("Footprints"), polygons, tr("The outlines of the buildings.")),
        "DSM": (tr("Surface model"), raster, tr("Heights of the ground with its buildings and trees.")),
        "CENSUS": (tr("Census sections"), polygons, census),
        "CENSUS_TABLE": (tr("Census table"), vector, table),
        "TERRAIN": (tr("Terrain model"), raster, tr("Bare ground; beyond the DSM it gives the far horizon.")),
        "CANOPY": (tr("Tree heights"), raster, tr("Heights above ground of trees that the DSM lacks.")),
        "EXCLUDE": (tr("Areas to exclude"), polygons, exclude),
        "PLANTS": (tr("Existing plants"), vector, plants),
    }


def _field_list() -> QgsFieldComboBox:
    fields = narrow(QgsFieldComboBox())
    fields.setAllowEmptyFieldName(True)
    return fields


def _file(kinds: str, mode: Any = QgsFileWidget.StorageMode.GetFile) -> QgsFileWidget:
    file = QgsFileWidget()
    file.setStorageMode(mode)
    file.setFilter(kinds)
    return file


def _form(*rows: tuple[str, QWidget]) -> QWidget:
    holder = QWidget()
    form = QFormLayout(holder)
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(4)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for title, widget in rows:
        form.addRow(title, widget)
    return holder
