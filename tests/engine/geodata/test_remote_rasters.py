import logging
import pickle
import re
import time
from pathlib import Path

import numpy as np
import pytest
import rasterio
import rasterio.shutil
from affine import Affine
from rasterio.windows import Window

from sunspread.core.errors import InputError
from sunspread.core.inputs.online import http, wcs
from sunspread.tests.engine.geodata import mapserver
from sunspread.tests.engine.geodata.services import Wcs, error_report, file_by_ranges
from sunspread.tests.engine.geodata.street import Street, all_heights, roof_error_m, scene_of, write_layer, write_raster


@pytest.fixture(scope="module")
def cog(cells, tmp_path_factory):
    path = tmp_path_factory.mktemp("cog") / "dsm.tif"
    scaled = np.round((cells[0] - 200) * 1000).astype("int32")
    rasterio.shutil.copy(
        write_raster(path.with_stem("plain"), scaled, cells[1], scale=0.001, offset=200), path, driver="COG"
    )
    return path.read_bytes()


each_version = pytest.mark.parametrize("version", ["2.0.1", "1.0.0"])


@each_version
def test_mapserver_gives_the_files_heights_in_tiles_and_only_once(version, clean, cells, serve, monkeypatch, tmp_path):
    monkeypatch.setattr(wcs, "TILE_CELLS", 100)
    address, log = serve(mapserver.wcs(tmp_path, clean[1]))
    for _ in range(2):
        scene, feedback = scene_of(clean[0], f"{address}/ows?service=WCS&version={version}&key=sesame")
        np.testing.assert_array_equal(all_heights(scene.surface), cells[0])
        assert sum("GetCoverage" in path for path, _ in log) == 4
    assert feedback.warnings == []
    assert b"sesame" not in pickle.dumps((scene.surface, feedback.notes))


def test_a_wcs_that_answers_in_several_parts(clean, cells, serve):
    def in_parts(path, headers):
        reply = Wcs(*cells)(path, headers)
        parts = (
            b"--wcs\r\nContent-Type: text/xml\r\n\r\n<a/>\r\n--wcs\r\nContent-Type: image/tiff\r\n\r\n%s\r\n--wcs--\r\n"
        )
        return parts % reply if "GetCoverage" in path else reply

    np.testing.assert_array_equal(all_heights(scene_of(clean[0], f"{serve(in_parts)[0]}/wcs")[0].surface), cells[0])


def test_a_wcs_with_an_absurd_envelope_is_refused(clean, cells, serve):
    address, _ = serve(lambda *request: re.sub(r"(?<=<upperCorner>)\S+", "1e308", Wcs(*cells)(*request)))
    with pytest.raises(InputError, match="does not describe dsm as a flat north-up grid"):
        scene_of(clean[0], f"{address}/wcs")


@each_version
@pytest.mark.parametrize(("crs", "cell"), [("EPSG:4326", (6.4e-6, 4.4e-6)), ("EPSG:3035", (0.5, 0.5))])
def test_mapserver_s_grid_with_the_north_first_arrives_cell_for_cell(
    version, crs, cell, street, clean, serve, monkeypatch, tmp_path
):
    """Version 2.0 describes the steps of the first as 0.000006 and 0.000004."""
    monkeypatch.setattr(wcs, "TILE_CELLS", 120 if crs == "EPSG:4326" else 1000)
    dsm = street.dsm(tmp_path / "source.tif", crs, *cell)
    address, _ = serve(mapserver.wcs(tmp_path, dsm))
    scene, _ = scene_of(clean[0], f"{address}?coverageId=dsm&version={version}", settings={"online.cache_days": 0})
    assert roof_error_m(street, scene) < 0.005
    np.testing.assert_allclose(all_heights(scene.surface), all_heights(scene_of(clean[0], dsm)[0].surface), atol=0.001)


@each_version
@pytest.mark.parametrize("ground_m", [240, 2])
def test_gaps_that_mapserver_fills_with_zero_stay_gaps(version, ground_m, serve, tmp_path):
    street = Street(ground_m=ground_m)
    transform, shape = street.grid("EPSG:32632")
    heights = street.heights("EPSG:32632", transform, shape)[0].astype("float32")
    heights[:, :30] = heights[115:125, 45:55] = -9999
    dsm = write_raster(tmp_path / "source.tif", heights, transform, nodata=-9999)
    buildings = write_layer(tmp_path / "b.gpkg", street.footprints())
    scene, _ = scene_of(buildings, f"{serve(mapserver.wcs(tmp_path, dsm))[0]}/wcs?version={version}")
    np.testing.assert_array_equal(all_heights(scene.surface), all_heights(scene_of(buildings, dsm)[0].surface))


def test_a_ground_of_zero_is_no_gap(street, clean, cells, serve):
    above_ground = cells[0] - street.heights("EPSG:32632", cells[1], cells[0].shape, bare=True)[0].astype("float32")
    scene, _ = scene_of(clean[0], f"{serve(Wcs(above_ground, cells[1]))[0]}/wcs")
    np.testing.assert_array_equal(all_heights(scene.surface), above_ground)


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (lambda _: error_report("Too many pixels for sesame"), r'reports an error: "Too many pixels for \*\*\*"'),
        (lambda tiff: tiff[:5000], "broken GeoTIFF"),
        (lambda _: (500, "", {}), "status 500"),
    ],
)
def test_a_failed_tile_is_named_and_not_cached(fault, message, clean, cells, serve):
    faults = [fault]

    def service(path, headers):
        reply = Wcs(*cells)(path, headers)
        return faults[0](reply) if faults and "GetCoverage" in path else reply

    address = f"{serve(service)[0]}/wcs?key=sesame"
    with pytest.raises(InputError, match=message):
        scene_of(clean[0], address)
    faults.clear()
    np.testing.assert_array_equal(all_heights(scene_of(clean[0], address)[0].surface), cells[0])


def test_a_wcs_of_another_place_is_refused_before_any_download(clean, cells, serve):
    address, log = serve(Wcs(cells[0], Affine.translation(50_000, 0) @ cells[1]))
    with pytest.raises(InputError, match=r"does not overlap.*x 446"):
        scene_of(clean[0], f"{address}/wcs")
    assert len(log) == 2


def test_a_cog_is_retried_cached_and_keeps_its_secret(street, clean, cog, serve, caplog):
    caplog.set_level(logging.DEBUG, "rasterio")
    faults = [(503, "busy", {})] * 2
    address, log = serve(lambda *request: faults.pop() if faults else file_by_ranges(cog)(*request))
    scene, feedback = scene_of(clean[0], f"{address}/dsm.tif?sig=sesame")
    assert roof_error_m(street, scene) < 0.001
    assert {path for path, _ in log} == {"/dsm.tif?sig=sesame"}
    assert b"sesame" not in pickle.dumps((scene.surface, feedback.notes, caplog.text))
    log.clear()
    scene_of(clean[0], f"{address}/dsm.tif?sig=sesame")
    assert log == []


def test_only_the_needed_part_of_a_cog_is_fetched(street, clean, cells, serve, tmp_path):
    layout = {"width": 8000, "height": 1000, "count": 1, "dtype": "float32", "tiled": True}
    with rasterio.open(tmp_path / "wide.tif", "w", crs="EPSG:32632", transform=cells[1], **layout) as raster:
        raster.write(cells[0], 1, window=Window(0, 0, *cells[0].shape[::-1]))
    content = Path(raster.name).read_bytes()
    address, log = serve(file_by_ranges(content))
    assert roof_error_m(street, scene_of(clean[0], f"{address}/wide.tif")[0]) < 0.001
    assert sum(size for _, size in log) < len(content) / 4


def test_a_geotiff_on_a_server_without_ranges_is_fetched_whole(street, clean, cog, serve, monkeypatch):
    address, _ = serve(lambda *_: cog)
    scene, feedback = scene_of(clean[0], f"{address}/dsm.tif")
    assert roof_error_m(street, scene) < 0.001
    assert any("takes no range requests" in note for note in feedback.notes)
    monkeypatch.setattr(http, "MAX_REPLY_MB", 0.001)
    with pytest.raises(InputError, match=r"takes no range requests.*limit of"):
        scene_of(clean[0], f"{address}/larger.tif")


@pytest.mark.parametrize(
    ("service", "cause"),
    [
        (lambda *_: (403, "sesame", {}), "status 403"),
        (lambda *_: "<html>Sign in</html>", "a web page"),
        (lambda *_: time.sleep(2) or "", "did not answer"),
    ],
    ids=["forbidden", "login page", "silent"],
)
def test_a_cog_that_cannot_be_had_is_named_without_its_secret(service, cause, clean, serve):
    address = serve(service)[0].replace("//", "//anna:sesame@")
    with pytest.raises(InputError, match=f"dsm.tif.*{cause}") as refusal:
        scene_of(clean[0], f"{address}/dsm.tif?sig=sesame", settings={"online.timeout_s": 1, "online.retries": 0})
    assert "sesame" not in str(refusal.value)


@pytest.mark.parametrize("path", ["/dsm.tif", "/wcs"])
def test_downloads_go_through_the_proxy(path, street, clean, cells, cog, serve, monkeypatch):
    proxy, through_proxy = serve(Wcs(*cells) if path == "/wcs" else file_by_ranges(cog))
    address, direct = serve(lambda *_: (403, "", {}))
    monkeypatch.setenv("HTTP_PROXY", proxy)
    assert roof_error_m(street, scene_of(clean[0], address + path)[0]) < 0.001
    assert through_proxy[0][0].startswith(address)
    assert direct == []
