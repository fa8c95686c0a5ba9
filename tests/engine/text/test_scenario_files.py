import contextlib
import random
import unicodedata

import pytest

from sunspread.core.errors import InputError
from sunspread.core.inputs.scenario_text import scenario_toml
from sunspread.core.inputs.scenarios import load_scenario, parse_assignments
from sunspread.core.settings.catalogue import declared
from sunspread.core.stages.job import Job
from sunspread.tests.engine.text.damage import EFFORT, JUNK, damaged

TEXT = '[about]\nname = "Città"\nbased_on = "one-to-many"\n\n[prices]\nretail = 0.25\n\n[policy]\ngrant_share = 0.3\n'
SAVED = {
    "Notepad": TEXT.replace("\n", "\r\n").encode("utf-8-sig"),
    "Notepad as Unicode": TEXT.replace("\n", "\r\n").encode("utf-16"),
    "Notepad as ANSI": TEXT.encode("cp1252"),
    "macOS": unicodedata.normalize("NFD", TEXT).encode(),
    "a word processor": TEXT.replace('= "', "=\u00a0“").replace('"', "”").encode(),
    "capitals": TEXT.replace("prices", "Prices").replace("retail", "RETAIL").encode(),
    "a manual": f"```toml\n{TEXT}```\n".encode(),
}


@pytest.fixture
def load(tmp_path):
    def load(content):
        (tmp_path / "s.toml").write_bytes(content)
        return load_scenario(tmp_path / "s.toml")

    return load


@pytest.mark.parametrize("editor", SAVED)
def test_a_scenario_however_it_was_saved(load, editor):
    scenario = load(SAVED[editor])
    settings = scenario.settings
    assert (scenario.name, settings.prices.retail, settings.policy.grant_share) == ("Città", 0.25, 0.3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\n", "is empty"),
        (TEXT.replace("0.25", "0,25"), "line 6.*decimal point"),
        (TEXT.replace("0.3", "30"), "Shares are written 0.3"),
        (TEXT.replace("retail", "retial"), "Did you mean prices.retail"),
    ],
)
def test_mistakes_are_named(load, text, cause):
    with pytest.raises(InputError, match=cause):
        load(text.encode())


def test_damaged_scenarios(load):
    whole, chance, outcomes = scenario_toml(load(TEXT.encode()).settings).encode(), random.Random(0), []
    for trial in range(40 * EFFORT):
        with contextlib.suppress(InputError):
            outcomes.append(load(damaged(TEXT.encode() if trial % 8 else whole, chance)))
    assert 0 < len(outcomes) < 40 * EFFORT


def test_any_value_for_any_setting():
    chance, accepted = random.Random(0), 0
    for _ in range(300 * EFFORT):
        with contextlib.suppress(InputError):
            value = chance.choice(["%s", "%s", "[%s]", "{2026 = %s}", "{%s = 1}", "[{a = %s}]", "~%s"]) % chance.choice(
                JUNK
            )
            accepted += bool(Job.of(parse_assignments([f"{chance.choice(list(declared()))}={value}"]), 1, None))
    assert 0 < accepted < 300 * EFFORT


@pytest.mark.parametrize(
    "text", ["[time]\nyears = " + "9" * 6000, "a." * 20_000 + "a = 1", "x" * 200_000 + " = 1"], ids=len
)
def test_a_monstrous_file_gets_one_short_error(tmp_path, text):
    (tmp_path / "big.toml").write_text(text)
    with pytest.raises(InputError) as refusal:
        load_scenario(tmp_path / "big.toml")
    assert len(str(refusal.value)) < 400
