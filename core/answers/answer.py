"""The council's questions, and the form of an answer: worded and rounded once, for the dock and the report alike."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Union

from .chart import Chart
from .language import tr
from .numbers import UNKNOWN, Scale
from .study import Row, Scenario, StudyResults

Value = Union[str, float, None]


class Question(Enum):
    TARGET = "target"
    POLICIES = "policies"
    PUBLIC_ROOFS = "public_roofs"
    COMMUNITIES = "communities"
    GRID = "grid"
    BUILDING = "building"
    PUBLISH = "publish"

    @property
    def title(self) -> str:
        return self._words()[1]

    @property
    def label(self) -> str:
        """A word or two, for a button or a group of maps."""
        return self._words()[0]

    def _words(self) -> tuple[str, str]:
        return {
            Question.TARGET: (tr("Target"), tr("Will we meet our target?")),
            Question.POLICIES: (tr("Policies"), tr("What does each policy add, at what cost, and for whom?")),
            Question.PUBLIC_ROOFS: (tr("Public roofs"), tr("Which public roofs first?")),
            Question.COMMUNITIES: (tr("Communities"), tr("Where should energy communities form?")),
            Question.GRID: (tr("Grid"), tr("Where will the grid feel it?")),
            Question.BUILDING: (tr("Building"), tr("What about this building?")),
            Question.PUBLISH: (tr("Publish"), tr("Can we publish it?")),
        }[self]


@dataclass(frozen=True)
class Cell:
    """`span` is the range that goes beneath the text. `value` is unrounded, in the heading's unit, for an export."""

    text: str
    span: str = ""
    value: Value = None


@dataclass(frozen=True)
class Line:
    """`key` is the id of the building, area, scenario or measure that it is about."""

    key: str
    label: str
    cells: tuple[Cell, ...]
    is_total: bool = False


@dataclass(frozen=True)
class Table:
    """`header` begins with the heading of the labels, and holds each column's unit."""

    key: str
    title: str
    header: tuple[str, ...]
    lines: tuple[Line, ...]
    note: str = ""

    def line(self, key: str) -> Line:
        return next(each for each in self.lines if each.key == key)


@dataclass(frozen=True)
class Answer:
    """The first sentence is the verdict, and can stand alone. `notes` are small print."""

    sentences: tuple[str, ...]
    tables: tuple[Table, ...] = ()
    charts: tuple[Chart, ...] = ()
    notes: tuple[str, ...] = ()
    title: str = ""

    def table(self, key: str) -> Table:
        return next(each for each in self.tables if each.key == key)


@dataclass(frozen=True)
class Column:
    """A column of `listing`. `missing` is what NULL means in it."""

    name: str
    heading: str
    unit: str
    missing: str = UNKNOWN


def cell(scale: Scale, value: float | None, low: float | None = None, high: float | None = None) -> Cell:
    return Cell(scale.digits(value), scale.span(low, high), None if value is None else value / scale.size)


def headed(text: str, scale: Scale) -> str:
    return f"{text} ({scale.label})" if scale.label else text


def listing(
    key: str, heading: str, rows: Sequence[Row], columns: Sequence[Column], currency: str = "", note: str = ""
) -> Table:
    """One line for each row, which holds its own `key` and `label`. Each column has one unit."""
    scales = [Scale.for_column([row[each.name] for row in rows], each.unit, currency) for each in columns]
    lines = tuple(
        Line(
            row["key"],
            row["label"],
            tuple(
                Cell(each.missing) if row[each.name] is None else cell(scale, row[each.name])
                for each, scale in zip(columns, scales)
            ),
        )
        for row in rows
    )
    header = (heading, *(headed(each.heading, scale) for each, scale in zip(columns, scales)))
    return Table(key, "", header, lines, note)


def lacks_offers(study: StudyResults, scenario: Scenario) -> Answer | None:
    """What to say where single plants were not appraised: for homes only, or by an earlier release."""
    file = study.file
    if file.has("building_offers") and file.rows(
        "SELECT 1 FROM building_offers WHERE scenario = ? LIMIT 1", scenario.name
    ):
        return None
    text = tr("“{scenario}” has no such results. Simulate one in which every owner takes part, such as today's rules.")
    return Answer((text.format(scenario=scenario.title),))
