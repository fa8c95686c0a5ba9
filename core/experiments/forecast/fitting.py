"""The fit of the coefficients on several markets at once, each with its own level."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
from scipy.optimize import minimize

from ...adoption.models.observed_rates.coefficients import FITTED, PRIOR_DOUBT, Coefficients, Estimate
from ...arrays import Floats
from ...town.region import Region
from .levels import Leads, expected_plants, follow_leads, market_misfit

FROM_AREAS = ("income_exponent", "flat", "rented", "place_spread", "place_kept", "place_noise")
FROM_YEARS = tuple(name for name in FITTED if name not in FROM_AREAS)
"""Areas with many plants differ in much that no table shows, so comparing them overstates the pull of neighbours and
of price. Those are learnt from how whole markets moved."""

_MOST_AREAS = 500
_COUNTRY_WEIGHT = 100
"""A country's areas count as at most this many observations: they share its rules, and the next country will differ."""


def fit(countries: Mapping[str, Sequence[Region]]) -> Estimate:
    """The most probable coefficients and their covariance. A country's first region gives its market's history."""
    markets = [[_thinned(each) for each in regions if len(each.stock) > 1] for regions in countries.values()]
    markets = [regions for regions in markets if regions]

    def leads(region: Region, c: Coefficients) -> Leads:
        return follow_leads(region, expected_plants(region, c), c)

    def of_years(c: Coefficients) -> float:
        return sum(market_misfit(regions[0], leads(regions[0], c), c) for regions in markets)

    def of_areas(c: Coefficients) -> float:
        return sum(_weight(each) / len(regions) * leads(each, c).misfit for regions in markets for each in regions)

    best = Coefficients()
    for _ in range(2):
        best = _most_probable(of_areas, FROM_AREAS, best, Coefficients())
        best = _most_probable(of_years, FROM_YEARS, best, Coefficients())
    covariance = np.zeros((len(FITTED), len(FITTED)))
    for misfit, names in ((of_areas, FROM_AREAS), (of_years, FROM_YEARS)):
        places = [FITTED.index(name) for name in names]
        covariance[np.ix_(places, places)] = _covariance(misfit, names, best)
    return Estimate(best, covariance)


def localised(region: Region, pooled: Coefficients) -> Coefficients:
    """The coefficients with this region's own scatter of areas, pulled towards the pooled one.

    Provinces differ less than postcodes do, and one register is steadier than another.
    """
    region = _thinned(region)
    expected = expected_plants(region, pooled)
    names = ("place_spread", "place_kept", "place_noise")
    return _most_probable(lambda c: _weight(region) * follow_leads(region, expected, c).misfit, names, pooled, pooled)


def _weight(region: Region) -> float:
    return min(_COUNTRY_WEIGHT, int(region.counted.sum()) / 2)


def _thinned(region: Region) -> Region:
    count = len(region.areas.area)
    return region.take(np.arange(0, count, -(-count // _MOST_AREAS)))


def _most_probable(
    misfit: Callable[[Coefficients], float], names: Sequence[str], start: Coefficients, prior: Coefficients
) -> Coefficients:
    centre, doubt = prior.scaled(names), np.array([PRIOR_DOUBT[name] for name in names])

    def cost(steps: Floats) -> float:
        return misfit(start.with_scaled(names, centre + doubt * steps)) + steps @ steps / 2

    first = (start.scaled(names) - centre) / doubt
    found = minimize(cost, first, method="L-BFGS-B", bounds=[(-4, 4)] * len(names), options={"ftol": 1e-6})
    return start.with_scaled(names, centre + doubt * found.x)


def _covariance(misfit: Callable[[Coefficients], float], names: Sequence[str], best: Coefficients) -> Floats:
    """From the curvature at the best fit (Laplace's approximation), and never wider than before the data."""
    centre, doubt = best.scaled(names), np.array([PRIOR_DOUBT[name] for name in names])
    step = 0.1
    moves = np.diag(step * doubt)

    def both_ways(move: Floats) -> float:
        return misfit(best.with_scaled(names, centre + move)) + misfit(best.with_scaled(names, centre - move))

    middle = 2 * misfit(best)
    alone = [both_ways(move) - middle for move in moves]
    curvature = np.diag(alone)
    for i, j in zip(*np.triu_indices(len(names), 1), strict=True):
        curvature[i, j] = curvature[j, i] = (both_ways(moves[i] + moves[j]) - middle - alone[i] - alone[j]) / 2
    values, vectors = np.linalg.eigh(curvature / step**2)
    return (vectors / (1 + np.maximum(values, 0))) @ vectors.T * np.outer(doubt, doubt)
