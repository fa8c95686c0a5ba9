import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from sunspread.tests.engine.geodata.osm_server import OsmServer, degrees


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with OsmServer() as started:
        yield started


def settings(server):
    return "\n".join(f"{key}={value}" for key, value in {**server.settings, "online.cache_days": 0}.items())


def test_an_extent_in_another_crs_is_enough(run_algorithm, server, log, tmp_path):
    (west, south), (east, north) = degrees(-5, 5), degrees(70, 25)
    given = {"EXTENT": f"{west},{east},{south},{north} [EPSG:4258]", "SCENARIOS": "neutral-individual", "RUNS": 2}
    outputs = run_algorithm("town", log, **given, SETTINGS=settings(server), OUTPUT=tmp_path / "town.gpkg")
    assert [each["address"][-1] for each in QgsVectorLayer(outputs["BUILDINGS"]).getFeatures()] == ["1", "2", "3"]
    assert QgsVectorLayer(outputs["STREETS"]).featureCount() == 1
    assert "Roof shapes are assumed" in outputs["SUMMARY"]
    assert {request["service"] for request in server.log} == {"interpreter", "tmy"}


def test_a_country_and_two_places_at_once_are_refused(run_algorithm, server, tmp_path):
    given = {"PLACE": "Italia", "SETTINGS": settings(server), "OUTPUT": tmp_path / "town.gpkg"}
    with pytest.raises(QgsProcessingException, match="a whole country"):
        run_algorithm("town", **given)
    with pytest.raises(QgsProcessingException, match="one of the three"):
        run_algorithm("town", **given, EXTENT="7,8,45,46 [EPSG:4326]")
