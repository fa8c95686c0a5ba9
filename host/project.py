"""A study's maps in a QGIS project: grouped, with one showing, and ready to play."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.study.layers import LAYERS
from .export import source_file
from .playback import set_project_time
from .study_file import StudyFile
from .styles.catalogue import list_maps
from .styles.district import BUILDINGS
from .styles.exchange import FLOWS, HUBS
from .styles.study_map import BASELINE_PROPERTY, StudyMap, map_key, map_scenario
from .styles.timeline import TIMELINE, time_span
from .translation import tr

GROUP_PROPERTY = "sunspread/study"
MARGIN, LEAST_MARGIN_M = 0.02, 10
# The map to show on loading: the first of these that the study has.
OPENING_MAPS = ("section_results/share", "households/social_group", "roof_planes/yield", FLOWS)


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
    wanted += [layer for key in OPENING_MAPS for layer in layers if map_key(layer) == key]
    for layer in wanted[:1]:
        show_map(project, layer)
    _frame(project, layers)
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
    """Switch a loaded map on, and with that the study's other maps off."""
    node = project.layerTreeRoot().findLayer(layer)
    for sibling in node.parent().children():
        shown = sibling is node or (map_key(layer) == FLOWS and _is_map(sibling, HUBS))
        sibling.setExpanded(shown)
        if _is_map(sibling):
            sibling.setItemVisibilityChecked(shown)
    node.parent().setExpanded(True)
    node.setItemVisibilityCheckedParentRecursive(True)


def view_of(layers: Sequence[QgsVectorLayer]) -> QgsRectangle:
    """All that the layers hold, with a margin. A building that lies far from the others is left out."""
    view = QgsRectangle()
    for layer in layers:
        if map_key(layer) == BUILDINGS:
            for feature in layer.getFeatures("\"status\" NOT IN ('far_away', 'no_geometry')"):
                view.combineExtentWith(feature.geometry().boundingBox())
        elif layer.fields().indexOf("building_id") < 0 or len(layers) == 1:
            view.combineExtentWith(layer.extent())
    return view.buffered(max(MARGIN * max(view.width(), view.height()), LEAST_MARGIN_M))


def _is_map(node: QgsLayerTreeNode, key: str = "") -> bool:
    found = map_key(node.layer()) if isinstance(node, QgsLayerTreeLayer) else ""
    return found == key if key else found not in ("", BUILDINGS)


def _arrange(top: QgsLayerTreeGroup, maps: list[StudyMap], layers: list[QgsVectorLayer]) -> None:
    """Buildings on top; under them groups in which ticking one map unticks the others, since each hides the rest."""
    chooser = top.addGroup(tr("Maps"))
    groups: dict[str, QgsLayerTreeGroup] = {}
    for study_map, layer in sorted(zip(maps, layers), key=lambda pair: _heading(pair[0])[0]):
        node = QgsLayerTreeLayer(layer)
        node.setExpanded(False)
        if study_map.key == BUILDINGS:
            top.insertChildNode(0, node)
            continue
        heading = _heading(study_map)[1]
        if heading not in groups:
            groups[heading] = chooser.addGroup(heading)
            groups[heading].setExpanded(False)
        groups[heading].addChildNode(node)
    for group in (*groups.values(), chooser):
        if any(_is_map(node, HUBS) for node in group.children()):
            # These are points and lines, which read well together.
            for node in group.children():
                node.setItemVisibilityChecked(_is_map(node, HUBS) or _is_map(node, FLOWS))
        else:
            group.setIsMutuallyExclusive(True, 0)


def _heading(study_map: StudyMap) -> tuple[int, str]:
    if study_map.baseline is not None or study_map.layer == "model_agreement":
        return 1, tr("Comparisons")
    if LAYERS[study_map.layer].stage == "exchange":
        return 2, tr("Energy exchange")
    if study_map.scenario is not None:
        return 0, tr("Scenario {name}").format(name=study_map.scenario)
    return 3, tr("Roofs and households")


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
    return [layer for layer in layers if map_key(layer) not in ("", BUILDINGS)]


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
