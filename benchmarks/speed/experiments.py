"""The calibration's target: two settings on the Turin district, with the default effort."""

from ...core.settings.behaviour import MODELS
from ...core.study.file import Study
from ..measuring import SHARED_DATA, WORK, record_wait, timed_command

YEARS = 12


def main() -> None:
    turin, folder = SHARED_DATA / "turin", WORK / "experiments-speed"
    if not turin.is_dir():
        print(f"Calibration is not measured: there is no turin in {SHARED_DATA}.")
        return
    study, observed, hidden = (
        folder / "turin.gpkg",
        folder / "observed.csv",
        MODELS["planned-behaviour"].threshold - 0.01,
    )
    timed_command(
        "run",
        "--buildings",
        turin / "buildings.gpkg",
        "--height-field",
        "height",
        "--census",
        turin / "census.gpkg",
        "--weather",
        SHARED_DATA / "weather" / "pvgis_45N_8E.epw",
        "--scenario",
        "one-to-one",
        "--runs",
        1,
        "--set",
        f"behaviour.threshold={hidden}",
        "--set",
        f"time.years={YEARS}",
        "--seed",
        7,
        "--out",
        study,
    )
    ends = Study(study).read("curve").query("step > 0 and year % 1 == 0")
    ends.assign(year=ends["year"].astype(int) - 1)[["year", "adopters"]].to_csv(observed, index=False)
    cases = {
        "The threshold and the spread of opinions": "opinions.spread",
        "The threshold and the discount rate, for which every plant is appraised anew": "finance.discount_rate",
    }
    for name, second in cases.items():
        fit = ("--fit", "behaviour.threshold", "--fit", second)
        timing = timed_command("calibrate", study, "--observed", observed, *fit, "--out", folder / "fitted.toml")
        record_wait("calibration", name, timing, "180 s")
