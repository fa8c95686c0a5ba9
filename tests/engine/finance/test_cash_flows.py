"""Each instrument against a cash flow worked out by hand, for a plant of 3 kWp that costs 4,500."""

import numpy as np
import pytest

from sunspread.core.finance.cash_flows import Investments, Ledger, appraise, grant_on, ledgers, purchase_costs
from sunspread.core.finance.indicators import internal_rate, levelised_cost
from sunspread.core.finance.prices import size_factor
from sunspread.core.finance.rules import prices_and_rules
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.town.market import Scheme

NET, INCOME, STATE, CITY, CONSUMERS = Ledger.NET, Ledger.INCOME, Ledger.STATE, Ledger.CITY, Ledger.CONSUMERS
BARE = {
    "time.start_year": 2020,
    "pv.cost_per_kwp": 1500,
    "pv.cost_decline": 0,
    "pv.degradation": 0,
    "pv.upkeep_share": 0,
    "pv.lifetime_years": 20,
    "prices.retail": 0.20,
    "prices.wholesale": 0.05,
    "policy.tax_deduction_share": 0,
    "policy.net_billing": False,
    "finance.discount_rate": 0.05,
}
PREMIUM = {
    "sharing.premium": [{"up_to_kwp": 200, "base": 0.08, "cap": 0.12}, {"up_to_kwp": 600, "base": 0.07, "cap": 0.11}],
    "sharing.premium_reference": 0.18,
    "sharing.premium_zone_bonus": 0.01,
    "sharing.grid_refund": 0.01057,
    "sharing.premium_years": 15,
}


def cents(expected):
    return pytest.approx(expected, abs=0.005)


def case(values=None, date=2020.0, kwp=3.0, demand=3000, used=1200, exported=2400, granted=1.0, **fields):
    """By default it saves 240 a year on the bill, and its exports are worth 120."""
    settings = applied(Settings(), BARE | (values or {}))
    rules = prices_and_rules(settings, np.array([date]))
    given = {"battery_kwh": 0.0, "virtual": False, "payers": 1.0, "community_share": [0.0], "grant": 0.0, "kept": 1.0}
    given |= {"retail_factor": 1.0, "yearly_fee": 0.0, "first_year": 0, "tax_share": rules.home_tax_share[0]} | fields
    years = len(given["community_share"])
    plants = Investments(
        date=np.array([0]),
        kwp=np.array([float(kwp)]),
        size_factor=size_factor(settings.pv, np.array([kwp])),
        produced_kwh=np.array([float(used + exported)]),
        balance=np.array([[[demand, demand, used, used, used, exported, exported]] * years], float),
        **{name: np.array([value]) for name, value in given.items()},
    )
    return rules, plants._replace(grant=granted * grant_on(rules, 0, purchase_costs(rules, plants), plants.payers))


def ledger(*arguments, **fields):
    terms, cases = case(*arguments, **fields)
    return ledgers(terms, cases, appraise(terms, cases).scheme)[0]


def test_sale_at_the_market_price_costs_the_public_nothing():
    book = ledger()
    assert book[NET] == cents([-4500] + [360] * 20)
    assert not book[STATE].any()


@pytest.mark.parametrize("sale", [True, False])
def test_exports_of_negative_value_cost_the_public_nothing(sale):
    terms, cases = case({"policy.sale": sale})
    cases.balance[0, 0, -1] = -500
    book = ledgers(terms, cases, appraise(terms, cases).scheme)[0]
    assert book[INCOME, 1] == cents(240)
    assert not book[STATE].any()


def test_without_any_scheme_exports_earn_nothing():
    assert ledger({"policy.sale": False})[NET, 1] == cents(240)


def test_a_guaranteed_minimum_tops_up_the_market_price():
    assert ledger({"policy.sale_minimum": 0.06})[[NET, STATE], 1] == cents([384, 24])


def test_net_billing_when_exports_exceed_imports():
    # Imports of 1,800 offset 90; the refund on them is 99; the 30 left over is paid out.
    assert ledger({"policy.net_billing": True})[[NET, STATE], 1] == cents([240 + 90 + 99 + 30, 99])


def test_net_billing_when_imports_exceed_exports():
    assert ledger({"policy.net_billing": True}, demand=6000)[NET, 1] == cents(240 + 120 + 132)


@pytest.mark.parametrize(("sale", "surplus"), [(True, 30), (False, 0)])
def test_net_metering_offsets_imports_at_the_retail_price(sale, surplus):
    book = ledger({"policy.net_metering": True, "policy.sale": sale})
    assert book[[NET, STATE], 1] == cents([240 + 360 + surplus, 240 + surplus])


def test_the_scheme_that_pays_back_soonest_is_chosen_among_those_open():
    both = {"policy.net_billing": True, "policy.net_billing_end": "2025-05-29"}
    assert appraise(*case(both, date=2025.25)).scheme[0] == Scheme.NET_BILLING
    assert appraise(*case(both, date=2025.5)).scheme[0] == Scheme.SALE
    assert appraise(*case(both | {"policy.sale_minimum": 0.2})).scheme[0] == Scheme.SALE


def test_the_tax_deduction_returns_in_equal_parts():
    book = ledger({"policy.tax_deduction_share": 0.5})
    assert book[NET] == cents([-4500] + [585] * 10 + [360] * 10)
    assert book[STATE].sum() == cents(2250)


@pytest.mark.parametrize(("payers", "returned"), [(1.0, 1000), (2.0, 2000), (3.0, 2250), (0.0, 0)])
def test_the_deductions_cap_is_per_household(payers, returned):
    values = {"policy.tax_deduction_share": 0.5, "policy.tax_deduction_cap": 2000}
    assert ledger(values, payers=payers)[STATE].sum() == cents(returned)


def test_a_grant_lowers_the_outlay_and_what_can_be_deducted():
    assert ledger({"policy.grant_share": 0.4, "policy.tax_deduction_share": 0.5})[NET, :2] == cents([-2700, 495])
    assert ledger({"policy.grant_share": 0.4, "policy.grant_cap": 1000})[NET, 0] == cents(-3500)
    assert ledger({"policy.grant_share": 0.4}, granted=0.0)[NET, 0] == cents(-4500)


@pytest.mark.parametrize(("date", "outlay"), [(2021.75, 4500), (2022.0, 2700), (2023.75, 3600), (2024.0, 4500)])
def test_a_grant_follows_its_schedule_and_its_dates(date, outlay):
    values = {"policy.grant_share": {"2020": 0.4, "2023": 0.2}, "policy.grant_start": 2022, "policy.grant_end": 2023}
    assert ledger(values, date=date)[NET, 0] == cents(-outlay)


def test_a_loan_is_repaid_as_an_annuity_and_subsidised_on_what_is_owed():
    # 3,600 at 4 % over 3 years is 1,297.25 a year; 2,446.75 and then 1,247.36 remain owed.
    values = {"policy.loan_share": 0.8, "policy.loan_rate": 0.04, "policy.loan_years": 3}
    book = ledger(values | {"policy.loan_subsidy_rate": 0.02})
    assert book[NET, :5] == cents([-900, -937.25, -937.25, -937.25, 360])
    assert book[CITY, :5] == cents([0, 72, 48.935, 24.947, 0])
    assert ledger(values | {"policy.loan_rate": 0})[NET, 1] == cents(360 - 1200)
    assert ledger(values | {"policy.loan_rate": 0.09})[NET, 0] == cents(-4500)


def test_a_premium_on_all_output_is_cut_for_later_plants_and_ends():
    tariff = {"start": 2020, "produced": 0.30, "degression": 0.1, "bonus_share": 0.05, "years": 15, "fee": 30}
    book = ledger({"policy.tariffs": [tariff]}, date=2022.5)
    assert book[NET, [1, 15, 16]] == cents([360 + 918.54 - 30, 360 + 918.54 - 30, 360])
    assert book[STATE, 1] == cents(888.54)


def test_an_all_inclusive_tariff_replaces_the_sale():
    tariff = {"exported": 0.208, "self_consumed": 0.126, "replaces_sale": True, "fee_per_kwp": 3}
    assert ledger({"policy.tariffs": [tariff]})[[NET, STATE], 1] == cents([881.40, 521.40])


@pytest.mark.parametrize(("kwp", "premium"), [(3, 1440), (3.1, 1080)])
def test_tariffs_go_by_size(kwp, premium):
    tariffs = [{"up_to_kwp": 3, "produced": 0.4}, {"above_kwp": 3, "produced": 0.3}]
    assert ledger({"policy.tariffs": tariffs}, kwp=kwp)[STATE, 1] == cents(premium)


def test_prices_grow_output_degrades_and_upkeep_follows_the_falling_cost():
    values = {"prices.retail_growth": 0.02, "pv.degradation": 0.01, "pv.cost_decline": 0.1, "pv.upkeep_share": 0.01}
    book = ledger(values | {"pv.setup_share": 0.1}, date=2021.0)
    # Year 2 is 2023: 0.9801 × (240 × 1.061208 + 120) − 0.01 × 4,500 × 0.729.
    assert book[NET, :3] == cents([-4050, 0.99 * (249.696 + 120) - 36.45 - 405, 334.4286])
    assert ledger(values | {"pv.upkeep_basis": "cost-paid"})[NET, 20] == cents(0.99**20 * (240 * 1.02**20 + 120) - 45)


def test_a_battery_is_bought_and_replaced_at_that_years_cost():
    values = {"battery.cost_per_kwh": 500, "battery.cost_decline": 0.05, "battery.lifetime_years": 10}
    assert ledger(values, battery_kwh=4.0)[NET, [0, 9, 10, 20]] == cents([-6500, 360, 360 - 1197.47, 360])


def test_virtual_sharing_saves_no_bill_but_earns_premium_and_refunds():
    refunds = {"sharing.mode": "building", "sharing.building_refund": 0.00065, "sharing.building_loss_refund": 0.026}
    book = ledger(PREMIUM | refunds | {"policy.net_billing": True}, virtual=True)
    # All 3,600 kWh are sold; the 1,200 shared earn 130 + 10.57 + 0.65 + 1.30 per MWh.
    assert book[NET, [1, 16]] == cents([180 + 171.024, 180 + 15.024])
    assert book[STATE, [1, 16]] == cents([156, 0])


@pytest.mark.parametrize(
    ("kwp", "price", "per_mwh"), [(200, 0.16, 110), (201, 0.16, 100), (3, 0.25, 90), (601, 0.1, 0)]
)
def test_the_premium_goes_by_size_and_market_price(kwp, price, per_mwh):
    assert ledger(PREMIUM | {"prices.wholesale": price}, kwp=kwp, virtual=True)[STATE, 1] == cents(1.2 * per_mwh)


def test_a_grant_of_40_percent_halves_the_premium():
    values = PREMIUM | {"policy.grant_share": 0.4, "sharing.premium_cut_by_grant": 1.25}
    assert ledger(values, virtual=True)[STATE, 1] == cents(78)


def test_a_community_divides_the_reward_for_exports_that_it_takes():
    book = ledger(PREMIUM | {"sharing.mode": "community", "sharing.producer_share": 0.6}, community_share=[1.0, 0.5])
    assert book[[INCOME, CONSUMERS, STATE], 1] == cents([360 + 202.4208, 134.9472, 312])
    assert book[STATE, [2, 3]] == cents([156, 156])


def test_npv_payback_irr_and_lcoe():
    terms, cases = case({"pv.cost_per_kwp": 1000})
    appraisal = appraise(terms, cases)
    assert appraisal.npv[0] == cents(360 * 12.462210 - 3000)
    # Eleven discounted years return 2,990.31, and the twelfth 200.46.
    assert appraisal.payback_years[0] == pytest.approx(11 + 9.69 / 200.46, abs=1e-4)
    (rate,) = internal_rate(ledger({"pv.cost_per_kwp": 1000})[None, NET])
    assert 360 * (1 - (1 + rate) ** -20) / rate == cents(3000)
    assert levelised_cost(terms, 0, np.ones(1), np.array([1200.0]))[0] == pytest.approx(1000 / 1200 / 12.462210)


def test_a_plant_that_never_pays_has_no_payback():
    appraisal = appraise(*case())
    assert appraisal.npv[0] == cents(-13.60)
    assert appraisal.payback_years[0] == np.inf


def test_a_full_loan_does_not_make_the_payback_immediate():
    values = {"pv.cost_per_kwp": 1000, "policy.loan_share": 1, "policy.loan_rate": 0.05, "policy.loan_years": 5}
    assert appraise(*case(values)).payback_years[0] == pytest.approx(11.048, abs=1e-3)


def test_inflation_wears_away_what_is_fixed_in_nominal_money():
    values = PREMIUM | {"policy.tax_deduction_share": 0.5, "finance.inflation": 0.02, "prices.wholesale": 0.05}
    book = ledger(values, virtual=True)
    worth = 1.02 ** -np.arange(1, 21)
    deduction, premium = 225 * worth * (np.arange(20) < 10), 1200 * 0.13 * worth * (np.arange(20) < 15)
    assert book[STATE, 1:] == cents(deduction + premium)
    # A plant that is built later gets the same nominal premium, which by then is worth less.
    assert ledger(values | {"policy.tax_deduction_share": 0}, date=2025.0, virtual=True)[STATE, 1] == cents(
        156 * 1.02**-6
    )


def test_a_new_inverter_is_paid_at_the_cost_of_its_year():
    book = ledger({"pv.inverter_years": 12, "pv.inverter_share": 0.1, "pv.cost_decline": 0.05})
    assert book[NET, 11:14] == cents([360, 360 - 450 * 0.95**12, 360])


def test_costs_stop_at_their_floors():
    rules, _ = case({"pv.cost_decline": 0.2, "pv.cost_floor_per_kwp": 900, "battery.cost_floor_per_kwh": 400})
    assert (rules.cost_per_kwp[0, -1], rules.battery_cost_per_kwh[0, -1]) == (900, 400)


def test_the_simple_payback_is_cost_over_gain_and_every_instrument_moves_it():
    def payback(values):
        return appraise(*case(values)).simple_payback_years[0]

    assert payback({}) == pytest.approx(4500 / 360)
    assert payback({"policy.grant_share": 0.2}) == pytest.approx(3600 / 360)
    for values in ({"policy.loan_share": 1, "policy.loan_rate": 0}, {"prices.retail_growth": 0.02}):
        assert payback(values) < 0.95 * payback({})


def test_plants_reckoned_side_by_side_get_what_each_gets_alone():
    rng, count = np.random.default_rng(1), 150
    values = PREMIUM | {"pv.cost_decline": 0.05, "policy.net_billing": True, "policy.loan_share": 0.5}
    rules = prices_and_rules(applied(Settings(), BARE | values), np.array([2020.0, 2024.0]))
    alone = [
        case(kwp=kwp, used=400 * kwp, virtual=virtual)[1]._replace(date=np.array([int(i > 100 and i % 3 > 0)]))
        for i, (kwp, virtual) in enumerate(zip(rng.uniform(1, 6, count), rng.random(count) < 0.3, strict=True))
    ]
    together = Investments(*map(np.concatenate, zip(*alone, strict=True)))
    appraisal = appraise(rules, together)
    assert len(set(appraisal.scheme)) > 1
    for i, (plant, book) in enumerate(zip(alone, ledgers(rules, together, appraisal.scheme), strict=True)):
        own = appraise(rules, plant)
        assert [column[i] for column in appraisal] == [column[0] for column in own]
        assert np.array_equal(book, ledgers(rules, plant, own.scheme)[0])
