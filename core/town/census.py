"""The counts that a census may give for a section, under our names."""

SIZE_COUNTS = tuple(f"size_{members}" for members in range(1, 7))
TRAITS = (
    "aged_under_20",
    "aged_20_34",
    "aged_65_plus",
    "degree",
    "upper_secondary",
    "lower_secondary",
    "employed",
    "retired",
    "foreign",
)
"""What a census counts of people, and each household carries a count of."""
COUNTS = (
    "households",
    "population",
    "people_in_households",
    *SIZE_COUNTS,
    "people_in_size_6",
    "tenants",
    "owners",
    *TRAITS,
    "residential_buildings",
    "household_kwh",
)
