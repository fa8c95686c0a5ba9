from datetime import datetime

import numpy as np
import openpyxl
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunspread.core.errors import InputError
from sunspread.core.inputs.dates import to_times
from sunspread.core.inputs.headings import find_column
from sunspread.core.inputs.numbers import to_numbers
from sunspread.core.inputs.tables import parse_table, read_table, table_from_bytes

CLEAN = "section,households,income\n007,12,1500.5\nA 2,1234,20.25\nA3,,3\n"
SPELLINGS = {
    "clean": CLEAN,
    "semicolons": "section;households;income\n007;12;1500,5\nA 2;1234;20,25\nA3;;3\n",
    "thousands": "section;households;income\n007;12;1.500,5\nA 2;1.234;20,25\nA3;n.d.;3\n",
    "quoted": 'section,households,income\n"007","12","1,500.5"\n"A 2",1234,20.25\nA3,-,3\n',
    "tabs": CLEAN.replace(",", "\t"),
    "case and spaces": " SECTION , Households ,Income (EUR) \n 007 , 12, 1500.5\nA 2,1234 ,20.25\nA3, ,3",
    "title": "Census of 2021, by section\n\nExported:,today\n" + CLEAN,
    "comments": "# Made by hand, with care, in 2021\n" + CLEAN,
    "empty rows": CLEAN.replace("\nA3", "\n\n,,\n  \nA3") + ",,\n\n",
    "total and footnote": CLEAN + "Total,1246,1523.75\n\nSource: the town hall\n",
    "units row": CLEAN.replace("income\n", "income\n,[-],[EUR]\n"),
    "dashes for units": CLEAN.replace("income\n", "income\n-,-,-\n"),
    "group names": "Place,Counts,\n" + CLEAN,
    "separator line": "sep=|\n" + CLEAN.replace(",", "|"),
    "trailing separator": CLEAN.replace("\n", ",\n"),
    "empty first column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
}


def numbers(*cells, **options):
    return to_numbers(pd.Series(cells, name="value"), "x.csv", **options).tolist()


def times(*cells):
    return [str(moment) for moment in to_times(pd.Series(cells, name="time"), "x.csv")]


def assert_is_the_census(table):
    assert table[find_column(table, "section")].tolist() == ["007", "A 2", "A3"]
    np.testing.assert_equal(to_numbers(table[find_column(table, "households")], "x"), [12, 1234, np.nan])
    np.testing.assert_equal(to_numbers(table[find_column(table, "income")], "x"), [1500.5, 20.25, 3])


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_tables_as_people_save_them(spelling):
    assert_is_the_census(parse_table(SPELLINGS[spelling], "x.csv", ["section", "households"]))


@pytest.mark.parametrize("spelling", ["clean", "semicolons", "tabs", "comments", "empty rows"])
def test_the_header_is_found_without_expected_names(spelling):
    assert_is_the_census(parse_table("A title\n\n" + SPELLINGS[spelling], "x.csv"))


def test_a_workbook_is_read_from_the_sheet_with_the_expected_names(tmp_path):
    book = openpyxl.Workbook()
    for _ in range(9):
        book.active.append(["Read me", "first"])
    sheet = book.create_sheet()
    sheet.append(["A title"])
    sheet.append([None, "Section", "Households", "Income", "Day", "Share"])
    for row in (["007", 12.0, 1500.5], ["A 2", 1234, "20,25"], ["A3", None, 3]):
        sheet.append([None, *row, datetime(2024, 2, 1), 1.234])
    book.save(tmp_path / "census.xlsx")
    table = read_table(tmp_path / "census.xlsx", ["households"])
    assert_is_the_census(table)
    assert to_times(table["Day"], "x")[0] == pd.Timestamp("2024-02-01")
    assert to_numbers(table["Share"], "x", whole=True)[0] == 1.234


def test_one_column_with_decimal_commas_stays_one_column():
    assert to_numbers(parse_table("kwh\n0,5\n1,25\n2,5\n", "x.csv")["kwh"], "x").tolist() == [0.5, 1.25, 2.5]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("a,b\n", "no rows of data"),
        ("a,b\n1,2\n3,4,5\n", "row 2 of the data, has more cells"),
        ('a,b\n1,"2\n3,4\n', "quotation mark"),
    ],
)
def test_broken_tables_are_refused(text, cause):
    with pytest.raises(InputError, match=f"x.csv.*{cause}"):
        parse_table(text, "x.csv", ["a"])


def test_a_table_past_the_limit_is_refused():
    with pytest.raises(InputError, match="limit of 40,000,000 cells"):
        table_from_bytes(b"," * 40_000_001, "x.csv")


def test_two_columns_that_answer_to_one_name_are_refused():
    with pytest.raises(InputError, match="both 'Count' and 'COUNT'"):
        find_column(parse_table("Count,COUNT\n1,2\n", "x.csv"), "count")
    with pytest.raises(InputError, match="both 'count' and"):
        find_column(parse_table("count,count\n1,2\n", "x.csv"), "count")


def test_number_spellings():
    cells = ["1\u00a0234,5", "1'234.5", "\u22123", "1,5E+03", "+.5", "１２", "0,125", "1.234.567"]
    assert numbers(*cells) == [1234.5, 1234.5, -3, 1500, 0.5, 12, 0.125, 1234567]


def test_other_values_settle_what_a_separator_means():
    assert numbers("1,234", "2,5") == [1.234, 2.5]
    assert numbers("1,234", "2.5") == [1234, 2.5]
    assert numbers("1.234", "2,5") == [1234, 2.5]
    assert numbers("1.234", "856") == [1.234, 856]
    assert numbers("1.234", "856", whole=True) == [1234, 856]
    assert numbers("12.000", "0.000", whole=True) == [12, 0]


def test_what_nothing_settles_is_refused():
    with pytest.raises(InputError, match=r"row 2 of the data: '1,234' could be 1\.234 or 1234"):
        numbers("7", "1,234")
    with pytest.raises(InputError, match="could be"):
        to_numbers(parse_table("a;b\n1;1.234\n", "x.csv")["b"], "x.csv")


@pytest.mark.parametrize("junk", ["about 12", "inf", "1e999", "#DIV/0!", "12 ft", "1_000", "1,2,3", "5%"])
def test_junk_is_named(junk):
    with pytest.raises(InputError, match=r"x\.csv, column value, row 2 .* is not a number"):
        numbers("1", junk)


def test_only_the_headings_own_unit_may_stand_beside_a_number():
    assert to_numbers(pd.Series(["3 kWp", "4,5kWp"], name="installed_kwp"), "x").tolist() == [3, 4.5]
    with pytest.raises(InputError):
        to_numbers(pd.Series(["3 Wp"], name="installed_kwp"), "x")


@given(st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=5), st.sampled_from([",.", ".,", " ,", "'."]))
def test_any_locale_gives_the_same_numbers(cents, marks):
    cells = [f"{value / 100:,.2f}".translate(str.maketrans(",.", marks)) for value in cents]
    assert numbers(*cells) == [value / 100 for value in cents]


@pytest.mark.parametrize(
    "spelling",
    [
        *("2024-03-31 14:30", "2024-03-31T14:30:00.000", "2024/3/31 14:30", "31/03/2024 14:30", "31.03.24 14.30"),
        *("3/31/2024 2:30 PM", "31 Mar 2024 14:30", "31 marzo 2024, 14:30", "March 31st, 2024 14:30"),
        *("31-Mär-24 14:30", "20240331:1430", "202403311430", "45382.6041666667", "31 de marzo de 2024 14h30"),
    ],
)
def test_date_spellings(spelling):
    assert times(spelling) == ["2024-03-31 14:30:00"]


def test_offsets_give_utc():
    cells = ["2024-03-31T14:30Z", "2024-03-31 16:30+02:00", "2024-03-31 09:30:00-0500", "1711895400", "1711895400000"]
    assert set(times(*cells)) == {"2024-03-31 14:30:00+00:00"}


def test_partial_dates_and_the_end_of_a_day():
    assert [t[:10] for t in times("2024", "2024-03", "03/2024", "Mar 2024", "2024-02-29 24:00")] == [
        "2024-01-01",
        *["2024-03-01"] * 4,
    ]


def test_other_dates_settle_the_order_of_day_and_month():
    assert times("01/02/2024", "13/02/2024")[0].startswith("2024-02-01")
    assert times("01/02/2024", "01/13/2024")[0].startswith("2024-01-02")
    assert times("01.02.2024")[0].startswith("2024-02-01")
    assert times(*(f"01/{month}/2024" for month in range(1, 13)))[1].startswith("2024-02-01")


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["01/02/2024", "03/04/2024"], "either the day or the month"),
        (["13/02/2024", "02/13/2024"], "mixes dates"),
        (["2024-02-30"], "not a date"),
        (["2024-02-01 25:00"], "not a date"),
        ([""], "not a date"),
        (["2024-02-01 10:00Z", "2024-02-01 11:00"], "time zone"),
    ],
)
def test_unclear_dates_are_refused(cells, cause):
    with pytest.raises(InputError, match=cause):
        times(*cells)


def test_the_aosta_table_as_downloaded(shared_data):
    table = read_table(shared_data / "aosta" / "variables.csv", ["sez2011"])
    assert len(table) == 1486
    assert to_numbers(table[find_column(table, "pf1")], "x", whole=True).sum() == 59_370
    assert table["REGIONE"][0] == "Valle d'Aosta/Vallée d'Aoste"
