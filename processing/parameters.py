"""The parameters that several algorithms share, each group beside the engine options that it becomes."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProperty,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.settings.presets import PRESETS
from ..core.settings.scenario import DEFAULT_RUNS, DEFAULT_SEED, MAX_RUNS
from ..host.errors import BadInput
from ..host.translation import tr
from .call import Call, is_address, is_engines_own, is_file, point_cloud_file

POLYGONS = [QgsProcessing.SourceType.TypeVectorPolygon]
INTEGER = QgsProcessingParameterNumber.Type.Integer
ONLINE_WEATHER = "pvgis"


class Choice(QgsProcessingParameterEnum):
    """A list whose options may be given by position, as QGIS's dialogs do, or by name, as people do."""

    def picked(self, value: Any) -> list[str]:
        if value is None:
            return []
        options = list(self.options())
        given = value if isinstance(value, (list, tuple)) else [value]
        words = [word.strip() for item in given for word in str(item).split(",") if word.strip()]
        by_word = {str(index): option for index, option in enumerate(options)} | {option: option for option in options}
        if unknown := [word for word in words if word not in by_word]:
            message = tr("“{label}” has no option {word}. Choose among {options}.")
            raise BadInput(message.format(label=self.description(), word=unknown[0], options=", ".join(options)))
        return list(dict.fromkeys(by_word[word] for word in words))

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        # An unknown name passes here, so that the run can refuse it with the list of the known ones.
        return isinstance(value, (str, int, list, QgsProperty)) or super().checkValueIsAcceptable(value, context)

    def valueAsPythonString(self, value: Any, context: QgsProcessingContext) -> str:
        return repr(value) if isinstance(value, (str, list)) else str(super().valueAsPythonString(value, context))


class Features(QgsProcessingParameterFeatureSource):
    """A layer; or any file, folder or web address, which the engine may understand where QGIS does not."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return _is_for_the_engine(value) or super().checkValueIsAcceptable(value, context)


class Heights(QgsProcessingParameterRasterLayer):
    """A raster layer or a point cloud, on the same terms as `Features`."""

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        is_cloud = point_cloud_file(value, context) is not None
        return is_cloud or _is_for_the_engine(value) or super().checkValueIsAcceptable(value, context)

    def createFileFilter(self) -> str:
        return f"{_height_files()};;{super().createFileFilter()}"


def _is_for_the_engine(value: Any) -> bool:
    return is_address(value) or is_file(value) or is_engines_own(value, ())


def _height_files() -> str:
    return tr("Heights and lidar") + " (*.tif *.tiff *.asc *.vrt *.las *.laz *.zip)"


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def explained(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter


def file_input(name: str, label: str, kinds: str, optional: bool = False) -> Parameter:
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter=f"{kinds};;" + tr("All files (*)"))


def study_input(optional: bool = False) -> Parameter:
    return file_input("STUDY", tr("Study"), tr("Sunspread study (*.gpkg)"), optional)


def study_output() -> list[Parameter]:
    return [
        QgsProcessingParameterBoolean("LOAD_MAPS", tr("Add the maps to the project"), defaultValue=True),
        QgsProcessingParameterFileDestination("OUTPUT", tr("Save the study as"), tr("Sunspread study (*.gpkg)")),
    ]


def roof_inputs(optional: bool = False) -> list[Parameter]:
    """With `optional`, not even the footprints and the weather need giving."""

    def raster(name: str, label: str, text: str) -> Parameter:
        return explained(Heights(name, label, optional=True), text)

    folder = QgsProcessingParameterFile.Behavior.Folder
    return [
        Features("BUILDINGS", tr("Building footprints or 3D city model"), POLYGONS, optional=optional),
        raster("DSM", tr("Surface model (DSM) or lidar"), tr("Heights of the ground with its buildings and trees.")),
        explained(
            QgsProcessingParameterField(
                "HEIGHT_FIELD", tr("With no surface model: field of building heights"), None, "BUILDINGS", optional=True
            ),
            tr("Heights in metres, or floors. The roofs' shapes are then assumed."),
        ),
        explained(
            file_input(
                "WEATHER",
                tr("Weather year (a file, or the word pvgis)"),
                tr("Weather (*.epw *.csv *.json *.txt *.xlsx)"),
                optional,
            ),
            tr("EPW, PVGIS, TMY3, a plain table or twelve monthly means. Type pvgis to fetch a year online."),
        ),
        advanced(QgsProcessingParameterFile("DSM_FOLDER", tr("Folder of surface model tiles"), folder, optional=True)),
        advanced(raster("TERRAIN", tr("Terrain model"), tr("Bare ground; beyond the DSM it gives the far horizon."))),
        advanced(raster("CANOPY", tr("Tree heights"), tr("Heights above ground of trees that the DSM lacks."))),
        advanced(
            explained(
                Features("EXCLUDE", tr("Areas to exclude"), POLYGONS, optional=True),
                tr("Such as a heritage zone: nothing new is built on the buildings inside."),
            )
        ),
    ]


def roof_options(call: Call) -> dict[str, Any]:
    """Whether footprints need a surface model or a field of heights is for the engine to say: some bring their own."""
    dsm = [source for source in (call.raster("DSM"), call.file("DSM_FOLDER")) if source]
    online = (call.text("WEATHER") or "").lower() == ONLINE_WEATHER
    return {
        "buildings": call.vector("BUILDINGS"),
        "dsm": dsm,
        "height_field": call.text("HEIGHT_FIELD"),
        "weather": ONLINE_WEATHER if online else call.file("WEATHER"),
        "terrain": call.raster("TERRAIN"),
        "canopy": call.raster("CANOPY"),
        "exclude": call.vector("EXCLUDE"),
    }


def household_inputs() -> list[Parameter]:
    def source(name: str, label: str, kinds: list[Any], text: str) -> Parameter:
        return explained(Features(name, label, kinds, optional=True), text)

    any_layer = [QgsProcessing.SourceType.TypeVector]
    sections = tr("Polygons or a grid with counts of households or people. With none, floor space gives an estimate.")
    table = tr("Where the sections' counts come as a separate table, as Istat's do.")
    plants = tr("Solar plants that are there already. Their owners are the first adopters.")
    return [
        source("CENSUS", tr("Census sections"), any_layer, sections),
        source("CENSUS_TABLE", tr("Census table"), any_layer, table),
        advanced(source("PLANTS", tr("Existing plants"), any_layer, plants)),
    ]


def household_options(call: Call) -> dict[str, Any]:
    return {
        "census": call.vector("CENSUS"),
        "census_table": call.vector("CENSUS_TABLE", as_table=True),
        "plants": call.vector("PLANTS"),
    }


def scenario_inputs(several: bool = True) -> list[Parameter]:
    label = tr("Policy presets (with none and no file: one-to-one and one-to-many)") if several else tr("Policy preset")
    return [
        Choice("SCENARIOS", label, list(PRESETS), allowMultiple=several, optional=True),
        explained(
            file_input("SCENARIO_FILE", tr("Scenario file"), tr("Scenario (*.toml)"), optional=True),
            tr("A scenario of your own, as the scenario editor saves it. Separate several with semicolons."),
        ),
    ]


def scenarios(call: Call) -> list[str]:
    """The presets, then the files: the values of `--scenario`. A preset may stand among the files, to order them."""
    text = call.text("SCENARIO_FILE") or ""
    files = [text] if Path(text).is_file() else filter(None, map(str.strip, text.split(";")))
    return [*call.choices("SCENARIOS"), *(file if file in PRESETS else str(Path(file).absolute()) for file in files)]


def grid_input() -> Parameter:
    shapes = [QgsProcessing.SourceType.TypeVectorPoint, *POLYGONS]
    text = tr("Points, or the areas that they supply, with the field rating_kva. They show where export overloads one.")
    return advanced(explained(Features("TRANSFORMERS", tr("Transformers"), shapes, optional=True), text))


def runs_input(default: int = DEFAULT_RUNS) -> Parameter:
    runs = QgsProcessingParameterNumber("RUNS", tr("Runs of each scenario"), INTEGER, default, True, 1, MAX_RUNS)
    return advanced(explained(runs, tr("Chance plays a part, so results are means over runs. More runs take longer.")))


def seed_input() -> Parameter:
    seed = QgsProcessingParameterNumber("SEED", tr("Seed"), INTEGER, DEFAULT_SEED, True, 0)
    return advanced(explained(seed, tr("The same seed and inputs give the same numbers.")))


def computing_inputs() -> list[Parameter]:
    settings = QgsProcessingParameterString("SETTINGS", tr("Settings, one a line"), multiLine=True, optional=True)
    return [
        advanced(explained(settings, tr("Such as policy.grant_share=0.3. They apply to every scenario."))),
        seed_input(),
    ]


def computing_options(call: Call) -> dict[str, Any]:
    return {"set": call.lines("SETTINGS"), "seed": call.integer("SEED")}
