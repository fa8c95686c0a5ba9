"""The plants of the coming years, by area: the central forecast, and the band that the doubts give it."""

from dataclasses import dataclass

import numpy as np

from ...adoption.models.observed_rates import equations
from ...adoption.models.observed_rates.coefficients import Coefficients, Estimate, expected_path, market_path
from ...arrays import Floats
from ...town.region import Region
from . import levels
from .fitting import localised

BAND = (0.1, 0.9)
_DRAWS, _CELLS = (200, 2000), 3e6
"""The fewest and most futures that are drawn; between them, as many as make this many numbers."""


@dataclass(frozen=True)
class Outlook:
    """Plants added since the last year seen, by [year, area]. The last column is the total."""

    added: Floats
    low: Floats
    high: Floats


def look_ahead(region: Region, years: int, estimate: Estimate, rng: np.random.Generator) -> Outlook:
    """The central forecast takes the best coefficients and no surprise, so that the areas add up to the total."""
    best = localised(region, estimate.best)
    leads = levels.follow_leads(region, levels.expected_plants(region, best), best)
    level = levels.market_level(region, leads, best)
    lead, variance = np.log(leads.lead[-1]), leads.variance[-1]
    future = _Future(region, years, best)
    kept = best.place_kept ** np.arange(1, years + 1)[:, None]
    central = future.added(level.rate * expected_path(level, years, best)[:, None] * np.exp(lead * kept), best)

    futures = np.empty((int(np.clip(_CELLS / central.size, *_DRAWS)), *central.shape), np.float32)
    for drawn in futures:
        c = estimate.draw(rng)
        leads_ahead = _lead_paths(lead, variance, years, best, rng)
        drawn[:] = future.added(level.rate * market_path(level, years, c, rng)[:, None] * leads_ahead, c, rng)
    low, high = np.quantile(futures, BAND, axis=0)
    return Outlook(central, np.minimum(low, central), np.maximum(high, central))


def _lead_paths(lead: Floats, variance: Floats, years: int, c: Coefficients, rng: np.random.Generator) -> Floats:
    """One draw of every area's level over the market's, by [year, area]."""
    paths = rng.standard_normal((years, len(lead))) * c.place_spread * np.sqrt(1 - c.place_kept**2)
    now = lead + np.sqrt(variance) * rng.standard_normal(len(lead))
    for year in range(years):
        paths[year] = now = c.place_kept * now + paths[year]
    paths += c.place_noise * rng.standard_normal(paths.shape)
    # The market's path already holds all that moves the total, so the areas' scatter must not raise it on average.
    doubt = levels.faded(np.exp(lead), variance, np.arange(1, years + 1)[:, None], c)[1] + c.place_noise**2
    return np.exp(paths - doubt / 2)


class _Future:
    """The region at the end of its history, from which any number of futures can be run."""

    def __init__(self, region: Region, years: int, best: Coefficients) -> None:
        self.stock, self.best = region.stock[-1], best
        self.left, self.dwellings = levels.without_plant(region.areas, self.stock, best)
        self.paybacks = levels.paybacks(region, np.arange(region.first_year, region.last_year + years + 1))
        self.today = len(region.stock) - 1
        self.share_before = region.stock[max(self.today - 1, 0)] / self.dwellings
        felt = levels.felt_factors(self.paybacks, best)[self.today]
        income = equations.income_factor(region.areas.income, best.income_exponent)
        self.pull = felt * equations.neighbour_factor(self.share_before, best) * income

    def added(self, level: Floats, c: Coefficients, rng: np.random.Generator | None = None) -> Floats:
        """[year, area and total] under `level`, by [year, area]. With `rng`, whole plants fall by chance.

        Other coefficients change how the rate moves from today's, not today's itself, which was observed.
        """
        felt = levels.felt_factors(self.paybacks[max(self.today - 4, 0) :], c)[-len(level) - 1 :]
        scale = self.pull / (felt[0] * equations.neighbour_factor(self.share_before, c))
        left, factors = self.left.copy(), levels.kind_factors(self.best)
        added, so_far = np.empty(level.shape), np.zeros(len(scale))
        for year in range(len(level)):
            nearby = equations.neighbour_factor((self.stock + so_far) / self.dwellings, c)
            built = left * equations.chance((level[year] * scale * felt[year + 1] * nearby)[:, None] * factors, 1)
            left -= built
            new = built.sum(axis=1) if rng is None else rng.poisson(built.sum(axis=1))
            added[year] = so_far = np.minimum(so_far + new, self.dwellings - self.stock)
        return np.column_stack([added, added.sum(axis=1)])
