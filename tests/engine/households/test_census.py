import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.census import census_sections
from sunspread.core.inputs.census.codes import codes_in
from sunspread.core.inputs.vectors import read_layer
from sunspread.core.settings.census import CensusSettings
from sunspread.core.stages.households.stage import check_census
from sunspread.tests.engine.households.towns import block_sections, blocks, job_with, layer, rectangle, saved

CODES = [70010000001, 70010000002, 70010000003]
COUNTS = {"PF1": [31, 1200, 0], "P1": [72, 2500, 0], "A46": [2, 300, 0], "A47": [23, 850, 0], "A48": [6, 50, 0]}


def read(polygons, table=None, feedback=None, **settings):
    feedback = feedback or Feedback()
    return census_sections(polygons, "census.shp", table and str(table), CensusSettings(**settings), feedback)


def assert_counts(sections):
    assert sections["section_id"].tolist() == list(map(str, CODES))
    expected = {"households": [31, 1200, 0], "population": [72, 2500, 0], "tenants": [8, 350, 0]}
    assert sections[list(expected)].fillna(0).to_dict("list") == expected


@pytest.mark.parametrize("case", [str.upper, str.lower, str.title])
@pytest.mark.parametrize("cell", [int, float, str, lambda n: f" {n} " if n else "", lambda n: n or None])
def test_istat_names_in_any_case_with_counts_as_text_or_blank(case, cell):
    fields = {case(name): list(map(cell, values)) for name, values in {"SEZ2011": CODES, **COUNTS}.items()}
    assert_counts(read(block_sections(3, **fields)))


def test_istat_2021_gives_what_2011_gives():
    old = read(block_sections(1, SEZ2011=[7], PF1=[40], P1=[90], P47=[9], P48=[30], P49=[20], P61=[35], ST1=[4]))
    new = read(block_sections(1, SEZ21_ID=[7], PF1=[40], P1=[90], P90=[9], P89=[30], P88=[20], P101=[35], ST1=[4]))
    pd.testing.assert_frame_equal(old, new)
    assert new.loc[0, ["degree", "upper_secondary", "lower_secondary", "employed"]].tolist() == [9, 30, 20, 35]
    outlines_only = read(block_sections(1, SEZ21_ID=[7], FAM21=[40], POP21=[90]))
    assert outlines_only.loc[0, ["households", "population"]].tolist() == [40, 90]


@pytest.mark.parametrize(
    ("key", "encoding", "title", "thousand"),
    [
        ("{}", "utf-8", "", "1200"),
        ("{}", "cp1252", "Censimento 2011 – Vallée d'Aoste\n\n", "1.200"),
        ("{}.0", "utf-16", "", "1200"),
        ("{},0", "utf-8-sig", "", "1 200"),
        ("00{}", "utf-8", "", "1200,0"),
    ],
)
def test_a_separate_table_joins_however_it_was_saved(tmp_path, key, encoding, title, thousand):
    rows = [f"Allein è;{key.format(CODES[1])};{thousand};2500;300;850;50", f"Ayas;{key.format(CODES[0])};31;72;2;23;6"]
    table = tmp_path / "counts.csv"
    table.write_text(title + "\n".join(["COMUNE;sez2011;PF1;P1;A46;A47;A48", *rows]), encoding=encoding)
    assert_counts(read(block_sections(3, SEZ2011=np.array(CODES, float)), table))


def test_codes_grouped_by_no_break_spaces_are_the_same_codes():
    assert codes_in(pd.Series(["70\u00a0540\u00a0000\u00a0009", "70\u202f540\u202f000"])).tolist() == [
        "70540000009",
        "70540000",
    ]


def test_a_workbook_with_a_title_joins(tmp_path):
    pd.DataFrame({"SEZ2011": np.array(CODES, float), **COUNTS}).to_excel(tmp_path / "t.xlsx", startrow=2, index=False)
    assert_counts(read(block_sections(3, SEZ2011=CODES), tmp_path / "t.xlsx"))


def test_unmatched_keys_are_counted_in_a_warning(tmp_path):
    (tmp_path / "t.csv").write_text(f"SEZ2011,PF1\n{CODES[0]},31\n5,7\n6,8\n")
    feedback = Feedback()
    assert read(block_sections(3, SEZ2011=CODES), tmp_path / "t.csv", feedback)["households"].sum() == 31
    assert "2 of 3 rows, with 15 households, match no section" in feedback.warnings[0]
    assert "2 of 3 sections have no row" in feedback.warnings[0]


def test_keys_of_unknown_names_are_found_by_their_values_and_not_by_row_numbers(tmp_path):
    (tmp_path / "t.csv").write_text("id,area,households\n1,e03,30\n2,E01,10\n3,E02,20\n")
    sections = read(block_sections(3, id=[1, 2, 3], OA21CD=["E01", "E02", "E03"]), tmp_path / "t.csv")
    assert sections.set_index("section_id")["households"].to_dict() == {"E01": 10, "E02": 20, "E03": 30}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"SEZ21_ID,PF1\n{CODES[0]},31\n", "sections of 2011, and t.csv the counts of 2021"),
        (f"SEZ2011,PF1\n{CODES[0]},31\n{CODES[0]},32\n", "several different rows"),
        ("SEZ2011;PF1\n7,001E+10;31\n7,001E+10;32\n", "rounded the codes"),
        ("zone,PF1\nx,31\ny,32\n", "no section codes in common"),
        (f"SEZ2011,PF1\n{CODES[0]},many\n", "'many' is not a number"),
        (f"SEZ2011,PF1\n{CODES[0]},-4\n", "-4 is no count"),
        (f"SEZ2011,PF1,P1\n{CODES[0]},72,31\n", "more households"),
    ],
)
def test_a_table_that_cannot_be_trusted_is_refused(tmp_path, text, cause):
    (tmp_path / "t.csv").write_text(text)
    with pytest.raises(InputError, match=cause):
        read(block_sections(3, SEZ2011=CODES), tmp_path / "t.csv")


def test_a_section_in_several_parts_is_counted_once():
    sections = read(block_sections(3, section_id=["a", "b", "a"], households=[10, 20, 10]))
    assert sections.set_index("section_id")["households"].to_dict() == {"a": 10, "b": 20}
    assert sections.area.tolist() == [20_000, 10_000]


def test_repeated_and_missing_ids_lose_no_section():
    sections = read(block_sections(5, id=["a", "a", None, "3", "outside"], households=[1, 2, 3, 4, 5]))
    assert sections["section_id"].tolist() == ["a", "a-2", "3-2", "3", "outside-2"]


def test_a_withheld_count_is_blank_with_a_warning():
    feedback = Feedback()
    assert read(block_sections(2, households=[-99997, 5]), feedback=feedback)["households"].isna().tolist() == [1, 0]
    assert "-99997" in feedback.warnings[0]


def test_no_count_is_an_error_that_lists_the_fields_and_the_setting_mends_it():
    polygons = block_sections(1, NAME=["x"], NUCLEI=[12], AREA=[1.5])
    with pytest.raises(InputError, match=r"census.shp has no household count.*NUCLEI and AREA.*census.households_f"):
        read(polygons)
    assert read(polygons, households_field="nuclei")["households"].tolist() == [12]
    with pytest.raises(InputError, match="has no field FAM"):
        read(polygons, households_field="FAM")


@pytest.mark.parametrize(
    ("census", "cause"),
    [
        (layer([rectangle(50_000, 0, 100, 100)], PF1=[10]), "another place.*sections cover.*footprints cover"),
        (block_sections(1, PF1=[0]), "counts no households"),
        (block_sections(1, PF1=[3_000_000]), "3,000,000 households.*limit of 2,000,000"),
        (layer([shapely.Point(396_050, 4_990_050)], PF1=[10]), "has no polygons"),
    ],
)
def test_the_quick_check_refuses_a_useless_census(tmp_path, census, cause):
    with pytest.raises(InputError, match=cause):
        check_census(blocks(1), saved(census, tmp_path / "c.gpkg"), None, None, job_with())


def test_the_quick_check_counts_households_when_it_can(tmp_path):
    census = saved(block_sections(2, PF1=[90, 110]).to_crs(4326), tmp_path / "c.gpkg")
    assert check_census(blocks(2, height_m=np.nan), census, None, None, job_with()) == 200
    assert check_census(blocks(2, height_m=np.nan), None, None, None, job_with()) is None
    assert check_census(blocks(2, dwellings=7), None, None, None, job_with()) == 56
    with pytest.raises(InputError, match="limit of 2,000,000"):
        check_census(blocks(2, dwellings=1e6), None, None, None, job_with())
    with pytest.raises(InputError, match="without its polygons"):
        check_census(blocks(2), None, "counts.csv", None, job_with())


def test_aosta_as_downloaded_joins_to_59370_households(shared_data):
    feedback = Feedback()
    polygons = read_layer(str(shared_data / "aosta" / "R02_11_WGS84.shp"), "census", feedback)
    sections = read(polygons, shared_data / "aosta" / "variables.csv", feedback)
    assert isinstance(sections, gpd.GeoDataFrame)
    assert (len(sections), sections["households"].count(), sections["households"].sum()) == (1902, 1486, 59_370)
    assert "416 of 1,902 sections have no row" in feedback.warnings[-1]
