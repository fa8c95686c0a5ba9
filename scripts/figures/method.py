"""The figures of the method's pages on weather, households, money, adoption and calibration."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes

from ... import api
from ...benchmarks.studies import town_of
from ...core.adoption import network
from ...core.adoption.opinions import Opinions
from ...core.feedback import Feedback
from ...core.inputs.weather import Weather, read_weather
from ...core.settings import Settings
from ...core.study.drafts import opened_study
from ...core.town.tables import Town
from ...core.year import STEPS_PER_DAY
from .drawing import BLUE, FOLDER, GREEN, GREY, ORANGE, PINK, demo_study, panels, save, save_chart

_HOURS = np.arange(STEPS_PER_DAY) / 4
_APRIL = 90


def _day(series: np.ndarray, day: int) -> np.ndarray:
    """By the demo's summer clock, which is two hours ahead of UTC."""
    return np.roll(series, 8)[day * STEPS_PER_DAY :][:STEPS_PER_DAY]


def _clear_day(weather: Weather) -> int:
    return _APRIL + int(weather.ghi.reshape(-1, STEPS_PER_DAY)[_APRIL : _APRIL + 30].sum(axis=1).argmax())


def _families(town: Town, day: int) -> np.ndarray:
    """A hundred, beginning with the one whose peak on that day is the median."""
    some = np.flatnonzero(town.households.members >= 3)[:100]
    peaks = [_day(town.consumers.demand.total(one), day).max() for one in some[:, None]]
    return np.roll(some, -np.argsort(peaks)[len(some) // 2])


def _by_the_clock(ax: Axes, **labels: str) -> None:
    ax.set(xlim=(0, 24), xticks=range(0, 25, 6), xlabel="Hour", **labels)


def light(weather: Weather) -> None:
    days = _APRIL + np.argsort(weather.ghi.reshape(-1, STEPS_PER_DAY)[_APRIL : _APRIL + 30].sum(axis=1))
    figure, axes = panels(3, 2.8, sharey=True)
    for ax, day, title in zip(axes, days[[-1, 14, 1]], ("A clear day", "A mixed day", "A dull day"), strict=True):
        diffuse, whole = _day(weather.dhi, day), _day(weather.ghi, day)
        ax.stackplot(_HOURS, diffuse, whole - diffuse, colors=(BLUE, ORANGE), labels=("Diffuse", "Direct"), step="post")
        _by_the_clock(ax, title=title)
    axes[0].set_ylabel("On level ground (W/m²)")
    axes[2].legend(reverse=True)
    save(figure, "weather-days")


def neighbours(town: Town, day: int) -> None:
    figure, axes = panels(3, 2.8, sharey=True)
    for ax, count in zip(axes, (1, 12, 100), strict=True):
        kw = 4 * _day(town.consumers.demand.total(_families(town, day)[:count]), day) / count
        ax.fill_between(_HOURS, kw, step="post", lw=0)
        _by_the_clock(ax, title="One family" if count == 1 else f"The mean of {count}")
    axes[0].set(ylabel="Demand (kW)", ylim=(0, None))
    save(figure, "household-days")


def balance(town: Town, weather: Weather, day: int) -> None:
    year_output, year_demand = weather.ghi / 1000 * 3 * 0.85 / 4, town.consumers.demand.total(_families(town, day)[:1])
    output, demand = _day(year_output, day), _day(year_demand, day)
    figure, axes = panels(2, sharey=True)
    direct = np.minimum(output, demand)
    for ax, battery_kwh, title in zip(axes, (0, 3), ("With no battery", "With a battery of 3 kWh"), strict=True):
        flows = api.energy_balance(year_output, year_demand, battery_kwh=battery_kwh).apply(_day, day=day)
        parts = {
            "Used at once": (direct, GREEN),
            "From the battery": (flows["self_consumed_kwh"] - direct, PINK),
            "Bought": (flows["imported_kwh"], GREY),
            "Into the battery": (output - direct - flows["exported_kwh"], BLUE),
            "Exported": (flows["exported_kwh"], ORANGE),
        }
        values, colours = zip(*parts.values(), strict=True)
        ax.stackplot(_HOURS, 4 * np.array(values), colors=colours, labels=parts, step="post", lw=0)
        ax.step(_HOURS, 4 * output, "k", where="post", lw=1, label="Output")
        _by_the_clock(ax, title=title)
    axes[0].set_ylabel("kW")
    figure.legend(*axes[1].get_legend_handles_labels(), loc="outside lower center", ncols=6)
    save(figure, "energy-balance")


def payback() -> None:
    flows = api.cash_flows(3, 3600, 1200, 3000, settings={"site.country": "IT"})
    figure, (yearly, summed) = panels(2)
    support = flows["support"]
    rest = flows["net"] - support
    yearly.bar(flows.index, rest, label="Savings and sales, less costs")
    yearly.bar(flows.index, support, bottom=rest.clip(lower=0), label="Public support")
    yearly.set(title="Each year", ylabel="€")
    yearly.legend(loc="lower right")
    total = flows["discounted"].cumsum()
    years = api.payback_years(flows["discounted"])
    summed.plot(total)
    marks = (
        (f"Payback: {years:.1f} years", (years, 0), (6, -14)),
        ("Net present value", (total.index[-1], total.iloc[-1]), (-6, 7)),
    )
    for text, point, shift in marks:
        summed.plot(*point, "ko")
        summed.annotate(text, point, shift, textcoords="offset points", ha="right" if shift[0] < 0 else "left")
    summed.set(title="Discounted, and summed", ymargin=0.12)
    for ax in (yearly, summed):
        ax.axhline(0, color="k", lw=0.6)
        ax.set_xlabel("Years after the purchase")
    save(figure, "cash-flow")


def opinions(town: Town) -> None:
    settings, homes, rng = Settings(), town.households, np.random.default_rng(1)
    near = network.neighbourhoods(town, settings.network)
    contacts = network.small_world(near, settings.network.rewiring, 1)
    minds = Opinions(settings.opinions, rng.random(len(homes)) < settings.behaviour.first_adopters, rng)
    history = [minds.opinion.copy()]
    for step in range(80):
        minds.talk(contacts, step)
        history.append(minds.opinion.copy())
    figure, (plan, talk) = panels(2, 3.6, width_ratios=(2, 3))
    one = int(np.hypot(*(homes.xy - np.quantile(homes.xy, 0.3, axis=0)).T).argmin())
    plan.scatter(*homes.xy.T, s=6, color="0.75")
    for other in contacts.contacts[contacts.first[one] : contacts.first[one + 1]]:
        plan.plot(*homes.xy[[one, other]].T, color=BLUE, lw=0.6)
    plan.plot(*homes.xy[one], "o", color=ORANGE)
    plan.set(title="One household's contacts", aspect="equal")
    plan.set_axis_off()
    years, paths = np.arange(len(history)) / 4, np.array(history)
    talk.plot(years, paths[:, :: len(homes) // 100], color=BLUE, lw=0.5, alpha=0.5)
    talk.plot(years, paths[:, minds.settled], color=ORANGE, lw=0.5)
    talk.text(years[-1], 0.72, "First adopters", ha="right")
    talk.set(title="Opinions, from talk alone", xlabel="Years", xmargin=0, ylim=(-1, 1))
    talk.set_yticks((-1, 0, 1), ("Against", "Neutral", "For"))
    save(figure, "opinions")


def calibration(study: Path) -> None:
    observed, out = FOLDER / "observed.csv", FOLDER / "fitted.gpkg"
    hidden = api.Study.open(study).simulate("one-to-one", settings={"time.years": 12}, runs=1, seed=7).outlook
    history = hidden.query("scenario == 'one-to-one' and sector == 'all'")[["year", "households_served"]]
    history.set_axis(["year", "adopters"], axis=1).to_csv(observed, index=False)
    api.calibrate(study, scenario="one-to-one", observed=observed, points=80, out=FOLDER / "fit.toml", out_study=out)
    save_chart(api.Study.open(out), "calibrate", "line", "calibration")


def main() -> None:
    path = demo_study()
    with opened_study(path) as study:
        weather = read_weather(str(FOLDER / "weather.csv"), study.site, Settings(), Feedback())
    town, day = town_of(path), _clear_day(weather)
    light(weather)
    neighbours(town, day)
    balance(town, weather, day)
    payback()
    opinions(town)
    calibration(path)
