"""The interface of a decision model. A model says what households want; the scheduler decides what gets built."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..settings import Settings
from ..settings.behaviour import MODELS
from ..town.findings import Figure, Finding
from ..town.plants import Decider, Designs
from ..town.tables import Town
from .draws import uniforms
from .market import LocalInputs, Market, Offer
from .options import Layout, usual_designs
from .run import Run

_PAYBACK_STEEPNESS = 4
"""At two thirds of the payback that half accept, five in six do."""


@dataclass(frozen=True)
class Choices:
    """A `Choice` for each household. What those with a plant choose is ignored.

    SUBSCRIBE needs `subscribed_kwp`; without a `subscription_price`, fixed for good on each kWh of its demand, a
    subscriber goes on paying the retail price.
    """

    choice: Ints
    subscribed_kwp: np.ndarray | None = None
    subscription_price: float = np.nan


class Proposals(NamedTuple):
    """Options on which no single household decides. `majority` is the blocks' vote, and None for other deciders."""

    option: Ints
    simple_payback_years: Floats
    majority: Bools | None = None


@dataclass(frozen=True)
class ModelReport:
    """A model's own results. `buildings` maps a title with its unit to numbers or categories by building."""

    findings: Sequence[Finding] = ()
    figures: Sequence[Figure] = ()
    buildings: Mapping[str, np.ndarray] = field(default_factory=dict)


class DecisionModel(ABC):
    """One instance lives for one run. Its module names the class `Model`, and `settings.behaviour.MODELS` lists it."""

    def __init__(self, run: Run, prepared: Any) -> None:
        self.run, self.market, self.prepared = run, run.market, prepared

    @classmethod
    def designs(cls, town: Town, layout: Layout, settings: Settings, local: LocalInputs) -> Designs:
        """The ways in which each option may be built."""
        return usual_designs(town, layout, settings)

    @classmethod
    def prepare(cls, market: Market) -> Any:
        """Whatever all runs share. They get it as `prepared`, at the same time, and must not change it."""
        return None

    def talk(self, step: int) -> None:  # noqa: B027
        """Let households influence each other. Called once a step, from 1, before they choose."""

    @abstractmethod
    def choose(self, step: int, offer: Offer) -> Choices:
        """What each household wants. It is asked several times a step, so the same offer must get the same answer."""

    def approve(self, step: int, proposals: Proposals) -> Bools:
        """Which proposals go ahead; like `choose`, asked again if their terms change.

        Here a block follows its vote, and any other owner now and then weighs the payback.
        """
        if proposals.majority is not None:
            return proposals.majority
        options, owners = self.market.options, self.market.settings.owners
        is_firm = options.decider[proposals.option] == Decider.FIRM
        accepted_years = np.where(is_firm, owners.firm_payback_years, owners.landlord_payback_years)
        accepting = 1 / (1 + (proposals.simple_payback_years / accepted_years) ** _PAYBACK_STEEPNESS)
        draws = uniforms(self.run.key("organisations", step), options.key[proposals.option])
        return draws < accepting * owners.weighing_share / self.market.steps_per_year

    def adopt(self, step: int, households: Ints) -> None:  # noqa: B027
        """These households have just adopted. Called once at the end of every step."""

    def record(self) -> dict[str, np.ndarray]:
        """Arrays of the finished run, whose means over the runs go to `report`."""
        return {}

    @classmethod
    def report(cls, market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
        return ModelReport()


def model_class(settings: Settings) -> type[DecisionModel]:
    model: type[DecisionModel] = importlib.import_module(MODELS[settings.behaviour.model].module, __package__).Model
    return model
