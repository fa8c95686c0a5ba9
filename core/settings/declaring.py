"""How a setting is declared. This package uses only the standard library and Python 3.9: QGIS reads it too.

A section is a frozen dataclass whose fields are made with `setting`. Its docstring's first line is its title.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import MISSING, dataclass, field
from typing import Any, Union

ASSUMED = "assumed"
REQUIRED: Any = MISSING

When = Union[int, str, None]
"""A year, `YYYY-MM` or `YYYY-MM-DD`; None leaves that end of a period open."""

Schedule = Union[float, dict[str, float]]
"""One number, or a table from dates to the number in force from each date on."""


@dataclass(frozen=True)
class About:
    """What the forms and the reference pages say of a setting, and what is checked of its value."""

    meaning: str
    unit: str
    low: float | None
    high: float | None
    choices: Collection[str]
    source: str
    plausible: tuple[float, float] | None
    prominent: bool
    path: bool


def setting(
    default: Any,
    meaning: str,
    *,
    unit: str = "",
    low: float | None = None,
    high: float | None = None,
    choices: Collection[str] = (),
    source: str = ASSUMED,
    plausible: tuple[float, float] | None = None,
    prominent: bool = False,
    path: bool = False,
) -> Any:
    """Declare a field of a section, or of a record within one.

    `low` and `high` are inclusive, and apply to each number of a list or schedule. `source` says where the default
    is published. `plausible` is the range over which a sensitivity study varies an assumed value. A `prominent`
    setting comes first in the scenario editor. A `path` is resolved against the folder of the file that gives it.
    A `unit` writes `¤` for the scenario's currency.
    """
    about = About(meaning, unit, low, high, choices, source, plausible, prominent, path)
    return field(default=default, metadata={"about": about})
