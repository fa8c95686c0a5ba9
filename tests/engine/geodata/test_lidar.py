"""Point clouds in every form give the street's own roofs, and damaged ones one clear error."""

import io
import struct
import subprocess
import sys
import zipfile
from contextlib import suppress

import laspy
import lazrs
import numpy as np
import pytest
from affine import Affine
from pyproj import CRS

from sunspread.benchmarks.measuring import SUNSPREAD
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.elevation import highest_points, las_files, lidar, made_grids
from sunspread.core.inputs.elevation.tiles import find_tiles
from sunspread.core.inputs.packed import packed_files
from sunspread.core.inputs.scene import SceneSources, read_scene
from sunspread.core.settings import Settings
from sunspread.tests.engine.geodata.clouds import street_points, write_cloud
from sunspread.tests.engine.geodata.street import all_heights, scene_of

# The most that the steepest roof, of 35°, rises from the centre of a cell of 0.5 m to its corner.
WITHIN_CELL_M = 0.26
POINT_COUNT_AT = 247


@pytest.fixture(autouse=True)
def own_cache(monkeypatch, tmp_path):
    monkeypatch.setattr(made_grids, "user_cache_path", lambda *_, **__: tmp_path / "cache")


@pytest.fixture(scope="module")
def points(street):
    return street_points(street, 8)


@pytest.fixture(scope="module")
def whole(points, tmp_path_factory):
    return write_cloud(tmp_path_factory.mktemp("Città") / "punti è.laz", points)


def roof_error_m(street, scene):
    truth, clear = street.heights(scene.crs, scene.surface.transform, scene.surface.shape)
    return np.abs(all_heights(scene.surface) - truth)[clear].max()


def test_points_give_the_roofs_and_their_classes_the_ground(street, clean, whole):
    scene, feedback = scene_of(clean[0], whole)
    assert (scene.surface.cell_m, scene.heights_from, feedback.warnings) == (0.5, "lidar", [])
    assert roof_error_m(street, scene) < WITHIN_CELL_M
    ground = street.heights(scene.crs, scene.terrain.transform, scene.terrain.shape, bare=True)[0]
    assert np.abs(all_heights(scene.terrain) - ground).max() < 0.1
    alone, _ = scene_of(clean[0], clean[1], terrain=str(whole))
    np.testing.assert_array_equal(all_heights(alone.terrain), all_heights(scene.terrain))


def test_sparse_points_get_larger_cells_and_are_moved_to_their_centres(street, clean, tmp_path):
    scene, _ = scene_of(clean[0], write_cloud(tmp_path / "sparse.las", street_points(street, 2), point_format=1))
    truth, clear = street.heights(scene.crs, scene.surface.transform, scene.surface.shape)
    assert scene.surface.cell_m == 1.0
    assert np.percentile(np.abs(all_heights(scene.surface) - truth)[clear], 90) < 0.03


def as_copc(source, path):
    """The layout of COPC: chunks of any size, its own first record, and its index after the points."""
    cloud = laspy.read(source)
    vlr, size = lazrs.LazVlr.new_for_compression(6, 0, True), cloud.point_format.size
    records = [("copc", 1, bytes(160)), ("laszip encoded", 22204, vlr.record_data())]
    records.append(("LASF_Projection", 2112, CRS(32632).to_wkt("WKT1_GDAL").encode()))
    head = bytearray(source.read_bytes()[:375])
    head += b"".join(struct.pack("<2x16sHH32x", user.encode(), key, len(data)) + data for user, key, data in records)
    struct.pack_into("<II", head, 96, len(head), len(records))
    stream = io.BytesIO()
    stream.write(head)
    compressor, data = lazrs.LasZipCompressor(stream, vlr), cloud.points.array.tobytes()
    compressor.compress_chunks([data[: 500 * size], data[500 * size : 9000 * size], data[9000 * size :]])
    compressor.done()
    content = bytearray(stream.getvalue())
    struct.pack_into("<QI", content, 235, len(content), 1)
    path.write_bytes(content + struct.pack("<2x16sHQ32x", b"copc", 1000, 32) + bytes(32))
    return path


def test_tiles_archives_and_copc_give_the_same_surface(clean, points, whole, tmp_path):
    expected = all_heights(scene_of(clean[0], whole)[0].surface)
    (tiles := tmp_path / "tiles").mkdir()
    # The tiles meet in the middle of a cell, on a roof.
    west = points[:, 0] < np.floor(np.median(points[:, 0])) + 15.2
    write_cloud(tiles / "west.LAS", points[west], crs=None, point_format=3)
    write_cloud(tiles / "empty.laz", points[:0])
    with zipfile.ZipFile(tiles / "east.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(write_cloud(tmp_path / "east.laz", points[~west][::-1], crs=None, point_format=1), "a/east.laz")
    scene, feedback = scene_of(clean[0], tiles)
    assert "states no CRS; EPSG:32632" in feedback.warnings[0]
    for found in (scene, scene_of(clean[0], as_copc(whole, tmp_path / "all.copc.laz"))[0]):
        np.testing.assert_allclose(all_heights(found.surface), expected, atol=0.003)


def geo_keys(keys, doubles=()):
    entries = [number for key in sorted(keys) for number in (key, *keys[key])]
    directory = struct.pack(f"<{4 + len(entries)}H", 1, 1, 0, len(keys), *entries)
    contents = {34735: directory, 34736: struct.pack(f"<{len(doubles)}d", *doubles)}
    return [laspy.VLR("LASF_Projection", record, "", data) for record, data in contents.items()]


@pytest.mark.parametrize("stated", ["keys", "after the points", "not for heights", "degrees"])
def test_feet_and_every_way_to_state_a_crs(stated, street, clean, tmp_path):
    crs = "+proj=tmerc +lon_0=7.7 +lat_0=45 +datum=WGS84 +units=ft"
    points = street_points(street, 8, crs, 0.3048)
    if stated == "keys":
        # A projection with no code, in feet, and heights in metres.
        codes = {1024: 1, 2048: 4326, 3072: 32767, 3074: 32767, 3075: 1, 3076: 9002, 4099: 9001}
        keys = {key: (0, 1, code) for key, code in codes.items()}
        keys |= {key: (34736, 1, index) for index, key in enumerate((3080, 3081, 3082, 3083, 3092))}
        points[:, 2] *= 0.3048
        options = {"crs": None, "point_format": 1, "vlrs": geo_keys(keys, (7.7, 45, 0, 0, 1))}
    elif stated == "after the points":
        wkt = CRS(f"{crs} +vunits=ft").to_wkt().encode()
        options = {"crs": None, "evlrs": [laspy.VLR("LASF_Projection", 2112, "", wkt)]}
    elif stated == "degrees":
        x, y = lidar.transformer(CRS(crs), CRS(4326)).transform(*points[:, :2].T)
        points = np.column_stack([x, y, points[:, 2] * 0.3048, points[:, 3]])
        options = {"crs": "EPSG:4326", "scale": 1e-8}
    else:
        options = {"crs": crs}
    scene, feedback = scene_of(clean[0], write_cloud(tmp_path / "feet.laz", points, **options))
    assert scene.surface.cell_m == 0.5 and roof_error_m(street, scene) < WITHIN_CELL_M
    assert ["in feet" in warning for warning in feedback.warnings] == [True] * (stated == "not for heights")


def test_noise_is_removed_whether_or_not_it_is_marked(street, clean, points, tmp_path):
    rng = np.random.default_rng(0)
    birds = points[rng.integers(len(points), size=60)] + np.outer(rng.uniform(15, 400, 60), [0, 0, 1, 0])
    birds[:, 3] = 1
    fog = points[::3] + np.array([0, 0, 50, 0])
    fog[:, 3] = rng.choice([1, 7, 14, 18], len(fog))
    withheld = np.concatenate([np.zeros(len(points) + len(birds), bool), fog[:, 3] == 1])
    path = write_cloud(tmp_path / "noisy.laz", np.vstack([points, birds, fog]), withheld=withheld)
    scene, feedback = scene_of(clean[0], path)
    assert np.nanmax(all_heights(scene.surface)) < points[:, 2].max() + 0.01
    assert roof_error_m(street, scene) < WITHIN_CELL_M
    assert any(f"{len(fog):,} points marked as noise" in note for note in feedback.notes)


@pytest.mark.parametrize(("point_format", "kept"), [(1, [2, 6, 13, 16]), (6, [2, 6])])
def test_classes_13_and_16_are_wires_only_where_the_standard_says_so(point_format, kept, tmp_path):
    rows = np.array([[400_000.0 + each, 5_000_000, each, each] for each in (2, 6, 7, 13, 14, 16, 18)])
    (file,) = packed_files(write_cloud(tmp_path / "c.las", rows, point_format=point_format), (".las",))
    (batch,) = las_files.inspect_las(file).batches()
    assert batch.z.round().tolist() == kept


def test_a_chimney_and_a_narrow_tower_are_no_noise():
    heights = np.zeros((30, 30), np.float32)
    heights[5, 5], heights[15:18, 15:18], heights[25, 5], heights[5, 25] = 1.5, 40, 30, -20
    assert np.argwhere(highest_points.strays(heights)).tolist() == [[5, 25], [25, 5]]


def test_points_in_the_wrong_role(street, clean, points, tmp_path):
    unclassed = write_cloud(tmp_path / "raw.laz", points * [1, 1, 1, 0])
    scene, _ = scene_of(clean[0], unclassed)
    assert scene.terrain is None and roof_error_m(street, scene) < WITHIN_CELL_M
    with pytest.raises(InputError, match=r"raw\.laz has no points classed as ground"):
        scene_of(*clean, terrain=str(unclassed))
    with pytest.raises(InputError, match="canopy must be a raster"):
        scene_of(*clean, canopy=str(unclassed))
    bare = points.copy()
    bare[:, 2] = street.ground_m
    with pytest.raises(InputError, match="bare terrain"):
        scene_of(clean[0], write_cloud(tmp_path / "bare.laz", bare))
    with pytest.raises(InputError, match="do not overlap"):
        scene_of(clean[0], write_cloud(tmp_path / "far.laz", points[:999] + np.array([9000, 0, 0, 0])))


def test_blocks_that_wait_on_disk_lose_nothing(monkeypatch, tmp_path):
    monkeypatch.setattr(highest_points, "_HELD_BLOCKS", 2)
    monkeypatch.setattr(highest_points, "BLOCK_CELLS", 16)
    monkeypatch.setattr(made_grids, "BLOCK_CELLS", 16)
    highest = highest_points.HighestPoints(made_grids.Grid(CRS(32632), Affine.scale(0.5, -0.5), (48, 48)), tmp_path)
    expected, found = np.zeros((2, 48, 48))
    for rows, cols, heights_m in np.random.default_rng(0).random((5, 3, 9000)) * [[48], [48], [1]]:
        highest.add(rows, cols, heights_m)
        np.maximum.at(expected, (rows.astype(int), cols.astype(int)), heights_m)
    for (down, across), heights in highest.surface():
        found[16 * down : 16 * down + 16, 16 * across : 16 * across + 16] = heights
    np.testing.assert_allclose(found, expected, atol=0.0013)


def test_a_check_reads_only_a_sample_and_a_second_run_the_kept_grid(monkeypatch, clean, points, whole):
    read, batches = [], las_files.LasFile.batches
    monkeypatch.setattr(lidar, "_QUICK_POINTS", 0)
    monkeypatch.setattr(lidar, "_SAMPLED_POINTS", 1000)
    monkeypatch.setattr(las_files.LasFile, "batches", lambda *a: (read.append(len(b.x)) or b for b in batches(*a)))
    for quick, expected in ((True, 1000), (False, 1000 + len(points)), (False, 1000)):
        read.clear()
        scene = read_scene(SceneSources(clean[0], (str(whole),)), Settings(), Feedback(), quick=quick)
        assert (sum(read), scene.surface.cell_m) == (expected, 0.5)


@pytest.mark.parametrize("suffix", [".las", ".laz"])
def test_a_file_that_is_cut_short_or_boasts_is_refused_by_its_header(suffix, points, tmp_path):
    content = write_cloud(path := tmp_path / f"tile{suffix}", points[:3000]).read_bytes()
    boasting, unfinished = bytearray(content), bytearray(content)
    struct.pack_into("<Q", unfinished, POINT_COUNT_AT, 0)
    struct.pack_into("<Q", boasting, POINT_COUNT_AT, 10**12)
    for damaged in (content[:50], content[:400], content[: len(content) // 2], content[:-20], boasting, unfinished):
        path.write_bytes(damaged)
        with pytest.raises(InputError, match=rf"tile\{suffix} is damaged or cut short: .*Download it again"):
            find_tiles([str(path)], "DSM")


def test_a_header_with_a_wrong_extent_is_refused(clean, whole, tmp_path):
    content = bytearray(whole.read_bytes())
    struct.pack_into("<d", content, 179, struct.unpack_from("<d", content, 179)[0] - 10)
    (tmp_path / "stale.laz").write_bytes(content)
    with pytest.raises(InputError, match=r"stale\.laz has many points outside the extent"):
        scene_of(clean[0], tmp_path / "stale.laz")


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="caps the memory of a process as Linux does")
def test_a_trillion_points_are_refused_within_two_gigabytes(clean, whole, tmp_path):
    content = bytearray(whole.read_bytes())
    struct.pack_into("<Q", content, POINT_COUNT_AT, 10**12)
    (tmp_path / "huge.laz").write_bytes(content)
    inputs = ["--buildings", clean[0], "--dsm", "huge.laz", "--weather", "none.epw", "--out", "out.gpkg"]
    capped = ["sh", "-c", 'ulimit -v 2000000; OPENBLAS_NUM_THREADS=1 exec "$@"', "sh", *SUNSPREAD, "roofs", *inputs]
    done = subprocess.run(capped, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 2 and "huge.laz is damaged" in done.stderr and "1,000,000,000,000" in done.stderr


@pytest.mark.parametrize("seeds", [range(20), pytest.param(range(20, 400), marks=pytest.mark.slow)])
def test_any_bytes_give_a_surface_or_one_error(seeds, clean, points, tmp_path):
    forms = {"a.las": 1, "b.laz": 3, "c.laz": 7}
    files = [write_cloud(tmp_path / name, points[:9500], point_format=form) for name, form in forms.items()]
    files.append(as_copc(write_cloud(tmp_path / "d.laz", points[:9500]), tmp_path / "e.copc.laz"))
    read = 0
    for seed in seeds:
        rng, file = np.random.default_rng(seed), files[seed % len(files)]
        content = bytearray(file.read_bytes())
        first_point = struct.unpack_from("<I", content, 96)[0]
        spans = (90, 260), (227, first_point), (first_point - 60, first_point + 100), (-120, 0), (0, len(content))
        for at in rng.integers(*spans[seed % len(spans)], size=rng.integers(1, 4)):
            content[at] = rng.choice([0, 255, 127, rng.integers(256)])
        (path := tmp_path / f"{seed}{file.suffix}").write_bytes(content)
        with suppress(InputError):
            assert not np.isinf(scene_of(clean[0], path)[0].surface.read(0, 0, 200, 200)).any()
            read += 1
        path.unlink()
    assert 0 < read < len(seeds)
