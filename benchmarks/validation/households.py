"""Households of central Turin against their census, and their demand against ARERA's means and a measured home."""

import geopandas as gpd
import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from ...core.arrays import Floats
from ...core.feedback import Feedback
from ...core.inputs.metered import read_metered
from ...core.population.fit import MEASURES, district_fit
from ...core.stages.households.saved import read_demand
from ...core.stages.roofs.output import RoofOutput
from ...core.study.file import Study
from ...core.town.demand import Demand
from ...core.year import civil_times
from ..measuring import SHARED_DATA, WORK, record, table, timed_command

PAGE = "docs/validation/households.md"
TURIN = SHARED_DATA / "turin"
ARERA = SHARED_DATA / "load" / "arera_hourly_means.csv"
MEASURED_HOME = SHARED_DATA / "load" / "refit_house20_15min.csv"
CLOCK = civil_times("Europe/Rome")
NEIGHBOURS_M = 25


def turin_households() -> Study:
    roofs, path = WORK / "turin-roofs.gpkg", WORK / "turin-households.gpkg"
    weather = SHARED_DATA / "weather" / "pvgis_45N_8E.csv"
    footprints = ("--buildings", TURIN / "buildings.gpkg", "--height-field", "height")
    timed_command("roofs", *footprints, "--weather", weather, "--out", roofs)
    timed_command("households", roofs, "--census", TURIN / "census.gpkg", "--out", path)
    return Study(path)


def census_table(households: pd.DataFrame) -> str:
    """Counted from the households' layer and Istat's own fields, so that neither passes through our reader."""
    census = gpd.read_file(TURIN / "census.gpkg").set_index("SEZ2011").filter(regex=r"^(PF|A)\d").astype(int)
    census = census.rename(index=lambda code: str(int(code))).assign(others=lambda c: c["A46"] + c["A48"])
    members = households["members"]
    counted = {
        "Households (`PF1`)": ("PF1", members > 0),
        "People in households (`PF2`)": ("PF2", members),
        **{f"Households of {n} (`PF{n + 2}`)": (f"PF{n + 2}", members == n) for n in range(1, 6)},
        "Households of 6 or more (`PF8`)": ("PF8", members >= 6),
        "Households that do not own (`A46` + `A48`)": ("others", ~households["owner"].astype(bool)),
    }
    rows = []
    for name, (field, each) in counted.items():
        ours = each.groupby(households["section_id"]).sum().reindex(census.index, fill_value=0)
        exact = f"{(ours == census[field]).sum()} of {len(census)}"
        rows.append((name, f"{census[field].sum():,}", f"{ours.sum():,}", exact))
    return table(("Count", "Census", "Modelled", "Sections exact"), rows)


def traits_table(study: Study) -> str:
    fit = district_fit(study.read("census_fit")).loc["aged_under_20":]
    rows = [
        (MEASURES[name], f"{row.census:,.0f}", f"{row.modelled:,.0f}", f"{100 * row.error:+.1f} %", percent(row.misfit))
        for name, row in fit.iterrows()
    ]
    return table(("Count", "Census", "Modelled", "Error", "Misfit of the sections"), rows)


def homes_table(study: Study, households: pd.DataFrame) -> str:
    buildings = study.read("buildings").set_index("building_id")
    small = buildings["footprint_m2"] < 40
    counted = gpd.read_file(TURIN / "census.gpkg")["E3"].astype(int).sum()
    rows = [
        ("Footprints", f"{len(buildings):,}"),
        ("Footprints under 40 m²", f"{small.sum():,}"),
        ("Households that live in those", percent(small[households["building_id"]].mean())),
        ("Inhabited footprints", households["building_id"].nunique()),
        ("Residential buildings in the census (`E3`)", counted),
    ]
    return table(("", "Measured"), rows)


def arera_year() -> Floats:
    """The mean of Piedmont's contracts of 1.5 to 3 kW, as kWh in each step."""
    means = pd.read_csv(ARERA).set_axis(["month", "region", "contract", "day", "hour", "kwh"], axis=1)
    means = means[(means["region"] == "Piemonte") & (means["contract"] == "1.5<P<=3")]
    day = np.select([CLOCK.day_of_week == 5, CLOCK.day_of_week == 6], ["Sabato", "Domenica"], "Giorno feriale")
    steps = pd.MultiIndex.from_arrays([CLOCK.month, day, CLOCK.hour])
    return means.groupby(["month", "day", "hour"])["kwh"].mean().reindex(steps).to_numpy() / 4


def mean_profile_table(ours: Floats, arera: Floats) -> str:
    def share(which: np.ndarray) -> list[str]:
        return [percent(year[which].sum() / year.sum()) for year in (arera, ours)]

    def correlation(*keys: np.ndarray) -> list[str]:
        means = pd.DataFrame({"arera": arera, "ours": ours}).groupby(list(keys)).mean()
        return ["", f"{means['arera'].corr(means['ours']):.3f}"]

    day_type = np.maximum(CLOCK.day_of_week, 4)
    rows = [
        ("kWh a year", f"{arera.sum():,.0f}", f"{ours.sum():,.0f}"),
        ("Share from 9 to 17 h", *share((CLOCK.hour >= 9) & (CLOCK.hour < 17))),
        ("Share from 0 to 6 h", *share(CLOCK.hour < 6)),
        ("Share in December to February", *share(CLOCK.month.isin([12, 1, 2]))),
        ("Share in June to August", *share(CLOCK.month.isin([6, 7, 8]))),
        ("Share on Saturdays and Sundays", *share(CLOCK.day_of_week >= 5)),
        ("Hour of the peak", *(np.bincount(CLOCK.hour, year).argmax() for year in (arera, ours))),
        ("Correlation by hour and month (288 means)", *correlation(CLOCK.month, CLOCK.hour)),
        ("Correlation by hour, month and kind of day", *correlation(CLOCK.month, CLOCK.hour, day_type)),
        ("Correlation by month alone", *correlation(CLOCK.month)),
    ]
    return table(("", "ARERA", "Modelled"), rows)


def spikiness(year: Floats, sun: Floats) -> Floats:
    """Peak over mean, and the self-consumption of plants that yield half of the yearly demand and all of it."""
    plants = [size * sun * year.sum() / sun.sum() for size in (0.5, 1)]
    return np.array([year.max() / year.mean(), *(np.minimum(plant, year).sum() / plant.sum() for plant in plants)])


def single_homes_table(demand: Demand, mean: Floats, arera: Floats, sun: Floats) -> str:
    sample = np.unique(demand.profile, return_index=True)[1]
    homes = np.array([spikiness(demand.total(np.array([household])), sun) for household in sample])
    # Read on Rome's clock, so that the home keeps its hours under Turin's sun.
    (measured,) = read_metered(MEASURED_HOME, "Europe/Rome", Feedback())
    cases: dict[str, Floats] = {
        "ARERA's mean": spikiness(arera, sun),
        "Modelled mean": spikiness(mean, sun),
        "Measured home": spikiness(measured, sun),
        "Modelled households, median": np.median(homes, axis=0),
        "Modelled households, lowest": homes.min(axis=0),
        "Modelled households, highest": homes.max(axis=0),
    }
    rows = [(name, f"{peak:.1f}", f"{half:.2f}", f"{whole:.2f}") for name, (peak, half, whole) in cases.items()]
    below = (homes < spikiness(mean, sun)).mean(axis=0)
    rows.append(("Households below the modelled mean", "", percent(below[1]), percent(below[2])))
    return table(("", "Peak ÷ mean", "Self-consumption, PV = ½ demand", "PV = demand"), rows)


def neighbours_table(households: gpd.GeoDataFrame) -> str:
    year = households.groupby(["demand_profile", "demand_shift_weeks"]).ngroup()
    flats = households.groupby("building_id").size()
    twins = year.groupby([households["building_id"], year]).size()
    near = KDTree(households.get_coordinates()).query_pairs(NEIGHBOURS_M, output_type="ndarray")
    near_twins = (year.to_numpy()[near[:, 0]] == year.to_numpy()[near[:, 1]]).sum()
    rows = [
        ("In one building", f"{(flats * (flats - 1) // 2).sum():,}", (twins * (twins - 1) // 2).sum()),
        (f"Within {NEIGHBOURS_M} m", f"{len(near):,}", near_twins),
    ]
    return table(("Neighbours", "Pairs", "With the same year"), rows)


def percent(share: float) -> str:
    return f"{100 * share:.1f} %"


def main() -> None:
    if not (TURIN.exists() and ARERA.exists()):
        print(f"Skipped: the census of Turin and the load profiles are not in {SHARED_DATA}.")
        return
    study = turin_households()
    households = study.read("households")
    record(PAGE, "census", census_table(households))
    record(PAGE, "traits", traits_table(study))
    record(PAGE, "homes", homes_table(study, households))
    demand, arera = read_demand(study, households), arera_year()
    mean = demand.total(np.arange(len(households))) / len(households)
    sun = RoofOutput(study).series([study.read("buildings").nlargest(1, "potential_kwp")["building_id"].item()])[0]
    record(PAGE, "mean", mean_profile_table(mean, arera))
    record(PAGE, "single", single_homes_table(demand, mean, arera, sun))
    record(PAGE, "neighbours", neighbours_table(households))
