"""Who bought, leased and subscribed, and what that does to the utility's revenue."""

from collections.abc import Mapping

import numpy as np

from ....arrays import Floats
from ....energy.balance import Balance
from ....town.findings import Finding
from ....town.market import Scheme
from ....town.plants import NONE
from ...market import Market
from ...model import ModelReport
from ...reporting import by_step, over_time, where_inhabited
from ...run import Choice, Run
from .values import subscription_price

CHOICES = {"Bought": Choice.BUY, "Leased": Choice.LEASE, "Subscribed": Choice.SUBSCRIBE}


def record_run(run: Run) -> dict[str, np.ndarray]:
    market, town = run.market, run.market.town
    subscribes, owner = run.choice == Choice.SUBSCRIBE, town.owner
    groups = (~owner, owner & ~market.able, owner & market.able)
    return {
        "adopters": np.array([by_step(market, run.adopted_in[run.choice == choice]) for choice in CHOICES.values()]),
        "subscribed_kwp": by_step(market, run.adopted_in[subscribes], run.subscribed_kwp[subscribes]),
        "subscribers": np.array([by_step(market, run.adopted_in[subscribes & group]) for group in groups]),
        "revenue": utility_revenue(run),
        "building_subscribed_kwp": town.by_building(run.subscribed_kwp),
        "building_leases": town.by_building(run.choice == Choice.LEASE),
    }


def utility_revenue(run: Run) -> Floats:
    """What households are billed for energy in each step, as a yearly rate.

    A plant takes off the bills what its last members use of it when new, and under net metering what they offset.
    """
    market, retail = run.market, run.market.rules.retail[:, 0]
    demand_kwh = market.town.household_kwh
    members = np.flatnonzero(run.plant_of[: len(demand_kwh)] != NONE)
    plant, place = np.unique(run.plant_of[members], return_inverse=True)
    option, design, scheme = (column[plant] for column in run.plants[:3])
    members_kwh = np.bincount(place, demand_kwh[members], len(plant)).astype(float)
    balance = market.balance.at(option, design, members_kwh, np.zeros(len(plant)))
    offset = balance[:, Balance.USED] * ~market.options.virtual[option]
    offset += balance[:, Balance.EXPORTED] * (scheme == Scheme.NET_METERING)
    covered = (offset / balance[:, Balance.DEMAND].clip(1e-9)).clip(0, 1)
    lost_kwh = by_step(market, run.adopted_in[members], covered[place] * demand_kwh[members])
    subscribers = np.flatnonzero(run.choice == Choice.SUBSCRIBE)
    since, subscribed_kwh = run.adopted_in[subscribers], demand_kwh[subscribers]
    price = subscription_price(market)
    usual_kwh = demand_kwh.sum() - lost_kwh - by_step(market, since, subscribed_kwh)
    return usual_kwh * retail + (0 if price is None else by_step(market, since, subscribed_kwh * price[since - 1]))


def report_means(market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
    town, currency = market.town, market.settings.prices.currency
    adopters, revenue = means["adopters"], means["revenue"]
    without_solar = town.household_kwh.sum() * market.rules.retail[:, 0]
    findings = [
        Finding(
            "At the end, {bought} households have bought a plant, {leased} lease one, and {subscribed} subscribe to "
            "community solar.",
            {name.lower(): f"{count:,.0f}" for name, count in zip(CHOICES, adopters[:, -1], strict=True)},
        ),
        Finding(
            "The utility then bills {revenue} {currency} a year, against {without} {currency} with no solar power.",
            {"revenue": f"{round(revenue[-1], -2):,.0f}", "without": f"{round(without_solar[-1], -2):,.0f}"}
            | {"currency": currency},
        ),
    ]
    bills = {"In this scenario": revenue, "With no solar power": without_solar}
    figures = [
        over_time(market, "Buyers, lessees and subscribers", "Households", dict(zip(CHOICES, adopters, strict=True))),
        over_time(market, "The utility's yearly revenue", currency, bills),
        over_time(market, "Awareness", "Households (%)", {"Aware enough": 100 * means["aware"] / len(market.able)}),
    ]
    buildings = {"Households that lease": where_inhabited(market, means["building_leases"])}
    if subscription_price(market) is not None:
        tenants, subscribers = np.count_nonzero(~town.owner), means["subscribers"]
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
