"""A typical meteorological year from the European Commission's PVGIS."""

import json

from ...errors import InputError
from ...settings.weather import OnlineSettings
from .addresses import redact
from .http import fetch


def fetch_typical_year(latitude: float, longitude: float, settings: OnlineSettings) -> bytes:
    """The service's JSON. It includes the shade of distant hills, which a town's DSM does not reach."""
    base, mark, query = settings.pvgis_url.strip().partition("?")
    url = f"{base.rstrip('/').removesuffix('/tmy')}/tmy{mark}{query}"

    def check(reply: bytes) -> None:
        try:
            document = json.loads(reply)
            if "message" in document:
                raise InputError(f'{redact(url)} answered: "{str(document["message"])[:200]}".')
            whole = len(document["outputs"]["tmy_hourly"]) >= 8760
        except (ValueError, KeyError, TypeError, RecursionError):
            whole = False
        if not whole:
            raise InputError(f"{redact(url)} answered with something else. Check online.pvgis_url and your proxy.")

    # Three decimals are about 100 m, so that the cache serves a study whose outline has changed a little.
    place = {"lat": f"{latitude:.3f}", "lon": f"{longitude:.3f}"}
    try:
        return fetch(url, {**place, "usehorizon": "1", "outputformat": "json"}, settings, check)
    except InputError as error:
        raise InputError(f"PVGIS gave no typical year. {error} A weather file works without it.") from None
