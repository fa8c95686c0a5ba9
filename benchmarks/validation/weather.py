"""Weather: real years read in full, from global irradiance alone and from monthly means, against pvlib."""

from pathlib import Path

import numpy as np
import pandas as pd
import pvlib

from ...core.arrays import Floats
from ...core.feedback import Feedback
from ...core.inputs.weather import Weather, read_weather
from ...core.settings import Settings
from ...core.site import Site
from ...core.year import step_centres
from ..measuring import SHARED_DATA, WORK, record, table

PAGE = "docs/validation/weather.md"
PLANES = {"Level": (0, 180), "South": (30, 180), "East": (30, 90), "West": (30, 270), "North": (30, 0)}
PVLIB_DATA = Path(pvlib.__file__).parent / "data"
PVGIS = SHARED_DATA / "weather" / "pvgis_45N_8E.csv"
TURIN = Site(45.0, 8.0, "Europe/Rome", "IT")
YEARS = {
    "Near Turin": (PVGIS, TURIN),
    "Aachen": (SHARED_DATA / "weather" / "aachen.epw", Site(50.8, 6.02, "Europe/Berlin", "DE")),
    "Gothenburg": (SHARED_DATA / "gothenburg" / "weather_umep.txt", Site(57.7, 11.96, "Europe/Stockholm", "SE")),
    "Greensboro": (PVLIB_DATA / "723170TYA.CSV", Site(36.1, -79.95, "America/New_York", "US")),
    "Sand Point": (PVLIB_DATA / "703165TY.csv", Site(55.317, -160.517, "America/Anchorage", "US")),
}


def read(path: Path, site: Site) -> Weather:
    return read_weather(str(path), site, Settings(), Feedback())


def reread(frame: pd.DataFrame, site: Site) -> Weather:
    WORK.mkdir(parents=True, exist_ok=True)
    frame.to_csv(WORK / "weather.csv")
    return read(WORK / "weather.csv", site)


def as_frame(weather: Weather) -> pd.DataFrame:
    return pd.DataFrame({"ghi": weather.ghi, "dni": weather.dni, "dhi": weather.dhi}, step_centres())


def on_planes(year: pd.DataFrame, site: Site) -> Floats:
    """Yearly kWh/m² under the Perez sky, with the sun at the frame's own time stamps."""
    sun = pvlib.solarposition.ephemeris(year.index, site.latitude, site.longitude)
    light = (sun["apparent_zenith"], sun["azimuth"], year["dni"], year["ghi"], year["dhi"])
    extra = pvlib.irradiance.get_extra_radiation(year.index)
    planes = [
        pvlib.irradiance.get_total_irradiance(*plane, *light, extra, albedo=0.2, model="perez")
        for plane in PLANES.values()
    ]
    return np.array([plane["poa_global"].sum() * 8.76 / len(year) for plane in planes])


def self_consumption(ghi: pd.Series) -> str:
    return f"{ghi.clip(upper=ghi.mean()).sum() / ghi.sum():.3f}"


def measure_formats() -> None:
    hours, _ = pvlib.iotools.read_pvgis_tmy(PVGIS)
    # The file's header gives the lag of its snapshots.
    years = {"pvlib, hourly": hours.shift(1, freq=pd.Timedelta(hours=0.1761))}
    years |= {kind: as_frame(read(PVGIS.with_suffix(f".{kind}"), TURIN)) for kind in ("csv", "json", "epw")}
    rows = [[name, *(f"{value:.0f}" for value in on_planes(year, TURIN))] for name, year in years.items()]
    record(PAGE, "formats", table(["Read as", *PLANES], rows))


def measure_poorer_forms() -> None:
    errors, shares = [], []
    for name, (path, site) in YEARS.items():
        year = as_frame(read(path, site))
        months = step_centres().month.rename("month")
        hourly = as_frame(reread(year[["ghi"]].resample("h").mean().rename_axis("time"), site))
        monthly = as_frame(reread((year[["ghi", "dhi"]].groupby(months).sum() / 4000).add_suffix("_kwh_m2"), site))
        full = on_planes(year, site)
        for form, poorer in (("global only", hourly), ("monthly", monthly)):
            errors.append([name, form, *(f"{error:+.1f}" for error in (100 * on_planes(poorer, site) / full - 100))])
        average_days = year["ghi"].groupby([months, step_centres().time]).transform("mean")
        shares.append([name, *map(self_consumption, (year["ghi"], monthly["ghi"], average_days))])
    record(PAGE, "poorer", table(["Year", "Given as", *PLANES], errors))
    record(PAGE, "self-consumption", table(["Year", "Real", "From monthly means", "Average days"], shares))


def main() -> None:
    if not PVGIS.exists():
        print(f"Skipped: the real weather years are not in {SHARED_DATA}.")
        return
    measure_formats()
    measure_poorer_forms()


if __name__ == "__main__":
    main()
