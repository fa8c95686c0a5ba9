"""Every parameter, declared once: name, unit, range, default, meaning and source."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from .behaviour import BehaviourSettings, NetworkSettings, OpinionSettings
from .best_package import BestPackageSettings
from .buy_lease_subscribe import BuyLeaseSubscribeSettings
from .census import CensusSettings
from .exchange import ExchangeSettings
from .geodata import BuildingSettings, ElevationSettings
from .households import DemandSettings, HouseholdSettings
from .market import BatterySettings, FinanceSettings, PriceSettings, PvSettings
from .observed_rates import ObservedRatesSettings
from .owners import ChangeSettings, OwnerSettings, TargetSettings
from .policy import PolicySettings
from .roofs import RoofSettings, SolarSettings
from .scenario import AboutSettings, CalibrationSettings, TimeSettings
from .sharing import SharingSettings
from .site import SiteSettings
from .weather import OnlineSettings, WeatherSettings
from .weighted_utility import WeightedUtilitySettings


def _section(kind: type, stage: str, model: str = "") -> Any:
    """`stage` is the one that reads the section, `any` if several do; `model` the only decision model that does."""
    return field(default_factory=kind, metadata={"stage": stage, "model": model})


@dataclass(frozen=True)
class Settings:
    """All sections. Those of the stage `simulate` make up a scenario."""

    site: SiteSettings = _section(SiteSettings, "roofs")
    online: OnlineSettings = _section(OnlineSettings, "any")
    elevation: ElevationSettings = _section(ElevationSettings, "roofs")
    buildings: BuildingSettings = _section(BuildingSettings, "roofs")
    weather: WeatherSettings = _section(WeatherSettings, "roofs")
    solar: SolarSettings = _section(SolarSettings, "roofs")
    roofs: RoofSettings = _section(RoofSettings, "roofs")
    census: CensusSettings = _section(CensusSettings, "households")
    households: HouseholdSettings = _section(HouseholdSettings, "households")
    demand: DemandSettings = _section(DemandSettings, "households")
    about: AboutSettings = _section(AboutSettings, "simulate")
    time: TimeSettings = _section(TimeSettings, "simulate")
    prices: PriceSettings = _section(PriceSettings, "simulate")
    pv: PvSettings = _section(PvSettings, "simulate")
    battery: BatterySettings = _section(BatterySettings, "simulate")
    finance: FinanceSettings = _section(FinanceSettings, "simulate")
    policy: PolicySettings = _section(PolicySettings, "simulate")
    sharing: SharingSettings = _section(SharingSettings, "simulate")
    owners: OwnerSettings = _section(OwnerSettings, "simulate")
    change: ChangeSettings = _section(ChangeSettings, "simulate")
    target: TargetSettings = _section(TargetSettings, "simulate")
    behaviour: BehaviourSettings = _section(BehaviourSettings, "simulate")
    network: NetworkSettings = _section(NetworkSettings, "simulate", "planned-behaviour")
    opinions: OpinionSettings = _section(OpinionSettings, "simulate", "planned-behaviour")
    weighted_utility: WeightedUtilitySettings = _section(WeightedUtilitySettings, "simulate", "weighted-utility")
    best_package: BestPackageSettings = _section(BestPackageSettings, "simulate", "best-package")
    buy_lease_subscribe: BuyLeaseSubscribeSettings = _section(
        BuyLeaseSubscribeSettings, "simulate", "buy-lease-subscribe"
    )
    observed_rates: ObservedRatesSettings = _section(ObservedRatesSettings, "simulate", "observed-rates")
    calibration: CalibrationSettings = _section(CalibrationSettings, "simulate")
    exchange: ExchangeSettings = _section(ExchangeSettings, "exchange")
