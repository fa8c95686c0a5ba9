"""The systems for which all the engine's packages are published as wheels."""

from __future__ import annotations

import platform
import re
import sys
from dataclasses import dataclass

from ..errors import SetupFailed
from ..translation import tr

PROCESSORS = {"amd64": "x86_64", "x86_64": "x86_64", "arm64": "aarch64", "aarch64": "aarch64"}
# The oldest Windows, macOS or glibc. pyogrio has no wheel for Windows on ARM, nor pyproj for an older macOS.
OLDEST = {
    ("win32", "x86_64"): (10,),
    ("darwin", "x86_64"): (12,),
    ("darwin", "aarch64"): (14,),
    ("linux", "x86_64"): (2, 28),
    ("linux", "aarch64"): (2, 28),
}
# What macOS 11 and all later ones tell a program that was built for an earlier one.
_ANY_RECENT_MACOS = "10.16"


@dataclass(frozen=True)
class System:
    """`version` is that of Windows or macOS, or on Linux that of glibc; empty if there is none."""

    platform: str
    processor: str
    version: str


def this_system() -> System:
    if sys.platform == "win32":
        version = platform.version()
    elif sys.platform == "darwin":
        version = platform.mac_ver()[0]
    else:
        version = platform.libc_ver()[1]
    return System(sys.platform, platform.machine(), version)


def check_system(system: System) -> None:
    oldest = OLDEST.get((system.platform, PROCESSORS.get(system.processor.lower(), "")))
    version = tuple(map(int, re.findall(r"\d+", system.version)))
    if oldest and (version >= oldest or (system.platform, system.version) == ("darwin", _ANY_RECENT_MACOS)):
        return
    name = {"win32": "Windows", "darwin": "macOS", "linux": "Linux, glibc"}.get(system.platform, system.platform)
    raise SetupFailed(
        tr(
            "The engine's packages are not made for this computer ({system}), so nothing was downloaded. They need "
            "Windows 10 or later on a 64-bit Intel or AMD processor; macOS 14 or later (12 on an Intel Mac); or a "
            "64-bit Linux with glibc 2.28 or later. Update the system, or use another computer."
        ).format(system=f"{name} {system.version or '-'}, {system.processor}")
    )
