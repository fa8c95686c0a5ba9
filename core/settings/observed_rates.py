"""Settings of the decision model `observed-rates`. Its coefficients are fitted, and are in `resources/adoption`."""

from __future__ import annotations

from dataclasses import dataclass

from .declaring import Schedule, setting

MODEL = "observed-rates"


@dataclass(frozen=True)
class ObservedRatesSettings:
    """Local history and rates of building"""

    plants: Schedule = setting(
        0.0,
        "Plants that stood in the study's area at the end of two or more years. They set the local rate of building, "
        "and become the starting stock. 0: the dates of the study's existing plants serve, if it has any.",
        low=0,
        prominent=True,
    )
    kwp: Schedule = setting(0.0, "The same as capacity, where the plants were not counted.", unit="kWp", low=0)
    payback_years: float | None = setting(
        None,
        "Typical payback at the end of that history, which `calibrate` fills in. Empty: that under the country's "
        "present prices and rules, so that any other price counts as a change.",
        unit="years",
        low=0,
        high=200,
    )
    level: float = setting(1.0, "Multiplies every rate of building.", low=0, high=100, plausible=(0.6, 1.6))
    shared_roofs: float = setting(
        1.0, "Multiplies the assumed rate at which blocks build a shared plant.", low=0, high=100, plausible=(0.3, 3)
    )
    firms: float = setting(
        1.0, "Multiplies the assumed rate at which firms build.", low=0, high=100, plausible=(0.5, 2)
    )
    least_house_kwp: float | None = setting(
        None,
        "Under pv.sizing = best-npv, a house builds about this much or more, if it fits. Empty: what is usual in the "
        "country.",
        unit="kWp",
        low=0,
        high=100,
    )
    radius_m: float = setting(500.0, "Reach within which a plant counts as nearby.", unit="m", low=20, high=20_000)
    doubt: bool = setting(
        True, "Each run draws its own coefficients and future of the market. Off: the bands show only chance."
    )
