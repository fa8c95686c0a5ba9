"""The tutorial, played for its pictures. scripts/screenshots.sh runs it."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWidgets import QDialog

GAP_PX = 12


def play(desk):
    yield from desk.tidy()
    yield from desk.open_dock()
    yield from tutorial(desk)
    desk.project.clear()
    yield from overview(desk)


def tutorial(desk):
    dock, policies, results = desk.dock, desk.dock.policies, desk.dock.results
    desk.click(dock.data.demo_button)
    yield from desk.finish()
    choosing = dock.grab()
    desk.turn_to(dock.data)
    dock.data.verticalScrollBar().setValue(0)
    yield from desk.rest()
    save(desk, "data-and-policies", dock.grab(), choosing)
    desk.turn_to(policies)
    yield from run(desk)
    save(desk, "results", desk.window.grab())

    desk.turn_to(policies)
    for name in policies.ticked_names()[1:]:
        policies.item(name).setCheckState(Qt.CheckState.Unchecked)
    desk.click(policies.edit_button)
    yield from desk.finish()
    (editor,) = [each for each in dock.findChildren(QDialog) if each.isVisible()]
    desk.type(editor.name, "city grant")
    desk.type(editor.rows["policy.grant_share"].field, "30 %")
    yield from desk.rest()
    save(desk, "scenario-editor", editor.grab())
    desk.click(editor.save_button)
    yield lambda: policies.item("city grant") is not None
    yield from run(desk)

    desk.click(results.sure_button)
    yield from desk.finish()
    assert results.views.currentData() == "sensitivity", dock.bar.message.text()
    views = []
    for key in ("outcomes", "barriers", "sensitivity"):
        results.show_view(key)
        yield from desk.rest()
        views.append(dock.grab())
    save(desk, "views", *views)

    yield from show_map(desk, "roof_planes/yield")
    desk.turn_to(dock.selection)
    desk.click(dock.selection.building_button)
    shown = dock.studies.current.rows("building_results", scenario=dock.results.scenarios[-1].name)
    built = max(shown, key=lambda row: row["installed_kwp"] or 0)
    (building,) = [
        each for each in desk.iface.activeLayer().getFeatures() if each["building_id"] == built["building_id"]
    ]
    desk.canvas.setExtent(building.geometry().boundingBox().buffered(70))
    yield from desk.rest()
    desk.click_map(building)
    yield from desk.rest(1)
    save(desk, "selection", desk.window.grab())


def overview(desk):
    dock = desk.dock
    dock.workflow.demo("full")
    yield from desk.finish()
    for name in dock.policies.names():
        is_wanted = name in ("one-to-one", "one-to-many")
        dock.policies.item(name).setCheckState(Qt.CheckState.Checked if is_wanted else Qt.CheckState.Unchecked)
    dock.policies.runs.setValue(20)
    yield from run(desk)
    yield from show_map(desk, "building_results/share", "one-to-many")
    surface = dock.data.layers["DSM"].layer
    surface.renderer().setOpacity(0.4)
    desk.project.layerTreeRoot().findLayer(surface).setItemVisibilityChecked(True)
    dock.bar.say("")
    desk.iface.statusBarIface().clearMessage()
    desk.iface.actionPan().trigger()
    desk.canvas.zoomByFactor(0.36)
    yield from desk.rest(1)
    save(desk, "overview", desk.window.grab())


def run(desk):
    desk.click(desk.dock.bar.next_button)
    yield from desk.finish()
    assert desk.dock.tabs.currentWidget() is desk.dock.results, desk.dock.bar.message.text()
    yield from desk.rest(1)


def show_map(desk, key, scenario=""):
    (layer,) = [
        each
        for each in desk.project.mapLayers().values()
        if (each.customProperty("sunspread/map"), each.customProperty("sunspread/scenario")) == (key, scenario)
    ]
    maps = desk.dock.results.maps
    desk.choose(maps, maps.findData(layer.id()))
    yield from desk.rest()


def save(desk, name, *pictures):
    """Side by side."""
    width = sum(each.width() + GAP_PX for each in pictures) - GAP_PX
    sheet = QImage(width, max(each.height() for each in pictures), QImage.Format.Format_RGB32)
    sheet.fill(Qt.GlobalColor.white)
    painter, left = QPainter(sheet), 0
    for each in pictures:
        painter.drawPixmap(left, 0, each)
        left += each.width() + GAP_PX
    painter.end()
    assert sheet.save(str(desk.folder / f"{name}.png"))
