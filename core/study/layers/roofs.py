"""Layers that the roofs stage writes."""

from .buildings import BUILDING_ID, BUILDINGS, POTENTIAL, STREETS, USABLE
from .declaring import Column, Layer

_MONTHS = "January February March April May June July August September October November December"
MONTH_COLUMNS = tuple(f"{month[:3].lower()}_kwh" for month in _MONTHS.split())

_PLANE_ID = Column("plane_id", "text", "Roof plane", "The building's id, a colon and a number.")


ROOF_PLANES = Layer(
    "roof_planes",
    "Roof planes",
    "roofs",
    "Polygon",
    "Each plane of a roof, and each larger patch in which none was found.",
    (
        BUILDING_ID,
        _PLANE_ID,
        Column("tilt_deg", "real", "Tilt (°)"),
        Column("azimuth_deg", "real", "Azimuth (°)", "The way that the plane faces, clockwise from true north."),
        Column("area_m2", "real", "Area (m²)", "Along the slope."),
        USABLE,
        Column(
            "irradiation_kwh_m2",
            "real",
            "Irradiation (kWh/m² a year)",
            "The mean over the whole plane, in its own plane, with shade.",
        ),
        Column("modules", "int", "Modules", "How many whole modules fit. NULL with `roofs.cover = area`."),
        *POTENTIAL,
        Column("yield_kwh_kwp", "real", "Yield (kWh/kWp a year)", "Of the usable part, on racks if the plane is flat."),
        Column("shading_loss", "real", "Shading loss", "The share of the plane's open-sky irradiation lost to shade."),
        Column("mounting", "text", "Mounting", "`flush` with the plane, or on `racks`."),
        Column("layout", "text", "Layout", "`upright` or `lying`; on racks, facing the `equator` or `east-west`."),
        Column("module_tilt_deg", "real", "Tilt of the modules (°)"),
        Column(
            "unusable_reason",
            "text",
            "Why unusable",
            "`rough`, `steep`, `small`, `facing_away` (too dark even without shade), `shaded`, or `no_cover` (the "
            "building's `roof_cover` is 0); NULL where usable.",
        ),
        *(
            Column(name, "real", f"{month} (kWh)", "That month's part of the potential.")
            for name, month in zip(MONTH_COLUMNS, _MONTHS.split())
        ),
    ),
)

MODULES = Layer(
    "modules",
    "Modules",
    "roofs",
    "Polygon",
    "With `roofs.modules`: the modules that are counted on each plane, as seen from above.",
    (
        BUILDING_ID,
        _PLANE_ID,
        Column("power_kwp", "real", "Peak power (kWp)"),
        Column("production_kwh", "real", "Production (kWh a year)", "At the mean yield of its plane."),
    ),
)

LAYERS: tuple[Layer, ...] = (BUILDINGS, STREETS, ROOF_PLANES, MODULES)
