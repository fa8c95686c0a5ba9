"""The terms on which plants are offered: by option, and as each household sees them."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..finance.cash_flows import grant_on
from ..town.plants import NONE

if TYPE_CHECKING:
    from .market import Market


class PaybackTable(NamedTuple):
    """The best design of some options. A market's has each without a grant, then each with one, then a row for none."""

    payback_years: Floats
    simple_payback_years: Floats
    npv: Floats
    cost: Floats
    design: Ints
    scheme: Ints

    def rows(self, which: Ints | Bools | slice) -> "PaybackTable":
        return PaybackTable(*[column[which] for column in self])

    def highest(self, place: Ints, count: int) -> "PaybackTable":
        """For each of `count` places, its row of the highest NPV; with none, an NPV of −∞."""
        row, found = _highest(self.npv, place, count)
        if found == count:
            return self.rows(row)
        return PaybackTable(*map(np.append, self, (np.inf, np.inf, -np.inf, 0.0, 0, 0))).rows(row)


class Revision(NamedTuple):
    """Other terms for some options, without and with the grant, and other parts for their households."""

    option: Ints
    plain: PaybackTable
    granted: PaybackTable
    households: Ints
    part: Floats


@dataclass(frozen=True, eq=False)
class Offer:
    """What each household is offered in one step: its `option`, of which it would bear `part`.

    At first, members of a shared roof reckon as if all who may join did. Before anything is built, they are asked
    again on the terms of those who do, except under the papers' rule.
    """

    market: "Market"
    step: int
    option: Ints
    _table: PaybackTable
    _part: Floats
    _funded: Bools | None
    _revision: Revision | None = None

    @cached_property
    def granted(self) -> Bools:
        return self._granted_to(slice(len(self.option)))

    @cached_property
    def part(self) -> Floats:
        if self._revision is None:
            return self._part
        part = self._part.copy()
        part[self._revision.households] = self._revision.part
        return part

    @cached_property
    def table(self) -> PaybackTable:
        if (revision := self._revision) is None:
            return self._table
        table = PaybackTable(*(column.copy() for column in self._table))
        for column, plain, granted in zip(table, revision.plain, revision.granted, strict=True):
            column[revision.option], column[revision.option + len(self.market.options)] = plain, granted
        return table

    @cached_property
    def row(self) -> Ints:
        if self._funded is None:
            return self.option
        return self.option + np.int32(len(self.market.options)) * (self.granted & self.exists)

    @property
    def exists(self) -> Bools:
        return self.option != NONE

    @property
    def shared(self) -> Bools:
        """Whether the plant needs the block's consent."""
        return self.market.is_shared.take(self.option)

    @property
    def payback_years(self) -> Floats:
        """Discounted; infinite where the plant never pays, or there is none."""
        return self.table.payback_years.take(self.row)

    @property
    def simple_payback_years(self) -> Floats:
        """The cost after all support over the mean yearly gain."""
        return self.table.simple_payback_years.take(self.row)

    @property
    def npv(self) -> Floats:
        """The net present value of the household's part, in the scenario's currency."""
        return self.table.npv.take(self.row) * self.part

    @property
    def outlay(self) -> Floats:
        """What is paid at once, after grant and loan."""
        rules, cost = self.market.rules, self.table.cost.take(self.row) * self.part
        return (cost - self.granted * grant_on(rules, self.step - 1, cost)) * (1 - rules.loan_share[self.step - 1])

    @property
    def kwp(self) -> Floats:
        """The household's part of the plant."""
        sizes = np.vstack([self.market.designs.kwp, np.zeros(self.market.designs.kwp.shape[1])])
        return sizes[self.option, self.table.design.take(self.row)] * self.part

    def of(self, households: Ints, column: str) -> tuple[Floats, Bools]:
        """A column of `table` for a few households that have an option, and whether each gets the grant.

        Unlike the properties, it takes no longer in a larger town.
        """
        option, granted = self.option[households], self._granted_to(households)
        values = getattr(self._table, column)[option + len(self.market.options) * granted]
        if (revision := self._revision) is not None:
            order = revision.option.argsort()
            place = order.take(revision.option.searchsorted(option, sorter=order), mode="clip")
            terms = np.where(granted, getattr(revision.granted, column)[place], getattr(revision.plain, column)[place])
            np.putmask(values, revision.option[place] == option, terms.astype(values.dtype))
        return values, granted

    def npv_of(self, households: Ints) -> Floats:
        return self.of(households, "npv")[0] * self.part[households]

    def revised(self, revision: Revision) -> "Offer":
        return replace(self, _revision=revision)

    def _granted_to(self, households: Ints | slice) -> Bools:
        may = self.market.may_get_grant[households]
        return np.zeros(len(may), bool) if self._funded is None else may & self._funded.take(self.option[households])


@kernel
def _highest(npv: Floats, place: Ints, count: int) -> tuple[Ints, int]:
    row, found = np.empty(count, np.int64), 0
    for i in range(count):
        row[i] = NONE
    for i in range(len(place)):
        found += row[place[i]] == NONE
        if row[place[i]] == NONE or npv[i] > npv[row[place[i]]]:
            row[place[i]] = i
    return row, found
