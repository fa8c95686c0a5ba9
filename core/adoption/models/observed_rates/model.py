"""In each quarter, every owner, block and firm has a chance of building, which rises with what its option pays."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....settings import Settings
from ....town.plants import Decider, Designs, Kind
from ....town.tables import Sector, Town
from ...draws import uniforms
from ...market import LocalInputs, Market, Offer
from ...model import Choices, DecisionModel, ModelReport, Proposals
from ...options import Layout
from ...run import Choice, Run
from . import equations, findings
from .builders import Neighbourhoods, Timing, option_factors, unshared
from .coefficients import Level
from .evidence import Evidence, Futures

_LEAST_IN_A_LULL = 0.2


@dataclass(frozen=True)
class Prepared:
    """`houses` is the sum of the unshared options' factors under the best coefficients."""

    evidence: Evidence
    futures: Futures
    neighbourhoods: Neighbourhoods
    timing: Timing
    houses: float


class Model(DecisionModel):
    @classmethod
    def designs(cls, town: Town, layout: Layout, settings: Settings, local: LocalInputs) -> Designs:
        """Houses buy larger plants than would pay best: at least their country's usual size, where it fits."""
        designs, options = super().designs(town, layout, settings, local), layout.options
        if settings.pv.sizing != "best-npv":
            return designs
        usual_kwp = settings.observed_rates.least_house_kwp
        if usual_kwp is None:
            usual_kwp = level.usual_kwp if (level := evidence_of(local).level) else Level.usual_kwp
        house = (options.kind == Kind.OWN) & (layout.roofs.sector[options.building] == Sector.HOUSES)
        least = (designs.kwp * (designs.kwp <= usual_kwp)).max(axis=1, keepdims=True) * house[:, None]
        kwp, offered = np.maximum(designs.kwp, least), designs.offered & (designs.kwp >= least)
        offered[:, 0] = designs.offered[:, 0]
        return replace(
            designs, kwp=kwp, battery_kwh=designs.battery_kwh * kwp / designs.kwp.clip(1e-9), offered=offered
        )

    @classmethod
    def prepare(cls, market: Market) -> Prepared:
        evidence = evidence_of(market.local)
        best, settings = evidence.estimate.best, market.settings
        return Prepared(
            evidence,
            evidence.futures(settings.time.start_year),
            Neighbourhoods.of(market.town, settings.observed_rates.radius_m),
            Timing.of(market, best),
            float(option_factors(market, best) @ unshared(market)),
        )

    def __init__(self, run: Run, prepared: Prepared) -> None:
        super().__init__(run, prepared)
        market, evidence, futures = self.market, prepared.evidence, prepared.futures
        settings, options, households = market.settings.observed_rates, market.options, len(market.town.households)
        self.c = c = evidence.estimate.draw(run.rng("coefficients")) if settings.doubt else evidence.estimate.best
        path = futures.draw(run.number, run.rng("level")) if settings.doubt else futures.central
        self.levels = settings.level * equations.reference_rate(futures.level, c) * path

        self.factors, alone = option_factors(market, c), unshared(market)
        self.unseen = np.zeros(len(market.town.buildings))
        if evidence.history is not None:
            # The history has told how much the town builds. The coefficients only say who does.
            self.levels *= prepared.houses / max(self.factors @ alone, 1e-12)
        elif not len(market.town.plants):
            taken = alone * (1 - (1 - futures.level.with_plant) ** self.factors)
            self.unseen = np.bincount(options.building, taken, len(self.unseen))
            self.factors[uniforms(run.key("unseen plants"), options.key) < taken] = 0
        self.factors[market.is_shared[:-1]] *= settings.shared_roofs
        self.factors[options.decider == Decider.FIRM] *= settings.firms

        self.would_join = uniforms(run.key("joining"), market.town.consumers.key[:households]) < c.joining
        self.reached_until = np.zeros(len(options) + 1, np.int64)
        self.had_grant = np.zeros(len(options), bool)

    def talk(self, step: int) -> None:
        """Settles all of the step's chances that do not hang on an offer."""
        market, run, c, options = self.market, self.run, self.c, self.market.options
        year, quarter = divmod(step - 1, market.steps_per_year)
        if not quarter:
            # Yearly, as in the records that the coefficients come from.
            standing = run.plants.option[run.plants.ends_in > step]
            plants = self.unseen + np.bincount(options.building[standing], options.count[standing], len(self.unseen))
            nearby = equations.neighbour_factor(self.prepared.neighbourhoods.share(plants, market.town), c)
            self.rates = self.levels[year] * self.factors * nearby[options.building]
        rates = self.rates
        if market.settings.policy.campaigns:
            reached = run.advertised(step)
            for option_of in (market.layout.alone, market.layout.together):
                if option_of is not None:
                    self.reached_until[option_of[reached]] = step + market.steps_per_year
            rates = rates * (1 + c.campaign * (self.reached_until[:-1] > step))
        luck = uniforms(run.key("building", step), options.key)
        # An option is built if its payback factor is above this: `equations.chance`, solved for that factor.
        with np.errstate(divide="ignore"):
            self.needed = np.append(-np.log1p(-luck) * market.steps_per_year / rates, np.inf)
        lag, hurry = self.prepared.timing.lag[step - 1], self.prepared.timing.hurry[step - 1]
        self.timing = (lag, hurry)
        most = equations.payback_factor(0.0, c) * (1 + c.rush * max(float(hurry.max()), 0))
        self.in_reach = self.needed < most * np.exp(self._lag_scale * max(float(lag.max()), 0))

    def choose(self, step: int, offer: Offer) -> Choices:
        wants = self.would_join & offer.shared
        who = np.flatnonzero(self.in_reach[offer.option] & ~offer.shared)
        option, granted = offer.option[who], offer.granted[who]
        if self.market.rules.grant_share[step - 1] and offer.option is self.market.layout.alone:
            # The step's last offer is what the budget really gave.
            self.had_grant[offer.option[offer.exists]] = offer.granted[offer.exists]
        wants[who] = self._built(step, option, offer.table.simple_payback_years[offer.row[who]], granted)
        return Choices(Choice.BUY * wants.astype(np.int8))

    def approve(self, step: int, proposals: Proposals) -> Bools:
        option, payback_years = proposals.option, proposals.simple_payback_years
        approved, near = np.zeros(len(option), bool), self.in_reach[option]
        granted = np.zeros(len(option), bool)
        if self.market.rules.grant_share[step - 1]:
            table = self.market.paybacks(step).simple_payback_years if self.market.can_tabulate else None
            if table is not None:
                granted = payback_years < (table[option] + table[option + len(self.had_grant)]) / 2
            self.had_grant[option] = granted
        approved[near] = self._built(step, option[near], payback_years[near], granted[near])
        return approved

    def _built(self, step: int, option: Ints, payback_years: Floats, granted: Bools) -> Bools:
        """When a grant has ended, those who could have had it still feel it."""
        with_grant = granted if self.market.rules.grant_share[step - 1] else self.had_grant[option]
        lag, hurry = (each[option + len(self.had_grant) * with_grant].astype(float) for each in self.timing)
        timing = np.exp(self._lag_scale * lag) * np.maximum(1 + self.c.rush * hurry, _LEAST_IN_A_LULL)
        return equations.payback_factor(payback_years.astype(float), self.c) * timing > self.needed[option]

    @property
    def _lag_scale(self) -> float:
        """The lags were worked out once, with the best coefficients. They grow with this run's response to payback."""
        return float(self.c.payback_exponent / self.prepared.evidence.estimate.best.payback_exponent)

    def record(self) -> dict[str, np.ndarray]:
        return {**findings.record(self.run, self.prepared.evidence), "unseen": self.unseen.sum(keepdims=True)}

    @classmethod
    def report(cls, market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
        return findings.report(market, evidence_of(market.local), means)


def evidence_of(local: LocalInputs) -> Evidence:
    return local.for_model if isinstance(local.for_model, Evidence) else Evidence()
