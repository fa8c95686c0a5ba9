"""The first page: which town, and the planner's own layers and files for it."""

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
from ...processing.call import BUILDING_FILES, POINT_CLOUD_FILES
from ...processing.parameters import ONLINE_WEATHER
from ..census_columns import CensusColumns
from ..filing import default_folder, file_stem
from ..memory import recalled, remember
from ..widgets import Page, button, column, folded, heading, label, narrow, row, small, tip
from .area import AreaChooser, Source
from .checking import Check, check_report, errors
from .layer_input import Kind, LayerInput
from .proposals import proposed_height_field, proposed_layers, proposed_weather

# The one input that only the simulation reads.
GRID = "TRANSFORMERS"


class DataPanel(Page):
    """`changed` tells of the planner's choices, not of proposals."""

    changed = pyqtSignal()
    demo_wanted = pyqtSignal()
    study_wanted = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.layers = {name: LayerInput(iface, *about) for name, about in _layer_inputs().items()}
        self.area = AreaChooser(iface)
        self.height_field, self.census_columns = _field_list(), CensusColumns()
        self.height_field.setToolTip(tip(tr("Heights in metres, or floors. The roofs' shapes are then assumed.")))
        self.weather = _file(tr("Weather (*.epw *.csv *.json *.txt *.xlsx)") + ";;" + tr("All files (*)"))
        self.weather.setToolTip(tip(tr("EPW, PVGIS, TMY3, a plain table or twelve monthly means.")))
        self.online = QCheckBox(tr("Fetch it from PVGIS"))
        self.online.setToolTip(tip(tr("Sends the site's position to the European Commission's weather service.")))
        self.tiles = _file("", QgsFileWidget.StorageMode.GetDirectory)
        self.output = _file(tr("Sunspread study (*.gpkg)"), QgsFileWidget.StorageMode.SaveFile)
        self.output.setConfirmOverwrite(False)
        self.settings = QPlainTextEdit(placeholderText=tr("Such as solar.albedo=0.25"))
        self.settings.setFixedHeight(4 * self.fontMetrics().height())
        self.demo_button = button(
            tr("Try the demo"), self.demo_wanted.emit, tr("A made-up district of Turin. It needs no network.")
        )
        self.welcome = label(tr("See where rooftop solar spreads in your town, under each policy."))
        self.report = column()
        self._check: Check | None = None
        self._checked: list[object] = []
        self._lay_out()

        self.online.toggled.connect(self.weather.setDisabled)
        self.area.changed.connect(self._follow_area)
        signals = [each.changed for each in self.layers.values() if each is not self.layers[GRID]]
        signals += [self.height_field.activated, self.census_columns.changed, self.online.clicked]
        for signal in (*signals, self.weather.fileChanged, self.tiles.fileChanged, self.settings.textChanged):
            signal.connect(self._note_change)

    @property
    def fetches(self) -> bool:
        """Whether what the planner does not give is fetched."""
        return self.area.source is not Source.OWN

    def propose(self) -> None:
        """Fill what the planner has not chosen with the project's likeliest layers, unless they have named a town."""
        layers = list(QgsProject.instance().mapLayers().values())
        results = [layer for layer in layers if map_key(layer)]
        taken = [each.layer for each in (*self.layers.values(), self.area.polygons) if each.by_hand]
        proposed = proposed_layers(layer for layer in layers if layer not in results + taken)
        if not self.area.by_hand and self.area.found is None:
            has_own = "BUILDINGS" in proposed or self.layers["BUILDINGS"].by_hand
            self.area.propose(Source.OWN if has_own else Source.PLACE)
        self.area.polygons.combo.setExceptedLayerList(results)
        for name, each in self.layers.items():
            each.combo.setExceptedLayerList(results)
            each.show_value(each.value if each.by_hand else None if self.fetches else proposed.get(name))
        self._follow_layers()

    def use_demo(self, layers: dict[str, Any], weather: str, output: Path) -> None:
        self.reset()
        self.area.choose(Source.OWN)
        for name, each in self.layers.items():
            each.choose(layers.get(name))
        self.weather.setFilePath(weather)
        self.output.setFilePath(str(output))

    def reset(self) -> None:
        for each in (*self.layers.values(), self.area.polygons):
            each.by_hand = False
            each.show_value(None)
        self.area.by_hand = False
        self.area.place.clear()
        self.area.propose(Source.PLACE)
        for file in (self.weather, self.tiles, self.output):
            file.setFilePath("")
        self.online.setChecked(False)
        self.settings.clear()
        self.show_check(None)
        self._follow_layers()

    def remember(self) -> None:
        """Keep the planner's choices in the project, with paths as the project keeps its layers'."""
        project = QgsProject.instance()
        inputs = {name: each for name, each in {**self.layers, "AREA": self.area.polygons}.items() if each.by_hand}
        kept = {
            "layers": {name: each.layer.id() for name, each in inputs.items() if each.layer is not None},
            "files": {name: project.writePath(each.file) for name, each in inputs.items() if each.file},
            "paths": {
                name: project.writePath(each.filePath()) for name, each in self._files().items() if each.filePath()
            },
            "source": self.area.source.value if self.area.by_hand else "",
            "place": self.area.place.text(),
            "height_field": self.height_field.currentField(),
            "online": self.online.isChecked(),
            "settings": self.settings.toPlainText(),
        }
        remember("inputs", {key: value for key, value in kept.items() if value})

    def recall(self) -> None:
        project, kept = QgsProject.instance(), recalled("inputs")
        inputs = {**self.layers, "AREA": self.area.polygons}
        for name, layer_id in kept.get("layers", {}).items():
            inputs[name].choose(project.mapLayer(layer_id))
        for name, path in kept.get("files", {}).items():
            inputs[name].choose(project.readPath(path))
        for name, path in kept.get("paths", {}).items():
            self._files()[name].setFilePath(project.readPath(path))
        self.area.place.setText(kept.get("place", ""))
        if "source" in kept:
            self.area.choose(Source(kept["source"]))
        self.propose()
        if "height_field" in kept:
            self.height_field.setField(kept["height_field"])
        self.online.setChecked(kept.get("online", False))
        self.settings.setPlainText(kept.get("settings", ""))

    def parameters(self) -> dict[str, Any]:
        """As `sunspread:study` takes them. `sunspread:town` also needs those of the `area`."""
        settings = self.census_columns.settings() + self.settings.toPlainText()
        given = {name: each.value for name, each in self.layers.items() if name != GRID} | {
            "HEIGHT_FIELD": "" if self._has_surface() else self.height_field.currentField(),
            "WEATHER": ONLINE_WEATHER if self.online.isChecked() else self.weather.filePath(),
            "DSM_FOLDER": self.tiles.filePath(),
            "SETTINGS": settings,
        }
        return {name: value for name, value in given.items() if value is not None and value != ""}

    def grid_parameters(self) -> dict[str, Any]:
        return {} if (layer := self.layers[GRID].layer) is None else {GRID: layer}

    def show_input(self, name: str) -> None:
        """Unfold the page as far as one of its `layers`."""
        for box in (self._own_files, self._more):
            box.setCollapsed(False)
        QTimer(self, singleShot=True, timeout=lambda: self.ensureWidgetVisible(self.layers[name])).start(50)
        self.layers[name].combo.setFocus()

    def scenario_settings(self) -> str:
        """Those of the typed settings that a repeated simulation must get again."""
        sections_read = tuple(f"{section.name}." for section in sections() if section.stage == "simulate")
        lines = self.settings.toPlainText().splitlines()
        return "\n".join(line for line in lines if line.strip().lower().startswith(sections_read))

    def study_path(self) -> Path:
        town = self.area.found["name"].partition(",")[0] if self.area.found and "id" in self.area.found else "study"
        path = default_folder() / Path(self.output.filePath() or file_stem(town)).expanduser()
        return path if path.suffix.lower() == ".gpkg" else path.with_name(f"{path.name}.gpkg")

    def missing(self) -> list[str]:
        if self.fetches:
            is_unnamed = self.area.source is Source.PLACE and not self.area.place.text().strip()
            return [tr("Type the name of a town or district, or try the demo.")] if is_unnamed else []
        given, texts = self.parameters(), []
        if "BUILDINGS" not in given:
            texts.append(tr("Choose the layer of building footprints."))
        if "WEATHER" not in given:
            texts.append(tr("Choose a weather file, or fetch one from PVGIS."))
        return texts

    def passed(self) -> bool:
        """Whether the town's area has been shown; or else these very inputs were checked, and can be used."""
        if self.fetches:
            return self.area.found is not None
        return self._check is not None and not errors(self._check) and self._checked == self.state()

    def state(self) -> list[object]:
        """What tells one set of inputs from another, down to a layer's filter and a file's date."""
        marks: list[object] = [self.area.found]
        for name, value in self.parameters().items():
            path = Path(value) if isinstance(value, str) and name in ("WEATHER", "DSM_FOLDER", *self.layers) else None
            if name in self.layers and path is None:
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
        return self.layers["DSM"].value is not None or bool(self.tiles.filePath())

    def _files(self) -> dict[str, QgsFileWidget]:
        return {"weather": self.weather, "tiles": self.tiles, "output": self.output}

    def _follow_area(self) -> None:
        self.propose()
        self._note_change()

    def _note_change(self) -> None:
        self._follow_layers()
        self.show_check(None)
        self.changed.emit()

    def _follow_layers(self) -> None:
        buildings = self.layers["BUILDINGS"].layer
        self.census_columns.set_layers(self.layers["CENSUS"].layer, self.layers["CENSUS_TABLE"].layer)
        if self.height_field.layer() is not buildings:
            self.height_field.setLayer(buildings)
            self.height_field.setField("" if buildings is None else proposed_height_field(buildings))
            if buildings is not None and not self.weather.filePath() and (weather := proposed_weather(buildings)):
                self.weather.blockSignals(True)
                self.weather.setFilePath(str(weather))
                self.weather.blockSignals(False)
        self.height_field.setEnabled(not self._has_surface())
        self.output.lineEdit().setPlaceholderText(str(Path("…", default_folder().name, self.study_path().name)))
        self._improving.setVisible(self.fetches)
        self.online.setVisible(not self.fetches)
        if not self.fetches:
            self._own_files.setCollapsed(False)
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
            ("", self.census_columns),
            layer("PLANTS"),
        )
        more = _form(
            layer("CENSUS_TABLE"),
            *map(layer, ("TERRAIN", "CANOPY", "EXCLUDE", GRID)),
            (tr("DSM tiles"), self.tiles),
        )
        settings = small(tr("Settings of roofs and households, one a line:"))
        self._improving = small(tr("Each replaces what would be fetched or assumed. Lidar or a 3D model helps most."))
        self._more = folded(tr("More inputs"), column(more, settings, self.settings))
        self._own_files = folded(tr("Your own files"), column(self._improving, main, self._more))
        self.fill(
            self.welcome,
            heading(tr("Which town?")),
            self.area,
            self._own_files,
            _form((tr("Save study as"), self.output)),
            self.report,
            row(self.demo_button, button(tr("Open a study…"), self.study_wanted.emit)),
        )


def _layer_inputs() -> dict[str, tuple[Any, ...]]:
    polygons, raster, vector = Kind.PolygonLayer, Kind.RasterLayer, Kind.VectorLayer
    buildings = tr("Footprints, a 3D city model, or a file from OpenStreetMap or Overture.")
    surface = tr("Heights of the ground with its buildings and trees: a raster, or lidar points.")
    census = tr("Polygons or a grid with counts of households or people. With none, floor space gives an estimate.")
    table = tr("Where the sections' counts come as a separate table, as Istat's do.")
    exclude = tr("Such as a heritage zone: nothing new is built on the buildings inside.")
    plants = tr("Solar plants that are there already. With their years, they set the local pace of building.")
    grid = tr("Points, or the areas that they supply, with the field rating_kva. They show where export overloads one.")
    clouds = (*POINT_CLOUD_FILES, ".zip")
    return {
        "BUILDINGS": (tr("Buildings"), polygons, buildings, BUILDING_FILES),
        "DSM": (tr("Surface or lidar"), raster, surface, clouds),
        "CENSUS": (tr("Census"), vector, census),
        "CENSUS_TABLE": (tr("Census table"), vector, table),
        "TERRAIN": (tr("Terrain model"), raster, tr("Bare ground; beyond the DSM it gives the far horizon."), clouds),
        "CANOPY": (tr("Tree heights"), raster, tr("Heights above ground of trees that the DSM lacks.")),
        "EXCLUDE": (tr("Areas to exclude"), polygons, exclude),
        "PLANTS": (tr("Existing plants"), vector, plants),
        GRID: (tr("Transformers"), vector, grid),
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
