"""Where on Earth a study is."""

from dataclasses import dataclass
from importlib.resources import files
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from .errors import InputError
from .settings.site import SiteSettings


@dataclass(frozen=True)
class Site:
    """`timezone` is an IANA name; `country` an ISO 3166 two-letter code, empty if unknown."""

    latitude: float
    longitude: float
    timezone: str
    country: str


def locate(latitude: float, longitude: float, settings: SiteSettings) -> Site:
    """The site at a point, with the time zone and country found there unless the settings give them."""
    timezone = settings.timezone or _timezone_at(latitude, longitude)
    try:
        ZoneInfo(timezone)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(f"site.timezone: {timezone} is no time zone. Give a name such as Europe/Rome.") from None
    country = settings.country or next((row[0] for row in _tz_table("zone.tab") if row[2] == timezone), "")
    return Site(float(latitude), float(longitude), timezone, country.upper())


def country_name(code: str) -> str:
    return next((row[1] for row in _tz_table("iso3166.tab") if row[0] == code.upper()), code)


def _timezone_at(latitude: float, longitude: float) -> str:
    from tzfpy import get_tz

    return str(get_tz(longitude, latitude) or f"Etc/GMT{-round(longitude / 15):+d}")


def _tz_table(name: str) -> list[list[str]]:
    text = files("tzdata.zoneinfo").joinpath(name).read_text(encoding="utf-8")
    return [line.split("\t") for line in text.splitlines() if line and not line.startswith("#")]
