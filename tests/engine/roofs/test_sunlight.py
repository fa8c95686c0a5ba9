"""Irradiation on plain arrays."""

import doctest

import numpy as np
import pvlib
import pytest

from sunspread.core.errors import InputError
from sunspread.core.solar import sunlight
from sunspread.core.solar.sunlight import plane_irradiation_kwh_m2, surface_irradiation_kwh_m2

EVEN = np.full(8760, 100.0), np.zeros(8760), np.full(8760, 100.0), 45.0, 8.0


def test_the_examples_hold():
    failed, tried = doctest.testmod(sunlight)
    assert tried > 0 == failed


def test_an_hourly_year_gives_pvlibs_figures_on_planes_and_on_a_sloping_grid(shared_data):
    year = pvlib.iotools.read_pvgis_tmy(shared_data / "weather" / "pvgis_45N_8E.csv")[0]
    # PVGIS stamps each hour's light about 10 minutes after its start, so these are means of the hours around that.
    light = [np.interp(np.arange(35040) / 4 - 0.05, np.arange(8760), year[name]) for name in ("ghi", "dni", "dhi")]
    found = plane_irradiation_kwh_m2([0, 30, 30, 30, 30], [0, 180, 90, 270, 0], *light, 45.0, 8.0)
    assert list(found) == pytest.approx([1436, 1736, 1339, 1377, 930], rel=0.02)
    falling_south = np.tile(np.arange(30)[::-1, None] * np.tan(np.radians(30)), 30)
    assert surface_irradiation_kwh_m2(falling_south, 1, *light, 45.0, 8.0)[15, 15] == pytest.approx(found[1], rel=0.005)


@pytest.mark.parametrize("horizon_deg", [0, 20, 60, 90])
def test_a_level_horizon_leaves_the_square_of_its_cosine(horizon_deg):
    found = plane_irradiation_kwh_m2(0, 0, *EVEN, horizon_deg=horizon_deg, sky="isotropic")
    assert found == pytest.approx(876 * np.cos(np.radians(horizon_deg)) ** 2, abs=4)


@pytest.mark.parametrize("wrong", [(30, 180, np.zeros(8784), *EVEN[1:]), (120, 180, *EVEN), (30, np.nan, *EVEN)])
def test_a_leap_year_or_a_wrong_angle_is_refused(wrong):
    with pytest.raises(InputError):
        plane_irradiation_kwh_m2(*wrong)
