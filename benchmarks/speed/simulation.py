"""What a planner waits for on the demo, every preset, and the Mesa version. Each function also runs alone."""

import json
import shutil
import sys
import tempfile
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from scipy import stats

from ...core.adoption.accounts import curves
from ...core.adoption.simulator import Simulator
from ...core.inputs.scenarios import load_scenario
from ...core.settings.presets import DEFAULT_PRESETS, PRESETS, TODAY_PRESETS
from ...core.workers import Workers
from .. import release
from ..measuring import ROOT, SUNSPREAD, WORK, Timing, record, record_wait, table, timed_command
from ..mesa_model import adopters_by_step
from ..studies import demo_files, full_demo_study, town_of

PAGE, WAITS = "performance.md", "simulation"
LEVER_RUNS = 20
MESA_RUNS, OUR_RUNS = 4, 40


def main() -> None:
    for measure in (lever, published, today, run, first_run, presets, mesa):
        measure()


def prepare() -> None:
    """Untimed: makes the studies and compiles the kernels, of the last release too."""
    for program in filter(None, (SUNSPREAD, release.program())):
        _compile(program)
        full_demo_study(program)


def lever() -> None:
    """In the QGIS desktop program. The last release has no sliders: its nearest is `simulate`, without the dock."""
    if not (shutil.which("qgis") and shutil.which("xvfb-run")):
        print("The lever is not measured: it needs QGIS and xvfb-run.")
        return
    _compile(SUNSPREAD)
    folder, runs = WORK / "lever", ("--runs", LEVER_RUNS)
    timed_command("simulate", full_demo_study(), "--scenario=today", *runs, "--out", folder / "study.gpkg")
    desktop = (str(ROOT / "tests" / "qgis" / "desktop" / "start.sh"), str(ROOT / "benchmarks" / "moving_a_lever.py"))
    timed_command(folder, program=desktop, variables={"SUNSPREAD_PYTHON": sys.executable})
    first, last = np.median(json.loads((folder / "seconds.json").read_text()), axis=0)
    before = None
    if old := release.program():
        before = _simulate(old, "--scenario=italy-2026-community", "--set=policy.grant_share=0.3", *runs)
    record_wait(WAITS, "A moved grant, to the redrawn dock and map", Timing(first, 0, 0), "1 s", before)
    record_wait(WAITS, f"The same, until all {LEVER_RUNS} runs are drawn", Timing(last, 0, 0), "1 s", before)


def published() -> None:
    ours, before = release.both(_simulate)
    record_wait(WAITS, "`simulate`: both published presets, 100 runs each", ours, "7 s", before)


def today() -> None:
    timing = _simulate(SUNSPREAD, *(f"--scenario={name}" for name in TODAY_PRESETS))
    record_wait(WAITS, "`simulate`: both `today` presets, 100 runs each", timing, "6 s")


def run() -> None:
    def whole(program: Sequence[str]) -> Timing:
        _compile(program)
        return timed_command("run", *demo_files(), "--out", _new_study(), program=program)

    ours, before = release.both(whole)
    record_wait(WAITS, "`run`: from files to results", ours, "15 s", before)


def first_run() -> None:
    def cold(program: Sequence[str]) -> Timing:
        with tempfile.TemporaryDirectory() as empty:
            arguments = ("run", *demo_files("small"), "--out", _new_study())
            return timed_command(*arguments, program=program, variables={"NUMBA_CACHE_DIR": empty})

    ours, before = release.both(cold)
    record_wait(WAITS, "The first `run` after `pip install`, on the small demo: it compiles", ours, "30 s", before)


def presets() -> None:
    timed_command(
        "run", *demo_files("small"), "--runs=1", *(f"--scenario={name}" for name in PRESETS), "--out", _new_study()
    )
    for name in PRESETS:
        record_wait("presets", f"`{name}`", _simulate(SUNSPREAD, f"--scenario={name}"), "")


def mesa() -> None:
    """One thread each, from the first contact to the last step. Both get their paybacks ready-made."""
    simulator, rows = Simulator(town_of(full_demo_study())), []
    for name in DEFAULT_PRESETS:
        setup = simulator.set_up(load_scenario(name).settings, Workers())
        setup.play(np.random.SeedSequence(0), 0)
        started = time.perf_counter()
        ours = [curves(setup.play(np.random.SeedSequence(1), run).run).adopters[-1] for run in range(OUR_RUNS)]
        between = time.perf_counter()
        theirs = [adopters_by_step(setup.market, seed)[-1] for seed in range(MESA_RUNS)]
        our_s, their_s = (between - started) / OUR_RUNS, (time.perf_counter() - between) / MESA_RUNS
        means = [f"{np.mean(adopters):,.0f} ± {stats.sem(adopters):,.0f}" for adopters in (ours, theirs)]
        rows.append((f"`{name}`", f"{our_s:.3f}", f"{their_s:.1f}", f"{their_s / our_s:.0f}", *means))
    header = ("Scenario", "Our run (s)", "Mesa's (s)", "Times faster", "Our adopters", "Mesa's")
    record(PAGE, "mesa", table(header, rows))


def _simulate(program: Sequence[str], *options: object) -> Timing:
    _compile(program)
    return timed_command("simulate", full_demo_study(program), *options, "--out", _new_study(), program=program)


@cache
def _compile(program: Sequence[str]) -> None:
    names = (*DEFAULT_PRESETS, *(TODAY_PRESETS if program == SUNSPREAD else ["italy-2026-community"]))
    options = ("--runs=2", *(f"--scenario={name}" for name in names), "--out", _new_study())
    timed_command("run", *demo_files("small"), *options, program=program)


def _new_study() -> Path:
    (out := WORK / "timed.gpkg").unlink(missing_ok=True)
    return out
