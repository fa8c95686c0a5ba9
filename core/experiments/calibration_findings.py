"""The sentences and charts of a calibration: what was found, what was not, and how the forecast fared."""

from itertools import combinations

import numpy as np
import pandas as pd
from scipy.stats import spearmanr

from ..adoption.ensemble import band
from ..arrays import Floats
from ..inputs.observed import Observed
from ..study.findings import Figure, Finding
from .baselines import bass_curve, forecast_error, straight_line
from .conclusions import Conclusions, percent
from .fitting import Fit
from .ranges import number_text, within_limits

LABELS = {"adopters": "Adopters", "installed_kwp": "Installed (kWp)", "plants": "Plants"}

_UNINFORMED = 0.75
"""An interval that still takes this much of the range says little."""
_ENTANGLED = 0.7
_MISFIT = 0.9


def describe_fit(
    name: str, fit: Fit, observed: Observed, fitted: int, ceiling: float
) -> tuple[Conclusions, list[Finding]]:
    """All that there is to say, and the sentences among it that are warnings. `fitted` counts the years used."""
    years, totals = observed.years, observed.totals
    mean, low, high = band(fit.played[:, : len(years)])
    inside = (low - 1e-9 <= totals) & (totals <= high + 1e-9)
    error = forecast_error(mean[:fitted], totals[:fitted])
    opening = Finding(
        "{scenario} was fitted to {source}, from {first} to {last}. Its mean is off by {error} % in those years, and "
        "{inside} of the {years} lie within its band.",
        {
            "scenario": name,
            "source": observed.source,
            "first": str(years[0]),
            "last": str(years[fitted - 1]),
            "error": _error_text(error),
            "inside": str(inside[:fitted].sum()),
            "years": str(fitted),
        },
    )
    curves = {
        "Calibrated model": mean,
        "Bass curve": bass_curve(years[:fitted], totals[:fitted], years, ceiling),
        "Straight line": straight_line(years[:fitted], totals[:fitted], years),
    }
    errors = [forecast_error(curve[fitted:], totals[fitted:]) for curve in curves.values()]
    series = [{"series": "Calibrated model", "x": years, "y": mean, "y_low": low, "y_high": high}]
    if fitted < len(years):
        later = slice(fitted - 1, None)
        series += [{"series": key, "x": years[later], "y": curves[key][later].clip(0)} for key in list(curves)[1:]]
    # Last, so that no other line hides it.
    series.append({"series": "Observed", "x": years, "y": totals})
    chart = pd.concat(map(pd.DataFrame, series))
    figure = Figure("Observed and simulated adoption", "line", "End of year", LABELS[observed.measure], chart)
    facts = {
        "years": years,
        "observed": totals,
        "simulated": mean,
        "simulated_low": low,
        "simulated_high": high,
        "held_back": len(years) - fitted,
        "errors": {key: None if np.isnan(e) else e for key, e in zip(("model", "bass", "line"), errors, strict=True)},
    }
    cautions = [*_misfits(fit), *_unknowns(fit)]
    conclusions = (
        Conclusions([opening], [figure], facts)
        + _values(fit)
        + Conclusions(_forecast(years[fitted:], inside[fitted:], errors))
    )
    return conclusions + _by_section(fit, observed, fitted) + Conclusions(cautions), cautions


def _values(fit: Fit) -> Conclusions:
    findings, facts = [], {}
    for each, best, (low, high) in zip(fit.ranges, fit.best, fit.interval().T, strict=True):
        numbers = {"best": best, "low": low, "high": high}
        texts = {name: number_text(value, 3) for name, value in numbers.items()}
        template = "{setting} is about {best}; with 95 % certainty it lies between {low} and {high}."
        findings.append(Finding(template, {"setting": each.key, **texts}))
        facts[each.key] = {**numbers, "searched": [each.low, each.high]}
    keys = [each.key for each in fit.ranges]
    if len(keys) == 1:
        counts, edges = np.histogram(fit.posterior.samples, 12)
        points = pd.DataFrame({"series": keys[0], "x": (edges[1:] + edges[:-1]) / 2, "y": 100 * counts / counts.sum()})
        figure = Figure("Plausible values", "line", keys[0], "Share of the samples (%)", points)
    else:
        x, y = max(_correlations(fit).items(), key=lambda pair: abs(pair[1]))[0]
        points = pd.DataFrame({"series": "Plausible values", "x": fit.samples[:, x], "y": fit.samples[:, y]})
        figure = Figure("Plausible values", "scatter", keys[x], keys[y], points)
    return Conclusions(findings, [figure], {"fitted": facts})


def _forecast(years: np.ndarray, inside: np.ndarray, errors: list[float]) -> list[Finding]:
    if not len(years):
        return [Finding("No year was held back, so the forecast is untested.")]
    values = dict(zip(("model", "bass", "line"), map(_error_text, errors), strict=True))
    values |= {"years": "–".join(map(str, sorted({years[0], years[-1]}))), "inside": str(inside.sum())}
    findings = [
        Finding(
            "In the years held back ({years}), the model is off by {model} %, a Bass curve by {bass} % and a straight "
            "line by {line} %. Years within the model's band: {inside} of {count}.",
            {**values, "count": str(len(years))},
        )
    ]
    if min(errors[1:]) < errors[0]:
        findings.append(
            Finding("A simple curve forecast those years better: trust the model's comparisons more than its levels.")
        )
    return findings


def _by_section(fit: Fit, observed: Observed, fitted: int) -> Conclusions:
    seen, simulated = observed.values[fitted - 1], fit.played[:, len(observed.years) :].mean(axis=0)
    if len(simulated) < 3 or not (np.ptp(seen) and np.ptp(simulated)):
        return Conclusions()
    correlation = float(np.corrcoef(seen, simulated)[0, 1])
    finding = Finding(
        "Across {sections} sections, simulated and observed amounts in {year} have a correlation of {correlation}.",
        {"sections": str(len(seen)), "year": str(observed.years[fitted - 1]), "correlation": f"{correlation:.2f}"},
    )
    points = pd.DataFrame({"series": "Sections", "x": seen, "y": simulated})
    figure = Figure("Each section in the last year fitted", "scatter", "Observed", "Simulated", points)
    return Conclusions([finding], [figure], {"section_correlation": correlation})


def _misfits(fit: Fit) -> list[Finding]:
    sentences = (
        Finding(
            "No values of these settings reproduce the course of the years: the misses exceed the model's own chance. "
            "Its bands leave that error out. Check the prices and support of those years, or fit other settings."
        ),
        Finding("The model does not reproduce where adoption took place: treat its maps with caution."),
    )
    return [sentence for sentence, chance in zip(sentences, fit.posterior.misfit, strict=False) if chance > _MISFIT]


def _unknowns(fit: Fit) -> list[Finding]:
    findings = []
    for each, (low, high), pressed in zip(fit.ranges, fit.interval().T, fit.posterior.at_edge.T, strict=True):
        values = {"setting": each.key, "low": number_text(each.low), "high": number_text(each.high)}
        open_ends = [within_limits(each.key, -np.inf) < each.low, each.high < within_limits(each.key, np.inf)]
        if high - low > _UNINFORMED * (each.high - each.low):
            template = "The data say little about {setting}: most of the range from {low} to {high} fits."
            findings.append(Finding(template, values))
        elif (pressed & open_ends).any():
            template = "{setting} presses against an end of its range, {low} to {high}. Give it a wider one."
            findings.append(Finding(template, values))
    for pair, correlation in _correlations(fit).items():
        if abs(correlation) > _ENTANGLED:
            one, other = (fit.ranges[place].key for place in pair)
            template = (
                "The data cannot tell {one} and {other} apart: a change of one makes up for a change of the other "
                "(correlation {correlation})."
            )
            findings.append(Finding(template, {"one": one, "other": other, "correlation": f"{correlation:.2f}"}))
    return findings


def _correlations(fit: Fit) -> dict[tuple[int, int], float]:
    samples: Floats = fit.posterior.samples
    pairs = combinations(range(samples.shape[1]), 2)
    return {(a, b): float(spearmanr(samples[:, a], samples[:, b]).statistic) for a, b in pairs}


def _error_text(error: float) -> str:
    return "–" if np.isnan(error) else percent(error)
