"""The warm engine gives what `simulate` gives, sooner, and leaves nothing behind."""

import json
import os
import shutil
import subprocess
from contextlib import closing

import numpy as np
import pytest

from sunspread import api
from sunspread.benchmarks.measuring import SUNSPREAD
from sunspread.core.adoption import simulator
from sunspread.core.errors import InputError
from sunspread.core.experiments.preview import Previews, Request, Superseded, filled_in
from sunspread.core.feedback import Feedback
from sunspread.core.workers import Workers

RUNS, SEED, YEARS = 6, 5, 6
LEVERS = {"policy.grant_share": 0.4, "pv.cost_per_kwp": 1300, "prices.retail": 0.33}
CHANGE = Request("today", LEVERS, 2029)


@pytest.fixture(scope="module")
def study(cli, demo_study, tmp_path_factory):
    out = tmp_path_factory.mktemp("preview") / "study.gpkg"
    options = ("--scenario=today", f"--runs={RUNS}", f"--seed={SEED}", f"--set=time.years={YEARS}")
    assert cli("simulate", demo_study, *options, "--out", out)[0] == 0
    return out


@pytest.fixture(scope="module")
def warm(study):
    return Previews(study, False, Feedback(), Workers(threads=3))


def test_the_last_answer_is_what_the_kept_scenario_simulates_warm_or_cold_on_any_cores(cli, study, warm, tmp_path):
    list(warm.answers(Request("today", {"prices.retail": 0.1})))
    rough, sharp = warm.answers(CHANGE)
    *_, cold = Previews(study, False, Feedback(), Workers(threads=1)).answers(CHANGE)
    assert (rough["runs"], sharp["runs"], sharp["of"]) == (4, RUNS, RUNS)
    np.testing.assert_equal(cold, sharp)

    files = warm.scenario_files(CHANGE, "Généreux; 40 %")
    assert files["one-to-one"] is None, "an unchanged preset needs no file"
    sources = {"unchanged": "today", "changed": "Généreux; 40 %"}
    for side, name in sources.items():
        (tmp_path / f"{side}.toml").write_text(files[name], "utf-8")
    options = [f"--scenario={tmp_path / side}.toml" for side in sources]
    out = tmp_path / "kept.gpkg"
    assert cli("simulate", study, *options, f"--runs={RUNS}", f"--seed={SEED}", "--out", out)[0] == 0
    runs = api.read_layer(out, "outlook_runs")
    for side, name in sources.items():
        for column, values in sharp[side].items():
            assert values.ravel() == pytest.approx(runs[runs["scenario"] == name][column].to_numpy(), rel=1e-9)
    assert sharp["changed"]["installed_kwp"].sum() > sharp["unchanged"]["installed_kwp"].sum() > 0
    assert sharp["changed"]["city_spending"].any()

    for by_section, layer, key in ((False, "building_results", "building_id"), (True, "section_results", "section_id")):
        previews = Previews(study, True, Feedback()) if by_section else warm
        *_, at_end = previews.answers(Request("today", LEVERS))
        shares = api.read_layer(out, layer).query("scenario != 'today' and scenario.str.contains('40')")
        assert at_end["shares"] == pytest.approx(shares.set_index(key)["share"].dropna().to_dict(), abs=1e-4)


def test_money_needs_no_new_energy_balance_and_a_year_no_new_run(warm, monkeypatch):
    *_, late = warm.answers(Request("today", {}))
    monkeypatch.delattr(simulator, "balance_table")
    assert list(warm.answers(Request("today", {key: 0.9 * level for key, level in LEVERS.items()}, runs=1)))
    monkeypatch.delattr(simulator, "play")
    (early,) = warm.answers(Request("today", {}, 2026))
    assert sum(early["shares"].values()) < sum(late["shares"].values())


def test_a_superseded_request_stops_and_spoils_nothing(study, warm):
    request, is_stale = Request("today", {"policy.grant_share": 0.7}), []
    answers = warm.answers(request, lambda: bool(is_stale))
    is_stale.append(next(answers))
    with pytest.raises(Superseded):
        next(answers)
    with pytest.raises(Superseded):
        next(warm.answers(Request("today", {"policy.grant_share": 0.2}), lambda: True))
    resumed, fresh = (list(each.answers(request))[-1] for each in (warm, Previews(study, False, Feedback())))
    np.testing.assert_equal(resumed, fresh)


@pytest.mark.slow
def test_further_processes_change_no_figure(study):
    def last_answer(cores):
        with closing(Previews(study, False, Feedback(), Workers(threads=cores))) as previews:
            return list(previews.answers(Request("today", LEVERS, runs=200)))[-1]

    np.testing.assert_equal(last_answer(2), last_answer(1))


def test_runs_to_come_are_their_twins_plus_the_effect_so_far():
    assert filled_in(np.array([10.0, 20, 90, 1]), np.array([6.0, 18]), np.array([2, 1])).tolist() == [6, 18, 84, 0]


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        (Request("todai", {}), "Did you mean today"),
        (Request("today", {"policy.grant_share": 30}), "Shares are written 0.3"),
        (Request("today", {"sharing.mode": 1}), "not a number"),
        (Request("today", {"time.years": 3}), "same in every run"),
        (Request("today", {}, 2050), "from 2026 to 2031"),
        (Request("today", {}, runs=0), "1 to 200 runs"),
    ],
)
def test_a_bad_request_is_refused_in_plain_words(warm, request_, words):
    with pytest.raises(InputError, match=words):
        next(warm.answers(request_))


def test_a_kept_scenario_cannot_replace_one_of_the_study(warm):
    with pytest.raises(InputError, match="a title of its own"):
        warm.scenario_files(CHANGE, "today")


def test_the_command_answers_holds_no_file_and_ends_with_its_input(study, tmp_path):
    copy, scratch = shutil.copy(study, tmp_path / "study.gpkg"), tmp_path / "scratch"
    scratch.mkdir()
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "env": os.environ | {"TMPDIR": str(scratch)}}
    with subprocess.Popen([*SUNSPREAD, "preview", str(copy)], text=True, **pipes) as engine:
        answers = (line for line in map(json.loads, engine.stdout) if line["type"] == "answer")

        def send(text):
            print(text, file=engine.stdin, flush=True)

        send("more sun, please")
        assert "not a request" in next(answers)["refused"]
        assert copy.read_bytes() == study.read_bytes()
        copy.unlink()
        assert [path.name for path in tmp_path.rglob("*")] == ["scratch"]
        send(json.dumps({"request": 1, "scenario": "today", "levers": LEVERS, "runs": 200}))
        assert [next(answers)["runs"] for _ in range(3)] == [4, 10, 20]
        send(json.dumps({"request": 2, "scenario": "today", "runs": 200}))
        while (answer := next(answers))["request"] == 1:
            assert answer["runs"] < 200
        engine.stdin.close()
        assert all(answer["runs"] < 200 for answer in answers)
    assert engine.returncode == 0
