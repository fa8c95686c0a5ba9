"""The roofs and the households, before any policy."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.answers.numbers import amount
from ...translation import tr
from ..blocks import Block, Chapter, Heading, Paragraph
from ..subject import Subject
from .findings import topic_blocks

MOST_BUILDINGS_BY_PLANE = 400


def district(subject: Subject) -> Iterator[Block]:
    file = subject.study.file
    if not file.has("buildings"):
        return
    yield Chapter(tr("The district"), room=0.7)
    yield Paragraph(" ".join(roof_sentences(subject)))
    ((buildings,),) = file.rows("SELECT count(*) FROM buildings")
    # Assumed roofs are all flat and alike, and in a large district a plane is too small to see.
    by_building = file.fact("roofs:assumed_shapes") or buildings > MOST_BUILDINGS_BY_PLANE
    yield from subject.map_panels("buildings/potential_kwp" if by_building else "roof_planes/yield")
    yield from topic_blocks(subject, "roofs")
    if households := list(topic_blocks(subject, "households")):
        yield Heading(tr("Households"))
        yield from households


def roof_sentences(subject: Subject) -> Iterator[str]:
    if not subject.study.file.has("buildings"):
        return
    ((buildings, assessed, suitable, excluded, usable_m2, kwp, kwh),) = subject.study.file.rows(
        "SELECT count(*), total(status = 'ok'), total(potential_kwp > 0), total(excluded), total(usable_m2), "
        "total(potential_kwp), total(potential_kwh) FROM buildings"
    )
    yield tr(
        "Of {buildings} buildings, {assessed} had their roof assessed, and panels fit on {suitable}. Their usable "
        "{area} could carry {power} and produce {energy} a year."
    ).format(
        buildings=amount(buildings),
        assessed=amount(assessed),
        suitable=amount(suitable),
        area=amount(usable_m2, "m²"),
        power=amount(kwp, "kWp"),
        energy=amount(kwh, "kWh"),
    )
    if excluded:
        yield tr("That includes the buildings on which nothing new may be built: {count}.").format(
            count=amount(excluded)
        )
    if subject.scenarios:
        yield tr("A scenario's potential differs from this: it counts only roofs that take part, with its own modules.")
