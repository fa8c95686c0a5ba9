"""The case study of Schiera et al. 2019 on the full demo, and the example of each paper."""

import runpy

import matplotlib.pyplot as plt
import numpy as np
import pytest

from sunspread.benchmarks.measuring import ROOT
from sunspread.benchmarks.validation.schiera import ALONE, BOTH, SHARED, CaseStudy

pytestmark = pytest.mark.slow


def test_the_presets_give_the_published_case_study(tmp_path):
    study = CaseStudy(tmp_path / "study.gpkg")
    assert study.outcome.loc["potential_kwp", ALONE] == pytest.approx(16_200, rel=0.02)
    assert list(study.unable[list(BOTH)]) == pytest.approx([0.68, 0.184], abs=0.02)
    assert [study.social_mix["CH"], study.social_mix[["CH", "RB"]].sum()] == pytest.approx([0.33, 0.59], abs=0.03)
    assert list(study.outcome.loc["share", list(BOTH)]) == pytest.approx([0.35, 0.65], abs=0.05)
    years = study.year_reaching(0.025)
    assert years[ALONE] == pytest.approx(5, abs=2)
    assert years[SHARED] == pytest.approx(11, abs=4)
    alone, shared = (study.figure_13(name)[["Self-consumption", "Self-sufficiency"]].median() for name in BOTH)
    assert (shared > 2 * alone).all()


@pytest.mark.filterwarnings("ignore::sunspread.api.SunspreadWarning")
@pytest.mark.parametrize(
    ("paper", "curves"), [("schiera", 2), ("palmer", 3), ("ramshani", 4), ("mittal", 3), ("volpe", 2)]
)
def test_an_example_draws_its_figure(paper, curves, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(ROOT / "examples")
    plt.switch_backend("agg")
    ax = runpy.run_path(str(ROOT / "examples" / f"{paper}.py"))["ax"]
    assert (tmp_path / f"{paper}.png").exists()
    assert len({np.asarray(line.get_ydata())[-1] for line in ax.lines}) == curves
