import numpy as np
import pandas as pd
import pytest
import shapely

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.scene import SceneSources, read_scene
from sunspread.core.settings import Settings
from sunspread.core.stages.households.saved import read_demand, read_groups
from sunspread.core.year import civil_times
from sunspread.tests.engine.households.test_own_tables import GROUPS, ROME, meter, written
from sunspread.tests.engine.households.towns import MELBOURNE, block_sections, blocks, layer, populated, rectangle

CENSUS = block_sections(2, SEZ2011=[11, 12], PF1=[40, 60], P1=[80, 150], A46=[10, 30], A47=[30, 30])


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    buildings = blocks(3, status=["no_data", "duplicate", *["ok"] * 10], excluded=[False, False, True, *[False] * 9])
    return populated(tmp_path_factory.mktemp("town"), buildings, CENSUS, settings={"demand.profiles": 40})


def said(feedback):
    return " ".join(feedback.warnings + feedback.notes)


def test_people_live_under_unassessed_and_excluded_roofs_but_not_in_duplicates(town):
    study, _ = town
    households = study.read("households")
    by_building = households["building_id"].value_counts().sort_index().to_dict()
    assert by_building == {"b0": 14, "b2": 13, "b3": 13, "b4": 15, "b5": 15, "b6": 15, "b7": 15}
    footprints = study.read("buildings").set_index("building_id").geometry[households["building_id"]]
    assert households.within(footprints, align=False).all()
    assert households["household_id"].is_unique


def test_every_building_has_a_section_and_those_outside_are_reported(town):
    study, feedback = town
    assert study.read("building_sections")["section_id"].tolist() == ["11"] * 4 + ["12"] * 4 + ["outside"] * 4
    assert study.read("sections", geometry=False).to_numpy().tolist() == [["11", 40, 0], ["12", 60, 0]]
    assert "4 buildings that look like homes lie in no section" in said(feedback)


def test_the_fit_is_reported(town):
    study, _ = town
    fit, households = study.read("census_fit", section_id="12").set_index("measure"), study.read("households")
    assert fit["census"].to_dict() == {"households": 60, "people": 150, "tenants": 30}
    assert fit.loc["people", "modelled"] == households.loc[households["section_id"] == "12", "members"].sum()
    assert "40 % do not own" in study.read("findings")["text"][0]
    assert study.read("figures", chart="Households by social group")["y"].sum() == 100


def test_edited_copied_and_added_households_are_honoured(town):
    study, _ = town
    households = study.read("households", geometry=False)
    before = read_demand(study, households)
    assert before.total(np.arange(100)).sum() == pytest.approx(households["demand_kwh"].sum())
    added = pd.DataFrame({"building_id": ["b0", "no such building"], "members": [1, None], "income": [29_988, None]})
    edited = pd.concat([households, households[:1], added], ignore_index=True)
    edited.loc[0, "demand_kwh"] = 9000
    after = read_demand(study, edited)
    assert np.array_equal(after.profile[:100], before.profile)
    assert after.yearly_kwh[[0, 101]].tolist() == [9000, 1350]
    assert not edited.assign(p=after.profile, s=after.shift).duplicated(["building_id", "p", "s"]).any()
    edited.loc[3, "demand_kwh"] = -5
    with pytest.raises(InputError, match="household 4 has a negative demand_kwh"):
        read_demand(study, edited)


def test_the_seed_decides_everything(tmp_path):
    first, again, other = (populated(tmp_path, blocks(2), CENSUS, seed=seed)[0] for seed in (1, 1, 2))
    pd.testing.assert_frame_equal(first.read("households"), again.read("households"))
    assert np.array_equal(first.array("households:demand_pool"), again.array("households:demand_pool"))
    assert not first.read("households")["income"].equals(other.read("households")["income"])


def test_only_households_or_only_population_works_and_says_what_it_assumed(tmp_path):
    study, feedback = populated(tmp_path, blocks(1), block_sections(1, households=[100]))
    assert study.read("households")["members"].sum() == pytest.approx(237, abs=3)
    assert "households of 2.37 people" in said(feedback)
    assert "about 22% tenants" in said(feedback)
    study, feedback = populated(tmp_path, blocks(1), block_sections(1, population=[237]))
    households = study.read("households")
    assert (len(households), households["members"].sum()) == (100, pytest.approx(237, abs=3))
    assert "2.37 people to a household are assumed" in said(feedback)


def test_no_census_gives_households_from_floor_space_and_says_so(tmp_path):
    study, feedback = populated(tmp_path, blocks(3, height_m=19.2), site=MELBOURNE)
    assert study.read("sections")["households"].tolist() == [400, 200]
    assert len(study.read("households")) == 600
    assert "estimated from floor space" in " ".join(feedback.warnings)
    assert "Ital" not in said(feedback)
    assert not study.has("census_fit")


def test_unplaced_households_are_counted_and_reported(tmp_path):
    census = layer([rectangle(0, 0, 100, 100), rectangle(100, 0, 1000, 100)], PF1=[100, 1000], A46=[0, 500])
    study, feedback = populated(tmp_path, blocks(2), census)
    assert study.read("sections")["households_unplaced"].tolist() == [0, 900]
    assert study.read("households")["owner"].sum() == 150
    assert "900 of the 1,100 households" in said(feedback)


@pytest.mark.parametrize(("key", "value"), [("demand.mean_kwh", 3100), ("demand.total_kwh", 310_000)])
def test_demand_is_scaled_to_a_known_consumption(tmp_path, key, value):
    study, _ = populated(tmp_path, blocks(2), CENSUS, settings={key: value})
    assert study.read("households")["demand_kwh"].mean() == pytest.approx(3100, abs=0.01)


def test_own_groups_and_diaries_are_used(tmp_path):
    days = [f"1,{role},{day}" for role in ("worker", "at_home", "child") for day in ("weekday", "weekend")]
    nights = [f"{day},{episode}" for day in days for episode in ("01:00,cooking", "03:00,asleep")]
    (tmp_path / "diaries.csv").write_text("\n".join(["diary,role,day,start,activity", *nights]))
    own = {"households.social_groups": str(written(tmp_path, GROUPS)), "demand.diaries": str(tmp_path / "diaries.csv")}
    study, feedback = populated(tmp_path, blocks(2), CENSUS, settings=own)
    households = study.read("households")
    assert read_groups(study).innovativeness.tolist() == [5, 2]
    assert households["social_group"].value_counts().to_dict() == pytest.approx({"poor": 75, "rich": 25}, abs=6)
    by_hour = np.bincount(civil_times(ROME).hour, read_demand(study, households).total(np.arange(100)))
    assert by_hour[1] > 2 * by_hour[19]
    assert "under 20 diaries" in said(feedback)


def test_metered_years_give_the_shape_and_the_level(tmp_path):
    year = meter().rename(columns={"watts": "W"})
    year.to_csv(tmp_path / "m.csv", index=False)
    settings = {"demand.metered": str(tmp_path / "m.csv"), "demand.profiles": 100}
    study, _ = populated(tmp_path, blocks(2), CENSUS, settings=settings)
    total = read_demand(study, study.read("households")).total(np.arange(100))
    assert total.sum() / 100 == pytest.approx(year["W"].mean() * 8.76, rel=0.005)
    share_at_19 = year["W"][year["time"].dt.hour == 19].sum() / year["W"].sum()
    assert total[civil_times(ROME).hour == 19].sum() / total.sum() == pytest.approx(share_at_19, rel=0.03)
    year.rename(columns={"W": "flat"}).to_csv(tmp_path / "m.csv", index=False)
    with pytest.raises(InputError, match="Name the unit"):
        populated(tmp_path, blocks(2), CENSUS, settings=settings)


def test_existing_plants_go_to_the_nearest_roof(tmp_path):
    places = [rectangle(10, 10, 5, 5), rectangle(20, -2, 1, 1), rectangle(60, 80, 1, 1), rectangle(900, 0, 1, 1)]
    fields = {"Potenza (kW)": ["4,5", "2", None, "6"], "date": ["31/12/2015", "2011-06-01", None, "2020"]}
    study, feedback = populated(tmp_path, blocks(2), CENSUS, plants=layer(shapely.centroid(places), **fields))
    plants = study.read("existing_plants").fillna(0).to_numpy().tolist()
    assert plants == [["b0", 2, 2011, 1], ["b0", 4.5, 2015, 1], ["b3", 3, 0, 1]]
    assert "1 of the 4 plants" in said(feedback)
    assert "taken as 3 kWp" in said(feedback)
    with pytest.raises(InputError, match="same place"):
        populated(tmp_path, blocks(2), CENSUS, plants=layer(places[3:], kwp=[3]))
    with pytest.raises(InputError, match="far too large"):
        populated(tmp_path, blocks(2), CENSUS, plants=layer(places[:1], power=[4500]))


def test_turin_matches_its_census(tmp_path, shared_data):
    sources = SceneSources(str(shared_data / "turin" / "buildings.gpkg"), height_field="height")
    buildings = read_scene(sources, Settings(), Feedback()).buildings
    study, _ = populated(tmp_path, buildings, shared_data / "turin" / "census.gpkg")
    households = study.read("households")
    census = pd.DataFrame(layer([]).from_file(shared_data / "turin" / "census.gpkg")).set_index("SEZ2011")
    census = census.filter(regex=r"^(PF?|A|ST)\d").astype(int)
    assert households["section_id"].value_counts().to_dict() == census["PF1"].rename(index=str).to_dict()
    total = census.sum()
    assert np.bincount(households["members"].clip(upper=6))[1:].tolist() == total["PF3":"PF8"].tolist()
    assert households["members"].sum() == total["PF2"]
    assert (~households["owner"]).sum() == total["A46"] + total["A48"]
    assert households["employed"].sum() == pytest.approx(total["P61"], rel=0.03)
    assert buildings.set_index("building_id")["footprint_m2"][households["building_id"]].min() >= 40
