"""How rasters of heights and layers of footprints are understood."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import setting

HEIGHT_UNITS = ("auto", "m", "dm", "cm", "mm", "ft")


@dataclass(frozen=True)
class ElevationSettings:
    """Elevation data"""

    height_unit: str = setting(
        "auto",
        "Unit of the DSM's heights, and of terrain and canopy files that state none. With auto: the unit that the "
        "file states, else that of its CRS, else metres.",
        choices=HEIGHT_UNITS,
    )
    crs: str = setting(
        "", "CRS of rasters that state none, such as EPSG:32632. If empty, that of the other inputs is tried."
    )
    cell_m: float = setting(
        0.0,
        "Resample the DSM to cells of this size. With 0 it keeps its own, unless they are finer than 0.1 m.",
        unit="m",
        low=0.0,
        high=10.0,
    )
    max_gap_m: float = setting(
        3.0, "Gaps in the heights up to this width are filled from their rim.", unit="m", low=0.0, high=10.0
    )
    check_surface: bool = setting(
        True, "Refuse a DSM on which the buildings do not stand out, as with bare terrain or a hillshade."
    )


@dataclass(frozen=True)
class BuildingSettings:
    """Building footprints"""

    id_field: str = setting("", "Field that identifies a building. If empty, a usual name is looked for.")
    use_field: str = setting("", "Field with the building's use. If empty, a usual name is looked for.")
    floors_field: str = setting("", "Field with the floors above ground. If empty, a usual name is looked for.")
    dwellings_field: str = setting("", "Field with the number of dwellings. If empty, a usual name is looked for.")
    height_unit: str = setting(
        "auto",
        "Unit of the height field where a value names none. With auto: that of the footprints' CRS, else metres.",
        choices=HEIGHT_UNITS,
    )
    floor_height_m: float = setting(
        3.0, "Height of one floor, to turn floors into a height.", unit="m", low=2.0, high=6.0
    )
