"""One run, step by step."""

from typing import Any

import numpy as np

from ..settings.dates import is_open
from ..town.plants import NONE, Decider, Kind
from .decisions import Decisions
from .draws import uniforms
from .model import DecisionModel
from .orders import SLACK_KWP, Builder, Orders
from .roofs import obliged
from .run import Run


def play(run: Run, model_class: type[DecisionModel], prepared: Any) -> DecisionModel:
    """Take a new run to its last step."""
    market, builder = run.market, Builder(run)
    _start(builder)
    model = model_class(run, prepared)
    decisions, city = Decisions(model, builder), _City(builder)
    for step in range(1, market.steps + 1):
        builder.begin(step)
        if market.settings.pv.end_of_life == "retires":
            _retire(builder)
        if (step - 1) % market.steps_per_year == 0:
            city.build()
        if market.settings.policy.obligations:
            _oblige(builder)
        model.talk(step)
        if market.layout.together is not None:
            builder.within_budget(decisions.together)
        builder.within_budget(decisions.alone)
        if len(decisions.of_organisations):
            builder.within_budget(decisions.organisations)
        model.adopt(step, np.concatenate(builder.adopters))
    return model


def _start(builder: Builder) -> None:
    """Put up what exists, and the first adopters' own plants."""
    market, options = builder.market, builder.options
    own = market.layout.alone[builder.run.first_adopters]
    own = own[own != NONE]
    own = own[(options.kind[own] == Kind.OWN) & (market.opens_in[own] == 1)]
    option = np.union1d(own, np.flatnonzero(options.kind == Kind.EXISTING))
    builder.build(builder.for_all(option)._replace(best=builder.paybacks.rows(option)))


def _retire(builder: Builder) -> None:
    """Take down the plants at the end of their life, and replace some. Nothing new goes on an excluded roof."""
    run, market, options, step = builder.run, builder.market, builder.options, builder.step
    if not len(rows := np.flatnonzero(run.plants.ends_in == step)):
        return
    option, roofs = run.plants.option[rows], market.layout.roofs
    orders = builder.sized(Orders(option, *run.retire(rows)))
    closed = roofs.pooled(market.town.buildings.excluded & (roofs.existing_kwp > 0))[options.building[option]] > 0
    willing = uniforms(run.key("replacement", step), options.key[option]) < market.settings.pv.replaced_share
    builder.build(orders.only(willing & (orders.terms.npv > 0) & ~closed))


class _City:
    """Builds the plants that the scenario names, and so many kWp a year on the public roofs that pay back soonest."""

    def __init__(self, builder: Builder) -> None:
        self.builder, options = builder, builder.options
        self.named = np.flatnonzero(options.kind == Kind.CITY)
        self.public = np.flatnonzero((options.kind == Kind.OWN) & (options.decider == Decider.CITY))
        # What one year cannot use is kept, so that a large roof gets its turn.
        self.kwp_left = 0.0

    def build(self) -> None:
        builder, market = self.builder, self.builder.market
        if len(due := self.named[market.opens_in[self.named] == builder.step]):
            builder.build(builder.sized(builder.for_all(due)))
        self.kwp_left += market.settings.policy.public_kwp_per_year
        if self.kwp_left > 0 and len(option := builder.open(self.public)):
            orders = builder.sized(builder.for_all(option))
            kwp = market.designs.kwp[option, orders.terms.design] * (orders.terms.npv > 0)
            order, chosen = np.argsort(orders.terms.payback_years), np.zeros(len(option), bool)
            chosen[order] = (np.cumsum(kwp[order]) <= self.kwp_left) & (kwp[order] > 0)
            self.kwp_left -= kwp[chosen].sum()
            builder.build(orders.only(chosen))


def _oblige(builder: Builder) -> None:
    """Planned buildings and renewed roofs get what an obligation asks, less what they have."""
    run, market, step, town = builder.run, builder.market, builder.step, builder.market.town
    option = builder.open(np.flatnonzero(builder.options.kind == Kind.REQUIRED))
    building, roofs = builder.options.building[option], market.layout.roofs
    planned = town.buildings.planned_year[building] >= market.settings.time.start_year
    new = planned & (market.opens_in[option] == step)
    chance = market.settings.change.roof_renewal / market.steps_per_year
    renewed = ~planned & (uniforms(run.key("renewal", step), town.buildings.key[building]) < chance)
    if not (new | renewed).any():
        return
    share = np.zeros(len(option))
    for each in market.settings.policy.obligations:
        if is_open(each.start, each.end, market.dates[step - 1]):
            occasion = {"new": new, "renewed": renewed, "both": new | renewed}[each.applies_to]
            share = np.maximum(share, each.roof_share * (occasion & obliged(town, roofs, each)[building]))
    built_kwp = roofs.pooled(roofs.potential_kwp)[building] - run.room_kwp[building]
    missing_kwp = share * roofs.potential_kwp[building] - built_kwp
    if (due := missing_kwp > SLACK_KWP).any():
        orders = builder.sized(builder.for_all(option[due]), least_kwp=missing_kwp[due])
        builder.build(orders.only(np.isfinite(orders.terms.npv)))
