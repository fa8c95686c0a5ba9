"""A made-up suburb of a country's typical houses, under its present rules, for the model `observed-rates`."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ..core.adoption.market import LocalInputs
from ..core.adoption.models.observed_rates.evidence import Evidence, levelised
from ..core.adoption.simulator import Setup, Simulator
from ..core.arrays import Floats
from ..core.inputs.adoption_rates import country_level, fitted_estimate, track_record
from ..core.inputs.scenarios import load_scenario
from ..core.settings.site import SiteSettings
from .detached_homes import detached_homes

TYPICAL = {"IT": (1250, 3000), "DE": (930, 4000), "NL": (880, 3200), "AU": (1450, 6000)}
"""A house's kWh per kWp, and its yearly demand. Assumed."""


def suburb(country: str, houses: int, owned: float = 1.0) -> Simulator:
    rng, (yield_kwh_kwp, demand_kwh) = np.random.default_rng(1), TYPICAL[country]
    town = detached_homes(
        rng,
        np.zeros(houses, np.int64),
        module_m2=50,
        yield_kwh_kwp=yield_kwh_kwp,
        demand_kwh=demand_kwh,
        income=rng.lognormal(10.4, 0.5, houses),
        owner=np.arange(houses) < owned * houses,
    )
    evidence = Evidence(levelised(fitted_estimate()), country_level(country), track_record())
    return Simulator(replace(town, country=country), replace(LocalInputs.plain(town), for_model=evidence))


def today(
    simulator: Simulator, years: int, overrides: Mapping[str, object] | None = None, sharing: bool = False
) -> Setup:
    given = {"time.years": years, "change.heat_pumps": 0, "change.electric_cars": 0, **(overrides or {})}
    preset = "today" if sharing else "today-no-sharing"
    return simulator.set_up(load_scenario(preset, given, SiteSettings(country=simulator.town.country)).settings)


def added(setup: Setup, runs: int, in_kwp: bool = False) -> Floats:
    """[run, year]: new plants, or their capacity."""
    market, rows = setup.market, []
    for number in range(runs):
        run = setup.play(np.random.SeedSequence(1), number).run
        new = run.plants.built_in > 0
        weights = run.kwp(run.plants)[new] if in_kwp else None
        rows.append(np.bincount(market.year_of(run.plants.built_in[new]), weights, market.settings.time.years))
    return np.array(rows, float)
