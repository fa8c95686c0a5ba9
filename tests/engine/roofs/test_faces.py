"""Roofs that no DSM shows: assumed from tags and footprints, planned, or given by a city model."""

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pytest
import shapely
from affine import Affine

from sunspread.benchmarks.validation.roof_scenes import (
    House,
    assess,
    write_polygons,
    write_raster,
    write_scene,
)
from sunspread.core.solar.assumed_shapes import Neighbours, Sketch, assumed_faces
from sunspread.core.solar.cells import cells_of_polygons
from sunspread.core.solar.faces import Faces

SLOPE = np.tan(np.radians(30))
PLAIN = Sketch(0, shapely.box(0, 0, 16, 10), 100.0, 6.0, True, "gabled", np.nan, np.nan, np.nan, False)


def faces_of(others=(), **changes):
    sketch = replace(PLAIN, **changes)
    town = Neighbours(np.array([sketch.footprint, *others], object), np.full(1 + len(others), 6.0), 30.0)
    return assumed_faces(town, [sketch])


def areas_by_azimuth(faces):
    azimuths = np.degrees(np.arctan2(*-faces.slopes.T)).round().astype(int) % 360
    return {azimuth: shapely.area(faces.outlines[azimuths == azimuth]).sum() for azimuth in set(azimuths)}


@pytest.mark.parametrize(
    ("changes", "areas"),
    [
        ({}, {0: 80, 180: 80}),
        ({"across": True}, {90: 80, 270: 80}),
        ({"direction_deg": 100.0}, {90: 80, 270: 80}),
        ({"shape": "hipped"}, {0: 55, 90: 25, 180: 55, 270: 25}),
        ({"shape": "skillion", "direction_deg": 180.0}, {180: 160}),
        # Two wings of 8 m: a hip at the outer corner, a valley at the inner one.
        ({"footprint": shapely.box(0, 0, 30, 30) - shapely.box(8, 8, 30, 30)}, {180: 112, 270: 112, 0: 96, 90: 96}),
        ({"footprint": shapely.box(0, 0, 40, 40) - shapely.box(10, 10, 30, 30)}, dict.fromkeys((0, 90, 180, 270), 300)),
    ],
)
def test_a_roof_has_the_slopes_that_a_builder_would_give_it(changes, areas):
    assert areas_by_azimuth(faces_of(**changes)) == pytest.approx(areas, rel=0.02)


@pytest.mark.parametrize("neighbours", [1, 2])
def test_the_ridge_of_a_terrace_follows_the_street_although_the_house_is_deep(neighbours):
    others = [shapely.box(6, 0, 12, 12), shapely.box(-6, 0, 0, 12)][:neighbours]
    assert areas_by_azimuth(faces_of(others, footprint=shapely.box(0, 0, 6, 12))) == pytest.approx({0: 36, 180: 36})


@pytest.mark.parametrize(
    ("changes", "eaves_m", "ridge_m"),
    [
        ({}, 106, 106 + 5 * SLOPE),
        ({"to_eaves": False}, 106 - 2.5 * SLOPE, 106 + 2.5 * SLOPE),
        ({"tilt_deg": 45.0}, 106, 111),
        ({"rise_m": 2.0}, 106, 108),
        ({"shape": "flat"}, 106, 106),
    ],
)
def test_heights_follow_the_tags(changes, eaves_m, ridge_m):
    faces = faces_of(**changes)
    corners, face = shapely.get_coordinates(faces.outlines, return_index=True)
    heights_m = faces.heights_m(face, *corners.T)
    assert (heights_m.min(), heights_m.max()) == pytest.approx((eaves_m, ridge_m), abs=0.1)


@pytest.mark.parametrize("seed", range(25))
def test_any_footprint_is_roofed_once_and_its_cells_are_those_within_it(seed):
    rng = np.random.default_rng(seed)
    corners = rng.uniform(0, 25, (2, 1 + seed % 5))
    wings = shapely.box(*corners, *(corners + rng.uniform(0.5, 18, corners.shape)))
    footprint = shapely.affinity.rotate(shapely.union_all(wings), rng.uniform(0, 90))
    faces = faces_of(footprint=footprint, shape=rng.choice(["gabled", "hipped", "skillion", "dome"]))
    assert shapely.is_valid(faces.outlines).all()
    assert shapely.area(faces.outlines).sum() == pytest.approx(footprint.area, rel=0.03)
    assert shapely.union_all(faces.outlines).area == pytest.approx(footprint.area, rel=0.03)

    _, rows, cols = cells_of_polygons(np.array([footprint]), Affine.scale(1, -1), np.array([-30, 0, 0, 30]))
    all_rows, all_cols = np.mgrid[-30:0, 0:30]
    within = shapely.contains_xy(footprint, all_cols + 0.5, -all_rows - 0.5)
    assert sorted(zip(rows, cols, strict=True)) == list(zip(all_rows[within], all_cols[within], strict=True))


def test_a_roof_cut_into_triangles_is_whole_again():
    a, b, c, d, e, f = (0, 0, 5), (10, 0, 5), (10, 4, 8), (0, 4, 8), (10, 8, 5), (0, 8, 5)
    faces = Faces.of_polygons(np.zeros(4, int), shapely.polygons([(a, b, c), (a, c, d), (d, c, e), (f, e, d)]))
    assert list(shapely.area(faces.outlines)) == [40, 40]
    assert faces.slopes == pytest.approx(np.array([[0, 0.75], [0, -0.75]]))


def test_an_assumed_gable_gets_the_light_of_a_scanned_one(tmp_path):
    houses = [House("gable", bearing_deg=150), House("flat", 0, -22, eaves_m=18)]
    inputs = write_scene(tmp_path, houses, noise_m=0)
    tags = {"building:levels": [2, 6], "roof:shape": ["gabled", "flat"], "roof:angle": ["30", None], "building": "yes"}
    tagged = write_polygons(tmp_path / "tagged.gpkg", [house.footprint for house in houses], "north", **tags)
    assumed = assess(tmp_path / "a.gpkg", {**inputs, "dsm": (), "buildings": tagged}, {"roofs.assumed_usable_share": 1})
    found, expected = (
        study.read("roof_planes").sort_values("irradiation_kwh_m2")
        for study in (assumed, assess(tmp_path / "s.gpkg", inputs))
    )
    for column in ("tilt_deg", "area_m2", "irradiation_kwh_m2"):
        assert list(found[column]) == pytest.approx(list(expected[column]), rel=0.03, abs=0.1)
    assert list(found["modules"]) == pytest.approx(list(expected["modules"]), abs=2)


def test_a_planned_building_replaces_what_stands_on_its_plot_and_shades_no_other(tmp_path):
    standing, planned = House("gable"), House("flat", 0, -20, eaves_m=15)
    inputs = write_scene(tmp_path, [standing, replace(planned, eaves_m=0)], [House("flat", 0, -20, 180, 0, 4, 4, 20)])
    footprints = gpd.read_file(inputs["buildings"])
    studies = []
    for year in (None, 2031):
        fields = {"planned_year": [None, year], "height": [None, 15], "roof_shape": [None, "flat"]}
        footprints.assign(**fields).to_file(inputs["buildings"])
        studies.append(assess(tmp_path / f"{year}.gpkg", {**inputs, "height_field": "height"}))
    before, after = (study.read("buildings") for study in studies)
    assert list(before["status"]) == ["ok", "not_in_dsm"]
    assert list(after["roof_trust"]) == ["high", "assumed"]
    assert after["potential_kwh"][0] == pytest.approx(before["potential_kwh"][0])
    assert after["potential_kwp"][1] > 10
    assert studies[1].read("roof_planes", building_id="H1")["shading_loss"].item() < 0.01


def test_a_mountain_in_the_dsm_shades_as_it_does_in_the_terrain(tmp_path):
    def ground_m(x, y):
        return 200 + np.clip(-y - 1100, 0, 900)

    house = House("flat", length_m=20, width_m=12)
    inputs, wide = write_scene(tmp_path, [house], cell_m=2.0, noise_m=0), (-1500, -2100, 1500, 60)
    terrain = write_raster(tmp_path / "terrain.tif", ground_m, wide, 20.0, "north")
    dsm = write_raster(tmp_path / "wide.tif", lambda x, y: ground_m(x, y) + house.heights_m(x, y), wide, 2.0, "north")
    losses = [
        assess(tmp_path / "s.gpkg", {**inputs, **files}).read("roof_planes")["shading_loss"].item()
        for files in ({"terrain": terrain}, {"dsm": (dsm,)})
    ]
    assert losses[0] > 0.03
    assert losses[1] == pytest.approx(losses[0], abs=0.003)


def test_a_city_models_faces_are_the_planes(tmp_path, shared_data):
    inputs = {"buildings": str(shared_data / "citygml"), "weather": str(shared_data / "weather" / "aachen.epw")}
    planes = assess(tmp_path / "s.gpkg", inputs).read("roof_planes")
    # Of its 217 polygons, eight are the triangles of one flat roof.
    assert len(planes) == 217 - 7
    assert planes["area_m2"].sum() == pytest.approx(7381, abs=1)
    assert np.average(planes["tilt_deg"], weights=planes["area_m2"]) == pytest.approx(18.7, abs=0.05)
    assert planes.query("tilt_deg > 20 and area_m2 > 30")["shading_loss"].median() < 0.02
