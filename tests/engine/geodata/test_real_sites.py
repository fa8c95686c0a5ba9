import pytest

from sunspread.core.errors import InputError
from sunspread.tests.engine.geodata.street import scene_of


@pytest.mark.parametrize(
    ("site", "footprints", "rows", "without_geometry", "epsg", "timezone"),
    [
        ("bonn", "buildings.shp", 873, 56, 25832, "Europe/Berlin"),
        ("delft", "buildings.sqlite", 160, 0, 28992, "Europe/Amsterdam"),
        ("gothenburg", "buildings.shp", 137, 0, 3007, "Europe/Stockholm"),
    ],
)
def test_lidar_sites_read_as_they_are(site, footprints, rows, without_geometry, epsg, timezone, shared_data):
    scene, _ = scene_of(shared_data / site / footprints, shared_data / site / "dsm.tif")
    assert len(scene.buildings) == scene.buildings["building_id"].nunique() == rows
    assert (scene.buildings["status"] == "no_geometry").sum() == without_geometry
    assert (scene.crs.to_epsg(), scene.site.timezone, scene.surface.is_resampled) == (epsg, timezone, False)


def test_gothenburg_keeps_its_letters_and_places_its_canopy(shared_data):
    folder = shared_data / "gothenburg"
    scene, _ = scene_of(folder / "buildings.shp", folder / "dsm.tif", canopy=str(folder / "canopy.asc"))
    assert "Myndighet/Förvaltning" in set(scene.buildings["VERKSAMHET"])
    assert scene.canopy.transform == scene.surface.transform


def test_turin_is_brought_from_degrees_into_metres(shared_data):
    folder = shared_data / "turin"
    scene, _ = scene_of(folder / "buildings.gpkg", height_field="height", terrain=str(folder / "terrain.tif"))
    assert scene.buildings["status"].tolist() == ["ok"] * 1087
    assert scene.terrain.read(scene.terrain.shape[0] // 2, scene.terrain.shape[1] // 2, 1, 1) == pytest.approx(
        235, abs=5
    )


def test_real_terrain_is_not_taken_for_a_dsm(shared_data):
    with pytest.raises(InputError, match="bare terrain"):
        scene_of(shared_data / "bonn" / "buildings.shp", shared_data / "bonn" / "terrain.tif")
