"""What the engine understood of the inputs, before any long work."""

from __future__ import annotations

import json
import math
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.answers.numbers import number
from ...host.translation import tr, tr_declared
from ...processing import parameters
from ...processing.algorithm import without_flags
from ...processing.algorithms.study import WholeStudy
from ...processing.call import Call
from ..widgets import ERROR, GOOD, WARNING, column, heading, label, notice, small

Check = dict[str, Any]


class CheckInputs(WholeStudy):
    """Takes a study's parameters, and gives the result of `sunspread check` as the JSON text `CHECK`."""

    def perform(self, call: Call) -> dict[str, Any]:
        options = parameters.roof_options(call) | parameters.household_options(call)
        result = call.engine(
            "check",
            **options,
            **parameters.computing_options(call),
            runs=call.integer("RUNS"),
            transformers=call.vector("TRANSFORMERS"),
        )
        return {"CHECK": json.dumps(result)}


def errors(check: Check) -> list[str]:
    return [each["error"] for each in check["report"] if each["error"]]


def check_report(check: Check) -> QWidget:
    parts = [heading(tr("What Sunspread understood")), _verdict(check)]
    titles = _input_titles()
    # The scenarios are chosen after the check, so what it says of the default ones would mislead.
    told = [each for each in check["report"] if each["input"] != "scenarios" or each["error"]]
    for each in sorted(told, key=lambda each: (not each["error"], not each["warnings"])):
        lines = [label(titles.get(each["input"], tr("Settings")), bold=True)]
        lines += [notice(_said(each["error"]), ERROR)] if each["error"] else []
        lines += [notice(_said(text), WARNING) for text in each["warnings"]]
        lines += [small(_said(text)) for text in each["understood"]]
        lines += [small(tr("Assumed: {what}").format(what=_said(text))) for text in each["assumed"]]
        parts.append(column(*lines, spacing=3))
    return column(*parts, spacing=8)


def _said(text: str) -> str:
    labels = {name.upper(): title for name, title in _input_titles().items()}
    return without_flags(tr_declared(text), labels | {"HEIGHT_FIELD": tr("Height field"), "CENSUS": tr("Census")})


def _input_titles() -> dict[str, str]:
    return {
        "buildings": tr("Buildings"),
        "dsm": tr("Surface or lidar"),
        "terrain": tr("Terrain model"),
        "canopy": tr("Tree heights"),
        "exclude": tr("Areas to exclude"),
        "weather": tr("Weather year"),
        "census": tr("Households"),
        "plants": tr("Existing plants"),
        "transformers": tr("Transformers"),
    }


def _verdict(check: Check) -> QWidget:
    if errors(check):
        return notice(tr("The study cannot run yet. Mend what is marked in red, and check again."), ERROR)
    seconds = check.get("seconds") or 0
    text = tr("Ready to run. Two scenarios take about {minutes} min and {memory} GB of memory.")
    memory = number(max(check.get("memory_gb") or 0, 0.1), 1)
    return notice(text.format(minutes=max(1, math.ceil(seconds / 60)), memory=memory), GOOD)
