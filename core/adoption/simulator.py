"""From settings to finished runs. What settings do not change between calls is worked out only once."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from hashlib import sha256
from threading import RLock
from typing import Any, TypeVar

import numpy as np

from ..energy.balance import Storage
from ..feedback import Feedback
from ..finance.contradictions import refuse_contradictions
from ..finance.rules import prices_and_rules
from ..settings import Settings
from ..settings.behaviour import MODELS
from ..town.tables import Town
from ..workers import Workers
from .change import demand_by_year
from .market import LocalInputs, Market
from .model import DecisionModel, model_class
from .options import lay_out
from .roofs import efficiency
from .run import Run
from .scheduler import play
from .tabulating import balance_table, neighbourhood_of

Result = TypeVar("Result")

_KEPT = 3


@dataclass(frozen=True, eq=False)
class Setup:
    """A scenario that is ready to run."""

    market: Market
    model: type[DecisionModel]
    prepared: Any

    def play(self, seeds: np.random.SeedSequence, number: int) -> DecisionModel:
        """The finished model, whose `run` holds what happened."""
        return play(Run(self.market, seeds, number), self.model, self.prepared)


class Simulator:
    """One town with one set of local inputs. Threads may share it, and it may be sent to a cluster's workers."""

    def __init__(self, town: Town, local: LocalInputs | None = None) -> None:
        self.town, self.local = town, local or LocalInputs.plain(town)
        self._kept: dict[str, dict[Hashable, Any]] = {}
        self._lock = RLock()

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_lock": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=RLock())

    def set_up(self, settings: Settings, workers: Workers | None = None, feedback: Feedback | None = None) -> Setup:
        """With `workers`, the offers of all steps are tabulated now rather than by the first run."""
        return self._once("setup", repr(settings), lambda: self._set_up(settings, workers, feedback or Feedback()))

    def _set_up(self, settings: Settings, workers: Workers | None, feedback: Feedback) -> Setup:
        refuse_contradictions(settings)
        local, model = self.local, model_class(settings)
        town = self.town if settings.owners.taking_part == "everyone" else self.town.homes_only
        levels = {"retail": local.retail_level, "wholesale": local.market_level}
        given: dict[str, Any] = {name: level for name, level in levels.items() if level is not None}
        pv = replace(settings.pv, module_efficiency=efficiency(town, settings))
        settings = replace(settings, pv=pv, prices=replace(settings.prices, **given))
        sharing, policy, storage = settings.sharing, settings.policy, Storage.of(settings.battery)
        threads = (workers or Workers(threads=1)).local()

        roofs = (settings.owners.taking_part, settings.time, pv.module_efficiency, policy.city_plants)
        rule = (sharing.mode, sharing.shared_roof, sharing.voting, sharing.tenants_join, policy.obligations)
        laid_out = (roofs, rule, pv.min_kwp, pv.whole_modules)
        layout = self._once("layout", laid_out, lambda: lay_out(town, settings))
        change = replace(settings.change, roof_renewal=0)
        demand = self._once("demand", (roofs, change), lambda: demand_by_year(town, layout.roofs.sector, settings))
        designs = model.designs(town, layout, settings, local)
        built = (laid_out, change, storage, _digest(designs.kwp, designs.battery_kwh, designs.gain, designs.offered))
        balance = self._once(
            "balance",
            built,
            lambda: balance_table(town, layout, designs, demand.added, local.prices, storage, threads, feedback),
        )
        neighbourhood = None
        if sharing.mode == "community":
            neighbourhood = self._once(
                "hours", roofs, lambda: neighbourhood_of(town, layout.roofs, local.community, threads)
            )

        per_year = MODELS[settings.behaviour.model].steps_per_year
        dates = settings.time.start_year + np.arange(settings.time.years * per_year) / per_year
        grant = {name: value for name, value in vars(policy).items() if name.startswith("grant_")}
        others = [value for name, value in vars(policy).items() if name not in grant]
        money = repr((settings.prices, pv, settings.battery, settings.finance, settings.owners, others, sharing))
        priced = (built, money, per_year, _digest(designs.cost_factor, designs.extras, designs.on_sale))
        tables = [
            self._once(what, key, dict[int, Any])
            for what, key in (("paybacks", (priced, repr(grant))), ("without grant", priced))
        ]
        rules = prices_and_rules(settings, dates)
        market = Market(
            town, settings, local, layout, designs, demand, balance, neighbourhood, per_year, dates, rules, *tables
        )
        if workers and market.can_tabulate:
            for year, _ in enumerate(threads.map(Market.paybacks, market, range(1, market.steps + 1, per_year)), 1):
                feedback.progress("Appraising the plants", year / settings.time.years)
        return Setup(market, model, model.prepare(market))

    def _once(self, what: str, key: Hashable, make: Callable[[], Result]) -> Result:
        with self._lock:
            kept = self._kept.setdefault(what, {})
            value: Result = kept.pop(key) if key in kept else make()
            kept[key] = value
            if len(kept) > _KEPT:
                del kept[next(iter(kept))]
            return value


def _digest(*arrays: np.ndarray | None) -> bytes:
    return b"".join(sha256(array.tobytes()).digest() for array in arrays if array is not None)
