"""Settings of the decision model `best-package`."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import REQUIRED, setting

RAMSHANI = "Ramshani et al. 2020"


@dataclass(frozen=True)
class Package:
    """A PV system on offer, with and without a green roof. It is cut down to the roof where it does not fit."""

    kwp: float = setting(REQUIRED, "Size for each household.", unit="kWp", low=0.1)
    efficiency_factor: float = setting(1.0, "Its modules' efficiency over pv.module_efficiency.", low=0.1, high=1)
    cost_factor: float = setting(1.0, "Its cost per kWp over pv.cost_per_kwp.", low=0.01, high=100)


@dataclass(frozen=True)
class Climate:
    """A weather year that the future may bring."""

    weather: str = setting("", "Weather file. Empty: the study's own year.", path=True)
    warming_c: float = setting(0.0, "Added to its air temperature.", unit="°C", low=-10, high=10)
    probability: float = setting(1.0, "Its weight; only the proportions count.", low=0)


# Modules of 20 % at 3,400 $/kW are the scenario's own; the others have 15 %.
PACKAGES = (
    Package(2.0),
    Package(3.0),
    Package(4.0, 1.0, 0.9926),
    Package(5.0),
    Package(10.0),
    Package(2.0, 0.75, 0.8676),
    *(Package(kwp, 0.75, 0.8824) for kwp in (3.0, 4.0, 5.0, 10.0)),
)


@dataclass(frozen=True)
class BestPackageSettings:
    """Best package"""

    packages: tuple[Package, ...] = setting(PACKAGES, "The PV systems on offer.", source=f"{RAMSHANI}, Table 3")
    climates: tuple[Climate, ...] = setting((), "The climates that buyers weigh. None: the study's weather year.")
    heat_map: str = setting(
        "", "Polygons with `warming_c`: how much warmer the air is there than in every climate, in °C.", path=True
    )

    green_cost_per_m2: float = setting(
        70.0, "Cost of a green roof, which only flat roofs can have.", unit="¤/m²", low=0, plausible=(40, 120)
    )
    green_subsidy_per_m2: float = setting(0.0, "Public support for it, up to its cost.", unit="¤/m²", low=0)
    large_roof_m2: float = setting(929.0, "Larger green roofs cost less.", unit="m²", low=0, source=RAMSHANI)
    large_roof_cost_factor: float = setting(
        0.6, "Their cost per m² over green_cost_per_m2.", low=0.01, high=1, source=RAMSHANI
    )
    green_gain: float = setting(
        0.091,
        "Further output of PV over a green roof, at 0 °C.",
        low=0,
        high=0.2,
        source=f"{RAMSHANI}, Eq. 13",
        plausible=(0.02, 0.091),
    )
    green_gain_per_c: float = setting(
        0.0013, "Its rise with the day's temperature.", unit="1/°C", low=0, high=0.003, source=f"{RAMSHANI}, Eq. 13"
    )
    conditioning_kwh_per_m2: float = setting(
        0.1, "Daily electricity for cooling or heating the rooms under a roof.", unit="kWh/m²", low=0, high=10
    )
    conditioning_base_kwh: float = setting(0.0, "Added to that for each household.", unit="kWh", low=0)
    cooling_saving: float = setting(0.1, "Saved of it on a cooling day.", low=0, high=1, source=RAMSHANI)
    heating_saving: float = setting(0.0, "Saved of it on a heating day.", low=-1, high=1, source=RAMSHANI)
    cooling_above_c: float = setting(
        22.0, "A day with a higher mean is a cooling day.", unit="°C", low=0, high=40, source=RAMSHANI
    )
    heating_below_c: float = setting(
        17.0, "A day with a lower mean is a heating day.", unit="°C", low=-20, high=40, source=RAMSHANI
    )

    weights: tuple[float, ...] = setting(
        (0.319, 0.247, 0.281, 0.153),
        "Of payback, income, advertising and neighbours in the attitude. They sum to 1.",
        low=0,
        high=1,
        source=f"{RAMSHANI}, Table 8",
    )
    longest_payback_years: float = setting(
        26.0, "Payback time that adds nothing to the attitude.", unit="years", low=2, source=f"{RAMSHANI}, Eq. 15"
    )
    middle_income: float | None = setting(
        None, "Income that gives half of its factor. Empty: the study's mean.", unit="¤/year", low=1
    )
    advertisements_per_person: float = setting(
        3.2, "Most usual yearly number without a campaign, from 1 to 5.", low=1, high=5, source=f"{RAMSHANI}, Table 8"
    )
    campaign_advertisements: float = setting(
        20.0, "Yearly number in a household that a campaign reaches.", low=0, high=25, source=RAMSHANI
    )
    neighbourhood_m: float = setting(1060.0, "Reach of a neighbourhood.", unit="m", low=10, source=RAMSHANI)
    neighbours_noticed: float = setting(
        0.005,
        "Share of the adopters there that counts.",
        low=0,
        high=1,
        source=f"the sample of households in {RAMSHANI}",
        plausible=(0.002, 0.02),
    )
    contacts: int = setting(2, "Nearest households that each knows.", low=1, high=50, source=RAMSHANI)
    rewiring: float = setting(0.1, "Contacts replaced by ones from anywhere.", low=0, high=1, source=RAMSHANI)
    talks_per_year: int = setting(4, "Times that a household hears a contact.", low=0, high=50, source=RAMSHANI)
    convergence: float = setting(0.25, "How far one talk moves an opinion.", low=0, high=1, plausible=(0.05, 0.5))
