"""The interface of a decision model. A model says what households want; the scheduler decides what gets built."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..settings import Settings
from ..settings.behaviour import MODELS
from ..town.findings import Figure, Finding
from ..town.plants import Decider, Designs
from ..town.tables import Town
from .designs import usual_designs
from .draws import uniforms
from .market import LocalInputs, Market
from .options import Layout
from .run import Run
from .terms import Offer

_PAYBACK_STEEPNESS = 4
"""At two thirds of the payback that half accept, five in six do."""


@dataclass(frozen=True)
class Choices:
    """What households want in one step. What those with a plant choose is ignored.

    Attributes
    ----------
    choice
        A `Choice` for each household.
    subscribed_kwp
        For those who subscribe: each one's part of a plant elsewhere.
    subscription_price
        What a subscriber then pays for each kWh of its demand, for good. Without it, the retail price.
    """

    choice: Ints
    subscribed_kwp: np.ndarray | None = None
    subscription_price: float = np.nan


class Proposals(NamedTuple):
    """Options on which no single household decides. `majority` is the blocks' vote, and None for other deciders."""

    option: Ints
    simple_payback_years: Floats
    granted: Bools
    majority: Bools | None = None


@dataclass(frozen=True)
class ModelReport:
    """A model's own results. `buildings` maps a title with its unit to numbers or categories by building."""

    findings: Sequence[Finding] = ()
    figures: Sequence[Figure] = ()
    buildings: Mapping[str, np.ndarray] = field(default_factory=dict)


class DecisionModel(ABC):
    """How households decide. Subclass it, and list the class under the entry point group ``sunspread.models``.

    One instance lives for one run. Steps count from 1, and each array has one entry for each household.

    Attributes
    ----------
    run
        The run so far: ``run.adopted`` says who has adopted, ``run.rng(purpose, step)`` gives random numbers, and
        ``run.advertised(step)`` lists the households that campaigns reach.
    market
        The scenario: ``market.settings``, and ``market.town.households`` with ``income``, ``members`` and ``xy``.
    prepared
        What `prepare` returned.

    Examples
    --------
    >>> class Thrifty(api.DecisionModel):
    ...     def choose(self, step, offer):
    ...         return api.Choices(np.where(offer.payback_years < 8, api.Choice.BUY, api.Choice.WAIT))
    """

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

    def weighing(self, step: int, options: Ints) -> Ints:
        """Those of the firms' and landlords' options, given in order, that `approve` might pass. It only saves time."""
        return options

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
    name = settings.behaviour.model
    module, foreign, class_name = MODELS[name].module.partition(":")
    if not foreign:
        ours: type[DecisionModel] = importlib.import_module(module, __package__).Model
        return ours
    try:
        found = getattr(importlib.import_module(module), class_name)
    except Exception as error:
        raise InputError(
            f"The model {name} cannot be loaded from {module} ({error!r}). Mend or reinstall it."
        ) from error
    if not (isinstance(found, type) and issubclass(found, DecisionModel)):
        raise InputError(f"The model {name} is no subclass of sunspread.api.DecisionModel. Mend its entry point.")
    return found
