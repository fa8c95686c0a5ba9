"""Whether this weather can be that of this place."""

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...year import HOURS
from .series import Station
from .sun import MONTH_DAYS, above_atmosphere, monthly_mean

FAR_KM = 100.0
_EARTH_RADIUS_KM = 6371.0
_TROPIC_DEG = 23.0
# The share of the sunlight above the atmosphere that reaches the ground in a year, anywhere on Earth.
_YEARLY_CLEARNESS = (0.2, 0.85)
_ABOVE_ATMOSPHERE_W_M2, _TWILIGHT_W_M2 = 1412.0, 50.0
_MOST_TOO_BRIGHT_SHARE = 0.01
_MOST_MISFIT_SHARE = 0.15


def check_station(station: Station, site: Station, source: str, feedback: Feedback) -> None:
    """Refuses the other hemisphere, and warns of a distant station."""
    where = f"{source} is for {_in_words(station)}"
    if station.latitude * site.latitude < 0 and abs(station.latitude - site.latitude) > 10:
        raise InputError(
            f"{where}, in the other hemisphere from the site ({_in_words(site)}), so its seasons are reversed. "
            "Choose weather for the site, or check the CRS of the footprints."
        )
    north, east = np.radians([station.latitude - site.latitude, station.longitude - site.longitude])
    parallels = np.cos(np.radians(station.latitude)) * np.cos(np.radians(site.latitude))
    chord = np.sqrt(np.sin(north / 2) ** 2 + parallels * np.sin(east / 2) ** 2)
    distance_km = 2 * _EARTH_RADIUS_KM * np.arcsin(min(chord, 1.0))
    if distance_km > FAR_KM:
        feedback.warn(
            f"{where}, {distance_km:,.0f} km from the site. The sun is placed for the site, but the clouds and "
            "temperatures are the station's; nearer weather would give better yields."
        )
    else:
        feedback.note(f"{where}, {distance_km:.0f} km from the site.")


def check_sunshine(monthly_ghi: Floats, place: Station, source: str, feedback: Feedback) -> None:
    """Refuses monthly mean irradiance, in W/m², that the sun at this latitude cannot give."""
    top = monthly_mean(above_atmosphere(place))
    varies = monthly_ghi.std() > 0.1 * monthly_ghi.mean()
    if abs(place.latitude) > _TROPIC_DEG and varies and np.corrcoef(monthly_ghi, top)[0, 1] < -0.5:
        raise InputError(
            f"{source} is sunniest when it is winter at {_in_words(place)}: it seems to be from the other "
            "hemisphere. Choose weather for the site."
        )
    yearly_kwh_m2, top_kwh_m2 = (np.average(each, weights=MONTH_DAYS) * HOURS / 1000 for each in (monthly_ghi, top))
    least, most = (share * top_kwh_m2 for share in _YEARLY_CLEARNESS)
    if not least <= yearly_kwh_m2 <= most:
        raise InputError(
            f"{source} adds up to {yearly_kwh_m2:,.0f} kWh/m² a year, but only {least:,.0f} to {most:,.0f} is "
            f"possible at {_in_words(place)}. Name its unit in the heading, as in ghi (W/m2) or ghi (kWh/m2), and "
            "check that it is for this place."
        )
    too_bright = np.flatnonzero(monthly_ghi > 0.85 * top + 3)
    if len(too_bright):
        feedback.warn(
            f"{source} has more sunshine in month {', '.join(map(str, too_bright + 1))} than cloudless skies give at "
            f"{_in_words(place)}. Check the values, and that they are for this place."
        )


def check_irradiances(year: dict[str, Floats], height: Floats, source: str, feedback: Feedback) -> None:
    """Warns of columns that are not what their headings say. `height` is the sine of the sun's elevation."""
    if "ghi" not in year:
        return
    ghi = year["ghi"]
    too_bright = ghi > _ABOVE_ATMOSPHERE_W_M2 * height + _TWILIGHT_W_M2
    if (share := too_bright.sum() / (height > 0).sum()) > _MOST_TOO_BRIGHT_SHARE:
        feedback.warn(
            f"For {share:.0%} of the daytime, {source} has more global irradiance than the sun can give to level "
            "ground. If it was measured on a slope or facing the sun, the yields are wrong: give horizontal values."
        )
    if all((year.get(part, np.zeros(1)) > 0).any() for part in ("dni", "dhi")):
        misfit = np.abs(year["dni"] * height + year["dhi"] - ghi)
        if (share := np.nansum(misfit) / ghi.sum()) > _MOST_MISFIT_SHARE:
            feedback.warn(
                f"The direct and diffuse irradiance of {source} miss the global by {share:.0%} when added up. "
                "The global and the diffuse are used; check that no columns are swapped."
            )


def _in_words(place: Station) -> str:
    north, east = "S" if place.latitude < 0 else "N", "W" if place.longitude < 0 else "E"
    return f"{abs(place.latitude):.2f}° {north}, {abs(place.longitude):.2f}° {east}"
