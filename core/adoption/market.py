"""What each option would earn in each step. That is the same in every run, so it is worked out once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..energy.balance import BalanceTable, PriceShapes
from ..energy.community import Neighbourhood, Pool, newcomers_share, share, wanted_by
from ..finance.cash_flows import NO_EXTRAS, Investments, appraise, grant_on, purchase_costs
from ..finance.prices import size_factor
from ..settings import Settings
from ..town.market import PricesAndRules
from ..town.plants import NONE, Decider, Designs, Kind, Options
from ..town.tables import Tenure, Town
from ..workers import Workers, local_threads
from ..year import DAYS
from .buyers import Buyers, Parties, buyers_of
from .change import DemandByYear
from .options import Layout
from .terms import PaybackTable

_MOST_TABULATED = 60_000_000
"""Options × steps. Beyond it, every run appraises the options anew rather than fill the memory."""
_DESIGNS_AT_ONCE = 16_000
"""The figures of all a nation's designs would not fit in memory."""
_NO_OPTION = PaybackTable._make(
    [*np.array([[np.inf], [np.inf], [0], [0]], np.float32), np.zeros(1, np.int16), np.zeros(1, np.int8)]
)


class Days(NamedTuple):
    """A weather year as daily means: air temperature, and global irradiance in W/m²."""

    temp_c: Floats
    ghi: Floats


@dataclass(frozen=True, eq=False)
class LocalInputs:
    """What a scenario's own files and the site's clock add. `grant_area` and `community` are by building."""

    prices: PriceShapes
    grant_area: Bools
    community: Ints
    retail_level: float | None = None
    market_level: float | None = None
    """The means of the price series, where those replace the scenario's flat prices."""
    weather: Mapping[str, Days] = field(default_factory=lambda: {"": Days(np.full(DAYS, 15.0), np.full(DAYS, 160.0))})
    """By the files that the scenario names, with "" for the study's own year. Left out, every day is mild."""
    warming_c: Floats | None = None
    """By building: how much warmer its air is than that of the weather years."""
    for_model: Any = None
    """What the decision model needs from files, which it may not read itself."""

    @classmethod
    def plain(cls, town: Town) -> "LocalInputs":
        count = len(town.buildings)
        return cls(PriceShapes.flat(), np.ones(count, bool), np.zeros(count, np.int64))


@dataclass(frozen=True, eq=False)
class Market:
    """One scenario on one town. `dates[s - 1]` is when step s begins, and the row of `rules` that applies in it.

    `neighbourhood` is None without communities.
    """

    town: Town
    settings: Settings
    local: LocalInputs
    layout: Layout
    designs: Designs
    demand: DemandByYear
    balance: BalanceTable
    neighbourhood: Neighbourhood | None
    steps_per_year: int
    dates: Floats
    rules: PricesAndRules
    tabulated: dict[int, PaybackTable] = field(default_factory=dict)
    tabulated_without_grant: dict[int, PaybackTable] = field(default_factory=dict)
    """Scenarios that differ only in their grant share this half."""

    @property
    def options(self) -> Options:
        return self.layout.options

    @property
    def steps(self) -> int:
        return len(self.dates)

    def year_of(self, step: Ints) -> Ints:
        """The calendar year of some steps, counted from 0. The start belongs to the first."""
        return (step.astype(np.int64) - 1).clip(0) // self.steps_per_year

    def running_total(self, step: Ints, weights: Floats | None = None) -> Floats:
        """After each step, from step 0, of things that each begin in a step."""
        return np.cumsum(np.bincount(step, weights, self.steps + 1), dtype=float)

    @cached_property
    def able(self) -> Bools:
        """The households that have a plant, or one to decide on."""
        layout = self.layout
        able = (layout.alone != NONE) | (layout.holder_of != NONE)
        return able if layout.together is None else able | (layout.together != NONE)

    @cached_property
    def is_shared(self) -> Bools:
        """By option, and last for none."""
        return np.append(self.options.kind == Kind.SHARED, False)

    @cached_property
    def opens_in(self) -> Ints:
        """By option: the first step in which its building stands, or that in which the city builds it."""
        years = (self.options.year.astype(np.int64) - self.settings.time.start_year).clip(0)
        return years * self.steps_per_year + 1

    @cached_property
    def stake(self) -> Floats:
        """By consumer: the weight by which a plant's members divide its costs and benefits."""
        yearly_kwh = self.town.consumers.demand.yearly_kwh
        return yearly_kwh.clip(1) if self.settings.sharing.split == "by-demand" else np.ones(len(yearly_kwh))

    def parts(self, option: Ints) -> Floats:
        """Each household's share of its option if all join; 0 with none."""
        options = self.options
        whole = np.bincount(options.option_of_member, self.stake[options.members], len(options))
        return self.stake[: len(option)] / np.append(whole, np.inf)[option]

    @cached_property
    def may_get_grant(self) -> Bools:
        """By consumer. A grant with a limit on income is for households only."""
        policy, consumers = self.settings.policy, self.town.consumers
        may = self.local.grant_area[consumers.building] & (policy.grant_budget != 0) & (consumers.tenure != Tenure.CITY)
        if policy.grant_max_income is not None:
            income = np.full(len(consumers), np.inf)
            income[: len(self.town.households)] = self.town.households.income
            may &= income <= policy.grant_max_income
        return may

    @cached_property
    def paid_by_members(self) -> Bools:
        """By option. Any other has one payer: a firm, a landlord, the block's own funds or the city."""
        return (self.options.decider <= Decider.BLOCK) & (self.options.kind != Kind.COMMON)

    def buyers(self, step: int, option: Ints, members: Ints, place: Ints) -> Buyers:
        """`place` says of each of `members` which of the options it joins."""
        return buyers_of(self._parties, self._year(step), option, members, place)

    def all_buyers(self, step: int) -> Buyers:
        """Of every option, if all who may join do."""
        year = self._year(step) if len(self.demand.arrives) else 0
        if (buyers := self._all_buyers.get(year)) is None:
            options = self.options
            buyers = self.buyers(step, np.arange(len(options)), options.members, options.option_of_member)
            if other := next(iter(self._all_buyers.copy().values()), None):
                # Nothing else changes by year, and a city has no memory for twenty copies.
                # The column is a view of all the others, so only a copy lets those go.
                buyers = other._replace(added_share=buyers.added_share.copy())
            self._all_buyers[year] = buyers
        return buyers

    def investments(self, step: int, buyers: Buyers, design: Ints, pool: Pool | None = None) -> Investments:
        """Plants as their buyers see them, in a community as `pool` has it, or else as they first expect it."""
        return self._bought_in(step, self._undated(buyers, design, pool), buyers)

    def _undated(self, buyers: Buyers, design: Ints, pool: Pool | None) -> Investments:
        designs, options, option = self.designs, self.options, buyers.option
        kwp, building = designs.kwp[option, design], options.building[option]
        working_kwp = kwp * designs.gain[option, design]
        if self.neighbourhood is None:
            community_share = np.zeros(len(option))
        elif pool is None:
            community_share = self._expected_share[option, design]
        else:
            community_share = newcomers_share(self.neighbourhood, pool, building, working_kwp, buyers.kwh)
        return Investments(
            date=np.zeros(len(option), np.int64),
            kwp=kwp,
            size_factor=self._size_factor[option, design],
            battery_kwh=designs.battery_kwh[option, design],
            produced_kwh=working_kwp * self.layout.roofs.yield_kwh_kwp[building],
            virtual=options.virtual[option],
            payers=buyers.payers,
            grant=np.zeros(len(option)),
            tax_share=np.zeros(len(option)),
            retail_factor=buyers.retail_factor,
            kept=buyers.kept,
            yearly_fee=self.yearly_fee(option, buyers.meters),
            balance=self.balance.at(option, design, buyers.kwh, buyers.added_share)[:, None],
            community_share=(community_share * options.in_community[option])[:, None],
            first_year=np.zeros(len(option), np.int64),
            extras=NO_EXTRAS if designs.extras is None else designs.extras[option, design],
        )

    def _bought_in(self, step: int, undated: Investments, buyers: Buyers) -> Investments:
        plants = undated._replace(date=undated.date + step - 1, tax_share=self.tax_share(step, buyers, undated.kwp))
        if not self.rules.grant_share[step - 1]:
            return plants
        full_grant = grant_on(self.rules, step - 1, purchase_costs(self.rules, plants), buyers.payers)
        return plants._replace(grant=buyers.granted_part * full_grant)

    def yearly_fee(self, option: Ints, meters: Floats) -> Floats:
        return self.settings.sharing.member_fee * meters * ((meters > 1) & self.options.for_sale[option])

    def tax_share(self, step: int, buyers: Buyers, kwp: Floats) -> Floats:
        """The part of each plant's cost that comes back through tax."""
        policy, rules, date = self.settings.policy, self.rules, step - 1
        share = buyers.home_part * rules.home_tax_share[date] + buyers.other_part * rules.other_tax_share[date]
        limits = (policy.tax_deduction_max_shared_kwp, policy.tax_deduction_max_kwp)
        if limits == (None, None):
            return share
        counted_kwp = np.where(buyers.payers > 1, *(np.inf if limit is None else limit for limit in limits))
        return share * np.minimum(1, counted_kwp / np.maximum(kwp, 1e-9))

    def offered(self, step: int, option: Ints) -> Bools:
        """[option, design]: what can be bought in a step."""
        offered, on_sale = self.designs.offered[option], self.designs.on_sale
        return offered if on_sale is None else offered & on_sale[step - 1]

    def best(self, step: int, buyers: Buyers, allowed: Bools | None = None, pool: Pool | None = None) -> PaybackTable:
        """The `allowed` design of the highest NPV, or with none an NPV of −∞.

        A battery that may be left out never delays the payback that is offered.
        """
        return next(self._best_by_step([step], buyers, allowed, pool))

    def _best_by_step(
        self, steps: Sequence[int], buyers: Buyers, allowed: Bools | None = None, pool: Pool | None = None
    ) -> Iterator[PaybackTable]:
        """For steps that offer the same designs."""
        allowed = self.offered(steps[0], buyers.option) if allowed is None else allowed
        count, (place, design), battery = len(allowed), np.nonzero(allowed), self.settings.battery
        of_design = buyers.rows(place)
        undated = self._undated(of_design, design, pool)
        for step in steps:
            plants = self._bought_in(step, undated, of_design)
            payback, simple, npv, scheme = appraise(self.rules, plants)
            every = PaybackTable(payback, simple, npv, purchase_costs(self.rules, plants), design, scheme)
            best = every.highest(place, count)
            if battery.kwh_per_kwp and battery.bought == "when-it-pays":
                plain = every.rows(plants.battery_kwh == 0).highest(place[plants.battery_kwh == 0], count)
                np.minimum(best.payback_years, plain.payback_years, out=best.payback_years)
                np.minimum(best.simple_payback_years, plain.simple_payback_years, out=best.simple_payback_years)
            yield best

    def paybacks(self, step: int) -> PaybackTable:
        """Of every option with all its members. A year's steps have the same buyers, so they are tabulated together."""
        if not self.can_tabulate:
            return self._tables([step], {})[step]
        if step not in self.tabulated:
            last = self._year(step) * self.steps_per_year if self.designs.on_sale is None else step
            self.tabulated.update(self._tables(range(step, last + 1), self.tabulated_without_grant))
        return self.tabulated[step]

    def paybacks_by_step(self) -> Iterator[PaybackTable]:
        """Those that are too many to keep are appraised a few steps ahead, on another core."""
        threads = 1 if self.can_tabulate else min(local_threads(), 2)
        return Workers(threads=threads).map(Market.paybacks, self, range(1, self.steps + 1))

    def _tables(self, steps: Sequence[int], without_grant: dict[int, PaybackTable]) -> dict[int, PaybackTable]:
        """`without_grant` holds the halves that are known, and gains the others."""
        without_grant.update(self._of_all([step for step in steps if step not in without_grant], granted=False))
        with_grant = self._of_all([step for step in steps if self.rules.grant_share[step - 1]], granted=True)
        tables = {}
        for step in steps:
            halves = zip(without_grant[step], with_grant.get(step, without_grant[step]), _NO_OPTION, strict=True)
            tables[step] = PaybackTable(*map(np.concatenate, halves))
            # A view, so that the half is not held twice.
            without_grant[step] = tables[step].rows(slice(len(self.options)))
        return tables

    def _of_all(self, steps: Sequence[int], granted: bool) -> dict[int, PaybackTable]:
        if not steps:
            return {}
        count = len(self.options)
        tables = {step: PaybackTable(*(np.zeros(count, none.dtype) for none in _NO_OPTION)) for step in steps}
        buyers = self.all_buyers(steps[0])._replace(granted_part=np.full(count, float(granted)))
        at_once = max(1, _DESIGNS_AT_ONCE // self.designs.kwp.shape[1])
        for start in range(0, count, at_once):
            some = slice(start, start + at_once)
            for table, best in zip(tables.values(), self._best_by_step(steps, buyers.rows(some)), strict=True):
                for column, values in zip(table, best, strict=True):
                    column[some] = values
        return tables

    @property
    def can_tabulate(self) -> bool:
        return len(self.options) * self.steps <= _MOST_TABULATED

    def consumer_share(self, year: int) -> float:
        """The share of the consumers that have joined a community when that many years have ended."""
        sharing = self.settings.sharing
        return sharing.consumer_share * (min(year / sharing.consumer_years, 1) if sharing.consumer_years else 1)

    def empty_pool(self, year: int) -> Pool | None:
        """The communities with the consumers of a year, and no plant. None where buyers do not look at them."""
        if self.neighbourhood is None or self.settings.sharing.expected_build_out is not None:
            return None
        demand_kwh = self.consumer_share(year) * self.town.by_building(self.demand.base_kwh(year))
        (wanted_kwh,) = wanted_by(self.neighbourhood, demand_kwh[None])
        return Pool(np.zeros_like(wanted_kwh), wanted_kwh)

    def _year(self, step: int) -> int:
        return (step - 1) // self.steps_per_year + 1

    @cached_property
    def _parties(self) -> Parties:
        consumers, options, settings = self.town.consumers, self.options, self.settings
        open_to_all = settings.policy.grant_max_income is None and settings.policy.grant_budget != 0
        return Parties(
            stake=self.stake,
            yearly_kwh=consumers.demand.yearly_kwh,
            at_work=consumers.at_work,
            may_get_grant=self.may_get_grant,
            added_kwh=self.demand.added.kwh,
            arrives=self.demand.arrives,
            decider=options.decider,
            kind=options.kind,
            paid_by_members=self.paid_by_members,
            one_grant=self.local.grant_area[options.building] & (options.decider != Decider.CITY) & open_to_all,
            households=len(self.town.households),
            business_share=float(settings.prices.business_share),
            tenants_part=float(settings.owners.tenants_part),
        )

    @cached_property
    def _size_factor(self) -> Floats:
        """[option, design]."""
        factor = size_factor(self.settings.pv, self.designs.kwp)
        return factor if self.designs.cost_factor is None else factor * self.designs.cost_factor

    @cached_property
    def _all_buyers(self) -> dict[int, Buyers]:
        return {}

    @cached_property
    def _expected_share(self) -> Floats:
        """[option, design]: the share of its exports that its community would take, as a buyer first reckons."""
        options, sharing, kwp = self.options, self.settings.sharing, self.designs.kwp
        if self.neighbourhood is None:
            return np.zeros(kwp.shape)
        if (pool := self.empty_pool(self.demand.years)) is not None:
            option, design = np.nonzero(self.designs.offered)
            expected, size = np.zeros(kwp.shape), kwp[option, design] * self.designs.gain[option, design]
            expected[option, design] = newcomers_share(
                self.neighbourhood, pool, options.building[option], size, options.demand_kwh[option]
            )
            return expected
        # A block counts once, with its whole roof, however many options it has.
        shared = np.isin(options.building, options.building[options.kind == Kind.SHARED])
        counted = np.where(shared, options.kind == Kind.SHARED, options.kind == Kind.OWN)
        built = np.where(options.for_sale, sharing.expected_build_out * counted, 1) * options.in_community
        count, demand_kwh = len(self.town.buildings), self.town.by_building(self.town.consumers.demand.yearly_kwh)
        members_kwh = np.bincount(options.building, built * options.demand_kwh, count)
        consumers_kwh = sharing.consumer_share * (demand_kwh - members_kwh).clip(0)
        built_kwp = np.bincount(options.building, built * kwp.max(axis=1), count)
        taken = share(self.neighbourhood, np.arange(count), built_kwp[None], members_kwh[None], consumers_kwh[None])
        return np.repeat((taken.taken_within + taken.taken_elsewhere)[0, options.building, None], kwp.shape[1], axis=1)
