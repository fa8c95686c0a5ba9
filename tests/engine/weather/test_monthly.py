import io

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from sunspread.core.errors import InputError
from sunspread.core.inputs.weather.monthly import daily_clearness
from sunspread.core.year import step_centres
from sunspread.tests.engine.weather.skies import (
    QUITO,
    SYDNEY,
    TROMSO,
    TURIN,
    irradiation,
    means,
    monthly,
    true_irradiation,
)

DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
MESI = ["gen", "feb", "mar", "apr", "mag", "giu", "lug", "ago", "set", "ott", "nov", "dic"]


def by_month(series):
    return np.bincount(step_centres().month - 1, series)


def self_consumption(ghi):
    """Of a level plant that makes as much in a year as a steady load takes."""
    return np.minimum(ghi, ghi.mean()).sum() / ghi.sum()


@pytest.mark.parametrize("site", [TURIN, SYDNEY, TROMSO, QUITO])
def test_monthly_means_are_kept_and_give_the_years_yield(read, feedback, site):
    table = monthly(site)
    weather = read(table, site)
    assert_allclose(by_month(weather.ghi) / 4000, table.ghi_kwh_m2, rtol=0.015, atol=0.05)
    assert_allclose(by_month(weather.dhi) / 4000, table.dhi_kwh_m2, rtol=0.015, atol=0.05)
    assert weather.ghi.sum() / 4000 == pytest.approx(table.ghi_kwh_m2.sum(), rel=1e-4)
    assert_allclose(by_month(weather.temp_air) / DAYS / 96, table.temp_air_c, atol=1e-6)
    assert_allclose(irradiation(weather, site), true_irradiation(site), rtol=0.04)
    assert feedback.warnings == []


def test_a_real_year_and_its_monthly_means_agree(shared_data, read):
    real = read((shared_data / "weather" / "pvgis_45N_8E.csv").read_bytes())
    sums = {"ghi_kwh_m2": by_month(real.ghi) / 4000, "dhi_kwh_m2": by_month(real.dhi) / 4000}
    expanded = read(monthly().assign(**sums))
    assert_allclose(irradiation(expanded), [1436, 1736, 1339, 1377, 930], rtol=0.04)
    average_days = pd.Series(real.ghi).groupby([step_centres().month, step_centres().time]).transform("mean")
    error = self_consumption(expanded.ghi) - self_consumption(real.ghi)
    assert abs(error) < (self_consumption(average_days) - self_consumption(real.ghi)) / 2


def test_months_mix_clear_and_dull_days_with_no_favourite_weekday(read):
    days = read(monthly()).ghi.reshape(365, 96).mean(axis=1)
    assert days[90:120].max() > 3 * days[90:120].min()
    assert_allclose([days[weekday::7].mean() for weekday in range(7)], days.mean(), rtol=0.12)


@pytest.mark.parametrize("mean", [0.1, 0.3, 0.5, 0.7])
def test_daily_clearness_has_the_months_mean(mean):
    assert daily_clearness(mean, 30).mean() == pytest.approx(mean, abs=0.005)


def as_workbook(table):
    content = io.BytesIO()
    table.to_excel(content)
    return content.getvalue()


def sums_as(table, unit, factor):
    sums = table[["ghi_kwh_m2", "dhi_kwh_m2"]].mul(factor, axis=0)
    return sums.set_axis([f"GHI{unit}", f"DHI{unit}"], axis=1).assign(temp=table.temp_air_c)


FORMS = {
    "month names": lambda table: table.set_axis(MESI).rename_axis("Mese").to_csv(sep=";", decimal=","),
    "any order, with a year row": lambda table: table[::-1].to_csv() + "Year,1400,500,13\n",
    "workbook": as_workbook,
    "dates": lambda table: table.set_axis([f"2019-{m:02}-01" for m in table.index]).rename_axis("date"),
    "year and month": lambda table: table.set_axis([f"2019-{m:02}" for m in table.index]).rename_axis("month"),
    "daily means": lambda table: sums_as(table, " (kWh/m²/day)", 1 / DAYS),
    "daily means, unsaid": lambda table: sums_as(table, " (kWh/m²)", 1 / DAYS),
    "megajoules a day": lambda table: sums_as(table, " [MJ/m2]", 3.6 / DAYS),
    "mean watts": lambda table: sums_as(table, "_w_m2", 1000 / 24 / DAYS),
    "no unit": lambda table: sums_as(table, "", 1),
    "daily sums": lambda _: (means()[["ghi", "dhi"]].resample("D").sum() / 1000).add_suffix("_kwh_m2"),
    "PVGIS": lambda table: (
        "Latitude (decimal degrees):\t45.000\nLongitude (decimal degrees):\t8.000\n\nyear\t\tmonth\t\tH(h)_m\t\tKd\n"
        + "".join(
            f"{year}\t\t{name}\t\t{ghi * share}\t\t{dhi / ghi}\n"
            for year, share in ((2019, 0.9), (2020, 1.1))
            for name, (ghi, dhi, _) in zip(MESI, table.to_numpy(), strict=True)
        )
        + "\nH(h)_m: Irradiation on horizontal plane (kWh/m2/mo)\n"
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_monthly_tables(read, form):
    weather, clean = read(FORMS[form](monthly())), read(monthly())
    assert_allclose([weather.ghi, weather.dhi], [clean.ghi, clean.dhi], atol=0.5)


def test_a_guessed_unit_is_warned_of(read, feedback):
    read(FORMS["no unit"](monthly()))
    assert "read as kWh/m² a month" in feedback.warnings[0]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda table: table.drop(index=7), "no ghi for month 7"),
        (lambda table: table.rename(index={7: 13}), "'13' is not a month"),
        (lambda table: table.iloc[[*range(12), 3]], "more than once"),
        (lambda table: table.assign(dhi_kwh_m2=table.ghi_kwh_m2 * 1.2), "more diffuse than global"),
        (lambda table: table * [3, 3, 1], "adds up to"),
    ],
)
def test_monthly_tables_that_cannot_be_right_are_refused(read, spoil, cause):
    with pytest.raises(InputError, match=cause):
        read(spoil(monthly()))
