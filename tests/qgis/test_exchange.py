from pathlib import Path

import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsVectorLayer,
)

from sunspread.core.answers.scenario_text import preset_title
from sunspread.host.project import study_layers
from sunspread.host.styles.exchange import FLOWS, HUBS
from sunspread.host.styles.study_map import map_key


def test_every_feature_of_a_studys_exchange_is_drawn(run_algorithm, demo_study, legend_labels, project, tmp_path):
    outputs = run_algorithm(
        "exchange",
        load=True,
        STUDY=demo_study,
        SCENARIO="one-to-one",
        OUTPUT=tmp_path / "x.gpkg",
        GRAPHML=tmp_path / "x.graphml",
    )
    assert "one-to-one" in outputs["SUMMARY"]
    assert "<graphml" in Path(outputs["GRAPHML"]).read_text()
    assert QgsVectorLayer(outputs["EXCHANGE_LINKS"]).featureCount() > 0
    nodes = project.layerTreeRoot().findGroup("Energy exchange").findLayers()
    assert len(nodes) >= 4 and all(node.layer().featureCount() for node in nodes)
    assert [map_key(node.layer()) for node in nodes if node.isVisible()] == [HUBS, FLOWS]
    for node in nodes:
        assert node.layer().metadata().title().endswith(f"({preset_title('one-to-one')})")
        assert {len(labels) for _, labels in legend_labels(node.layer())} <= {1}


def test_a_scratch_layer_of_points_loads_as_styled_flows(run_algorithm, project, tmp_path):
    fields = "field=node_id:string&field=demand_kwh:double&field=production_kwh:double"
    points = QgsVectorLayer(f"Point?crs=EPSG:32632&{fields}", "points", "memory")
    for east_m, values in ((0, ["sun", 1.0, 9.0]), (30, ["home", 5.0, 0.0])):
        feature = QgsFeature(points.fields())
        feature.setAttributes(values)
        feature.setGeometry(QgsGeometry.fromWkt(f"POINT({396_000 + east_m} 4990000)"))
        points.dataProvider().addFeature(feature)
    run_algorithm("exchange", load=True, NODES=points, RADIUS=50, OUTPUT=tmp_path / "x.gpkg")
    layers = {map_key(layer): layer for layer in study_layers(project, tmp_path / "x.gpkg")}
    links = layers["exchange_links/energy_kwh"]
    assert project.layerTreeRoot().findLayer(links).isVisible()
    assert [(link["from_id"], link["to_id"], round(link["energy_kwh"], 3)) for link in links.getFeatures()] == [
        ("sun", "home", 5)
    ]


def test_it_asks_for_a_study_or_points(run_algorithm, tmp_path):
    with pytest.raises(QgsProcessingException, match="either a study or a layer of points"):
        run_algorithm("exchange", OUTPUT=tmp_path / "x.gpkg")
