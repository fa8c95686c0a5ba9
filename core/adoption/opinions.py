"""Opinions of solar power, from −1 to 1, moved by relative agreement (Deffuant 2002; Schiera 2019, section II-B)."""

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..settings.behaviour import OpinionSettings
from .draws import shuffled, uniform
from .network import Network

CONVINCED = 0.8
"""Adopters' opinions are drawn from here up to 1."""
FIRST_ADOPTERS_UNCERTAINTY, ADOPTERS_UNCERTAINTY = 0.1, 0.01


class Opinions:
    """Each household's opinion and its uncertainty. A `settled` household is heard, but no longer listens."""

    def __init__(self, settings: OpinionSettings, first_adopters: Bools, rng: np.random.Generator) -> None:
        count = len(first_adopters)
        self.settings = settings
        self.opinion = rng.normal(settings.mean, settings.spread, count).clip(-1, 1)
        self.uncertainty = np.maximum(2 * (1 - self.opinion**2), ADOPTERS_UNCERTAINTY)
        self.settled = np.zeros(count, bool)
        self._as_adopter = rng.uniform(CONVINCED, 1, count)
        self.settle(np.flatnonzero(first_adopters), FIRST_ADOPTERS_UNCERTAINTY)

    @property
    def strong(self) -> Bools:
        """Only these exert pressure."""
        settings = self.settings
        return (self.uncertainty < settings.strong_uncertainty) & (np.abs(self.opinion) > settings.strong_opinion)

    def settle(self, households: Ints, uncertainty: float = ADOPTERS_UNCERTAINTY) -> None:
        households = households[~self.settled[households]]
        self.opinion[households] = self._as_adopter[households]
        self.uncertainty[households] = uncertainty
        self.settled[households] = True

    def talk(self, network: Network, key: int) -> None:
        """In random order, each household hears some of its contacts, and moves at once."""
        talks, convergence = self.settings.talks_per_step, float(self.settings.convergence)
        _talk(self.opinion, self.uncertainty, self.settled, network, talks, convergence, key)

    def hear_advertising(self, reached: Ints) -> None:
        """An advertisement, listed once for each contact, counts as a talk with a wholly convinced first adopter."""
        _hear(self.opinion, self.uncertainty, reached[~self.settled[reached]], float(self.settings.convergence))


@kernel
def agree(
    own: float, own_uncertainty: float, other: float, other_uncertainty: float, convergence: float
) -> tuple[float, float]:
    """Ramshani 2020, Eqs. 7 to 10: the listener's new opinion and uncertainty.

    It moves only if the overlap is more than half the other's range.
    """
    overlap = min(own + own_uncertainty, other + other_uncertainty) - max(
        own - own_uncertainty, other - other_uncertainty
    )
    pull = convergence * max(overlap / other_uncertainty - 1, 0.0)
    return own + pull * (other - own), own_uncertainty + pull * (other_uncertainty - own_uncertainty)


@kernel
def _talk(
    opinion: Floats, uncertainty: Floats, settled: Bools, network: Network, talks: int, convergence: float, key: int
) -> None:
    count, first = len(opinion), network.first
    # Picking whom each hears in passes of their own reads the network in order, which is far quicker.
    heard, link = np.empty((talks, count), np.uint32), np.empty(count, np.uint64)
    for talk in range(talks):
        for i in range(count):
            link[i] = first[i] + int((first[i + 1] - first[i]) * uniform(key, count + i * talks + talk))
        for i in range(count):
            # Hearing oneself changes nothing.
            heard[talk, i] = i if settled[i] or first[i] == first[i + 1] else network.contacts[link[i]]
    for listener in shuffled(key, count):
        own, own_uncertainty = opinion[listener], uncertainty[listener]
        for talk in range(talks):
            j = heard[talk, listener]
            own, own_uncertainty = agree(own, own_uncertainty, opinion[j], uncertainty[j], convergence)
        opinion[listener], uncertainty[listener] = own, own_uncertainty


@kernel
def _hear(opinion: Floats, uncertainty: Floats, reached: Ints, convergence: float) -> None:
    for i in reached:
        opinion[i], uncertainty[i] = agree(opinion[i], uncertainty[i], 1.0, FIRST_ADOPTERS_UNCERTAINTY, convergence)
