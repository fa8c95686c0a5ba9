"""One year of prices, known as a formula of the clock, in the layouts in which it is published."""

import contextlib
import random

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.prices import read_price_series
from sunspread.core.year import civil_times
from sunspread.tests.engine.text.damage import EFFORT, damaged

ROME = "Europe/Rome"
HOURS = pd.date_range("2019-01-01", "2019-12-31 23:00", freq="h", tz=ROME)
CLOCK = HOURS.tz_localize(None)
LATER = (HOURS + pd.Timedelta(hours=1)).tz_localize(None)


def per_mwh(clock):
    return np.asarray(10.0 * clock.hour - 15.5 + clock.month)


def csv(columns, **options):
    return pd.DataFrame(columns).to_csv(index=False, **options)


def numbered_hours():
    """From 1 each day, with 23 and 25 of them when the clocks change."""
    hour = pd.Series(0, CLOCK.date).groupby(level=0).cumcount().to_numpy() + 1
    columns = {"Data/Date\n(YYYYMMDD)": CLOCK.strftime("%Y%m%d"), "Ora\n/Hour": hour, "PUN (€/MWh)": PRICE, "NORD": 1}
    return csv(columns, sep=";", decimal=",")


def intervals():
    spans = CLOCK.strftime("%d.%m.%Y %H:%M - ") + LATER.strftime("%d.%m.%Y %H:%M")
    return csv({"MTU (CET/CEST)": spans, "Day-ahead Price [EUR/MWh]": PRICE, "Currency": "EUR", "BZN|IT-North": ""})


PRICE = per_mwh(CLOCK)
LAYOUTS = {
    "numbered hours": numbered_hours,
    "intervals": intervals,
    "from and to": lambda: csv(
        {"Datum von": CLOCK, "Datum bis": LATER, "Deutschland/Luxemburg [€/MWh] Originalauflösungen": PRICE}, sep=";"
    ),
    "two clocks": lambda: csv(
        {"Datetime (UTC)": HOURS.tz_convert(None), "Datetime (Local)": CLOCK, "Price (EUR/MWhe)": PRICE}
    ),
    "hours that end": lambda: csv(
        {"date": CLOCK.date, "time": [f"{hour + 1}:00" for hour in CLOCK.hour], "price (ct/kWh)": PRICE / 10}
    ),
    "spans of hours": lambda: csv(
        {"Date": CLOCK.date, "Hours": CLOCK.strftime("%H - ") + LATER.strftime("%H"), "SE3 per MWh": PRICE}
    ),
    "calendar": lambda: csv({"month": CLOCK.month, "day": CLOCK.day, "hour": CLOCK.hour, "price": PRICE / 1000}),
    "in order": lambda: csv({"hour": np.arange(8760) + 1, "eur_per_kwh": PRICE / 1000}),
}


@pytest.fixture
def read(tmp_path):
    def read(content, timezone=ROME):
        (tmp_path / "p.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_price_series(str(tmp_path / "p.csv"), "prices.wholesale_series", timezone, Feedback())

    return read


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_each_hour_its_price(read, layout):
    assert_allclose(read(LAYOUTS[layout]()), per_mwh(civil_times(ROME)) / 1000, atol=1e-9)


def test_central_european_time_is_moved_to_the_sites_clock(read):
    assert_allclose(read(intervals(), "Europe/Lisbon"), per_mwh(civil_times(ROME)) / 1000, atol=1e-9)


def test_a_missing_day_keeps_its_shape(read):
    prices = np.where(CLOCK.day_of_year == 200, "n/e", PRICE.astype(str))
    assert_allclose(read(csv({"time": CLOCK, "price/MWh": prices})), per_mwh(civil_times(ROME)) / 1000, atol=1e-9)


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"price": PRICE}, "names no unit"),
        ({"north per MWh": PRICE, "south per MWh": PRICE + 1}, "several columns .*north per MWh, south per MWh"),
        ({"time": CLOCK[:876], "price": 0.1}, "covers 10% of a year"),
        ({"price": PRICE[:24]}, "24 rows and no dates"),
        ({"date": ["2019-01-01"], "hour": ["3B"], "price": 0.1}, "'3B' is not a number"),
    ],
)
def test_what_cannot_be_known_is_refused(read, columns, cause):
    with pytest.raises(InputError, match=cause):
        read(csv(columns))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_damaged_prices(read, layout):
    whole, chance = LAYOUTS[layout]().encode(), random.Random(layout)
    for trial in range(3 * EFFORT):
        with contextlib.suppress(InputError):
            assert np.isfinite(read(damaged(whole if trial % 20 == 19 else whole[:600], chance))).all()
