"""Headless Chromium with its network off, driven over the DevTools pipe. Both QGIS's and the engine's tests use it."""

from __future__ import annotations

import base64
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    # Despite those it would ask its makers for the time, updates and accounts. With this no host resolves.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--remote-debugging-pipe",
)
DESKTOP, PHONE = (1366, 800), (390, 800)
PATIENCE_MS = 60_000


class Browser:
    """`requests` holds every address that a page asked for, and `errors` what its scripts threw or were refused."""

    def __init__(self) -> None:
        self.requests: list[str] = []
        self.errors: list[str] = []
        self._profile = tempfile.mkdtemp(prefix="sunspread-browser-")
        flags = [*FLAGS, f"--user-data-dir={self._profile}", *(["--no-sandbox"] if os.geteuid() == 0 else [])]
        # Chromium reads its orders from descriptor 3 and answers on 4.
        command = ["sh", "-c", 'exec chromium "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", *flags, "about:blank"]
        self._process: Any = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._unread, self._count, self._session = b"", 0, {}
        tab = self.call("Target.createTarget", url="about:blank")["targetId"]
        self._session = {"sessionId": self.call("Target.attachToTarget", targetId=tab, flatten=True)["sessionId"]}
        for domain in ("Network", "Runtime", "Log", "Page"):
            self.call(f"{domain}.enable")
        self.call("Network.emulateNetworkConditions", offline=True, latency=0, downloadThroughput=0, uploadThroughput=0)

    def __enter__(self) -> Browser:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.communicate(b'{"id": 0, "method": "Browser.close"}\0', timeout=30)
        shutil.rmtree(self._profile, ignore_errors=True)

    def call(self, method: str, **parameters: Any) -> Any:
        self._count += 1
        order = {"id": self._count, "method": method, "params": parameters, **self._session}
        self._process.stdin.write(json.dumps(order).encode() + b"\0")
        self._process.stdin.flush()
        while (message := self._next()).get("id") != self._count:
            kind, about = message.get("method"), message.get("params", {})
            if kind == "Network.requestWillBeSent":
                self.requests.append(about["request"]["url"])
            elif kind == "Runtime.exceptionThrown" or about.get("entry", {}).get("level") == "error":
                self.errors.append(json.dumps(about))
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def open(self, page: Path, size: tuple[int, int] = DESKTOP, fragment: str = "") -> None:
        """Returns once the search box can be used."""
        screen = {"width": size[0], "height": size[1], "deviceScaleFactor": 1, "mobile": size == PHONE}
        self.call("Emulation.setDeviceMetricsOverride", **screen)
        self.call("Page.navigate", url="about:blank")
        self.call("Page.navigate", url=page.as_uri() + fragment)
        self.wait_for("document.querySelector('#search:enabled')")

    def value(self, expression: str) -> Any:
        done = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        if "exceptionDetails" in done:
            raise RuntimeError(f"{expression}: {done['result'].get('description')} {self.errors}")
        return done["result"].get("value")

    def wait_for(self, condition: str) -> None:
        self.value(
            f"(async () => {{ for (const end = Date.now() + {PATIENCE_MS}; !({condition}); ) {{"
            "if (Date.now() > end) throw Error('waited in vain'); await new Promise(go => setTimeout(go, 10)) } })()"
        )

    def text(self, selector: str) -> str:
        return str(self.value(f"document.querySelector({json.dumps(selector)}).innerText"))

    def click(self, selector: str) -> None:
        """With the mouse, in the middle of the element."""
        x, y = self.value(
            "(it => { it.scrollIntoView({block: 'nearest'}); const box = it.getBoundingClientRect();"
            "return [box.x + box.width / 2, box.y + box.height / 2] })"
            f"(document.querySelector({json.dumps(selector)}))"
        )
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def search(self, typed: str) -> list[str]:
        """Types in the search box, and returns the names that it offers."""
        self.click("#search")
        self.value("document.querySelector('#search').select()")
        self.call("Input.insertText", text=typed)
        return list(self.value("[...document.querySelectorAll('#matches a')].map(each => each.innerText)"))

    def open_first_match(self) -> str:
        """Returns the text of its sheet."""
        self.value("document.querySelector('#sheet').replaceChildren()")
        self.click("#matches a")
        self.wait_for("document.querySelector('#building:not([hidden]) h2')")
        return self.text("#sheet")

    def picture(self) -> bytes:
        """What the window shows, as a PNG."""
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])

    def _next(self) -> Any:
        while b"\0" not in self._unread:
            if not (more := os.read(self._process.stdout.fileno(), 1 << 20)):
                raise RuntimeError("Chromium did not start, or has stopped. Is `chromium` installed?")
            self._unread += more
        message, _, self._unread = self._unread.partition(b"\0")
        return json.loads(message)
