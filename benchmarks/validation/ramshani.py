"""Ramshani et al. 2020, section 4: the 54 settings of Table 9, and the policies of Fig. 7."""

from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import spearmanr

from ...core.adoption.market import Days, LocalInputs
from ...core.adoption.simulator import Simulator
from ...core.arrays import Floats
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...core.year import DAYS
from ...scripts.figures.drawing import BLUE, GREY, ORANGE, panels, save
from ..detached_homes import detached_homes, mean_records
from ..measuring import record, table

PAGE, HOMES, RUNS = "validation/ramshani.md", 1045, 10
FACTORS = {"contacts": (1, 2, 4), "rewiring": (0.1, 0.5, 0.9), "threshold": (0.5, 0.6, 0.7), "talks": (4, 8)}
# Table 9's totals, in the order of FACTORS.
TABLE_9 = np.array(
    [
        [503, 600, 179, 254, 11, 11, 508, 616, 190, 382, 11, 11, 473, 619, 209, 415, 11, 11],
        [601, 710, 193, 564, 11, 11, 614, 720, 182, 527, 11, 11, 594, 743, 266, 560, 11, 11],
        [682, 784, 349, 695, 11, 11, 682, 813, 407, 697, 10, 4, 692, 834, 188, 744, 11, 4],
    ]
).reshape(3, 3, 3, 2)
# Table 7: by month, a dry day's hours of peak sun, and their change with each millimetre of rain.
DRY_HOURS = (4.1973, 4.6561, 5.0258, 5.3702, 5.1199, 5.2159, 5.1398, 5.1985, 5.2722, 5.4577, 4.1238, 3.6984)
HOURS_PER_MM = -np.array([1843, 1441, 1040, 1235, 712, 960, 944, 681, 1611, 2170, 986, 1043]) / 1e4
CLIMATES, PERFORMANCE_RATIO = 10, 0.75
KNOXVILLE = {
    "time.start_year": 2011,
    "prices.retail": 0.103,
    # Table 3's cost. Its end is tuned, since the line through Table 4 would reach nothing within the twenty years.
    "pv.cost_per_kwp": {"2011": 3400, "2031": 2500},
    "pv.cost_decline": 0,
    "pv.module_efficiency": 0.2,
    "pv.lifetime_years": 20,
    "pv.degradation": 0,
    "pv.upkeep_share": 0.9 * 4.645 / 3400,
    "finance.discount_rate": 0,
    "policy.tax_deduction_share": 0,
    "policy.tax_deduction_years": 1,
    "policy.sale": False,
    "policy.net_billing": False,
    "policy.net_metering": True,
    "behaviour.model": "best-package",
    "behaviour.threshold": 0.5,
    "behaviour.first_adopters": 0,
    "best_package.green_cost_per_m2": 12.5,
    "best_package.conditioning_kwh_per_m2": 0.0941,
    "best_package.conditioning_base_kwh": 11.472,
    "best_package.middle_income": 62_000,
    "best_package.neighbours_noticed": 1,
    "best_package.climates": [{"weather": f"climate {number}"} for number in range(CLIMATES)],
}
CAMPAIGN = {"policy.campaigns": [{"contacts_per_year": 1}]}
CREDIT = {"policy.tax_deduction_share": 0.3}
POLICIES: dict[str, tuple[dict[str, Any], int, int]] = {
    "Campaign and 20-year credit": (CAMPAIGN | CREDIT, 1, 1),
    "20-year credit": (CREDIT, 3, 2),
    "Campaign": (CAMPAIGN, 2, 3),
    "5-year credit": (CREDIT | {"policy.tax_deduction_end": 2015}, 4, 4),
    "No policy": ({}, 5, 5),
}
"""With the places that the text gives them in the first ten years, and at the end."""


def peak_sun_hours(rain_mm: Floats) -> Floats:
    """Table 7, for each day of a year."""
    month = pd.date_range("2011", periods=DAYS).month - 1
    return (np.take(DRY_HOURS, month) + HOURS_PER_MM[month] * rain_mm).clip(0)


def knoxville() -> Simulator:
    """The paper's buildings, incomes and climate projections are not public: all but the medians are assumed."""
    rng, season = np.random.default_rng(1), -np.cos(2 * np.pi * (np.arange(DAYS) - 15) / DAYS)

    def year(warming_c: float) -> Days:
        rain_mm = (rng.random(DAYS) < 1 / 3) * rng.exponential(10, DAYS)
        return Days(15 + warming_c + 11.5 * season + rng.normal(0, 3, DAYS), peak_sun_hours(rain_mm) * 1000 / 24)

    weather = {"": year(0)} | {f"climate {number}": year(0.2 * number) for number in range(CLIMATES)}
    roof_m2, xy = rng.lognormal(np.log(170), 0.5, HOMES), rng.normal(0, 8000, (HOMES, 2))
    town = detached_homes(
        rng,
        np.zeros(HOMES, int),
        module_m2=0.7 * roof_m2,
        flat_m2=roof_m2,
        yield_kwh_kwp=PERFORMANCE_RATIO * weather[""].ghi.sum() * 24 / 1000 * rng.uniform(0.75, 1.15, HOMES),
        demand_kwh=16_000,
        income=rng.lognormal(np.log(52_458), 0.5, HOMES),
        xy=xy,
    )
    # A centre that is 2 °C warmer, on the paper's grid of 1 km².
    warming_c = 2 * np.exp(-((np.rint(xy / 1000) / 8) ** 2).sum(axis=1))
    return Simulator(town, replace(LocalInputs.plain(town), weather=weather, warming_c=warming_c))


def main() -> None:
    simulator = knoxville()

    def by_package(changes: dict[str, Any]) -> dict[str, np.ndarray]:
        return mean_records(simulator, applied(Settings(), KNOXVILLE | changes), RUNS)

    keys = ("best_package.contacts", "best_package.rewiring", "behaviour.threshold", "best_package.talks_per_year")
    ends = np.array(
        [
            by_package(CAMPAIGN | dict(zip(keys, values, strict=True)))["adopters"][:, -1]
            for values in product(*FACTORS.values())
        ]
    )
    totals, rows = ends.sum(axis=1).reshape(TABLE_9.shape), []
    for axis, (name, levels) in enumerate(FACTORS.items()):
        others = tuple(set(range(4)) - {axis})
        published, ours = (", ".join(f"{mean:.0f}" for mean in each.mean(axis=others)) for each in (TABLE_9, totals))
        rows.append((f"{name.capitalize()} {', '.join(map(str, levels))}", f"**{published}**", ours))
    first = ", ".join(f"{count:.0f}" for count in ends[0])
    rows.append(("First cell: PV only, both, green roof only", "**35, 358, 110**", first))
    rows.append(("All 54 settings", f"**{TABLE_9.mean():.0f}**", f"{totals.mean():.0f}"))
    rank = spearmanr(TABLE_9.ravel(), totals.ravel())[0]
    text = table(("Mean installations by", "Published", "Measured"), rows)
    record(PAGE, "ramshani-table-9", f"{text}\n\nRank correlation over the 54 settings: {rank:.2f}.")

    results = {name: by_package(changes) for name, (changes, _, _) in POLICIES.items()}
    adopters = np.array([each["curve_adopters"] for each in results.values()])
    early, late = adopters[:, 1:11].mean(axis=1), adopters[:, -1]
    policies = [
        (
            name,
            f"**{first_place}**",
            f"{(early > early[i]).sum() + 1} ({early[i]:.0f})",
            f"**{last_place}**",
            f"{(late > late[i]).sum() + 1} ({late[i]:,.0f})",
        )
        for i, (name, (_, first_place, last_place)) in enumerate(POLICIES.items())
    ]
    header = ("Policy", "Place in years 1–10", "Measured (mean adopters)", "Place at the end", "Measured (adopters)")
    record(PAGE, "ramshani-policies", table(header, policies))

    figure, (left, right) = panels(2, 3.8, width_ratios=(2, 3))
    for level, (threshold, colour) in enumerate(zip(FACTORS["threshold"], (BLUE, ORANGE, GREY), strict=True)):
        left.plot(TABLE_9[:, :, level].ravel(), totals[:, :, level].ravel(), ".", color=colour, label=f"{threshold}")
    left.axline((0, 0), slope=1, color="0.7", linewidth=0.8, zorder=0)
    left.set(title="Installations in the 54 settings", xlabel="Published", ylabel="Sunspread")
    left.legend(title="Threshold")
    right.plot(2010 + np.arange(adopters.shape[1]), adopters.T, label=list(POLICIES))
    ideal = results["Campaign and 20-year credit"]["ideal"]
    right.plot(2011 + np.arange(len(ideal)), ideal, ":", color="0.2", label="All for whom it pays, with the credit")
    right.set(title="Installations by policy", xlabel="End of year", xticks=range(2010, 2031, 5))
    right.legend(loc=(0.2, 0.42), fontsize="small")
    save(figure, "ramshani-policies")
