"""The files and names that a scenario refers to: hourly prices, weather years, and areas of grants and sharing."""

from collections.abc import Iterable
from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...adoption.market import Days, LocalInputs
from ...adoption.simulator import Simulator
from ...arrays import Bools, Floats, Ints
from ...energy.balance import PriceShapes
from ...energy.community import NO_COMMUNITY
from ...errors import InputError, suggestion
from ...feedback import Feedback
from ...finance.prices import time_of_use
from ...inputs.headings import find_column
from ...inputs.numbers import to_numbers
from ...inputs.prices import read_price_series
from ...inputs.vectors import layer_name, polygons_of, read_layer
from ...settings import Settings, observed_rates
from ...settings.weather import WeatherSettings
from ...study.file import Study
from ...town.tables import Town
from ...year import DAYS, STEPS, civil_times
from ..roofs.output import WEATHER_SERIES
from .local_history import with_evidence

_MOST_WARMING_C = 10


def simulator_for(study: Study, town: Town, settings: Settings, feedback: Feedback) -> Simulator:
    """Good for any settings that name the same files, time bands, sections and local history as these."""
    plain = plain_simulator(study, town, settings, feedback)
    if settings.behaviour.model != observed_rates.MODEL:
        return plain
    town, evidence = with_evidence(study, town, settings, feedback)
    return Simulator(town, replace(plain.local, for_model=evidence))


def plain_simulator(study: Study, town: Town, settings: Settings, feedback: Feedback) -> Simulator:
    """Without what a decision model needs from files."""
    prices, timezone = settings.prices, study.site.timezone
    retail, retail_level = _shape(prices.retail_series, "prices.retail_series", timezone, feedback)
    market, market_level = _shape(prices.wholesale_series, "prices.wholesale_series", timezone, feedback)
    if prices.time_bands:
        retail = time_of_use(prices.time_bands, civil_times(timezone))
    grant_area = _in_sections(town, settings.policy.grant_sections)
    if settings.policy.grant_area:
        grant_area &= _area_of(study, settings.policy.grant_area, "policy.grant_area", settings, feedback) >= 0
    community = np.zeros(len(town.buildings), np.int64)
    if settings.sharing.areas and settings.sharing.mode == "community":
        community = _area_of(study, settings.sharing.areas, "sharing.areas", settings, feedback)
    shapes, weather = PriceShapes(retail, market), _weather_years(study, settings, feedback)
    warming_c = _warming_c(study, settings, feedback) if settings.best_package.heat_map else None
    return Simulator(town, LocalInputs(shapes, grant_area, community, retail_level, market_level, weather, warming_c))


def _weather_years(study: Study, settings: Settings, feedback: Feedback) -> dict[str, Days]:
    years = {"": dict(zip(WEATHER_SERIES, study.array("roofs:weather"), strict=True))}
    for source in dict.fromkeys(climate.weather for climate in settings.best_package.climates if climate.weather):
        # pvlib takes a second to load.
        from ...inputs.weather import read_weather

        years[source] = vars(read_weather(source, study.site, replace(settings, weather=WeatherSettings()), feedback))
    return {
        source: Days(*(year[name].reshape(DAYS, -1).mean(axis=1, dtype=float) for name in ("temp_air", "ghi")))
        for source, year in years.items()
    }


def _shape(source: str, key: str, timezone: str, feedback: Feedback) -> tuple[Floats, float | None]:
    if not source:
        return np.ones(STEPS, np.float32), None
    series = read_price_series(source, key, timezone, feedback)
    return (series / series.mean()).astype(np.float32), float(series.mean())


def _in_sections(town: Town, names: Iterable[str]) -> Bools:
    for name in names:
        if name not in town.sections.ids:
            hint = suggestion(name, town.sections.ids)
            raise InputError(f"policy.grant_sections names {name}, which is no section_id of the study.{hint}")
    chosen = np.isin(town.sections.ids, list(names)) if names else np.ones(len(town.sections.ids), bool)
    return chosen[town.sections.of_building]


def _area_of(study: Study, source: str, key: str, settings: Settings, feedback: Feedback) -> Ints:
    """The polygon that holds each building, numbered from 0."""
    row = _polygon_rows(study, source, key, settings, feedback)[1]
    area = np.full(len(row), NO_COMMUNITY, np.int64)
    area[row >= 0] = pd.factorize(row[row >= 0])[0]
    return area


def _warming_c(study: Study, settings: Settings, feedback: Feedback) -> Floats:
    key, source = "best_package.heat_map", settings.best_package.heat_map
    layer, row = _polygon_rows(study, source, key, settings, feedback)
    if not (heading := find_column(layer, "warming_c")):
        raise InputError(f"{key}: {layer_name(source)} has no field warming_c. Add it, in °C above the weather's air.")
    warming_c = np.nan_to_num(np.append(to_numbers(layer[heading], layer_name(source)), 0)[row])
    if abs(warming_c).max() > _MOST_WARMING_C:
        raise InputError(
            f"{key}: warming_c of {layer_name(source)} reaches {abs(warming_c).max():g} °C. Give the difference from "
            "the weather's air temperature, and not the temperature itself."
        )
    return warming_c


def _polygon_rows(
    study: Study, source: str, key: str, settings: Settings, feedback: Feedback
) -> tuple[gpd.GeoDataFrame, Ints]:
    """A layer, and its row that holds each building, or −1. Where polygons overlap, the first counts."""
    buildings: gpd.GeoDataFrame = study.read("buildings")
    # Of a file with several layers, this picks the communities that an exchange proposed.
    what = f"communities ({key})" if key == "sharing.areas" else key
    layer = read_layer(source, what, feedback, buildings.crs, tuple(buildings.total_bounds), settings.online)
    polygons = polygons_of(layer.geometry.to_numpy())
    inside, polygon = shapely.STRtree(polygons).query(buildings.representative_point().to_numpy(), "intersects")
    if not len(inside):
        raise InputError(f"{key}: no building lies inside {layer_name(source)}. Give polygons of this place.")
    first = pd.Series(polygon).groupby(inside).min()
    row = np.full(len(buildings), -1, np.int64)
    row[first.index] = first
    feedback.note(f"{key}: {len(first):,} of {len(row):,} buildings lie in {first.nunique():,} of its polygons.")
    return layer, row
