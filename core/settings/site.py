"""Settings of the place."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import setting


@dataclass(frozen=True)
class SiteSettings:
    """Site"""

    timezone: str = setting("", "Time zone of the households' clocks, such as Europe/Rome. Empty: found on the map.")
    country: str = setting("", "Two-letter code of the country, such as IT. Empty: that of the time zone.")
    countries: str = setting(
        "", "Folder with countries of your own, each in a folder named by its code. They win over ours.", path=True
    )
