"""One home's year, in the layouts in which utilities and inverters export it."""

import gzip

import numpy as np
import pandas as pd
import pytest

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.metered import read_metered
from sunspread.core.year import civil_times

ROME = "Europe/Rome"
HOURS = pd.date_range("2023-01-01", periods=8760, freq="h")
LOCAL = HOURS.tz_localize("+01:00").tz_convert(ROME)


def watts_at(clock):
    return np.asarray(200 + 1000 * (clock.hour == 19) + 40 * (clock.day_of_week == 6))


USED = watts_at(HOURS)
SUN = np.where(abs(HOURS.hour - 12) < 4, 300 + 10 * HOURS.day, 0)
TAKEN, GIVEN = np.maximum(USED - SUN, 0), np.maximum(SUN - USED, 0)


def hourly(columns, **options):
    return pd.DataFrame({"time": HOURS, **columns}).to_csv(index=False, **options)


def by_day(headings, **first):
    kwh = USED.repeat(len(headings) // 24).reshape(365, -1) / 1000 / (len(headings) // 24)
    table = pd.DataFrame(kwh, columns=headings).assign(Totale=kwh.sum(axis=1))
    return pd.concat([pd.DataFrame(first), table], axis=1).to_csv(index=False, sep=";", decimal=",")


def clock(minutes):
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}"


def with_a_preamble(kind="Consommation"):
    rows = pd.DataFrame({"Horodate": LOCAL + pd.Timedelta("1h"), "Valeur": watts_at(LOCAL)})[5:]
    head = f"Identifiant PRM;Date de debut;Grandeur metier;Unite;Pas en minutes\n00;01/01/2023;{kind};W;\n"
    return head + rows.to_csv(index=False, sep=";")


def numbered_hours():
    hour = pd.Series(1, LOCAL).groupby(LOCAL.date).cumsum().to_numpy()
    days = LOCAL.strftime("%d/%m/%Y")
    columns = {"CUPS": "ES01", "Fecha": days, "Hora": hour, "Consumo_kWh": watts_at(LOCAL) / 1000, "Metodo": "R"}
    return pd.DataFrame(columns).to_csv(index=False, sep=";", decimal=",")


def row_for_each_register():
    rows = pd.DataFrame({"Van datum": HOURS.strftime("%d-%m-%Y"), "Van tijd": HOURS.strftime("%H:%M:%S")})
    rows = rows.assign(**{"Tot tijd": "23:59", "EAN": 54, "Eenheid": "Wh"})
    taken = rows.assign(Register=np.where(HOURS.hour < 7, "Afname Nacht", "Afname Dag"), Volume=USED)
    return pd.concat([taken, rows.assign(Register="Injectie Dag", Volume=0)]).to_csv(index=False, sep=";")


def up_to_24_00():
    hours = [f"{hour + 1:02}:00" for hour in HOURS.hour]
    columns = {"cups": "ES01", "fecha": HOURS.strftime("%Y/%m/%d"), "hora": hours, "consumo_kWh": USED / 1000}
    return pd.DataFrame(columns)[3:].to_csv(index=False, sep=";", decimal=",")


def among_french_codes():
    columns = {"Identifiant PRM": 10**13, "Date de début": "2023-01-01 00:00:00", "Unité": "W"}
    columns |= {"Horodate": HOURS + pd.Timedelta("1h"), "Valeur": USED}
    return pd.DataFrame(columns | {"Indice de vraisemblance": 0, "Etat complémentaire": 0}).to_csv(index=False, sep=";")


def among_finnish_codes():
    columns = {"Mittauspisteen tunnus": 643 * 10**15, "Tuotteen tyyppi": 8716867000030, "Yksikkötyyppi": "kWh"}
    columns |= {"Alkuaika": LOCAL.tz_convert("UTC"), "Määrä": watts_at(LOCAL) / 1000, "Laatu": "OK"}
    return pd.DataFrame(columns).to_csv(index=False, sep=";", decimal=",")


def hours_then_quarters():
    times = HOURS[:6000].append(pd.date_range(HOURS[6000], "2023-12-31 23:45", freq="15min"))
    return pd.DataFrame({"time": times, "Wh": watts_at(times) / np.where(times < HOURS[6000], 1, 4)}).to_csv(
        index=False
    )


DAYS = HOURS[::24].strftime("%d/%m/%Y")
FORMS = {
    "an inverter's columns": lambda: hourly(
        {"Produced (Wh)": SUN, "Consumed (Wh)": USED, "Exported to Grid (Wh)": GIVEN, "Imported from Grid (Wh)": TAKEN}
    ),
    "no consumption": lambda: hourly({"Erzeugung [W]": SUN, "Netzbezug [W]": TAKEN, "Einspeisung [W]": -GIVEN}),
    "cost and voltage": lambda: hourly({"flat": USED / 1000, "Cost": USED / 4000, "Voltage": 230, "Note": "read"}),
    "phases": lambda: hourly({"L1 (W)": USED / 2, "L2 (W)": USED / 4, "L3 (W)": USED / 4}),
    "registers": lambda: hourly({f"Import T{n} Wh": np.cumsum(np.roll(USED, 1)) / 2 for n in (1, 2)}),
    "a row a day": lambda: by_day([f"{clock(m)}-{clock(m + 15)}" for m in range(0, 1440, 15)], Giorno=DAYS),
    "a row a day, by ends": lambda: by_day([clock(m + 30) for m in range(0, 1440, 30)], Customer=7, date=DAYS),
    "a row a day, numbered": lambda: by_day([f"H{hour}" for hour in range(1, 25)], Datum=DAYS),
    "a preamble": with_a_preamble,
    "numbered hours": numbered_hours,
    "up to 24:00": up_to_24_00,
    "among French codes": among_french_codes,
    "among Finnish codes": among_finnish_codes,
    "a row for each register": row_for_each_register,
    "start and end": lambda: pd.DataFrame(
        {"End": LOCAL + pd.Timedelta("1h"), "Consumption (Wh)": watts_at(LOCAL), "Start": LOCAL}
    ).to_csv(index=False),
    "hours, then quarters": hours_then_quarters,
}


def read(folder, text, feedback=None):
    (folder / "m.csv").write_text(text, encoding="utf-8")
    return read_metered(folder / "m.csv", ROME, feedback or Feedback())


@pytest.mark.parametrize("form", FORMS)
def test_every_layout_gives_the_one_home(tmp_path, form):
    (kwh,) = read(tmp_path, FORMS[form]())
    assert np.mean(np.isclose(kwh, watts_at(civil_times(ROME)) / 4000)) > 0.997
    assert kwh.sum() == pytest.approx(USED.sum() / 1000, rel=0.002)


def test_what_was_guessed_is_said(tmp_path):
    read(tmp_path, hourly({"Prelievo (Wh)": TAKEN, "Immissione (Wh)": GIVEN}), feedback := Feedback())
    assert "only what it took from the grid" in feedback.warnings[0]
    assert "The demand in m.csv is Prelievo (Wh). Left out: Immissione (Wh)." in feedback.notes
    assert len(read(tmp_path, hourly({"Rossi (W)": USED, "Bianchi (W)": USED * 2}), feedback)) == 2
    assert any("are each one home" in note for note in feedback.notes)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lambda: hourly({"energy (Wh)": USED, "power (W)": USED})[:999], "may be of one home"),
        (lambda: hourly({"a": USED, "b": USED + SUN, "c": SUN})[:999], "may be of one home"),
        (lambda: hourly({"House load": USED, "Heat pump load": USED})[:999], "may be of one home"),
        (lambda: hourly({"Produced (Wh)": SUN})[:999], "no readings of what is used, only Produced"),
        (lambda: hourly({"a": USED, "b": SUN}), "b reads 0 at night"),
        (lambda: with_a_preamble("Production"), "what a plant gives"),
    ],
)
def test_what_is_unclear_is_asked(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text().rpartition("\n")[0])


def test_the_solar_home_near_sydney_gives_its_use_alone(tmp_path, shared_data):
    text = gzip.decompress((shared_data / "load" / "ausgrid_home12_30min.csv.gz").read_bytes())
    (tmp_path / "m.csv.gz").write_bytes(gzip.compress(text.replace(b"GC,GG", b"GC (kW),GG (kW)"), 1))
    (kwh,) = read_metered(tmp_path / "m.csv.gz", "Australia/Sydney", Feedback())
    assert kwh.sum() == pytest.approx(5938, rel=0.01)
