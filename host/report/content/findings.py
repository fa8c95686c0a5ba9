"""Chapters made of what the models, the exchange and the experiments have left in the study."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ....core.answers.answer import headed
from ....core.answers.numbers import Scale
from ....core.answers.places import building_titles
from ....core.answers.topics import COMPARISON, topic_title
from ....core.settings.catalogue import declared
from ...translation import tr, tr_declared
from ..blocks import Block, Chapter, Charts, Heading, Maps, Paragraph, Row, Table
from ..subject import SEARCH, Subject

# These have their place in earlier chapters.
TOLD_TOPICS = ("roofs", "households", SEARCH)
# The chapters that come first, and the layers whose maps belong to each. Any other topic follows.
TOPIC_LAYERS = {
    "model": ("model_buildings",),
    COMPARISON: ("model_agreement",),
    "calibrate": (),
    "sensitivity": (),
    "exchange": ("exchange_links", "exchange_nodes", "communities", "ranked_roofs"),
}
ROOFS_LISTED = 10


def findings(subject: Subject) -> Iterator[Block]:
    for key in dict.fromkeys((*TOPIC_LAYERS, *(topic.key for topic in subject.topics))):
        blocks = list(_exchange(subject)) if key == "exchange" else [*topic_blocks(subject, key), *_maps(subject, key)]
        if blocks and key not in TOLD_TOPICS:
            yield Chapter(topic_title(key), room=1 if key == "exchange" else 0.4)
            yield from blocks
            yield from settings_named(subject, key)


def topic_blocks(subject: Subject, key: str, has_headings: bool = True) -> Iterator[Block]:
    # What a forecast says of itself stands beside its outlook.
    told = [each.title for each in subject.scenarios if each.is_forecast and key == "model"]
    for topic in subject.topics:
        if topic.key == key and topic.subject not in told:
            if topic.subject and has_headings:
                yield Heading(topic.subject)
            yield from (Paragraph(with_units_bound(text), bullet=len(topic.sentences) > 1) for text in topic.sentences)
            yield Charts(topic.charts)


def with_units_bound(sentence: str) -> str:
    """So that no line ends between a number and its unit."""
    return re.sub(r"(?<=\d) (?=(%|[kMG]W[hp]?|k?m²?)(?![\w\]]))", "\u00a0", sentence)


def settings_named(subject: Subject, key: str) -> Iterator[Table]:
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
    power = Scale.for_column([row["added_kwp"] for row in ranked], "kWp")
    energy = Scale.for_column([row["added_shared_kwh"] for row in ranked], "kWh")
    titles = building_titles(subject.study, [row["building_id"] for row in ranked])
    rows = tuple(
        Row(
            (
                str(row["rank"]),
                titles[row["building_id"]],
                row["community_id"] or "",
                power.digits(row["added_kwp"]),
                energy.digits(row["added_shared_kwh"]),
            )
        )
        for row in ranked
        if row["building_id"] not in subject.withheld.buildings
    )
    if rows:
        figures = (headed(tr("To build"), power), headed(tr("Added shared energy"), energy))
        header = (tr("Rank"), tr("Building"), tr("Community"), *figures)
        note = tr("Roofs in withheld sections are left out.") if len(rows) < len(ranked) else ""
        yield Table(header, (1, 3, 2, 2, 3), rows, (3, 4), note)
