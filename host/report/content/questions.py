"""A chapter for each of the council's seven questions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ....core.answers.answer import Answer, Cell, Question
from ....core.answers.communities import community_areas, community_sheet
from ....core.answers.money import gains_chart, spending_chart
from ....core.answers.numbers import amount
from ....core.answers.places import building_sheet
from ....core.answers.policies import effects
from ....core.answers.study import Scenario
from ...styles.council import COMMUNITY_AREAS, PUBLIC_ROOFS, TRANSFORMERS
from ...styles.difference import DIFFERENCE
from ...translation import tr
from ..blocks import Block, Chapter, Charts, Community, Heading, Paragraph
from ..subject import SEARCH, Subject
from .answers import printed, sentence_blocks, table_blocks
from .comparing import in_batches
from .district import roof_map, roof_sentences
from .findings import settings_named, topic_blocks

MOST_HALF_PAGES = 20


def questions(subject: Subject) -> Iterator[Block]:
    """A study with no simulation answers only the last two."""
    if (focus := subject.focus) is not None:
        yield from _target(subject, focus)
        yield from _policies(subject)
        yield from _public_roofs(subject)
        yield from _communities(subject, focus)
        yield from _grid(subject)
    if subject.study.file.has("buildings"):
        yield from _building(subject)
    yield from _publishing(subject)


def _target(subject: Subject, focus: Scenario) -> Iterator[Block]:
    answer = subject.answers[Question.TARGET]
    yield Chapter(Question.TARGET.title, room=0.45)
    yield from sentence_blocks(answer)
    if subject.chosen.target is None:
        yield Paragraph(tr("No target was given, so there is no gap to measure."))
    yield Charts(answer.charts)
    yield from table_blocks(answer)
    if focus.is_forecast:
        own = (topic for topic in subject.topics if (topic.key, topic.subject) == ("model", focus.title))
        yield Charts(tuple(chart for topic in own for chart in topic.charts))
    note = tr("Installed power over potential, in the last year.")
    terms = tr("The potential is what the roofs could carry. A section is an area of the census, or else a square.")
    yield from subject.focus_map("section_results/share", f"{note} {terms}")


def _policies(subject: Subject) -> Iterator[Block]:
    study, scenarios, answer = subject.study, subject.scenarios, subject.answers[Question.POLICIES]
    yield Chapter(Question.POLICIES.title, room=0.3)
    if effects(study, scenarios):
        yield Paragraph(
            tr("Each policy is set against a baseline: the same town and the same random numbers, without it.")
        )
    yield from (Paragraph(text, bullet=len(answer.sentences) > 1) for text in answer.sentences)
    yield from table_blocks(answer)
    yield Charts(tuple(chart for chart in answer.charts if chart != gains_chart(study, scenarios)))
    yield from subject.map_panels(DIFFERENCE, tr("In percentage points, in the last year."))
    if search := list(topic_blocks(subject, SEARCH, has_headings=False)):
        yield Heading(tr("The best policy that a search found"))
        yield from (*search, *settings_named(subject, SEARCH))

    yield Heading(tr("By income and tenure"))
    yield Paragraph(tr("Gains are savings on bills and earnings, before the plants' price, upkeep, loans and leases."))
    for scenario in scenarios:
        yield from _fairness(subject, scenario)
    has_grants = any(study.outcome(scenario, "grant_spending").value for scenario in scenarios)
    columns = ("saving", "adopter_share", "grants") if has_grants else ("saving", "adopter_share")
    for some in in_batches(scenarios):
        yield Charts(tuple(gains_chart(study, some, column) for column in columns))
    if any(study.outcome(scenario, "public_spending").value for scenario in scenarios):
        note = tr("Every kind of support in the scenario, national or local.")
        yield Charts((replace(spending_chart(study, scenarios), note=note),))


def _fairness(subject: Subject, scenario: Scenario) -> Iterator[Paragraph]:
    savings = {row["category"]: row["saving"] for row in subject.study.rows("benefits", scenario=scenario.name)}
    words = {
        key: amount(round(saving), "¤", scenario.currency) for key, saving in savings.items() if saving is not None
    }
    if not {"1", "5"} <= set(words):
        return
    text = tr(
        "Under {scenario}, the average household of the poorest fifth gains {poorest} in the last year, and that of "
        "the richest {richest}."
    ).format(scenario=f"“{scenario.title}”", poorest=words["1"], richest=words["5"])
    if {"owner", "tenant"} <= set(words):
        text += " " + tr("Owners gain {owner}, and tenants {tenant}.").format(
            owner=words["owner"], tenant=words["tenant"]
        )
    yield Paragraph(text, bullet=True)


def _public_roofs(subject: Subject) -> Iterator[Block]:
    answer = subject.answers[Question.PUBLIC_ROOFS]
    yield from _opening(Question.PUBLIC_ROOFS, answer)
    if not answer.tables and subject.study.file.has("building_offers"):
        yield Paragraph(tr("Pick the city's buildings on the map in the panel, and they are listed here."))
    yield from subject.focus_map(PUBLIC_ROOFS, tr("The numbers are those of the table."))
    yield from table_blocks(answer)


def _communities(subject: Subject, focus: Scenario) -> Iterator[Block]:
    answer = subject.answers[Question.COMMUNITIES]
    yield from _opening(Question.COMMUNITIES, answer)
    note = tr("An area's anchor is the roof that would carry its plant.")
    yield from subject.focus_map(COMMUNITY_AREAS, f"{tr('The numbers are those of the table.')} {note}")
    yield from table_blocks(answer)
    areas = community_areas(subject.published, focus)
    for area in areas[:MOST_HALF_PAGES]:
        sheet = community_sheet(area, focus)
        hidden = ("demand_kwh", "covered") if area["demand_kwh"] is None else ()
        lines = (
            replace(each, cells=(Cell(tr("Withheld")),)) if each.key in hidden else each
            for each in sheet.tables[0].lines
        )
        facts = replace(printed(replace(sheet.tables[0], lines=tuple(lines))), widths=(5, 3))
        yield Community(sheet.title, " ".join(sheet.sentences), facts, focus.name, area["key"], area["anchor_id"])


def _grid(subject: Subject) -> Iterator[Block]:
    answer = subject.answers[Question.GRID]
    yield from _opening(Question.GRID, answer)
    export = tr("Export is the solar power that nobody nearby uses, and that the grid must carry away.")
    if any(table.key == "transformers" for table in answer.tables):
        yield Paragraph(f"{export} {tr('A transformer can take about as many kW as its rating in kVA.')}")
        yield from subject.focus_map(TRANSFORMERS)
    else:
        yield Paragraph(f"{export} {tr('Withheld sections are left out.') * bool(subject.withheld.sections)}".strip())
        yield from subject.focus_map("section_results/peak_export_kw")
    yield from table_blocks(answer)
    yield Charts(answer.charts)


def _opening(question: Question, answer: Answer) -> Iterator[Block]:
    yield Chapter(question.title, room=0.55 if answer.tables else 0.1)
    yield from sentence_blocks(answer) if answer.tables else map(Paragraph, answer.sentences)


def _building(subject: Subject) -> Iterator[Block]:
    yield Chapter(Question.BUILDING.title, room=0.5)
    yield Paragraph(" ".join(roof_sentences(subject)))
    yield from roof_map(subject)
    text = tr("Each building has a sheet of its own, ready to print for its owner, on the web page and in the panel.")
    yield Paragraph(text)
    # A public building, since no private owner has asked to be the example.
    roofs = subject.answers.get(Question.PUBLIC_ROOFS)
    for line in roofs.tables[0].lines[:1] if roofs and roofs.tables else ():
        sheet = building_sheet(subject.study, line.key, subject.focus)
        yield Heading(tr("An example: {name}").format(name=sheet.title))
        yield Paragraph(" ".join(sheet.sentences))
        yield from table_blocks(replace(sheet, tables=sheet.tables[:1]))


def _publishing(subject: Subject) -> Iterator[Block]:
    yield Chapter(Question.PUBLISH.title, room=0.15)
    made_up = tr("The households of this study are synthetic: made up to match statistics, they describe nobody.")
    shown = tr("This report puts no household's income or social group at an address.")
    page = tr(
        "For the public, Sunspread writes one web page with the map, a search, each building's sheet and the outlook. "
        "The study's own file holds the synthetic households at real addresses, and should not be published."
    )
    credits = subject.study.file.credits
    credit = tr("Whatever you publish must credit: {credits}").format(credits=credits) if credits else ""
    of_people = f"{made_up} {shown}" if subject.study.file.has("households") else ""
    yield from (
        Paragraph(text, bullet=True) for text in (of_people, subject.withheld.explanation, page, credit) if text
    )
