"""The demo's files as a planner might have them give the same study through QGIS."""

import sqlite3
import zipfile
from contextlib import closing

import pytest
from osgeo import gdal


def rows(study, query):
    with closing(sqlite3.connect(study)) as db:
        return db.execute(query).fetchall()


@pytest.mark.slow
def test_messy_files_give_the_clean_study(run_algorithm, demo_inputs, demo_study, log, tmp_path):
    folder = tmp_path / "l'été à Torino"
    folder.mkdir()
    gdal.VectorTranslate(str(folder / "edifici.shp"), demo_inputs["BUILDINGS"], dim="XYZM", layerName="edifici")
    with zipfile.ZipFile(folder / "download.zip", "w") as archive:
        for part in folder.glob("edifici.*"):
            archive.write(part, f"dati/{part.name}")
    gdal.Translate(str(folder / "dsm.asc"), demo_inputs["DSM"], format="AAIGrid")
    for sidecar in ("dsm.prj", "dsm.asc.aux.xml"):
        (folder / sidecar).unlink(missing_ok=True)
    gdal.VectorTranslate(
        str(folder / "sezioni.shp"), demo_inputs["CENSUS"], dstSRS="EPSG:4326", selectFields=["SEZ2011"]
    )
    counts = rows(demo_study, "SELECT section_id, households FROM sections WHERE households > 0 ORDER BY 1")
    table = "Censimento\r\n\r\nsez2011\tpf1\r\n" + "".join(f"{code}\t{count}\r\n" for code, count in counts)
    (folder / "famiglie.txt").write_text(table, encoding="utf-16")

    files = {"BUILDINGS": "download.zip", "DSM": "dsm.asc", "CENSUS": "sezioni.shp", "CENSUS_TABLE": "famiglie.txt"}
    inputs = {**demo_inputs, **{parameter: folder / name for parameter, name in files.items()}}
    quick = {"SCENARIOS": "one-to-one", "SETTINGS": "time.years=1", "RUNS": 1}
    study = run_algorithm("study", log, **inputs, **quick, OUTPUT=folder / "étude.gpkg")["OUTPUT"]

    potential = "SELECT sum(potential_kwp), sum(potential_kwh) FROM buildings"
    assert rows(study, potential)[0] == pytest.approx(rows(demo_study, potential)[0], rel=0.001)
    assert rows(study, "SELECT section_id, count(*) FROM households GROUP BY 1 ORDER BY 1") == counts
    assert any("dsm.asc states no CRS" in warning for warning in log.warnings)
