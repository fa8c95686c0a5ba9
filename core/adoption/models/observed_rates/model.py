"""In each quarter, every owner, block and firm has a chance of building, which rises with what its option pays."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ....arrays import Bools, Floats, Ints
from ....settings import Settings
from ....town.plants import NONE, Decider, Designs, Kind
from ....town.tables import Sector, Town
from ...draws import uniforms
from ...market import LocalInputs, Market
from ...model import Choices, DecisionModel, ModelReport, Proposals
from ...options import Layout
from ...run import Choice, Run
from ...terms import Offer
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
        self.unseen: Floats = np.zeros(len(market.town.buildings))
        if evidence.history is not None:
            # The history has told how much the town builds. The coefficients only say who does.
            self.levels *= prepared.houses / max(float(self.factors @ alone), 1e-12)
        else:
            taken = alone * (1 - (1 - futures.level.with_plant) ** self.factors)
            # The few plants that a planner knows of are among them.
            taken *= max(0.0, 1 - market.town.plants.count.sum() / max(taken.sum(), 1e-9))
            self.unseen = np.bincount(options.building, taken, len(self.unseen))
            self.factors[uniforms(run.key("unseen plants"), options.key) < taken] = 0
        self.factors[market.is_shared[:-1]] *= settings.shared_roofs
        self.factors[options.decider == Decider.FIRM] *= settings.firms

        self.would_join = uniforms(run.key("joining"), market.town.consumers.key) < c.joining
        self.would_join[households:] = False
        self._shared = np.flatnonzero(market.is_shared[:-1] & market.paid_by_members)
        self._of_household = (options.kind == Kind.OWN) & (options.decider == Decider.HOUSEHOLD)
        self.reached_until = np.zeros(len(options) + 1, np.int64)
        self.had_grant = np.zeros(len(options) + 1, bool)
        self.needed, self.free_appeal = np.empty(len(options)), equations.payback_factor(0.0, c)
        # The lags were worked out once, with the best coefficients. They grow with this run's response to payback.
        self.lag_scale = c.payback_exponent / evidence.estimate.best.payback_exponent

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
        timing, draw = self.prepared.timing, uniforms(run.key("building", step), options.key)
        most = self.free_appeal * np.exp(self.lag_scale * timing.most_lag[step - 1])
        most *= (1 + c.rush * timing.most_hurry[step - 1]) / market.steps_per_year
        # Few options draw so low a number that even the best terms would get them built. Only those go on.
        possible = np.flatnonzero(draw < most * rates)
        self.could_build = np.zeros(len(options) + 1, bool)
        self.could_build[possible] = True
        # The payback factor above which each is built: `equations.chance`, solved for it.
        self.needed[possible] = -np.log1p(-draw[possible]) * market.steps_per_year / rates[possible]
        # A wish for a shared plant that neither stands nor is in reach would change nothing.
        shared = self._shared[self.could_build[self._shared] | (run.standing[self._shared] != NONE)]
        joiners = options.members_of(shared)[0] if len(shared) else shared
        joiners = joiners[self.would_join[joiners]]
        self._joiners, self._own = joiners[run.plant_of[joiners] == NONE], possible[self._of_household[possible]]
        grant_share = market.rules.grant_share
        self._grant_ends = step < market.steps and grant_share[step - 1] > 0 and not grant_share[step]

    def choose(self, step: int, offer: Offer) -> Choices:
        market, options, choice = self.market, self.market.options, np.zeros(len(offer.option), np.int8)
        if offer.option is market.layout.together or market.layout.together is None:
            choice[self._joiners] = Choice.BUY
        if self._grant_ends:
            # The step's last offer is what the budget really gave.
            self.had_grant[offer.option] = offer.granted
        if offer.option is market.layout.alone and len(self._own):
            who = options.members[options.first[self._own]]
            choice[who[self._built(step, self._own, *offer.of(who, "simple_payback_years"))]] = Choice.BUY
        return Choices(choice)

    def weighing(self, step: int, options: Ints) -> Ints:
        return options if self._grant_ends else options[self.could_build[options]]

    def approve(self, step: int, proposals: Proposals) -> Bools:
        option, payback_years, granted, _ = proposals
        if self.market.rules.grant_share[step - 1]:
            self.had_grant[option] = granted
        approved = self.could_build[option]
        if len(near := np.flatnonzero(approved)):
            approved[near] = self._built(step, option[near], payback_years[near], granted[near])
        return approved

    def _built(self, step: int, option: Ints, payback_years: Floats, granted: Bools) -> Bools:
        """When a grant has ended, those who could have had it still feel it."""
        with_grant = granted if self.market.rules.grant_share[step - 1] else self.had_grant[option]
        row, timing = option + len(self.market.options) * with_grant, self.prepared.timing
        lag, hurry = timing.lag[step - 1, row].astype(float), timing.hurry[step - 1, row].astype(float)
        felt = equations.payback_factor(payback_years.astype(float), self.c) * np.exp(self.lag_scale * lag)
        return felt * np.maximum(1 + self.c.rush * hurry, _LEAST_IN_A_LULL) > self.needed[option]

    def record(self) -> dict[str, np.ndarray]:
        return {**findings.record(self.run, self.prepared.evidence), "unseen": self.unseen.sum(keepdims=True)}

    @classmethod
    def report(cls, market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
        return findings.report(market, evidence_of(market.local), means)


def evidence_of(local: LocalInputs) -> Evidence:
    return local.for_model if isinstance(local.for_model, Evidence) else Evidence()
