"""One run, step by step.

Old plants retire; the city and those under an obligation build; households talk; blocks decide on sharing; households
decide on plants of their own; and then firms and landlords decide.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..compiled import kernel
from ..finance.cash_flows import grant_on, purchase_costs
from ..settings.dates import is_open
from ..town.plants import NONE, Decider, Kind, Plants
from .draws import uniforms
from .market import Buyers, Offer, PaybackTable
from .model import Choices, DecisionModel, Proposals
from .options import obliged, smallest_kwp
from .run import Choice, Run
from .voting import Ballot

_SLACK_KWP = 1e-3
_NOBODY = np.zeros(0, np.int64)


class _Orders(NamedTuple):
    """Plants to build, and their founders with each one's `place` in `option`.

    Those who decided for themselves have `choices`; the `wishing` also include those who join a plant that stands.
    """

    option: Ints
    design: Ints
    scheme: Ints
    founders: Ints
    place: Ints
    choices: Choices | None = None
    offer: Offer | None = None
    wishing: Ints = _NOBODY
    content: Ints = _NOBODY
    """They vote for a shared plant, but build their own."""

    def only(self, kept: Bools) -> "_Orders":
        stays = kept[self.place]
        return self._replace(
            option=self.option[kept],
            design=self.design[kept],
            scheme=self.scheme[kept],
            founders=self.founders[stays],
            place=(np.cumsum(kept) - 1)[self.place[stays]],
        )


def play(run: Run, model_class: type[DecisionModel], prepared: Any) -> DecisionModel:
    """Take a new run to its last step."""
    schedule = _Schedule(run, model_class, prepared)
    for step in range(1, run.market.steps + 1):
        schedule.take(step)
    return schedule.model


class _Schedule:
    def __init__(self, run: Run, model_class: type[DecisionModel], prepared: Any) -> None:
        self.run, self.market, self.options = run, run.market, run.market.options
        market, options, layout = self.market, self.options, self.market.layout
        self.step, self.adopters, self.budget_left = 0, list[Ints](), np.inf
        self.ballot, self.least_kwp = Ballot(market), smallest_kwp(market.town, market.settings) - _SLACK_KWP
        self.alone = layout.alone, market.parts(layout.alone)
        self.together = None if layout.together is None else (layout.together, market.parts(layout.together))
        chosen = options.for_sale & (options.kind != Kind.REQUIRED)
        self.organisations = np.flatnonzero(chosen & ~market.paid_by_members & (options.decider != Decider.CITY))
        self.public = np.flatnonzero(chosen & (options.decider == Decider.CITY))
        self.named_by_city = np.flatnonzero(options.kind == Kind.CITY)
        self.required = np.flatnonzero(options.kind == Kind.REQUIRED)
        self.competing = self.together is not None or len(self.organisations) + len(self.required) > 0
        self.city_kwp_left = 0.0
        self._start()
        self.model = model_class(run, prepared)

    def take(self, step: int) -> None:
        market, policy = self.market, self.market.settings.policy
        self.step, self.adopters, self.table = step, [_NOBODY], market.paybacks(step)
        if market.settings.pv.end_of_life == "retires":
            self._retire()
        if (step - 1) % market.steps_per_year == 0:
            self.budget_left = np.inf if policy.grant_budget is None else policy.grant_budget
            self._build_for_the_city()
        if len(self.required):
            self._oblige()
        self.model.talk(step)
        self.run.outvoted[:] = False
        if together := self.together:
            self._within_budget(lambda funded: self._households(*together, funded))
        self._within_budget(lambda funded: self._households(*self.alone, funded))
        if len(self.organisations):
            self._within_budget(self._organisations)
        self.model.adopt(step, np.concatenate(self.adopters))

    def _start(self) -> None:
        """Put up what exists, and the first adopters' own plants."""
        market, options = self.market, self.options
        own = market.layout.alone[self.run.first_adopters]
        own = own[own != NONE]
        own = own[(options.kind[own] == Kind.OWN) & (market.opens_in[own] == 1)]
        option = np.union1d(own, np.flatnonzero(options.kind == Kind.EXISTING))
        best = market.paybacks(1).rows(option)
        self._build(_Orders(option, best.design, best.scheme, *options.members_of(option)))

    def _retire(self) -> None:
        run, market, options = self.run, self.market, self.options
        if not len(rows := np.flatnonzero(run.plants.ends_in == self.step)):
            return
        option, roofs = run.plants.option[rows], market.layout.roofs
        orders, best = self._sized(option, *run.retire(rows))
        closed = roofs.pooled(market.town.buildings.excluded & (roofs.existing_kwp > 0))[options.building[option]] > 0
        willing = uniforms(run.key("replacement", self.step), options.key[option]) < market.settings.pv.replaced_share
        self._build(orders.only(willing & (best.npv > 0) & ~closed))

    def _build_for_the_city(self) -> None:
        market, step = self.market, self.step
        if len(due := self.named_by_city[market.opens_in[self.named_by_city] == step]):
            self._build(self._sized(due, *self._unserved(due))[0])
        if yearly_kwp := market.settings.policy.public_kwp_per_year:
            # What one year cannot spend is kept, so that a large roof gets its turn.
            self.city_kwp_left += yearly_kwp
            option = self._open(self.public)
            orders, best = self._sized(option, *self._unserved(option))
            kwp, order = market.designs.kwp[option, best.design] * (best.npv > 0), np.argsort(best.payback_years)
            chosen = np.zeros(len(option), bool)
            chosen[order] = (np.cumsum(kwp[order]) <= self.city_kwp_left) & (kwp[order] > 0)
            self.city_kwp_left -= kwp[chosen].sum()
            self._build(orders.only(chosen))

    def _oblige(self) -> None:
        """Planned buildings and renewed roofs get what an obligation asks, less what they have."""
        run, market, step, town = self.run, self.market, self.step, self.market.town
        option = self._open(self.required)
        building, roofs = self.options.building[option], market.layout.roofs
        planned = town.buildings.planned_year[building] >= market.settings.time.start_year
        new = planned & (market.opens_in[option] == step)
        chance = market.settings.change.roof_renewal / market.steps_per_year
        renewed = ~planned & (uniforms(run.key("renewal", step), town.buildings.key[building]) < chance)
        share = np.zeros(len(option))
        for each in market.settings.policy.obligations if (new | renewed).any() else ():
            if is_open(each.start, each.end, market.dates[step - 1]):
                occasion = {"new": new, "renewed": renewed, "both": new | renewed}[each.applies_to]
                share = np.maximum(share, each.roof_share * (occasion & obliged(town, roofs, each)[building]))
        built_kwp = roofs.pooled(roofs.potential_kwp)[building] - run.room_kwp[building]
        missing_kwp = share * roofs.potential_kwp[building] - built_kwp
        if (due := missing_kwp > _SLACK_KWP).any():
            orders, best = self._sized(option[due], *self._unserved(option[due]), least_kwp=missing_kwp[due])
            self._build(orders.only(np.isfinite(best.npv)))

    def _households(self, option_of: Ints, part: Floats, funded: Bools) -> _Orders:
        run, step = self.run, self.step
        offer = self._offer(option_of, part, funded)
        choices = self.model.choose(step, offer)
        wishing = self._wishing(choices, option_of)
        founders, option, place = self.ballot.proposed(wishing, option_of, run.standing)
        orders = self._approved(_Orders(option, option, option, founders, place, choices, offer, wishing), self.table)
        if option_of is not self.alone[0]:
            orders = self._without_those_better_off_alone(orders, funded)
        if len(orders.option) and not self._as_offered(orders):
            return self._on_real_terms(orders, funded)
        row = offer.row[orders.founders]
        design, scheme = (_commonest(orders.place, column[row]) for column in (self.table.design, self.table.scheme))
        orders = orders._replace(design=design, scheme=scheme)
        return self._with_other_meters(orders) if len(run.plant_of) > len(run.choice) else orders

    def _as_offered(self, orders: _Orders) -> bool:
        """Whether the first offer holds: always for a block's whole roof, whose voters reckon as if all joined."""
        option, sharing = orders.option, self.market.settings.sharing
        if self.run.pool(self.step) is not None or (
            sharing.shared_roof != "whole-roof" and self.market.is_shared[option].any()
        ):
            return False
        return not self.competing or bool(
            (self.options.room_kwp[option] <= self.run.room_kwp[self.options.building[option]] + _SLACK_KWP).all()
        )

    def _offer(self, option_of: Ints, part: Floats, funded: Bools) -> Offer:
        granted = (
            funded[option_of] & self.market.may_get_grant[: len(part)] if funded.any() else np.zeros(len(part), bool)
        )
        return Offer(self.market, self.step, self.table, option_of, part, granted)

    def _wishing(self, choices: Choices, option_of: Ints) -> Ints:
        run = self.run
        wishing = _wishing(
            choices.choice.astype(np.int8, copy=False), run.first_adopters, run.choice, run.plant_of, option_of
        )
        return wishing[self.market.opens_in[option_of[wishing]] <= self.step]

    def _approved(self, orders: _Orders, table: PaybackTable) -> _Orders:
        """Without the shared plants that their blocks turn down. Those who have a plant vote in favour."""
        shared = self.market.is_shared[orders.option]
        if not shared.any() or orders.offer is None:
            return orders
        in_favour = orders.founders
        if self.together:
            in_favour = self.run.adopted
            in_favour[orders.founders] = in_favour[orders.content] = True
        majority = self.ballot.carried(orders.option, in_favour, orders.offer.option)
        row = np.zeros(len(shared), np.int64)
        row[orders.place] = orders.offer.row[orders.founders]
        kept = ~shared
        kept[shared] = self.model.approve(
            self.step, Proposals(orders.option[shared], table.simple_payback_years[row[shared]], majority[shared])
        )
        return orders.only(kept)

    def _without_those_better_off_alone(self, orders: _Orders, funded: Bools) -> _Orders:
        """A right to share takes nobody's own plant away."""
        together = orders.offer
        if together is None or not (
            len(orders.option) or (self.run.standing[together.option[orders.wishing]] != NONE).any()
        ):
            return orders
        alone = self._offer(*self.alone, funded)
        who = self._wishing(self.model.choose(self.step, alone), alone.option)
        fits = self.run.room_kwp[self.market.town.home[who]] >= self.least_kwp
        who = who[fits & (alone.npv[who] > together.npv[who])]
        stays = ~np.isin(orders.founders, who)
        return orders._replace(
            founders=orders.founders[stays],
            place=orders.place[stays],
            wishing=np.setdiff1d(orders.wishing, who),
            content=who,
        )

    def _on_real_terms(self, orders: _Orders, funded: Bools) -> _Orders:
        """Size each plant for those who want it, on the roof that is left and in this year's community, and ask again.

        Whoever then backs out changes the terms for the rest, so this repeats until all who are left agree.
        """
        market, first_offer = self.market, orders.offer
        assert first_offer is not None  # nosec B101
        while len(orders.option):
            everyone = self._with_other_meters(orders)
            buyers = self._buyers(everyone, funded)
            sized, best = self._sized(orders.option, everyone.founders, everyone.place, buyers=buyers)
            terms = (best, best)
            if buyers.granted_part.any():
                chosen = np.arange(market.designs.kwp.shape[1]) == best.design[:, None]
                plain, granted = (
                    market.best(
                        self.step,
                        buyers._replace(granted_part=np.full(len(chosen), part)),
                        chosen,
                        self.run.pool(self.step),
                    )
                    for part in (0.0, 1.0)
                )
                terms = (plain, granted)
            stakes = np.bincount(everyone.place, market.stake[everyone.founders], len(orders.option))
            part = market.stake[orders.founders] / stakes[orders.place]
            offer = first_offer.revised(orders.option, terms, orders.founders, part)
            choices = self.model.choose(self.step, offer)
            stays = np.isin(orders.founders, self._wishing(choices, offer.option))
            # A shared plant needs two meters and must pay: it uses up a roof that others could have used.
            shared, meters = market.is_shared[orders.option], np.bincount(everyone.place, minlength=len(stakes))
            shared &= self.together is not None
            viable = np.isfinite(best.npv) & (~shared | ((meters > 1) & (best.npv > 0)))
            left = orders._replace(
                founders=orders.founders[stays], place=orders.place[stays], choices=choices, offer=offer
            )
            left = self._approved(left.only(viable & (np.bincount(left.place, minlength=len(stakes)) > 0)), offer.table)
            if len(left.founders) == len(orders.founders) and len(left.option) == len(orders.option):
                return sized._replace(choices=choices, offer=offer, wishing=orders.wishing)
            backed_out = orders.founders[~stays]
            orders = left._replace(
                wishing=np.setdiff1d(orders.wishing, backed_out) if len(backed_out) else orders.wishing
            )
        return orders

    def _organisations(self, funded: Bools) -> _Orders:
        market, options, option = self.market, self.options, self._open(self.organisations)
        granted = funded[option] & (market.all_buyers(self.step).granted_part[option] > 0)
        payback_years = self.table.simple_payback_years[option + len(options) * granted]
        option = option[self.model.approve(self.step, Proposals(option, payback_years))]
        shared = options.kind[option] == Kind.SHARED
        option = option[shared | ~np.isin(options.building[option], options.building[option[shared]])]
        orders = _Orders(option, option, option, *self._unserved(option))
        meters, open_to = np.bincount(orders.place, minlength=len(option)), np.diff(options.first)[option]
        if not len((orders := orders.only(meters >= np.minimum(open_to, 2))).option):
            return orders
        orders, best = self._sized(orders.option, orders.founders, orders.place, buyers=self._buyers(orders, funded))
        approved = self.model.approve(self.step, Proposals(orders.option, best.simple_payback_years))
        return orders.only(approved & np.where(market.is_shared[orders.option], best.npv > 0, np.isfinite(best.npv)))

    def _open(self, option: Ints) -> Ints:
        """Those of some options that could be built now."""
        unbuilt = (self.run.standing[option] == NONE) & (self.market.opens_in[option] <= self.step)
        return option[unbuilt & (self.run.room_kwp[self.options.building[option]] >= self.least_kwp)]

    def _unserved(self, option: Ints) -> tuple[Ints, Ints]:
        members, place = self.options.members_of(option)
        free = self.run.plant_of[members] == NONE
        return members[free], place[free]

    def _with_other_meters(self, orders: _Orders) -> _Orders:
        """A block's shops and common load are in any plant that its households share."""
        members, place = self._unserved(orders.option)
        other = members >= len(self.run.choice)
        return orders._replace(
            founders=np.concatenate([orders.founders, members[other]]),
            place=np.concatenate([orders.place, place[other]]),
        )

    def _buyers(self, orders: _Orders, funded: Bools | None) -> Buyers:
        buyers = self.market.buyers(max(self.step, 1), orders.option, orders.founders, orders.place)
        return buyers._replace(granted_part=buyers.granted_part * (False if funded is None else funded[orders.option]))

    def _sized(
        self, option: Ints, founders: Ints, place: Ints, buyers: Buyers | None = None, least_kwp: Floats | None = None
    ) -> tuple[_Orders, PaybackTable]:
        """The design that pays best among those that still fit, and have `least_kwp` if any of them has."""
        market, orders = self.market, _Orders(option, option, option, founders, place)
        kwp, room_kwp = market.designs.kwp[option], self.run.room_kwp[self.options.building[option]]
        fits = (kwp <= room_kwp[:, None] + _SLACK_KWP) | ~self.options.for_sale[option, None]
        allowed = market.designs.offered[option] & fits
        if least_kwp is not None:
            allowed &= kwp >= np.minimum(least_kwp, (kwp * allowed).max(axis=1))[:, None] - _SLACK_KWP
        best = market.best(self.step, buyers or self._buyers(orders, None), allowed, self.run.pool(self.step))
        return orders._replace(design=best.design, scheme=best.scheme), best

    def _within_budget(self, decide: Callable[[Bools], _Orders]) -> None:
        """If the claims are more than is left, some are served, and the rest decide again without a grant.

        Whoever joins a plant that stands buys in from its members, with no new grant.
        """
        funded = (self.run.standing == NONE) & bool(
            self.market.rules.grant_share[self.step - 1] and self.budget_left > 0
        )
        orders = decide(funded)
        if self.budget_left < np.inf and (claims := self._grants(orders, funded)[0]).sum() > self.budget_left:
            funded = self._served(orders, claims)
            orders = decide(funded)
            # Only where one household's choice hangs on another's offer.
            if (claims := self._grants(orders, funded)[0]).sum() > self.budget_left:
                funded = self._served(orders, claims)
        self._build(orders, funded)

    def _grants(self, orders: _Orders, funded: Bools | None) -> tuple[Floats, Floats]:
        """By plant, and by founder. A lessor gets none."""
        market, count = self.market, len(orders.option)
        if funded is None or not funded[orders.option].any():
            return np.zeros(count), np.zeros(len(orders.founders))
        buyers, stake = self._buyers(orders, funded), market.stake[orders.founders]
        plants = market.investments(self.step, buyers, orders.design)
        if orders.choices is None:
            return plants.grant, np.zeros(len(stake))
        paid = (purchase_costs(market.rules, plants) / np.bincount(orders.place, stake))[orders.place] * stake
        leases = np.append(orders.choices.choice, Choice.BUY).take(orders.founders, mode="clip") == Choice.LEASE
        claims = funded[orders.option][orders.place] & market.may_get_grant[orders.founders] & ~leases
        grants = claims * grant_on(market.rules, self.step - 1, paid)
        return np.bincount(orders.place, grants, count), grants

    def _served(self, orders: _Orders, claims: Floats) -> Bools:
        """The options whose grants the budget covers, served in random order. A claim is paid whole or not at all."""
        funded, left = np.zeros(len(self.run.standing), bool), self.budget_left
        for place in np.argsort(uniforms(self.run.key("grant queue", self.step), self.options.key[orders.option])):
            if claims[place] <= left:
                left -= claims[place]
                funded[orders.option[place]] = True
        return funded

    def _build(self, orders: _Orders, funded: Bools | None = None) -> None:
        run, market, step, choices = self.run, self.market, self.step, orders.choices
        if len(orders.option) > 1 and self.competing:
            orders = orders.only(self._fit_side_by_side(orders))
        if count := len(orders.option):
            grant, of_founders = self._grants(orders, funded)
            self.budget_left -= grant.sum()
            run.grant[orders.founders] += of_founders
            buyers, built_in = self._buyers(orders, None), np.full(count, step)
            tax_share = market.tax_share(max(step, 1), buyers, market.designs.kwp[orders.option, orders.design])
            rows = run.build(Plants(*orders[:3], built_in, built_in, grant, tax_share, buyers.payers))
            self.adopters.append(
                run.join(step, orders.founders, rows[orders.place], choices.choice if choices else None)
            )
        if choices is None or orders.offer is None:
            return
        waiting = orders.wishing[run.plant_of[orders.wishing] == NONE]
        option = orders.offer.option[waiting]
        stands = run.standing[option] != NONE
        run.outvoted[waiting[~stands & market.is_shared[option]]] = True
        if stands.any():
            self.adopters.append(run.join(step, waiting[stands], run.standing[option[stands]], choices.choice))
        if choices.subscribed_kwp is not None and orders.offer.option is self.alone[0]:
            new = np.flatnonzero((choices.choice == Choice.SUBSCRIBE) & ~run.adopted)
            run.choice[new], run.subscribed_kwp[new] = Choice.SUBSCRIBE, choices.subscribed_kwp[new]
            run.subscription_price[new], run.adopted_in[new] = choices.subscription_price, step
            self.adopters.append(new)

    def _fit_side_by_side(self, orders: _Orders) -> Bools:
        """Where plants that were ordered at once are too much for their roof, the first get it."""
        order = np.argsort(orders.option)
        option = orders.option[order]
        kwp = self.market.designs.kwp[option, orders.design[order]] * self.options.for_sale[option]
        building, total = self.options.building[option], np.cumsum(kwp)
        fits = np.empty(len(option), bool)
        taken_kwp = total - (total - kwp)[np.searchsorted(building, building)]
        fits[order] = (taken_kwp <= self.run.room_kwp[building] + _SLACK_KWP) | (kwp == 0)
        return fits


@kernel
def _wishing(wish: Ints, first_adopters: Bools, choice: Ints, plant_of: Ints, option_of: Ints) -> Ints:
    """Those who have no plant, may have one, and want it. A first adopter does unless it subscribes."""
    wishing, count = np.empty(len(wish) + 1, np.int64), 0
    for i in range(len(wish)):
        wants = (wish[i] == Choice.BUY) | (wish[i] == Choice.LEASE) | (first_adopters[i] & (wish[i] == Choice.WAIT))
        wishing[np.uint64(count)] = i
        count += wants & (choice[i] != Choice.SUBSCRIBE) & (plant_of[i] < 0) & (option_of[i] >= 0)
    return wishing[:count].copy()


def _commonest(place: Ints, values: Ints) -> Ints:
    """For each place, the value that most of its founders have."""
    if (values == values[:1]).all():
        return values[: place.max(initial=-1) + 1]
    width = int(values.max()) + 1
    counts = np.bincount(place * width + values, minlength=(place.max() + 1) * width)
    return counts.reshape(-1, width).argmax(axis=1)
