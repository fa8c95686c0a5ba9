"""What a report advises, and what it leaves out: withheld sections, old labels, scenarios that were not chosen."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal

from sunspread.core.answers.answer import Question
from sunspread.core.answers.outlook import Measure, Target
from sunspread.core.answers.selection import Selection
from sunspread.core.answers.study import StudyResults
from sunspread.host.report.blocks import Chapter, Community, Maps, Paragraph, Point, Table
from sunspread.host.report.content.chapters import report_blocks
from sunspread.host.report.content.setting_sources import list_assumptions
from sunspread.host.report.content.summary import first_page
from sunspread.host.report.content.workbook import workbook_sheets
from sunspread.host.report.layout.flow import Flow
from sunspread.host.report.layout.map_layers import MapLayers
from sunspread.host.report.layout.paper import Paper
from sunspread.host.report.subject import Subject


def edit(study, *statements):
    """Through GDAL, whose functions the GeoPackage's triggers call."""
    file = gdal.OpenEx(str(study), gdal.OF_UPDATE)
    for statement in statements:
        file.ExecuteSQL(statement)


def subject_of(study, *names, least=0):
    return Subject(Selection.of(StudyResults(study), names), "Title", "", least)


def smallest_section(study):
    with closing(sqlite3.connect(study)) as db:
        return db.execute("SELECT section_id, count(*) FROM households GROUP BY 1 ORDER BY 2, 1").fetchone()


def legends(subject):
    return {
        (each.key, each.scenario): [item.label() for item in each.renderer().legendSymbolItems()]
        for each in subject.all_maps
    }


def texts(blocks, kind=Paragraph):
    return [block.text for block in blocks if isinstance(block, kind)]


def test_no_legend_depends_on_a_withheld_section(study_copy):
    section, households = smallest_section(study_copy)
    edit(study_copy, "UPDATE building_results SET untapped_cause = NULL")
    before, unwithheld = (legends(subject_of(study_copy, least=least)) for least in (households + 1, 0))
    there = f"WHERE section_id = '{section}'"
    edit(
        study_copy,
        f"UPDATE building_results SET untapped_cause = 'outvoted', untapped_kwp = 9, share = 0 {there}",
        f"UPDATE section_results SET share = 1, peak_export_kw = 9000 {there} AND scenario = 'one-to-one'",
    )
    causes = ("building_results/untapped_cause", "one-to-one")
    assert legends(subject_of(study_copy))[causes] != unwithheld[causes]
    assert legends(subject_of(study_copy, least=households + 1)) == before


def test_the_hatching_does_not_call_a_large_section_small(study_copy, project):
    section, _ = smallest_section(study_copy)
    edit(study_copy, f"UPDATE section_results SET households = 2 WHERE section_id = '{section}'")
    veil = MapLayers(project, subject_of(study_copy, least=10)).veil
    assert veil.featureCount() == 2
    assert [item.label() for item in veil.renderer().legendSymbolItems()] == ["Withheld for privacy"]


def test_the_comparison_of_models_goes_with_its_scenarios(study_copy):
    values = json.dumps({"names": "one-to-one, one-to-many"})
    edit(
        study_copy,
        f"""INSERT INTO findings (topic, template, "values") VALUES ('comparison', 'Of {{names}}.', '{values}')""",
    )
    assert "Decision models compared" in texts(report_blocks(subject_of(study_copy)), Chapter)
    assert "Decision models compared" not in texts(report_blocks(subject_of(study_copy, "one-to-one")), Chapter)


def test_a_scenario_under_two_names_is_called_so(study_copy):
    edit(study_copy, "UPDATE scenarios SET settings = (SELECT settings FROM scenarios WHERE scenario = 'one-to-one')")
    first, second = next(block for block in report_blocks(subject_of(study_copy)) if isinstance(block, Table)).rows
    assert second.cells[1] == f"It has the same settings as “{first.cells[0]}”." != first.cells[1]


@pytest.mark.parametrize(
    ("focus", "megawatts", "advice"),
    [
        ("one-to-many", 0.4, "Keep to “One shared plant"),
        ("one-to-one", 0.55, "Choose “One shared plant"),
        ("one-to-many", 0.7, "To be safe, do more"),
        ("one-to-many", 1.5, "Do more, or allow more time"),
        ("one-to-many", 2.5, "Lower the target"),
    ],
)
def test_the_first_page_says_what_to_do_about_the_target(answered_study, tmp_path, focus, megawatts, advice):
    """In 2030 the four runs reach 220 to 580 kWp under one-to-one, and 460 to 820 under one-to-many, of 2,000."""
    study = StudyResults(Path(shutil.copy(answered_study.path, tmp_path)))

    def advised():
        scenarios = tuple(StudyResults(study.path).scenarios)
        in_focus = next(each for each in scenarios if each.name == focus)
        chosen = Selection(study, scenarios, in_focus, Target(Measure.POWER, megawatts, 2030))
        points = (block for block in first_page(Subject(chosen, "Title", "", 0)) if isinstance(block, Point))
        return {point.lead: point.text for point in points}.get("Target", "")

    assert advised() == "", "an uncalibrated model is no ground for advice on a target"
    edit(study.path, "UPDATE scenarios SET calibrated = 1")
    assert advised().startswith(advice)


def test_a_long_first_page_is_set_smaller_and_stays_one_page(answered_study, project):
    subject = subject_of(answered_study.path)
    flow = Flow(Paper(project, "Title"), MapLayers(project, subject), ())
    flow.first_page([*first_page(subject), Point("More", "A few words more. " * 130)])
    assert flow.paper.page == 1 and len(project.layoutManager().layouts()) == 1
    assert not flow.paper.layout.pageCollection().itemsOnPage(1)[1:]


def test_the_answer_on_the_grid_names_no_withheld_section(study_copy):
    section, households = smallest_section(study_copy)
    edit(study_copy, f"UPDATE section_results SET peak_export_kw = 9000 WHERE section_id = '{section}'")
    shown, withheld = (subject_of(study_copy, least=least).answers[Question.GRID] for least in (0, households + 1))
    assert section in shown.sentences[0] and section not in repr(withheld)


def test_a_released_study_is_reported_without_its_old_labels():
    subject = subject_of(Path(__file__).parents[1] / "released" / "study-1.gpkg")
    assert "Ruling class" in repr(subject.study.rows("group_adopters"))
    blocks = [block for block in (*first_page(subject), *report_blocks(subject)) if not isinstance(block, Maps)]
    everything = repr((blocks, workbook_sheets(subject)))
    assert "Graduates on high incomes" in everything
    assert not [label for label in ("Ruling class", "Lonely old", "foreigners") if label in everything]
    assert texts(blocks, Chapter)[:7] == [question.title for question in Question]


def test_nothing_is_by_social_group_where_the_groups_describe_nobody(study_copy):
    assert "New adopters by social group" in [sheet.name for sheet in workbook_sheets(subject_of(study_copy))]
    edit(study_copy, "UPDATE meta SET value = 'false' WHERE key = 'households:groups_shown'")
    assert "New adopters by social group" not in [sheet.name for sheet in workbook_sheets(subject_of(study_copy))]


def test_the_warnings_of_a_scenario_go_with_it(study_copy):
    edit(
        study_copy,
        """UPDATE scenarios SET warnings = '["Odd grant."]' WHERE scenario = 'one-to-many'""",
        """UPDATE meta SET value = '["Odd roofs.", "Odd grant."]' WHERE key = 'warnings'""",
    )
    subject = subject_of(study_copy)
    assert f"{subject.focus.title}: Odd grant." in texts(report_blocks(subject))
    said = " ".join(texts(report_blocks(subject_of(study_copy, "one-to-one"))))
    assert "Odd roofs." in said and "Odd grant." not in said


def test_the_exchanges_prices_are_in_its_own_currency(study_copy):
    edit(
        study_copy,
        """INSERT INTO meta (key, value) VALUES ('exchange:indexes', '{"currency": "CHF"}')""",
        """INSERT INTO meta (key, value) VALUES ('exchange:settings', '{"exchange.central_price": 0.3}')""",
    )
    (price,) = (each for each in list_assumptions(subject_of(study_copy)) if each.section.name == "exchange")
    assert price.text == "0.3 CHF/kWh"


def test_a_map_tells_where_the_sections_of_the_table_lie(demo_study, project):
    subject = subject_of(demo_study)
    (key,) = (block for block in report_blocks(subject) if isinstance(block, Maps) and "Households" in block.title)
    layer = MapLayers(project, subject).copy_of(key.panels[0])
    assert layer.labelsEnabled()
    assert {each["section_id"] for each in layer.getFeatures()} == set(
        subject.study.file.values("sections", "section_id")
    )


def test_a_city_copies_only_the_buildings_around_a_community(answered_study, project, monkeypatch):
    for limit in ("MOST_SHAPES", "MOST_BUILDINGS"):
        monkeypatch.setattr(f"sunspread.host.report.layout.map_layers.{limit}", 50)
    subject = subject_of(answered_study.path)
    layers, blocks = MapLayers(project, subject), report_blocks(subject)
    stacks = [layers.stack(panel) for block in blocks if isinstance(block, Maps) for panel in block.panels]
    assert not any(layer.name() == "Buildings" for stack in stacks for layer in stack)
    assert any(layer.name() == "Sections" for stack in stacks for layer in stack)
    area, (_, around) = layers.community(next(block for block in blocks if isinstance(block, Community)))
    assert around.fields().names() == ["fid"] and around.extent().intersects(area.extent())
