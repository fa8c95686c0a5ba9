"""A forecast on one page: the total's curve with its band, and a map where the areas have places."""

import geopandas as gpd
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...inputs.region import TOTAL

_BLUE = "#225ea8"


def draw(table: pd.DataFrame, areas: gpd.GeoDataFrame, observed: pd.Series) -> Figure:
    """`observed` is the total by year, and may run on into the forecast's years."""
    placed = areas[areas.geometry.notna() & ~areas.geometry.is_empty]
    figure = Figure((12 if len(placed) else 7, 5), layout="constrained")
    axes = figure.subplots(1, 2 if len(placed) else 1, squeeze=False)[0]
    _curve(axes[0], table[table["area"] == TOTAL].set_index("year"), observed)
    if len(placed):
        _map(axes[1], placed, int(table["year"].min()))
    return figure


def _curve(axes: Axes, total: pd.DataFrame, observed: pd.Series) -> None:
    start = total.index[0] - 1
    years = [start, *total.index]
    middle, low, high = ([observed[start], *total[column]] for column in ("plants", "plants_low", "plants_high"))
    axes.plot(observed.index, observed, "o-", color="black", markersize=3, linewidth=1, label="Observed", zorder=3)
    axes.plot(years, middle, color=_BLUE, label="Forecast")
    axes.fill_between(years, low, high, color=_BLUE, alpha=0.2, linewidth=0, label="80 % band")
    axes.set(title="Plants in all areas, at the year's end", ylim=(0, None))
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter("{x:,.0f}")
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False, loc="upper left")


def _map(axes: Axes, areas: gpd.GeoDataFrame, first_year: int) -> None:
    column = "new_per_100_dwellings"
    low, high = np.quantile(areas[column], (0.02, 0.98))
    areas.plot(
        column,
        ax=axes,
        cmap="YlGnBu",
        vmin=low,
        vmax=max(high, low + 0.01),
        legend=True,
        legend_kwds={"shrink": 0.7, "extend": "both"},
        markersize=np.clip(12000 / len(areas), 8, 150),
        edgecolor="#5a5a5a",
        linewidth=0.2,
    )
    axes.set_title(f"New plants per 100 dwellings, {first_year} to {areas['year'].iloc[0]}")
    axes.set_axis_off()
