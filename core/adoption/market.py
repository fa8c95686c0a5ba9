"""What each option would earn in each step. That is the same in every run, so it is worked out once."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..energy.balance import BalanceTable, PriceShapes
from ..energy.community import Neighbourhood, Pool, newcomers_share, pool_of, share
from ..finance.cash_flows import NO_EXTRAS, Investments, appraise, grant_on, purchase_costs
from ..finance.prices import size_factor
from ..settings import Settings
from ..town.market import PricesAndRules
from ..town.plants import NONE, Decider, Designs, Kind, Options
from ..town.tables import Tenure, Town
from ..year import DAYS
from .change import DemandByYear
from .options import Layout

_MOST_TABULATED = 60_000_000
"""Options × steps. Beyond it, every run appraises the options anew rather than fill the memory."""
_OPTIONS_AT_ONCE = 50_000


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


class PaybackTable(NamedTuple):
    """The best design of some options. A market's has each without a grant, then each with one, then a row for none."""

    payback_years: Floats
    simple_payback_years: Floats
    npv: Floats
    cost: Floats
    design: Ints
    scheme: Ints

    def rows(self, which: Ints | Bools) -> "PaybackTable":
        return PaybackTable(*(column[which] for column in self))


class Buyers(NamedTuple):
    """Who would build some options, as far as the money depends on it. The three parts are of the cost."""

    option: Ints
    kwh: Floats
    """Their demand, without heat pumps and cars."""
    added_share: Floats
    meters: Floats
    payers: Floats
    home_part: Floats
    other_part: Floats
    granted_part: Floats
    retail_factor: Floats
    kept: Floats

    def rows(self, which: Ints | Bools | slice) -> "Buyers":
        return Buyers(*(column[which] for column in self))


@dataclass(frozen=True, eq=False)
class Offer:
    """What each household is offered in one step: its `option`, of which it would bear `part`.

    At first, members of a shared roof reckon as if all who may join did. Before anything is built, they are asked
    again on the terms of those who do, except under the papers' rule.
    """

    market: "Market"
    step: int
    table: PaybackTable
    option: Ints
    part: Floats
    granted: Bools

    @cached_property
    def row(self) -> Ints:
        if not self.granted.any():
            return self.option
        return self.option + np.int32(len(self.market.options)) * (self.granted & self.exists)

    @property
    def exists(self) -> Bools:
        return self.option != NONE

    @property
    def shared(self) -> Bools:
        """Whether the plant needs the block's consent."""
        return self.market.is_shared.take(self.option)

    @property
    def payback_years(self) -> Floats:
        """Discounted; infinite where the plant never pays, or there is none."""
        return self.table.payback_years.take(self.row)

    @property
    def simple_payback_years(self) -> Floats:
        """The cost after all support over the mean yearly gain."""
        return self.table.simple_payback_years.take(self.row)

    @property
    def npv(self) -> Floats:
        """The net present value of the household's part, in the scenario's currency."""
        return self.table.npv.take(self.row) * self.part

    @property
    def outlay(self) -> Floats:
        """What is paid at once, after grant and loan."""
        rules, cost = self.market.rules, self.table.cost.take(self.row) * self.part
        return (cost - self.granted * grant_on(rules, self.step - 1, cost)) * (1 - rules.loan_share[self.step - 1])

    @property
    def kwp(self) -> Floats:
        """The household's part of the plant."""
        sizes = np.vstack([self.market.designs.kwp, np.zeros(self.market.designs.kwp.shape[1])])
        return sizes[self.option, self.table.design.take(self.row)] * self.part

    def revised(
        self, option: Ints, terms: tuple[PaybackTable, PaybackTable], households: Ints, part: Floats
    ) -> "Offer":
        """With other terms for some options, without and with the grant, and other parts for their households."""
        table, parts = PaybackTable(*(column.copy() for column in self.table)), self.part.copy()
        for column, plain, granted in zip(table, *terms, strict=True):
            column[option], column[option + len(self.market.options)] = plain, granted
        parts[households] = part
        return replace(self, table=table, part=parts)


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
        consumers, settings, count = self.town.consumers, self.settings, len(option)
        decider, by_members = self.options.decider[option], self.paid_by_members[option]
        stake, kwh, at_home = (
            self.stake[members],
            consumers.demand.yearly_kwh[members],
            members < len(self.town.households),
        )

        def total(values: Floats | Bools) -> Floats:
            return np.bincount(place, values, count).astype(float)

        stakes, demand_kwh = total(stake).clip(1e-9), total(kwh)
        business_kwh, meters = total(kwh * consumers.at_work[members]), total(np.ones(len(members)))
        lets = (decider == Decider.LANDLORD) | (decider == Decider.HOUSING_ASSOCIATION)
        open_to_all = settings.policy.grant_max_income is None and settings.policy.grant_budget != 0
        one_grant = self.local.grant_area[self.options.building[option]] & (decider != Decider.CITY) & open_to_all
        added_kwh = [total(self.demand.added_kwh(members, year)) for year in (self._year(step), self.demand.years)]
        return Buyers(
            option=option,
            kwh=demand_kwh,
            added_share=added_kwh[0] / added_kwh[1].clip(1e-9),
            meters=meters,
            payers=np.where(by_members, meters, decider != Decider.CITY),
            home_part=by_members * total(stake * at_home) / stakes,
            other_part=(~by_members & (decider <= Decider.LANDLORD)) * 1.0,
            granted_part=np.where(by_members, total(stake * self.may_get_grant[members]) / stakes, one_grant),
            retail_factor=1 + (settings.prices.business_share - 1) * business_kwh / demand_kwh.clip(1e-9),
            kept=1 - settings.owners.tenants_part * (lets & (self.options.kind[option] != Kind.COMMON)),
        )

    def all_buyers(self, step: int) -> Buyers:
        """Of every option, if all who may join do."""
        year = self._year(step) if len(self.demand.arrives) else 0
        if (buyers := self._all_buyers.get(year)) is None:
            options = self.options
            buyers = self.buyers(step, np.arange(len(options)), options.members, options.option_of_member)
            if other := next(iter(self._all_buyers.copy().values()), None):
                # Nothing else changes by year, and a city has no memory for twenty copies.
                buyers = other._replace(added_share=buyers.added_share)
            self._all_buyers[year] = buyers
        return buyers

    def investments(self, step: int, buyers: Buyers, design: Ints, pool: Pool | None = None) -> Investments:
        """Plants as their buyers see them, in a community as `pool` has it, or else as they first expect it."""
        designs, options, option, rules = self.designs, self.options, buyers.option, self.rules
        kwp, date = designs.kwp[option, design], np.full(len(option), step - 1)
        working_kwp, building = kwp * designs.gain[option, design], options.building[option]
        if pool is None or self.neighbourhood is None:
            community_share = self._expected_share[option, design]
        else:
            community_share = newcomers_share(self.neighbourhood, pool, building, working_kwp, buyers.kwh)
        plants = Investments(
            date=date,
            kwp=kwp,
            size_factor=size_factor(self.settings.pv, kwp)
            * (1 if designs.cost_factor is None else designs.cost_factor[option, design]),
            battery_kwh=designs.battery_kwh[option, design],
            produced_kwh=working_kwp * self.layout.roofs.yield_kwh_kwp[building],
            virtual=options.virtual[option],
            payers=buyers.payers,
            grant=np.zeros(len(option)),
            tax_share=self.tax_share(step, buyers, kwp),
            retail_factor=buyers.retail_factor,
            kept=buyers.kept,
            yearly_fee=self.yearly_fee(option, buyers.meters),
            balance=self.balance.at(option, design, buyers.kwh, buyers.added_share)[:, None],
            community_share=(community_share * options.in_community[option])[:, None],
            first_year=np.zeros(len(option), np.int64),
            extras=NO_EXTRAS if designs.extras is None else designs.extras[option, design],
        )
        if not rules.grant_share[step - 1]:
            return plants
        full_grant = grant_on(rules, date, purchase_costs(rules, plants), buyers.payers)
        return plants._replace(grant=buyers.granted_part * full_grant)

    def yearly_fee(self, option: Ints, meters: Floats) -> Floats:
        return self.settings.sharing.member_fee * meters * ((meters > 1) & self.options.for_sale[option])

    def tax_share(self, step: int, buyers: Buyers, kwp: Floats) -> Floats:
        """The part of each plant's cost that comes back through tax."""
        policy, rules, date = self.settings.policy, self.rules, step - 1
        limits = (policy.tax_deduction_max_kwp, policy.tax_deduction_max_shared_kwp)
        counted_kwp = np.array([np.inf if limit is None else limit for limit in limits])[1 * (buyers.payers > 1)]
        share = buyers.home_part * rules.home_tax_share[date] + buyers.other_part * rules.other_tax_share[date]
        return share * np.minimum(1, counted_kwp / kwp.clip(1e-9))

    def offered(self, step: int, option: Ints) -> Bools:
        """[option, design]: what can be bought in a step."""
        offered, on_sale = self.designs.offered[option], self.designs.on_sale
        return offered if on_sale is None else offered & on_sale[step - 1]

    def best(self, step: int, buyers: Buyers, allowed: Bools | None = None, pool: Pool | None = None) -> PaybackTable:
        """The `allowed` design of the highest NPV, or with none an NPV of −∞.

        A battery that may be left out never delays the payback that is offered.
        """
        allowed = self.offered(step, buyers.option) if allowed is None else allowed
        place, design = np.nonzero(allowed)
        plants = self.investments(step, buyers.rows(place), design, pool)
        payback, simple, npv, scheme = appraise(self.rules, plants)
        none = (np.inf, np.inf, -np.inf, 0.0, 0, 0)
        columns = (payback, simple, npv, purchase_costs(self.rules, plants), design, scheme)
        every = PaybackTable(*(np.append(column, last) for column, last in zip(columns, none, strict=True)))
        case = np.full(allowed.shape, NONE)
        case[place, design] = np.arange(len(place))

        def highest(cases: Ints) -> PaybackTable:
            return every.rows(cases[np.arange(len(cases)), every.npv[cases].argmax(axis=1)])

        best = highest(case)
        if self.settings.battery.kwh_per_kwp and self.settings.battery.bought == "when-it-pays":
            plain = highest(np.where(self.designs.battery_kwh[buyers.option] > 0, NONE, case))
            np.minimum(best.payback_years, plain.payback_years, out=best.payback_years)
            np.minimum(best.simple_payback_years, plain.simple_payback_years, out=best.simple_payback_years)
        return best

    def paybacks(self, step: int) -> PaybackTable:
        """Of every option with all its members."""
        if (table := self.tabulated.get(step)) is None:
            without = self.tabulated_without_grant.get(step) or self._of_all(step, granted=False)
            with_grant = self._of_all(step, granted=True) if self.rules.grant_share[step - 1] else without
            halves = zip(without, with_grant, (np.inf, np.inf, 0, 0, 0, 0), strict=True)
            table = PaybackTable(
                *(np.concatenate([plain, granted, np.array([none], plain.dtype)]) for plain, granted, none in halves)
            )
            if self.can_tabulate:
                self.tabulated[step] = table
                self.tabulated_without_grant[step] = PaybackTable(*(column[: len(self.options)] for column in table))
        return table

    def _of_all(self, step: int, granted: bool) -> PaybackTable:
        count, kinds = len(self.options), (np.float32,) * 4 + (np.int16, np.int8)
        table = PaybackTable(*(np.zeros(count, kind) for kind in kinds))
        buyers = self.all_buyers(step)._replace(granted_part=np.full(count, float(granted)))
        for start in range(0, count, _OPTIONS_AT_ONCE):
            some = slice(start, start + _OPTIONS_AT_ONCE)
            for column, values in zip(table, self.best(step, buyers.rows(some)), strict=True):
                column[some] = values
        return table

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
        return pool_of(self.neighbourhood, np.zeros(len(demand_kwh)), demand_kwh)

    def _year(self, step: int) -> int:
        return (step - 1) // self.steps_per_year + 1

    @cached_property
    def _all_buyers(self) -> dict[int, Buyers]:
        return {}

    @cached_property
    def _expected_share(self) -> Floats:
        """[option, design]: the share of its exports that its community would take, as a buyer first reckons."""
        options, sharing, kwp = self.options, self.settings.sharing, self.designs.kwp
        if self.neighbourhood is None:
            return np.broadcast_to(0.0, kwp.shape)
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
        taken = share(self.neighbourhood, built_kwp, members_kwh, consumers_kwh)
        return np.broadcast_to((taken.taken_within + taken.taken_elsewhere)[options.building, None], kwp.shape)
