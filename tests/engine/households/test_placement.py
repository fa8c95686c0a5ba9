import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.population.placement import place_by_census, place_by_floor_space
from sunspread.core.population.raking import apportion
from sunspread.core.settings.households import HouseholdSettings
from sunspread.tests.engine.households.test_census import read
from sunspread.tests.engine.households.towns import block_sections, blocks, buildings_of, layer, rectangle


def placed(buildings, polygons=None):
    """Households by building, and those unplaced by section."""
    settings = HouseholdSettings()
    if polygons is None:
        placement = place_by_floor_space(buildings, settings)
    else:
        placement = place_by_census(buildings, read(polygons), 2.0, settings)
    by_building = np.bincount(placement.homes["building"], placement.homes["households"], len(buildings))
    return by_building.tolist(), placement.sections["households_unplaced"].tolist()


def test_households_follow_floor_space():
    assert placed(blocks(1, height_m=[9.6, 12.8, 16, 25.6]), block_sections(1, PF1=[200])) == ([30, 40, 50, 80], [0])


def test_given_floors_overrule_height_and_dwellings_overrule_both():
    census = block_sections(1, PF1=[100])
    assert placed(blocks(1, floors=[4, 4, 6, 6]), census)[0] == [20, 20, 30, 30]
    assert placed(blocks(1, floors=[4, 4, 6, 6], dwellings=[60, 0, 30, 110]), census)[0] == [30, 0, 15, 55]


def test_use_keeps_households_out_of_factories_and_off_a_shop_floor():
    buildings = blocks(1, use=["residential", "mixed", "other", "ancillary"])
    assert placed(buildings, block_sections(1, PF1=[90]))[0] == [50, 40, 0, 0]


def test_sheds_outbuildings_and_halls_of_unknown_use_are_empty():
    shapes = [(0, 0, 100, 12), (0, 20, 5, 6), (10, 20, 12, 10), (0, 60, 40, 40), (45, 40, 50, 50)]
    buildings = buildings_of([rectangle(*shape) for shape in shapes], height_m=[16, 16, 3.5, 7, 10])
    assert placed(buildings, block_sections(1, PF1=[50]))[0] == [50, 0, 0, 0, 0]


def test_bungalows_and_a_long_terrace_are_homes():
    buildings = buildings_of([rectangle(0, 0, 100, 10), rectangle(0, 90, 10, 10)], height_m=[6.4, 3.2])
    assert placed(buildings, block_sections(1, PF1=[21]))[0] == [20, 1]


def test_the_census_count_of_homes_rules_out_the_smallest_footprints():
    shapes = [rectangle(0, 0, 100, 10), rectangle(0, 90, 100, 10), rectangle(0, 50, 10, 10)]
    assert placed(buildings_of(shapes), block_sections(1, PF1=[84]))[0] == [40, 40, 4]
    assert placed(buildings_of(shapes), block_sections(1, PF1=[84], E3=[2]))[0] == [42, 42, 0]


def test_a_building_without_a_height_is_as_tall_as_its_neighbours():
    assert placed(blocks(1, height_m=[16, 16, 16, np.nan]), block_sections(1, PF1=[120]))[0] == [30] * 4


def test_a_section_that_reaches_well_beyond_the_footprints_is_not_crammed_in():
    census = layer([rectangle(0, 0, 100, 100), rectangle(100, 0, 1000, 100)], PF1=[100, 1000])
    assert placed(blocks(2), census) == ([25] * 8, [0, 900])


def test_half_a_block_gets_half_its_households():
    buildings = blocks(2).drop(index=[6, 7])
    assert placed(buildings, block_sections(2, PF1=[100, 100])) == ([25] * 6, [0, 50])


def test_a_lone_wide_section_is_filled_by_the_assumed_floor_space():
    by_building, unplaced = placed(blocks(1, height_m=19.2), layer([rectangle(-1000, -1000, 3000, 3000)], PF1=[9000]))
    assert (by_building, unplaced) == ([50] * 4, [8800])


def test_a_village_amid_its_fields_keeps_all_its_households():
    houses = buildings_of([rectangle(30 * n, 0, 10, 10) for n in range(10)], height_m=6.4)
    assert placed(houses, layer([rectangle(-1000, -1000, 3000, 3000)], PF1=[10])) == ([1] * 10, [0])


def test_a_section_with_only_part_of_a_building_houses_people_there():
    census = layer([rectangle(0, 0, 70, 20), rectangle(70, 0, 30, 20)], PF1=[50, 20])
    assert placed(buildings_of([rectangle(0, 0, 100, 20)]), census) == ([70], [0, 0])


def test_without_a_census_a_house_has_one_household_and_a_block_has_its_floor_space():
    shapes = [rectangle(0, 0, 12, 10), rectangle(300, 0, 40, 12), rectangle(600, 0, 40, 12), None]
    buildings = buildings_of(shapes, height_m=[7, 16, 16, np.nan], dwellings=[np.nan, np.nan, 9, np.nan])
    assert placed(buildings)[0] == [1, 20, 9, 0]


@given(st.lists(st.tuples(st.integers(0, 3), st.floats(0.01, 1000)), min_size=1, max_size=30), st.integers(0, 5000))
def test_apportioning_conserves_each_total_and_errs_by_less_than_one(rows, total):
    owner, weights = map(np.array, zip(*rows, strict=True))
    parts = apportion(np.full(4, total), owner, weights)
    for one in set(owner):
        assert parts[owner == one].sum() == total
        assert parts[owner == one] == pytest.approx(total * weights[owner == one] / weights[owner == one].sum(), abs=1)


def test_a_hall_of_unknown_use_beside_a_factory_is_no_home_unless_homes_are_beside_it_too():
    shapes = [rectangle(x, 0, 25, 20) for x in (0, 30, 200, 230, 260, 400)]
    kinds = ["industry", None, "industry", None, "apartments", None]
    homelike = place_by_floor_space(buildings_of(shapes, height_m=9.6, use_kind=kinds), HouseholdSettings()).homelike
    assert homelike.tolist() == [False, False, False, True, True, True]
