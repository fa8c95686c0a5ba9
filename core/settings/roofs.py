"""Settings of the roofs stage."""

from __future__ import annotations

from dataclasses import dataclass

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

    module_efficiency: float = setting(
        0.20, "Peak power of a square metre of module.", unit="kWp/m²", low=0.05, high=0.4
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
    pitched_cover: float = setting(
        0.98, "Module area over usable area on a pitched plane.", low=0.05, high=1, source=_NREL
    )
    flat_cover: float = setting(
        0.70,
        "Module area over usable area on a flat plane. It sets the spacing of the rows, and so their shading.",
        low=0.05,
        high=1,
        source=_NREL,
    )
    rack_tilt_deg: float = setting(
        15.0, "Tilt of the racks on flat planes. They face the equator.", unit="°", low=0, high=60, source=_NREL
    )
    extruded_usable_share: float = setting(
        0.35,
        "Without a DSM: the share of a sunlit roof taken as usable, for the slopes and clutter that cannot be seen.",
        low=0.01,
        high=1,
    )
    modules: bool = setting(False, "Also write the layer `modules`, with module rectangles fitted on each plane.")
    module_length_m: float = setting(1.72, "The long side of a module in that layer.", unit="m", low=0.5, high=3)
    module_width_m: float = setting(1.13, "The short side of a module in that layer.", unit="m", low=0.3, high=2)
    module_setback_m: float = setting(
        0.3, "The room that those modules leave to edges and obstacles.", unit="m", low=0, high=5
    )
    tile_m: float = setting(
        600.0, "The side of the tiles in which a city is worked. Smaller tiles need less memory.", unit="m", low=50
    )
