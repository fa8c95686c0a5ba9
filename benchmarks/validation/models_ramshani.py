"""Ramshani et al. 2020, section 4: the 54 settings of Table 9, and the policies of Fig. 7."""

from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
from scipy.stats import spearmanr

from ...core.adoption.market import Days, LocalInputs
from ...core.adoption.simulator import Simulator
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...core.year import DAYS
from ..detached_homes import detached_homes, mean_records
from ..measuring import record, table

PAGE, HOMES, RUNS = "validation/models.md", 1045, 10
FACTORS = {"contacts": (1, 2, 4), "rewiring": (0.1, 0.5, 0.9), "threshold": (0.5, 0.6, 0.7), "talks": (4, 8)}
# Table 9's totals, in the order of FACTORS.
TABLE_9 = np.array([
    503, 600, 179, 254, 11, 11, 508, 616, 190, 382, 11, 11, 473, 619, 209, 415, 11, 11,
    601, 710, 193, 564, 11, 11, 614, 720, 182, 527, 11, 11, 594, 743, 266, 560, 11, 11,
    682, 784, 349, 695, 11, 11, 682, 813, 407, 697, 10, 4, 692, 834, 188, 744, 11, 4,
]).reshape(3, 3, 3, 2)  # fmt: skip
KNOXVILLE = {
    "time.start_year": 2011,
    "prices.retail": 0.103,
    # Table 3's cost, falling at the slope of Table 4, to an assumed floor.
    "pv.cost_per_kwp": {"2011": 3400, "2022": 950},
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
    "best_package.climates": [{"warming_c": 0.2 * model} for model in range(10)],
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


def knoxville() -> Simulator:
    """The paper's buildings, incomes and climate projections are not public: all but the medians are assumed."""
    rng, season = np.random.default_rng(1), -np.cos(2 * np.pi * (np.arange(DAYS) - 15) / DAYS)
    roof_m2 = rng.lognormal(np.log(170), 0.5, HOMES)
    town = detached_homes(
        rng,
        np.zeros(HOMES, int),
        module_m2=0.7 * roof_m2,
        flat_m2=roof_m2,
        yield_kwh_kwp=4.5 * 0.75 * DAYS * rng.uniform(0.75, 1.15, HOMES),
        demand_kwh=16_000,
        income=rng.lognormal(np.log(52_458), 0.5, HOMES),
        xy=rng.normal(0, 8000, (HOMES, 2)),
    )
    weather = {"": Days(15 + 11.5 * season + rng.normal(0, 3, DAYS), 180 + 70 * season)}
    return Simulator(town, replace(LocalInputs.plain(town), weather=weather))


def measure() -> None:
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
    rank = spearmanr(TABLE_9.ravel(), totals.ravel())[0]
    text = table(("Mean installations by", "Published", "Measured"), rows)
    record(PAGE, "ramshani-table-9", f"{text}\n\nRank correlation over the 54 settings: {rank:.2f}.")

    results = {name: by_package(changes) for name, (changes, _, _) in POLICIES.items()}
    adopters = np.array([each["curve_adopters"] for each in results.values()])
    early, late = adopters[:, 1:11].mean(axis=1), adopters[:, -1]
    policies = [
        (
            name, f"**{first_place}**", f"{(early > early[i]).sum() + 1} ({early[i]:.0f})",
            f"**{last_place}**", f"{(late > late[i]).sum() + 1} ({late[i]:.0f})",
            f"{results[name]['ideal'][-1] - late[i]:.0f}",
        )
        for i, (name, (_, first_place, last_place)) in enumerate(POLICIES.items())
    ]  # fmt: skip
    header = ("Policy", "Place in years 1–10", "Measured (mean adopters)", "Place at the end", "Measured (adopters)")
    record(PAGE, "ramshani-policies", table((*header, "Lost opportunity"), policies))
