"""The steps from a weather source to the year that the engine uses."""

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...feedback import Feedback
from ...settings.weather import WeatherSettings
from ...town.surroundings import Weather
from ...year import STEP_HOURS, STEPS
from ..online.addresses import is_url, redact
from ..online.pvgis import fetch_typical_year
from ..text import read_bytes
from .clock import Clock, set_clock
from .formats import parse_weather
from .gaps import fill_gaps
from .monthly import expand_months
from .one_year import place_in_calendar, typical_year
from .plain_tables import usual_step_min
from .plausibility import check_irradiances, check_station, check_sunshine
from .quarter_hours import diffuse_part, resample, split_at_steps
from .series import MonthlyMeans, Records, Station
from .sun import monthly_mean, sun_at_steps, sun_path

if TYPE_CHECKING:
    from ...settings import Settings
    from ...site import Site

PVGIS = "pvgis"
ASSUMED_WIND_M_S = 2.0


def read_weather(source: str, site: "Site", settings: "Settings", feedback: Feedback) -> Weather:
    """The weather at the site, from a file or, if `source` is "pvgis", from that service."""
    content, name = _content(str(source), site, settings, feedback)
    found = parse_weather(content, name, feedback)
    here = Station(site.latitude, site.longitude)
    station = found.station or here
    if found.station:
        check_station(station, here, name, feedback)
    # The station's day, moved along its parallel so that its noon is the site's.
    abreast = Station(station.latitude, site.longitude)
    if isinstance(found, MonthlyMeans):
        year, form = _from_months(found, abreast, name, feedback), "monthly means, as a mix of clear and dull days"
    else:
        step_min = usual_step_min(found.stamps, name)
        year = _from_records(found, step_min, station, site, settings.weather, name, feedback)
        form = f"{found.kind}, {step_min}-minute steps"

    dni, dhi = split_at_steps(year["beam"], year["dhi"], sun_at_steps(abreast).height())
    height = sun_at_steps(here).height()
    dni, dhi = split_at_steps(dni * np.maximum(height, 0), dhi, height)
    ghi = dni * np.maximum(height, 0) + dhi
    if "temp_air" not in year:
        # The yearly mean near sea level, roughly; 10 °C of error moves a yield by 4 %.
        assumed_c = round(min(26.0, 26.0 - 0.55 * (abs(site.latitude) - 20)))
        feedback.warn(f"{name} has no air temperature, so {assumed_c} °C is assumed. Yields may be a few per cent off.")
        year["temp_air"] = np.full(STEPS, float(assumed_c))
    if "wind_speed" not in year:
        feedback.assume(f"{name} has no wind speed, so {ASSUMED_WIND_M_S:g} m/s is assumed.")
        year["wind_speed"] = np.full(STEPS, ASSUMED_WIND_M_S)
    description = f"{name} ({form}): {ghi.sum() * STEP_HOURS / 1000:,.0f} kWh/m² a year on level ground"
    feedback.note(f"Weather from {description}, and a mean of {year['temp_air'].mean():.1f} °C.")
    return Weather(ghi, dni, dhi, year["temp_air"], np.maximum(year["wind_speed"], 0), description)


def read_weather_alone(source: str, feedback: Feedback) -> None:
    """As much as can be checked without knowing the site."""
    if source.strip().lower() != PVGIS:
        found = parse_weather(*_file(source), feedback)
        feedback.note(f"{Path(source).name}: {'monthly means' if isinstance(found, MonthlyMeans) else found.kind}.")
    feedback.warn("It can be compared with the sun only once the footprints tell where the site is.")


def _content(source: str, site: "Site", settings: "Settings", feedback: Feedback) -> tuple[bytes, str]:
    if source.strip().lower() == PVGIS:
        feedback.progress("Fetching a typical year from PVGIS", 0.0)
        content = fetch_typical_year(site.latitude, site.longitude, settings.online)
        feedback.progress("Fetching a typical year from PVGIS", 1.0)
        return content, "the PVGIS typical year"
    return _file(source)


def _file(source: str) -> tuple[bytes, str]:
    if is_url(source):
        raise InputError(f"The weather {redact(source)} is a web address. Download the file, or give {PVGIS} instead.")
    return read_bytes(source), Path(source).name


def _from_months(months: MonthlyMeans, place: Station, source: str, feedback: Feedback) -> dict[str, Floats]:
    means = months.values
    if "dhi" not in means:
        feedback.assume(f"{source} has no diffuse irradiation; it was estimated from the global.")
    elif (excess := means["dhi"] > means["ghi"] * 1.001).any():
        raise InputError(
            f"{source} has more diffuse than global irradiation in month {np.argmax(excess) + 1}. Check that the "
            "columns are not swapped, and have the same unit."
        )
    check_sunshine(means["ghi"], place, source, feedback)
    return expand_months(means, place)


def _from_records(
    records: Records,
    step_min: int,
    station: Station,
    site: "Site",
    settings: WeatherSettings,
    source: str,
    feedback: Feedback,
) -> dict[str, Floats]:
    values = records.values
    if "ghi" not in values and not {"dni", "dhi"} <= values.keys():
        raise InputError(f"{source} has no global horizontal irradiance: every value is missing. Choose another file.")
    if not (values["ghi" if "ghi" in values else "dhi"] > 0).any():
        raise InputError(f"{source} has no sunshine: its irradiance is always zero. Choose another file.")
    calendar = place_in_calendar(records.stamps, step_min, source)
    if settings.utc_offset_hours is None:
        clock = set_clock(records, step_min, station, site.timezone, source, feedback)
        if clock.stamps is not records.stamps:
            calendar = place_in_calendar(clock.stamps, step_min, source)
    else:
        lag_min = step_min / 2 if records.lag_min is None else records.lag_min
        clock = Clock(records.stamps, lag_min - 60 * settings.utc_offset_hours)
        feedback.assume(f"The time stamps of {source} are taken as UTC{settings.utc_offset_hours:+g}, unchecked.")

    first_centre_min = calendar.phase_min + clock.to_utc_min
    sun = sun_path(first_centre_min + step_min * np.arange(calendar.size), station)
    # The mean over each record: at dawn the sun is up for only a part of it.
    height = np.mean([np.maximum(sun.height(part * step_min), 0) for part in np.linspace(-0.4, 0.4, 5)], axis=0)
    year = fill_gaps(typical_year(calendar, values, source, feedback), height, settings.max_gap_hours, source, feedback)
    measured, year = year, _as_beam_and_diffuse(year, height, source, feedback)
    check_sunshine(monthly_mean(year["beam"] + year["dhi"]), station, source, feedback)
    check_irradiances(measured, height, source, feedback)
    later_min = 4 * ((station.longitude - site.longitude + 180) % 360 - 180)
    return resample(year, first_centre_min + later_min, Station(station.latitude, site.longitude))


def _as_beam_and_diffuse(year: dict[str, Floats], height: Floats, source: str, feedback: Feedback) -> dict[str, Floats]:
    """Global irradiance is the best measured of the three, so the other two are made to add up to it."""
    rest = dict(year)
    nothing = np.full(len(height), np.nan)
    ghi, dni, dhi = rest.pop("ghi", None), rest.pop("dni", nothing), rest.pop("dhi", nothing)
    if ghi is None:
        return {**rest, "beam": dni * height, "dhi": dhi}
    if np.nansum(dhi) > 1.05 * ghi[np.isfinite(dhi)].sum():
        raise InputError(
            f"{source} has more diffuse than global irradiance. Check that the columns are not swapped, and have "
            "the same unit."
        )
    # Some programs fill a column that they have no data for with zeros.
    dni, dhi = (series if (series > 0).any() else nothing for series in (dni, dhi))
    dhi = np.where(np.isnan(dhi), ghi - dni * height, dhi)
    unknown = np.isnan(dhi) & (ghi > 0)
    if unknown.any():
        dhi = np.where(unknown, diffuse_part(ghi, height), dhi)
    if unknown.sum() > (ghi > 0).sum() / 2:
        feedback.assume(f"{source} has only global irradiance; its direct and diffuse parts were estimated.")
    dhi = np.clip(np.nan_to_num(dhi), 0, ghi)
    return {**rest, "beam": ghi - dhi, "dhi": dhi}
