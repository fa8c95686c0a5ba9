"""Damaged censuses, meters' exports, registers and archives give sound values or our own error. Bombs are refused."""

import contextlib
import gzip
import io
import random
import subprocess
import sys
import zipfile

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.census import census_sections, read_census
from sunspread.core.inputs.dates import to_times
from sunspread.core.inputs.headings import find_column, name_words, without_unit
from sunspread.core.inputs.metered import read_metered
from sunspread.core.inputs.numbers import to_numbers
from sunspread.core.inputs.plants import read_register
from sunspread.core.inputs.tables import read_table, table_from_bytes
from sunspread.core.inputs.weather.formats import parse_weather
from sunspread.core.settings.census import CensusSettings
from sunspread.core.settings.weather import OnlineSettings
from sunspread.core.town.census import COUNTS
from sunspread.tests.engine.households.towns import block_sections, blocks
from sunspread.tests.engine.text.damage import EFFORT, damaged

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")
CELL = "CRS3035RES100mN30727%d0E4116300"
ROOFS = blocks(1)
ON_A_ROOF = ROOFS.centroid.to_crs(4326)[0]


def zipped(members, method=zipfile.ZIP_DEFLATED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def sound(sections):
    counts = sections[list(COUNTS)].fillna(0).to_numpy(float)
    return sections["section_id"].is_unique and ((counts >= 0) & (counts < 1e12)).all()


def as_grid(path):
    assert sound(read_census(str(path), None, CensusSettings(), Feedback()))


def as_census_table(path):
    assert sound(census_sections(block_sections(2, GEOID=["11", "12"]), "c", str(path), CensusSettings(), Feedback()))


def as_meter(path):
    assert (read_metered(path, "Europe/Rome", Feedback()) >= 0).all()


def as_register(path):
    assert read_register(str(path), ROOFS, "", Feedback(), OnlineSettings())["kwp"].between(0, 300).all()


def as_weather(path):
    assert parse_weather(path.read_bytes(), "w", Feedback()).values is not None


ZENSUS = f"GITTER_ID_100m;Insgesamt_Haushalte;1_Person;Einwohner;Unter18\n{CELL % 0};9;3;20;–\n{CELL % 9};4;–;9;3\n"
HOURS = [f"2023-03-26 {hour:02}:00" for hour in range(4)]
SAMPLES = {
    "Zensus": (ZENSUS, as_grid),
    "Filosofi": (f"idcar_200m,ind,men,men_1ind,men_5ind,ind_0_3,ind_80p\n{CELL % 0},20.5,9,3,1,2,1\n", as_grid),
    "zipped grid": (zipped({"a.csv": ZENSUS, "b.csv": ZENSUS}), as_grid),
    "ACS": ("GEO_ID,B25003_001E,POP20\nGeography,A!!,B!!\n1500000US11,9,20\n1500000US12,4,9\n", as_census_table),
    "ONS": (
        "Areas Code,Household size (9 categories),Observation\n11,1 person in household,4\n11,2 people,5\n12,2,3\n",
        as_census_table,
    ),
    "inverter": ("time,Import (Wh),Export (Wh),PV (Wh)\n" + "".join(f"{at},5,1,2\n" for at in HOURS), as_meter),
    "registers": (
        "date;time;kind;value;unit\n" + "".join(f"{at.replace(' ', ';')};Afname;5;Wh\n" for at in HOURS),
        as_meter,
    ),
    "numbered hours": (
        "CUPS;Fecha;Hora;Consumo\nE;26/03/2023;1;0,2\nE;26/03/2023;2;0,1\nE;26/03/2023;3;0,3\n",
        as_meter,
    ),
    "day rows": (
        "day," + ",".join(f"{h}:00" for h in range(24)) + "".join(f"\n2023-01-0{d}" + ",2,1" * 12 for d in (1, 2)),
        as_meter,
    ),
    "register": ("lat,lon,kwp,status,date\n" + f"{ON_A_ROOF.y},{ON_A_ROOF.x},5 kW,on,41043\n" * 2, as_register),
    "ERA5": ("valid_time,ssrd,fdir,u10,v10,lat,lon\n" + "".join(f"{at},9,5,1,1,45,8\n" for at in HOURS), as_weather),
    "DWD": (
        "Lat: 50°3'N\n RW HW MM DD HH t B D\n***\n" + "".join(f"38 26 1 1 {h} 3 1 2\n" for h in (1, 2, 3)),
        as_weather,
    ),
    "zipped table": (zipped({"a.csv": ZENSUS}), read_table),
    "gzipped table": (gzip.compress(ZENSUS.encode(), mtime=0), read_table),
}


@pytest.mark.parametrize("form", SAMPLES)
def test_a_damaged_file_is_read_or_refused(tmp_path, form):
    content, use = SAMPLES[form]
    content, chance = content if isinstance(content, bytes) else content.encode(), random.Random(form)
    for _ in range(10 * EFFORT):
        (tmp_path / "f.csv").write_bytes(damaged(content, chance))
        with contextlib.suppress(InputError):
            use(tmp_path / "f.csv")


@given(st.text(max_size=30) | st.text("0123456789.,:/-+ eTZ", max_size=25))
def test_any_cell_is_a_number_a_time_and_a_heading_or_is_refused(cell):
    column = pd.Series([cell], name=cell, dtype=object)
    assert find_column(column.to_frame(), cell) == cell
    with contextlib.suppress(InputError):
        assert not np.isinf(to_numbers(column, "x")).any()
    with contextlib.suppress(InputError):
        assert 1800 <= to_times(column, "x")[0].year <= 2201


@pytest.mark.parametrize("piece", ["9", " ", "1,", "1 ", "(", "[a", '"', "1-", "é", "0"])
def test_a_very_long_cell_is_no_trap(piece):
    """Were a pattern to backtrack, this would run for minutes."""
    cell = f"1{piece * 100_000}x"
    assert without_unit(cell).endswith("x")
    assert name_words(cell).endswith("x")
    for convert in (to_numbers, to_times):
        with pytest.raises(InputError):
            convert(pd.Series([cell], name="a (b)", dtype=object), "x")
    with contextlib.suppress(InputError):
        table_from_bytes(f"a;{cell}\n{cell};1".encode(), "x", ["a"])


def workbook_with(part, change):
    content = io.BytesIO()
    pd.DataFrame({"a": ["text"], "b": [1]}).to_excel(content, index=False, engine="openpyxl")
    with zipfile.ZipFile(content) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(parts | {part: change(parts[part])})


def bombs():
    sheet, noise = "xl/worksheets/sheet1.xml", random.Random(0).randbytes(300_000).hex().encode()
    laughs = b'<!DOCTYPE x [<!ENTITY a0 "ha">' + b"".join(
        b'<!ENTITY a%d "%s">' % (n + 1, b"&a%d;" % n * 10) for n in range(10)
    )
    rows = b"1,1\n" * 60_000_000
    far = b"".join(b'<row r="%d"><c r="XFD%d"/></row>' % (n, n) for n in range(3, 9000))

    def with_rows(more):
        return workbook_with(sheet, lambda xml: xml.replace(b"</sheetData>", more + b"</sheetData>"))

    return {
        "entities.xlsx": workbook_with(sheet, lambda xml: laughs + b"]>" + xml.replace(b">1<", b">&a10;<")),
        "swelling.xlsx": with_rows(b"<row/>" * 30_000_000),
        "one_row.xlsx": with_rows(b"<row><c><v>" + noise + b"</v></c>" + b"<c/>" * 10_000_000 + b"</row>"),
        "far_row.xlsx": with_rows(b'<row r="2000000000"><c><v>1</v></c></row>'),
        "far_columns.xlsx": with_rows(far),
        "deflated.zip": zipped({"a.csv": rows}),
        "bzip2.zip": zipped({"a.csv": rows[:1000]}, zipfile.ZIP_BZIP2),
        "members.csv.gz": gzip.compress(rows[:10_000_000]) * 400,
    }


READ_UNDER_A_CAP = """
import pathlib, resource, sys, time
from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.census import read_census
from sunspread.core.inputs.projection import CRS, Extent
from sunspread.core.inputs.tables import read_table
from sunspread.core.settings.census import CensusSettings
area = Extent((0, 0, 1, 1), CRS(3035))
resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9, 2 * 10**9))
for path in pathlib.Path(sys.argv[1]).iterdir():
    for read in (read_table, lambda path: read_census(str(path), None, CensusSettings(), Feedback(), area)):
        start = time.process_time()
        try:
            read(path)
        except InputError as error:
            print(f"{time.process_time() - start:.1f} s: {error}")
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
def test_bombs_are_refused_under_a_cap_of_2_gb(tmp_path):
    for name, content in bombs().items():
        (tmp_path / name).write_bytes(content)
    run = subprocess.run([sys.executable, "-I", "-c", READ_UNDER_A_CAP, tmp_path], capture_output=True, text=True)
    print(run.stdout)
    causes = ("fill the memory", "times its size", "the limit", "packed in a way")
    assert [any(cause in line for cause in causes) for line in run.stdout.splitlines()] == [True] * 16, run.stderr
