"""Registers of existing plants, as they are published."""

import pytest
import shapely

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.plants import plants_on_buildings, read_register
from sunspread.core.settings.weather import OnlineSettings
from sunspread.tests.engine.households.towns import EAST, NORTH, buildings_of, layer, rectangle

ROOFS = buildings_of([rectangle(50 * n, 0, 20, 12) for n in range(4)])


def on_roofs(roofs, **fields):
    return layer([shapely.Point(EAST + 50 * roof + 5, NORTH + 5) for roof in roofs], **fields)


def read(roofs, feedback=None, **fields):
    plants = plants_on_buildings(on_roofs(roofs, **fields), "r.gpkg", ROOFS, "", feedback or Feedback())
    return plants.fillna(0).to_numpy().tolist()


def test_each_plant_keeps_its_year():
    plants = read([0, 0, 0, 0, 1], kwp=[3, 4, 5, 6, 7], year=[2011, 2015, 2015, None, 2020])
    assert plants == [["b0", 3, 2011, 1], ["b0", 9, 2015, 2], ["b0", 6, 0, 1], ["b1", 7, 2020, 1]]


@pytest.mark.parametrize(
    "fields",
    [
        {
            "Betriebs-Status": ["In Betrieb", "In Betrieb", "In Planung"],
            "Energieträger": ["Solare Strahlungsenergie", "Speicher", "Solare Strahlungsenergie"],
            "Nettonennleistung der Einheit": ["8", "5", "15"],
            "Bruttoleistung der Einheit": ["9,8", "5", "15"],
            "Registrierungsdatum der Einheit": ["01.02.2019"] * 3,
            "Inbetriebnahmedatum der Einheit": ["14.05.2012", "30.06.2018", None],
        },
        {
            "EinheitBetriebsstatus": [35, 31, 38],
            "Bruttoleistung": [9.8, 1, 2],
            "Inbetriebnahmedatum": [1336953600000] * 3,
        },
        {
            "Fonte": ["SOLARE", "BIOGAS", "Solare termico"],
            "Pot. nom. (kW)": [9.8, 1, 2],
            "Data esercizio": ["14/05/12"] * 3,
        },
        {
            "Lage der Einheit": ["Bauliche Anlagen (Hausdach, Gebäude und Fassade)", "Freifläche", "Freiflaeche"],
            "Bruttoleistung der Einheit": [9.8, 1, 2],
            "year": [2012] * 3,
        },
        {"Lage": [853, 852, None], "ArtDerSolaranlage": [None, None, 852], "kwp": [9.8, 1, 2], "year": [2012] * 3},
        {"type": ["PV + battery", "Battery", "PV, ground"], "size_w": [9800, 1, 2], "install_date": [41043] * 3},
        {"kwp": [9.8, 1, 2], "year": [2012] * 3, "decommissioned": [None, "2020-01-01", "2021"]},
        {
            "power": ["generator"] * 3,
            "generator:source": ["solar", "wind", "gas"],
            "generator:output:electricity": ["9800 W", "2 MW", "yes"],
            "start_date": ["2012-05"] * 3,
        },
    ],
)
def test_only_running_solar_plants_count_whatever_the_fields_are_called(fields):
    assert read([0, 1, 2], feedback := Feedback(), **fields) == [["b0", pytest.approx(9.8), 2012, 1]]
    assert "Left out of r.gpkg" in feedback.warnings[0]


def test_a_guess_is_said_and_a_choice_is_asked_for():
    assert read([0], feedback := Feedback(), system_size_dc=[5], connected=["2019"], type=["storage"])[0][1:3] == [
        5,
        2019,
    ]
    assert ["system_size_dc" in feedback.warnings[0], "connected" in feedback.warnings[1]] == [True, True]
    with pytest.raises(InputError, match="may be a plant's power: kw_a and kw_b"):
        read([0], kw_a=[5], kw_b=[6])
    with pytest.raises(InputError, match="may be a plant's date of building"):
        read([0], kwp=[5], date_a=[2011], date_b=[2012])


def test_plants_at_the_centre_of_a_postcode_are_on_no_roof():
    assert read([0] * 6 + [1], feedback := Feedback(), kwp=[9] * 7, year=2015) == [["b1", 9, 2015, 1]]
    assert "6 plants of r.gpkg, with 54 kWp, share a point" in feedback.warnings[0]
    assert read([0] * 12, kwp=[0.75] * 12, year=2024) == [["b0", 9, 2024, 12]]
    with pytest.raises(InputError, match="share a point"):
        read([0] * 8, kwp=[3] * 8)


def test_no_roof_gets_more_than_it_can_carry():
    plants = read([0, 1, 2], feedback := Feedback(), kwp=[750, 60, 5], year=2015)
    assert [plant[1] for plant in plants] == [48, 60, 5]
    assert "702 kWp are left out" in feedback.warnings[0]


def test_a_table_with_latitudes_is_a_register(tmp_path):
    point = on_roofs([2]).to_crs(4326).geometry[0]
    rows = f"Koordinate: Breitengrad (WGS84);Koordinate: Längengrad (WGS84);kWp\n{point.y};{point.x};40,125\n;;7\n"
    (tmp_path / "r.csv").write_text(rows.replace(".", ","), encoding="cp1252")
    plants = read_register(str(tmp_path / "r.csv"), ROOFS, "", feedback := Feedback(), OnlineSettings())
    assert plants[["building_id", "kwp"]].to_numpy().tolist() == [["b2", 40.125]]
    assert "1 of the 2 plants of r.csv have no position" in feedback.warnings[0]
