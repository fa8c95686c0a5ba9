"""What lies behind the answers: who adopts, the experiments' findings, every figure, and the warnings."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QWidget

from ...core.answers import adoption, caveats, money
from ...core.answers.measures import POLICY_OUTCOMES, measure_rows, shed_note, side_by_side
from ...core.answers.topics import COMPARISON, topics
from ...core.study.layers.results import MEASURES
from ...host.styles.exchange import FLOWS
from ...host.translation import tr, tr_declared
from ..widgets import WARNING, heading, label, notice, small
from .page import ResultPage, Shown

WARNINGS = "warnings"
# The maps that go with views, by their keys.
DETAIL_MAPS = {"barriers": "building_results/untapped_cause", "exchange": FLOWS, COMPARISON: "model_agreement/verdict"}


def details(shown: Shown) -> dict[str, str]:
    """The titles of the views that a study has, by their keys. A topic's key is that of its findings."""
    simulated = {
        "figures": tr("All figures"),
        "adoption": tr("Who adopts, and when"),
        "barriers": tr("What holds solar back"),
        "outcomes": tr("Public money, year by year"),
    }
    found = {topic.key: topic.title for topic in topics(shown.study, shown.scenarios)}
    warnings = tr("Warnings ({count}) and notes").format(count=len(caveats.warnings(shown.study, shown.scenarios)))
    return {WARNINGS: warnings, **(simulated if shown.scenarios else {}), **found}


class DetailsPage(ResultPage):
    needs_scenario = False

    def __init__(self) -> None:
        super().__init__()
        self.key = WARNINGS

    def widgets(self) -> list[QWidget]:
        titles = details(self.shown)
        self.key = self.key if self.key in titles else WARNINGS
        views = {
            "figures": lambda: self._figures(tuple(MEASURES)),
            "adoption": self._adoption,
            "barriers": self._barriers,
            "outcomes": self._outcomes,
            WARNINGS: self._warnings,
        }
        return [heading(titles[self.key]), *views.get(self.key, self._topic)(), *self.footing()]

    def _adoption(self) -> list[QWidget]:
        study, scenarios = self.shown.study, self.shown.scenarios
        return self.charted(
            adoption.diffusion_chart(study, scenarios, "adopters"),
            money.gains_chart(study, scenarios, "adopter_share"),
            adoption.groups_chart(study, self.scenario),
            adoption.rogers_chart(study, self.scenario),
        )

    def _barriers(self) -> list[QWidget]:
        study, scenarios = self.shown.study, self.shown.scenarios
        return self.charted(adoption.untapped_chart(study, scenarios), adoption.barriers_chart(study, scenarios))

    def _outcomes(self) -> list[QWidget]:
        study, scenarios = self.shown.study, self.shown.scenarios
        is_spent = any(study.outcome(each, "public_spending").value for each in scenarios)
        charts = [money.spending_chart(study, scenarios)] if is_spent else []
        if any(study.outcome(each, "grant_spending").value for each in scenarios):
            charts.append(money.gains_chart(study, scenarios, "grants"))
        return [*self.charted(*charts), *self._figures(POLICY_OUTCOMES)]

    def _topic(self) -> list[QWidget]:
        widgets: list[QWidget] = []
        for topic in (each for each in topics(self.shown.study, self.shown.scenarios) if each.key == self.key):
            widgets += [label(topic.subject, bold=True)] * bool(topic.subject)
            widgets += [*map(label, topic.sentences), *self.charted(*topic.charts)]
        return widgets

    def _warnings(self) -> list[QWidget]:
        study, scenarios = self.shown.study, self.shown.scenarios
        warnings = caveats.warnings(study, scenarios)
        widgets = [notice(text.replace("`", ""), WARNING) for text in warnings] or [label(tr("There are no warnings."))]
        for each in scenarios:
            fit = each.settings.get("calibration.fit")
            widgets += [heading(each.title), *(label(tr_declared(text)) for text in (each.description, fit) if text)]
        if notes := study.file.fact("notes", []):
            widgets += [heading(tr("What Sunspread understood")), *(small(tr_declared(each)) for each in notes)]
        return [*widgets, small(str(study.path))]

    def _figures(self, keys: Sequence[str]) -> list[QWidget]:
        scenarios = self.shown.scenarios
        title = tr("At the end of {year}").format(year="/".join(sorted({str(each.last_year) for each in scenarios})))
        tables = side_by_side(measure_rows(self.shown.study, scenarios, keys), scenarios, title)
        sheds = shed_note(self.shown.study, scenarios) if "shared_kwh" in keys else ""
        note = f"{caveats.band_meaning(scenarios)} {sheds}".strip()
        return [*(widget for table in tables for widget in self.tabled(table)), small(note)]
