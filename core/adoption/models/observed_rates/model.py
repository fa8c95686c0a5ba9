"""In each quarter, every owner, block and firm has a chance of building, which rises with what its option pays."""

import numpy as np

from ....arrays import Bools, Floats
from ....town.plants import Decider
from ....town.tables import Sector
from ...draws import uniforms
from ...market import Offer
from ...model import Choices, DecisionModel, Proposals
from ...run import Choice, Run
from .coefficients import Coefficients
from .equations import block_factor, chance, dwelling_factor, payback_factor


class Model(DecisionModel):
    def __init__(self, run: Run, prepared: None) -> None:
        super().__init__(run, prepared)
        town, self.c = self.market.town, Coefficients()
        self.keys = town.consumers.key[: len(town.households)]
        self.dwelling = dwelling_factor(self.market.layout.roofs.sector[town.home] != Sector.HOUSES, False, self.c)
        self.would_join = uniforms(run.key("joining"), self.keys) < self.c.joining

    def talk(self, step: int) -> None:
        self.draws = uniforms(self.run.key("households", step), self.keys)

    def choose(self, step: int, offer: Offer) -> Choices:
        builds = self.draws < self._chance(offer.simple_payback_years, self.dwelling)
        return Choices(Choice.BUY * np.where(offer.shared, self.would_join, builds).astype(np.int8))

    def approve(self, step: int, proposals: Proposals) -> Bools:
        options, c = self.market.options, self.c
        factors = {
            Decider.LANDLORD: c.landlord,
            Decider.HOUSING_ASSOCIATION: c.housing_association,
            Decider.FIRM: c.firm,
        }
        factor = block_factor(self.market.town.dwellings[options.building[proposals.option]], c)
        for decider, value in factors.items():
            factor[options.decider[proposals.option] == decider] = value
        draws = uniforms(self.run.key("proposals", step), options.key[proposals.option])
        return draws < self._chance(proposals.simple_payback_years, factor)

    def _chance(self, payback_years: Floats, factor: Floats) -> Floats:
        return chance(
            self.c.pooled_rate * factor * payback_factor(payback_years, self.c), 1 / self.market.steps_per_year
        )
