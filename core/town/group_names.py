"""What a planner reads for the default social groups. QGIS reads this too: standard library only, Python 3.9."""

GROUPS_SHOWN = "households:groups_shown"
"""The key in a study's `meta` that is JSON `false` where the groups serve only the models, and describe nobody."""

GROUP_NAMES = {
    "RC": "Graduates on high incomes",
    "SP": "Pensioners on higher incomes",
    "CH": "Office workers",
    "YB": "Younger manual workers",
    "RB": "Retired manual workers",
    "LY": "Small households on lower incomes",
    "TP": "Larger, older families",
    "LI": "Larger, younger families",
    "LF": "Working households on low incomes",
}

# The source's own labels, which older studies hold, and tables that users copied from ours.
_CODES_OF_OLD_NAMES = {
    "Ruling class": "RC",
    "Silver pensioners": "SP",
    "Clerks' households": "CH",
    "Young blue-collars": "YB",
    "Retired blue-collars' households": "RB",
    "Lonely old ladies and young unemployed": "LY",
    "Traditional provincial households": "TP",
    "Low-income Italian households": "LI",
    "Low-income households with foreigners": "LF",
}
RENAMED = {old: GROUP_NAMES[code] for old, code in _CODES_OF_OLD_NAMES.items()}


def shown_name(stored_name: str) -> str:
    """The name to show for a group's stored name. A name of the user's own stays as it is."""
    return RENAMED.get(stored_name, stored_name)
