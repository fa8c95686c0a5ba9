"""The thirteen experiments of Schiera et al. 2019, Table 7, on their lattice of 35 × 35 households."""

from dataclasses import dataclass

import numpy as np

from ...core.adoption.accounts import curves
from ...core.adoption.simulator import Simulator
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...core.stages.simulate.totals import year_reaching
from ..lattice import lattice

RUNS = 60
BASE = {"behaviour.threshold": 0.7, "network.radius_m": 3}
# What each test changes, and what the paper's text says of the result; its curves are only plotted.
TESTS: dict[str, tuple[dict[str, float], str]] = {
    "T13": ({}, "An S-curve"),
    "T14": ({"behaviour.threshold": 0.65}, "Much earlier"),
    "T15": ({"behaviour.threshold": 0.75}, "Much later"),
    "T16": ({"behaviour.intention_weight": 0.4}, "Starts earlier, saturates at the same time"),
    "T17": ({"behaviour.intention_weight": 0.8}, "Saturates later, with more spread"),
    "T18": ({"network.rewiring": 0.2}, "Little change"),
    "T19": ({"network.rewiring": 0.3}, "Little change"),
    "T20": ({"network.radius_m": 6}, "Little change"),
    "T21": ({"network.radius_m": 9}, "Little change"),
    "T22": ({"opinions.convergence": 0.1}, "Steeper"),
    "T23": ({"opinions.convergence": 0.15}, "Steeper still"),
    "T24": ({"opinions.talks_per_step": 4}, "Steeper, with more spread"),
    "T25": ({"opinions.talks_per_step": 6}, "Steeper still, with more spread"),
}


@dataclass(frozen=True)
class Curve:
    """Years until 16, 50 and 84 % have adopted; the last share; the largest standard deviation between runs."""

    years: tuple[float, ...]
    final: float
    spread: float


def measure(simulator: Simulator, values: dict[str, float], runs: int = RUNS) -> Curve:
    setup = simulator.set_up(applied(Settings(), BASE | values))
    adopters = np.array([curves(setup.play(np.random.SeedSequence(1), run).run).adopters for run in range(runs)])
    share, years = adopters / len(simulator.town.households), np.arange(adopters.shape[1]) / 4
    reached = tuple(year_reaching(years, share.mean(axis=0), level) for level in (0.16, 0.5, 0.84))
    return Curve(reached, share[:, -1].mean(), share.std(axis=0).max())


def rows() -> list[tuple[str, str, str]]:
    """What was measured, what the paper says, and our result."""
    simulator, found = Simulator(lattice(35)), []
    for name, (values, published) in TESTS.items():
        curve = measure(simulator, values)
        change = ", ".join(f"`{key}` {value}" for key, value in values.items()) or "base"
        years = " / ".join("never" if np.isnan(year) else f"{year:.1f}" for year in curve.years)
        found.append((f"{name}: {change}", published, f"{years}; ends at {curve.final:.0%}; spread {curve.spread:.1%}"))
    return found
