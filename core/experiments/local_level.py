"""`calibrate` for `observed-rates`: a history sets the town's level in one step, with no scenario of the past."""

from dataclasses import replace

import numpy as np
import pandas as pd

from ..adoption.models.observed_rates.evidence import Evidence, History
from ..adoption.models.observed_rates.findings import how_wrong
from ..feedback import Feedback
from ..inputs.observed import Observed
from ..settings import Settings
from ..settings.applying import applied
from ..stages.simulate.local_history import country_evidence, expected_additions, exposure_of, first_year
from ..stages.simulate.local_inputs import plain_simulator
from ..study.file import Study
from ..town.findings import Figure, Finding
from ..town.tables import Town
from .baselines import forecast_error, straight_line
from .conclusions import Conclusions, percent

_YEARS_SHOWN = 10


def fit_level(
    study: Study, town: Town, name: str, settings: Settings, observed: Observed, fitted_years: int, feedback: Feedback
) -> tuple[dict[str, object], Conclusions]:
    """The settings that carry the fit, and what to say of it. All years are fitted; the last ones are also a test."""
    start = max(settings.time.start_year, int(observed.years[-1]) + 1)
    if start > settings.time.start_year:
        feedback.warn(f"{observed.source} runs to {start - 1}, so the calibrated scenario starts in {start}.")
    settings = applied(settings, {"time.start_year": start})
    history = History(observed.years, observed.totals, observed.measure == "installed_kwp", observed.source)
    market = first_year(study, plain_simulator(study, town, settings, feedback), settings)

    def knowing(years: int) -> Evidence:
        seen = replace(history, years=history.years[:years], totals=history.totals[:years])
        exposure = exposure_of(market, seen, settings.observed_rates.radius_m)
        return replace(country_evidence(study), history=seen, exposure=exposure)

    evidence = knowing(len(history.years))
    assert evidence.exposure is not None  # nosec B101
    totals = {str(year): float(f"{total:.6g}") for year, total in zip(history.years, history.totals, strict=True)}
    values: dict[str, object] = {
        "time.start_year": start,
        "observed_rates.plants": 0.0 if history.in_kwp else totals,
        "observed_rates.kwp": totals if history.in_kwp else 0.0,
        "observed_rates.payback_years": round(evidence.exposure.payback_years, 2),
    }
    conclusions = _outlook(name, history, evidence)
    if fitted_years < len(history.years):
        conclusions += _tested(history, knowing(fitted_years), fitted_years)
    return values, conclusions + Conclusions(how_wrong(evidence))


def _outlook(name: str, history: History, evidence: Evidence) -> Conclusions:
    added, last = expected_additions(evidence, _YEARS_SHOWN), int(history.years[-1])
    since = min(int(np.searchsorted(history.years, last - 3)), len(history.years) - 2)
    values = {
        "scenario": name,
        "source": history.source,
        "first": str(history.years[0]),
        "last": str(last),
        "since": str(history.years[since] + 1),
        "recent": _amount((history.totals[-1] - history.totals[since]) / (last - history.years[since]), history),
        "next": _amount(added[0, 0], history),
    }
    finding = Finding(
        "{scenario} was fitted to {source}, from {first} to {last}. Since {since}, {recent} were added a year; on "
        "unchanged terms it expects {next} in the year after.",
        values,
    )
    middle, low, high = history.totals[-1] + np.pad(added, ((0, 0), (1, 0)))
    years = last + np.arange(_YEARS_SHOWN + 1)
    series = (
        {"series": "On unchanged terms, with its 80 % band", "x": years, "y": middle, "y_low": low, "y_high": high},
        {"series": "Observed", "x": history.years, "y": history.totals},
    )
    label = "Installed capacity (kWp)" if history.in_kwp else "Plants"
    figure = Figure(
        "Observed and simulated adoption", "line", "End of year", label, pd.concat(map(pd.DataFrame, series))
    )
    return Conclusions(
        [finding], [figure], {"years": history.years, "observed": history.totals, "expected_next": added[0, 0]}
    )


def _tested(history: History, earlier: Evidence, seen: int) -> Conclusions:
    cut, later, built = history.years[seen - 1], history.years[seen:], history.totals[seen:] - history.totals[seen - 1]
    added = expected_additions(earlier, int(later[-1] - cut))[:, later - cut - 1]
    line = straight_line(history.years[:seen], history.totals[:seen], later)
    errors = {
        "model": forecast_error(history.totals[seen - 1] + added[0], history.totals[seen:]),
        "line": forecast_error(line, history.totals[seen:]),
    }
    facts = {"held_back": len(later), "errors": {key: None if np.isnan(e) else e for key, e in errors.items()}}
    if np.isnan(errors["model"]):
        return Conclusions(facts=facts)
    finding = Finding(
        "Knowing the town up to {cut}, and its country's record, it would have expected {expected} more by {last} "
        "({low} to {high}); {built} were added. Its totals were off by {error} %, and a straight line's by {line} %.",
        {
            "cut": str(cut),
            "last": str(later[-1]),
            "expected": _amount(added[0, -1], history),
            "low": f"{added[1, -1]:,.0f}",
            "high": f"{added[2, -1]:,.0f}",
            "built": f"{built[-1]:,.0f}",
            "error": percent(errors["model"]),
            "line": percent(errors["line"]),
        },
    )
    return Conclusions([finding], facts=facts)


def _amount(value: float, history: History) -> str:
    return f"{value:,.{int(value < 10)}f}{' kWp' * history.in_kwp}"
