"""A setting's value in words, with all its digits."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from pathlib import PureWindowsPath
from typing import Any

from ....core.answers.numbers import UNKNOWN, number, unit_label
from ....core.settings.catalogue import Declared, declared_in
from ...translation import tr, tr_declared
from ..blocks import Row, Table

EMPTY: tuple[Any, ...] = (None, "", [], {})
MOST_CHARACTERS = 240


def worded(setting: Declared, value: Any, currency: str) -> str:
    """With its unit; a list of records has one a line."""
    if setting.record and value:
        fields = _fields_in_use(setting, value)
        lines = (
            ", ".join(f"{each.name} {worded(each, row.get(each.name), currency)}" for each in fields) for row in value
        )
        return "\n".join(lines)
    unit = "" if value in EMPTY else unit_label(setting.about.unit, currency)
    return f"{_bare(setting, value)}{'' if unit == '°' else ' '}{unit}".strip()


def record_table(setting: Declared, records: Sequence[Mapping[str, Any]], currency: str) -> Table:
    fields = _fields_in_use(setting, records)
    titles = (tr_declared(each.about.meaning).partition(". ")[0].rstrip(".").replace("`", "") for each in fields)
    units = (unit_label(each.about.unit, currency) for each in fields)
    header = tuple(f"{title} ({unit})" if unit else title for title, unit in zip(titles, units))
    rows = tuple(Row(tuple(shortened(_bare(each, row.get(each.name))) for each in fields)) for row in records)
    widths = tuple(8 + min(max(len(row.cells[place]) for row in rows), 30) for place in range(len(fields)))
    return Table(header, widths, rows)


def shortened(text: str) -> str:
    """A list of hundreds of ids would not fit on a page. The workbook has it whole."""
    return textwrap.shorten(text, MOST_CHARACTERS, placeholder=" …") if len(text) > MOST_CHARACTERS else text


def _fields_in_use(setting: Declared, records: Sequence[Mapping[str, Any]]) -> list[Declared]:
    fields = list(declared_in(setting.record, setting.key)) if setting.record else []
    return [each for each in fields if any(row.get(each.name) for row in records)] or fields[:1]


def _bare(setting: Declared, value: Any) -> str:
    if value in EMPTY:
        return UNKNOWN
    if setting.about.path:
        # A folder's name means nothing to a reader, and may name a person.
        return PureWindowsPath(value).name
    is_date = setting.annotation == "When" or setting.name in ("year", "start_year")
    return str(value) if is_date else tr_declared(value) if setting.name == "name" else _plain(value)


def _plain(value: Any) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, (int, float)):
        return number(value, len(f"{value:.6f}".rstrip("0").partition(".")[2]))
    if isinstance(value, dict):
        return "; ".join(f"{date}:\u00a0{_plain(each)}" for date, each in value.items())
    return "; ".join(map(_plain, value)) if isinstance(value, list) else str(value)
