"""The dock's proposals, views and charts, without the desktop program."""

import csv
import json
import sqlite3
from contextlib import closing
from xml.etree import ElementTree

import pytest
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QImage, QMouseEvent
from qgis.PyQt.QtWidgets import QLabel, QToolTip

from sunspread.host.charts.axes import value_axis
from sunspread.host.charts.chart import BARS, LINE, Chart, Point, Series
from sunspread.host.charts.export import save_chart
from sunspread.host.errors import BadInput
from sunspread.host.results import adoption, places
from sunspread.host.results.study import StudyResults
from sunspread.ui.dashboard.chart_view import ChartView
from sunspread.ui.dashboard.results import ResultsPanel
from sunspread.ui.filing import unused
from sunspread.ui.steps.policies import PoliciesPanel
from sunspread.ui.steps.proposals import proposed_height_field, proposed_layers

AWKWARD = "<b>[% 1+1 %]'=A1"


def sql(study, *statements):
    with closing(sqlite3.connect(study)) as db, db:
        return [db.execute(each).fetchall() for each in statements][-1]


def texts(panel):
    return [label.text() for label in panel.page.widget().findChildren(QLabel)]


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
    assert panel.ticked_names() == ["neutral-individual", "neutral-shared"] and not panel.prices.isHidden()
    panel.item("neutral-shared").setCheckState(Qt.CheckState.Unchecked)
    panel.propose("IT")
    assert panel.ticked_names() == ["neutral-individual"]
    panel.item("neutral-individual").setCheckState(Qt.CheckState.Unchecked)
    with pytest.raises(BadInput, match="Tick"):
        panel.parameters()


def test_a_run_never_takes_the_name_of_a_file(tmp_path):
    for name in ("plan-2030.gpkg", "plan-2030 (2).gpkg"):
        (tmp_path / name).touch()
        assert unused(tmp_path / name).name != name
    assert unused(tmp_path / "plan-2030.gpkg").name == "plan-2030 (3).gpkg"


def test_every_view_draws_under_the_caveat(demo_study):
    panel = ResultsPanel()
    panel.show_study(StudyResults(demo_study))
    panel.resize(400, 600)
    for key in ("overview", "adoption", "barriers", "outcomes", "households"):
        panel.show_view(key)
        assert panel.views.currentData() == key
        views = panel.page.widget().findChildren(ChartView)
        for view in views:
            view.resize(view.sizeHint())
            view.grab()
            assert view.readings or not any(point.y for point in view.chart.points), view.chart.title
            assert "uncalibrated" in view.for_export.note
        assert views and "Italy, 2019" in panel.caveat.text() and "uncalibrated" in panel.caveat.text()


def test_findings_show_under_their_topic_and_go_with_their_scenario(study_copy):
    values = json.dumps({"share": "90 %"})
    sql(
        study_copy,
        "UPDATE scenarios SET calibrated = 1 WHERE scenario = 'one-to-one'",
        'INSERT INTO findings (topic, scenario, baseline, template, "values") '
        f"VALUES ('sensitivity', 'one-to-many', 'one-to-one', 'It wins in {{share}}.', '{values}')",
    )
    panel = ResultsPanel()
    panel.show_study(StudyResults(study_copy))
    assert "It wins in 90 %." in texts(panel) and "Only one-to-one is calibrated" in panel.caveat.text()
    panel.show_view("sensitivity")
    assert texts(panel) == ["one-to-many against one-to-one", "It wins in 90 %."]
    asked = []
    panel.sureness_wanted.connect(lambda *pair: asked.append(pair))
    panel.sure_button.click()
    assert asked == [("one-to-one", "one-to-many")]
    panel.scenarios_button.menu().actions()[1].toggle()
    assert panel.views.findData("sensitivity") < 0 and "uncalibrated" not in panel.caveat.text()


def test_sections_add_up_to_the_district(demo_study):
    study = StudyResults(demo_study)
    sections = places.Place(places.SECTION, tuple({row["section_id"] for row in study.rows("section_results")}))
    shown = {row.key: row.values for row in places.result_rows(study, sections, study.scenarios)}
    for key in ("share", "self_consumption", "self_sufficiency"):
        expected = [100 * study.outcome(each, key).value for each in study.scenarios]
        assert [float(text.split()[0]) for text in shown[key]] == pytest.approx(expected, abs=0.51)
    for series in adoption.untapped_chart(study, study.scenarios).series:
        left = f"SELECT sum(potential_kwp - installed_kwp) FROM section_results WHERE scenario = '{series.name}'"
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
