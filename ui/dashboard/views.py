"""What the dashboard can show of a study. A view's widgets are made only when it is chosen."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from qgis.PyQt.QtWidgets import QWidget

from ...core.study.layers.results import MEASURES
from ...host.charts.chart import Chart
from ...host.results import adoption, caveats, money
from ...host.results.measures import HEADLINES, POLICY_OUTCOMES, measure_rows
from ...host.results.study import Scenario, StudyResults
from ...host.results.topics import Topic, topics
from ...host.translation import tr, tr_declared
from ..widgets import WARNING, heading, label, notice, small
from .chart_view import ChartView
from .figure_table import FigureTable

OVERVIEW, SENSITIVITY = "overview", "sensitivity"


@dataclass(frozen=True)
class View:
    key: str
    title: str
    widgets: Callable[[], list[QWidget]]


class Views:
    def __init__(self, study: StudyResults, scenarios: Sequence[Scenario]) -> None:
        self.study, self.scenarios = study, scenarios
        self.topics = topics(study, scenarios)
        is_synthetic = bool(caveats.synthetic_warnings(study.file))
        self.caveat = " ".join([tr("A synthetic district.")] * is_synthetic + [caveats.caveat(scenarios)]).strip()
        self.warnings = caveats.warnings(study, scenarios)

    def listed(self) -> list[View]:
        views = [View(OVERVIEW, tr("Overview"), self._overview)]
        if self.scenarios:
            views += [
                View("adoption", tr("Who adopts, and when"), self._adoption),
                View("barriers", tr("What holds households back"), self._barriers),
                View("outcomes", tr("Costs and gains"), self._outcomes),
            ]
        titles = {topic.key: topic.title for topic in self.topics}
        views += [View(key, title, partial(self._topic, key)) for key, title in titles.items()]
        if self.scenarios:
            views.append(View("figures", tr("All figures"), lambda: self._table(tuple(MEASURES))))
        title = tr("Warnings ({count}) and notes").format(count=len(self.warnings))
        return [*views, View("warnings", title, self._warnings)]

    def _overview(self) -> list[QWidget]:
        if not self.scenarios:
            text = tr("No scenario to show. Run some on the page Policies, or tick some under Scenarios.")
            return [label(text), *self._topic("households")]
        years = "/".join(sorted({str(each.last_year) for each in self.scenarios}))
        verdicts = [
            topic.sentences[0]
            for topic in self.topics
            if topic.key == SENSITIVITY and topic.is_pair and topic.sentences
        ]
        return [
            *self._charts(adoption.diffusion_chart(self.study, self.scenarios)),
            *map(notice, verdicts),
            heading(tr("At the end of {year}").format(year=years)),
            *self._table(HEADLINES),
        ]

    def _adoption(self) -> list[QWidget]:
        study, scenarios = self.study, self.scenarios
        return self._charts(
            *(adoption.diffusion_chart(study, scenarios, column) for column in ("installed_kwp", "adopters")),
            *(adoption.rogers_chart(study, each) for each in scenarios),
            *(adoption.groups_chart(study, each) for each in scenarios),
            money.gains_chart(study, scenarios, "adopter_share"),
        )

    def _barriers(self) -> list[QWidget]:
        return [
            *self._charts(adoption.barriers_chart(self.study, self.scenarios)),
            *self._charts(adoption.untapped_chart(self.study, self.scenarios)),
        ]

    def _outcomes(self) -> list[QWidget]:
        study, scenarios = self.study, self.scenarios
        baselines = ", ".join(dict.fromkeys(each.baseline for each in scenarios if each.baseline))
        against = [small(tr("The baseline is {name}.").format(name=baselines))] if baselines else []
        charts = [money.spending_chart(study, scenarios), money.gains_chart(study, scenarios)]
        if any(study.outcome(each, "grant_spending").value for each in scenarios):
            charts.append(money.gains_chart(study, scenarios, "grants"))
        return [*against, *self._table(POLICY_OUTCOMES), *self._charts(*charts, money.co2_chart(study, scenarios))]

    def _topic(self, key: str) -> list[QWidget]:
        return [widget for topic in self.topics if topic.key == key for widget in self._said(topic)]

    def _said(self, topic: Topic) -> list[QWidget]:
        return [heading(topic.subject or topic.title), *map(label, topic.sentences), *self._charts(*topic.charts)]

    def _warnings(self) -> list[QWidget]:
        widgets = [notice(text, WARNING) for text in self.warnings] or [label(tr("There are no warnings."))]
        for each in self.scenarios:
            fit = each.settings.get("calibration.fit")
            widgets += [heading(each.name), *(label(tr_declared(text)) for text in (each.description, fit) if text)]
        if notes := self.study.file.fact("notes", []):
            widgets += [heading(tr("What Sunspread understood")), *(small(tr_declared(each)) for each in notes)]
        return [*widgets, small(str(self.study.path))]

    def _table(self, keys: Sequence[str]) -> list[QWidget]:
        rows = measure_rows(self.study, self.scenarios, keys)
        return [FigureTable(rows, self.scenarios), small(caveats.band_meaning(self.scenarios))]

    def _charts(self, *charts: Chart) -> list[QWidget]:
        return [ChartView(chart, self.caveat) for chart in charts]
