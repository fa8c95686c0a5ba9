import numpy as np
import pytest
from scipy.stats import ttest_rel

from sunspread.benchmarks.validation.experiments import ISHIGAMI_FIRST, ISHIGAMI_TOTAL, ishigami
from sunspread.core.experiments import indices
from sunspread.core.experiments import sensitivity_findings as describe
from sunspread.core.experiments.indices import swings
from sunspread.core.experiments.measures import OUTCOMES
from sunspread.core.experiments.ranges import Range, as_setting, assumed_keys, usual_range
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied, find
from sunspread.core.settings.behaviour import MODELS
from sunspread.core.study.file import Study


def test_sobol_indices_are_those_of_the_ishigami_function():
    first, total = indices.sobol(ishigami, 3, 4096, seed=1)
    assert first.value == pytest.approx(ISHIGAMI_FIRST, abs=0.02)
    assert total.value == pytest.approx(ISHIGAMI_TOTAL, abs=0.02)


def test_morris_effects_of_a_plane_are_its_slopes():
    effect, variation = indices.morris(lambda points: points @ [3, -1, 0], 3, 6, seed=1)
    assert effect.value == pytest.approx([3, 1, 0])
    assert variation == pytest.approx([0, 0, 0], abs=1e-9)


def test_a_plausible_range_follows_the_scenario():
    cost = find("pv.cost_per_kwp")
    dear = applied(Settings(), {cost.key: {"2000": 2 * cost.default, "2050": cost.default}})
    found = usual_range(cost.key, dear, "--vary")
    assert (found.low, found.high) == pytest.approx(2 * np.array(cost.about.plausible))
    assert as_setting(dear, cost.key, cost.default) == {"2000": cost.default, "2050": cost.default / 2}


@pytest.mark.parametrize("model", MODELS)
def test_every_model_s_assumed_settings_have_a_valid_range_about_their_value(model):
    settings = applied(Settings(), {"behaviour.model": model})
    ranges = {key: usual_range(key, settings, "--vary") for key in assumed_keys(settings)}
    for key, each in ranges.items():
        for end in (0, 1):
            applied(settings, {key: as_setting(settings, key, each.at(end))})
    if model == "observed-rates":
        assert "behaviour.threshold" not in ranges
        assert ranges["observed_rates.level"].low < 1 < ranges["observed_rates.level"].high
    else:
        assert ranges["behaviour.threshold"].low < MODELS[model].threshold < ranges["behaviour.threshold"].high


def test_the_threshold_s_range_is_that_of_the_model_and_follows_the_scenario():
    def ends(values):
        found = usual_range("behaviour.threshold", applied(Settings(), values), "--vary")
        return found.low, found.high

    assert ends({}) == (0.7, 0.74)
    assert ends({"behaviour.model": "best-package"}) == (0.5, 0.7)  # Ramshani et al. 2020, Table 9
    assert ends({"behaviour.model": "best-package", "behaviour.threshold": 0.64}) == (0.6, 0.8)


CONTEXT, RANGES = (
    describe.Context("mine", OUTCOMES["share"], 2030, "EUR"),
    [Range(key, 0, 1) for key in ("x1", "x2", "x3")],
)


@pytest.mark.parametrize("method", ["morris", "sobol"])
@pytest.mark.parametrize(("samples", "words"), [(4, "cannot tell which of"), (1024, " x1")])
def test_a_leader_is_named_only_once_the_samples_show_it(method, samples, words):
    def function(points):
        return points[:, 0] * (0.2 + points[:, 1]) + 0.1 * points[:, 1] ** 2

    text = (
        getattr(describe, method)(CONTEXT, RANGES, *getattr(indices, method)(function, 3, samples, 1)).findings[0].text
    )
    assert words in text and ("x2" in text) == (samples == 4) and "x3" not in text


@pytest.mark.parametrize(("runs", "is_clear"), [(1, False), (3, False), (400, True)])
def test_a_sweep_names_a_leader_only_once_the_runs_show_it(runs, is_clear):
    slopes = np.array([[1.0], [0.8], [0]]) + np.random.default_rng(0).normal(0, 0.3, (3, runs)) * [[1], [1], [0]]
    by_run = slopes[:, None] * np.linspace(0, 1, 5)[:, None]
    text = describe.sweep(CONTEXT, RANGES, 0.5, by_run).findings[0].text
    assert ("depends most on" in text) == is_clear != ("cannot tell which of x" in text)
    if runs > 1:
        paired = ttest_rel(by_run[0, -1], by_run[0, 0]).confidence_interval()
        assert swings(by_run).margin[0] == pytest.approx((paired.high - paired.low) / 2)


def test_a_sweep_starts_from_the_study_s_own_runs(result_of, demo_study, tmp_path):
    out, runs = tmp_path / "out.gpkg", Study(demo_study).read("runs", scenario="one-to-one")
    options = ("--scenario", "one-to-one", "--vary", "behaviour.threshold=0.4:1", "--measure", "installed_kwp")
    [found] = result_of("sensitivity", demo_study, *options, "--runs", 2, "--out", out)["scenarios"]
    assert found["unchanged"] == pytest.approx(runs["installed_kwp"][:2].mean())
    swept = found["sweep"]["behaviour.threshold"]["results"]
    assert swept[0] > found["unchanged"] > swept[-1]
    tornado = Study(out).read("figures", topic="sensitivity", kind="tornado")
    assert tornado[["y_low", "y_high"]].to_numpy().tolist() == [[swept[0], swept[-1]]]


def test_a_twin_never_wins_and_a_rival_that_nobody_joins_always_loses(result_of, demo_study, tmp_path):
    for name, threshold in {"base": 0.7, "twin": 0.7, "never": 1.0}.items():
        (tmp_path / f"{name}.toml").write_text(f"[behaviour]\nthreshold = {threshold}")
    scenarios = [f"--scenario={tmp_path / name}.toml" for name in ("base", "twin", "never")]
    effort = ("--method", "compare", "--samples", 4, "--runs", 1, "--vary", "behaviour.threshold=0.6:0.65")
    out = tmp_path / "out.gpkg"
    found = result_of("sensitivity", demo_study, *scenarios, *effort, "--set", "time.years=4", "--out", out)
    record = {(each["scenario"], each["baseline"]): (each["wins"], each["losses"]) for each in found["comparisons"]}
    assert record == {("twin", "base"): (0, 0), ("never", "base"): (0, 1), ("never", "twin"): (0, 1)}
    statement = Study(out).read("findings", topic="sensitivity", scenario="never", baseline="base")["text"][0]
    assert "never beats base in 0 % of cases and loses in 100 %" in statement


@pytest.mark.parametrize("method", ["morris", "sobol"])
def test_a_setting_that_nothing_reads_has_no_effect(result_of, demo_study, tmp_path, method):
    varied = ("--vary", "behaviour.threshold=0.5:0.9", "--vary", "prices.co2_kg_per_kwh", "--set", "time.years=2")
    effort = ("--method", method, "--samples", 4, "--runs", 1, "--out", tmp_path / "out.gpkg")
    found = result_of("sensitivity", demo_study, "--scenario", "one-to-one", *varied, *effort)
    effects = {key: each.get("total", each.get("mu_star")) for key, each in found["scenarios"][0][method].items()}
    assert effects["behaviour.threshold"] > 0 == effects["prices.co2_kg_per_kwh"]
    assert "differs from the study's results of that name, in time.years" in found["summary"]


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ("--vary=behaviour.treshold", "Did you mean behaviour.threshold"),
        ("--vary=behaviour.threshold=0.8:0.6", "the lower first"),
        ("--vary=behaviour.threshold=0,6:0,8", "decimal points"),
        ("--vary=policy.grant_share=0:60", "from 0 to 1"),
        ("--vary=policy.grant_budget", "LOW:HIGH"),
        ("--vary=sharing.mode", "not a number"),
        ("--vary=solar.albedo", "does not act on a run"),
        ("--vary=time.years", "the same in every run"),
        ("--scenario=one-to-mny", "Did you mean one-to-many"),
    ],
)
def test_bad_options_are_refused(refusal_of, demo_study, tmp_path, option, words):
    assert words in refusal_of("sensitivity", demo_study, option, "--out", tmp_path / "out.gpkg")
    assert not (tmp_path / "out.gpkg").exists()
