"""Fit the rate of building on the public records: python -m sunspread.resources.adoption.fit FOLDER

FOLDER holds `australia`, `netherlands`, `seattle` and `italy`, as docs/method/forecast.md describes them. This writes
`coefficients.toml` beside this file, and each country's `adoption.toml`.
"""

import sys
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np
import pandas as pd

from ...core.adoption.models.observed_rates import equations
from ...core.adoption.models.observed_rates.coefficients import FITTED, Coefficients, Estimate, Level
from ...core.experiments.forecast import levels
from ...core.experiments.forecast.fitting import fit
from ...core.feedback import Feedback
from ...core.inputs.adoption_rates import COEFFICIENTS, LEVEL_FILE
from ...core.inputs.countries import COUNTRIES
from ...core.inputs.region import OWNED_SHARE, read_region
from ...core.town.region import Areas, Prices, Region

SOURCES = {
    "au": "Clean Energy Regulator (CC BY): small-scale plants by postcode, 2006 to 2024.",
    "nl": "Statistics Netherlands (CC BY 4.0): plants on homes by province, 2013 to 2022. Later years are not in it.",
    "it": "GSE and Terna, as quoted in the press: all plants, 2010 to 2025, of which 85 % are taken to be on homes.",
    "de": "BSW-Solar from the Marktstammdatenregister, reported by dpa on 27 January 2026: new roof plants of up to\n"
    "# 30 kW in 2023 to 2025, of which 90 % are taken to be on homes. Earlier years, dwellings and prices are rough.",
}
HOUSES = {"it": (6.0, 7.6), "de": (10.0, 14.4), "nl": (4.0, 5.0), "au": (8.0, 6.5)}
"""The usual kWp of a house's new plant, and its payback as a study reckons it on the terms of the record's last year.

A test holds the paybacks to the countries' presets. The Dutch one is under the net metering of 2022, and is rough.
"""
ROUGH_RECORDS = 0.15
"""The doubt that approximate prices, dwellings and homes' shares add to a country's level."""


def panel(folder: Path) -> Region:
    tables = (str(folder / f"{name}.csv") for name in ("areas", "installations", "market"))
    return read_region(next(tables), next(tables), next(tables), None, Feedback())[0]


def nation(houses: float, flats: float, sun: float, plants: pd.Series, prices: pd.DataFrame) -> Region:
    """A country as one area."""
    figures = (OWNED_SHARE * houses, (1 - OWNED_SHARE) * houses, flats, 1.0, sun)
    areas = Areas(np.array(["all"]), *(np.array([each]) for each in figures))
    counted = (np.arange(len(plants)) > 0)[:, None]
    market = Prices(*(prices[column].to_numpy() for column in Prices.__dataclass_fields__))
    return Region(areas, int(plants.index[0]), plants.to_numpy(float)[:, None], counted, market)


def italy(folder: Path) -> Region:
    totals = pd.read_csv(folder / "totals.csv").query("place == 'Italy'")
    plants = pd.Series(0.85 * totals["plants"].to_numpy(), totals["date"].str[:4].astype(int))
    return nation(11e6, 14.5e6, 1450, plants, pd.read_csv(folder / "market.csv"))


def germany() -> Region:
    """Too rough for the fit of the coefficients: it gives only the country's level."""
    years = np.arange(2019, 2026)
    plants = 0.9 * pd.Series([1.83e6, 180e3, 220e3, 320e3, 793.8e3, 639e3, 453.8e3], years).cumsum()
    prices = {
        "year": years,
        "cost_per_kwp": [1500, 1450, 1500, 1750, 1800, 1550, 1400],
        "grant_per_kwp": 0.0,
        "retail": [0.30, 0.32, 0.32, 0.38, 0.44, 0.40, 0.38],
        "export": [0.107, 0.092, 0.075, 0.073, 0.082, 0.081, 0.079],
        "generation_tariff": 0.0,
    }
    return nation(19e6, 23e6, 1100, plants, pd.DataFrame(prices))


def countries(folder: Path) -> dict[str, list[Region]]:
    """Australia's last year is left out, since owners have twelve months to register."""
    return {
        "au": [panel(folder / "australia").until(2024)],
        "nl": [panel(folder / "netherlands" / "provinces"), panel(folder / "netherlands")],
        "us": [panel(folder / "seattle")],
        "it": [italy(folder / "italy")],
    }


def recent_level(region: Region, usual_kwp: float, payback_years: float, c: Coefficients) -> Level:
    """The last year's level, stated at that year's own payback and share, so that other coefficients agree on it."""
    leads = levels.follow_leads(region, levels.expected_plants(region, c), c)
    level, weights = levels.market_level(region, leads, c), region.areas.owned_houses
    felt = np.average(levels.felt_factors(levels.paybacks(region, region.years), c)[-1], weights=weights)
    share = float(region.stock[-2].sum() / region.areas.dwellings.sum())
    local = leads.lead[-1] * equations.income_factor(region.areas.income, c.income_exponent)
    nearby = equations.neighbour_factor(region.stock[-2] / region.areas.dwellings, c)
    rate = level.rate * felt * np.average(local * nearby, weights=weights)
    doubt = float(np.hypot(level.doubt, ROUGH_RECORDS))
    left = levels.without_plant(region.areas, region.stock, c)[0]
    exposed = (left @ levels.kind_factors(c)).sum(axis=1)
    rates = np.diff(region.stock.sum(axis=1)) / (exposed[1:] + exposed[:-1])
    return replace(
        level,
        rate=float(rate),
        payback_years=payback_years,
        usual_kwp=usual_kwp,
        share_nearby=share,
        doubt=doubt,
        with_plant=float(1 - left[-1, :, 0].sum() / weights.sum()),
        past=tuple(rate * rates[:-1] / rates[-1]),
    )


def _toml(value: float | tuple[float, ...]) -> str:
    return f"[{', '.join(f'{each:.2g}' for each in value)}]" if isinstance(value, tuple) else f"{value:.4g}"


def coefficients_text(estimate: Estimate) -> str:
    lines = ["# Written by fit.py. The class Coefficients says what each means.", "", "[best]"]
    lines += [f"{name} = {getattr(estimate.best, name):.4g}" for name in FITTED]
    lines += [
        "",
        "# Each on its own scale (logarithm or logit), with the columns in the order of the rows.",
        "[covariance]",
    ]
    for name, row in zip(FITTED, estimate.covariance, strict=True):
        lines.append(f"{name} = [{', '.join(f'{round(value, 5) + 0:g}' for value in row)}]")
    return "\n".join(lines) + "\n"


def main(folder: str) -> None:
    records = countries(Path(folder))
    estimate = fit(records)
    COEFFICIENTS.write_text(coefficients_text(estimate), encoding="utf-8")
    records["de"] = [germany()]
    for code, source in SOURCES.items():
        lines = [
            "# How fast owner-occupied houses build. Written by resources/adoption/fit.py.",
            f"# {source}",
            "",
            "[level]",
        ]
        lines += [
            f"{key} = {_toml(value)}"
            for key, value in asdict(recent_level(records[code][0], *HOUSES[code], estimate.best)).items()
        ]
        (COUNTRIES / code / LEVEL_FILE).write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
