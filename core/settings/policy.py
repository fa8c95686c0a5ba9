"""Settings of public support. An instrument is open to plants built from its start to its end, both included."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import REQUIRED, Schedule, When, setting
from .market import SCHIERA

STARTS = "First date on which a new plant gets it. Empty: from the beginning."
ENDS = "Last date on which a new plant gets it. Empty: no end."


@dataclass(frozen=True)
class Tariff:
    """A feed-in tariff or premium, fixed on the day that a plant is built. Tariffs that overlap add up."""

    name: str = setting("", "Name.")
    start: When = setting(None, STARTS)
    end: When = setting(None, ENDS)
    above_kwp: float = setting(0.0, "Only for plants larger than this.", unit="kWp", low=0)
    up_to_kwp: float | None = setting(None, "Only for plants up to this size.", unit="kWp", low=0)
    produced: float = setting(0.0, "Premium on all output.", unit="¤/kWh", low=0)
    self_consumed: float = setting(0.0, "Premium on output used on the spot.", unit="¤/kWh", low=0)
    exported: float = setting(0.0, "Paid on exports.", unit="¤/kWh", low=0)
    replaces_sale: bool = setting(False, "Exports earn nothing else while the tariff runs.")
    bonus_share: float = setting(0.0, "Average bonus on top of the rates.", low=0, high=5)
    degression: float = setting(0.0, "Yearly cut of the rates for new plants, from the start.", low=0, high=1)
    years: int = setting(20, "How long it is paid.", unit="years", low=1, high=60)
    fee: float = setting(0.0, "Yearly fee per plant while it is paid.", unit="¤", low=0)
    fee_per_kwp: float = setting(0.0, "Yearly fee per kWp while it is paid.", unit="¤/kWp", low=0)


@dataclass(frozen=True)
class Campaign:
    """Advertising that reaches households at random."""

    start: When = setting(None, "First date. Empty: from the beginning.")
    end: When = setting(None, "Last date. Empty: no end.")
    contacts_per_year: float = setting(0.5, "Times a year that it reaches the average household.", low=0, high=12)
    cost_per_year: float = setting(0.0, "What it costs the city.", unit="¤", low=0)


@dataclass(frozen=True)
class CityPlant:
    """Plants that the city builds on roofs that it controls."""

    building_ids: tuple[str, ...] = setting(REQUIRED, "The buildings, by `building_id`.")
    year: int = setting(REQUIRED, "Year in which they are built.", low=1950, high=2300)
    roof_share: float = setting(1.0, "Part of each roof's potential that is built.", low=0.01, high=1)
    in_community: bool = setting(False, "Share the output with the energy community of the area.")


@dataclass(frozen=True)
class Obligation:
    """A duty to have solar power on a new building, or on a roof when it is renewed."""

    start: When = setting(None, "First date. Empty: from the beginning.")
    end: When = setting(None, "Last date. Empty: no end.")
    applies_to: str = setting("both", "Planned buildings, renewed roofs, or both.", choices=("new", "renewed", "both"))
    uses: tuple[str, ...] = setting(
        (), "Only these sectors (houses, blocks, business, public) or values of `use_kind`. Empty: all."
    )
    min_footprint_m2: float = setting(50.0, "Only buildings at least this large.", unit="m²", low=0)
    roof_share: float = setting(0.5, "Part of the roof's potential that must be built.", low=0.01, high=1)


@dataclass(frozen=True)
class PolicySettings:
    """Public support"""

    grant_share: Schedule = setting(0.0, "Part of the cost that a grant pays.", low=0, high=1, prominent=True)
    grant_cap: float | None = setting(None, "Largest grant for one household.", unit="¤", low=0)
    grant_budget: float | None = setting(
        None, "Money for grants each calendar year. Empty: no limit.", unit="¤/year", low=0, prominent=True
    )
    grant_max_income: float | None = setting(None, "Only households with at most this income.", unit="¤/year", low=0)
    grant_sections: tuple[str, ...] = setting((), "Only in these sections, by `section_id`.")
    grant_area: str = setting("", "Only inside the polygons of this layer.", path=True)
    grant_payer: str = setting("city", "Whose money the grant is.", choices=("city", "state"))
    grant_start: When = setting(None, STARTS)
    grant_end: When = setting(None, ENDS)

    tax_deduction_share: Schedule = setting(
        0.5, "Part of the cost, less any grant, returned through tax.", low=0, high=1, source=SCHIERA, prominent=True
    )
    tax_deduction_other_share: Schedule = setting(
        0.0, "The same for landlords and a block's common plant. Firms and the city get none.", low=0, high=1
    )
    tax_deduction_max_kwp: float | None = setting(
        None, "Of a larger plant, only this much counts for the deduction.", unit="kWp", low=0
    )
    tax_deduction_max_shared_kwp: float | None = setting(None, "The same for a shared plant.", unit="kWp", low=0)
    tax_deduction_years: int = setting(10, "Years over which it returns.", unit="years", low=1, high=30, source=SCHIERA)
    tax_deduction_cap: float | None = setting(
        96_000.0, "Largest cost that one household may claim on.", unit="¤", low=0, source="Italian tax law, 2019"
    )
    tax_deduction_start: When = setting(None, STARTS)
    tax_deduction_end: When = setting(None, ENDS)

    loan_share: float = setting(0.0, "Part of the cost, less any grant, that a loan covers.", low=0, high=1)
    loan_rate: float = setting(0.03, "Yearly interest that the borrower pays, inflation included.", low=0, high=1)
    loan_subsidy_rate: float = setting(0.0, "Further yearly interest that the city pays the lender.", low=0, high=1)
    loan_years: int = setting(10, "Years of equal repayments.", unit="years", low=1, high=60)
    loan_start: When = setting(None, STARTS)
    loan_end: When = setting(None, ENDS)

    sale: bool = setting(True, "Exports may be sold at the market price.", source=SCHIERA)
    sale_minimum: float = setting(0.0, "Guaranteed yearly mean price of sold exports.", unit="¤/kWh", low=0)
    sale_start: When = setting(None, STARTS)
    sale_end: When = setting(None, ENDS)
    net_billing: bool = setting(True, "Exports may offset the market value of imports.", source=SCHIERA)
    net_billing_refund: float = setting(
        0.055, "Grid charges refunded on each kWh offset (CUsf).", unit="¤/kWh", low=0, plausible=(0.04, 0.07)
    )
    net_billing_start: When = setting(None, STARTS)
    net_billing_end: When = setting(None, ENDS)
    net_metering: bool = setting(False, "Exports may offset the year's imports at the retail price.")
    net_metering_start: When = setting(None, STARTS)
    net_metering_end: When = setting(None, ENDS)

    tariffs: tuple[Tariff, ...] = setting((), "Feed-in tariffs and premiums.")
    campaigns: tuple[Campaign, ...] = setting((), "Advertising campaigns.")
    city_plants: tuple[CityPlant, ...] = setting((), "Plants on schools, offices or warehouses.")
    public_kwp_per_year: float = setting(
        0.0,
        "What the city builds each year on its own buildings, those that pay back soonest first.",
        unit="kWp/year",
        low=0,
    )
    obligations: tuple[Obligation, ...] = setting((), "Solar obligations.")
