"""Settings of shared roofs and energy communities."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import REQUIRED, When, setting
from .market import SCHIERA
from .policy import ENDS, STARTS


@dataclass(frozen=True)
class PremiumBand:
    """The premium on shared energy for plants up to a size: min(cap, base + max(0, reference − market price))."""

    up_to_kwp: float = setting(REQUIRED, "Largest plant of the band.", unit="kWp", low=0)
    base: float = setting(REQUIRED, "Fixed part.", unit="¤/kWh", low=0)
    cap: float = setting(REQUIRED, "Highest premium.", unit="¤/kWh", low=0)


@dataclass(frozen=True)
class SharingSettings:
    """Sharing"""

    mode: str = setting(
        "individual",
        "A plant for each household; a block's plant behind one meter; or one whose output is shared virtually, "
        "hour by hour, within its building or across a community.",
        choices=("individual", "one-meter", "building", "community"),
        source=SCHIERA,
        prominent=True,
    )
    shared_roof: str = setting(
        "owners-choose",
        "Whether sharing adds to the owners' options, with a plant of the size that pays best for those who join; or, "
        f"as in {SCHIERA}, a block builds its whole roof or nothing.",
        choices=("owners-choose", "whole-roof"),
    )
    voting: str = setting(
        "owners",
        "Who decides on a shared roof: one vote an owner, one a household, or owners by their demand.",
        choices=("owners", "households", "owners-by-demand"),
        source=SCHIERA,
    )
    quorum: float = setting(
        0.5, "A shared roof needs more than this share of the votes; 1 means all.", low=0, high=1, source=SCHIERA
    )
    tenants_join: bool = setting(False, "Tenants may buy into their building's plant.", source=SCHIERA)
    split: str = setting(
        "equal", "How members divide a plant's cost and benefits.", choices=("equal", "by-demand"), source=SCHIERA
    )
    member_fee: float = setting(
        0.0, "Yearly cost of metering and billing for each member of a shared plant.", unit="¤/year", low=0
    )
    areas: str = setting(
        "", "Polygons within which a community may share, such as substation areas. Empty: the whole study.", path=True
    )
    consumer_share: float = setting(
        0.2, "Consumers, tenants too, that join a community only to consume.", low=0, high=1, plausible=(0.05, 0.4)
    )
    consumer_years: int = setting(
        0, "Years over which those consumers join. 0: they are there from the start.", unit="years", low=0, high=100
    )
    proposed_communities: int = setting(6, "Areas to propose for an energy community.", low=0, high=30)
    joining_share: float = setting(
        0.3, "Part of the demand in a proposed area that is taken to join its community.", low=0.01, high=1
    )
    producer_share: float = setting(
        0.6, "Part of the reward for energy shared between buildings that goes to the plant.", low=0, high=1
    )
    expected_build_out: float | None = setting(
        None,
        "Part of its community's potential that a buyer expects to be built and to compete for the same demand. "
        "Empty: a buyer reckons with the members and plants that the community has.",
        low=0.01,
        high=1,
    )
    premium: tuple[PremiumBand, ...] = setting((), "Premium on virtually shared energy, by size of plant.")
    premium_reference: float = setting(0.0, "Market price below which the premium rises.", unit="¤/kWh", low=0)
    premium_zone_bonus: float = setting(0.0, "Added to the premium, above its cap.", unit="¤/kWh", low=0)
    premium_years: int = setting(20, "How long the premium is paid.", unit="years", low=1, high=60)
    premium_cut_by_grant: float = setting(
        0.0, "Share of the premium lost per share of the cost granted: 1.25 halves it at 40 %.", low=0, high=100
    )
    premium_start: When = setting(None, STARTS)
    premium_end: When = setting(None, ENDS)
    grid_refund: float = setting(0.0, "Grid charges refunded on virtually shared energy.", unit="¤/kWh", low=0)
    building_refund: float = setting(0.0, "Further refund on what a plant's own members use.", unit="¤/kWh", low=0)
    building_loss_refund: float = setting(
        0.0, "Avoided losses refunded on that too, as a share of the market price.", low=0, high=1
    )
