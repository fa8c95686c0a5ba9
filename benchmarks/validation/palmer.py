"""Palmer et al. 2015, section 6: the baseline, two courses of the incentive and two of the price."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from ...core.adoption.models.weighted_utility.equations import NAMES
from ...core.adoption.simulator import Simulator
from ...core.arrays import Floats
from ...core.finance.prices import cost_per_kwp
from ...core.inputs.scenarios import load_scenario
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...scripts.figures.drawing import panels, save
from ..detached_homes import italy, mean_records
from ..measuring import record, table

PAGE, HOUSEHOLDS, RUNS = "validation/palmer.md", 30_000, 3
VAT = 1.1
PUBLISHED_SHARE, PUBLISHED_THRESHOLD = 0.066, 0.539
YEARS = (2012, 2013, 2014, 2015, 2020, 2026)
# Tables 9 and 10. Table 9 misprints 2020 as 1,543; Table 10's percentages give 1,174.
PRICES = {
    "base": (1904, 1824, 1750, 1626, 1174, 1021),
    "low": (1904, 1736, 1615, 1524, 967, 842),
    "high": (1904, 1833, 1784, 1749, 1543, 1342),
}
# The half-yearly cut of the incentive from 2015, the course of prices, and the published change in adopters.
SCENARIOS = {
    "Incentive cut by 5 %": (0.05, "base", "+36 %"),
    "Low price": (0.15, "low", "+26 %"),
    "Incentive cut by 25 %": (0.25, "base", "about 0"),
    "High price": (0.15, "high", "−12 %"),
}


def scenario(threshold: float, half_yearly_cut: float = 0.15, prices: str = "base") -> Settings:
    preset = load_scenario("conto-energia").settings
    *earlier, last = preset.policy.tariffs
    assert isinstance(preset.pv.cost_per_kwp, dict)  # nosec B101
    costs = preset.pv.cost_per_kwp | {str(y): VAT * price for y, price in zip(YEARS, PRICES[prices], strict=True)}
    tariffs = [*earlier, replace(last, degression=1 - (1 - half_yearly_cut) ** 2)]
    return applied(preset, {"policy.tariffs": tariffs, "pv.cost_per_kwp": costs, "behaviour.threshold": threshold})


def main() -> None:
    simulator = Simulator(italy(HOUSEHOLDS))

    def share(settings: Settings, year: int = 2026) -> float:
        return float(mean_records(simulator, settings, 1)["curve_adopters"][year - 2005] / HOUSEHOLDS)

    threshold = round(brentq(lambda tried: share(scenario(tried)) - PUBLISHED_SHARE, 0.5, 0.8, xtol=5e-4), 3)
    base = mean_records(simulator, scenario(threshold), RUNS)
    early, below, above = (share(scenario(threshold + change), 2011) for change in (0, -0.03, 0.03))
    scaled = share(applied(scenario(threshold), {"weighted_utility.households_per_agent": 15}))
    published = share(scenario(PUBLISHED_THRESHOLD))
    results = {"Baseline": base} | {
        name: mean_records(simulator, scenario(threshold, cut, prices), RUNS)
        for name, (cut, prices, _) in SCENARIOS.items()
    }
    adopters, npv = base["curve_adopters"], base["npv"]
    parts = 100 * base["parts"] / base["parts"].sum(axis=1, keepdims=True)
    curve = cost_per_kwp(load_scenario("conto-energia").settings.pv, 2006, np.array(YEARS, float)) / VAT

    def change(ratio: float) -> str:
        return f"{100 * (ratio - 1):+.1f} %"

    rows = [
        ("Threshold (tuned)", PUBLISHED_THRESHOLD, threshold),
        ("Adopters in 2026", "6.6 %", f"{100 * adopters[-1] / HOUSEHOLDS:.1f} %"),
        ("The same at the published threshold", "6.6 %", f"{100 * published:.1f} %"),
        ("The same with 15 households an agent", "Hardly changed", f"{100 * scaled:.1f} %"),
        ("Adopters by 2011, threshold ∓ 0.03", "±18 %", f"{change(below / early)}, {change(above / early)}"),
        ("Year of most new adopters", 2012, 2006 + np.diff(adopters).argmax()),
        ("Its part of all adopters", "33 %", f"{100 * np.diff(adopters).max() / adopters[-1]:.0f} %"),
        *(
            (f"{name}: adopters", printed, change(results[name]["curve_adopters"][-1] / adopters[-1]))
            for name, (_, _, printed) in SCENARIOS.items()
        ),
        ("Mean NPV in 2006 (€)", "below 0", f"{npv[0]:,.0f}"),
        ("Year of the highest NPV", 2012, 2006 + npv.argmax()),
        ("Mean NPV in 2012 (€)", "about 15,000", f"{npv[6]:,.0f}"),
        ("Mean NPV in 2019 (€)", "6,534", f"{npv[13]:,.0f}"),
        ("Incentive cut by 5 %: NPV in 2026 (€)", "11,890", f"{results['Incentive cut by 5 %']['npv'][-1]:,.0f}"),
        ("Payback's part of the utility, 2006 and 2012", "Rises", f"{parts[0, 0]:.0f} and {parts[6, 0]:.0f} %"),
        ("Communication's part in 2026", "Small", f"{parts[-1, 3]:.0f} %"),
        ("Experience curve in 2013, 2014, 2015, 2020, 2026 (€/kW)", listed(PRICES["base"][1:]), listed(curve[1:])),
    ]
    cells = [(name, f"**{theirs}**", str(ours).replace("-", "−")) for name, theirs, ours in rows]
    record(PAGE, "palmer", table(("", "Published", "Measured"), cells))
    draw(results, parts)


def listed(prices: Iterable[float]) -> str:
    return " / ".join(f"{price:,.0f}" for price in prices)


def draw(results: dict[str, dict[str, Floats]], parts: Floats) -> None:
    """Figs. 16, 20 and 22; Figs. 17, 21 and 23; Fig. 18."""
    figure, axes = panels(3, 3.6)
    left, middle, right = axes
    years = np.arange(2006, 2027)
    for name, result in results.items():
        left.plot(years, 100 * result["curve_adopters"][1:] / HOUSEHOLDS, label=name)
        middle.plot(years, result["npv"] / 1000)
    middle.axhline(0, color="0.7", linewidth=0.8, zorder=0)
    right.stackplot(years, parts.T, labels=NAMES, alpha=0.6)
    left.legend(loc="lower right", fontsize="small")
    right.legend(loc="center right", fontsize="small", reverse=True, frameon=True)
    titles = ("Adopters (% of households)", "Mean NPV (1,000 €)", "Parts of the utility (%)")
    for ax, title in zip(axes, titles, strict=True):
        ax.set(title=title, xticks=range(2006, 2027, 5), xlim=(2006, 2026))
    save(figure, "palmer-scenarios")
