"""The public library: its documented examples, the study as an object, and a decision model from another package."""

import doctest
import inspect
import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import matplotlib
import numpy as np
import pytest

from sunspread import api
from sunspread.benchmarks.measuring import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::sunspread.api.SunspreadWarning")
matplotlib.use("agg")

HEAVY = {"calibrate", "exchange", "households", "run", "search_policy", "sensitivity", "town", "roofs", "demo"}
NAMES = [name for name in api.__all__ if name != "__version__"]
FUNCTIONS = [name for name in NAMES if inspect.isfunction(getattr(api, name))]


@pytest.mark.parametrize(
    "name",
    [pytest.param(name, marks=[pytest.mark.slow] * (name in HEAVY)) for name in (*FUNCTIONS, "Study", "DecisionModel")],
)
def test_the_examples_in_the_docstrings_hold(name, demo_files, demo_study, tmp_path, monkeypatch):
    shutil.copytree(demo_files, tmp_path, dirs_exist_ok=True)
    shutil.copy(demo_study, tmp_path / "study.gpkg")
    monkeypatch.chdir(tmp_path)
    runner, names = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS), {"api": api, "np": np, "os": os, "Path": Path}
    for test in doctest.DocTestFinder().find(getattr(api, name), name, extraglobs=names):
        runner.run(test)
    assert (runner.failures, runner.tries > 0) == (0, True)


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - {"run"}))
def test_every_parameter_is_documented(name):
    function = getattr(api, name)
    described = inspect.getdoc(function).partition("----------\n")[2].partition("\n\n")[0]
    assert set(re.findall(r"\w+", " ".join(re.findall(r"(?m)^\S.*", described)))) == set(
        inspect.signature(function).parameters
    )


def test_a_study_in_memory_gives_what_the_command_gives(demo_study, tmp_path):
    before = demo_study.read_bytes()
    tried = api.Study.open(demo_study).simulate(runs=8)
    tried.save(tmp_path / "kept.gpkg")
    assert api.Study.open(tmp_path / "kept.gpkg").curve.equals(api.read_layer(demo_study, "curve"))
    assert demo_study.read_bytes() == before
    (drawn,) = tried.plot("curve", scenario="one-to-many").lines
    assert drawn.get_xydata()[-1].tolist() == [2038, tried.curve["installed_kwp"].iloc[-1]]
    assert len(tried.plot("sectors").collections) == 4
    assert tried.plot("adoption_probability").figure.axes[1].get_ylabel() == "Probability of adoption"
    with pytest.raises(AttributeError, match="Did you mean outlook"):
        _ = tried.outlok


def test_a_battery_on_plain_arrays_conserves_energy():
    production, demand = np.random.default_rng(1).gamma(0.5, 1, (2, 500))
    flows = api.energy_balance(production, demand, battery_kwh=3, round_trip_efficiency=1).sum()
    assert flows["self_consumed_kwh"] + flows["imported_kwh"] == pytest.approx(demand.sum())
    assert -1e-3 < production.sum() - flows["self_consumed_kwh"] - flows["exported_kwh"] < 3
    assert flows["self_consumed_kwh"] > api.self_consumed_kwh(production, demand)


def test_a_model_in_another_package_runs_from_the_command_line(demo_study, tmp_path):
    """The package is the manual's, laid out as pip would install it."""
    page = (ROOT / "docs" / "adding-a-model.md").read_text(encoding="utf-8")
    blocks = dict(re.findall(r'```\w+ title="(.*?)"\n(.*?)```', page, re.DOTALL))
    (tmp_path / "patience.py").write_text(blocks["patience.py"], encoding="utf-8")
    (info := tmp_path / "patience-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Name: patience\nVersion: 1.0\n")
    declared = blocks["pyproject.toml"].partition("[project.entry-points.")[2]
    (info / "entry_points.txt").write_text("[" + declared.replace('"', ""))
    start = f"import sys; sys.path.append({str(tmp_path)!r}); from sunspread.core.cli.main import main; main()"

    def sunspread(*words):
        return subprocess.check_output([sys.executable, "-I", "-c", start, *map(str, words)], encoding="utf-8")

    assert "patience" in json.loads(sunspread("scenarios", "--json"))["models"]
    options = ["--scenario=one-to-one", "--set=behaviour.model=patience", "--set=time.years=5", "--runs=2"]
    sunspread("simulate", demo_study, *options, "--out", tmp_path / "out.gpkg")
    study = api.Study.open(tmp_path / "out.gpkg")
    assert study.scenarios.set_index("scenario")["model"]["one-to-one"] == "patience"
    assert study.curve.query("scenario == 'one-to-one'")["adopters"].diff().sum() > 0
