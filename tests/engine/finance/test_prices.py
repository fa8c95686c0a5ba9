import numpy as np
import pandas as pd
import pytest

from sunspread.core.errors import InputError
from sunspread.core.finance.contradictions import idle_instruments, refuse_contradictions
from sunspread.core.finance.prices import cost_per_kwp, size_factor, time_of_use
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.settings.market import TimeBand
from sunspread.core.settings.presets import PRESETS


def pv(**values):
    return applied(Settings(), {f"pv.{name}": value for name, value in values.items()}).pv


def test_the_cost_falls_at_a_rate_to_its_floor():
    falling = pv(cost_per_kwp=1000, cost_decline=0.1, cost_floor_per_kwp=750)
    assert cost_per_kwp(falling, 2020, np.array([2020, 2022, 2023, 2050])) == pytest.approx([1000, 810, 750, 750])


def test_a_table_is_interpolated_and_the_trend_goes_on_from_its_end():
    table = pv(cost_per_kwp={"2020": 2000, "2024": 1000}, cost_decline=0.1)
    assert cost_per_kwp(table, 2018, np.array([2018, 2021, 2025])) == pytest.approx([2000, 1750, 900])


def test_each_doubling_of_capacity_cuts_the_cost_by_the_learning_rate():
    curve = pv(cost_per_kwp=1000, cost_trend="experience", world_capacity_gw={"2020": 100, "2022": 200, "2024": 400})
    assert cost_per_kwp(curve, 2020, np.array([2020, 2022, 2024, 2028])) == pytest.approx([1000, 800, 640, 512])


def test_cost_by_size_is_interpolated():
    sizes = pv(cost_by_size=[{"kwp": 20, "factor": 0.8}, {"kwp": 4, "factor": 1}])
    assert size_factor(sizes, np.array([1, 12, 50])) == pytest.approx([1, 0.9, 0.8])


def test_time_bands_follow_the_clock_and_the_later_wins():
    bands = (TimeBand(8, 19, 1.2, "weekdays"), TimeBand(18, 7, 0.5))
    clock = pd.DatetimeIndex(
        ["2019-01-07 07:30", "2019-01-07 08:00", "2019-01-07 18:10", "2019-01-06 12:00", "2019-01-06 03:00"]
    )
    assert time_of_use(bands, clock) == pytest.approx([1, 1.2, 0.5, 1, 0.5])


CONTRADICTIONS = {
    "policy.grant_end": {"policy.grant_start": 2030, "policy.grant_end": 2029},
    "policy.tariffs.end": {"policy.tariffs": [{"start": "2025-06", "end": "2025-05"}]},
    "policy.tariffs.up_to_kwp": {"policy.tariffs": [{"above_kwp": 20, "up_to_kwp": 3}]},
    "policy.tariffs.replaces_sale": {"policy.tariffs": [{"replaces_sale": True}, {"replaces_sale": True, "end": 2030}]},
    "policy.loan_years": {"policy.loan_share": 0.5, "policy.loan_years": 30},
    "policy.tax_deduction_years": {"pv.lifetime_years": 5},
    "policy.city_plants.year": {"policy.city_plants": [{"building_ids": ["a"], "year": 2100}]},
    "city_plants.in_community": {"policy.city_plants": [{"building_ids": ["a"], "year": 2020, "in_community": True}]},
    "policy.city_plants.building_ids": {"policy.city_plants": [{"building_ids": ["a", "a"], "year": 2020}]},
    "policy.grant_share": {"policy.grant_share": 30},
    "pv.cost_floor_per_kwp": {"pv.cost_floor_per_kwp": 5000},
    "pv.world_capacity_gw": {"pv.cost_trend": "experience"},
    "prices.time_bands": {"prices.time_bands": [{"from_hour": 2, "to_hour": 2, "factor": 1}]},
    "sharing.voting": {"sharing.mode": "one-meter", "sharing.voting": "households"},
    "sharing.premium.cap": {"sharing.premium": [{"up_to_kwp": 10, "base": 0.1, "cap": 0.05}]},
}


@pytest.mark.parametrize("key", CONTRADICTIONS)
def test_a_contradiction_is_refused_with_its_key(key):
    with pytest.raises(InputError, match=key):
        refuse_contradictions(applied(Settings(), CONTRADICTIONS[key]))


@pytest.mark.parametrize(
    "values",
    [
        {"policy.grant_budget": 1000},
        {"policy.grant_start": 2070},
        {"policy.loan_rate": 0.2, "policy.loan_share": 1},
        {"policy.grant_budget": 0, "policy.grant_share": 0.3},
        {"policy.loan_subsidy_rate": 0.02},
        {"battery.bought": "when-it-pays"},
        {"sharing.tenants_join": True},
    ],
)
def test_an_instrument_without_effect_is_named(values):
    (sentence,) = idle_instruments(applied(Settings(), values))
    assert next(iter(values)) in sentence


@pytest.mark.parametrize("name", PRESETS)
def test_presets_hold_together(name):
    settings = load_scenario(name).settings
    refuse_contradictions(settings)
    assert not list(idle_instruments(settings))
    assert settings.about.description
