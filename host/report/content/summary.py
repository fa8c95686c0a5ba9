"""The first page, from which a councillor who reads no further can say what to do, and how sure that is."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtCore import QDate, QLocale

from ....core.answers import caveats
from ....core.answers.answer import Question
from ....core.answers.numbers import COUNT, amount
from ....core.answers.outlook import Measure, Outlook, Target, chance_text
from ....core.answers.policies import effects
from ....core.answers.study import Scenario
from ....core.answers.topics import COMPARISON
from ...translation import tr, tr_declared
from ..blocks import Block, Caution, Contents, Filler, Heading, Paragraph, Point, Row, Table, Title
from ..subject import SEARCH, Subject
from .district import roof_sentences
from .findings import with_units_bound

# As in the verdict on the target.
LIKELY, OPEN = 0.66, 0.33
MOST_POLICIES, LONGEST_DESCRIPTION = 2, 250


def first_page(subject: Subject) -> Iterator[Block]:
    today = QLocale().toString(QDate.currentDate(), "d MMMM yyyy")
    yield Title(subject.title, " · ".join(filter(None, (subject.author, today))))
    units = tr(
        "A kWp is a kilowatt from solar modules in full sun: a house's plant has about 5, and 1 MWp is 1,000 kWp. "
        "Energy is in MWh, or thousands of kWh."
    )
    if (focus := subject.focus) is None:
        exchanges = (text for topic in subject.topics if topic.key == "exchange" for text in topic.sentences[:3])
        yield from map(Paragraph, (" ".join((*roof_sentences(subject), units)), *exchanges))
        yield Caution(tr("No policy has been simulated in this study, so it says nothing about who would adopt."))
        yield from map(Paragraph, caveats.data_ladder(subject.study.file))
        return
    if caveats.synthetic_warnings(subject.study.file) or not caveats.is_sound(subject.scenarios):
        yield Caution(f"{subject.brief_caution} {caveats.mismatch(subject.scenarios)}".strip())
    yield Paragraph(f"{_town(subject, focus)} {units}")
    outlook = subject.answers[Question.TARGET]
    yield Heading(Question.TARGET.title if subject.chosen.target else tr("Where we are heading"))
    yield Paragraph(outlook.sentences[0], bold=True)
    yield Paragraph(" ".join((*outlook.sentences[1:], _meaning(focus))))
    yield from map(Filler, outlook.charts[:1])
    yield Heading(tr("What to do"))
    yield from (Point(lead, with_units_bound(text)) for lead, text in _advice(subject, focus) if text)
    yield Heading(tr("How sure is this?"))
    yield from (Point(lead, with_units_bound(text)) for lead, text in _doubts(subject, focus) if text)


def second_page(subject: Subject) -> Iterator[Block]:
    yield Contents()
    if subject.scenarios:
        yield Heading(tr("The scenarios"))
        rows = tuple(
            Row((each.title, _described(subject, each), caveats.origin(each), f"{each.start_year}–{each.last_year}"))
            for each in subject.scenarios
        )
        note = tr("Where no scenario is named, the figures are those of “{scenario}”.")
        header = (tr("Scenario"), tr("Description"), tr("Rules and prices"), tr("Years"))
        yield Table(header, (42, 86, 28, 18), rows, note=note.format(scenario=subject.focus and subject.focus.title))


def _described(subject: Subject, scenario: Scenario) -> str:
    if (original := next(filter(scenario.repeats, subject.scenarios))) is not scenario:
        return tr("It has the same settings as “{scenario}”.").format(scenario=original.title)
    return tr_declared(scenario.description)


def _town(subject: Subject, focus: Scenario) -> str:
    text = tr("This study covers {households} households. The roofs that take part could carry {potential}.")
    return text.format(
        households=amount(subject.study.outcome(focus, "households").value, COUNT),
        potential=amount(subject.study.outcome(focus, "potential_kwp").value, "kWp"),
    )


def _meaning(focus: Scenario) -> str:
    if not 0 < len(focus.description) <= LONGEST_DESCRIPTION:
        return ""
    text = tr("“{scenario}” is one scenario, or possible future: {description}")
    return text.format(scenario=focus.title, description=tr_declared(focus.description))


def _advice(subject: Subject, focus: Scenario) -> Iterator[tuple[str, str]]:
    answers, target = subject.answers, subject.chosen.target
    found = next((" ".join(topic.sentences[:2]) for topic in subject.topics if topic.key == SEARCH), "")
    if target is not None and all(each.calibrated or each.is_forecast for each in subject.scenarios):
        yield Question.TARGET.label, " ".join(filter(None, (_way_to(target, subject, focus, bool(found)), found)))
    else:
        yield Question.TARGET.label, found
    yield Question.POLICIES.label, _best_policies(subject)
    if (roofs := answers[Question.PUBLIC_ROOFS]).tables:
        yield Question.PUBLIC_ROOFS.label, " ".join(roofs.sentences[:2])
    if (areas := answers[Question.COMMUNITIES]).tables:
        meaning = tr("In an energy community, neighbours share one roof's surplus.")
        yield Question.COMMUNITIES.label, " ".join((meaning, areas.sentences[0], *areas.sentences[2:]))
    grid, export = answers[Question.GRID], tr("Export is solar power that nobody nearby uses.")
    ask = tr("Ask the grid operator for its transformers and their ratings.")
    is_rated = any(table.key == "transformers" for table in grid.tables)
    yield Question.GRID.label, " ".join((export, grid.sentences[0], grid.sentences[1] if is_rated else ask))


def _way_to(target: Target, subject: Subject, focus: Scenario, was_searched: bool) -> str:
    outlooks = {each.name: Outlook(subject.study, each) for each in subject.scenarios}
    chances = {name: each.chance(target) for name, each in outlooks.items()}
    if (own := chances[focus.name]) is None:
        return ""
    if own >= LIKELY:
        return tr("Keep to “{scenario}”, and check each year that as much is built.").format(scenario=focus.title)
    if enough := [outlooks[name] for name, chance in chances.items() if (chance or 0) >= LIKELY]:

        def city_cost(outlook: Outlook) -> float:
            spent = outlook.runs(target.year, "city_spending").values()
            return sum(spent) / max(len(spent), 1)

        best = min(enough, key=city_cost).scenario
        text = tr(
            "Choose “{scenario}”, with a chance of {chance}: of those likely to meet it, it costs the city least."
        )
        return text.format(scenario=best.title, chance=chance_text(chances[best.name], best.runs))
    most = {Measure.POWER: outlooks[focus.name].town[target.year]["potential_kwp"]}.get(target.measure)
    if most is not None and target.level > most:
        return tr("Lower the target, or look beyond these roofs.")
    text = tr("Do more, or allow more time: none of the scenarios here is likely to meet the target.")
    text = tr("To be safe, do more: as things stand, the target may well be missed.") if own >= OPEN else text
    return text if was_searched else f"{text} {tr('The next step is to search for the cheapest policy that meets it.')}"


def _best_policies(subject: Subject) -> str:
    found, target = effects(subject.study, subject.scenarios), subject.chosen.target
    added = [each.added(target.year if target and target.year in each.years else each.years[-1]) for each in found]
    said = zip(added, subject.answers[Question.POLICIES].sentences)
    best = [text for _, text in sorted(said, key=lambda pair: -(pair[0].value or 0))]
    more = tr("Of the {count} policies compared, these add most.").format(count=len(best))
    return " ".join([more] * (len(best) > MOST_POLICIES) + best[:MOST_POLICIES])


def _doubts(subject: Subject, focus: Scenario) -> Iterator[tuple[str, str]]:
    study, file = subject.study, subject.study.file
    ranges = tr("The future was played out {runs} times. A range, in brackets or shaded, holds 95 % of those runs.")
    spread = ranges.format(runs=focus.runs) if focus.runs > 1 else caveats.band_meaning([focus])
    tests = [
        topic.sentences[0]
        for topic in subject.topics
        if topic.sentences and (topic.key == COMPARISON or (topic.key == "sensitivity" and topic.is_pair))
    ]
    record = caveats.track_record(study, focus) or [caveats.standing([focus])]
    yield tr("The figures"), " ".join((spread, *record, *tests[:2]))
    weak = [text for text, rung in zip(caveats.data_ladder(file), file.fact("data_ladder", [])) if rung.get("improve")]
    assumed = tr("The shapes of the roofs are assumed, not measured.") if file.fact("roofs:assumed_shapes") else ""
    yield tr("The data"), " ".join(weak) or caveats.data_rungs(file) or assumed
    yield tr("The rules"), " ".join((caveats.whose_assumptions([focus]), *subject.chosen.cautions[-1:]))
