"""What each household is offered in each step. It is the same in every run, so it is worked out once."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..energy.balance import PriceShapes
from ..energy.community import Neighbourhood, share
from ..finance.cash_flows import NO_WORKS, Cases, appraise
from ..finance.prices import size_factor
from ..finance.terms import Terms
from ..settings import Settings
from ..year import DAYS
from .district import District
from .plants import Designs, Plants

_MOST_TABULATED = 60_000_000
"""Plants × steps. Beyond it, every run appraises the plants anew rather than fill the memory."""
_PLANTS_AT_ONCE = 100_000


class Days(NamedTuple):
    """A weather year as daily means: air temperature, and global irradiance in W/m²."""

    temp_c: Floats
    ghi: Floats


@dataclass(frozen=True, eq=False)
class Locality:
    """What a scenario's own files and the site's clock add. Both masks are by building."""

    prices: PriceShapes
    grant_area: Bools
    community: Ints
    retail_level: float | None = None
    market_level: float | None = None
    """The means of the price series, where those replace the scenario's flat prices."""
    weather: Mapping[str, Days] = field(default_factory=lambda: {"": Days(np.full(DAYS, 15.0), np.full(DAYS, 160.0))})
    """By the files that the scenario names, with "" for the study's own year. Left out, every day is mild."""

    @classmethod
    def plain(cls, district: District) -> "Locality":
        count = len(district.buildings)
        return cls(PriceShapes.flat(), np.ones(count, bool), np.zeros(count, np.int64))


class Prospects(NamedTuple):
    """The best design of each plant without a grant, then of each with one, then a last row for no plant."""

    payback_years: Floats
    npv: Floats
    outlay: Floats
    design: Ints
    scheme: Ints


@dataclass(frozen=True, eq=False)
class Offer:
    """One step's prospects, by household. Members of a shared roof reckon as if all who may join did."""

    market: "Market"
    prospects: Prospects
    granted: Bools

    @cached_property
    def row(self) -> Ints:
        plants = self.market.plants
        if not self.granted.any():
            return plants.plant_of
        return plants.plant_of + np.int32(len(plants)) * (self.granted & self.market.able)

    @property
    def payback_years(self) -> Floats:
        """Discounted; infinite where the plant never pays, or there is none."""
        return self.prospects.payback_years.take(self.row)

    @property
    def npv(self) -> Floats:
        return self.prospects.npv.take(self.row) * self.market.part

    @property
    def outlay(self) -> Floats:
        """What is paid at once, after grant and loan."""
        return self.prospects.outlay.take(self.row) * self.market.part

    @property
    def kwp(self) -> Floats:
        sizes = np.vstack([self.market.designs.kwp, np.zeros(self.market.designs.kwp.shape[1])])
        return sizes[self.market.plants.plant_of, self.prospects.design.take(self.row)] * self.market.part


@dataclass(frozen=True, eq=False)
class Market:
    """`dates[s - 1]` is when step s begins, and the row of `terms` that applies in it.

    `balance` is [plant, design, level of membership, column]. `neighbourhood` is None without communities.
    """

    district: District
    settings: Settings
    locality: Locality
    plants: Plants
    designs: Designs
    balance: Floats
    neighbourhood: Neighbourhood | None
    steps_per_year: int
    dates: Floats
    terms: Terms
    tabulated: dict[int, Prospects] = field(default_factory=dict)

    @property
    def steps(self) -> int:
        return len(self.dates)

    def running_total(self, step: Ints, weights: Floats | None = None) -> Floats:
        """After each step, from step 0, of things that each begin in a step."""
        return np.cumsum(np.bincount(step, weights, self.steps + 1), dtype=float)

    @cached_property
    def able(self) -> Bools:
        return self.plants.able

    @cached_property
    def stake(self) -> Floats:
        """The weight by which a plant's members divide its costs and benefits."""
        by_demand = self.settings.sharing.split == "by-demand"
        return self.district.demand.yearly_kwh.clip(1) if by_demand else np.ones(len(self.able))

    @cached_property
    def part(self) -> Floats:
        """Each household's share of its plant if all join; 0 with no plant."""
        plant, stake = self.plants.plant_of + 1, self.stake * self.able
        return stake / np.bincount(plant, stake).clip(1e-9)[plant]

    @cached_property
    def may_get_grant(self) -> Bools:
        policy, homes = self.settings.policy, self.district.households
        poor_enough = homes.income <= (np.inf if policy.grant_max_income is None else policy.grant_max_income)
        return poor_enough & self.locality.grant_area[homes.building] & self.able & (policy.grant_budget != 0)

    def cases(self, plant: Ints, design: Ints | int, step: Ints | int, granted: Floats | float) -> Cases:
        """Plants as a buyer sees them: with all their members, and the community that is expected."""
        kwp, count = self.designs.kwp[plant, design], len(plant)
        yield_kwh_kwp = self.district.buildings.yield_kwh_kwp[self.plants.building[plant]]
        options = self.designs.options
        return Cases(
            date=np.zeros(count, np.int64) + step - 1,
            kwp=kwp,
            size_factor=size_factor(self.settings.pv, kwp) * (options.cost_factor[plant, design] if options else 1),
            battery_kwh=self.designs.battery_kwh[plant, design],
            produced_kwh=kwp * self.designs.gain[plant, design] * yield_kwh_kwp,
            balance=self.balance[plant, design, -1].astype(float),
            virtual=self.plants.virtual[plant],
            payers=(self.plants.first[plant + 1] - self.plants.first[plant]).astype(float),
            granted=np.zeros(count) + granted,
            reach=self._expected_reach[plant, None],
            works=options.works[plant, design] if options else NO_WORKS,
        )

    def prospects(self, step: int) -> Prospects:
        if step in self.tabulated:
            return self.tabulated[step]
        count, kinds = len(self.plants), (np.float32, np.float32, np.float32, np.int16, np.int8)
        prospects = Prospects(*(np.zeros(2 * count + 1, kind) for kind in kinds))
        prospects.payback_years[-1] = np.inf
        for start in range(0, count, _PLANTS_AT_ONCE):
            end = min(start + _PLANTS_AT_ONCE, count)
            without = self._best(np.arange(start, end), step, 0.0)
            with_grant = self._best(np.arange(start, end), step, 1.0) if self.terms.grant_share[step - 1] else without
            for column, plain, granted in zip(prospects, without, with_grant, strict=True):
                column[start:end], column[count + start : count + end] = plain, granted
        if self.can_tabulate:
            self.tabulated[step] = prospects
        return prospects

    @property
    def can_tabulate(self) -> bool:
        return len(self.plants) * self.steps <= _MOST_TABULATED

    def _best(self, plant: Ints, step: int, granted: float) -> Prospects:
        """The design of the highest NPV. A battery that may be left out never delays the payback that is offered."""
        payback, npv, outlay, scheme = appraise(self.terms, self.cases(plant, 0, step, granted))
        best, options = Prospects(payback, npv, outlay, np.zeros(len(plant), int), scheme), self.designs.options
        without_battery = np.full(len(plant), np.inf)
        for design in range(1, self.designs.kwp.shape[1]):
            if self.designs.battery_kwh[plant, design].any() and not self.designs.battery_kwh[plant, design - 1].any():
                without_battery = best.payback_years.copy()
            place = np.flatnonzero(options.offered[plant, design]) if options else np.arange(len(plant))
            payback, npv, outlay, scheme = appraise(self.terms, self.cases(plant[place], design, step, granted))
            better = npv > best.npv[place]
            for column, values in zip(best, (payback, npv, outlay, np.full(len(npv), design), scheme), strict=True):
                column[place[better]] = values[better]
        if self.settings.battery.bought == "when-it-pays":
            np.minimum(best.payback_years, without_battery, out=best.payback_years)
        return best

    @cached_property
    def _expected_reach(self) -> Floats:
        """The share of each plant's exports that its community would take, at the build-out that buyers expect."""
        plants, sharing = self.plants, self.settings.sharing
        if self.neighbourhood is None:
            return np.zeros(len(plants))
        built = np.where(plants.for_sale, sharing.expected_build_out, 1) * plants.in_community
        count, demand_kwh = len(self.district.buildings), self.district.by_building(self.district.demand.yearly_kwh)
        kwp = np.bincount(plants.building, built * self.designs.kwp[:, 0], count)
        members_kwh = np.bincount(plants.building, built * plants.demand_kwh, count)
        shared = share(
            self.neighbourhood, kwp, members_kwh, sharing.consumer_share * (demand_kwh - members_kwh).clip(0)
        )
        return (shared.taken_within + shared.taken_elsewhere)[plants.building] * plants.in_community
