"""Which packages were built, the green area, and the opportunity that was lost."""

from collections.abc import Mapping

import numpy as np

from ....finance.cash_flows import Extra
from ....town.findings import Finding
from ...market import Market
from ...model import ModelReport
from ...reporting import bars, by_step, over_time, where_inhabited
from ...roofs import efficiency
from ...run import Run
from .packages import contents, expected_climate, green_m2, systems

KINDS = ("PV only", "PV and green roof", "Green roof only")
NOTHING = "Nothing"


def record_run(run: Run) -> dict[str, np.ndarray]:
    """Packages are counted by the households that hold them."""
    market, plants, rules = run.market, run.plants, run.market.settings.best_package
    buildings, count, building = len(market.town.buildings), len(rules.packages), market.options.building[plants.option]
    system, is_green = contents(rules, plants.design)
    kind, green = is_green.astype(int) + (system == count), np.flatnonzero(is_green)
    area_m2 = green_m2(market.town, market.layout)[plants.option[green]]
    adopters = np.flatnonzero(run.plant_of[: len(run.choice)] >= 0)
    plant, extras = run.plant_of[adopters], market.designs.extras
    bought = market.options.for_sale[plants.option[plant]]
    saved_kwh = 0.0 if extras is None else extras[plants.option[green], plants.design[green], Extra.SAVED_KWH].sum()
    return {
        "adopters": np.array([by_step(market, run.adopted_in[adopters], kind[plant] == k) for k in range(len(KINDS))]),
        "systems": np.bincount(system[plant[bought]], minlength=count + 1),
        "green_m2": by_step(market, plants.built_in[green], area_m2),
        "saved_kwh": np.array(saved_kwh),
        "building_green_m2": np.bincount(building[green], area_m2, buildings),
        "building_kinds": _kinds_on_buildings(
            np.bincount(building, system < count, buildings) > 0, np.bincount(building[green], minlength=buildings) > 0
        ),
    }


def report_means(market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
    rules, modules = market.settings.best_package, efficiency(market.town, market.settings)
    climate, by_kind, ideal = expected_climate(rules, market.local), means["adopters"], means["ideal"]
    adopters = by_kind.sum(axis=0)
    findings = [
        Finding(
            "At the end, {pv} households have PV only, {both} have PV and a green roof, and {green} a green roof only.",
            {name: f"{count:,.0f}" for name, count in zip(("pv", "both", "green"), by_kind[:, -1], strict=True)},
        ),
        Finding(
            "Green roofs cover {area} m² of the {flat} m² of flat roof that households could green. They save "
            "{saved} kWh a year, with {days} cooling days expected, and raise the output of PV above them by {gain} %.",
            {
                "area": f"{means['green_m2'][-1]:,.0f}",
                "flat": f"{green_m2(market.town, market.layout).sum():,.0f}",
                "saved": f"{float(means['saved_kwh']):,.0f}",
                "days": f"{climate.cooling_days.mean():.0f}",
                "gain": f"{100 * (np.mean(climate.output_over_green / climate.output) - 1):.0f}",
            },
        ),
        Finding(
            "A package would pay for {ideal} households, and {adopters} adopt: the lost opportunity is {lost}.",
            {
                "ideal": f"{ideal[-1]:,.0f}",
                "adopters": f"{adopters[-1]:,.0f}",
                "lost": f"{round(ideal[-1]) - round(adopters[-1]):,}",
            },
        ),
    ]
    by_system: dict[str, float] = {}
    for each, count in zip(systems(rules), means["systems"], strict=False):
        name = f"≤ {each.kwp:g} kWp, {100 * each.efficiency_factor * modules:.0f} %"
        by_system[name] = by_system.get(name, 0.0) + count
    figures = [
        over_time(market, "Adopters by package", "Households", dict(zip(KINDS, by_kind, strict=True))),
        over_time(market, "The lost opportunity", "Households", {"All for whom it pays": ideal, "Adopters": adopters}),
        over_time(market, "Green roofs", "Area (m²)", {"Green roofs": means["green_m2"]}),
        bars("PV systems chosen", "Size for each household, and efficiency", "Households", by_system),
    ]
    package = np.array([NOTHING, *KINDS], object)[means["building_kinds"].argmax(axis=0)]
    package[np.isnan(where_inhabited(market, np.zeros(len(package))))] = None
    area_m2 = where_inhabited(market, means["building_green_m2"])
    return ModelReport(findings, figures, {"Most likely package": package, "Green roof (m²)": area_m2})


def _kinds_on_buildings(pv: np.ndarray, green: np.ndarray) -> np.ndarray:
    """[nothing and then KINDS, building]."""
    return np.array([~pv & ~green, pv & ~green, pv & green, ~pv & green])
