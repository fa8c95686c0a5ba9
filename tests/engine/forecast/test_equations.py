from dataclasses import replace

import numpy as np
import pytest

from sunspread.core.adoption.models.observed_rates import equations
from sunspread.core.adoption.models.observed_rates.coefficients import (
    ASSUMED,
    FITTED,
    Coefficients,
    Level,
    expected_path,
    market_path,
)
from sunspread.core.errors import InputError
from sunspread.core.inputs.adoption_rates import country_level, fitted_estimate

LEVEL = Level(rate=0.02, year=2025, payback_years=5, share_nearby=0.1, doubt=0.1, boom=0.3)


@pytest.fixture(scope="module")
def draws():
    rng = np.random.default_rng(0)
    return [fitted_estimate().draw(rng) for _ in range(200)]


def test_every_plausible_payback_factor_is_bounded_and_falls(draws):
    for c in draws:
        factor = equations.payback_factor([0, 1e-9, 1, 8, 30, 1e6, np.inf], c)
        assert np.isfinite(factor).all() and factor[-1] > 0 and factor[3] == pytest.approx(1)
        assert (np.diff(factor) <= 0).all()


def test_long_paybacks_follow_the_power_law():
    c = Coefficients(payback_exponent=1.5, half_appeal_years=0.01, never_pays=0)
    assert equations.payback_factor(32, c) == pytest.approx(4**-1.5, rel=1e-3)


def test_four_quarters_make_a_year():
    c, felt = Coefficients(), 1.0
    for _ in range(4):
        felt = equations.felt_factor(felt, 3.0, 0.25, c)
    assert felt == pytest.approx(equations.felt_factor(1.0, 3.0, 1, c))
    assert 1 - (1 - equations.chance(0.4, 0.25)) ** 4 == pytest.approx(equations.chance(0.4, 1))


def test_every_draw_varies_everything_and_gives_back_the_observed_rate(draws):
    assert all(len({getattr(c, name) for c in draws}) == len(draws) for name in FITTED + ASSUMED)
    for c in draws[:10]:
        factors = equations.payback_factor(5, c) * equations.neighbour_factor(0.1, c)
        assert equations.reference_rate(LEVEL, c) * factors == pytest.approx(0.02)


def test_paths_scatter_around_the_expected_one_and_do_not_depend_on_their_length():
    c, rng = Coefficients(), np.random.default_rng(0)
    paths = np.log([market_path(LEVEL, 10, c, rng) for _ in range(1000)])
    assert paths.mean(axis=0) == pytest.approx(np.log(expected_path(LEVEL, 10, c)), abs=0.08)
    assert expected_path(LEVEL, 40, c)[-1] == pytest.approx(np.exp(-0.3))
    short, long = (market_path(LEVEL, years, c, np.random.default_rng(1)) for years in (3, 9))
    assert short == pytest.approx(long[:3])
    walk = replace(c, boom_spread=0, trend_spread=0)
    ends = [market_path(LEVEL, 9, walk, rng)[-1] for _ in range(1000)]
    assert np.log(ends).std() == pytest.approx(np.hypot(0.1, 3 * c.market_walk), rel=0.1)


def test_a_user_s_country_file_is_read_and_checked(tmp_path):
    assert country_level("fi") is None
    (file := tmp_path / "fi" / "adoption.toml").parent.mkdir()
    text = "[level]\nrate = 0.02\nyear = 2025\npayback_years = 14\nshare_nearby = 0.03\ndoubt = 0.2\n"
    file.write_text(text, encoding="utf-8")
    assert country_level("FI", str(tmp_path)).payback_years == 14
    for old, new in (("0.02", "2"), ("rate", "rates"), ("doubt", "bom = 0\ndoubt"), ("[level]", "[level")):
        file.write_text(text.replace(old, new), encoding="utf-8")
        with pytest.raises(InputError, match=r"adoption\.toml"):
            country_level("FI", str(tmp_path))
