"""Fits `resources/consumers/shapes.csv` to SimBench's years: `python -m sunspread.benchmarks.load_shape_fit`."""

import numpy as np
import pandas as pd
from scipy.stats import norm

from ..core.arrays import Floats
from ..core.energy.load_shapes import SCATTER, mean_shape, terms
from ..core.inputs.consumer_kinds import SHAPES
from .measuring import SHARED_DATA

SIMBENCH = SHARED_DATA / "load" / "simbench_15min.parquet"
# By shape, how the names of its meters begin. G and L are the classes of Germany's standard load profiles.
METERS = {
    "business": ("G0",),
    "working_hours": ("G1",),
    "evening": ("G2",),
    "continuous": ("G3",),
    "shop": ("G4",),
    "weekend": ("G6",),
    "farm": ("L",),
    "home": ("H0",),
    "heat_pump": ("Air", "Soil"),
    "car": ("HLS",),
}
_NEWTON_STEPS = 15
_LEAST_LOAD = 0.05  # Of the mean; keeps an outage from dominating the scatter.


def measured_years() -> pd.DataFrame:
    """Each meter's load over its own mean, by the German clock in the middle of each quarter-hour."""
    table = pd.read_parquet(SIMBENCH)
    clock = pd.DatetimeIndex(pd.to_datetime(table.pop("time"), format="%d.%m.%Y %H:%M")) + pd.Timedelta(minutes=7.5)
    return (table / table.mean()).set_index(clock)


def meters_of(shape: str, years: pd.DataFrame) -> pd.DataFrame:
    return years[[name for name in years if name.startswith(METERS[shape])]]


def fit_shape(meters: pd.DataFrame) -> pd.Series:
    """The terms' coefficients by Poisson regression, which keeps the mean, and the meters' scatter around that fit."""
    year_terms = terms(pd.DatetimeIndex(meters.index))
    x, load = year_terms.to_numpy(), meters.mean(axis=1).to_numpy()
    slopes = np.zeros(x.shape[1])
    for _ in range(_NEWTON_STEPS):
        fitted = np.exp(x @ slopes)
        slopes += np.linalg.solve((x.T * fitted) @ x, x.T @ (load - fitted))
    coefficients = pd.Series(slopes, year_terms.columns)
    return pd.concat([coefficients, pd.Series(_scatter(meters, mean_shape(coefficients, year_terms)), SCATTER)])


def _scatter(meters: pd.DataFrame, mean: Floats) -> tuple[float, float]:
    """The log-normal σ that moves as much energy off the mean shape as the meters do, and its lag-one correlation."""
    moved = abs(meters.to_numpy() - mean[:, None]).mean() / 2
    ratio = np.log(meters.to_numpy().clip(_LEAST_LOAD) / mean[:, None])
    ratio -= ratio.mean(axis=0)
    return float(2 * norm.ppf((1 + moved) / 2)), float((ratio[1:] * ratio[:-1]).mean() / ratio.var())


def main() -> None:
    years = measured_years()
    shapes = pd.DataFrame({shape: fit_shape(meters_of(shape, years)) for shape in METERS})
    shapes.round(3).add(0.0).rename_axis("term").to_csv(SHAPES, lineterminator="\n")


if __name__ == "__main__":
    main()
