"""The results of a scenario for the whole district, as tables."""

from datetime import timedelta

import numpy as np
import pandas as pd

from ...adoption.accounts import AMOUNTS, OUTLOOK
from ...adoption.benefits import CLASSES, class_members
from ...adoption.ensemble import Ensemble, band
from ...adoption.last_year import LastYear
from ...adoption.market import Market
from ...arrays import Floats
from ...finance.cash_flows import Ledger, ledgers
from ...finance.indicators import internal_rate, levelised_cost
from ...settings.dates import first_day
from ...study.layers.results import BARRIERS, ROGERS
from ...town.labels import SECTORS
from ...town.plants import Kind
from ...town.tables import Sector
from .places import ratio

RETURNS = ("payback_years", "npv_per_kwp", "irr", "lcoe")

Banded = tuple[float, float, float]
"""A value, and its band; NaN where it has none."""


def plant_returns(market: Market) -> pd.DataFrame:
    """What each plant for sale promises at the start, with the grant if most of its members may get it."""
    options, buyers = market.options, market.all_buyers(1)
    buyers = buyers._replace(granted_part=1.0 * (buyers.granted_part > 0.5))
    buyers, pool = buyers.rows(np.flatnonzero(options.for_sale & (options.kind != Kind.REQUIRED))), market.empty_pool(1)
    best = market.best(1, buyers, pool=pool)
    has_modules = market.designs.kwp[buyers.option, best.design] > 0
    buyers, best = buyers.rows(has_modules), best.rows(has_modules)
    plants = market.investments(1, buyers, best.design, pool)
    return pd.DataFrame(
        {
            "building": options.building[buyers.option],
            "payback_years": best.payback_years,
            "npv_per_kwp": best.npv / plants.kwp,
            "irr": internal_rate(ledgers(market.rules, plants, best.scheme)[:, Ledger.NET]),
            "lcoe": levelised_cost(market.rules, 0, plants.size_factor, plants.produced_kwh / plants.kwp),
        }
    )


def outcomes(ensemble: Ensemble, year: LastYear, returns: pd.DataFrame, baseline: Ensemble | None) -> dict[str, Banded]:
    """By the keys of MEASURES."""
    market, each = ensemble.setup.market, ensemble.each
    roofs, demand_kwh = market.layout.roofs, market.demand.of_buildings[-1].sum()
    end = dict(zip(AMOUNTS, each["amounts"].T, strict=True))
    potential_kwp, used_kwh = roofs.potential_kwp.sum(), end["self_consumed_kwh"] + end["shared_out_kwh"]
    medians = {name: float(returns[name].median()) for name in RETURNS}
    certain = {
        "households": len(market.able),
        "able_households": market.able.sum(),
        "potential_kwp": potential_kwp,
        "other_potential_kwp": roofs.other_potential_kwp.sum(),
        **medians,
        "grid_parity_year": _grid_parity_year(market, medians["lcoe"]),
    }
    by_run = {
        **{name: end[name] for name in ("adopters", "installed_kwp", "subscribed_kwp", "production_kwh")},
        **{name: each[name] for name in ("battery_kwh", "bill_savings", "city_savings")},
        "households_served": each["outlook"][:, OUTLOOK.index("households_served"), -1].sum(axis=1),
        "city_spending": each["city_spending"].sum(axis=1),
        "state_spending": each["lifetime_spending"] - each["city_spending"].sum(axis=1),
        "share": ratio(end["installed_kwp"], potential_kwp),
        "self_sufficiency": ratio(end["self_consumed_kwh"] + end["shared_in_kwh"], demand_kwh),
        "shared_kwh": end["shared_out_kwh"],
        "peak_import_kw": year.import_kw,
        "peak_export_kw": year.export_kw,
        "co2_avoided_t": each["co2_t"].sum(axis=1),
        "grant_spending": each["grant_spending"].sum(axis=1),
        "public_spending": each["lifetime_spending"],
        "public_spending_in_period": each["public_spending"].sum(axis=1),
    }
    measures = {name: (float(value), np.nan, np.nan) for name, value in certain.items()}
    measures |= {name: _banded(values) for name, values in by_run.items()}
    measures["self_consumption"] = _ratio_of_means(used_kwh, end["production_kwh"])
    if baseline is not None and comparable(market, baseline.setup.market):
        # The same plants, summed in another order, must add exactly nothing: spending is divided by this.
        added_kwp = (end["installed_kwp"] - baseline.each["installed_kwp"][:, -1]).round(6)
        added_spending = each["lifetime_spending"] - baseline.each["lifetime_spending"]
        measures["added_kwp"], measures["added_spending"] = _banded(added_kwp), _banded(added_spending)
        measures["added_city_spending"] = _banded(by_run["city_spending"] - baseline.each["city_spending"].sum(axis=1))
        # What another decision model adds, no spending has bought.
        if market.settings.behaviour.model == baseline.setup.market.settings.behaviour.model:
            measures["spending_per_added_kwp"] = _ratio_of_means(added_spending, added_kwp)
        measures["ahead_of_baseline"] = (float(np.mean(added_kwp > 1e-6)), np.nan, np.nan)
    return measures


def comparable(one: Market, other: Market) -> bool:
    """Differences mean something only over the same years, and in the same money."""
    return (one.settings.time, one.settings.prices.currency) == (other.settings.time, other.settings.prices.currency)


def town_tables(ensemble: Ensemble, measures: dict[str, Banded]) -> dict[str, pd.DataFrame]:
    market, each, means = ensemble.setup.market, ensemble.each, ensemble.means
    groups, time = market.town.groups, market.settings.time
    years, curve = time.start_year + np.arange(time.years), _curve(ensemble)
    sizes = class_members(market.town).sum(axis=1)
    tables = {
        "outcomes": pd.DataFrame(
            [(name, *values) for name, values in measures.items()],
            columns=["measure", "value", "value_low", "value_high"],
        ),
        "curve": curve,
        **_outlook(ensemble),
        "runs": {
            "run": np.arange(1, len(each["adopters"]) + 1),
            "adopters": each["adopters"][:, -1],
            "installed_kwp": each["installed_kwp"][:, -1],
            "public_spending": each["lifetime_spending"],
            "grant_spending": each["grant_spending"].sum(axis=1),
        },
        "yearly": {
            "year": years,
            **_columns("public_spending", each["public_spending"]),
            "grant_spending": each["grant_spending"].mean(axis=0),
            "grant_spending_max": each["grant_spending"].max(axis=0),
            "co2_avoided_t": each["co2_t"].mean(axis=0),
        },
        "group_adopters": {
            "year": np.repeat(years, len(groups.codes)),
            "social_group": np.tile(groups.codes, len(years)),
            "group_name": np.tile(groups.names, len(years)),
            "adopters": means["group_adopters"].ravel(),
        },
        "adopter_categories": {
            "category": list(ROGERS),
            "from_share": [share for _, share in ROGERS.values()],
            "year": [
                year_reaching(curve["year"].to_numpy(), curve["share_of_able"].to_numpy(), share)
                for _, share in ROGERS.values()
            ],
        },
        "barriers": {"barrier": list(BARRIERS), "households": means["barriers"]},
        "benefits": {
            "grouping": [grouping for grouping, _ in CLASSES],
            "category": [category for _, category in CLASSES],
            "households": sizes,
            **_columns("adopter_share", ratio(each["class_adopters"], sizes)),
            **_columns("saving", ratio(each["class_savings"], sizes)),
            "grants": means["class_grants"],
        },
    }
    return {name: pd.DataFrame(columns) for name, columns in tables.items()}


def year_reaching(years: Floats, rising: Floats, level: float) -> float:
    """When a curve that never falls reaches a level; NaN if it does not."""
    if not rising[-1] >= level:
        return np.nan
    after = int(np.argmax(rising >= level))
    return float(np.interp(level, rising[after - 1 : after + 1], years[after - 1 : after + 1]) if after else years[0])


def _outlook(ensemble: Ensemble) -> dict[str, dict[str, Floats]]:
    """The town by sector and year, and the whole of it in each run."""
    market, by_sector = ensemble.setup.market, ensemble.each["outlook"]
    time, roofs, runs = market.settings.time, market.layout.roofs, len(by_sector)
    years = time.start_year - 1 + np.arange(time.years + 1)
    # By amount: [run, year, sector], with the sum last.
    amounts = dict(
        zip(OUTLOOK, np.concatenate([by_sector, by_sector.sum(axis=3, keepdims=True)], 3).swapaxes(0, 1), strict=True)
    )
    potential_kwp = np.bincount(roofs.sector, roofs.potential_kwp, len(Sector))
    spent = np.pad(ensemble.each["city_spending"][:, : time.years].cumsum(axis=1), ((0, 0), (1, 0)))
    return {
        "outlook": {
            "year": np.repeat(years, len(SECTORS)),
            "sector": np.tile(list(SECTORS), len(years)),
            **{name: values.mean(axis=0).ravel() for name, values in amounts.items()},
            **_columns("installed_kwp", amounts["installed_kwp"].reshape(runs, -1)),
            "potential_kwp": np.tile([*potential_kwp, potential_kwp.sum()], len(years)),
        },
        "outlook_runs": {
            "run": np.repeat(np.arange(1, runs + 1), len(years)),
            "year": np.tile(years, runs),
            **{name: values[..., -1].ravel() for name, values in amounts.items() if name != "plants"},
            "city_spending": spent.ravel(),
        },
    }


def _curve(ensemble: Ensemble) -> pd.DataFrame:
    market, each = ensemble.setup.market, ensemble.each
    step = np.arange(market.steps + 1)
    year = market.settings.time.start_year + step / market.steps_per_year
    return pd.DataFrame(
        {
            "step": step,
            "date": [first_day(moment) - timedelta(days=int(number > 0)) for number, moment in enumerate(year)],
            "year": year,
            **_columns("adopters", each["adopters"]),
            **_columns("installed_kwp", each["installed_kwp"]),
            **_columns("share", ratio(each["installed_kwp"], market.layout.roofs.potential_kwp.sum()).clip(0, 1)),
            "subscribed_kwp": each["subscribed_kwp"].mean(axis=0),
            "share_of_able": ratio(each["able_adopters"].mean(axis=0), market.able.sum()),
        }
    )


def _grid_parity_year(market: Market, first_cost: float) -> float:
    """The first year that begins with the median cost of solar power at or below the retail price."""
    one, rules = np.ones(1), market.rules
    dates = np.arange(0, market.steps, market.steps_per_year)
    cost = np.array([levelised_cost(rules, date, one, one)[0] for date in dates.tolist()])
    reached = np.flatnonzero(first_cost * cost / cost[0] <= rules.retail[dates, 0])
    return market.settings.time.start_year + reached[0] if len(reached) else np.nan


def _columns(name: str, by_run: Floats) -> dict[str, Floats]:
    return dict(zip((name, f"{name}_low", f"{name}_high"), band(by_run), strict=True))


def _banded(by_run: Floats) -> Banded:
    mean, low, high = band(by_run)
    return float(mean), float(low), float(high)


def _ratio_of_means(part: Floats, whole: Floats) -> Banded:
    """It has a band only if the whole is above 0 in every run."""
    _, low, high = _banded(ratio(part, whole))
    return float(ratio(part.mean(keepdims=True), whole.mean(keepdims=True))[0]), low, high
