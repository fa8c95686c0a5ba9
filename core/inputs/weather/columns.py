"""Finding the weather's quantities in a table, and bringing them to W/m², °C and m/s."""

import re
import unicodedata

import numpy as np
import pandas as pd

from ...arrays import Floats
from ...errors import InputError
from ..headings import find_column, name_key, without_unit
from ..numbers import to_numbers

IRRADIANCES = ("ghi", "dni", "dhi")

_NAMES = {
    "ghi": "ghi, G(h), H(h)_m, kdown, global horizontal, global horizontal irradiance, global horizontal radiation, "
    "global horizontal irradiation, global radiation, global irradiance, global, shortwave radiation, "
    "solar radiation, irradiance, irradiation, ALLSKY_SFC_SW_DWN, radiazione globale, globalstrahlung, "
    "rayonnement global, radiacion global, globale straling, swgdn, gre000h0, cglo",
    "dni": "dni, Gb(n), kdir, bni, direct normal, direct normal irradiance, direct normal radiation, ALLSKY_SFC_SW_DNI",
    "dhi": "dhi, Gd(h), kdiff, dif, diffuse horizontal, diffuse horizontal irradiance, diffuse horizontal radiation, "
    "diffuse horizontal irradiation, diffuse radiation, diffuse irradiance, diffuse, ALLSKY_SFC_SW_DIFF, "
    "radiazione diffusa, diffusstrahlung",
    "beam": "bhi, direct horizontal, direct horizontal irradiance, beam horizontal, direct radiation",
    "temp_air": "temp air, T2m, Tair, dry bulb, dry bulb temperature, air temperature, air temp, temperature, "
    "temperature 2m, temp, tamb, temperatura, temperatur, lufttemperatur, tre200h0",
    "wind_speed": "wind speed, WS10m, wspd, wind speed 10m, wind, ws, ws2m, vento, windgeschwindigkeit",
}
_UNIT_ENDINGS = {
    "irradiance": "wm2 kwm2 whm2 kwhm2 mjm2 kjm2 jm2 jcm2 kwhm2day whm2day mjm2day kwhm2month kwh wh w",
    "temp_air": "c degc k f degf",
    "wind_speed": "ms kmh mph kn",
}
_WATT_HOURS = {"wh": 1.0, "kwh": 1000.0, "mj": 1e6 / 3600, "kj": 1e3 / 3600, "j": 1 / 3600}
_METRES_A_SECOND = {"kmh": 1 / 3.6, "mph": 0.44704, **dict.fromkeys(("kn", "kt", "kts", "knots"), 0.514444)}
# Beyond these, a value is one of the many codes for "missing": -999, 9999, 99.9, ...
_POSSIBLE = {"temp_air": (-80.0, 60.0), "wind_speed": (0.0, 75.0), **dict.fromkeys(IRRADIANCES, (-50.0, 1600.0))}
_MISSING_CODES = (-9999.0, -999.0, -999.9, -99.0, -99.9, 9999.0, 99999.0)


def headings_for(quantity: str) -> list[str]:
    """Every heading under which a quantity is recognised."""
    names = _NAMES[quantity].split(", ")
    return names + [f"{name} {unit}" for name in names for unit in _units(quantity)]


def read_quantities(table: pd.DataFrame, source: str) -> dict[str, tuple[Floats, str]]:
    """Each quantity that has values in the table, with the key of its unit ("" if it names none)."""
    found = {}
    for quantity in _NAMES:
        heading = find_column(table, *headings_for(quantity))
        if heading is not None:
            values = to_numbers(table[heading], source)
            values[np.isin(values, _MISSING_CODES) | (np.abs(values) > 1e12)] = np.nan
            if np.isfinite(values).any():
                found[quantity] = (values, _unit_of(heading, quantity))
    # Direct irradiance on level ground stands in for the global or the diffuse.
    beam, unit = found.pop("beam", (None, ""))
    for missing, other, sign in (("ghi", "dhi", 1), ("dhi", "ghi", -1)):
        if beam is not None and missing not in found and other in found and found[other][1] == unit:
            found[missing] = (found[other][0] + sign * beam, unit)
    return found


def in_standard_units(quantity: str, values: Floats, unit: str, hours: float | Floats) -> Floats:
    """Values as W/m², °C or m/s. Energy is spread over `hours`, unless its unit says "a day"."""
    if quantity == "temp_air":
        if unit in ("f", "degf", "fahrenheit"):
            return (values - 32) / 1.8
        return values - 273.15 if 200 < np.nanmedian(values) < 330 else values
    if quantity == "wind_speed":
        return values * _METRES_A_SECOND.get(unit, 1.0)
    energy = re.fullmatch(r"(k?wh|[mk]?j)r?(c?m2)?(?:per)?(.*)", unit)
    if energy is None:
        return values * (1000 if unit.startswith("kw") else 1)
    per_m2 = _WATT_HOURS[energy[1]] * (1e4 if energy[2] == "cm2" else 1)
    return values * per_m2 / (24.0 if energy[3] in ("d", "day") else hours)


def possible_only(values: dict[str, Floats], source: str) -> dict[str, Floats]:
    """The values with impossible ones as NaN, less any quantity that is left with none."""
    kept = {}
    for quantity, series in values.items():
        low, high = _POSSIBLE[quantity]
        possible = (series >= low) & (series <= high)
        if quantity == "ghi" and np.mean(series > high) > 0.25 and len(np.unique(series[series > high])) > 10:
            raise InputError(
                f"{source} has global irradiance far above that of the sun, so its unit is not W/m². "
                "Name the unit in the heading, as in ghi (J/m2)."
            )
        if quantity == "temp_air" and np.mean((series > 50) & (series < 99)) > 0.1:
            raise InputError(f"{source} has air temperatures above 50 °C. If they are °F, head them temp_air (F).")
        # Some programs fill a column that they have no data for with zeros.
        if possible.any() and (quantity in IRRADIANCES or series[possible].any()):
            # Pyranometers read a little below zero at night.
            kept[quantity] = np.where(possible, series if quantity == "temp_air" else np.maximum(series, 0), np.nan)
    return kept


def _units(quantity: str) -> list[str]:
    return _UNIT_ENDINGS.get(quantity, _UNIT_ENDINGS["irradiance"]).split()


def _unit_of(heading: str, quantity: str) -> str:
    key = name_key(heading)
    names = [name_key(name) for name in _NAMES[quantity].split(", ")]
    if key in names:
        return "kwhm2" if key == name_key("H(h)_m") else ""
    for unit in _units(quantity):
        if key.endswith(unit) and key.removesuffix(unit) in names:
            return unit
    return name_key(unicodedata.normalize("NFKC", heading).removeprefix(without_unit(heading)))
