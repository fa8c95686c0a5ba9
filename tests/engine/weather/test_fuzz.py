"""Damaged files give sound values or our own error. SUNSPREAD_FUZZ multiplies the number of trials."""

import contextlib
import io
import os
import random
import re

import numpy as np
import pandas as pd
import pytest

from sunspread.core.errors import InputError
from sunspread.core.inputs.tables import find_column, table_from_bytes, to_numbers, to_times
from sunspread.core.year import STEPS
from sunspread.tests.engine.weather import skies

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")

EFFORT = int(os.environ.get("SUNSPREAD_FUZZ", "1"))
JUNK = (
    *(
        "",
        " ",
        ",",
        ";",
        "\t",
        "\n",
        '"',
        "\x00",
        "\ufeff",
        "-",
        ".",
        ":",
        "#",
        "²",
        "٣",
        "é",
        "{",
        "[]",
        "null",
        "true",
    ),
    *("0", "1", "13", "24:00", "-999", "9999", "1e308", "1e-320", "NaN", "Infinity", "9" * 30, "1,234", "Total", "Z"),
    *("0001-01-01", "2199-12-31 23:00", "31/02/2019", "+99:99", "time", "date", "month", "hour", "ghi", "dni", "sep=;"),
)


def damaged(content, chance):
    """A few tokens, lines or bytes changed, mostly near the top, where a file's structure is declared."""
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(min(len(content), chance.choice([150, 700, len(content)])) + 1)
        junk = chance.choice(JUNK).encode()
        head, tail = content[:at], content[at:]
        kind = chance.randrange(8)
        if kind < 4:
            content = head + re.sub(rb"(?<=\W)[\w.]+", junk, tail, count=1)
        elif kind == 4:
            content = head + junk + tail
        elif kind == 5:
            content = head + tail.partition(b"\n")[2]
        else:
            content = head + chance.randbytes(2) + tail[2:] if kind == 6 else head
    return content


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
