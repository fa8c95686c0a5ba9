"""Runs the commands of the worked study, and records its figures and tables. It needs the real data."""

import shutil
import subprocess
from contextlib import chdir

from ... import api
from ...benchmarks.measuring import ROOT, SHARED_DATA, SUNSPREAD, record, table
from ...core.town.labels import SECTORS
from ..examples import run_examples
from .drawing import BLUE, FOLDER, GREEN, ORANGE, panels, save, save_chart

PAGE = "docs/bonn.md"


def maps(study: api.Study) -> None:
    figure, axes = panels(2, 3.9)
    for ax, column in zip(axes, ("potential_kwp", "adoption_probability"), strict=True):
        study.plot(column, scenario="today", ax=ax)
    figure.supxlabel("© OpenStreetMap contributors; heights: Geobasis NRW", size="small")
    save(figure, "bonn-maps")


def curves(study: api.Study) -> None:
    figure, (both, sectors) = panels(2)
    study.plot("curve", ax=both).set_title("The mean of the runs, and 95 % of them")
    study.plot("sectors", scenario="today", ax=sectors).set_title("The mean under today's rules")
    for ax in (both, sectors):
        ax.locator_params("x", nbins=4)
    save(figure, "bonn-curves")


def paired_runs(study: api.Study) -> None:
    runs = study.outlook_runs.query("run < 20").pivot(index="year", columns=["scenario", "run"], values="installed_kwp")
    figure, (alone, paired) = panels(2, sharey=True)
    for name, colour, label in (("today", BLUE, "Today's rules"), ("grant", ORANGE, "With a grant")):
        alone.plot(runs[name], color=colour, lw=0.7, alpha=0.7)[0].set_label(label)
    alone.set(title="Twenty runs of each scenario", ylabel="Installed (kWp)")
    alone.legend()
    paired.plot(runs["grant"] - runs["today"], color=GREEN, lw=0.7)
    paired.set_title("What the grant adds, run by run")
    for ax in (alone, paired):
        ax.set(xlabel="End of year", xmargin=0, xticks=runs.index[::5])
    save(figure, "paired-runs")


def _with_band(mean: float, low: float, high: float) -> str:
    return f"{mean:,.0f} ({low:,.0f} to {high:,.0f})" if low < high else f"{mean:,.0f}"


def tables(study: api.Study) -> None:
    end = study.outlook.query("scenario == 'today' and year == year.max()")
    built = end[["installed_kwp", "installed_kwp_low", "installed_kwp_high"]].to_numpy()
    rows = (
        (SECTORS[sector], f"{potential:,.0f}", _with_band(*kwp))
        for sector, potential, kwp in zip(end["sector"], end["potential_kwp"], built, strict=True)
    )
    header = ("Sector", "Potential (kWp)", f"Built by {end['year'].max()} (kWp), and 95 % of the runs")
    record(PAGE, "bonn-sectors", table(header, rows))

    grant = study.outcomes.query("scenario == 'grant'").set_index("measure")[["value", "value_low", "value_high"]]
    shown = {
        "added_kwp": "Added by the grant (kWp)",
        "grant_spending": "Grants paid (€)",
        "spending_per_added_kwp": "Public spending for each kWp added (€)",
    }
    rows_of_grant = [(label, _with_band(*grant.loc[measure])) for measure, label in shown.items()]
    record(PAGE, "bonn-grant", table(("By the end", "Mean, and 95 % of the runs"), rows_of_grant))
    record(PAGE, "bonn-search", "> " + " ".join(study.findings.query("topic == 'search-policy'")["text"][:2]))


def main() -> None:
    folder = FOLDER / "bonn"
    shutil.copytree(SHARED_DATA / "bonn", folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    shutil.copyfile(SHARED_DATA / "weather" / "aachen.epw", folder / "aachen.epw")
    with chdir(folder):
        run_examples(ROOT / PAGE, lambda words: subprocess.check_output([*SUNSPREAD, *words], text=True))
    draw(api.Study.open(folder / "bonn.gpkg"))


def draw(study: api.Study) -> None:
    maps(study)
    curves(study)
    paired_runs(study)
    save_chart(study, "sensitivity", "tornado", "tornado")
    save_chart(study, "search-policy", "scatter", "trade-off")
    tables(study)
