"""The language of the interface and the report, through Qt's translation files."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from .locations import RESOURCES

CONTEXT = "Sunspread"
CATALOGUES = RESOURCES / "i18n"
SOURCE_LANGUAGE = "en"

# A number as the engine writes it, such as 5,622 or 0.72, that is not a part of a name, an id or a date.
_ENGLISH_NUMBER = re.compile(r"(?<![\w.,:/])(?<!\w-)(\d{1,3}(,\d{3})+(\.\d+)?|\d+\.\d+)(?![\w/]|[.,:-]\w)")
_chosen: ContextVar[QTranslator | None] = ContextVar("translator", default=None)


def tr(text: str) -> str:
    """Translate a literal. Format after translating: `tr("{count} roofs").format(count=3)`."""
    # As bytes, because PyQt 5 takes only ASCII for a source text given as `str`.
    if (translator := _chosen.get()) is not None:
        return str(translator.translate(CONTEXT, text.encode()) or text)
    return str(QCoreApplication.translate(CONTEXT, text.encode()))


def tr_declared(text: str) -> str:
    """Translate a label that the engine declares, such as a column's alias or a setting's meaning."""
    return tr(text)


def tr_finding(template: str, values: Mapping[str, str]) -> str:
    """One of the engine's sentences. Its numbers take the locale's separators: in Italy 5,622 is less than six."""
    return tr(template).format(**{name: _local_numbers(tr(str(value))) for name, value in values.items()})


def languages() -> list[str]:
    return [SOURCE_LANGUAGE, *sorted(file.stem.rpartition("_")[2] for file in CATALOGUES.glob("sunspread_*.qm"))]


def install_translator() -> QTranslator | None:
    """Switch to QGIS's language, if there is a translation. It lasts as long as the result is kept."""
    translator = _translator(QgsApplication.locale().split("_")[0])
    if translator.isEmpty():
        return None
    QCoreApplication.installTranslator(translator)
    return translator


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Use one of `languages` and its way of writing numbers and dates for a while, on the main thread."""
    locale, token = QLocale(), _chosen.set(_translator(language))
    # Plain English would be American, which puts the month first.
    QLocale.setDefault(QLocale("en_GB" if language == SOURCE_LANGUAGE else language))
    try:
        yield
    finally:
        QLocale.setDefault(locale)
        _chosen.reset(token)


def _translator(language: str) -> QTranslator:
    translator = QTranslator()
    translator.load(str(CATALOGUES / f"sunspread_{language}.qm"))
    return translator


def _local_numbers(text: str) -> str:
    separators = {ord(","): QLocale().groupSeparator(), ord("."): QLocale().decimalPoint()}
    return _ENGLISH_NUMBER.sub(lambda found: found[0].translate(separators), text)
