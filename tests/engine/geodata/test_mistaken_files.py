"""Files that read without a fault, but hold something other than what they were given as."""

import numpy as np
import pytest

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.census import census_sections
from sunspread.core.inputs.plants import plants_on_buildings
from sunspread.core.settings.census import CensusSettings
from sunspread.tests.engine.geodata.street import Street, roof_error_m, scene_of, write_layer
from sunspread.tests.engine.households.towns import block_sections, layer, rectangle

FLOORS = np.array([1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8])


def houses(**columns):
    return layer([rectangle(20 * place, 0, 10, 10) for place in range(len(FLOORS))], **columns)


def read_heights(tmp_path, field, values):
    path = write_layer(tmp_path / "houses.gpkg", houses(**{field: values}))
    scene, feedback = scene_of(path, height_field=field, settings={"buildings.floor_height_m": 3.0})
    return scene.buildings["height_m"].to_numpy(), " ".join(feedback.warnings)


@pytest.mark.parametrize(
    ("field", "per_floor"),
    [
        ("height_ft", 3 / 0.3048),
        ("Höhe (cm)", 300),
        ("NR_PIANI", 1),
        ("NB_ETAGES", 1),
        ("height_from_floors", 3),
        ("h_piani", 3),
    ],
)
def test_the_name_of_a_height_field_tells_its_unit(tmp_path, field, per_floor):
    heights_m, warned = read_heights(tmp_path, field, FLOORS * per_floor)
    assert heights_m == pytest.approx(FLOORS * 3)
    assert not warned


def test_heights_above_the_sea_and_unnamed_floors_are_noticed(tmp_path):
    with pytest.raises(InputError, match="not above the sea"):
        read_heights(tmp_path, "quota", FLOORS * 3 + 238)
    assert "not above the sea" in read_heights(tmp_path, "quota", FLOORS * 3 + 40)[1]
    assert "counts of floors" in read_heights(tmp_path, "np", FLOORS)[1]


def test_blocks_given_as_footprints_are_warned_of(tmp_path):
    _, feedback = scene_of(write_layer(tmp_path / "b.gpkg", block_sections(2, height=[15, 18])), height_field="height")
    assert "10,000 m²" in " ".join(feedback.warnings)


def test_a_dsm_in_decimetres_is_warned_of_and_can_be_named(street, clean, tmp_path):
    dsm = street.dsm(tmp_path / "dm.tif", unit_m=0.1)
    assert "elevation.height_unit" in " ".join(scene_of(clean[0], dsm)[1].warnings)
    assert roof_error_m(street, scene_of(clean[0], dsm, settings={"elevation.height_unit": "dm"})[0]) < 0.01


def test_a_surface_model_is_neither_terrain_nor_canopy(tmp_path):
    lowland = Street(ground_m=20.0)
    buildings, dsm = write_layer(tmp_path / "b.gpkg", lowland.footprints()), lowland.dsm(tmp_path / "dsm.tif")
    with pytest.raises(InputError, match="a surface model too"):
        scene_of(buildings, dsm, terrain=dsm)
    with pytest.raises(InputError, match="trees on all the streets"):
        scene_of(buildings, dsm, canopy=dsm)
    assert not scene_of(buildings, dsm, terrain=lowland.dsm(tmp_path / "dtm.tif", bare=True))[1].warnings


def test_households_are_not_counted_twice_in_silence():
    def read(extra, households):
        shapes, feedback = [*block_sections(3).geometry, extra], Feedback()
        sections = layer(shapes, code=list("abcd"), households=[50, 60, 70, households])
        census_sections(sections, "census.gpkg", None, CensusSettings(), feedback)
        return " ".join(feedback.warnings)

    with pytest.raises(InputError, match="a on d, so their households would count twice"):
        read(rectangle(0, 0, 300, 100), 180)
    with pytest.raises(InputError, match="count twice"):
        read(rectangle(0, 0, 100, 100), 55)
    assert "d on a" in read(rectangle(10, 10, 5, 5), 2)
    assert not read(rectangle(0, 0, 300, 100), 0)
    assert not read(rectangle(299, 0, 100, 100), 80)


def test_plants_in_megawatts():
    def read(field):
        roofs = houses(building_id=FLOORS.cumsum())
        return plants_on_buildings(houses(**{field: [0.006] * len(FLOORS)}), "plants.gpkg", roofs, "", Feedback())[
            "kwp"
        ].tolist()

    assert read("Potenza (MW)") == read("capacity_mw") == pytest.approx([6] * len(FLOORS))
    with pytest.raises(InputError, match="smaller than one module"):
        read("capacity")
