"""A plant's money, year by year (Schiera 2019, Appendix A, with today's instruments added).

Year 0 is the purchase. Year y yields the first output less y years of degradation, used and exported in the same
proportions throughout. One routine serves both the buyer's appraisal and the public's accounts.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..energy.balance import DEMAND, DEMAND_MARKET, EXPORTED, EXPORTED_MARKET, USED, USED_MARKET, USED_RETAIL
from .terms import (
    ABOVE_KWP,
    BAND_BASE,
    BAND_CAP,
    BAND_KWP,
    FEE,
    FEE_PER_KWP,
    NET_BILLING,
    ON_EXPORTED,
    ON_PRODUCED,
    ON_USED,
    REPLACES_SALE,
    SALE,
    SCHEMES,
    UNPAID,
    UP_TO_KWP,
    YEARS,
    Terms,
)

# The rows of a ledger. NET is the owners' cash flow, and INCOME its savings and earnings. PUBLIC is the support paid,
# without the grant. CONSUMERS is the part of a community's reward that goes to those who take the energy.
NET, INCOME, PUBLIC, CONSUMERS = range(4)
# Works that come with a plant, such as a green roof: what the owners pay, what the public adds, the yearly kWh saved.
WORKS_COST, WORKS_SUBSIDY, WORKS_SAVED_KWH = range(3)
NO_WORKS = np.zeros((0, WORKS_SAVED_KWH + 1))


class Cases(NamedTuple):
    """Plants to reckon. `date` is a row of the terms, and `balance` has the columns of `energy.balance`.

    `payers` share the cost; a plant with none is the city's, and gets no deduction or loan. `granted` is the share of
    them that gets the grant. `reach[i, y]` is the share of exports that a community takes in year y + 1; the last
    column stands for all later years. `works` has a row for every case, or none.
    """

    date: Ints
    kwp: Floats
    size_factor: Floats
    battery_kwh: Floats
    produced_kwh: Floats
    balance: Floats
    virtual: Bools
    payers: Floats
    granted: Floats
    reach: Floats
    works: Floats = NO_WORKS


class Appraisal(NamedTuple):
    """Under the `scheme` that pays back soonest. `payback_years` is discounted, and infinite if it never comes."""

    payback_years: Floats
    npv: Floats
    outlay: Floats
    scheme: Ints


def appraise(terms: Terms, cases: Cases) -> Appraisal:
    count = len(cases.kwp)
    appraisal = Appraisal(np.empty(count), np.empty(count), np.empty(count), np.empty(count, np.int8))
    _appraise(terms, cases, appraisal)
    return appraisal


def ledgers(terms: Terms, cases: Cases, scheme: Ints) -> Floats:
    """[case, row, year]."""
    books = np.zeros((len(cases.kwp), CONSUMERS + 1, len(terms.discount)))
    _fill(terms, cases, scheme.astype(np.int8), books)
    return books


def costs(terms: Terms, date: Ints | int, kwp: Floats, size_factor: Floats, battery_kwh: Floats) -> Floats:
    return kwp * size_factor * terms.cost_per_kwp[date, 0] + battery_kwh * terms.battery_cost_per_kwh[date, 0]


def purchase_costs(terms: Terms, cases: Cases) -> Floats:
    """Plant, battery and works: the sum on which grant, deduction and loan are given."""
    plant = costs(terms, cases.date, cases.kwp, cases.size_factor, cases.battery_kwh)
    return plant + cases.works[:, WORKS_COST] if len(cases.works) else plant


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
def _appraise(terms: Terms, cases: Cases, best: Appraisal) -> None:
    ledger = np.empty((CONSUMERS + 1, len(terms.discount)))
    for i in range(len(cases.kwp)):
        best.payback_years[i], best.npv[i] = np.inf, -np.inf
        for scheme in range(SCHEMES):
            # Virtual members keep their own meters, so there are no imports to offset.
            if not terms.schemes[cases.date[i], scheme] or (cases.virtual[i] and scheme > SALE):
                continue
            _write_ledger(terms, cases, i, scheme, ledger)
            payback, npv = payback_years(ledger[NET], terms.discount)
            if payback < best.payback_years[i] or (payback == best.payback_years[i] and npv > best.npv[i]):
                best.payback_years[i], best.npv[i] = payback, npv
                best.outlay[i], best.scheme[i] = -ledger[NET, 0], scheme


@kernel
def _fill(terms: Terms, cases: Cases, scheme: Ints, books: Floats) -> None:
    for i in range(len(books)):
        _write_ledger(terms, cases, i, scheme[i], books[i])


@kernel
def _write_ledger(terms: Terms, cases: Cases, i: int, scheme: int, ledger: Floats) -> None:
    ledger[:] = 0
    granted_share = _add_capital(terms, cases, i, ledger)
    _add_energy(terms, cases, i, scheme, ledger)
    if cases.virtual[i] or cases.reach[i].max() > 0:
        _add_sharing(terms, cases, i, granted_share, ledger)
    for year in range(ledger.shape[1]):
        ledger[NET, year] += ledger[INCOME, year]


@kernel
def _add_capital(terms: Terms, cases: Cases, i: int, ledger: Floats) -> float:
    """Purchase, works, grant, deduction, loan, upkeep and new batteries. Returns the share that was granted."""
    date, payers, battery_kwh = cases.date[i], cases.payers[i], cases.battery_kwh[i]
    size, life = cases.kwp[i] * cases.size_factor[i], ledger.shape[1] - 1
    cost = size * terms.cost_per_kwp[date, 0] + battery_kwh * terms.battery_cost_per_kwh[date, 0]
    if len(cases.works):
        cost += cases.works[i, WORKS_COST]
        ledger[PUBLIC, 0] += cases.works[i, WORKS_SUBSIDY]
        for year in range(1, life + 1):
            ledger[INCOME, year] += cases.works[i, WORKS_SAVED_KWH] * terms.retail[date, year]
    grant = cases.granted[i] * min(terms.grant_share[date] * cost, terms.grant_cap * max(payers, 1.0))
    deduction = debt = 0.0
    if payers > 0:
        deduction = terms.tax_share[date] * min(cost - grant, terms.tax_cap * payers) / terms.tax_years
        debt = terms.loan_share[date] * (cost - grant)
    rate, term = terms.loan_rate, terms.loan_years
    instalment = debt * rate / (1 - (1 + rate) ** -term) if rate > 0 and debt > 0 else debt / term
    ledger[NET, 0] = grant + debt - cost
    ledger[NET, 1] = -terms.setup_share * cost
    for year in range(1, life + 1):
        flow = -terms.upkeep_share * size * terms.cost_per_kwp[date, year if terms.upkeep_follows_cost else 0]
        if year <= terms.tax_years:
            flow += deduction
            ledger[PUBLIC, year] += deduction
        if year <= term:
            flow -= instalment
            ledger[PUBLIC, year] += debt * terms.loan_subsidy_rate
            debt += debt * rate - instalment
        if year <= terms.depreciation_years:
            flow -= cost / terms.depreciation_years
        if battery_kwh > 0 and year < life and year % terms.battery_years == 0:
            flow -= battery_kwh * terms.battery_cost_per_kwh[date, year]
        ledger[NET, year] += flow
    return grant / cost if cost > 0 else 0.0


@kernel
def _add_energy(terms: Terms, cases: Cases, i: int, scheme: int, ledger: Floats) -> None:
    """Bill savings, payment for exports (Eqs. 25 to 28) and tariffs."""
    date, kwp, kwh, tariffs = cases.date[i], cases.kwp[i], cases.balance[i], terms.tariffs[cases.date[i]]
    used, used_retail, exported, exported_market = kwh[USED], kwh[USED_RETAIL], kwh[EXPORTED], kwh[EXPORTED_MARKET]
    if cases.virtual[i]:
        used, used_retail, exported, exported_market = 0.0, 0.0, exported + used, exported_market + kwh[USED_MARKET]
    for year in range(1, ledger.shape[1]):
        output, retail, market = terms.output[year], terms.retail[date, year], terms.market[date, year]
        sold, worth, imported = exported * output, exported_market * output * market, kwh[DEMAND] - used * output
        if scheme == UNPAID:
            paid = 0.0
        elif scheme == SALE:
            paid = max(worth, sold * terms.sale_minimum)
        elif scheme == NET_BILLING:
            bought = (kwh[DEMAND_MARKET] - kwh[USED_MARKET] * output) * market
            paid = worth if sold > imported else min(worth, bought)
            paid += terms.net_billing_refund * min(sold, imported)
        else:
            paid = min(sold, imported) * retail
            if terms.schemes[date, SALE] and sold > imported:
                paid += worth * (1 - imported / sold)
        premium = 0.0
        for row in range(len(tariffs)):
            if year <= tariffs[row, YEARS] and tariffs[row, ABOVE_KWP] < kwp <= tariffs[row, UP_TO_KWP]:
                premium += output * cases.produced_kwh[i] * tariffs[row, ON_PRODUCED]
                premium += output * used * tariffs[row, ON_USED]
                premium -= tariffs[row, FEE] + kwp * tariffs[row, FEE_PER_KWP]
                if tariffs[row, REPLACES_SALE]:
                    paid = sold * tariffs[row, ON_EXPORTED]
                else:
                    premium += sold * tariffs[row, ON_EXPORTED]
        ledger[INCOME, year] += used_retail * output * retail + paid + premium
        # The market value of exports is no support: whoever pays for them gets the power. Nor is it support
        # that exports cost their owner nothing when prices are negative.
        ledger[PUBLIC, year] += max(paid - max(worth, 0.0), 0.0) + premium


@kernel
def _add_sharing(terms: Terms, cases: Cases, i: int, granted_share: float, ledger: Floats) -> None:
    """Premium and refunds on energy that is shared virtually, with the plant's members and with its community."""
    date, kwh, bands = cases.date[i], cases.balance[i], terms.premium_bands
    band = np.searchsorted(bands[:, BAND_KWP], cases.kwp[i])
    kept = max(0.0, 1 - terms.premium_cut_by_grant * granted_share)
    within = kwh[USED] if cases.virtual[i] else 0.0
    supplied = kwh[USED] + kwh[EXPORTED]
    price_shape = (kwh[USED_MARKET] + kwh[EXPORTED_MARKET]) / supplied if supplied > 0 else 1.0
    for year in range(1, ledger.shape[1]):
        price, premium = terms.market[date, year] * price_shape, 0.0
        if terms.premium_open[date] and year <= terms.premium_years and band < len(bands):
            rising = bands[band, BAND_BASE] + max(0.0, terms.premium_reference - price)
            premium = kept * (min(bands[band, BAND_CAP], rising) + terms.premium_zone_bonus)
        own = within * terms.output[year]
        beyond = kwh[EXPORTED] * terms.output[year] * cases.reach[i, min(year, cases.reach.shape[1]) - 1]
        reward = premium + terms.grid_refund
        ledger[INCOME, year] += own * (reward + terms.building_refund + terms.building_loss_refund * price)
        ledger[INCOME, year] += beyond * reward * terms.producer_share
        ledger[CONSUMERS, year] += beyond * reward * (1 - terms.producer_share)
        ledger[PUBLIC, year] += (own + beyond) * premium
