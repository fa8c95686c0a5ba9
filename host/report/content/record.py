"""What it takes to check the study, or to repeat it."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.version import VERSION
from ...translation import tr, tr_declared
from ..blocks import Block, Chapter, Heading, Paragraph, Row, Table
from ..subject import Subject

CHECKSUM_DIGITS = 16


def record(subject: Subject) -> Iterator[Block]:
    file = subject.study.file
    yield Chapter(tr("Data and record"))
    text = tr("The study {file} was computed by Sunspread {version}, and this report made by Sunspread {reporter}.")
    sentences = [text.format(file=file.path.name, version=file.meta.get("product_version", "–"), reporter=VERSION)]
    if subject.scenarios:
        seeds = ", ".join(dict.fromkeys(scenario.seed for scenario in subject.scenarios))
        sentences.append(tr("The same inputs, settings and seed ({seed}) give the same figures.").format(seed=seeds))
    yield Paragraph(" ".join(sentences))
    rows = tuple(Row((role, name, checksum[:CHECKSUM_DIGITS] or "–")) for role, name, checksum in inputs(subject))
    if rows:
        yield Table((tr("Input"), tr("File"), tr("Start of its SHA-256")), (40, 94, 40), rows)
    if notes := file.fact("notes", []):
        yield Heading(tr("How the data were read"))
        yield from (Paragraph(tr_declared(note).replace("`", ""), small=True, bullet=True) for note in notes)


def inputs(subject: Subject) -> list[tuple[str, str, str]]:
    """Each input's role, name and checksum."""
    roles = {
        "buildings": tr("Building footprints"),
        "dsm": tr("Surface model (DSM)"),
        "terrain": tr("Terrain model"),
        "canopy": tr("Tree heights"),
        "exclude": tr("Areas to exclude"),
        "weather": tr("Weather"),
        "census": tr("Census sections"),
        "census_table": tr("Census table"),
        "nodes": tr("Exchange nodes"),
        "boundaries": tr("Community boundaries"),
        "plants": tr("Existing plants"),
        "transformers": tr("Transformers"),
    }
    given = subject.study.file.fact("inputs", {})
    return [(roles.get(role, role), each["name"], each["sha256"] or "") for role, each in given.items()]
