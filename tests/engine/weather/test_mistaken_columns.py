"""Columns that are not what their headings say."""

import pandas as pd
import pvlib
import pytest

from sunspread.tests.engine.weather.skies import TURIN, means, sun


def test_irradiance_from_a_tilted_sensor_is_warned_of(read, feedback):
    year = means()
    position = sun((year.index + pd.Timedelta(minutes=30)).tz_localize("UTC"), TURIN)
    angles = position["zenith"].to_numpy(), position["azimuth"].to_numpy()
    tilted = pvlib.irradiance.get_total_irradiance(35, 180, *angles, year.dni, year.ghi, year.dhi)["poa_global"]
    read(year)
    assert not feedback.warnings
    read(year.drop(columns=["dni", "dhi"]).assign(ghi=tilted))
    assert "measured on a slope" in " ".join(feedback.warnings)


def test_swapped_global_and_direct_are_warned_of(read, feedback):
    read(means().rename(columns={"ghi": "dni", "dni": "ghi"}))
    assert "no columns are swapped" in " ".join(feedback.warnings)


def test_a_temperature_of_zeros_is_absent_and_knots_are_converted(read, feedback):
    weather = read(means()[["ghi"]].assign(**{"temp_air": 0, "wind (kt)": 10}))
    assert "has no air temperature" in " ".join(feedback.warnings)
    assert weather.temp_air.mean() > 5
    assert weather.wind_speed.mean() == pytest.approx(10 * 1852 / 3600, rel=1e-4)
