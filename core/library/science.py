"""One plant's energy and money on plain arrays, by the same routines as a simulation."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..energy import balance
from ..errors import InputError
from ..finance import cash_flows as finance
from ..finance.prices import size_factor
from ..finance.rules import prices_and_rules
from ..inputs.scenarios import load_scenario
from ..settings.market import BatterySettings
from ..year import STEP_HOURS
from .calls import File, Values, plain, texts


def self_consumed_kwh(production_kwh: ArrayLike, demand_kwh: ArrayLike) -> float:
    """Energy used in the step in which it is produced, with no battery.

    Parameters
    ----------
    production_kwh, demand_kwh
        Energy in each step of the same period. Steps longer than 15 minutes overstate the result.

    Examples
    --------
    >>> api.self_consumed_kwh([0.0, 2.0], [1.0, 1.5])
    1.5
    """
    return float(np.minimum(*_series(production_kwh, demand_kwh)).sum(dtype=float))


def energy_balance(
    production_kwh: ArrayLike,
    demand_kwh: ArrayLike,
    *,
    battery_kwh: float = 0.0,
    battery_kw: float | None = None,
    round_trip_efficiency: float = BatterySettings.round_trip_efficiency,
    step_hours: float = STEP_HOURS,
) -> pd.DataFrame:
    """Where a plant's output goes in each step: to its members, through a battery, or to the grid.

    The battery starts empty, stores any surplus and covers any shortfall (Schiera et al. 2019, section IV-A).

    Parameters
    ----------
    production_kwh, demand_kwh
        Energy in each step of the same period.
    battery_kwh
        Usable capacity.
    battery_kw
        Greatest power in and out. By default half the capacity an hour.
    round_trip_efficiency
        Energy out for each kWh put in.
    step_hours
        The length of a step.

    Returns
    -------
    pandas.DataFrame
        A row for each step: ``self_consumed_kwh``, ``exported_kwh`` and ``imported_kwh``.

    Examples
    --------
    >>> api.energy_balance([4, 0], [1, 2], battery_kwh=2, battery_kw=2, round_trip_efficiency=1, step_hours=1).sum()
    self_consumed_kwh    3.0
    exported_kwh         1.0
    imported_kwh         0.0
    dtype: float64
    """
    production, demand = _series(production_kwh, demand_kwh)
    if not (battery_kwh >= 0 and 0 < round_trip_efficiency <= 1 and step_hours > 0 and (battery_kw or 0) >= 0):
        raise InputError("A battery needs a capacity and a power of 0 or more, and an efficiency above 0 and up to 1.")
    kw_per_kwh = BatterySettings.kw_per_kwh if battery_kw is None or not battery_kwh else battery_kw / battery_kwh
    storage, supply = balance.Storage(kw_per_kwh * step_hours / STEP_HOURS, round_trip_efficiency**0.5), 0 * production
    balance.dispatch(production, 1.0, demand, float(battery_kwh), storage, supply)
    used = np.minimum(supply, demand)
    return pd.DataFrame(
        {"self_consumed_kwh": used, "exported_kwh": supply - used, "imported_kwh": demand - used}, dtype=float
    )


def cash_flows(
    kwp: float,
    production_kwh: float,
    self_consumed_kwh: float,
    demand_kwh: float,
    *,
    scenario: File = "today",
    settings: Values = None,
) -> pd.DataFrame:
    """A household's money for a plant that it buys at a scenario's start (Schiera et al. 2019, Appendix A).

    Parameters
    ----------
    kwp
        The plant's size.
    production_kwh, self_consumed_kwh, demand_kwh
        In a year, when the plant is new.
    scenario
        A preset or a TOML file, whose prices and rules apply, at their yearly means.
    settings
        Values to change. ``site.country`` chooses the country of ``today``.

    Returns
    -------
    pandas.DataFrame
        By year, from 0 for the purchase, in money of the start year: the owner's ``net`` flow, the ``income`` from
        savings and exports in it, the ``support`` that the public pays, and the ``discounted`` net flow.

    Examples
    --------
    >>> prices = {"pv.cost_per_kwp": 1500, "prices.retail": 0.25, "prices.wholesale": 0.05, "pv.degradation": 0}
    >>> flows = api.cash_flows(3, 3600, 1200, 3000, scenario="neutral-individual", settings=prices)
    >>> float(flows["net"][0]), round(float(flows["income"][1]))
    (-4500.0, 420)
    """
    if not (kwp > 0 and 0 <= self_consumed_kwh <= min(production_kwh, demand_kwh)):
        raise InputError("kwp must be above 0, and self_consumed_kwh from 0 up to both production_kwh and demand_kwh.")
    chosen = load_scenario(texts(scenario)[0], plain(settings)).settings
    rules, size, one = (
        prices_and_rules(chosen, np.array([float(chosen.time.start_year)])),
        np.array([float(kwp)]),
        np.ones(1),
    )
    exported_kwh = production_kwh - self_consumed_kwh
    plant = finance.Investments(
        date=np.zeros(1, np.int64),
        kwp=size,
        size_factor=size_factor(chosen.pv, size),
        battery_kwh=0 * one,
        produced_kwh=production_kwh * one,
        virtual=np.zeros(1, bool),
        payers=one,
        grant=0 * one,
        tax_share=rules.home_tax_share * min(1, (chosen.policy.tax_deduction_max_kwp or kwp) / kwp),
        retail_factor=one,
        kept=one,
        yearly_fee=0 * one,
        balance=np.array([[[*[demand_kwh] * 2, *[self_consumed_kwh] * 3, *[exported_kwh] * 2]]], float),
        community_share=np.zeros((1, 1)),
        first_year=np.zeros(1, np.int64),
    )
    plant = plant._replace(grant=finance.grant_on(rules, 0, finance.purchase_costs(rules, plant)))
    (book,) = finance.ledgers(rules, plant, finance.appraise(rules, plant).scheme)
    net, support = book[finance.Ledger.NET], book[finance.Ledger.STATE] + book[finance.Ledger.CITY]
    support[0] += plant.grant[0]
    columns = {
        "net": net,
        "income": book[finance.Ledger.INCOME],
        "support": support,
        "discounted": net * rules.discount,
    }
    return pd.DataFrame(columns).rename_axis("year")


def payback_years(flows: ArrayLike, discount_rate: float = 0.0) -> float:
    """When the discounted sum of yearly cash flows turns positive for good; infinite if it never does.

    Parameters
    ----------
    flows
        The purchase, as a negative number, and then one amount for each year.
    discount_rate
        A year, such as 0.04.

    Examples
    --------
    >>> api.payback_years([-1000, 400, 400, 400])
    2.5
    """
    amounts = np.ascontiguousarray(flows, float)
    if amounts.ndim != 1 or not len(amounts) or not np.isfinite(amounts).all():
        raise InputError("flows must be a list of numbers, with none missing.")
    return float(finance.payback_years(amounts, (1.0 + discount_rate) ** -np.arange(len(amounts)))[0])


def _series(production_kwh: ArrayLike, demand_kwh: ArrayLike) -> tuple[Floats, Floats]:
    production, demand = (np.array(each, np.float32) for each in (production_kwh, demand_kwh))
    if production.ndim != 1 or production.shape != demand.shape or not ((production >= 0) & (demand >= 0)).all():
        raise InputError(
            "production_kwh and demand_kwh must be lists of one length, with no number missing or below 0."
        )
    return production, demand
