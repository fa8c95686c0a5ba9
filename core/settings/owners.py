"""Settings of who decides on a roof, how the town changes, and what the council aims at."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import setting


@dataclass(frozen=True)
class OwnerSettings:
    """Who decides"""

    taking_part: str = setting(
        "homes",
        "Only households, as in the papers; or also firms, landlords, housing associations and the city, with every "
        "meter and every shed.",
        choices=("homes", "everyone"),
    )
    firm_payback_years: float = setting(
        7.0,
        "Under the papers' models: the simple payback that half of the firms accept.",
        unit="years",
        low=1,
        high=60,
    )
    landlord_payback_years: float = setting(
        10.0,
        "The same for landlords, housing associations, and blocks that build for their stairs and lift.",
        unit="years",
        low=1,
        high=60,
    )
    weighing_share: float = setting(
        0.05, "Under the papers' models: the share of all those that weigh a plant in a year.", low=0, high=1
    )
    tenants_part: float = setting(
        0.25, "Part of the savings and earnings of a landlord's plant that goes to the tenants.", low=0, high=1
    )


@dataclass(frozen=True)
class ChangeSettings:
    """How the town changes"""

    heat_pumps: float = setting(
        0.0, "Share of the households that get a heat pump each year.", low=0, high=1, plausible=(0.005, 0.03)
    )
    heat_pump_kwh: float = setting(
        4000.0, "What it uses in a house. In a flat it uses half.", unit="kWh/year", low=0, high=50_000
    )
    electric_cars: float = setting(
        0.0,
        "Share of the houses that begin to charge a car each year. Flats do so at half the rate.",
        low=0,
        high=1,
        plausible=(0.005, 0.04),
    )
    electric_car_kwh: float = setting(2000.0, "What it charges at home.", unit="kWh/year", low=0, high=50_000)
    roof_renewal: float = setting(
        0.02, "Share of the roofs that are renewed each year. A solar obligation may apply to them.", low=0, high=1
    )


@dataclass(frozen=True)
class TargetSettings:
    """The council's target"""

    measure: str = setting(
        "installed_mw",
        "Installed power in MW, the share of the potential from 0 to 1, or tonnes of CO₂ avoided a year.",
        choices=("installed_mw", "share", "co2_t"),
    )
    value: float | None = setting(None, "How much. Empty: no target.", low=0)
    year: int = setting(2035, "By the end of this year.", low=1950, high=2300)
