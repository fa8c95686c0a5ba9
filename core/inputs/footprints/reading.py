"""The footprints of any source, as one table."""

from geopandas import GeoDataFrame

from ...feedback import Feedback
from ...settings.weather import OnlineSettings
from ..projection import Extent
from ..vectors import read_features


def read_footprints(source: str, feedback: Feedback, area: Extent | None, online: OnlineSettings) -> GeoDataFrame:
    """In their own CRS. A service or a very large file is asked only for those that touch `area`."""
    return read_features(source, "buildings", feedback, area, online)
