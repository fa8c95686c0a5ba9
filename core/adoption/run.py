"""The state of one run, which the scheduler changes and a decision model reads."""

import zlib
from enum import IntEnum
from functools import cached_property
from typing import cast

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..energy.community import Neighbourhood, Pool, pool_with, wanted_by
from ..settings.dates import is_open
from ..town.plants import NEVER, NONE, Kind, Memberships, Plants
from .draws import uniforms
from .market import Market

_OVERDUE_YEARS = 3
"""Existing plants that are already past their life retire over this time."""


class Choice(IntEnum):
    """To wait, to buy or lease the plant that is offered, or to subscribe to one elsewhere."""

    WAIT = 0
    BUY = 1
    LEASE = 2
    SUBSCRIBE = 3


class Run:
    """Step 0 is the start. The same `seeds` and `number` give the same random numbers under any scenario."""

    def __init__(self, market: Market, seeds: np.random.SeedSequence, number: int) -> None:
        self.market, self.number, self._seeds = market, number, seeds
        households, consumers = len(market.town.households), len(market.town.consumers)
        # By household.
        self.choice = np.full(households, Choice.WAIT, np.int8)
        """How it first adopted. One that its landlord's plant serves counts as a buyer."""
        self.adopted_in = np.full(households, NEVER, np.int16)
        self.subscribed_kwp = np.zeros(households)
        self.subscription_price = np.full(households, np.nan, np.float32)
        self.outvoted = np.zeros(households, bool)
        """In the last step it wanted a shared plant that was not built."""
        self.first_adopters = self._first_adopters()
        """Convinced from the start. Those with no plant of their own spread the word, and vote for a shared one."""
        # By consumer.
        self.plant_of = np.full(consumers, NONE, np.int32)
        """The row of `plants` that serves it now."""
        self.grant = np.zeros(consumers)
        # By option, and last for none: the row of `plants` that stands.
        self.standing = np.full(len(market.options) + 1, NONE, np.int32)
        # By main building.
        self.room_kwp = market.layout.room_kwp.copy()
        self._plants, self._count = [Plants.joined([])], 0
        self._memberships = [Memberships(*np.zeros((3, 0), np.int64))]
        self._pool: tuple[int, Pool] | None = None

    @property
    def adopted(self) -> Bools:
        return self.adopted_in != NEVER

    @property
    def plants(self) -> Plants:
        """All that were ever built."""
        if len(self._plants) > 1:
            self._plants = [Plants.joined(self._plants)]
        return self._plants[0]

    @property
    def memberships(self) -> Memberships:
        if len(self._memberships) > 1:
            self._memberships = [Memberships(*map(np.concatenate, zip(*self._memberships, strict=True)))]
        return self._memberships[0]

    def kwp(self, plants: Plants) -> Floats:
        return self.market.designs.kwp[plants.option, plants.design]

    def born(self, plants: Plants) -> Ints:
        """The calendar year in which each was built, counted from the start's; below 0 for older ones."""
        market = self.market
        year = market.options.year[plants.option]
        earlier = (plants.built_in == 0) & (market.options.kind[plants.option] == Kind.EXISTING) & (year > 0)
        before = (year.astype(np.int64) - market.settings.time.start_year).clip(max=0)
        return np.where(earlier, before, market.year_of(plants.built_in))

    def build(self, plants: Plants) -> Ints:
        """Put up plants, whose `ends_in` is set here. Returns their rows."""
        market, options, per_year = self.market, self.market.options, self.market.steps_per_year
        ends_in = np.full(len(plants.option), NEVER, np.int64)
        if market.settings.pv.end_of_life == "retires":
            ends_in = plants.built_in.astype(np.int64) + market.settings.pv.lifetime_years * per_year
            if not plants.built_in.all():
                key, year = options.key[plants.option], self.born(plants) + market.settings.pv.lifetime_years
                year = np.where(year < 0, key % _OVERDUE_YEARS, year)
                ends_in = np.where(plants.built_in > 0, ends_in, year * per_year + 1 + (key >> 8) % per_year)
        rows = self._count + np.arange(len(plants.option))
        self._plants.append(plants._replace(ends_in=ends_in))
        self._count += len(rows)
        self.standing[plants.option] = rows
        np.subtract.at(self.room_kwp, options.building[plants.option], self._room_taken(plants))
        return rows

    def retire(self, rows: Ints) -> tuple[Ints, Ints]:
        """Take plants down. Returns the consumers that they served, and each one's place in `rows`."""
        plants = Plants(*(column[rows] for column in self.plants))
        self.standing[plants.option] = NONE
        np.add.at(self.room_kwp, self.market.options.building[plants.option], self._room_taken(plants))
        members = np.flatnonzero(np.isin(self.plant_of, rows))
        place = np.searchsorted(rows, self.plant_of[members])
        self.plant_of[members] = NONE
        return members, place

    def join(self, step: int, consumers: Ints, plant: Ints, choice: Ints | None = None) -> Ints:
        """Returns the households among them that adopt for the first time."""
        self.plant_of[consumers] = plant
        self._memberships.append(Memberships(consumers, plant, np.full(len(consumers), step)))
        households = consumers[consumers < len(self.choice)]
        new = households[self.adopted_in[households] == NEVER]
        self.choice[new] = Choice.BUY if choice is None else np.maximum(choice[new], Choice.BUY)
        self.adopted_in[new] = step
        return new

    def pool(self, step: int) -> Pool | None:
        """The communities in a step's year, with the plants that stood when that was first asked."""
        market, year = self.market, (step - 1) // self.market.steps_per_year + 1
        if market.neighbourhood is None or market.settings.sharing.expected_build_out is not None:
            return None
        if self._pool is None or self._pool[0] != year:
            plants, options = self.plants, market.options
            shares = options.in_community[plants.option] & (plants.ends_in > step)
            aged = market.rules.output.take(year - self.born(plants), mode="clip")
            building, place = np.unique(options.building[plants.option], return_inverse=True)
            kwp = np.bincount(place, self.kwp(plants) * aged * shares, len(building)).astype(float)
            # A consumer with a plant is a member if the plant is.
            served = np.flatnonzero(self.plant_of != NONE)
            plant, there = self.plant_of[served], market.demand.moves_in[served] <= year
            joins = 1.0 * (shares[plant] & there) - (self.consumes_from[served] <= year)
            more_kwh = np.bincount(place[plant], joins * market.town.consumers.demand.yearly_kwh[served], len(building))
            consumers_kwh, wanted_kwh = (each[year] for each in self._consumers)
            before_kwh = consumers_kwh[building]
            pool = pool_with(market.neighbourhood, wanted_kwh, building, kwp, before_kwh, before_kwh + more_kwh)
            self._pool = year, pool
        return self._pool[1]

    @cached_property
    def consumes_from(self) -> Ints:
        """By consumer: the year from which it would be in a community without a plant. It may lie after the last."""
        market, draws = self.market, uniforms(self.key("consumers"), self.market.town.consumers.key)
        shares = [market.consumer_share(year) for year in range(market.demand.years + 1)]
        since, willing = np.full(len(draws), len(shares)), draws < shares[-1]
        since[willing] = np.searchsorted(shares, draws[willing], side="right")
        return np.maximum(since, market.demand.moves_in)

    def consumers_kwh(self, since: Ints) -> Floats:
        """[year, building]: the demand of consumers that each count from a year on."""
        consumers, shape = self.market.town.consumers, (self.market.demand.years + 1, len(self.room_kwp))
        some = np.flatnonzero(since < shape[0])
        kwh = np.zeros(shape)
        np.add.at(kwh, (since[some], consumers.building[some]), consumers.demand.yearly_kwh[some])
        return kwh.cumsum(axis=0)

    def rng(self, purpose: str, step: int = 0) -> np.random.Generator:
        return np.random.default_rng(self._stream(purpose, step))

    def key(self, purpose: str, step: int = 0) -> int:
        """For `draws.uniform` and `draws.uniforms`."""
        return int(self._stream(purpose, 0).generate_state(step + 1, np.uint64)[step] >> np.uint64(1))

    def advertised(self, step: int) -> Ints:
        """The households that campaigns reach in a step, each as often as it is reached."""
        market, households = self.market, len(self.choice)
        running = (
            each for each in market.settings.policy.campaigns if is_open(each.start, each.end, market.dates[step - 1])
        )
        contacts = sum(each.contacts_per_year for each in running) / market.steps_per_year
        if not contacts:
            return np.zeros(0, np.int64)
        times = int(contacts) + (self.rng("advertising", step).random(households) < contacts % 1)
        return np.repeat(np.arange(households), times)

    @cached_property
    def _consumers(self) -> tuple[Floats, Floats]:
        """By year, if there were no plant: the members' demand by building, and by community and hour."""
        kwh = self.consumers_kwh(self.consumes_from)
        return kwh, wanted_by(cast(Neighbourhood, self.market.neighbourhood), kwh)

    def _room_taken(self, plants: Plants) -> Floats:
        """Existing plants and the city's have a place of their own."""
        return self.kwp(plants) * self.market.options.for_sale[plants.option]

    def _stream(self, purpose: str, step: int) -> np.random.SeedSequence:
        path = (*self._seeds.spawn_key, self.number, zlib.crc32(purpose.encode()), step)
        return np.random.SeedSequence(self._seeds.entropy, spawn_key=path)

    def _first_adopters(self) -> Bools:
        """The owners of known plants, and as many others as it takes to make up `behaviour.first_adopters`."""
        known = self.market.layout.holder_of != NONE
        if not (share := self.market.settings.behaviour.first_adopters):
            return known
        # Rounded at random, so that a small district has the right share on average.
        rng = self.rng("first adopters")
        order, wanted = rng.permutation(len(known)), share * len(known) + rng.random()
        return known | (order < int(wanted) - known.sum())
