import pandas as pd
import pytest

from sunspread.core.feedback import Feedback
from sunspread.core.inputs.weather import read_weather
from sunspread.core.settings import Settings
from sunspread.core.settings.weather import WeatherSettings
from sunspread.tests.engine.weather.skies import TURIN


@pytest.fixture
def feedback():
    return Feedback()


@pytest.fixture
def read(tmp_path, feedback):
    """Reads a frame, text or bytes as a weather file."""

    def read(content, site=TURIN, **settings):
        content = content.to_csv() if isinstance(content, pd.DataFrame) else content
        path = tmp_path / "météo d'ici.dat"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_weather(str(path), site, Settings(weather=WeatherSettings(**settings)), feedback)

    return read
