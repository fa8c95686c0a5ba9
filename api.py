"""Sunspread as a Python library. The names in `__all__` are public and stay; all else in the package is private.

Bad input raises `InputError`, and warnings are issued as `SunspreadWarning`. Each name is loaded when it is first
used, so importing this module is quick.
"""

from __future__ import annotations

from importlib import import_module as _import_module
from typing import TYPE_CHECKING, Any

from .core.errors import InputError
from .core.version import VERSION as __version__

if TYPE_CHECKING:
    from .core.adoption.model import Choices, DecisionModel
    from .core.adoption.run import Choice
    from .core.adoption.terms import Offer
    from .core.library.calls import Result, SunspreadWarning
    from .core.library.commands import check, demo, households, read_layer, roofs, run, scenarios, simulate, town
    from .core.library.further import calibrate, exchange, forecast, search_policy, sensitivity, web
    from .core.library.science import cash_flows, energy_balance, payback_years, self_consumed_kwh
    from .core.library.study import Study
    from .core.solar.sunlight import plane_irradiation_kwh_m2, surface_irradiation_kwh_m2

__all__ = [
    "Choice",
    "Choices",
    "DecisionModel",
    "InputError",
    "Offer",
    "Result",
    "Study",
    "SunspreadWarning",
    "__version__",
    "calibrate",
    "cash_flows",
    "check",
    "demo",
    "energy_balance",
    "exchange",
    "forecast",
    "households",
    "payback_years",
    "plane_irradiation_kwh_m2",
    "read_layer",
    "roofs",
    "run",
    "scenarios",
    "search_policy",
    "self_consumed_kwh",
    "sensitivity",
    "simulate",
    "surface_irradiation_kwh_m2",
    "town",
    "web",
]

_HOMES = {
    "adoption.terms": "Offer",
    "adoption.model": "Choices DecisionModel",
    "adoption.run": "Choice",
    "library.calls": "Result SunspreadWarning",
    "library.commands": "check demo households read_layer roofs run scenarios simulate town",
    "library.further": "calibrate exchange forecast search_policy sensitivity web",
    "library.science": "cash_flows energy_balance payback_years self_consumed_kwh",
    "library.study": "Study",
    "solar.sunlight": "plane_irradiation_kwh_m2 surface_irradiation_kwh_m2",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        for module, names in _HOMES.items():
            if name in names.split():
                return getattr(_import_module(f".core.{module}", __package__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)
