"""What earlier releases saved still opens, and what they named is still there."""

import json
import tomllib

import pyogrio
import pytest

from sunspread import api
from sunspread.benchmarks.measuring import ROOT
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings.catalogue import flattened
from sunspread.core.town.group_names import RENAMED
from sunspread.core.version import SCENARIO_FORMAT, STUDY_FORMAT
from sunspread.tests.engine.spine.public_names import public_names

RELEASED = ROOT / "tests" / "released"


def test_no_public_name_is_gone_and_each_new_one_is_listed():
    released = set((RELEASED / "engine-names.txt").read_text(encoding="utf-8").splitlines())
    assert len(released) > 500
    assert not released - set(public_names())
    assert not set(public_names()) - released, "Add these new names to tests/released/engine-names.txt."


@pytest.mark.parametrize("version", range(1, STUDY_FORMAT + 1))
def test_a_study_of_every_format_opens_whole_and_simulates_again(cli, tmp_path, version):
    study = RELEASED / f"study-{version}.gpkg"
    saved = study.read_bytes()
    status, _, errors = cli(
        "simulate", study, "--scenario", "neutral-shared", "--runs", 2, "--out", tmp_path / "s.gpkg"
    )
    assert status == 0, errors
    assert study.read_bytes() == saved
    for layer in {name for name, _ in pyogrio.list_layers(study)} - {"meta", "sunspread_arrays"}:
        before = pyogrio.read_dataframe(study, layer=layer)
        # The one thing that a migration changes: the social groups get their neutral names.
        for column in {"name", "group_name", "category", "series"} & set(before):
            before[column] = before[column].replace(RENAMED)
        assert api.read_layer(tmp_path / "s.gpkg", layer)[before.columns].head(len(before)).equals(before), layer
    results = api.read_layer(tmp_path / "s.gpkg", "section_results").groupby("scenario")["demand_kwh"].sum()
    assert results["neutral-shared"] == pytest.approx(results["one-to-many"])


@pytest.mark.parametrize("version", range(1, SCENARIO_FORMAT + 1))
def test_a_scenario_file_of_every_format_keeps_its_values(version):
    path = RELEASED / f"scenario-{version}.toml"
    values = json.loads(json.dumps(flattened(load_scenario(path).settings, "simulate")))
    saved = tomllib.loads(path.read_text(encoding="utf-8"))
    assert saved.pop("format_version") == version

    def holds(now, then):
        if isinstance(then, dict):
            return all(holds(now[key], value) for key, value in then.items())
        if isinstance(then, list):
            return len(now) == len(then) and all(map(holds, now, then))
        return now == then or (now is None and then == "")

    assert not [
        (part, key) for part in saved for key in saved[part] if not holds(values[f"{part}.{key}"], saved[part][key])
    ]


def test_a_scenario_of_a_newer_release_is_refused(tmp_path):
    (tmp_path / "new.toml").write_text(f"format_version = {SCENARIO_FORMAT + 1}\n[unheard]\nof = 1\n")
    with pytest.raises(api.InputError, match="newer Sunspread"):
        load_scenario(tmp_path / "new.toml")


def test_a_scenario_file_keeps_the_defaults_of_its_format(tmp_path):
    def sharing(text):
        (tmp_path / "own.toml").write_text(f'{text}\n[sharing]\nmode = "community"')
        settings = load_scenario(tmp_path / "own.toml").settings.sharing
        return settings.shared_roof, settings.expected_build_out

    assert sharing("") == sharing("format_version = 1") == ("whole-roof", 0.5)
    assert sharing("format_version = 2") == ("owners-choose", None)
    # The corrected presets pass their rules on, but what the file itself sets still counts.
    assert sharing('format_version = 1\n[about]\nbased_on = "italy-2026-community"') == ("owners-choose", None)
    assert load_scenario(RELEASED / "scenario-1.toml").settings.sharing.expected_build_out == 0.5


def test_a_released_study_runs_under_todays_rules(cli, tmp_path):
    options = ("--scenario", "today", "--runs", 2, "--set", "time.years=3")
    status, _, errors = cli("simulate", RELEASED / "study-1.gpkg", *options, "--out", tmp_path / "s.gpkg")
    assert status == 0, errors
    outlook = api.read_layer(tmp_path / "s.gpkg", "outlook").query("sector == 'all'")
    potential_kwp = api.read_layer(tmp_path / "s.gpkg", "buildings")["potential_kwp"].sum()
    assert outlook["potential_kwp"].tolist() == pytest.approx([potential_kwp] * 4)
