"""The simulation through its command, on the demo and on real data."""

import json
import shutil
import sqlite3
import tomllib
from contextlib import closing

import numpy as np
import pandas as pd
import pyogrio
import pytest
import shapely

from sunspread.core.adoption.accounts import AMOUNTS, account, curves
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings.presets import PRESETS
from sunspread.core.stages.simulate import rehearsal
from sunspread.core.stages.simulate.local_inputs import simulator_for
from sunspread.core.stages.simulate.town import read_town
from sunspread.core.study.file import Study
from sunspread.core.study.layers.results import MEASURES


def table(study, layer):
    return pyogrio.read_dataframe(study, layer=layer, read_geometry=False)


def outcome(study, scenario, measure):
    return table(study, "outcomes").set_index(["scenario", "measure"]).loc[(scenario, measure), "value"]


def edited(study, tmp_path, *statements):
    copy = shutil.copy(study, tmp_path / "edited.gpkg")
    with closing(sqlite3.connect(copy)) as db, db:
        # The spatial index's triggers call functions that only GDAL has.
        for (trigger,) in db.execute("SELECT name FROM sqlite_master WHERE name LIKE 'rtree%update%'").fetchall():
            db.execute(f'DROP TRIGGER "{trigger}"')
        for statement in statements:
            db.execute(statement)
    return copy


@pytest.fixture
def simulate(cli, demo_study, tmp_path):
    def call(*options, study=demo_study, out="out.gpkg", status=0):
        got, printed, errors = cli("simulate", study, "--runs", 3, *options, "--out", tmp_path / out)
        assert got == status, errors
        return tmp_path / out, printed, errors

    return call


def test_the_layers_add_up(demo_study):
    buildings, sections = table(demo_study, "building_results"), table(demo_study, "section_results")
    timeline, curve = table(demo_study, "section_timeline"), table(demo_study, "curve")
    totals = buildings.groupby("scenario")[list(AMOUNTS)].sum()
    for layer in (sections, timeline[timeline["date_to"] == timeline["date_to"].max()]):
        pd.testing.assert_frame_equal(layer.groupby("scenario")[list(AMOUNTS)].sum(), totals)
    for ends in (curve.groupby("scenario").last(), table(demo_study, "runs").groupby("scenario").mean()):
        assert ends[["adopters", "installed_kwp"]].to_numpy() == pytest.approx(
            totals[["adopters", "installed_kwp"]].to_numpy()
        )
    assert (buildings["installed_kwp"] + buildings["untapped_kwp"]).to_numpy() == pytest.approx(
        buildings["potential_kwp"]
    )
    assert table(demo_study, "barriers").groupby("scenario")["households"].sum().tolist() == pytest.approx([1560] * 2)
    assert set(table(demo_study, "outcomes")["measure"]) == set(MEASURES)
    benefits = table(demo_study, "benefits").eval("total = saving * households").query("scenario == 'one-to-many'")
    savings = outcome(demo_study, "one-to-many", "bill_savings")
    assert benefits.groupby("grouping")["total"].sum().tolist() == pytest.approx([savings] * 2)


def test_the_rehearsal_plays_a_run(monkeypatch):
    """In its own process, a fault would only make the runs slower."""
    played = []
    monkeypatch.setattr("sunspread.core.adoption.accounts.account", played.append)
    rehearsal.rehearse()
    assert played[0].market.steps == 4


def test_the_seed_alone_decides_the_numbers(simulate, monkeypatch):
    results = []
    monkeypatch.setattr(rehearsal, "_RUNS_WORTH_PROCESSES", 1)
    for threads, seed in ((1, 5), (2, 5), (1, 6)):
        monkeypatch.setenv("SUNSPREAD_THREADS", str(threads))
        study, *_ = simulate("--seed", seed, "--scenario", "italy-2026-community")
        results.append([table(study, layer) for layer in ("curve", "section_results", "outcomes")])
    assert all(one.equals(other) for one, other in zip(results[0], results[1], strict=True))
    assert not results[0][0].equals(results[2][0])


def test_other_scenarios_stay_but_lose_a_baseline_that_changed(simulate):
    study, printed, _ = simulate("--scenario", "one-to-one", "--set", "policy.grant_share=0.3")
    scenarios = table(study, "scenarios").set_index("scenario")
    assert scenarios["runs"].to_dict() == {"one-to-many": 8, "one-to-one": 3}
    assert scenarios["baseline"].isna().all()
    assert "added_kwp" not in set(table(study, "outcomes")["measure"])
    assert len(table(study, "curve")) == 2 * 81
    assert "Italy in 2019" in printed
    assert "uncalibrated" in printed


def test_a_planners_edits_are_honoured(simulate, demo_study, tmp_path):
    best = table(demo_study, "building_results").nlargest(1, "installed_kwp")["building_id"].item()
    study, _, errors = simulate(
        "--scenario",
        "one-to-many",
        study=edited(demo_study, tmp_path, f"UPDATE buildings SET excluded = 1 WHERE building_id = '{best}'"),
    )
    result = table(study, "building_results").set_index(["scenario", "building_id"]).loc["one-to-many", best]
    assert result["installed_kwp"] == result["potential_kwp"] == 0 < result["other_potential_kwp"]
    assert "one-to-one date from an earlier release, or from before" in errors


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("UPDATE households SET income = NULL WHERE household_id = '7'", "income of household 7 is empty"),
        ("UPDATE households SET social_group = 'XX' WHERE household_id = '7'", "social_group of household 7 is XX"),
        ("UPDATE buildings SET building_id = 'B0001' WHERE building_id = 'B0002'", "repeated building_id"),
        ("UPDATE meta SET value = '99' WHERE key = 'format_version'", "newer Sunspread"),
        ("DROP TABLE households", "Run `households`"),
    ],
)
def test_a_damaged_study_is_refused(simulate, demo_study, tmp_path, statement, cause):
    study, _, errors = simulate(study=edited(demo_study, tmp_path, statement), status=2)
    assert cause in errors
    assert not study.exists()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--set", "prices.retial=0.3"], "Did you mean prices.retail?"),
        (["--scenario", "one-to-mony"], "Did you mean one-to-many?"),
        (["--scenario", "one-to-one", "--scenario", "one-to-one"], "Two scenarios are called"),
        (["--set", "solar.albedo=0.5"], "Run `roofs` again"),
        (["--set", "policy.grant_sections=nowhere"], "policy.grant_sections names nowhere"),
        (["--set", "sharing.mode=community", "--set", "sharing.areas=missing.gpkg"], "missing.gpkg"),
    ],
)
def test_bad_choices_are_refused(simulate, options, cause):
    errors = simulate(*options, status=2)[2]
    assert errors.startswith("error: ")
    assert cause in errors


def test_a_grant_keeps_to_its_area_and_its_budget(simulate, demo_study, tmp_path):
    buildings = pyogrio.read_dataframe(demo_study, layer="buildings")
    area = buildings.iloc[:1].set_geometry([shapely.box(*buildings.iloc[:40].total_bounds)], crs=buildings.crs)
    area.to_crs(4326)[["geometry"]].to_file(tmp_path / "area.geojson")
    grant = ["--scenario", "one-to-one", "--set", "policy.grant_share=0.6"]
    everywhere, *_ = simulate(*grant, out="all.gpkg")
    inside, *_ = simulate(*grant, "--set", f"policy.grant_area={tmp_path / 'area.geojson'}", out="area.gpkg")
    limited, *_ = simulate(*grant, "--set", "policy.grant_budget=5000")
    assert (
        0 < outcome(inside, "one-to-one", "grant_spending") < 0.8 * outcome(everywhere, "one-to-one", "grant_spending")
    )
    assert (
        4000
        < table(limited, "yearly")["grant_spending_max"].max()
        <= 5000
        < table(everywhere, "yearly")["grant_spending"].max()
    )


def test_a_calibrations_samples_widen_the_band(simulate, tmp_path):
    fitted = tmp_path / "fitted.toml"
    fitted.write_text('[calibration]\nkeys = ["behaviour.threshold"]\nsamples = [[0.6], [0.9]]\nfit = "It fits."')
    study, printed, errors = simulate("--scenario", fitted)
    low, high, again = table(study, "runs").query("scenario == 'fitted'")["adopters"]
    assert high < 50 < 400 < min(low, again)
    assert "It fits." in printed
    assert "uncalibrated" not in printed + errors


@pytest.mark.parametrize("name", PRESETS)
def test_a_printed_preset_reads_back_the_same(cli, tmp_path, name):
    (tmp_path / "copy.toml").write_text(cli("scenarios", name)[1], encoding="utf-8")
    assert load_scenario(tmp_path / "copy.toml").settings == load_scenario(name).settings
    assert tomllib.loads(json.loads(cli("scenarios", name, "--json")[1])["toml"])["format_version"] == 2


@pytest.fixture(scope="module")
def turin_study(cli, shared_data, tmp_path_factory):
    study, site = tmp_path_factory.mktemp("turin") / "turin.gpkg", shared_data / "turin"
    inputs = ["--buildings", site / "buildings.gpkg", "--height-field", "height"]
    assert cli("roofs", *inputs, "--weather", shared_data / "weather" / "pvgis_45N_8E.csv", "--out", study)[0] == 0
    assert cli("households", study, "--census", site / "census.gpkg", "--out", study)[0] == 0
    return study


@pytest.mark.parametrize("preset", ["one-to-one", "one-to-many", "italy-2026-community"])
@pytest.mark.parametrize("site", ["demo_study", "turin_study"])
def test_policies_push_the_right_way(request, site, preset):
    study, settings = Study(request.getfixturevalue(site)), load_scenario(preset).settings
    simulator = simulator_for(study, read_town(study, Feedback()), settings, Feedback())

    def runs(values):
        setup = simulator.set_up(load_scenario(preset, values).settings)
        return [setup.play(np.random.SeedSequence(1), number).run for number in range(2)]

    def adopter_years(values):
        return sum(curves(run).adopters.sum() for run in runs(values))

    def self_consumption(values):
        amounts = dict(zip(AMOUNTS, account(runs(values)[0]).buildings.sum(axis=1), strict=True))
        return amounts["self_consumed_kwh"] / amounts["production_kwh"]

    usual = adopter_years({})
    assert adopter_years({"policy.grant_share": 0.2}) > usual > adopter_years({"pv.cost_per_kwp": 2000})
    # Virtual sharing lowers no bill, so the retail price is nothing to a block.
    assert settings.sharing.mode == "community" or adopter_years({"prices.retail": 0.35}) > usual
    assert adopter_years({"policy.campaigns": [{"contacts_per_year": 2}]}) > usual
    assert self_consumption({"battery.kwh_per_kwp": 1}) > self_consumption({})


def test_a_changed_figure_loses_the_presets_source():
    def cited(values):
        return {line.partition(":")[0] for line in load_scenario("italy-2026-community", values).settings.about.sources}

    assert cited({}) - cited({"prices.retail": 0.4}) == {"prices.retail"}


def test_support_that_changes_nothing_buys_nothing(simulate, tmp_path):
    based = '[about]\nbased_on = "one-to-one"\n'
    (tmp_path / "idle.toml").write_text(f"{based}[policy]\ngrant_share = 0.8\ngrant_budget = 0")
    (tmp_path / "deaf.toml").write_text(f"{based}[[policy.campaigns]]\ncontacts_per_year = 0\ncost_per_year = 1000")
    others = [f"--scenario={tmp_path / name}" for name in ("idle.toml", "deaf.toml")]
    study, *_ = simulate("--scenario=one-to-one", *others, "--set=time.years=2", "--set=behaviour.threshold=0.5")
    assert outcome(study, "idle", "npv_per_kwp") == outcome(study, "one-to-one", "npv_per_kwp")
    assert outcome(study, "deaf", "added_spending") == pytest.approx(2000)
    assert outcome(study, "deaf", "added_kwp") == 0
    assert np.isnan(outcome(study, "deaf", "spending_per_added_kwp"))


def test_a_layer_keeps_its_dates_and_its_gaps(demo_study, tmp_path):
    study = Study(shutil.copy(demo_study, tmp_path / "study.gpkg"))
    curve, homes = study.read("curve"), study.read("households").head(3)
    study.write("curve", curve)
    study.write("households", homes.assign(owner=[True, None, False], tenure=["owner", None, "tenant"]))
    assert study.read("curve").equals(curve) and curve["date"].dtype.kind == "M"
    assert study.read("households")["owner"].to_numpy() == pytest.approx([1, np.nan, 0], nan_ok=True)
    with study.sql() as db:
        assert db.execute("SELECT type FROM pragma_table_info('curve') WHERE name = 'date'").fetchone() == ("DATE",)
        assert db.execute("SELECT owner, tenure FROM households").fetchall() == [
            (1, "owner"),
            (None, None),
            (0, "tenant"),
        ]
