"""Observed and simulated adoption in one form, and the summaries by which the two are compared."""

from dataclasses import dataclass

import numpy as np

from ..adoption.run import Choice, Run
from ..arrays import Floats, Ints
from ..inputs.observed import Observed
from ..inputs.plants import USUAL_KWP
from ..town.tables import Town

_INCOME_CLASSES = 3
_FEWEST_SECTIONS = 4


@dataclass(frozen=True)
class History:
    """A readout: the total at the end of each of `years`, then each of `sections` at the end of `section_year`."""

    measure: str
    years: tuple[int, ...]
    sections: tuple[int, ...]
    section_year: int

    def __call__(self, run: Run) -> Floats:
        market, town = run.market, run.market.town
        amount: Floats
        if self.measure == "adopters":
            who = np.flatnonzero(run.adopted & (run.choice != Choice.SUBSCRIBE))
            step, building, amount = run.adopted_in[who], town.home[who], np.ones(len(who))
        else:
            plants = run.plants
            step, building, kwp = plants.built_in, market.options.building[plants.option], run.kwp(plants)
            amount = kwp if self.measure == "installed_kwp" else (kwp > 0) * market.options.count[plants.option]
        section, sections = town.sections.of_building[building], list(self.sections)
        if sections:
            amount = amount * np.isin(section, sections)

        def standing(year: int) -> Floats:
            return amount * (step <= (year - market.settings.time.start_year + 1) * market.steps_per_year)

        by_section = np.bincount(section, standing(self.section_year), len(town.sections.ids))[sections]
        return np.concatenate([[standing(year).sum() for year in self.years], by_section])


def history_of(observed: Observed, fitted_years: int) -> tuple[History, Floats]:
    """The readout that reads a run as the place was observed, and the observations in its form."""
    sections = () if observed.sections is None else tuple(observed.sections.tolist())
    readout = History(observed.measure, tuple(observed.years.tolist()), sections, int(observed.years[fitted_years - 1]))
    return readout, np.concatenate([observed.totals, observed.values[fitted_years - 1, : len(sections)]])


class Summaries:
    """From a run's readout to numbers that scatter about evenly. The years held back have no part in them.

    First comes the root of each year's total, since a count's variance grows with its size. With enough
    sections there follow how far the poorer and richer ones are from their even share, and how uneven all are.
    """

    def __init__(self, readout: History, town: Town) -> None:
        self.years, self.fitted = len(readout.years), readout.years.index(readout.section_year) + 1
        self.unit = USUAL_KWP if readout.measure == "installed_kwp" else 1.0
        homes, sections = town.households, list(readout.sections)
        households = town.sections.total(town.by_building(np.ones(len(homes))))[sections]
        income = town.sections.total(town.by_building(homes.income))[sections] / households.clip(1)
        self.spatial = (households > 0).sum() >= _FEWEST_SECTIONS
        self.even_share = households / max(households.sum(), 1)
        order = np.argsort(income, kind="stable")
        self.income_class = np.empty(len(sections), np.int64)
        middles = np.cumsum(self.even_share[order]) - self.even_share[order] / 2
        self.income_class[order] = (middles * _INCOME_CLASSES).clip(max=_INCOME_CLASSES - 1)

    @property
    def blocks(self) -> list[Ints]:
        """Summaries that the model may miss together: those of time, and those of place."""
        return [np.arange(self.fitted), *([self.fitted + np.arange(3)] if self.spatial else [])]

    def __call__(self, readings: Floats) -> Floats:
        counts = readings / self.unit
        in_time = _root(counts[..., : self.fitted])
        if not self.spatial:
            return in_time
        found = counts[..., self.years :]
        even = found.sum(axis=-1, keepdims=True) * self.even_share
        ends = [self.income_class == 0, self.income_class == _INCOME_CLASSES - 1]
        in_place = [_root(found[..., end].sum(axis=-1)) - _root(even[..., end].sum(axis=-1)) for end in ends]
        unevenness = np.sqrt(((_root(found) - _root(even)) ** 2).sum(axis=-1))
        return np.concatenate([in_time, np.stack([*in_place, unevenness], axis=-1)], axis=-1)


def _root(count: Floats) -> Floats:
    """Anscombe's transform, halved."""
    return np.sqrt(count.clip(0) + 3 / 8)
