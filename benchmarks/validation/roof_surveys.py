"""Roofs against others' measurements: an official cadastre, a city model, a metered plant; and assumed against seen."""

from itertools import pairwise
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...core.stages.roofs.output import RoofOutput
from ...core.study.file import Study
from ...core.year import step_centres
from ..measuring import SHARED_DATA, WORK, record, table
from .roof_scenes import assess
from .roofs import PAGE, site_inputs

_CADASTRE_EFFICIENCY, _CADASTRE_LEAST_KWP = 0.217, 10.0
_SIZES_M2 = (60, 100, 150, 500)
_GOLDEN = (-105.173, 39.742)


def _off(ours: float, theirs: float) -> str:
    return f"{100 * (ours / theirs - 1):+.1f} %"


def cover_rows(bonn: Study) -> list[tuple[str, ...]]:
    """Module area over usable area. The cadastre's sample is of south-facing slopes of 10 kWp or more."""
    folder = SHARED_DATA / "cadastre-nrw"
    theirs = pd.read_csv(folder / "duesseldorf_best_100_roofs.csv")
    theirs = theirs.assign(module_m2=theirs["kw"] / _CADASTRE_EFFICIENCY, usable_m2=theirs["modarea"])
    ours = bonn.read("roof_planes", geometry=False).query("modules > 0")
    ours["module_m2"] = ours["potential_kwp"] / bonn.settings.roofs.module_efficiency
    pitched = ours.query("mounting == 'flush'")

    def cover(planes: pd.DataFrame) -> float:
        return float(planes["module_m2"].sum() / planes["usable_m2"].sum())

    def row(name: str, planes: pd.DataFrame, official: float, count: str) -> tuple[str, ...]:
        return name, f"{len(planes):,}", f"{cover(planes):.2f}", count, f"{official:.2f}", _off(cover(planes), official)

    rows = []
    for low, high in pairwise(_SIZES_M2):
        mine, official = (each[each["usable_m2"].between(low, high, "right")] for each in (pitched, theirs))
        rows.append(row(f"Slopes of {low} to {high} m²", mine, cover(official), f"{len(official)}"))
    alike = pitched[
        (pitched["module_m2"] * _CADASTRE_EFFICIENCY >= _CADASTRE_LEAST_KWP) & (pitched["usable_m2"] <= 500)
    ]
    rows.append(row("Slopes of 10 kWp or more, up to 500 m²", alike, cover(theirs), "100"))
    means = pd.read_csv(folder / "duesseldorf_field_statistics.csv", index_col="field")["mean"]
    rows.append(row("All usable planes", ours, means["modanetto"] / means["modarea"], "305,939"))
    return rows


def _yield_row(bonn: Study) -> tuple[str, ...]:
    theirs = pd.read_csv(SHARED_DATA / "cadastre-nrw" / "duesseldorf_best_100_roofs.csv")["kwh_kwp"].mean()
    open_south = "modules > 0 and 25 < tilt_deg < 45 and 160 < azimuth_deg < 200 and shading_loss < 0.03"
    ours = bonn.read("roof_planes", geometry=False).query(open_south)["yield_kwh_kwp"]
    name = "kWh/kWp on open southern slopes"
    return name, f"{len(ours)}", f"{ours.mean():,.0f}", "100", f"{theirs:,.0f}", _off(ours.mean(), theirs)


def _plane_rows(delft: Study, model: Study) -> list[tuple[str, ...]]:
    """Each face of the model that lies on our footprints, beside the plane of ours that covers most of it."""
    ours = delft.read("roof_planes").query("unusable_reason != 'rough'").reset_index(drop=True)
    faces = model.read("roof_planes").to_crs(ours.crs)
    surveyed = delft.read("buildings").query("status == 'ok'").union_all()
    faces = faces[faces.intersection(surveyed).area > 0.8 * faces.area].reset_index(drop=True)
    face, plane = ours.sindex.query(faces.geometry, predicate="intersects")
    shared_m2 = shapely.area(shapely.intersection(faces.geometry.to_numpy()[face], ours.geometry.to_numpy()[plane]))
    pairs = pd.DataFrame({"face": face, "plane": plane, "shared_m2": shared_m2}).sort_values("shared_m2")
    pairs = pairs.drop_duplicates("face", keep="last").set_index("face").reindex(faces.index)
    found = ours.reindex(pairs["plane"]).set_axis(faces.index)
    errors = pd.DataFrame(
        {
            "tilt": (found["tilt_deg"] - faces["tilt_deg"]).abs(),
            "turn": ((found["azimuth_deg"] - faces["azimuth_deg"] + 180) % 360 - 180)
            .abs()
            .where(faces["tilt_deg"] > 10),
            "area": (found["area_m2"] / faces["area_m2"] - 1).abs(),
        }
    )
    matched, rows = pairs["shared_m2"] > 0.5 * faces.area, []
    for name, which in (("10 m² or more", faces["area_m2"] >= 10), ("Smaller", faces["area_m2"] < 10)):
        median, most = errors[which & matched].median(), errors[which & matched].quantile(0.9)
        angles = (f"{median[angle]:.1f}° ({most[angle]:.1f}°)" for angle in ("tilt", "turn"))
        area = f"{100 * median['area']:.0f} % ({100 * most['area']:.0f} %)"
        rows.append((name, f"{(which & matched).sum()} of {which.sum()}", *angles, area))
    return rows


def _golden_kwh(folder: Path, year: int) -> pd.DataFrame:
    """Quarter-hours of one year: ours for one kWp, from the satellite's weather, and the meter's."""
    source = SHARED_DATA / "serf-east"
    weather = pd.read_parquet(source / "system_50_ac_power_2_full_DST_psm3.parquet").rename(columns={"index": "time"})
    weather[weather["time"].dt.year == year][["time", "ghi", "temp_air"]].to_csv(folder / "golden.csv", index=False)
    tags = {"height": [8], "roof:shape": "skillion", "roof:direction": "158", "roof:angle": "45"}
    middle = gpd.GeoSeries([shapely.Point(_GOLDEN)], crs=4326).to_crs(32613)
    gpd.GeoDataFrame(tags, geometry=middle.buffer(5, cap_style="square").rotate(22)).to_file(folder / "golden.gpkg")
    files = {"buildings": str(folder / "golden.gpkg"), "height_field": "height", "weather": str(folder / "golden.csv")}
    study = assess(folder / "golden-study.gpkg", files)
    ours = RoofOutput(study).series(study.read("buildings")["building_id"])[0]

    # The meter's stamps follow daylight saving, although they claim a fixed offset.
    meter = pd.read_parquet(source / "system_50_ac_power_2_full_DST.parquet")
    clock = meter["measured_on"].dt.tz_localize(None).dt.tz_localize("America/Denver", "NaT", "NaT")
    watts = pd.Series(meter["ac_power_2"].to_numpy(), clock)[clock.notna().to_numpy()]
    times = pd.DatetimeIndex([time.replace(year=year) for time in step_centres()])
    half_step = pd.Timedelta(minutes=7.5)
    metered = (watts.reindex(times - half_step).to_numpy() + watts.reindex(times + half_step).to_numpy()) / 2 / 4000
    return pd.DataFrame({"ours": ours, "metered": metered}, times.tz_convert("Etc/GMT+7")).dropna()


def _plant_rows(folder: Path) -> tuple[float, list[tuple[str, ...]]]:
    """The plant's rating is not published, so it is fitted on 2012, and 2013 is the test."""
    fitted, tested = _golden_kwh(folder, 2012), _golden_kwh(folder, 2013)
    kwp = fitted["metered"].sum() / fitted["ours"].sum()
    tested = tested[tested.index.year == 2013]
    tested["ours"] *= kwp
    rows: list[tuple[str, ...]] = [("The year", _off(*tested.sum()), "")]
    for name, period in (("Months", "MS"), ("Days", "D"), ("Hours", "h")):
        sums = tested.resample(period).sum()
        error = (sums["ours"] - sums["metered"]).abs().sum() / sums["metered"].sum()
        rows.append((name, f"{100 * error:.1f} %", f"{sums.corr().iloc[0, 1]:.3f}"))
    parts = {
        "November to February": tested.index.month.isin([11, 12, 1, 2]),
        "May to August": tested.index.month.isin([5, 6, 7, 8]),
        "Before noon": tested.index.hour < 12,
        "After noon": tested.index.hour >= 12,
    }
    return kwp, [*rows, *((name, _off(*tested[which].sum()), "") for name, which in parts.items())]


def _assumed_row(folder: Path, site: str, seen: Study) -> tuple[str, ...]:
    """The same footprints without the DSM, with the heights that it gave."""
    buildings = seen.read("buildings").query("status == 'ok'")
    given = buildings.filter(["building_id", "height_m", "building", "geometry"]).rename(columns={"height_m": "height"})
    given.to_file(folder / "heights.gpkg")
    files = {
        "buildings": str(folder / "heights.gpkg"),
        "height_field": "height",
        "weather": site_inputs(site)["weather"],
    }
    assumed = assess(folder / "assumed.gpkg", files).read("buildings").set_index("building_id")
    true = buildings.set_index("building_id")
    each = (assumed["potential_kwp"] / true["potential_kwp"] - 1).abs()[true["potential_kwp"] >= 3]
    totals = (_off(assumed[name].sum(), true[name].sum()) for name in ("potential_kwp", "potential_kwh"))
    return site.capitalize(), f"{true['potential_kwp'].sum():,.0f} kWp", *totals, f"{100 * np.median(each):.0f} %"


def main() -> None:
    if not SHARED_DATA.is_dir():
        print(f"The real sites are not in {SHARED_DATA}, and were left out.")
        return
    folder = WORK / "roofs-validation"
    folder.mkdir(parents=True, exist_ok=True)
    sites = {site: assess(folder / f"{site}.gpkg", site_inputs(site)) for site in ("bonn", "delft", "gothenburg")}
    header: tuple[str, ...] = ("", "Our planes", "Ours", "Its faces", "The cadastre", "Difference")
    record(PAGE, "cover", table(header, [*cover_rows(sites["bonn"]), _yield_row(sites["bonn"])]))

    files = {"buildings": str(SHARED_DATA / "cityjson" / "3dbag_5908_part.city.jsonl")}
    model = assess(folder / "model.gpkg", {**files, "weather": site_inputs("delft")["weather"]})
    record(PAGE, "faces", table(("Faces", "Found", "Tilt", "Azimuth", "Area"), _plane_rows(sites["delft"], model)))

    kwp, rows = _plant_rows(folder)
    record(PAGE, "plant", table((f"2013, at the fitted {kwp:.2f} kWp", "Error", "Correlation"), rows))

    header = ("Site", "With the DSM", "Assumed: kWp", "Assumed: kWh", "Median error of one building")
    record(PAGE, "assumed", table(header, [_assumed_row(folder, *each) for each in sites.items()]))


if __name__ == "__main__":
    main()
