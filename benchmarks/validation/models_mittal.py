"""Mittal et al. 2017, section 3: five scenarios on 300 agents, 50 runs of 270 months each."""

from typing import Any

import numpy as np

from ...core.adoption.simulator import Simulator
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...core.town.tables import Town
from ..detached_homes import detached_homes, mean_records
from ..measuring import record, table

PAGE, RUNS, WARM_UP, MONTHS = "validation/models.md", 50, 30, 270
COMMUNITIES = (70, 30, 20, 70, 40, 30, 40)
IOWA = {
    "time.start_year": 2010,
    "time.years": 23,
    "prices.retail": 0.1163,
    "prices.retail_growth": 0.04,
    "pv.cost_per_kwp": 3360,
    "pv.cost_decline": 0.04,
    "pv.degradation": 0,
    "pv.lifetime_years": 25,
    "policy.tax_deduction_share": {"2010": 0.3, "2017-07": 0.26, "2018-07": 0.22, "2019-07": 0.1},
    "policy.tax_deduction_years": 1,
    "policy.sale": False,
    "policy.net_billing": False,
    "policy.net_metering": True,
    "behaviour.model": "buy-lease-subscribe",
    "behaviour.first_adopters": 0,
    "buy_lease_subscribe.affordable_years": None,
}
SCENARIOS: dict[str, dict[str, Any]] = {
    "1: panels unseen": {"buy_lease_subscribe.seeing_gain": 0},
    "2: panels seen": {},
    "3: premium of 8 ¢": {"buy_lease_subscribe.premium": 0.08},
    "4: premium of 10 ¢": {"buy_lease_subscribe.premium": 0.10},
    "5: premium of 12 ¢": {"buy_lease_subscribe.premium": 0.12},
}


def iowa(seed: int) -> Town:
    """59 % own a house, and a quarter of those have a suitable roof. Incomes and schooling are assumed."""
    rng, section = np.random.default_rng(seed), np.repeat(np.arange(len(COMMUNITIES)), COMMUNITIES)
    place = rng.permutation(len(section)) / len(section)
    return detached_homes(
        rng,
        section,
        owner=place < 0.59,
        module_m2=100.0 * (place < 0.59 * 0.25),
        yield_kwh_kwp=1200,
        demand_kwh=12 * rng.normal(873, 50, len(section)),
        income=rng.lognormal(np.log(50_000), 0.6, len(section)),
        xy=rng.uniform(0, 200, (len(section), 2)) + 1000 * section[:, None],
        schooling=(0.03, 0.07, 0.55, 0.35),
    )


def measure() -> None:
    towns = [Simulator(iowa(seed)) for seed in range(5)]
    columns = []
    for changes in SCENARIOS.values():
        settings = applied(Settings(), IOWA | changes)
        records = [mean_records(town, settings, RUNS // len(towns)) for town in towns]
        means = {name: np.mean([each[name] for each in records], axis=0) for name in records[0]}
        columns.append(
            (
                means["ways"][:2, MONTHS - 1].sum(),
                means["ways"][2, MONTHS - 1],
                means["subscribers"][0, MONTHS - 1],
                means["subscribed_kwp"][MONTHS - 1],
                means["subscribed_kwp"][MONTHS - 1] + means["curve_installed_kwp"][MONTHS],
                means["revenue"][WARM_UP:MONTHS].sum() / 12e6,
                means["revenue"][MONTHS - 1] / 12e3,
            )
        )
    header = (
        "Scenario", "Rooftop adopters", "Subscribers", "Of them, tenants", "Community kW", "All solar kW",
        "Revenue over 20 years (M$)", "In the last month (k$)",
    )  # fmt: skip
    forms = (".1f", ".1f", ".1f", ".0f", ".0f", ".3f", ".1f")
    rows = [(name, *map(format, values, forms)) for name, values in zip(SCENARIOS, columns, strict=True)]
    roofs, _, tenants, _, green, revenue, last_month = np.transpose(columns)
    claims = {
        "Seeing panels adds rooftop adopters": roofs[1] > roofs[0],
        "The utility earns more in 1 than in 2": revenue[0] > revenue[1],
        "Community solar adds rooftop adopters": (roofs[2:] > roofs[1]).all(),
        "8 ¢ gives the most rooftop adopters": roofs.argmax() == 2,
        "8 ¢ gives the most tenants": tenants.argmax() == 2,
        "8 ¢ adds the most solar power": green.argmax() == 2,
        "Of the premiums, 8 ¢ gives the most revenue over the 20 years": revenue[2:].argmax() == 0,
        "Of the premiums, 8 ¢ gives the most revenue in the last month": last_month[2:].argmax() == 0,
    }
    verdicts = [(f"**{claim}**", "yes" if holds else "no") for claim, holds in claims.items()]
    record(PAGE, "mittal-scenarios", f"{table(header, rows)}\n\n{table(('Published', 'Found here'), verdicts)}")
