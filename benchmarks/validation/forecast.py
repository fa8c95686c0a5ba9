"""The forecast by area against what was built later, in countries that its coefficients were not fitted on."""

import json
from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ...core.adoption.models.observed_rates.coefficients import ASSUMED, Estimate
from ...core.adoption.models.observed_rates.equations import neighbour_factor, payback_factor
from ...core.experiments.forecast.back_test import BackTest, area_error, score
from ...core.experiments.forecast.fitting import fit
from ...core.experiments.forecast.levels import paybacks
from ...core.experiments.forecast.outlook import look_ahead
from ...core.feedback import Feedback
from ...core.inputs.adoption_rates import BACK_TEST, fitted_estimate
from ...core.inputs.region import read_region
from ...core.town.region import Region
from ...resources.adoption.fit import countries
from ..measuring import ROOT, SHARED_DATA, WORK, record, table

DATA, PAGE = SHARED_DATA / "adoption", "validation/forecast.md"
CASES = (
    ("Australian postcodes", "au", 0, 2011, 5),
    ("Australian postcodes", "au", 0, 2015, 5),
    ("Australian postcodes", "au", 0, 2019, 5),
    ("Seattle's tracts", "us", 0, 2010, 5),
    ("Seattle's tracts", "us", 0, 2013, 5),
    ("Dutch provinces", "nl", 0, 2016, 5),
    ("Dutch provinces", "nl", 0, 2017, 5),
    ("Dutch municipalities", "nl", 1, 2020, 2),
)
NEW_ZEALAND = ((2016, 5), (2018, 5), (2020, 5), (2022, 3))
EVERY_CUT = {
    "au": ("Australian postcodes", range(2009, 2020)),
    "us": ("Seattle's tracts", range(2007, 2014)),
    "nl": ("Dutch provinces", range(2015, 2018)),
    "it": ("Italy as a whole", range(2013, 2021)),
    "nz": ("New Zealand's regions", range(2015, 2021)),
}
MEANINGS = {
    "payback_exponent": "*k*, the response to payback",
    "half_appeal_years": "*h*, the payback in years that halves a free plant's rate",
    "never_pays": "*n*, the rate of a plant that never pays, against a free one's",
    "memory": "Part of a change in payback not yet felt after a year",
    "neighbour_exponent": "*γ*, the response to neighbours",
    "seen_anyway": "*s₀*, the share that is seen anywhere",
    "income_exponent": "Exponent of an area's income",
    "flat": "A flat, against an owned house",
    "rented": "A rented house",
    "pooled_rate": "Level of an unknown market, a year",
    "market_spread": "Spread of markets' levels",
    "market_walk": "Spread of a year's lasting step",
    "trend_spread": "Spread of a market's yearly trend",
    "boom_spread": "Spread of booms",
    "place_spread": "Spread of places' leads",
    "place_kept": "Part of a lead left after a year",
    "block": "A block of eight flats that votes on a shared roof",
    "block_size_exponent": "Exponent by which more flats slow that vote",
    "joining": "Share of a block's households that join",
    "landlord": "The landlord of a whole block",
    "housing_association": "A housing association",
    "firm": "A firm",
    "own_income_exponent": "Exponent of a household's income, within its town",
    "campaign": "What a campaign's contact adds to the rate, for a year",
    "rush": "Share of next year's builders who hurry before a rule ends",
}
HEADER = ("Seen + years", "Model", "Last 3 years' rate", "Bass by area", "Pooled regression", "Areas in the band")


def fitted_without(records: dict[str, list[Region]], country: str, cut: int) -> Estimate:
    return fit({code: [each.until(cut) for each in regions] for code, regions in records.items() if code != country})


def pooled_regression(past: Region, years: int) -> np.ndarray:
    """A Poisson regression on the region's own past: payback, share with a plant, income and share of houses."""
    areas, logs = (
        past.areas,
        np.log(paybacks(past, np.arange(past.first_year, past.last_year + years + 1)).clip(1, 100)),
    )
    houses = areas.owned_houses + areas.rented_houses + 1

    def terms(year: int, stock: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        columns = [logs[year], np.log(stock / areas.dwellings + 1e-3), np.log(areas.income), houses / areas.dwellings]
        return np.column_stack([np.ones(len(stock)), *columns]), np.maximum(houses - stock, 0.05 * houses)

    x, left = map(
        np.concatenate, zip(*(terms(year + 1, stock) for year, stock in enumerate(past.stock[:-1])), strict=True)
    )
    built, ridge = np.diff(past.stock, axis=0).ravel().clip(0), np.diag([0, 1, 1, 1, 1])
    slopes = np.array([np.log(built.sum() / left.sum()), 0, 0, 0, 0])
    for _ in range(100):
        mean = left * np.exp(x @ slopes)
        slopes += np.linalg.solve(x.T * mean @ x + ridge, x.T @ (built - mean) - ridge @ slopes) / 2
    stock = past.stock[-1]
    for year in range(len(past.stock), len(past.stock) + years):
        x, left = terms(year, stock)
        stock = stock + left * np.minimum(np.exp(x @ slopes), 1)
    return stock - past.stock[-1]


def tested(region: Region, cut: int, years: int, estimate: Estimate) -> BackTest:
    past = region.until(cut)
    result = score(region, cut, look_ahead(past, years, estimate, np.random.default_rng(1)))
    built = region.until(cut + years).stock[-1] - past.stock[-1]
    return replace(result, errors={**result.errors, "regression": area_error(pooled_regression(past, years), built)})


def new_zealand() -> Region:
    """Its regions' connections stand for dwellings. It has no prices."""
    data = json.loads((DATA / "new_zealand_monthly.json").read_text(encoding="utf-8"))
    decembers = {int(day[:4]): place for place, day in enumerate(data["dates"]) if day.endswith("12-31")}
    areas, stocks = [], []
    for name, networks in data["networksByCouncil"].items():
        series = data["councils"][name.replace("ū-Wh", "u-W")]["installs"]
        areas.append((name, sum(data["networkSnapshot"].get(each, {}).get("totalIcps", 0) for each in networks)))
        stocks += [(name, year, series[place]) for year, place in decembers.items()]
    (folder := WORK / "new_zealand").mkdir(parents=True, exist_ok=True)
    pd.DataFrame(areas, columns=["area", "dwellings"]).to_csv(folder / "areas.csv", index=False)
    pd.DataFrame(stocks, columns=["area", "year", "stock"]).to_csv(folder / "stock.csv", index=False)
    return read_region(str(folder / "areas.csv"), str(folder / "stock.csv"), None, None, Feedback())[0]


def cells(errors: np.ndarray, held: float) -> list[str]:
    return [*(f"**{each:.0%}**" if each == errors.min() else f"{each:.0%}" for each in errors), f"{held:.0%}"]


def results_table(names: list[str], tests: list[BackTest]) -> str:
    errors = np.array([list(test.errors.values()) for test in tests])
    rows = [
        (
            f"{name}, {test.cut} + {test.last - test.cut}",
            *cells(row, test.held),
            f"{test.built:,.0f}",
            f"{test.forecast:,.0f} ({test.low:,.0f} to {test.high:,.0f})",
        )
        for name, test, row in zip(names, tests, errors, strict=True)
    ]
    rows.append(("Mean", *cells(errors.mean(axis=0), float(np.mean([test.held for test in tests]))), "", ""))
    return table((*HEADER, "Built", "Forecast total (80 % band)"), rows)


def write_track_record(tests: list[BackTest]) -> None:
    ratios = np.array([test.forecast / test.built for test in tests])
    BACK_TEST.write_text(
        "# How wrong the forecast was in countries left out of its fit. Written by benchmarks/validation/forecast.py.\n"
        f"cases = {len(tests)}\nyears = {max(test.last - test.cut for test in tests)}\n"
        f"area_error = {np.mean([test.errors['model'] for test in tests]):.2f}\n"
        f"total_error = {np.abs(ratios - 1).mean():.2f}\n"
        f"worst_total_factor = {np.maximum(ratios, 1 / ratios).max():.1f}\n",
        encoding="utf-8",
    )


def describe_coefficients() -> None:
    """The shipped coefficients for the method's page: a table, and the two curves."""
    estimate, rng = fitted_estimate(), np.random.default_rng(1)
    draws, rows = [estimate.draw(rng) for _ in range(2000)], []
    for name, meaning in MEANINGS.items():
        low, high = np.quantile([getattr(c, name) for c in draws], (0.1, 0.9))
        source = "**assumed**" if name in ASSUMED else "fitted"
        rows.append((meaning, f"{getattr(estimate.best, name):.2g}", f"{low:.2g} to {high:.2g}", source))
    record("method/forecast.md", "forecast-coefficients", table(("Coefficient", "Value", "80 % of draws", ""), rows))

    figure = Figure((9, 3.4), layout="constrained")
    curves = (
        (payback_factor, np.linspace(0, 30, 200), 1, "Simple payback (years)", "f: rate against that at 8 years"),
        (
            neighbour_factor,
            np.linspace(0, 0.4, 400),
            100,
            "Dwellings nearby with a plant (%)",
            "g: against that at 5 %",
        ),
    )
    for axes, (factor, x, scale, label, title) in zip(figure.subplots(1, 2), curves, strict=True):
        band = np.quantile([factor(x, c) for c in draws], (0.1, 0.9), axis=0)
        axes.fill_between(scale * x, *band, color="#225ea8", alpha=0.2, linewidth=0, label="80 % of draws")
        axes.plot(scale * x, factor(x, estimate.best), color="#225ea8")
        axes.set(xlabel=label, title=title, ylim=(0, min(band.max(), 6)), xlim=(0, scale * x[-1]))
        axes.spines[["top", "right"]].set_visible(False)
    figure.axes[0].legend(frameon=False)
    figure.savefig(ROOT / "docs" / "images" / "observed-rates.png", dpi=100)


def main() -> None:
    describe_coefficients()
    if not DATA.is_dir():
        print(f"The forecast is not measured: there is no {DATA}.")
        return
    records, names = countries(DATA), [case[0] for case in CASES]
    strict = [
        tested(records[code][panel], cut, years, fitted_without(records, code, cut))
        for _, code, panel, cut, years in CASES
    ]
    record(PAGE, "forecast-cases", results_table(names, strict))

    abroad = {code: fitted_without(records, code, 2100) for code in EVERY_CUT}
    loose = [tested(records[code][panel], cut, years, abroad[code]) for _, code, panel, cut, years in CASES]
    errors = ", ".join(f"{test.errors['model']:.0%}" for test in loose)
    record(
        PAGE,
        "forecast-all-years",
        f"The errors are then {errors}: a mean of {np.mean([test.errors['model'] for test in loose]):.0%}, with "
        f"{np.mean([test.held for test in loose]):.0%} of areas in the band.",
    )

    region = new_zealand()
    unseen = [tested(region, cut, years, fitted_without(records, "nz", cut)) for cut, years in NEW_ZEALAND]
    record(PAGE, "forecast-new-zealand", results_table(["New Zealand's regions"] * len(unseen), unseen))

    records["nz"], rows, every = [region], [], []
    for code, (name, cuts) in EVERY_CUT.items():
        tests = [tested(records[code][0], cut, 5, abroad[code]) for cut in cuts]
        means = np.mean([[*test.errors.values(), test.held] for test in tests], axis=0)
        inside = sum(test.low <= test.built <= test.high for test in tests)
        rows.append(
            (f"{name}, {cuts[0]} to {cuts[-1]} + 5", *cells(means[:-1], means[-1]), f"{inside} of {len(tests)}")
        )
        every += tests
    record(PAGE, "forecast-every-cut", table((*HEADER, "Totals in the band"), rows))
    write_track_record(every)


if __name__ == "__main__":
    main()
