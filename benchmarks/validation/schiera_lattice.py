"""The thirteen experiments of Schiera et al. 2019, Table 7, on their lattice of 35 × 35 households."""

import numpy as np
from matplotlib.figure import Figure

from ...core.adoption.accounts import curves
from ...core.adoption.simulator import Simulator
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...core.settings.catalogue import value_of
from ...core.stages.simulate.totals import year_reaching
from ...scripts.figures.drawing import save
from ..lattice import lattice
from ..measuring import record, table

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


def main() -> None:
    simulator, rows, years = Simulator(lattice(35)), [], np.arange(81) / 4
    figure = Figure((9, 5), layout="constrained")
    varied = dict.fromkeys(key for values, _ in TESTS.values() for key in values)
    axes = dict(zip(varied, figure.subplots(2, 3, sharex=True, sharey=True).flat, strict=True))
    for name, (values, published) in TESTS.items():
        setup = simulator.set_up(applied(Settings(), BASE | values))
        adopters = [curves(setup.play(np.random.SeedSequence(1), run).run).adopters for run in range(RUNS)]
        share = np.array(adopters) / len(simulator.town.households)
        mean = share.mean(axis=0)
        reached = (year_reaching(years, mean, level) for level in (0.16, 0.5, 0.84))
        rows.append(
            (
                f"{name}: " + (", ".join(f"`{key}` {value}" for key, value in values.items()) or "base"),
                published,
                " / ".join("never" if np.isnan(year) else f"{year:.1f}" for year in reached),
                f"{100 * mean[-1]:.0f} %",
                f"{100 * share.std(axis=0).max():.1f}",
            )
        )
        for key in values or axes:
            axes[key].plot(years, 100 * mean, label=str(value_of(setup.market.settings, key)))
    for key, ax in axes.items():
        ax.set_title(key)
        ax.legend(loc="upper left", handlelength=1)
    figure.supxlabel("Years", fontsize="medium")
    figure.supylabel("Adopters (%)", fontsize="medium")
    save(figure, "schiera-lattice")
    header = ("Test", "Published", "Years to 16 / 50 / 84 %", "At the end", "Spread (points)")
    record("validation/schiera.md", "schiera-lattice", table(header, rows))
