"""From weather to the light of sun, sky and ground, with pvlib."""

import numpy as np
import pvlib

from ..arrays import Floats
from ..settings.roofs import SolarSettings
from ..site import Site
from ..town.surroundings import Weather
from ..year import step_centres
from .sky import Daylight

_PROBE_TILT_DEG = 45.0


def daylight_of(weather: Weather, site: Site, settings: SolarSettings) -> Daylight:
    steps = np.flatnonzero((weather.ghi > 0) | (weather.dni > 0) | (weather.dhi > 0))
    times = step_centres()[steps]
    position = pvlib.solarposition.ephemeris(times, site.latitude, site.longitude)
    zenith_deg, azimuth_deg = position["apparent_zenith"].to_numpy(), position["azimuth"].to_numpy()
    dni, dhi = np.where(zenith_deg < 90, weather.dni[steps], 0.0), weather.dhi[steps].astype(float)
    circumsolar, dome, band = np.zeros_like(dhi), dhi.copy(), np.zeros_like(dhi)
    if settings.sky == "perez":
        up = (zenith_deg < 90) & (dhi > 0)
        extra = np.asarray(pvlib.irradiance.get_extra_radiation(times[up].day_of_year.to_numpy()))
        circumsolar[up], dome[up], band[up] = _perez_parts(dni[up], dhi[up], extra, zenith_deg[up])

    zenith, azimuth = np.radians(zenith_deg), np.radians(azimuth_deg)
    sun = np.stack([np.sin(zenith) * np.sin(azimuth), np.sin(zenith) * np.cos(azimuth), np.cos(zenith)])
    light = (sun, dni + circumsolar, dome, band, settings.albedo * weather.ghi[steps])
    return Daylight(steps, *(part.astype(np.float32) for part in light))


def _perez_parts(dni: Floats, dhi: Floats, extra: Floats, zenith_deg: Floats) -> tuple[Floats, Floats, Floats]:
    """Circumsolar, dome and band light (Perez 1990).

    pvlib gives them only as they fall on a surface, so take one that always sees the sun, and divide out its geometry.
    """
    airmass = pvlib.atmosphere.get_relative_airmass(zenith_deg)
    parts = pvlib.irradiance.perez(_PROBE_TILT_DEG, 0, dhi, dni, extra, zenith_deg, 0, airmass, return_components=True)
    tilt = np.radians(_PROBE_TILT_DEG)
    return (
        parts["poa_circumsolar"] / np.cos(np.radians(zenith_deg) - tilt),
        parts["poa_isotropic"] / ((1 + np.cos(tilt)) / 2),
        parts["poa_horizon"] / np.sin(tilt),
    )
