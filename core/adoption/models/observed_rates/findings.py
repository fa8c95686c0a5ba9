"""What the model tells the planner: how wrong it has been, what would narrow it, and how it joins the history."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ....arrays import Floats
from ....town.findings import Figure, Finding
from ...market import Market
from ...model import ModelReport
from ...run import Run
from .evidence import Evidence, History

_BAND = (0.1, 0.9)
_FEWEST_UNSEEN = 1.5
_STEPS = np.expm1(np.linspace(0, 18, 901))
"""Only means over the runs reach the report, so each run marks which of these amounts it stays under."""


def record(run: Run, evidence: Evidence) -> dict[str, np.ndarray]:
    """The totals at each year's end, from the year before the start, in the history's own measure."""
    if evidence.history is None:
        return {}
    market, plants = run.market, run.plants
    amounts = run.kwp(plants) if evidence.history.in_kwp else market.options.count[plants.option]
    ends = np.arange(0, market.steps + 1, market.steps_per_year)[:, None]
    totals = ((plants.built_in <= ends) & (plants.ends_in > ends)) @ amounts.astype(float)
    return {"totals": totals, "under": (totals - totals[0])[:, None] <= _STEPS}


def report(market: Market, evidence: Evidence, means: Mapping[str, np.ndarray]) -> ModelReport:
    findings, figures = [*how_wrong(evidence)], []
    if evidence.history is not None:
        figures.append(_joined(evidence.history, market.settings.time.start_year, means["totals"], means["under"]))
    if (unseen := float(means["unseen"][0])) >= _FEWEST_UNSEEN:
        findings.append(_unseen({"count": f"{float(f'{unseen:.2g}'):,.0f}"}, evidence))
    return ModelReport(findings, figures)


def _unseen(values: dict[str, str], evidence: Evidence) -> Finding:
    if evidence.level is None:
        return Finding(
            "At a rate assumed from other countries, about {count} plants stand already. They are in none of the "
            "figures.",
            values,
        )
    return Finding(
        "At the country's usual rate, about {count} plants stand already. They are in none of the figures.", values
    )


def how_wrong(evidence: Evidence) -> list[Finding]:
    if (record := evidence.record) is None:
        return []
    values = {
        "years": str(record.years),
        "error": f"{100 * record.area_error:.0f}",
        "factor": f"{record.worst_total_factor:g}",
    }
    if evidence.history is None:
        finding = Finding(
            "Tested on the past, forecasts of {years} years' new plants have been off by {error} % on average. The "
            "worst total was out by a factor of {factor}. This one is less sure, since it lacks a register of the "
            "town's plants with their dates.",
            values,
        )
    else:
        finding = Finding(
            "Tested on the past, forecasts of {years} years' new plants have been off by {error} % on average. The "
            "worst total was out by a factor of {factor}. This one rests on the town's plants up to {last}, and only a "
            "newer register would narrow it.",
            {**values, "last": str(evidence.history.years[-1])},
        )
    return [finding]


def _joined(history: History, start_year: int, totals: Floats, under: Floats) -> Figure:
    low, high = (totals[0] + _STEPS[(under >= share - 1e-9).argmax(axis=1)] for share in _BAND)
    forecast = {
        "series": "Forecast, with its 80 % band",
        "x": start_year - 1 + np.arange(len(totals)),
        "y": totals,
        "y_low": np.minimum(low, totals),
        "y_high": np.maximum(high, totals),
    }
    observed = {"series": "Observed", "x": history.years, "y": history.totals}
    points = pd.concat([pd.DataFrame(forecast), pd.DataFrame(observed)])
    if history.in_kwp:
        return Figure("Observed and forecast capacity", "line", "End of year", "Installed capacity (kWp)", points)
    return Figure("Observed and forecast plants", "line", "End of year", "Plants", points)
