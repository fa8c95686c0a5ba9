"""Charts of the validation pages, from the tables that `make validate` has recorded in them."""

import re
from collections.abc import Mapping

import pandas as pd
from matplotlib.axes import Axes

from ...benchmarks.measuring import ROOT
from .drawing import panels, save


def recorded(page: str, name: str, keys: int = 1) -> pd.DataFrame:
    """The first number of each cell, by the row's first `keys` cells."""
    text = (ROOT / "docs" / "validation" / f"{page}.md").read_text(encoding="utf-8")
    block = text.split(f"<!-- measured:{name} -->")[1].split("<!--")[0]
    header, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in re.findall(r"(?m)^\|.*", block))
    cells = pd.DataFrame([row[keys:] for row in rows], [", ".join(row[:keys]) for row in rows], header[keys:])
    return cells.apply(lambda column: column.str.replace(",", "").str.extract(r"(-?\d+\.?\d*)")[0].astype(float))


def _bars(ax: Axes, table: pd.DataFrame, label: str, columns: Mapping[str, str], title: str = "") -> None:
    table[list(columns)].rename(columns=columns).plot.barh(ax=ax, width=0.8, legend=False)
    ax.axvline(0, color="k", lw=0.8)
    ax.set(xlabel=label, title=title, yinverted=True)
    ax.tick_params(left=False)
    ax.spines["left"].set_visible(False)
    if len(columns) > 1:
        ax.figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=len(columns))


def _draw(name: str, table: pd.DataFrame, label: str, columns: Mapping[str, str]) -> None:
    figure, ax = panels(height=1.1 + len(table) * (0.14 + 0.1 * len(columns)))
    _bars(ax, table, label, columns)
    save(figure, f"validation-{name}")


def main() -> None:
    rivals = {"Model": "Sunspread", "Last 3 years' rate": "The last three years' rate, carried on"}
    _draw("forecast", recorded("forecast", "forecast-cases"), "Error in the areas' new plants (%)", rivals)
    poorer = recorded("weather", "poorer", 2)
    _draw("weather", poorer, "Error in a year's sunlight (%)", {side: side for side in ("South", "East", "West")})
    cover = recorded("roofs", "cover").iloc[:-1]
    _draw("roofs", cover, "Module area ÷ usable area", {"Ours": "Sunspread", "The cadastre": "The cadastre"})
    traits = recorded("households", "traits")
    _draw("households", traits, "People", {"Modelled": "Sunspread", "Census": "The census"})
    errors = {"Error of the total": "The total", "Typical building or census area": "A typical building or census area"}
    _draw("data-ladder", recorded("data-ladder", "rungs", 2), "Error (%)", errors)
    thinned = recorded("lidar-and-city-models", "thinned").rename(lambda kept: f"Points kept: {kept}")
    _draw("lidar", thinned, "Potential (kWp)", {"Potential": ""})
    regions = recorded("experiments", "experiments-regions")
    forecasts = {"Error: model": "Calibrated planned-behaviour", "Bass": "Bass curve", "Line": "Straight line"}
    _draw("experiments", regions, "Error of the totals of three years held back (%)", forecasts)
