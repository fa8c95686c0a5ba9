"""The user's own social groups, diaries, appliances and metered years."""

import contextlib

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.energy.activities import fit_chain, simulate_days
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.appliances import ITALIAN_APPLIANCES, read_appliances
from sunspread.core.inputs.diaries import ACTIVITIES, read_diaries
from sunspread.core.inputs.metered import read_metered
from sunspread.core.inputs.social_groups import ITALY_2017, read_social_groups
from sunspread.core.population.prototypes import draw_prototypes
from sunspread.core.town.groups import SocialGroups
from sunspread.core.year import civil_times
from sunspread.tests.engine.households.test_census import read
from sunspread.tests.engine.households.towns import block_sections

ROME = "Europe/Rome"
GROUPS = """Code;Share;Members;Income;Innovativeness;Weight income;Weight attitude;Weight norm;Weight control;Degree
rich;1;2,5;1,8;5;0,5;0,6;0,3;0,1;0,8
poor;3;2;0,7;2;0,1;0,2;0,3;0,5;
"""
DIARIES = """diary,role,day,start,activity
1,Retired,Mon,23:30,sleep
1,retired,Mon,7:00 AM,cooking
1,retired,Mon,07:30:00,TV
2,child,weekend,04:00,away
"""


def written(folder, text):
    (folder / "own.csv").write_text(text, encoding="utf-8")
    return folder / "own.csv"


def test_a_short_table_of_groups_is_completed(tmp_path):
    groups = SocialGroups.from_table(read_social_groups(written(tmp_path, GROUPS)))
    assert (groups.codes, groups.share.tolist(), groups.income.tolist()) == (("rich", "poor"), [0.25, 0.75], [1.8, 0.7])
    assert groups.mixing == pytest.approx(np.array([[0.7, 0.3], [0.3, 0.7]]))
    assert groups.degree == pytest.approx([0.8, 0.14])
    assert (groups.degree + groups.upper_secondary + groups.lower_secondary < 1).all()


def test_a_diary_becomes_quarter_hours_from_four_in_the_morning(tmp_path):
    diaries = read_diaries(written(tmp_path, DIARIES))
    expected = ["asleep"] * 12 + ["cooking"] * 2 + ["television"] * 64 + ["asleep"] * 18
    assert [ACTIVITIES[code] for code in diaries.activity[0]] == expected
    assert diaries.counts().tolist() == [[0, 0, 0], [1, 0, 0], [0, 1, 1]]


@pytest.mark.parametrize(
    ("reader", "text", "cause"),
    [
        (read_social_groups, GROUPS.replace("0,6", "0,9"), "group rich: weight_attitude.*must be 1"),
        (read_social_groups, GROUPS.replace("1,8", "54000"), "column Income, row 1.*out of range"),
        (read_social_groups, GROUPS.replace("poor", "Rich"), "repeated code"),
        (read_social_groups, GROUPS.replace("Members", "Size"), "no column members"),
        (read_diaries, DIARIES.replace("TV", "knitting"), "row 3.*'knitting' is not understood.*television"),
        (read_diaries, DIARIES.replace("23:30", "late"), "not a time of day"),
        (read_diaries, DIARIES.replace("07:30:00", "07:00"), "another activity at that time"),
        (read_diaries, DIARIES.replace("1,retired,Mon,07:30", ",retired,Mon,07:30"), "row 3.*no whole diary"),
        (read_diaries, DIARIES.replace("1,retired,Mon,07:30", "l,retired,Mon,07:30"), "row 3.*no whole diary"),
        (read_appliances, ITALIAN_APPLIANCES.read_text().replace("1700 900", "1.700 900"), "not a cycle"),
    ],
    ids=range(10),
)
def test_a_faulty_table_names_its_fault(tmp_path, reader, text, cause):
    with pytest.raises(InputError, match=cause):
        reader(written(tmp_path, text))


def watts_at(clock):
    return 100 + 900 * (clock.hour == 19) + 200 * (clock.day_of_week == 6) + 50 * clock.month.isin([6, 7, 8])


def meter(minutes=60, start="2020-01-01", days=366):
    """A leap year in which the weekdays fall on other dates than in the model's."""
    times = pd.date_range(start, periods=days * 1440 // minutes, freq=f"{minutes}min", tz=ROME)
    return pd.DataFrame({"time": times, "watts": watts_at(times)})


def naive(frame):
    return frame.assign(time=frame["time"].dt.tz_localize(None))


def read_frame(folder, frame):
    frame.to_csv(folder / "meters.csv", index=False)
    return read_metered(folder / "meters.csv", ROME, Feedback())


METER_FORMS = {
    "clock times": lambda: naive(meter()).rename(columns={"watts": "power_W"}),
    "offsets": lambda: meter(30).assign(flat=lambda f: f.pop("watts") / 2000),
    "UTC heading": lambda: naive(meter().assign(time=lambda f: f["time"].dt.tz_convert("UTC"))).rename(
        columns={"time": "time (UTC)", "watts": "Wh"}
    ),
    "stamped at the end": lambda: naive(meter()).assign(
        time=lambda f: f["time"] + pd.Timedelta("1h"), kW=lambda f: f.pop("watts") / 1000
    ),
    "date and time, from July": lambda: naive(meter(15, "2022-07-01", 365)).assign(
        date=lambda f: f["time"].dt.strftime("%d/%m/%Y"), time=lambda f: f["time"].dt.time, W=lambda f: f.pop("watts")
    ),
    "gaps": lambda: meter().assign(W=lambda f: f.pop("watts").mask(f.index // 240 == 9, -999)),
}


@pytest.mark.parametrize("form", METER_FORMS)
def test_a_metered_year_keeps_its_energy_clock_times_and_weekdays(tmp_path, form):
    (kwh,) = read_frame(tmp_path, METER_FORMS[form]())
    clock = civil_times(ROME)
    mid_month = (clock.day > 6) & (clock.day < 25)
    assert np.allclose(kwh[mid_month], watts_at(clock)[mid_month] / 4000)
    assert kwh.sum() == pytest.approx(np.sum(watts_at(clock)) / 4000, rel=0.005)


def test_meters_may_be_columns_or_rows(tmp_path):
    year = meter()
    wide = pd.DataFrame({"time": year["time"], "a": year["watts"] / 1000, "b": year["watts"] / 500})
    long = wide.melt("time", var_name="meter", value_name="kWh")
    assert np.array_equal(read_frame(tmp_path, wide), read_frame(tmp_path, long))


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda f: f[:4000], "covers 46% of a year"),
        (lambda f: f.assign(empty=np.nan), "empty has no readings"),
        (lambda f: f[::24], "at least every hour"),
        (lambda f: f.assign(watts=f["watts"].cumsum()), "register"),
        (lambda f: f.assign(watts=f["watts"] - 150), "cannot be a demand"),
        (lambda f: f.assign(watts=0), "reads 0 on most days"),
        (lambda f: pd.concat([f, f.assign(watts=7)]), "several readings for the same time"),
    ],
)
def test_what_is_no_year_of_demand_is_refused(tmp_path, change, cause):
    with pytest.raises(InputError, match=cause):
        read_frame(tmp_path, change(meter()))


def test_the_measured_home_keeps_its_yearly_energy(shared_data):
    (kwh,) = read_metered(shared_data / "load" / "refit_house20_15min.csv", "Europe/London", Feedback())
    assert kwh.sum() == pytest.approx(3277, rel=0.02)


def use_groups(path):
    groups = SocialGroups.from_table(read_social_groups(path))
    assert np.isfinite(draw_prototypes(groups, np.random.default_rng(0)).to_numpy(float)).all()


def use_diaries(path):
    diaries = read_diaries(path)
    days = simulate_days(fit_chain(diaries), diaries.role, diaries.day_type, np.random.default_rng(0))
    assert set(days.flat) <= set(diaries.activity.flat)


def use_census_table(path):
    assert read(block_sections(2, SEZ2011=[11, 12]), path)["section_id"].is_unique


FUZZED = {
    "groups": (ITALY_2017.read_text(), use_groups),
    "diaries": (DIARIES, use_diaries),
    "appliances": (ITALIAN_APPLIANCES.read_text(), read_appliances),
    "census table": ("SEZ2011,PF1,P1,A46,A47\n11,30,70,5,25\n12,4,9,1,3\n", use_census_table),
    "metered": (
        "time,a,b\n2020-01-01 00:00,1,2\n2020-01-01 01:00,3,1\n2020-01-01 02:00,2,2\n",
        lambda path: read_metered(path, ROME, Feedback()),
    ),
}
ODD_CELLS = ["", "0", "1", "6", "-1", "1e300", "nan", "inf", "25:61", "1,5", '"', "\n", "id", "date", "code", "2020"]


@pytest.mark.parametrize("kind", FUZZED)
@given(st.lists(st.tuples(st.integers(0, 30), st.integers(0, 30), st.sampled_from(ODD_CELLS) | st.text(max_size=4))))
def test_a_damaged_table_is_read_or_refused_with_our_own_error(tmp_path_factory, kind, damage):
    text, use = FUZZED[kind]
    rows = [line.split(",") for line in text.splitlines()]
    for row, column, cell in damage[:4]:
        rows[row % len(rows)][column % len(rows[0])] = cell
    with contextlib.suppress(InputError):
        use(written(tmp_path_factory.getbasetemp(), "\n".join(map(",".join, rows))))
