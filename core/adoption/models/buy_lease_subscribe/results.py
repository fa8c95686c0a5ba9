"""Who bought, leased and subscribed, and what that does to the utility's revenue."""

from collections.abc import Mapping

import numpy as np

from ....arrays import Floats
from ....energy.balance import DEMAND, EXPORTED, USED, at_demand
from ....finance.terms import NET_METERING
from ....town.findings import Finding
from ...market import Market
from ...model import ModelReport
from ...reporting import by_step, over_time, where_inhabited
from ...run import BUY, LEASE, SUBSCRIBE, Run
from .values import subscription_price

WAYS = {"Bought": BUY, "Leased": LEASE, "Subscribed": SUBSCRIBE}


def record_run(run: Run) -> dict[str, np.ndarray]:
    market, district = run.market, run.market.district
    subscribes, owner = run.way == SUBSCRIBE, district.households.owner
    groups = (~owner, owner & ~market.able, owner & market.able)
    return {
        "ways": np.array([by_step(market, run.adopted_in[run.way == way]) for way in WAYS.values()]),
        "subscribed_kwp": by_step(market, run.adopted_in[subscribes], run.subscribed_kwp[subscribes]),
        "subscribers": np.array([by_step(market, run.adopted_in[subscribes & group]) for group in groups]),
        "revenue": utility_revenue(run),
        "building_subscribed_kwp": district.by_building(run.subscribed_kwp),
        "building_leases": district.by_building(run.way == LEASE),
    }


def utility_revenue(run: Run) -> Floats:
    """What households are billed for energy in each step, as a yearly rate.

    A plant takes off the bills what its last members use of it when new, and under net metering what they offset.
    """
    market, retail = run.market, run.market.terms.retail[:, 0]
    demand_kwh, plants = market.district.demand.yearly_kwh, market.plants
    members = np.flatnonzero((run.way == BUY) | (run.way == LEASE))
    plant, place = np.unique(plants.plant_of[members], return_inverse=True)
    balance = at_demand(market.balance[plant, run.design[plant]], np.bincount(place, demand_kwh[members], len(plant)))
    offset = balance[:, USED] * ~plants.virtual[plant] + balance[:, EXPORTED] * (run.scheme[plant] == NET_METERING)
    covered = (offset / balance[:, DEMAND].clip(1e-9)).clip(0, 1)
    lost_kwh = by_step(market, run.adopted_in[members], covered[place] * demand_kwh[members])
    subscribers = np.flatnonzero(run.way == SUBSCRIBE)
    since, subscribed_kwh = run.adopted_in[subscribers], demand_kwh[subscribers]
    price = subscription_price(market)
    usual_kwh = demand_kwh.sum() - lost_kwh - by_step(market, since, subscribed_kwh)
    return usual_kwh * retail + (0 if price is None else by_step(market, since, subscribed_kwh * price[since - 1]))


def report_means(market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
    district, currency = market.district, market.settings.prices.currency
    ways, revenue = means["ways"], means["revenue"]
    without_solar = district.demand.yearly_kwh.sum() * market.terms.retail[:, 0]
    findings = [
        Finding(
            "At the end, {bought} households have bought a plant, {leased} lease one, and {subscribed} subscribe to "
            "community solar.",
            {name.lower(): f"{count:,.0f}" for name, count in zip(WAYS, ways[:, -1], strict=True)},
        ),
        Finding(
            "The utility then bills {revenue} {currency} a year, against {without} {currency} with no solar power.",
            {"revenue": f"{round(revenue[-1], -2):,.0f}", "without": f"{round(without_solar[-1], -2):,.0f}"}
            | {"currency": currency},
        ),
    ]
    bills = {"In this scenario": revenue, "With no solar power": without_solar}
    figures = [
        over_time(market, "Buyers, lessees and subscribers", "Households", dict(zip(WAYS, ways, strict=True))),
        over_time(market, "The utility's yearly revenue", currency, bills),
        over_time(market, "Awareness", "Households (%)", {"Aware enough": 100 * means["aware"] / len(market.able)}),
    ]
    buildings = {"Households that lease": where_inhabited(market, means["building_leases"])}
    if subscription_price(market) is not None:
        tenants, subscribers = np.count_nonzero(~district.households.owner), means["subscribers"]
        findings += [
            Finding(
                "The subscribers need {kwp} kWp of community solar, which is on no roof of the study.",
                {"kwp": f"{means['subscribed_kwp'][-1]:,.0f}"},
            ),
            Finding(
                "{subscribing} of the {tenants} tenants subscribe, and {roofless} owners who have no roof to use.",
                {
                    "subscribing": f"{subscribers[0, -1]:,.0f}",
                    "tenants": f"{tenants:,}",
                    "roofless": f"{subscribers[1, -1]:,.0f}",
                },
            ),
        ]
        who = dict(zip(("Tenants", "Owners with no roof to use", "Owners with a roof"), subscribers, strict=True))
        figures += [
            over_time(market, "Community solar needed", "Capacity (kWp)", {"Subscribed": means["subscribed_kwp"]}),
            over_time(market, "Who subscribes", "Households", who),
        ]
        buildings["Community solar subscribed (kWp)"] = where_inhabited(market, means["building_subscribed_kwp"])
    return ModelReport(findings, figures, buildings)
