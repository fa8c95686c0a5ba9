"""Statistics offices' files, in their own layouts and with made-up counts."""

import gzip
import zipfile

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import rasterio
import shapely
from pyproj import CRS

from sunspread.core.errors import InputError
from sunspread.core.feedback import Feedback
from sunspread.core.inputs.census import census_sections, files, read_census
from sunspread.core.inputs.census.offices import downloads
from sunspread.core.inputs.projection import Extent
from sunspread.core.settings.census import CensusSettings
from sunspread.core.town.census import COUNTS, SIZE_COUNTS
from sunspread.tests.engine.households.towns import EAST, NORTH, block_sections, layer

CELL = "CRS3035RES100mN3072700E4116300"
AROUND_CELL = Extent((4116310, 3072710, 4116390, 3072790), CRS(3035))


def told(sections, row=0):
    return sections.loc[row, list(COUNTS)].dropna().astype(float).round(1).to_dict()


def of_fields(feedback=None, settings=(), **fields):
    polygons = block_sections(1, **{name: [value] for name, value in fields.items()})
    return told(census_sections(polygons, "c.gpkg", None, CensusSettings(**dict(settings)), feedback or Feedback()))


def joined(polygons, table, feedback=None, **settings):
    return census_sections(polygons, "c.gpkg", str(table), CensusSettings(**settings), feedback or Feedback())


def grid(path, area=None, table=None, feedback=None, **settings):
    return read_census(str(path), table and str(table), CensusSettings(**settings), feedback or Feedback(), area)


def written(path, text, encoding="utf-8"):
    path.write_text(text, encoding=encoding)
    return path


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text.encode("cp1252"))
    return path


def sizes(*counts):
    return dict(zip(SIZE_COUNTS, counts, strict=True))


def test_every_download_names_only_measures_that_are_used():
    used = {*COUNTS, *(f"{count}_percent" for count in COUNTS), "dwellings", "mean_size", "size_5_plus"}
    assert {measure for download in downloads() for measure in download.counts} <= used


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"SEZ2011": 1, "PF1": 9, "PF8": 1, "PF9": 7}, {"households": 9, "size_6": 1, "people_in_size_6": 7}),
        ({"SEZ21_ID": 1, "PF1": 45, "PF8": 1, "PF9": 12}, {"households": 45, "size_6": 1}),
        ({"GEOID20": "1", "HOUSING20": 50, "POP20": 105}, {"households": 45, "population": 105}),
        ({"GEOID20": "1", "HOUSING20": 50, "POP20": 7}, {"households": 7, "population": 7}),
        ({"B25003_E001": 30, "B25003_E002": 9, "B25003_M002": 4}, {"households": 30, "owners": 9}),
        ({"B11001e1": 30, "B01003e1": -666666666}, {"households": 30}),
        (
            {"P1_001N": 80, "H1_001N": 40, "H1_002N": 33, "H4_002N": 5, "H4_003N": 6, "H4_004N": 22},
            {"households": 33, "population": 80, "owners": 11, "tenants": 22},
        ),
        (
            {"aantal_part_huishoudens": 40, "percentage_koopwoningen": -99997, "percentage_huurwoningen": 80},
            {"households": 40, "owners": 8},
        ),
        (
            {"INWONER": 60, "AANTAL_HH": 25, "P_KOOPWON": 40, "INW_65PL": 10},
            {"households": 25, "population": 60, "owners": 10, "aged_65_plus": 10},
        ),
        (
            {"AANT_INW": 200, "AANTAL_HH": 90, "P_65_EO_JR": 15},
            {"households": 90, "population": 200, "aged_65_plus": 30},
        ),
        (
            {"IRIS": "1", "P15_POP": "90,5", "P21_POP": "100,5", "P21_RP": "41,2", "P21_RP_PROP": "s"},
            {"households": 41.2, "population": 100.5},
        ),
        (
            {"he_vakiy": 90, "te_taly": 40, "te_omis_as": -1, "he_20_24": 4, "he_25_29": 5, "he_30_34": 6},
            {"households": 40, "population": 90, "aged_20_34": 15},
        ),
        (
            {"grd_id": "x", "vaesto": 50, "ika_0_14": 5, "ika_15_64": 35, "ika_65_": 10},
            {"population": 50, "aged_65_plus": 10},
        ),
        (
            {"mnemonic": "E1", "Total: All households": 30, "2 people in household": 9, "Owned": 12, "%": 40},
            {"households": 30, "size_2": 9, "owners": 12},
        ),
        ({"ASUKKAITA": 120, "IKA0_9": 9, "IKA10_19": 7}, {"population": 120, "aged_under_20": 16}),
        ({"ASUKKAITA": 6, "IKA0_9": 99, "IKA10_19": 99}, {"population": 6}),
        ({"GRD_ID": "x", "T": 70, "M": 30, "Y_GE65": -8888, "EMP": 31}, {"population": 70, "employed": 31}),
        ({"GRD_ID": "x", "TOT_P_2021": 70, "TOT_P_2006": 50}, {"population": 70}),
        ({"Gitter_ID_100m": "x", "Einwohner": 60, "DurchschnHHGroesse": "2,50"}, {"households": 24, "population": 60}),
    ],
)
def test_offices_are_known_by_their_columns(fields, expected):
    assert of_fields(**fields) == expected


@pytest.mark.parametrize("fields", [{"men": 40, "women": 45}, {"T": 12, "ind": 3}, {"Observation": 40}])
def test_a_short_name_alone_is_no_ground_for_a_guess(fields):
    with pytest.raises(InputError, match=r"numeric fields are.*households_field.*population_field.*dwellings_field"):
        of_fields(**fields)


def test_settings_name_any_columns_and_their_sums():
    named = {"households_field": "a + b", "population_field": "men+women", "owners_field": "a", "tenants_field": "b"}
    expected = {"households": 35, "population": 85, "owners": 30, "tenants": 5}
    assert of_fields(settings=named, a=30, b=5, men=40, women=45) == expected
    assert of_fields(settings={"dwellings_field": "a", "occupied_share": 0.5}, a=30) == {"households": 15}


def test_residents_are_not_taken_for_households():
    for fields in ({"P1": 92, "PF1": 45}, {"POP20": 92, "HOUSING20": 45}):
        with pytest.raises(InputError, match=r"(P1|POP20) of c.gpkg counts residents, not households"):
            of_fields(settings={"households_field": next(iter(fields))}, **fields)
    for fields, doubt in (({"P1": 92}, "counts residents"), ({"ALL": 92, "people": 92}, "about as many households")):
        of_fields(feedback := Feedback(), {"households_field": next(iter(fields))}, **fields)
        assert doubt in feedback.warnings[0]


def test_filosofi_gives_sizes_that_add_up_and_ages_in_our_bands(tmp_path):
    ages = "ind_0_3,ind_4_5,ind_6_10,ind_11_17,ind_18_24,ind_25_39,ind_40_54,ind_55_64,ind_65_79,ind_80p,ind_inc"
    text = (
        f"idcar_1km,idcar_200m,ind,men,men_1ind,men_5ind,men_prop,{ages}\n"
        "CRS3035RES1000mN2029000E4259000,CRS3035RES200mN2029400E4259000,100.500,40,10,4,22.5,4,2,5,7,14,30,20,8,7,3,0\n"
    )
    sections = grid(written(tmp_path / "f.csv", text))
    counts = told(sections)
    assert sections.total_bounds.tolist() == [4259000, 2029400, 4259200, 2029600]
    by_size = sections.loc[0, list(SIZE_COUNTS)].to_numpy(float)
    assert [by_size.sum(), by_size[0], by_size[4:].sum()] == pytest.approx([40, 10, 4])
    assert by_size @ np.arange(1, 7) == pytest.approx(100.5, abs=0.01)
    assert [counts[name] for name in ("owners", "aged_under_20", "aged_20_34", "aged_65_plus")] == [22.5, 22, 30, 10]


def test_zensus_archives_give_their_finest_grid_with_every_topic(tmp_path):
    head = "x_mp;Insgesamt_Haushalte;1_Person;2_Personen;3_Personen;4_Personen;5_Personen;6_Personen_und_mehr\n"
    members = {
        "1km.csv": f"GITTER_ID_1km;{head}CRS3035RES1000mN3072000E4116000;1;900;400;300;100;100;–;–\n",
        "100m.csv": f"GITTER_ID_100m;{head}{CELL};1;45;22;14;6;3;–;–\n",
        "Datensatzbeschreibung.xlsx": "not read",
    }
    zipped(tmp_path / "sizes.zip", members)
    tenure = zipped(tmp_path / "tenure.zip", {"q.csv": f"GITTER_ID_100m;Eigentuemerquote\n{CELL};20,00\n"})
    expected = {"households": 45, **sizes(22, 14, 6, 3, 0, 0), "owners": 9}
    assert told(grid(tmp_path / "sizes.zip", table=tenure)) == expected
    sections = grid(tmp_path, AROUND_CELL)
    assert (told(sections), sections["section_id"].tolist()) == (expected, [CELL])
    assert sections.total_bounds.tolist() == [4116300, 3072700, 4116400, 3072800]


def test_zensus_2011_has_a_row_for_each_trait(tmp_path):
    traits = [" INSGESAMT,0,Einheiten insgesamt,9", "HHTYP_FAM,1,Allein,6", "HHGROESS_KLASS,1,1 Person,6"]
    rows = [f"100mN30727E41163,{CELL},{trait},0" for trait in (*traits, "HHGROESS_KLASS,2,2 Personen,3")]
    head = "Gitter_ID_100m,Gitter_ID_100m_neu,Merkmal,Auspraegung_Code,Auspraegung_Text,Anzahl,Anzahl_q"
    sections = grid(written(tmp_path / "h.csv", "\n".join([head, *rows])))
    assert told(sections) == {"households": 9, "size_1": 6, "size_2": 3}
    assert (sections.crs, *sections.total_bounds[:2]) == (3035, 4116300, 3072700)


@pytest.mark.parametrize(
    ("text", "epsg", "bounds"),
    [
        ("grd_id,vaesto\n250mN667175E38600,9", 3067, [386000, 6671750, 386250, 6672000]),
        ("TOT_P,GRD_ID\n9,1kmN2689E4337", 3035, [4337000, 2689000, 4338000, 2690000]),
        ("crs28992res500m,aantal_inwoners\nE0845N4460,9", 28992, [84500, 446000, 85000, 446500]),
    ],
)
def test_short_cell_codes_take_their_crs_from_the_office(tmp_path, text, epsg, bounds):
    sections = grid(written(tmp_path / "g.csv", text))
    assert (sections.crs, sections.total_bounds.tolist(), told(sections)) == (epsg, bounds, {"population": 9})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("cell,households\n100mN30727E41163,4", "do not tell one known CRS"),
        (f"cell,households\n{CELL},4\nelsewhere,5", "'elsewhere' is no grid cell's code"),
        ("area,households\nnorth,4", "Give the sections' polygons as the census"),
    ],
)
def test_a_table_that_is_no_grid_is_refused(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        grid(written(tmp_path / "g.csv", text))


def test_of_a_national_table_only_the_study_area_is_kept(tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_READ_WHOLE_MB", 1)
    rows = [f"CRS3035RES100mN{3072700 + 100 * (n - 39_999)}E4116300;{n};{'x' * 30}" for n in range(20_000, 40_000)]
    path = tmp_path / "g.csv.gz"
    path.write_bytes(gzip.compress("\r\n".join(["GITTER_ID_100m;Insgesamt_Haushalte;note", *rows]).encode(), 1))
    sections = grid(path, AROUND_CELL.to(CRS(25832)))
    assert sections["households"].tolist() == [39_999]
    assert sections.to_crs(3035).total_bounds[:2] == pytest.approx([4116300, 3072700], abs=0.1)
    with pytest.raises(InputError, match="no cell within"):
        grid(path, Extent((4216310, 3072710, 4216390, 3072790), CRS(3035)))
    sections = joined(block_sections(2, cell=[CELL, rows[9_000][:30]]), path, feedback := Feedback())
    assert (sections["households"].tolist(), feedback.warnings) == ([39_999, 29_000], [])


def test_the_american_community_survey_as_downloaded(tmp_path):
    def table(**columns):
        labels = ["Geography", *(f"Estimate!!{name}" for name in columns)]
        rows = [["GEO_ID", *columns], labels, ["1500000US080310099011", *columns.values()]]
        return "\n".join(",".join(f'"{cell}"' for cell in row) + "," for row in rows)

    by_age = table(**{f"B01001_{line:03}E": 98 if line == 1 else 1 + line // 26 for line in range(1, 50)})
    zipped(tmp_path / "age.zip", {"B01001-Data.csv": by_age, "B01001-Column-Metadata.csv": "a,b", "Notes.txt": ""})
    written(tmp_path / "tenure.csv", table(B25003_001E=45, B25003_001M="*****", B25003_002E=15, B25003_003E="N"))
    sections = joined(block_sections(1, GEOID=["080310099011"]), tmp_path)
    ages = {"aged_under_20": 15, "aged_20_34": 15, "aged_65_plus": 18}
    assert told(sections) == {"households": 45, "population": 98, "owners": 15, **ages}


def test_the_ons_gives_a_row_for_each_area_and_category(tmp_path):
    size, tenure = "Household size (9 categories)", "Tenure of household (9 categories)"
    kinds = ["1 person in household", *(f"{n} people in household" for n in (*range(2, 8), "8 or more"))]
    tenures = ["Owned: Owns outright", "Owned: Owns with a mortgage or loan", "Social rented: Other social rented"]
    rows = [
        (area, area, 0, kind, held, n) for n, area in ((1, "E01"), (2, "E02")) for kind in kinds for held in tenures
    ]
    table = pd.DataFrame(
        rows, columns=["Output Areas Code", "Output Areas", f"{size} Code", size, tenure, "Observation"]
    )
    table.iloc[:, ::-1].to_csv(tmp_path / "t.csv", index=False)
    polygons = block_sections(2, OA21CD=["E02", "E01"])
    for settings in ({}, {"households_field": "Observation"}):
        sections = joined(polygons, tmp_path / "t.csv", **settings)
        assert told(sections, 1) == {"households": 24, **sizes(3, 3, 3, 3, 3, 9), "owners": 16}
    pd.concat([table, table[:1]]).to_csv(tmp_path / "t.csv", index=False)
    with pytest.raises(InputError, match="would count twice"):
        joined(polygons, tmp_path / "t.csv")


def test_of_an_archive_with_several_levels_the_smallest_areas_are_joined(tmp_path):
    head = "date,geography code,Number of households: Number of households; measures: Value\n"
    levels = {"lsoa.csv": "2021,L1,70", "oa.csv": "2021,A1,30\n2021,A2,40", "region.csv": "2021,R1,9000"}
    archive = zipped(tmp_path / "t.zip", {name: head + rows for name, rows in levels.items()})
    polygons = block_sections(2, OA21CD=["A1", "A2"], LSOA21CD=["L1", "L1"])
    assert joined(polygons, archive)["households"].tolist() == [30, 40]


def test_the_centres_of_a_grid_become_its_cells():
    centres = shapely.points([(EAST + x, NORTH + y) for x, y in ((50, 50), (150, 50), (450, 50), (50, 250))])
    sections = census_sections(layer(centres, hh=[1, 2, 3, 4]), "c.gpkg", None, CensusSettings(), Feedback())
    assert (sections.bounds - [EAST, NORTH] * 2).to_numpy()[2].tolist() == [400, 0, 500, 100]


def test_a_raster_is_read_once_it_is_said_what_it_counts(tmp_path):
    place = {"crs": "EPSG:3035", "transform": rasterio.Affine(100, 0, 4116000, 0, -100, 3073000), "nodata": -200}
    with rasterio.open(tmp_path / "p.tif", "w", "GTiff", 9, 9, 1, dtype="float32", **place) as raster:
        raster.write(np.arange(81, dtype="float32").reshape(1, 9, 9))
    with pytest.raises(InputError, match="numeric fields are band_1"):
        grid(tmp_path / "p.tif", AROUND_CELL)
    sections = grid(tmp_path / "p.tif", AROUND_CELL, population_field="band_1")
    assert sections.loc[sections.contains(shapely.Point(4116350, 3072750)), "population"].tolist() == [21]
    assert len(sections) < 10


def test_liverpool_and_helsinki_as_downloaded(shared_data):
    folder, feedback = shared_data / "liverpool", Feedback()
    sections = grid(folder / "england_lsoa_2011.zip", table=folder / "nomis-2011-age-data.zip", feedback=feedback)
    assert (len(sections), sections["population"].sum(), feedback.warnings) == (298, 466_415, [])
    ages = pd.read_csv(folder / "nomis-2011-age-data.zip", index_col="geography code").loc[sections["section_id"]]
    assert sections["aged_65_plus"].sum() == ages.filter(regex="Age (65|75|85|90)").to_numpy().sum()
    cells = grid(shared_data / "helsinki" / "population_grid_2020.gpkg")
    assert isinstance(cells, gpd.GeoDataFrame)
    assert (len(cells), cells["population"].sum()) == (92, 71_724)
