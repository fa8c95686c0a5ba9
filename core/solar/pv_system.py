"""pvlib's models of reflection, cell temperature and the inverter, tabulated once for all planes."""

import numpy as np
import pvlib

from ..settings.roofs import SolarSettings
from ..town.surroundings import Weather
from .pv_output import HIGHEST_DC, TABLE_STEPS, PvSystem
from .sky import Daylight

_MOUNTS = ("close_mount_glass_glass", "open_rack_glass_polymer")


def pv_system_of(weather: Weather, daylight: Daylight, settings: SolarSettings) -> PvSystem:
    """Martin and Ruiz's reflection, Sandia's cell temperature, and PVWatts's module and inverter."""
    grid = np.linspace(0, 1, TABLE_STEPS + 1)
    diffuse = pvlib.iam.martin_ruiz_diffuse(np.arange(91.0))

    # The cell warms in proportion to the light, and its power falls in proportion to the warmth.
    air, wind = weather.temp_air[daylight.steps], weather.wind_speed[daylight.steps]
    mounts = [pvlib.temperature.TEMPERATURE_MODEL_PARAMETERS["sapm"][mount] for mount in _MOUNTS]
    warmed = np.stack([pvlib.temperature.sapm_cell(1000.0, air, wind, **mount) for mount in mounts])
    cold, warm = (
        pvlib.pvsystem.pvwatts_dc(1.0, cell, 1 - settings.system_loss, settings.temperature_coefficient)
        for cell in (air, warmed)
    )

    dc = np.maximum(grid * HIGHEST_DC, 1e-6)
    efficiency = settings.inverter_efficiency
    ac = pvlib.inverter.pvwatts(dc, 1 / settings.dc_ac_ratio / efficiency, efficiency)
    tables = (
        pvlib.iam.martin_ruiz(np.degrees(np.arccos(grid))),
        diffuse["sky"],
        diffuse["ground"],
        cold,
        (warm - cold) / 1000,
        ac / dc,
    )
    return PvSystem(*(np.asarray(table, np.float32) for table in tables))
