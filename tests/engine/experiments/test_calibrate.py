import numpy as np
import pytest

from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings.behaviour import MODELS
from sunspread.core.study.file import Study

# Low enough for adoption to take off: a few dozen adopters say little about the threshold.
HIDDEN = MODELS["planned-behaviour"].threshold - 0.053
YEARS = ("--set", "time.years=11")


@pytest.fixture(scope="module")
def hidden(result_of, demo_study, tmp_path_factory):
    """One run with another threshold and another seed, by section and year."""
    out = tmp_path_factory.mktemp("hidden") / "hidden.gpkg"
    options = ("--scenario", "one-to-one", "--set", f"behaviour.threshold={HIDDEN}", "--seed", 99, "--runs", 1)
    result_of("simulate", demo_study, *options, *YEARS, "--out", out)
    curve = Study(out).read("curve", scenario="one-to-one").iloc[4::4]
    timeline = Study(out).read("section_timeline", geometry=False, scenario="one-to-one")
    timeline["year"] = timeline["date_from"].astype(str).str[:4]
    curve.assign(year=curve["year"].astype(int) - 1)[["year", "adopters"]].to_csv(
        out.with_name("totals.csv"), index=False
    )
    timeline[["year", "section_id", "installed_kwp"]].to_csv(out.with_name("sections.csv"), index=False)
    return out.parent


def calibration(study, observed, out, *more):
    return ("calibrate", study, "--scenario", "one-to-one", "--observed", observed, "--out", out, *more)


def test_a_hidden_threshold_is_recovered_and_its_doubt_reaches_the_simulation(result_of, demo_study, hidden, tmp_path):
    scenario, study = tmp_path / "local.toml", tmp_path / "study.gpkg"
    found = result_of(*calibration(demo_study, hidden / "totals.csv", scenario, "--points", 100, "--out-study", study))
    threshold = found["fitted"]["behaviour.threshold"]
    assert threshold["best"] == pytest.approx(HIDDEN, abs=0.005)
    assert threshold["low"] < HIDDEN < threshold["high"]
    assert found["held_back"] == 2
    seen, low, high = (np.array(found[name][-2:]) for name in ("observed", "simulated_low", "simulated_high"))
    assert (low <= seen).all() and (seen <= high).all()

    settings = load_scenario(scenario).settings
    assert settings.behaviour.threshold == threshold["best"]
    assert len(set(settings.calibration.samples)) > 50
    extent = Study(study).read("buildings").to_crs(4326).total_bounds
    assert settings.calibration.area == pytest.approx(extent, abs=5e-4)
    assert settings.calibration.model == "planned-behaviour"
    assert "Bass curve" in set(Study(study).read("figures", topic="calibrate")["series"])
    summary = result_of("simulate", study, "--scenario", scenario, "--runs", 4, *YEARS, "--out", study)["summary"]
    assert "local is calibrated" in summary and "a straight line by" in summary


@pytest.mark.slow
def test_the_years_held_back_have_no_say_in_the_fit(result_of, demo_study, hidden, tmp_path):
    rows = (hidden / "sections.csv").read_text().splitlines()
    last = max(row[:4] for row in rows[1:])
    changed = [
        f"{row.rpartition(',')[0]},{float(row.rpartition(',')[2]) * 1.2}" if row[:4] == last else row for row in rows
    ]
    (tmp_path / "changed.csv").write_text("\n".join(changed))
    one, other = (
        result_of(*calibration(demo_study, path, tmp_path / "fit.toml", "--points", 40, "--hold-back", 1))
        for path in (hidden / "sections.csv", tmp_path / "changed.csv")
    )
    assert one["fitted"] == other["fitted"]
    assert one["fitted"]["behaviour.threshold"]["best"] == pytest.approx(HIDDEN, abs=0.01)
    assert one["errors"]["model"] != other["errors"]["model"]
    assert one["section_correlation"] > 0.5


def test_it_says_when_the_data_do_not_inform_a_setting(result_of, demo_study, hidden, tmp_path):
    (tmp_path / "short.csv").write_text("\n".join((hidden / "totals.csv").read_text().splitlines()[:4]))
    fit = ("--fit", "behaviour.threshold", "--fit", "prices.co2_kg_per_kwh", "--points", 60)
    summary = result_of(*calibration(demo_study, tmp_path / "short.csv", tmp_path / "fit.toml", *fit))["summary"]
    assert "say little about prices.co2_kg_per_kwh" in summary
    assert "say little about behaviour.threshold" not in summary


@pytest.mark.parametrize(
    ("rows", "option", "words"),
    [
        ("2019,1\n2020,900000", "--seed=1", "--observed-households"),
        ("2019,1\n2020,5\n2021,9", "--hold-back=2", "Give at most 1"),
        ("2019,1\n2020,5", "--fit=behaviour.model", "the same in every run"),
    ],
)
def test_a_history_that_cannot_be_fitted_is_refused(refusal_of, demo_study, tmp_path, rows, option, words):
    (tmp_path / "seen.csv").write_text(f"year,adopters\n{rows}\n")
    assert words in refusal_of(*calibration(demo_study, tmp_path / "seen.csv", tmp_path / "fit.toml", option))
    assert not (tmp_path / "fit.toml").exists()
