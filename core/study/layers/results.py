"""Layers that a simulation writes. Amounts are means over the runs, for the last year unless dated."""

from ...town.labels import BARRIERS, UNTAPPED
from .common import SCENARIO
from .declaring import Column, Layer

# Rogers' categories, by the share of the households able to adopt at which each begins.
ROGERS = {
    "innovators": ("Innovators", 0.0),
    "early_adopters": ("Early adopters", 0.025),
    "early_majority": ("Early majority", 0.16),
    "late_majority": ("Late majority", 0.5),
    "laggards": ("Laggards", 0.84),
}

# The rows of `outcomes`: label and unit. The unit `share` runs from 0 to 1.
MEASURES = {
    "households": ("Households", ""),
    "able_households": ("Households able to use their roof", ""),
    "adopters": ("Adopters", ""),
    "households_served": ("Households with a plant, or a part in one", ""),
    "potential_kwp": ("Potential", "kWp"),
    "other_potential_kwp": ("Potential on roofs that take no part", "kWp"),
    "installed_kwp": ("Installed", "kWp"),
    "subscribed_kwp": ("Subscribed in plants elsewhere", "kWp"),
    "battery_kwh": ("Batteries", "kWh"),
    "share": ("Share of potential", "share"),
    "production_kwh": ("Production in the last year", "kWh"),
    "self_consumption": ("Self-consumption", "share"),
    "self_sufficiency": ("Self-sufficiency", "share"),
    "shared_kwh": ("Shared between buildings in the last year", "kWh"),
    "peak_import_kw": ("Peak import", "kW"),
    "peak_export_kw": ("Peak export", "kW"),
    "bill_savings": ("Savings and earnings in the last year", "¤"),
    "co2_avoided_t": ("CO₂ avoided over the period", "t"),
    "grant_spending": ("Grants paid", "¤"),
    "public_spending": ("Public spending, over the plants' lives", "¤"),
    "city_spending": ("The city's part of that", "¤"),
    "state_spending": ("The state's part of that", "¤"),
    "city_savings": ("Savings and earnings of the city's plants in the last year", "¤"),
    "public_spending_in_period": ("Public spending within the period", "¤"),
    "added_kwp": ("Installed, over the baseline", "kWp"),
    "added_spending": ("Public spending, over the baseline", "¤"),
    "added_city_spending": ("The city's spending, over the baseline", "¤"),
    "spending_per_added_kwp": ("Public spending per kWp added", "¤/kWp"),
    "ahead_of_baseline": ("Runs ahead of the baseline", "share"),
    "payback_years": ("Median payback at the start", "years"),
    "npv_per_kwp": ("Median net present value at the start", "¤/kWp"),
    "irr": ("Median internal rate of return at the start", "share"),
    "lcoe": ("Median cost of solar power at the start", "¤/kWh"),
    "grid_parity_year": ("Year of grid parity", "year"),
}

AMOUNTS = (
    Column(
        "potential_kwp", "real", "Potential (kWp)",
        "With the scenario's modules, on roofs that can take part: not excluded, and with someone who decides. Never "
        "below what exists.",
    ),
    Column("installed_kwp", "real", "Installed (kWp)"),
    Column("existing_kwp", "real", "There at the start (kWp)", "Part of what is installed."),
    Column("subscribed_kwp", "real", "Subscribed elsewhere (kWp)"),
    Column("production_kwh", "real", "Production (kWh/year)"),
    Column("demand_kwh", "real", "Demand (kWh/year)", "Of all who take part: only households in the papers' presets."),
    Column("self_consumed_kwh", "real", "Self-consumed (kWh/year)", "Used in the building that produced it."),
    Column("shared_out_kwh", "real", "Given to other buildings (kWh/year)"),
    Column("shared_in_kwh", "real", "Received from other buildings (kWh/year)"),
    Column("adopters", "real", "Adopters", "Households with a plant, a part in one, a lease or a subscription."),
    Column("households", "int", "Households"),
)  # fmt: skip
_RESULTS = (
    *AMOUNTS,
    Column("share", "real", "Share of potential", "Installed ÷ potential."),
    Column("self_consumption", "real", "Self-consumption", "(Self-consumed + given) ÷ production."),
    Column("self_sufficiency", "real", "Self-sufficiency", "(Self-consumed + received) ÷ demand."),
)
_LAST_YEAR = (
    Column("battery_kwh", "real", "Batteries (kWh)"),
    Column("bill_savings", "real", "Savings and earnings (¤/year)", "Before upkeep, leases, loans and tax relief."),
    Column(
        "other_potential_kwp", "real", "Potential that takes no part (kWp)", "Excluded, or with nobody who decides."
    ),
    Column("untapped_kwp", "real", "Untapped potential (kWp)"),
    Column("untapped_cause", "text", "Main cause of untapped potential", f"One of {', '.join(UNTAPPED)}."),
)
_SECTION = Column("section_id", "text", "Section")
_BUILDING = Column("building_id", "text", "Building")
_HOURS = "24 hourly means by the clock, separated by commas."


def banded(column: Column) -> tuple[Column, ...]:
    return (
        column,
        Column(f"{column.name}_low", "real", f"{column.alias}, low", "With the next, bounds 95.45 % of the runs."),
        Column(f"{column.name}_high", "real", f"{column.alias}, high"),
    )


LAYERS = (
    Layer(
        "scenarios", "Scenarios", "simulate", None, "One row a scenario, in the order in which they were run.",
        (
            SCENARIO,
            Column("description", "text", "Description"),
            Column("baseline", "text", "Baseline", "The first scenario of its simulation; NULL for that one."),
            Column("model", "text", "Decision model"),
            Column("country", "text", "Country of the assumptions", "Its name; NULL for a neutral scenario."),
            Column("assumptions_year", "int", "Year of the assumptions"),
            Column("currency", "text", "Currency"),
            Column("start_year", "int", "First year"),
            Column("years", "int", "Years"),
            Column("runs", "int", "Runs"),
            Column("seed", "text", "Seed"),
            Column("calibrated", "bool", "Calibrated"),
            Column("settings", "text", "Settings", "JSON: every setting of the scenario, by key."),
            Column("warnings", "text", "Warnings", "JSON: a list of sentences."),
            Column("fingerprint", "text", "Fingerprint", "Of the roofs and households on which it ran."),
        ),
    ),
    Layer(
        "outcomes", "Outcomes", "simulate", None, "The district's figures. Differences are paired, run by run.",
        (
            SCENARIO,
            Column("measure", "text", "Measure", f"One of {', '.join(MEASURES)}."),
            *banded(Column("value", "real", "Value")),
        ),
    ),
    Layer(
        "curve", "Diffusion curve", "simulate", None, "The district after each step; step 0 is the start.",
        (
            SCENARIO,
            Column("step", "int", "Step"),
            Column("date", "date", "Date", "The day on which the step is complete: its last, or the start."),
            Column("year", "real", "Year", "The same moment as a decimal year."),
            *banded(Column("adopters", "real", "Adopters")),
            *banded(Column("installed_kwp", "real", "Installed (kWp)")),
            *banded(Column("share", "real", "Share of potential")),
            Column("subscribed_kwp", "real", "Subscribed elsewhere (kWp)"),
            Column("share_of_able", "real", "Share of the households able to adopt"),
        ),
    ),
    Layer(
        "runs", "Runs", "simulate", None, "Each run at the last step.",
        (
            SCENARIO,
            Column("run", "int", "Run"),
            Column("adopters", "int", "Adopters"),
            Column("installed_kwp", "real", "Installed (kWp)"),
            Column("public_spending", "real", "Public spending (¤)"),
            Column("grant_spending", "real", "Grants paid (¤)"),
        ),
    ),
    Layer(
        "building_results", "Results by building", "simulate", "Polygon", "One row a building and scenario.",
        (
            SCENARIO, _BUILDING, _SECTION,
            Column("adoption_probability", "real", "Probability of adoption", "Share of the runs with PV on it."),
            Column("adoption_year", "int", "Year of adoption", "Median of the runs in which it adopts."),
            *_RESULTS, *_LAST_YEAR,
            Column("payback_years", "real", "Payback at the start (years)", "Discounted; NULL if it never pays."),
            Column("npv_per_kwp", "real", "Net present value at the start (¤/kWp)"),
            Column("irr", "real", "Internal rate of return at the start"),
            Column("lcoe", "real", "Cost of solar power at the start (¤/kWh)", "Without support or battery."),
        ),
    ),
    Layer(
        "section_results", "Results by section", "simulate", "Polygon",
        "The sums of each section's buildings. Buildings in none count under `outside`.",
        (
            SCENARIO, _SECTION, *_RESULTS, *banded(AMOUNTS[1])[1:], *_LAST_YEAR,
            *banded(Column("peak_export_kw", "real", "Peak export (kW)", "Net of the section's demand.")),
            Column("co2_avoided_t", "real", "CO₂ avoided over the period (t)"),
        ),
    ),
    Layer(
        "section_timeline", "Sections year by year", "simulate", "Polygon",
        "What stands at the end of each year, and what that produces in a whole year.",
        (SCENARIO, _SECTION, Column("date_from", "date", "From"), Column("date_to", "date", "To"), *_RESULTS),
    ),
    Layer(
        "yearly", "The district year by year", "simulate", None, "Money and CO₂ in each calendar year.",
        (
            SCENARIO,
            Column("year", "int", "Year"),
            *banded(Column("public_spending", "real", "Public spending (¤)")),
            Column("grant_spending", "real", "Grants paid (¤)"),
            Column("grant_spending_max", "real", "Grants paid in the dearest run (¤)"),
            Column("co2_avoided_t", "real", "CO₂ avoided (t)"),
        ),
    ),
    Layer(
        "group_adopters", "New adopters by social group", "simulate", None, "First adopters are left out.",
        (
            SCENARIO,
            Column("year", "int", "Year"),
            Column("social_group", "text", "Group code"),
            Column("group_name", "text", "Social group"),
            Column("adopters", "real", "New adopters"),
        ),
    ),
    Layer(
        "adopter_categories", "Rogers' categories", "simulate", None,
        "When the mean curve reaches each category, counting the households able to adopt.",
        (
            SCENARIO,
            Column("category", "text", "Category", f"One of {', '.join(ROGERS)}."),
            Column("from_share", "real", "Begins at this share"),
            Column("year", "real", "Begins in", "A decimal year; NULL if it is never reached."),
        ),
    ),
    Layer(
        "barriers", "What holds households back", "simulate", None, "Every household counts once.",
        (
            SCENARIO,
            Column("barrier", "text", "Barrier", f"One of {', '.join(BARRIERS)}."),
            Column("households", "real", "Households"),
        ),
    ),
    Layer(
        "benefits", "Who gains", "simulate", None, "Means over all the households of a class, adopters or not.",
        (
            SCENARIO,
            Column("grouping", "text", "Grouping", "`income_fifth` (by income ÷ √members) or `tenure`."),
            Column("category", "text", "Class", "`1` (poorest) to `5`, or `owner` and `tenant`."),
            Column("households", "int", "Households"),
            *banded(Column("adopter_share", "real", "Share that adopts")),
            *banded(Column("saving", "real", "Savings and earnings per household (¤/year)")),
            Column("grants", "real", "Grants received by the class (¤)"),
        ),
    ),
    Layer(
        "typical_days", "Typical days", "simulate", None,
        "The mean summer and winter day of each building in the last year. Sum the rows for a section.",
        (
            SCENARIO, _BUILDING, _SECTION,
            Column("season", "text", "Season", "`summer` or `winter`: the three months of each, in that hemisphere."),
            Column("demand_kw", "text", "Demand (kW)", _HOURS),
            Column("production_kw", "text", "Production (kW)", _HOURS),
            Column("self_consumed_kw", "text", "Self-consumed (kW)", _HOURS),
            Column("import_kw", "text", "Import (kW)", _HOURS),
            Column("export_kw", "text", "Export (kW)", _HOURS),
        ),
    ),
    Layer(
        "model_buildings", "A model's own results", "simulate", "Polygon",
        "What only some decision models give, such as green roofs: one row a building and measure.",
        (
            SCENARIO, _BUILDING,
            Column("measure", "text", "Measure", "Its title, with the unit."),
            Column("value", "real", "Value", "NULL where the measure is a category."),
            Column("category", "text", "Category", "The most frequent one; NULL where the measure is a number."),
        ),
    ),
    Layer(
        "model_agreement", "Where the models agree", "simulate", "Polygon",
        "Sections under scenarios that differ only in their decision model.",
        (
            _SECTION,
            Column("models", "int", "Models compared"),
            Column("models_above", "int", "Models that put it above their median section"),
            Column("share_min", "real", "Lowest share of potential"),
            Column("share_max", "real", "Highest share of potential"),
            Column("verdict", "text", "Verdict", "`all_high`, `all_low` or `disagree`."),
        ),
    ),
)  # fmt: skip
