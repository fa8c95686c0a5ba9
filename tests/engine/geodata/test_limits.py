"""Each input here is only a header: reading what it announces would take terabytes."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from geopandas import GeoDataFrame

from sunspread.core.errors import InputError
from sunspread.core.inputs import vector_files
from sunspread.tests.engine.geodata.services import Wcs
from sunspread.tests.engine.geodata.street import roof_error_m, scene_of, write_layer


@pytest.fixture
def region(clean, cells, tmp_path):
    """A VRT 500 km square, with the street in its top left corner."""
    path = tmp_path / "region.vrt"
    size = f'xOff="0" yOff="0" xSize="{cells[0].shape[1]}" ySize="{cells[0].shape[0]}"'
    path.write_text(
        '<VRTDataset rasterXSize="1000000" rasterYSize="1000000"><SRS>EPSG:32632</SRS>'
        f"<GeoTransform>{', '.join(map(str, cells[1].to_gdal()))}</GeoTransform>"
        '<VRTRasterBand dataType="Float32" band="1"><NoDataValue>-9999</NoDataValue><SimpleSource>'
        f"<SourceFilename>{clean[1]}</SourceFilename><SrcRect {size}/><DstRect {size}/>"
        "</SimpleSource></VRTRasterBand></VRTDataset>",
        encoding="utf-8",
    )
    return path


@pytest.fixture
def far_apart(cells, tmp_path):
    x, y = cells[1] @ (50, 50)
    boxes = [shapely.box(x + away, y - away, x + away + 9, y - away + 9) for away in (0, 90_000)]
    return write_layer(tmp_path / "b.gpkg", GeoDataFrame(geometry=boxes, crs=32632))


def test_a_regions_dsm_is_cut_to_the_buildings(street, clean, region):
    scene, _ = scene_of(clean[0], region)
    assert max(scene.surface.shape) < 2500
    surface = scene.surface
    assert roof_error_m(street, replace(scene, surface=surface.on_grid(surface.transform, (200, 200)))) < 0.001


def test_too_many_cells_are_refused(far_apart, region):
    with pytest.raises(
        InputError, match=r"3[23],\d+,\d+,\d+ cells around the buildings, and the limit is 10,000,000,000"
    ):
        scene_of(far_apart, region)


def test_too_large_a_download_is_refused(far_apart, cells, serve):
    address, log = serve(Wcs(np.broadcast_to(0.0, (10**6, 10**6)), cells[1]))
    with pytest.raises(InputError, match="limit for a download is 1,000,000,000"):
        scene_of(far_apart, f"{address}/wcs")
    assert len(log) == 2


def test_too_many_features_are_refused(clean, tmp_path):
    (tmp_path / "nation.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="edifici è"><SrcDataSource>{clean[0]}</SrcDataSource>'
        "<FeatureCount>2000001</FeatureCount></OGRVRTLayer></OGRVRTDataSource>",
        encoding="utf-8",
    )
    with pytest.raises(InputError, match="2,000,001 features, and the limit is 2,000,000"):
        scene_of(tmp_path / "nation.vrt", height_field="height")


def test_a_very_large_file_is_read_only_over_the_dsm(clean, far_apart, monkeypatch):
    monkeypatch.setattr(vector_files, "READ_WHOLE_FEATURES", 1)
    monkeypatch.setattr(vector_files, "MAX_FEATURES", 1)
    scene, feedback = scene_of(far_apart, clean[1], settings={"elevation.check_surface": False})
    assert len(scene.buildings) == 1
    assert "Of the 2 features of b.gpkg, the 1 in the study area" in feedback.notes[0]
