"""What the experiments' algorithms share: their scenario, the time left, and a page of their charts."""

from __future__ import annotations

import base64
import html
import time
from pathlib import Path
from typing import Any, cast

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.answers.study import StudyResults
from ..core.answers.topics import topics
from ..host.charts.export import WIDTH_PX, chart_png
from ..host.engine.runner import command_line, run_engine
from ..host.errors import BadInput
from ..host.translation import tr
from . import parameters
from .algorithm import Algorithm
from .call import Call
from .parameters import INTEGER, advanced, explained

_SECONDS_BETWEEN_ESTIMATES = 10


class Experiment(Algorithm):
    """`command` is the engine's, and also the topic of its findings."""

    section = "experiments"
    may_replace = "STUDY"
    command = ""

    def add_scenario(self, several: bool = False) -> None:
        label = tr("Scenarios of the study (else all)") if several else tr("Scenario of the study")
        text = tr("Names, separated by semicolons.") if several else tr("Its name. Or choose a preset or a file below.")
        presets, file = parameters.scenario_inputs(several)
        presets.setDescription(tr("Or policy presets") if several else tr("Or a policy preset"))
        own = explained(QgsProcessingParameterString("SCENARIO", label, optional=True), text)
        self.add(parameters.study_input(), own, presets, file)

    def add_findings_outputs(self, study: str) -> None:
        self.add(
            QgsProcessingParameterFileDestination(
                study, tr("Study with the findings"), tr("Sunspread study (*.gpkg)"), optional=study != "OUTPUT"
            ),
            QgsProcessingParameterFileDestination("CHARTS", tr("Charts"), tr("HTML files (*.html)"), optional=True),
        )
        self.addOutput(QgsProcessingOutputString("SUMMARY", tr("Summary")))

    def experiment(self, call: Call, study: Path, **options: Any) -> dict[str, Any]:
        """Run the command, which writes its findings into `study`. Returns its result, with `CHARTS`."""
        page = None if call.value("CHARTS") is None else call.output("CHARTS")
        line = command_line(self.command, str(call.file("STUDY")), **options, **parameters.computing_options(call))
        result = run_engine(line, cast(QgsProcessingFeedback, TimeLeft(call.feedback)))
        if page is not None:
            page.write_text(findings_page(study, self.command, self.displayName()), encoding="utf-8")
        return {**result, "CHARTS": page and str(page)}


def scenarios(call: Call) -> list[str]:
    names = [name.strip() for name in (call.text("SCENARIO") or "").split(";") if name.strip()]
    return [*names, *parameters.scenarios(call)]


def one_scenario(call: Call) -> list[str]:
    chosen = scenarios(call)
    if len(chosen) > 1:
        raise BadInput(tr("Choose one scenario only: one of the study, a preset or a file."))
    return chosen


def study_destination(call: Call) -> Path:
    """The charts are drawn from a study, so one is written even if none was asked for."""
    if call.value("OUTPUT_STUDY") is None:
        return Path(QgsProcessingUtils.generateTempFilename("study.gpkg"))
    return call.output("OUTPUT_STUDY")


def lines_input(name: str, label: str, text: str, default: str | None = None) -> Parameter:
    return explained(QgsProcessingParameterString(name, label, default, multiLine=True, optional=True), text)


def count_input(name: str, label: str, text: str, least: int, most: int, default: int | None = None) -> Parameter:
    return advanced(explained(QgsProcessingParameterNumber(name, label, INTEGER, default, True, least, most), text))


class TimeLeft:
    """Passes all on to a feedback, and adds an estimate of the time left to its progress text."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback, self._task, self._told = feedback, "", 0.0
        self._first: tuple[float, float] | None = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._feedback, name)

    def setProgressText(self, task: str) -> None:
        self._task, self._first = task, None
        self._feedback.setProgressText(task)

    def setProgress(self, percent: float) -> None:
        self._feedback.setProgress(percent)
        now = time.monotonic()
        if self._first is None:
            # From the first result on: what went before was start-up, or saved by an earlier attempt.
            self._first, self._told = ((now, percent) if percent else None), now
        elif self._first[1] < percent < 100 and now - self._told >= _SECONDS_BETWEEN_ESTIMATES:
            self._told = now
            minutes = round((now - self._first[0]) / (percent - self._first[1]) * (100 - percent) / 60)
            text = tr("{task}: about {minutes} min left") if minutes else tr("{task}: less than a minute left")
            self._feedback.setProgressText(text.format(task=self._task, minutes=minutes))


def findings_page(path: Path, topic: str, title: str) -> str:
    study = StudyResults(path)
    parts = [f"<h1>{html.escape(title)}</h1>"]
    for each in (each for each in topics(study, study.scenarios) if each.key == topic):
        parts += [f"<h2>{html.escape(each.subject)}</h2>"] if each.subject else []
        parts += [f"<p>{html.escape(sentence)}</p>" for sentence in each.sentences]
        for chart in each.charts:
            picture = base64.b64encode(chart_png(chart)).decode()
            parts.append(
                f'<img width="{WIDTH_PX}" alt="{html.escape(chart.title)}" src="data:image/png;base64,{picture}">'
            )
    style = f"font-family: sans-serif; line-height: 1.45; max-width: {WIDTH_PX}px; margin: 2em auto"
    head = f'<!DOCTYPE html><html><head><meta charset="utf-8"><title>{html.escape(title)}</title></head>'
    return "\n".join([head, f'<body style="{style}">', *parts, "</body></html>"])
