"""The first page: what a reader who goes no further must know."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.PyQt.QtCore import QDate, QLocale

from ....core.answers.adoption import diffusion_chart
from ....core.answers.caveats import band_meaning, warnings
from ....core.answers.measures import HEADLINES, measure_rows
from ....core.answers.numbers import SHARE, amount, band
from ....core.answers.study import Scenario
from ....core.answers.topics import COMPARISON
from ...translation import tr
from ..blocks import Block, Caution, Chapter, Charts, Paragraph, Title
from ..subject import Subject
from .comparing import side_by_side
from .district import roof_sentences
from .findings import with_units_bound

# A lead in fewer of the paired runs than this, either way, may be chance.
CLEAR_LEAD = 0.95


def summary(subject: Subject) -> Iterator[Block]:
    study, originals = subject.study, _originals(subject.scenarios)
    scenarios = [each for each in subject.scenarios if originals[each.name] is each]
    today = QLocale().toString(QDate.currentDate(), "d MMMM yyyy")
    yield Title(subject.title, " · ".join(filter(None, (subject.author, today))))
    yield Chapter(tr("Summary"))
    if not scenarios:
        exchanges = (
            sentence for topic in subject.topics if topic.key == "exchange" for sentence in topic.sentences[:3]
        )
        yield from map(Paragraph, (*roof_sentences(subject), *exchanges))
        yield Caution(tr("No policy has been simulated in this study, so it says nothing about who would adopt."))
        return
    yield Paragraph(_district(subject, scenarios[0]))
    for scenario in scenarios:
        yield Paragraph(" ".join((*_outcome(subject, scenario), *_lead(subject, scenario))), bullet=True)
    repeated = tr("{scenario} has the same settings as {original}, and is not listed again here.")
    for name, original in originals.items():
        if name != original.name:
            yield Paragraph(repeated.format(scenario=name, original=original.name), small=True)
    for topic in subject.topics:
        if topic.sentences and (
            topic.key == COMPARISON or (topic.key == "sensitivity" and topic.subject not in originals)
        ):
            yield Paragraph(with_units_bound(topic.sentences[0]))
    warned = tr("Read the warnings in chapter 2 before using any figure.") if warnings(study, scenarios) else ""
    yield Caution(f"{subject.caution} {warned}".strip())
    yield from side_by_side(scenarios, lambda some: measure_rows(study, some, HEADLINES), band_meaning(scenarios))
    yield Charts((diffusion_chart(study, scenarios),))


def _originals(scenarios: Sequence[Scenario]) -> dict[str, Scenario]:
    """By each name, the scenario that stands for it: of those that repeat one another, the first with most runs."""
    return {each.name: max(filter(each.repeats, scenarios), key=lambda other: other.runs) for each in scenarios}


def _district(subject: Subject, first: Scenario) -> str:
    potentials = [subject.study.outcome(each, "potential_kwp").value or 0 for each in subject.scenarios]
    text = tr(
        "This study follows {households} households as they decide whether to put solar panels on their roofs. "
        "The roofs that can take part have room for {potential}."
    ).format(
        households=subject.figure(first, "households"),
        potential=band(min(potentials), max(potentials), "kWp") or amount(potentials[0], "kWp"),
    )
    if band(min(potentials), max(potentials), "kWp"):
        text += " " + tr("That depends on the scenario, whose modules and roofs may differ.")
    if subject.study.file.fact("roofs:assumed_shapes"):
        text += " " + tr("The shapes of the roofs are assumed, not measured, so that is a rough estimate.")
    return text


def _outcome(subject: Subject, scenario: Scenario) -> Iterator[str]:
    yield tr(
        "Under {scenario}, {adopters} households have solar power by the end of {year}, and {installed} stand on the "
        "roofs: {share} of the potential. Public support comes to {spending}."
    ).format(
        scenario=scenario.name,
        adopters=subject.figure(scenario, "adopters"),
        year=scenario.last_year,
        installed=subject.figure(scenario, "installed_kwp", "kWp"),
        share=subject.figure(scenario, "share", SHARE),
        spending=subject.figure(scenario, "public_spending", "¤"),
    )
    if subject.study.outcome(scenario, "subscribed_kwp").value:
        power = subject.figure(scenario, "subscribed_kwp", "kWp")
        yield tr("Households also subscribe to {power} in plants elsewhere.").format(power=power)


def _lead(subject: Subject, scenario: Scenario) -> Iterator[str]:
    added = subject.study.outcome(scenario, "added_kwp")
    if added.value is None or not scenario.baseline:
        return
    words = {"power": amount(abs(added.value), "kWp"), "baseline": scenario.baseline}
    if not added.value:
        yield tr("That is as much as under {baseline}.").format(**words)
        return
    if added.value < 0:
        yield tr("It installs {power} less than {baseline}.").format(**words)
    elif (subject.study.outcome(scenario, "spending_per_added_kwp").value or 0) > 0:
        cost = subject.figure(scenario, "spending_per_added_kwp", "¤")
        text = tr("It installs {power} more than {baseline}, at a public cost of {cost} for each kWp added.")
        yield text.format(cost=cost, **words)
    else:
        yield tr("It installs {power} more than {baseline}.").format(**words)
    ahead = subject.study.outcome(scenario, "ahead_of_baseline").value
    if ahead is not None and 1 - CLEAR_LEAD < ahead < CLEAR_LEAD:
        yield tr("It is ahead in {share} of the runs, so the difference may be chance.").format(
            share=amount(ahead, SHARE)
        )
