import csv

from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer


def test_a_scratch_layer_and_a_table_give_a_forecast_and_its_map(run_algorithm, project, tmp_path):
    areas = QgsVectorLayer("Polygon?crs=EPSG:32632&field=area:string&field=dwellings:integer", "areas", "memory")
    for place, name in enumerate("abc"):
        feature, x = QgsFeature(areas.fields()), 400_000 + 1000 * place
        feature.setAttributes([name, 2000])
        feature.setGeometry(QgsGeometry.fromWkt(f"Polygon(({x} 5e6, {x + 1000} 5e6, {x} 5001000, {x} 5e6))"))
        areas.dataProvider().addFeature(feature)
    rows = [f"{name},{year},{new}\n" for name, new in zip("abc", (5, 20, 40)) for year in range(2018, 2024)]
    (history := tmp_path / "plants.csv").write_text("area,year,new\n" + "".join(rows), encoding="utf-8")

    outputs = run_algorithm("forecast", load=True, AREAS=areas, INSTALLATIONS=history, OUTPUT=tmp_path / "out.csv")

    with open(outputs["OUTPUT"], encoding="utf-8") as file:
        assert [row["year"] for row in csv.DictReader(file) if row["area"] == "all"][::4] == ["2024", "2028"]
    assert "Back-test" in outputs["SUMMARY"]
    (layer,) = project.mapLayersByName("New plants per 100 dwellings by 2028")
    new = [feature["new_per_100_dwellings"] for feature in layer.getFeatures()]
    assert new == sorted(new) and len(layer.renderer().rootRule().children()) > 2
