"""A calibration holds for its district, its model and its values, whichever way the scenario is loaded."""

import json
import shutil

import pytest

from sunspread.core.errors import InputError
from sunspread.core.experiments.scenarios import one_scenario
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.stages.job import Job
from sunspread.core.stages.simulate.scenario_choice import scenario_caveats
from sunspread.core.study.file import Study

FITTED = """
[time]
years = 2
[calibration]
keys = ["behaviour.threshold", "opinions.spread"]
samples = [[0.7, 0.3], [0.71, 0.25]]
fit = "It fits."
"""


@pytest.fixture(scope="module")
def fitted(result_of, demo_study, tmp_path_factory):
    """The file, with the demo's extent as its record, and a study that has simulated it."""
    folder = tmp_path_factory.mktemp("fitted")
    area = Study(demo_study).read("buildings").to_crs(4326).total_bounds.tolist()
    (folder / "local.toml").write_text(f"{FITTED}area = {area}")
    options = ("--scenario", folder / "local.toml", "--runs", 1, "--out", folder / "study.gpkg")
    assert "local is calibrated" in result_of("simulate", demo_study, *options)["summary"]
    return folder / "local.toml", Study(folder / "study.gpkg")


@pytest.fixture(scope="module")
def next_district(demo_study, tmp_path_factory):
    study = Study(shutil.copy(demo_study, tmp_path_factory.mktemp("next") / "next.gpkg"))
    buildings = study.read("buildings")
    study.write("buildings", buildings.set_geometry(buildings.translate(1000)))
    return study


def test_a_simulation_of_another_district_is_warned_and_uncalibrated(result_of, fitted, next_district, tmp_path):
    out = tmp_path / "out.gpkg"
    summary = result_of("simulate", next_district.path, "--scenario", fitted[0], "--runs", 1, "--out", out)["summary"]
    row = Study(out).read("scenarios", scenario="local").iloc[0]
    assert "fitted to another district" in row["warnings"]
    assert not row["calibrated"] and "is calibrated" not in summary
    assert json.loads(row["settings"])["calibration.samples"] == [[0.7, 0.3], [0.71, 0.25]]


def test_an_experiment_on_another_district_is_uncalibrated(fitted, next_district):
    assert one_scenario(fitted[1], fitted[0], Job()).settings.calibration.fit
    assert not one_scenario(next_district, fitted[0], Job()).settings.calibration.fit


def test_a_file_without_the_record_stays_calibrated_with_a_warning(next_district, tmp_path):
    (tmp_path / "old.toml").write_text(FITTED)
    scenario = one_scenario(next_district, tmp_path / "old.toml", Job())
    assert scenario.settings.calibration.fit
    assert "does not say where it was fitted" in " ".join(scenario_caveats("", scenario))


@pytest.mark.parametrize("area", [[7, 45], [8, 45, 7, 46]])
def test_a_record_that_is_no_area_is_refused(next_district, tmp_path, area):
    (tmp_path / "odd.toml").write_text(f"{FITTED}area = {area}")
    with pytest.raises(InputError, match="west, south, east and north"):
        one_scenario(next_district, tmp_path / "odd.toml", Job())


@pytest.mark.parametrize(
    ("overrides", "samples"),
    [({"behaviour.threshold": 0.6}, ((0.3,), (0.25,))), ({"behaviour.model": "weighted-utility"}, ())],
)
def test_an_override_does_the_same_to_a_file_and_to_a_study_s_scenario(fitted, overrides, samples):
    path, study = fitted
    calibration = one_scenario(study, "local", Job(overrides=overrides)).settings.calibration
    assert calibration == load_scenario(path, overrides).settings.calibration
    assert calibration.samples == samples and not calibration.fit


def test_editing_the_model_in_the_file_drops_the_fit(tmp_path):
    (tmp_path / "edited.toml").write_text(f'{FITTED}model = "planned-behaviour"\n[behaviour]\nmodel = "best-package"')
    calibration = load_scenario(tmp_path / "edited.toml").settings.calibration
    assert not (calibration.fit or calibration.samples)


@pytest.mark.parametrize(("threshold", "is_warned"), [(0.71, False), (0.6, True)])
def test_editing_a_fitted_value_in_the_file_is_warned_of(tmp_path, threshold, is_warned):
    (tmp_path / "edited.toml").write_text(f"{FITTED}[behaviour]\nthreshold = {threshold}")
    said = " ".join(scenario_caveats("", load_scenario(tmp_path / "edited.toml")))
    assert ("behaviour.threshold has no effect" in said) == is_warned
