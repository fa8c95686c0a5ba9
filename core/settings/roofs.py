"""Settings of the roofs stage."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .declaring import setting

_NREL = "Gagnon et al. 2016, NREL rooftop survey"
_PVWATTS = "Dobos 2014, PVWatts version 5"


@dataclass(frozen=True)
class SolarSettings:
    """Sunlight and PV output"""

    sky: str = setting(
        "perez",
        "How diffuse light is spread over the sky: brighter around the sun and at the horizon, or evenly.",
        choices=("perez", "isotropic"),
        source="Perez et al. 1990",
    )
    albedo: float = setting(0.2, "Share of the light that the ground reflects.", low=0, high=1, source=_PVWATTS)
    shadow_reach_m: float = setting(
        500.0,
        "Shadows are traced cell by cell up to this distance, and plane by plane up to twice as far.",
        unit="m",
        low=50,
        high=2000,
    )
    system_loss: float = setting(
        0.114,
        "Share of the output lost to dirt, mismatch, wiring and outages. Shade, heat and the inverter are apart.",
        low=0,
        high=0.4,
        source=f"{_PVWATTS}, without its allowance for shade",
    )
    temperature_coefficient: float = setting(
        -0.0035,
        "Change in a module's power for each degree of cell temperature.",
        unit="1/K",
        low=-0.01,
        high=0,
        source=f"{_PVWATTS}, premium module",
    )
    inverter_efficiency: float = setting(0.96, "The inverter's nominal efficiency.", low=0.8, high=1, source=_PVWATTS)
    dc_ac_ratio: float = setting(
        1.1, "The modules' peak power over the inverter's rating.", low=0.7, high=2, source=_PVWATTS
    )


@dataclass(frozen=True)
class RoofSettings:
    """Usable roofs"""

    cover: str = setting(
        "modules",
        "How much a roof carries: whole `modules` with margins, or a share of its usable `area`. Setting "
        "pitched_cover, flat_cover or extruded_usable_share chooses `area`.",
        choices=("modules", "area"),
    )
    module_efficiency: float = setting(
        0.22, "Peak power of a square metre of module.", unit="kWp/m²", low=0.05, high=0.4
    )
    max_tilt_deg: float = setting(60.0, "Steeper planes are unusable.", unit="°", low=0, high=75, source=_NREL)
    min_area_m2: float = setting(
        10.0, "The smallest usable piece of a plane, along the slope.", unit="m²", low=0, high=10000, source=_NREL
    )
    min_irradiation_share: float = setting(
        0.7,
        "A spot is usable if modules there get this share of what the best orientation gets under an open sky.",
        low=0,
        high=1,
    )
    max_roughness_m: float = setting(
        0.15, "A plane is too rough if its heights scatter more than this (RMS).", unit="m", low=0.01, high=1
    )
    flat_below_deg: float = setting(
        9.5, "Planes with less tilt count as flat, and carry racks.", unit="°", low=0, high=20, source=_NREL
    )
    module_length_m: float = setting(1.72, "The long side of a module.", unit="m", low=0.5, high=3)
    module_width_m: float = setting(1.13, "The short side of a module.", unit="m", low=0.3, high=2)
    module_setback_m: float = setting(
        0.3, "The room that modules leave to edges and obstacles.", unit="m", low=0, high=5
    )
    flat_layout: str = setting(
        "best",
        "Racks on flat planes face the `equator`, or `east-west`; `best` takes east-west where that pays. Setting "
        "rack_tilt_deg chooses `equator`.",
        choices=("best", "equator", "east-west"),
    )
    rack_tilt_deg: float = setting(15.0, "Tilt of racks that face the equator.", unit="°", low=0, high=60, source=_NREL)
    east_west_tilt_deg: float = setting(10.0, "Tilt of east-west racks.", unit="°", low=0, high=30)
    east_west_pays_kwh_kwp: float = setting(
        600.0,
        "East-west racks pay if each kWp that they add to a plane adds this much to its yearly output.",
        unit="kWh/kWp",
        low=0,
        high=3000,
    )
    assumed_tilt_deg: float | None = setting(
        None,
        "Where a roof's shape is assumed: the tilt of a pitched one. Empty takes 20° up to latitude 35°, rising to 38° "
        "at latitude 52°. With 0, every roof that no tag calls pitched is flat.",
        unit="°",
        low=0,
        high=60,
    )
    assumed_usable_share: float = setting(
        0.6,
        "Where a roof's shape is assumed: the share of it that is taken as free of the dormers, chimneys and trees "
        "that cannot be seen.",
        low=0.01,
        high=1,
        source="fitted to lidar surveys of Bonn and Delft",
    )
    pitched_cover: float = setting(
        0.98, "With cover = area: module area over usable area on a pitched plane.", low=0.05, high=1, source=_NREL
    )
    flat_cover: float = setting(
        0.70,
        "With cover = area: module area over usable area on a flat plane. It sets the spacing of the rows, and so "
        "their shading.",
        low=0.05,
        high=1,
        source=_NREL,
    )
    extruded_usable_share: float = setting(
        0.35,
        "With cover = area and no DSM: roofs are flat, and this share of their sunlit area is taken as usable.",
        low=0.01,
        high=1,
    )
    modules: bool = setting(False, "Also write the layer `modules`, with each module's rectangle.")
    tile_m: float = setting(
        600.0, "The side of the tiles in which a city is worked. Smaller tiles need less memory.", unit="m", low=50
    )


def implied_roof_settings(given: Mapping[str, Any]) -> dict[str, Any]:
    """What must hold for the given settings to have their effect. Whatever is given itself goes before these."""
    implied: dict[str, Any] = {}
    if given.keys() & {"roofs.pitched_cover", "roofs.flat_cover", "roofs.extruded_usable_share"}:
        implied["roofs.cover"] = "area"
    if "roofs.extruded_usable_share" in given:
        implied["roofs.assumed_usable_share"] = given["roofs.extruded_usable_share"]
    if "roofs.rack_tilt_deg" in given:
        implied["roofs.flat_layout"] = "equator"
    return {key: value for key, value in implied.items() if key not in given}
