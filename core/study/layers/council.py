"""Layers that answer a council's questions: the outlook, public roofs, communities, the grid and single buildings."""

from ...town.labels import SECTORS
from .buildings import BUILDING_ID
from .common import SCENARIO
from .declaring import Column, Layer
from .results import banded

_YEAR = Column("year", "int", "Year", "At its end, from the year before the start.")
_INSTALLED = Column("installed_kwp", "real", "Installed (kWp)")
_PRODUCTION = Column("production_kwh", "real", "Production (kWh/year)")
_CO2 = Column("co2_avoided_t", "real", "CO₂ avoided (t/year)", "By a whole year of that production.")
_SIZE = Column("kwp", "real", "Size (kWp)")
_MODULES = Column("modules", "int", "Modules")
_INVESTMENT = Column("investment", "real", "Investment (¤)", "Before any support.")
_SAVING = Column("saving", "real", "Savings and earnings (¤/year)", "In the first year, before upkeep.")
_PAYBACK = Column("payback_years", "real", "Payback (years)", "Discounted, with support; NULL if it never pays.")

LAYERS = (
    Layer(
        "outlook",
        "Outlook",
        "simulate",
        None,
        "What stands at the end of each year, by sector. A shed or garage counts with the building that it belongs to.",
        (
            SCENARIO,
            _YEAR,
            Column("sector", "text", "Sector", f"One of {', '.join(SECTORS)}."),
            Column("plants", "real", "Plants"),
            Column("households_served", "real", "Households served", "With a plant, or a part in one."),
            *banded(_INSTALLED),
            _PRODUCTION,
            _CO2,
            Column("potential_kwp", "real", "Potential (kWp)", "Of the sector's roofs that take part."),
        ),
    ),
    Layer(
        "outlook_runs",
        "Outlook of each run",
        "simulate",
        None,
        "The whole town in each run: the share of the runs that reach a target is its chance. Runs of one number use "
        "the same random numbers in every scenario.",
        (
            SCENARIO,
            Column("run", "int", "Run"),
            _YEAR,
            _INSTALLED,
            Column("households_served", "real", "Households served"),
            _PRODUCTION,
            _CO2,
            Column("city_spending", "real", "The city's spending so far (¤)"),
        ),
    ),
    Layer(
        "public_roofs",
        "Public roofs",
        "simulate",
        "Polygon",
        "The best plant on each public building at the start, in the order in which the city should build them.",
        (
            SCENARIO,
            BUILDING_ID,
            Column("rank", "int", "Rank", "1 pays back soonest."),
            _SIZE,
            _MODULES,
            _INVESTMENT,
            _SAVING,
            _PAYBACK,
            _PRODUCTION,
            _CO2,
            Column("households_served", "int", "Households it could serve", "Surplus ÷ a household's mean demand."),
        ),
    ),
    Layer(
        "community_areas",
        "Where communities could form",
        "simulate",
        "Polygon",
        "Contiguous areas around an anchor roof, whose surplus the neighbours could use in the same hours.",
        (
            SCENARIO,
            Column("community_id", "text", "Community"),
            Column("name", "text", "Name", "After its anchor or its street."),
            Column("rank", "int", "Rank", "1 pays back soonest."),
            Column("anchor_id", "text", "Anchor roof", "A `building_id`."),
            Column("anchor_kwp", "real", "Plant on the anchor (kWp)"),
            Column("buildings", "int", "Buildings"),
            Column("households", "int", "Households"),
            Column("demand_kwh", "real", "Demand (kWh/year)"),
            _PRODUCTION,
            Column("shared_kwh", "real", "Shared (kWh/year)"),
            _INVESTMENT,
            Column("reward", "real", "Reward for sharing (¤/year)"),
            _PAYBACK,
            _CO2,
        ),
    ),
    Layer(
        "transformers",
        "Transformers",
        "any",
        "Polygon",
        "From `--transformers`: the area that each feeds. It stays for later simulations, and may be edited.",
        (Column("transformer_id", "text", "Transformer"), Column("rating_kva", "real", "Rating (kVA)")),
    ),
    Layer(
        "transformer_results",
        "Transformers year by year",
        "simulate",
        "Polygon",
        "With `--transformers`: the area of each, and the highest quarter-hour of its buildings' net export.",
        (
            SCENARIO,
            Column("transformer_id", "text", "Transformer"),
            Column("year", "int", "Year", "With what stands at its end."),
            Column("rating_kva", "real", "Rating (kVA)"),
            *banded(Column("peak_export_kw", "real", "Peak export (kW)")),
            Column("overload_probability", "real", "Chance of overload", "Share of the runs above the rating."),
        ),
    ),
    Layer(
        "building_offers",
        "What each building could build",
        "simulate",
        None,
        "The best plant at the start, from the roof and typical demand: it tells nothing of the synthetic residents.",
        (
            SCENARIO,
            BUILDING_ID,
            Column("way", "text", "Way", "`alone` (for one meter), `common` (stairs and lift) or `shared`."),
            Column("meters", "int", "Meters served"),
            _SIZE,
            _MODULES,
            _PRODUCTION,
            Column("self_consumed_kwh", "real", "Used in the building (kWh/year)"),
            _INVESTMENT,
            Column("support", "real", "Grant and tax relief (¤)"),
            _SAVING,
            _PAYBACK,
            _CO2,
        ),
    ),
)
