"""The first page, from which a councillor who reads no further can say what to do, and how sure that is."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtCore import QDate, QLocale

from ....core.answers import caveats
from ....core.answers.answer import Answer, Question, lacks_offers
from ....core.answers.communities import community_areas
from ....core.answers.grid import is_strained
from ....core.answers.numbers import SHARE, amount, households
from ....core.answers.outlook import Measure, Outlook, Target, chance_text
from ....core.answers.policies import LEAST_ADDED_KWP, Effect, effects
from ....core.answers.study import Scenario
from ....core.answers.topics import COMPARISON
from ...translation import tr, tr_declared
from ..blocks import Block, Caution, Contents, Filler, Heading, Paragraph, Point, Row, Table, Title
from ..subject import SEARCH, Subject
from .district import roof_sentences
from .findings import with_units_bound

# As in the verdict on the target.
LIKELY, OPEN = 0.66, 0.33
NEARLY_ALWAYS = 0.9
# A range is wide if its top is more than this many times its foot.
WIDE = 2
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
    yield Paragraph(f"{_town(subject, focus)} {units} {_runs(focus)}")
    outlook = subject.answers[Question.TARGET]
    yield Heading(Question.TARGET.title if subject.chosen.target else tr("Where we are heading"))
    yield Paragraph(outlook.sentences[0], bold=True)
    yield Paragraph(" ".join((*outlook.sentences[1:], _meaning(focus))))
    yield from map(Filler, outlook.charts[:1])
    yield Heading(tr("What to do"))
    yield from (Point(lead, with_units_bound(text)) for lead, text in _advice(subject, focus) if text)
    yield Heading(tr("How sure is this?"))
    if verdict := _sureness(subject, focus):
        yield Paragraph(verdict, bold=True)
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
    text = tr("This study covers {households}. The roofs that take part could carry {potential}.")
    return text.format(
        households=households(subject.study.outcome(focus, "households").value),
        potential=amount(subject.study.outcome(focus, "potential_kwp").value, "kWp"),
    )


def _runs(focus: Scenario) -> str:
    text = tr("The future was played out {runs} times. A range, in brackets or shaded, holds 95 % of those runs.")
    return text.format(runs=focus.runs) if focus.runs > 1 else caveats.band_meaning([focus])


def _meaning(focus: Scenario) -> str:
    if not 0 < len(focus.description) <= LONGEST_DESCRIPTION:
        return ""
    text = tr("What “{scenario}” assumes: {description}")
    return text.format(scenario=focus.title, description=tr_declared(focus.description))


def _advice(subject: Subject, focus: Scenario) -> Iterator[tuple[str, str]]:
    answers, target = subject.answers, subject.chosen.target
    found = next((" ".join(topic.sentences[:2]) for topic in subject.topics if topic.key == SEARCH), "")
    if target is not None and all(each.calibrated or each.is_forecast for each in subject.scenarios):
        yield Question.TARGET.label, " ".join(filter(None, (_way_to(target, subject, focus, bool(found)), found)))
    elif target is None and not found:
        yield (
            Question.TARGET.label,
            tr("Set a target. This study can then give its chance, and the cheapest way to it."),
        )
    else:
        yield Question.TARGET.label, found
    yield Question.POLICIES.label, _best_policies(subject)
    if (roofs := answers[Question.PUBLIC_ROOFS]).tables:
        yield Question.PUBLIC_ROOFS.label, " ".join(roofs.sentences[:2])
    elif lacks_offers(subject.study, focus) is None:
        yield (
            Question.PUBLIC_ROOFS.label,
            tr("None is known from the data. Name the city's buildings to have them listed."),
        )
    if (areas := answers[Question.COMMUNITIES]).tables:
        best = community_areas(subject.published, focus)[0]
        advice = tr("Look into an energy community, in which neighbours share one roof's surplus.")
        money = tr("Its plant costs {cost} and pays back in {years}.").format(
            cost=amount(best["investment"], "¤", focus.currency), years=amount(best["payback_years"], "years")
        )
        if best["payback_years"] is None:
            advice = tr("In an energy community, neighbours share one roof's surplus.")
            money = tr("At these prices no plant pays back here.")
        # The last sentence sums up all the areas, where there are several.
        remarks = areas.sentences[1 : -1 if len(areas.tables[0].lines) > 1 else None]
        yield Question.COMMUNITIES.label, " ".join((advice, areas.sentences[0], money, *remarks))
    yield Question.GRID.label, _grid(answers[Question.GRID])


def _grid(answer: Answer) -> str:
    export = tr("Export is solar power that nobody nearby uses.")
    if not answer.tables or answer.tables[0].key != "transformers":
        return " ".join(
            (tr("Ask the grid operator for its transformers and their ratings."), answer.sentences[0], export)
        )
    advice = tr("Take this to the grid operator.") if is_strained(answer) else tr("Nothing is urgent.")
    return " ".join((advice, *answer.sentences[:2], export))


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
    best = [more] * (len(best) > MOST_POLICIES) + best[:MOST_POLICIES]
    # Today's presets differ only in whether neighbours may share, which the state decides.
    if subject.scenarios[0].is_forecast and all(_changed_sections(each) <= {"sharing"} for each in found):
        if any((each.value or 0) >= LEAST_ADDED_KWP for each in added):
            best.insert(0, tr("Help neighbours to share plants: that is where the scenarios differ."))
        best.append(tr("This study has not yet tried any measure of the city's own, such as a grant."))
    return " ".join(best)


def _changed_sections(effect: Effect) -> set[str]:
    own, base = effect.scenario.settings, effect.baseline.settings
    return {key.partition(".")[0] for key in {*own, *base} if own.get(key) != base.get(key)} - {"about"}


def _sureness(subject: Subject, focus: Scenario) -> str:
    """Empty where the runs are close, which need not mean that they are right."""
    end = Outlook(subject.study, focus).at(focus.last_year)
    if end.low is None or end.high is None or end.high <= WIDE * end.low:
        return ""
    said = [tr("The amounts are rough: plan for the whole range, not for one figure.")]
    ahead = subject.study.outcome(focus, "ahead_of_baseline").value or 0
    if ahead >= NEARLY_ALWAYS and effects(subject.study, [focus]):
        text = tr("The comparison is surer: “{scenario}” ends ahead in {share} of the runs.")
        said.append(text.format(scenario=focus.title, share=amount(ahead, SHARE)))
    return " ".join(said)


def _doubts(subject: Subject, focus: Scenario) -> Iterator[tuple[str, str]]:
    study, file = subject.study, subject.study.file
    tests = [
        topic.sentences[0]
        for topic in subject.topics
        if topic.sentences and (topic.key == COMPARISON or (topic.key == "sensitivity" and topic.is_pair))
    ]
    record = caveats.track_record(study, focus) or [caveats.standing([focus])]
    yield tr("The figures"), " ".join((*record, *tests[:2]))
    weak = [text for text, rung in zip(caveats.data_ladder(file), file.fact("data_ladder", [])) if rung.get("improve")]
    assumed = tr("The shapes of the roofs are assumed, not measured.") if file.fact("roofs:assumed_shapes") else ""
    yield tr("The data"), " ".join(weak) or caveats.data_rungs(file) or assumed
    yield tr("The rules"), " ".join((caveats.whose_assumptions([focus]), *subject.chosen.cautions[-1:]))
