"""Which packages were built, the green area, and the opportunity that was lost."""

from collections.abc import Mapping

import numpy as np

from ....finance.cash_flows import WORKS_SAVED_KWH
from ....town.findings import Finding
from ...market import Market
from ...model import ModelReport
from ...reporting import bars, by_step, over_time, where_inhabited
from ...run import NEVER, Run
from .packages import contents, expected_climate, green_m2, systems

KINDS = ("PV only", "PV and green roof", "Green roof only")
NOTHING = "Nothing"


def record_run(run: Run) -> dict[str, np.ndarray]:
    """Packages are counted by the households that hold them."""
    market, plants, rules = run.market, run.market.plants, run.market.settings.best_package
    buildings, count = len(market.district.buildings), len(rules.packages)
    system, is_green = contents(rules, run.design)
    kind, built = is_green.astype(int) + (system == count), run.built_in != NEVER
    green = np.flatnonzero(built & is_green)
    area_m2 = green_m2(market.district, plants)[green]
    adopters = np.flatnonzero(run.adopted)
    plant = plants.plant_of[adopters]
    options = market.designs.options
    bought = plants.for_sale[plant]
    return {
        "adopters": np.array([by_step(market, run.adopted_in[adopters], kind[plant] == k) for k in range(len(KINDS))]),
        "systems": np.bincount(system[plant[bought]], minlength=count + 1),
        "green_m2": by_step(market, run.built_in[green], area_m2),
        "saved_kwh": np.array(options.works[green, run.design[green], WORKS_SAVED_KWH].sum() if options else 0.0),
        "building_green_m2": np.bincount(plants.building[green], area_m2, buildings),
        "building_kinds": _kinds_on_buildings(
            np.bincount(plants.building, built & (system < count), buildings) > 0,
            np.bincount(plants.building[green], minlength=buildings) > 0,
        ),
    }


def report_means(market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
    rules, pv = market.settings.best_package, market.settings.pv
    climate, by_kind, ideal = expected_climate(rules, market.locality.weather), means["adopters"], means["ideal"]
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
                "flat": f"{green_m2(market.district, market.plants).sum():,.0f}",
                "saved": f"{float(means['saved_kwh']):,.0f}",
                "days": f"{climate.cooling_days:.0f}",
                "gain": f"{100 * (climate.output_over_green / climate.output - 1):.0f}",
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
        name = f"≤ {each.kwp:g} kWp, {100 * each.efficiency_factor * pv.module_efficiency:.0f} %"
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
