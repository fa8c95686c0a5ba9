"""The answers to the council's questions, against figures worked out by hand from made_up.py."""

import re
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorFileWriter, QgsVectorLayer

from sunspread.core.answers import adoption
from sunspread.core.answers.communities import communities_answer, community_areas, community_sheet
from sunspread.core.answers.grid import grid_answer
from sunspread.core.answers.numbers import COUNT, SHARE, Scale, amount, households, points
from sunspread.core.answers.outlook import Measure, Outlook, Target, middle_run, target_answer
from sunspread.core.answers.places import Directory, building_sheet, building_titles
from sunspread.core.answers.policies import policy_answer
from sunspread.core.answers.public_roofs import public_roofs_answer
from sunspread.core.answers.study import StudyResults
from sunspread.host.answer_sheet import building_picture, write_sheet
from sunspread.tests.qgis.made_up import AWKWARD, BASELINE, POLICY

RELEASED = Path(__file__).parents[1] / "released"


@pytest.fixture(scope="module")
def study(answered_study):
    return StudyResults(answered_study.path)


def said(answer):
    return " ".join(answer.sentences).replace("\u00a0", " ")


def texts(table, key):
    return [each.text.replace("\u00a0", " ") for each in table.line(key).cells]


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (5.95, COUNT, "6"),
        (0.2, COUNT, "under 1"),
        (5622, COUNT, "5,622"),
        (123_456, "¤", "123,000 EUR"),
        (999.7, "kWp", "1 MWp"),
        (0.534, SHARE, "53 %"),
        (0.0534, SHARE, "5.3 %"),
        (7.04, "years", "7 years"),
    ],
)
def test_figures_are_rounded_to_what_is_known(value, unit, text):
    assert amount(value, unit, "EUR").replace("\u00a0", " ") == text


def test_a_column_has_one_unit_which_one_giant_does_not_set():
    scale = Scale.for_column([12, 340, 2500], "kWp")
    assert (scale.label, [scale.digits(each) for each in (0.048, 12, 2500)]) == ("kWp", ["0", "12", "2,500"])


# At the end of 2030 the four runs of the policy have 460, 580, 700 and 820 kWp.
@pytest.mark.parametrize(
    ("target", "words"),
    [
        (
            Target(Measure.POWER, 0.7, 2030),
            ["either way", "is 50 %", "640 kWp (460 to 820)", "60 kWp short"],
        ),
        (Target(Measure.SHARE, 0.25, 2030), ["Likely.", "is 75 %", "32 % (23 to 41)", "7 points to spare", "by 2026."]),
        (Target(Measure.CO2, 400, 2030), ["Unlikely.", "is 25 %", "Expect 320 t", "80 t short", "by 2032."]),
        (Target(Measure.POWER, 3, 2035), ["Very unlikely.", "under 13 %", "only 2 MWp"]),
        (Target(Measure.POWER, 0.05, 2035), ["Very likely.", "met already"]),
        (Target(Measure.POWER, 1, 2050), ["2050, lies outside", "2018 to 2038", "from 100 kWp today to 865 kWp"]),
    ],
)
def test_a_target_gets_its_chance_its_gap_and_its_year(study, target, words):
    text = said(target_answer(study, study.scenarios[1], study.scenarios, target))
    assert [each for each in words if each not in text] == [], text


def test_the_outlook_lists_the_sectors_that_have_roofs(study):
    answer = target_answer(study, study.scenarios[1], study.scenarios, Target(Measure.POWER, 0.5, 2030))
    sectors = answer.table("sectors")
    assert sectors.header == ("", "Today", "2030", "2035", "2038") and "(kWp)" in sectors.title
    assert [line.key for line in sectors.lines[:3]] == ["houses", "blocks", "all"]
    assert texts(sectors, "all") == ["100", "640", "865", "1,000"] and texts(sectors, "houses")[1] == "160"
    assert texts(answer.table("chances"), BASELINE) == ["400", "100", "25 %"]
    assert {point.x: point.y for point in answer.charts[0].series[1].points}[2030] == 640


def test_a_policy_is_judged_before_the_end_and_run_by_run(study):
    answer = policy_answer(study, study.scenarios)
    for words in ("adds 340 kWp to", "end of 2035", "85,000 EUR, or 250 EUR for each", "75 %", "Blocks of flats"):
        assert words in said(answer)
    # The runs differ widely, but each gains the same.
    assert [(each.text, each.span) for each in answer.table("added").line(POLICY).cells] == [
        ("240", ""),
        ("340", ""),
        ("400", ""),
    ]
    assert "adds 240 kWp" in said(policy_answer(study, study.scenarios, 2030))
    assert "no policy to compare" in said(policy_answer(study, study.scenarios[:1]))


def test_public_roofs_go_by_their_names_and_a_picked_one_joins_them(study, answered_study):
    roofs = answered_study.roofs
    answer = public_roofs_answer(study, study.scenarios[0], [roofs[0], roofs[7]])
    assert "Begin with École Dante: 100 kWp for 120,000 EUR, paid back in 7 years." in said(answer)
    (table,) = answer.tables
    assert [line.key for line in table.lines] == roofs and table.lines[1].label == "2. Via Roma 1"
    assert texts(table, roofs[6])[2] == "never" and texts(table, roofs[7])[:2] == ["12.5", "15,000"]


def test_a_community_has_its_half_page(study):
    scenario = study.scenarios[1]
    assert "Together, the 3 areas could share 110 MWh" in said(communities_answer(study, scenario))
    sheet = community_sheet(community_areas(study, scenario)[1], scenario)
    assert "50 kWp could share 30 MWh" in said(sheet) and "Its roof: Via Roma 1." in said(sheet)
    assert texts(sheet.tables[0], "covered") == ["10 %"]


def test_the_first_transformer_to_be_overloaded_is_named(study):
    answer = grid_answer(study, study.scenarios[0])
    assert "1 of 3 transformers by 2038. The first is T1, in 2031." in said(answer)
    assert texts(answer.tables[0], "T2") == ["250", "48", "68", "80", "< 13 %", "–"]


def test_a_building_is_found_however_its_address_is_typed(study, answered_study):
    directory, roofs = Directory(study), answered_study.roofs
    for typed, wanted in (("ecole", [0]), ("1 ROMA", [1, 0]), ("roma, 12", [0]), ("nowhere", []), (" ", [])):
        assert [found for found, _ in directory.find(typed)] == [roofs[place] for place in wanted]
    assert directory.find(roofs[5])[0][0] == roofs[5]


def test_a_building_with_no_name_goes_by_its_size_and_its_neighbours_or_its_part_of_town(study):
    layer = QgsVectorLayer(study.file.uri("buildings"))
    shapes = {each["building_id"]: each.geometry() for each in layer.getFeatures()}
    middles = {building_id: shape.boundingBox().center() for building_id, shape in shapes.items()}
    titles, names, centre = building_titles(study, list(middles)), study.building_names, layer.extent().center()
    for building_id in middles.keys() - names.keys():
        middle, title = middles[building_id], titles[building_id]
        size, place = re.fullmatch(rf".+ of ([\d,]+)\sm² (.+) \(id {building_id}\)", title).groups()
        assert float(size.replace(",", "")) == pytest.approx(shapes[building_id].area(), rel=0.02)
        distance_m, nearest = min((middle.distance(middles[each]), each) for each in names)
        assert place == f"near {names[nearest]}" if distance_m <= 100 else place.startswith("in the ")
        if distance_m > 100:
            assert (
                "west" if middle.x() > centre.x() + 20 else "east" if middle.x() < centre.x() - 20 else "?"
            ) not in place
            assert (
                "south" if middle.y() > centre.y() + 20 else "north" if middle.y() < centre.y() - 20 else "?"
            ) not in place
    assert 0 < sum(" near " in title for title in titles.values()) < len(titles) - len(names)


@pytest.mark.parametrize("kind", ["LineString", "MultiLineString"])
def test_far_from_any_address_a_building_goes_by_the_nearest_street(study, tmp_path, kind):
    buildings = QgsVectorLayer(study.file.uri("buildings"))
    building = next(each for each in buildings.getFeatures() if " in the " in study_title(study, each))
    x, y = building.geometry().boundingBox().center()
    streets = QgsVectorLayer(f"{kind}?crs={buildings.crs().authid()}&field=name:string", "", "memory")
    # Its ends are far away, and another street's are near.
    for name, north_m, half_m in (("Long Street", 30, 900), ("Short Lane", -60, 5), (None, 10, 5)):
        street = QgsFeature(streets.fields())
        street.setAttributes([name])
        street.setGeometry(QgsGeometry.fromWkt(f"LineString({x - half_m} {y + north_m}, {x + half_m} {y + north_m})"))
        streets.dataProvider().addFeature(street)
    path, options = shutil.copy(study.path, tmp_path), QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "streets"
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    QgsVectorFileWriter.writeAsVectorFormatV3(streets, path, streets.transformContext(), options)
    assert " near Long Street (id " in study_title(StudyResults(path), building)


def study_title(study, building):
    return building_titles(study, [building["building_id"]])[building["building_id"]]


def test_one_of_a_thing_is_not_plural():
    assert [households(each) for each in (0, 1.2, 2)] == ["0 households", "1 household", "2 households"]
    assert (points("1"), points("0.5"), amount(1.02, "years")) == ("1 point", "0.5 points", "1\u00a0year")


def test_the_middle_run_is_told_only_where_a_few_runs_lift_the_mean():
    scale = Scale.of([100], "kWp")
    assert "half of the runs stay under 20\u00a0kWp" in middle_run([10, 20, 270], scale)[0]
    assert middle_run([80, 95, 125], scale) == []


def test_a_mean_above_the_target_is_no_margin_if_most_runs_miss_it(study, monkeypatch):
    monkeypatch.setattr(Outlook, "values", lambda *_: [100, 100, 100, 2260])
    text = said(target_answer(study, study.scenarios[1], study.scenarios, Target(Measure.POWER, 0.5, 2030)))
    assert "Most runs fall short, although their average is 640 kWp" in text and "to spare" not in text


def test_another_decision_model_is_no_policy(study):
    other = replace(study.scenarios[1], model="another")
    answer = policy_answer(study, [study.scenarios[0], other])
    assert "no policy's effect" in said(answer) and not answer.tables


def test_a_community_without_residents_is_called_so(study, tmp_path):
    path = shutil.copy(study.path, tmp_path)
    layer = QgsVectorLayer(f"{path}|layername=community_areas")
    first = {each.id(): {layer.fields().indexOf("households"): 0} for each in layer.getFeatures('"rank" = 1')}
    assert layer.dataProvider().changeAttributeValues(first)
    del layer
    second = community_areas(study, study.scenarios[1])[1]["name"]
    text = said(communities_answer(StudyResults(path), study.scenarios[1]))
    assert f"firms and public bodies. The best for residents is “{second}”" in text
    assert "firms" not in said(communities_answer(study, study.scenarios[1]))


def test_a_buildings_sheet_prints_on_one_page_with_its_name_as_typed(study, answered_study, tmp_path):
    roof = answered_study.roofs[2]
    sheet = building_sheet(study, roof, study.scenarios[1])
    assert texts(sheet.table("offers"), "payback_years") == ["9", "5.5"]
    write_sheet(sheet, building_picture(study.file, roof), "Small print", tmp_path / "sheet.pdf")
    text = subprocess.check_output(["pdftotext", tmp_path / "sheet.pdf", "-"], text=True)
    assert text.count("\f") == 1 and all(each in text for each in (AWKWARD, "Shared", "40,000", "Small print"))
    assert "household" not in text.lower() and "income" not in text.lower()


def test_a_study_of_the_last_release_answers_what_it_can(tmp_path):
    study = StudyResults(shutil.copy(min(RELEASED.glob("*.gpkg")), tmp_path))
    scenario = study.scenarios[-1]
    outlook, end_kwp = Outlook(study, scenario), study.outcome(scenario, "installed_kwp").value
    assert outlook.years == list(range(scenario.start_year - 1, scenario.last_year + 1))
    assert outlook.at(scenario.last_year).value == pytest.approx(end_kwp)
    assert adoption.diffusion_chart(study, [scenario]).points[-1].x == scenario.last_year
    assert outlook.chance(Target(Measure.POWER, 1e3, scenario.last_year)) == 0
    assert amount(end_kwp, "kWp").replace("\u00a0", " ") in said(target_answer(study, scenario, study.scenarios))
    for answer in (public_roofs_answer(study, scenario), communities_answer(study, scenario)):
        assert "has no such results" in said(answer)
    assert "No transformers" in said(grid_answer(study, scenario))
    roof = max(study.rows("buildings"), key=lambda row: row["potential_kwp"] or 0)
    assert "has room for" in said(building_sheet(study, roof["building_id"], scenario))
    names = [series.name for each in study.scenarios for series in adoption.groups_chart(study, each).series]
    assert not [name for name in names if any(word in name for word in ("Ruling", "Lonely", "foreigners", "collar"))]
