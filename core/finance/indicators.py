"""Measures of an investment that the results show, and on which no decision rests."""

import numpy as np

from ..arrays import Floats
from ..town.market import PricesAndRules

_LOWEST_RATE, _HIGHEST_RATE = -0.5, 2.0
_HALVINGS = 40


def internal_rate(flows: Floats) -> Floats:
    """The IRR of each row of [case, year]; NaN where there is none from −50 % to 200 %."""

    def npv(rate: Floats) -> Floats:
        return np.polynomial.polynomial.polyval(1 / (1 + rate), flows.T, tensor=False)

    low, high = np.full(len(flows), _LOWEST_RATE), np.full(len(flows), _HIGHEST_RATE)
    exists = (npv(low) > 0) & (npv(high) < 0)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        gains = npv(middle) > 0
        low, high = np.where(gains, middle, low), np.where(gains, high, middle)
    return np.where(exists, (low + high) / 2, np.nan)


def levelised_cost(rules: PricesAndRules, date: int, size_factor: Floats, yield_kwh_kwp: Floats) -> Floats:
    """Discounted cost, upkeep and new inverters over discounted output, without support or battery."""
    cost, discount = rules.cost_per_kwp[date], rules.discount[1:]
    upkeep = rules.upkeep_share * (cost[1:] if rules.upkeep_follows_cost else cost[0]) * discount
    spent = cost[0] * (1 + rules.setup_share * discount[0]) + upkeep.sum()
    if rules.inverter_years:
        renewed = np.arange(rules.inverter_years, len(discount), rules.inverter_years)
        spent += rules.inverter_share * cost[renewed] @ rules.discount[renewed]
    return size_factor * spent / (yield_kwh_kwp * (rules.output[1:] @ discount))
