"""The chapter of assumptions: the settings that have an effect, as tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from ....core.answers.caveats import whose_assumptions
from ....core.answers.study import Scenario
from ...translation import tr, tr_declared
from ..blocks import Block, Chapter, Heading, Paragraph, Row, Table
from ..subject import Subject
from .setting_sources import Assumption, list_assumptions
from .setting_values import EMPTY, record_table, shortened

# Told elsewhere in the report, or about reading files rather than about the district.
UNPRINTED_SECTIONS = (
    "about",
    "target",
    "calibration",
    "time",
    "site",
    "online",
    "elevation",
    "buildings",
    "weather",
    "census",
)
UNPRINTED_SETTINGS = ("roofs.modules", "roofs.tile_m")
# These belong to the papers' decision models, and have no effect on a forecast.
OF_THE_PAPERS = ("behaviour.threshold", "behaviour.intention_", "behaviour.pressure_", "behaviour.income_scale")
# Settings that begin so have no effect while the setting beside them is zero, off or empty.
SWITCHES = {
    "policy.grant_": "policy.grant_share",
    "policy.tax_deduction_": "policy.tax_deduction_share",
    "policy.loan_": "policy.loan_share",
    "policy.sale_": "policy.sale",
    "policy.net_billing_": "policy.net_billing",
    "policy.net_metering_": "policy.net_metering",
    "battery.": "battery.kwh_per_kwp",
    "sharing.premium_": "sharing.premium",
    "pv.learning_rate": "pv.world_capacity_gw",
}


def assumptions(subject: Subject) -> Iterator[Block]:
    scenarios, every = subject.scenarios, list(list_assumptions(subject))
    in_use = {each.setting.key for each in every if each.section.name not in UNPRINTED_SECTIONS and has_effect(each)}
    yield Chapter(tr("Assumptions and their sources"))
    guide = tr(
        "“Assumed” marks a value for which there is no published source. Settings that are empty or switched off "
        "are left out here; the spreadsheet lists them all."
    )
    yield Paragraph(f"{whose_assumptions(scenarios)} {guide}" if scenarios else guide)
    printed = [each for each in every if each.setting.key in in_use]
    rows, header = tuple(_rows(printed, scenarios)), (tr("Setting"), tr("Value"), tr("Source"), tr("Scenarios"))
    if any(row.cells[3] for row in rows):
        names = "; ".join(f"{place}\u00a0{scenario.title}" for place, scenario in enumerate(scenarios, 1))
        yield Paragraph(tr("A value holds for every scenario unless some are named: {names}.").format(names=names))
        yield Table(header, (72, 30, 55, 17), rows)
    else:
        yield Table(header[:3], (80, 32, 62), tuple(replace(row, cells=row.cells[:3]) for row in rows))
    for each in printed:
        if each.setting.record and each.value:
            which = _numbers(each.scenarios, scenarios)
            title = tr("{setting} (scenarios: {numbers})") if which else "{setting}"
            yield Heading(
                title.format(setting=_meaning(each).partition(". ")[0].rstrip("."), numbers=which), minor=True
            )
            yield record_table(each.setting, each.value, each.scenarios[0].currency if each.scenarios else "¤")


def _rows(printed: Sequence[Assumption], scenarios: Sequence[Scenario]) -> Iterator[Row]:
    for before, each in zip((None, *printed), printed):
        if before is None or before.section is not each.section:
            yield Row((tr_declared(each.section.title), "", "", ""), heading=True)
        again = before is not None and before.setting is each.setting
        value = tr("See the table below") if each.setting.record and each.value else shortened(each.text)
        source = "" if each.value in EMPTY else each.source
        cells = ("" if again else _meaning(each), value, source, _numbers(each.scenarios, scenarios))
        yield Row(cells, continues=again, muted=(2,))


def _meaning(assumption: Assumption) -> str:
    return tr_declared(assumption.setting.about.meaning).replace("`", "")


def _numbers(some: Sequence[Scenario], scenarios: Sequence[Scenario]) -> str:
    """Such as `1–3, 5`; nothing for all."""
    places = [scenarios.index(scenario) + 1 for scenario in some] if len(some) < len(scenarios) else []
    runs = ([place for _, place in run] for _, run in groupby(enumerate(places), lambda pair: pair[1] - pair[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)


def has_effect(assumption: Assumption) -> bool:
    key = assumption.setting.key
    if assumption.value in EMPTY or key in UNPRINTED_SETTINGS:
        return False
    if key.startswith(OF_THE_PAPERS):
        return not all(scenario.is_forecast for scenario in assumption.scenarios)
    switch = next((switch for start, switch in SWITCHES.items() if key.startswith(start)), None)
    return switch is None or any(scenario.settings.get(switch) for scenario in assumption.scenarios)
