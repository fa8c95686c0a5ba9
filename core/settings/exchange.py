"""Settings of the exchange between neighbours."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import setting

VOLPE = "Volpe, PhD thesis, University of Catania"
PRICES_CURRENCY = "EUR"
DEFAULT_RADIUS_M = 100.0
FLOWS = ("auto", "spread", "shortest", "timed")
FULL_POTENTIAL = "full"
POTENTIALS = (FULL_POTENTIAL, "C1", "C2", "C3", "C4")


@dataclass(frozen=True)
class ExchangeSettings:
    """Exchange between neighbours"""

    flows: str = setting(
        "auto",
        "The flows that the maps show: the totals balanced over every usable link, or over the shortest; or the sum "
        "of the 15-minute exchanges. `auto` is `timed` for a study and `spread` for a layer of nodes.",
        choices=FLOWS,
    )
    day: str = setting("", "A single day of a study's year, written MM-DD. Empty: the whole year.")
    activation_thresholds: tuple[float, ...] = setting(
        (0.0, 0.05, 0.1),
        "Shares of the time with production for which a link must carry energy to count as active.",
        low=0,
        high=1,
        source=VOLPE,
    )
    profile_spread: float = setting(
        0.33,
        "For a layer of nodes: relative scatter of each quarter-hour about the typical day. 0: constant profiles.",
        low=0,
        high=0.57,
        source=VOLPE,
    )
    central_price: float = setting(
        0.17,
        "Price of energy from the grid. Unless set, a simulated study gives its retail price.",
        unit="¤/kWh",
        low=0,
        source=VOLPE,
    )
    neighbour_price: float = setting(
        0.10,
        "Price of energy from a neighbour. Unless set, a simulated study gives the mean of retail and wholesale.",
        unit="¤/kWh",
        low=0,
        source=VOLPE,
    )
    sweep_radius_factors: tuple[float, ...] = setting(
        (0.5, 1.0, 1.5, 2.0),
        "Radii of the design sweep, as multiples of the chosen one. An empty list: no sweep.",
        low=0.01,
        high=100,
        source=VOLPE,
    )
    clustering: float = setting(
        0.0, "In the sweep, the chance that a new producer is a neighbour of an earlier one.", low=0, high=1
    )
    community_size: int = setting(
        20, "The most members of a proposed community. 0: propose none.", unit="buildings", low=0, high=500
    )
