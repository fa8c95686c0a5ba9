import io
import zipfile

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from sunspread.core.errors import InputError
from sunspread.core.inputs.weather import read_weather
from sunspread.core.inputs.weather.formats import parse_weather
from sunspread.core.settings import Settings
from sunspread.core.site import Site
from sunspread.tests.engine.weather import skies
from sunspread.tests.engine.weather.skies import TURIN, irradiation, means, true_irradiation


def as_zipped_epw(frame):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("turin.stat", "statistics")
        archive.writestr("turin.epw", skies.as_epw(frame))
    return content.getvalue()


def as_italian_spreadsheet(frame):
    table = frame.shift(1, freq="h").set_axis(["GHI [W/m²]", "DNI", "DHI", "Temperatura (°C)", "Vento"], axis=1)
    table.insert(0, "Ora", table.index.strftime("%H:%M"))
    text = table.rename_axis("Data").to_csv(sep=";", decimal=",", date_format="%d/%m/%Y", lineterminator="\r\n")
    return ("Stazione di Città\r\n\r\n" + text).encode("cp1252")


def as_calendar_columns(frame):
    parts = {name: getattr(frame.index, name.lower()) for name in ("Year", "Month", "Day", "Hour")}
    return frame.assign(**parts).to_csv(index=False)


def in_other_units(frame):
    columns = {f"{name} (J/cm2)": frame[name] * 0.36 for name in ("ghi", "dni", "dhi")}
    return pd.DataFrame({**columns, "temp_air_f": frame.temp_air * 1.8 + 32, "wind (km/h)": frame.wind_speed * 3.6})


def ending(frame, zone=0):
    """Stamped at the end of each hour."""
    return skies.in_zone(frame, zone).shift(1, freq="h")


def as_dwd_reference_year(frame):
    head = "Rechtswert : 3847300 Meter\nt Lufttemperatur [GradC]\n\n RW HW MM DD HH t WG B D\n*** \n"
    return head + "\n".join(
        f"3847300 2061100 {t.month:2} {t.day:2} {t.hour + 1:2} {air} {wind} {ghi - dhi:.0f} {dhi:.0f}"
        for t, ghi, _, dhi, air, wind in skies.in_zone(frame, 1).itertuples()
    )


def as_era5(frame, summed=False):
    joules = pd.DataFrame({"ssrd": frame.ghi, "fdir": frame.ghi - frame.dhi}) * 3600
    joules = joules.groupby(joules.index.date).cumsum() if summed else joules
    table = joules.assign(t2m=frame.temp_air + 273.15, u10=-1.8, v10=2.4, latitude=45.0, longitude=8.0)
    return ending(table).rename_axis("valid_time").round(1)


def as_nsrdb(frame):
    head = "Source,Location ID,City,Latitude,Longitude,Time Zone,Elevation\nNSRDB,9,-,45.0,8.0,-7,340\n"
    return head + as_calendar_columns(skies.in_zone(frame, -7).assign(Minute=30))


def as_open_meteo(frame):
    head = "latitude,longitude,elevation,utc_offset_seconds,timezone\n45.0,8.0,250.0,7200,Europe/Rome\n\n"
    columns = {"direct_radiation (W/m²)": frame.ghi - frame.dhi, "diffuse_radiation (W/m²)": frame.dhi}
    columns |= {"temperature_2m (°C)": frame.temp_air, "wind_speed_10m (km/h)": 10.8}
    return head + ending(pd.DataFrame(columns), 2).round(1).to_csv()


WRITERS = {
    "DWD reference year": as_dwd_reference_year,
    "ERA5": as_era5,
    "ERA5-Land": lambda frame: as_era5(frame, summed=True),
    "NSRDB": as_nsrdb,
    "Open-Meteo": as_open_meteo,
    "EPW": skies.as_epw,
    "EPW of year 1": lambda frame: skies.as_epw(frame, year=1),
    "EPW in UTF-16": lambda frame: skies.as_epw(frame).encode("utf-16"),
    "EPW through a spreadsheet": lambda frame: skies.as_epw(frame).replace(",", ";").replace(".", ","),
    "zipped EPW": as_zipped_epw,
    "TMY3": skies.as_tmy3,
    "PVGIS csv": skies.as_pvgis_csv,
    "PVGIS json": skies.as_pvgis_json,
    "PVGIS epw": skies.as_pvgis_epw,
    "UMEP": skies.as_umep,
    "table": lambda frame: frame,
    "table with offsets": lambda frame: frame.tz_localize("UTC").tz_convert("Europe/Rome"),
    "table, newest first": lambda frame: frame[::-1],
    "table with no global": lambda frame: frame.drop(columns="ghi"),
    "table with no diffuse": lambda frame: frame.drop(columns="dhi"),
    "Italian spreadsheet": as_italian_spreadsheet,
    "calendar columns": as_calendar_columns,
    "other units": in_other_units,
}


@pytest.mark.parametrize("form", WRITERS)
def test_every_form_gives_the_true_year(read, feedback, form):
    weather = read(WRITERS[form](means()))
    assert_allclose(irradiation(weather), true_irradiation(), rtol=0.01)
    assert_allclose(weather.temp_air, means(15).temp_air, atol=0.3)
    assert_allclose(weather.wind_speed, 3.0)
    assert feedback.warnings == []


@pytest.mark.parametrize(
    "write",
    [
        lambda hours: (
            "# KNMI\n# \n# STN,YYYYMMDD,   HH,   FH,    T,    Q\n#\n"
            + "\n".join(
                f"260,{t:%Y%m%d},{t.hour + 1:5},   30,{10 * air:5.0f},{0.36 * ghi:7.2f}"
                for t, ghi, _, _, air, _ in hours.itertuples()
            )
        ),
        lambda hours: (
            "NUM_POSTE;LAT;LON;AAAAMMJJHH;FF;T;GLO\n"
            + "\n".join(
                f"1;45.0;8.0;{t:%Y%m%d%H};3.0;{air};{0.36 * ghi:.2f}"
                for t, ghi, _, _, air, _ in ending(hours).itertuples()
            )
        ),
        lambda hours: (
            "STATIONS_ID;MESS_DATUM;TT_TU;FG_LBERG;eor\n"
            + "\n".join(
                f" 183;{t:%Y%m%d%H}:00;{air};{0.36 * ghi:7.2f};eor"
                for t, ghi, _, _, air, _ in ending(hours).itertuples()
            )
        ),
    ],
)
def test_stations_that_give_joules_a_square_centimetre(read, feedback, write):
    weather = read(write(means()))
    assert_allclose(weather.ghi.reshape(-1, 4).mean(axis=1), means().ghi, atol=5)
    assert_allclose(weather.temp_air, means(15).temp_air, atol=0.3)
    assert feedback.warnings == []


@pytest.mark.parametrize(
    "head",
    [
        "Source,Latitude,Longitude,Elevation\nNSRDB,33.45,-112.07,340",
        "Location: Latitude  33.45   Longitude -112.07",
        "# Latitude (positive North, ISO 19115): 33.45\n# Longitude (positive East, ISO 19115): -112.07",
        "Lat: 33°27' N\nLon: 112.07 W",
    ],
)
def test_a_position_above_the_table_is_read(feedback, head):
    found = parse_weather(f"{head}\ntime,ghi\n2020-01-01 10:00,5\n2020-01-01 11:00,6".encode(), "w", feedback)
    assert (found.station.latitude, found.station.longitude) == pytest.approx((33.45, -112.07), abs=0.1)


def test_months_of_a_typical_year_that_are_an_hour_out_are_moved(read, feedback):
    hours = means()
    early = np.isin(hours.index.month, [2, 5, 7, 12])
    hours[early] = hours.shift(-1, fill_value=3)[early]
    assert_allclose(irradiation(read(skies.as_epw(hours))), true_irradiation(), rtol=0.01)
    assert len(feedback.warnings) == 1
    assert "In month 2, 5, 7, 12" in feedback.warnings[0]


def test_monthly_means_of_era5_are_of_a_day(read):
    joules_a_day = means().ghi.resample("MS").mean() * 86_400
    weather = read(joules_a_day.rename("ssrd").rename_axis("valid_time").to_frame())
    assert weather.ghi.mean() == pytest.approx(means().ghi.mean(), rel=0.005)


def test_the_years_of_helsinki(shared_data, read, feedback):
    site = Site(60.33, 24.97, "Europe/Helsinki", "FI")
    for name, kwh_m2 in (("vantaa_try2020.csv", 975), ("helsinki_lighthouse_tmyx.epw", 1034)):
        weather = read((shared_data / "helsinki" / name).read_bytes(), site)
        assert weather.ghi.sum() / 4000 == pytest.approx(kwh_m2, rel=0.01)


def test_pvgis_hourly_series_count_only_on_the_level(read):
    hours = means().shift(30, freq="min")
    table = pd.DataFrame({"Gb(i)": hours.ghi - hours.dhi, "Gd(i)": hours.dhi, "Gr(i)": 0, "T2m": hours.temp_air})
    head = "Latitude (decimal degrees):\t45.000\nLongitude (decimal degrees):\t8.000\n\nSlope: %d deg. \n"
    body = table.to_csv(date_format="%Y%m%d:%H%M") + "\nGb(i): Beam (direct) irradiance, inclined (W/m2)\n"
    assert_allclose(irradiation(read(head % 0 + body)), true_irradiation(), rtol=0.005)
    with pytest.raises(InputError, match="tilted"):
        read(head % 35 + body)


def test_a_real_tmy3_file_agrees_with_pvlibs_reader(read):
    _, site, expected = skies.greensboro()
    assert_allclose(irradiation(read(skies.GREENSBORO.read_bytes(), site), site), expected, rtol=0.01)


@pytest.mark.parametrize("suffix", ["csv", "json", "epw"])
def test_the_reference_irradiations_near_turin(shared_data, feedback, suffix):
    weather = read_weather(str(shared_data / "weather" / f"pvgis_45N_8E.{suffix}"), TURIN, Settings(), feedback)
    assert_allclose(irradiation(weather), [1436, 1736, 1339, 1377, 930], rtol=0.005)
    assert_allclose(irradiation(weather, model="isotropic"), [1436, 1655, 1323, 1356, 988], rtol=0.005)
    assert feedback.warnings == []


def test_the_pvgis_epw_is_put_right_even_without_its_comment(shared_data, read, feedback):
    text = (shared_data / "weather" / "pvgis_45N_8E.epw").read_text().replace("Irradiance Time Offset", "")
    assert_allclose(irradiation(read(text))[2:4], [1339, 1377], rtol=0.005)
    assert "41 minutes later" in feedback.warnings[0]


def test_the_umep_year_of_gothenburg(shared_data, read, feedback):
    path = shared_data / "gothenburg" / "weather_umep.txt"
    weather = read(path.read_bytes(), Site(57.7, 11.96, "Europe/Stockholm", "SE"))
    assert weather.ghi.sum() / 4 == pytest.approx(np.loadtxt(path, skiprows=1)[:, 14].sum(), rel=0.001)
    assert feedback.warnings == []
    assert any("no wind speed" in note for note in feedback.notes)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("time,rain\n2019-01-01 00:00,3\n", "no global horizontal irradiance. Its columns are time, rain"),
        ("valid_time,ssrd,latitude,longitude\n2019-01-01,3,45,8\n2019-01-01,4,45,8.25\n", "weather of 2 places"),
        ("ghi,temp_air\n1,2\n", "no column of times"),
        ('{"inputs": {"location"', "not a whole PVGIS JSON"),
        ("LOCATION,a,b,c,d,e,45,8,1,0\nDATA PERIODS,1\n2019,1,1", "cut short"),
        ("LOCATION,a,b,c,d,e,145,8,1,0\nDATA PERIODS,1\n2019" + ",1" * 30, "not on Earth"),
    ],
)
def test_what_is_not_weather_is_refused(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)
