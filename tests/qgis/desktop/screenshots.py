"""The tutorial, played for its pictures. scripts/screenshots.sh runs it."""

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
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
    desk.type(dock.data.area.place, "Ivrea")
    yield from desk.rest()
    naming = dock.grab()
    desk.click(dock.data.demo_button)
    yield from desk.finish()
    save(desk, "data-and-policies", naming, dock.grab())
    add_transformers(desk)
    yield from run(desk)
    yield from set_target(desk)
    save(desk, "results", desk.window.grab())

    views = []
    for page in (results.roofs, results.communities, results.grid):
        desk.click(results.buttons[page])
        yield from desk.rest()
        views.append(dock.grab())
    save(desk, "views", *views)

    desk.click(results.buttons[results.building])
    offers = dock.studies.current.rows("building_offers", scenario="today", way="shared")
    chosen = max(offers, key=lambda row: row["meters"])["building_id"]
    (building,) = [each for each in desk.iface.activeLayer().getFeatures() if each["building_id"] == chosen]
    desk.canvas.setExtent(building.geometry().boundingBox().buffered(60))
    yield from desk.rest()
    desk.click_map(building)
    yield from desk.rest(1)
    save(desk, "selection", desk.window.grab())

    yield from what_if(desk)
    desk.click(results.buttons[results.policies])
    desk.click(results.policies.own_button)
    yield from desk.finish()
    (editor,) = [each for each in dock.findChildren(QDialog) if each.isVisible()]
    desk.type(editor.name, "City grant")
    desk.type(editor.rows["policy.grant_share"].field, "30 %")
    yield from desk.rest()
    save(desk, "scenario-editor", editor.grab())
    desk.click(editor.save_button)
    yield lambda: policies.item("City grant") is not None


def what_if(desk):
    dock, panel = desk.dock, desk.dock.tabs.what_if
    desk.click(dock.results.buttons[dock.results.target])
    dock.studies.frame(dock.results.study_maps.layers)
    desk.iface.actionPan().trigger()
    desk.turn_to(panel)
    yield from desk.rest(1)
    panel.sliders.levers["policy.grant_share"].move_to(0.4)
    yield from desk.rest(1)
    yield lambda: not panel.engine.busy
    yield from desk.rest(1)
    save(desk, "what-if", desk.window.grab())
    desk.turn_to(dock.results)
    yield from desk.rest()


def add_transformers(desk):
    """Made up: one in every third section."""
    census = desk.dock.data.layers["CENSUS"].layer
    layer = QgsVectorLayer(
        f"Point?crs={census.crs().authid()}&field=name:string&field=rating_kva:double", "Transformers", "memory"
    )
    for place, section in enumerate(list(census.getFeatures())[::3]):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([f"T{place + 1}", (100, 250, 160, 400)[place % 4]])
        feature.setGeometry(QgsGeometry(section.geometry().centroid()))
        layer.dataProvider().addFeature(feature)
    desk.dock.data.layers["TRANSFORMERS"].choose(desk.project.addMapLayer(layer))


def set_target(desk):
    """A round figure a little above what is expected."""
    rows = desk.dock.studies.current.rows("outlook", scenario="today", sector="all")
    expected_mw = next(row["installed_kwp"] for row in rows if row["year"] == 2035) / 1000
    desk.type(desk.dock.results.target.amount, f"{1.2 * expected_mw:.1g}")
    desk.dock.bar.say("")
    desk.canvas.setFocus()
    yield from desk.rest(1)


def overview(desk):
    dock = desk.dock
    dock.workflow.demo("full")
    yield from desk.finish()
    dock.policies.runs.setValue(20)
    yield from run(desk)
    surface = dock.data.layers["DSM"].layer
    surface.renderer().setOpacity(0.4)
    desk.project.layerTreeRoot().findLayer(surface).setItemVisibilityChecked(True)
    desk.iface.statusBarIface().clearMessage()
    desk.iface.actionPan().trigger()
    desk.canvas.zoomByFactor(0.36)
    yield from set_target(desk)
    save(desk, "overview", desk.window.grab())


def run(desk):
    desk.click(desk.dock.bar.next_button)
    yield from desk.finish()
    assert desk.dock.tabs.currentWidget() is desk.dock.results, desk.dock.bar.message.text()
    yield from desk.rest(1)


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
