"""What each building could build today, for its owner's sheet and the city's list of roofs.

The synthetic residents must not show in a figure that is printed for a real address. So these offers come from a town
in which every home has the usual demand of its kind, and every resident may join.
"""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..energy.balance import Balance, Storage
from ..feedback import Feedback
from ..finance.cash_flows import Investments, Ledger, appraise, ledgers, purchase_costs
from ..settings.dates import in_force
from ..settings.owners import ChangeSettings
from ..town.plants import Kind
from ..town.tables import Sector, Tenure, Town
from ..workers import Workers
from .buyers import Buyers
from .change import demand_by_year
from .designs import usual_designs
from .market import Market
from .options import lay_out
from .roofs import module_kwp
from .tabulating import balance_table


@dataclass(frozen=True)
class Offers:
    """One plant for each building and kind of option, as `plants` of the typical `market`."""

    market: Market
    buyers: Buyers
    design: Ints
    plants: Investments

    @property
    def building(self) -> Ints:
        return self.market.options.building[self.buyers.option]

    @property
    def kind(self) -> Ints:
        return self.market.options.kind[self.buyers.option]

    def figures(self) -> dict[str, Floats]:
        """By the names of the layers' columns, with `npv`, `exported_kwh` and a community's `reward`."""
        market, plants, rules = self.market, self.plants, self.market.rules
        settings, appraisal = market.settings, appraise(rules, plants)
        books, output = ledgers(rules, plants, appraisal.scheme), rules.output[1]
        alone = plants._replace(community_share=0 * plants.community_share)
        reward = (books - ledgers(rules, alone, appraisal.scheme))[:, [Ledger.INCOME, Ledger.CONSUMERS], 1].sum(axis=1)
        cost, module = purchase_costs(rules, plants), module_kwp(market.town, settings)
        claimed = np.minimum(cost - plants.grant, rules.tax_cap * plants.payers.clip(1))
        tonnes = in_force(settings.prices.co2_kg_per_kwh, settings.time.start_year, before=None) / 1000
        return {
            "meters": self.buyers.meters,
            "kwp": plants.kwp,
            "modules": np.rint(plants.kwp / module) if module else np.full(len(cost), np.nan),
            "production_kwh": plants.produced_kwh * output,
            "self_consumed_kwh": plants.balance[:, 0, Balance.USED] * output,
            "exported_kwh": plants.balance[:, 0, Balance.EXPORTED] * output,
            "investment": cost,
            "support": plants.grant + plants.tax_share * claimed,
            "saving": books[:, Ledger.INCOME, 1],
            "reward": reward,
            "payback_years": appraisal.payback_years,
            "npv": appraisal.npv,
            "co2_avoided_t": plants.produced_kwh * output * tonnes,
        }

    def in_community(self, taken_share: Floats) -> "Offers":
        """With that share of each plant's exports going to a community."""
        return replace(self, plants=self.plants._replace(community_share=taken_share[:, None]))

    def only(self, rows: Ints, design: Ints | None = None) -> "Offers":
        """Some of them, perhaps in another design."""
        return _offers(self.market, self.buyers.rows(rows), self.design[rows] if design is None else design)


def typical_offers(market: Market, workers: Workers, feedback: Feedback) -> Offers:
    """At the start, outside any community, and with a grant only if everyone in the building's area gets it."""
    policy = replace(market.settings.policy, city_plants=(), obligations=())
    if policy.grant_max_income is not None:
        policy = replace(policy, grant_budget=0)
    settings = replace(
        market.settings,
        policy=policy,
        change=ChangeSettings(),
        sharing=replace(market.settings.sharing, tenants_join=True, voting="owners", shared_roof="owners-choose"),
    )
    town = _typical(market.town, market.layout.roofs.sector)
    layout = lay_out(town, settings)
    designs, demand = usual_designs(town, layout, settings), demand_by_year(town, layout.roofs.sector, settings)
    storage, prices = Storage.of(settings.battery), market.local.prices
    balance = balance_table(town, layout, designs, demand.added, prices, storage, workers, feedback, most_levels=1)
    typical = Market(
        town,
        settings,
        market.local,
        layout,
        designs,
        demand,
        balance,
        None,
        market.steps_per_year,
        market.dates,
        market.rules,
    )
    options = layout.options
    buyers = typical.all_buyers(1).rows(np.flatnonzero(options.for_sale))
    best = typical.best(1, buyers)
    # Of a building's meters, a household stands for all; failing that, the one with the most to gain.
    building, kind = options.building[buyers.option], options.kind[buyers.option]
    order = np.lexsort((-best.npv, -buyers.home_part, kind, building))
    first = order[np.unique((building * len(Kind) + kind)[order], return_index=True)[1]]
    return _offers(typical, buyers.rows(first), best.design[first])


def _offers(market: Market, buyers: Buyers, design: Ints) -> Offers:
    return Offers(market, buyers, design, market.investments(1, buyers, design))


def _typical(town: Town, sector: Ints) -> Town:
    """Each building's first household owns its home, with a year that is the most usual among the pool's."""
    consumers, demand, homes = town.consumers, town.consumers.demand, len(town.households)
    in_house, is_first = sector[town.home] == Sector.HOUSES, np.diff(town.home, prepend=-1) != 0
    yearly_kwh, tenure, profile, shift = (
        each.copy() for each in (demand.yearly_kwh, consumers.tenure, demand.profile, demand.shift)
    )
    for alike in (in_house, ~in_house):
        yearly_kwh[:homes][alike] = town.household_kwh[alike].mean() if alike.any() else 0
    tenure[:homes] = np.where(is_first, Tenure.OWNER, Tenure.TENANT)
    years, sun = np.unique(profile[:homes]), town.output(town.home[:1])[0]
    in_the_sun = np.array([np.minimum(demand.pool[year], sun / sun.sum()).sum() for year in years])
    profile[:homes][is_first], shift[:homes][is_first] = years[np.argsort(in_the_sun)[len(years) // 2]], 0
    usual = replace(demand, profile=profile, shift=shift, yearly_kwh=yearly_kwh)
    return replace(town, consumers=replace(consumers, tenure=tenure, demand=usual))
