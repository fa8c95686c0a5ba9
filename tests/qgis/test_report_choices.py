"""What a report leaves out: withheld sections, and scenarios that were not chosen or that repeat another."""

import json
import sqlite3
from contextlib import closing

from osgeo import gdal

from sunspread.core.answers.study import StudyResults
from sunspread.host.report.blocks import Chapter, Maps, Paragraph, Table
from sunspread.host.report.content.chapters import report_blocks
from sunspread.host.report.content.setting_sources import list_assumptions
from sunspread.host.report.layout.map_layers import MapLayers
from sunspread.host.report.subject import Subject


def edit(study, *statements):
    """Through GDAL, whose functions the GeoPackage's triggers call."""
    file = gdal.OpenEx(str(study), gdal.OF_UPDATE)
    for statement in statements:
        file.ExecuteSQL(statement)


def subject_of(study, *names, least=0):
    return Subject(StudyResults(study), "Title", "", names, least)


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


def test_a_scenario_under_two_names_is_once_in_the_summary(study_copy):
    edit(study_copy, "UPDATE scenarios SET settings = (SELECT settings FROM scenarios WHERE scenario = 'one-to-one')")
    blocks = report_blocks(subject_of(study_copy))
    summary = blocks[: next(place for place, block in enumerate(blocks) if isinstance(block, Table)) + 1]
    assert sum(text.startswith("Under ") for text in texts(summary)) == 1 and "one-to-many" not in summary[-1].header
    assert any(text.startswith("one-to-many has the same settings as one-to-one") for text in texts(summary))


def test_the_warnings_of_a_scenario_go_with_it(study_copy):
    edit(
        study_copy,
        """UPDATE scenarios SET warnings = '["Odd grant."]' WHERE scenario = 'one-to-many'""",
        """UPDATE meta SET value = '["Odd roofs.", "Odd grant."]' WHERE key = 'warnings'""",
    )
    assert "one-to-many: Odd grant." in texts(report_blocks(subject_of(study_copy)))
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
