"""The codes that results use, with what a planner reads for each. QGIS reads them too: standard library only."""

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
}


SECTORS = {
    "houses": "Houses",
    "blocks": "Blocks of flats",
    "business": "Business",
    "public": "Public buildings",
    "all": "All",
}
