"""The sentences and charts of a sensitivity study."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.stats import binomtest, spearmanr

from ..arrays import Floats
from ..inputs.cells import listed
from ..study.findings import Figure, Finding
from .conclusions import Conclusions, percent
from .indices import Estimate, contenders, swings
from .measures import Measure
from .ranges import Range, number_text

_MOST_BARS = 12
_MOST_LINES, _VISIBLE = 4, 0.05
_WIDE_MARGIN = 0.15
# Where both scenarios fill every roof, a hair between them is no win.
_TIE = 0.01


class Context(NamedTuple):
    scenario: str
    measure: Measure
    year: int
    currency: str

    def text(self, value: float) -> str:
        return self.measure.text(value, self.currency)

    def values(self, **more: str) -> dict[str, str]:
        return {"scenario": self.scenario, "measure": self.measure.noun, "year": str(self.year), **more}


def contest(context: Context, baseline: str, own: Floats, other: Floats, varied: Mapping[Range, Floats]) -> Conclusions:
    """`own` and `other` hold the two scenarios' results in each combination, and `varied` where each setting stood."""
    measure, cases = context.measure, len(own)
    difference = np.where(abs(own - other) <= _TIE * np.maximum(abs(own), abs(other)), 0, own - other)
    lead = difference if measure.higher_wins else -difference
    wins, losses = int((lead > 0).sum()), int((lead < 0).sum())
    interval = binomtest(wins, cases).proportion_ci(method="wilson")
    values = context.values(
        baseline=baseline,
        cases=str(cases),
        settings=str(len(varied)),
        wins=percent(wins / cases),
        losses=percent(losses / cases),
        low=percent(interval.low),
        high=percent(interval.high),
    )
    if any(each.given for each in varied):
        first = Finding(
            "Over the ranges that were given, {scenario} beats {baseline} in {wins} % of cases and loses in "
            "{losses} %, judged by the {measure} in {year}.",
            values,
        )
    else:
        first = Finding(
            "Over the plausible range of the assumed settings, {scenario} beats {baseline} in {wins} % of cases and "
            "loses in {losses} %, judged by the {measure} in {year}.",
            values,
        )
    spans = {
        f"{name}_{end}": context.text(value)
        for name, results in (("own", own), ("other", other))
        for end, value in zip(("low", "high"), np.quantile(results, (0.05, 0.95)), strict=True)
    }
    findings = [
        first,
        Finding(
            "In nine cases of ten, {scenario} ends between {own_low} and {own_high}, and {baseline} between "
            "{other_low} and {other_high}.",
            {**values, **spans},
        ),
        Finding(
            "{cases} combinations were tried, so the share of wins may lie anywhere from {low} to {high} %. "
            "Varied: {ranges}.",
            {**values, "ranges": "; ".join(each.label for each in varied)},
        ),
    ]
    if wins and losses:
        tests = {each.key: spearmanr(position, lead) for each, position in varied.items()}
        key = max(tests, key=lambda key: abs(tests[key].statistic))
        if tests[key].pvalue * len(tests) < 0.05:
            favoured = context.scenario if tests[key].statistic > 0 else baseline
            template = "The lead depends most on {setting}: higher values favour {favoured}."
            findings.insert(2, Finding(template, {"setting": key, "favoured": favoured}))
    if ties := cases - wins - losses:
        template = "In the other {ties} % of cases the two are within 1 % of each other, which counts as a tie."
        findings.insert(1, Finding(template, {"ties": percent(ties / cases)}))
    order = np.argsort(own + other, kind="stable")
    points = pd.concat(
        pd.DataFrame({"series": name, "x": np.arange(1, cases + 1), "y": results[order] * measure.factor})
        for name, results in ((baseline, other), (context.scenario, own))
    )
    x_label = "Combinations of the settings, from the lowest results to the highest"
    figure = Figure("Both scenarios under the same assumptions", "scatter", x_label, measure.label, points)
    facts = {"baseline": baseline, "cases": cases, "wins": wins / cases, "losses": losses / cases}
    return Conclusions(findings, [figure], facts | {"wins_low": interval.low, "wins_high": interval.high})


def sweep(context: Context, ranges: Sequence[Range], unchanged: float, by_run: Floats) -> Conclusions:
    """`by_run` is [setting, level, run], from the low end of each range to the high."""
    swept, runs, effect = by_run.mean(axis=2), by_run.shape[2], swings(by_run)
    swing, measure = effect.value, context.measure
    order = [place for place in np.argsort(-swing, kind="stable") if swing[place] > 0]
    facts = {
        "unchanged": unchanged,
        "sweep": {r.key: {"low": r.low, "high": r.high, "results": row} for r, row in zip(ranges, swept, strict=True)},
    }
    findings, figures = [], []
    if order:
        top = order[0]
        values = context.values(
            setting=ranges[top].key,
            low=number_text(ranges[top].low),
            high=number_text(ranges[top].high),
            at_low=context.text(swept[top, 0]),
            at_high=context.text(swept[top, -1]),
            unchanged=context.text(unchanged),
            runs=str(runs),
        )
        if len(close := _contenders(ranges, effect)) > 1:
            template = (
                "Under {scenario}, the {measure} in {year} is {unchanged} with nothing changed (means of {runs} runs). "
                "These runs cannot tell which of {settings} moves it most; more runs may."
            )
        else:
            template = (
                "Under {scenario}, the {measure} in {year} depends most on {setting}: it is {at_low} at {low} and "
                "{at_high} at {high}, against {unchanged} with nothing changed (means of {runs} runs)."
            )
        findings.append(Finding(template, {**values, "settings": listed(close)}))
        shown, scaled = order[:_MOST_BARS], swept * measure.factor
        bars = pd.DataFrame({"series": context.scenario, "category": [ranges[place].label for place in shown]})
        bars = bars.assign(y=unchanged * measure.factor, y_low=scaled[shown, 0], y_high=scaled[shown, -1])
        position = np.linspace(0, 100, swept.shape[1])
        lines = pd.concat(
            pd.DataFrame({"series": ranges[place].label, "x": position, "y": scaled[place]})
            for place in order[:_MOST_LINES]
            if swing[place] >= _VISIBLE * swing[top]
        )
        figures += [
            Figure("One setting changed at a time", "tornado", "", measure.label, bars),
            Figure(
                "Across the range of the strongest settings", "line", "Place in the range (%)", measure.label, lines
            ),
        ]
    if idle := [each.key for each, moves in zip(ranges, swing, strict=True) if not moves]:
        template = "Changed alone, these make no difference under {scenario}: {settings}."
        findings.append(Finding(template, context.values(settings=listed(idle))))
    return Conclusions(findings, figures, facts)


def morris(context: Context, ranges: Sequence[Range], effect: Estimate, variation: Floats) -> Conclusions:
    factor, order = context.measure.factor, np.argsort(-effect.value, kind="stable")[:_MOST_BARS]
    facts = {
        each.key: {"mu_star": effect.value[i], "mu_star_margin": effect.margin[i], "sigma": variation[i]}
        for i, each in enumerate(ranges)
    }
    if not effect.value.any():
        return Conclusions(facts={"morris": facts})
    if len(close := _contenders(ranges, effect)) > 1:
        template = (
            "Morris's screening cannot tell which of {settings} is the strongest under {scenario}: their intervals "
            "overlap. More samples may tell."
        )
    else:
        template = "With all settings moving (Morris's screening), the strongest under {scenario} is {settings}."
    spread = _bars("Variation of the effect", ranges, Estimate(variation, variation * np.nan), order, factor)
    points = pd.concat([_bars("Mean size of the effect", ranges, effect, order, factor), spread])
    figure = Figure("Effect of each setting over its range (Morris)", "bars", "", context.measure.label, points)
    return Conclusions([Finding(template, context.values(settings=listed(close)))], [figure], {"morris": facts})


def sobol(context: Context, ranges: Sequence[Range], alone: Estimate, total: Estimate) -> Conclusions:
    order = np.argsort(-total.value, kind="stable")[:_MOST_BARS]
    facts = {
        each.key: {
            "first": alone.value[i],
            "first_margin": alone.margin[i],
            "total": total.value[i],
            "total_margin": total.margin[i],
        }
        for i, each in enumerate(ranges)
    }
    if not total.value.any():
        return Conclusions(facts={"sobol": facts})
    top = order[0]
    shares = {name: percent(np.clip(each.value[top], 0, 1)) for name, each in (("alone", alone), ("total", total))}
    if len(close := _contenders(ranges, total)) > 1:
        template = (
            "Sobol's indices cannot tell which of {settings} causes most of the variance of the {measure} under "
            "{scenario}: their intervals overlap."
        )
    else:
        template = (
            "Of the variance of the {measure} under {scenario}, {setting} causes {alone} % alone, and {total} % with "
            "its interactions (Sobol's indices)."
        )
    findings = [Finding(template, context.values(setting=ranges[top].key, settings=listed(close), **shares))]
    if (margin := max(alone.margin.max(), total.margin.max())) > _WIDE_MARGIN:
        template = "These indices may be off by up to {margin} points. Four times the samples would halve that."
        findings.append(Finding(template, {"margin": percent(margin)}))
    points = pd.concat(
        [_bars("Alone", ranges, alone, order, 100), _bars("With interactions", ranges, total, order, 100)]
    )
    figure = Figure("What causes the spread (Sobol)", "bars", "", "Share of the variance (%)", points)
    return Conclusions(findings, [figure], {"sobol": facts})


def not_as_simulated(scenario: str, keys: Sequence[str]) -> Finding:
    template = "Here {scenario} differs from the study's results of that name, in {settings}."
    return Finding(template, {"scenario": scenario, "settings": listed(keys)})


def _contenders(ranges: Sequence[Range], effect: Estimate) -> list[str]:
    return [ranges[place].key for place in contenders(effect)]


def _bars(series: str, ranges: Sequence[Range], estimate: Estimate, order: np.ndarray, factor: float) -> pd.DataFrame:
    """None of these can be below 0, though an estimate can."""
    value, margin = estimate.value[order] * factor, estimate.margin[order] * factor
    ends = {"y": value.clip(0), "y_low": (value - margin).clip(0), "y_high": (value + margin).clip(0)}
    return pd.DataFrame({"series": series, "category": [ranges[place].label for place in order], **ends})
