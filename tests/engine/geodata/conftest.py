import os
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

from sunspread.core.inputs.online import cache, cog, http
from sunspread.tests.engine.geodata.street import Street, write_layer


@pytest.fixture(scope="session")
def street():
    return Street()


@pytest.fixture(scope="session")
def clean(street, tmp_path_factory):
    """The street's footprints and DSM, as files with nothing wrong."""
    folder = tmp_path_factory.mktemp("Città d'Aosta")
    return write_layer(folder / "edifici è.gpkg", street.footprints()), street.dsm(folder / "dsm è.tif")


@pytest.fixture(scope="session")
def cells(street):
    """The clean DSM's heights and transform."""
    transform, shape = street.grid("EPSG:32632")
    heights = street.heights("EPSG:32632", transform, shape)[0].astype("float32")
    heights.flags.writeable = False
    return heights, transform


@pytest.fixture
def serve(monkeypatch, tmp_path):
    """Start a service on loopback, with an empty cache and no proxy. Gives its address and the log of its replies."""
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    monkeypatch.setattr(cache, "user_cache_path", lambda *_, **__: tmp_path / "cache")
    for module in (http, cog):
        monkeypatch.setattr(module, "FIRST_WAIT_S", 0.01)
    servers = []

    def start(service):
        log = []

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                reply = service(self.path, self.headers)
                status, body, headers = reply if isinstance(reply, tuple) else (200, reply, {})
                body = body.encode() if isinstance(body, str) else body
                log.append((self.path, len(body) * (self.command == "GET")))
                with suppress(ConnectionError):
                    self.send_response(status)
                    for name, value in {"Content-Length": len(body), **headers}.items():
                        self.send_header(name, str(value))
                    self.end_headers()
                    self.wfile.write(body if self.command == "GET" else b"")

            do_HEAD = do_GET

            def log_message(self, *_):
                """Keeps the tests' output clean."""

        servers.append(ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        Thread(target=servers[-1].serve_forever, args=(0.01,), daemon=True).start()
        return f"http://127.0.0.1:{servers[-1].server_port}", log

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()
