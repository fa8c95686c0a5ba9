"""The sizes and batteries in which each option may be built."""

import numpy as np

from ..arrays import Floats
from ..settings import Settings
from ..town.plants import Designs, Kind, Options
from ..town.tables import Town
from .options import Layout
from .roofs import module_kwp, smallest_kwp

_SIZES_TRIED = 8


def usual_designs(town: Town, layout: Layout, settings: Settings) -> Designs:
    """A home's own plant is sized by `pv.sizing`, and any other that is chosen by what pays best.

    Only new plants get batteries.
    """
    pv, options, least = settings.pv, layout.options, smallest_kwp(town, settings)
    room = options.room_kwp[:, None]
    of_home = np.zeros(len(options), bool)
    of_home[options.option_of_member[options.members < len(town.households)]] = True
    of_home &= options.kind == Kind.OWN
    home_room = np.minimum(room, max(pv.max_home_kwp or np.inf, least))
    if pv.sizing == "best-npv":
        own = least * (home_room / least) ** np.linspace(0, 1, _SIZES_TRIED)
    elif pv.sizing == "demand":
        own = (options.demand_kwh / layout.roofs.yield_kwh_kwp[options.building]).clip(least)[:, None]
    else:
        own = room
    fixed = ~options.for_sale | ((options.kind == Kind.SHARED) & (settings.sharing.shared_roof == "whole-roof"))
    others = room
    if (~fixed & ~of_home).any():
        # Closer together at the small end, where what the members can use decides.
        others = np.where(fixed[:, None], room, (room * np.linspace(0, 1, _SIZES_TRIED + 1)[1:] ** 1.6).clip(least))
    kwp = in_modules(town, settings, options, np.where(of_home[:, None], np.minimum(own, home_room), others))
    offered = np.diff(kwp, prepend=-1.0) != 0
    return with_batteries(Designs(kwp, np.zeros_like(kwp), np.ones_like(kwp), offered), options, settings)


def in_modules(town: Town, settings: Settings, options: Options, kwp: Floats) -> Floats:
    """[option, design], rounded down to whole modules where the scenario asks for those."""
    if not (module := module_kwp(town, settings)):
        return kwp
    return np.where((options.kind == Kind.EXISTING)[:, None], kwp, np.floor(kwp / module + 1e-3) * module)


def with_batteries(designs: Designs, options: Options, settings: Settings) -> Designs:
    """Each design with the scenario's battery; and before those, each without, if buyers may choose."""
    battery = settings.battery
    fitted = vars(designs) | {"battery_kwh": designs.kwp * battery.kwh_per_kwp * options.for_sale[:, None]}
    if not battery.kwh_per_kwp or battery.bought == "always":
        return Designs(**fitted)
    given = {name: values for name, values in fitted.items() if values is not None}
    return Designs(**{name: np.concatenate([getattr(designs, name), given[name]], axis=1) for name in given})
