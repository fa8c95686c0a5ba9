"""Settings that name the columns of a census."""

from dataclasses import dataclass

from .declaring import setting


@dataclass(frozen=True)
class CensusSettings:
    """Census"""

    households_field: str = setting(
        "", "Field with each section's number of households. Empty: Istat's PF1, or a name such as households."
    )
    population_field: str = setting(
        "", "Field with each section's number of residents. Empty: Istat's P1, or a name such as population."
    )
    section_field: str = setting(
        "", "Field of the polygons that names each section, and joins a census table. Empty: found by itself."
    )
    table_field: str = setting("", "Column of the census table that names each section. Empty: found by itself.")
