"""A report's layouts brought into the planner's own project, to be edited there."""

from __future__ import annotations

import shutil
from pathlib import Path

from qgis.core import QgsDataProvider, QgsPrintLayout, QgsProject, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ..errors import BadInput
from ..translation import tr


def add_layouts(project: QgsProject, report_project: Path) -> list[QgsPrintLayout]:
    """The report's layout, then its atlas if it has one. Their data are saved inside the project.

    Layouts that are there already may have been edited, so they stay, and the new ones get another name.
    """
    source = QgsProject()
    try:
        if not source.read(str(report_project)) or not source.layoutManager().printLayouts():
            raise BadInput(tr("{file} holds no report. Make the report again.").format(file=report_project))
        documents = []
        for layout in sorted(source.layoutManager().printLayouts(), key=lambda each: each.atlas().enabled()):
            documents.append(QDomDocument())
            documents[-1].appendChild(layout.writeXml(documents[-1], QgsReadWriteContext()))
        source.layoutManager().clear()
        _move_layers(source, project)
    finally:
        source.clear()
    return [_add_layout(project, document) for document in documents]


def _move_layers(source: QgsProject, project: QgsProject) -> None:
    """They keep their ids, by which the layouts know them."""
    layers = [layer for layer in source.layerTreeRoot().layerOrder() if project.mapLayer(layer.id()) is None]
    if not layers:
        return
    store = shutil.copyfile(layers[0].source().rpartition("|")[0], project.createAttachedFile("report-maps.gpkg"))
    group = project.layerTreeRoot().addGroup(tr("Maps of the report “{title}”").format(title=source.title()))
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    for layer in map(source.takeMapLayer, layers):
        table = layer.source().rpartition("|")[2]
        layer.setDataSource(f"{store}|{table}", layer.name(), "ogr", QgsDataProvider.ProviderOptions())
        project.addMapLayer(layer, False)
        group.addLayer(layer)


def _add_layout(project: QgsProject, document: QDomDocument) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.readXml(document.documentElement(), document, QgsReadWriteContext())
    # Else Undo would take the report apart, item by item.
    layout.undoStack().stack().clear()
    name, copy = layout.name(), 1
    while project.layoutManager().layoutByName(layout.name()) is not None:
        copy += 1
        layout.setName(f"{name} ({copy})")
    project.layoutManager().addLayout(layout)
    return layout
