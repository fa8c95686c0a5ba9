"""The fit's statistics, on models whose answer is known."""

import numpy as np
import pytest

from sunspread.core.experiments.baselines import bass_curve, forecast_error, straight_line
from sunspread.core.experiments.inference import infer

UNIT_SQUARE = np.array([[0.0, 0.0], [1.0, 1.0]])
NOISE = 0.5


def fitted(slopes, observed, limits=UNIT_SQUARE):
    rng = np.random.default_rng(0)

    def simulate(points):
        return (points @ slopes)[:, None] + rng.normal(0, NOISE, (len(points), 3, len(observed)))

    return infer(simulate, np.array(observed, float), [np.arange(len(observed))], UNIT_SQUARE, limits, 160, rng)


def test_a_linear_model_gives_the_posterior_of_least_squares():
    slopes = np.array([[10.0, 10, 0, 5], [0, 10, 10, 5]])
    posterior = fitted(slopes, [0.4, 0.6] @ slopes)
    exact = NOISE**2 * np.linalg.inv(slopes @ slopes.T)
    assert posterior.samples.mean(axis=0) == pytest.approx([0.4, 0.6], abs=0.015)
    assert posterior.samples.std(axis=0) == pytest.approx(np.sqrt(np.diag(exact)), rel=0.35)
    assert posterior.misfit[0] < 0.5


def test_years_that_add_nothing_do_not_narrow_the_fit():
    """Two summaries inform. The others never vary, like the totals of years before the first adopter."""
    rng, informing = np.random.default_rng(0), np.arange(20) < 2

    def simulate(points):
        return (10 * points[:, None] + rng.normal(0, NOISE, (len(points), 3, 20))) * informing

    box = UNIT_SQUARE[:, :1]
    samples = infer(simulate, 5.0 * informing, [np.arange(20)], box, box, 160, rng).samples
    assert samples.std() == pytest.approx(NOISE / 10 / np.sqrt(2), rel=0.15)


def test_settings_that_only_act_as_a_sum_stay_on_a_ridge():
    samples = fitted(np.full((2, 3), 20.0), [20, 20, 20]).samples
    assert np.corrcoef(samples.T)[0, 1] < -0.95
    assert np.ptp(samples[:, 0]) > 0.8


@pytest.mark.parametrize("truth", [[1.2, 0.5], [1.5, 0.5], [2.5, 0.5]])
def test_a_default_range_widens_to_reach_the_truth(truth):
    slopes = np.array([[10.0, 10, 0], [0, 10, 10]])
    assert fitted(slopes, truth @ slopes).at_edge[1, 0]
    widened = fitted(slopes, truth @ slopes, limits=np.array([[0.0, 0], [9, 9]]))
    assert widened.samples.mean(axis=0) == pytest.approx(truth, abs=0.05)


def test_a_history_that_the_model_cannot_give_is_noticed():
    assert fitted(np.array([[10.0, 10, 0], [0, 0, 10]]), [1, 9, 5]).misfit[0] > 0.99


def test_each_baseline_continues_a_history_of_its_own_kind():
    years, adopters, totals = np.arange(2010, 2024), 0.0, []
    for _ in years:
        for _ in range(1000):
            adopters += (0.01 + 0.4 * adopters / 900) * (900 - adopters) / 1000
        totals.append(adopters)
    assert bass_curve(years[:10], np.array(totals[:10]), years, 5000) == pytest.approx(totals, rel=0.01)
    assert straight_line(years[:3], np.array([5.0, 7, 9]), years[3:5]) == pytest.approx([11, 13])
    assert forecast_error(np.array([90.0, 130]), np.array([100.0, 100])) == pytest.approx(0.2)
