"""A table of appliances: what switches each on, what it draws, and who owns one."""

import re
from pathlib import Path

import pandas as pd

from ..errors import InputError
from ..town.habits import ACTIVITIES, Appliance
from .cells import choices, numbers_within, required_column
from .diaries import ACTIVITY_TABLES
from .numbers import place_of
from .tables import read_table

ITALIAN_APPLIANCES = ACTIVITY_TABLES / "appliances.csv"
MOST_APPLIANCES = 200

_WORDS = {
    "activity": ("always", "awake", *ACTIVITIES),
    "runs": ("while", "each", "once"),
    "grows_with": ("", "dark", "cold", "heat"),
}
_SHARES = ("chance", "owned_alone", "owned_family")
_WATTS = re.compile(r"\d{1,5}(\.\d\d?)?( +\d{1,5}(\.\d\d?)?){0,95}", re.ASCII)


def read_appliances(path: str | Path) -> tuple[Appliance, ...]:
    source = Path(path).name
    table = read_table(path, expect=("appliance", "watts", *_WORDS, *_SHARES))
    if len(table) > MOST_APPLIANCES:
        raise InputError(f"{source} has {len(table):,} appliances. Merge them into at most {MOST_APPLIANCES}.")
    words = [
        [allowed[index] for index in choices(required_column(table, source, name), source, allowed)]
        for name, allowed in _WORDS.items()
    ]
    shares = [numbers_within(required_column(table, source, name), source, 0, 1).tolist() for name in _SHARES]
    cycles = _cycles(required_column(table, source, "watts"), source)
    return tuple(Appliance(*row) for row in zip(*words, *shares, cycles, strict=True))


def _cycles(column: pd.Series, source: str) -> list[tuple[float, ...]]:
    cycles = []
    for row, cell in enumerate(column):
        plain = " ".join(cell.replace(",", ".").split())
        if not _WATTS.fullmatch(plain):
            raise InputError(
                f"{place_of(column, row, source)}: '{cell[:40]}' is not a cycle. Give the watts of each "
                "quarter-hour, separated by spaces and without thousands separators, like 1700 900 150."
            )
        cycles.append(tuple(map(float, plain.split())))
    return cycles
