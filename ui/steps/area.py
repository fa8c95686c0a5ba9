"""Which town: a place's name, polygons, the map's extent, or wherever the planner's own footprints lie."""

from __future__ import annotations

from enum import Enum
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsProcessingUtils,
    QgsProject,
    QgsWkbTypes,
)
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QButtonGroup, QComboBox, QGridLayout, QLineEdit, QRadioButton, QStackedWidget, QWidget

from ...core.answers.numbers import amount
from ...host.errors import BadInput
from ...host.translation import tr
from ..widgets import GOOD, narrow, notice, small, tell
from .layer_input import Kind, LayerInput

DEGREES = "EPSG:4326"
Match = dict[str, Any]


class Source(Enum):
    PLACE = "place"
    POLYGONS = "polygons"
    EXTENT = "extent"
    OWN = "own"


class AreaChooser(QWidget):
    """`found` is the area that the planner has been shown, as `sunspread town --find` describes one."""

    changed = pyqtSignal()
    entered = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface, self.by_hand = iface, False
        self.found: Match | None = None
        self._matches: list[Match] = []
        self._outline: QgsRubberBand | None = None
        titles = (tr("A place"), tr("Polygons"), tr("The map's extent"), tr("All of my own footprints"))
        self.buttons = {source: QRadioButton(title) for source, title in zip(Source, titles)}
        self.place = QLineEdit(placeholderText=tr("Such as: Ivrea"))
        self.place.setAccessibleName(tr("A place"))
        self.polygons = LayerInput(iface, tr("Polygons"), Kind.PolygonLayer, tr("A boundary; or its selected parts."))
        self.verdict, self.others = notice(), narrow(QComboBox())
        self.fetched = small(
            tr("Buildings and streets come from OpenStreetMap, and weather from PVGIS. The area is sent to both.")
        )
        grid, group = QGridLayout(self), QButtonGroup(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(4)
        for line, ((source, each), field) in enumerate(
            zip(self.buttons.items(), (self.place, self.polygons, None, None))
        ):
            group.addButton(each)
            each.clicked.connect(lambda _, source=source: self.choose(source))
            grid.addWidget(each, line, 0, 1, 1 if field else 2)
            if field:
                grid.addWidget(field, line, 1)
        for widget in (self.verdict, self.others, self.fetched):
            grid.addWidget(widget, grid.rowCount(), 0, 1, 2)
        self.place.textEdited.connect(lambda: self.choose(Source.PLACE))
        self.place.returnPressed.connect(self.entered)
        self.polygons.changed.connect(lambda: self.choose(Source.POLYGONS))
        self.others.activated.connect(self._take_other)
        self.propose(Source.PLACE)

    @property
    def source(self) -> Source:
        return next(source for source, each in self.buttons.items() if each.isChecked())

    def choose(self, source: Source) -> None:
        self.by_hand = True
        self.propose(source)
        self.changed.emit()

    def propose(self, source: Source) -> None:
        self.buttons[source].setChecked(True)
        self.fetched.setVisible(source is not Source.OWN)
        self.show_found(None)

    def parameters(self) -> dict[str, Any]:
        """As `sunspread:town` takes them: the very area that was shown."""
        if self.found is None:
            return {}
        if self.source is Source.PLACE:
            return {"PLACE": self.found["id"]}
        path = Path(QgsProcessingUtils.generateTempFilename("area.geojson"))
        path.write_text(QgsGeometry.fromWkt(self.found["outline"]).asJson(), "utf-8")
        return {"AREA": str(path)}

    def measure(self) -> None:
        """Show the polygons or the extent as they are now. Raises `BadInput` if there is nothing to measure."""
        if self.source is Source.EXTENT:
            canvas = self.iface.mapCanvas()
            box, crs, name = canvas.extent(), canvas.mapSettings().destinationCrs(), tr("The map's extent")
            shape = QgsGeometry.fromRect(box).densifyByCount(8)
            if not crs.isValid() or box.isEmpty():
                raise BadInput(tr("The map shows no place yet. Add a layer and zoom to the town, or type its name."))
        else:
            if (layer := self.polygons.layer) is None:
                raise BadInput(tr("Choose a layer of polygons."))
            features = layer.selectedFeatures() or layer.getFeatures()
            shape = QgsGeometry.unaryUnion([each.geometry().makeValid() for each in features if each.hasGeometry()])
            crs, name = layer.crs(), layer.name()
        shape = _transformed(shape, crs, QgsCoordinateReferenceSystem(DEGREES))
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(QgsCoordinateReferenceSystem(DEGREES), QgsProject.instance().transformContext())
        ruler.setEllipsoid("WGS84")
        if not (area_m2 := ruler.measureArea(shape)) > 0:
            raise BadInput(tr("{name} holds no area with a known place on Earth. Check its CRS.").format(name=name))
        self.show_found({"name": name, "area_km2": area_m2 / 1e6, "outline": shape.asWkt(7)})

    def show_found(self, found: Match | None) -> None:
        """With its other `matches`, if it has any."""
        others = [each for each in found.get("matches", ()) if each["id"] != found["id"]] if found else []
        self._matches = [found, *others] if found else []
        self.others.clear()
        self.others.addItems([f"{each['name']} ({amount(each['area_km2'], 'km²')})" for each in self._matches])
        self.others.setVisible(bool(others))
        self._show(found)

    def erase(self) -> None:
        if self._outline is not None:
            self.iface.mapCanvas().scene().removeItem(self._outline)
            self._outline = None

    def _take_other(self, place: int) -> None:
        self._show(self._matches[place])
        self.changed.emit()

    def _show(self, found: Match | None) -> None:
        self.found = found
        self.erase()
        if found is None:
            tell(self.verdict, "")
            return
        text = tr("Found: {name}. It covers {area}.") if "id" in found else tr("{name} covers {area}.")
        text = text.format(name=found["name"], area=amount(found["area_km2"], "km²"))
        other = tr("If you meant another place, choose it below.") if len(self._matches) > 1 else ""
        tell(self.verdict, f"{text} {other}".strip(), GOOD)
        if self.iface is not None:
            self._draw(QgsGeometry.fromWkt(found["outline"]))

    def _draw(self, outline: QgsGeometry) -> None:
        canvas, project = self.iface.mapCanvas(), QgsProject.instance()
        if not project.crs().isValid():
            middle = outline.boundingBox().center()
            utm_code = (32601 if middle.y() >= 0 else 32701) + int((middle.x() + 180) // 6) % 60
            project.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{utm_code}"))
        outline = _transformed(outline, QgsCoordinateReferenceSystem(DEGREES), project.crs())
        self._outline = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.PolygonGeometry)
        self._outline.setStrokeColor(QColor(0, 114, 178))
        self._outline.setFillColor(QColor(0, 114, 178, 30))
        self._outline.setWidth(2)
        self._outline.setToGeometry(outline, None)
        # With no project open, QGIS's welcome page lies over the map.
        if isinstance(pages := canvas.parentWidget().parentWidget(), QStackedWidget):
            pages.setCurrentWidget(canvas.parentWidget())
        canvas.setExtent(outline.boundingBox().buffered(0.08 * outline.boundingBox().width()))
        canvas.refresh()


def _transformed(shape: QgsGeometry, source: Any, destination: Any) -> QgsGeometry:
    """Empty if it has no place in the other system."""
    try:
        shape.transform(QgsCoordinateTransform(source, destination, QgsProject.instance()))
    except QgsCsException:
        return QgsGeometry()
    return shape if source.isValid() else QgsGeometry()
