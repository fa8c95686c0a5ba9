"""The prices and rules that a plant gets, by the date on which it is built."""

import numpy as np

from ..arrays import Bools, Floats
from ..settings import Settings
from ..settings.dates import in_force, is_open, span
from ..settings.declaring import Schedule, When
from ..settings.policy import Tariff
from ..town.market import BandColumn, PricesAndRules, Scheme, TariffColumn
from .prices import cost_per_kwp, grown


def prices_and_rules(settings: Settings, dates: Floats) -> PricesAndRules:
    prices, pv, battery, policy = settings.prices, settings.pv, settings.battery, settings.policy
    sharing, start = settings.sharing, settings.time.start_year
    life = np.arange(pv.lifetime_years + 1)
    times = dates[:, None] + life

    def window(begins: When, ends: When) -> Bools:
        return np.array([is_open(begins, ends, date) for date in dates])

    def offered(schedule: Schedule, begins: When, ends: When) -> Floats:
        return np.array([in_force(schedule, date) for date in dates], float) * window(begins, ends)

    schemes = np.zeros((len(dates), len(Scheme)), bool)
    schemes[:, Scheme.SALE] = policy.sale & window(policy.sale_start, policy.sale_end)
    schemes[:, Scheme.NET_BILLING] = policy.net_billing & window(policy.net_billing_start, policy.net_billing_end)
    schemes[:, Scheme.NET_METERING] = policy.net_metering & window(policy.net_metering_start, policy.net_metering_end)
    schemes[:, Scheme.UNPAID] = ~schemes[:, Scheme.SALE]
    tariffs = [[_tariff_row(tariff, date, start) for tariff in policy.tariffs] for date in dates]
    bands = sorted((band.up_to_kwp, band.base, band.cap) for band in sharing.premium)
    in_one_building = sharing.mode in ("building", "community")
    deduction_period = policy.tax_deduction_start, policy.tax_deduction_end
    return PricesAndRules(
        retail=grown(prices.retail, prices.retail_growth, start, times),
        wholesale=grown(prices.wholesale, prices.wholesale_growth, start, times),
        cost_per_kwp=cost_per_kwp(pv, start, times),
        battery_cost_per_kwh=grown(battery.cost_per_kwh, -battery.cost_decline, start, times).clip(
            min(battery.cost_floor_per_kwh, battery.cost_per_kwh)
        ),
        worth=1 / grown(1.0, settings.finance.inflation, start, times),
        grant_share=offered(policy.grant_share, policy.grant_start, policy.grant_end),
        home_tax_share=offered(policy.tax_deduction_share, *deduction_period),
        other_tax_share=offered(policy.tax_deduction_other_share, *deduction_period),
        loan_share=offered(policy.loan_share * loan_is_taken(settings), policy.loan_start, policy.loan_end),
        schemes=schemes,
        tariffs=np.array(tariffs, float).reshape(len(dates), len(policy.tariffs), len(TariffColumn)),
        premium_open=window(sharing.premium_start, sharing.premium_end),
        discount=(1.0 + settings.finance.discount_rate) ** -life,
        output=(1.0 - pv.degradation) ** life,
        upkeep_share=float(pv.upkeep_share),
        upkeep_follows_cost=pv.upkeep_basis == "current-cost",
        setup_share=float(pv.setup_share),
        depreciation_years=settings.finance.depreciation_years,
        battery_years=battery.lifetime_years,
        inverter_years=pv.inverter_years,
        inverter_share=float(pv.inverter_share),
        grant_cap=_limit(policy.grant_cap),
        tax_years=policy.tax_deduction_years,
        tax_cap=_limit(policy.tax_deduction_cap),
        loan_rate=float(policy.loan_rate),
        loan_subsidy_rate=float(policy.loan_subsidy_rate),
        loan_years=policy.loan_years,
        sale_minimum=float(policy.sale_minimum),
        net_billing_refund=float(policy.net_billing_refund),
        premium_bands=np.array(bands, float).reshape(len(bands), len(BandColumn)),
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
    finance = settings.finance
    return settings.policy.loan_rate <= finance.discount_rate + finance.inflation * (1 + finance.discount_rate)


def _tariff_row(tariff: Tariff, date: float, start_year: int) -> list[float]:
    since = start_year if tariff.start is None else span(tariff.start)[0]
    level = (1 + tariff.bonus_share) * (1 - tariff.degression) ** np.floor(max(date - since, 0) + 1e-9)
    rates = [level * rate for rate in (tariff.produced, tariff.self_consumed, tariff.exported)]
    years = tariff.years * is_open(tariff.start, tariff.end, date)
    sizes = [tariff.above_kwp, _limit(tariff.up_to_kwp)]
    return [*sizes, *rates, tariff.replaces_sale, years, tariff.fee, tariff.fee_per_kwp]


def _limit(value: float | None) -> float:
    return np.inf if value is None else float(value)
