"""What a region's history says about its market's level, and about each area's lead over that market."""

from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln

from ...adoption.models.observed_rates import equations
from ...adoption.models.observed_rates.coefficients import Coefficients, Level
from ...arrays import Floats, Ints
from ...town.region import Areas, Region

# The plant by which a region's prices become a payback. Its level absorbs most of what is wrong with these.
KWH_PER_KWP_AND_SUN = 0.85
SELF_CONSUMED = 0.35
UPKEEP = 0.01
_FULLEST = 0.7
"""An area with plants on more than this share of its houses has more roofs than its table says."""
_HORIZONS = (1, 4)
"""Areas' leads are judged by how well they foretell the next year, and the fourth."""


def paybacks(region: Region, years: Ints) -> Floats:
    """[year, area]. Beyond the years with prices it stays as in the nearest; without prices it is the reference."""
    prices, sun = region.prices, region.areas.sun
    if prices is None:
        return np.full((len(years), len(sun)), equations.REFERENCE_PAYBACK_YEARS)
    per_kwh = SELF_CONSUMED * prices.retail + (1 - SELF_CONSUMED) * prices.export + prices.generation_tariff
    cost, grant, worth = (
        np.interp(years, prices.year, each)[:, None] for each in (prices.cost_per_kwp, prices.grant_per_kwp, per_kwh)
    )
    return equations.simple_payback_years(cost - grant, worth * sun * KWH_PER_KWP_AND_SUN - UPKEEP * (cost - grant))


def felt_factors(payback_years: Floats, c: Coefficients) -> Floats:
    """The payback factor that people act on, by [year, area]."""
    felt = equations.payback_factor(payback_years, c)
    for year in range(1, len(felt)):
        felt[year] = equations.felt_factor(felt[year - 1], felt[year], 1, c)
    return felt


def kind_factors(c: Coefficients) -> Floats:
    """Of owned houses, rented houses and flats."""
    return equations.dwelling_factor([False, False, True], [False, True, False], c)


def without_plant(areas: Areas, stock: Floats, c: Coefficients) -> tuple[Floats, Floats]:
    """The dwellings that are left, [..., area, kind], and all dwellings, [..., area].

    Each kind has had its share of the same past rates, so owned houses run out first.
    """
    homes = np.stack([areas.owned_houses, areas.rented_houses, areas.flats], axis=-1)
    factors = kind_factors(c)
    roofs = areas.owned_houses + areas.rented_houses + c.flat * areas.flats
    homes = homes * np.maximum(stock / (_FULLEST * roofs), 1)[..., None]
    dwellings, past, left = homes.sum(axis=-1), np.zeros(stock.shape), homes
    for _ in range(6):
        past += (stock - dwellings + left.sum(axis=-1)) / (left @ factors)
        left = homes * np.exp(-past[..., None] * factors)
    return left, dwellings


@dataclass(frozen=True)
class Leads:
    """Each area's level over its market's, by [year, area] as known at that year's end, and the market's own.

    `variance` is of the lead's logarithm. `market` is the logarithm of each year's level, NaN where nothing was
    counted, and `built` the plants that it rests on. `misfit` is the mean negative log-likelihood of areas' counts.
    """

    lead: Floats
    variance: Floats
    market: Floats
    built: Floats
    misfit: float


def expected_plants(region: Region, c: Coefficients) -> Floats:
    """[year, area]: what each area would add at a level of 1. The first year stands for all before it."""
    stock = region.stock
    before = np.vstack([stock[:1] / 2, stock[:-1]])
    left, dwellings = without_plant(region.areas, (before + stock) / 2, c)
    return (
        (left @ kind_factors(c))
        * felt_factors(paybacks(region, region.years), c)
        * equations.neighbour_factor(before / dwellings, c)
        * equations.income_factor(region.areas.income, c.income_exponent)
    )


def follow_leads(region: Region, expected: Floats, c: Coefficients) -> Leads:
    """Update each area's lead year by year (a gamma-Poisson filter). Few plants leave it near the market's."""
    new = np.maximum(np.diff(region.stock, axis=0, prepend=0), 0.0)
    leads, variances = np.empty_like(new), np.empty_like(new)
    market, built = np.full(len(new), np.nan), np.zeros(len(new))
    lead, variance = np.ones(new.shape[1]), np.full(new.shape[1], c.place_spread**2)
    misfits = []
    for year, count in enumerate(new):
        seen = region.counted[year] | (year == 0)
        lead, variance = faded(lead, variance, 1, c)
        if seen.any():
            total = count[seen].sum()
            level = (total + 0.5) / (expected[year] * lead)[seen].sum()
            if year:
                market[year], built[year] = np.log(level), total
            for ahead in (each for each in _HORIZONS if each <= year and total and seen.sum() > 1):
                then, doubt = faded(leads[year - ahead, seen], variances[year - ahead, seen], ahead, c)
                mean = expected[year, seen] * then
                misfits.append(_misfit(count[seen], mean * total / mean.sum(), doubt + c.place_noise**2))
            mean = level * expected[year]
            weight = seen / (1 + mean * lead * c.place_noise**2)
            shape = 1 / variance + weight * count
            lead, variance = shape / (1 / (variance * lead) + weight * mean), 1 / shape
        leads[year], variances[year] = lead, variance
    return Leads(leads, variances, market, built, float(np.mean(misfits)) if misfits else 0.0)


def faded(lead: Floats, variance: Floats, years: int | Ints, c: Coefficients) -> tuple[Floats, Floats]:
    """What is known of leads some years later."""
    kept = c.place_kept**years
    return lead**kept, kept**2 * variance + (1 - kept**2) * c.place_spread**2


def _misfit(count: Floats, mean: Floats, variance: Floats) -> float:
    """Negative binomial."""
    size = 1 / variance
    return -float(
        np.mean(
            gammaln(count + size)
            - gammaln(size)
            - gammaln(count + 1)
            - size * np.log1p(mean / size)
            - count * np.log1p(size / mean)
        )
    )


def _market_history(region: Region, leads: Leads, c: Coefficients) -> tuple[Floats, Floats, dict[str, Floats]]:
    """The counted years' logarithms above the pooled level, and their covariance. Then the covariance with them of
    the last year's `level`, `boom` and `trend`, and that level's own `variance`."""
    years = np.arange(len(region.stock))
    apart = np.abs(np.subtract.outer(years, years))
    boom, trend = c.boom_spread**2 * c.boom_kept**apart, c.trend_spread**2 * c.trend_kept**apart
    appeal = np.log(felt_factors(paybacks(region, region.years), c)).mean(axis=1)
    lasting = c.market_spread**2 + c.market_walk**2 * np.minimum.outer(years, years) + trend.cumsum(0).cumsum(1)
    whole = lasting + boom + c.response_spread**2 * np.outer(appeal, appeal)
    seen = ~np.isnan(leads.market)
    last = {"level": whole[-1, seen], "boom": boom[-1, seen], "trend": trend[-1].cumsum()[seen]}
    covariance = whole[np.ix_(seen, seen)] + np.diag(1 / (leads.built[seen] + 0.5))
    return leads.market[seen] - np.log(c.pooled_rate), covariance, {**last, "variance": whole[-1, -1]}


def market_misfit(region: Region, leads: Leads, c: Coefficients) -> float:
    """The negative log-likelihood of a market's yearly levels: a random walk from the pooled level, with trends that
    fade, booms that pass, and its own response to payback."""
    above, covariance, _ = _market_history(region, leads, c)
    return float(above @ np.linalg.solve(covariance, above) + np.linalg.slogdet(covariance)[1]) / 2


def market_level(region: Region, leads: Leads, c: Coefficients) -> Level:
    """The market's level in the region's last year, at the reference payback and share."""
    above, covariance, last = _market_history(region, leads, c)
    weights = np.linalg.solve(covariance, above)
    variance = last["variance"] - last["level"] @ np.linalg.solve(covariance, last["level"])
    return Level(
        rate=float(c.pooled_rate * np.exp(last["level"] @ weights)),
        year=region.last_year,
        payback_years=equations.REFERENCE_PAYBACK_YEARS,
        share_nearby=equations.REFERENCE_SHARE,
        doubt=float(np.sqrt(variance.clip(0))),
        boom=float(last["boom"] @ weights),
        trend=float(last["trend"] @ weights),
    )
