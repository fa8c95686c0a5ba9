"""Small towns with shops, tenants, sheds and old plants, and a decision model that follows a script."""

from dataclasses import replace

import numpy as np

from sunspread.benchmarks.lattice import lattice
from sunspread.core.adoption.model import Choices, DecisionModel
from sunspread.core.adoption.run import Choice, Run
from sunspread.core.adoption.scheduler import play
from sunspread.core.adoption.simulator import Simulator
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.town.demand import Demand
from sunspread.core.town.tables import Consumers, ExistingPlants, Households, Tenure, keys_of
from sunspread.core.year import STEPS, STEPS_PER_DAY

SEEDS = np.random.SeedSequence(1)
PLAIN = {
    "owners.taking_part": "everyone",
    "behaviour.first_adopters": 0,
    "time.start_year": 2026,
    "time.years": 6,
    "pv.module_efficiency": 0.2,
    "pv.cost_per_kwp": 1000,
    "pv.cost_decline": 0,
    "pv.degradation": 0,
    "prices.wholesale": 0.1,
    "policy.tax_deduction_share": 0,
    "policy.net_billing": False,
}
KINDS = ("household", "shop", "common", "school")
# A letter for each meter: its kind, its tenure, and the yearly demand of one that is no household.
METERS = {
    "o": (0, Tenure.OWNER, 0),
    "t": (0, Tenure.TENANT, 0),
    "a": (0, Tenure.SOCIAL_TENANT, 0),
    "S": (1, Tenure.OWNER, 9000),
    "C": (2, Tenure.COMMON, 1500),
    "P": (3, Tenure.CITY, 30_000),
}


def town_of(meters, kwp, plants=(), **buildings):
    """A building for each string of `meters`. One with none is a shed of the building before it."""
    count, rows = len(meters), [(b, *METERS[letter]) for b, text in enumerate(meters) for letter in text]
    building, kind, tenure, kwh = np.array(sorted(rows, key=lambda row: row[1] > 0)).T
    homes = int((kind == 0).sum())
    base = lattice(int(np.ceil(np.sqrt(max(count, homes)))))
    hour, demand = np.arange(STEPS) % STEPS_PER_DAY / 4, base.consumers.demand
    at_work = np.where((hour > 8) & (hour < 18), 3.0, 1.0)
    pool = np.vstack([demand.pool, at_work / at_work.sum()]).astype(np.float32)
    profile = np.append(demand.profile[:homes], np.full(len(kind) - homes, len(pool) - 1)).astype(np.int32)
    shift = np.append(demand.shift[:homes], np.zeros(len(kind) - homes)).astype(np.int32)
    demand = Demand(pool, profile, shift, np.append(demand.yearly_kwh[:homes], kwh[homes:]).astype(float))
    columns = {name: values[:count] for name, values in vars(base.buildings).items()} | {
        "module_m2": np.broadcast_to(kwp, count) / 0.2,
        "public": np.array(["P" in text for text in meters]),
        "belongs_to": np.maximum.accumulate([b * bool(text) for b, text in enumerate(meters)]),
    }
    where, size, year = np.array(plants, float).reshape(-1, 3).T
    return replace(
        base,
        buildings=replace(base.buildings, **columns | {name: np.array(each) for name, each in buildings.items()}),
        consumers=Consumers(keys_of(np.arange(len(kind))), building, kind, tenure, demand, KINDS),
        households=Households(**{name: values[:homes] for name, values in vars(base.households).items()}),
        sections=replace(base.sections, of_building=base.sections.of_building[:count]),
        plants=ExistingPlants(where.astype(int), size, year, np.ones(len(size), int)),
    )


def random_town(rng):
    meters = ["o", *rng.choice(["o", "o", "t", "oo", "ootC", "oootttSC", "ttttC", "aaaC", "S", "P", ""], 11)]
    kwp = rng.uniform(0, 12, 12) * [max(1, len(text) / 2) for text in meters]
    plants = [(b, rng.uniform(1, 9), rng.choice([np.nan, 1998, 2004, 2020])) for b in rng.integers(0, 12, 3)]
    planned = np.where(np.arange(12) == 11, 2028, 0) * (11 not in [plant[0] for plant in plants])
    return town_of(meters, kwp, plants, excluded=rng.random(12) < 0.1, planned_year=planned)


def scripted(town, values=None, alone=99, together=99, others=99, offers=None):
    """Households want each kind of plant from the steps given, and all other owners approve from `others` on."""

    class Script(DecisionModel):
        def choose(self, step, offer):
            if offers is not None:
                offers.append(offer)
            count = len(offer.option)
            return Choices(
                Choice.BUY * (np.where(offer.shared, np.resize(together, count), np.resize(alone, count)) <= step)
            )

        def approve(self, step, proposals):
            return np.full(len(proposals.option), step >= others) if proposals.majority is None else proposals.majority

    market = Simulator(town).set_up(applied(Settings(), PLAIN | (values or {}))).market
    return play(Run(market, SEEDS, 0), Script, None).run
