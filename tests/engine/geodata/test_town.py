"""`sunspread town`, against a server on loopback."""

import json
import os
import re
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from random import Random
from threading import Event

import pytest
import shapely
from geopandas import GeoDataFrame

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.online import cache, http, openstreetmap
from sunspread.core.settings import Settings
from sunspread.core.settings.applying import applied
from sunspread.core.stages.town import find_town
from sunspread.core.study.file import Study
from sunspread.tests.engine.geodata.osm_server import (
    BOUNDARY,
    PLACES,
    OsmServer,
    degrees,
    hit,
    rectangle,
    solbergo,
    typical_year,
)
from sunspread.tests.engine.geodata.street import scene_of

BUSY = (429, "<html><body><p>Error: runtime error: open64: rate_limited.</p></body></html>")
LATE = (504, "<html><body><p>The server is probably too busy to handle your request.</p></body></html>")
CUT_OFF = (200, solbergo().reply(remark='runtime error: Query timed out in "recurse" at line 1 after 61 seconds.'))


@pytest.fixture
def server(monkeypatch, tmp_path):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setattr(cache, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    monkeypatch.setattr(http, "FIRST_WAIT_S", 0.001)
    monkeypatch.setattr(openstreetmap, "PAUSE_S", 0.0)
    monkeypatch.setattr(openstreetmap, "FIRST_COOLING_S", 0.0)
    with OsmServer(dict(PLACES)) as started:
        yield started


@pytest.fixture
def town(cli, server, tmp_path):
    return lambda *arguments: cli("town", *arguments, *server.options, "--runs", 2, "--out", tmp_path / "s.gpkg")


def online(server):
    return applied(Settings(), server.settings).online


def outline(corners=BOUNDARY):
    return shapely.Polygon([degrees(*corner) for corner in corners])


def test_a_name_is_enough(town, server, tmp_path):
    server.faults["interpreter"] += [BUSY, LATE]
    status, said, errors = town("Solbergo", "--set", "time.years=2")
    assert status == 0, errors
    assert said.startswith("Found Solbergo, Piemonte, Italia (0.05 km²; R11).") and "matches" not in errors
    study = Study(tmp_path / "s.gpkg")
    assert study.read("scenarios")["scenario"].tolist() == ["today-no-sharing", "today"]
    assert study.read("buildings")["status"].value_counts().to_dict() == {"ok": 11, "underground": 1}
    assert study.read("streets")["name"].tolist() == ["Via dell'Università"]
    assert [credit.split()[1] for credit in study.fact("credits")] == ["OpenStreetMap", "PVGIS"]
    ladder = study.fact("data_ladder")
    assert [rung["rung"] for rung in ladder] == ["heights", "floor_space", "pvgis"]
    assert all(rung[part] in said for rung in ladder for part in ("stands_on", "error", "improve"))
    assert [request["service"] for request in server.log] == ["search", *["interpreter"] * 3, "tmy"]
    assert all(request["agent"].startswith("Sunspread/") for request in server.log)


@pytest.mark.slow
def test_files_replace_every_service(town, server, tmp_path):
    mapped = solbergo()
    mapped.way(rectangle(-5, 5, 70, 20), {"boundary": "administrative", "name": "Le Case"})
    (tmp_path / "map.json").write_text(mapped.reply(), encoding="utf-8")
    (tmp_path / "year.json").write_text(typical_year(), encoding="utf-8")
    files = ["--buildings", tmp_path / "map.json", "--weather", tmp_path / "year.json"]
    status, _, errors = town("le case", *files, "--scenario", "neutral-individual")
    assert (status, server.log) == (0, []), errors
    assert Study(tmp_path / "s.gpkg").read("buildings")["addr:housenumber"].tolist() == ["1", "2", "3"]


def test_finding_alone_lists_the_matches_and_each_can_be_chosen(cli, server, tmp_path):
    def found(*arguments):
        status, said, errors = cli("town", *arguments, "--find", "--json", *server.options)
        assert status == 0
        return json.loads(said.splitlines()[-1]), errors

    first, warned = found("Borgo")
    assert "2 matches" in warned and "Borgo, Lombardia (0.81 km²; R22)" in warned
    assert (first["country"], shapely.from_wkt(first["outline"]).equals(outline())) == ("IT", True)
    assert first["area_km2"] == pytest.approx(0.25 * 0.2, rel=0.005)
    second, warned = found(first["matches"][0]["id"])
    assert (second["name"], second["matches"], warned) == ("Borgo, Lombardia", [], "")
    GeoDataFrame(geometry=[outline()], crs=4326).to_crs(3857).to_file(tmp_path / "area.gpkg")
    drawn, _ = found("--area", tmp_path / "area.gpkg")
    assert (drawn["area_km2"], drawn["country"]) == (pytest.approx(first["area_km2"]), "IT")
    assert [request["service"] for request in server.log] == ["search", "lookup"]


def test_a_village_that_is_only_a_point_is_a_circle(server):
    server.places["Ca"] = [hit("Ca", 1, kind="village")]
    server.places["Both"] = [hit("Both", 1), hit("Both", 2, BOUNDARY)]
    feedback = Feedback()
    assert [place.id for place in find_town("Both", None, None, online(server), feedback)] == ["R2"]
    assert find_town("Ca", None, None, online(server), feedback)[0].area_km2 == pytest.approx(3.14, rel=0.01)
    assert len(feedback.warnings) == 1 and "a circle is studied" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("arguments", "faults", "message"),
    [
        (["Nowhere"], {}, "knows no town or district called Nowhere"),
        (["Italia"], {}, "a whole country"),
        (["Provincia"], {}, "too large to fetch.*Solbergo, Piemonte, Italia .*R11"),
        ([], {}, "Name a place"),
        (["Solbergo", "--area", "a.gpkg"], {}, "not both"),
        (["Solbergo"], {"search": [BUSY] * 4}, "Nominatim.*429.*--area"),
        (["Solbergo"], {"search": [(200, "<html>Log in</html>")]}, "online.nominatim_url"),
        (["Solbergo"], {"interpreter": [LATE] * 4}, "Overpass.*504.*osm.pbf"),
        (["Solbergo"], {"interpreter": [CUT_OFF]}, "only a part of the answer.*timed out"),
        (["Solbergo"], {"interpreter": [(200, solbergo().reply()[:900])]}, "broke off"),
        (["Solbergo"], {"interpreter": [(200, '{"elements": []}')]}, "no outline of a building"),
        (["R22"], {}, "No building of OpenStreetMap lies in the chosen area"),
    ],
)
def test_each_fault_gets_one_error(arguments, faults, message, town, server, tmp_path):
    server.places["Provincia"] = [hit("Provincia", 5, rectangle(0, 0, 80_000, 80_000)), PLACES["Solbergo"][0]]
    server.faults |= {service: list(replies) for service, replies in faults.items()}
    status, _, errors = town(*arguments, "--scenario", "neutral-individual")
    assert (status, len(errors.splitlines()), (tmp_path / "s.gpkg").exists()) == (2, 1, False)
    assert re.search(message, errors)
    assert not server.asked("tmy")


def test_an_unreachable_service_gets_one_error(cli, server):
    with OsmServer() as stopped:
        options = stopped.options
    status, _, errors = cli("town", "Solbergo", "--find", *options, "--set", "online.retries=0")
    assert (status, len(errors.splitlines())) == (2, 1) and "could not be reached" in errors


def test_requests_are_paced_and_only_whole_replies_are_kept(server, monkeypatch, tmp_path):
    monkeypatch.setattr(openstreetmap, "PAUSE_S", 0.1)
    monkeypatch.setattr(openstreetmap, "FIRST_COOLING_S", 0.3)
    # An L of 9 km: three of its four tiles.
    corner = outline([(0, 0), (9000, 0), (9000, 900), (900, 900), (900, 9000), (0, 9000)])
    server.faults["interpreter"] += [BUSY, (200, server.overpass), CUT_OFF]
    with pytest.raises(InputError):
        openstreetmap.download_town(corner, tmp_path / "got", online(server), Feedback())
    for _ in range(2):
        openstreetmap.download_town(corner, tmp_path / "got", online(server), Feedback())
    queries = [request["data"] for request in server.log]
    assert [queries.index(query) for query in queries] == [0, 0, 2, 2, 4]
    gaps_s = [later["time"] - earlier["time"] for earlier, later in pairwise(server.log)]
    # The server sees a request somewhat after it was allowed.
    assert sum(gaps_s) > 0.45
    assert json.loads(Path(tmp_path, "got").read_bytes())["elements"] == solbergo().elements


def test_overpass_gets_time_to_queue_and_quiet_after_a_refusal(server, monkeypatch, tmp_path):
    answer, waits_s = server._answer, []

    def queued(*request):
        Event().wait(0.25)
        return answer(*request)

    monkeypatch.setattr(OsmServer, "_answer", lambda _, *request: queued(*request))
    monkeypatch.setattr(openstreetmap, "FIRST_COOLING_S", 30.0)
    monkeypatch.setattr(openstreetmap.time, "sleep", waits_s.append)
    server.faults["interpreter"].append(BUSY)
    with OsmServer() as slow:
        openstreetmap.download_town(outline(), tmp_path / "got", replace(online(slow), timeout_s=0.1), Feedback())
    assert len(server.log) == 2 and max(waits_s) == 30


def test_any_values_in_nominatims_reply():
    oddities = [None, "", "x", -1, 1e308, "nan", [], [[]], {}, {"type": "Polygon", "coordinates": [[[0, 0]]]}, True]
    for seed in range(200):
        random = Random(seed)
        odd = hit("Odd", 1, random.choice([None, BOUNDARY]), boundingbox=["45", "46", "7", "8"])
        odd |= {key: random.choice(oddities) for key in random.sample(sorted(odd), 2)}
        try:
            assert all(place.area_km2 > 0 for place in openstreetmap._places(json.dumps([odd]).encode(), "x"))
        except InputError as error:
            assert "online.nominatim_url" in str(error)


def test_kamppi_from_the_real_replies(server, shared_data, tmp_path):
    server.places["Kamppi"] = json.loads((shared_data / "helsinki" / "nominatim_kamppi.json").read_bytes())
    server.overpass = (shared_data / "helsinki" / "overpass_kamppi_buildings.json").read_bytes()
    (place,) = find_town("Kamppi", None, None, online(server), Feedback())
    assert (place.id, round(place.area_km2, 1)) == ("R184714", 0.9)
    openstreetmap.download_town(place.outline, tmp_path / "got", online(server), Feedback())
    assert 430 < len(scene_of(tmp_path / "got", within=place.outline)[0].buildings) <= 453
