"""What the user gives to each stage."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..inputs.scene import SceneSources

if TYPE_CHECKING:
    from ..inputs.online.openstreetmap import Place


@dataclass(frozen=True)
class RoofInputs:
    scene: SceneSources
    weather: str
    irradiation: Path | None = None
    place: "Place | None" = None

    @classmethod
    def of(cls, weather: str, irradiation: Path | None = None, **scene: Any) -> "RoofInputs":
        return cls(SceneSources(**scene), weather, irradiation)

    @property
    def files(self) -> dict[str, str | None]:
        scene = self.scene
        tiles = {f"dsm {number}" if number > 1 else "dsm": tile for number, tile in enumerate(scene.dsm, 1)}
        others = {"terrain": scene.terrain, "canopy": scene.canopy, "exclude": scene.exclude}
        return {"buildings": scene.buildings, "weather": self.weather, **tiles, **others}


def inputs_of(options: dict[str, Any]) -> "tuple[RoofInputs, HouseholdInputs, Simulation]":
    """The options of `run`, each given to the stage that has a field of its name."""
    options = dict(options)

    def taken(stage: Any) -> Any:
        return stage(**{field.name: options.pop(field.name) for field in fields(stage) if field.name in options})

    households, simulation = taken(HouseholdInputs), taken(Simulation)
    return RoofInputs.of(**options), households, simulation


@dataclass(frozen=True)
class HouseholdInputs:
    census: str | None = None
    census_table: str | None = None
    plants: str | None = None


@dataclass(frozen=True)
class Simulation:
    scenarios: Sequence[str | Path]
    runs: int
    compare_models: bool = False
    transformers: str | None = None
