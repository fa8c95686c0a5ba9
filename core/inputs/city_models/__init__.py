"""3D city models, in CityJSON and CityGML, as footprints, roof faces and a surface."""

from .reading import CityModel, is_city_model, read_city_model

__all__ = ["CityModel", "is_city_model", "read_city_model"]
