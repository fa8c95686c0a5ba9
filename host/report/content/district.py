"""The roofs and the households, before any policy."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.answers.numbers import COUNT, amount, buildings
from ...translation import tr
from ..blocks import Block, Chapter
from ..subject import MOST_BUILDINGS, Subject
from .findings import topic_blocks

MOST_BUILDINGS_BY_PLANE = 400


def households(subject: Subject) -> Iterator[Block]:
    if blocks := [*topic_blocks(subject, "roofs"), *topic_blocks(subject, "households")]:
        yield Chapter(tr("The roofs and the households"))
        yield from blocks


def roof_map(subject: Subject) -> Iterator[Block]:
    file = subject.study.file
    ((count,),) = file.rows("SELECT count(*) FROM buildings")
    # Assumed planes would look measured, and in a large district a plane is too small to see.
    by_building = file.fact("roofs:assumed_shapes") or count > MOST_BUILDINGS_BY_PLANE
    if count <= MOST_BUILDINGS:
        yield from subject.map_panels("buildings/potential_kwp" if by_building else "roof_planes/yield")


def roof_sentences(subject: Subject) -> Iterator[str]:
    if not subject.study.file.has("buildings"):
        return
    ((count, assessed, suitable, excluded, usable_m2, kwp, kwh),) = subject.study.file.rows(
        "SELECT count(*), total(status = 'ok'), total(potential_kwp > 0), total(excluded), total(usable_m2), "
        "total(potential_kwp), total(potential_kwh) FROM buildings"
    )
    yield tr(
        "Of {buildings}, {assessed} had their roof assessed, and panels fit on {suitable}. Their usable "
        "{area} could carry {power} and produce {energy} a year."
    ).format(
        buildings=buildings(count),
        assessed=amount(assessed, COUNT),
        suitable=amount(suitable, COUNT),
        area=amount(usable_m2, "m²"),
        power=amount(kwp, "kWp"),
        energy=amount(kwh, "kWh"),
    )
    if excluded:
        yield tr("That includes the buildings on which nothing new may be built: {count}.").format(
            count=amount(excluded, COUNT)
        )
    if any(
        amount(subject.study.outcome(each, "potential_kwp").value, "kWp") != amount(kwp, "kWp")
        for each in subject.scenarios
    ):
        yield tr("A scenario's potential differs from this: it counts only roofs that take part, with its own modules.")
