"""The scenario editor: what is typed, what is marked, and what the engine then reads from the saved file."""

import time

import pytest
from qgis.core import QgsProcessingFeedback
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QLocale, Qt
from qgis.PyQt.QtGui import QKeyEvent

from sunspread.core.settings.behaviour import MODELS
from sunspread.core.settings.catalogue import declared, sections
from sunspread.host.errors import BadInput
from sunspread.ui.editor.dialog import UNLISTED, ScenarioEditor
from sunspread.ui.editor.scenario_files import read_draft
from sunspread.ui.editor.setting_row import SettingRow
from sunspread.ui.editor.values import from_text
from sunspread.ui.steps.local_prices import LocalPrices

AWKWARD = '"<b>[% 1+1 %]\'=A1\\ & é"'


@pytest.fixture
def speak():
    before = QLocale()
    yield lambda name: QLocale.setDefault(QLocale(name))
    QLocale.setDefault(before)


@pytest.fixture(scope="module")
def community():
    return read("italy-2026-community")


def read(source):
    return read_draft(str(source), QgsProcessingFeedback())


def save(editor):
    saved = []
    editor.saved.connect(saved.append)
    editor.save_button.click()
    while editor.background.busy:
        QCoreApplication.processEvents()
        time.sleep(0.02)
    return saved[0] if saved else None


@pytest.mark.parametrize(
    ("locale", "key", "text", "value"),
    [
        ("en_GB", "policy.grant_share", "30 %", 0.3),
        ("en_GB", "prices.retail", "0,215", 0.215),
        ("it_IT", "prices.retail", "0.215", 0.215),
        ("it_IT", "prices.retail", "1,215", 1.215),
        ("en_GB", "pv.cost_per_kwp", "1 550", 1550),
        ("en_GB", "pv.cost_per_kwp", "1,550", 1550),
        ("it_IT", "pv.cost_per_kwp", "1.550", 1550),
        ("it_IT", "pv.cost_per_kwp", "1,550.5", 1550.5),
        ("de_DE", "policy.grant_budget", "1.250.000,5", 1_250_000.5),
        ("it_IT", "policy.grant_share", "2026: 0,5; 2027-07: 36%", {"2026": 0.5, "2027-07": 0.36}),
        ("en_GB", "policy.grant_budget", "", None),
        ("en_GB", "policy.grant_start", "2027", 2027),
        ("en_GB", "policy.grant_sections", "007; b", ["007", "b"]),
    ],
)
def test_typed_values(speak, locale, key, text, value):
    speak(locale)
    assert from_text(declared()[key], text) == value


@pytest.mark.parametrize(
    ("locale", "key", "text", "remedy"),
    [
        ("en_GB", "pv.cost_per_kwp", "1,55,0", "number"),
        ("en_GB", "policy.grant_share", "30", "%"),
        ("en_GB", "prices.retail", "20 %", "no unit"),
        ("en_GB", "prices.retail", "", "number"),
        ("en_GB", "prices.retail", "1e999", "number"),
        ("en_GB", "time.years", "2.5", "whole"),
        ("en_GB", "policy.grant_end", "2027-13", "date"),
    ],
)
def test_doubtful_values_are_refused(speak, locale, key, text, remedy):
    speak(locale)
    with pytest.raises(BadInput, match=remedy):
        from_text(declared()[key], text)


@pytest.mark.parametrize(
    ("locale", "key", "text", "usual", "remark", "is_questioned"),
    [
        ("en_GB", "pv.cost_per_kwp", "1.500", 1400, "Read as 1.5 EUR/kWp. Did you mean 1 500?", True),
        ("it_IT", "pv.cost_per_kwp", "1,500", 1400, "Read as 1,5 EUR/kWp. Did you mean 1 500?", True),
        ("it_IT", "pv.cost_per_kwp", "1.500", 1400, "Read as 1 500 EUR/kWp. Changed.", False),
        ("en_GB", "pv.cost_per_kwp", "2026: 1300; 2030: 95", 1400, "far from the usual", True),
        ("en_GB", "prices.retail", "27", 0.25, "far from the usual", True),
        ("en_GB", "policy.grant_budget", "50.000", None, "Did you mean 50 000?", True),
        ("en_GB", "policy.grant_budget", "50,000", None, "Read as 50 000 EUR/year.", False),
        ("en_GB", "policy.tax_deduction_share", "0.05", 0.5, "Read as 5 %.", False),
    ],
)
def test_a_number_is_echoed_and_if_unlikely_questioned(speak, locale, key, text, usual, remark, is_questioned):
    speak(locale)
    row = SettingRow(declared()[key], usual, usual, "", "EUR")
    row.field.setText(text)
    assert remark in row.remark.text().replace("\u00a0", " ") and bool(row.doubt) == is_questioned


def test_the_search_shows_what_was_typed_last(community, tmp_path):
    editor = ScenarioEditor(community, tmp_path, (), None)
    editor.show()
    QCoreApplication.processEvents()
    for letter in "loan rate":
        QCoreApplication.postEvent(
            editor.search, QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
        )
    QCoreApplication.processEvents()
    shown = {key for key, row in editor.rows.items() if row.isVisible()}
    editor.close()
    assert "policy.loan_rate" in shown and all(editor.rows[key].mentions("loan rate") for key in shown)


@pytest.mark.parametrize("locale", ["en_GB", "it_IT"])
def test_every_setting_has_a_row_that_gives_back_the_presets_value(community, speak, locale, tmp_path):
    speak(locale)
    editor = ScenarioEditor(community, tmp_path, (), None)
    keys = {entry.key for section in sections() if section.stage == "simulate" for entry in section.settings}
    assert set(editor.rows) == {key for key in keys if not key.startswith(UNLISTED)}
    assert [(key, row.fault) for key, row in editor.rows.items() if row.differs] == []


def test_the_engine_reads_back_what_was_edited(community, tmp_path):
    editor = ScenarioEditor(community, tmp_path, (), None)
    editor.name.setText(AWKWARD)
    editor.rows["prices.retail"].field.setText("0.31")
    editor.rows["policy.grant_share"].field.setText("2027: 0.2; 2030: 0")
    editor.rows["battery.kwh_per_kwp"].field.setText("2")
    editor.rows["battery.kwh_per_kwp"].reset_button.click()
    campaigns = editor.rows["policy.campaigns"].field
    campaigns.add_button.click()
    campaigns.table.cellWidget(0, 0).setText("2028-03")
    file = save(editor)
    assert file, editor.message.text()
    again = read(file)
    assert (again.name, again.preset) == (AWKWARD, "italy-2026-community")
    changed = {key: value for key, value in again.values.items() if value != community.values[key]}
    assert {key: value for key, value in changed.items() if not key.startswith("about.")} == {
        "prices.retail": 0.31,
        "policy.grant_share": {"2027": 0.2, "2030": 0},
        "policy.campaigns": [{"start": "2028-03", "end": None, "contacts_per_year": 0.5, "cost_per_year": 0}],
    }
    cited = [[each.partition(":")[0] for each in draft.values["about.sources"]] for draft in (community, again)]
    assert "prices.retail" in cited[0] and "prices.retail" not in cited[1]
    assert "a grant pays: 2027: 20 %; 2030: 0 %." in again.values["about.description"]
    reopened = ScenarioEditor(again, tmp_path, (), None)
    assert not reopened.description.text()
    assert sum(row.differs for row in reopened.rows.values()) == 3
    assert save(reopened) == file


def test_another_model_brings_its_threshold_and_its_settings(community, tmp_path):
    editor = ScenarioEditor(community, tmp_path, (), None)
    section = next(each for each in sections() if each.model not in ("", community.values["behaviour.model"]))
    own = editor.rows[section.settings[0].key]
    assert own.isHidden()
    editor.rows["behaviour.model"].field.set_value(section.model)
    assert not own.isHidden()
    assert editor.changes()["behaviour.threshold"] == MODELS[section.model].threshold


def test_a_model_that_only_the_engine_has_can_be_chosen(community, monkeypatch, tmp_path):
    answer = {"name": "", "values": community.values, "models": [*MODELS, "from-elsewhere"]}
    monkeypatch.setattr("sunspread.ui.editor.scenario_files.run_engine", lambda *_: answer)
    try:
        editor = ScenarioEditor(read("italy-2026-community"), tmp_path, (), None)
        editor.rows["behaviour.model"].field.set_value("from-elsewhere")
        assert editor.changes()["behaviour.model"] == "from-elsewhere"
    finally:
        MODELS.pop("from-elsewhere", None)


def test_what_the_engine_refuses_is_shown_and_not_saved(community, tmp_path):
    editor = ScenarioEditor(community, tmp_path, (), None)
    for key, text in {"share": "0.2", "start": "2035", "end": "2030"}.items():
        editor.rows[f"policy.grant_{key}"].field.setText(text)
    assert save(editor) is None
    assert "grant_" in editor.message.text() and not list(tmp_path.iterdir())


def test_a_file_written_by_hand_is_kept_and_its_other_sections_carried_over(tmp_path):
    text = "# Agreed on Monday\n[solar]\nalbedo = 0.3\n\n[policy]\ngrant_share = 0.1\n"
    (tmp_path / "mine.toml").write_text(text)
    file = save(ScenarioEditor(read(tmp_path / "mine.toml"), tmp_path, (), None))
    assert (tmp_path / "mine.toml").read_text() == text
    assert "[solar]\nalbedo = 0.3\n" in file.read_text() and "\ngrant_share = 0.1\n" in file.read_text()


def test_local_prices_reach_the_neutral_preset():
    prices = LocalPrices()
    assert prices.applied_to("neutral-shared") == "neutral-shared"
    prices.fields["prices.currency"].setText("SEK")
    prices.fields["prices.retail"].setText("2.4")
    draft = read(prices.applied_to("neutral-shared"))
    assert draft.name == "neutral-shared"
    assert [draft.values[key] for key in ("prices.currency", "prices.retail", "sharing.mode")] == [
        "SEK",
        2.4,
        "one-meter",
    ]
    placeholders = [each.partition(":")[0] for each in draft.values["about.sources"] if "placeholder" in each]
    assert placeholders == ["prices.wholesale", "pv.cost_per_kwp"]
    recalled = LocalPrices()
    recalled.recall(draft.values)
    assert recalled.values() == prices.values()
