"""Each year, a household adopts if its weighted utilities sum to more than the threshold (Palmer 2015, Eq. 1).

As in the paper, only households that could have a plant are agents: they alone talk, and set the means.
"""

from collections.abc import Mapping

import numpy as np

from ....arrays import Floats, Ints
from ....errors import InputError, suggestion
from ....settings import Settings
from ....settings.dates import points
from ....town.findings import Finding
from ....town.plants import Designs
from ....town.tables import Town
from ...designs import in_modules, usual_designs
from ...market import LocalInputs, Market
from ...model import Choices, DecisionModel, ModelReport
from ...options import Layout
from ...reporting import bars, over_time
from ...roofs import efficiency, smallest_kwp
from ...run import Choice, Run
from ...terms import Offer
from .equations import (
    NAMES,
    communication_utility,
    environmental_utility,
    income_utility,
    payback_utility,
    peak_power_kwp,
    weighted_utilities,
)
from .links import Links
from .milieus import Milieus, as_arrays, assign, attributes

_EFFICIENCY_STEP = 0.005
"""Each step is a design whose energy balance is tabulated for every roof, so they are few."""


class Model(DecisionModel):
    @classmethod
    def designs(cls, town: Town, layout: Layout, settings: Settings, local: LocalInputs) -> Designs:
        """The usual ones, once for each generation of modules: less of an earlier one fits on a roof."""
        usual, options, full = usual_designs(town, layout, settings), layout.options, efficiency(town, settings)
        if not (by_date := settings.weighted_utility.module_efficiency):
            return usual
        by_year = np.interp(settings.time.start_year + np.arange(settings.time.years), *np.transpose(points(by_date)))
        by_year = np.minimum(np.rint(by_year / _EFFICIENCY_STEP) * _EFFICIENCY_STEP, full)
        generations, sizes = np.unique(by_year), []
        for generation in generations:
            fits_kwp = in_modules(town, settings, options, peak_power_kwp(options.room_kwp[:, None] / full, generation))
            limit_kwp = np.where(options.for_sale[:, None], fits_kwp.clip(smallest_kwp(town, settings)), np.inf)
            sizes.append(np.minimum(usual.kwp, limit_kwp))
        kwp, times = np.hstack(sizes), len(generations)
        return Designs(
            kwp=kwp,
            battery_kwh=np.tile(usual.battery_kwh / usual.kwp.clip(1e-9), times) * kwp,
            gain=np.tile(usual.gain, times),
            offered=np.tile(usual.offered, times),
            on_sale=by_year[:, None] == np.repeat(generations, usual.kwp.shape[1]),
        )

    @classmethod
    def prepare(cls, market: Market) -> tuple[Milieus, Floats]:
        """The milieus, and each section's threshold."""
        rules, ids = market.settings.weighted_utility, market.town.sections.ids
        thresholds = np.full(len(ids), market.settings.behaviour.threshold, np.float32)
        for region in rules.regions:
            if unknown := [name for name in region.sections if name not in ids]:
                hint = suggestion(unknown[0], ids)
                raise InputError(
                    f"weighted_utility.regions names {unknown[0]}, which is no section_id of the study.{hint}"
                )
            thresholds[np.isin(ids, region.sections)] = region.threshold
        return as_arrays(rules.milieus), thresholds

    def __init__(self, run: Run, prepared: tuple[Milieus, Floats]) -> None:
        super().__init__(run, prepared)
        market, town, (milieus, thresholds) = self.market, self.market.town, prepared
        self.rules, homes, rng = market.settings.weighted_utility, town.households, run.rng("milieus")
        able = np.flatnonzero(market.able).astype(np.int32)
        milieu, section = assign(milieus, *attributes(homes, able, rng), rng), town.sections.of_building
        order = np.argsort(milieu * np.int64(len(town.sections.ids)) + section[town.home[able]], kind="stable")
        # An agent is the first of its households; the others do as it does.
        self.households, self.milieu_of = able[order], milieu[order]
        self.agent = self.households[:: self.rules.households_per_agent]
        milieu, building = self.milieu_of[:: self.rules.households_per_agent], town.home[self.agent]
        self.weights = np.ascontiguousarray(milieus.weights[milieu].T)
        self.links = Links(milieus, milieu, section[building], self.rules.local_links, run.key("links"))
        self.threshold = thresholds[section[building]]
        self.income = homes.income[self.agent].astype(np.float32)
        lifetime_kwh_kwp = town.buildings.yield_kwh_kwp * market.rules.output[1:].sum()
        self.lifetime_kwh_kwp = lifetime_kwh_kwp[building].astype(np.float32)
        self._ticket = run.rng("demography").random(len(self.agent), np.float32)
        self._mean_parts, self._mean_npv = np.zeros((market.steps, len(NAMES))), np.zeros(market.steps)

    def talk(self, step: int) -> None:
        run, growth = self.run, self.rules.household_growth
        self.present = self._ticket < (1 + growth) ** (step - (self.market.steps if growth > 0 else 1))
        if step > 1:
            self.links.rewire(run.key("links", step))
        self.adopting_links = self.links.to((run.adopted | run.first_adopters)[self.agent])
        if self.market.settings.policy.campaigns:
            # The paper has no advertising. Each contact counts, for its year, as one more link to an adopter.
            self.adopting_links += np.bincount(run.advertised(step), minlength=len(run.choice))[self.agent]

    def choose(self, step: int, offer: Offer) -> Choices:
        rules, settings = self.rules, self.market.settings
        energy_kwh = offer.kwp[self.agent].astype(np.float32) * self.lifetime_kwh_kwp
        utilities = (
            payback_utility(offer.payback_years[self.agent], settings.pv.lifetime_years),
            environmental_utility(energy_kwh, self._mean(energy_kwh), rules.energy_scale_kwh),
            income_utility(self.income, self._mean(self.income), rules.income_scale),
            communication_utility(self.adopting_links, self.links.count, rules.link_scale),
        )
        parts = weighted_utilities(self.weights, utilities)
        self.utility = np.add(parts[0] + parts[1], parts[2] + parts[3])
        self._mean_parts[step - 1] = [self._mean(part) for part in parts]
        # Where neighbours have taken the roof, there is no plant to value.
        self._mean_npv[step - 1] = self._mean(np.nan_to_num(offer.npv[self.agent], neginf=0))
        choice = np.zeros(len(self.run.choice), np.int8)
        choice[self.households] = Choice.BUY * self._for_households(self.present & (self.utility > self.threshold))
        return Choices(choice)

    def record(self) -> dict[str, np.ndarray]:
        town, kinds = self.market.town, len(self.rules.milieus)
        building = town.home[self.households]
        return {
            "parts": self._mean_parts,
            "npv": self._mean_npv,
            "members": np.bincount(self.milieu_of, minlength=kinds),
            "adopters": np.bincount(self.milieu_of, self.run.adopted[self.households], kinds),
            "utility": np.bincount(building, self._for_households(self.utility), len(town.buildings)),
        }

    @classmethod
    def report(cls, market: Market, means: Mapping[str, np.ndarray]) -> ModelReport:
        if not means["members"].any():
            return ModelReport()
        shares = 100 * means["parts"] / means["parts"].sum(axis=1, keepdims=True).clip(1e-12)
        names = [milieu.name for milieu in market.settings.weighted_utility.milieus]
        counted = zip(names, means["adopters"], means["members"], strict=True)
        uptake = {name: 100 * adopters / members for name, adopters, members in counted if members}
        first, last = max(uptake, key=uptake.__getitem__), min(uptake, key=uptake.__getitem__)
        findings = [
            Finding(
                "In the last year, payback makes up {payback} % of the households' utility, the environment "
                "{environment} %, income {income} % and communication {communication} %.",
                {name.lower(): f"{share:.0f}" for name, share in zip(NAMES, shares[-1], strict=True)},
            ),
            Finding(
                "Of the households that could have a plant, {high} % adopt in the milieu {first}, and {low} % in the "
                "milieu {last}.",
                {"first": first, "high": f"{uptake[first]:.0f}", "last": last, "low": f"{uptake[last]:.0f}"},
            ),
        ]
        npv, currency = {"Mean net present value": means["npv"]}, market.settings.prices.currency
        figures = [
            over_time(market, "What the utility is made of", "Share (%)", dict(zip(NAMES, shares.T, strict=True))),
            bars("Adoption by milieu", "Milieu", "Adopters among those who could (%)", uptake),
            over_time(market, "What a new plant is worth to a household", currency, npv),
        ]
        able = market.town.by_building(market.able)
        utility = np.divide(means["utility"], able, out=np.full(len(able), np.nan), where=able > 0)
        return ModelReport(findings, figures, {"Mean utility in the last year (0 to 1)": utility})

    def _mean(self, values: Floats) -> float:
        return float(values.sum(where=self.present, dtype=float) / max(np.count_nonzero(self.present), 1))

    def _for_households(self, values: Floats | Ints) -> Floats:
        return np.repeat(values, self.rules.households_per_agent)[: len(self.households)]
