"""The dock's proposals, views and charts, without the desktop program."""

import csv
import json
import sqlite3
from contextlib import closing
from functools import partial
from xml.etree import ElementTree

import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QImage, QMouseEvent
from qgis.PyQt.QtWidgets import QFileDialog, QLabel, QToolTip

from sunspread.core.answers import adoption, places
from sunspread.core.answers.chart import BARS, LINE, Chart, Point, Series
from sunspread.core.answers.outlook import Measure, Target
from sunspread.core.answers.study import StudyResults
from sunspread.host.charts.axes import value_axis
from sunspread.host.charts.export import save_chart
from sunspread.host.errors import BadInput
from sunspread.ui.dashboard.chart_view import ChartView
from sunspread.ui.dashboard.details import details
from sunspread.ui.dashboard.results import ResultsPanel
from sunspread.ui.filing import unused
from sunspread.ui.steps.area import AreaChooser
from sunspread.ui.steps.data import DataPanel
from sunspread.ui.steps.policies import PoliciesPanel
from sunspread.ui.steps.proposals import proposed_height_field, proposed_layers

AWKWARD = "<b>[% 1+1 %]'=A1"


def sql(study, *statements):
    with closing(sqlite3.connect(study)) as db, db:
        return [db.execute(each).fetchall() for each in statements][-1]


def texts(panel):
    return [label.text() for label in panel.page.page.widget().findChildren(QLabel)]


def test_layers_and_fields_are_proposed_by_name_and_content(demo_inputs):
    def polygons(name, *fields):
        return QgsVectorLayer("Polygon?crs=EPSG:32632" + "".join(f"&field={each}" for each in fields), name, "memory")

    layers = [
        polygons("parks"),
        polygons("zone", "PF1"),
        polygons("Edifici", "SEZ2011", "piani", "ALTEZZA_VO"),
        QgsRasterLayer(demo_inputs["DSM"], "dtm_5m"),
        QgsRasterLayer(demo_inputs["DSM"], "lidar"),
    ]
    proposed = proposed_layers(layers)
    assert {name: layer.name() for name, layer in proposed.items()} == {
        "BUILDINGS": "Edifici",
        "CENSUS": "zone",
        "TERRAIN": "dtm_5m",
        "DSM": "lidar",
    }
    assert proposed_height_field(proposed["BUILDINGS"]) == "ALTEZZA_VO"
    assert proposed_layers([polygons("parks"), polygons("wards")]) == {}


def test_presets_are_proposed_until_the_planner_chooses():
    panel = PoliciesPanel()
    panel.propose("DE")
    first, second = panel.ticked_names()
    panel.item(second).setCheckState(Qt.CheckState.Unchecked)
    panel.propose("IT")
    assert panel.ticked_names() == [first]
    panel.item(first).setCheckState(Qt.CheckState.Unchecked)
    with pytest.raises(BadInput, match="Tick"):
        panel.parameters()


def test_simulating_again_says_what_it_leaves_behind(study_copy):
    panel = PoliciesPanel()
    panel.follow(StudyResults(study_copy))
    assert not panel.dropping.text() and panel.runs.value() == 8
    sql(study_copy, "INSERT INTO findings (topic, text) VALUES ('exchange', 'Hubs.')")
    panel.follow(StudyResults(study_copy))
    assert "study.gpkg" in panel.dropping.text() and "Exchange between neighbours" in panel.dropping.text()


def test_polygons_are_measured_before_any_work_and_go_to_the_engine_as_shown(project):
    wards = project.addMapLayer(QgsVectorLayer("Polygon?crs=EPSG:32632", "Wards", "memory"))
    for west_m in (500_000, 501_000):
        ward = QgsFeature()
        ward.setGeometry(QgsGeometry.fromRect(QgsRectangle(west_m, 5e6, west_m + 1000, 5e6 + 1500)))
        wards.dataProvider().addFeature(ward)
    panel = DataPanel(None)
    panel.propose()
    panel.area.polygons.choose(wards)
    assert panel.fetches and not panel.passed() and "BUILDINGS" not in panel.parameters()
    panel.area.measure()
    assert panel.passed() and panel.area.verdict.text() == "Wards covers 3\u00a0km²."
    wards.selectByIds([2])
    panel.area.measure()
    box = QgsVectorLayer(panel.area.parameters()["AREA"]).extent()
    assert (
        panel.area.found["area_km2"] == pytest.approx(1.5, rel=2e-3) and 9.01 < box.xMinimum() < box.xMaximum() < 9.03
    )
    wards.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(BadInput, match="CRS"):
        panel.area.measure()


def test_another_match_of_a_name_can_be_chosen(project):
    matches = [{"id": f"R{each}", "name": f"Borgo, {each}", "area_km2": each} for each in (1, 2)]
    area = AreaChooser(None)
    area.show_found({**matches[0], "matches": matches})
    assert area.parameters() == {"PLACE": "R1"} and area.others.count() == 2
    area.others.activated.emit(1)
    assert area.parameters() == {"PLACE": "R2"} and "Borgo, 2. It covers 2\u00a0km²" in area.verdict.text()


def test_a_run_never_takes_the_name_of_a_file(tmp_path):
    for name in ("plan-2030.gpkg", "plan-2030 (2).gpkg"):
        (tmp_path / name).touch()
        assert unused(tmp_path / name).name != name
    assert unused(tmp_path / "plan-2030.gpkg").name == "plan-2030 (3).gpkg"


def test_every_page_draws_under_the_caveat(answered_study, project):
    panel = ResultsPanel(None)
    panel.show_study(StudyResults(answered_study.path))
    panel.building.set_place(places.Place(places.BUILDING, (answered_study.roofs[0],)))
    turns = [partial(panel.open, page) for page in panel.pages]
    charts = 0
    for turn in (*turns, *(partial(panel.open_details, key) for key in details(panel.shown))):
        turn()
        assert any("Italy, 2019" in text and "uncalibrated" in text for text in texts(panel)), texts(panel)
        for view in panel.page.page.widget().findChildren(ChartView):
            view.resize(view.sizeHint())
            view.grab()
            assert view.readings or not any(point.y for point in view.chart.points), view.chart.title
            assert "uncalibrated" in view.for_export.note
            charts += 1
    assert charts > 10


def test_a_typed_target_is_answered_kept_and_searched_for(answered_study, project):
    panel, asked = ResultsPanel(None), []
    panel.show_study(StudyResults(answered_study.path))
    page = panel.target
    page.step_wanted.connect(lambda *step: asked.append(step))
    page.year.setValue(2030)
    for typed, words in (("lots", "as a number"), ("1.500", "Read as 1.5."), ("0,7", "is 50\u00a0%")):
        page.amount.setText(typed)
        page.take_up()
        assert any(words in text for text in texts(panel)), texts(panel)
    page.search_button.click()
    assert asked == [("search_policy", ("one-to-many", Target(Measure.POWER, 0.7, 2030)))]
    reopened = ResultsPanel(None)
    reopened.show_study(panel.study)
    assert reopened.target.target == page.target


def test_picked_roofs_are_listed_exported_and_built(answered_study, project, tmp_path, monkeypatch):
    panel, asked, roofs = ResultsPanel(None), [], answered_study.roofs
    panel.show_study(StudyResults(answered_study.path))
    panel.open(panel.roofs)
    panel.roofs.step_wanted.connect(lambda *step: asked.append(step))
    panel.roofs.pick([roofs[7]])
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "roofs"), ""))
    panel.roofs.export_button.click()
    workbook = ogr.Open(str(tmp_path / "roofs.xlsx"))
    rows = [list(each.items().values()) for each in workbook.GetLayer(0)][-8:]
    assert [row[0] for row in rows] == roofs and float(rows[2][2]) == pytest.approx(100 / 3)
    panel.roofs.build_button.click()
    assert asked[0][1][1]["policy.city_plants"] == [{"building_ids": [*roofs[:5], roofs[7]], "year": 2020}]
    panel.roofs.pick([roofs[7]])
    assert panel.roofs.picked == []


def test_findings_show_with_titles_and_go_with_their_scenario(study_copy, project):
    values = json.dumps({"share": "90 %", "scenario": "one-to-many"})
    ladder = [{"topic": "roofs", "title": "Footprints alone", "stands_on": "Assumed.", "improve": "Lidar helps."}]
    sql(
        study_copy,
        "UPDATE scenarios SET settings = json_set(settings, '$.\"about.title\"', 'Sharing') WHERE baseline NOT NULL",
        "UPDATE scenarios SET model = 'observed-rates'",
        "DELETE FROM meta WHERE key = 'data_ladder'",
        f"INSERT INTO meta (key, value) VALUES ('data_ladder', '{json.dumps(ladder)}')",
        'INSERT INTO findings (topic, scenario, baseline, template, "values") '
        f"VALUES ('sensitivity', 'one-to-many', 'one-to-one', '{{scenario}} wins in {{share}}.', '{values}'), "
        "('model', 'one-to-many', NULL, 'Such forecasts have been 39 % off.', '{}')",
    )
    panel, asked = ResultsPanel(None), []
    panel.show_study(StudyResults(study_copy))
    assert {"Such forecasts have been 39 % off.", "Assumed. Lidar helps."} <= set(texts(panel))
    assert any("Roofs: Footprints alone." in text and "uncalibrated" not in text for text in texts(panel))
    panel.open(panel.policies)
    assert "“Sharing” wins in 90 %." in texts(panel)
    panel.policies.step_wanted.connect(lambda *step: asked.append(step))
    panel.policies.sure_button.click()
    assert asked == [("ask_sureness", ("one-to-one", "one-to-many"))]
    panel.scenarios_button.menu().actions()[1].toggle()
    assert "sensitivity" not in details(panel.shown)


def test_sections_add_up_to_the_district(demo_study):
    study = StudyResults(demo_study)
    sections = places.Place(places.SECTION, tuple({row["section_id"] for row in study.rows("section_results")}))
    shown = {row.key: row.values for row in places.result_rows(study, sections, study.scenarios)}
    for key in ("share", "self_consumption", "self_sufficiency"):
        expected = [100 * study.outcome(each, key).value for each in study.scenarios]
        assert [float(text.split()[0]) for text in shown[key]] == pytest.approx(expected, abs=0.51)
    for scenario, series in zip(study.scenarios, adoption.untapped_chart(study, study.scenarios).series):
        left = f"SELECT sum(potential_kwp - installed_kwp) FROM section_results WHERE scenario = '{scenario.name}'"
        assert sum(point.y for point in series.points) == pytest.approx(sql(demo_study, left)[0][0], rel=1e-3)


def test_the_pointer_reads_the_nearest_values():
    points = tuple(Point(0.1 * step, 2020 + step, low=0.05 * step, high=0.2 * step) for step in range(5))
    view = ChartView(Chart("Spread", LINE, "Year", "Share", (Series(AWKWARD, 0, points),), percent=True), "")
    view.resize(400, 300)
    view.grab()
    place, none = QPointF(view.readings[2].x + 5, 150), Qt.MouseButton.NoButton
    view.mouseMoveEvent(QMouseEvent(QEvent.Type.MouseMove, place, none, none, Qt.KeyboardModifier.NoModifier))
    ((heading, text),) = [(each.heading, each.text.replace("\u00a0", " ")) for each in view.pointed]
    assert (heading, text) == ("2022", f"{AWKWARD}: 20 % (10 to 40 %)")
    assert "&lt;b&gt;" in QToolTip.text()


def test_charts_export_as_png_svg_and_csv(tmp_path):
    series = (Series("=A1", 0, (Point(1.23456789, category=AWKWARD), Point(-2, category="b"))),)
    for suffix in ("png", "svg", "csv"):
        save_chart(Chart("Title", BARS, "", "kWp", series, note="Small print"), tmp_path / f"chart.{suffix}")
    picture = QImage(str(tmp_path / "chart.png"))
    colours = {picture.pixelColor(picture.width() * 3 // 4, y).name() for y in range(picture.height())}
    assert "#0072b2" in colours
    words = "".join(ElementTree.parse(tmp_path / "chart.svg").getroot().itertext())
    assert AWKWARD in words and "Small print" in words
    with (tmp_path / "chart.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file))[1] == ["'=A1", AWKWARD, "1.23456789"]


@pytest.mark.parametrize("values", [[0], [0.003, 0.0071], [-420, 37], [5e6, 5e6], [1e-15]])
def test_an_axis_holds_its_values_with_distinct_labels(values):
    axis = value_axis(values, 6)
    assert axis.low <= min(values) and max(values) <= axis.high
    assert len(set(axis.labels)) == len(axis.ticks) > 1
