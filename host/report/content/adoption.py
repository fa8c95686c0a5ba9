"""Every figure of the scenarios side by side, who builds when, and what holds the others back."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....core.answers.adoption import barriers_chart, diffusion_chart, groups_chart, rogers_chart, untapped_chart
from ....core.answers.caveats import band_meaning
from ....core.answers.measures import measure_rows, shed_note
from ....core.study.layers.results import MEASURES
from ...translation import tr
from ..blocks import Block, Chapter, Charts, Heading, Paragraph
from ..subject import Subject
from .comparing import in_batches, side_by_side


def adoption(subject: Subject) -> Iterator[Block]:
    study, scenarios = subject.study, subject.scenarios
    if not scenarios:
        return
    yield Chapter(tr("The scenarios in detail"), room=0.4)
    yield Paragraph(
        tr(
            "Adopters are households with a plant, or a part in one. Self-consumption is the part of the solar power "
            "that its owners or their community use; self-sufficiency is the part of the demand that it meets. Net "
            "present value is what a plant gains in its life, in today's money, and the internal rate of return is "
            "the interest that it earns. At grid parity, solar power costs no more than bought power."
        )
    )
    known = [key for key in MEASURES if any(study.outcome(each, key).value for each in scenarios)]
    if all(study.outcome(each, "households_served") == study.outcome(each, "adopters") for each in scenarios):
        known = [key for key in known if key != "households_served"]
    note = f"{band_meaning(scenarios)} {shed_note(study, scenarios)}".strip()
    yield from side_by_side(scenarios, lambda some: measure_rows(study, some, known), note)
    yield Charts(tuple(diffusion_chart(study, scenarios, column) for column in ("share", "adopters")))
    yield from subject.map_panels("section_results/self_sufficiency")

    # Rogers' curve and the social groups belong to the papers' models.
    if of_papers := [each for each in scenarios if not each.is_forecast]:
        yield Heading(tr("Who, and when"))
        yield from (Charts((rogers_chart(study, each), groups_chart(study, each))) for each in of_papers)

    # As charts, since a map of obstacles would put synthetic incomes and tenure on real addresses.
    yield Heading(tr("What stands in the way"))
    note = tr("Every household counts once, under the first obstacle that it meets.")
    for some in in_batches(scenarios):
        households = replace(barriers_chart(study, some), y_label=tr("Share of all households at the end"), note=note)
        yield Charts((households, replace(untapped_chart(study, some), y_label=tr("kWp left unbuilt"))))
