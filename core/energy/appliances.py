"""From what a household's members do to the power that its appliances draw."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Floats, Ints
from ..town.habits import ACTIVITIES, Appliance
from ..year import STEPS_PER_DAY

# All assumed. Lights come on as the sun sinks, and some rooms need them all day.
_DUSK_ELEVATION_DEG = (-4.0, 14.0)
_LIGHTS_BY_DAY = 0.12
_HEATING_C = (3.0, 15.0)
_COOLING_C = (17.0, 25.0)


def seasonal_needs(sun_elevation_deg: Floats, temp_air: Floats) -> dict[str, Floats]:
    """How dark, cold and hot it is in each step, from 0 to 1.

    Temperature is a fortnight's mean, so that a year still suits the weather when it is shifted by a week.
    """
    from scipy.ndimage import uniform_filter1d  # Slow to import, and `check` never comes here.

    season_c = uniform_filter1d(np.asarray(temp_air, float), 14 * STEPS_PER_DAY, mode="wrap")
    return {
        "dark": np.interp(sun_elevation_deg, _DUSK_ELEVATION_DEG, (1, _LIGHTS_BY_DAY)),
        "cold": np.interp(season_c, _HEATING_C, (1, 0)),
        "heat": np.interp(season_c, _COOLING_C, (0, 1)),
    }


def household_power_w(
    doing: Ints, appliances: Sequence[Appliance], needs: Mapping[str, Floats], rng: np.random.Generator
) -> Floats:
    """The power of one household in each step, given `doing[member, step]`. It owns each appliance by chance."""
    members, steps = doing.shape
    power = np.zeros(steps, np.float32)
    people = {name: _people_at(name, doing) for name in {appliance.activity for appliance in appliances}}
    for appliance in appliances:
        if rng.random() >= (appliance.owned_alone if members == 1 else appliance.owned_family):
            continue
        users, watts = people[appliance.activity], np.array(appliance.watts, np.float32)
        need = needs.get(appliance.grows_with)
        if appliance.runs == "once":
            starts = np.flatnonzero(users > np.roll(users, 1))
            starts = starts[rng.random(len(starts)) < appliance.chance * (1 if need is None else need[starts])]
            # A machine that is running cannot be started again.
            starts = starts[np.diff(starts, prepend=-len(watts)) >= len(watts)]
            power[(starts[:, None] + np.arange(len(watts))) % steps] += watts
        else:
            cycle = np.tile(np.roll(watts, rng.integers(len(watts))), steps // len(watts) + 1)[:steps]
            in_use = users if appliance.runs == "each" else np.sqrt(users)
            power += appliance.chance * cycle * in_use * (1 if need is None else need)
    return power


def _people_at(activity: str, doing: Ints) -> Floats:
    if activity == "always":
        return np.ones(doing.shape[1], np.float32)
    if activity == "awake":
        busy = (doing != ACTIVITIES.index("asleep")) & (doing != ACTIVITIES.index("away"))
    else:
        busy = doing == ACTIVITIES.index(activity)
    return busy.sum(axis=0, dtype=np.int8).astype(np.float32)
