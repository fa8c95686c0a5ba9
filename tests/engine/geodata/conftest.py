import pytest

from sunspread.tests.engine.geodata.street import Street, write_layer


@pytest.fixture(scope="session")
def street():
    return Street()


@pytest.fixture(scope="session")
def clean(street, tmp_path_factory):
    """The street's footprints and DSM, as files with nothing wrong."""
    folder = tmp_path_factory.mktemp("Città d'Aosta")
    return write_layer(folder / "edifici è.gpkg", street.footprints()), street.dsm(folder / "dsm è.tif")


@pytest.fixture(scope="session")
def cells(street):
    """The clean DSM's heights and transform."""
    transform, shape = street.grid("EPSG:32632")
    heights = street.heights("EPSG:32632", transform, shape)[0].astype("float32")
    heights.flags.writeable = False
    return heights, transform
