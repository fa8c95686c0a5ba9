"""The first page, from which a councillor who reads no further can say what to do, and how sure that is."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.PyQt.QtCore import QDate, QLocale

from ....core.answers import caveats
from ....core.answers.answer import Answer, Question, lacks_offers
from ....core.answers.communities import community_areas, without_homes
from ....core.answers.grid import is_strained
from ....core.answers.numbers import amount, buildings, households
from ....core.answers.outlook import Measure, Outlook, Target, chance_text, is_skewed
from ....core.answers.policies import LEAST_ADDED_KWP, effects
from ....core.answers.public_roofs import begin_with, ranked_roofs
from ....core.answers.study import Scenario
from ....core.answers.topics import COMPARISON
from ...translation import tr, tr_declared
from ..blocks import Block, Caution, Contents, Filler, Heading, Paragraph, Point, Row, Table, Title
from ..subject import SEARCH, Subject
from .district import roof_sentences
from .findings import with_units_bound

# As in the verdict on the target.
LIKELY, OPEN = 0.66, 0.33
TODAY, NO_SHARING = "today", "today-no-sharing"
NEARLY_ALWAYS = 0.9
# A range is wide if its top is more than this many times its foot.
WIDE = 2
MOST_POLICIES, LONGEST_DESCRIPTION = 2, 250


def first_page(subject: Subject) -> Iterator[Block]:
    today = QLocale().toString(QDate.currentDate(), "d MMMM yyyy")
    yield Title(subject.title, " · ".join(filter(None, (subject.author, today))))
    units = tr("Solar plants are measured in kWp. A family house takes about 5 kWp, and 1 MWp is 1,000 kWp.")
    if (focus := subject.focus) is None:
        units = f"{units} {tr('Energy is in MWh, or thousands of kWh.')}"
        exchanges = (text for topic in subject.topics if topic.key == "exchange" for text in topic.sentences[:3])
        yield from map(Paragraph, (" ".join((*roof_sentences(subject), units)), *exchanges))
        yield Caution(tr("No policy has been simulated in this study, so it says nothing about who would adopt."))
        yield from map(Paragraph, caveats.data_ladder(subject.study.file))
        return
    if caveats.synthetic_warnings(subject.study.file) or not caveats.is_sound(subject.scenarios):
        yield Caution(f"{subject.brief_caution} {caveats.mismatch(subject.scenarios)}".strip())
    yield Paragraph(f"{_town(subject, focus)} {units}")
    outlook = subject.chosen.outlook(focus, is_brief=True)
    yield Heading(Question.TARGET.title if subject.chosen.target else tr("Where we are heading"))
    yield Paragraph(outlook.sentences[0], bold=True)
    yield Paragraph(
        " ".join(
            filter(None, (*outlook.sentences[1:2], _avoided(subject, focus), *outlook.sentences[2:], _meaning(focus)))
        )
    )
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
    text = tr("This study covers an area of {buildings} and {households}. Its roofs have room for {potential}.")
    if focus.settings.get("owners.taking_part") != "everyone":
        text = tr(
            "This study covers an area of {buildings} and {households}. Its homes' roofs have room for {potential}."
        )
    return text.format(
        buildings=buildings(subject.study.file.values("buildings", "count(*)")[0]),
        households=households(subject.study.outcome(focus, "households").value),
        potential=amount(subject.study.outcome(focus, "potential_kwp").value, "kWp"),
    )


def _year(subject: Subject, outlook: Outlook) -> int:
    target = subject.chosen.target
    return target.year if target and target.year in outlook.years else outlook.horizon


def _avoided(subject: Subject, focus: Scenario) -> str:
    outlook, target = Outlook(subject.study, focus), subject.chosen.target
    if not outlook.years or (target and target.measure is Measure.CO2):
        return ""
    year = _year(subject, outlook)
    co2_t = outlook.at(year, Measure.CO2).value
    return tr("In {year} the plants avoid {co2} of CO₂.").format(year=year, co2=amount(co2_t, "t")) if co2_t else ""


def _meaning(focus: Scenario) -> str:
    """The title of today's rules says it all."""
    if focus.name == TODAY or not 0 < len(focus.description) <= LONGEST_DESCRIPTION:
        return ""
    text = tr("What “{scenario}” assumes: {description}")
    return text.format(scenario=focus.title, description=tr_declared(focus.description))


def _advice(subject: Subject, focus: Scenario) -> Iterator[tuple[str, str]]:
    target = subject.chosen.target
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
    if lacks_offers(subject.study, focus) is None:
        yield Question.PUBLIC_ROOFS.label, _public_roof(subject, focus)
    yield Question.COMMUNITIES.label, _community(subject, focus)
    yield Question.GRID.label, _grid(subject.answers[Question.GRID], focus)


def _chapter(question: Question) -> int:
    return list(Question).index(question) + 1


def _on_the_map(question: Question) -> str:
    return tr("See the map in chapter {number}.").format(number=_chapter(question))


def _public_roof(subject: Subject, focus: Scenario) -> str:
    if not (roofs := ranked_roofs(subject.study, focus, subject.picked_roofs)):
        return tr("None is known from the data. Name the city's buildings to have them listed.")
    is_mapped = roofs[0]["rank"] and roofs[0]["payback_years"] is not None
    where = [_on_the_map(Question.PUBLIC_ROOFS)] if is_mapped else []
    more = subject.answers[Question.PUBLIC_ROOFS].sentences[1:2]
    return " ".join((begin_with(subject.study, roofs[0], focus.currency, with_id=False), *where, *more))


def _community(subject: Subject, focus: Scenario) -> str:
    if not (areas := community_areas(subject.published, focus)):
        return ""
    if (best := areas[0])["payback_years"] is None:
        return tr("No energy community, in which several buildings use one roof's surplus, pays back at these prices.")
    text = tr(
        "Bring owners together in an energy community, in which several buildings use one large roof's surplus. The "
        "best place is “{name}”. Its plant of {power} would cost the members or an investor {cost}, and pay back in "
        "{years}."
    ).format(
        name=best["name"],
        power=amount(best["anchor_kwp"], "kWp"),
        cost=amount(best["investment"], "¤", focus.currency),
        years=amount(best["payback_years"], "years"),
    )
    on_top = tr("It would come on top of the forecast, unless the roof's owner builds anyway.")
    return " ".join((text, on_top, *without_homes(best), _on_the_map(Question.COMMUNITIES)))


def _grid(answer: Answer, focus: Scenario) -> str:
    if not answer.tables or answer.tables[0].key != "transformers":
        return tr("Ask the grid operator for a list of its transformers, to see if any would be overloaded.")
    if not is_strained(answer):
        text = tr("Nothing is urgent: solar power is unlikely to overload any transformer up to {year}.")
        return text.format(year=focus.last_year)
    which = tr("Chapter {number} says which are at risk.").format(number=_chapter(Question.GRID))
    return " ".join((tr("Talk to the grid operator about the power that roofs export."), answer.sentences[0], which))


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
    return text if was_searched else f"{text} {tr('Ask the planners for the cheapest policy that meets it.')}"


def _best_policies(subject: Subject) -> str:
    policies, sharing = [], []
    for effect, text in zip(effects(subject.study, subject.scenarios), subject.answers[Question.POLICIES].sentences):
        year = _year(subject, effect.own)
        added_kwp = effect.added(year).value or 0
        if (effect.scenario.name, effect.baseline.name) != (TODAY, NO_SHARING):
            policies.append((added_kwp, text))
        elif added_kwp >= LEAST_ADDED_KWP:
            # This pair holds nothing to vote for: it shows what a rule that stands is worth.
            text = tr(
                "Make it known that neighbours, such as those in a block of flats, may share a plant. The forecast "
                "counts on it: without sharing, there would be {amount} less in {year}."
            )
            sharing.append(text.format(amount=amount(added_kwp, "kWp"), year=year))
    best = [text for _, text in sorted(policies, key=lambda pair: -pair[0])]
    if not best:
        return " ".join((*sharing, tr("What a grant or another measure of the city would add has yet to be studied.")))
    more = tr("Of the {count} policies compared, these add most.").format(count=len(best))
    return " ".join([more] * (len(best) > MOST_POLICIES) + best[:MOST_POLICIES])


def _sureness(subject: Subject, focus: Scenario) -> str:
    """Empty where the runs are close, which need not mean that they are right."""
    end = Outlook(subject.study, focus).at(focus.last_year)
    if end.low is None or end.high is None or end.high <= WIDE * end.low:
        return ""
    said = [tr("Not very: far less or far more may be built, so count the new plants each year.")]
    ahead = subject.study.outcome(focus, "ahead_of_baseline").value or 0
    if ahead >= NEARLY_ALWAYS and effects(subject.study, [focus]):
        said.append(tr("Which scenario does better is surer than the amounts."))
    return " ".join(said)


def _doubts(subject: Subject, focus: Scenario) -> Iterator[tuple[str, str]]:
    tests = [
        topic.sentences[0]
        for topic in subject.topics
        if topic.sentences and (topic.key == COMPARISON or (topic.key == "sensitivity" and topic.is_pair))
    ]
    record = caveats.track_record(subject.study, focus) or [caveats.standing([focus])]
    yield tr("The rules"), " ".join((caveats.whose_assumptions([focus]), *subject.chosen.cautions[-1:]))
    yield tr("The figures"), _averages(subject, focus)
    yield tr("The method"), " ".join((*record, *tests[:2]))
    yield tr("The data"), _weak_data(subject)


def _averages(subject: Subject, focus: Scenario) -> str:
    if focus.runs == 1:
        return caveats.band_meaning([focus])
    text = tr("Each is the average of {runs} simulated futures, and brackets hold 95 % of those.").format(
        runs=focus.runs
    )
    outlook = Outlook(subject.study, focus)
    if outlook.years and is_skewed(outlook.values(_year(subject, outlook))):
        return f"{text} {tr('A few very good ones lift the average, so less is likelier than more.')}"
    return text


def _weak_data(subject: Subject) -> str:
    file = subject.study.file
    doubts = {
        "roofs": tr("The roofs and their shade are partly assumed, so a single building's figures may be far off."),
        "households": tr("The households are estimated without a census, and may be far off."),
        "weather": tr("The sunshine is known only by the month."),
    }
    weak = [doubts.get(rung["topic"], "") for rung in file.fact("data_ladder", []) if rung.get("improve")]
    if not weak:
        assumed = tr("The shapes of the roofs are assumed, not measured.") if file.fact("roofs:assumed_shapes") else ""
        return caveats.data_rungs(file) or assumed
    return " ".join((*weak, tr("Chapter {number} says what would help.").format(number=len(Question) + 1)))
