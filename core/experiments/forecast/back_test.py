"""How a forecast from an earlier year would have fared, beside simple forecasts from the same year."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...town.region import Region
from .outlook import Outlook


@dataclass(frozen=True)
class BackTest:
    """Of the plants added after `cut` up to `last`. `held` is the share of areas within their band."""

    cut: int
    last: int
    built: float
    forecast: float
    low: float
    high: float
    errors: dict[str, float]
    held: float


def score(region: Region, cut: int, outlook: Outlook) -> BackTest:
    """`outlook` was made from `region.until(cut)`. Areas with a gap in the years tested are left out of the errors."""
    past, years = region.until(cut), len(outlook.added)
    tested = region.until(cut + years)
    built, whole = tested.stock[-1] - past.stock[-1], tested.counted[-years:].all(axis=0)
    whole = whole if whole.any() else ~whole
    added, low, high = outlook.added[-1], outlook.low[-1], outlook.high[-1]
    forecasts = {"model": added[:-1], "recent_rate": recent_rate(past, years), "bass": bass_by_area(past, years)}
    errors = {name: area_error(each[whole], built[whole]) for name, each in forecasts.items()}
    held = ((low[:-1] <= built) & (built <= high[:-1]))[whole].mean()
    return BackTest(cut, cut + years, float(built.sum()), added[-1], low[-1], high[-1], errors, float(held))


def area_error(forecast: Floats, built: Floats) -> float:
    """The areas' errors, summed without sign, as a share of all that was built."""
    return float(np.abs(forecast - built).sum() / max(built.sum(), 1))


def recent_rate(past: Region, years: int) -> Floats:
    """Each area goes on as in its last three years."""
    added, counted = np.diff(past.stock, axis=0)[-3:], past.counted[1:][-3:]
    return years * (added * counted).sum(axis=0) / np.maximum(counted.sum(axis=0), 1)


def bass_by_area(past: Region, years: int) -> Floats:
    """Bass (1969) in yearly steps, by least squares in each area, with its houses as the market."""
    market = np.maximum(past.areas.owned_houses + past.areas.rented_houses, 1.1 * past.stock[-1] + 1)
    share, added = past.stock[:-1] / market, np.diff(past.stock, axis=0) / market
    alone = np.maximum(1 - share, 0) * past.counted[1:]
    copying = alone * share

    def dot(a: Floats, b: Floats) -> Floats:
        return (a * b).sum(axis=0)

    aa, ac, cc = dot(alone, alone) + 1e-12, dot(alone, copying), dot(copying, copying) + 1e-18
    ay, cy = dot(alone, added), dot(copying, added)
    spread = aa * cc - ac**2
    imitation = np.where(spread > 1e-6 * aa * cc, (aa * cy - ac * ay) / np.maximum(spread, 1e-30), 0).clip(0)
    innovation = (ay - imitation * ac) / aa
    imitation, innovation = np.where(innovation < 0, cy / cc, imitation), innovation.clip(0)
    now = past.stock[-1] / market
    for _ in range(years):
        now = now + np.clip(innovation + imitation * now, 0, 1) * (1 - now)
    return now * market - past.stock[-1]
