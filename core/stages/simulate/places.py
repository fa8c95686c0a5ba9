"""The results of a scenario by building and section, as layers."""

from collections.abc import Mapping
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ...adoption.accounts import AMOUNTS
from ...adoption.ensemble import Ensemble, band
from ...adoption.last_year import DAY_SERIES, LastYear
from ...arrays import Floats
from ...inputs.vectors import polygons_of
from ...site import Site
from ...study.file import Study
from ...study.layers.results import UNTAPPED
from ...town.tables import Town
from ...year import civil_times

SEASONS = ("summer", "winter")

_LEAST_UNTAPPED_KWP = 0.01
_POTENTIALS = ["potential_kwp", "other_potential_kwp", "untapped_kwp"]


@dataclass(frozen=True)
class Shapes:
    """In the order of the district's buildings and sections. The section `outside` has none."""

    buildings: gpd.GeoSeries
    sections: gpd.GeoSeries

    @classmethod
    def of(cls, study: Study, town: Town) -> "Shapes":
        buildings, sections = study.read("buildings"), study.read("sections")
        outlines = (
            sections.dissolve("section_id")
            if sections["section_id"].duplicated().any()
            else sections.set_index("section_id")
        )
        shapes = (buildings.geometry, outlines.geometry.reindex(town.sections.ids))
        return cls(*(gpd.GeoSeries(polygons_of(each.to_numpy()), crs=buildings.crs) for each in shapes))


def typical_hours(site: Site) -> np.ndarray:
    """For each step, 24 × its place in SEASONS + its hour by the clock; −1 in spring and autumn."""
    clock = civil_times(site.timezone)
    months = [clock.month.isin((6, 7, 8)), clock.month.isin((12, 1, 2))][:: 1 if site.latitude >= 0 else -1]
    return np.select(months, [clock.hour, 24 + clock.hour], -1)


def place_layers(ensemble: Ensemble, year: LastYear, returns: pd.DataFrame, shapes: Shapes) -> dict[str, pd.DataFrame]:
    """`returns` has the investment's measures by building."""
    market, means = ensemble.setup.market, ensemble.means
    town, roofs, time = market.town, market.layout.roofs, market.settings.time
    buildings = town.buildings
    names = {"building_id": buildings.ids, "section_id": town.sections.ids[town.sections.of_building]}
    standing = {
        "potential_kwp": roofs.potential_kwp,
        "demand_kwh": market.demand.of_buildings[-1],
        "households": town.dwellings,
    }
    amounts = {
        **standing,
        **dict(zip(AMOUNTS, means["buildings"], strict=True)),
        "battery_kwh": np.bincount(market.options.building, means["option_battery_kwh"], len(buildings)),
        "bill_savings": means["building_savings"],
        "other_potential_kwp": roofs.other_potential_kwp,
    }
    by_building = (
        _results(names, amounts).assign(**_untapped(means["untapped_kwp"]), **_adoption(ensemble)).join(returns)
    )
    unknown = ~buildings.assessed & (town.existing_kwp == 0)
    by_building.loc[unknown, _POTENTIALS] = np.nan

    sums = {name: town.sections.total(values) for name, values in amounts.items()}
    untapped = np.column_stack([town.sections.total(cause) for cause in means["untapped_kwp"].T])
    by_section = _results({"section_id": town.sections.ids}, sums).assign(**_untapped(untapped))
    _, by_section["installed_kwp_low"], by_section["installed_kwp_high"] = band(ensemble.each["section_kwp"])
    for suffix, values in zip(("", "_low", "_high"), band(year.section_export_kw), strict=True):
        by_section[f"peak_export_kw{suffix}"] = values
    by_section["co2_avoided_t"] = means["section_co2_t"]
    none_known = (town.sections.total(unknown) > 0) & (town.sections.total(~unknown) == 0)
    by_section.loc[none_known, _POTENTIALS] = np.nan

    years = np.repeat(time.start_year + np.arange(time.years), len(town.sections.ids)).astype(str)
    section = np.tile(np.arange(len(town.sections.ids)), time.years)
    dates = {"date_from": np.char.add(years, "-01-01"), "date_to": np.char.add(years, "-12-31")}
    dated = {name: sums[name][section] for name in standing} | dict(
        zip(AMOUNTS, means["timeline"].reshape(len(AMOUNTS), -1), strict=True)
    )
    dated["demand_kwh"] = np.concatenate([town.sections.total(kwh) for kwh in market.demand.of_buildings[1:]])
    timeline = _results({"section_id": town.sections.ids[section], **dates}, dated)
    return {
        "building_results": gpd.GeoDataFrame(by_building, geometry=shapes.buildings),
        "section_results": gpd.GeoDataFrame(by_section, geometry=shapes.sections),
        "section_timeline": gpd.GeoDataFrame(timeline, geometry=shapes.sections.take(section).reset_index(drop=True)),
        "typical_days": _typical_days(pd.DataFrame(names), year.days_kw),
    }


def model_layer(town: Town, measures: Mapping[str, np.ndarray], shapes: Shapes) -> gpd.GeoDataFrame:
    parts = []
    for title, values in measures.items():
        numeric = values.dtype.kind in "fiub"
        columns = {"value": values if numeric else np.nan, "category": None if numeric else values}
        frame = gpd.GeoDataFrame(
            {"building_id": town.buildings.ids, "measure": title, **columns}, geometry=shapes.buildings
        )
        parts.append(frame[pd.notna(values)])
    return pd.concat(parts, ignore_index=True)


def ratio(part: Floats, whole: Floats) -> Floats:
    """NaN where there is no whole."""
    return np.divide(part, whole, out=np.full(np.broadcast(part, whole).shape, np.nan), where=np.asarray(whole) > 0)


def _results(names: Mapping[str, np.ndarray], amounts: Mapping[str, Floats]) -> pd.DataFrame:
    own = amounts["self_consumed_kwh"]
    return pd.DataFrame({**names, **amounts}).assign(
        share=ratio(amounts["installed_kwp"], amounts["potential_kwp"]).clip(0, 1),
        self_consumption=ratio(own + amounts["shared_out_kwh"], amounts["production_kwh"]).clip(0, 1),
        self_sufficiency=ratio(own + amounts["shared_in_kwh"], amounts["demand_kwh"]).clip(0, 1),
    )


def _untapped(by_cause: Floats) -> dict[str, np.ndarray]:
    total, cause = by_cause.sum(axis=1), np.array(list(UNTAPPED), object)[by_cause.argmax(axis=1)]
    cause[total < _LEAST_UNTAPPED_KWP] = None
    return {"untapped_kwp": total, "untapped_cause": cause}


def _adoption(ensemble: Ensemble) -> dict[str, Floats]:
    """A building with no PV in a run has the number of years as its first year."""
    time, first_year = ensemble.setup.market.settings.time, np.sort(ensemble.each["first_year"], axis=0)
    adopting = (first_year < time.years).sum(axis=0)
    median = first_year[(adopting - 1).clip(0) // 2, np.arange(len(adopting))] + float(time.start_year)
    return {"adoption_probability": adopting / len(first_year), "adoption_year": np.where(adopting, median, np.nan)}


def _typical_days(names: pd.DataFrame, days_kw: Floats) -> pd.DataFrame:
    active = days_kw.any(axis=(1, 2))
    hours = days_kw[active].reshape(-1, len(DAY_SERIES), len(SEASONS), 24)
    row = ",".join(["%.4g"] * 24)
    seasons = [
        names[active].assign(
            season=season,
            **{
                series: [row % tuple(day) for day in hours[:, i, place].round(4).tolist()]
                for i, series in enumerate(DAY_SERIES)
            },
        )
        for place, season in enumerate(SEASONS)
    ]
    return pd.concat(seasons, ignore_index=True)
