"""What a scenario is called, the years that it covers, and how it was fitted."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import setting

MAX_YEARS = 100
MAX_RUNS = 10_000
DEFAULT_RUNS = 100
DEFAULT_SEED = 1


@dataclass(frozen=True)
class AboutSettings:
    """About the scenario"""

    name: str = setting("", "Name in the results. Empty: the name of the file.")
    title: str = setting("", "What the dock and the report call it. Empty: its name.")
    based_on: str = setting("", "Preset that gives every setting which the file leaves out. Empty: the defaults.")
    description: str = setting("", "One sentence for lists and the report.")
    country: str = setting("IT", "Two-letter code of the country whose rules and prices these are. Empty: none.")
    year: int = setting(2019, "Year of those rules and prices.", low=1950, high=2200)
    caution: str = setting("", "What to check before relying on the scenario. Shown with its results.")
    sources: tuple[str, ...] = setting((), "Date and source of the scenario's figures, each as `key: source`.")


@dataclass(frozen=True)
class TimeSettings:
    """Years"""

    start_year: int = setting(2019, "The simulation starts on 1 January of this year.", low=1950, high=2200)
    years: int = setting(20, "Years to simulate.", unit="years", low=1, high=MAX_YEARS, source="Schiera et al. 2019")


@dataclass(frozen=True)
class CalibrationSettings:
    """Calibration"""

    keys: tuple[str, ...] = setting((), "The settings that were fitted to observed adoption.")
    samples: tuple[tuple[float, ...], ...] = setting(
        (), "Plausible values of those settings, one list a sample. The runs take the samples in turn."
    )
    fit: str = setting("", "How well the fit matched, in sentences that the report repeats.")
    model: str = setting("", "The decision model that was fitted. Under another, the calibration is dropped.")
    area: tuple[float, ...] = setting(
        (),
        "Where the fit was made: west, south, east and north, in degrees. Elsewhere the scenario is uncalibrated.",
        low=-180,
        high=180,
    )
