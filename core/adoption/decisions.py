"""How households, blocks, firms and landlords come to order a plant. The decision model says what they want."""

from typing import cast

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..town.plants import NONE, Decider, Kind
from .buyers import Buyers
from .model import DecisionModel, Proposals
from .orders import NO_ORDERS, SLACK_KWP, Builder, Orders, Wishes
from .run import Choice
from .terms import Offer, PaybackTable, Revision


class Decisions:
    """Each public method takes the options that have a grant, and may be asked again with fewer."""

    def __init__(self, model: DecisionModel, builder: Builder) -> None:
        self.model, self.builder, self.run, self.market = model, builder, builder.run, builder.market
        market, options, sharing = self.market, self.market.options, self.market.settings.sharing
        chosen = options.for_sale & (options.kind != Kind.REQUIRED) & (options.decider != Decider.CITY)
        self.of_organisations = np.flatnonzero(chosen & ~market.paid_by_members)
        self.owners_choose = sharing.shared_roof != "whole-roof"
        self._together = market.layout.alone if market.layout.together is None else market.layout.together
        self._votes = (market.town.owner | (sharing.voting == "households")).astype(float)
        if sharing.voting == "owners-by-demand":
            self._votes = self._votes * market.town.household_kwh.clip(1)
        # More than the quorum, but never more than all.
        self._needed = self._votes_of(np.arange(len(self._votes))) * min(sharing.quorum + 1e-9, 1 - 1e-9)
        self._parts = market.parts(market.layout.alone), market.parts(self._together)

    def alone(self, funded: Bools) -> Orders:
        """Households' own plants; under the papers' rule, also blocks' whole roofs."""
        return self._confirmed(self._approved(self._proposed(self._ask(self._offer(False, funded)))), funded)

    def together(self, funded: Bools) -> Orders:
        """Blocks' shared plants. A right to share takes nobody's own plant away."""
        wishes = self._ask(self._offer(True, funded))
        orders, option_of = self._approved(self._proposed(wishes)), wishes.offer.option
        if len(orders.option) or (self.run.standing[option_of[wishes.wishing]] != NONE).any():
            own = self._ask(self._offer(False, funded))
            who = own.wishing[self.run.room_kwp[self.market.town.home[own.wishing]] >= self.builder.least_kwp]
            if len(who) and len(who := who[own.offer.npv_of(who) > wishes.offer.npv_of(who)]):
                wishes = wishes._replace(wishing=wishes.wishing[~self._among(wishes.wishing, who)], content=who)
                orders = orders._replace(wishes=wishes).with_founders(~self._among(orders.founders, who))
        return self._confirmed(orders, funded)

    def organisations(self, funded: Bools) -> Orders:
        """Firms, landlords, and blocks for their common load. A landlord that shares builds nothing else at once."""
        market, options, step, builder = self.market, self.market.options, self.builder.step, self.builder
        if not len(option := builder.open(self.model.weighing(step, self.of_organisations))):
            return NO_ORDERS
        granted = funded[option] & (market.all_buyers(step).granted_part[option] > 0)
        payback_years = builder.paybacks.simple_payback_years[option + len(options) * granted]
        if not len(option := option[self.model.approve(step, Proposals(option, payback_years, granted))]):
            return NO_ORDERS
        if (shared := market.is_shared[option]).any():
            option = option[shared | ~np.isin(options.building[option], options.building[option[shared]])]
        orders, open_to = builder.for_all(option), options.first[option + 1] - options.first[option]
        orders = orders.only(np.bincount(orders.place, minlength=len(option)) >= np.minimum(open_to, 2))
        if not len(orders.option):
            return orders
        orders = builder.sized(orders, funded)
        granted = cast(Buyers, orders.buyers).granted_part > 0
        approved = self.model.approve(step, Proposals(orders.option, orders.terms.simple_payback_years, granted))
        return orders.only(approved & self._is_viable(orders))

    def _offer(self, together: bool, funded: Bools) -> Offer:
        market, step = self.market, self.builder.step
        option_of, part = self._together if together else market.layout.alone, self._parts[together]
        return Offer(market, step, option_of, self.builder.paybacks, part, funded if funded.any() else None)

    def _ask(self, offer: Offer) -> Wishes:
        """The wishing want a plant or are first adopters, have none, and may have one."""
        run, choices = self.run, self.model.choose(offer.step, offer)
        keen = np.flatnonzero(choices.choice.astype(bool) | run.first_adopters)
        subscribes = (choices.choice[keen] == Choice.SUBSCRIBE) | (run.choice[keen] == Choice.SUBSCRIBE)
        keen = keen[~subscribes & (run.plant_of[keen] == NONE) & (offer.option[keen] != NONE)]
        return Wishes(offer, choices, keen[self.market.opens_in[offer.option[keen]] <= offer.step])

    def _proposed(self, wishes: Wishes) -> Orders:
        """The options that are wished for and not yet built."""
        founders = wishes.wishing[self.run.standing[wishes.offer.option[wishes.wishing]] == NONE]
        option, place = np.unique(wishes.offer.option[founders], return_inverse=True)
        return Orders(option.astype(np.int64), founders, place, wishes=wishes)

    def _approved(self, orders: Orders) -> Orders:
        """Without the shared plants that their blocks turn down. Those who have a plant vote in favour."""
        if (wishes := orders.wishes) is None or not np.count_nonzero(shared := self.market.is_shared[orders.option]):
            return orders
        in_favour = self.run.adopted if self.owners_choose else np.zeros(len(self._votes), bool)
        in_favour[orders.founders] = in_favour[wishes.content] = True
        option, founder, kept = orders.option[shared], np.zeros(len(shared), np.int64), ~shared
        majority = self._votes_of(np.flatnonzero(in_favour))[option] >= self._needed[option]
        founder[orders.place] = orders.founders
        terms = wishes.offer.of(founder[shared], "simple_payback_years")
        kept[shared] = self.model.approve(self.builder.step, Proposals(option, *terms, majority))
        return orders.only(kept)

    def _votes_of(self, households: Ints) -> Floats:
        """By option."""
        return np.bincount(self._together[households] + 1, self._votes[households], len(self.market.options) + 1)[1:]

    def _confirmed(self, orders: Orders, funded: Bools) -> Orders:
        """Size each plant for those who want it, on the roof that is left and in this year's community, and ask again.

        Whoever then backs out changes the terms for the rest, so this repeats until all who are left agree.
        """
        if (first := orders.wishes) is None or not len(orders.option):
            return orders
        if self._first_offer_holds(orders.option):
            design, scheme = (
                _commonest(orders.place, first.offer.of(orders.founders, column)[0]) for column in ("design", "scheme")
            )
            best = first.offer.table.rows(orders.option)._replace(design=design, scheme=scheme)
            return self._with_other_meters(orders)._replace(best=best)
        wishing = first.wishing
        while len(orders.option):
            sized = self.builder.sized(self._with_other_meters(orders), funded)
            stakes = np.bincount(sized.place, self.market.stake[sized.founders], len(sized.option))
            part = self.market.stake[orders.founders] / stakes[orders.place]
            again = self._ask(
                first.offer.revised(Revision(orders.option, *self._by_grant(sized), orders.founders, part))
            )
            if not (stays := self._among(orders.founders, again.wishing)).all():
                wishing = wishing[~self._among(wishing, orders.founders[~stays])]
            wishes = again._replace(wishing=wishing, content=first.content)
            left = self._approved(
                orders._replace(wishes=wishes).with_founders(stays & self._is_viable(sized)[orders.place])
            )
            if len(left.founders) == len(orders.founders):
                return sized._replace(wishes=wishes)
            orders = left
        return orders

    def _first_offer_holds(self, option: Ints) -> bool:
        """Under the papers' rule it does for a block too, whose voters reckon as if all joined."""
        market, options = self.market, self.market.options
        if self.run.pool(self.builder.step) is not None or (self.owners_choose and market.is_shared[option].any()):
            return False
        fits = options.room_kwp[option] <= self.run.room_kwp[options.building[option]] + SLACK_KWP
        return not market.layout.options_compete or bool(fits.all())

    def _by_grant(self, sized: Orders) -> tuple[PaybackTable, PaybackTable]:
        """The terms of its design for a member without the grant, and for one with it."""
        market, step, buyers = self.market, self.builder.step, sized.buyers
        if buyers is None or not buyers.granted_part.any():
            return sized.terms, sized.terms
        chosen = np.arange(market.designs.kwp.shape[1]) == sized.terms.design[:, None]
        plain, granted = (
            sized.terms
            if (buyers.granted_part == part).all()
            else market.best(
                step, buyers._replace(granted_part=np.full(len(chosen), part)), chosen, self.run.pool(step)
            )
            for part in (0.0, 1.0)
        )
        return plain, granted

    def _is_viable(self, sized: Orders) -> Bools:
        """It must fit. A shared plant needs two meters and must pay, since it uses up a roof that others could use."""
        shared, npv = self.market.is_shared[sized.option] & self.owners_choose, sized.terms.npv
        return np.isfinite(npv) & (~shared | ((np.bincount(sized.place, minlength=len(npv)) > 1) & (npv > 0)))

    def _with_other_meters(self, orders: Orders) -> Orders:
        """A block's shops and common load are in any plant that its households share."""
        if len(self.run.plant_of) == len(self.run.choice) or not self.market.is_shared[orders.option].any():
            return orders
        everyone = self.builder.for_all(orders.option)
        other = everyone.founders >= len(self.run.choice)
        founders = np.concatenate([orders.founders, everyone.founders[other]])
        return orders._replace(founders=founders, place=np.concatenate([orders.place, everyone.place[other]]))

    def _among(self, households: Ints, others: Ints) -> Bools:
        marked = np.zeros(len(self._votes), bool)
        marked[others] = True
        return marked[households]


def _commonest(place: Ints, values: Ints) -> Ints:
    """For each place, the value that most of its founders have."""
    width = int(values.max()) + 1
    counts = np.bincount(place * width + values, minlength=(place.max() + 1) * width)
    return counts.reshape(-1, width).argmax(axis=1)
