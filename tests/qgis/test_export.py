"""What the engine gets for each kind of layer that a planner may pick."""

import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from sunspread.host.errors import BadInput
from sunspread.processing.call import Call

SQUARE = "Polygon((0 0, 9 0, 9 9, 0 9, 0 0))"
BOW_TIE = "Polygon((0 0, 9 9, 9 0, 0 9, 0 0))"


@pytest.fixture
def call(project, log):
    context = QgsProcessingContext()
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("sunspread:study")
    return lambda **parameters: Call(algorithm, parameters, context, log, set())


@pytest.fixture
def memory_layer(project):
    layer = QgsVectorLayer("Polygon?crs=EPSG:32632&field=fid:string&field=name:string", "Case dell'àrea", "memory")
    for name, shape in (("a", SQUARE), ("è", BOW_TIE), ("c", "")):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(["same", name])
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        layer.dataProvider().addFeature(feature)
    return project.addMapLayer(layer)


@pytest.fixture
def file_layer(memory_layer, project, tmp_path):
    return project.addMapLayer(QgsVectorLayer(saved(memory_layer, tmp_path / "case.shp", "ESRI Shapefile"), "case"))


def saved(layer, path, driver, *datasource_options):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.datasourceOptions, options.fileEncoding = driver, list(datasource_options), "UTF-8"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return str(path)


def column(source, name="name"):
    return [feature[name] for feature in QgsVectorLayer(source).getFeatures()]


def test_a_plain_file_is_passed_as_it_is(call, file_layer, tmp_path):
    assert call(BUILDINGS=file_layer.id()).vector("BUILDINGS") == str(tmp_path / "case.shp")
    assert call().vector("CENSUS") is None


def test_a_memory_layer_keeps_its_invalid_and_empty_shapes_and_its_own_fid(call, memory_layer):
    exported = call(BUILDINGS=memory_layer).vector("BUILDINGS")
    assert Path(exported).name == "Case_dell_àrea.gpkg"
    assert (column(exported), column(exported, "fid")) == (["a", "è", "c"], ["same"] * 3)
    assert QgsVectorLayer(exported).crs().authid() == "EPSG:32632"


def test_only_selected_features_go(call, file_layer):
    selection = QgsProcessingFeatureSourceDefinition(file_layer.id(), True)
    with pytest.raises(BadInput, match="no features to use"):
        call(BUILDINGS=selection).vector("BUILDINGS")
    file_layer.selectByExpression("name = 'è'")
    assert column(call(BUILDINGS=selection).vector("BUILDINGS")) == ["è"]


def test_a_filter_is_honoured(call, file_layer):
    file_layer.setSubsetString("name <> 'a'")
    assert column(call(BUILDINGS=file_layer).vector("BUILDINGS")) == ["è", "c"]


def test_unsaved_edits_go(call, file_layer):
    file_layer.startEditing()
    file_layer.changeAttributeValue(0, 1, "z")
    assert column(call(BUILDINGS=file_layer).vector("BUILDINGS")) == ["z", "è", "c"]
    file_layer.rollBack()


def test_a_virtual_field_goes(call, file_layer):
    field = file_layer.fields().field("name")
    field.setName("height")
    file_layer.addExpressionField("upper(name)", field)
    assert column(call(BUILDINGS=file_layer).vector("BUILDINGS"), "height") == ["A", "È", "C"]


def test_a_coordinate_system_set_in_qgis_goes(call, file_layer):
    file_layer.setCrs(QgsCoordinateReferenceSystem("EPSG:3003"))
    assert QgsVectorLayer(call(BUILDINGS=file_layer).vector("BUILDINGS")).crs().authid() == "EPSG:3003"


def test_a_database_table_is_exported(call, memory_layer, tmp_path):
    database = saved(memory_layer, tmp_path / "town.sqlite", "SQLite", "SPATIALITE=YES")
    layer = QgsVectorLayer(f"dbname='{database}' table=\"town\" (geometry)", "town", "spatialite")
    exported = call(BUILDINGS=layer).vector("BUILDINGS")
    with closing(sqlite3.connect(exported)) as db:
        assert db.execute("SELECT name FROM town").fetchall() == [("a",), ("è",), ("c",)]


def test_a_census_table_goes_as_the_original_file_or_as_csv(call, memory_layer, tmp_path):
    table = tmp_path / "counts.csv"
    table.write_bytes("Censimento, città\nSEZ2011;PF1\n007;12\n".encode("cp1252"))
    assert call(CENSUS_TABLE=str(table)).vector("CENSUS_TABLE", as_table=True) == str(table)
    exported = call(CENSUS_TABLE=memory_layer).vector("CENSUS_TABLE", as_table=True)
    assert Path(exported).read_text(encoding="utf-8").split() == ["fid,name", "same,a", "same,è", "same,c"]


def test_what_qgis_cannot_open_is_left_to_the_engine(call, tmp_path):
    with zipfile.ZipFile(tmp_path / "istat.zip", "w") as archive:
        archive.writestr("R01_11/readme.doc", "")
    for given in (str(tmp_path / "istat.zip"), "http://127.0.0.1:1/wfs?typeName=buildings"):
        run = call(BUILDINGS=given, DSM=given)
        assert run.algorithm.parameterDefinition("BUILDINGS").checkValueIsAcceptable(given, run.context)
        assert run.vector("BUILDINGS") == run.raster("DSM") == given


def test_a_raster_goes_with_what_qgis_was_told_about_it(call, tmp_path):
    path = str(tmp_path / "dsm.tif")
    raster = gdal.GetDriverByName("GTiff").Create(path, 3, 1)
    raster.SetGeoTransform((400_000, 1, 0, 5_000_000, 0, -1))
    raster.WriteRaster(0, 0, 3, 1, bytes([10, 77, 30]))
    del raster
    layer = QgsRasterLayer(path, "dsm")
    assert call(DSM=layer).raster("DSM") == path

    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32632"))
    assert QgsRasterLayer(call(DSM=layer).raster("DSM")).crs().authid() == "EPSG:32632"

    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(77, 77)])
    copy = QgsRasterLayer(call(DSM=layer).raster("DSM"))
    cells = copy.dataProvider().block(1, copy.extent(), 3, 1)
    assert [None if cells.isNoData(0, i) else cells.value(0, i) for i in range(3)] == [10, None, 30]


@pytest.mark.parametrize("filtered", [False, True])
def test_an_output_that_is_an_input_is_refused(run_algorithm, demo_inputs, tmp_path, filtered):
    buildings = Path(shutil.copy(demo_inputs["BUILDINGS"], tmp_path))
    before = buildings.read_bytes()
    source = f"{buildings}|layername=buildings" + ("|subset=fid > 3" if filtered else "")
    (tmp_path / "link.gpkg").symlink_to(buildings)
    with pytest.raises(QgsProcessingException, match="is the input “Building footprints or 3D city model”"):
        run_algorithm(
            "roofs",
            BUILDINGS=source,
            DSM=demo_inputs["DSM"],
            WEATHER=demo_inputs["WEATHER"],
            OUTPUT=tmp_path / "link.gpkg",
        )
    assert buildings.read_bytes()[100:] == before[100:]
