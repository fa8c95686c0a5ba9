"""Charts and maps for a decision model's `report`."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..arrays import Floats, Ints
from ..town.findings import Figure
from .market import Market


def over_time(market: Market, title: str, y_label: str, series: Mapping[str, Floats]) -> Figure:
    """Lines with a value for each step, drawn at the step's end."""
    year = market.dates + 1 / market.steps_per_year
    parts = [pd.DataFrame({"series": name, "x": year, "y": values}) for name, values in series.items()]
    return Figure(title, "line", "Year", y_label, pd.concat(parts, ignore_index=True))


def bars(title: str, x_label: str, y_label: str, values: Mapping[str, float]) -> Figure:
    points = pd.DataFrame({"series": y_label, "category": list(values), "y": list(values.values())})
    return Figure(title, "bars", x_label, y_label, points)


def by_step(market: Market, step: Ints, weights: Floats | None = None) -> Floats:
    """The running total after each step, of things that each begin in a step. Step 0 counts from the first."""
    return market.running_total(step, weights)[1:]


def where_inhabited(market: Market, values: Floats) -> Floats:
    """Values by building, unknown where nobody lives."""
    return np.where(market.town.dwellings > 0, values, np.nan)
