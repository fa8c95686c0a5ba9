"""A plant's money, year by year (Schiera 2019, Appendix A, with today's instruments added).

Year 0 is the purchase. Year y yields the first output less y years of degradation. All amounts are in money of the
scenario's start year. One routine serves both the buyer's appraisal and the public's accounts.
"""

from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import inner_kernel, kernel
from ..energy.balance import Balance
from ..town.market import BandColumn, PricesAndRules, Scheme, TariffColumn


class Ledger(IntEnum):
    """The rows of a plant's ledger."""

    NET = 0
    """The cash flow of those who pay for it."""
    INCOME = 1
    """Its savings and earnings, a tenant's part included."""
    CAPITAL = 2
    """The part of NET that is purchase, grant, tax relief and loan."""
    STATE = 3
    """Tax relief, tariffs and premiums. The grant is in neither this row nor the next."""
    CITY = 4
    """Subsidies of interest and of extras."""
    CONSUMERS = 5
    """The part of a community's reward that goes to those who take the energy."""


class Extra(IntEnum):
    """What comes with a plant, such as a green roof."""

    COST = 0
    SUBSIDY = 1
    SAVED_KWH = 2


NO_EXTRAS = np.zeros((0, len(Extra)))
_ROWS, _COLUMNS, _SCHEMES = len(Ledger), len(Balance), len(Scheme)


class Investments(NamedTuple):
    """Plants to reckon. `date` is a row of the prices and rules, and `extras` has a row for every plant, or none.

    `balance` is [plant, year, column of `Balance`] for a new plant, and `community_share` [plant, year] the share of
    its exports that a community takes. A plant's first year is `first_year` of both, and their last stands for all
    later ones.
    """

    date: Ints
    kwp: Floats
    size_factor: Floats
    battery_kwh: Floats
    produced_kwh: Floats
    virtual: Bools
    payers: Floats
    """A plant with none is the city's, and gets no loan."""
    grant: Floats
    tax_share: Floats
    retail_factor: Floats
    """What a kWh saves its members, over the households' price."""
    kept: Floats
    """The share of the income that stays with the payers."""
    yearly_fee: Floats
    balance: Floats
    community_share: Floats
    first_year: Ints
    extras: Floats = NO_EXTRAS


class Appraisal(NamedTuple):
    """Under the `scheme` that pays back soonest. A payback is infinite if it never comes.

    `payback_years` is discounted. `simple_payback_years` is the cost after all support over the mean yearly gain,
    both at their present values, so that every instrument moves it.
    """

    payback_years: Floats
    simple_payback_years: Floats
    npv: Floats
    scheme: Ints


def appraise(rules: PricesAndRules, plants: Investments) -> Appraisal:
    return _reckoned(rules, plants, np.full(len(plants.kwp), _ANY_SCHEME), np.empty((0, 0, 0)))


def ledgers(rules: PricesAndRules, plants: Investments, scheme: Ints) -> Floats:
    """[plant, row of `Ledger`, year]."""
    books = np.empty((len(plants.kwp), len(Ledger), len(rules.discount)))
    _reckoned(rules, plants, scheme.astype(np.int64), books)
    return books


def purchase_costs(rules: PricesAndRules, plants: Investments) -> Floats:
    """Plant, battery and extras: the sum on which grant, deduction and loan are given."""
    cost = plants.kwp * plants.size_factor * rules.cost_per_kwp[plants.date, 0]
    cost += plants.battery_kwh * rules.battery_cost_per_kwh[plants.date, 0]
    return cost + plants.extras[:, Extra.COST] if len(plants.extras) else cost


def grant_on(rules: PricesAndRules, date: Ints | int, cost: Floats, payers: Floats | float = 1.0) -> Floats:
    """The grant on a cost that is borne equally by some payers, each of whom may claim up to the cap."""
    return np.minimum(rules.grant_share[date] * cost, rules.grant_cap * rules.worth[date, 0] * np.maximum(payers, 1))


def payback_years(flows: Floats, discount: Floats) -> tuple[float, float]:
    """When the discounted sum of the flows turns positive for good, and where it ends: the NPV."""
    total, payback = flows[0], 0.0
    for year in range(1, len(flows)):
        total, payback = _after(year, flows[year] * discount[year], total, payback)
    return (payback if total >= 0 else np.inf), total


@inner_kernel
def _after(year: int, gain: float, total: float, payback: float) -> tuple[float, float]:
    """The discounted sum after a year's gain, and when it last turned positive."""
    return total + gain, (year - 1 - total / gain if (total < 0) & (total + gain >= 0) else payback)


_AT_ONCE, _ANY_SCHEME = 64, -1
_BY_PLANT = (
    *("kwp", "size", "battery_kwh", "produced_kwh", "virtual", "retail_factor", "kept", "yearly_fee", "saved_kwh"),
    *("cost", "outlay", "subsidy", "deduction", "debt", "premium_base", "premium_cap", "uncut", "sun_price"),
    *("community_share", "used", "sold", "value", "paid", "premium", "npv", "payback", "net_cost"),
)
_BATCH = np.dtype(
    [(name, float, (_AT_ONCE,)) for name in _BY_PLANT]
    + [("kwh", float, (_COLUMNS, _AT_ONCE)), ("ledger", float, (_ROWS, _AT_ONCE))]
    + [(name, np.int64) for name in ("first", "count", "date", "shares")]
)
"""`count` plants of one `date`, from the `first`, in one year of their life. Vector units reckon several at once."""


def _reckoned(rules: PricesAndRules, plants: Investments, scheme: Ints, books: Floats) -> Appraisal:
    count = len(plants.kwp)
    best = Appraisal(np.empty(count), np.empty(count), np.empty(count), np.empty(count, np.int8))
    _reckon(rules, plants, purchase_costs(rules, plants), scheme, np.empty(1, _BATCH), best, books)
    return best


@kernel
def _reckon(
    rules: PricesAndRules, plants: Investments, cost: Floats, given: Ints, room: Floats, best: Appraisal, books: Floats
) -> None:
    """Under each plant's `given` scheme, or else under all that are open. `books` are filled if they have room."""
    batch, first, annuity = room[0], 0, 0.0
    for year in range(1, len(rules.discount)):
        annuity += rules.discount[year]
    while first < len(cost):
        _take(rules, plants, cost, given, first, batch)
        for i in range(first, first + batch.count):
            best.payback_years[i], best.npv[i] = np.inf, -np.inf
        for scheme in range(_SCHEMES):
            if scheme != given[first] and not (given[first] == _ANY_SCHEME and rules.schemes[batch.date, scheme]):
                continue
            for i in range(batch.count):
                batch.npv[i] = batch.payback[i] = batch.net_cost[i] = 0
            for year in range(len(rules.discount)):
                _write_year(rules, plants, scheme, year, batch)
                discount = rules.discount[year]
                for i in range(batch.count):
                    gain = batch.ledger[Ledger.NET, i] * discount
                    batch.npv[i], batch.payback[i] = _after(year, gain, batch.npv[i], batch.payback[i])
                    batch.net_cost[i] -= batch.ledger[Ledger.CAPITAL, i] * discount
                for i in range(batch.count if len(books) else 0):
                    for row in range(_ROWS):
                        books[first + i, row, year] = batch.ledger[row, i]
            for i in range(batch.count):
                npv, net_cost, k = batch.npv[i], batch.net_cost[i], first + i
                payback = batch.payback[i] if npv >= 0 else np.inf
                # Virtual members keep their own meters, so there are no imports to offset.
                if batch.virtual[i] and scheme > Scheme.SALE:
                    continue
                if payback < best.payback_years[k] or (payback == best.payback_years[k] and npv > best.npv[k]):
                    gains = npv + net_cost
                    best.simple_payback_years[k] = max(net_cost, 0.0) * annuity / gains if gains > 0 else np.inf
                    best.payback_years[k], best.npv[k], best.scheme[k] = payback, npv, scheme
        first += batch.count


@inner_kernel
def _take(rules: PricesAndRules, plants: Investments, costs: Floats, kind: Ints, first: int, batch: Any) -> None:
    """Fill the batch with the next plants of one date and kind, and with what holds for all their life."""
    date, bands = plants.date[first], rules.premium_bands
    batch.first, batch.count, batch.date, batch.shares = first, 0, date, False
    for k in range(first, min(first + _AT_ONCE, len(costs))):
        if plants.date[k] != date or kind[k] != kind[first]:
            break
        i, cost, grant, payers = batch.count, costs[k], plants.grant[k], plants.payers[k]
        batch.count += 1
        batch.kwp[i], batch.size[i] = plants.kwp[k], plants.kwp[k] * plants.size_factor[k]
        batch.battery_kwh[i], batch.produced_kwh[i] = plants.battery_kwh[k], plants.produced_kwh[k]
        batch.virtual[i], batch.retail_factor[i] = plants.virtual[k], plants.retail_factor[k]
        batch.kept[i], batch.yearly_fee[i] = plants.kept[k], plants.yearly_fee[k]
        batch.subsidy[i] = plants.extras[k, Extra.SUBSIDY] if len(plants.extras) else 0.0
        batch.saved_kwh[i] = plants.extras[k, Extra.SAVED_KWH] if len(plants.extras) else 0.0

        claimed = min(cost - grant, rules.tax_cap * rules.worth[date, 0] * payers) if payers > 0 else 0.0
        batch.deduction[i] = plants.tax_share[k] * claimed / rules.tax_years
        batch.debt[i] = rules.loan_share[date] * (cost - grant) if payers > 0 else 0.0
        batch.cost[i], batch.outlay[i] = cost, cost - grant - batch.debt[i]

        band = 0
        while band < len(bands) and bands[band, BandColumn.UP_TO_KWP] < plants.kwp[k]:
            band += 1
        batch.premium_base[i] = batch.premium_cap[i] = batch.uncut[i] = 0
        if rules.premium_open[date] and band < len(bands):
            batch.premium_base[i], batch.premium_cap[i] = bands[band, BandColumn.BASE], bands[band, BandColumn.CAP]
            batch.uncut[i] = max(0.0, 1 - rules.premium_cut_by_grant * (grant / cost if cost > 0 else 0.0))
        supplied = plants.balance[k, 0, Balance.USED] + plants.balance[k, 0, Balance.EXPORTED]
        value = plants.balance[k, 0, Balance.USED_MARKET] + plants.balance[k, 0, Balance.EXPORTED_MARKET]
        batch.sun_price[i] = value / supplied if supplied > 0 else 1.0
        batch.shares |= plants.virtual[k]
        for year in range(plants.community_share.shape[1]):
            batch.shares |= plants.community_share[k, year] > 0


@inner_kernel
def _write_year(rules: PricesAndRules, plants: Investments, scheme: int, year: int, batch: Any) -> None:
    """One year of the batch's ledgers."""
    ledger = batch.ledger
    if year == 0:
        for i in range(batch.count):
            ledger[Ledger.NET, i] = ledger[Ledger.CAPITAL, i] = -batch.outlay[i]
            ledger[Ledger.INCOME, i] = ledger[Ledger.STATE, i] = ledger[Ledger.CONSUMERS, i] = 0
            ledger[Ledger.CITY, i] = batch.subsidy[i]
        return
    if year == 1 or plants.balance.shape[1] > 1:
        for i in range(batch.count):
            k = batch.first + i
            now = min(max(plants.first_year[k] + year - 1, 0), plants.balance.shape[1] - 1)
            batch.community_share[i] = plants.community_share[k, now]
            for column in range(_COLUMNS):
                batch.kwh[column, i] = plants.balance[k, now, column]
    _write_costs(rules, year, batch)
    _pay_for_exports(rules, scheme, year, batch)
    _pay_tariffs(rules, year, batch)
    output, retail, worth = rules.output[year], rules.retail[batch.date, year], rules.worth[batch.date, year]
    for i in range(batch.count):
        used_retail = 0.0 if batch.virtual[i] else batch.kwh[Balance.USED_RETAIL, i] * output * batch.retail_factor[i]
        paid, premium = batch.paid[i], batch.premium[i] * worth
        ledger[Ledger.INCOME, i] = (used_retail + batch.saved_kwh[i]) * retail + paid + premium
        # The market value of exports is no support: whoever pays for them gets the power. Nor is it support
        # that exports cost their owner nothing when prices are negative.
        ledger[Ledger.STATE, i] += max(paid - max(batch.value[i], 0.0), 0.0) + premium
        ledger[Ledger.CONSUMERS, i] = 0
    if batch.shares:
        _add_sharing(rules, year, batch)
    for i in range(batch.count):
        ledger[Ledger.NET, i] += ledger[Ledger.CAPITAL, i] + batch.kept[i] * ledger[Ledger.INCOME, i]


@inner_kernel
def _write_costs(rules: PricesAndRules, year: int, batch: Any) -> None:
    """Deduction, loan, upkeep (Eq. 29), fees, and new inverters and batteries at the cost of their year."""
    date, rate, term, life = batch.date, rules.loan_rate, rules.loan_years, len(rules.discount) - 1
    worth = rules.worth[date, year] / rules.worth[date, 0]
    instalment = subsidy = 0.0
    if year <= term and rules.loan_share[date] > 0:
        # For each unit that is borrowed.
        instalment, owed = rate / (1 - (1 + rate) ** -term) if rate > 0 else 1 / term, 1.0
        for _ in range(year - 1):
            owed += owed * rate - instalment
        subsidy = owed * rules.loan_subsidy_rate
    deducted, setup = worth * (year <= rules.tax_years), rules.setup_share * (year == 1)
    written_off = worth / rules.depreciation_years if year <= rules.depreciation_years else 0.0
    upkeep = rules.upkeep_share * rules.cost_per_kwp[date, year if rules.upkeep_follows_cost else 0]
    if rules.inverter_years and year % rules.inverter_years == 0 and year < life:
        upkeep += rules.inverter_share * rules.cost_per_kwp[date, year]
    battery = rules.battery_cost_per_kwh[date, year] * (year % rules.battery_years == 0 and year < life)
    for i in range(batch.count):
        cost, debt, deduction = batch.cost[i], batch.debt[i] * worth, batch.deduction[i] * deducted
        batch.ledger[Ledger.CAPITAL, i] = deduction - debt * instalment - cost * setup
        batch.ledger[Ledger.STATE, i], batch.ledger[Ledger.CITY, i] = deduction, debt * subsidy
        renewals = batch.size[i] * upkeep + batch.battery_kwh[i] * battery
        batch.ledger[Ledger.NET, i] = -(cost * written_off + renewals + batch.yearly_fee[i])


@inner_kernel
def _pay_for_exports(rules: PricesAndRules, scheme: int, year: int, batch: Any) -> None:
    """Eqs. 25 to 28. A virtual plant exports all that it makes."""
    output, market, retail = rules.output[year], rules.wholesale[batch.date, year], rules.retail[batch.date, year]
    kwh, sells_the_rest = batch.kwh, rules.schemes[batch.date, Scheme.SALE]
    for i in range(batch.count):
        virtual = batch.virtual[i]
        used = (1 - virtual) * kwh[Balance.USED, i] * output
        sold = (kwh[Balance.EXPORTED, i] + virtual * kwh[Balance.USED, i]) * output
        value = (kwh[Balance.EXPORTED_MARKET, i] + virtual * kwh[Balance.USED_MARKET, i]) * output * market
        imported = kwh[Balance.DEMAND, i] - used
        if scheme == Scheme.UNPAID:
            paid = 0.0
        elif scheme == Scheme.SALE:
            paid = max(value, sold * rules.sale_minimum)
        elif scheme == Scheme.NET_BILLING:
            bought = (kwh[Balance.DEMAND_MARKET, i] - kwh[Balance.USED_MARKET, i] * output) * market
            paid = value if sold > imported else min(value, bought)
            paid += rules.net_billing_refund * min(sold, imported)
        else:
            paid = min(sold, imported) * retail * batch.retail_factor[i]
            if sells_the_rest and sold > imported:
                paid += value * (1 - imported / sold)
        batch.used[i], batch.sold[i], batch.value[i], batch.paid[i], batch.premium[i] = used, sold, value, paid, 0


@inner_kernel
def _pay_tariffs(rules: PricesAndRules, year: int, batch: Any) -> None:
    output, worth = rules.output[year], rules.worth[batch.date, year]
    for row in range(rules.tariffs.shape[1]):
        tariff = rules.tariffs[batch.date, row]
        if year > tariff[TariffColumn.YEARS]:
            continue
        above_kwp, up_to_kwp = tariff[TariffColumn.ABOVE_KWP], tariff[TariffColumn.UP_TO_KWP]
        on_produced, on_used = tariff[TariffColumn.ON_PRODUCED], tariff[TariffColumn.ON_USED]
        on_exported, replaces_sale = tariff[TariffColumn.ON_EXPORTED], tariff[TariffColumn.REPLACES_SALE] != 0
        fee, fee_per_kwp = tariff[TariffColumn.FEE], tariff[TariffColumn.FEE_PER_KWP]
        for i in range(batch.count):
            kwp, for_exports = batch.kwp[i], batch.sold[i] * on_exported
            fits = (above_kwp < kwp) & (kwp <= up_to_kwp)
            premium = output * batch.produced_kwh[i] * on_produced + batch.used[i] * on_used - fee - kwp * fee_per_kwp
            batch.premium[i] += fits * (premium if replaces_sale else premium + for_exports)
            batch.paid[i] = for_exports * worth if fits & replaces_sale else batch.paid[i]


@inner_kernel
def _add_sharing(rules: PricesAndRules, year: int, batch: Any) -> None:
    """Premium and refunds on energy that is shared virtually, with the plant's members and with its community."""
    output, market, worth = rules.output[year], rules.wholesale[batch.date, year], rules.worth[batch.date, year]
    ledger, paying, market_then = batch.ledger, worth * (year <= rules.premium_years), market / worth
    for i in range(batch.count):
        rising = batch.premium_base[i] + max(0.0, rules.premium_reference - market_then * batch.sun_price[i])
        premium = batch.uncut[i] * paying * (min(batch.premium_cap[i], rising) + rules.premium_zone_bonus)
        own = batch.virtual[i] * batch.kwh[Balance.USED, i] * output
        beyond = batch.kwh[Balance.EXPORTED, i] * output * batch.community_share[i]
        reward = premium + rules.grid_refund
        in_building = rules.building_refund + rules.building_loss_refund * market * batch.sun_price[i]
        ledger[Ledger.INCOME, i] += own * (reward + in_building) + beyond * reward * rules.producer_share
        ledger[Ledger.CONSUMERS, i] = beyond * reward * (1 - rules.producer_share)
        ledger[Ledger.STATE, i] += (own + beyond) * premium
