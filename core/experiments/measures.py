"""What a run has come to at its end, in the figures by which scenarios are judged."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..adoption.accounts import AMOUNTS, OUTLOOK, account
from ..adoption.benefits import class_members
from ..adoption.run import Run
from ..arrays import Floats


class Measure(NamedTuple):
    """`noun` goes into sentences, and `label` on an axis, where values are multiplied by `factor`."""

    noun: str
    label: str
    unit: str
    factor: float = 1
    higher_wins: bool = True

    def text(self, value: float, currency: str = "") -> str:
        shown = value * self.factor
        digits = int(self.unit == "%" and abs(shown) < 10)
        return f"{round(shown, digits) + 0:,.{digits}f} {self.unit.replace('¤', currency)}".strip()


OUTCOMES = {
    "share": Measure("share of the potential", "Share of potential (%)", "%", 100),
    "installed_kwp": Measure("installed power", "Installed (kWp)", "kWp"),
    "adopters": Measure("number of adopters", "Adopters", ""),
    "self_sufficiency": Measure("self-sufficiency", "Self-sufficiency (%)", "%", 100),
    "poorest_share": Measure("share of adopters in the poorest fifth", "Adopters in the poorest fifth (%)", "%", 100),
    "public_spending": Measure("public spending", "Public spending", "¤", higher_wins=False),
    "city_spending": Measure("city's spending", "The city's spending", "¤", higher_wins=False),
    "co2_t": Measure("CO₂ avoided in the last year", "CO₂ avoided (t/year)", "t CO₂ a year"),
    "grant_spending": Measure("spending on grants", "Grants paid", "¤", higher_wins=False),
}


def column(measure: str) -> int:
    return list(OUTCOMES).index(measure)


@dataclass(frozen=True)
class Outcomes:
    """The readout of OUTCOMES, in their order."""

    def __call__(self, run: Run) -> Floats:
        books, town = account(run), run.market.town
        end = dict(zip(AMOUNTS, books.buildings.sum(axis=1), strict=True))
        poorest = class_members(town)[0]
        readings = {
            "share": end["installed_kwp"] / max(run.market.layout.roofs.potential_kwp.sum(), 1e-9),
            "installed_kwp": end["installed_kwp"],
            "adopters": end["adopters"],
            "self_sufficiency": (end["self_consumed_kwh"] + end["shared_in_kwh"])
            / run.market.demand.of_buildings[-1].sum(),
            "poorest_share": run.adopted[poorest].mean(),
            "public_spending": books.lifetime_spending,
            "city_spending": books.city_spending.sum(),
            "co2_t": books.outlook[OUTLOOK.index("co2_avoided_t"), -1].sum(),
            "grant_spending": books.grant_spending.sum(),
        }
        return np.array([readings[name] for name in OUTCOMES], float)
