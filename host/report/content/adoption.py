"""The scenarios, and how far, where and among whom solar spreads under each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....core.answers.adoption import barriers_chart, diffusion_chart, groups_chart, rogers_chart
from ....core.answers.caveats import band_meaning, origin
from ....core.answers.measures import HEADLINES, POLICY_OUTCOMES, measure_rows
from ....core.study.layers.results import MEASURES
from ...styles.difference import DIFFERENCE
from ...translation import tr, tr_declared
from ..blocks import Block, Chapter, Charts, Heading, Row, Table
from ..subject import Subject
from .comparing import in_batches, side_by_side


def adoption(subject: Subject) -> Iterator[Block]:
    study, scenarios = subject.study, subject.scenarios
    if not scenarios:
        return
    yield Chapter(tr("How solar spreads"))
    yield _scenario_table(subject)
    yield Charts(tuple(diffusion_chart(study, scenarios, column) for column in ("installed_kwp", "adopters")))
    others = [
        key
        for key in MEASURES
        if key not in (*HEADLINES, *POLICY_OUTCOMES) and any(study.outcome(each, key).value for each in scenarios)
    ]
    yield from side_by_side(scenarios, lambda some: measure_rows(study, some, others), band_meaning(scenarios))

    yield Heading(tr("Where"))
    yield from subject.map_panels("section_results/share", tr("Installed power over potential, in the last year."))
    note = tr("The part of the households' demand that solar power meets, in the last year.")
    yield from subject.map_panels("section_results/self_sufficiency", note)
    yield from subject.map_panels(DIFFERENCE, tr("In percentage points, in the last year."))

    yield Heading(tr("Who, and when"))
    for scenario in scenarios:
        yield Charts((rogers_chart(study, scenario), groups_chart(study, scenario)))

    yield Heading(tr("What stands in the way"))
    note = tr("Every household counts once, under the first obstacle that it meets.")
    for some in in_batches(scenarios):
        yield Charts((replace(barriers_chart(study, some), note=note),))
    yield from subject.map_panels("building_results/untapped_cause")


def _scenario_table(subject: Subject) -> Table:
    rows = tuple(
        Row(
            (
                scenario.name,
                tr_declared(scenario.description),
                origin(scenario),
                f"{scenario.start_year}–{scenario.last_year}",
                scenario.model + "\n" + (tr("calibrated") if scenario.calibrated else tr("uncalibrated")),
            )
        )
        for scenario in subject.scenarios
    )
    header = (tr("Scenario"), tr("Description"), tr("Rules and prices"), tr("Years"), tr("Decision model"))
    return Table(header, (34, 66, 25, 18, 31), rows)
