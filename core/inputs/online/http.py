"""Fetching from a web service: time-outs, retries and proxies."""

import contextlib
import re
import ssl
import time
from collections.abc import Callable, Mapping
from functools import cache
from typing import TYPE_CHECKING

from ...errors import InputError
from ...settings.weather import OnlineSettings
from ...version import VERSION
from .addresses import is_url, redact, scrub
from .cache import keep_reply, kept_reply

if TYPE_CHECKING:
    import httpx

MAX_REPLY_MB = 500
FIRST_WAIT_S = 0.5
_LONGEST_WAIT_S = 30.0
_HEADERS = {"User-Agent": f"Sunspread/{VERSION} (QGIS plugin for rooftop solar planning)"}
_FIRST_BYTES = {"Range": "bytes=0-15", "Accept-Encoding": "identity"}
# 529 is how PVGIS says that it is overloaded.
_WORTH_RETRYING = frozenset({408, 429, 500, 502, 503, 504, 529})


class _PassingFaultError(Exception):
    """A failure that may be over at the next attempt."""

    def __init__(self, reason: str, wait_s: float = 0.0, status: int = 0) -> None:
        super().__init__(reason)
        self.wait_s, self.status = wait_s, status


def fetch(
    url: str,
    parameters: Mapping[str, str | list[str]],
    settings: OnlineSettings,
    check: Callable[[bytes], object] | None = None,
    pace: Callable[[int], None] | None = None,
) -> bytes:
    """The reply to a GET, from the cache if it is fresh there.

    `parameters` replace those of the same name, in any case, that the address already has.
    Services send errors with status 200, so `check` sees each reply first: if it raises
    `InputError`, nothing is cached. HTTP_PROXY, HTTPS_PROXY and NO_PROXY are honoured.
    `pace` is called before each request that goes out, with the status of the attempt before it, or 0.
    """
    address = _address(url, parameters)
    if (content := kept_reply(str(address), settings)) is not None:
        with contextlib.suppress(InputError):
            if check:
                check(content)
            return content
    try:
        content = _download_with_retries(address, settings, url, pace)
        if check:
            check(content)
    except InputError as error:
        raise InputError(scrub(str(error), url)) from None
    keep_reply(str(address), content, settings)
    return content


def sends_parts(url: str, settings: OnlineSettings) -> bool:
    """Whether the server of a file answers range requests. Raises as `fetch` does if the file cannot be had."""
    try:
        return bool(_download_with_retries(_address(url, {}), settings, url, probe=True))
    except InputError as error:
        raise InputError(scrub(str(error), url)) from None


def _address(url: str, parameters: Mapping[str, str | list[str]]) -> "httpx.URL":
    import httpx

    try:
        address = httpx.URL(url.strip())
        valid = is_url(url) and bool(address.host)
    except (httpx.InvalidURL, ValueError):
        valid = False
    if not valid:
        raise InputError(f"{redact(url)} is not a web address. Give one that starts with https://.")
    replaced = {name.lower() for name in parameters}
    for name in list(address.params):
        if name.lower() in replaced:
            address = address.copy_remove_param(name)
    return address.copy_merge_params(parameters) if parameters else address


def _download_with_retries(
    address: "httpx.URL",
    settings: OnlineSettings,
    url: str,
    pace: Callable[[int], None] | None = None,
    probe: bool = False,
) -> bytes:
    attempt = status = 0
    while True:
        attempt += 1
        if pace:
            pace(status)
        try:
            return _download(address, settings.timeout_s, url, probe)
        except _PassingFaultError as fault:
            status = fault.status
            if attempt > settings.retries:
                raise InputError(
                    f"{redact(url)} {fault} (attempts: {attempt}). Check the address, your "
                    "connection and proxy, or try later; a slow service may need a longer "
                    "online.timeout_s."
                ) from None
            time.sleep(min(max(fault.wait_s, FIRST_WAIT_S * 2 ** (attempt - 1)), _LONGEST_WAIT_S))


def _download(address: "httpx.URL", timeout_s: float, url: str, probe: bool) -> bytes:
    """A `probe` asks for the first bytes, and gives none if the server starts to send the whole."""
    import httpx

    try:
        headers = _HEADERS | (_FIRST_BYTES if probe else {})
        client = httpx.Client(timeout=timeout_s, follow_redirects=True, headers=headers, verify=_certificates())
    except (httpx.InvalidURL, ImportError, OSError, ValueError):
        # The library's own words would repeat the proxy's password.
        raise InputError(
            "The proxy or certificate settings cannot be used. Check the network options of QGIS, "
            "or HTTPS_PROXY and SSL_CERT_FILE; only HTTP proxies are supported."
        ) from None
    try:
        with client, client.stream("GET", address) as reply:
            if probe and reply.status_code == 200:
                return b""
            content = _body(reply, url, deadline=time.monotonic() + 10 * timeout_s)
    except httpx.TimeoutException:
        raise _PassingFaultError(f"did not answer within {timeout_s:g} s") from None
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        raise _PassingFaultError(f"could not be reached or broke off: {error}") from None
    if reply.is_success:
        return content
    status = f"answered with status {reply.status_code}{_explanation(content, url)}"
    if reply.status_code in _WORTH_RETRYING:
        wait = reply.headers.get("Retry-After", "")
        raise _PassingFaultError(status, float(wait) if wait.isdecimal() else 0.0, reply.status_code)
    remedy = {
        401: "Check the user name, password or key in the address.",
        403: "Check that you may use this service, and any key in the address.",
        407: "Check the proxy's user name and password.",
    }.get(reply.status_code, "Check the address, and that the service covers this place.")
    raise InputError(f"{redact(url)} {status}. {remedy}")


@cache
def _certificates() -> ssl.SSLContext:
    """Also those that the system trusts, among which an office keeps the certificate of its proxy."""
    import httpx

    context = httpx.create_ssl_context()
    context.load_default_certs()
    return context


def _body(reply: "httpx.Response", url: str, deadline: float) -> bytes:
    content = bytearray()
    stated = reply.headers.get("Content-Length", "")
    for chunk in reply.iter_bytes():
        content += chunk
        if max(len(content), float(stated) if stated.isdecimal() else 0) > MAX_REPLY_MB * 1e6:
            raise InputError(
                f"{redact(url)} sends more than the limit of {MAX_REPLY_MB} MB. Choose a smaller "
                "area, or download the data and give it as a file."
            )
        if time.monotonic() > deadline:
            raise _PassingFaultError("sends its reply too slowly")
    return bytes(content)


def _explanation(content: bytes, url: str) -> str:
    """The gist of an error page, be it JSON, XML or HTML."""
    text = scrub(content[:20_000].decode("utf-8", errors="replace"), url)
    message = re.search(r'"message"\s*:\s*"((?:[^"\\]|\\.)*)"', text)
    text = message[1] if message else re.sub(r"(?s)<(style|script).*?</\1>|<[^>]*>", " ", text)
    gist = "".join(filter(str.isprintable, " ".join(text.split())))[:200].rstrip(".")
    return f': "{gist}"' if gist else ""
