"""When shops, offices, heat pumps and cars use power: compact fits to measured years, on the site's clock."""

import zlib
from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..arrays import Floats
from ..town.consumer_kinds import ConsumerKind
from ..year import DAYS, STEPS, STEPS_PER_DAY

SCATTER = ("scatter", "persistence")
"""The rows of a table of shapes that describe one meter's departures from the mean. The others are `terms`."""

_DAY_HARMONICS, _YEAR_HARMONICS = 5, 2
_YEARS_OF_A_KIND = 3
_MID_BREAK_DAY, _MID_SOUTHERN_BREAK_DAY = 213, 8  # 1 August and 8 January.
# All assumed: a house needs heat below a day's mean of 15 °C, and hot water as if it were always 1.5 K colder. The
# pump lifts the air's heat to 50 °C, at a fixed part of Carnot's efficiency.
_HEATING_BELOW_C, _HOT_WATER_K, _SUPPLY_C, _LEAST_LIFT_K = 15.0, 1.5, 50.0, 25.0
_SESSIONS, _SESSION_STEPS = 180, 8  # Assumed: two hours every other day, which at 2,000 kWh a year is 5.6 kW.


def terms(clock: pd.DatetimeIndex, southern: bool = False) -> pd.DataFrame:
    """What the logarithm of a shape is linear in: waves over each kind of day, over the year, and their products."""
    day = 2 * np.pi * (clock.hour + clock.minute / 60).to_numpy() / 24
    year = 2 * np.pi * clock.day_of_year.to_numpy() / DAYS + np.pi * southern
    daily, yearly = _waves(day, _DAY_HARMONICS), _waves(year, _YEAR_HARMONICS)
    day_types = {"weekday": clock.day_of_week < 5, "saturday": clock.day_of_week == 5, "sunday": clock.day_of_week == 6}
    columns: dict[str, Floats] = {}
    for day_type, is_one in day_types.items():
        columns[day_type] = is_one * 1.0
        columns |= {f"{day_type}_{name}": is_one * wave for name, wave in daily.items()}
    columns |= {f"year_{name}": wave for name, wave in yearly.items()}
    columns |= {f"year_cos1_day_{name}": yearly["cos1"] * wave for name, wave in _waves(day, 2).items()}
    return pd.DataFrame(columns)


def mean_shape(coefficients: pd.Series, year_terms: pd.DataFrame) -> Floats:
    """The expected load of a fitted shape in each step, with a mean of 1."""
    load = np.exp(year_terms.to_numpy() @ coefficients[year_terms.columns].to_numpy())
    return load / load.mean()


def years_of(
    kinds: Iterable[ConsumerKind], shapes: pd.DataFrame, clock: pd.DatetimeIndex, southern: bool
) -> list[Floats]:
    """A few years that consumers of each kind can have, each summing to 1: metered, or else made from its shape.

    A mean shape is smooth, and would overstate self-consumption, so each year departs from it as the meters did.
    """
    year_terms, found = terms(clock, southern), []
    for kind in kinds:
        if kind.metered is not None:
            years = kind.metered.astype(float)
        else:
            mean = mean_shape(shapes[kind.shape], year_terms)
            if kind.summer_break_weeks:
                mean = _with_summer_break(mean, clock, kind.summer_break_weeks, southern)
            varying = mean * _departures(shapes[kind.shape], kind.kind, (_YEARS_OF_A_KIND, len(clock)))
            years = kind.constant_share + (1 - kind.constant_share) * varying / varying.mean(axis=1, keepdims=True)
        found.append((years / years.sum(axis=1, keepdims=True)).astype(np.float32))
    return found


def heat_pump_shape(temp_air: Floats, shapes: pd.DataFrame, clock: pd.DatetimeIndex) -> Floats:
    """One air-source heat pump's year, summing to 1. The weather sets each day's energy, and the fit its hours."""
    day_c = np.asarray(temp_air, float).reshape(DAYS, STEPS_PER_DAY).mean(axis=1, keepdims=True)
    heat = np.maximum(_HEATING_BELOW_C - day_c, 0) + _HOT_WATER_K
    day_kwh = heat * np.maximum(_SUPPLY_C - day_c, _LEAST_LIFT_K)
    hours = _weekly_shape(shapes["heat_pump"], clock) * _departures(shapes["heat_pump"], "heat_pump", (STEPS,))
    hours = hours.reshape(DAYS, STEPS_PER_DAY)
    return (day_kwh / day_kwh.sum() * hours / hours.sum(axis=1, keepdims=True)).ravel()


def car_shape(shapes: pd.DataFrame, clock: pd.DatetimeIndex) -> Floats:
    """One car's year of charging at home, summing to 1: short sessions, at the hours at which many cars charge.

    The mean of many cars would be a trickle that the sun can meet, and a charger draws more than most plants give.
    """
    chance = np.cumsum(_weekly_shape(shapes["car"], clock)) / STEPS
    # One session in each equal part of that chance spreads them over the year.
    middles = np.searchsorted(chance, (np.arange(_SESSIONS) + _fixed_rng("car").random(_SESSIONS)) / _SESSIONS)
    steps = (middles[:, None] + np.arange(_SESSION_STEPS) - _SESSION_STEPS // 2) % STEPS
    return np.bincount(steps.ravel(), minlength=STEPS) / steps.size


def _departures(coefficients: pd.Series, name: str, size: tuple[int, ...]) -> Floats:
    """Factors by which one meter departs from a mean shape: log-normal, and each step's like the last."""
    scatter, persistence = coefficients[list(SCATTER)]
    shocks = _fixed_rng(name).normal(0, scatter * np.sqrt(1 - persistence**2), size)
    # x[t] = persistence * x[t - 1] + shock[t], around the year's end too, solved by frequency.
    delay = np.exp(-2j * np.pi * np.fft.rfftfreq(size[-1]))
    return np.exp(np.fft.irfft(np.fft.rfft(shocks) / (1 - persistence * delay), size[-1]))


def _fixed_rng(name: str) -> np.random.Generator:
    """These years stand for measurements, which do not change with the study's seed."""
    return np.random.default_rng(zlib.crc32(name.encode()))


def _weekly_shape(coefficients: pd.Series, clock: pd.DatetimeIndex) -> Floats:
    return mean_shape(coefficients, terms(clock).filter(regex="^(?!year)"))


def _with_summer_break(load: Floats, clock: pd.DatetimeIndex, weeks: float, southern: bool) -> Floats:
    """In the break, every day is as quiet as a Sunday."""
    apart = abs(clock.day_of_year.to_numpy() - (_MID_SOUTHERN_BREAK_DAY if southern else _MID_BREAK_DAY))
    return np.where(np.minimum(apart, DAYS - apart) < 3.5 * weeks, load[clock.day_of_week == 6].mean(), load)


def _waves(angle: Floats, harmonics: int) -> dict[str, Floats]:
    return {f"{wave.__name__}{n}": wave(n * angle) for n in range(1, harmonics + 1) for wave in (np.cos, np.sin)}
