"""Knowing a statistics office's download by its columns. Each is described in `resources/censuses`."""

import re
import tomllib
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path

import pandas as pd

from ...town.census import COUNTS
from ..headings import find_column, name_words

OLDEST = 100
_FOLDER = Path(__file__).parents[3] / "resources" / "censuses"
_RANGE = re.compile(r"(\w*?)(\d+)([A-Z]?)\.\.\1(\d+)\3")
_WILDCARD = re.compile(r"(#|\*|\{\w+(?::\d)?\})")


@dataclass(frozen=True)
class Download:
    """One `[[download]]` of a file in `resources/censuses`; `docs/census.md` explains each key."""

    name: str
    counts: dict[str, list[str]]
    credit: str = ""
    known_by: list[str] = field(default_factory=list)
    not_with: list[str] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)
    ages: list[str] = field(default_factory=list)
    secret: list[int | str] = field(default_factory=list)
    zero: list[str] = field(default_factory=list)
    respell: list[list[str]] = field(default_factory=list)
    decimals: bool = False
    grid_epsg: int | None = None

    def recognises(self, table: pd.DataFrame) -> bool:
        """Without `known_by`, any of its columns will do."""
        if any(self.column(table, name) for name in self.not_with):
            return False
        if self.known_by:
            return any(self.column(table, name) for name in self.known_by)
        return any(self.columns(table, count) for count in self.counts)

    def columns(self, table: pd.DataFrame, count: str) -> list[str]:
        """The columns that add up to a count, under the first of its spellings that the table has in full."""
        for spelling in self.counts.get(count, ()):
            found = [self.column(table, term) for term in _terms(spelling)]
            if all(found):
                return [heading for heading in found if heading]
        return []

    def column(self, table: pd.DataFrame, name: str) -> str | None:
        """Of several that differ in a year, the latest."""
        if not self.respell and not _WILDCARD.search(name):
            return find_column(table, name)
        found = [heading for heading, _ in self._matches(table, name)]
        return (max(found) if "#" in name else found[0]) if found else None

    def age_bands(self, table: pd.DataFrame) -> dict[str, range]:
        """The columns that count people by age, each with its ages."""
        bands = {}
        for heading, match in sorted((pair for name in self.ages for pair in self._matches(table, name)), key=str):
            ages = {part: int(number) for part, number in match.groupdict().items()}
            last = ages.get("only", ages.get("last", ages.get("below", OLDEST) - 1))
            # Of several years' columns for one band, the latest stays.
            bands[range(ages.get("only", ages.get("first", 0)), min(last + 1, OLDEST))] = heading
        return {heading: ages for ages, heading in bands.items() if ages}

    def _matches(self, table: pd.DataFrame, name: str) -> list[tuple[str, re.Match[str]]]:
        respell = tuple(map(tuple, self.respell))
        pairs = ((heading, _pattern(name).fullmatch(_respelt(heading, respell))) for heading in map(str, table.columns))
        return [(heading, match) for heading, match in pairs if match]


@cache
def downloads() -> tuple[Download, ...]:
    """Those of every office, and last the plain names, among which is each count's own."""
    files = sorted(_FOLDER.glob("*.toml"), key=lambda path: (path.stem == "plain", path.stem))
    known = tuple(Download(**each) for path in files for each in tomllib.loads(path.read_text("utf-8"))["download"])
    for count in COUNTS:
        known[-1].counts.setdefault(count, [count])
    return known


def offices_of(table: pd.DataFrame) -> list[Download]:
    """The offices' downloads that the table looks like."""
    return [download for download in downloads()[:-1] if download.recognises(table)]


def code_names() -> list[str]:
    """The usual names of the field that tells sections apart."""
    return [name for download in downloads() for name in download.codes]


@cache
def usual_headings() -> tuple[str, ...]:
    """What marks a table's row of headings."""
    counts = (download.counts.get(count, ()) for download in downloads() for count in ("households", "population"))
    return (*code_names(), *(name for names in counts for name in names if not _WILDCARD.search(name)))


def _terms(spelling: str) -> list[str]:
    """`P14..P16 + P20` is P14, P15, P16 and P20."""
    terms = []
    for term in spelling.split(" + "):
        if run := _RANGE.fullmatch(term):
            terms += [f"{run[1]}{number:0{len(run[2])}}{run[3]}" for number in range(int(run[2]), int(run[4]) + 1)]
        else:
            terms.append(term)
    return terms


@cache
def _pattern(name: str) -> re.Pattern[str]:
    pieces = []
    for piece in _WILDCARD.split(name):
        if piece.startswith("{"):
            part, _, digits = piece.strip("{}").partition(":")
            pieces.append(f"(?P<{part}>[0-9]{{{digits or '1,3'}}})")
        else:
            pieces.append({"#": "[0-9]", "*": ".*"}.get(piece) or re.sub(r"[\W_]+", "_", piece.casefold()))
    return re.compile("".join(pieces))


@lru_cache(maxsize=4096)
def _respelt(heading: str, respell: tuple[tuple[str, ...], ...]) -> str:
    words = name_words(heading[:300])
    for old, new in respell:
        words = re.sub(old, new, words)
    return words
