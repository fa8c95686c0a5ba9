"""Steps, years, clocks, gaps and places."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pvlib
import pytest
from numpy.testing import assert_allclose

from sunspread.core.errors import InputError
from sunspread.core.inputs.weather.series import Station
from sunspread.core.inputs.weather.sun import sun_at_steps
from sunspread.core.year import step_centres
from sunspread.tests.engine.weather import skies
from sunspread.tests.engine.weather.skies import QUITO, SYDNEY, TROMSO, TURIN, irradiation, means, true_irradiation


def assert_true_year(weather, site=TURIN, rtol=0.005):
    assert_allclose(irradiation(weather, site), true_irradiation(site), rtol=rtol)


def on_the_wall_clock(frame, site=TURIN):
    return frame.tz_localize("UTC").tz_convert(site.timezone).tz_localize(None)


@pytest.mark.parametrize("site", [TURIN, SYDNEY])
def test_the_quick_sun_agrees_with_spa(site):
    spa = pvlib.solarposition.spa_python(step_centres()[::37], site.latitude, site.longitude)
    height = sun_at_steps(Station(site.latitude, site.longitude)).height()[::37]
    assert_allclose(np.degrees(np.arccos(height)), spa["zenith"], atol=0.02)


def test_quarter_hours_keep_each_hours_energy_and_follow_the_sun(read):
    hours, truth = means().ghi.to_numpy(), means(15).ghi.to_numpy()
    weather = read(means())
    height = np.cos(np.radians(skies.sun_at_centres(TURIN)["zenith"].to_numpy()))
    assert weather.ghi.sum() / 4 == pytest.approx(hours.sum(), rel=1e-5)
    day = height.reshape(-1, 4).min(axis=1) > 0.2
    assert_allclose(weather.ghi.reshape(-1, 4).mean(axis=1)[day], hours[day], rtol=1e-9)
    assert_allclose(weather.ghi, weather.dni * np.maximum(height, 0) + weather.dhi, atol=0.5)
    assert not weather.ghi[height < -0.001].any()
    assert np.std(weather.ghi - truth) < np.std(np.repeat(hours, 4) - truth) / 5


@pytest.mark.parametrize("minutes", [10, 15, 20, 30])
def test_other_steps(read, minutes):
    assert_true_year(read(means(minutes)))


@pytest.mark.parametrize("site", [SYDNEY, TROMSO, QUITO])
def test_other_parts_of_the_world_on_their_own_clocks(read, feedback, site):
    assert_true_year(read(on_the_wall_clock(means(60, site), site), site), site, rtol=0.01)
    assert feedback.warnings == []


def test_global_irradiance_alone(read, feedback):
    # A real year, since the split into direct and diffuse is an empirical one.
    hours, site, expected = skies.greensboro()
    assert_allclose(irradiation(read(hours[["ghi"]].rename_axis("time"), site), site), expected, rtol=0.02)
    assert "no air temperature, so 17 °C is assumed" in feedback.warnings[0]


def test_a_leap_year_loses_its_29_february(read):
    stamps = pd.date_range("2020-01-01", "2020-12-31 23:00", freq="h", name="time")
    leap = pd.concat([means()[: 59 * 24], means()[58 * 24 :]]).set_axis(stamps)
    assert_true_year(read(leap))


def test_a_year_may_start_on_any_day(read, feedback):
    hours = means()
    mid_july = 4716
    weather = read(pd.concat([hours[:mid_july], hours[mid_july:].shift(-365, freq="D")]).sort_index())
    assert_allclose(weather.ghi, read(hours).ghi, atol=0.01)
    assert feedback.warnings == []


def test_several_years_give_their_mean_and_keep_their_clouds(read, feedback):
    years = [means().shift(-365 * back, freq="D") * [share, share, share, 1, 1] for back, share in enumerate([1, 0.8])]
    weather = read(pd.concat(years[::-1]))
    assert_allclose(weather.ghi, 0.9 * read(means()).ghi, atol=5)
    assert any("2 years" in note for note in feedback.notes)


@pytest.mark.parametrize("columns", [["ghi", "temp_air"], ["ghi", "dni", "dhi", "temp_air"]])
def test_clock_changes(read, feedback, columns):
    weather = read(on_the_wall_clock(means()[columns]))
    assert any("UTC+1 with summer time" in note for note in feedback.notes)
    assert_allclose(weather.ghi, read(means()[columns]).ghi, atol=0.01)
    assert feedback.warnings == []


@pytest.mark.parametrize(("zone", "words"), [(0, "60 minutes earlier"), (2, "60 minutes later"), (-8, "540 minutes")])
def test_a_wrong_time_zone_is_corrected_with_a_warning(read, feedback, zone, words):
    assert_true_year(read(skies.as_epw(means(), zone=1, declared_zone=zone)))
    assert words in feedback.warnings[0]


def test_a_wrong_clock_shows_in_global_irradiance_alone(read, feedback):
    hours = means()[["ghi", "temp_air"]]
    assert_allclose(irradiation(read(hours.shift(200, freq="min"))), irradiation(read(hours)), rtol=0.01)
    assert "disagree with the sun" in feedback.warnings[0]


def test_a_clock_with_no_steady_offset_is_refused_unless_trusted(read):
    hours = means()
    slipped = pd.concat([hours[:4000], skies.in_zone(hours, 3)[4000:]])
    with pytest.raises(InputError, match=r"no steady offset.*weather\.utc_offset_hours"):
        read(slipped)
    trusted = read(slipped, utc_offset_hours=0)
    assert_allclose(trusted.ghi[:15_000], read(hours).ghi[:15_000], atol=0.01)


@pytest.mark.parametrize("code", [-999, 9999, np.nan])
def test_missing_values_are_filled_and_reported(read, feedback, code):
    hours = means()
    hours.iloc[[3010, 3011, 6012]] = code
    hours.iloc[4008:4056] = code
    weather = read(hours)
    assert_true_year(weather, rtol=0.01)
    assert_allclose(weather.ghi[4 * 3010 : 4 * 3012].mean(), means().ghi.iloc[3010:3012].mean(), rtol=0.1)
    assert_allclose(weather.temp_air, means(15).temp_air, atol=0.5)
    hours_lacking = (means().ghi[hours.ghi != means().ghi] > 0).sum()
    assert f"lacks global irradiance for {hours_lacking} hours" in feedback.warnings[0]


def test_nights_may_be_left_out(read, feedback):
    hours = means()[["ghi", "dni", "dhi"]]
    assert_true_year(read(hours[hours.ghi > 0]))
    assert not any("lacks global" in warning for warning in feedback.warnings)


@pytest.mark.parametrize("filler", [-999, 0])
def test_a_long_gap_is_refused_unless_allowed(read, filler):
    hours = means()
    hours.loc["2019-06-10":"2019-06-19", ["ghi", "dni", "dhi"]] = filler
    with pytest.raises(InputError, match=r"gap of 23\d hours from 10 June.*weather\.max_gap_hours"):
        read(hours)
    assert_true_year(read(hours, max_gap_hours=240), rtol=0.03)


def spoiled(hours):
    return {
        "less than a year: 181 of 365": hours[:"2019-06-30"],
        "less than a year: 362 of 365": hours[72:],
        "gap of 7.. hours from 01 March": hours[hours.index.month != 3],
        r"gaps in \d+% of the daylight": hours.where(hours.index.to_series().dt.day % 4 != 2, axis=0),
        "a row every 180 minutes": hours[::3],
        "repeat with other values": pd.concat([hours, hours / 2]),
        "adds up to 1 kWh/m²": hours / 1000,
        "unit is not W/m²": hours * [3600, 3600, 3600, 1, 1],
        "°F": hours.assign(temp_air=hours.temp_air * 1.8 + 32),
        "more diffuse than global": hours.rename(columns={"ghi": "dhi", "dhi": "ghi"}),
        "always zero": hours * 0,
    }


def test_years_that_cannot_be_right_are_refused(read):
    for cause, hours in spoiled(means()).items():
        with pytest.raises(InputError, match=cause):
            read(hours)


def test_a_distant_station_is_named_and_its_noon_becomes_the_sites(read, feedback):
    site = replace(TURIN, longitude=18.0)
    assert_allclose(irradiation(read(skies.as_epw(means()), site), site), true_irradiation(), rtol=0.005)
    assert "786 km from the site" in feedback.warnings[0]


def test_further_north_the_same_beam_strikes_lower(read):
    site = replace(TURIN, latitude=48.0)
    frame, _ = skies.sky()
    position = skies.sky(site)[1]
    height = np.maximum(np.cos(np.radians(position["zenith"].to_numpy())), 0)
    expected = (frame.dni * height + frame.dhi).mean()
    assert read(skies.as_epw(means()), site).ghi.mean() == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize("write", [skies.as_epw, pd.DataFrame.to_csv, lambda _: skies.monthly()])
def test_the_wrong_hemisphere_is_refused(read, write):
    with pytest.raises(InputError, match="other hemisphere"):
        read(write(means()), SYDNEY)
