"""A study's maps in a QGIS project: grouped, with one showing, and ready to play."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsProject,
    QgsReadWriteContext,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtXml import QDomDocument

from ..core.answers.answer import Question
from ..core.answers.study_file import StudyFile
from .export import source_file
from .styles.catalogue import is_exchange, list_maps, maps_by_question, question_of, short_names
from .styles.district import BUILDINGS, SURROUNDINGS
from .styles.exchange import FLOWS, HUBS
from .styles.fields import BUILDINGS_VARIABLE
from .styles.study_map import BASELINE_PROPERTY, StudyMap, map_key, map_scenario
from .styles.timeline import TIMELINE, set_project_time, time_span
from .translation import tr

GROUP_PROPERTY, PART_PROPERTY = "sunspread/study", "sunspread/part"
CREDITS = "CopyrightLabel"
AREA_LAYERS = ("section", "transformer", "model_agreement")
# With more buildings than this, single roofs are specks, and the map by section comes first.
MOST_ROOFS = 3000
LONGEST_GROUP = 30
MARGIN, LEAST_MARGIN_M = 0.02, 10
BY_SECTION = "section_results/share"
# The map to show on loading: the first of these in the Layers panel.
OPENING_MAPS = ("building_results/share", BY_SECTION, "roof_planes/yield", FLOWS)


def load_study(
    project: QgsProject,
    path: Path,
    replacing: Path | None = None,
    first: QgsVectorLayer | None = None,
    opening: str = "",
    made: Sequence[QgsVectorLayer] = (),
) -> QgsLayerTreeGroup:
    """Add a study's maps as one group, on the project's own thread.

    It takes the place of the study `replacing`, or of an earlier load of itself, and shows the map that that showed.
    `first` is a layer of the project to use for the first of `list_maps`, in place of a new one.
    `opening` is the key of a map to show instead. `made` are the layers of `list_maps`, in its order, if they are in
    the project already.
    """
    study = StudyFile(path)
    maps = list_maps(study)
    root = project.layerTreeRoot()
    earlier = (_study_group(project, other) for other in {study.path, (replacing or path).resolve()})
    old_groups = [group for group in earlier if group is not None]
    layers = list(made) or [m.make_layer(first if m is maps[0] else None) for m in maps]
    showing = [_identity(layer) for group in old_groups for layer in _showing(group)]
    parent = old_groups[0].parent() if old_groups else root
    top = parent.insertGroup(parent.children().index(old_groups[0]) if old_groups else 0, study.name)
    top.setCustomProperty(GROUP_PROPERTY, True)

    loose = root.findLayer(first) if first is not None else None
    project.addMapLayers([layer for layer in layers if layer is not first], False)
    _arrange(top, maps, layers)
    if loose is not None:
        loose.parent().removeChildNode(loose)
    for group in old_groups:
        _remove(project, group)

    wanted = [layer for layer in layers if map_key(layer) == opening]
    wanted += [layer for layer in reversed(layers) if _identity(layer) in showing]
    wanted += [node.layer() for node in top.findLayers() if map_key(node.layer()) in OPENING_MAPS]
    for layer in wanted[:1]:
        show_map(project, layer)
    _frame(project, layers)
    _credit(project, study.credits)
    return top


def study_layers(project: QgsProject, path: Path) -> list[QgsVectorLayer]:
    """The project's layers that show maps of this study."""
    layers = project.mapLayers().values()
    return [layer for layer in layers if map_key(layer) and source_file(layer) == path.resolve()]


def _study_group(project: QgsProject, path: Path) -> QgsLayerTreeGroup | None:
    for layer in study_layers(project, path):
        node = project.layerTreeRoot().findLayer(layer)
        while node is not None:
            if node.customProperty(GROUP_PROPERTY):
                return node
            node = node.parent()
    return None


def show_map(project: QgsProject, layer: QgsVectorLayer) -> None:
    """Switch a loaded map on, and with that every other map of this study or another off."""
    node = project.layerTreeRoot().findLayer(layer)
    for sibling in node.parent().children():
        shown = sibling is node or (map_key(layer) == FLOWS and _is_map(sibling, HUBS))
        sibling.setExpanded(shown)
        if _is_map(sibling):
            sibling.setItemVisibilityChecked(shown)
    node.setItemVisibilityCheckedParentRecursive(True)
    hide_others(node)


def hide_others(node: QgsLayerTreeNode) -> None:
    """Untick and fold the study's other groups, and the other studies, which would show through."""
    study = node
    while study is not None and not study.customProperty(GROUP_PROPERTY):
        study = study.parent()
    while study is not None and node is not None and node.parent() is not None:
        is_inside = node is not study
        for other in node.parent().children():
            is_ours = other.customProperty(PART_PROPERTY if is_inside else GROUP_PROPERTY)
            if is_ours:
                other.setItemVisibilityChecked(other is node)
                other.setExpanded(other is node)
        node = node.parent() if is_inside else None


def view_of(layers: Sequence[QgsVectorLayer]) -> QgsRectangle:
    """The buildings, or else all that the layers hold, with a margin. One far from the others is left out."""
    view, has_buildings = QgsRectangle(), any(map_key(layer) == BUILDINGS for layer in layers)
    for layer in layers:
        if map_key(layer) == BUILDINGS:
            for feature in layer.getFeatures("\"status\" NOT IN ('far_away', 'no_geometry')"):
                view.combineExtentWith(feature.geometry().boundingBox())
        elif len(layers) == 1 or (layer.fields().indexOf("building_id") < 0 and not has_buildings):
            view.combineExtentWith(layer.extent())
    return view.buffered(max(MARGIN * max(view.width(), view.height()), LEAST_MARGIN_M))


def _is_map(node: QgsLayerTreeNode, key: str = "") -> bool:
    found = map_key(node.layer()) if isinstance(node, QgsLayerTreeLayer) else ""
    return found == key if key else found not in ("", *SURROUNDINGS)


def _arrange(top: QgsLayerTreeGroup, maps: list[StudyMap], layers: list[QgsVectorLayer]) -> None:
    """Buildings and streets on top; under them a group for each question, and in that one for each scenario."""
    names = short_names()
    places = {key: place for place, key in enumerate(chain(SURROUNDINGS, *maps_by_question().values()))}
    if any(map_key(layer) == BUILDINGS and layer.featureCount() > MOST_ROOFS for layer in layers):
        places[BY_SECTION] = len(SURROUNDINGS) - 1
    scenarios = [None, *maps[0].study.scenarios] if maps else []
    titles = _group_titles(maps[0].study) if maps else {}
    buildings_id = next((layer.id() for layer in layers if map_key(layer) == BUILDINGS), None)
    groups: dict[tuple[str, ...], QgsLayerTreeGroup] = {(): top}

    def order(pair: tuple[StudyMap, QgsVectorLayer]) -> tuple[int, int, int]:
        return _heading(pair[0].key)[0], scenarios.index(pair[0].scenario), places.get(pair[0].key, len(places))

    for study_map, layer in sorted(zip(maps, layers), key=order):
        path = tuple(filter(None, (_heading(study_map.key)[1], titles.get(study_map.scenario or ""))))
        for depth in range(1, len(path) + 1):
            if path[:depth] not in groups:
                group = groups[path[:depth]] = groups[path[: depth - 1]].addGroup(path[depth - 1])
                group.setCustomProperty(PART_PROPERTY, True)
                group.setExpanded(False)
                group.setItemVisibilityChecked(depth > 1)
        # The groups say the rest, and the layer's tool tip all of it.
        year = study_map.period.rpartition("–")[2]
        layer.setName(names[study_map.key].format(year=year) if study_map.key in names else study_map.title)
        QgsExpressionContextUtils.setLayerVariable(layer, BUILDINGS_VARIABLE, buildings_id)
        if study_map.layer.startswith(AREA_LAYERS):
            # Unchanged on white, and a basemap shows through.
            layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
        groups[path].addLayer(layer).setExpanded(False)
    for group in (each for path, each in groups.items() if path):
        if any(_is_map(node, HUBS) for node in group.children()):
            # These are points and lines, which read well together.
            for node in group.children():
                node.setItemVisibilityChecked(_is_map(node, HUBS) or _is_map(node, FLOWS))
        else:
            group.setIsMutuallyExclusive(True, 0)


def _group_titles(study: StudyFile) -> dict[str, str]:
    """By scenario. The Layers panel would cut off the end of a long title, which is what tells it from the others."""
    titles, short = {name: study.title(name) for name in study.scenarios}, {}
    for name, title in titles.items():
        end = re.sub(r" \([^()]*\)$", "", title).rpartition(": ")[2] if len(title) > LONGEST_GROUP else ""
        short[name] = end[:1].upper() + end[1:] or title
    uses = Counter(short.values())
    return {name: title if uses[title] == 1 else titles[name] for name, title in short.items()}


def _heading(key: str) -> tuple[int, str]:
    if key in SURROUNDINGS:
        return -1, ""
    if (question := question_of(key)) is not None:
        return list(Question).index(question), question.label
    return (len(Question), tr("Energy exchange")) if is_exchange(key) else (len(Question) + 1, tr("Data and models"))


def _credit(project: QgsProject, credits: str) -> None:
    """Through QGIS's own copyright label, unless the planner has written one."""
    text, is_on = project.readEntry(CREDITS, "/Label")[0], project.readBoolEntry(CREDITS, "/Enabled")[0]
    if (is_on and text != project.readEntry("sunspread", "/credits")[0]) or not (credits or is_on):
        return
    # The label would evaluate an expression.
    label = credits.replace("[%", "[ %")
    font = QgsTextFormat()
    font.setSize(7.5)
    font.setColor(QColor("#4d4d4d"))
    font.buffer().setEnabled(True)
    document = QDomDocument()
    document.appendChild(font.writeXml(document, QgsReadWriteContext()))
    project.writeEntry("sunspread", "/credits", label)
    project.writeEntry(CREDITS, "/Label", label)
    project.writeEntry(CREDITS, "/Font", document.toString())
    project.writeEntryBool(CREDITS, "/Enabled", bool(credits))


def _frame(project: QgsProject, layers: list[QgsVectorLayer]) -> None:
    """Give a project a first view, the years that it plays, and in place of degrees a system that keeps shapes."""
    if layers and (not project.crs().isValid() or project.crs().isGeographic()):
        project.setCrs(layers[0].crs())
    if layers and project.viewSettings().defaultViewExtent().isEmpty():
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view_of(layers[:1]), layers[0].crs()))
    for layer in [layer for layer in layers if map_key(layer) == TIMELINE][:1]:
        set_project_time(project, time_span(layer))


def _identity(layer: QgsVectorLayer) -> tuple[str, str | None, str]:
    return map_key(layer), map_scenario(layer), layer.customProperty(BASELINE_PROPERTY, "")


def _showing(group: QgsLayerTreeGroup) -> list[QgsVectorLayer]:
    layers = (node.layer() for node in group.findLayers() if node.isVisible())
    return [layer for layer in layers if map_key(layer) not in ("", *SURROUNDINGS)]


def _remove(project: QgsProject, group: QgsLayerTreeGroup) -> None:
    """Layers that the planner dragged into the group are theirs, and move out of it."""
    ours = []
    for node in group.findLayers():
        if map_key(node.layer()):
            ours.append(node.layerId())
        else:
            group.parent().insertChildNode(group.parent().children().index(group), node.clone())
    project.removeMapLayers(ours)
    group.parent().removeChildNode(group)
