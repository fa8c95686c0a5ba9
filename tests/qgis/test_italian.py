"""The Italian catalogue, and what comes out of it."""

import re
import subprocess
from xml.etree import ElementTree

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsSettings
from qgis.PyQt.QtCore import QLocale

from sunspread.host.translation import CATALOGUES, install_translator, speaking, tr, tr_declared, tr_finding


@pytest.fixture(scope="module")
def italian():
    messages = ElementTree.parse(CATALOGUES / "sunspread_it.ts").iter("message")
    return {each.findtext("source"): each.findtext("translation") for each in messages if each.findtext("translation")}


def test_every_translation_keeps_the_placeholders_markup_and_keys_of_its_source(italian):
    def kept(text):
        return sorted(re.findall(r"{[^}]*}|[{}¤]|</?b>|\*\.\w+|\b[a-z_]+\.[a-z]+_[a-z_]+", text))

    assert len(italian) > 1000
    assert {source: text for source, text in italian.items() if kept(source) != kept(text)} == {}


def test_the_compiled_catalogue_is_that_of_the_source(italian):
    with speaking("it"):
        assert [source for source, text in italian.items() if tr(source) != text] == []
    assert tr("Summary") == "Summary"


def test_the_interface_follows_the_language_of_qgis():
    settings = QgsSettings()
    settings.setValue("locale/userLocale", "it_IT")
    translator = install_translator()
    try:
        report = QgsApplication.processingRegistry().createAlgorithmById("sunspread:report")
        assert report.displayName() == "Scrivi la relazione"
        assert report.parameterDefinition("TITLE").description() == "Titolo"
        with speaking("en"):
            assert tr("Summary") == tr_declared("Summary") == "Summary"
    finally:
        QgsApplication.removeTranslator(translator)
        settings.remove("locale")


def test_the_engines_numbers_take_italian_separators_but_names_do_not():
    values = {"count": "5,622", "share": "0.72 / 1,234.5 kWh", "scenario": "grant 0.3", "ids": "A1.5, 12-1.5, v.2.0"}
    before = QLocale()
    with speaking("it"):
        text = tr_finding("{count}|{share}|{scenario}|{ids}", values)
    assert text == "5.622|0,72 / 1.234,5 kWh|grant 0.3|A1.5, 12-1.5, v.2.0"
    assert QLocale() == before


def test_finished_sentences_are_translated_and_unknown_ones_kept():
    known = "tetti 1.5.shp states no CRS; EPSG:32632 is assumed."
    with speaking("it"):
        assert tr_declared(f"{known} Our own words, 1,000 of {{them}}. Energies are for one year.") == (
            "tetti 1.5.shp non indica un SR; si assume EPSG:32632. Our own words, 1,000 of {them}. "
            "Le energie si riferiscono a un anno."
        )


def test_the_engines_errors_come_in_italian_with_the_windows_labels(run_algorithm, demo_inputs, tmp_path):
    given = {name: demo_inputs[name] for name in ("BUILDINGS", "WEATHER")}
    with speaking("it"), pytest.raises(QgsProcessingException) as refusal:
        run_algorithm("roofs", **given, OUTPUT=tmp_path / "x.gpkg")
    assert "Nulla indica le altezze degli edifici in buildings.gpkg. Fornisci un DSM con “" in str(refusal.value)
    with speaking("it"):
        said = tr_declared("policy.grnt is not a setting. Did you mean policy.grant_share?")
    assert said == "policy.grnt non è un parametro. Intendevi policy.grant_share?"


def test_the_report_comes_out_in_italian(run_algorithm, demo_study, italian, tmp_path):
    pdf = run_algorithm("report", STUDY=demo_study, LANGUAGE="it", OUTPUT=tmp_path / "relazione.pdf")["OUTPUT"]
    printed = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, check=True).stdout.decode()
    text = " ".join(printed.split())
    for words in (
        "Dove stiamo andando",
        "Regole e prezzi: Italia, 2019.",
        "0,21 EUR/kWh",
        "Questo quartiere è sintetico",
        "Prezzo pagato dalle famiglie nel primo anno.",
        "tradotti dall'inglese da un modello linguistico",
    ):
        assert words in text
    assert re.search(r"\d\.\d{3} famiglie con \d\.\d{3} persone", text)
    assert [source for source, own in italian.items() if own != source and len(source) > 25 and source in text] == []
