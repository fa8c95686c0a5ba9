"""The report's tables as sheets, unrounded, and with the same sections withheld."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.answers.answer import Question
from ....core.answers.caveats import band_meaning, origin, warnings
from ....core.answers.numbers import SHARE, YEAR, unit_label
from ....core.answers.study import Row
from ....core.study.layers import LAYERS
from ....core.study.layers.declaring import Column
from ....core.study.layers.results import BARRIERS, MEASURES, UNTAPPED
from ....core.town.group_names import GROUPS_SHOWN, shown_name
from ....core.town.labels import SECTORS
from ...translation import tr, tr_declared
from ..subject import Subject
from ..xlsx import Cell, Exact, Share, Sheet
from .answers import exported
from .assumptions import has_effect
from .record import inputs
from .sections import results_by_section
from .setting_sources import list_assumptions

DISTRICT_LAYERS = ("outlook", "curve", "yearly", "benefits", "barriers")
SHARES = ("share", "self_consumption", "self_sufficiency", "adopter_share", "share_of_able")


def workbook_sheets(subject: Subject) -> list[Sheet]:
    names = [scenario.name for scenario in subject.scenarios]
    layers = [*DISTRICT_LAYERS, *["group_adopters"] * subject.study.file.fact(GROUPS_SHOWN, True)]
    sheets = [
        Sheet(tr("About"), (tr("Title"), subject.title), list(_about(subject))),
        *_answers(subject),
        _outcomes(subject),
        _layer(subject, "section_results", list(_sections(subject))),
        *(_layer(subject, layer, subject.study.rows(layer, scenario=names)) for layer in layers),
        *_exchange(subject),
        *_findings(subject),
        _assumptions(subject),
    ]
    return [sheet for sheet in sheets if sheet.rows]


def _about(subject: Subject) -> Iterator[tuple[str, str]]:
    scenarios = subject.scenarios
    facts = [
        (tr("Author"), subject.author),
        (tr("Study"), subject.study.path.name),
        (tr("Caution"), subject.caution),
        (tr("Range"), band_meaning(scenarios) if scenarios else ""),
        (tr("Scenario in focus"), subject.focus.name if subject.focus else ""),
        (tr("Credits"), subject.study.file.credits),
        (tr("Withheld"), subject.withheld.explanation),
        *((each.name, f"{each.title}. {tr_declared(each.description)} ({origin(each)})") for each in scenarios),
        *((tr("Warning"), text) for text in warnings(subject.study, scenarios)),
        *((role, f"{name}\nSHA-256 {checksum}" if checksum else name) for role, name, checksum in inputs(subject)),
    ]
    return ((label, text) for label, text in facts if text)


def _answers(subject: Subject) -> Iterator[Sheet]:
    """The lists of public roofs, communities and transformers, or of sections by export, in full."""
    for question in (Question.PUBLIC_ROOFS, Question.COMMUNITIES, Question.GRID) if subject.answers else ():
        yield from (exported(question.label, table) for table in subject.answers[question].tables[:1])


def _outcomes(subject: Subject) -> Sheet:
    rows = []
    for scenario in subject.scenarios:
        for key, (label, unit) in MEASURES.items():
            outcome = subject.study.outcome(scenario, key)
            if outcome.value is not None:
                kind = {SHARE: Share, YEAR: Exact, "¤/kWh": Exact}.get(unit, float)
                values = (None if each is None else kind(each) for each in (outcome.value, outcome.low, outcome.high))
                unit_text = "" if unit in (SHARE, YEAR) else unit_label(unit, scenario.currency)
                rows.append((scenario.name, tr_declared(label), *values, unit_text))
    header = (tr("Scenario"), tr("Measure"), tr("Value"), tr("Low"), tr("High"), tr("Unit"))
    return Sheet(tr("Outcomes"), header, rows)


def _sections(subject: Subject) -> Iterator[Row]:
    for section, results in results_by_section(subject).items():
        for row in results:
            withheld = dict.fromkeys(row, tr("Withheld")) | {"scenario": row["scenario"], "section_id": section}
            yield withheld if section in subject.withheld.sections else row


def _exchange(subject: Subject) -> Iterator[Sheet]:
    if any(topic.key == "exchange" for topic in subject.topics):
        study, hidden = subject.study, subject.withheld.buildings
        members = study.rows("community_members")
        # A community's sums are a withheld section's figures if it has no member elsewhere.
        mixed = {row["community_id"] for row in members if row["building_id"] not in hidden}
        yield _layer(subject, "communities", [row for row in study.rows("communities") if row["community_id"] in mixed])
        yield _layer(subject, "community_members", members)
        roofs = [row for row in study.rows("ranked_roofs") if row["building_id"] not in hidden]
        yield _layer(subject, "ranked_roofs", roofs)


def _findings(subject: Subject) -> Iterator[Sheet]:
    about = (tr("Topic"), tr("Scenario"))
    sentences = [(topic.title, topic.subject, text) for topic in subject.topics for text in topic.sentences]
    yield Sheet(tr("Findings"), (*about, tr("Finding")), sentences)
    points = [
        (
            *(topic.title, topic.subject, chart.title, chart.y_label, series.name),
            *(point.category, None if point.x is None else Exact(point.x), point.y, point.low, point.high),
        )
        for topic in subject.topics
        for chart in topic.charts
        for series in chart.series
        for point in series.points
    ]
    header = (tr("Chart"), tr("Measure"), tr("Series"), tr("Category"), "x", tr("Value"), tr("Low"), tr("High"))
    yield Sheet(tr("Chart data"), (*about, *header), points)


def _assumptions(subject: Subject) -> Sheet:
    rows = [
        (
            "\n".join(scenario.name for scenario in each.scenarios),
            each.setting.key,
            tr_declared(each.setting.about.meaning),
            each.text,
            each.source if has_effect(each) else "",
        )
        for each in list_assumptions(subject)
        if each.section.name not in ("about", "calibration")
    ]
    return Sheet(tr("Assumptions"), (tr("Scenarios"), tr("Setting"), tr("Meaning"), tr("Value"), tr("Source")), rows)


def _layer(subject: Subject, name: str, rows: list[Row]) -> Sheet:
    columns = LAYERS[name].columns
    currencies = ", ".join(dict.fromkeys(scenario.currency for scenario in subject.scenarios))
    if LAYERS[name].stage == "exchange":
        currencies = subject.study.file.currency(None, "exchange")
    header = [tr_declared(column.alias).replace("¤", currencies) for column in columns]
    cells = [[_cell(column, row[column.name]) for column in columns] for row in rows]
    return Sheet(tr_declared(LAYERS[name].title), header, cells)


def _cell(column: Column, value: Cell) -> Cell:
    if isinstance(value, str):
        labels = {"barrier": BARRIERS, "untapped_cause": UNTAPPED, "sector": SECTORS}
        codes = {value: shown_name(value)} if column.name == "group_name" else labels.get(column.name, {})
        return tr_declared(codes[value]) if value in codes else value
    if value is not None and column.name.removesuffix("_low").removesuffix("_high") in SHARES:
        return Share(value)
    return Exact(value) if value is not None and column.name == "year" else value
