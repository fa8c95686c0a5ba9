"""Sentences and charts that a stage hands to the dashboard and the report."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd


@dataclass(frozen=True)
class Finding:
    """A sentence. Its template is a literal with `{name}` for each value, so that it can be translated."""

    template: str
    values: Mapping[str, str] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return self.template.format(**self.values)


@dataclass(frozen=True)
class Figure:
    """A chart. `points` has the columns `series` and `y`, `x` or `category`, and perhaps `y_low` and `y_high`."""

    title: str
    kind: str
    x_label: str
    y_label: str
    points: pd.DataFrame
