"""One map of a study, and the styled layer that shows it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from qgis.core import QgsFeatureRenderer, QgsMapLayer, QgsVectorLayer

from ...core.answers.caveats import caveat, synthetic_warnings
from ...core.answers.study import Scenario, StudyResults
from ...core.answers.study_file import StudyFile, quoted
from ...core.answers.topics import compared_scenarios
from ...core.study.layers import LAYERS
from ..errors import BadInput
from ..translation import tr
from .fields import describe_fields, heading, map_tip

KEY_PROPERTY = "sunspread/map"
SCENARIO_PROPERTY = "sunspread/scenario"
BASELINE_PROPERTY = "sunspread/baseline"


@dataclass(frozen=True)
class StudyMap:
    """`key` is `layer/subject`, such as `section_results/share`. With the scenarios, it names the map in any study."""

    study: StudyFile
    key: str
    title: str
    renderer: Callable[[], QgsFeatureRenderer]
    # The columns of the map tip; the first is its heading.
    tip: tuple[str, ...]
    scenario: str | None = None
    baseline: str | None = None
    # An SQL condition or a whole SELECT, in place of the scenario's rows.
    query: str = ""
    finish: Callable[[QgsVectorLayer], None] = lambda layer: None
    # The scenario on which a map rests whose table has no column of scenarios.
    plants_of: str | None = None

    @property
    def layer(self) -> str:
        return self.key.partition("/")[0]

    @property
    def uri(self) -> str:
        """With the filter in it: setting one later makes QGIS 3.22 reopen the file in a way that fails other layers."""
        subset = self.query or (self.scenario is not None and f"scenario = {quoted(self.scenario)}")
        return self.study.uri(self.layer) + (f"|subset={subset}" if subset else "")

    @property
    def subtitle(self) -> str:
        title = self.study.title(self.scenario or self.plants_of or "")
        if self.baseline is not None:
            return tr("{scenario} against {baseline}").format(scenario=title, baseline=self.study.title(self.baseline))
        return title

    @property
    def period(self) -> str:
        """The simulated years; empty for a map of roofs or households."""
        spans = {f"{scenario.start_year}–{scenario.last_year}" for scenario in self._scenarios}
        return ", ".join(sorted(spans)) if self.scenario else ""

    @property
    def caution(self) -> str:
        """What must be said wherever the map is shown."""
        return " ".join([*synthetic_warnings(self.study), caveat(self._scenarios)]).strip()

    @property
    def rests_on(self) -> list[str]:
        """The names of the scenarios whose results it shows."""
        if self.layer == "model_agreement":
            return compared_scenarios(_results(self.study))
        return [name for name in (self.scenario, self.baseline, self.plants_of) if name]

    @cached_property
    def _scenarios(self) -> list[Scenario]:
        names = self.rests_on
        return [scenario for scenario in _results(self.study).scenarios if scenario.name in names]

    def make_layer(self, layer: QgsVectorLayer | None = None) -> QgsVectorLayer:
        """A new, styled layer that belongs to no project; or the given layer of its `uri`, restyled."""
        layer = self._open() if layer is None else layer
        layer.setName(f"{self.title} ({self.subtitle})" if self.subtitle else self.title)
        layer.setRenderer(self.renderer())
        describe_fields(
            layer, self.layer, self.study.currency(self.scenario or self.plants_of, LAYERS[self.layer].stage)
        )
        self.finish(layer)
        layer.setDisplayExpression(heading(layer, self.tip[0]))
        layer.setMapTipTemplate(map_tip(layer, self.tip, self.caution))
        metadata = layer.metadata()
        metadata.setTitle(layer.name())
        metadata.setAbstract(self.caution)
        metadata.setRights([self.study.credits] if self.study.credits else [])
        layer.setMetadata(metadata)
        marks = {KEY_PROPERTY: self.key, SCENARIO_PROPERTY: self.scenario, BASELINE_PROPERTY: self.baseline}
        for name, mark in marks.items():
            layer.setCustomProperty(name, mark or "")
        return layer

    def _open(self) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions()
        options.loadDefaultStyle = False
        layer = QgsVectorLayer(self.uri, self.title, "ogr", options)
        if not layer.isValid():
            message = tr("QGIS cannot open the layer {layer} of {file}. Run the study again.")
            raise BadInput(message.format(layer=self.layer, file=self.study.path))
        return layer


@lru_cache(maxsize=1)
def _results(study: StudyFile) -> StudyResults:
    """Read once for all of a study's maps, and not for each."""
    return StudyResults(study.path)


def map_key(layer: QgsMapLayer | None) -> str:
    """The key of the map that a layer shows; empty for a layer that is not Sunspread's."""
    return "" if layer is None else str(layer.customProperty(KEY_PROPERTY, ""))


def map_scenario(layer: QgsMapLayer) -> str | None:
    return layer.customProperty(SCENARIO_PROPERTY, "") or None
