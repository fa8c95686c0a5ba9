"""What `observed-rates` is given: the fitted coefficients, the country's level, and the town's own history."""

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from ...adoption.draws import uniforms
from ...adoption.market import Market
from ...adoption.models.observed_rates import equations
from ...adoption.models.observed_rates.builders import Neighbourhoods, option_factors, unshared
from ...adoption.models.observed_rates.evidence import Evidence, Exposure, History, levelised
from ...adoption.models.observed_rates.model import evidence_of
from ...adoption.simulator import Simulator
from ...arrays import Floats, Ints
from ...errors import InputError
from ...feedback import Feedback
from ...inputs.adoption_rates import country_level, fitted_estimate, track_record
from ...inputs.scenarios import load_scenario
from ...settings import Settings
from ...settings.observed_rates import ObservedRatesSettings
from ...site import country_name
from ...study.file import Study
from ...town.tables import ExistingPlants, Town

_PRESENT_RULES = "today-no-sharing"
_YEARS_USED = 15
_FULLEST = 0.9
_present: WeakKeyDictionary[Town, Market] = WeakKeyDictionary()


def country_evidence(study: Study) -> Evidence:
    level = country_level(study.site.country, study.settings.site.countries)
    return Evidence(levelised(fitted_estimate()), level, track_record())


def with_evidence(study: Study, town: Town, settings: Settings, feedback: Feedback) -> tuple[Town, Evidence]:
    """The town gains the plants that a history counts and no register places."""
    country, start = study.site.country, settings.time.start_year
    evidence = country_evidence(study)
    feedback.assume(
        "How blocks vote on a shared roof, who joins it, and how fast firms and landlords of whole blocks build is "
        "assumed, not observed. Each run takes other plausible values."
    )
    history = given_history(settings.observed_rates, start, feedback) or _from_register(town.plants, start, feedback)
    if history is None:
        if evidence.level is None:
            feedback.warn(
                f"Sunspread has no record of installations for {country_name(country) or 'this country'}. The rate of "
                "building is that of an average market, and may be several times too high or too low. A register of "
                "the town's plants with their dates, or their number in two years, would settle it."
            )
        return town, evidence
    market = _present_market(study, town)
    exposure = exposure_of(market, history, settings.observed_rates.radius_m)
    if settings.observed_rates.payback_years is not None:
        exposure = replace(exposure, payback_years=settings.observed_rates.payback_years)
    evidence = replace(evidence, history=history, exposure=exposure)
    feedback.note(
        f"The rate of building is fitted to the town's plants from {history.years[0]} to {history.years[-1]}."
    )
    if history.years[-1] < start - 1 and not history.source:
        feedback.warn(
            f"The newest existing plant dates from {history.years[-1]}, and the register is taken to end there. Any "
            f"built between then and {start} are missing from the results."
        )
    return (topped_up(town, market, evidence, start, feedback) if history.source else town), evidence


def given_history(settings: ObservedRatesSettings, start_year: int, feedback: Feedback) -> History | None:
    if not (settings.plants or settings.kwp):
        return None
    key, table = ("observed_rates.plants", settings.plants) if settings.plants else ("observed_rates.kwp", settings.kwp)
    if not isinstance(table, dict) or len(table) < 2 or not all(str(year).isdigit() for year in table):
        raise InputError(f"{key} needs the totals at the end of two or more years, such as {{ 2020 = 35, 2025 = 90 }}.")
    years, totals = np.array(sorted((int(year), total) for year, total in table.items()), float).T
    if (falls := np.flatnonzero(np.diff(totals) < 0)).size:
        raise InputError(
            f"{key} falls in {years[falls[0] + 1]:.0f}. Give the total at each year's end, not its additions."
        )
    if (before := years < start_year).sum() < 2:
        raise InputError(
            f"{key} needs two years before the start, in {start_year}. Set time.start_year={years[-1] + 1:.0f}."
        )
    if not before.all():
        feedback.warn(f"{key}: the years from {start_year} on are not used, since the scenario starts then.")
    if settings.plants and settings.kwp:
        feedback.warn("observed_rates.kwp has no effect, since observed_rates.plants is given.")
    return History(years[before].astype(np.int64), totals[before], not settings.plants, key)


def _from_register(plants: ExistingPlants, start_year: int, feedback: Feedback) -> History | None:
    """Plants are counted, not weighed: a few large ones would swamp the rest. Undated ones count as old."""
    dated = plants.year < start_year
    if 2 * plants.count[np.isnan(plants.year)].sum() > plants.count.sum() or len(set(plants.year[dated])) < 2:
        if len(plants):
            feedback.warn(
                "The existing plants' dates cannot show how fast this town builds, so the country's rate is used. That "
                "takes the year of most plants, and two years or more; or totals under observed_rates.plants."
            )
        return None
    last = min(int(np.nanmax(plants.year)), start_year - 1)
    years = np.arange(max(int(plants.year[dated].min()), last - _YEARS_USED), last + 1)
    return History(years, ~(plants.year > years[:, None]) @ plants.count.astype(float))


def _present_market(study: Study, town: Town) -> Market:
    """The terms on which the history ended. They must not be the scenario's own, or no policy would change anything."""
    if town not in _present:
        settings = load_scenario(_PRESENT_RULES, site=replace(study.settings.site, country=study.site.country)).settings
        # A copy, so that the market does not keep its own key alive.
        _present[town] = first_year(study, Simulator(replace(town)), settings)
    return _present[town]


def first_year(study: Study, simulator: Simulator, settings: Settings) -> Market:
    simulator = Simulator(simulator.town, replace(simulator.local, for_model=country_evidence(study)))
    return simulator.set_up(replace(settings, time=replace(settings.time, years=1))).market


def _first_offers(market: Market) -> tuple[Ints, Floats, Floats, Floats]:
    """The unshared options, and for each its factor, its payback factor and its size."""
    c, option = evidence_of(market.local).estimate.best, np.flatnonzero(unshared(market) & (market.opens_in == 1))
    best = market.paybacks(1).rows(option + len(market.options) * (market.all_buyers(1).granted_part[option] > 0))
    appeal = equations.payback_factor(best.simple_payback_years.astype(float), c)
    return option, option_factors(market, c)[option], appeal, market.designs.kwp[option, best.design]


def exposure_of(market: Market, history: History, radius_m: float) -> Exposure:
    town, c = market.town, evidence_of(market.local).estimate.best
    option, factor, appeal, kwp = _first_offers(market)
    if not len(option):
        raise InputError("No roof of the study has room for a new plant, so its history says nothing. Check the roofs.")
    rate = factor * appeal / (factor @ appeal)
    missing = _missing(town, history, history.totals[-1]) / (rate @ kwp if history.in_kwp else 1)
    if missing > _FULLEST * len(option):
        raise InputError(
            f"{history.source} reaches {history.totals[-1]:,.0f}, which is more than the study's roofs could hold. "
            "Check the unit, and that the figures are those of the study's area and not of a wider one."
        )
    building, count = market.options.building[option], len(town.buildings)
    plants = np.bincount(town.plants.building, town.plants.count, count) + np.bincount(building, missing * rate, count)
    return Exposure(
        houses=float(max(factor.sum() - missing * (rate @ factor), (1 - _FULLEST) * factor.sum())),
        houses_per_plant=float(rate @ factor),
        kwp_per_plant=float(rate @ kwp),
        payback_years=equations.payback_of_factor(factor @ appeal / factor.sum(), c),
        share_nearby=float(rate @ Neighbourhoods.of(town, radius_m).share(plants, town)[building]),
    )


def _missing(town: Town, history: History, total: float) -> float:
    return max(total - float((town.plants.kwp if history.in_kwp else town.plants.count).sum()), 0)


def topped_up(town: Town, market: Market, evidence: Evidence, start_year: int, feedback: Feedback) -> Town:
    """Plants on roofs drawn by their rates, the same in every run and scenario, up to the total at the start."""
    history, exposure = evidence.history, evidence.exposure
    assert history is not None and exposure is not None  # nosec B101
    years, totals = history.years, history.totals
    if gap := start_year - 1 - int(years[-1]):
        added = expected_additions(evidence, gap)[0]
        years, totals = np.append(years, start_year - 1), np.append(totals, totals[-1] + added[-1])
        feedback.warn(
            f"{history.source} ends in {years[-2]}. The model adds {added[-1]:,.0f} up to the start, in {start_year}."
        )
    option, factor, appeal, kwp = _first_offers(market)
    order = np.argsort(-np.log1p(-uniforms(0, market.options.key[option])) / (factor * appeal).clip(1e-12))
    amounts, missing = kwp[order] if history.in_kwp else np.ones(len(order)), _missing(town, history, totals[-1])
    reached = np.cumsum(amounts)
    chosen = order[: int((reached - amounts < missing - 0.5).sum())]
    if not len(chosen):
        return town
    sizes = kwp[chosen].copy()
    if history.in_kwp:
        sizes[-1] -= max(sizes.sum() - missing, 0)
    built = np.searchsorted(totals, totals[-1] * (reached - amounts / 2)[: len(chosen)] / reached[len(chosen) - 1])
    feedback.warn(
        f"{history.source} does not say where the plants stand, so {len(chosen):,} are put on likely roofs. The totals "
        "hold, but the maps do not show real plants. A register would place them."
    )
    share = uniforms(1, market.options.key[option[chosen]])
    year = np.where(built > 0, years[built] - np.floor(share * (years[built] - years[built - 1])), years[0])
    new = (market.options.building[option[chosen]], sizes, year, np.ones(len(chosen), np.int64))
    columns = zip(vars(town.plants).values(), new, strict=True)
    return replace(town, plants=ExistingPlants(*map(np.concatenate, columns)))


def expected_additions(evidence: Evidence, years: int) -> Floats:
    """[central, low and high, year]: what is added after a history on unchanged terms, in its measure; an 80 % band."""
    history, exposure, c = evidence.history, evidence.exposure, evidence.estimate.best
    assert history is not None and exposure is not None  # nosec B101
    futures, rng = evidence.futures(int(history.years[-1]) + 1), np.random.default_rng(0)
    paths = np.array([futures.central, *(futures.draw(number, rng) for number in range(255))])[:, :years]
    size = exposure.kwp_per_plant if history.in_kwp else 1
    standing, added = history.totals[-1] / size + 0.5, np.zeros((len(paths), years + 1))
    for year in range(years):
        nearby = equations.neighbour_factor(exposure.share_nearby * (1 + added[:, year] / standing), c)
        rate = futures.level.rate * paths[:, year] * nearby / equations.neighbour_factor(exposure.share_nearby, c)
        left = (exposure.houses / exposure.houses_per_plant - added[:, year]).clip(0)
        added[:, year + 1] = added[:, year] + left * equations.chance(rate * exposure.houses_per_plant, 1)
    drawn = rng.poisson(np.diff(added[1:])).cumsum(axis=1)
    return size * np.array([added[0, 1:], *np.quantile(drawn, (0.1, 0.9), axis=0)])
