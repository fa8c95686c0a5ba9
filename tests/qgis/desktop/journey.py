"""A planner's first session, played in the desktop program. What is shown is held to the study, read with plain SQL."""

import html
import json
import os
import re
import sqlite3
import subprocess
import time
import zipfile
from contextlib import closing
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication, QgsExpression, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QDialog, QMenu, QMessageBox, QWidget

AWKWARD = "<b>[% 1+1 %]'=A1"
BASELINE = "today-no-sharing"


def play(desk):
    seen = {"passed": []}
    yield from desk.tidy()
    yield from desk.open_dock()
    for step in STEPS:
        yield from step(desk, seen)
        assert not desk.faults, desk.faults[0]
        seen["passed"].append(step.__name__)
        (desk.folder / "seen.json").write_text(json.dumps(seen, default=str))


def missing_inputs_are_named(desk, seen):
    desk.click(desk.dock.bar.next_button)
    assert "name of a town" in desk.dock.bar.message.text()
    desk.dock.data.area.buttons[type(desk.dock.data.area.source).OWN].click()
    desk.click(desk.dock.bar.next_button)
    assert all(word in desk.dock.bar.message.text() for word in ("footprints", "weather"))
    yield from desk.rest()


def a_name_is_enough(desk, seen):
    """Every service is the imitation on this computer."""
    from sunspread.tests.engine.geodata.osm_server import OsmServer

    dock, area = desk.dock, desk.dock.data.area
    os.environ["no_proxy"] = "127.0.0.1"
    with OsmServer() as server:
        settings = {**server.settings, "online.cache_days": 0, "time.years": 2}
        dock.data.settings.setPlainText("\n".join(f"{key}={value}" for key, value in settings.items()))
        desk.type(area.place, "Solbergo")
        assert dock.bar.next_button.text() == "Find the place"
        desk.click(dock.bar.next_button)
        yield from desk.finish()
        assert re.match(r"Found: Solbergo.* covers [\d.]+\skm²", area.verdict.text()), dock.bar.message.text()
        assert len(server.log) == 1
        desk.click(dock.bar.next_button)
        assert dock.policies.ticked_names() == [BASELINE, "today"]
        dock.policies.runs.setValue(2)
        desk.click(dock.bar.next_button)
        yield from desk.finish()
    assert dock.tabs.currentWidget() is dock.results, dock.bar.message.text()
    assert dock.studies.current.path.name == "solbergo.gpkg" and study_layer(desk, "streets/highway").featureCount()
    assert any("Roofs: Footprints" in text for text in desk.texts(dock.results))
    assert "OpenStreetMap" in desk.project.readEntry("CopyrightLabel", "/Label")[0]
    ((address,),) = query(desk, "SELECT address FROM buildings WHERE address NOT NULL LIMIT 1")
    desk.click(dock.results.buttons[dock.results.building])
    dock.results.building.search.setText(address.lower())
    dock.results.building.search.returnPressed.emit()
    yield from desk.rest()
    assert any(address in text for text in desk.texts(dock.results)) and dock.results.building.print_button.isEnabled()
    desk.project.setDirty(False)
    desk.iface.newProject()
    yield from desk.rest()


def demo_is_checked_and_gets_its_countrys_presets(desk, seen):
    dock = desk.dock
    desk.click(dock.data.demo_button)
    yield from desk.finish()
    assert dock.tabs.currentWidget() is dock.policies, dock.bar.message.text()
    assert dock.policies.ticked_names() == [BASELINE, "today"]
    desk.turn_to(dock.data)
    assert any("118 buildings" in text for text in desk.texts(dock.data.report))
    # Sections get awkward names, from a field that exists only in the project.
    census = dock.data.layers["CENSUS"].layer
    text = QgsVectorLayer("None?field=label:string", "", "memory").fields()[0]
    census.addExpressionField(f"{QgsExpression.quotedString(AWKWARD)} || $id", text)
    desk.click(dock.bar.next_button)
    dock.data.settings.setPlainText("census.section_field=label\ntime.years=5")
    for name in dock.policies.ticked_names()[1:]:
        dock.policies.item(name).setCheckState(Qt.CheckState.Unchecked)
    dock.policies.runs.setValue(4)


def cancel_leaves_nothing(desk, seen):
    yield from start_engine(desk)
    desk.click(desk.dock.bar.cancel_button)
    yield from desk.finish()
    assert not engines() and not list(desk.folder.rglob("demo*.gpkg"))
    assert desk.dock.bar.message.text().startswith("Cancelled")


def run_leaves_the_interface_alive(desk, seen):
    dock, beats = desk.dock, []
    # In the interface thread's own time, which a busy machine does not stretch.
    pulse = QTimer(interval=20, timeout=lambda: beats.append((time.thread_time(), dock.bar.progress.value())))
    pulse.start()
    desk.click(dock.bar.next_button)
    yield from desk.finish()
    pulse.stop()
    assert dock.tabs.currentWidget() is dock.results, dock.bar.message.text()
    assert len({percent for _, percent in beats}) > 3
    seen["longest_pauses_s"] = sorted(round(b[0] - a[0], 2) for a, b in zip(beats, beats[1:]))[-3:]
    seen["first"] = dock.studies.current.path
    check_overview(desk, [BASELINE])


def scenario_is_edited(desk, seen):
    policies = desk.dock.policies
    desk.turn_to(policies)
    desk.click(policies.edit_button)
    yield from desk.finish()
    editor = open_dialog(desk)
    grant = editor.rows["policy.grant_share"]
    desk.type(editor.name, AWKWARD)
    desk.type(grant.field, "40")
    desk.click(editor.save_button)
    assert "from 0 to 1" in editor.message.text()
    desk.type(grant.field, "40 %")
    assert [key for key, row in editor.rows.items() if row.remark.isVisible()] == ["policy.grant_share"]
    desk.click(editor.save_button)
    yield lambda: policies.item(AWKWARD) is not None or editor.message.text()
    assert policies.ticked_names() == [BASELINE, AWKWARD]
    (file,) = desk.folder.rglob("*.toml")
    assert "\ngrant_share = 0.4\n" in file.read_text()


def excluded_building_counts_in_the_second_run(desk, seen):
    dock = desk.dock
    ((building,),) = query(desk, "SELECT building_id FROM building_results ORDER BY installed_kwp DESC LIMIT 1")
    roofs = query(desk, "SELECT * FROM roof_planes")
    layer = study_layer(desk, "buildings/status")
    assert layer.startEditing()
    layer.changeAttributeValue(feature(layer, "building_id", building).id(), layer.fields().indexOf("excluded"), True)
    assert dock.bar.next_button.text() == "Run the simulation only"
    asked, tasks = desk.answer_next(QMessageBox.StandardButton.Yes), []
    dock.background.task_began.connect(tasks.append)
    desk.click(dock.bar.next_button)
    yield from desk.finish()
    assert "not saved" in asked[0]
    assert dock.studies.paths == [dock.studies.current.path] != [seen["first"]], dock.bar.message.text()
    assert seen["first"].exists() and query(desk, "SELECT * FROM roof_planes") == roofs
    assert not any("shad" in task.lower() or "roof" in task.lower() for task in tasks), tasks
    assert query(desk, "SELECT installed_kwp FROM building_results WHERE building_id = ?", building) == [(0,), (0,)]
    settings = [json.loads(text) for (text,) in query(desk, "SELECT settings FROM scenarios")]
    differing = {key for key in settings[0] if settings[0][key] != settings[1][key] and not key.startswith("about.")}
    assert differing == {"policy.grant_share"}
    check_overview(desk, [BASELINE, AWKWARD])


def selection_shows_the_studys_figures(desk, seen):
    results = desk.dock.results
    page = results.building
    desk.click(results.buttons[page])
    for column, picker, title in (("building_id", None, ""), ("section_id", page.section_button, "Section ")):
        table = column.replace("_id", "_results")
        most = f"SELECT {column}, installed_kwp FROM {table} WHERE scenario = ? ORDER BY 2 DESC LIMIT 1"
        ((place, installed_kwp),) = query(desk, most, AWKWARD)
        if picker is not None:
            desk.click(picker)
        yield from desk.rest()
        desk.click_map(feature(desk.iface.activeLayer(), column, place))
        yield from desk.rest()
        assert page.place.ids == (place,) and (not title or AWKWARD in place)
        assert not title or any(text.startswith(title + place) for text in desk.texts(page))
        assert close(parts(page, "TableView")[-1].table.line("installed_kwp").cells[0].text, installed_kwp)
        summer = parts(page, "ChartView")[0].chart
        days = f"SELECT production_kw FROM typical_days WHERE scenario = ? AND season = 'summer' AND {column} = ?"
        noon_kw = sum(float(hours.split(",")[12]) for (hours,) in query(desk, days, AWKWARD, place))
        assert noon_kw > 0 and abs(summer.series[1].points[12].y - noon_kw) < 1e-6


def report_keeps_names_as_typed(desk, seen):
    dock = desk.dock
    desk.turn_to(dock.results)
    desk.click(dock.results.buttons[dock.results.publish])
    yield from desk.rest()
    desk.click(dock.results.publish.report_button)
    dialog, title = open_dialog(desk), f"Plan {AWKWARD}"
    desk.type(dialog.title, title)
    dialog.opens.setChecked(False)
    desk.click(dialog.write_button)
    yield from desk.finish()
    assert "The report is saved" in dock.bar.message.text(), dock.bar.message.text()
    pdf = dock.studies.current.path.with_suffix(".pdf")
    text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True, check=True).stdout
    assert title in text
    with zipfile.ZipFile(next(pdf.parent.glob("*.xlsx"))) as workbook:
        assert any(AWKWARD in html.unescape(workbook.read(name).decode()) for name in workbook.namelist())


def saved_project_opens_with_its_dashboard(desk, seen):
    path = desk.folder / "project.qgz"
    desk.click(desk.dock.results.buttons[desk.dock.results.target])
    assert desk.project.write(str(path))
    desk.iface.newProject()
    yield from desk.rest()
    assert desk.dock.studies.current is None and not parts(desk.dock.results, "TableView")
    desk.iface.addProject(str(path))
    yield from desk.rest()
    check_overview(desk, [BASELINE, AWKWARD])
    assert desk.dock.policies.ticked_names() == [BASELINE, AWKWARD] and desk.dock.policies.runs.value() == 4
    assert desk.dock.data.parameters().keys() == {"BUILDINGS", "DSM", "CENSUS", "WEATHER", "SETTINGS"}
    assert Path(desk.dock.data.weather.filePath()).is_file() and desk.dock.policies.keep_roofs.isChecked()


def closing_the_project_ends_the_run(desk, seen):
    studies = sorted(desk.folder.rglob("*.gpkg"))
    yield from start_engine(desk)
    desk.project.setDirty(False)
    desk.iface.newProject()
    assert not engines() and not desk.dock.background.busy
    yield from desk.rest()
    assert not desk.project.mapLayers() and sorted(desk.folder.rglob("*.gpkg")) == studies


def unloading_leaves_nothing_and_reloading_works(desk, seen):
    desk.iface.addProject(str(desk.folder / "project.qgz"))
    yield from desk.rest()
    yield from start_engine(desk)
    assert qgis.utils.unloadPlugin("sunspread")
    assert not engines()
    yield from desk.rest()
    assert desk.dock is None and not menus(desk) and not desk.window.findChildren(QAction, "sunspreadOpen")
    assert QgsApplication.processingRegistry().providerById("sunspread") is None
    study_layer(desk, "buildings/status").selectAll()
    assert qgis.utils.loadPlugin("sunspread") and qgis.utils.startPlugin("sunspread")
    yield from desk.open_dock()
    assert len(menus(desk)) == 1 and QgsApplication.processingRegistry().algorithmById("sunspread:simulate")
    check_overview(desk, [BASELINE, AWKWARD])


def quitting_ends_the_run(desk, seen):
    """The test sees whether QGIS then ends well, and whether these processes outlive it."""
    yield from start_engine(desk)
    desk.project.setDirty(False)
    asked = desk.answer_next(QMessageBox.StandardButton.Cancel)
    desk.iface.actionExit().trigger()
    assert "still working" in asked[0] and desk.dock.background.busy
    seen["engines_at_exit"] = engines()


STEPS = (
    missing_inputs_are_named,
    a_name_is_enough,
    demo_is_checked_and_gets_its_countrys_presets,
    cancel_leaves_nothing,
    run_leaves_the_interface_alive,
    scenario_is_edited,
    excluded_building_counts_in_the_second_run,
    selection_shows_the_studys_figures,
    report_keeps_names_as_typed,
    saved_project_opens_with_its_dashboard,
    closing_the_project_ends_the_run,
    unloading_leaves_nothing_and_reloading_works,
    quitting_ends_the_run,
)


def check_overview(desk, names):
    results = desk.dock.results
    assert results.target.isVisible() and any("Rules and prices: Italy" in text for text in desk.texts(results))
    (view,), (chart_view,) = parts(results.target, "TableView"), parts(results.target, "ChartView")
    assert len(chart_view.chart.series) == len(names) and results.shown.scenario.name == names[-1]
    ((installed_kwp,),) = query(desk, "SELECT avg(installed_kwp) FROM runs WHERE scenario = ?", names[-1])
    unit = re.search(r"\((.*)\)", view.table.title)[1]
    assert close(f"{view.table.line('all').cells[-1].text} {unit}", installed_kwp)
    assert chart_view.chart.series[-1].points[-1].x == results.shown.scenario.last_year
    assert names[-1] != AWKWARD or any(AWKWARD in text for text in desk.texts(results))


def close(text, value):
    """Whether a figure is the value, to the three digits that are shown."""
    digits, unit = re.fullmatch(r"([\d,.]+)\s?(\w*)", text).groups()
    return float(digits.replace(",", "")) == float(f"{value / (1000 if unit == 'MWp' else 1):.3g}")


def start_engine(desk):
    desk.turn_to(desk.dock.policies)
    desk.click(desk.dock.bar.next_button)
    assert desk.dock.background.busy, desk.dock.bar.message.text()
    yield engines


def engines():
    """The processes that run this profile's engine: they alone have its folder in their environment."""
    found = []
    for folder in Path("/proc").glob("[0-9]*"):
        try:
            is_ours = os.environ["DESK_FOLDER"].encode() in (folder / "environ").read_bytes()
            found += [int(folder.name)] if is_ours and b"launch.py" in (folder / "cmdline").read_bytes() else []
        except OSError:
            continue
    return found


def query(desk, text, *values):
    with closing(sqlite3.connect(f"{desk.dock.studies.current.path.as_uri()}?mode=ro", uri=True)) as db:
        return db.execute(text, values).fetchall()


def study_layer(desk, key):
    return next(each for each in desk.project.mapLayers().values() if each.customProperty("sunspread/map") == key)


def feature(layer, column, value):
    return next(each for each in layer.getFeatures() if each[column] == value)


def parts(panel, kind):
    return [each for each in panel.findChildren(QWidget) if type(each).__name__ == kind]


def open_dialog(desk):
    (dialog,) = [each for each in desk.dock.findChildren(QDialog) if each.isVisible()]
    return dialog


def menus(desk):
    entries = [action for menu in desk.window.findChildren(QMenu) for action in menu.actions()]
    return [action for action in entries if action.menu() and "Sunspread" in action.text()]
