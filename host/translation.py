"""The language of the interface and the report, through Qt's translation files."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..core.answers.language import (
    CATALOGUES,
    SOURCE_LANGUAGE,
    Language,
    is_translating,
    languages,
    speak_from_now_on,
    tr,
    tr_declared,
    tr_finding,
)

__all__ = ["CATALOGUES", "is_translating", "languages", "tr", "tr_declared", "tr_finding"]

CONTEXT = "Sunspread"
_chosen: ContextVar[QTranslator | None] = ContextVar("translator", default=None)


class _QtLanguage(Language):
    """Whatever Qt speaks, with the marks of QGIS's locale."""

    def translate(self, text: str) -> str:
        # As bytes, because PyQt 5 takes only ASCII for a source text given as `str`.
        if (translator := _chosen.get()) is not None:
            return str(translator.translate(CONTEXT, text.encode()) or text)
        return str(QCoreApplication.translate(CONTEXT, text.encode()))

    @property
    def decimal_mark(self) -> str:
        return str(QLocale().decimalPoint())

    @property
    def group_mark(self) -> str:
        return str(QLocale().groupSeparator())


speak_from_now_on(_QtLanguage())


def qgis_language() -> str:
    """QGIS's language if it is among `languages`, else English."""
    # The desktop notes here the language that it shows; `locale()` knows nothing of one given with --lang.
    language = str(QgsSettings().value("locale/userLocale") or QgsApplication.locale()).split("_")[0]
    return language if language in languages() else SOURCE_LANGUAGE


def install_translator() -> QTranslator | None:
    """Switch to QGIS's language, if there is a translation. It lasts as long as the result is kept."""
    translator = _translator(qgis_language())
    if translator.isEmpty():
        return None
    QCoreApplication.installTranslator(translator)
    return translator


@contextmanager
def speaking(language: str) -> Iterator[None]:
    """Use one of `languages` and its way of writing numbers and dates for a while, on the main thread."""
    locale, token = QLocale(), _chosen.set(_translator(language))
    if not locale.name().startswith(f"{language}_"):
        QLocale.setDefault(QLocale(language))
    try:
        yield
    finally:
        QLocale.setDefault(locale)
        _chosen.reset(token)


def _translator(language: str) -> QTranslator:
    translator = QTranslator()
    translator.load(str(CATALOGUES / f"sunspread_{language}.qm"))
    return translator
