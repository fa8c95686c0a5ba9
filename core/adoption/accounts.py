"""What a finished run amounts to: capacity, energy and money, by year, building and household.

A "year" counts the years that have ended, so 0 is the start. Amounts are what stands then, and what that gives in a
whole year.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import csc_array

from ..arrays import Bools, Floats, Ints
from ..energy.balance import Balance
from ..energy.community import Neighbourhood, reconciled, share
from ..finance.cash_flows import Investments, Ledger, appraise, ledgers, purchase_costs
from ..finance.rules import prices_and_rules
from ..settings.dates import in_force, is_open
from ..town.plants import NONE, Decider, Kind
from ..town.tables import Sector
from .run import Run

AMOUNTS = (
    "installed_kwp",
    "existing_kwp",
    "subscribed_kwp",
    "production_kwh",
    "self_consumed_kwh",
    "shared_out_kwh",
    "shared_in_kwh",
    "adopters",
)
OUTLOOK = ("plants", "households_served", "installed_kwp", "production_kwh", "co2_avoided_t")


class Curves(NamedTuple):
    """The town after each step, from step 0. `able_adopters` leaves out those who could have no plant."""

    adopters: Floats
    able_adopters: Floats
    installed_kwp: Floats
    subscribed_kwp: Floats


@dataclass(frozen=True)
class Accounts:
    sections: Floats
    """[amount of AMOUNTS, year from 1, section]."""
    buildings: Floats
    """[amount, building], at the end."""
    building_kwp: Floats
    """[year from 1, building]."""
    outlook: Floats
    """[amount of OUTLOOK, year, sector]."""
    ledgers: Floats
    """[plant, row of `Ledger`, year of its life]."""
    section_co2_t: Floats
    # In the last year.
    building_savings: Floats
    consumer_savings: Floats
    city_savings: float
    co2_t: Floats
    """By calendar year, as is the spending, which goes on until the last plant's end."""
    grant_spending: Floats
    city_spending: Floats
    state_spending: Floats

    @property
    def public_spending(self) -> Floats:
        """Within the period."""
        return (self.city_spending + self.state_spending)[: len(self.co2_t)]

    @property
    def lifetime_spending(self) -> float:
        """All that the period's plants and campaigns commit the public to, undiscounted."""
        return float(self.city_spending.sum() + self.state_spending.sum())


class _Community(NamedTuple):
    """`within_kwh` goes to the building's own consumers. It and `given_kwh` are [year, roof], `received_kwh` is
    [year, building], and the `share` of the exports [plant, year]."""

    within_kwh: Floats
    given_kwh: Floats
    received_kwh: Floats
    share: Floats


def curves(run: Run) -> Curves:
    market, plants = run.market, run.plants
    cumulative, adopters, kwp = market.running_total, np.flatnonzero(run.adopted), run.kwp(plants)
    since, ended = run.adopted_in[adopters], plants.ends_in <= market.steps
    return Curves(
        cumulative(since),
        cumulative(since[market.able[adopters]]),
        (cumulative(plants.built_in, kwp) - cumulative(plants.ends_in[ended], kwp[ended])).clip(0),
        cumulative(since, run.subscribed_kwp[adopters]),
    )


def account(run: Run) -> Accounts:
    return _Books(run).close()


class _Books:
    """Arrays of two dimensions are [plant, year], unless they are said to be otherwise."""

    def __init__(self, run: Run) -> None:
        self.run, self.market, self.town = run, run.market, run.market.town
        market, plants = self.market, run.plants
        self.plants, self.years = plants, market.settings.time.years
        self.building, self.born = market.options.building[plants.option], run.born(plants)
        main, has_plant = market.layout.roofs.main, np.zeros(len(self.town.buildings), bool)
        has_plant[self.building] = True
        self.roofs = np.flatnonzero(has_plant[main])
        """The buildings with plants, and their sheds. `roof` is each plant's place among them, and `main` their own."""
        self.roof, self.main = np.searchsorted(self.roofs, self.building), np.searchsorted(self.roofs, main[self.roofs])
        year = np.arange(self.years + 1)
        step = year * market.steps_per_year
        self.stands = (plants.built_in[:, None] <= step) & (step < plants.ends_in[:, None])
        # Past its lifetime, a plant that is not taken down goes on as in its last year.
        self.output = market.rules.output.take(year - self.born[:, None], mode="clip") * self.stands
        self.member, self.member_of, since = run.memberships
        self.joined = self._year_after(since)
        self.members_kwh = self._of_members(self.town.consumers.demand.yearly_kwh[self.member])
        self.investments = made = self._investments()
        self.kwp, self.produced_kwh = made.kwp[:, None] * self.stands, made.produced_kwh[:, None] * self.output
        start, factor = market.settings.time.start_year, market.settings.prices.co2_kg_per_kwh
        self.tonnes = np.array([in_force(factor, start + each - 1, before=None) for each in year.tolist()]) / 1000
        self.of_city = market.options.decider[plants.option] == Decider.CITY

    def close(self) -> Accounts:
        town, market, plants, made = self.town, self.market, self.plants, self.investments
        community = self._community(market.neighbourhood)
        books = self._ledgers(made._replace(community_share=community.share))
        (sections, buildings), section = self._amounts(community), town.sections.of_building

        # A plant produces from the end of the step in which it is built.
        year = np.arange(1, self.years + 1)
        begun, ended = (
            (year - step[:, None] / market.steps_per_year).clip(0, 1) for step in (plants.built_in, plants.ends_in)
        )
        aged = market.rules.output.take(year - self.born[:, None], mode="clip")
        co2_t = made.produced_kwh[:, None] * aged * (begun - ended) * self.tonnes[1:]

        age = (self.years - self.born).clip(max=books.shape[2] - 1)
        last_year = books[np.arange(len(books)), :, age] * self.stands[:, -1:]
        building_savings, consumer_savings = self._savings(last_year, community)
        grants, city, state = self._spending(books)
        return Accounts(
            sections=sections,
            buildings=buildings,
            building_kwp=self._everywhere(self._installed_kwp)[1:],
            outlook=self._by_sector(),
            ledgers=books,
            section_co2_t=np.bincount(section[self.building], co2_t.sum(axis=1), len(town.sections)),
            building_savings=building_savings,
            consumer_savings=consumer_savings,
            city_savings=float(last_year[self.of_city, Ledger.INCOME].sum()),
            co2_t=co2_t.sum(axis=0),
            grant_spending=grants,
            city_spending=city,
            state_spending=state,
        )

    def _by_sector(self) -> Floats:
        plants = self.market.options.count[self.plants.option, None] * (self.kwp > 0)
        served = self._of_members(self.member < len(self.town.households)) * self.stands
        by_plant = (plants, served, self.kwp, self.produced_kwh, self.produced_kwh * self.tonnes)
        sector = self.market.layout.roofs.sector[self.building]
        return np.array([_by_zone(values, sector, len(Sector)) for values in by_plant])

    @cached_property
    def _installed_kwp(self) -> Floats:
        return self._with_sheds(self.kwp)

    def _with_sheds(self, kwp: Floats) -> Floats:
        """[year, roof], with each shed's part on the shed."""
        roofs, old = self.market.layout.roofs, (self.market.options.kind[self.plants.option] == Kind.EXISTING)[:, None]
        if not roofs.has_sheds:
            return self._by_roof(kwp)
        of_old, of_new = (parts[self.roofs] for parts in roofs.parts)
        return self._by_roof(kwp * old)[:, self.main] * of_old + self._by_roof(kwp * ~old)[:, self.main] * of_new

    def _year_after(self, step: Ints) -> Ints:
        """The first year by whose end a step is complete."""
        return -(-step.astype(np.int64) // self.market.steps_per_year)

    def _running(self, row: Ints, since: Ints, values: Floats | Bools, rows: int) -> Floats:
        """[row, year]: sums of values that each count from a year on."""
        width = self.years + 2
        added = np.bincount(row * width + since, values, rows * width).reshape(rows, width)
        return added[:, :-1].cumsum(axis=1, dtype=float)

    def _of_members(self, values: Floats | Bools, since: Ints | None = None) -> Floats:
        return self._running(self.member_of, self.joined if since is None else since, values, len(self.building))

    def _by_roof(self, values: Floats) -> Floats:
        """[year, roof], at the main buildings."""
        return _by_zone(values, self.roof, len(self.roofs))

    def _everywhere(self, by_roof: Floats) -> Floats:
        """[year, building]."""
        values = np.zeros((len(by_roof), len(self.town.buildings)))
        values[:, self.roofs] = by_roof
        return values

    def _investments(self) -> Investments:
        """As they were bought, with the members and the demand of each year."""
        market, plants, demand = self.market, self.plants, self.market.demand
        added_kwh, to_come_kwh = np.zeros((2, *self.stands.shape))
        for kwh, arrives in zip(demand.added.kwh, demand.arrives, strict=True):
            added_kwh += self._of_members(kwh[self.member], np.maximum(arrives[self.member], self.joined))
            to_come_kwh += self._of_members(kwh[self.member])
        option, design = (np.repeat(column, self.years + 1) for column in (plants.option, plants.design))
        balance = market.balance.at(
            option, design, self.members_kwh.ravel(), (added_kwh / to_come_kwh.clip(1e-9)).ravel()
        )
        return market.investments(1, market.all_buyers(1).rows(plants.option), plants.design)._replace(
            date=(plants.built_in - 1).clip(0),
            payers=plants.payers,
            grant=plants.grant,
            tax_share=plants.tax_share,
            yearly_fee=market.yearly_fee(plants.option, np.bincount(self.member_of, minlength=len(plants.option))),
            balance=balance.reshape(*self.stands.shape, len(Balance)),
            first_year=self.born + 1,
        )

    def _ledgers(self, made: Investments) -> Floats:
        """Plants from before the start keep the tariffs, and the payment for exports, of their own year."""
        market = self.market
        books = ledgers(market.rules, made, self.plants.scheme)
        if len(old := np.flatnonzero(self.born < 0)):
            years, date = np.unique(self.born[old], return_inverse=True)
            rules = prices_and_rules(market.settings, market.settings.time.start_year + years + 0.5)
            earlier = Investments(*(column[old] if len(column) else column for column in made))._replace(date=date)
            books[old] = ledgers(rules, earlier, appraise(rules, earlier).scheme)
        return books

    def _community(self, place: Neighbourhood | None) -> _Community:
        """Each year's members and plants, hour by hour. Heat pumps and cars count only at home."""
        roofs, (within, given) = self.roofs, np.zeros((2, self.years + 1, len(self.roofs)))
        if place is None:
            return _Community(within, given, self._everywhere(given), np.zeros(self.stands.shape))
        shares = self.market.options.in_community[self.plants.option, None]
        output, balance = self.output * shares, self.investments.balance
        working_kwp = self.investments.produced_kwh / self.market.layout.roofs.yield_kwh_kwp[self.building]
        kwp, own_kwh = self._by_roof(working_kwp[:, None] * output), self._by_roof(self.members_kwh * (output > 0))
        exported, used = (self._by_roof(balance[..., column] * output) for column in (Balance.EXPORTED, Balance.USED))
        lacking = self._consumers_kwh()
        shared = share(place, roofs, kwp, own_kwh, lacking)
        within = np.minimum(exported * shared.taken_within, lacking[:, roofs])
        lacking[:, roofs] = np.maximum(own_kwh + lacking[:, roofs] - used - within, 0)
        given, received = reconciled(
            place.community, roofs, exported * shared.taken_elsewhere, shared.received_kwh, lacking
        )
        taken = ((within + given) / exported.clip(1e-9))[:, self.roof].T * shares
        return _Community(within, given, received, np.ascontiguousarray(taken))

    def _consumers_kwh(self) -> Floats:
        """[year, building]: the demand of the communities' members that no plant serves."""
        since, year, kwh = self._consumes_from, np.arange(self.years + 1), self.town.consumers.demand.yearly_kwh
        served_kwh = self._of_members(kwh[self.member], np.maximum(since[self.member], self.joined).clip(max=len(year)))
        consumers_kwh = self.run.consumers_kwh(since)
        rest_kwh = consumers_kwh[:, self.roofs] - self._by_roof(served_kwh * self.stands)
        consumers_kwh[:, self.roofs] = rest_kwh * (rest_kwh > 1e-6)
        return consumers_kwh

    @cached_property
    def _consumes_from(self) -> Ints:
        """A subscriber never does."""
        since = self.run.consumes_from.copy()
        since[np.flatnonzero(self.run.subscribed_kwp)] = self.years + 1
        return since

    def _amounts(self, community: _Community) -> tuple[Floats, Floats]:
        """By section and year, and by building. What a shed gives its house counts as shared between buildings."""
        run, town, section = self.run, self.town, self.town.sections.of_building
        installed, existing = self._installed_kwp, self._with_sheds(self.kwp * (self.plants.built_in == 0)[:, None])
        produced, given, from_sheds = self._by_roof(self.produced_kwh), community.given_kwh, 0 * installed
        used = self._by_roof(self.investments.balance[..., Balance.USED] * self.output) + community.within_kwh
        if self.market.layout.roofs.has_sheds:
            part = installed / self._by_roof(self.kwp)[:, self.main].clip(1e-9)
            from_sheds, is_main = used * (1 - part).clip(0), self.main == np.arange(len(self.main))
            produced, used, given = (amount[:, self.main] * part for amount in (produced, used, given))
            used, given = used * is_main, given + used * ~is_main
        sections = np.zeros((len(AMOUNTS), self.years + 1, len(town.sections)))
        buildings = np.zeros((len(AMOUNTS), len(town.buildings)))
        for name, building, amount in (
            ("installed_kwp", self.roofs, installed),
            ("existing_kwp", self.roofs, existing),
            ("production_kwh", self.roofs, produced),
            ("self_consumed_kwh", self.roofs, used),
            ("shared_out_kwh", self.roofs, given),
            ("shared_in_kwh", self.roofs, from_sheds),
            ("shared_in_kwh", slice(None), community.received_kwh),
        ):
            sections[AMOUNTS.index(name)] += _by_zone(amount.T, section[building], len(town.sections))
            buildings[AMOUNTS.index(name), building] += amount[-1]
        adopters = np.flatnonzero(run.adopted)
        home, since = town.home[adopters], self._year_after(run.adopted_in[adopters])
        for name, values in (("subscribed_kwp", run.subscribed_kwp[adopters]), ("adopters", np.ones(len(adopters)))):
            sections[AMOUNTS.index(name)] = self._running(section[home], since, values, len(town.sections)).T
            buildings[AMOUNTS.index(name)] = np.bincount(home, values, len(town.buildings))
        return sections[:, 1:], buildings

    def _savings(self, last_year: Floats, community: _Community) -> tuple[Floats, Floats]:
        """By building and by consumer: from plants, subscriptions and a community. A landlord's are no consumer's."""
        town, market, run = self.town, self.market, self.run
        members = np.flatnonzero(run.plant_of != NONE)
        plant, stake, kept = run.plant_of[members], market.stake[members], self.investments.kept
        decider = market.options.decider[self.plants.option]
        lets = (decider == Decider.LANDLORD) | (decider == Decider.HOUSING_ASSOCIATION)
        theirs = last_year[:, Ledger.INCOME] * np.where(lets, 1 - kept, 1)
        savings, off_roof = np.zeros((2, len(town.consumers)))
        savings[members] = (theirs / np.bincount(plant, stake, len(theirs)).clip(1e-9))[plant] * stake
        off_roof[: len(run.choice)] = (
            np.nan_to_num(market.rules.retail[-1, 0] - run.subscription_price) * town.household_kwh
        )
        if market.neighbourhood is not None:
            off_roof += self._rewards(last_year[:, Ledger.CONSUMERS], market.neighbourhood.community + 1, community)
        from_roofs = np.bincount(self.building, last_year[:, Ledger.INCOME], len(town.buildings))
        return from_roofs + town.by_building(off_roof), savings + off_roof

    def _rewards(self, of_plants: Floats, area: Ints, community: _Community) -> Floats:
        """By consumer: a community divides its consumers' reward by the shared energy that each takes."""
        town, home, consuming = (
            self.town,
            self.town.consumers.building,
            (self._consumes_from <= self.years) & (self.run.plant_of == NONE),
        )

        def divided(kwh: Floats, among: Bools) -> Floats:
            demand_kwh = self.market.demand.base_kwh(self.years) * among
            return demand_kwh * (kwh / town.by_building(demand_kwh).clip(1e-9))[home]

        members = np.append(self.market.options.in_community[self.plants.option], False)[self.run.plant_of]
        taken_kwh = divided(self._everywhere(community.within_kwh[-1:])[0], consuming)
        taken_kwh += divided(community.received_kwh[-1], consuming | members)
        areas = int(area.max()) + 1
        pot = np.bincount(area[self.building], of_plants, areas)
        return taken_kwh * (pot / np.bincount(area[home], taken_kwh, areas).clip(1e-9))[area[home]]

    def _spending(self, books: Floats) -> tuple[Floats, Floats, Floats]:
        """Grants, and all of the city's and the state's spending. What stood at the start costs nothing."""
        market, policy, new = self.market, self.market.settings.policy, self.plants.built_in > 0
        year, length = self.born[new], self.years + books.shape[2]
        when = (year[:, None] + np.arange(books.shape[2])).ravel()
        city, state = (
            np.bincount(when, books[new, row].ravel(), length).astype(float) for row in (Ledger.CITY, Ledger.STATE)
        )
        city += np.bincount(year, (self.of_city * purchase_costs(market.rules, self.investments))[new], length)
        grants = np.bincount(year, self.plants.grant[new], self.years).astype(float)
        (city if policy.grant_payer == "city" else state)[: self.years] += grants
        for campaign in policy.campaigns:
            running = np.array([is_open(campaign.start, campaign.end, date) for date in market.dates])
            city[: self.years] += campaign.cost_per_year * running.reshape(self.years, -1).mean(axis=1)
        return grants, city, state


def _by_zone(values: Floats, zone: Ints, zones: int) -> Floats:
    """From [row, year] to [year, zone]."""
    member = csc_array((np.ones(len(zone)), zone, np.arange(len(zone) + 1)), (zones, len(zone)))
    return np.ascontiguousarray((member @ values).T)
