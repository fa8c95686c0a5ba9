from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest

from sunspread.core.adoption.models.observed_rates.coefficients import Coefficients
from sunspread.core.errors import InputError
from sunspread.core.experiments.forecast import outlook
from sunspread.core.experiments.forecast.back_test import bass_by_area
from sunspread.core.experiments.forecast.fitting import fit
from sunspread.core.experiments.forecast.stage import ForecastRequest, forecast
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.region import read_region
from sunspread.core.stages.job import Job
from sunspread.core.town.region import Areas, Prices, Region


@pytest.fixture(autouse=True)
def few_draws(monkeypatch):
    monkeypatch.setattr(outlook, "_DRAWS", (60, 60))


@pytest.fixture
def run(written):
    return lambda tables, **request: forecast(ForecastRequest(**written(tables), years=5, **request), Job())


@pytest.fixture
def read(written):
    def call(tables):
        files, feedback = written(tables), Feedback()
        return read_region(files["areas"], files["installations"], files.get("market"), None, feedback)[0], feedback

    return call


def total(result):
    return result.table.query("area == 'all'")


def test_the_command_continues_a_steady_market(cli, tables, written, tmp_path):
    inputs = [f"--{name}={path}" for name, path in written(tables).items()]
    out, layer, picture = (tmp_path / name for name in ("out.csv", "map.gpkg", "forecast.png"))
    status, said, errors = cli("forecast", *inputs, "--years", 5, "--out", out, "--map", layer, "--picture", picture)
    assert (status, errors) == (0, "")
    assert "Back-test: knowing the plants up to 2018" in said
    table = pd.read_csv(out, dtype={"area": str}).set_index(["area", "year"])
    last = tables["installations"].query("year == 2021")["new"].sum()
    assert table.loc[("all", 2022), "new"] == pytest.approx(last, rel=0.1)
    assert table.drop("all")["plants"].groupby("year").sum().to_numpy() == pytest.approx(
        table.loc["all", "plants"].to_numpy(), abs=0.1
    )
    assert table.eval("plants_low < plants < plants_high").all()
    assert (table.groupby("area").diff().dropna()[["plants", "plants_low", "plants_high"]] >= 0).all(axis=None)
    assert gpd.read_file(layer).set_index("area").loc["003", "plants"] == pytest.approx(
        table.loc[("003", 2026), "plants"], abs=0.1
    )
    assert picture.read_bytes().startswith(b"\x89PNG")
    assert cli("forecast", *inputs, "--years", 5, "--out", tmp_path / "market.csv")[0] == 2


def test_nothing_after_the_cut_is_seen(run, tables):
    history = tables["installations"].drop(index=[0, 12, 24, 36, 40])
    tables["areas"] = tables["areas"][["area"]]
    cut = run({**tables, "installations": history.query("year <= 2018")})
    history.loc[history["year"] > 2018, "new"] = 1
    pd.testing.assert_frame_equal(run({**tables, "installations": history}, until=2018).table, cut.table)


def test_cheaper_plants_add_a_little_and_free_ones_never_fill_more_than_the_dwellings(run, tables):
    def added(cost):
        tables["market"]["grant_per_kwp"] = np.where(tables["market"]["year"] > 2021, 1800 - cost, 0)
        return run(tables)

    usual, cheaper, free = added(1800), added(1620), added(0)
    assert 1.03 < total(cheaper)["new"].sum() / total(usual)["new"].sum() < 1.35
    assert (free.areas["plants_high"] <= free.areas["dwellings"]).all()


def test_one_year_and_bare_areas_give_a_wide_band(run, tables):
    def width(result):
        first = total(result).iloc[0]
        return (first["plants_high"] - first["plants_low"]) / first["new"]

    history = tables["installations"].query("year == 2015")
    bare = run({"areas": tables["areas"][["area"]], "installations": history})
    assert bare.back_test is None
    assert width(bare) > 2 * width(run(tables))


@pytest.mark.parametrize("form", ["stock", "plants", "wide", "register", "months", "no zeros"])
def test_a_history_reads_alike_in_every_form(read, tables, form):
    history, expected = tables["installations"], read(tables)[0]
    stock = history.groupby("area")["new"].cumsum()
    tables["installations"] = {
        "stock": history.assign(stock=stock).drop(columns="new"),
        "plants": history.assign(plants=stock).drop(columns="new"),
        "wide": history.pivot(index="area", columns="year", values="new").reset_index(),
        "register": history.loc[history.index.repeat(history["new"]), ["area", "year"]],
        "months": pd.concat(
            history.assign(year=history["year"].astype(str) + month, new=history["new"] / 2) for month in ("-06", "-12")
        ),
        "no zeros": history.assign(area=history["area"].astype(int)),
    }[form]
    assert read(tables)[0].stock == pytest.approx(expected.stock)


def test_a_gap_in_a_busy_area_is_not_taken_for_a_year_without_plants(read, tables):
    tables["installations"] = tables["installations"].query("not (area == '012' and year == 2021)")
    region, feedback = read(tables)
    assert np.argwhere(~region.counted[1:]).tolist() == [[5, 11]]
    assert "lacks 1 of the areas' years" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("market", {"retail": 25}, "not in cents"),
        ("market", {"cost_per_kwp": 1.8}, "per kWp"),
        ("market", {"grant_per_kwp": 0.3}, "looks like a share"),
        ("areas", {"area": "x"}, "several rows for the area x"),
        ("areas", {"dwellings": -4}, "below 0"),
        ("installations", {"area": "x"}, "same codes"),
        ("installations", {"year": "soon"}, "is not a year"),
        ("installations", {"new": 0}, "no plant"),
    ],
)
def test_bad_tables_are_refused_by_name(read, tables, name, change, message):
    with pytest.raises(InputError, match=message) as error:
        read({**tables, name: tables[name].assign(**change)})
    assert f"{name}.csv" in str(error.value)


def test_the_bass_baseline_continues_a_bass_curve(read, tables):
    region, shares = read(tables)[0], [0.01]
    for _ in range(9):
        shares.append(shares[-1] + (0.01 + 0.3 * shares[-1]) * (1 - shares[-1]))
    stock = np.outer(shares, tables["areas"]["houses"])
    assert bass_by_area(replace(region, stock=stock[:7]), 3) == pytest.approx(stock[9] - stock[6], rel=1e-4)


@pytest.mark.slow
def test_the_fit_finds_the_coefficients_of_markets_simulated_without_its_code():
    rng, years, countries = np.random.default_rng(3), np.arange(2000, 2014), {}
    for country in "abcd":
        houses, flats = rng.lognormal(8, 1.5, (2, 30))
        cost = 3000 * np.exp(rng.normal(0, 0.5, len(years)))
        level = rng.lognormal(-5.5, 0.5) * rng.lognormal(0, 0.2, 30)
        stock = [rng.poisson(2 * level * (houses + 0.3 * flats))]
        for payback in cost[1:] / (0.2 * 1105 - 0.01 * cost[1:]):
            rate = level * (payback / 8) ** -0.6 * (stock[-1] / (houses + flats) / 0.05) ** 0.3
            stock.append(stock[-1] + rng.poisson(rate * (houses + 0.3 * flats - stock[-1])))
        areas = Areas(np.arange(30), houses, 0 * houses, flats, np.ones(30), np.full(30, 1300))
        prices = Prices(years, cost, *np.outer([0, 0.2, 0.2, 0], np.ones(len(years))))
        countries[country] = [Region(areas, 2000, np.array(stock), np.tile(years[:, None] > 2000, 30), prices)]
    best, start = fit(countries).best, Coefficients()
    assert best.payback_exponent == pytest.approx(0.7, abs=0.2)
    assert best.flat == pytest.approx(0.3, abs=0.12)
    assert best.memory < start.memory / 2 and best.market_walk < start.market_walk / 2
