"""Settings of technology and prices."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import REQUIRED, Schedule, setting

SCHIERA = "Schiera et al. 2019"


@dataclass(frozen=True)
class TimeBand:
    """Hours of the week with a retail price of their own. A later band overrides an earlier one."""

    from_hour: int = setting(REQUIRED, "First hour, by the clock.", low=0, high=23)
    to_hour: int = setting(REQUIRED, "Hour at which the band ends; it may run past midnight.", low=0, high=24)
    factor: float = setting(REQUIRED, "Price in the band, as a multiple of prices.retail.", low=0, high=100)
    days: str = setting("all", "Days on which it applies.", choices=("all", "weekdays", "saturday", "sunday"))


@dataclass(frozen=True)
class SizeFactor:
    """A point of the curve of cost against size. Sizes between points are interpolated."""

    kwp: float = setting(REQUIRED, "Size of the plant.", unit="kWp", low=0.1)
    factor: float = setting(REQUIRED, "Its cost per kWp, as a multiple of pv.cost_per_kwp.", low=0.01, high=100)


@dataclass(frozen=True)
class PriceSettings:
    """Electricity prices"""

    currency: str = setting("EUR", "Currency of every amount. It is a label: nothing is converted.")
    retail: float = setting(
        0.21,
        "Price that households pay in the first year.",
        unit="¤/kWh",
        low=0,
        prominent=True,
        source="Eurostat, Italy 2017–18",
    )
    wholesale: float = setting(
        0.055, "Market price of exports in the first year.", unit="¤/kWh", low=0, source="GME, Italy 2017–18"
    )
    business_share: float = setting(
        0.8, "What a kWh saves a firm or the city, as a share of the households' price.", low=0, high=5
    )
    retail_growth: float = setting(
        0.0, "Yearly growth of the retail price, above inflation.", low=-0.5, high=0.5, plausible=(-0.01, 0.03)
    )
    wholesale_growth: float = setting(0.0, "Yearly growth of the market price, above inflation.", low=-0.5, high=0.5)
    time_bands: tuple[TimeBand, ...] = setting((), "Time-of-use bands of the retail price.")
    retail_series: str = setting("", "Table of a year's hourly retail prices, in place of prices.retail.", path=True)
    wholesale_series: str = setting(
        "", "Table of a year's hourly market prices, in place of prices.wholesale.", path=True
    )
    co2_kg_per_kwh: Schedule = setting(0.30, "CO₂ of the grid power that PV replaces.", unit="kg/kWh", low=0, high=2)


@dataclass(frozen=True)
class PvSettings:
    """Solar plants"""

    cost_per_kwp: Schedule = setting(
        1700.0,
        "Turnkey cost at the start. A table by date is interpolated, and the trend goes on from its end.",
        unit="¤/kWp",
        low=1,
        prominent=True,
        source=f"assumed, within the 1,340–1,730 € of {SCHIERA}",
        plausible=(1340, 1900),
    )
    cost_trend: str = setting("rate", "How the cost falls.", choices=("rate", "experience"), source=SCHIERA)
    cost_decline: float = setting(
        0.08,
        "Yearly fall of the cost, under the trend `rate`.",
        low=-0.5,
        high=0.5,
        source=SCHIERA,
        plausible=(0.04, 0.10),
    )
    learning_rate: Schedule = setting(
        0.2,
        "Fall of the cost for each doubling of the world's capacity, under the trend `experience`.",
        low=0,
        high=0.9,
        source="Palmer et al. 2015",
    )
    world_capacity_gw: dict[str, float] | None = setting(
        None, "The world's capacity by date, for the trend `experience`.", unit="GW", low=0.001
    )
    cost_floor_per_kwp: float = setting(0.0, "The trend never takes the cost below this.", unit="¤/kWp", low=0)
    cost_by_size: tuple[SizeFactor, ...] = setting((), "How the cost per kWp changes with the plant's size.")
    whole_modules: bool = setting(False, "Plants are made of whole modules, of the size that `roofs` used.")
    module_efficiency: float | None = setting(
        0.17,
        "Efficiency of the scenario's modules; it scales what fits on each roof. Empty: that of `roofs`.",
        low=0.05,
        high=0.5,
        source=f"the 14.45 % system efficiency of {SCHIERA}, at a performance ratio of 0.85",
    )
    lifetime_years: int = setting(
        20,
        "Life of a plant, over which it is appraised.",
        unit="years",
        low=1,
        high=60,
        plausible=(18, 25),
    )
    end_of_life: str = setting(
        "continues",
        "Past its life a plant goes on as in its last year, as in the papers, or is taken down.",
        choices=("continues", "retires"),
    )
    replaced_share: float = setting(
        0.7, "Plants that are replaced as soon as they retire, where a new one pays.", low=0, high=1
    )
    inverter_years: int = setting(0, "Years until the inverter is replaced. 0: never.", unit="years", low=0, high=60)
    inverter_share: float = setting(0.12, "A new inverter, as a share of that year's cost of the plant.", low=0, high=1)
    degradation: float = setting(0.005, "Yearly loss of output.", low=0, high=0.2)
    upkeep_share: float = setting(
        0.01, "Yearly upkeep, as a share of the plant's cost.", low=0, high=0.5, plausible=(0.005, 0.025)
    )
    upkeep_basis: str = setting(
        "current-cost",
        "Whether upkeep follows each year's cost of a new plant, or the cost paid.",
        choices=("current-cost", "cost-paid"),
        source=f"{SCHIERA}, Eq. 29",
    )
    setup_share: float = setting(0.0, "Advice and permits in the first year, as a share of the cost.", low=0, high=1)
    min_kwp: float = setting(1.0, "Smallest plant.", unit="kWp", low=0.1, high=1000, source=SCHIERA)
    max_home_kwp: float | None = setting(
        None, "Largest plant that one household chooses, such as its connection allows.", unit="kWp", low=0.1
    )
    sizing: str = setting(
        "demand",
        "Size of one household's plant: its yearly demand, the best NPV, or all of its part of the roof.",
        choices=("demand", "best-npv", "roof"),
        source=f"{SCHIERA}, Appendix A",
    )


@dataclass(frozen=True)
class BatterySettings:
    """Batteries"""

    kwh_per_kwp: float = setting(
        0.0, "Usable capacity for each kWp of PV. 0: no batteries.", unit="kWh/kWp", low=0, high=20, prominent=True
    )
    bought: str = setting(
        "always", "With every plant, or only where it raises the NPV.", choices=("always", "when-it-pays")
    )
    cost_per_kwh: float = setting(700.0, "Installed cost at the start.", unit="¤/kWh", low=0)
    cost_decline: float = setting(0.05, "Yearly fall of that cost.", low=-0.5, high=0.5)
    cost_floor_per_kwh: float = setting(0.0, "The cost never falls below this.", unit="¤/kWh", low=0)
    kw_per_kwh: float = setting(0.5, "Greatest power in and out, per kWh of capacity.", unit="kW/kWh", low=0.01, high=4)
    round_trip_efficiency: float = setting(0.9, "Energy out for each kWh put in.", low=0.1, high=1)
    lifetime_years: int = setting(13, "Years until it is replaced, at that year's cost.", unit="years", low=1, high=60)


@dataclass(frozen=True)
class FinanceSettings:
    """Appraisal"""

    discount_rate: float = setting(
        0.07,
        "Households' cost of capital (WACC), above inflation.",
        low=0,
        high=1,
        plausible=(0.04, 0.09),
    )
    inflation: float = setting(
        0.0,
        "Yearly inflation. Amounts are in money of the start year, so it wears away what is fixed in nominal money: "
        "tax relief, tariffs, premiums, caps and instalments.",
        low=-0.1,
        high=1,
    )
    depreciation_years: int = setting(
        0,
        "Also charge the cost as equal yearly outflows over this time, as Palmer et al. 2015 do. 0: do not.",
        unit="years",
        low=0,
        high=60,
    )
