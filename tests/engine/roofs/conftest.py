import pytest

from sunspread.benchmarks.validation.roof_reference import Sunlight
from sunspread.benchmarks.validation.roof_scenes import assess, village, weather_of, write_scene
from sunspread.core.stages.roofs.stage import climate_of


@pytest.fixture(scope="session")
def village_study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("village")
    return assess(folder / "study.gpkg", write_scene(folder, village()), {"roofs.modules": True})


@pytest.fixture(scope="session")
def sunlight(village_study):
    """pvlib's view of the northern site's weather."""
    return Sunlight(weather_of(village_study), village_study.site)


@pytest.fixture(scope="session")
def climate(village_study):
    return climate_of(weather_of(village_study), village_study.site, village_study.settings)
