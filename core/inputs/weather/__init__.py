"""Any weather file as one year of quarter-hours at the site."""

from .reading import read_weather
from .series import Weather

__all__ = ["Weather", "read_weather"]
