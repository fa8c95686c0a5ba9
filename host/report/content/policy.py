"""What each policy costs, who gains, and what it means for the climate and the grid."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ....core.answers.caveats import band_meaning
from ....core.answers.measures import POLICY_OUTCOMES, MeasureRow, measure_rows
from ....core.answers.money import gains_chart, spending_chart
from ....core.answers.numbers import amount
from ....core.answers.study import Scenario
from ...translation import tr
from ..blocks import Block, Chapter, Charts, Heading, Paragraph
from ..subject import Subject
from .comparing import in_batches, side_by_side


def policy_outcomes(subject: Subject) -> Iterator[Block]:
    study, scenarios = subject.study, subject.scenarios
    if not scenarios:
        return
    yield Chapter(tr("What the policies cost, and who gains"), room=0.5)
    yield Paragraph(
        tr(
            "Public spending counts every kind of support in the scenario, national or local, for as long as the "
            "plants receive it. Scenarios that are simulated together share their random numbers, so that a "
            "difference from the baseline is taken run by run."
        )
    )
    yield from side_by_side(scenarios, lambda some: _outcomes(subject, some), band_meaning(scenarios))
    yield Charts((spending_chart(study, scenarios),))

    yield Heading(tr("By income and tenure"))
    for scenario in scenarios:
        yield from _fairness(subject, scenario)
    yield Paragraph(tr("Gains are savings on bills and earnings, before the plants' price, upkeep, loans and leases."))
    has_grants = any(study.outcome(scenario, "grant_spending").value for scenario in scenarios)
    columns = ("saving", "adopter_share", "grants") if has_grants else ("saving", "adopter_share")
    for some in in_batches(scenarios):
        yield Charts(tuple(gains_chart(study, some, column) for column in columns))

    yield Heading(tr("The load on the grid"))
    note = tr("The highest quarter of an hour in the last year, net of the demand of all the section's households.")
    yield from subject.map_panels("section_results/peak_export_kw", note)


def _outcomes(subject: Subject, scenarios: Sequence[Scenario]) -> list[MeasureRow]:
    rows = measure_rows(subject.study, scenarios, POLICY_OUTCOMES)
    if any(scenario.baseline for scenario in scenarios):
        names = tuple(scenario.baseline or "–" for scenario in scenarios)
        rows.insert(0, MeasureRow("baseline", tr("Baseline"), names, ("",) * len(names)))
    return rows


def _fairness(subject: Subject, scenario: Scenario) -> Iterator[Paragraph]:
    savings = {row["category"]: row["saving"] for row in subject.study.rows("benefits", scenario=scenario.name)}
    words = {key: amount(saving, "¤", scenario.currency) for key, saving in savings.items() if saving is not None}
    if not {"1", "5"} <= set(words):
        return
    text = tr(
        "Under {scenario}, the average household of the poorest fifth gains {poorest} in the last year, and that of "
        "the richest {richest}."
    ).format(scenario=scenario.name, poorest=words["1"], richest=words["5"])
    if {"owner", "tenant"} <= set(words):
        text += " " + tr("Owners gain {owner}, and tenants {tenant}.").format(
            owner=words["owner"], tenant=words["tenant"]
        )
    yield Paragraph(text, bullet=True)
