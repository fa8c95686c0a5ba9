import sqlite3
import struct
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pyogrio
import pytest
import shapely
from affine import Affine
from geopandas import GeoDataFrame
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.footprints.buildings import LATER_COLUMNS
from sunspread.core.inputs.footprints.overlaps import without_overlaps
from sunspread.core.inputs.footprints.uses import use_of
from sunspread.core.inputs.vectors import read_layer
from sunspread.core.study.file import Study
from sunspread.core.study.layers.buildings import BUILDINGS
from sunspread.core.study.migrations import add_building_columns
from sunspread.tests.engine.geodata.street import Street, scene_of, write_layer, write_raster

AREAS_M2 = [160, 180, 280, 192]
X, Y = 396_000, 4_990_000


def zipped(folder, layer):
    write_layer(folder / "b.shp", layer)
    with zipfile.ZipFile(folder / "città.zip", "w") as archive:
        for part in folder.glob("b.*"):
            archive.write(part, f"export/{part.name}")
            archive.writestr(f"__MACOSX/export/._{part.name}", "")
    return folder / "città.zip"


def with_m(folder, layer):
    rings = [", ".join(f"{x} {y} 5 1" for x, y in outline.exterior.coords) for outline in layer.geometry]
    wkb = shapely.to_wkb(shapely.from_wkt([f"POLYGON ZM (({ring}))" for ring in rings]), flavor="iso")
    options = {"geometry_type": "Unknown", "crs": "EPSG:32632"}
    pyogrio.raw.write(str(folder / "b.gpkg"), wkb, [layer["id"].to_numpy(object)], ["id"], **options)
    return folder / "b.gpkg"


def among_layers(folder, layer):
    write_layer(folder / "all.gpkg", layer.iloc[:1], layer="parks")
    return write_layer(folder / "all.gpkg", layer, layer="edifici") + "|layername=edifici"


def reshaped(change):
    return lambda folder, layer: write_layer(folder / "b.gpkg", layer.set_geometry(layer.geometry.map(change)))


FORMS = {
    "degrees": lambda folder, layer: write_layer(folder / "b.geojson", layer.to_crs(4326)),
    "mercator": lambda folder, layer: write_layer(folder / "b.shp", layer.to_crs(3857)),
    "z": reshaped(lambda outline: shapely.force_3d(outline, 250)),
    "m": with_m,
    "multipart": reshaped(lambda outline: shapely.MultiPolygon([outline])),
    "collection": reshaped(lambda outline: shapely.GeometryCollection([outline, outline.centroid])),
    "closed lines": reshaped(lambda outline: shapely.LineString(outline.exterior)),
    "zipped": zipped,
    "among layers": among_layers,
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_clean_footprints(form, street, clean, tmp_path):
    layer = street.footprints()
    scene, feedback = scene_of(FORMS[form](tmp_path, layer), clean[1])
    assert scene.buildings["building_id"].tolist() == layer["id"].tolist()
    assert scene.buildings["footprint_m2"].tolist() == pytest.approx(AREAS_M2, rel=0.002)
    assert shapely.hausdorff_distance(scene.roofs, layer.geometry.to_numpy()).max() < 0.01
    assert not shapely.has_z(scene.roofs).any()
    assert feedback.warnings == []


def extruded(folder, geometry=None, settings=None, field="height", crs=32632, **columns):
    count = len(geometry or next(iter(columns.values())))
    geometry = geometry or [shapely.box(X + 20 * i, Y, X + 20 * i + 10, Y + 10) for i in range(count)]
    layer = GeoDataFrame({"height": [9] * count, **columns}, geometry=geometry, crs=crs)
    path = write_layer(folder / "b.gpkg", layer, layer_options={"FID": "row", "GEOMETRY_NAME": "shape"})
    return scene_of(path, height_field=field, settings=settings)


def test_holes_parts_and_crossed_outlines_keep_their_area(tmp_path):
    court = shapely.box(X, Y, X + 30, Y + 30).difference(shapely.box(X + 10, Y + 10, X + 20, Y + 20))
    wings = shapely.MultiPolygon([shapely.box(X + 40, Y, X + 50, Y + 10), shapely.box(X + 45, Y, X + 60, Y + 10)])
    bow = shapely.Polygon([(X, Y + 50), (X + 20, Y + 60), (X + 20, Y + 50), (X, Y + 60)])
    scene, _ = extruded(tmp_path, [court, wings, bow])
    assert shapely.is_valid(scene.roofs).all()
    assert shapely.area(scene.roofs) == pytest.approx([800, 200, 100])


def test_curves_are_followed(tmp_path):
    ring = struct.pack("<BII6d", 1, 8, 3, X - 10, Y, X + 10, Y, X - 10, Y)
    circle = np.array([struct.pack("<BII", 1, 10, 1) + ring], dtype=object)
    path = str(tmp_path / "round.gpkg")
    pyogrio.raw.write(path, circle, [np.array([9.0])], ["height"], geometry_type="Unknown", crs="EPSG:32632")
    with sqlite3.connect(path) as file:
        assert ring in file.execute("SELECT geom FROM round").fetchone()[0]
    assert scene_of(path, height_field="height")[0].roofs[0].area == pytest.approx(np.pi * 100, rel=0.002)


@pytest.mark.parametrize("written", ["cp1252", "utf-8"])
@pytest.mark.parametrize("declared", [None, "UTF-8", "1252"])
def test_names_survive_a_missing_or_wrong_code_page(written, declared, street, tmp_path):
    names = ["Città", "Göteborg", "Straße", "plain"]
    path = write_layer(tmp_path / "b.shp", street.footprints(société=names), encoding=written)
    (tmp_path / "b.cpg").write_text(declared) if declared else (tmp_path / "b.cpg").unlink()
    assert read_layer(path, "buildings", Feedback())["société"].tolist() == names


def test_a_crs_named_in_a_legacy_code_page_is_refused(street, clean, tmp_path):
    path, crs = write_layer(tmp_path / "b.shp", street.footprints()), tmp_path / "b.prj"
    crs.write_bytes(crs.read_bytes().replace(b"UTM_Zone", b"Citt\xe0").replace(b"9.0", b"9.1"))
    with pytest.raises(InputError, match=r"The CRS of b\.shp"):
        scene_of(path, clean[1])


def test_geojson_in_a_legacy_code_page_and_projected_coordinates(street, clean, tmp_path):
    text = street.footprints(name=["Città"] * 4).set_crs(None, allow_override=True).to_json(ensure_ascii=False)
    (tmp_path / "b.geojson").write_bytes(text.encode("cp1252"))
    scene, feedback = scene_of(tmp_path / "b.geojson", clean[1])
    assert scene.buildings["name"].tolist() == ["Città"] * 4
    assert set(scene.buildings["status"]) == {"ok"}
    assert "states no CRS; EPSG:32632" in feedback.warnings[0]


def test_buildings_off_the_dsm_are_kept_with_a_status_and_one_warning(street, clean, cells, tmp_path):
    west, north = cells[1] @ (0, 0)
    across, outside = (shapely.box(west - away, north - 20, west - away + 10, north - 10) for away in (5, 50))
    others = GeoDataFrame(geometry=[None, shapely.Polygon(), across, outside], crs=32632)
    scene, feedback = scene_of(write_layer(tmp_path / "b.gpkg", pd.concat([street.footprints(), others])), clean[1])
    assert scene.buildings["status"][4:].tolist() == ["no_geometry", "no_geometry", "partly_outside_dsm", "outside_dsm"]
    assert shapely.is_missing(scene.roofs).tolist() == [False] * 4 + [True] * 4
    assert [text for text in feedback.warnings if "ids" not in text] == [
        "4 of the 8 buildings in b.gpkg are kept without a roof potential: 2 without an outline (no_geometry), "
        "1 outside the DSM (outside_dsm), 1 across the edge of the DSM (partly_outside_dsm)."
    ]


def test_a_stray_footprint_does_not_move_the_site(tmp_path):
    near = [shapely.box(X + 20 * i, Y, X + 20 * i + 10, Y + 10) for i in range(3)]
    scene, _ = extruded(tmp_path, [shapely.box(0, 0, 10, 10), *near])
    assert scene.buildings["status"].tolist() == ["far_away", "ok", "ok", "ok"]
    assert scene.site.timezone == "Europe/Rome"


def test_duplicates_and_overlaps_count_once(tmp_path):
    podium, tower = shapely.box(X, Y, X + 30, Y + 30), shapely.box(X + 5, Y + 5, X + 15, Y + 15)
    scene, _ = extruded(tmp_path, [podium, tower, podium, tower.buffer(-1)], height=[6, 40, 6, 3])
    assert scene.buildings["status"].tolist() == ["ok", "ok", "duplicate", "duplicate"]
    assert shapely.area(scene.roofs[:2]) == pytest.approx([800, 100])


@given(st.lists(st.tuples(*[st.integers(0, 20)] * 2, *[st.integers(2, 12)] * 2), min_size=1, max_size=12), st.randoms())
def test_no_roof_is_counted_twice_in_any_order(rectangles, random):
    boxes = np.array([shapely.box(x, y, x + width, y + depth) for x, y, width, depth in rectangles])
    roofs = without_overlaps(boxes, np.full(len(boxes), np.nan))
    assert np.nansum(shapely.area(roofs)) == pytest.approx(shapely.union_all(roofs).area)
    assert shapely.covers(boxes, roofs)[~shapely.is_missing(roofs)].all()
    shuffled = without_overlaps(boxes[random.sample(range(len(boxes)), len(boxes))], np.full(len(boxes), np.nan))
    np.testing.assert_allclose(np.sort(shapely.area(shuffled)), np.sort(shapely.area(roofs)))


def test_a_dsm_of_another_place_is_refused_with_both_extents(clean, tmp_path):
    buildings = write_layer(tmp_path / "b.gpkg", Street(12.5, 41.9).footprints("EPSG:4326"))
    with pytest.raises(InputError, match=r"x 12\.49.* y 41\.89.*EPSG:4326.*x 396\d+.* y 4990\d+.*EPSG:32632"):
        scene_of(buildings, clean[1])


def test_heights_as_people_write_them(tmp_path):
    heights = ["18 m", "17,5", " 12.5M ", "60 ft", "10'6\"", "", None, "-9999", "tall", "0"]
    floors = [1, 1, 1, 1, 1, 4, None, 2, None, 5]
    scene, feedback = extruded(tmp_path, field="HEIGHT", height=heights, **{"building:levels": floors})
    estimated = scene.buildings["height_source"] == "estimated"
    np.testing.assert_allclose(scene.buildings["height_m"][~estimated], [18, 17.5, 12.5, 18.288, 3.2004, 12, 6, 15])
    assert scene.buildings["height_source"].tolist() == ["given"] * 5 + ["floors", "estimated"] * 2 + ["floors"]
    assert scene.buildings["height_m"][estimated].between(6, 18).all()
    assert '2 values of height, such as "-9999"' in feedback.warnings[0]


@pytest.mark.parametrize(
    ("name", "field", "settings"),
    [
        ("n_piani", "n_piani", {}),
        ("floors_from_height", "floors_from_height", {}),
        ("NP", "NP", {"buildings.floors_field": "np"}),
        ("NP", None, {"buildings.floors_field": "np"}),
    ],
)
def test_floors_only(name, field, settings, tmp_path):
    scene, _ = extruded(tmp_path, field=field, settings=settings, **{name: ["2", "3;5", "1,5"]})
    assert scene.buildings["height_m"].tolist() == [6, 15, 4.5]
    assert scene.buildings["floors"].tolist() == [2, 5, 1.5]


def test_heights_follow_a_crs_in_feet(tmp_path):
    boxes = [shapely.box(1e6 + 99 * i, 2e5, 1e6 + 99 * i + 50, 2e5 + 50) for i in range(2)]
    scene, feedback = extruded(tmp_path, boxes, crs=2263, height=["100", "10 m"])
    assert scene.buildings["height_m"].tolist() == pytest.approx([30.48, 10], abs=0.001)
    assert "buildings.height_unit" in feedback.warnings[0]


def test_nothing_is_lost_or_overwritten(tmp_path):
    own = {"id": ["a", "a", "a-2", None], "fid": [7, 7, 8, 9], "Status": list("wxyz"), "geom": list("pqrs")}
    scene, _ = extruded(tmp_path, **own, input_geom=[1, 2, 3, 4])
    table = scene.buildings
    assert table["building_id"].tolist() == ["a", "a-3", "a-2", "4"]
    assert table["id"].tolist()[:3] == own["id"][:3]
    assert table["status"].tolist() == ["ok"] * 4
    kept = table[["input_fid", "input_Status", "input_input_geom", "input_geom"]]
    assert kept.T.to_numpy().tolist() == [own["fid"], own["Status"], own["geom"], [1, 2, 3, 4]]


def test_use_and_dwellings_by_usual_names_or_settings(tmp_path):
    columns = {"building": ["yes", "house", "yes"], "GFK": [1120, 2463, 2020], "X": ["garage", "scuola", "?"]}
    scene, _ = extruded(tmp_path, **columns, Wohnungen=["12", "", "0"])
    assert scene.buildings["use"].tolist() == ["mixed", "ancillary", "other"]
    np.testing.assert_array_equal(scene.buildings["dwellings"], [12, np.nan, 0])
    named, _ = extruded(tmp_path, settings={"buildings.use_field": "x"}, **columns)
    assert named.buildings["use"].fillna("").tolist() == ["ancillary", "other", ""]


@pytest.mark.parametrize(
    ("use", "values"),
    [
        (
            "residential",
            "apartments|semidetached_house|Wohnhaus|Mehrfamilienhaus|ABITAZIONE|house with garage|31001_1010",
        ),
        ("mixed", "mixed|Wohn- und Geschäftsgebäude|residenziale e commerciale|apartments;retail|uso misto"),
        ("other", "warehouse|Nichtwohngebäude|non-residential|non residenziale|Bürogebäude|chiesa|Krankenhaus|other"),
        ("ancillary", "garages|roof|greenhouse|Gewächshaus|tettoia|allotment_house|Schuppen|ancillary"),
        (None, "yes||42|unknown"),
    ],
)
def test_words_for_uses(use, values):
    assert {value: use_of(value).use for value in values.split("|")} == dict.fromkeys(values.split("|"), use)


@pytest.mark.parametrize(
    ("kind", "public", "values"),
    [
        ("house", False, "detached|Einfamilienhaus|villetta|house with garage|farm"),
        ("apartments", False, "apartments|Mehrfamilienhaus|apartments;retail|public housing flats"),
        ("school", True, "public school|Grundschule|scuola media|onderwijsfunctie|31001_3021|École"),
        ("civic", True, "townhall|Rathaus|31001_3012|4_3_publicServices"),
        ("office", False, "kantoorfunctie|Bürogebäude|4_1_office|31001_2020"),
        ("hotel", False, "guest_house|albergo|logiesfunctie|31001_2071"),
        ("farm", False, "farm_auxiliary|barn|2_agriculture|Agricole"),
        ("shed", False, "overige gebruiksfunctie|Annexe|51009_1610"),
        (None, False, "woonfunctie|woonfunctie,winkelfunctie|Résidentiel|31001_1010|yes"),
    ],
)
def test_words_for_kinds(kind, public, values):
    assert {value: use_of(value)[1:] for value in values.split("|")} == dict.fromkeys(values.split("|"), (kind, public))


def test_the_dutch_cadastre(tmp_path):
    purposes = ["woonfunctie", "winkelfunctie,woonfunctie", "kantoorfunctie", None, "woonfunctie"]
    states = ["Pand in gebruik"] * 4 + ["Pand gesloopt"]
    table = extruded(tmp_path, gebruiksdoel=purposes, aantal_verblijfsobjecten=[10, 5, 1, 0, 1], status=states)[
        0
    ].buildings
    assert table["use"].tolist() == ["residential", "mixed", "other", "ancillary", "ancillary"]
    np.testing.assert_array_equal(table["dwellings"], [10, 4, 0, np.nan, np.nan])
    assert (table["status"][4], table["input_status"].tolist()) == ("demolished", states)


def test_a_field_of_uses_is_found_by_its_values_and_unknown_ones_are_told(tmp_path):
    owners = ["Rossi", "Casa Bianca", "Verdi"]
    scene, feedback = extruded(tmp_path, owner=owners, CAT_3=["abitazione", "ufficio", "magazzino"])
    assert scene.buildings["use"].tolist() == ["residential", "other", "other"]
    assert any("CAT_3 holds the uses" in note for note in feedback.notes)
    assert extruded(tmp_path, owner=owners)[0].buildings["use"].isna().all()
    _, feedback = extruded(tmp_path, use=["house", "asuinrakennus", "yes"])
    assert "1 values of use are no known use, such as asuinrakennus" in feedback.warnings[0]
    _, feedback = extruded(tmp_path, usage=["A1", "B2"])
    assert "such as A1, B2" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("field", "above", "below"),
    [("location", "roof", "underground"), ("parking", "multi-storey", "underground"), ("GFK", 2463, 2465)],
)
def test_what_is_underground_has_no_roof_and_takes_none(field, above, below, tmp_path):
    house, cellar = shapely.box(X, Y, X + 10, Y + 10), shapely.box(X - 5, Y - 5, X + 30, Y + 30)
    scene, _ = extruded(tmp_path, [house, cellar], height=[3, 12], layer=[-1, -1], **{field: [above, below]})
    assert scene.buildings["status"].tolist() == ["ok", "underground"]
    assert (scene.roofs[0].area, scene.roofs[1], scene.buildings["use"][1]) == (100, None, "ancillary")


def test_a_tower_within_a_shop_keeps_its_roof_and_a_second_drawing_does_not(tmp_path):
    shop, tower = shapely.box(X + 20, Y + 20, X + 70, Y + 60), shapely.box(X + 30, Y + 30, X + 50, Y + 44)
    heights = np.full((90, 90), 200, "float32")
    heights[30:70, 20:70], heights[46:60, 30:50] = 206, 224
    dsm = write_raster(tmp_path / "dsm.tif", heights, Affine(1, 0, X, 0, -1, Y + 90))
    outlines = [shop, tower, tower.buffer(-0.3), shop.buffer(-0.5), shapely.box(X + 55, Y + 25, X + 65, Y + 35)]
    scene, _ = scene_of(write_layer(tmp_path / "b.gpkg", GeoDataFrame(geometry=outlines, crs=32632)), dsm)
    assert scene.buildings["status"].tolist() == ["ok", "ok", "duplicate", "duplicate", "duplicate"]
    assert shapely.area(scene.roofs[:2]) == pytest.approx([2000 - 280, 280])


def test_particulars_under_usual_names_lose_nothing(tmp_path):
    own = {"address": ["Via Po 1", None], "Public": ["sì", "no"], "roof_shape": ["Satteldach", "?"]}
    table = extruded(tmp_path, **own, planned_year=[2031, None], baujahr=[1950, 2099], name=["A", None])[0].buildings
    assert table.iloc[0][["address", "public", "roof_shape", "building_name"]].tolist() == [
        "Via Po 1",
        True,
        "gabled",
        "A",
    ]
    assert table["planned_year"].tolist() == [2031, 2099]
    assert table[["input_Public", "input_roof_shape"]].T.to_numpy().tolist() == [own["Public"], own["roof_shape"]]
    assert {column.name for column in BUILDINGS.columns} <= {*table.columns, *LATER_COLUMNS}


def test_a_missing_height_follows_like_neighbours(tmp_path):
    def row(x, side):
        return [shapely.box(X + x + 30 * i, Y, X + x + 30 * i + side, Y + side) for i in range(6)]

    heights = [24] * 5 + [None] + [6] * 5 + [None] + [None] * 6
    table = extruded(tmp_path, [*row(0, 20), *row(3000, 20), *row(-180, 4)], height=heights)[0].buildings
    assert table["height_m"][[5, 11, 17]].tolist() == pytest.approx([24, 6, 3], rel=0.1)


def test_an_older_studys_own_columns_are_kept_and_read(tmp_path):
    old = dict.fromkeys(["excluded", "usable_m2", "potential_kwp", "potential_kwh", "planar_share", "floors"], 1)
    old |= {"building_id": ["a", "b"], "status": "ok", "footprint_m2": 9, "height_m": 6, "dwellings": np.nan}
    own = {"building": "school", "Address": ["Via Po 1", "Via Po 2"], "public": ["?", "?"]}
    frame = GeoDataFrame(old | own, geometry=[shapely.box(X, Y, X + 3, Y + 3)] * 2, crs=32632)
    study = Study(tmp_path / "old.gpkg")
    study.create()
    frame.assign(roof_trust=["high", "assumed"], use=["other", "residential"]).to_file(study.path, layer="buildings")
    add_building_columns(study)
    table = study.read("buildings")
    assert table[["use_kind", "public", "height_source"]].fillna("").to_numpy().tolist() == [
        ["school", True, "measured"],
        ["", False, "given"],
    ]
    assert table["address"].tolist() == table["input_Address"].tolist() == own["Address"]
    assert table["input_public"].tolist() == own["public"]


def test_zones_exclude_the_buildings_mostly_within_them(street, clean, tmp_path):
    marks = [shapely.box(-45, -45, 8, 0), shapely.Point(18, 16)]
    zones = write_layer(tmp_path / "zones.gpkg", GeoDataFrame(geometry=marks, crs=street.local).to_crs(4326))
    assert scene_of(*clean, exclude=zones)[0].buildings["excluded"].tolist() == [True, False, False, True]


def test_a_filter_from_qgis_is_applied(clean):
    assert read_layer(f"{clean[0]}|subset=\"id\" = 'fl' || 'at'", "buildings", Feedback())["id"].tolist() == ["flat"]


def test_faults_are_named(street, clean, tmp_path):
    layer = street.footprints()
    several = among_layers(tmp_path, layer).split("|")[0]
    Path(write_layer(tmp_path / "part.shp", layer)).with_suffix(".shx").unlink()
    Path(write_layer(tmp_path / "nowhere.shp", layer)).with_suffix(".prj").unlink()
    faults = {
        tmp_path / "absent.gpkg": "no such file",
        several: r"several layers: parks, edifici.*layername=",
        f"{several}|layername=roads": "no layer roads",
        tmp_path / "part.shp": r"lacks its \.shx",
        tmp_path / "nowhere.shp": "states no CRS",
        write_layer(tmp_path / "dots.gpkg", layer.set_geometry(layer.centroid)): "only point features",
        write_layer(tmp_path / "none.gpkg", layer.iloc[:0]): "no features",
        clean[1]: "cannot be read as the buildings",
        clean[0]: "no field height. Its fields are id",
    }
    for source, message in faults.items():
        with pytest.raises(InputError, match=message):
            scene_of(source, height_field="height")
