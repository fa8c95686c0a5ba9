"""The interface of a decision model. A model says what households want; the scheduler decides what gets built."""

import importlib
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

import numpy as np

from ..arrays import Ints
from ..settings import Settings
from ..settings.behaviour import MODELS
from ..town.findings import Figure, Finding
from .district import District
from .market import Locality, Market, Offer
from .plants import Designs, Plants, usual_designs
from .run import Run


@dataclass(frozen=True)
class Choices:
    """By household: WAIT, BUY, LEASE or SUBSCRIBE. What adopters choose is ignored.

    Without `design`, a plant is built as offered. SUBSCRIBE needs `subscribed_kwp`; without a
    `subscription_price`, fixed for good on each kWh of its demand, a subscriber goes on paying the retail price.
    """

    way: Ints
    design: Ints | None = None
    subscribed_kwp: np.ndarray | None = None
    subscription_price: float = np.nan


@dataclass(frozen=True)
class ModelReport:
    """A model's own results. `buildings` maps a title with its unit to numbers or categories by building."""

    findings: Sequence[Finding] = ()
    figures: Sequence[Figure] = ()
    buildings: Mapping[str, np.ndarray] = field(default_factory=dict)


class DecisionModel(ABC):
    """One instance lives for one run. Its module names the class `Model`, and `settings.behaviour.MODELS` lists it."""

    steps_per_year: ClassVar[int] = 4

    def __init__(self, run: Run, prepared: Any) -> None:
        self.run, self.market, self.prepared = run, run.market, prepared

    @classmethod
    def designs(cls, district: District, plants: Plants, settings: Settings, locality: Locality) -> Designs:
        """The ways in which each plant may be built."""
        return usual_designs(district, plants, settings)

    @classmethod
    def prepare(cls, market: Market) -> Any:
        """Whatever all runs share. They get it as `prepared`, at the same time, and must not change it."""
        return None

    def talk(self, step: int) -> None:  # noqa: B027
        """Let households influence each other. Called once a step, from 1, before they choose."""

    @abstractmethod
    def choose(self, step: int, offer: Offer) -> Choices:
        """Called again, with fewer grants, when the budget runs out: it must give the same answer to the same offer."""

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
