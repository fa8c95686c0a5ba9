"""The three net present values, as each outlook sees them (Mittal 2017, Eqs. 4 to 14).

The paper has only net metering and a tax credit. Here a plant's flows come from the scenario's own ledger, so every
policy counts; the part of them that hangs on the retail price grows as the household expects. With the paper's
policy, this gives the paper's equations.
"""

from typing import NamedTuple

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....finance.cash_flows import Ledger, ledgers
from ...market import Market
from .equations import npv_of_buying, npv_of_leasing, npv_of_subscribing, year_weights, yearly_rent


class Values(NamedTuple):
    """`buy` and `lease` are [plant, outlook]. `burden_years` is the net cost over the first year's income."""

    buy: Floats
    lease: Floats
    burden_years: Floats


class Valuer:
    def __init__(self, market: Market) -> None:
        self.market, self.rules = market, market.settings.buy_lease_subscribe
        prices, life = market.rules, market.settings.pv.lifetime_years
        growth, rate, self._upkeep_share = np.array(
            [(o.price_growth, o.discount_rate, o.upkeep_share) for o in self.rules.outlooks]
        ).T
        self._growing, self._level = year_weights(growth, rate, life), year_weights(0.0, rate, life)
        # Capital flows fall at the start of their year, so that a credit in the first is a cut in the price (Eq. 4).
        waited = (np.arange(life + 1) - 1).clip(0)
        self._capital = (1 + np.append(rate, self.rules.lessor_rate)) ** -waited[:, None]
        todays = np.repeat(prices.retail[:, :1], life + 1, axis=1)
        self._todays_price = prices._replace(retail=todays, upkeep_share=0.0)
        self._free_power = self._todays_price._replace(retail=0 * todays)

    def plants(self, step: int, plant: Ints, granted: bool) -> Values:
        """As each is offered in that step. The lessor gets no grant, so `lease` holds only without one."""
        market = self.market
        best = market.paybacks(step).rows(plant + len(market.options) * granted)
        buyers = market.all_buyers(step)._replace(granted_part=np.full(len(market.options), float(granted)))
        plants, scheme = market.investments(step, buyers.rows(plant), best.design), best.scheme
        books, other = (
            ledgers(self._todays_price, plants, scheme),
            ledgers(self._free_power, plants, scheme)[:, Ledger.INCOME, 1:],
        )
        income = _sums(books[:, Ledger.INCOME, 1:] - other, self._growing) + _sums(other, self._level)
        cost = _sums(books[:, Ledger.INCOME] - books[:, Ledger.NET], self._capital)
        own_cost, lessors_cost = cost[:, :-1], cost[:, -1:].clip(0)
        rules, life = self.rules, market.settings.pv.lifetime_years
        rent = yearly_rent(lessors_cost, rules.lessor_rate, rules.lessor_upkeep_share, life)
        return Values(
            buy=npv_of_buying(income, own_cost, self._upkeep_share, life),
            lease=npv_of_leasing(income, rent, self._level.sum(axis=0)),
            burden_years=own_cost.mean(axis=1).clip(0) / books[:, Ledger.INCOME, 1].clip(1e-9),
        )

    def subscription(self, price: Floats) -> Floats:
        """[step, outlook], for each kWh of yearly demand, from the price of a subscription begun in each step."""
        retail = self.market.rules.retail[:, :1]
        return npv_of_subscribing(retail, price[:, None], self._growing.sum(axis=0), self._level.sum(axis=0))


def subscription_price(market: Market) -> Floats | None:
    """By step; None where there is no community solar."""
    rules, retail = market.settings.buy_lease_subscribe, market.rules.retail[:, 0]
    if rules.premium is not None:
        return retail + rules.premium
    return None if rules.premium_share is None else retail * (1 + rules.premium_share)


class Worthwhile(NamedTuple):
    """A step's values as a household needs them, by row of the offer. In `buy` and `lease`, bit o is outlook o."""

    buy: Ints
    lease: Ints
    burden_years: Floats


def worthwhile(valuer: Valuer, step: int) -> Worthwhile:
    market, rules = valuer.market, valuer.rules
    plant = np.arange(len(market.options))
    plain = valuer.plants(step, plant, False)
    granted = valuer.plants(step, plant, True) if market.rules.grant_share[step - 1] else plain
    lease = _bits((plain.lease > 0) & rules.leasing)
    return Worthwhile(
        np.concatenate([_bits(plain.buy > 0), _bits(granted.buy > 0), [0]]).astype(np.uint8),
        np.concatenate([lease, lease, [0]]).astype(np.uint8),
        np.concatenate([plain.burden_years, granted.burden_years, [np.inf]]).astype(np.float32),
    )


def worth_subscribing(valuer: Valuer) -> Ints:
    """By step, with a bit for each outlook."""
    price = subscription_price(valuer.market)
    return np.zeros(valuer.market.steps, np.uint8) if price is None else _bits(valuer.subscription(price) > 0)


def _sums(flows: Floats, weights: Floats) -> Floats:
    """A matrix product that starts no threads of its own, since runs already share the cores."""
    return np.einsum("py,oy->po", flows, np.ascontiguousarray(weights.T))


def _bits(by_outlook: Bools) -> Ints:
    return np.packbits(by_outlook, axis=1, bitorder="little")[:, 0]
