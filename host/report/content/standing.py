"""What the results may be used for, the warnings about the data, and the place to sign."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.answers.caveats import data_ladder, standing, track_record, warnings
from ...translation import is_translating, tr, tr_declared
from ..blocks import Block, Chapter, Heading, Paragraph, Signatures
from ..subject import Subject


def limits_of_use(subject: Subject) -> Iterator[Block]:
    yield Chapter(tr("How far to trust these results"), room=0.4)
    yield from _uses(subject) if subject.scenarios else _uses_of_potential()
    if ladder := data_ladder(subject.study.file):
        yield Heading(tr("What the study stands on, and what would improve it"))
        yield from (Paragraph(text, bullet=True) for text in ladder)
    yield Heading(tr("Warnings about the data and the assumptions"))
    texts = warnings(subject.study, subject.scenarios)
    if subject.withheld.whole_study:
        texts.append(small_study_warning(subject))
    yield from (Paragraph(_attributed(text, subject), bullet=True) for text in texts)
    if not texts:
        yield Paragraph(tr("There were none."))
    if is_translating():
        yield Paragraph(
            tr("The fixed wording of this report was translated from English by a language model."), small=True
        )
    yield Signatures((tr("Place and date"), subject.author or tr("Name and office"), tr("Signature")))


def small_study_warning(subject: Subject) -> str:
    text = tr("The whole study has fewer than {least} households, and its totals are not withheld.")
    return text.format(least=subject.min_households)


def _attributed(warning: str, subject: Subject) -> str:
    """With the names of the scenarios that it is about, unless it is about all or names them itself."""
    names = [
        scenario.title
        for scenario in subject.scenarios
        if warning in map(tr_declared, (*scenario.warnings, scenario.settings.get("about.caution") or ""))
    ]
    is_clear = len(names) in (0, len(subject.scenarios)) or any(name in warning for name in names)
    return (warning if is_clear else f"{', '.join(names)}: {warning}").replace("`", "")


def _uses(subject: Subject) -> Iterator[Block]:
    scenarios = subject.scenarios
    method = tr(
        "The households are synthetic: they match the statistics of their section and describe nobody. Step by step "
        "each weighs what panels would cost and earn on its own roof, and what its neighbours think."
    )
    if all(each.is_forecast for each in scenarios):
        method = tr(
            "The households are synthetic: they match the statistics of their section and describe nobody. Every "
            "quarter, each owner has a chance of building, which rises with what the best plant on that roof would "
            "pay, and with the plants nearby."
        )
    record = track_record(subject.study, subject.focus) if subject.focus else []
    fits = [
        tr("The fit of {scenario}: {fit}").format(scenario=f"“{each.title}”", fit=tr_declared(fit))
        for each in scenarios
        if (fit := each.settings.get("calibration.fit"))
    ]
    untold = (text for text in record if not any(text in fit for fit in fits))
    yield from map(Paragraph, (" ".join((method, standing(scenarios), *untold)), *fits))
    may = [
        tr("to compare policies with each other, on the same roofs and households;"),
        tr("to see which parts of the district, and which households, a policy reaches or leaves out;"),
        tr("to find what holds adoption back, and where a closer survey would pay."),
    ]
    may_not = [
        tr("to judge a single building or household, or in place of a survey of its roof;"),
        tr("for another country or year than those of the assumptions, without changing them."),
    ]
    if all(each.calibrated or each.is_forecast for each in scenarios):
        may.insert(0, tr("as a projection, read with its range, for as long as the rules hold;"))
        may_not.insert(0, tr("as a promise: past adoption says little about a policy that has never been tried;"))
    else:
        may_not[:0] = [
            tr("as a forecast of how much will be built, or by when, unless the scenario is calibrated;"),
            tr("to fix a budget or size the grid: a small change in an assumed setting can move the totals greatly;"),
        ]
    for heading, uses in ((tr("They may be used"), may), (tr("They may not be used"), may_not)):
        yield Heading(heading)
        yield from (Paragraph(use, bullet=True) for use in uses)
    if not any(topic.key == "sensitivity" for topic in subject.topics):
        yield Paragraph(tr("No sensitivity study has tested whether the conclusions hold under other assumptions."))


def _uses_of_potential() -> Iterator[Block]:
    yield Paragraph(
        tr(
            "These figures are estimates for planning. They show where a closer survey would pay, and do not take "
            "its place: the strength of a roof, its owners' wishes and the grid's limits are unknown to them."
        )
    )
