"""Damaged files give sound values or our own error."""

import contextlib
import io
import random

import numpy as np
import pandas as pd
import pytest

from sunspread.core.errors import InputError
from sunspread.core.inputs.dates import to_times
from sunspread.core.inputs.headings import find_column
from sunspread.core.inputs.numbers import to_numbers
from sunspread.core.inputs.tables import table_from_bytes
from sunspread.core.year import STEPS
from sunspread.tests.engine.text.damage import EFFORT, damaged
from sunspread.tests.engine.weather import skies

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")


def workbook():
    content = io.BytesIO()
    skies.monthly().to_excel(content)
    return content.getvalue()


SAMPLES = {
    "epw": (skies.as_pvgis_epw, 4),
    "tmy3": (skies.as_tmy3, 4),
    "pvgis csv": (skies.as_pvgis_csv, 4),
    "pvgis json": (skies.as_pvgis_json, 4),
    "umep": (skies.as_umep, 4),
    "table": (pd.DataFrame.to_csv, 4),
    "monthly": (lambda _: skies.monthly().to_csv(), 30),
    "workbook": (lambda _: workbook(), 20),
}


@pytest.mark.parametrize("form", SAMPLES)
def test_damaged_weather(read, form):
    write, trials = SAMPLES[form]
    content, chance = write(skies.means()), random.Random(form)
    content = content if isinstance(content, bytes) else content.encode()
    for _ in range(trials * EFFORT):
        with contextlib.suppress(InputError):
            weather = read(damaged(content, chance))
            series = np.array([weather.ghi, weather.dni, weather.dhi, weather.wind_speed, weather.temp_air + 90])
            assert series.shape == (5, STEPS)
            assert ((series >= 0) & (series < 3000)).all()


def test_damaged_tables():
    chance = random.Random(0)
    samples = [b'A title\ndate;n;name\n31/01/2024 10:00;1,5;"a;b"\n1 Feb 2024;2.000;c\n', b"n date\n1 45000\n2 45001"]
    for _ in range(400 * EFFORT):
        with contextlib.suppress(InputError):
            table = table_from_bytes(damaged(chance.choice(samples), chance), "x.csv", chance.choice([[], ["n"]]))
            find_column(table, "date", "n")
            for heading in table.columns:
                for convert in (to_numbers, to_times):
                    with contextlib.suppress(InputError):
                        assert len(convert(table[heading], "x.csv")) == len(table)
