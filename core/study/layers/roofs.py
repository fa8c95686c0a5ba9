"""Layers that the roofs stage writes."""

from .declaring import Column, Layer

_MONTHS = (
    "January", "February", "March", "April", "May", "June",
    "July", "August", "September", "October", "November", "December",
)  # fmt: skip
MONTH_COLUMNS = tuple(f"{month[:3].lower()}_kwh" for month in _MONTHS)

_BUILDING_ID = Column("building_id", "text", "Building")
_PLANE_ID = Column("plane_id", "text", "Roof plane", "The building's id, a colon and a number.")
_POTENTIAL = (
    Column("potential_kwp", "real", "Potential (kWp)", "Peak power of the modules that fit on the usable area."),
    Column("potential_kwh", "real", "Potential (kWh a year)", "Their AC output in the first year."),
)
_USABLE = Column("usable_m2", "real", "Usable area (m²)", "Along the slope: smooth, sunny and large enough.")

BUILDINGS = Layer(
    "buildings",
    "Buildings",
    "roofs",
    "Polygon",
    "One row for each input feature, with its own columns after these.",
    (
        _BUILDING_ID,
        Column(
            "status",
            "text",
            "Status",
            "`ok` where the roof was assessed, even if nothing fits on it. Else the potentials are NULL, and it is "
            "`no_geometry`, `duplicate`, `far_away`, `no_height`, `outside_dsm`, `partly_outside_dsm`, `no_data` (most "
            "of the roof is missing from the DSM) or `not_in_dsm` (the DSM shows only ground).",
        ),
        Column("excluded", "bool", "Excluded", "No new PV may go here. Set or clear it before `simulate`."),
        Column("footprint_m2", "real", "Footprint (m²)"),
        Column("height_m", "real", "Height (m)", "The roof's median height above the ground, else the height given."),
        _USABLE,
        *_POTENTIAL,
        Column(
            "roof_trust",
            "text",
            "Trust in the roof shape",
            "`high` (planes explain 80 % of the footprint, at cells of 1 m or less), `medium` (50 %, at 2 m or less), "
            "`low`, or `assumed` without a DSM.",
        ),
        Column("planar_share", "real", "Share on planes", "The part of the footprint that was measured on a plane."),
        Column("floors", "real", "Floors", "As given in the input."),
        Column("dwellings", "real", "Dwellings", "As given in the input."),
        Column("use", "text", "Use", "From the input: `residential`, `mixed`, `other` or `ancillary`."),
    ),
    open=True,
)

ROOF_PLANES = Layer(
    "roof_planes",
    "Roof planes",
    "roofs",
    "Polygon",
    "Each plane of a roof, and each larger patch in which none was found.",
    (
        _BUILDING_ID,
        _PLANE_ID,
        Column("tilt_deg", "real", "Tilt (°)"),
        Column("azimuth_deg", "real", "Azimuth (°)", "The way that the plane faces, clockwise from true north."),
        Column("area_m2", "real", "Area (m²)", "Along the slope."),
        _USABLE,
        Column(
            "irradiation_kwh_m2",
            "real",
            "Irradiation (kWh/m² a year)",
            "The mean over the whole plane, in its own plane, with shade.",
        ),
        *_POTENTIAL,
        Column("yield_kwh_kwp", "real", "Yield (kWh/kWp a year)", "Of the usable part, on racks if the plane is flat."),
        Column("shading_loss", "real", "Shading loss", "The share of the plane's open-sky irradiation lost to shade."),
        Column("mounting", "text", "Mounting", "`flush` with the plane, or on `racks`."),
        Column(
            "unusable_reason",
            "text",
            "Why unusable",
            "`rough`, `steep`, `small`, `facing_away` (too dark even without shade) or `shaded`; NULL where usable.",
        ),
        *(
            Column(name, "real", f"{month} (kWh)", "That month's part of the potential.")
            for name, month in zip(MONTH_COLUMNS, _MONTHS)
        ),
    ),
)

MODULES = Layer(
    "modules",
    "Modules",
    "roofs",
    "Polygon",
    "With `roofs.modules`: module rectangles fitted on the usable planes, as seen from above.",
    (
        _BUILDING_ID,
        _PLANE_ID,
        Column("power_kwp", "real", "Peak power (kWp)"),
        Column("production_kwh", "real", "Production (kWh a year)", "At the mean yield of its plane."),
    ),
)

LAYERS: tuple[Layer, ...] = (BUILDINGS, ROOF_PLANES, MODULES)
