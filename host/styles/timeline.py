"""The timeline layer's dates, as QGIS's temporal framework wants them."""

from __future__ import annotations

from qgis.core import Qgis, QgsDateTimeRange, QgsProject, QgsUnitTypes, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

TIMELINE = "section_timeline/share"
FRAMES_PER_SECOND = 2
YEARS = QgsUnitTypes.TemporalUnit.TemporalYears


def follow_time(layer: QgsVectorLayer) -> None:
    """With the controller off, every year is drawn, the last on top: the map then shows the end."""
    temporal = layer.temporalProperties()
    # Given the fields themselves, QGIS 3.22 compares dates with times as text, and draws the next year too.
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    temporal.setStartExpression('to_datetime("date_from")')
    temporal.setEndExpression('to_datetime("date_to") + make_interval(hours:=23, minutes:=59)')
    temporal.setIsActive(True)


def years(layer: QgsVectorLayer) -> list[int]:
    return sorted({date.year() for date in layer.uniqueValues(layer.fields().indexOf("date_from"))})


def span_of(first_year: int, last_year: int) -> QgsDateTimeRange:
    """Whole calendar years."""
    begin, end = (QDateTime(QDate(year, 1, 1), QTime(0, 0), Qt.TimeSpec.UTC) for year in (first_year, last_year + 1))
    return QgsDateTimeRange(begin, end, True, False)


def time_span(layer: QgsVectorLayer) -> QgsDateTimeRange:
    every = years(layer)
    return span_of(every[0], every[-1])


def set_project_time(project: QgsProject, span: QgsDateTimeRange) -> None:
    """Save the span and a step of one year with the project, where the controller reads them on opening."""
    settings = project.timeSettings()
    settings.setTemporalRange(span)
    settings.setTimeStepUnit(YEARS)
    settings.setTimeStep(1)
    settings.setFramesPerSecond(FRAMES_PER_SECOND)
    for key, moment in (("/StartDateTime", span.begin()), ("/EndDateTime", span.end())):
        project.writeEntry("TemporalControllerWidget", key, moment.toString(Qt.DateFormat.ISODateWithMs))
