"""Sobol's indices against known ones, and the policy search against trying everything."""

import json
import subprocess
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...core.arrays import Floats
from ...core.experiments.indices import sobol
from ...core.experiments.search import Goal, search
from ..measuring import SUNSPREAD, WORK, record, table, timed_command

PAGE = "docs/validation/experiments.md"
FOLDER = WORK / "experiments"

_A, _B = 7, 0.1
_PARTS = np.array([(1 + _B * np.pi**4 / 5) ** 2 / 2, _A**2 / 8, 0])
_JOINT = 8 * _B**2 * np.pi**8 / 225
ISHIGAMI_FIRST = _PARTS / (_PARTS.sum() + _JOINT)
ISHIGAMI_TOTAL = (_PARTS + _JOINT * np.array([1, 0, 1])) / (_PARTS.sum() + _JOINT)

LEVERS = (
    "policy.grant_share=0:0.6:0.05",
    "policy.tax_deduction_share=0:0.5:0.1",
    "policy.net_billing_refund=0:0.1:0.05",
)
SEARCHES = 20


def ishigami(points: Floats) -> Floats:
    x, y, z = (2 * np.pi * points - np.pi).T
    return np.sin(x) + _A * np.sin(y) ** 2 + _B * z**4 * np.sin(x)


def result_of(*arguments: object) -> dict[str, Any]:
    done = subprocess.run([*SUNSPREAD, *map(str, arguments), "--json"], capture_output=True, text=True, cwd=WORK)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return dict(json.loads(done.stdout.splitlines()[-1]))


def demo_study() -> Path:
    timed_command("demo", "--out", FOLDER)
    inputs = {"dsm": "dsm.tif", "buildings": "buildings.gpkg", "census": "census.gpkg", "weather": "weather.csv"}
    flags = [f"--{flag}={FOLDER / name}" for flag, name in inputs.items()]
    timed_command("run", *flags, "--scenario", "one-to-one", "--runs", 1, "--out", FOLDER / "study.gpkg")
    return FOLDER / "study.gpkg"


def known_indices() -> str:
    rows = [["Exact", *(f"{value:.3f}" for value in (*ISHIGAMI_FIRST, *ISHIGAMI_TOTAL))]]
    for samples in (64, 4096):
        estimates = sobol(ishigami, 3, samples, seed=1)
        rows.append([f"{samples:,}", *(f"{v:.3f} ± {m:.3f}" for each in estimates for v, m in zip(*each, strict=True))])
    return table(("Samples", "x alone", "y alone", "z alone", "x in all", "y in all", "z in all"), rows)


def against_exhaustion() -> str:
    levers = [f"--lever={lever}" for lever in LEVERS]
    effort = ("--by", 2028, "--runs", 2, "--candidates", 5000)
    result_of("search-policy", demo_study(), *levers, *effort, "--target", 0, "--out", FOLDER / "search")
    keys = [lever.partition("=")[0] for lever in LEVERS]
    grid = pd.read_csv(FOLDER / "search" / "trade-off.csv").sort_values(keys)
    sizes, scores = grid[keys].nunique().tolist(), grid[["cost", "share", "poorest_share"]].to_numpy()
    known = dict(zip(product(*map(range, sizes)), scores, strict=True))
    cost, share, poorest = np.quantile(scores, [0.5, 0.7], axis=0).T
    goals = {
        "Least cost for the median share": Goal(target=share[0]),
        "The same, with a floor for the poorest fifth that 30 % of the policies keep": Goal(share[0], None, poorest[1]),
        "Highest share within the median cost": Goal(budget=cost[0]),
    }
    rows = []
    for name, goal in goals.items():
        best, judged = scores[goal.ranking(scores)[0]], int(goal.target is None)
        cells = [name]
        for most in (40, 80):
            gaps = []
            for seed in range(SEARCHES):
                tried = search(
                    sizes, lambda some: np.array([known[p] for p in some]), goal, most, np.random.default_rng(seed)
                )
                found = np.array(list(tried.values()))
                gaps.append(abs(found[goal.ranking(found)[0], judged] / best[judged] - 1))
            cells.append(f"{gaps.count(0)} of {SEARCHES}; at worst {100 * max(gaps):.1f} % off")
        rows.append(cells)
    return table((f"Goal, among {len(grid)} policies", "Optimum found, trying 40", "Trying 80, the default"), rows)


def main() -> None:
    record(PAGE, "experiments-sobol", known_indices())
    record(PAGE, "experiments-search", against_exhaustion())


if __name__ == "__main__":
    main()
