"""Sentences and charts that a stage hands to the dashboard and the report."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import pandas as pd

from .file import Study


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


def publish(
    study: Study,
    topic: str,
    findings: Iterable[Finding] = (),
    figures: Iterable[Figure] = (),
    *,
    scenario: str | None = None,
    baseline: str | None = None,
) -> None:
    """Store a topic's sentences and charts, in place of those that it had for the same scenarios."""
    subject = {"topic": topic, "scenario": scenario, "baseline": baseline}
    for table in filter(study.has, ("findings", "figures")):
        with study.sql() as db:
            same = "topic = :topic AND scenario IS :scenario AND baseline IS :baseline"
            db.execute(f"DELETE FROM {table} WHERE {same}", subject)  # nosec B608
    sentences = [
        {**subject, "text": each.text, "template": each.template, "values": json.dumps(dict(each.values))}
        for each in findings
    ]
    if sentences:
        study.write("findings", pd.DataFrame(sentences), append=True)
    charts = [
        each.points.reindex(columns=["series", "x", "category", "y", "y_low", "y_high"]).assign(
            **subject, chart=each.title, kind=each.kind, x_label=each.x_label, y_label=each.y_label
        )
        for each in figures
    ]
    if charts:
        study.write("figures", pd.concat(charts, ignore_index=True), append=True)
