"""The report, read back with other programs than wrote it: poppler for the PDF, GDAL for the workbook."""

import re
import shutil
import sqlite3
import subprocess
import zipfile
from collections import Counter
from contextlib import closing
from itertools import combinations
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsProcessingException,
    QgsProject,
)

from sunspread.core.answers.study_file import StudyFile
from sunspread.host.report.editing import add_layouts
from sunspread.host.report.withholding import too_small

ODD = "<b>[% 1+1 %]'=A1"
FORMULA = "=1+1 $CURRENT_DATE"
ITEM_KINDS = (
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemLegend,
    QgsLayoutItemScaleBar,
    QgsLayoutFrame,
)


def query(study, sql, *values):
    with closing(sqlite3.connect(study)) as db, db:
        return db.execute(sql, values).fetchall()


def edit(study, *statements):
    """Through GDAL, whose functions the GeoPackage's triggers call."""
    file = gdal.OpenEx(str(study), gdal.OF_UPDATE)
    for statement in statements:
        file.ExecuteSQL(statement)


def rename(study, column, old, new):
    tables = [name for (name,) in query(study, "SELECT table_name FROM gpkg_contents")]
    having = [t for t in tables if query(study, "SELECT 1 FROM pragma_table_info(?) WHERE name = ?", t, column)]
    literal = new.replace("'", "''")
    edit(study, *(f"UPDATE {table} SET {column} = '{literal}' WHERE {column} = '{old}'" for table in having))


def pages_of(pdf):
    text = subprocess.run(["pdftotext", "-layout", pdf, "-"], capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def sheets_of(workbook):
    file = gdal.OpenEx(workbook)
    layers = (file.GetLayer(place) for place in range(file.GetLayerCount()))
    return {
        layer.GetName(): [[field.name for field in layer.schema], *(list(row.items().values()) for row in layer)]
        for layer in layers
    }


@pytest.fixture(scope="module")
def report(run_algorithm, demo_study, tmp_path_factory):
    """The demo with its exchange, odd names, an atlas, and its two smallest sections withheld."""
    folder = tmp_path_factory.mktemp("report")
    study = folder / "study.gpkg"
    run_algorithm(
        "exchange",
        STUDY=demo_study,
        SCENARIO="one-to-many",
        RADIUS=60,
        SETTINGS="exchange.sweep_radius_factors=[]",
        OUTPUT=study,
        LOAD_MAPS=False,
    )
    sizes = query(study, "SELECT section_id, count(*) FROM households GROUP BY 1 ORDER BY 2, 1")
    rename(study, "section_id", sizes[-1][0], ODD)
    for column in ("scenario", "baseline"):
        rename(study, column, "one-to-one", FORMULA)
    query(study, """UPDATE scenarios SET settings = json_remove(settings, '$."about.title"') WHERE baseline IS NULL""")
    outputs = run_algorithm(
        "report",
        STUDY=study,
        TITLE=ODD,
        AUTHOR="Ufficio Energia",
        ATLAS=True,
        MIN_HOUSEHOLDS=sizes[1][1] + 1,
        LANGUAGE="en",
        OUTPUT=folder / "council.pdf",
    )
    withheld = [section for section, count in sizes if count <= sizes[1][1]]
    pages, sheets = pages_of(outputs["OUTPUT"]), sheets_of(outputs["TABLES"])
    return {**outputs, "study": study, "withheld": withheld, "sizes": sizes, "pages": pages, "sheets": sheets}


@pytest.fixture(scope="module")
def own_project(report):
    project = QgsProject()
    add_layouts(project, Path(report["PROJECT"]))
    yield project
    project.clear()


@pytest.fixture(scope="module")
def roofs_report(run_algorithm, demo_study, tmp_path_factory):
    study = Path(shutil.copy(demo_study, tmp_path_factory.mktemp("roofs") / "roofs.gpkg"))
    tables = [name for (name,) in query(study, "SELECT table_name FROM gpkg_contents")]
    edit(study, *(f"DELLAYER:{name}" for name in tables if name not in ("meta", "buildings", "roof_planes")))
    outputs = run_algorithm("report", STUDY=study, OUTPUT=study.with_suffix(".pdf"), LOAD_LAYOUT=True)
    loaded = [layout.name() for layout in QgsProject.instance().layoutManager().layouts()]
    QgsProject.instance().clear()
    return {**outputs, "loaded": loaded}


def test_every_page_names_the_assumptions_and_says_that_it_is_no_forecast(report):
    for page in report["pages"]:
        assert "Rules and prices: Italy, 2019." in page and "no forecast" in page


def test_the_contents_point_to_the_chapters(report):
    (contents,) = (page for page in report["pages"] if page.startswith("Contents 1 "))
    entries = re.findall(
        r"(\d+) ([A-Z]\D+?) (\d+)(?= )", contents.partition("Contents")[2].partition("The scenarios Scenario")[0]
    )
    titles = {title for _, title, _ in entries}
    assert titles >= {"Which public roofs first?", "Exchange between neighbours", "Data and record"}
    for number, title, page in entries:
        assert f"{number} {title}" in report["pages"][int(page) - 1]


def test_findings_warnings_and_sources_are_printed(report):
    text = " ".join(report["pages"]).replace("- ", "").replace("-", "")
    title = StudyFile(report["study"]).title("one-to-many")
    findings = [
        text.replace("one-to-many", f"“{title}”") for (text,) in query(report["study"], "SELECT text FROM findings")
    ]
    assert len(findings) > 10
    for sentence in (*findings, "it is no real place", "0.21 EUR/kWh Eurostat", "They may not be used"):
        assert " ".join(sentence.split()).replace("- ", "").replace("-", "") in text


def test_names_appear_as_typed(report):
    pages, sheets = report["pages"], report["sheets"]
    assert pages[0].startswith(ODD) and all(ODD in page for page in pages)
    assert f"“{FORMULA}”" in pages[0]
    assert any(page.startswith(f"Section {ODD} ") for page in pages)
    in_reading_order = subprocess.run(["pdftotext", "-raw", report["OUTPUT"], "-"], capture_output=True).stdout.decode()
    assert f" {ODD} {report['sizes'][-1][1]} " in " ".join(in_reading_order.split())
    assert ODD in sheets["About"][0] + sheets["About"][1]
    assert [FORMULA, ODD] in [row[:2] for row in sheets["Results by section"]]
    with zipfile.ZipFile(report["TABLES"]) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_the_workbook_has_the_studys_numbers_unrounded(report):
    rows = {tuple(row[:2]): row[3] for row in report["sheets"]["Results by section"]}
    results = query(report["study"], "SELECT scenario, section_id, installed_kwp FROM section_results")
    for scenario, section, installed_kwp in results:
        if section not in report["withheld"]:
            assert float(rows[scenario, section]) == pytest.approx(installed_kwp, rel=1e-9)


def test_small_sections_are_withheld_from_tables_atlas_and_workbook(report):
    text = " ".join(report["pages"])
    for section in report["withheld"]:
        assert text.count(section) == text.count(f"{section} Withheld") == 1
        rows = [row for row in report["sheets"]["Results by section"] if row[1] == section]
        assert len(rows) == 2 and {cell for row in rows for cell in row[2:]} == {"Withheld"}
    atlas = [page for page in report["pages"] if page.startswith("Section ") and "Atlas, " in page]
    assert len(atlas) == len(report["sizes"]) - len(report["withheld"])


def test_nothing_of_a_withheld_section_is_in_a_map_of_results(report, own_project):
    marks = ", ".join("?" * len(report["withheld"]))
    sql = f"SELECT building_id FROM households WHERE section_id IN ({marks})"
    buildings = {building for (building,) in query(report["study"], sql, *report["withheld"])}
    source = gdal.OpenEx(str(report["study"]))
    homes = [f.geometry().PointOnSurface() for f in source.GetLayer("buildings") if f["building_id"] in buildings]
    spots = [(home.GetX(), home.GetY()) for home in homes]
    covering = {
        layer.name()
        for layer in own_project.mapLayers().values()
        for feature in layer.getFeatures()
        if any(feature.geometry().intersects(feature.geometry().fromWkt(f"POINT({x} {y})")) for x, y in spots)
    }
    results = {layer.name() for layer in own_project.mapLayers().values() if "One shared plant" in layer.name()}
    assert all(layer.isValid() and layer.featureCount() > 0 for layer in own_project.mapLayers().values())
    assert len(results) > 4 and "Withheld" in covering
    assert {name for name in covering & results if "communities" not in name} == set()


@pytest.mark.parametrize(
    ("households", "withheld"),
    [
        ({"a": 10, "b": 50, "empty": 0}, ""),
        ({"a": 4, "b": 6, "c": 50, "empty": 0}, "ab"),
        ({"a": 4, "b": 50, "c": 20}, "ac"),
        ({"a": 9, "b": 9, "c": 9, "d": 10}, "abc"),
    ],
)
def test_subtracting_from_the_total_never_isolates_few_households(households, withheld):
    assert too_small(households, 10) == set(withheld)
    assert too_small(households, 0) == set()


def test_no_item_overlaps_another_or_leaves_its_page(own_project):
    layouts = own_project.layoutManager().printLayouts()
    assert len(layouts) == 2
    for layout in layouts:
        pages = layout.pageCollection()
        for page in range(pages.pageCount()):
            sheet = pages.page(page).sceneBoundingRect().adjusted(10, 10, -10, -5)
            items = [item for item in pages.itemsOnPage(page) if isinstance(item, ITEM_KINDS)]
            boxes = [item.mapRectToScene(item.rect()).adjusted(0.3, 0.3, -0.3, -0.3) for item in items]
            assert all(map(sheet.contains, boxes))
            assert not [pair for pair in combinations(boxes, 2) if pair[0].intersects(pair[1])]
            count = Counter(map(type, items))
            arrows = [item for item in items if isinstance(item, QgsLayoutItemPicture) and item.linkedMap()]
            assert count[QgsLayoutItemMap] == count[QgsLayoutItemScaleBar] == len(arrows)
            assert bool(count[QgsLayoutItemMap]) == bool(count[QgsLayoutItemLegend])


def test_a_study_with_no_scenario_gets_a_report_of_its_roofs(roofs_report, demo_study):
    ((buildings,),) = query(demo_study, "SELECT count(*) FROM buildings")
    first = pages_of(roofs_report["OUTPUT"])[0]
    assert f"Of {buildings} buildings" in first and "No policy has been simulated" in first
    assert roofs_report["loaded"] == ["Rooftop solar: Roofs"]


def test_the_layout_can_be_edited_saved_and_printed_without_the_reports_files(roofs_report, project, tmp_path):
    handed_on = Path(shutil.copy(roofs_report["PROJECT"], tmp_path))
    add_layouts(project, handed_on)
    (layout,) = add_layouts(project, handed_on)
    handed_on.unlink()
    (summary,) = (i for i in layout.items() if isinstance(i, QgsLayoutItemLabel) and i.text() == "Contents")
    summary.setText("For the council")
    assert project.write(str(tmp_path / "mine.qgz"))
    project.clear()

    assert project.read(str(tmp_path / "mine.qgz"))
    layout = project.layoutManager().layoutByName("Rooftop solar: Roofs (2)")
    (frame,) = (item for item in layout.items() if isinstance(item, QgsLayoutItemMap))
    assert [layer.featureCount() > 0 for layer in frame.layers()] == [True, True]
    QgsLayoutExporter(layout).exportToPdf(str(tmp_path / "mine.pdf"), QgsLayoutExporter.PdfExportSettings())
    assert len(pages_of(tmp_path / "mine.pdf")) == len(pages_of(roofs_report["OUTPUT"]))
    assert any(isinstance(i, QgsLayoutItemLabel) and i.text() == "For the council" for i in layout.items())


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"SCENARIO_NAMES": "one-to-few"}, "no scenario named one-to-few. Its scenarios are: one-to-one, one-to-many"),
        ({"SETTINGS": "target.value=lots"}, "The target cannot be read"),
        ({"LANGUAGE": "tlh"}, "has no option tlh"),
        ({"STUDY": __file__}, "is not a Sunspread study"),
    ],
)
def test_bad_input_is_refused_and_the_earlier_report_kept(run_algorithm, demo_study, tmp_path, given, message):
    (tmp_path / "report.pdf").write_text("signed")
    with pytest.raises(QgsProcessingException, match=message):
        run_algorithm("report", **{"STUDY": demo_study, "OUTPUT": tmp_path / "report.pdf", **given})
    assert [file.read_text() for file in tmp_path.iterdir()] == ["signed"]


def test_cancel_while_printing_leaves_no_file_and_no_error(run_algorithm, demo_study, tmp_path, log, capfd):
    log.progressChanged.connect(lambda percent: log.cancel() if percent > 42 else None)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_algorithm("report", log, STUDY=demo_study, OUTPUT=tmp_path / "report.pdf")
    assert "ERROR" not in capfd.readouterr().err
    assert not list(tmp_path.iterdir())
