import numpy as np
import pandas as pd
from numpy.testing import assert_allclose

from sunspread.tests.engine.weather import skies


def east_and_west_kwh_per_kwp(outcome):
    gable = outcome.layer("roof_planes").query("building_id == 'east'").sort_values("azimuth_deg")
    assert_allclose(gable["azimuth_deg"], [100, 280], atol=1)
    return (gable["potential_kwh"] / gable["potential_kwp"]).to_numpy()


def test_the_three_pvgis_files_give_the_same_east_and_west_yields(sunspread, shared_data):
    files = [shared_data / "weather" / f"pvgis_45N_8E.{suffix}" for suffix in ("csv", "json", "epw")]
    csv, *others = (east_and_west_kwh_per_kwp(sunspread("roofs", weather=file)) for file in files)
    assert_allclose(others, [csv, csv], rtol=0.001)


def test_a_loggers_table_gives_the_yields_of_the_epw(sunspread, tmp_path):
    """Half-hourly, with gaps, on a summer-time clock, through an Italian spreadsheet."""
    (tmp_path / "a.epw").write_text(skies.as_epw(skies.means()), encoding="utf-8")
    table = skies.means(30).tz_localize("UTC").tz_convert("Europe/Rome").tz_localize(None)
    table.iloc[5000:5008] = -999
    table.to_csv(tmp_path / "a.csv", sep=";", decimal=",", date_format="%d/%m/%Y %H:%M", encoding="utf-16")
    epw, logged = (sunspread("roofs", weather=tmp_path / name) for name in ("a.epw", "a.csv"))
    assert_allclose(east_and_west_kwh_per_kwp(logged), east_and_west_kwh_per_kwp(epw), rtol=0.01)
    assert "filled" in logged.out


def test_half_a_year_and_the_other_hemisphere_are_refused(sunspread, monthly_weather, tmp_path):
    months = pd.read_csv(monthly_weather)
    months[:6].to_csv(tmp_path / "half.csv", index=False)
    months.assign(ghi_kwh_m2=np.roll(months["ghi_kwh_m2"], 6)).to_csv(tmp_path / "south.csv", index=False)
    assert "less than a year" in sunspread("roofs", weather=tmp_path / "half.csv").error
    assert "hemisphere" in sunspread("roofs", weather=tmp_path / "south.csv").error
