"""The kinds of thing that a report is made of. All text is plain, and is printed as it stands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from ...core.answers.chart import Chart
from ..styles.study_map import StudyMap


@dataclass(frozen=True)
class Title:
    text: str
    subtitle: str


@dataclass(frozen=True)
class Chapter:
    """A numbered heading, listed in the contents. It starts a new page unless the share `room` of this one is free."""

    text: str
    room: float = 0.2


@dataclass(frozen=True)
class Heading:
    text: str
    minor: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    small: bool = False
    bullet: bool = False
    bold: bool = False


@dataclass(frozen=True)
class Point:
    """A paragraph beside a word or two in bold."""

    lead: str
    text: str


@dataclass(frozen=True)
class Caution:
    """A paragraph in a tinted box."""

    text: str


@dataclass(frozen=True)
class Row:
    """A `heading` row names the rows under it. A row that `continues` the one above shares its stripe and page."""

    cells: tuple[str, ...]
    heading: bool = False
    continues: bool = False
    muted: tuple[int, ...] = ()
    bold: bool = False


@dataclass(frozen=True)
class Table:
    """`widths` are relative. The columns in `figures` are set to the right."""

    header: tuple[str, ...]
    widths: tuple[float, ...]
    rows: tuple[Row, ...]
    figures: tuple[int, ...] = ()
    note: str = ""


@dataclass(frozen=True)
class Charts:
    """Two abreast; one that is left over takes the whole width."""

    charts: tuple[Chart, ...]


@dataclass(frozen=True)
class Maps:
    """Panels with the same classes, under one title and over one legend."""

    title: str
    panels: tuple[StudyMap, ...]
    note: str = ""


@dataclass(frozen=True)
class Filler:
    """A chart in whatever room the first page has to spare; it is left out where that is too little."""

    chart: Chart


@dataclass(frozen=True)
class Community:
    """Half a page: a map of one of `community_areas` and its anchor roof, beside its facts."""

    title: str
    text: str
    facts: Table
    scenario: str
    community_id: str
    anchor_id: str


@dataclass(frozen=True)
class Contents:
    pass


@dataclass(frozen=True)
class Signatures:
    """A line to write on above each caption."""

    captions: tuple[str, ...]


Block = Union[
    Title, Chapter, Heading, Paragraph, Point, Caution, Table, Charts, Filler, Maps, Community, Contents, Signatures
]
