"""Settings of the weather, and of online sources."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Optional

from .declaring import setting


@dataclass(frozen=True)
class WeatherSettings:
    """Weather"""

    utc_offset_hours: Optional[float] = setting(  # noqa: UP045
        None,
        "How far the weather file's clock is ahead of UTC, taken on trust. Empty: checked against the sun.",
        unit="h",
        low=-24,
        high=24,
    )
    max_gap_hours: float = setting(
        72.0, "The longest gap in irradiance that is filled from the days around it.", unit="h", low=0, high=744
    )


@dataclass(frozen=True)
class OnlineSettings:
    """Online sources"""

    pvgis_url: str = setting(
        "https://re.jrc.ec.europa.eu/api/v5_3/",
        "Address of the PVGIS service, which is asked only when the weather is given as pvgis.",
        source="PVGIS, API non-interactive service",
    )
    nominatim_url: str = setting(
        "https://nominatim.openstreetmap.org/",
        "Address of the Nominatim service, which `town` asks for the boundary of a place's name.",
        source="Nominatim usage policy, OpenStreetMap Foundation",
    )
    overpass_url: str = setting(
        "https://overpass-api.de/api/interpreter",
        "Address of the Overpass service, which `town` asks for buildings and streets unless footprints are given.",
        source="Overpass API User's Manual, Commons",
    )
    timeout_s: float = setting(60.0, "How long a service may stay silent.", unit="s", low=0.1, high=3600)
    retries: int = setting(3, "How often a request is repeated after a passing fault.", low=0, high=10)
    cache_days: float = setting(30.0, "How long a download is used again. 0: never.", unit="days", low=0, high=3650)
