"""Light and power against pvlib, and series against their sums."""

import shutil

import numpy as np
import pvlib
import pytest

from sunspread.benchmarks.validation.roof_scenes import House, assess, weather_of, write_scene
from sunspread.benchmarks.validation.roofs import series_errors
from sunspread.core.errors import InputError
from sunspread.core.settings.roofs import SolarSettings
from sunspread.core.solar.daylight import daylight_of
from sunspread.core.solar.irradiation import sunlit_shares, yearly_irradiation
from sunspread.core.solar.mounting import passing_rows
from sunspread.core.solar.pv_output import TABLE_STEPS, Arrays, PvSystem, monthly_yields
from sunspread.core.solar.sky import RING_ELEVATIONS, SECTORS, level_of, normals_of, yearly_sky
from sunspread.core.stages.roofs.output import RoofOutput
from sunspread.core.study.file import Study
from sunspread.core.study.layers.roofs import MONTH_COLUMNS
from sunspread.core.year import STEP_HOURS, step_centres


@pytest.mark.parametrize("model", ["perez", "isotropic"])
def test_open_sky_irradiation_is_that_of_pvlib(village_study, sunlight, model):
    sky = yearly_sky(daylight_of(weather_of(village_study), village_study.site, SolarSettings(sky=model)))
    for facing in [(0, 0), *((tilt, azimuth) for tilt in (15, 35, 60) for azimuth in (0, 90, 140, 180, 270))]:
        assert yearly_irradiation(sky, normals_of(*facing))[0] == pytest.approx(
            sunlight.open_kwh_m2(*facing, model), rel=0.005
        )


def test_a_series_follows_the_model_chain_of_pvlib(village_study, sunlight):
    planes = village_study.read("roof_planes").query("mounting == 'flush' and shading_loss < 0.003")
    weather, output = weather_of(village_study), RoofOutput(village_study)
    assert len(planes) > 10
    for plane in planes.iloc[::5].itertuples():
        light = sunlight.open_w_m2(plane.tilt_deg, plane.azimuth_deg)
        angle = pvlib.irradiance.aoi(plane.tilt_deg, plane.azimuth_deg, sunlight.zenith_deg, sunlight.azimuth_deg)
        diffuse = pvlib.iam.martin_ruiz_diffuse(plane.tilt_deg)
        passed = light["poa_direct"] * pvlib.iam.martin_ruiz(angle) + light["poa_sky_diffuse"] * diffuse["sky"]
        passed += light["poa_ground_diffuse"] * diffuse["ground"]
        mount = pvlib.temperature.TEMPERATURE_MODEL_PARAMETERS["sapm"]["close_mount_glass_glass"]
        air = weather.temp_air[sunlight.lit], weather.wind_speed[sunlight.lit]
        cell = pvlib.temperature.sapm_cell(light["poa_global"], *air, **mount)
        dc = pvlib.pvsystem.pvwatts_dc(passed, cell, 1 - 0.114, -0.0035)
        expected = pvlib.inverter.pvwatts(dc, 1 / 1.1 / 0.96, 0.96) * STEP_HOURS
        series = output.plane_series([plane.plane_id])[0]
        assert series.sum() == pytest.approx(expected.sum(), rel=0.015)
        assert np.abs(series[sunlight.lit] - expected).sum() < 0.02 * expected.sum()
        assert not series[~sunlight.lit].any()


def test_series_and_months_sum_to_the_yearly_yield(village_study):
    assert np.abs(series_errors(village_study)).max() < 1e-4
    planes, buildings = village_study.read("roof_planes"), village_study.read("buildings").query("potential_kwp > 0")
    assert list(planes[list(MONTH_COLUMNS)].sum(axis=1)) == pytest.approx(list(planes["potential_kwh"]))
    kwh = RoofOutput(village_study).series(buildings["building_id"]) * buildings[["potential_kwp"]].to_numpy()
    assert list(kwh.sum(axis=1)) == pytest.approx(list(buildings["potential_kwh"]), rel=1e-4)
    assert kwh[:, step_centres().month == 3].sum() == pytest.approx(planes["mar_kwh"].sum(), rel=1e-4)


@pytest.mark.parametrize("facing", [(0, 180), (30, 180), (45, 100), (20, 300)])
def test_a_shaded_series_holds_the_light_of_its_cells(climate, facing):
    """Series come from sky bins and irradiation from yearly sums. With modules that lose nothing, they must agree."""
    levels = level_of(np.random.default_rng(0).exponential(0.4, (SECTORS // 6, 40)).repeat(6, axis=0))
    steps, table = len(climate.daylight.steps), np.ones(TABLE_STEPS + 1, np.float32)
    lossless = PvSystem(table, table, table, np.full(steps, 1e-3, np.float32), np.zeros((2, steps), np.float32), table)
    arrays = Arrays(*np.array(facing, float)[:, None], np.array([False]), sunlit_shares(levels, np.zeros(40, int), 1))
    cells = yearly_irradiation(climate.sky, normals_of(*facing).repeat(40, axis=1), levels)
    assert monthly_yields(climate.daylight, lossless, arrays, 9.0).sum() == pytest.approx(cells.mean(), rel=0.01)


def test_row_shading_is_that_of_pvlib():
    shaded = pvlib.shading.shaded_fraction1d(
        90 - np.degrees(RING_ELEVATIONS), 152.5, 90, 25, collector_width=1, pitch=1 / 0.6
    )
    assert shaded.max() > 0.5
    assert passing_rows(25, 180, 0.6)[0, 30] == pytest.approx(1 - shaded, abs=1e-3)


@pytest.mark.parametrize(("place", "summer"), [("north", "jun_kwh"), ("south", "dec_kwh")])
def test_by_area_flat_roofs_carry_racks_that_face_the_equator(tmp_path, place, summer):
    houses = [House("flat"), House("shed", 60, 0, 180 if place == "north" else 0, tilt_deg=15)]
    study = assess(tmp_path / "s.gpkg", write_scene(tmp_path, houses, place=place), {"roofs.cover": "area"})
    flat, shed = study.read("roof_planes").to_dict("records")
    assert (flat["mounting"], shed["mounting"]) == ("racks", "flush")
    assert flat["potential_kwp"] == pytest.approx(18 * 11 * 0.7 * 0.22, rel=0.01)
    assert shed["potential_kwp"] == pytest.approx(18 * 11 / np.cos(np.radians(15)) * 0.98 * 0.22, rel=0.01)
    # The racks are as tilted as the shed. They run cooler, and shade each other.
    assert flat["yield_kwh_kwp"] == pytest.approx(shed["yield_kwh_kwp"], rel=0.04)
    assert flat[summer] > flat["potential_kwh"] / 12


def test_series_come_in_the_order_asked_with_zeros_for_no_roof(village_study):
    output = RoofOutput(village_study)
    series = output.series(["H4", "nowhere", "H2", "H4"])
    assert series[0].any()
    assert not series[1].any()
    assert (series[[0, 2, 3]] == output.series(["H2", "H4"])[[1, 0, 1]]).all()
    assert output.series([]).shape == (0, len(step_centres()))


def test_a_planner_may_delete_a_plane_but_not_invent_one(tmp_path, village_study):
    study = Study(shutil.copy(village_study.path, tmp_path / "s.gpkg"))
    planes = study.read("roof_planes")
    east, west = (
        planes.query("building_id == 'H10' and 45 < azimuth_deg < 315")
        .sort_values("azimuth_deg")["plane_id"]
        .iloc[[0, -1]]
    )
    study.write("roof_planes", planes[(planes["building_id"] != "H10") | (planes["plane_id"] == east)])
    assert (RoofOutput(study).series(["H10"]) == RoofOutput(village_study).plane_series([east])).all()
    study.write("roof_planes", planes.replace({west: "drawn"}))
    with pytest.raises(InputError, match=r"drawn.*shading is unknown"):
        RoofOutput(study)
