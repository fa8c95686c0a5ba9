"""The interface's language, through Qt's translation files."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .locations import RESOURCES

CONTEXT = "Sunspread"


def tr(text: str) -> str:
    """Translate a literal. Format after translating: `tr("{count} roofs").format(count=3)`."""
    return str(QCoreApplication.translate(CONTEXT, text))


def tr_declared(text: str) -> str:
    """Translate a label that the engine declares, such as a column's alias or a setting's meaning."""
    return tr(text)


def install_translator() -> QTranslator | None:
    """Switch to QGIS's language, if there is a translation. It lasts as long as the result is kept."""
    language = QgsApplication.locale().split("_")[0]
    translator = QTranslator()
    if not translator.load(str(RESOURCES / "translations" / f"sunspread_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
