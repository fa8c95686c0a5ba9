"""Schiera et al. 2019, sections V and VI: the case study, on the full demo district."""

from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ...api import read_layer
from ...core.adoption.accounts import curves
from ...core.adoption.simulator import Simulator
from ...core.adoption.tabulating import load_of
from ...core.inputs.scenarios import load_scenario
from ...core.settings import Settings
from ...core.settings.catalogue import value_of
from ...core.stages.simulate.totals import year_reaching
from ...core.town.tables import Town
from ...core.year import STEPS_PER_DAY
from ...scripts.figures.drawing import BLUE, ORANGE, panels, save
from ..measuring import WORK, record, table, timed_command
from ..studies import full_demo_study, town_of

PAGE = "validation/schiera.md"
ALONE, SHARED = BOTH = ("one-to-one", "one-to-many")
PUBLISHED_SHARES = {ALONE: 0.35, SHARED: 0.65}
FURTHER_RUNS, FLATS = 10, 20
TUNED = ("opinions.spread", "finance.discount_rate", "prices.retail_growth", "prices.wholesale_growth")


class CaseStudy:
    """Both presets on the full demo, measured as the paper measures them. Columns and series are by scenario."""

    def __init__(self, path: Path, runs: int = 100) -> None:
        timed_command(
            "simulate", full_demo_study(), *(f"--scenario={name}" for name in BOTH), "--runs", runs, "--out", path
        )
        self.town = town_of(path).homes_only
        self.outcome = read_layer(path, "outcomes").pivot(index="measure", columns="scenario", values="value")
        curve = read_layer(path, "curve").assign(year=lambda rows: rows["year"] - rows["year"].min())
        self.curve = curve.pivot(
            index="year", columns="scenario", values=["share", "share_low", "share_high", "share_of_able"]
        )
        self.buildings = read_layer(path, "building_results")
        self.outlines = read_layer(path, "sections").set_index("section_id")["geometry"]

    @property
    def unable(self) -> pd.Series:
        return 1 - self.outcome.loc["able_households"] / self.outcome.loc["households"]

    @property
    def social_mix(self) -> pd.Series:
        return pd.Series(np.bincount(self.town.households.group) / len(self.town.households), self.town.groups.codes)

    def year_reaching(self, share_of_able: float) -> pd.Series:
        able = self.curve["share_of_able"]
        return able.apply(lambda rising: year_reaching(able.index.to_numpy(), rising.to_numpy(), share_of_able))

    def figure_13(self, scenario: str) -> pd.DataFrame:
        """For every section, with 0 where nobody lives.

        As its caption says, self-consumption is of the whole potential's output, and self-sufficiency of the demand
        of the owners under a usable roof.
        """
        town, rows = self.town, self.buildings[self.buildings["scenario"] == scenario]
        potential_kwp, used_kwh = rows["potential_kwp"].to_numpy(), rows["self_consumed_kwh"].to_numpy()
        ratios = {
            "Installed": (rows["installed_kwp"].to_numpy(), potential_kwp),
            "Self-consumption": (used_kwh, potential_kwp * town.buildings.yield_kwh_kwp),
            "Self-sufficiency": (used_kwh, town.by_building(town.household_kwh * town.owner) * (potential_kwp > 0)),
        }
        total = town.sections.total
        shares = {name: total(part) / total(whole).clip(1e-9) for name, (part, whole) in ratios.items()}
        return pd.DataFrame(shares, town.sections.ids).assign(inhabited=total(town.dwellings) > 0)


def main() -> None:
    study = CaseStudy(WORK / "schiera.gpkg")
    simulator = Simulator(study.town)
    sections = {name: study.figure_13(name) for name in BOTH}
    new_adopters = {name: _new_adopters(simulator, name) for name in BOTH}
    outcome, share, mix = study.outcome, study.curve["share"], study.social_mix
    overtakes = share.index[share[SHARED] <= share[ALONE]][-1]
    blocks = study.buildings.query("scenario == @SHARED and households > 1 and adoption_probability >= 0.5")

    def both(values: pd.Series | dict[str, float], form: str) -> str:
        cells = ("not by year 20" if np.isnan(values[name]) else format(values[name], form) for name in BOTH)
        return " and ".join(cells)

    def of_sections(measure: str, summary: Callable[[pd.Series], float], which: str = "index == index") -> str:
        return both({name: summary(rows.query(which)[measure]) for name, rows in sections.items()}, ".0%")

    large = mix[["TP", "LI", "LF"]].sum()
    first = {name: (each.cumsum() < each.sum() / 2).sum().sort_values() + 1 for name, each in new_adopters.items()}
    rows = [
        ("Clerks; with retired blue-collars", "33%; 59%", f"{mix['CH']:.0%}; {mix[['CH', 'RB']].sum():.0%}"),
        ("RB, YB and SP; TP, LI and LF", "50%; under 1%", f"{mix[['RB', 'YB', 'SP']].sum():.0%}; {large:.1%}"),
        ("Potential (MW)", "16.2", f"{outcome.loc['potential_kwp', ALONE] / 1000:.1f}"),
        ("Unable to adopt", "68% and 18.4%", both(study.unable, ".1%")),
        ("Installed after 20 years (MW)", "5.90 and 10.64", both(outcome.loc["installed_kwp"] / 1000, ".2f")),
        ("Share of potential", "35% and 65%", both(outcome.loc["share"], ".0%")),
        ("Year in which 2.5% of the able have adopted", "5 and 11", both(study.year_reaching(0.025), ".1f")),
        ("Year in which 50% have", "17 and 20", both(study.year_reaching(0.5), ".1f")),
        ("Year in which the shared curve overtakes", "It overtakes", f"{overtakes:.1f}"),
        (
            "One-to-one: the median year of each group's adopters",
            "RC and CH lead; then LI, LY; YB, RB, TP, LF; CH and SP last",
            ", ".join(f"{group} {year}" for group, year in first[ALONE].items()),
        ),
        ("One-to-many: the same", "All alike", f"{first[SHARED].min()} to {first[SHARED].max()}"),
        ("Sections under 10% of their potential", "30% and 18%", of_sections("Installed", lambda x: (x < 0.1).mean())),
        ("Sections over 80%", "2% and most", of_sections("Installed", lambda x: (x > 0.8).mean())),
        (
            "Median section's self-consumption",
            "Under 10% and over 50%",
            of_sections("Self-consumption", pd.Series.median),
        ),
        (
            "Median section's self-sufficiency",
            "Under 10% and over 20%",
            of_sections("Self-sufficiency", pd.Series.median),
        ),
        (
            "Those two, among inhabited sections only",
            "Not given",
            "; ".join(
                of_sections(name, pd.Series.median, "inhabited") for name in ("Self-consumption", "Self-sufficiency")
            ),
        ),
        ("Shared blocks with self-consumption over 50%", "Most", f"{(blocks['self_consumption'] > 0.5).mean():.0%}"),
        (
            "Shared blocks with self-sufficiency over 20%",
            "Most",
            f"{(blocks['self_sufficiency'] / blocks['adoption_probability'] > 0.2).mean():.0%}",
        ),
        ("Self-consumption of 20 kWp among 20 flats", "Higher when shared", both(_draw_block(study.town), ".0%")),
        (
            "Share of potential, with the defaults in place of the tuned values",
            "35% and 65%",
            both({name: _untuned_share(simulator, name) for name in BOTH}, ".0%"),
        ),
    ]
    cells = [(name, f"**{theirs}**", ours) for name, theirs, ours in rows]
    record(PAGE, "schiera", table(("Measure", "Published", "Measured"), cells).replace("%", " %"))
    _draw_curves(study, new_adopters)
    _draw_maps(study, sections)


def _untuned_share(simulator: Simulator, scenario: str) -> float:
    defaults = {key: value_of(Settings(), key) for key in TUNED}
    setup = simulator.set_up(load_scenario(scenario, defaults).settings)
    runs = (setup.play(np.random.SeedSequence(1), number).run for number in range(FURTHER_RUNS))
    return float(
        np.mean([curves(run).installed_kwp[-1] for run in runs]) / setup.market.layout.roofs.potential_kwp.sum()
    )


def _new_adopters(simulator: Simulator, scenario: str) -> pd.DataFrame:
    """The mean number by year and social group, without the first adopters."""
    setup, town = simulator.set_up(load_scenario(scenario).settings), simulator.town
    counts = np.zeros((setup.market.settings.time.years, len(town.groups.codes)))
    for number in range(FURTHER_RUNS):
        run = setup.play(np.random.SeedSequence(1), number).run
        new = run.adopted & ~run.first_adopters
        np.add.at(counts, (setup.market.year_of(run.adopted_in[new]), town.households.group[new]), 1 / FURTHER_RUNS)
    return pd.DataFrame(counts, 1 + np.arange(len(counts)), town.groups.codes)


def _draw_curves(study: CaseStudy, new_adopters: dict[str, pd.DataFrame]) -> None:
    """Figs. 11 and 12."""
    figure, (left, *others) = panels(3, 3.5)
    percent = 100 * study.curve
    for name, colour, ax in zip(BOTH, (BLUE, ORANGE), others, strict=True):
        left.plot(percent["share", name], color=colour, label=name)
        left.fill_between(
            percent.index, percent["share_low", name], percent["share_high", name], color=colour, alpha=0.2, linewidth=0
        )
        left.plot(20, 100 * PUBLISHED_SHARES[name], "o", color=colour, clip_on=False)
        groups = new_adopters[name]
        groups = groups.drop(columns=["TP", "LI", "LF"]).assign(Others=groups[["TP", "LI", "LF"]].sum(axis=1))
        for group, tops in reversed(list(groups.cumsum(axis=1).items())):
            ax.bar(groups.index, tops, label=group, color=f"C{groups.columns.get_loc(group)}")
        ax.set(title=f"New adopters, {name}", xlabel="Year")
    left.plot([], "o", color="0.4", label="Published")
    left.set(title="Installed (% of potential)", xlabel="Year", xlim=(0, 20), ylim=(0, None))
    left.legend()
    others[-1].legend(fontsize="small")
    save(figure, "schiera-curves")


def _draw_maps(study: CaseStudy, sections: dict[str, pd.DataFrame]) -> None:
    """Fig. 13."""
    figure = Figure((9, 6), layout="constrained")
    axes, scale = figure.subplots(2, 3), {"cmap": "YlOrRd", "vmin": 0, "vmax": 100}
    for row, (name, shares) in zip(axes, sections.items(), strict=True):
        outlines = study.outlines.loc[shares.index].to_frame()
        for ax, measure in zip(row, shares.columns.drop("inhabited"), strict=True):
            outlines.plot(100 * shares[measure].to_numpy(), ax=ax, edgecolor="0.7", linewidth=0.2, **scale)
            ax.set(title=f"{measure},\n{name}")
            ax.set_axis_off()
    figure.colorbar(axes[0, 0].collections[0], ax=axes, label="%", shrink=0.6)
    save(figure, "schiera-maps")


def _draw_block(town: Town) -> dict[str, float]:
    """Fig. 14: twenty flats with 1 kWp each, or 20 kWp together. Returns the year's self-consumption."""
    building = np.flatnonzero((town.dwellings >= FLATS) & (town.buildings.module_m2 > 0))[:1]
    flats = np.flatnonzero(town.home == building)[:FLATS]
    surplus_kwh = town.output(building) - np.array([load_of(town, np.array([flat])) for flat in flats])
    meters = {ALONE: surplus_kwh, SHARED: surplus_kwh.sum(axis=0, keepdims=True)}
    figure, axes = panels(2, 3, sharey=True)
    hours, per_hour = np.arange(STEPS_PER_DAY) * 24 / STEPS_PER_DAY, STEPS_PER_DAY / 24
    for ax, (title, first_day) in zip(axes, {"A day in June": 151, "A day in January": 0}.items(), strict=True):
        month = surplus_kwh.sum(axis=0).reshape(-1, STEPS_PER_DAY)[first_day : first_day + 30].sum(axis=1)
        day = first_day + np.argsort(month)[len(month) // 2]
        for (name, kwh), colour in zip(meters.items(), (BLUE, ORANGE), strict=True):
            kw = per_hour * kwh.reshape(len(kwh), -1, STEPS_PER_DAY)[:, day]
            ax.plot(hours, -kw.clip(max=0).sum(axis=0), color=colour, label=name)
            ax.plot(hours, -kw.clip(0).sum(axis=0), color=colour)
        ax.set(title=title, xlabel="Hour (UTC)", xticks=range(0, 25, 6))
    axes[0].set(ylabel="Import above, export below (kW)")
    axes[1].legend(loc="lower right")
    save(figure, "schiera-block")
    return {name: 1 - kwh.clip(0).sum() / (FLATS * town.output(building).sum()) for name, kwh in meters.items()}
