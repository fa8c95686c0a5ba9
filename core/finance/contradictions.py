"""Policies that cannot be, or that would silently do nothing. Each message names the key at fault."""

from collections.abc import Container, Iterator
from itertools import combinations

from ..errors import InputError
from ..settings import Settings
from ..settings.catalogue import value_of
from ..settings.dates import is_open, span
from ..settings.declaring import Schedule, When
from .rules import loan_is_taken

_WINDOWS = (
    "policy.grant",
    "policy.tax_deduction",
    "policy.loan",
    "policy.sale",
    "policy.net_billing",
    "policy.net_metering",
    "sharing.premium",
)
_KWH_PER_KWP = (500, 100_000)
"""The least and the most that a kWp has cost anywhere, in kWh at the retail price."""
_SMALL_REFUND = 0.02
_GRANT_LIMITS = ("grant_cap", "grant_budget", "grant_max_income", "grant_sections", "grant_area")


def refuse_contradictions(settings: Settings) -> None:
    for check in (_periods, _support, _costs, _sharing):
        for message in check(settings):
            raise InputError(message)


def idle_instruments(settings: Settings) -> Iterator[str]:
    """Sentences on what the scenario sets up to no effect."""
    policy, sharing = settings.policy, settings.sharing
    if not _highest(policy.grant_share):
        for name in _GRANT_LIMITS:
            if getattr(policy, name) not in (None, (), ""):
                yield f"policy.{name} has no effect, because policy.grant_share is 0."
    else:
        for name in ("grant_budget", "grant_cap"):
            if getattr(policy, name) == 0:
                yield f"Nobody gets the grant, because policy.{name} is 0. For no limit, leave it empty."
    if settings.battery.bought == "when-it-pays" and not settings.battery.kwh_per_kwp:
        yield "battery.bought has no effect, because battery.kwh_per_kwp is 0. Give the size that is on offer."
    if sharing.tenants_join and sharing.mode == "individual":
        yield "sharing.tenants_join has no effect where sharing.mode is individual."
    if policy.loan_subsidy_rate and not policy.loan_share:
        yield "policy.loan_subsidy_rate has no effect, because policy.loan_share is 0."
    if policy.loan_share and not loan_is_taken(settings):
        yield "Nobody takes the loan: policy.loan_rate is above the households' own finance.discount_rate."
    if sharing.areas and sharing.mode != "community":
        yield "sharing.areas has no effect, because sharing.mode is not community."
    if sharing.mode in ("building", "community") and not sharing.premium and sharing.grid_refund < _SMALL_REFUND:
        yield "Virtual sharing lowers no bill, and sharing.premium is empty: shared energy earns next to nothing."
    first, last = settings.time.start_year, settings.time.start_year + settings.time.years
    for key, start, end in _windows(settings):
        if start and span(start)[0] >= last:
            yield f"{key} ({start}) has no effect: the simulation ends with {last - 1}."
        if end and span(end)[1] <= first:
            yield f"{key.removesuffix('start')}end ({end}) is before the simulation starts: nobody gets that support."


def implausible_prices(settings: Settings) -> Iterator[str]:
    """Sentences on prices that are far apart in any currency, as when 1.500 was typed for 1,500."""
    prices, cost = settings.prices, _highest(settings.pv.cost_per_kwp)
    if prices.retail and not prices.retail_series and not _KWH_PER_KWP[0] <= cost / prices.retail <= _KWH_PER_KWP[1]:
        yield (
            f"pv.cost_per_kwp is read as {cost:g} and prices.retail as {prices.retail:g}, which hardly go together. "
            "Give the cost of a kWp and the price of a kWh, in one currency, with a decimal point and no separator."
        )
    if prices.wholesale > 5 * prices.retail > 0 and not (prices.retail_series or prices.wholesale_series):
        yield f"prices.wholesale is read as {prices.wholesale:g}, far above prices.retail. Give it per kWh."


def replaced_prices(settings: Settings, keys: Container[str]) -> Iterator[str]:
    """Sentences on those of these settings whose place a table of hourly prices takes."""
    for key in ("prices.retail", "prices.wholesale"):
        if key in keys and value_of(settings, series := f"{key}_series"):
            yield f"{key} has no effect, because {series} gives the prices. Change that table, or leave it out."


def missed_periods(settings: Settings, steps_per_year: int) -> Iterator[str]:
    """Sentences on instruments that open and close between two steps of the decision model."""
    first, years = settings.time.start_year, settings.time.years
    dates = [first + step / steps_per_year for step in range(years * steps_per_year)]
    for key, start, end in _windows(settings):
        # In a series of tariffs, the next one takes over.
        in_series = key.startswith("policy.tariffs") and len(settings.policy.tariffs) > 1
        within = start and first <= span(start)[0] < first + years
        if within and not in_series and not any(is_open(start, end, date) for date in dates):
            yield (
                f"{key} ({start}) has no effect: the model {settings.behaviour.model} decides every "
                f"{12 // steps_per_year} months from 1 January, and the period holds no such day. Widen it."
            )


def _windows(settings: Settings) -> Iterator[tuple[str, When, When]]:
    for prefix in _WINDOWS:
        yield f"{prefix}_start", value_of(settings, f"{prefix}_start"), value_of(settings, f"{prefix}_end")
    for name in ("tariffs", "campaigns"):
        for row in getattr(settings.policy, name):
            yield f"policy.{name}.start", row.start, row.end


def _periods(settings: Settings) -> Iterator[str]:
    for key, start, end in _windows(settings):
        if start is not None and end is not None and span(end)[1] <= span(start)[0]:
            yield f"{key.removesuffix('start')}end ({end}) is before {key} ({start}). Correct one of the two."
    first, last = settings.time.start_year, settings.time.start_year + settings.time.years - 1
    for plant in settings.policy.city_plants:
        if not first <= plant.year <= last:
            yield f"policy.city_plants.year is {plant.year}. Give one of the simulated years, {first} to {last}."


def _support(settings: Settings) -> Iterator[str]:
    policy, life = settings.policy, settings.pv.lifetime_years
    for key, in_use in (
        ("tax_deduction_years", _highest(policy.tax_deduction_share)),
        ("loan_years", policy.loan_share),
    ):
        if in_use and getattr(policy, key) > life:
            yield f"policy.{key} is longer than the plant's {life} years (pv.lifetime_years). Shorten it."
    for tariff in policy.tariffs:
        if tariff.up_to_kwp is not None and tariff.up_to_kwp <= tariff.above_kwp:
            yield f"policy.tariffs.up_to_kwp ({tariff.up_to_kwp:g}) must be more than its above_kwp, or no plant fits."
    for one, other in combinations([tariff for tariff in policy.tariffs if tariff.replaces_sale], 2):
        same_size = max(one.above_kwp, other.above_kwp) < min(one.up_to_kwp or 1e99, other.up_to_kwp or 1e99)
        begins = max(span(tariff.start or 1000)[0] for tariff in (one, other))
        if same_size and begins < min(span(tariff.end or 9999)[1] for tariff in (one, other)) - 1e-9:
            yield (
                "policy.tariffs.replaces_sale is set on two tariffs for the same plants, but exports can be sold only "
                "once. Part them by date or by size."
            )


def _costs(settings: Settings) -> Iterator[str]:
    pv, prices = settings.pv, settings.prices
    if pv.cost_floor_per_kwp > _highest(pv.cost_per_kwp):
        yield f"pv.cost_floor_per_kwp ({pv.cost_floor_per_kwp:g}) is above pv.cost_per_kwp. Lower the floor."
    if pv.cost_trend == "experience":
        capacity = [gw for _, gw in sorted((span(when), gw) for when, gw in (pv.world_capacity_gw or {}).items())]
        if len(capacity) < 2 or capacity != sorted(capacity):
            yield "pv.cost_trend is experience, so pv.world_capacity_gw needs two dates or more, and may not fall."
    if prices.retail_series and prices.time_bands:
        yield "prices.retail_series and prices.time_bands both set the hours' prices. Keep one."
    for band in prices.time_bands:
        if band.from_hour == band.to_hour:
            yield f"prices.time_bands.to_hour equals from_hour ({band.to_hour}). For a whole day, write 0 and 24."
    if settings.finance.depreciation_years > pv.lifetime_years:
        yield "finance.depreciation_years is longer than pv.lifetime_years. Shorten it."


def _sharing(settings: Settings) -> Iterator[str]:
    sharing = settings.sharing
    if sharing.voting == "households" and not sharing.tenants_join and sharing.mode != "individual":
        yield "sharing.voting gives tenants a vote on a plant that they may not join. Set sharing.tenants_join too."
    for band in sharing.premium:
        if band.cap < band.base:
            yield f"sharing.premium.cap ({band.cap:g}) is below its base ({band.base:g}). Raise the cap."
    if sharing.mode != "community" and any(plant.in_community for plant in settings.policy.city_plants):
        yield f"policy.city_plants.in_community needs a community, but sharing.mode is {sharing.mode}. Change either."
    named = [building for plant in settings.policy.city_plants for building in plant.building_ids]
    if twice := [building for building in named if named.count(building) > 1]:
        yield f"policy.city_plants.building_ids names the building {twice[0]} twice. Keep one."


def _highest(schedule: Schedule) -> float:
    return max(schedule.values()) if isinstance(schedule, dict) else schedule
