"""Palmer et al. 2015, section 6: the baseline, two courses of the incentive and two of the price."""

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.optimize import brentq

from ...core.adoption.simulator import Simulator
from ...core.finance.prices import cost_per_kwp
from ...core.inputs.scenarios import load_scenario
from ...core.settings import Settings
from ...core.settings.applying import applied
from ..detached_homes import italy, mean_records
from ..measuring import record, table

PAGE, HOUSEHOLDS, RUNS = "validation/models.md", 30_000, 3
VAT = 1.1
PUBLISHED_SHARE = 0.066
YEARS = (2012, 2013, 2014, 2015, 2020, 2026)
# Tables 9 and 10. Table 9 misprints 2020 as 1,543; Table 10's percentages give 1,174.
PRICES = {
    "base": (1904, 1824, 1750, 1626, 1174, 1021),
    "low": (1904, 1736, 1615, 1524, 967, 842),
    "high": (1904, 1833, 1784, 1749, 1543, 1342),
}
SCENARIOS = (
    ("Incentive cut by 5 % each half-year", 0.05, "base", "+36 %"),
    ("Low price", 0.15, "low", "+26 %"),
    ("Incentive cut by 25 % each half-year", 0.25, "base", "about 0"),
    ("High price", 0.15, "high", "−12 %"),
)


def scenario(half_yearly_cut: float, prices: str, reading: dict[str, Any]) -> Settings:
    preset = load_scenario("conto-energia").settings
    *earlier, last = preset.policy.tariffs
    assert isinstance(preset.pv.cost_per_kwp, dict)  # nosec B101
    costs = preset.pv.cost_per_kwp | {str(y): VAT * price for y, price in zip(YEARS, PRICES[prices], strict=True)}
    tariffs = [*earlier, replace(last, degression=1 - (1 - half_yearly_cut) ** 2)]
    return applied(preset, {"policy.tariffs": tariffs, "pv.cost_per_kwp": costs, **reading})


def measure() -> None:
    simulator = Simulator(italy(HOUSEHOLDS))

    def share(cut: float, prices: str, reading: dict[str, Any], runs: int = RUNS) -> float:
        return float(mean_records(simulator, scenario(cut, prices, reading), runs)["curve_adopters"][-1] / HOUSEHOLDS)

    def fitted(reading: dict[str, Any]) -> dict[str, Any]:
        def excess(threshold: float) -> float:
            return share(0.15, "base", {**reading, "behaviour.threshold": threshold}, 1) - PUBLISHED_SHARE

        return {**reading, "behaviour.threshold": round(brentq(excess, 0.4, 0.9, xtol=5e-4), 3)}

    readings = [{"behaviour.threshold": 0.539}, fitted({}), fitted({"weighted_utility.income_scale": 12_000})]
    baselines = [mean_records(simulator, scenario(0.15, "base", reading), RUNS) for reading in readings]
    adopters = [each["curve_adopters"] for each in baselines]
    rows = [
        ("Threshold", "**0.539**", *(reading["behaviour.threshold"] for reading in readings)),
        ("Baseline: adopters in 2026", "**6.6 %**", *(f"{100 * each[-1] / HOUSEHOLDS:.1f} %" for each in adopters)),
        ("Baseline: year of most new adopters", "**2012**", *(2006 + np.diff(each).argmax() for each in adopters)),
    ]
    for name, cut, prices, published in SCENARIOS:
        gains = [
            share(cut, prices, reading) * HOUSEHOLDS / base[-1] - 1
            for reading, base in zip(readings, adopters, strict=True)
        ]
        rows.append((name, f"**{published}**", *(f"{100 * gain:+.1f} %".replace("-", "−") for gain in gains)))
    record(PAGE, "palmer-scenarios", table(("", "Published", "A", "B", "C"), rows))

    npv, pv = baselines[0]["npv"], load_scenario("conto-energia").settings.pv
    curve = cost_per_kwp(pv, 2006, np.array(YEARS, float)) / VAT
    money = [
        ("Mean NPV in 2006 (€)", "**below 0**", f"{npv[0]:,.0f}".replace("-", "−")),
        ("Year of the highest NPV", "**2012**", 2006 + npv.argmax()),
        ("Mean NPV in 2012 (€)", "**about 15,000**", f"{npv[6]:,.0f}"),
        ("Mean NPV in 2019 (€)", "**6,534**", f"{npv[13]:,.0f}".replace("-", "−")),
        *(
            (f"Experience curve in {year} (€/kW)", f"**{printed:,}**", f"{ours:,.0f}")
            for year, printed, ours in list(zip(YEARS, PRICES["base"], curve, strict=True))[1:]
        ),
    ]
    record(PAGE, "palmer-money", table(("", "Published", "Measured"), money))
