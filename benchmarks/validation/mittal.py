"""Mittal et al. 2017, section 3: five scenarios on 300 agents, 50 runs of 270 months each."""

from typing import Any

import numpy as np

from ...core.adoption.simulator import Simulator
from ...core.arrays import Floats
from ...core.settings import Settings
from ...core.settings.applying import applied
from ...core.town.tables import Town
from ...scripts.figures.drawing import panels, save
from ..detached_homes import detached_homes, records
from ..measuring import record, table

PAGE, RUNS, WARM_UP, MONTHS = "validation/mittal.md", 50, 30, 270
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


def runs_of(towns: list[Simulator], changes: dict[str, Any]) -> dict[str, Floats]:
    """Each record by run. Every scenario has the same towns and random numbers."""
    found = [records(town, applied(Settings(), IOWA | changes), RUNS // len(towns)) for town in towns]
    return {name: np.concatenate([each[name] for each in found]) for name in found[0]}


def main() -> None:
    towns, last = [Simulator(iowa(seed)) for seed in range(5)], MONTHS - 1
    results = [runs_of(towns, changes) for changes in SCENARIOS.values()]

    def by_run(name: str) -> Floats:
        return np.array([each[name] for each in results])

    by_month = by_run("adopters")[:, :, :2].sum(axis=2)
    roofs, tenants = by_month[..., last], by_run("subscribers")[:, :, 0, last]
    community_kwp, last_month = by_run("subscribed_kwp")[..., last], by_run("revenue")[..., last] / 12e3
    solar_kwp = community_kwp + by_run("curve_installed_kwp")[..., MONTHS]
    revenue = by_run("revenue")[..., WARM_UP:MONTHS].sum(axis=-1) / 12e6
    columns = {
        "Rooftop adopters": (roofs, ".1f"),
        "Tenants who subscribe": (tenants, ".1f"),
        "Community kW": (community_kwp, ",.0f"),
        "All solar kW": (solar_kwp, ",.0f"),
        "Revenue over 20 years (M$)": (revenue, ".2f"),
        "In the last month (k$)": (last_month, ".1f"),
    }
    rows = [
        (name, *(format(values[i].mean(), form) for values, form in columns.values()))
        for i, name in enumerate(SCENARIOS)
    ]

    def lead(values: Floats, ours: int, *others: int) -> tuple[str, str]:
        """Of one scenario over the best of some others, with twice the standard error of the paired runs."""
        gap = values[ours - 1] - max((values[other - 1] for other in others), key=np.mean)
        noise = 2 * gap.std(ddof=1) / len(gap) ** 0.5
        verdict = "within the noise" if abs(gap.mean()) <= noise else "yes" if gap.mean() > 0 else "no"
        digits = 0 if noise > 10 else 1 if noise > 0.3 else 2
        return f"{gap.mean():+,.{digits}f} ± {noise:.{digits}f}".replace("-", "−"), verdict

    least_subscription = 3 + int(roofs[2:].mean(axis=1).argmin())
    claims = {
        "Seeing panels adds rooftop adopters (Fig. 5)": lead(roofs, 2, 1),
        "Community solar adds rooftop adopters, at every premium (Fig. 5)": lead(roofs, least_subscription, 2),
        "8 ¢ gives the most rooftop adopters (Fig. 5)": lead(roofs, 3, 4, 5),
        "The utility earns more in 1 than in 2 (Fig. 6, M$)": lead(revenue, 1, 2),
        "Of the premiums, 8 ¢ earns it most (Fig. 6, M$)": lead(revenue, 3, 4, 5),
        "8 ¢ needs the most community solar (Fig. 7, kW)": lead(community_kwp, 3, 4, 5),
        "8 ¢ draws the most tenants (Fig. 8)": lead(tenants, 3, 4, 5),
        "8 ¢ adds the most solar power (Fig. 9, kW)": lead(solar_kwp, 3, 1, 2, 4, 5),
    }
    record(PAGE, "mittal-scenarios", table(("Scenario", *columns), rows))
    verdicts = [(claim, *found) for claim, found in claims.items()]
    record(PAGE, "mittal-statements", table(("Published", "Lead over the next best", "Holds"), verdicts))

    figure, (left, middle, right) = panels(3, width_ratios=(2, 1, 1))
    years, numbers = np.arange(MONTHS - WARM_UP) / 12, [name[0] for name in SCENARIOS]
    lines = left.plot(years, by_month.mean(axis=1)[:, WARM_UP:MONTHS].T, label=list(SCENARIOS))
    left.set(title="Rooftop adopters", xlabel="Years after the warm-up", ylim=(0, 1.5 * roofs.mean(axis=1).max()))
    left.legend(ncols=2, loc="upper left", fontsize="small")
    for ax, title, values in ((middle, "Revenue (M$)", revenue), (right, "Solar power (kW)", solar_kwp)):
        ax.bar(numbers, values.mean(axis=1), color=[line.get_color() for line in lines])
        ax.set(title=title, xlabel="Scenario")
    save(figure, "mittal-scenarios")
