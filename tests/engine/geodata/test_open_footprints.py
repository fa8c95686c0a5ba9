"""OpenStreetMap, Overture, Microsoft and Google footprints, in the forms in which they are downloaded."""

import bz2
import contextlib
import gzip
import json
import subprocess
import sys
import zipfile
from random import Random
from xml.sax.saxutils import quoteattr

import numpy as np
import osmium
import pyarrow as pa
import pyarrow.parquet as pq
import pyogrio
import pytest
import shapely

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.footprints.reading import read_streets
from sunspread.core.inputs.geoparquet import read_geoparquet
from sunspread.core.inputs.osm import elements, layers
from sunspread.core.inputs.projection import WGS84, Extent
from sunspread.tests.engine.geodata.osm_server import Map, degrees, rectangle, solbergo
from sunspread.tests.engine.geodata.street import scene_of
from sunspread.tests.engine.geodata.test_fuzzing import is_read, survivors

AREAS_M2 = [108] * 6 + [420, 420, 640, 20, 1000, 150, 1200]
KINDS = ["house"] * 6 + ["apartments", "apartments", "school", "shed", "", "house", "office"]


def as_xml(town, order=("node", "way", "relation")):
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">']
    for each in sorted(town.elements, key=lambda each: order.index(each["type"])):
        place = "".join(f' {name}="{each[name]}"' for name in ("lat", "lon", "action") if name in each)
        lines += [f'<{each["type"]} id="{each["id"]}"{place}>']
        lines += [f'<nd ref="{node}"/>' for node in each.get("nodes", ())]
        lines += [f'<member type="way" ref="{member["ref"]}" role=""/>' for member in each.get("members", ())]
        lines += [f"<tag k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in each.get("tags", {}).items()]
        lines += [f"</{each['type']}>"]
    return "\n".join([*lines, "</osm>"])


def as_pbf(town, folder, form="pbf"):
    # On Windows, osmium opens no path with an accent.
    with contextlib.chdir(folder), osmium.SimpleWriter(osmium.io.File("made.pbf", form)) as writer:
        osmium.apply(osmium.io.Reader(osmium.io.FileBuffer(as_xml(town).encode(), "osm")), writer)
    return (folder / "made.pbf").read_bytes()


def with_geometry(town):
    """As `out geom` writes it: no plain nodes, and each way and member with its places."""
    known = {each["id"]: each for each in town.elements}
    for each in town.elements:
        if "nodes" in each:
            each["geometry"] = [{"lat": known[node]["lat"], "lon": known[node]["lon"]} for node in each["nodes"]]
        for member in each.get("members", ()):
            member["geometry"] = known[member["ref"]]["geometry"]
    town.elements = [each for each in town.elements if "tags" in each]
    return town.reply()


FORMS = {
    "reply.json": lambda town, _: town.reply().encode(),
    "geom.json": lambda town, _: with_geometry(town).encode("utf-16"),
    "notepad.json": lambda town, _: town.reply().encode("cp1252"),
    "map.osm": lambda town, _: as_xml(town).encode("utf-8-sig"),
    "interpreter": lambda town, _: as_xml(town, ("relation", "way", "node")).encode(),
    "map.osm.gz": lambda town, _: gzip.compress(as_xml(town).encode()),
    "map.osm.bz2": lambda town, _: bz2.compress(as_xml(town).encode()),
    "town.osm.pbf": as_pbf,
    "città.osm.pbf": as_pbf,
}


def written(folder, name, town=None):
    (folder / name).write_bytes(FORMS[name](town or solbergo(), folder))
    return folder / name


@pytest.mark.parametrize("name", FORMS)
def test_every_form_of_openstreetmap_gives_the_same_town(name, tmp_path):
    path = written(tmp_path, name)
    scene, _ = scene_of(f"{path}|layername=multipolygons")
    table = scene.buildings.fillna({"use_kind": "", "address": "", "height_source": ""})
    assert table["footprint_m2"].tolist() == pytest.approx(AREAS_M2, rel=0.01)
    assert table["use_kind"].tolist() == KINDS
    assert table["status"].tolist() == ["ok"] * 10 + ["underground", "ok", "ok"]
    assert table["use"][5:8].tolist() == ["residential", "mixed", "residential"]
    assert table["address"][5:8].tolist() == ["Via dell'Università 6", "Via Roma 7", ""]
    assert table["height_source"][5:8].tolist() == ["floors", "given", "estimated"]
    assert table["height_m"][5:8].tolist() == pytest.approx([6, 16, 15], abs=1)
    assert table.loc[table["public"], ["building_name", "other_tags"]].to_numpy().tolist() == [
        ["Scuola Media", '{"wikidata": "Q1"}']
    ]
    assert table["roof_shape"].value_counts().to_dict() == {"gabled": 6}
    streets = read_streets(str(path), Extent(tuple(table.total_bounds), scene.crs))
    assert streets[["name", "highway"]].to_numpy().tolist() == [["Via dell'Università", "residential"]]
    assert streets.length.sum() == pytest.approx(200, rel=0.01)


def test_the_layer_that_gdal_makes_of_it_loses_its_grounds_and_keeps_its_tags(tmp_path):
    pyogrio.read_dataframe(written(tmp_path, "town.osm.pbf"), layer="multipolygons").to_file(tmp_path / "b.gpkg")
    scene, feedback = scene_of(tmp_path / "b.gpkg")
    assert sorted(scene.buildings["footprint_m2"]) == pytest.approx(sorted(AREAS_M2), rel=0.01)
    assert scene.buildings["height_source"].value_counts().to_dict() == {"floors": 7, "estimated": 4, "given": 1}
    assert not any("ids" in text for text in feedback.warnings)


@pytest.mark.parametrize("name", ["reply.json", "town.osm.pbf"])
def test_a_building_that_lacks_a_corner_has_no_outline(name, tmp_path):
    town = solbergo()
    del town.elements[2]
    table = scene_of(written(tmp_path, name, town))[0].buildings
    assert table["status"][:2].tolist() == ["no_geometry", "ok"]


def test_a_regions_file_is_read_only_around_the_place(tmp_path, monkeypatch):
    town = solbergo()
    town.way(rectangle(20_000, 0, 10, 10), {"building": "house"})
    path = written(tmp_path, "town.osm.pbf", town)
    for module in (elements, layers):
        monkeypatch.setattr(module, "WHOLE_PBF_MB", 0)
    with pytest.raises(InputError, match=r"more than a town.*--area"):
        scene_of(path)
    assert len(layers.buildings_in(path, (*degrees(0, 0), *degrees(99, 99)), Feedback())) == len(AREAS_M2)


@pytest.mark.parametrize(
    ("tags", "points", "grounds", "expected"),
    [
        ({"building": "yes"}, [{"amenity": "bench"}, {"shop": "vacant"}], {}, (None, None, False)),
        ({"building": "yes", "building:levels": "5"}, [{"amenity": "cafe"}], {}, ("mixed", None, False)),
        ({"building": "yes", "building:levels": "1"}, [{"amenity": "cafe"}], {}, ("other", "shop", False)),
        ({"building": "yes"}, [{"shop": "supermarket"}], {}, ("other", "shop", False)),
        ({"building": "yes"}, [{"tourism": "hotel"}, {"amenity": "bar"}], {}, ("other", "hotel", False)),
        ({"building": "yes", "amenity": "townhall"}, [], {}, ("other", "civic", True)),
        ({"building": "yes"}, [], {"landuse": "industrial"}, ("other", "industry", False)),
        ({"building": "yes", "building:levels": "4"}, [], {"landuse": "retail"}, ("mixed", None, False)),
        ({"building": "house"}, [{"office": "lawyer"}], {"landuse": "industrial"}, ("residential", "house", False)),
        ({"building": "apartments"}, [{"shop": "kiosk", "level": "-1"}], {}, ("residential", "apartments", False)),
        ({"building": "apartments"}, [{"amenity": "driving_school"}], {}, ("residential", "apartments", False)),
        ({"building": "school", "operator:type": "private"}, [], {}, ("other", "school", False)),
        ({"building": "shed"}, [], {"amenity": "school"}, ("ancillary", "shed", False)),
    ],
)
def test_points_and_grounds_inform_the_use(tags, points, grounds, expected, tmp_path):
    town = Map()
    town.way(rectangle(0, 0, 20, 15), tags)
    town.way(rectangle(-50, -50, 100, 100), grounds)
    for point in points:
        town.node(5, 5, point)
    row = scene_of(written(tmp_path, "reply.json", town))[0].buildings.iloc[0]
    assert (row["use"], row["use_kind"], row["public"]) == expected


def test_faulty_extracts_are_named(tmp_path):
    ways_only, cut = solbergo(), "runtime error: Query timed out in &quot;recurse&quot; at line 1 after 26 seconds."
    ways_only.elements = [each for each in ways_only.elements if each["type"] != "node"]
    faults = {
        solbergo().reply(remark=cut): "only a part of the answer",
        as_xml(solbergo()).replace("</osm>", f"<remark>{cut}</remark></osm>"): "only a part of the answer",
        solbergo().reply()[:3000]: "cut short",
        as_xml(solbergo())[:3000]: "cut short",
        ways_only.reply(): "out geom",
        Map().reply(): "no outline of a building",
    }
    for number, (text, message) in enumerate(faults.items()):
        (tmp_path / f"{number}.osm").write_text(text, encoding="utf-8")
        with pytest.raises(InputError, match=message):
            scene_of(tmp_path / f"{number}.osm")


def outlines(count, step_m=30):
    return [shapely.Polygon([degrees(*point) for point in rectangle(step_m * n, 0, 20, 12)]) for n in range(count)]


def overture(shapes):
    rows = [
        {
            "id": f"08b{number}",
            "bbox": dict(zip(("xmin", "ymin", "xmax", "ymax"), shape.bounds, strict=True)),
            "version": 1,
            "sources": [{"dataset": "OpenStreetMap", "between": [0.0, 1.0]}],
            "names": {"primary": "Old Mill"} if number == 0 else None,
            "subtype": "civic" if number == 1 else "residential",
            "class": [None, "parking", None][number % 3],
            "height": 9.5 if number == 0 else None,
            "num_floors": 2 if number == 1 else None,
            "is_underground": number == 3,
        }
        for number, shape in enumerate(shapes)
    ]
    return rows, shapes


def as_parquet(path, rows, shapes, **options):
    table = pa.Table.from_pylist(rows).append_column("geometry", pa.array(shapely.to_wkb(shapes).tolist()))
    about = {"primary_column": "geometry", "columns": {"geometry": {"encoding": "WKB", "bbox": [0, 0, 1, 1]}}}
    pq.write_table(table.replace_schema_metadata({"geo": json.dumps(about)}), str(path), **options)
    return path


def features(rows, shapes):
    pairs = zip(rows, shapes, strict=True)
    return [{"type": "Feature", "properties": row, "geometry": shape.__geo_interface__} for row, shape in pairs]


@pytest.mark.parametrize("name", ["b.parquet", "b.geojson"])
def test_overture_needs_no_heights(name, tmp_path):
    data = overture(outlines(4))
    (tmp_path / "b.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features(*data)}), "utf-8")
    as_parquet(tmp_path / "b.parquet", *data)
    table = scene_of(tmp_path / name)[0].buildings
    assert table["status"].tolist() == ["ok", "ok", "ok", "underground"]
    assert table["height_source"][:3].tolist() == ["given", "floors", "estimated"]
    assert table["use"][:3].tolist() == ["residential", "other", "residential"]
    assert (table["building_name"][0], table["use_kind"][1], table["public"].any()) == ("Old Mill", "garage", False)
    assert json.loads(table["sources"][0]) == [{"dataset": "OpenStreetMap", "between": [0, 1]}]


def test_a_large_geoparquet_is_read_only_in_the_area(tmp_path):
    path = as_parquet(tmp_path / "b.parquet", *overture(outlines(12, step_m=1000)), row_group_size=4)
    area = Extent((*degrees(2500, -9), *degrees(4500, 9)), WGS84)
    assert read_geoparquet(path, area, 5, Feedback())["id"].tolist() == ["08b3", "08b4"]


@pytest.mark.parametrize("name", ["tile.csv.gz", "tile.csv", "tile.geojsonl"])
def test_microsofts_lines(name, tmp_path):
    rows = [{"height": height, "confidence": -1.0} for height in (15.0, 15.0, -1.0)]
    content = "\n".join(map(json.dumps, features(rows, outlines(3)))).encode()
    (tmp_path / name).write_bytes(gzip.compress(content) if name.endswith("gz") else content)
    scene, feedback = scene_of(tmp_path / name, height_field="height")
    assert scene.buildings["height_source"].tolist() == ["given", "given", "estimated"]
    assert len(feedback.warnings) == 1 and "estimated" in feedback.warnings[0]


def test_googles_table(tmp_path):
    rows = [f'45.46,7.87,240,0.9,"{shape.wkt}",8FQ9' for shape in outlines(2)]
    text = "\n".join(["latitude,longitude,area_in_meters,confidence,geometry,full_plus_code", *rows])
    (tmp_path / "0e9_buildings.csv.gz").write_bytes(gzip.compress(text.encode()))
    table = scene_of(tmp_path / "0e9_buildings.csv.gz")[0].buildings
    assert table["footprint_m2"].tolist() == pytest.approx([240, 240], rel=0.01)


@pytest.mark.parametrize("name", ["reply.json", "map.osm", "map.osm.gz", "town.osm.pbf", "raw.pbf", "b.parquet"])
def test_damaged_files_give_a_result_or_one_error(name, tmp_path):
    path = tmp_path / name
    if name == "b.parquet":
        as_parquet(path, *overture(outlines(3)), compression="none")
    elif name == "raw.pbf":
        path.write_bytes(as_pbf(solbergo(), tmp_path, "pbf,pbf_compression=none"))
    else:
        written(tmp_path, name)
    survivors(path, lambda: layers.forget_extract() or is_read(path))


def test_any_values_in_an_overpass_reply(tmp_path):
    oddities = [None, "", "x", -1, 1e308, float("nan"), [], [[]], {}, {"a": {}}, True, 10**30, [None], "way"]
    for seed in range(30):
        random, town = Random(seed), solbergo()
        for each in random.sample(town.elements, 2):
            each[random.choice([*each, "geometry", "tags", "members"])] = random.choice(oddities)
        path = tmp_path / f"{seed}.json"
        path.write_text(town.reply(), encoding="utf-8")
        try:
            assert shapely.is_valid(layers.buildings_in(path, None, Feedback()).geometry.dropna()).all()
        except InputError as error:
            assert path.name in str(error)


def bombs(folder, megabytes):
    """Each with what its refusal says."""
    start, blanks = b'{"type": "FeatureCollection", "features": [', b" " * 1_000_000
    archive = zipfile.ZipFile(folder / "b.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("b.geojson", "w", force_zip64=True) as member:
        member.writelines([start, *[blanks] * megabytes])
    for name, head in (("b.geojson.gz", start), ("b.osm.gz", b"<osm >")):
        (folder / name).write_bytes(gzip.compress(head) + gzip.compress(blanks) * megabytes)
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(11))
    for name, root in (("b.osm", "osm"), ("b.gml", "FeatureCollection"), ("b.kml", "kml")):
        laughs = f'<?xml version="1.0"?><!DOCTYPE {root} [<!ENTITY e0 "ha">{entities}]><{root} a="&e11;"/>'
        (folder / name).write_text(laughs, encoding="utf-8")
    with zipfile.ZipFile(folder / "gml.zip", "w") as archive:
        archive.write(folder / "b.gml", "b.gml")
    packed = dict.fromkeys(["b.zip", "b.geojson.gz", "b.osm.gz"], "would unpack")
    return packed | dict.fromkeys(["b.osm", "b.gml", "b.kml", "gml.zip"], "XML entities")


def test_files_that_would_swell_are_refused(tmp_path):
    for name, message in bombs(tmp_path, 60).items():
        with pytest.raises(InputError, match=message):
            scene_of(tmp_path / name, height_field="height")


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="needs a limit on the address space")
def test_files_that_would_swell_are_refused_within_two_gigabytes(tmp_path):
    import resource

    from sunspread.benchmarks.measuring import SUNSPREAD

    for name, message in bombs(tmp_path, 3_000).items():
        done = subprocess.run(
            [*SUNSPREAD, "roofs", f"--buildings={name}", "--height-field=h", "--weather=none.csv", "--out=s.gpkg"],
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)),
            cwd=tmp_path,
            capture_output=True,
            check=False,
        )
        assert (done.returncode, message in done.stderr.decode()) == (2, True), done.stderr


def test_real_extracts(shared_data):
    counts = {
        "helsinki/helsinki.osm.pbf": (433 + 67, 17),
        "helsinki/overpass_kamppi_buildings.json": (417 + 36, 5),
        "overture/koblenz_area_buildings.parquet": (100, 39),
    }
    for name, expected in counts.items():
        table = scene_of(shared_data / name)[0].buildings
        assert (len(table), table["height"].count()) == expected
        assert np.isfinite(table["height_m"][table["status"] == "ok"]).all()
