"""A region that is known only by area: its dwellings, the plants built each year, and its market's prices."""

from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Floats, Ints


@dataclass(frozen=True)
class Areas:
    """One row for each area. `income` is relative to the region's typical one, and `sun` in kWh/m² on level ground."""

    area: np.ndarray
    owned_houses: Floats
    rented_houses: Floats
    flats: Floats
    income: Floats
    sun: Floats

    @property
    def dwellings(self) -> Floats:
        return self.owned_houses + self.rented_houses + self.flats

    def take(self, rows: Ints) -> "Areas":
        return Areas(*(getattr(self, column.name)[rows] for column in fields(self)))


@dataclass(frozen=True)
class Prices:
    """One row for each year, in that year's money: per kWp, then per kWh."""

    year: Ints
    cost_per_kwp: Floats
    grant_per_kwp: Floats
    retail: Floats
    export: Floats
    generation_tariff: Floats


@dataclass(frozen=True)
class Region:
    """`stock` is [year, area]: plants at the end of each year from `first_year`.

    `counted`, of the same shape, is False where that year's additions are not known, as in the first.
    """

    areas: Areas
    first_year: int
    stock: Floats
    counted: np.ndarray
    prices: Prices | None

    @property
    def last_year(self) -> int:
        return self.first_year + len(self.stock) - 1

    @property
    def years(self) -> Ints:
        return np.arange(self.first_year, self.last_year + 1)

    def until(self, year: int) -> "Region":
        """Without the plants of later years. The prices stay."""
        rows = max(year - self.first_year + 1, 0)
        return replace(self, stock=self.stock[:rows], counted=self.counted[:rows])

    def take(self, rows: Ints) -> "Region":
        return replace(self, areas=self.areas.take(rows), stock=self.stock[:, rows], counted=self.counted[:, rows])
