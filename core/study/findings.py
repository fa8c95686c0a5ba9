"""Keeping sentences and charts in the study."""

from __future__ import annotations

import json
from collections.abc import Iterable

import pandas as pd

from ..town.findings import Figure, Finding
from .file import Study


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
