"""The parameters that the report and the web page share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterString

from ..host.errors import BadInput
from ..host.translation import languages, qgis_language, tr
from .call import Call
from .parameters import Choice, advanced, explained

QGIS_LANGUAGE = "auto"
LONGEST_TITLE = 200


def choice_inputs() -> list[QgsProcessingParameterDefinition]:
    names = QgsProcessingParameterString(
        "SCENARIO_NAMES", tr("Scenarios to report, one a line (with none: all)"), multiLine=True, optional=True
    )
    focus = QgsProcessingParameterString("SCENARIO", tr("Scenario in focus (with none: the last)"), optional=True)
    target = QgsProcessingParameterString("SETTINGS", tr("The target, as key=value lines"), None, True, True)
    language = Choice("LANGUAGE", tr("Language"), [QGIS_LANGUAGE, *languages()], defaultValue=0, optional=True)
    return [
        advanced(names),
        advanced(explained(focus, tr("The outlook, public roofs, communities and single buildings are about it."))),
        advanced(explained(target, tr("Such as target.value=5 (MW) and target.year=2035. With none: the study's."))),
        advanced(explained(language, tr("With auto, it is in the language of QGIS."))),
    ]


def listed(call: Call, name: str) -> list[str]:
    """Names or ids, one a line. Unlike a setting, one may begin with #."""
    return [line.strip() for line in (call.text(name) or "").splitlines() if line.strip()]


def language(call: Call) -> str:
    (chosen,) = call.choices("LANGUAGE") or [QGIS_LANGUAGE]
    return qgis_language() if chosen == QGIS_LANGUAGE else chosen


def heading(call: Call, name: str) -> str:
    text = call.text(name) or ""
    if len(text) > LONGEST_TITLE:
        message = tr("The title and the author may have {count} characters each. Shorten them.")
        raise BadInput(message.format(count=LONGEST_TITLE))
    return text
