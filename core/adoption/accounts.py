"""What a finished run amounts to: capacity, energy and money, by year, building and household."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..energy.balance import EXPORTED, USED, at_demand
from ..energy.community import reconciled, share
from ..finance.cash_flows import CONSUMERS, INCOME, PUBLIC, Cases, ledgers, purchase_costs
from ..settings.dates import in_force, is_open
from .plants import CITY
from .run import NEVER, SUBSCRIBE, Run

AMOUNTS = (
    "installed_kwp", "existing_kwp", "subscribed_kwp", "production_kwh", "self_consumed_kwh", "shared_out_kwh",
    "shared_in_kwh", "adopters",
)  # fmt: skip


class Curves(NamedTuple):
    """The district after each step, from step 0. `able_adopters` leaves out those who could have no plant."""

    adopters: Floats
    able_adopters: Floats
    installed_kwp: Floats
    subscribed_kwp: Floats


@dataclass(frozen=True)
class Accounts:
    """Amounts, in the order of AMOUNTS, are what stands at a year's end, and what that gives in the year after."""

    sections: Floats
    """[amount, year, section]."""
    buildings: Floats
    """[amount, building], at the end."""
    section_co2_t: Floats
    building_savings: Floats
    household_savings: Floats
    # By calendar year.
    co2_t: Floats
    grant_spending: Floats
    public_spending: Floats
    lifetime_spending: float
    """All that the period's plants and campaigns commit the public to, undiscounted."""


class _Standing(NamedTuple):
    """A year's end. `amounts` is [amount, building]; `balance` and the community's `reach` are by plant."""

    amounts: Floats
    balance: Floats
    reach: Floats
    within_kwh: Floats
    """By building: what its plants give to those of its households that only consume."""


def curves(run: Run) -> Curves:
    market = run.market
    cumulative = market.running_total
    adopters, built = np.flatnonzero(run.adopted), np.flatnonzero(run.built_in != NEVER)
    since = run.adopted_in[adopters]
    return Curves(
        cumulative(since),
        cumulative(since[market.able[adopters]]),
        cumulative(run.built_in[built], market.designs.kwp[built, run.design[built]]),
        cumulative(since, run.subscribed_kwp[adopters]),
    )


def year_of(run: Run, step: Ints) -> Ints:
    """The calendar year of a step, counted from 0. The start belongs to the first."""
    return (step.astype(np.int64) - 1).clip(0) // run.market.steps_per_year


def account(run: Run) -> Accounts:
    return _Books(run).close()


class _Books:
    """The plants that were built, and the households that joined them, each in the order in which that happened."""

    def __init__(self, run: Run) -> None:
        self.run, self.market, self.district = run, run.market, run.market.district
        plants = self.market.plants
        built = np.flatnonzero(run.built_in != NEVER)
        self.plant = built[np.argsort(run.built_in[built], kind="stable")]
        self.step, design = run.built_in[self.plant].astype(np.int64), run.design[self.plant]
        self.year, self.building = year_of(run, self.step), plants.building[self.plant]
        self.cases = self.market.cases(self.plant, design, self.step.clip(1), 0.0)
        self.table = self.market.balance[self.plant, design]
        adopters = np.flatnonzero(run.adopted)
        self.adopter = adopters[np.argsort(run.adopted_in[adopters], kind="stable")]
        self.adopter_year = year_of(run, run.adopted_in[self.adopter])
        self.is_member = run.way[self.adopter] != SUBSCRIBE
        place = np.zeros(len(plants) + 1, np.int64)
        place[self.plant] = np.arange(len(self.plant))
        self.place = place[plants.plant_of[self.adopter]] * self.is_member
        self.consumers = np.zeros(len(run.way), bool)
        if self.market.neighbourhood is not None:
            self.consumers = run.rng("consumers").random(len(run.way)) < self.market.settings.sharing.consumer_share

    def close(self) -> Accounts:
        district, settings, per_year = self.district, self.market.settings, self.market.steps_per_year
        years, sections = settings.time.years, len(district.section_ids)
        timeline, co2_t = np.zeros((len(AMOUNTS), years, sections)), np.zeros((years, sections))
        reach = np.zeros((len(self.plant), years))
        for year in range(years):
            standing = self._standing(year)
            timeline[:, year] = [district.by_section(amount) for amount in standing.amounts]
            count = len(standing.balance)
            reach[:count, year] = standing.reach
            # A plant produces from the end of the step in which it is built.
            running = (year + 1 - self.step[:count] / per_year).clip(0, 1)
            produced_kwh = self.cases.produced_kwh[:count] * self._output(year, count) * running
            tonnes = in_force(settings.prices.co2_kg_per_kwh, settings.time.start_year + year, before=None) / 1000
            co2_t[year] = tonnes * np.bincount(
                district.buildings.section[self.building[:count]], produced_kwh, sections
            )

        cases = self._as_built(standing.balance, reach)
        books = ledgers(self.market.terms, cases, self.run.scheme[self.plant])
        last_year = books[np.arange(len(books)), :, (years - self.year).clip(max=books.shape[2] - 1)]
        building_savings, household_savings = self._savings(last_year, standing)
        grants = np.bincount(self.adopter_year, self.run.grant[self.adopter], years)
        public = self._spending(cases, books[:, PUBLIC])
        public[:years] += grants
        return Accounts(
            timeline, standing.amounts, co2_t.sum(axis=0), building_savings, household_savings, co2_t.sum(axis=1),
            grants, public[:years], float(public.sum()),
        )  # fmt: skip

    def _output(self, year: int, count: int) -> Floats:
        """Past its lifetime, a plant goes on as in its last year."""
        return self.market.terms.output.take(year + 1 - self.year[:count], mode="clip")

    def _standing(self, year: int) -> _Standing:
        district, market, buildings = self.district, self.market, len(self.district.buildings)
        count, joined = (int(np.searchsorted(years, year, side="right")) for years in (self.year, self.adopter_year))
        building, adopter, output = self.building[:count], self.adopter[:joined], self._output(year, count)
        home = district.households.building[adopter]
        demand_kwh = district.demand.yearly_kwh[adopter] * self.is_member[:joined]
        members_kwh = np.bincount(self.place[:joined], demand_kwh, count)[:count]
        balance = at_demand(self.table[:count], members_kwh)

        def total(values: Floats) -> Floats:
            return np.bincount(building, values, buildings)

        kwp, used = self.cases.kwp[:count], total(balance[:, USED] * output)
        (within, given, received), reach = np.zeros((3, buildings)), np.zeros(count)
        if market.neighbourhood is not None:
            shares = market.plants.in_community[self.plant[:count]]
            consuming = self.consumers.copy()
            consuming[adopter] = False
            consumers_kwh = district.by_building(district.demand.yearly_kwh * consuming)
            own_kwh = total(members_kwh * shares)
            shared = share(market.neighbourhood, total(kwp * output * shares), own_kwh, consumers_kwh)
            exported = total(balance[:, EXPORTED] * output * shares)
            within = np.minimum(exported * shared.taken_within, consumers_kwh)
            unmet = own_kwh + consumers_kwh - total(balance[:, USED] * output * shares) - within
            given, received = reconciled(
                market.neighbourhood.community, exported * shared.taken_elsewhere, shared.received_kwh, unmet.clip(0)
            )
            used = used + within
            reach = ((within + given) / exported.clip(1e-9))[building] * shares
        amounts = [
            total(kwp),
            total(kwp * (self.step[:count] == 0)),
            np.bincount(home, self.run.subscribed_kwp[adopter], buildings),
            total(self.cases.produced_kwh[:count] * output),
            used,
            given,
            received,
            np.bincount(home, minlength=buildings),
        ]
        return _Standing(np.array(amounts, float), balance, reach, within)

    def _by_plant(self, values: Floats) -> Floats:
        return np.bincount(self.place, values * self.is_member, len(self.plant))[: len(self.plant)]

    def _as_built(self, balance: Floats, reach: Floats) -> Cases:
        """With the grants that were paid, and the members of the last year."""
        cases, terms = self.cases, self.market.terms
        payers = self._by_plant(np.ones(len(self.adopter)))
        cost = purchase_costs(terms, cases)
        full_grant = np.minimum(terms.grant_share[cases.date] * cost, terms.grant_cap * payers.clip(1))
        granted = self._by_plant(self.run.grant[self.adopter]) / full_grant.clip(1e-9)
        from_building = (self.year[:, None] + np.arange(reach.shape[1])).clip(max=reach.shape[1] - 1)
        reach = np.take_along_axis(reach, from_building, axis=1)
        return cases._replace(balance=balance, payers=payers, granted=granted, reach=reach)

    def _savings(self, last_year: Floats, standing: _Standing) -> tuple[Floats, Floats]:
        """By building and by household: from plants, subscriptions and a community."""
        district, market = self.district, self.market
        stake = market.stake[self.adopter] * self.is_member
        savings = np.zeros(len(self.run.way))
        if len(self.plant):
            savings[self.adopter] = (last_year[:, INCOME] / self._by_plant(stake).clip(1e-9))[self.place] * stake
        off_roof = np.nan_to_num(market.terms.retail[-1, 0] - self.run.subscription_price) * district.demand.yearly_kwh
        if market.neighbourhood is not None:
            off_roof = off_roof + self._rewards(last_year[:, CONSUMERS], market.neighbourhood.community + 1, standing)
        from_roofs = np.bincount(self.building, last_year[:, INCOME], len(district.buildings))
        return from_roofs + district.by_building(off_roof), savings + off_roof

    def _rewards(self, of_plants: Floats, community: Ints, standing: _Standing) -> Floats:
        """By household: a community divides its consumers' reward by the shared energy that each takes."""
        district, home = self.district, self.district.households.building

        def divided(kwh: Floats, among: Bools) -> Floats:
            demand_kwh = district.demand.yearly_kwh * among
            return demand_kwh * (kwh / district.by_building(demand_kwh).clip(1e-9))[home]

        members = self.run.adopted & (self.run.way != SUBSCRIBE)
        taken_kwh = divided(standing.within_kwh, self.consumers & ~self.run.adopted)
        taken_kwh += divided(standing.amounts[AMOUNTS.index("shared_in_kwh")], self.consumers | members)
        areas = int(community.max()) + 1
        pot = np.bincount(community[self.building], of_plants, areas)
        return taken_kwh * (pot / np.bincount(community[home], taken_kwh, areas).clip(1e-9))[community[home]]

    def _spending(self, cases: Cases, support: Floats) -> Floats:
        """By calendar year, until the last plant's end, without grants. What stood at the start costs nothing."""
        market, years = self.market, self.market.settings.time.years
        support = support * (self.step > 0)[:, None]
        city = market.plants.kind[self.plant] == CITY
        support[:, 0] += city * purchase_costs(market.terms, cases)
        when = self.year[:, None] + np.arange(support.shape[1])
        spending = np.bincount(when.ravel(), support.ravel(), years + support.shape[1]).astype(float)
        for campaign in market.settings.policy.campaigns:
            running = np.array([is_open(campaign.start, campaign.end, date) for date in market.dates])
            spending[:years] += campaign.cost_per_year * running.reshape(years, -1).mean(axis=1)
        return spending
