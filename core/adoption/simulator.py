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
from ..finance.terms import terms_of
from ..settings import Settings
from ..workers import Workers
from .district import District
from .market import Locality, Market
from .model import DecisionModel, model_class
from .plants import lay_out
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
    """One district under one locality. Threads may share it, and it may be sent to a cluster's workers."""

    def __init__(self, district: District, locality: Locality | None = None) -> None:
        self.district, self.locality = district, locality or Locality.plain(district)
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
        district, locality, model = self.district, self.locality, model_class(settings)
        levels = {"retail": locality.retail_level, "wholesale": locality.market_level}
        given: dict[str, Any] = {name: level for name, level in levels.items() if level is not None}
        settings = replace(settings, prices=replace(settings.prices, **given))
        pv, sharing, storage = settings.pv, settings.sharing, Storage.of(settings.battery)
        threads = (workers or Workers(threads=1)).local()

        rule = (pv.module_efficiency, pv.min_kwp, sharing.mode, sharing.voting, sharing.tenants_join)
        layout = (*rule, settings.policy.city_plants)
        plants = self._once("plants", layout, lambda: lay_out(district, settings))
        designs = model.designs(district, plants, settings, locality)
        built = (
            layout,
            storage,
            *(sha256(array.tobytes()).digest() for array in (designs.kwp, designs.battery_kwh, designs.gain)),
        )
        balance = self._once(
            "balance",
            built,
            lambda: balance_table(district, plants, designs, locality.prices, storage, threads, feedback),
        )
        neighbourhood = None
        if sharing.mode == "community":
            neighbourhood = self._once("hours", None, lambda: neighbourhood_of(district, locality.community, threads))

        steps_per_year = model.steps_per_year
        dates = settings.time.start_year + np.arange(settings.time.years * steps_per_year) / steps_per_year
        money = repr((settings.time, settings.prices, pv, settings.battery, settings.finance, settings.policy, sharing))
        options = (
            [sha256(array.tobytes()).digest() for array in vars(designs.options).values()] if designs.options else []
        )
        terms, tabulated = self._once(
            "money", (built, money, steps_per_year, *options), lambda: (terms_of(settings, dates), dict[int, Any]())
        )
        market = Market(
            district,
            settings,
            locality,
            plants,
            designs,
            balance,
            neighbourhood,
            steps_per_year,
            dates,
            terms,
            tabulated,
        )
        if workers and market.can_tabulate:
            for step, _ in enumerate(threads.map(Market.prospects, market, range(1, market.steps + 1)), 1):
                feedback.progress("Appraising the plants", step / market.steps)
        return Setup(market, model, model.prepare(market))

    def _once(self, what: str, key: Hashable, make: Callable[[], Result]) -> Result:
        with self._lock:
            kept = self._kept.setdefault(what, {})
            value: Result = kept.pop(key) if key in kept else make()
            kept[key] = value
            if len(kept) > _KEPT:
                del kept[next(iter(kept))]
            return value
