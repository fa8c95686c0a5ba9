"""The layers of the buildings and the streets."""

from .declaring import Column, Layer

BUILDING_ID = Column("building_id", "text", "Building")
POTENTIAL = (
    Column("potential_kwp", "real", "Potential (kWp)", "Peak power of the modules that fit on the usable area."),
    Column("potential_kwh", "real", "Potential (kWh a year)", "Their AC output in the first year."),
)
USABLE = Column("usable_m2", "real", "Usable area (m²)", "Along the slope: smooth, sunny and large enough.")

BUILDINGS = Layer(
    "buildings",
    "Buildings",
    "roofs",
    "Polygon",
    "One row for each input feature, with its own columns after these.",
    (
        BUILDING_ID,
        Column(
            "status",
            "text",
            "Status",
            "`ok` where the roof was assessed, even if nothing fits on it. Else the potentials are NULL, and it is "
            "`no_geometry`, `duplicate`, `underground`, `demolished`, `far_away`, `no_height` (in older studies), "
            "`no_roof` (in a city model), `outside_dsm`, `partly_outside_dsm`, `no_data` (most "
            "of the roof is missing from the DSM) or `not_in_dsm` (the DSM shows only ground).",
        ),
        Column("excluded", "bool", "Excluded", "No new PV may go here. Set or clear it before `simulate`."),
        Column("footprint_m2", "real", "Footprint (m²)"),
        Column("height_m", "real", "Height (m)", "The roof's median height above the ground, else the height given."),
        USABLE,
        *POTENTIAL,
        Column(
            "roof_trust",
            "text",
            "Trust in the roof shape",
            "`high` (planes explain 80 % of the footprint, at cells of 1 m or less), `medium` (50 %, at 2 m or less), "
            "`low`, `model` (the planes of a city model), or `assumed` (no DSM shows the roof).",
        ),
        Column("planar_share", "real", "Share on planes", "The part of the footprint that was measured on a plane."),
        Column("floors", "real", "Floors", "As given in the input."),
        Column("dwellings", "real", "Dwellings", "As given in the input."),
        Column(
            "use", "text", "Use", "From the input: `residential`, `mixed` (homes over shops), `other` or `ancillary`."
        ),
        Column(
            "use_kind",
            "text",
            "Kind",
            "Where the input tells: `house`, `apartments`, `shop`, `office`, `school`, `health`, `hotel`, `industry`, "
            "`workshop`, `warehouse`, `farm`, `worship`, `sports`, `civic`, `garage` or `shed`.",
        ),
        Column("public", "bool", "Public", "A school, a town hall or the like. Set or clear it before `households`."),
        Column("building_name", "text", "Name"),
        Column("address", "text", "Address"),
        Column(
            "roof_shape",
            "text",
            "Roof shape given",
            "From the input: `flat`, `gabled`, `hipped`, `half_hipped`, `pyramidal`, `skillion`, `mansard`, `gambrel`, "
            "`sawtooth`, `round` or `dome`.",
        ),
        Column("planned_year", "int", "Planned for", "The year in which a planned building will stand."),
        Column(
            "height_source",
            "text",
            "Source of the height",
            "`measured`, `given`, `floors`, or `estimated` from the building's kind, size and neighbours.",
        ),
    ),
    open=True,
)

STREETS = Layer(
    "streets",
    "Streets",
    "roofs",
    "LineString",
    "Where the footprints come from OpenStreetMap with their streets: a background for the maps.",
    (
        Column("name", "text", "Name"),
        Column("highway", "text", "Kind", "OpenStreetMap's class, such as `primary` or `residential`."),
    ),
)
