"""Any weather file as one year of quarter-hours at the site."""

from ...town.surroundings import Weather
from .reading import read_weather

__all__ = ["Weather", "read_weather"]
