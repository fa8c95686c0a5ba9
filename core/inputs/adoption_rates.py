"""The fitted coefficients of the rate of building, and each country's level, from `resources/`."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

import msgspec
import numpy as np

from ..adoption.models.observed_rates.coefficients import FITTED, Coefficients, Estimate, Level
from ..adoption.models.observed_rates.evidence import TrackRecord
from ..errors import InputError
from .countries import country_file

LEVEL_FILE = "adoption.toml"
RESOURCES = Path(__file__).parents[2] / "resources"
COEFFICIENTS = RESOURCES / "adoption" / "coefficients.toml"
BACK_TEST = RESOURCES / "adoption" / "back_test.toml"


@cache
def fitted_estimate() -> Estimate:
    content = _read(COEFFICIENTS)
    covariance = np.array([content["covariance"][name] for name in FITTED])
    return Estimate(Coefficients(**content["best"]), covariance)


def country_level(country: str, own_folder: str = "") -> Level | None:
    """The level of a country, by its two-letter code; None if it has no record."""
    if not (path := country_file(country, LEVEL_FILE, own_folder)).is_file():
        return None
    try:
        table = tomllib.loads(path.read_text(encoding="utf-8-sig"))["level"]
        level = msgspec.convert(table, Level)
    except (KeyError, ValueError, msgspec.ValidationError) as error:
        raise InputError(f"{path} has no usable [level]: {error}. Write it like that of another country.") from None
    if unknown := set(table) - set(vars(level)):
        raise InputError(f"{path} has the unknown key {min(unknown)}. Its keys are {', '.join(vars(level))}.")
    shares = (level.share_nearby, level.with_plant, level.doubt / 3, abs(level.boom) / 2, abs(level.trend))
    if not all(0 < rate < 1 for rate in (level.rate, *level.past)) or not all(0 <= each < 1 for each in shares):
        raise InputError(f"{path} has a rate or share outside 0 to 1. Write 2 % as 0.02.")
    if not (0 <= level.payback_years <= 200 and 1990 <= level.year <= 2100 and 0 <= level.usual_kwp <= 100):
        raise InputError(f"{path}: year, payback_years or usual_kwp is out of range. Correct it.")
    return level


def track_record() -> TrackRecord:
    return TrackRecord(**_read(BACK_TEST))


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text(encoding="utf-8"))
