"""The fitted load shapes against the meters that they were fitted to, and against buildings that they never saw."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from pvlib.iotools import read_epw

from ...core.arrays import Floats
from ...core.energy.load_shapes import car_shape, heat_pump_shape, mean_shape, terms, years_of
from ...core.feedback import Feedback
from ...core.inputs.consumer_kinds import read_kinds, read_shapes
from ...core.town.consumer_kinds import ConsumerKind
from ...core.year import STEPS_PER_HOUR, civil_times
from ..load_shape_fit import METERS, SIMBENCH, fit_shape, measured_years, meters_of
from ..measuring import ROOT, SHARED_DATA, record, table

PAGE = "docs/validation/households.md"
CAMBRIDGE = SHARED_DATA / "load" / "cambridge_university_2017_hourly.csv.gz"
AACHEN = SHARED_DATA / "weather" / "aachen.epw"
CLOCK = civil_times("Europe/Berlin")


def sun_on(clock: pd.DatetimeIndex, weather: pd.DataFrame) -> Floats:
    """Aachen's global irradiance at these times of its clock."""
    summer_time = (clock.day_of_year >= 87) & (clock.day_of_year < 303)
    hour = (clock.day_of_year.to_numpy() - 1) * 24 + clock.hour.to_numpy() - summer_time
    return weather["ghi"].to_numpy(float)[hour % len(weather)]


def self_consumption(load: Floats, sun: Floats, size: float = 0.5) -> float:
    """Of a plant that yields `size` times the year's demand."""
    return float(np.minimum(load / load.sum(), size * sun / sun.sum()).sum() / size)


def made_years(shape: str, shapes: pd.DataFrame, clock: pd.DatetimeIndex) -> Floats:
    return years_of([ConsumerKind(shape, shape, shape, 1, 3, 0, 0, 0)], shapes, clock, southern=False)[0]


def simbench_table(years: pd.DataFrame, weather: pd.DataFrame) -> str:
    clock, shapes = pd.DatetimeIndex(years.index), read_shapes()
    sun, year_terms, rows = sun_on(clock, weather), terms(clock), []
    for shape in [name for name in METERS if name not in ("heat_pump", "car")]:
        meters = meters_of(shape, years)
        measured = np.array([self_consumption(meters[name].to_numpy(), sun) for name in meters])
        smooth = mean_shape(shapes[shape], year_terms)
        ours = np.mean([self_consumption(year, sun) for year in made_years(shape, shapes, clock)])
        unseen = "-"
        if meters.shape[1] > 1:
            fits = [pd.DataFrame({shape: fit_shape(meters.drop(columns=name))}) for name in meters]
            guessed = [self_consumption(made_years(shape, fit, clock)[0], sun) for fit in fits]
            unseen = f"{abs(guessed - measured).mean():.2f}"
        explained = 1 - np.var(meters.mean(axis=1) - smooth) / np.var(meters.mean(axis=1))
        shares = (measured.mean(), ours, self_consumption(smooth, sun))
        rows.append((f"`{shape}`", meters.shape[1], f"{explained:.2f}", *(f"{one:.2f}" for one in shares), unseen))
    header = ("Shape", "Meters", "R² of their mean", "Self-consumption, measured", "Ours", "Ours without scatter")
    return table((*header, "Error on a meter left out"), rows)


def cambridge_table(weather: pd.DataFrame) -> str:
    measured = pd.read_csv(CAMBRIDGE, index_col="datetime", parse_dates=True)
    clock = pd.DatetimeIndex(measured.index)
    quarters = pd.date_range(clock[0] + pd.Timedelta(minutes=7.5), periods=len(clock) * STEPS_PER_HOUR, freq="15min")
    sun, kinds, shapes = sun_on(clock, weather), read_kinds("", "UTC", Feedback()), read_shapes()
    loads = {f"Building {n}, {kwh.sum() / 1000:,.0f} MWh": kwh for n, kwh in enumerate(measured.to_numpy().T, 1)}
    for kind in ("office", "school", "civic", "health"):
        year = years_of([kinds[kind]], shapes, quarters, southern=False)[0][0]
        loads[f"Our `{kind}`"] = year.reshape(-1, STEPS_PER_HOUR).sum(axis=1)
    working = (clock.day_of_week < 5) & (clock.hour >= 9) & (clock.hour < 17)
    rows = []
    for name, load in loads.items():
        read = load > 0
        night = load[read & (clock.hour < 5)].mean() / load[read & working].mean()
        shares = (self_consumption(load[read], sun[read], size) for size in (0.25, 0.5, 1))
        rows.append((name, *(f"{one:.2f}" for one in (night, *shares))))
    return table(("", "Night ÷ working hours", "Self-consumption, PV = ¼ demand", "PV = ½", "PV = demand"), rows)


def added_loads_table(years: pd.DataFrame, weather: pd.DataFrame) -> str:
    shapes, measured_clock = read_shapes(), pd.DatetimeIndex(years.index)
    temp_air = np.repeat(weather["temp_air"].to_numpy(), STEPS_PER_HOUR)
    cases = {
        "Heat pumps, SimBench": (meters_of("heat_pump", years).to_numpy().T, measured_clock),
        "Ours, in Aachen's weather": ([heat_pump_shape(temp_air, shapes, CLOCK)], CLOCK),
        "Cars, SimBench": (meters_of("car", years).to_numpy().T, measured_clock),
        "Ours": ([car_shape(shapes, CLOCK)], CLOCK),
    }
    rows = []
    for name, (loads, clock) in cases.items():
        mean = np.mean(loads, axis=0)
        parts = (clock.month.isin([12, 1, 2]), clock.month.isin([6, 7, 8]), (clock.hour >= 9) & (clock.hour < 17))
        alone = np.mean([self_consumption(load, sun_on(clock, weather), 1) for load in loads])
        rows.append((name, *(f"{100 * mean[part].sum() / mean.sum():.0f} %" for part in parts), f"{100 * alone:.0f} %"))
    return table(("", "December to February", "June to August", "9 to 17 h", "Met by PV of the same yearly kWh"), rows)


def draw_shapes() -> None:
    """The manual's picture: a week in March of four kinds."""
    kinds, shapes = read_kinds("", "UTC", Feedback()), read_shapes()
    week = (CLOCK >= "2019-03-11") & (CLOCK < "2019-03-18")
    figure = Figure(figsize=(8, 4.6), layout="constrained")
    for axes, kind in zip(figure.subplots(4, sharex=True), ("shop", "office", "farm", "common"), strict=True):
        year = years_of([kinds[kind]], shapes, CLOCK, southern=False)[0][0]
        axes.fill_between(np.linspace(0, 7, week.sum()), year[week] / year.mean(), color="#3d6f9e", linewidth=0)
        axes.set(xlim=(0, 7), ylim=(0, 4.5), yticks=(0, 2, 4))
        axes.set_title(kinds[kind].name, loc="left", fontsize=10, pad=2)
        axes.spines[["top", "right"]].set_visible(False)
    axes.set_xticks(np.arange(7) + 0.5, ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"))
    figure.supylabel("Power ÷ the year's mean", fontsize=10)
    figure.savefig(ROOT / "docs" / "images" / "load-shapes.png", dpi=100)


def main() -> None:
    if not (SIMBENCH.exists() and CAMBRIDGE.exists() and AACHEN.exists()):
        print(f"Skipped: the load profiles are not in {SHARED_DATA}.")
        return
    draw_shapes()
    years = measured_years()
    with AACHEN.open(encoding="latin-1") as file:
        weather = read_epw(file)[0]
    record(PAGE, "shapes", simbench_table(years, weather))
    record(PAGE, "cambridge", cambridge_table(weather))
    record(PAGE, "added", added_loads_table(years, weather))
