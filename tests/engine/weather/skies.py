"""An invented year whose every five minutes are known, built with pvlib, and written in each format."""

import json
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

from sunspread.core.site import Site
from sunspread.core.year import step_centres

TURIN = Site(45.0, 8.0, "Europe/Rome", "IT")
SYDNEY = Site(-33.9, 151.2, "Australia/Sydney", "AU")
TROMSO = Site(69.6, 18.9, "Europe/Oslo", "NO")
QUITO = Site(-0.2, -78.5, "America/Guayaquil", "EC")
PLANES = {"flat": (0, 180), "south": (30, 180), "east": (30, 90), "west": (30, 270), "north": (30, 0)}
GREENSBORO = Path(pvlib.__file__).parent / "data" / "723170TYA.CSV"
HOUR = pd.Timedelta(hours=1)


def sun(times, site):
    return pvlib.solarposition.ephemeris(times, site.latitude, site.longitude)


@cache
def sun_at_centres(site):
    return sun(step_centres(), site)


@cache
def sky(site=TURIN):
    """Means over five minutes, stamped at their start, in naive UTC."""
    starts = pd.date_range("2019-01-01", periods=365 * 288, freq="5min")
    position = sun((starts + pd.Timedelta(minutes=2.5)).tz_localize("UTC"), site)
    height = np.maximum(np.cos(np.radians(position["zenith"].to_numpy())), 0)
    knots = np.random.default_rng(1).normal(0.55, 0.6, 365 * 2)
    clear = np.clip(np.interp(np.arange(len(starts)) / 144, np.arange(len(knots)), knots), 0, 1)
    dni = 1353 * 0.72 ** (np.maximum(height, 1e-3) ** -0.678) * clear**2 * (height > 0)
    dhi = (110 * clear + 260 * np.sin(np.pi * (0.15 + 0.85 * clear)) * height**0.4) * height**0.7
    season = np.sign(site.latitude) * np.cos(2 * np.pi * (starts.day_of_year.to_numpy() - 200) / 365)
    columns = {"ghi": dni * height + dhi, "dni": dni, "dhi": dhi, "temp_air": 12 + 9 * season + 5 * height}
    return pd.DataFrame({**columns, "wind_speed": 3.0}, index=starts.rename("time")), position


def means(minutes=60, site=TURIN):
    return sky(site)[0].resample(f"{minutes}min").mean().round(2)


def on_planes(ghi, dni, dhi, position, model="perez"):
    """Yearly kWh/m² on each of PLANES."""
    hours_each, lit = 8760 / len(ghi), ghi + dni + dhi > 0
    ghi, dni, dhi, position = ghi[lit], dni[lit], dhi[lit], position[lit]
    geometry = (position["zenith"].to_numpy(), position["azimuth"].to_numpy())
    extra = pvlib.irradiance.get_extra_radiation(position.index.day_of_year.to_numpy())
    totals = [
        pvlib.irradiance.get_total_irradiance(*plane, *geometry, dni, ghi, dhi, extra, albedo=0.2, model=model)
        for plane in PLANES.values()
    ]
    return np.array([np.nansum(total["poa_global"]) * hours_each / 1000 for total in totals])


@cache
def true_irradiation(site=TURIN):
    frame, position = sky(site)
    return on_planes(*(frame[name].to_numpy() for name in ("ghi", "dni", "dhi")), position)


def irradiation(weather, site=TURIN, model="perez"):
    return on_planes(weather.ghi, weather.dni, weather.dhi, sun_at_centres(site), model)


@cache
def greensboro():
    """The real TMY3 year that pvlib ships, as pvlib reads it, with its site and irradiations."""
    hours, meta = pvlib.iotools.read_tmy3(GREENSBORO, coerce_year=2019)
    site = Site(meta["latitude"], meta["longitude"], "America/New_York", "US")
    position = sun(hours.index - HOUR / 2, site)
    return hours, site, on_planes(*(hours[name].to_numpy(float) for name in ("ghi", "dni", "dhi")), position)


def in_zone(frame, hours):
    """The same year from local New Year, as typical years are laid out."""
    steps = round(hours * HOUR / (frame.index[1] - frame.index[0]))
    return pd.DataFrame(np.roll(frame.to_numpy(), steps, axis=0), frame.index, frame.columns)


def as_epw(frame, site=TURIN, zone=1, declared_zone=None, comment="", year=None):
    head = [
        f"LOCATION,Città, by the river,-,ITA,made up,0,{site.latitude},{site.longitude},"
        f"{zone if declared_zone is None else declared_zone},250",
        *("DESIGN CONDITIONS,0", "TYPICAL/EXTREME PERIODS,0", "GROUND TEMPERATURES,0", "HOLIDAYS,No,0,0,0"),
        *("COMMENTS 1,", f"COMMENTS 2,{comment}", "DATA PERIODS,1,1,Data,Sunday,1/1,12/31"),
    ]
    rows = [
        f"{1990 + 2 * t.month if year is None else year},{t.month},{t.day},{t.hour + 1},60,?9,{air},0,50,99000,0,0,300,"
        f"{ghi},{dni},{dhi},0,0,0,0,180,{wind},5,5"
        for t, ghi, dni, dhi, air, wind in in_zone(frame, zone).itertuples()
    ]
    return "\n".join(head + rows)


def as_pvgis_epw(frame):
    return as_epw(frame, zone=0, declared_zone=1, comment="Irradiance Time Offset (h):-0.5")


def as_tmy3(frame):
    head = '1,"A FIELD, NORTH",XX,1.0,45.0,8.0,250\n'
    head += "Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Wspd (m/s)\n"
    return head + "\n".join(
        f"{t.month:02}/{t.day:02}/{1980 + 4 * t.month},{t.hour + 1:02}:00,{ghi},1,{dni},{dhi},{air},{wind}"
        for t, ghi, dni, dhi, air, wind in in_zone(frame, 1).itertuples()
    )


def pvgis_rows(frame):
    rows = frame.set_axis(["G(h)", "Gb(n)", "Gd(h)", "T2m", "WS10m"], axis=1)
    return rows.set_axis(frame.index.strftime("%Y%m%d:%H%M").rename("time(UTC)")).reset_index()


def as_pvgis_csv(frame):
    head = "Latitude (decimal degrees): 45.000\nLongitude (decimal degrees): 8.000\nIrradiance Time Offset (h): 0.5\n"
    head += "month,year\n" + "".join(f"{month},2019\n" for month in range(1, 13))
    legend = "\nT2m: 2-m air temperature (degree Celsius)\nWD10m: wind (0 = N, 90 = E)\n\nPVGIS (c) EU, 2001-2025"
    return head + pvgis_rows(frame).to_csv(index=False) + legend


def as_pvgis_json(frame):
    location = {"latitude": 45.0, "longitude": 8.0, "irradiance_time_offset": 0.5}
    rows = pvgis_rows(frame).to_dict("records")
    return json.dumps({"inputs": {"location": location}, "outputs": {"tmy_hourly": rows}})


def as_umep(frame):
    return "%iy  id  it imin U RH Tair kdown kdiff kdir\n" + "\n".join(
        f"{t.year} {t.day_of_year:3} {t.hour:2} 0 {wind} -999 {air} {ghi} {dhi} {dni}"
        for t, ghi, dni, dhi, air, wind in frame.shift(2, freq="h").itertuples()
    )


def monthly(site=TURIN):
    by_month = means(60, site).groupby(lambda time: time.month)
    sums = (by_month[["ghi", "dhi"]].sum() / 1000).add_suffix("_kwh_m2")
    return sums.assign(temp_air_c=by_month["temp_air"].mean()).round(2).rename_axis("month")
