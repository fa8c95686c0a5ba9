"""Layers that the households stage writes."""

from .declaring import Column, Layer

_BUILDING = Column("building_id", "text", "Building")
_SECTION = Column("section_id", "text", "Section")

LAYERS = (
    Layer(
        "sections",
        "Census sections",
        "households",
        "Polygon",
        "The sections that hold a building or lie among the buildings. Without a census, squares of 200 m.",
        (
            _SECTION,
            Column("households", "int", "Households", "The census's count; an estimate where it has none."),
            Column(
                "households_unplaced",
                "int",
                "Households not placed",
                "Those that the footprints given have no room for. They take no part in the results.",
            ),
        ),
    ),
    Layer(
        "households",
        "Households",
        "households",
        "Point",
        "Synthetic households, at random points of their building. They match the census, and describe nobody.",
        (
            Column("household_id", "text", "Household"),
            _BUILDING,
            Column("section_id", "text", "Section", "NULL in a planned building, whose households no census counts."),
            Column("social_group", "text", "Social group", "A `code` of `social_groups`."),
            Column("members", "int", "Members"),
            Column("income", "real", "Income (¤ a year)", "Of the whole household."),
            Column("owner", "bool", "Owns the home", "Where it disagrees with `tenure`, this column counts."),
            Column(
                "tenure",
                "text",
                "Tenure",
                "`owner`, `tenant` (of a private landlord) or `social_tenant` (of a housing association).",
            ),
            Column("dwelling", "text", "Dwelling", "`house` or `flat`."),
            Column("demand_kwh", "real", "Demand (kWh a year)", "If emptied, it follows from members and income."),
            Column("age_class", "text", "Age", "Of the reference person: `under_35`, `35_49`, `50_64` or `65_plus`."),
            Column(
                "education",
                "text",
                "Education",
                "Of the adults: `primary`, `lower_secondary`, `upper_secondary` or `degree`.",
            ),
            Column(
                "household_type",
                "text",
                "Household type",
                "`single`, `couple`, `couple_children`, `single_parent` or `other`.",
            ),
            Column("employed", "int", "Members in work"),
            Column("children", "int", "Members under 20"),
            Column(
                "demand_profile",
                "int",
                "Demand profile",
                "Which year of the study's pool gives its demand's shape. If emptied, a suitable one is chosen.",
            ),
            Column("demand_shift_weeks", "int", "Profile shift (weeks)", "Keeps neighbours with one profile apart."),
        ),
    ),
    Layer(
        "consumers",
        "Other consumers",
        "households",
        "Point",
        "All that use power and are no household. The next simulation takes edited and added rows as they stand.",
        (
            Column("consumer_id", "text", "Consumer"),
            _BUILDING,
            Column(
                "kind",
                "text",
                "Kind",
                "Such as `shop`, `office`, `school`, `industry`, or `common` for a block's stairs and lift.",
            ),
            Column(
                "decider",
                "text",
                "Who decides",
                "`owner` (a firm that decides on its premises), `tenant` (no say), `block` or `city`.",
            ),
            Column("floor_m2", "real", "Floor space (m²)"),
            Column("demand_kwh", "real", "Demand (kWh a year)", "If emptied, it follows from kind and floor space."),
            Column("basis", "text", "Kind known from", "`use` where the building's use gave it, else `assumed`."),
        ),
    ),
    Layer(
        "building_sections",
        "Sections of the buildings",
        "households",
        None,
        "The section that has most of each footprint, or `outside`.",
        (
            _BUILDING,
            _SECTION,
            Column(
                "belongs_to", "text", "Goes with", "The building whose meters a shed or garage goes with; else itself."
            ),
        ),
    ),
    Layer(
        "existing_plants",
        "Existing plants",
        "households",
        None,
        "Solar power that is already on the roofs, by building and year. Present only if a layer of plants was given.",
        (
            _BUILDING,
            Column("kwp", "real", "Power (kWp)"),
            Column("year", "int", "Year built", "A building has a row for each year in which it got plants."),
            Column("plants", "int", "Plants"),
        ),
    ),
    Layer(
        "social_groups",
        "Social groups",
        "households",
        None,
        "The groups in use, with every column of a file of social groups.",
        (
            Column("code", "text", "Code"),
            Column("name", "text", "Name"),
            Column("share", "real", "Share of the nation's households"),
        ),
        open=True,
    ),
    Layer(
        "census_fit",
        "Fit to the census",
        "households",
        None,
        "Each count of the census beside that of the synthetic households. Present only with a census.",
        (
            _SECTION,
            Column("measure", "text", "Measure", "Such as `people`, `size_1`, `tenants`, `degree` or `employed`."),
            Column("census", "real", "Census", "Its part that belongs to the households placed."),
            Column("modelled", "real", "Modelled"),
        ),
    ),
)
