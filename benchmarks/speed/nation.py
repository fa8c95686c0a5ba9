"""Ten million households for twenty years, one agent each, under `weighted-utility`. Palmer's took over 12 hours.

SUNSPREAD_NATION_HOUSEHOLDS sets a smaller number for a trial.
"""

import os
import sys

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
from ..detached_homes import italy
from ..measuring import record, table, timed_command

HOUSEHOLDS, YEARS = 10_000_000, 20
TARGET_MINUTES, TARGET_GB = 10, 12
USED_SHARE = 0.3


def simulate(households: int) -> float:
    """One run of `conto-energia`. Returns the share of the households that adopts."""
    town, settings = italy(households), load_scenario("conto-energia", {"time.years": YEARS}).settings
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
    households = int(os.environ.get("SUNSPREAD_NATION_HOUSEHOLDS", HOUSEHOLDS))
    program = (sys.executable, "-m", __name__)
    timed_command(1000, program=program)
    timing = timed_command(households, program=program)
    share = float(timing.output.split()[-1])
    met = timing.seconds <= 60 * TARGET_MINUTES and timing.peak_gb <= TARGET_GB
    verdict = ("met" if met else "missed") if households >= HOUSEHOLDS else "a trial, not the target's size"
    row = (
        f"{households:,}", f"{timing.seconds:.0f} s", f"{timing.cpu_seconds:.0f} s", f"{timing.peak_gb:.1f} GB",
        f"{100 * share:.1f} %", f"{TARGET_MINUTES} min and {TARGET_GB} GB: {verdict}",
    )  # fmt: skip
    method = (
        f"One run of `conto-energia` for {YEARS} years, one agent a household, with the kernels already compiled. It "
        "includes making up the households, their milieus and links, the appraisal of every "
        "household's own plant in every year, the decisions and the curve. It leaves out roofs, the study file and the "
        f"quarter-hour balances: as in the paper, a fixed share of the output ({100 * USED_SHARE:.0f} %, assumed) is "
        "used at home."
    )
    header = ("Households", "Time", "CPU time", "Peak memory", "Adopters", "Target")
    record("performance.md", "nation", f"{table(header, [row])}\n\n{method}")


if __name__ == "__main__":
    print(simulate(int(sys.argv[1])))
