"""Schiera et al. 2019 beside our results: the case study on the full demo district, and the lattice experiments."""

import numpy as np
import pandas as pd
from scipy.stats import qmc

from ...api import read_layer
from ...core.adoption.accounts import curves
from ...core.adoption.options import lay_out
from ...core.adoption.simulator import Simulator
from ...core.arrays import Floats
from ...core.inputs.scenarios import load_scenario
from ...core.settings.catalogue import declared
from ...core.stages.simulate.totals import year_reaching
from ...core.workers import Workers
from ..measuring import WORK, record, table, timed_command
from ..studies import full_demo_study, town_of
from . import schiera_lattice

PAGE = "validation/adoption.md"
ALONE, SHARED = BOTH = ("one-to-one", "one-to-many")

# What the paper leaves unstated. Each tuning takes these from their plausible ranges, and then the discount rate
# that brings one-to-one to its published share.
UNSTATED = (
    "behaviour.first_adopters", "opinions.spread", "behaviour.pressure_exponent", "pv.lifetime_years",
    "pv.upkeep_share", "pv.cost_per_kwp", "policy.net_billing_refund",
)  # fmt: skip
TUNINGS, RUNS_PER_TRY = 16, 2
PUBLISHED_SHARE, TOLERANCE = 0.35, 0.01
HIGHEST_RATE = 0.3


def main() -> None:
    rows = [*_case_study(), *schiera_lattice.rows()]
    record(PAGE, "schiera", table(("Measure", "Published", "Measured"), rows))


def equal_fits(simulator: Simulator) -> Floats:
    """[tuning, (discount rate, one-to-many's share)], for the tunings with which one-to-one can be fitted."""
    low, high = np.transpose([declared()[key].about.plausible or () for key in UNSTATED])
    points = qmc.scale(qmc.Sobol(len(UNSTATED), seed=1).random(TUNINGS), low, high)
    whole = [declared()[key].annotation == "int" for key in UNSTATED]
    tunings = [dict(zip(UNSTATED, np.where(whole, each.round(), each).tolist(), strict=True)) for each in points]
    return np.array([fit for fit in Workers().map(_fit, simulator, tunings) if fit])


def _fit(simulator: Simulator, tuning: dict[str, float]) -> tuple[float, float] | None:
    def share(name: str, rate: float) -> float:
        setup = simulator.set_up(load_scenario(name, {**tuning, "finance.discount_rate": rate}).settings)
        runs = (setup.play(np.random.SeedSequence(1), number).run for number in range(RUNS_PER_TRY))
        return float(
            np.mean([curves(run).installed_kwp[-1] for run in runs]) / setup.market.layout.roofs.potential_kwp.sum()
        )

    low, high = 0.0, HIGHEST_RATE
    for _ in range(7):
        rate = (low + high) / 2
        excess = share(ALONE, rate) - PUBLISHED_SHARE
        if abs(excess) <= TOLERANCE:
            return rate, share(SHARED, rate)
        low, high = (rate, high) if excess > 0 else (low, rate)
    return None


def _case_study() -> list[tuple[str, str, str]]:
    study = WORK / "schiera.gpkg"
    timed_command("simulate", full_demo_study(), "--out", study)
    town = town_of(study)
    outcome = read_layer(study, "outcomes").pivot(index="measure", columns="scenario", values="value")[list(BOTH)]
    curve = read_layer(study, "curve").assign(year=lambda rows: rows["year"] - rows["year"].min())
    share, able = (curve.pivot(index="year", columns="scenario", values=name) for name in ("share", "share_of_able"))

    def both(values: pd.Series, form: str) -> str:
        return " and ".join("not by year 20" if np.isnan(values[name]) else format(values[name], form) for name in BOTH)

    def reaching(level: float) -> pd.Series:
        return able.apply(lambda rising: year_reaching(able.index.to_numpy(), rising.to_numpy(), level))

    # The paper's Fig. 13 divides by the output of the whole potential, and by the demand of those able to adopt.
    buildings = read_layer(study, "building_results")
    figure_13 = pd.DataFrame()
    for name in BOTH:
        layout, rows = lay_out(town.homes_only, load_scenario(name).settings), buildings[buildings["scenario"] == name]
        able_kwh = town.by_building(town.household_kwh * (layout.alone >= 0))
        amounts = (
            rows["self_consumed_kwh"].to_numpy(),
            layout.roofs.potential_kwp * town.buildings.yield_kwh_kwp,
            able_kwh,
        )
        used, possible, demand = map(town.sections.total, amounts)
        figure_13[name] = [np.median(used[demand > 0] / whole[demand > 0]) for whole in (possible, demand)]
    blocks = buildings.query("scenario == @SHARED and households > 1 and adoption_probability >= 0.5")
    if_built = blocks["self_sufficiency"] / blocks["adoption_probability"]

    rates, fits = equal_fits(Simulator(town)).T
    overtakes = share.index[share[SHARED] > share[ALONE]]
    return [
        ("Potential (MW)", "16.2", f"{outcome.loc['potential_kwp', ALONE] / 1000:.1f}"),
        (
            "Unable to adopt",
            "68% and 18.4%",
            both(1 - outcome.loc["able_households"] / outcome.loc["households"], ".1%"),
        ),
        ("Installed after 20 years (MW)", "5.90 and 10.64", both(outcome.loc["installed_kwp"] / 1000, ".2f")),
        ("Share of potential", "35% and 65%", both(outcome.loc["share"], ".0%")),
        ("Ratio of the two", "1.8", f"{outcome.loc['share', SHARED] / outcome.loc['share', ALONE]:.2f}"),
        (
            "One-to-many, over tunings that bring one-to-one to 35%",
            "65%",
            f"{fits.min():.0%} to {fits.max():.0%} ({len(fits)} tunings; discount rates {rates.min():.0%} to "
            f"{rates.max():.0%})",
        ),
        ("Year in which 2.5% of the able have adopted", "5 and 11", both(reaching(0.025), ".1f")),
        ("Year in which 50% have", "17 and 20", both(reaching(0.5), ".1f")),
        (
            "Year in which the shared curve overtakes",
            "It overtakes",
            f"{overtakes[0]:.1f}" if len(overtakes) else "never",
        ),
        ("Shared blocks with self-consumption over 50%", "Most", f"{(blocks['self_consumption'] > 0.5).mean():.0%}"),
        ("Shared blocks with self-sufficiency over 20%", "Most", f"{(if_built > 0.2).mean():.0%}"),
        ("Median section's self-consumption, as in Fig. 13", "Under 10% and over 50%", both(figure_13.loc[0], ".0%")),
        ("Median section's self-sufficiency, as in Fig. 13", "Under 10% and over 20%", both(figure_13.loc[1], ".0%")),
    ]
