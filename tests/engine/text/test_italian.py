"""Every text has its Italian, and the engine's errors find theirs."""

import json
import re

import pytest

from sunspread.core.answers.language import CATALOGUES, Language, speaking, tr_declared
from sunspread.core.errors import InputError
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.scripts import update_translations as script


@pytest.fixture(scope="module")
def italian():
    return script.read_catalogue(CATALOGUES / "sunspread_it.ts")


@pytest.fixture(scope="module")
def in_italian():
    language = Language("it")

    def translate(text):
        with speaking(language):
            return tr_declared(text)

    return translate


def test_every_text_and_every_error_has_its_italian(italian):
    """If not, run `make translations`, and translate what it lists."""
    texts = script.all_texts()
    assert "{0} states no CRS." in texts
    assert [text for text in texts if not italian.get(text)] == []
    assert json.loads((CATALOGUES / "engine_templates.json").read_text("utf-8")) == script.engine_templates()


def test_errors_keep_what_the_user_must_type(italian):
    def typed(text):
        return sorted(
            re.findall(r"{\d+}|`[^`]+`|--[a-z][a-z-]+|\b[a-z]+_[a-z_]+|(?<= )\.[a-z]+|\b[a-z]+\.[a-z]+", text)
        )

    errors = [*script.error_texts(), *script.LISTED["parts"]]
    assert {text: italian[text] for text in errors if text in italian and typed(text) != typed(italian[text])} == {}


@pytest.mark.parametrize(
    ("first", "among"), [("name0", ""), ("S. Maria of the hill 1.5.shp", r"\{0} [a-z]|No \w+ of \{0}")]
)
def test_no_error_is_taken_for_another(italian, in_italian, first, among):
    def filled(template):
        return re.sub(r"{(\d+)}", r"name\1", template.replace("{0}", first))

    errors = [text for text in italian.keys() & script.error_texts() if re.match(among, text)]
    assert len(errors) > 200
    assert {text: said for text in errors if (said := in_italian(filled(text))) != filled(italian[text])} == {}


@pytest.mark.parametrize(
    ("error", "expected"),
    [
        (
            "a.csv has no column households. Its columns are years, people and Total; add it.",
            "a.csv non ha la colonna households. Le sue colonne sono years, people e Total; aggiungila.",
        ),
        (
            "a.csv, column kwh, row 3 of the data: '1,234' could be 1.234 or 1234.",
            "a.csv, colonna kwh, riga 3 dei dati: '1,234' potrebbe essere 1,234 oppure 1234.",
        ),
        (
            "t.tif: there is no such file or folder. Check the path of the terrain.",
            "t.tif: questo file o cartella non esiste. Controlla il percorso (terreno).",
        ),
        (
            "PVGIS gave no typical year. https://example.org/tmy answered with status 503 (attempts: 3). "
            "A weather file works without it.",
            "PVGIS non ha fornito un anno tipo. https://example.org/tmy ha risposto con lo stato 503 (tentativi: 3). "
            "Un file meteo funziona anche senza.",
        ),
        (
            "a.gpkg has no scenario bse. Did you mean base? It has base. For all roofs built, give no scenario.",
            "a.gpkg non ha lo scenario bse. Intendevi base? Contiene base. "
            "Per considerare tutti i tetti costruiti, non indicare uno scenario.",
        ),
        (
            "Scenario mine: Every best_package.climates.probability is 0. Give at least one climate a chance.",
            "Scenario mine: Ogni best_package.climates.probability è 0. Dai una probabilità ad almeno un clima.",
        ),
    ],
)
def test_the_words_in_an_errors_fields_are_translated_and_its_names_are_not(in_italian, error, expected):
    assert in_italian(error) == expected


def test_a_real_error_comes_whole(in_italian, tmp_path):
    (file := tmp_path / "mio.toml").write_text("[policy]\ngrant_share = 30\n")
    with pytest.raises(InputError) as refusal:
        load_scenario(str(file))
    assert in_italian(str(refusal.value)) == (
        "mio.toml: policy.grant_share deve essere da 0 a 1, non 30,0. Le quote si scrivono 0.3, non 30."
    )
