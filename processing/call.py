"""One run of an algorithm: its parameters as the files and values that the engine takes."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    NULL,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingUtils,
    QgsProperty,
    QgsWkbTypes,
)

from ..host import export
from ..host.engine.runner import command_line, run_engine
from ..host.errors import BadInput
from ..host.translation import tr

# QGIS cannot open these, or would flatten them and lose their roofs, streets or tags.
BUILDING_FILES = (".json", ".jsonl", ".cityjson", ".gml", ".xml", ".citygml", ".gz", ".zip", ".pbf", ".osm", ".parquet")
POINT_CLOUD_FILES = (".las", ".laz")


@dataclass(frozen=True)
class Call:
    """Each getter takes a parameter's name, and gives None for one that was left empty."""

    algorithm: Any
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    open_files: set[Path]

    def engine(self, command: str, *arguments: str | Path, **options: Any) -> dict[str, Any]:
        """Run an engine command and return its result. See `command_line` for how options become flags."""
        return run_engine(command_line(command, *arguments, **options), self.feedback)

    def value(self, name: str) -> Any:
        """The parameter as given, else its default."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        if _is_empty(value):
            value = self.algorithm.parameterDefinition(name).defaultValue()
        return None if _is_empty(value) else value

    def text(self, name: str) -> str | None:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context)).strip() or None

    def lines(self, name: str) -> list[str]:
        """The lines of a text parameter, without blank ones and # comments."""
        lines = (line.strip() for line in (self.text(name) or "").splitlines())
        return [line for line in lines if line and not line.startswith("#")]

    def integer(self, name: str) -> int | None:
        return None if self.value(name) is None else self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def number(self, name: str) -> float | None:
        given = self.value(name) is not None
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context) if given else None

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def choices(self, name: str) -> list[str]:
        """The options picked in a `parameters.Choice`, whether by name or by position."""
        return list(self.algorithm.parameterDefinition(name).picked(self.value(name)))

    def file(self, name: str) -> Path | None:
        # A layer of a study stands for the study, so that a model can chain either.
        text = self.text(name)
        return Path(text.partition("|layername=")[0]).absolute() if text else None

    def vector(self, name: str, as_table: bool = False) -> str | None:
        """Memory layers, databases, filters, selections, joins and unsaved edits are exported first."""
        if (value := self.value(name)) is None or is_address(value):
            return value
        if name == "BUILDINGS" and is_engines_own(value, BUILDING_FILES):
            return str(Path(value).absolute())
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            return self._left_to_the_engine(name)
        layer = self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)
        own, as_table = None, as_table or source.wkbType() == QgsWkbTypes.Type.NoGeometry
        if layer is not None and not _is_part_of_layer(self.parameters.get(name)):
            own = export.own_table_source(layer) if as_table else export.own_vector_source(layer)
        return own or export.export_features(source, self.feedback, as_table)

    def raster(self, name: str) -> str | None:
        if (value := self.value(name)) is None or is_address(value):
            return value
        if cloud := point_cloud_file(value, self.context):
            return cloud
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
        return self._left_to_the_engine(name) if layer is None else export.raster_source(layer)

    def output(self, name: str = "OUTPUT") -> Path:
        """Where to write, once it is known to be neither an input nor a file that the project has open."""
        is_layer = isinstance(self.algorithm.parameterDefinition(name), QgsProcessingParameterRasterDestination)
        read = self.algorithm.parameterAsOutputLayer if is_layer else self.algorithm.parameterAsFileOutput
        path = Path(read(self.parameters, name, self.context)).absolute()
        self.protect(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def protect(self, path: Path) -> None:
        """Refuse to write over an input, or over a file that the project has open."""
        if not path.is_file():
            return
        for label, source in self._input_files():
            if source.exists() and path.samefile(source):
                message = tr("{file} is the input “{label}”, and would be overwritten. Choose another output file.")
                raise BadInput(message.format(file=path, label=label))
        if any(file.exists() and path.samefile(file) for file in self.open_files):
            message = tr("{file} is open in this project. Choose another output file, or remove its layers first.")
            raise BadInput(message.format(file=path))

    def _input_files(self) -> Iterator[tuple[str, Path]]:
        for definition in self.algorithm.parameterDefinitions():
            name, path = definition.name(), None
            if name == self.algorithm.may_replace or self.value(name) is None or is_address(self.value(name)):
                continue
            is_input = not definition.isDestination() and not isinstance(definition, QgsProcessingParameterString)
            if isinstance(definition, QgsProcessingParameterFile) or (is_input and is_file(self.value(name))):
                path = self.file(name)
            elif isinstance(definition, QgsProcessingParameterFeatureSource):
                layer = self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)
                path = export.source_file(layer) if layer is not None else None
            elif isinstance(definition, QgsProcessingParameterRasterLayer):
                layer = self.algorithm.parameterAsRasterLayer(self.parameters, name, self.context)
                path = export.source_file(layer) if layer is not None else None
            if path:
                yield definition.description(), path

    def _left_to_the_engine(self, name: str) -> str:
        """The engine reads files that QGIS cannot, such as a zip of folders or a table in UTF-16."""
        if is_file(self.value(name)):
            return str(Path(self.value(name)).absolute())
        message = tr("“{label}”: QGIS cannot open {source}. Check that it exists and is a layer of the right kind.")
        label = self.algorithm.parameterDefinition(name).description()
        raise BadInput(message.format(label=label, source=self.value(name)))


def is_address(value: Any) -> bool:
    """Of a web service or an online file, of which the engine fetches only the study's area."""
    return isinstance(value, str) and value.lower().startswith(("http://", "https://"))


def is_file(value: Any) -> bool:
    return isinstance(value, str) and os.path.isfile(value)


def is_engines_own(value: Any, suffixes: tuple[str, ...]) -> bool:
    """Whether it names a folder of tiles, or a file of a kind that only the engine reads well."""
    return isinstance(value, str) and (os.path.isdir(value) or (is_file(value) and value.lower().endswith(suffixes)))


def point_cloud_file(value: Any, context: QgsProcessingContext | None) -> str | None:
    """A point cloud layer stands for its file."""
    if is_engines_own(value, POINT_CLOUD_FILES):
        return str(Path(value).absolute())
    if isinstance(value, str) and context is not None:
        value = QgsProcessingUtils.mapLayerFromString(value, context, False)
    return value.source() if isinstance(value, QgsMapLayer) and value.providerType() in ("pdal", "copc") else None


def _is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, (str, list, type(NULL))) and not value)


def _is_part_of_layer(value: Any) -> bool:
    if not isinstance(value, QgsProcessingFeatureSourceDefinition):
        return False
    return bool(value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", ""))
