"""The prices and rules that a plant gets, by the date on which it is built."""

from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats
from ..settings import Settings
from ..settings.dates import in_force, is_open, span
from ..settings.declaring import Schedule, When
from ..settings.policy import Tariff
from .prices import cost_per_kwp, grown

# How exports are paid for.
UNPAID, SALE, NET_BILLING, NET_METERING = range(4)
SCHEMES = 4

# The columns of `Terms.tariffs` and `Terms.premium_bands`.
ABOVE_KWP, UP_TO_KWP, ON_PRODUCED, ON_USED, ON_EXPORTED, REPLACES_SALE, YEARS, FEE, FEE_PER_KWP = range(9)
BAND_KWP, BAND_BASE, BAND_CAP = range(3)


class Terms(NamedTuple):
    """Arrays are by date of building, and then by year of the plant's life, from 0. A closed instrument is 0."""

    retail: Floats
    market: Floats
    cost_per_kwp: Floats
    battery_cost_per_kwh: Floats
    grant_share: Floats
    tax_share: Floats
    loan_share: Floats
    schemes: Bools
    tariffs: Floats
    premium_open: Bools
    # The same for every date.
    discount: Floats
    output: Floats
    upkeep_share: float
    upkeep_follows_cost: bool
    setup_share: float
    depreciation_years: int
    battery_years: int
    grant_cap: float
    tax_years: int
    tax_cap: float
    loan_rate: float
    loan_subsidy_rate: float
    loan_years: int
    sale_minimum: float
    net_billing_refund: float
    premium_bands: Floats
    premium_reference: float
    premium_zone_bonus: float
    premium_years: int
    premium_cut_by_grant: float
    grid_refund: float
    building_refund: float
    building_loss_refund: float
    producer_share: float


def terms_of(settings: Settings, dates: Floats) -> Terms:
    prices, pv, battery, policy = settings.prices, settings.pv, settings.battery, settings.policy
    sharing, start = settings.sharing, settings.time.start_year
    life = np.arange(pv.lifetime_years + 1)
    times = dates[:, None] + life

    def window(begins: When, ends: When) -> Bools:
        return np.array([is_open(begins, ends, date) for date in dates])

    def offered(schedule: Schedule, begins: When, ends: When) -> Floats:
        return np.array([in_force(schedule, date) for date in dates], float) * window(begins, ends)

    schemes = np.zeros((len(dates), SCHEMES), bool)
    schemes[:, SALE] = policy.sale & window(policy.sale_start, policy.sale_end)
    schemes[:, NET_BILLING] = policy.net_billing & window(policy.net_billing_start, policy.net_billing_end)
    schemes[:, NET_METERING] = policy.net_metering & window(policy.net_metering_start, policy.net_metering_end)
    schemes[:, UNPAID] = ~schemes[:, SALE]
    tariffs = [[_tariff_row(tariff, date, start) for tariff in policy.tariffs] for date in dates]
    bands = sorted((band.up_to_kwp, band.base, band.cap) for band in sharing.premium)
    in_one_building = sharing.mode == "building"
    return Terms(
        retail=grown(prices.retail, prices.retail_growth, start, times),
        market=grown(prices.wholesale, prices.wholesale_growth, start, times),
        cost_per_kwp=cost_per_kwp(pv, start, times),
        battery_cost_per_kwh=grown(battery.cost_per_kwh, -battery.cost_decline, start, times),
        grant_share=offered(policy.grant_share, policy.grant_start, policy.grant_end),
        tax_share=offered(policy.tax_deduction_share, policy.tax_deduction_start, policy.tax_deduction_end),
        loan_share=offered(policy.loan_share * loan_is_taken(settings), policy.loan_start, policy.loan_end),
        schemes=schemes,
        tariffs=np.array(tariffs, float).reshape(len(dates), len(policy.tariffs), FEE_PER_KWP + 1),
        premium_open=window(sharing.premium_start, sharing.premium_end),
        discount=(1.0 + settings.finance.discount_rate) ** -life,
        output=(1.0 - pv.degradation) ** life,
        upkeep_share=float(pv.upkeep_share),
        upkeep_follows_cost=pv.upkeep_basis == "current-cost",
        setup_share=float(pv.setup_share),
        depreciation_years=settings.finance.depreciation_years,
        battery_years=battery.lifetime_years,
        grant_cap=_limit(policy.grant_cap),
        tax_years=policy.tax_deduction_years,
        tax_cap=_limit(policy.tax_deduction_cap),
        loan_rate=float(policy.loan_rate),
        loan_subsidy_rate=float(policy.loan_subsidy_rate),
        loan_years=policy.loan_years,
        sale_minimum=float(policy.sale_minimum),
        net_billing_refund=float(policy.net_billing_refund),
        premium_bands=np.array(bands, float).reshape(len(bands), BAND_CAP + 1),
        premium_reference=float(sharing.premium_reference),
        premium_zone_bonus=float(sharing.premium_zone_bonus),
        premium_years=sharing.premium_years,
        premium_cut_by_grant=float(sharing.premium_cut_by_grant),
        grid_refund=float(sharing.grid_refund),
        building_refund=float(sharing.building_refund * in_one_building),
        building_loss_refund=float(sharing.building_loss_refund * in_one_building),
        producer_share=float(sharing.producer_share),
    )


def loan_is_taken(settings: Settings) -> bool:
    """A household borrows only where that costs it no more than its own money does."""
    return settings.policy.loan_rate <= settings.finance.discount_rate


def _tariff_row(tariff: Tariff, date: float, start_year: int) -> list[float]:
    since = start_year if tariff.start is None else span(tariff.start)[0]
    level = (1 + tariff.bonus_share) * (1 - tariff.degression) ** np.floor(max(date - since, 0) + 1e-9)
    rates = [level * rate for rate in (tariff.produced, tariff.self_consumed, tariff.exported)]
    years = tariff.years * is_open(tariff.start, tariff.end, date)
    sizes = [tariff.above_kwp, _limit(tariff.up_to_kwp)]
    return [*sizes, *rates, tariff.replaces_sale, years, tariff.fee, tariff.fee_per_kwp]


def _limit(value: float | None) -> float:
    return np.inf if value is None else float(value)
