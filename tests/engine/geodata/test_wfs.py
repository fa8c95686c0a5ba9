import time

import numpy as np
import pandas as pd
import pytest
import shapely
from geopandas import GeoDataFrame

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.online.wfs import NoFeatures
from sunspread.core.inputs.vectors import read_layer
from sunspread.core.settings.weather import OnlineSettings
from sunspread.tests.engine.geodata import mapserver
from sunspread.tests.engine.geodata.services import Wfs, error_report, query_of
from sunspread.tests.engine.geodata.street import scene_of

X, Y = 396_000, 4_990_000
AREA = (X - 5, Y - 5, X + 115, Y + 75)
# Six by four of these lie in the area, and a seventh column outside it.
TOWN = GeoDataFrame(
    {"code": [f"{i:03}" for i in range(28)], "homes": range(28)},
    geometry=[shapely.box(x, y, x + 10, y + 10) for x in range(X, X + 140, 20) for y in range(Y, Y + 80, 20)],
    crs=32632,
)
DEGREES = TOWN.to_crs(4326)


def fetched(address, query="typeNames=homes", feedback=None, bounds=AREA, **settings):
    layer = read_layer(
        f"{address}/ows?{query}", "census", feedback or Feedback(), 32632, bounds, OnlineSettings(**settings)
    )
    return layer.sort_values("homes", ignore_index=True)


def assert_is_the_town(layer, count=24, within_m=0.01):
    assert layer["code"].tolist() == TOWN["code"][:count].tolist()
    assert layer["homes"].tolist() == list(range(count))
    assert layer.hausdorff_distance(TOWN[:count]).max() < within_m


VERSIONS = ["2.0.0", "1.1.0", "1.0.0"]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(("epsg", "most"), [(32632, 10), (4326, 1000), (3035, 1000)])
def test_mapserver_gives_every_feature_in_the_area_once_and_in_place(version, epsg, most, serve, tmp_path):
    """The last two list the north first. MapServer rounds degrees to six decimals, which is a decimetre."""
    address, _ = serve(mapserver.wfs(tmp_path, TOWN.to_crs(epsg), wfs_maxfeatures=most))
    feedback = Feedback()
    layer = fetched(address, f"typeNames=homes&version={version}", feedback, (X, Y, X + 110, Y + 70))
    assert_is_the_town(layer, within_m=0.1 if epsg == 4326 else 0.01)
    assert feedback.warnings == []


def test_turin_stays_in_italy_when_its_layer_also_covers_ethiopia(serve, tmp_path):
    mirrored = DEGREES.set_geometry(shapely.transform(DEGREES.geometry.to_numpy(), lambda xy: xy[:, ::-1]), crs=4326)
    far = DEGREES[:1].set_geometry([shapely.box(5, 47, 5.1, 47.1)], crs=4326)
    query = "typeNames=homes&version=1.1.0"
    both, _ = serve(mapserver.wfs(tmp_path / "both", pd.concat([DEGREES, mirrored])))
    assert_is_the_town(fetched(both, query), within_m=0.1)
    only_there, _ = serve(mapserver.wfs(tmp_path / "there", pd.concat([far, mirrored])))
    with pytest.raises(NoFeatures):
        fetched(only_there, query)


def test_mapserver_s_layer_without_identifiers_and_without_a_box(serve, tmp_path):
    address, _ = serve(mapserver.wfs(tmp_path, TOWN, ids=False, wfs_maxfeatures=20))
    assert_is_the_town(fetched(address, bounds=None), 28)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_service_with_no_zones_here_excludes_nothing(version, clean, serve, tmp_path):
    address, _ = serve(mapserver.wfs(tmp_path, TOWN.set_geometry(TOWN.translate(9000, 0)).to_crs(4326)))
    scene, _ = scene_of(*clean, exclude=f"{address}/ows?typeNames=homes&version={version}")
    assert scene.buildings.equals(scene_of(*clean)[0].buildings)


SERVERS = {
    "counts and pages": Wfs(TOWN, most=7),
    "cuts short and ignores paging": Wfs(TOWN, "1.1.0", most=9, paging="ignored"),
    "cuts short and refuses paging": Wfs(TOWN, most=9, paging="refused"),
}


@pytest.mark.parametrize("server", SERVERS)
def test_every_feature_in_the_area_arrives_once(server, serve):
    feedback = Feedback()
    assert_is_the_town(fetched(serve(SERVERS[server])[0], feedback=feedback))
    assert feedback.warnings == []


def test_a_count_that_stops_at_the_servers_limit_hides_no_features(serve):
    sheds = GeoDataFrame({"homes": range(60)}, geometry=[shapely.box(X, Y + i, X + 1, Y + i + 1) for i in range(60)])
    assert len(fetched(serve(Wfs(sheds.set_crs(32632), most=50, counts_to=50))[0])) == 60


def test_a_server_with_the_wrong_axis_order_is_put_right(serve):
    feedback = Feedback()
    assert_is_the_town(fetched(serve(Wfs(DEGREES, north_first=False))[0], feedback=feedback))
    assert "wrong order" in feedback.warnings[0]


def test_an_address_from_a_preview_gives_the_whole_layer(serve, tmp_path):
    query = "service=WFS&version=2.0.0&request=GetFeature&typeName=ms:homes&maxFeatures=5&outputFormat=geojson"
    address, _ = serve(mapserver.wfs(tmp_path, DEGREES, wfs_maxfeatures=20))
    assert_is_the_town(fetched(address, query, bounds=None), 28)


def test_the_users_filter_and_key_reach_the_server_without_a_box(serve):
    address, log = serve(Wfs(TOWN))
    fetched(address, "typeNames=homes&CQL_FILTER=homes%3E-1&key=abc")
    asked = query_of(log[-1][0])
    assert (asked["cql_filter"], asked["key"], "bbox" in asked) == ("homes>-1", "abc", False)


def test_footprints_are_asked_for_over_the_dsm(street, clean, serve):
    address, log = serve(Wfs(street.footprints("EPSG:4326"), north_first=True))
    scene, _ = scene_of(f"{address}/wfs?typeNames=city:homes", clean[1])
    assert scene.buildings["footprint_m2"].tolist() == pytest.approx([160, 180, 280, 192], rel=0.002)
    assert np.float64(query_of(log[-1][0])["bbox"].split(",")[:4]) == pytest.approx([45.06, 7.68] * 2, abs=0.001)


def on_features(reply):
    """A server whose capabilities are in order, and whose features are not."""
    return lambda path, headers: reply(Wfs(TOWN)(path, headers)) if "GetFeature" in path else Wfs(TOWN)(path, headers)


@pytest.mark.parametrize(
    ("service", "query", "message"),
    [
        (Wfs(TOWN), "service=WFS", "needs the name of a layer. It offers city:homes, city:trees"),
        (Wfs(TOWN), "typeNames=city:hommes", r"Did you mean city:homes\?"),
        (Wfs(TOWN[24:]), "typeNames=homes", "no features of city:homes within x 395995"),
        (Wfs(TOWN, most=10, paging="shifting"), "typeNames=homes", "only 20 of its 24 features|only 14 of its 24"),
        (Wfs(TOWN, most=10, paging="ignored"), "typeNames=homes&featureId=x", "only 10 of its 28 features"),
        (lambda *_: "<html><body>Sign in</body></html>", "typeNames=homes", "a web page"),
        (on_features(lambda _: error_report("Database is down")), "typeNames=homes", "Database is down"),
        (on_features(lambda gml: gml[:-900]), "typeNames=homes", "broken reply"),
        (
            on_features(lambda gml: gml.replace("</wfs:Fea", f"{error_report('Timed out')}</wfs:Fea")),
            "typeNames=homes",
            "Timed out",
        ),
        (on_features(lambda gml: gml.replace('Matched="24"', 'Matched="9000000"')), "typeNames=homes", "limit is 2,"),
    ],
)
def test_faults_are_named_and_never_give_part_of_a_layer(service, query, message, serve):
    with pytest.raises(InputError, match=message):
        fetched(serve(service)[0], query)


def test_passing_faults_are_retried_and_replies_cached(serve):
    faults = [(503, "busy", {})] * 2
    address, log = serve(on_features(lambda gml: faults.pop() if faults else gml))
    assert_is_the_town(fetched(address))
    assert len(log) == 4
    assert_is_the_town(fetched(address))
    assert len(log) == 4


def test_a_silent_server_times_out(serve):
    address, _ = serve(lambda *_: time.sleep(0.4) or "")
    with pytest.raises(InputError, match=r"did not answer within 0.1 s"):
        fetched(address, timeout_s=0.1, retries=0)


def test_no_credential_reaches_a_message_or_the_cache(serve, tmp_path):
    feedback, query = Feedback(), "typeNames=homes&token=sesame"
    fetched(serve(Wfs(TOWN))[0].replace("//", "//anna:sesame@"), query, feedback)
    with pytest.raises(InputError, match="is not valid") as refusal:
        fetched(serve(lambda *_: error_report("sesame is not valid"))[0].replace("//", "//anna:sesame@"), query)
    cache = [file.name + file.read_text() for file in (tmp_path / "cache" / "downloads").iterdir()]
    assert feedback.notes and cache
    assert "sesame" not in str([feedback.notes, refusal.value, cache])
