"""The codes that results use, with what a planner reads for each. QGIS reads them too: standard library only."""

from enum import IntEnum

# Why a household has no solar power at the end, in the order in which the reasons are tested.
BARRIERS = {
    "adopted": "Adopted",
    "tenant": "Tenant",
    "excluded": "Roof excluded",
    "not_assessed": "Roof not assessed",
    "roof_too_small": "Roof too small",
    "outvoted": "Willing, but outvoted",
    "unconvinced": "Not convinced",
}

# Why potential is left unbuilt at the end.
UNTAPPED = {
    "tenant": "Tenants' part of the roof",
    "roof_too_small": "Each part too small",
    "sized_to_demand": "Plants smaller than the roof",
    "outvoted": "Willing, but outvoted",
    "unconvinced": "Not convinced",
    "no_city_plan": "Public roof, with no plan to build",
}


class Barrier(IntEnum):
    """The places of BARRIERS."""

    ADOPTED = 0
    TENANT = 1
    EXCLUDED = 2
    NOT_ASSESSED = 3
    ROOF_TOO_SMALL = 4
    OUTVOTED = 5
    UNCONVINCED = 6


class Untapped(IntEnum):
    """The places of UNTAPPED."""

    TENANT = 0
    ROOF_TOO_SMALL = 1
    SIZED_TO_DEMAND = 2
    OUTVOTED = 3
    UNCONVINCED = 4
    NO_CITY_PLAN = 5


SECTORS = {
    "houses": "Houses",
    "blocks": "Blocks of flats",
    "business": "Business",
    "public": "Public buildings",
    "all": "All",
}
