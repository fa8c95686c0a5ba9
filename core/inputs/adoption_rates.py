"""The fitted coefficients of the rate of building, and each country's level, from `resources/`."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ..adoption.models.observed_rates import equations
from ..adoption.models.observed_rates.coefficients import FITTED, Coefficients, Estimate, Level
from ..feedback import Feedback
from ..site import country_name

RESOURCES = Path(__file__).parents[2] / "resources"
COEFFICIENTS = RESOURCES / "adoption" / "coefficients.toml"
BACK_TEST = RESOURCES / "adoption" / "back_test.toml"


@dataclass(frozen=True)
class TrackRecord:
    """How wrong forecasts of up to `years` were, as shares of the plants really added: by area, and in total."""

    cases: int
    years: int
    area_error: float
    total_error: float
    worst_total_factor: float


def level_file(country: str) -> Path:
    return RESOURCES / "countries" / country.lower() / "adoption.toml"


@cache
def fitted_estimate() -> Estimate:
    content = _read(COEFFICIENTS)
    covariance = np.array([content["covariance"][name] for name in FITTED])
    return Estimate(Coefficients(**content["best"]), covariance)


def country_level(country: str, year: int, feedback: Feedback) -> Level:
    """The level of a country, by its two-letter code. One without a file gets the pooled level, as of `year`."""
    if country.isalpha() and level_file(country).is_file():
        return Level(**_read(level_file(country))["level"])
    feedback.warn(
        f"No record of installations is included for {country_name(country) or 'this country'}, so the rate of "
        "building is that of an average market, and may be several times too high or too low. A register of the "
        "town's plants, or their number in two years, would settle it."
    )
    best = fitted_estimate().best
    return Level(
        best.pooled_rate, year, equations.REFERENCE_PAYBACK_YEARS, equations.REFERENCE_SHARE, best.market_spread
    )


def track_record() -> TrackRecord:
    return TrackRecord(**_read(BACK_TEST))


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))
