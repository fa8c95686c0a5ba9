"""The district's figures in words, scenario beside scenario."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..study.layers.results import MEASURES
from .answer import Cell, Line, Table
from .language import tr, tr_declared
from .numbers import COUNT, Scale
from .study import Scenario, StudyResults

HEADLINES = ("share", "installed_kwp", "adopters", "self_consumption", "self_sufficiency", "co2_avoided_t")
POLICY_OUTCOMES = (
    "public_spending",
    "grant_spending",
    "added_kwp",
    "added_spending",
    "spending_per_added_kwp",
    "ahead_of_baseline",
    "bill_savings",
    "co2_avoided_t",
    "peak_export_kw",
    "payback_years",
    "grid_parity_year",
)
MOST_COLUMNS = 3


@dataclass(frozen=True)
class MeasureRow:
    """One text of each kind for each scenario. A band is empty where the runs do not differ."""

    key: str
    label: str
    values: tuple[str, ...]
    bands: tuple[str, ...]

    @property
    def spans(self) -> tuple[str, ...]:
        """The bands without the values' unit, which need not be said twice."""
        return tuple(band.partition("\u00a0")[0] for band in self.bands)


def measure_rows(
    study: StudyResults, scenarios: Sequence[Scenario], keys: Iterable[str] = MEASURES
) -> list[MeasureRow]:
    """A measure that no scenario has is left out."""
    rows = []
    for key in keys:
        label, unit = MEASURES[key]
        found = [study.outcome(scenario, key) for scenario in scenarios]
        if any(outcome.value is not None for outcome in found):
            scales = [Scale.of([each.value for each in found], unit or COUNT, each.currency) for each in scenarios]
            values = tuple(scale.amount(outcome.value) for scale, outcome in zip(scales, found))
            bands = tuple(scale.band(outcome.low, outcome.high) for scale, outcome in zip(scales, found))
            rows.append(MeasureRow(key, tr_declared(label), values, bands))
    return rows


def shed_note(study: StudyResults, scenarios: Sequence[Scenario]) -> str:
    """Why energy is shared between buildings in a scenario that allows no sharing."""
    alone = (each for each in scenarios if each.settings.get("sharing.mode") == "individual")
    text = tr("Shared between buildings includes what the roofs of sheds and garages give to their own main buildings.")
    return text if any(study.outcome(each, "shared_kwh").value for each in alone) else ""


def side_by_side(rows: Sequence[MeasureRow], scenarios: Sequence[Scenario] = (), title: str = "") -> list[Table]:
    """Rows as tables that fit a narrow page. With no scenarios, each row has one value."""
    heads = [each.title for each in scenarios] or [""]
    # Four go two and two, not three and one.
    width = 2 if len(heads) == 4 else MOST_COLUMNS
    tables = []
    for first in range(0, len(heads), width):
        part = slice(first, first + width)
        lines = tuple(Line(row.key, row.label, tuple(map(Cell, row.values[part], row.spans[part]))) for row in rows)
        tables.append(Table("figures", "" if first else title, ("", *heads[part]), lines))
    return tables
