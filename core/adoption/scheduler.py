"""One run, step by step: households talk, weigh the offer, decide at the same time, and the district changes."""

from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..finance.cash_flows import purchase_costs
from .market import Offer
from .model import Choices, DecisionModel
from .plants import CITY, EXISTING, OWN
from .run import BUY, LEASE, NEVER, SUBSCRIBE, WAIT, Run
from .voting import Ballot


class _Orders(NamedTuple):
    """New plants, and their founders with each one's `place` in `plants` and the grant that it claims."""

    plants: Ints
    design: Ints
    scheme: Ints
    founders: Ints
    place: Ints
    grant: Floats


def play(run: Run, model_class: type[DecisionModel], prepared: Any) -> DecisionModel:
    """Take a new run to its last step."""
    market, budget = run.market, run.market.settings.policy.grant_budget
    _start(run)
    model, ballot, left = model_class(run, prepared), Ballot(market), np.inf
    no_grants = np.zeros(len(run.way), bool)
    for step in range(1, market.steps + 1):
        if budget is not None and (step - 1) % market.steps_per_year == 0:
            left = budget
        model.talk(step)
        granted = no_grants
        if market.terms.grant_share[step - 1] and left > 0:
            # Whoever joins a plant that stands buys in from its members, with no new grant.
            granted = market.may_get_grant & np.append(run.built_in == NEVER, False)[market.plants.plant_of]
        offer = Offer(market, market.prospects(step), granted)
        choices, wishing, orders = _decide(run, model, ballot, step, offer)
        if orders.grant.sum() > left:
            funded = np.isin(market.plants.plant_of, _funded(run, step, orders, left))
            offer = Offer(market, offer.prospects, granted & funded)
            choices, wishing, orders = _decide(run, model, ballot, step, offer)
            if orders.grant.sum() > left:  # Only where one household's choice hangs on another's offer.
                orders = orders._replace(
                    grant=orders.grant * np.isin(orders.plants, _funded(run, step, orders, left))[orders.place]
                )
        left -= orders.grant.sum()
        model.adopt(step, _build(run, step, choices, wishing, orders))
    return model


def _start(run: Run) -> None:
    """Put up what exists and the first adopters' own plants, and enter the city's for their years."""
    market, plants = run.market, run.market.plants
    first = np.flatnonzero(run.first_adopters & market.able)
    first = first[np.isin(plants.kind[plants.plant_of[first]], (OWN, EXISTING))]
    run.way[first], run.adopted_in[first] = BUY, 0
    run.built_in[plants.plant_of[first]] = 0
    run.built_in[plants.kind == EXISTING] = 0
    city = plants.kind == CITY
    run.built_in[city] = (plants.city_year[city] - market.settings.time.start_year) * market.steps_per_year + 1
    for step in np.unique(run.built_in[run.built_in != NEVER]):
        these, prospects = np.flatnonzero(run.built_in == step), market.prospects(max(int(step), 1))
        run.design[these], run.scheme[these] = prospects.design[these], prospects.scheme[these]


def _decide(run: Run, model: DecisionModel, ballot: Ballot, step: int, offer: Offer) -> tuple[Choices, Ints, _Orders]:
    """The choices, the households that wish for a plant on their roof, and the plants that would be built."""
    market, choices = run.market, model.choose(step, offer)
    wishing = _wishing(choices.way.astype(np.int8, copy=False), run.first_adopters, run.way, market.plants.plant_of)
    founders, plants, place = ballot.carried(wishing, run.built_in)
    offered = offer.prospects.design[offer.row[founders]]
    design = _commonest(place, offered if choices.design is None else choices.design[founders])
    scheme = _commonest(place, offer.prospects.scheme[offer.row[founders]])
    grant = np.zeros(len(founders))
    if market.terms.grant_share[step - 1]:
        cost = purchase_costs(market.terms, market.cases(plants, design, step, 0.0))
        paid = (cost / np.bincount(place, market.stake[founders]))[place] * market.stake[founders]
        claims = offer.granted[founders] & (choices.way[founders] != LEASE)
        grant = claims * np.minimum(market.terms.grant_share[step - 1] * paid, market.terms.grant_cap)
    return choices, wishing, _Orders(plants, design, scheme, founders, place, grant)


@kernel
def _wishing(choice: Ints, first_adopters: Bools, way: Ints, plant_of: Ints) -> Ints:
    """Those who have not adopted, may have a plant, and want one. A first adopter does unless it subscribes."""
    wishing, count = np.empty(len(way) + 1, np.int64), 0
    for i in range(len(way)):
        wants = (choice[i] == BUY) | (choice[i] == LEASE) | (first_adopters[i] & (choice[i] == WAIT))
        wishing[np.uint64(count)] = i
        count += wants & (way[i] == WAIT) & (plant_of[i] >= 0)
    return wishing[:count].copy()


def _commonest(place: Ints, values: Ints) -> Ints:
    """For each place, the value that most of its founders have."""
    if (values == values[:1]).all():
        return values[: place.max(initial=-1) + 1]
    width = int(values.max()) + 1
    counts = np.bincount(place * width + values, minlength=(place.max() + 1) * width)
    return counts.reshape(-1, width).argmax(axis=1)


def _funded(run: Run, step: int, orders: _Orders, left: float) -> Ints:
    """The plants whose grants the budget covers, served in random order. A claim is paid whole or not at all."""
    claims, funded = np.bincount(orders.place, orders.grant), []
    queue = run.rng("grant queue", step).random(len(run.built_in))[orders.plants]
    for place in np.argsort(queue):
        if claims[place] <= left:
            left -= claims[place]
            funded.append(place)
    return orders.plants[np.array(funded, int)]


def _build(run: Run, step: int, choices: Choices, wishing: Ints, orders: _Orders) -> Ints:
    """Carry out the step's decisions. Returns the new adopters."""
    run.built_in[orders.plants] = step
    run.design[orders.plants], run.scheme[orders.plants] = orders.design, orders.scheme
    run.grant[orders.founders] = orders.grant
    stands = run.built_in[run.market.plants.plant_of[wishing]] <= step
    adopters = wishing[stands]
    run.outvoted[:] = False
    run.outvoted[wishing[~stands]] = True
    run.way[adopters] = np.maximum(choices.way[adopters], BUY)
    if choices.subscribed_kwp is not None:
        subscribers = np.flatnonzero((choices.way == SUBSCRIBE) & (run.way == WAIT))
        run.way[subscribers], run.subscribed_kwp[subscribers] = SUBSCRIBE, choices.subscribed_kwp[subscribers]
        run.subscription_price[subscribers] = choices.subscription_price
        adopters = np.concatenate([adopters, subscribers])
    run.adopted_in[adopters] = step
    return adopters
