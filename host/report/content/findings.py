"""Chapters made of what the models, the exchange and the experiments have left in the study."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ....core.answers.numbers import amount
from ....core.answers.topics import COMPARISON, topic_title
from ....core.settings.catalogue import declared
from ...translation import tr, tr_declared
from ..blocks import Block, Chapter, Charts, Heading, Maps, Paragraph, Row, Table
from ..subject import Subject

# These have their place in the chapter on the district.
DISTRICT_TOPICS = ("roofs", "households")
# The chapters that come first, and the layers whose maps belong to each. Any other topic follows.
TOPIC_LAYERS = {
    "model": ("model_buildings",),
    COMPARISON: ("model_agreement",),
    "calibrate": (),
    "sensitivity": (),
    "search-policy": (),
    "exchange": ("exchange_links", "exchange_nodes", "communities", "ranked_roofs"),
}
ROOFS_LISTED = 10


def findings(subject: Subject) -> Iterator[Block]:
    for key in dict.fromkeys((*TOPIC_LAYERS, *(topic.key for topic in subject.topics))):
        blocks = list(_exchange(subject)) if key == "exchange" else [*topic_blocks(subject, key), *_maps(subject, key)]
        if blocks and key not in DISTRICT_TOPICS:
            yield Chapter(topic_title(key), room=1 if key == "exchange" else 0.4)
            yield from blocks
            yield from _settings_named(subject, key)


def topic_blocks(subject: Subject, key: str) -> Iterator[Block]:
    for topic in subject.topics:
        if topic.key == key:
            if topic.subject:
                yield Heading(topic.subject)
            yield from (Paragraph(with_units_bound(text), bullet=len(topic.sentences) > 1) for text in topic.sentences)
            yield Charts(topic.charts)


def with_units_bound(sentence: str) -> str:
    """So that no line ends between a number and its unit."""
    return re.sub(r"(?<=\d) (?=(%|[kMG]W[hp]?|k?m²?)(?![\w\]]))", "\u00a0", sentence)


def _settings_named(subject: Subject, key: str) -> Iterator[Table]:
    """The experiments speak of settings by their keys, which tell a councillor nothing."""
    texts = []
    for topic in (topic for topic in subject.topics if topic.key == key):
        texts += [*topic.sentences, *(category for chart in topic.charts for category in chart.categories)]
    named = dict.fromkeys(word for word in re.findall(r"\w+\.\w+", " ".join(texts)) if word in declared())
    rows = tuple(Row((word, tr_declared(declared()[word].about.meaning).replace("`", ""))) for word in named)
    if rows:
        yield Table((tr("Setting"), tr("Meaning")), (1, 2), rows)


def _exchange(subject: Subject) -> Iterator[Block]:
    """The maps come before the charts, which are for specialists. Nothing if its scenario is left out."""
    if blocks := list(topic_blocks(subject, "exchange")):
        yield from (block for block in blocks if not isinstance(block, Charts))
        yield from _maps(subject, "exchange")
        yield from _first_roofs(subject)
        yield from (block for block in blocks if isinstance(block, Charts))


def _maps(subject: Subject, topic: str) -> Iterator[Maps]:
    for layer in TOPIC_LAYERS.get(topic, ()):
        for key in dict.fromkeys(each.key for each in subject.all_maps if each.layer == layer):
            yield from subject.map_panels(key)


def _first_roofs(subject: Subject) -> Iterator[Block]:
    ranked = sorted(subject.study.rows("ranked_roofs"), key=lambda row: row["rank"])[:ROOFS_LISTED]
    rows = tuple(
        Row(
            (
                str(row["rank"]),
                row["building_id"],
                row["community_id"] or "",
                amount(row["added_kwp"], "kWp"),
                amount(row["added_shared_kwh"], "kWh"),
            )
        )
        for row in ranked
        if row["building_id"] not in subject.withheld.buildings
    )
    if rows:
        header = (tr("Rank"), tr("Building"), tr("Community"), tr("To build"), tr("Added shared energy"))
        note = tr("Roofs in withheld sections are left out.") if len(rows) < len(ranked) else ""
        yield Table(header, (1, 3, 2, 2, 3), rows, (3, 4), note)
