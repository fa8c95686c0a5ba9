import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunspread.benchmarks import load_shape_fit
from sunspread.core.energy.load_shapes import car_shape, heat_pump_shape, mean_shape, terms, years_of
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.consumer_kinds import read_kinds, read_shapes
from sunspread.core.population.consumers import place_consumers
from sunspread.core.settings.households import HouseholdSettings
from sunspread.core.stages.households.consumers import checked_consumers, with_kind_codes
from sunspread.core.stages.households.saved import added_load_shapes, belongs_to, read_consumers, read_demand
from sunspread.core.year import STEPS, civil_times
from sunspread.tests.engine.households.test_own_tables import ROME, meter
from sunspread.tests.engine.households.towns import (
    MELBOURNE,
    TURIN,
    blocks,
    buildings_of,
    layer,
    populated,
    rectangle,
    temperatures,
)

KINDS, SHAPES, CLOCK = read_kinds("", ROME, Feedback()), read_shapes(), civil_times(ROME)
STREET = {
    "block": ((0, 0, 30, 20), 16, "mixed", "apartments"),
    "garage": ((0, 22, 6, 3), 2.5, "ancillary", "garage"),
    "house": ((0, 40, 10, 10), 6, "residential", "house"),
    "lean-to": ((10, 40, 3, 3), 2.5, None, None),
    "school": ((60, 0, 40, 25), 7.6, "other", "school"),
    "bike shed": ((101, 0, 8, 3), 2.5, "ancillary", "shed"),
    "church": ((60, 60, 30, 10), 22, "other", "worship"),
    "hall": ((200, 0, 50, 40), 5, None, None),
    "hut": ((400, 0, 5, 4), 2.5, None, None),
    "brewery": ((300, 60, 20, 10), 7, None, "Brewery"),
    "planned": ((0, 70, 30, 12), 16, "residential", "apartments"),
}


def placed(buildings, households, **settings):
    nowhere, seeds = np.zeros(len(buildings), bool), np.random.SeedSequence(1)
    table, owners = place_consumers(
        buildings, np.array(households), nowhere, KINDS, HouseholdSettings(**settings), seeds
    )
    return table.assign(building_id=buildings["building_id"].to_numpy()[table["building"]]), owners


@pytest.fixture(scope="module")
def street(tmp_path_factory):
    folder = tmp_path_factory.mktemp("street")
    (folder / "kinds.csv").write_text("kind,shape,kwh_m2\nbrewery,continuous,200\n", encoding="utf-8")
    boxes, heights, uses, kinds = zip(*STREET.values(), strict=True)
    names = np.array(list(STREET))
    buildings = buildings_of(
        [rectangle(*box) for box in boxes], building_id=names, height_m=heights, use=uses, use_kind=kinds
    ).assign(public=names == "school", planned_year=np.where(names == "planned", 2030, np.nan))
    census = layer([rectangle(-10, -10, 450, 110)], households=[21])
    return populated(folder, buildings, census, settings={"demand.consumer_kinds": str(folder / "kinds.csv")})[0]


def test_use_and_floor_space_give_each_meter_and_a_new_kind_takes_one_row(street):
    consumers, demand = read_consumers(street, Feedback())
    found = consumers.set_index(["building_id", "kind"])["demand_kwh"].to_dict()
    assert found == {
        ("block", "shop"): 0.6 * 600 * 100,
        ("block", "common"): 19 * 120 * 2,
        ("school", "school"): 1000 * 2 * 25,
        ("church", "worship"): 300 * 12,
        ("hall", "workshop"): 2000 * 35,
        ("hut", "shed"): 20 * 3,
        ("brewery", "brewery"): 200 * 2 * 200,
        ("planned", "common"): 15 * 120 * 2,
    }
    deciders = consumers.set_index("kind")["decider"]
    assert (deciders["school"], deciders["workshop"], set(deciders["common"])) == ("city", "owner", {"block"})
    assert demand.total(np.arange(len(consumers))).sum() == pytest.approx(sum(found.values()), rel=1e-5)


def test_a_shed_goes_with_the_building_beside_it(street):
    owners = belongs_to(street)
    assert owners[owners != owners.index].to_dict() == {"garage": "block", "lean-to": "house", "bike shed": "school"}


def test_planned_buildings_get_households_apart_from_the_census(street):
    households = street.read("households")
    planned = households["building_id"] == "planned"
    assert (planned.sum(), (~planned).sum()) == (360 * 5 / 120, 21)
    assert households["section_id"].isna().equals(planned)
    assert households["household_id"].is_unique
    assert street.read("sections")["households_unplaced"].tolist() == [0]
    demand = read_demand(street, households)
    assert 1000 < demand.total(np.flatnonzero(planned)).sum() / planned.sum() < 3000


def test_a_study_is_read_as_it_was_edited_and_without_the_layer_too(street, tmp_path):
    older = type(street)(tmp_path / "older.gpkg")
    older.path.write_bytes(street.path.read_bytes())
    buildings = older.read("buildings")
    older.write("buildings", buildings.assign(public=buildings["building_id"] == "hall"))
    deciders = read_consumers(older, Feedback())[0].set_index("building_id")["decider"]
    assert (deciders["hall"], deciders["school"]) == ("city", "owner")
    older.write("buildings", buildings)
    older.drop("consumers")
    derived, stored = (read_consumers(study, Feedback())[0] for study in (older, street))
    pd.testing.assert_frame_equal(derived, stored, check_dtype=False)
    assert belongs_to(older).to_dict() == belongs_to(street).to_dict()
    older.write("consumers", street.read("consumers")[:0])
    consumers, demand = read_consumers(older, Feedback())
    assert (len(consumers), demand.pool.shape) == (0, (0, STEPS))


def test_edited_copied_and_added_consumers_are_honoured(street):
    buildings, school = street.read("buildings"), street.read("consumers", geometry=False, kind="school")
    added = pd.DataFrame({"building_id": ["school", "gone"], "kind": "Office ", "floor_m2": 100.0})
    table, feedback = pd.concat([school.assign(demand_kwh=7.0), school, added]), Feedback()
    read = checked_consumers(table, buildings, KINDS, "s.gpkg", feedback)
    assert read["demand_kwh"].tolist() == [7, 50_000, 6000]
    assert (read["consumer_id"].nunique(), set(read["decider"])) == (3, {"city"})
    assert "1 consumers name a building that is not in the study" in feedback.warnings[0]
    faults = [{"kind": "castle"}, {"decider": "mayor"}, {"demand_kwh": -1}, {"demand_kwh": None, "floor_m2": None}]
    for fault in faults:
        with pytest.raises(InputError, match=f"the {next(iter(fault))} of consumer school-school is"):
            checked_consumers(school.assign(**fault), buildings, KINDS, "s.gpkg", feedback)
    with pytest.raises(InputError, match=r"use_kind of building b0 is 'scool'\. Did you mean school"):
        with_kind_codes(blocks(1, use_kind="scool"), KINDS, "s.gpkg")


def test_shops_come_by_the_stated_share_and_one_building_leaves_the_others_theirs():
    town = blocks(250)
    shops = placed(town, [10] * 1000, shop_share=0.3)[0].query("kind == 'shop'").set_index("building_id")["decider"]
    assert len(shops) == pytest.approx(300, abs=45)
    assert (shops == "owner").mean() == pytest.approx(KINDS["shop"].owner_share, abs=0.08)
    edited = placed(town[:0:-1].reset_index(), [10] * 999, shop_share=0.3)[0].query("kind == 'shop'")
    assert edited.set_index("building_id")["decider"].to_dict() == shops.drop("b0", errors="ignore").to_dict()


@settings(max_examples=20)
@given(st.integers(0, 10**6))
def test_every_roof_has_someone_who_decides(seed):
    rng, count = np.random.default_rng(seed), 30
    town = buildings_of(
        [rectangle(*rng.uniform(0, 300, 2), *rng.uniform(2, 35, 2)) for _ in range(count)],
        height_m=rng.choice([np.nan, 2, 7, 30], count),
        use=rng.choice([None, None, "residential", "mixed", "other", "ancillary"], count),
        use_kind=rng.choice([None, None, "house", "garage", "shed", "farm", "office"], count),
        public=rng.random(count) < 0.2,
    )
    households = rng.choice([0, 0, 0, 1, 8], count)
    consumers, owners = placed(town, households)
    decides = (households > 0) | np.isin(range(count), consumers.query("decider in ('owner', 'city')")["building"])
    assert decides[owners].all()
    assert np.array_equal(decides, owners == np.arange(count))
    assert (town.distance(town.geometry.iloc[owners], align=False) <= 50).all()
    assert (consumers["demand_kwh"] > 0).all()


def test_own_kinds_change_ours_and_bring_metered_years(tmp_path):
    year = meter().rename(columns={"watts": "W"})
    year.to_csv(tmp_path / "hall.csv", index=False)
    (tmp_path / "k.csv").write_text("Kind;Shape;kWh/m2\nschool;;31,5\nTown hall;hall.csv;\n", encoding="utf-8")
    buildings = blocks(1, use_kind=["town_hall", "school", None, None], floors=1.0, dwellings=[0, 0, 1, 1])
    study, _ = populated(tmp_path, buildings, settings={"demand.consumer_kinds": str(tmp_path / "k.csv")})
    (tmp_path / "hall.csv").unlink()
    consumers, demand = read_consumers(study, Feedback())
    assert consumers["demand_kwh"].tolist() == pytest.approx([year["W"].mean() * 8.76, 31_500], rel=0.005)
    hall = demand.total(np.array([0]))
    share_at_19 = year["W"][year["time"].dt.hour == 19].sum() / year["W"].sum()
    assert hall[CLOCK.hour == 19].sum() / hall.sum() == pytest.approx(share_at_19, rel=0.03)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("kind,shape,kwh_m2\nbrewery,nightly,9", "neither one of ours nor a file"),
        ("kind,shape\nbrewery,shop", "kwh_m2 is missing"),
        ("kind,kwh_m2\nshop,9\nShop,8", "empty or repeated"),
        ("kind,kwh_m2\nhouse,9", "a row for homes"),
        ("kind,kwh_m2\nshop,-9", "out of range"),
        ("kind,energy\nshop,9", "says nothing of its kinds"),
    ],
)
def test_a_bad_table_of_kinds_gets_one_clear_error(tmp_path, text, words):
    (tmp_path / "k.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=f"k.csv.*{words}"):
        read_kinds(str(tmp_path / "k.csv"), ROME, Feedback())


@pytest.mark.parametrize(("site", "summer", "winter"), [(TURIN, 7, 2), (MELBOURNE, 1, 7)])
def test_loads_keep_the_sites_clock_and_seasons(site, summer, winter):
    clock = civil_times(site.timezone)
    school = years_of([KINDS["school"]], SHAPES, clock, site.latitude < 0)[0].mean(axis=0)
    lessons, term = (clock.day_of_week < 5) & (clock.hour == 10), school * (clock.month == winter)
    assert term[lessons].mean() > 3 * max(term[clock.hour == 22].mean(), term[clock.day_of_week == 6].mean())
    assert school[lessons & (clock.month == winter)].mean() > 2 * school[lessons & (clock.month == summer)].mean()
    pump = np.bincount(clock.month, heat_pump_shape(temperatures(site), SHAPES, clock))
    assert pump[winter] > 5 * pump[summer] > 0
    car = car_shape(SHAPES, clock)
    assert car[(clock.hour >= 16) & (clock.hour < 22)].sum() > 3 * car[clock.hour < 6].sum()
    assert 3 < 2000 * np.median(car[car > 0]) * 4 < 11


def test_added_loads_sum_to_one(street):
    shapes = added_load_shapes(street)
    assert shapes.shape == (2, STEPS)
    assert shapes.sum(axis=1) == pytest.approx(1)


def test_the_fit_recovers_a_known_shape_and_its_scatter():
    clock = CLOCK[::3]
    true = np.exp(0.5 * np.cos(2 * np.pi * (clock.hour + clock.minute / 60) / 24) - 0.4 * (clock.day_of_week == 6))
    true = true.to_numpy() / true.to_numpy().mean()
    meters = true[:, None] * np.random.default_rng(1).lognormal(-(0.3**2) / 2, 0.3, (len(clock), 4))
    fit = load_shape_fit.fit_shape(pd.DataFrame(meters, clock))
    assert mean_shape(fit, terms(clock)) == pytest.approx(true, rel=0.05)
    assert fit[["scatter", "persistence"]].tolist() == pytest.approx([0.3, 0], abs=0.02)


@pytest.mark.usefixtures("shared_data")
def test_the_shipped_coefficients_are_those_that_the_script_fits():
    fit = load_shape_fit.fit_shape(load_shape_fit.meters_of("shop", load_shape_fit.measured_years()))
    assert SHAPES["shop"].to_dict() == pytest.approx(fit.to_dict(), abs=6e-4)
