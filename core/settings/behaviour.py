"""Settings of how households decide, and the list of decision models."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import setting
from .market import SCHIERA

TABLE_2 = f"{SCHIERA}, Table 2"


@dataclass(frozen=True)
class ModelEntry:
    """Where a decision model's `Model` class is, its own `behaviour.threshold`, and how often it decides."""

    module: str
    """Relative to `adoption`; or `package.module:Class` for a model from another package."""
    threshold: float = 0.5
    steps_per_year: int = 4


MODELS: dict[str, ModelEntry] = {
    "planned-behaviour": ModelEntry(".models.planned_behaviour", 0.72),
    "weighted-utility": ModelEntry(".models.weighted_utility", 0.539, 1),
    "best-package": ModelEntry(".models.best_package", 0.54, 1),
    "buy-lease-subscribe": ModelEntry(".models.buy_lease_subscribe", 0.8, 12),
    "observed-rates": ModelEntry(".models.observed_rates.model", 0.5),
}


@dataclass(frozen=True)
class BehaviourSettings:
    """Decisions"""

    model: str = setting(
        "planned-behaviour", "Theory of how a household decides.", choices=MODELS.keys(), source=SCHIERA, prominent=True
    )
    threshold: float = setting(
        0.72,
        "How convinced a household must be. Changing the model alone brings that model's own threshold.",
        low=0,
        high=1,
        source=TABLE_2,
        plausible=(0.70, 0.74),
        prominent=True,
    )
    first_adopters: float = setting(
        0.003,
        "Households that have adopted at the start, the owners of existing plants among them.",
        low=0,
        high=1,
        plausible=(0.001, 0.01),
    )
    intention_weight: float = setting(
        0.6, "Weight of intention against perceived control.", low=0, high=1, source=TABLE_2, plausible=(0.5, 0.7)
    )
    pressure_weight: float = setting(
        0.5, "Weight of social pressure against innovativeness.", low=0, high=1, source=f"{SCHIERA}, Eq. 11"
    )
    pressure_exponent: float = setting(
        -0.2,
        "Exponent of the ratio of uncertainties that weighs a contact's pressure.",
        low=-2,
        high=2,
        source=f"{SCHIERA}, Eq. 3",
        plausible=(-0.4, -0.1),
    )
    income_scale: float = setting(
        5000.0,
        "Difference in income per head that moves the ability to pay.",
        unit="¤/year",
        low=1,
        source=f"{SCHIERA}, Eq. 13",
    )


@dataclass(frozen=True)
class NetworkSettings:
    """Social network"""

    radius_m: float = setting(50.0, "Reach of a neighbourhood.", unit="m", low=0.1, high=2000, source=TABLE_2)
    rewiring: float = setting(0.1, "Contacts replaced by ones from anywhere.", low=0, high=1, source=TABLE_2)
    max_contacts: int = setting(150, "Most contacts that a household keeps, on average.", low=1, high=2000)


@dataclass(frozen=True)
class OpinionSettings:
    """Opinions"""

    mean: float = setting(0.0, "Mean opinion at the start, from −1 to 1.", low=-1, high=1, source=SCHIERA)
    spread: float = setting(0.3, "Standard deviation of opinions at the start.", low=0, high=1, plausible=(0.2, 0.35))
    talks_per_step: int = setting(2, "Contacts that a household hears in each step.", low=0, high=50, source=TABLE_2)
    convergence: float = setting(0.05, "How far one talk moves an opinion.", low=0, high=1, source=TABLE_2)
    strong_opinion: float = setting(
        0.6, "Only opinions further from neutral than this exert pressure.", low=0, high=1, source=SCHIERA
    )
    strong_uncertainty: float = setting(
        0.5, "Only opinions less uncertain than this exert pressure.", low=0, high=2, source=SCHIERA
    )
