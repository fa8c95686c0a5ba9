import numpy as np
import pandas as pd
import pytest
from pvlib.solarposition import get_solarposition
from scipy.spatial import KDTree

from sunspread.core.energy.activities import diaries_from_routines, fit_chain, simulate_days
from sunspread.core.energy.appliances import household_power_w, seasonal_needs
from sunspread.core.energy.demand import pack_pool, unpack_pool
from sunspread.core.energy.demand_dealing import UNDEALT, deal_years
from sunspread.core.energy.demand_pool import remix_years, simulate_years
from sunspread.core.inputs.appliances import ITALIAN_APPLIANCES, Appliance, read_appliances
from sunspread.core.inputs.diaries import ACTIVITIES, Diaries, read_routines
from sunspread.core.town.demand import Demand
from sunspread.core.year import STEPS, civil_times, step_centres
from sunspread.tests.engine.households.towns import MELBOURNE, TURIN, temperatures

WORKER, AT_HOME, FAMILY = [1, 0, 0], [0, 1, 0], [2, 0, 2]
ASLEEP, AWAY, HOME, LAUNDRY, COMPUTER = map(ACTIVITIES.index, ("asleep", "away", "home", "laundry", "computer"))


def rng():
    return np.random.default_rng(5)


@pytest.fixture(scope="module")
def diaries():
    return diaries_from_routines(read_routines(), 400, rng())


def years_at(site, roles, diaries):
    elevation = get_solarposition(step_centres(), site.latitude, site.longitude, method="ephemeris")["elevation"]
    needs = seasonal_needs(elevation.to_numpy(), temperatures(site))
    appliances = read_appliances(ITALIAN_APPLIANCES)
    return simulate_years(np.array(roles), fit_chain(diaries), appliances, needs, site.timezone, rng())


def test_the_assumed_routines_cover_every_role_and_day_and_end_in_bed(diaries):
    assert (diaries.counts() == 400).all()
    assert np.mean(diaries.activity[:, [0, -1]] == ASLEEP) > 0.995


def test_the_chain_reproduces_its_diaries_at_every_time_of_day_without_repeating_them(diaries):
    own = diaries.activity[(diaries.role == 1) & (diaries.day_type == 2)]
    days = simulate_days(fit_chain(diaries), np.full(20_000, 1), np.full(20_000, 2), rng())
    for activity in range(len(ACTIVITIES)):
        assert (days == activity).mean(axis=0) == pytest.approx((own == activity).mean(axis=0), abs=0.015)
    assert len(np.unique(days, axis=0)) > 19_000


def test_durations_are_remembered_as_a_plain_markov_chain_would_not():
    activity = np.full((40, 96), HOME, np.int8)
    for row in range(40):
        activity[row, 10 + row : 22 + row] = AWAY
    none = np.zeros(2000, int)
    days = simulate_days(fit_chain(Diaries(none[:40], none[:40], activity)), none, none, rng())
    assert ((days == AWAY).sum(axis=1) == 12).all()


def test_appliances_draw_what_their_table_says():
    doing = np.full((2, 12), ASLEEP, np.int8)
    doing[0, 2:4], doing[0, 7:10], doing[1, 9:11] = LAUNDRY, COMPUTER, COMPUTER
    appliances = [
        Appliance("always", "while", "", 1, 1, 1, (10,)),
        Appliance("laundry", "once", "", 1, 1, 1, (2000, 100, 300)),
        Appliance("computer", "each", "dark", 1, 1, 1, (80,)),
        Appliance("always", "while", "", 1, 1, 0, (999,)),
    ]
    power = household_power_w(doing, appliances, {"dark": np.full(12, 0.5)}, rng())
    assert power.tolist() == [10, 10, 2010, 110, 310, 10, 10, 50, 50, 90, 50, 10]


def test_workers_are_out_on_weekdays_and_pensioners_are_in(diaries):
    years, clock = years_at(TURIN, [WORKER] * 12 + [AT_HOME] * 12, diaries), civil_times(TURIN.timezone)
    workers, pensioners = (part.mean(axis=0) / part.mean() for part in np.split(years, 2))
    daytime, weekday = (clock.hour >= 9) & (clock.hour < 17), clock.day_of_week < 5
    assert 1.3 * workers[daytime & weekday].mean() < workers[daytime & ~weekday].mean()
    assert 1.3 * workers[daytime & weekday].mean() < pensioners[daytime & weekday].mean()
    assert (years.max(axis=1) > 5 * years.mean(axis=1)).all()


@pytest.mark.parametrize(("site", "winter", "summer"), [(TURIN, 12, 6), (MELBOURNE, 6, 12)])
def test_winter_evenings_use_more_in_either_hemisphere(diaries, site, winter, summer):
    mean, clock = years_at(site, [FAMILY] * 8, diaries).mean(axis=0), civil_times(site.timezone)
    dusk = pd.Series(mean[clock.hour == 18]).groupby(clock.month[clock.hour == 18]).mean()
    assert dusk[winter] > 1.15 * dusk[summer]


@pytest.mark.parametrize("timezone", ["Europe/Rome", "Australia/Melbourne", "America/Los_Angeles", "Asia/Kathmandu"])
def test_people_keep_to_the_clock_and_the_week_through_its_changes(timezone):
    activity = np.full((3, 96), ASLEEP, np.int8)
    activity[0, 32:36] = HOME  # 12:00 to 13:00 on weekdays.
    chain = fit_chain(Diaries(np.zeros(3, int), np.arange(3), activity))
    lamp = [Appliance("awake", "while", "", 1, 1, 1, (100,))]
    years, clock = simulate_years(np.array([WORKER] * 12), chain, lamp, {}, timezone, rng()), civil_times(timezone)
    assert np.array_equal(np.median(years, axis=0) > 75, (clock.hour == 12) & (clock.day_of_week < 5))


def test_a_remixed_year_keeps_clock_times_weekdays_and_seasons():
    clock = civil_times(TURIN.timezone)
    label = (1000 * clock.day_of_year + 100 * clock.day_of_week + clock.hour).to_numpy(np.float32)
    years = remix_years(label[None], 5, TURIN.timezone, rng())
    assert np.array_equal(years[0], label)
    assert (years % 1000 == label % 1000).all()
    apart = abs(years // 1000 - label // 1000)
    assert np.minimum(apart, 365 - apart).max() <= 15
    assert len(np.unique(years, axis=0)) == 5


def test_packing_keeps_a_year_within_a_percent(diaries):
    years = years_at(TURIN, [WORKER, FAMILY], diaries)
    pool = unpack_pool(pack_pool(years))
    assert pool.sum(axis=1, dtype=float) == pytest.approx(1, abs=1e-6)
    assert (abs(pool - years / years.sum(axis=1, keepdims=True)).sum(axis=1) < 0.01).all()


def test_the_total_is_the_sum_of_the_households():
    pool = rng().dirichlet(np.ones(STEPS), 3).astype(np.float32)
    demand = Demand(pool, np.array([0, 2, 2, 1]), np.array([0, 672, -672, 672]), np.array([1e3, 2e3, 3e3, 4e3]))
    each = [
        demand.yearly_kwh[h] * pool[demand.profile[h], (np.arange(STEPS) + demand.shift[h]) % STEPS] for h in (1, 2, 3)
    ]
    assert np.allclose(demand.total(np.array([1, 2, 3])), np.sum(each, axis=0))
    assert not demand.total(np.array([], int)).any()


def test_no_two_neighbours_share_a_year_among_200000_households():
    xy = 28.0 * np.argwhere(np.ones((100, 100)))
    building, kind, pool_kind = np.repeat(np.arange(10_000), 20), rng().integers(0, 15, 200_000), np.arange(300) % 15
    profile, weeks = deal_years(kind, building, xy, pool_kind, np.full(200_000, UNDEALT), np.zeros(200_000, int))
    years = [set(row) for row in (1000 * weeks + profile).reshape(-1, 20).tolist()]
    assert all(len(own) == 20 for own in years)
    assert all(years[one].isdisjoint(years[other]) for one, other in KDTree(xy).query_pairs(50))
    assert np.array_equal(pool_kind[profile], kind)
    assert abs(weeks).max() == 1


def test_a_tower_larger_than_the_pool_still_has_no_twins_and_keeps_what_was_dealt():
    none, given = np.zeros(60, int), np.r_[1, np.full(59, UNDEALT)]
    profile, weeks = deal_years(none, none, np.zeros((1, 2)), np.array([0, 0, 1, 1]), given, none)
    assert len(set(zip(profile, weeks, strict=True))) == 60
    assert (profile[0], weeks[0], abs(weeks).max()) == (1, 0, 7)
