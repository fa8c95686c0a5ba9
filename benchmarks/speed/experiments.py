"""The calibration's target: two settings on the Turin district, with the default effort."""

from ...core.settings.behaviour import MODELS
from ...core.study.file import Study
from ..measuring import SHARED_DATA, WORK, record_wait, timed_command
from ..studies import turin_files

YEARS = 12


def main() -> None:
    turin, folder = SHARED_DATA / "turin", WORK / "experiments-speed"
    if not turin.is_dir():
        print(f"Calibration is not measured: there is no turin in {SHARED_DATA}.")
        return
    study, observed = folder / "turin.gpkg", folder / "observed.csv"
    hidden = MODELS["planned-behaviour"].threshold - 0.01
    settings = (f"--set=behaviour.threshold={hidden}", f"--set=time.years={YEARS}", "--seed=7")
    timed_command("run", *turin_files(), "--scenario=one-to-one", "--runs=1", *settings, "--out", study)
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
