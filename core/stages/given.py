"""What the user gives to each stage."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..inputs.scene import SceneSources


@dataclass(frozen=True)
class RoofInputs:
    scene: SceneSources
    weather: str
    irradiation: Path | None = None

    @classmethod
    def of(cls, weather: str, irradiation: Path | None = None, **scene: Any) -> "RoofInputs":
        return cls(SceneSources(**scene), weather, irradiation)

    @property
    def files(self) -> dict[str, str | None]:
        scene = self.scene
        tiles = {f"dsm {number}" if number > 1 else "dsm": tile for number, tile in enumerate(scene.dsm, 1)}
        others = {"terrain": scene.terrain, "canopy": scene.canopy, "exclude": scene.exclude}
        return {"buildings": scene.buildings, "weather": self.weather, **tiles, **others}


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
