"""Fetching, against a server that each test starts on loopback."""

import base64
import os
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

import pytest
from numpy.testing import assert_allclose

from sunspread.core.errors import InputError
from sunspread.core.inputs.online import addresses, cache, http
from sunspread.core.inputs.weather import read_weather
from sunspread.core.settings import Settings
from sunspread.core.settings.weather import OnlineSettings
from sunspread.tests.engine.weather import skies

QUICK = OnlineSettings(timeout_s=5, retries=2)
MADE_UP = "open%2Fsesame"


class Scripted(BaseHTTPRequestHandler):
    """Gives the server's replies in turn, and the last one from then on."""

    def do_GET(self):
        self.server.asked.append(self)
        reply = self.server.replies[min(len(self.server.asked), len(self.server.replies)) - 1]
        if reply == "silence":
            self.server.finished.wait(5)
        elif reply != "hang up":
            status, body, *headers = reply
            self.send_response(status)
            for name, value in {"Content-Length": len(body), **dict(headers)}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path, monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setattr(cache, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    monkeypatch.setattr(http, "FIRST_WAIT_S", 0.0)
    with ThreadingHTTPServer(("127.0.0.1", 0), Scripted) as server:
        server.asked, server.replies, server.finished = [], [(200, b"fine")], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.finished.set()
        server.shutdown()


def from_pvgis(server, feedback):
    return read_weather("PVGIS", skies.TURIN, Settings(online=replace(QUICK, pvgis_url=server.url + "/api/")), feedback)


def test_a_typical_year_is_fetched_once(server, feedback):
    server.replies = [(529, b"Site is overloaded"), (200, skies.as_pvgis_json(skies.means()).encode())]
    for _ in range(2):
        assert_allclose(skies.irradiation(from_pvgis(server, feedback)), skies.true_irradiation(), rtol=0.005)
    assert len(server.asked) == 2
    request = urlsplit(server.asked[1].path)
    assert request.path == "/api/tmy"
    assert parse_qs(request.query) == {
        "lat": ["45.000"],
        "lon": ["8.000"],
        "usehorizon": ["1"],
        "outputformat": ["json"],
    }


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ((400, b'{"message": "Location over the sea.", "status": 400}'), 'status 400: "Location over the sea"'),
        ((200, b'{"message": "No data here", "status": 400}'), "No data here"),
        ((200, b"<html>Please log in to the hotel's network</html>"), "something else"),
        ((200, b'{"outputs": {"tmy_hourly": []}}'), "something else"),
    ],
)
def test_refusals_are_explained_and_neither_repeated_nor_cached(server, feedback, tmp_path, reply, cause):
    server.replies = [reply]
    with pytest.raises(InputError, match=f"PVGIS gave no typical year.*{cause}"):
        from_pvgis(server, feedback)
    assert len(server.asked) == 1
    assert not list(tmp_path.glob("cache/*/*"))


@pytest.mark.parametrize("fault", [(429, b""), (503, b""), "hang up", (200, b"half", ("Content-Length", 99))])
def test_passing_faults_are_retried_as_often_as_set(server, fault):
    server.replies = [fault] * 5 + [(200, b"fine")]
    with pytest.raises(InputError, match="attempts: 3"):
        http.fetch(server.url, {}, QUICK)
    assert http.fetch(server.url, {}, QUICK) == b"fine"


def test_the_wait_that_a_server_asks_for_is_kept(server, monkeypatch):
    waits = []
    monkeypatch.setattr(http.time, "sleep", waits.append)
    server.replies = [(429, b"", ("Retry-After", 7)), (200, b"fine")]
    http.fetch(server.url, {}, QUICK)
    assert waits == [7]


def test_silence_ends_in_a_time_out(server):
    server.replies = ["silence"]
    with pytest.raises(InputError, match=r"did not answer within 0\.1 s.*online\.timeout_s"):
        http.fetch(server.url, {}, OnlineSettings(timeout_s=0.1, retries=0))


def test_too_large_a_reply_is_refused(server, monkeypatch):
    monkeypatch.setattr(http, "MAX_REPLY_MB", 1e-6)
    with pytest.raises(InputError, match="more than the limit"):
        http.fetch(server.url, {}, QUICK)


def test_parameters_join_those_of_the_address_and_redirects_are_followed(server):
    server.replies = [(302, b"", ("Location", "/moved")), (200, b"fine")]
    assert http.fetch(server.url + "/?map=a&REQUEST=Old", {"request": "New", "subset": ["x", "y"]}, QUICK) == b"fine"
    assert [request.path for request in server.asked] == ["/?map=a&request=New&subset=x&subset=y", "/moved"]


def test_the_cache_expires_and_may_be_off_or_unwritable(server, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert http.fetch(server.url, {}, QUICK) == b"fine"
    (tmp_path / "cache").unlink()
    for _ in range(2):
        http.fetch(server.url, {}, QUICK)
    assert len(server.asked) == 2
    http.fetch(server.url, {}, replace(QUICK, cache_days=0))
    os.utime(next(tmp_path.glob("cache/*/*")), (0, 0))
    http.fetch(server.url, {}, QUICK)
    assert len(server.asked) == 4


def test_the_proxy_variables_are_honoured(server, monkeypatch):
    # The server is its own proxy: a proxy is asked for the whole address, a server only for the path.
    monkeypatch.setenv("HTTP_PROXY", server.url)
    http.fetch(server.url + "/through", {}, QUICK)
    monkeypatch.setenv("NO_PROXY", "127.0.0.1")
    http.fetch(server.url + "/direct", {}, QUICK)
    assert [request.path for request in server.asked] == [server.url + "/through", "/direct"]


@pytest.mark.parametrize("status", [401, 503])
def test_credentials_reach_the_server_but_no_message(server, status):
    server.replies = [(status, b"<p>Key open/sesame of ada is not valid</p>")]
    url = server.url.replace("://", f"://ada:{MADE_UP}@") + f"/wfs?service=WFS&clef={MADE_UP}"
    with pytest.raises(InputError, match="is not valid") as refusal:
        http.fetch(url, {}, QUICK)
    assert "sesame" not in str(refusal.value)
    assert server.asked[0].headers["Authorization"] == "Basic " + base64.b64encode(b"ada:open/sesame").decode()


@pytest.mark.parametrize(
    ("url", "shown"),
    [
        (f"https://ada:a@{MADE_UP}@example.org/wfs", "https://example.org/wfs"),
        (f"https://ada:{MADE_UP}?x@example.org/wfs", "https://example.org/wfs"),
        (f"https://example.org/?TYPENAME=a:b&sig={MADE_UP}", "https://example.org/?TYPENAME=a:b&sig=***"),
        (f"https://example.org/?mail=ada@{MADE_UP}", "https://example.org/?mail=***"),
        ("C:/R&D=1/roofs.gpkg|layername=a", "C:/R&D=1/roofs.gpkg|layername=a"),
    ],
)
def test_redact(url, shown):
    assert addresses.redact(url) == shown


@pytest.mark.parametrize("url", ["", "file:///weather.json", "http://", "http://127.0.0.1:port/"])
def test_what_is_no_web_address_is_refused(url):
    with pytest.raises(InputError, match="not a web address"):
        http.fetch(url, {}, QUICK)
