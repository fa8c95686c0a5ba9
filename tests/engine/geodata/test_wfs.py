import time

import numpy as np
import pytest
import shapely
from geopandas import GeoDataFrame

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.vectors import read_layer
from sunspread.core.settings.weather import OnlineSettings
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


def assert_is_the_town(layer, count=24):
    assert layer["code"].tolist() == TOWN["code"][:count].tolist()
    assert layer["homes"].tolist() == list(range(count))
    assert layer.hausdorff_distance(TOWN[:count]).max() < 0.01


SERVERS = {
    "pages": Wfs(TOWN, most=7),
    "pages without a count": Wfs(TOWN, most=8, counts=False),
    "latitude first": Wfs(DEGREES, north_first=True, most=10),
    "northing first": Wfs(TOWN.to_crs(3035), north_first=True),
    "version 1.1": Wfs(DEGREES, "1.1.0", north_first=True, most=10),
    "version 1.0": Wfs(DEGREES, "1.0.0", paging="ignored"),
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


def test_an_address_from_a_preview_gives_the_whole_layer(serve):
    query = "service=WFS&version=2.0.0&request=GetFeature&typeName=city:homes&maxFeatures=5&outputFormat=json"
    assert_is_the_town(fetched(serve(Wfs(DEGREES, most=10))[0], query, bounds=None), 28)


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
