"""The whole study, the ensemble, its growth with the district, every preset, and the Mesa version."""

import time
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import stats

from ...core.adoption.accounts import curves
from ...core.adoption.simulator import Simulator
from ...core.inputs.scenarios import load_scenario
from ...core.settings.presets import DEFAULT_PRESETS, PRESETS
from ...core.study.drafts import draft_study
from ...core.workers import Workers
from ..measuring import WORK, Timing, record, table, timed_command
from ..mesa_model import adopters_by_step
from ..studies import full_demo_files, full_demo_study, town_of

PAGE = "performance.md"
MESA_RUNS, OUR_RUNS = 4, 40


def main() -> None:
    study, out = full_demo_study(), WORK / "timed.gpkg"
    timed_command(
        "simulate", study, "--runs", 1, *(f"--scenario={name}" for name in PRESETS), "--out", out
    )  # Compiles.
    whole = timed_command("run", *full_demo_files(), "--out", out)
    ensemble = timed_command("simulate", study, "--out", out)
    larger = timed_command("simulate", _repeated(study, 10), "--out", out)
    rows = [
        ("`run`: the full demo, from files to results", _spent(whole), "90 s, 3 GB"),
        ("`simulate`: 100 runs of both scenarios, 18,720 households", _spent(ensemble), "30 s"),
        (
            "The same with ten times the district",
            f"{_spent(larger)}: {larger.seconds / ensemble.seconds:.1f} times",
            "12 times",
        ),
    ]
    record(PAGE, "simulation", table(("Command", "Measured", "Target"), rows))
    _presets(study, out)
    _mesa(study)


def _presets(study: Path, out: Path) -> None:
    seconds = {name: timed_command("simulate", study, "--scenario", name, "--out", out).seconds for name in PRESETS}
    rows = [(f"`{name}`", f"{spent:.1f}", f"{spent / seconds['one-to-many']:.2f}") for name, spent in seconds.items()]
    record(PAGE, "presets", table(("Preset", "Seconds", "Against `one-to-many` (target: at most 3)"), rows))


def _mesa(study: Path) -> None:
    """One thread each, from the first contact to the last step. Both get their paybacks ready-made."""
    simulator, rows = Simulator(town_of(study)), []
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
    header = ("Scenario", "Our run (s)", "Mesa's (s)", "Times faster (target: 100)", "Our adopters", "Mesa's")
    record(PAGE, "mesa", table(header, rows))


def _repeated(source: Path, times: int) -> Path:
    """A study with copies of its district side by side."""
    out = WORK / "repeated.gpkg"
    with draft_study(out, source) as study:
        west, _, east, _ = study.read("sections").total_bounds
        for layer in ("buildings", "roof_planes", "sections", "households", "building_sections"):
            rows, copies = study.read(layer), []
            for number in range(times):
                ids = {
                    name: rows[name] + f"/{number}"
                    for name in ("building_id", "section_id", "household_id")
                    if name in rows
                }
                moved = {"geometry": rows.translate(number * (east - west))} if "geometry" in rows else {}
                copies.append(rows.assign(**ids, **moved))
            study.write(layer, pd.concat(copies, ignore_index=True))
    return out


def _spent(timing: Timing) -> str:
    return f"{timing.seconds:.1f} s, {timing.peak_gb:.1f} GB"
