"""Settings of the decision model `weighted-utility`."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import REQUIRED, setting

PALMER = "Palmer et al. 2015"


@dataclass(frozen=True)
class Milieu:
    """Households of one way of life: how they weigh a plant, whom they know, and who belongs to them."""

    name: str = setting(REQUIRED, "Name.")
    weights: tuple[float, ...] = setting(
        REQUIRED, "Of payback, environment, income and communication. They sum to 1.", low=0, high=1
    )
    links: int = setting(REQUIRED, "Contacts of each household.", low=1, high=50)
    rewiring: float = setting(REQUIRED, "Yearly chance that a contact is replaced.", low=0, high=1)
    meets: tuple[float, ...] = setting(REQUIRED, "How its contacts divide among the milieus, in their order.", low=0)
    household_types: tuple[float, ...] = setting(
        (1, 6),
        "First and last type that belongs: 1 single over 60, 2 younger single, 3 couple with one or two children, "
        "4 with more, 5 couple, 6 single parent.",
        low=1,
        high=6,
    )
    ages: tuple[float, ...] = setting(
        (1, 5), "First and last age: 1 under 35, 2 to 44, 3 to 54, 4 to 65, 5 older.", low=1, high=5
    )
    educations: tuple[float, ...] = setting(
        (1, 5), "First and last schooling: 1 primary, 2 lower and 3 upper secondary, 4 and 5 higher.", low=1, high=5
    )


# Tables 7, 6 and 14: name, weights, links, rewiring, and the household types, ages and educations that belong.
_TRAITS = (
    ("Enlightened middle class", (0.060, 0.350, 0.300, 0.290), 7, 0.0050, ((1, 5), (2, 5), (4, 5))),
    ("Neo-achievers", (0.070, 0.350, 0.310, 0.270), 6, 0.0100, ((2, 6), (1, 4), (2, 5))),
    ("Tolerant progressives", (0.150, 0.310, 0.265, 0.275), 7, 0.0100, ((2, 5), (2, 4), (4, 5))),
    ("Ambitious middle class", (0.150, 0.310, 0.260, 0.280), 8, 0.0075, ((1, 6), (1, 4), (2, 4))),
    ("Traditional conservatives", (0.140, 0.290, 0.260, 0.310), 6, 0.0025, ((1, 5), (2, 5), (1, 3))),
    ("Working class", (0.140, 0.310, 0.270, 0.280), 8, 0.0050, ((1, 5), (1, 5), (1, 3))),
    ("Hedonists", (0.135, 0.310, 0.280, 0.275), 9, 0.0100, ((2, 5), (1, 3), (3, 5))),
    ("Precarious consumers", (0.125, 0.320, 0.280, 0.275), 10, 0.0025, ((1, 6), (1, 5), (1, 3))),
)
_TABLE_5 = (
    (85, 10, 5, 0, 0, 0, 0, 0),
    (10, 75, 10, 5, 0, 0, 0, 0),
    (5, 10, 70, 10, 5, 0, 0, 0),
    (0, 5, 10, 70, 10, 5, 0, 0),
    (0, 0, 5, 10, 70, 10, 5, 0),
    (0, 0, 0, 5, 10, 70, 10, 5),
    (0, 0, 0, 0, 5, 10, 75, 10),
    (0, 0, 0, 0, 0, 5, 10, 85),
)
MILIEUS = tuple(
    Milieu(name, weights, links, rewiring, meets, *belonging)
    for (name, weights, links, rewiring, belonging), meets in zip(_TRAITS, _TABLE_5)
)


@dataclass(frozen=True)
class Region:
    """Sections with a threshold of their own, as when each region is calibrated by itself."""

    sections: tuple[str, ...] = setting(REQUIRED, "Their section_id.")
    threshold: float = setting(REQUIRED, "In place of behaviour.threshold.", low=0, high=1)


@dataclass(frozen=True)
class WeightedUtilitySettings:
    """Weighted utility"""

    milieus: tuple[Milieu, ...] = setting(MILIEUS, "The milieus.", source=f"{PALMER}, Tables 5 to 7 and 14")
    energy_scale_kwh: float = setting(
        10_000.0,
        "Difference in a plant's lifetime output that moves the environmental utility.",
        unit="kWh",
        low=1,
        source=f"{PALMER}, Eq. 12",
    )
    income_scale: float = setting(
        1000.0,
        "Difference in income that moves the income utility.",
        unit="¤/year",
        low=1,
        source=f"{PALMER}, Eq. 13, which gives no unit",
    )
    link_scale: float = setting(
        0.8, "Number of adopting contacts that moves the communication utility.", low=0.01, source=f"{PALMER}, Eq. 14"
    )
    regions: tuple[Region, ...] = setting((), "Regions that were calibrated by themselves.")
    module_efficiency: dict[str, float] | None = setting(
        None,
        "Efficiency of the modules on sale, by date, up to pv.module_efficiency. It is interpolated, in steps of "
        "half a point. Empty: always pv.module_efficiency.",
        low=0.05,
        high=0.5,
    )
    local_links: float = setting(
        0.9, "Contacts that are sought in the household's own section.", low=0, high=1, plausible=(0.5, 1.0)
    )
    household_growth: float = setting(
        0.0,
        "Yearly change in the number of households that decide. The study's are those of the fullest year.",
        low=-0.1,
        high=0.1,
    )
    households_per_agent: int = setting(
        1, "Households of one milieu that decide as one. More is quicker, and coarser.", low=1, high=1000
    )
