"""From what pip or uv printed when it failed, to a cause and a remedy in a planner's words."""

from __future__ import annotations

import re
from pathlib import Path

from ..errors import SetupFailed
from ..translation import tr

OFFLINE = (
    r"NewConnectionError|ConnectTimeout|ReadTimeout|timed out|name resolution|getaddrinfo|unreachable"
    r"|Connection ?(refused|reset|aborted|broken)|dns error|error sending request"
)
NO_WHEEL = r"No matching distribution found for (\S+)"


class UnfitPython(SetupFailed):
    """Neither the connection nor the disk is to blame, so another Python may do."""


class NoWheels(UnfitPython):
    """The packages were reachable, but not for this Python."""


def offline_message() -> str:
    return tr(
        "The download could not be reached. Check the internet connection and try again. If your office uses a "
        "proxy, enter it under Settings > Options > Network. With no internet, install from a folder of wheels."
    )


def explain(log: str, wheels: Path | None = None) -> SetupFailed:
    """The first cause that the log shows. Order matters: pip ends every network fault with “no distribution”."""
    causes = {
        r"No space left|Errno 28|not enough space": tr(
            "The disk is full. The engine needs about 1.5 GB while it installs: free some space and try again."
        ),
        r"SOCKS support": tr(
            "The packages cannot be downloaded through a SOCKS proxy. Choose an HTTP proxy under "
            "Settings > Options > Network, or install from a folder of wheels."
        ),
        r"ProxyError|Proxy Authentication|tunnel error": tr(
            "The proxy did not let the download through. Check its address, user and password under "
            "Settings > Options > Network and try again, or install from a folder of wheels."
        ),
        r"CERTIFICATE_VERIFY_FAILED|invalid peer certificate": tr(
            "The download's certificate is not trusted, as happens behind a proxy that inspects traffic. Ask your "
            "IT office to set PIP_CERT to its certificate, or install from a folder of wheels."
        ),
        OFFLINE: offline_message(),
        r"Permission denied|Access is denied": tr(
            "A file of the engine could not be written. Close other QGIS windows, check that an antivirus is not "
            "blocking it, and try again."
        ),
    }
    for sign, message in causes.items():
        if re.search(sign, log, re.IGNORECASE):
            return SetupFailed(message, log)
    if missing := re.search(NO_WHEEL, log):
        message = (
            tr("The folder {folder} has no wheel of {package} for this computer's Python. Add one and try again.")
            if wheels
            else tr("There is no build of {package} for this computer's Python. Let Sunspread download a Python.")
        )
        return NoWheels(message.format(folder=wheels, package=missing[1]), log)
    return UnfitPython(tr("The engine could not be installed. Try again; the log has the details."), log)
