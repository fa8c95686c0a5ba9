"""The state of one run, which the scheduler changes and a decision model reads."""

import zlib

import numpy as np

from ..arrays import Bools, Ints
from ..settings.dates import is_open
from .market import Market
from .plants import EXISTING

WAIT, BUY, LEASE, SUBSCRIBE = range(4)
NEVER = np.iinfo(np.int16).max


class Run:
    """Step 0 is the start. The same `seeds` and `number` give the same luck under any scenario."""

    def __init__(self, market: Market, seeds: np.random.SeedSequence, number: int) -> None:
        self.market, self.number, self._seeds = market, number, seeds
        self._keys: dict[str, list[int]] = {}
        households, plants = len(market.district.households), len(market.plants)
        # By household.
        self.way = np.full(households, WAIT, np.int8)
        self.adopted_in = np.full(households, NEVER, np.int16)
        self.grant = np.zeros(households)
        self.subscribed_kwp = np.zeros(households)
        self.subscription_price = np.full(households, np.nan, np.float32)
        self.outvoted = np.zeros(households, bool)
        self.first_adopters = self._first_adopters()
        """Convinced from the start. Those with no plant of their own spread the word, and vote for a shared one."""
        # By plant.
        self.built_in = np.full(plants, NEVER, np.int16)
        self.design = np.zeros(plants, np.int16)
        self.scheme = np.zeros(plants, np.int8)

    @property
    def adopted(self) -> Bools:
        return self.way != WAIT

    def rng(self, purpose: str, step: int = 0) -> np.random.Generator:
        return np.random.default_rng(self._stream(purpose, step))

    def key(self, purpose: str, step: int = 0) -> int:
        """For `draws.uniform` in a kernel."""
        if step >= len(self._keys.get(purpose, ())):
            states = self._stream(purpose, 0).generate_state(max(step, self.market.steps) + 1, np.uint64)
            self._keys[purpose] = (states >> np.uint64(1)).tolist()
        return self._keys[purpose][step]

    def advertised(self, step: int) -> Ints:
        """The households that campaigns reach in a step, each as often as it is reached."""
        market, households = self.market, len(self.way)
        running = (
            each for each in market.settings.policy.campaigns if is_open(each.start, each.end, market.dates[step - 1])
        )
        contacts = sum(each.contacts_per_year for each in running) / market.steps_per_year
        if not contacts:
            return np.zeros(0, np.int64)
        times = int(contacts) + (self.rng("advertising", step).random(households) < contacts % 1)
        return np.repeat(np.arange(households), times)

    def _stream(self, purpose: str, step: int) -> np.random.SeedSequence:
        path = (*self._seeds.spawn_key, self.number, zlib.crc32(purpose.encode()), step)
        return np.random.SeedSequence(self._seeds.entropy, spawn_key=path)

    def _first_adopters(self) -> Bools:
        market = self.market
        if market.district.plants_known:
            return np.append(market.plants.kind == EXISTING, False)[market.plants.plant_of]
        count = len(self.way)
        # Rounded at random, so that a small district has the right share on average.
        rng = self.rng("first adopters")
        order, wanted = rng.permutation(count), market.settings.behaviour.first_adopters * count + rng.random()
        return order < int(wanted)
