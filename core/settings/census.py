"""Settings that name the columns of a census."""

from dataclasses import dataclass

from .declaring import setting


@dataclass(frozen=True)
class CensusSettings:
    """Census"""

    households_field: str = setting(
        "", "Field with each section's number of households, or a sum such as A + B. Empty: known by its name."
    )
    population_field: str = setting("", "Field with each section's number of residents. Empty: known by its name.")
    dwellings_field: str = setting(
        "", "Field with each section's number of dwellings, used where households are not counted."
    )
    owners_field: str = setting("", "Field with each section's number of households that own their home.")
    tenants_field: str = setting("", "Field with each section's number of households that do not own their home.")
    section_field: str = setting(
        "", "Field of the polygons that names each section, and joins a census table. Empty: found by itself."
    )
    table_field: str = setting("", "Column of the census table that names each section. Empty: found by itself.")
    occupied_share: float = setting(
        0.9, "Share of dwellings that are lived in, where a census counts dwellings but no households.", low=0.1, high=1
    )
