"""From a decision to a plant that stands: its size on the roof that is left, its grant, and its members."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..finance.cash_flows import grant_on, purchase_costs
from ..town.plants import NONE, Plants
from .buyers import Buyers
from .draws import uniforms
from .model import Choices
from .roofs import smallest_kwp
from .run import Choice, Run
from .terms import Offer, PaybackTable

SLACK_KWP = 1e-3
NOBODY = np.zeros(0, np.int64)


class Wishes(NamedTuple):
    """What households answered to an offer. The `wishing` want its plant, whether it stands already or not."""

    offer: Offer
    choices: Choices
    wishing: Ints
    content: Ints = NOBODY
    """They vote for a shared plant, but build their own."""


class Orders(NamedTuple):
    """Options to build, and their founders with each one's `place` in `option`. Only households have `wishes`."""

    option: Ints
    founders: Ints
    place: Ints
    best: PaybackTable | None = None
    """Once they are sized."""
    buyers: Buyers | None = None
    wishes: Wishes | None = None

    def only(self, kept: Bools) -> "Orders":
        if kept.all():
            return self
        stays = kept[self.place]
        best = None if self.best is None else self.best.rows(kept)
        buyers = None if self.buyers is None else self.buyers.rows(kept)
        place = (np.cumsum(kept) - 1)[self.place[stays]]
        return self._replace(
            option=self.option[kept], founders=self.founders[stays], place=place, best=best, buyers=buyers
        )

    def with_founders(self, stays: Bools) -> "Orders":
        """Without the other founders, and the options that then have none."""
        fewer = self._replace(founders=self.founders[stays], place=self.place[stays], best=None, buyers=None)
        return fewer.only(np.bincount(fewer.place, minlength=len(self.option)) > 0)

    @property
    def terms(self) -> PaybackTable:
        if self.best is None:
            raise ValueError("These orders have not been sized.")
        return self.best


NO_ORDERS = Orders(NOBODY, NOBODY, NOBODY)


class Builder:
    """Carries out one run's orders. `funded` marks the options, and last none, for which there is a grant."""

    def __init__(self, run: Run) -> None:
        self.run, self.market, self.options = run, run.market, run.market.options
        self.step, self.adopters, self.budget_left = 0, [NOBODY], np.inf
        self.least_kwp = smallest_kwp(self.market.town, self.market.settings) - SLACK_KWP
        self._paybacks_to_come = self.market.paybacks_by_step()
        self.paybacks = next(self._paybacks_to_come)
        """The step's. At the start, the first step's."""
        self._unfunded = np.zeros(len(run.standing), bool)

    def begin(self, step: int) -> None:
        self.step, self.adopters = step, [NOBODY]
        if step > 1:
            self.paybacks = next(self._paybacks_to_come)
        if (step - 1) % self.market.steps_per_year == 0:
            budget = self.market.settings.policy.grant_budget
            self.budget_left = np.inf if budget is None else budget

    def open(self, option: Ints) -> Ints:
        """Those of some options that could be built now."""
        unbuilt = (self.run.standing[option] == NONE) & (self.market.opens_in[option] <= self.step)
        return option[unbuilt & (self.run.room_kwp[self.options.building[option]] >= self.least_kwp)]

    def for_all(self, option: Ints) -> Orders:
        """With every member that no plant serves yet."""
        members, place = self.options.members_of(option)
        free = self.run.plant_of[members] == NONE
        return Orders(option, members[free], place[free])

    def sized(self, orders: Orders, funded: Bools | None = None, least_kwp: Floats | None = None) -> Orders:
        """In the design that pays best among those that still fit, and have `least_kwp` if any of them has."""
        market, option = self.market, orders.option
        kwp, room_kwp = market.designs.kwp[option], self.run.room_kwp[self.options.building[option]]
        fits = (kwp <= room_kwp[:, None] + SLACK_KWP) | ~self.options.for_sale[option, None]
        allowed = market.offered(self.step, option) & fits
        if least_kwp is not None:
            allowed &= kwp >= np.minimum(least_kwp, (kwp * allowed).max(axis=1))[:, None] - SLACK_KWP
        buyers = self._buyers(orders, funded)
        return orders._replace(best=market.best(self.step, buyers, allowed, self.run.pool(self.step)), buyers=buyers)

    def within_budget(self, decide: Callable[[Bools], Orders]) -> None:
        """If the claims are more than is left, some are served, and the rest decide again without a grant.

        Whoever joins a plant that stands buys in from its members, with no new grant.
        """
        is_open = self.market.rules.grant_share[self.step - 1] and self.budget_left > 0
        funded = self.run.standing == NONE if is_open else self._unfunded
        orders = decide(funded)
        if self.budget_left < np.inf and (claims := self._grants(orders, funded)[0]).sum() > self.budget_left:
            funded = self._served(orders, claims)
            orders = decide(funded)
            # Only where one household's choice hangs on another's offer.
            if (claims := self._grants(orders, funded)[0]).sum() > self.budget_left:
                funded = funded & self._served(orders, claims)
        self.build(orders, funded)

    def build(self, orders: Orders, funded: Bools | None = None) -> None:
        run, market, step, wishes = self.run, self.market, self.step, orders.wishes
        if len(orders.option) > 1 and market.layout.options_compete:
            orders = orders.only(self._fit_side_by_side(orders))
        if count := len(orders.option):
            grant, of_founders = self._grants(orders, funded)
            self.budget_left -= grant.sum()
            run.grant[orders.founders] += of_founders
            buyers, design, built_in = (
                orders.buyers or self._buyers(orders, None),
                orders.terms.design,
                np.full(count, step),
            )
            tax_share = market.tax_share(max(step, 1), buyers, market.designs.kwp[orders.option, design])
            plants = Plants(
                orders.option, design, orders.terms.scheme, built_in, built_in, grant, tax_share, buyers.payers
            )
            choice = wishes.choices.choice if wishes else None
            self.adopters.append(run.join(step, orders.founders, run.build(plants)[orders.place], choice))
        if wishes:
            self._admit(wishes)

    def _admit(self, wishes: Wishes) -> None:
        """Those who want a plant that stands join it, and subscribers subscribe."""
        run, market, step, choices = self.run, self.market, self.step, wishes.choices
        waiting = wishes.wishing[run.plant_of[wishes.wishing] == NONE]
        option = wishes.offer.option[waiting]
        stands = run.standing[option] != NONE
        if step == market.steps:
            run.outvoted[waiting[~stands & market.is_shared[option]]] = True
        if stands.any():
            self.adopters.append(run.join(step, waiting[stands], run.standing[option[stands]], choices.choice))
        if choices.subscribed_kwp is not None and wishes.offer.option is market.layout.alone:
            new = np.flatnonzero((choices.choice == Choice.SUBSCRIBE) & ~run.adopted)
            run.choice[new], run.subscribed_kwp[new] = Choice.SUBSCRIBE, choices.subscribed_kwp[new]
            run.subscription_price[new], run.adopted_in[new] = choices.subscription_price, step
            self.adopters.append(new)

    def _buyers(self, orders: Orders, funded: Bools | None) -> Buyers:
        buyers = self.market.buyers(max(self.step, 1), orders.option, orders.founders, orders.place)
        return buyers._replace(granted_part=buyers.granted_part * (False if funded is None else funded[orders.option]))

    def _grants(self, orders: Orders, funded: Bools | None) -> tuple[Floats, Floats]:
        """By plant, and by founder. A lessor gets none."""
        market, count = self.market, len(orders.option)
        if funded is None or not funded[orders.option].any():
            return np.zeros(count), np.zeros(len(orders.founders))
        # Orders that took the first offer have not been sized for themselves, and their table's cost is a guide only.
        buyers, cost = orders.buyers or self._buyers(orders, funded), orders.terms.cost
        if orders.buyers is None:
            cost = purchase_costs(market.rules, market.investments(self.step, buyers, orders.terms.design))
        if orders.wishes is None:
            full_grant = grant_on(market.rules, self.step - 1, cost, buyers.payers)
            return buyers.granted_part * funded[orders.option] * full_grant, np.zeros(len(orders.founders))
        stake = market.stake[orders.founders]
        paid = (cost / np.bincount(orders.place, stake))[orders.place] * stake
        choice = orders.wishes.choices.choice
        leases = (choice.take(orders.founders, mode="clip") == Choice.LEASE) & (orders.founders < len(choice))
        claims = funded[orders.option][orders.place] & market.may_get_grant[orders.founders] & ~leases
        grants = claims * grant_on(market.rules, self.step - 1, paid)
        return np.bincount(orders.place, grants, count), grants

    def _served(self, orders: Orders, claims: Floats) -> Bools:
        """The options whose grants the budget covers, served in random order. A claim is paid whole or not at all."""
        funded, left = self._unfunded.copy(), self.budget_left
        for place in np.argsort(uniforms(self.run.key("grant queue", self.step), self.options.key[orders.option])):
            if claims[place] <= left:
                left -= claims[place]
                funded[orders.option[place]] = True
        return funded

    def _fit_side_by_side(self, orders: Orders) -> Bools:
        """Where plants that were ordered at once are too much for their roof, the first get it."""
        order = np.argsort(orders.option)
        option = orders.option[order]
        kwp = self.market.designs.kwp[option, orders.terms.design[order]] * self.options.for_sale[option]
        building, total = self.options.building[option], np.cumsum(kwp)
        fits = np.empty(len(option), bool)
        taken_kwp = total - (total - kwp)[np.searchsorted(building, building)]
        fits[order] = (taken_kwp <= self.run.room_kwp[building] + SLACK_KWP) | (kwp == 0)
        return fits
