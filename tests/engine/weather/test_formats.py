import io
import zipfile

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from sunspread.core.errors import InputError
from sunspread.core.inputs.weather import read_weather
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


WRITERS = {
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
        ("ghi,temp_air\n1,2\n", "no column of times"),
        ('{"inputs": {"location"', "not a whole PVGIS JSON"),
        ("LOCATION,a,b,c,d,e,45,8,1,0\nDATA PERIODS,1\n2019,1,1", "cut short"),
        ("LOCATION,a,b,c,d,e,145,8,1,0\nDATA PERIODS,1\n2019" + ",1" * 30, "not on Earth"),
    ],
)
def test_what_is_not_weather_is_refused(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)
