"""A made-up population with a house for each household, as the papers on the other decision models have."""

import numpy as np

from ..core.adoption.accounts import curves
from ..core.adoption.simulator import Simulator
from ..core.arrays import Floats, Ints
from ..core.inputs.social_groups import default_groups
from ..core.settings import Settings
from ..core.town.demand import Demand
from ..core.town.tables import Buildings, Consumers, Households, Town, Zones
from ..core.year import DAYS, STEPS, STEPS_PER_DAY

_HOUR = (np.arange(STEPS) % STEPS_PER_DAY + 0.5) * 24 / STEPS_PER_DAY
_SEASON = -np.cos(2 * np.pi * np.arange(STEPS) / STEPS_PER_DAY / DAYS)
_SUN = np.sin(np.pi * (_HOUR - 6) / 12).clip(0) * (1 + 0.4 * _SEASON)
_LOAD = 1 + 0.6 * np.exp(-(((_HOUR - 8) / 2) ** 2)) + 1.4 * np.exp(-(((_HOUR - 20) / 2.5) ** 2))


def detached_homes(
    rng: np.random.Generator,
    section: Ints,
    *,
    module_m2: Floats | float,
    yield_kwh_kwp: Floats | float,
    demand_kwh: Floats | float,
    income: Floats | float,
    owner: Floats | bool = True,
    flat_m2: Floats | float = 0.0,
    xy: Floats | None = None,
    schooling: tuple[float, ...] = (0.25, 0.31, 0.32, 0.12),
) -> Town:
    """`section` numbers each home's. Size, age, schooling and type of household are assumed, and independent."""
    count, groups = len(section), default_groups()

    def each(values: Floats | float) -> Floats:
        return np.zeros(count) + values

    def drawn(*shares: float) -> Ints:
        return np.searchsorted(np.cumsum(shares)[:-1], rng.random(count)).astype(np.int8)

    yields, shape = each(yield_kwh_kwp), (_SUN / _SUN.sum()).astype(np.float32)
    buildings = Buildings.plain(np.arange(count), each(module_m2), each(flat_m2), yields)
    members = 1 + drawn(0.29, 0.28, 0.21, 0.17, 0.05)
    households = Households(
        xy=rng.uniform(0, 30 * count**0.5, (count, 2)) if xy is None else xy,
        group=drawn(*groups.share),
        members=members,
        income=each(income),
        age_class=drawn(0.13, 0.29, 0.27, 0.31),
        education=drawn(*schooling),
        household_type=np.where(members == 1, 0, np.where(drawn(0.85, 0.15), 3, np.where(members == 2, 1, 2))),
    )
    same = np.zeros(count, np.int32)
    demand = Demand((_LOAD / _LOAD.sum()).astype(np.float32)[None], same, same, each(demand_kwh))
    consumers = Consumers.of_households(np.arange(count), each(owner) > 0, demand)
    sections = Zones(np.arange(section.max() + 1).astype(str), section)
    return Town(
        buildings, consumers, households, groups, sections, lambda some: yields[some, None].astype(np.float32) * shape
    )


def italy(households: int, seed: int = 1) -> Town:
    """Palmer's one- and two-family houses, in 20 equal regions from the rich north to the sunny south.

    Only the Gini coefficient is published. Incomes, yields, the two sizes of roof and demand are assumed.
    """
    rng = np.random.default_rng(seed)
    region = np.arange(households) * 20 // households
    south = region / 19
    # A log-normal spread of 0.615 has a Gini coefficient of 0.337.
    income = (33_000 - 9_000 * south) * rng.lognormal(-(0.615**2) / 2, 0.615, households)
    one_family = rng.random(households) < np.where(income > 1.6 * np.median(income), 0.7, 0.5)
    return detached_homes(
        rng,
        region,
        module_m2=np.where(one_family, 5.5, 4.0) / 0.17,
        yield_kwh_kwp=1100 + 350 * south,
        demand_kwh=rng.lognormal(np.log(2700), 0.3, households),
        income=income,
    )


def records(simulator: Simulator, settings: Settings, runs: int) -> dict[str, Floats]:
    """[run, ...]: the model's own records, and the curves as `curve_NAME`."""
    setup, found = simulator.set_up(settings), []
    for number in range(runs):
        model = setup.play(np.random.SeedSequence(1), number)
        found.append(model.record() | {f"curve_{name}": each for name, each in curves(model.run)._asdict().items()})
    return {name: np.array([record[name] for record in found]) for name in found[0]}


def mean_records(simulator: Simulator, settings: Settings, runs: int) -> dict[str, Floats]:
    return {name: values.mean(axis=0) for name, values in records(simulator, settings, runs).items()}
