import geopandas as gpd
import numpy as np
import pytest
import shapely

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.observed import Place, read_observed

CRS = "EPSG:32632"
EAST, NORTH = 396_000, 4_990_000
HOUSES = gpd.GeoDataFrame(
    geometry=[shapely.box(EAST + x, NORTH, EAST + x + 10, NORTH + 10) for x in (0, 100, 200)], crs=CRS
)
PLACE = Place(np.array(["001", "002"], object), HOUSES, np.array([0, 1, 1]), np.array([True, True, False]))


def read(tmp_path, text, feedback=None):
    (tmp_path / "seen.csv").write_text(text, encoding="utf-8")
    return read_observed(str(tmp_path / "seen.csv"), PLACE, 2018, feedback or Feedback())


@pytest.mark.parametrize(
    "text",
    [
        "year,adopters\n2019,950\n2020,1200\n",
        "Solar homes\n\nAnno;Adopters\n2020;1.200\n2019;950\n",
        "date\tadopters\tinstalled_kwp\n31/12/2019\t950\t1\n31/12/2020\t1200\t2\n",
        "year,adopters,section_id\n2019.0,950,\n2020.0,1200,\n2021,,\n",
    ],
)
def test_totals_are_read_however_they_are_written(tmp_path, text):
    seen = read(tmp_path, text)
    assert (seen.measure, seen.years.tolist(), seen.totals.tolist()) == ("adopters", [2019, 2020], [950, 1200])
    assert seen.sections is None


def test_sections_match_without_their_zeros_and_gaps_are_told(tmp_path):
    feedback = Feedback()
    text = "section_id,year,installed_kwp\n2,2020,4.5\n1,2019,3\n1,2021,6\n2,2021,9\n77,2021,500\n"
    seen = read(tmp_path, text, feedback)
    assert seen.values.tolist() == [[3, 0], [3, 4.5], [6, 9]]
    assert "left out: 77" in feedback.warnings[0]
    assert "lacks 2" in feedback.warnings[1]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("year,adopters\n2019,30\n2020,12\n2021,40\n", "falls in 2020"),
        ("year,adopters\n2019,30\n2019,32\n", "several figures for 2019"),
        ("year,homes\n2019,30\n2020,32\n", "no figures under adopters or installed_kwp"),
        ("year,installed (MWp)\n2019,3\n2020,4\n", "not in kWp"),
        ("year,adopters\n19,30\n20,32\n", "'19' is not a year"),
        ("year,adopters\n2019,-3\n2020,32\n", "below 0"),
        ("year,adopters,section_id\n2019,3,x\n2020,4,x\n", "is a section of the study"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(tmp_path, text, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, text)


def test_dated_plants_are_counted_by_section_and_year(tmp_path):
    dates = {2: "2011-05-01", 5: "03/02/2020", 104: "20190701", 106: None, 205: "2019-01-01", 900: "2019-01-01"}
    points = gpd.points_from_xy(EAST + np.array(list(dates)), [NORTH + 5] * len(dates), crs=CRS)
    gpd.GeoDataFrame({"Date": list(dates.values())}, geometry=points).to_crs(4326).to_file(tmp_path / "plants.gpkg")
    feedback = Feedback()
    seen = read_observed(str(tmp_path / "plants.gpkg"), PLACE, 2018, feedback)
    assert (seen.years.tolist(), seen.values.tolist()) == ([2018, 2019, 2020], [[1, 0], [1, 1], [2, 1]])
    assert (
        "1 over 20 m from any footprint, 1 on buildings without households and 1 without a date" in feedback.warnings[0]
    )


def test_a_layer_of_sections_is_a_table_and_not_two_plants(tmp_path):
    columns = {"section_id": ["001", "001"], "year": [2019, 2020], "installed_kwp": [7.5, 20.0]}
    gpd.GeoDataFrame(columns, geometry=[HOUSES.geometry[0].buffer(50)] * 2, crs=CRS).to_file(tmp_path / "areas.gpkg")
    assert read_observed(str(tmp_path / "areas.gpkg"), PLACE, 2018, Feedback()).totals.tolist() == [7.5, 20]
