"""The ladder of data: what a study's roofs, households and weather stand on, and what would improve them most."""

import json
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ..inputs.scene import Scene, SceneSources

ERRORS = Path(__file__).parents[2] / "resources" / "data_ladder.json"
"""Written by the validation: for each rung and place, the error of the `total` and of the `typical` building."""

_COARSE_CELL_M = 2.05
_ASSUMED = ("coarse_dsm", "heights", "outlines")
_SURVEY = "Lidar tiles or a surface model of 1 m or finer (--dsm) would improve it most."
_CENSUS = "A census by small areas (--census) would improve it most."
# By rung: its topic, its title, what the results stand on, and the one file that would improve them most.
_RUNGS = {
    "city_model_with_trees": (
        "roofs",
        "City model and surface model",
        "Roof planes are those of a 3D city model, shaded by a surface model with its trees.",
        "",
    ),
    "lidar": ("roofs", "Lidar", "Roofs and their shade are measured from lidar points.", ""),
    "dsm": ("roofs", "Surface model", "Roofs and their shade are measured on a surface model.", ""),
    "city_model": (
        "roofs",
        "City model",
        "Roof planes are those of a 3D city model, which has no trees or chimneys.",
        "Lidar tiles or a surface model (--dsm) would add the trees' shade.",
    ),
    "coarse_dsm": (
        "roofs",
        "Coarse surface model",
        "Roof shapes are assumed, not measured; heights and shade are those of a coarse surface model.",
        _SURVEY,
    ),
    "heights": (
        "roofs",
        "Footprints with heights",
        "Roof shapes are assumed, not measured; heights are as given, or from the floors.",
        _SURVEY,
    ),
    "outlines": (
        "roofs",
        "Footprints alone",
        "Roof shapes are assumed, not measured, and most heights are estimated.",
        _SURVEY,
    ),
    "census": (
        "households",
        "Census",
        "Households follow a census's counts, and are shared among its buildings by floor space.",
        "",
    ),
    "dwellings": (
        "households",
        "Dwellings",
        "Households follow the footprints' counts of dwellings; who they are is assumed.",
        _CENSUS,
    ),
    "floor_space": ("households", "Floor space", "Households are estimated from floor space.", _CENSUS),
    "weather_file": ("weather", "A year's records", "The weather is a year of records from a file.", ""),
    "pvgis": ("weather", "PVGIS", "The weather is PVGIS's typical year for the site, from satellites and models.", ""),
    "monthly_means": (
        "weather",
        "Monthly means",
        "The weather's hours are made up from twelve monthly means.",
        "An hourly year (--weather, or the word pvgis) would improve it most.",
    ),
}
# By topic or rung: what is compared with what, and the part for which a typical error is given.
_MEASURES = {
    "roofs": ("Against a fine surface model, the potential in kWh was", "building"),
    "households": ("Against a census, the count was", "census area"),
    "monthly_means": ("Against the hourly year, the potential in kWh was", ""),
    "weather_file": ("The station matters: with one at sea for one inland, the potential in kWh was", ""),
}


@dataclass(frozen=True)
class Rung:
    """`error` is empty where nothing could be compared, and `improve` at the top of the ladder."""

    topic: str
    rung: str
    title: str
    stands_on: str
    error: str
    improve: str

    @classmethod
    def named(cls, rung: str) -> "Rung":
        topic, title, stands_on, improve = _RUNGS[rung]
        return cls(topic, rung, title, stands_on, _error(topic, rung), improve)

    def __str__(self) -> str:
        return " ".join(filter(None, (self.stands_on, self.error, self.improve)))


def roofs_rung(scene: Scene, sources: SceneSources) -> Rung:
    if scene.heights_from == "lod1":
        return Rung.named("heights")
    if scene.roof_faces is not None:
        return Rung.named("city_model_with_trees" if sources.dsm else "city_model")
    if scene.surface is None:
        origin = scene.buildings["height_source"]
        return Rung.named("outlines" if (origin == "estimated").sum() > origin.count() / 2 else "heights")
    if scene.surface.cell_m > _COARSE_CELL_M:
        return Rung.named("coarse_dsm")
    return Rung.named("lidar" if scene.heights_from == "lidar" else "dsm")


def households_rung(buildings: pd.DataFrame, census: str | None) -> Rung:
    if census:
        return Rung.named("census")
    homes = buildings["use"].isna() | buildings["use"].isin(["residential", "mixed"])
    return Rung.named("dwellings" if buildings["dwellings"][homes].count() > homes.sum() / 2 else "floor_space")


def weather_rung(source: str, description: str) -> Rung:
    if source.strip().lower() == "pvgis":
        return Rung.named("pvgis")
    return Rung.named("monthly_means" if "(monthly means" in description else "weather_file")


def ladder_summary(rungs: list[dict[str, str]]) -> str:
    return "\n".join(["What this stands on:", *(f"- {Rung(**rung)}" for rung in rungs)]) if rungs else ""


def _error(topic: str, rung: str) -> str:
    measured = json.loads(ERRORS.read_text(encoding="utf-8")).get(rung, {})
    if not measured:
        return ""
    lead, part = _MEASURES.get(rung) or _MEASURES[topic]
    totals = " and ".join(f"{_off(errors['total'])} in {place}" for place, errors in measured.items())
    typical = sorted({round(100 * errors["typical"]) for errors in measured.values() if "typical" in errors})
    if not typical:
        return f"{lead} {totals}."
    span = f"{typical[0]} to {typical[-1]}" if len(typical) > 1 else typical[0]
    fitted = " The assumptions were fitted in those places, so expect worse." if rung in _ASSUMED else ""
    return f"{lead} {totals}; the typical {part} was {span} % off.{fitted}"


def _off(error: float) -> str:
    return "within 1 %" if abs(error) < 0.01 else f"{100 * abs(error):.0f} % {'higher' if error > 0 else 'lower'}"
