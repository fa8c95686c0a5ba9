"""A plant's money, year by year (Schiera 2019, Appendix A, with today's instruments added).

Year 0 is the purchase. Year y yields the first output less y years of degradation. All amounts are in money of the
scenario's start year. One routine serves both the buyer's appraisal and the public's accounts.
"""

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import bare_kernel, inner_kernel, kernel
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
_ROWS, _SCHEMES = len(Ledger), len(Scheme)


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
    count = len(plants.kwp)
    appraisal = Appraisal(np.empty(count), np.empty(count), np.empty(count), np.empty(count, np.int8))
    _appraise(rules, plants, appraisal)
    return appraisal


def ledgers(rules: PricesAndRules, plants: Investments, scheme: Ints) -> Floats:
    """[plant, row of `Ledger`, year]."""
    books = np.zeros((len(plants.kwp), len(Ledger), len(rules.discount)))
    _fill(rules, plants, scheme.astype(np.int64), books)
    return books


def purchase_costs(rules: PricesAndRules, plants: Investments) -> Floats:
    """Plant, battery and extras: the sum on which grant, deduction and loan are given."""
    cost = plants.kwp * plants.size_factor * rules.cost_per_kwp[plants.date, 0]
    cost += plants.battery_kwh * rules.battery_cost_per_kwh[plants.date, 0]
    return cost + plants.extras[:, Extra.COST] if len(plants.extras) else cost


def grant_on(rules: PricesAndRules, date: Ints | int, cost: Floats, payers: Floats | float = 1.0) -> Floats:
    """The grant on a cost that is borne equally by some payers, each of whom may claim up to the cap."""
    return np.minimum(rules.grant_share[date] * cost, rules.grant_cap * rules.worth[date, 0] * np.maximum(payers, 1))


@kernel
def payback_years(flows: Floats, discount: Floats) -> tuple[float, float]:
    """When the discounted sum of the flows turns positive for good, and where it ends: the NPV."""
    total, payback = flows[0], 0.0
    for year in range(1, len(flows)):
        gain = flows[year] * discount[year]
        if total < 0 <= total + gain:
            payback = year - 1 - total / gain
        total += gain
    return (payback if total >= 0 else np.inf), total


@kernel
def _appraise(rules: PricesAndRules, plants: Investments, best: Appraisal) -> None:
    discount = rules.discount
    ledger, annuity = np.empty((_ROWS, len(discount))), discount[1:].sum()
    for i in range(len(plants.kwp)):
        best.payback_years[i], best.npv[i] = np.inf, -np.inf
        for scheme in range(_SCHEMES):
            # Virtual members keep their own meters, so there are no imports to offset.
            if not rules.schemes[plants.date[i], scheme] or (plants.virtual[i] and scheme > Scheme.SALE):
                continue
            _write_ledger(rules, plants, i, scheme, ledger)
            payback, npv = payback_years(ledger[Ledger.NET], discount)
            if payback < best.payback_years[i] or (payback == best.payback_years[i] and npv > best.npv[i]):
                cost = 0.0
                for year in range(len(discount)):
                    cost -= ledger[Ledger.CAPITAL, year] * discount[year]
                best.simple_payback_years[i] = max(cost, 0.0) * annuity / (npv + cost) if npv + cost > 0 else np.inf
                best.payback_years[i], best.npv[i], best.scheme[i] = payback, npv, scheme


@kernel
def _fill(rules: PricesAndRules, plants: Investments, scheme: Ints, books: Floats) -> None:
    for i in range(len(books)):
        _write_ledger(rules, plants, i, scheme[i], books[i])


@bare_kernel
def _write_ledger(rules: PricesAndRules, plants: Investments, i: int, scheme: int, ledger: Floats) -> None:
    for row in range(_ROWS):
        for year in range(ledger.shape[1]):
            ledger[row, year] = 0
    cost = _add_capital(rules, plants, i, ledger)
    _add_upkeep(rules, plants, i, ledger)
    _add_energy(rules, plants, i, scheme, ledger)
    shares = plants.virtual[i]
    for year in range(plants.community_share.shape[1]):
        shares |= plants.community_share[i, year] > 0
    if shares:
        _add_sharing(rules, plants, i, plants.grant[i] / cost if cost > 0 else 0.0, ledger)
    for year in range(ledger.shape[1]):
        ledger[Ledger.NET, year] += ledger[Ledger.CAPITAL, year] + plants.kept[i] * ledger[Ledger.INCOME, year]


@inner_kernel
def _add_capital(rules: PricesAndRules, plants: Investments, i: int, ledger: Floats) -> float:
    """Purchase, extras, grant, deduction and loan. Returns the cost."""
    date, payers, grant = plants.date[i], plants.payers[i], plants.grant[i]
    cost = plants.kwp[i] * plants.size_factor[i] * rules.cost_per_kwp[date, 0]
    cost += plants.battery_kwh[i] * rules.battery_cost_per_kwh[date, 0]
    if len(plants.extras):
        cost += plants.extras[i, Extra.COST]
        ledger[Ledger.CITY, 0] += plants.extras[i, Extra.SUBSIDY]
        for year in range(1, ledger.shape[1]):
            ledger[Ledger.INCOME, year] += plants.extras[i, Extra.SAVED_KWH] * rules.retail[date, year]
    deduction = debt = 0.0
    if payers > 0:
        claimed = min(cost - grant, rules.tax_cap * rules.worth[date, 0] * payers)
        deduction = plants.tax_share[i] * claimed / rules.tax_years
        debt = rules.loan_share[date] * (cost - grant)
    rate, term = rules.loan_rate, rules.loan_years
    instalment = debt * rate / (1 - (1 + rate) ** -term) if rate > 0 and debt > 0 else debt / term
    ledger[Ledger.CAPITAL, 0] = grant + debt - cost
    ledger[Ledger.CAPITAL, 1] = -rules.setup_share * cost
    for year in range(1, min(max(rules.tax_years, term, rules.depreciation_years) + 1, ledger.shape[1])):
        worth = rules.worth[date, year] / rules.worth[date, 0]
        if year <= rules.tax_years:
            ledger[Ledger.CAPITAL, year] += deduction * worth
            ledger[Ledger.STATE, year] += deduction * worth
        if year <= term:
            ledger[Ledger.CAPITAL, year] -= instalment * worth
            ledger[Ledger.CITY, year] += debt * rules.loan_subsidy_rate * worth
            debt += debt * rate - instalment
        if year <= rules.depreciation_years:
            ledger[Ledger.NET, year] -= cost / rules.depreciation_years * worth
    return float(cost)


@inner_kernel
def _add_upkeep(rules: PricesAndRules, plants: Investments, i: int, ledger: Floats) -> None:
    """Upkeep (Eq. 29), fees, and new inverters and batteries at the cost of their year."""
    date, size, life = plants.date[i], plants.kwp[i] * plants.size_factor[i], ledger.shape[1] - 1
    for year in range(1, life + 1):
        cost_per_kwp = rules.cost_per_kwp[date, year if rules.upkeep_follows_cost else 0]
        ledger[Ledger.NET, year] -= rules.upkeep_share * size * cost_per_kwp + plants.yearly_fee[i]
    for year in range(rules.battery_years, life, rules.battery_years):
        ledger[Ledger.NET, year] -= plants.battery_kwh[i] * rules.battery_cost_per_kwh[date, year]
    if rules.inverter_years:
        for year in range(rules.inverter_years, life, rules.inverter_years):
            ledger[Ledger.NET, year] -= rules.inverter_share * size * rules.cost_per_kwp[date, year]


@inner_kernel
def _add_energy(rules: PricesAndRules, plants: Investments, i: int, scheme: int, ledger: Floats) -> None:
    """Bill savings, payment for exports (Eqs. 25 to 28) and tariffs."""
    date, kwp, kwh, tariffs = plants.date[i], plants.kwp[i], plants.balance, rules.tariffs
    for year in range(1, ledger.shape[1]):
        now = min(max(plants.first_year[i] + year - 1, 0), kwh.shape[1] - 1)
        used, used_retail = kwh[i, now, Balance.USED], kwh[i, now, Balance.USED_RETAIL]
        exported, exported_market = kwh[i, now, Balance.EXPORTED], kwh[i, now, Balance.EXPORTED_MARKET]
        if plants.virtual[i]:
            exported, exported_market = exported + used, exported_market + kwh[i, now, Balance.USED_MARKET]
            used = used_retail = 0.0
        output, market = rules.output[year], rules.wholesale[date, year]
        retail = rules.retail[date, year] * plants.retail_factor[i]
        sold, value = exported * output, exported_market * output * market
        imported = kwh[i, now, Balance.DEMAND] - used * output
        if scheme == Scheme.UNPAID:
            paid = 0.0
        elif scheme == Scheme.SALE:
            paid = max(value, sold * rules.sale_minimum)
        elif scheme == Scheme.NET_BILLING:
            bought = (kwh[i, now, Balance.DEMAND_MARKET] - kwh[i, now, Balance.USED_MARKET] * output) * market
            paid = value if sold > imported else min(value, bought)
            paid += rules.net_billing_refund * min(sold, imported)
        else:
            paid = min(sold, imported) * retail
            if rules.schemes[date, Scheme.SALE] and sold > imported:
                paid += value * (1 - imported / sold)
        premium, worth = 0.0, rules.worth[date, year]
        for row in range(tariffs.shape[1]):
            fits = tariffs[date, row, TariffColumn.ABOVE_KWP] < kwp <= tariffs[date, row, TariffColumn.UP_TO_KWP]
            if fits and year <= tariffs[date, row, TariffColumn.YEARS]:
                premium += output * plants.produced_kwh[i] * tariffs[date, row, TariffColumn.ON_PRODUCED]
                premium += output * used * tariffs[date, row, TariffColumn.ON_USED]
                premium -= tariffs[date, row, TariffColumn.FEE] + kwp * tariffs[date, row, TariffColumn.FEE_PER_KWP]
                if tariffs[date, row, TariffColumn.REPLACES_SALE]:
                    paid = sold * tariffs[date, row, TariffColumn.ON_EXPORTED] * worth
                else:
                    premium += sold * tariffs[date, row, TariffColumn.ON_EXPORTED]
        ledger[Ledger.INCOME, year] += used_retail * output * retail + paid + premium * worth
        # The market value of exports is no support: whoever pays for them gets the power. Nor is it support
        # that exports cost their owner nothing when prices are negative.
        ledger[Ledger.STATE, year] += max(paid - max(value, 0.0), 0.0) + premium * worth


@inner_kernel
def _add_sharing(rules: PricesAndRules, plants: Investments, i: int, granted_share: float, ledger: Floats) -> None:
    """Premium and refunds on energy that is shared virtually, with the plant's members and with its community."""
    date, kwh, bands, band = plants.date[i], plants.balance, rules.premium_bands, 0
    while band < len(bands) and bands[band, BandColumn.UP_TO_KWP] < plants.kwp[i]:
        band += 1
    uncut = max(0.0, 1 - rules.premium_cut_by_grant * granted_share)
    supplied = kwh[i, 0, Balance.USED] + kwh[i, 0, Balance.EXPORTED]
    supplied_market = kwh[i, 0, Balance.USED_MARKET] + kwh[i, 0, Balance.EXPORTED_MARKET]
    for year in range(1, ledger.shape[1]):
        now = min(max(plants.first_year[i] + year - 1, 0), kwh.shape[1] - 1)
        price = rules.wholesale[date, year] * (supplied_market / supplied if supplied > 0 else 1.0)
        premium, worth = 0.0, rules.worth[date, year]
        if rules.premium_open[date] and year <= rules.premium_years and band < len(bands):
            rising = bands[band, BandColumn.BASE] + max(0.0, rules.premium_reference - price / worth)
            premium = uncut * worth * (min(bands[band, BandColumn.CAP], rising) + rules.premium_zone_bonus)
        own = kwh[i, now, Balance.USED] * rules.output[year] if plants.virtual[i] else 0.0
        beyond = kwh[i, now, Balance.EXPORTED] * rules.output[year] * plants.community_share[i, now]
        reward = premium + rules.grid_refund
        ledger[Ledger.INCOME, year] += own * (reward + rules.building_refund + rules.building_loss_refund * price)
        ledger[Ledger.INCOME, year] += beyond * reward * rules.producer_share
        ledger[Ledger.CONSUMERS, year] += beyond * reward * (1 - rules.producer_share)
        ledger[Ledger.STATE, year] += (own + beyond) * premium
