"""Settings of the decision model `buy-lease-subscribe`."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import REQUIRED, setting

MITTAL = "Mittal et al. 2017"
ATTRIBUTES = ("age", "income", "education", "social-group", "household-type", "tenure")


@dataclass(frozen=True)
class Outlook:
    """How a household expects the future. Each outlook is as common as the others."""

    name: str = setting(REQUIRED, "Name.")
    price_growth: float = setting(REQUIRED, "Expected yearly growth of the retail price.", low=-0.5, high=0.5)
    discount_rate: float = setting(REQUIRED, "Yearly discount rate.", low=0, high=1)
    upkeep_share: float = setting(REQUIRED, "Expected yearly upkeep, as a share of the net cost.", low=0, high=0.5)


OUTLOOKS = (
    Outlook("Very conservative", 0.0, 0.01, 0.005),
    Outlook("Conservative", 0.026, 0.03, 0.0025),
    Outlook("Baseline", 0.026, 0.05, 0.0025),
    Outlook("Optimistic", 0.033, 0.07, 0.0015),
    Outlook("Very optimistic", 0.05, 0.09, 0.0),
)


@dataclass(frozen=True)
class BuyLeaseSubscribeSettings:
    """Buy, lease or subscribe"""

    premium: float | None = setting(
        None,
        "What a subscriber to community solar pays above the retail price of the day, both fixed for good. "
        "Empty: premium_share counts.",
        unit="¤/kWh",
        low=0,
    )
    premium_share: float | None = setting(
        None, "The premium as a share of that price. With both empty, there is no community solar.", low=0, high=5
    )
    community_yield_kwh_kwp: float | None = setting(
        None, "Yearly output of the community's plant. Empty: the mean of the roofs.", unit="kWh/kWp", low=100
    )
    leasing: bool = setting(True, "Installers offer leases.", source=MITTAL)
    lessor_rate: float = setting(0.1, "The installer's discount rate.", low=0, high=1, source=MITTAL)
    lessor_upkeep_share: float = setting(
        0.04, "Its yearly charge for upkeep, as a share of the net cost.", low=0, high=0.5, source=f"{MITTAL}, Eq. 9"
    )
    outlooks: tuple[Outlook, ...] = setting(OUTLOOKS, "The types of optimism.", source=f"{MITTAL}, Table 1")
    affordable_years: float | None = setting(
        16.9,
        "Where the net cost is this many years of savings, the chance of affording a plant is the household's "
        "affordability factor; it rises as the years fall. Empty: that factor, every month.",
        unit="years",
        low=0.1,
        source=f"assumed; the figure is that of the first prices in {MITTAL}",
        plausible=(8, 25),
    )

    seeing_gain: float = setting(
        0.1, "Rise in awareness after a month with new panels in the section.", low=0, high=1, source=MITTAL
    )
    peer_weight: float = setting(
        0.01,
        "Monthly pull of an adopting contact on awareness and complexity.",
        low=0,
        high=1,
        source=f"{MITTAL}, Eqs. 2 and 3",
    )
    attendance: float = setting(
        0.1,
        "Monthly chance of a visit to a fair, and to a seminar, at full awareness. Each is visited once.",
        low=0,
        high=1,
        plausible=(0.02, 1.0),
    )
    event_gain: float = setting(
        0.1, "Rise in awareness from a fair, a seminar or a campaign's contact.", low=0, high=1, source=MITTAL
    )
    fair_relief: float = setting(0.25, "Fall in perceived complexity at a fair.", low=0, high=1, source=MITTAL)
    contacts: int = setting(4, "Nearest households that each knows.", low=1, high=50, plausible=(2, 8))
    rewiring: float = setting(0.5, "Contacts replaced by ones from anywhere.", low=0, high=1, source=MITTAL)
    similarity: tuple[str, ...] = setting(
        ATTRIBUTES[:4],
        "What makes two households alike, in equal parts.",
        choices=ATTRIBUTES,
        source=f"{MITTAL}, Eq. 1, with the social group as its fourth attribute",
    )
