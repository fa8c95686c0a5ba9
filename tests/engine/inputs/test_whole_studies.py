import re
import shlex
import subprocess
import sys

import pytest
import shapely
from geopandas import GeoDataFrame, read_file

from sunspread.benchmarks.measuring import ROOT
from sunspread.core.cli import launch
from sunspread.tests.engine.geodata.services import Wcs, Wfs
from sunspread.tests.engine.geodata.street import write_layer
from sunspread.tests.engine.weather import skies

QUICK = {"runs": 1, "scenario": "one-to-one"}


def sections(street, **columns):
    """The street's southern and northern halves."""
    halves = [shapely.box(-40, south, 40, south + 35) for south in (-35, 0)]
    return GeoDataFrame(columns, geometry=halves, crs=street.local).to_crs(32632)


def test_a_census_with_a_table_from_a_spreadsheet(sunspread, reference, street, tmp_path):
    polygons = write_layer(tmp_path / "sezioni.shp", sections(street, SEZ2011=[70030000001.0, 70030000002.0]))
    rows = "Città di prova\r\n\r\nsez2011;pf1;p1\r\n070030000001;5;11\r\n070030000002;9;20\r\n070030000009;4;8\r\n"
    (tmp_path / "dati.csv").write_text(rows, encoding="cp1252")
    outcome = sunspread("households", reference.study, census=polygons, census_table=tmp_path / "dati.csv")
    members = outcome.layer("households").groupby("section_id")["members"]
    assert members.size().tolist() == [5, 9]
    assert members.sum().tolist() == pytest.approx([11, 20], abs=1)
    assert "warning" in next(line for line in outcome.said.splitlines() if "dati.csv" in line)


def test_a_study_from_online_sources_keeps_no_credential(sunspread, reference, street, cells, serve):
    year = skies.as_pvgis_json(skies.means())
    services = [Wfs(street.footprints()), Wcs(*cells), Wfs(sections(street, households=[5, 9])), lambda *_: year]
    buildings, dsm, census, pvgis = (serve(each)[0].replace("://", "://ada:sesame@") for each in services)
    outcome = sunspread(
        "run",
        f"--set=online.pvgis_url={pvgis}?key=sesame",
        f"--set=policy.grant_area={census}?typeNames=homes&key=sesame",
        buildings=f"{buildings}?typeNames=homes&key=sesame",
        dsm=f"{dsm}/wcs?key=sesame",
        census=f"{census}?typeNames=homes&key=sesame",
        weather="pvgis",
        **QUICK,
    )
    assert outcome.buildings["height_m"].tolist() == pytest.approx(reference.buildings["height_m"].tolist())
    assert len(outcome.layer("households")) == 14
    assert "sesame" not in outcome.out + outcome.said
    assert b"sesame" not in outcome.study.read_bytes()


@pytest.mark.slow
def test_the_manual_s_online_study_runs(cli, street, cells, serve, tmp_path, monkeypatch):
    (command,) = re.findall(r"^sunspread (run .*?)^```", (ROOT / "docs/online-sources.md").read_text(), re.M | re.S)
    west, south, east, north = street.footprints().buffer(50).total_bounds
    homes, census = Wfs(street.footprints()), Wfs(sections(street, households=[5, 9]))
    # The page's made-up addresses and layers become those of our own services.
    for printed, ours in {
        "https://example.org/wfs?typeNames=city:buildings": f"{serve(homes)[0]}/wfs?typeNames=city:homes",
        "https://example.org/wfs?typeNames=city:sections": f"{serve(census)[0]}/wfs?typeNames=city:homes",
        "https://example.org/wcs": f"{serve(Wcs(*cells))[0]}/wcs",
        "395000,4989000,397000,4991000": f"{west},{south},{east},{north}",
    }.items():
        assert printed in command
        command = command.replace(printed, ours)
    assert "example.org" not in command
    year = skies.as_pvgis_json(skies.means())
    monkeypatch.chdir(tmp_path)
    words = shlex.split(command.replace("\\\n", " "))
    status, _, errors = cli(*words, "--runs=1", f"--set=online.pvgis_url={serve(lambda *_: year)[0]}")
    assert status == 0, errors
    assert len(read_file("study.gpkg", layer="households")) == 14


def test_gothenburg_runs_as_it_is(sunspread, shared_data):
    files = {"buildings": "buildings.shp", "dsm": "dsm.tif", "canopy": "canopy.asc", "weather": "weather_umep.txt"}
    outcome = sunspread("run", **{role: shared_data / "gothenburg" / name for role, name in files.items()}, **QUICK)
    assert (outcome.buildings["status"] == "ok").sum() == 25
    assert "from floor space" in outcome.said
    assert outcome.layer("section_results")["potential_kwp"].sum() > 0


def test_aosta_joins_to_59370_households(sunspread, shared_data, tmp_path):
    census = shared_data / "aosta" / "R02_11_WGS84.shp"
    block = read_file(census, where="SEZ2011 = 70030000001").representative_point().buffer(8, cap_style="square")
    outcome = sunspread(
        "check",
        buildings=write_layer(tmp_path / "b.gpkg", GeoDataFrame({"floors": [4]}, geometry=block.array)),
        dsm=None,
        height_field="floors",
        census=census,
        census_table=shared_data / "aosta" / "variables.csv",
    )
    assert outcome.status == 0
    assert any("1,902 sections with 59,370 households" in text for text in outcome.report["census"]["understood"])


@pytest.mark.skipif(sys.platform != "linux", reason="the cap on memory is Linux's")
@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no ulimit")
def test_every_limit_is_met_under_a_cap_of_1_gb(street, clean, tmp_path):
    """`check` refuses as `run` does, and names all the limits in one process."""
    x, y = street.footprints().total_bounds[:2]
    (tmp_path / "region.vrt").write_text(
        '<VRTDataset rasterXSize="1000000" rasterYSize="1000000"><SRS>EPSG:32632</SRS><GeoTransform>'
        f'{x - 99}, 0.5, 0, {y + 99}, 0, -0.5</GeoTransform><VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    far = [*street.footprints().geometry, shapely.box(x + 9e4, y - 9e4, x + 9e4 + 9, y - 9e4 + 9)]
    (tmp_path / "weather.csv").write_bytes(b"1,2,3,4\n" * 10_000_001)
    (tmp_path / "ages.toml").write_text("[time]\nyears = 101")
    options = {
        "buildings": write_layer(tmp_path / "b.gpkg", GeoDataFrame(geometry=far, crs=32632)),
        "dsm": tmp_path / "region.vrt",
        "weather": tmp_path / "weather.csv",
        "census": write_layer(tmp_path / "c.gpkg", sections(street, households=[2_000_000, 1])),
        "scenario": tmp_path / "ages.toml",
    }

    def capped(*arguments):
        command = [sys.executable, launch.__file__, *arguments, *(f"--{name}={path}" for name, path in options.items())]
        done = subprocess.run(["sh", "-c", 'ulimit -v 1048576; "$@"', "sh", *command], capture_output=True, text=True)
        assert done.returncode == 2, done.stderr
        return " ".join((done.stdout + done.stderr).split())

    said = capped("check")
    for limit in ("limit is 10,000,000,000", "40,000,000 cells", "limit of 2,000,000", "from 1 to 100,"):
        assert limit in said
    assert "10000" in capped("run", "--runs=10001", f"--out={tmp_path / 'study.gpkg'}")
