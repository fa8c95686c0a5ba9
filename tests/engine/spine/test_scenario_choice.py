"""What a scenario keeps, loses and is warned of when it is copied, overridden or run under other models."""

import pytest

from sunspread.core.errors import InputError
from sunspread.core.experiments.ranges import named_ranges
from sunspread.core.inputs.scenario_text import scenario_toml
from sunspread.core.inputs.scenarios import load_scenario
from sunspread.core.settings.presets import PRESETS
from sunspread.core.stages.simulate.scenario_choice import chosen_scenarios, scenario_caveats, site_settings


@pytest.fixture
def file_of(tmp_path):
    def write(text):
        (tmp_path / "mine.toml").write_text(text, encoding="utf-8")
        return tmp_path / "mine.toml"

    return write


def printed(preset):
    return scenario_toml(load_scenario(preset).settings)


def caveats(source, values=None):
    return " ".join(scenario_caveats("", load_scenario(source, values)))


def test_comparing_models_keeps_a_files_roof_settings(file_of):
    scenarios = chosen_scenarios([file_of("[solar]\nalbedo = 0.5")], {}, compare_models=True)
    assert site_settings(scenarios) == {"solar.albedo": 0.5}


def test_a_fit_does_not_pass_to_another_model(file_of):
    fitted = file_of('[calibration]\nkeys = ["behaviour.threshold"]\nsamples = [[0.7]]\nfit = "It fits."')
    assert load_scenario(fitted, {"behaviour.model": "planned-behaviour"}).settings.calibration.fit
    calibration = load_scenario(fitted, {"behaviour.model": "weighted-utility"}).settings.calibration
    assert not (calibration.fit or calibration.samples)


def test_an_edited_copy_of_a_preset_loses_the_source_of_what_changed(file_of):
    text = printed("neutral-individual")
    copy = file_of(text.replace("retail = 0.275", "retail = 0.4").replace("its fall is assumed", "three quotations"))
    cited = {line.partition(":")[0] for line in load_scenario(copy).settings.about.sources}
    assert "prices.retail" not in cited
    assert {"prices.wholesale", "pv.cost_per_kwp"} <= cited
    assert "Set prices.wholesale, pv.cost_per_kwp." in caveats(copy)


def test_a_copy_that_changes_the_model_but_not_its_threshold_is_warned(file_of):
    copy = file_of(printed("one-to-one").replace('model = "planned-behaviour"', 'model = "weighted-utility"'))
    assert "behaviour.threshold" in caveats(copy)
    assert not caveats("one-to-one", {"behaviour.model": "weighted-utility"})


def test_a_price_that_a_table_replaces_is_warned_of_and_cannot_be_varied():
    table = {"prices.retail_series": "hours.csv"}
    assert "prices.retail has no effect" in caveats("one-to-one", table | {"prices.retail": 0.4})
    assert "prices.retail" not in caveats("italy-2026-community", table) + caveats("neutral-individual", table)
    with pytest.raises(InputError, match="a table of prices takes its place"):
        named_ranges(["prices.retail"], "--vary", [load_scenario("one-to-one", table).settings])


def test_a_period_between_two_steps_is_warned_of():
    grant = {"policy.grant_share": 0.4, "policy.grant_start": "2027-03", "policy.grant_end": "2027-11"}
    assert "policy.grant_start (2027-03)" in caveats("one-to-one", grant | {"behaviour.model": "weighted-utility"})
    assert not caveats("one-to-one", grant)


def test_no_preset_is_warned_of_its_own_settings():
    assert not [name for name in PRESETS if "no effect" in (said := caveats(name)) or "threshold" in said]
