"""A study's maps, held against the study's own tables."""

import re
import sqlite3
from contextlib import closing

import pytest
from qgis.core import (
    QgsExpression,
    QgsProject,
    QgsRenderContext,
    QgsTemporalNavigationObject,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QMainWindow
from qgis.PyQt.QtXml import QDomDocument

from sunspread.core.answers.study_file import StudyFile
from sunspread.host.playback import Playback
from sunspread.host.project import load_study, show_map, study_layers
from sunspread.host.styles.catalogue import find_map, list_maps
from sunspread.host.styles.study_map import map_key, map_scenario
from sunspread.host.styles.timeline import TIMELINE

ODD_NAME = "<b>[% 1+1 %]'=A1"


def find_layer(project, path, key, scenario):
    return next(each for each in study_layers(project, path) if (map_key(each), map_scenario(each)) == (key, scenario))


def showing(project):
    nodes = project.layerTreeRoot().findLayers()
    return [(map_key(node.layer()), map_scenario(node.layer())) for node in nodes if node.isVisible()]


def legend(layer):
    return [(item.label(), item.symbol().color().name()) for item in layer.renderer().legendSymbolItems()]


def tip(layer, feature):
    context = layer.createExpressionContext()
    context.setFeature(feature)
    return QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)


def change(path, statement, *values):
    with closing(sqlite3.connect(path)) as db, db:
        # The GeoPackage's triggers name these, though no shape changes.
        for function in ("ST_IsEmpty", "ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY"):
            db.create_function(function, 1, lambda shape: 0)
        db.execute(statement, values)


def test_every_feature_of_every_map_is_in_one_class_and_has_a_tip(answered_study, legend_labels):
    for study_map in list_maps(StudyFile(answered_study.path)):
        layer = study_map.make_layer()
        drawn = legend_labels(layer)
        assert {len(set(labels) - {"Anchor roof"}) for _, labels in drawn} == {1}, layer.name()
        assert "[%" not in tip(layer, drawn[0][0]).replace("[% 1+1 %]", ""), layer.name()
        assert "synthetic" in study_map.caution
        assert ("Italy, 2019" in study_map.caution) == (study_map.scenario is not None)


@pytest.mark.slow
def test_the_decision_models_own_maps_draw_every_feature(run_algorithm, demo_study, legend_labels, tmp_path):
    given = {"SCENARIOS": "one-to-one", "COMPARE_MODELS": True, "RUNS": 1, "SETTINGS": "time.years=3"}
    study = StudyFile(run_algorithm("simulate", STUDY=demo_study, **given, OUTPUT=tmp_path / "x.gpkg")["OUTPUT"])
    maps = [study_map for study_map in list_maps(study) if study_map.layer.startswith("model_")]
    assert {"model_agreement/verdict", "model_buildings/Most likely package"} <= {study_map.key for study_map in maps}
    for study_map in maps:
        assert {len(labels) for _, labels in legend_labels(study_map.make_layer())} == {1}, study_map.key


@pytest.mark.parametrize(
    ("key", "amount"),
    [
        ("building_results/share", lambda row: 100 * row["share"]),
        ("section_results/bill_savings", lambda row: row["bill_savings"]),
        ("roof_planes/yield", lambda row: row["potential_kwh"] / row["potential_kwp"]),
    ],
)
def test_a_label_holds_the_values_drawn_under_it(demo_study, legend_labels, key, amount):
    checked = 0
    for feature, (label,) in legend_labels(find_map(StudyFile(demo_study), key).make_layer()):
        if limits := [float(text) for text in re.findall(r"[\d.]+", label.replace(",", ""))]:
            low, high = ([0, *limits] if label.startswith("Under") else [*limits, float("inf")])[:2]
            assert low - 1e-9 <= amount(feature) < high + 1e-9
            checked += 1
    assert checked


def test_a_colour_means_the_same_in_every_scenario(demo_study):
    study = StudyFile(demo_study)
    for key in ("section_results/share", "building_results/share", "section_results/peak_export_kw"):
        first, second = (find_map(study, key, scenario).make_layer() for scenario in study.scenarios)
        assert legend(first) == legend(second)
        assert {feature["scenario"] for feature in second.getFeatures()} == {"one-to-many"}


def test_the_timeline_has_the_classes_of_the_map_on_which_it_ends(demo_study):
    last, moving = (find_map(StudyFile(demo_study), key).make_layer() for key in ("section_results/share", TIMELINE))
    assert legend(last) == legend(moving)


def test_no_map_tells_of_a_households_group_or_income(demo_study):
    for study_map in list_maps(StudyFile(demo_study)):
        if study_map.layer == "households":
            drawn = study_map.renderer().usedAttributes(QgsRenderContext())
            assert not {"social_group", "income", "owner"} & {*drawn, *study_map.tip}
            return
    pytest.fail("The households cannot be edited without a layer.")


def test_the_difference_is_the_scenario_less_its_baseline(demo_study):
    study = StudyFile(demo_study)
    rows = study.rows("SELECT scenario, section_id, share FROM section_results WHERE share IS NOT NULL")
    share = {(scenario, section): value for scenario, section, value in rows}
    expected = {section: 100 * (share["one-to-many", section] - share["one-to-one", section]) for _, section in share}
    features = find_map(study, "section_results/difference").make_layer().getFeatures("difference IS NOT NULL")
    assert {feature["section_id"]: feature["difference"] for feature in features} == pytest.approx(expected)


def test_a_scenario_with_no_baseline_has_no_difference_map(study_copy):
    change(study_copy, "UPDATE scenarios SET baseline = NULL")
    assert find_map(StudyFile(study_copy), "section_results/difference") is None


def test_the_saved_style_of_a_difference_draws_what_its_map_does(demo_study, legend_labels):
    study = StudyFile(demo_study)
    ours, layer = (
        find_map(study, "section_results/difference").make_layer(),
        QgsVectorLayer(study.uri("section_results")),
    )
    (style,) = study.values("layer_styles", "styleQML", "styleName = ?", ours.name())
    document = QDomDocument()
    document.setContent(style)
    assert layer.importNamedStyle(document)[0]
    styled = {feature.id(): labels for feature, labels in legend_labels(layer) if labels}
    assert styled == {feature.id(): labels for feature, labels in legend_labels(ours)}
    assert len({label for (label,) in styled.values()}) > 1


def test_a_tip_shows_a_name_as_typed_and_a_share_in_per_cent(study_copy):
    change(study_copy, "UPDATE section_results SET section_id = ?, share = 0.257", ODD_NAME)
    layer = find_map(StudyFile(study_copy), "section_results/share").make_layer()
    shown = tip(layer, next(layer.getFeatures()))
    assert "Section &lt;b>[% 1+1 %]'=A1" in shown
    assert "25.7 %" in shown


def test_a_scenario_s_name_may_hold_anything(study_copy):
    name = ODD_NAME + '"\\|layername=x'
    for table in ("scenarios", "section_results"):
        change(study_copy, f"UPDATE {table} SET scenario = ? WHERE scenario = 'one-to-many'", name)
    study = StudyFile(study_copy)
    for key in ("section_results/share", "section_results/difference"):
        count = len(list(find_map(study, key, name).make_layer().getFeatures()))
        assert count == len(study.values("section_results", "1", "scenario = ?", name))


def test_a_study_opens_styled_without_the_plugin(demo_study, legend_labels):
    layer = QgsVectorLayer(f"{demo_study}|layername=building_results")
    ours = find_map(StudyFile(demo_study), "building_results/share").make_layer()
    styled = {feature.id(): labels for feature, labels in legend_labels(layer) if labels}
    assert styled == {feature.id(): labels for feature, labels in legend_labels(ours)}
    assert layer.attributeAlias(layer.fields().indexOf("installed_kwp")) == "Installed (kWp)"


def test_loading_shows_one_map_and_leaves_the_file_as_it_was(study_copy, project):
    before = study_copy.read_bytes()
    load_study(project, study_copy)
    assert showing(project) == [("buildings/status", None), ("building_results/share", "one-to-one")]
    assert not any(layer.extent().isEmpty() for layer in study_layers(project, study_copy))
    assert study_copy.read_bytes() == before


def test_maps_are_grouped_by_question_and_a_second_study_hides_the_first(answered_study, study_copy, project):
    load_study(project, study_copy)
    group = load_study(project, answered_study.path)
    names = ["Buildings", "Target", "Policies", "Public roofs", "Communities", "Grid", "Building", "Data and models"]
    assert [node.name() for node in group.children()] == names
    assert max(len(node.name()) for node in group.findLayers()) <= 22
    roofs = find_layer(project, answered_study.path, "public_roofs/rank", "one-to-many")
    show_map(project, roofs)
    assert showing(project) == [("buildings/status", None), ("public_roofs/rank", "one-to-many")]
    assert "<b>École Dante</b>" in tip(roofs, next(roofs.getFeatures("rank = 1")))


def test_the_layers_that_the_next_stage_reads_can_be_edited(demo_study, project):
    load_study(project, demo_study)
    editable = {map_key(layer).partition("/")[0] for layer in study_layers(project, demo_study) if not layer.readOnly()}
    assert editable == {"buildings", "roof_planes", "households"}


def test_a_new_study_takes_the_place_and_the_map_of_the_old(demo_study, study_copy, project):
    group = load_study(project, demo_study)
    show_map(project, find_layer(project, demo_study, "building_results/untapped_cause", "one-to-many"))
    own = project.addMapLayer(QgsVectorLayer("Point", "Schools", "memory"), False)
    group.addLayer(own)
    load_study(project, study_copy, replacing=demo_study)
    assert not study_layers(project, demo_study)
    assert ("building_results/untapped_cause", "one-to-many") in showing(project)
    assert [node.name() for node in project.layerTreeRoot().children()] == [study_copy.stem, "Schools"]


def test_ticking_the_timeline_readies_one_frame_a_year(demo_study, project):
    class Desktop(QObject):
        controller, window = QgsTemporalNavigationObject(), QMainWindow()
        mapCanvas = lambda self: self  # noqa: E731
        temporalController = lambda self: self.controller  # noqa: E731
        mainWindow = lambda self: self.window  # noqa: E731

    playback = Playback(Desktop())
    load_study(project, demo_study)
    layer = find_layer(QgsProject.instance(), demo_study, TIMELINE, "one-to-many")
    show_map(project, layer)
    playback.stop()
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    frames = map(Desktop.controller.dateTimeRangeForFrameNumber, range(Desktop.controller.totalFrameCount()))
    filters = [layer.temporalProperties().createFilterString(context, frame) for frame in frames]
    years = [{feature["date_from"].year() for feature in layer.getFeatures(shown)} for shown in filters]
    assert years == [{year} for year in range(2019, 2039)]
