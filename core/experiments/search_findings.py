"""The sentences and the chart of a policy search."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..adoption.ensemble import band
from ..arrays import Floats
from ..settings import Settings
from ..study.findings import Figure, Finding
from .conclusions import Conclusions, percent
from .levers import policy_text
from .measures import OUTCOMES
from .scenarios import last_year
from .search import Goal, Score


@dataclass(frozen=True)
class Finalist:
    """`runs` is [run, score], of runs that the search did not see."""

    levers: dict[str, Any]
    runs: Floats
    means: Floats
    """As `Goal.typical` gives them."""

    def meets(self, goal: Goal) -> bool:
        return not goal.shortfall(self.means[None])[0]


def describe_search(
    name: str, settings: Settings, goal: Goal, cost: str, scores: Floats, finalists: list[Finalist], unchanged: Finalist
) -> Conclusions:
    """`scores` are those of all policies tried, and `finalists` come best first."""
    best, currency = finalists[0], settings.prices.currency
    money, share = OUTCOMES["public_spending"], OUTCOMES["share"]
    aim = OUTCOMES[goal.measure]

    def amount(value: float) -> str:
        return f"{aim.text(value)} of the potential" if goal.measure == "share" else aim.text(value)

    mean, (_, low, high) = best.means, band(best.runs)
    held = float(np.mean(goal.shortfall(best.runs) == 0))
    values = {
        "scenario": name,
        "policy": policy_text(best.levers),
        "year": str(last_year(settings)),
        "tried": str(len(scores)),
        "runs": str(len(best.runs)),
        "held": percent(held),
        "target": f"{100 * (goal.target or 0):.4g} % of the potential"
        if goal.measure == "share"
        else amount(goal.target or 0),
        "budget": money.text(goal.budget or 0, currency),
        "floor": f"{100 * (goal.poorest_floor or 0):.4g} %",
        "poorest": share.text(mean[Score.POOREST]),
        "share": amount(mean[Score.SHARE]),
        "low": aim.text(low[Score.SHARE]),
        "high": aim.text(high[Score.SHARE]),
        "cost": money.text(_rounded(mean[Score.COST]), currency),
        "share_before": aim.text(unchanged.means[Score.SHARE]),
        "cost_before": money.text(_rounded(unchanged.means[Score.COST]), currency),
    }
    findings = [
        _verdict(best, goal, values),
        Finding(
            "On {runs} fresh runs it reaches {share} ({low} to {high}) and {poorest} of the poorest "
            "fifth's households, at a cost of {cost}. It meets the goal in {held} % of those runs.",
            values,
        ),
        Finding("Unchanged, {scenario} reaches {share_before} at a cost of {cost_before}.", values),
    ]
    if goal.by_median:
        findings.append(Finding("What a policy reaches is that of its middle run. To be surer, aim higher."))
    if goal.poorest_floor is not None:
        findings.append(Finding("The goal includes adoption by at least {floor} of the poorest fifth.", values))
    if goal.target is not None and goal.budget is not None:
        findings.append(Finding("The goal includes a cost of at most {budget}.", values))
    if cost == "grants":
        findings.append(Finding("The cost is that of the grants alone, paid up to {year}.", values))
    elif cost == "city":
        template = "The cost is what the city pays up to {year}: grants, campaigns and its own plants, before savings."
        findings.append(Finding(template, values))
    else:
        template = "The cost is all public support, over their whole life, for the plants built up to {year}."
        findings.append(Finding(template, values))
    if not settings.calibration.fit and not goal.by_median:
        findings.append(Finding("The model is uncalibrated: rely on the order of the policies, not on these figures."))

    front = goal.front(scores)
    groups = {
        "Other policies tried": np.delete(scores, front, axis=0),
        "Trade-off curve": scores[front],
        "Unchanged": unchanged.means[None],
        "Chosen": mean[None],
    }
    points = pd.concat(
        pd.DataFrame({"series": series, "x": rows[:, Score.COST] / 1000, "y": aim.factor * rows[:, Score.SHARE]})
        for series, rows in groups.items()
    )
    points["category"] = points["series"].where(points["series"].isin(["Unchanged", "Chosen"]))
    figure = Figure("What public money buys", "scatter", "Cost (thousands)", aim.label, points)
    confirmed = [
        {"levers": each.levers, "meets_goal": each.meets(goal)} | dict(zip(goal.scores, each.means, strict=True))
        for each in finalists
    ]
    return Conclusions(findings, [figure], {"best": confirmed[0] | {"runs_meeting_goal": held}, "finalists": confirmed})


def _verdict(best: Finalist, goal: Goal, values: dict[str, str]) -> Finding:
    if not best.meets(goal):
        return Finding(
            "None of the {tried} policies tried meets the goal by {year}. The nearest is {scenario} with {policy}. "
            "Widen the levers, add one, or ask for less.",
            values,
        )
    if goal.target is None:
        return Finding(
            "Of {tried} policies tried, the one that does most by {year} within {budget} is {scenario} with {policy}.",
            values,
        )
    return Finding(
        "Of {tried} policies tried, the cheapest that reaches {target} by {year} is {scenario} with {policy}.",
        values,
    )


def _rounded(cost: float) -> float:
    return float(f"{cost:.3g}")
