"""The More menu's windows, run on the folder's town.gpkg with the files and scenarios that they propose."""

from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication


def play(desk):
    yield from desk.tidy()
    yield from desk.open_dock()
    dock, folder = desk.dock, desk.folder
    dock.workflow.load(folder / "town.gpkg")
    yield from desk.finish()
    dock.results.scenarios_button.menu().actions()[0].toggle()

    yield from take_step(desk, "Exchange", RADIUS=60, SETTINGS="exchange.sweep_radius_factors=[]")
    check_study(desk, "town (2).gpkg", "exchange")
    assert dock.studies.current.file.fact("exchange:scenario") == "one-to-many"

    yield from take_step(desk, "Search", LEVERS="policy.grant_share=0,0.5", BUDGET=1e7, RUNS=1)
    check_study(desk, "town (3).gpkg", "search-policy")
    assert "best" in dock.policies.ticked_names() and (folder / "town-2-policies" / "best.toml").exists()

    (folder / "register.csv").write_text("year,adopters\n2019,20\n2020,26\n2021,35\n")
    yield from take_step(desk, "Calibrate", OBSERVED=str(folder / "register.csv"), POINTS=40)
    check_study(desk, "town (4).gpkg", "calibrate")
    assert "one-to-many-calibrated" in dock.policies.ticked_names()

    yield from take_step(desk, "Export", ANIMATIONS=False)
    assert list((folder / "town-4-maps").glob("*.png")) and "town-4-maps" in dock.bar.message.text()


def take_step(desk, word, **typed):
    (action,) = (each for each in desk.dock.results.more_button.menu().actions() if each.text().startswith(word))
    # The window holds up whoever opens it.
    QTimer.singleShot(0, action.trigger)
    yield windows
    (window,) = windows()
    window.setParameters(typed)
    desk.click(window.runButton())
    yield from desk.rest()
    yield window.runButton().isEnabled
    window.reject()
    yield from desk.rest(0.5)
    yield from desk.finish()


def windows():
    shown = (each for each in QApplication.allWidgets() if each.isVisible())
    return [each for each in shown if isinstance(each, QgsProcessingAlgorithmDialogBase)]


def check_study(desk, name, view):
    dock = desk.dock
    assert dock.studies.paths == [desk.folder / name], (dock.studies.paths, dock.bar.message.text())
    assert dock.results.page is dock.results.details and dock.results.details.key == view
    assert [each.name for each in dock.results.scenarios] == ["one-to-many"]
