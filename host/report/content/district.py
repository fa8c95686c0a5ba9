"""The roofs and the households, before any policy."""

from __future__ import annotations

from collections.abc import Iterator

from ...numbers import amount
from ...translation import tr
from ..blocks import Block, Chapter, Heading, Paragraph
from ..subject import Subject
from .findings import topic_blocks


def district(subject: Subject) -> Iterator[Block]:
    if not subject.study.file.has("buildings"):
        return
    yield Chapter(tr("The district"), new_page=True)
    yield Paragraph(" ".join(roof_sentences(subject)))
    for key in ("roof_planes/yield", "buildings/potential_kwp"):
        # Roofs whose shapes are assumed are all flat and alike, and say less than the buildings do.
        if (key == "buildings/potential_kwp") == bool(subject.study.file.fact("roofs:assumed_shapes")):
            yield from subject.map_panels(key)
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
