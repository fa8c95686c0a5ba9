"""Ten million households for twenty years, one agent each, under `weighted-utility`."""

import sys
from collections.abc import Sequence

import numpy as np

from ...core.adoption.accounts import curves
from ...core.adoption.change import demand_by_year
from ...core.adoption.market import LocalInputs, Market
from ...core.adoption.model import model_class
from ...core.adoption.options import lay_out
from ...core.adoption.simulator import Setup
from ...core.energy.balance import Balance, BalanceTable
from ...core.finance.rules import prices_and_rules
from ...core.inputs.scenarios import load_scenario
from .. import release
from ..detached_homes import italy
from ..measuring import IS_TRIAL, Timing, record_wait, timed_command

HOUSEHOLDS, YEARS = 10_000_000, 20
USED_SHARE = 0.3


def simulate(households: int) -> float:
    """One run of `conto-energia`. Returns the share of the households that adopts."""
    town, settings = (
        italy(households),
        load_scenario("conto-energia", {"time.years": YEARS, "weighted_utility.module_efficiency": None}).settings,
    )
    model, layout, local = model_class(settings), lay_out(town, settings), LocalInputs.plain(town)
    plants, demand = layout.options, demand_by_year(town, layout.roofs.sector, settings)
    designs = model.designs(town, layout, settings, local)
    produced_kwh = designs.kwp[:, 0] * town.buildings.yield_kwh_kwp[plants.building]
    used_kwh = np.minimum(USED_SHARE * produced_kwh, plants.demand_kwh)
    balance = np.empty((len(plants), 1, 1, len(Balance)), np.float32)
    for names, kwh in (
        ([Balance.DEMAND, Balance.DEMAND_MARKET], plants.demand_kwh),
        ([Balance.USED, Balance.USED_RETAIL, Balance.USED_MARKET], used_kwh),
        ([Balance.EXPORTED, Balance.EXPORTED_MARKET], produced_kwh - used_kwh),
    ):
        balance[:, 0, 0, names] = kwh[:, None]
    dates = settings.time.start_year + np.arange(float(YEARS))
    balances = BalanceTable(np.arange(len(plants) + 1), balance)
    market = Market(
        town, settings, local, layout, designs, demand, balances, None, 1, dates, prices_and_rules(settings, dates)
    )
    finished = Setup(market, model, model.prepare(market)).play(np.random.SeedSequence(1), 0)
    return float(curves(finished.run).adopters[-1] / households)


def main() -> None:
    households = 20_000 if IS_TRIAL else HOUSEHOLDS

    def one_run(program: Sequence[str]) -> Timing:
        """Each release runs its own version of this module."""
        timed_command(1000, program=program)
        timing = timed_command(households, program=program)
        print(f"{100 * float(timing.output.split()[-1]):.1f} % of the households adopt.")
        return timing

    ours, old = one_run((sys.executable, "-I", "-m", __name__)), release.module(__name__)
    record_wait("nation", f"{households:,} households, one run", ours, "90 s", one_run(old) if old else None)


if __name__ == "__main__":
    print(simulate(int(sys.argv[1])))
