import subprocess
import sys

import pytest
import shapely
from geopandas import GeoDataFrame

from sunspread.tests.engine.geodata.street import Street, write_layer


def test_check_says_what_was_understood_and_assumed_and_writes_nothing(sunspread, street, tmp_path):
    outcome = sunspread("check", dsm=street.dsm(tmp_path / "coarse.tif", cell=2.5))
    report, result = outcome.report, outcome.result
    assert (outcome.status, result["country"], outcome.study.exists()) == (0, "IT", False)
    assert list(report) == ["buildings", "dsm", "weather", "census", "scenarios"]
    assert "4 buildings in EPSG:32632" in report["buildings"]["understood"][0]
    assert "Europe/Rome" in report["buildings"]["understood"][-1]
    assert "cells of 2.5 m and heights in metres" in report["dsm"]["understood"][0]
    assert "roof shapes are unreliable" in report["dsm"]["warnings"][0]
    assert "no wind speed" in report["weather"]["assumed"][-1]
    assert "floor space" in report["census"]["warnings"][0]
    assert sunspread("check", runs=10_000).result["seconds"] > 10 * result["seconds"] > 0


def test_rules_of_another_country_are_warned_of(sunspread):
    report = sunspread("check", set="site.country=DE").report
    assert "the site is in Germany" in report["scenarios"]["warnings"][0]


def test_one_bad_input_hides_no_other(sunspread, street, clean, tmp_path):
    elsewhere = GeoDataFrame({"households": [5]}, geometry=[shapely.box(12, 41, 12.1, 41.1)], crs=4326)
    outcome = sunspread(
        "check",
        dsm=street.dsm(tmp_path / "dtm.tif", bare=True),
        terrain=Street(9, 46).dsm(tmp_path / "far.tif", cell=5),
        canopy=tmp_path / "lost.tif",
        census=write_layer(tmp_path / "rome.gpkg", elsewhere),
        set=f"prices.retail_series={tmp_path / 'lost.csv'}",
        out=clean[0],
    )
    causes = {
        "dsm": "bare terrain",
        "terrain": "does not overlap",
        "canopy": "no such file",
        "census": "another place",
        "scenarios": "lost.csv does not exist",
        "output": "would be overwritten",
    }
    errors = {role: each["error"] for role, each in outcome.report.items() if each["error"]}
    assert errors.keys() == causes.keys()
    assert all(causes[role] in errors[role] for role in causes)
    assert "kWh/m² a year" in outcome.report["weather"]["understood"][-1]
    assert "bare terrain" in outcome.error and outcome.result["seconds"] is None


@pytest.mark.parametrize(
    ("options", "cause", "weather"),
    [
        ({"buildings": "lost.gpkg"}, "no such file", "kWh/m² a year"),
        ({"dsm": None}, "Nothing gives the heights", "kWh/m² a year"),
        ({"buildings": "lost.gpkg", "dsm": None}, "no such file", "monthly means"),
    ],
)
def test_the_weather_is_checked_as_far_as_bad_footprints_allow(sunspread, options, cause, weather):
    report = sunspread("check", **options).report
    assert cause in report["buildings"]["error"]
    assert weather in report["weather"]["understood"][-1]


def test_without_a_dsm_check_says_that_roof_shapes_are_assumed(sunspread, street, tmp_path):
    buildings = write_layer(tmp_path / "osm.gpkg", street.footprints(building="house"))
    outcome = sunspread("check", buildings=buildings, dsm=None)
    assert any("Roof shapes are assumed" in text for text in outcome.report["buildings"]["assumed"])
    assert [rung["rung"] for rung in outcome.result["data_ladder"]] == ["outlines", "floor_space", "monthly_means"]
    assert "--dsm) would improve it most" in " ".join(outcome.result["summary"].split())
    assert sunspread("check").result["data_ladder"][0]["rung"] == "dsm"


def test_check_loads_none_of_the_libraries_that_only_a_run_needs():
    program = "import sys, sunspread.core.stages.check.stage; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-I", "-c", program], capture_output=True, text=True, check=True).stdout
    assert not {"numba", "pvlib", "scipy.signal", "scipy.stats", "laspy", "osmium", "httpx"} & set(loaded.split())
