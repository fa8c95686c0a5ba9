"""The two simple forecasts that a calibrated model has to be measured against."""

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Floats, Ints


def straight_line(years: Ints, totals: Floats, later: Ints) -> Floats:
    """Least squares through the totals."""
    return np.polynomial.Polynomial.fit(years, totals, 1)(later)


def bass_curve(years: Ints, totals: Floats, later: Ints, ceiling: float) -> Floats:
    """Bass (1969), by least squares through the totals: both rates, the start, and a market up to `ceiling`."""
    scale = max(totals.max(), 1e-9)
    most = np.log(max(ceiling / scale, 1.01))

    def curve(logs: Floats, when: Ints) -> Floats:
        market, innovation, imitation, age = np.exp(logs)
        decay = np.exp(-(innovation + imitation) * (when - years[0] + age))
        return market * (1 - decay) / (1 + imitation / innovation * decay)

    bounds = ([0, -14, -7, -7], [most, 0, 1, 3.5])
    starts = ([most * part, -5, np.log(imitation), 0] for part in (0.2, 0.9) for imitation in (0.05, 0.4, 1))
    fits = [least_squares(lambda logs: curve(logs, years) - totals / scale, start, bounds=bounds) for start in starts]
    return scale * curve(min(fits, key=lambda fit: fit.cost).x, later)


def forecast_error(forecast: Floats, observed: Floats) -> float:
    """The mean size of the error, as a share of the mean observation; NaN if nothing was observed."""
    return float(abs(forecast - observed).sum() / observed.sum()) if observed.any() else np.nan
