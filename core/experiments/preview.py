"""What a study's scenario would give with some levers moved: roughly at once, and exactly when all runs are in."""

from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import wait
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..adoption.accounts import OUTLOOK, account
from ..adoption.ensemble import for_runs
from ..adoption.market import LocalInputs
from ..adoption.simulator import Simulator
from ..arrays import Floats
from ..errors import InputError, suggestion
from ..feedback import Feedback
from ..finance.contradictions import idle_instruments, refuse_contradictions
from ..inputs.scenario_text import scenario_toml
from ..inputs.scenarios import load_scenario, overridden
from ..processes import Copied, Processes
from ..settings import Settings
from ..settings.applying import applied, sampled_settings
from ..settings.presets import PRESETS
from ..stages.job import Job
from ..stages.simulate.local_inputs import simulator_for
from ..stages.simulate.rehearsal import rehearse
from ..stages.simulate.scenario_choice import on_district
from ..stages.simulate.stage import RUN_SEEDS
from ..stages.simulate.town import read_town
from ..study.drafts import opened_study
from ..study.file import Study
from ..town.tables import Zones
from ..workers import Workers, local_threads
from .ranges import UNREAD, as_setting, changeable, is_read
from .scenarios import last_year, scenarios_for, simulated_scenarios

MOST_RUNS = 200
FIRST_ANSWERS, RUNS_BETWEEN_ANSWERS = (4, 10), 20
_TRIALS_KEPT = 6
_POLL_S = 0.02


class Superseded(Exception):
    """Nobody waits for this answer any more."""


@dataclass(frozen=True)
class Request:
    """`levers` are levels by setting; a table by date moves as a whole. `year` is the map's, by default the last."""

    scenario: str
    levers: Mapping[str, float]
    year: int | None = None
    runs: int | None = None


class _Figures(NamedTuple):
    """Of one run: the town by year from the one before the start, and [year from the start, place]."""

    installed_kwp: Floats
    co2_avoided_t: Floats
    city_spending: Floats
    place_kwp: Floats


class _Simulated(NamedTuple):
    settings: Settings
    local: LocalInputs
    seed: int
    runs: int
    is_preset: bool


class _Watch(Feedback):
    """Breaks off the work that reports to it."""

    def __init__(self, is_stale: Callable[[], bool]) -> None:
        super().__init__()
        self.is_stale = is_stale

    def check(self) -> None:
        if self.is_stale():
            raise Superseded

    def progress(self, task: str, fraction: float) -> None:
        self.check()


class _Players:
    """Plays one scenario's runs on all cores: in threads, or else in processes that stay."""

    def __init__(self, name: str, shared: tuple[Simulator, np.random.SeedSequence, Zones], workers: Workers) -> None:
        self.name, self.simulator, self._shared, self._workers = name, shared[0], shared, workers
        self._cores = workers.threads or local_threads()
        self.processes, self._copied = Processes(self._cores - 1), Copied(shared)

    def get_ready(self, settings: Settings, runs: int) -> None:
        worth_it = runs > FIRST_ANSWERS[-1] and self._cores > 1 and not self.processes.started
        if worth_it and for_runs(self._workers, self.simulator.town, settings).in_processes:
            self.processes.start(rehearse)

    def play(self, settings: Settings, numbers: range, watch: _Watch) -> Iterator[_Figures]:
        samples = sampled_settings(settings)
        waiting = [(samples[number % len(samples)], number) for number in numbers]
        if waiting and not self.processes.started:
            self.simulator.set_up(settings, self._workers, watch)
            for figures in self._workers.map(_one_run, self._shared, waiting):
                yield figures
                watch.check()
            return
        # Each process appraises the plants for itself, at its first run.
        under_way = [self.processes.submit(_one_run, self._copied, item) for item in waiting]
        try:
            for run in under_way:
                while not wait([run], _POLL_S).done:
                    watch.check()
                yield run.result()
                watch.check()
        finally:
            for run in under_way:
                run.cancel()


class Previews:
    """A study in memory. Its file is read once, and is neither held open nor changed."""

    def __init__(self, source: Path, by_section: bool, feedback: Feedback, workers: Workers | None = None) -> None:
        self.workers, self._label = workers or Workers(), source.name
        self._scenarios: dict[str, _Simulated | InputError] = {}
        feedback.progress("Reading the study", 0)
        with opened_study(source) as study:
            study.require("scenarios")
            self.town = town = read_town(study, feedback)
            for row in study.read("scenarios").itertuples():
                try:
                    self._scenarios[row.scenario] = self._read(study, row)
                except InputError as error:
                    # One scenario's lost price file must not keep the others from answering.
                    self._scenarios[row.scenario] = error
            self._recorded = simulated_scenarios(study)
        self.places = town.sections if by_section else Zones(town.buildings.ids, np.arange(len(town.buildings)))
        self._players: _Players | None = None
        # The runs so far of the latest trials, so that going back to one, or to another year, costs nothing.
        self._trial: Callable[[str, str], list[_Figures]] = lru_cache(_TRIALS_KEPT)(lambda name, settings: [])

    def answers(self, request: Request, is_stale: Callable[[], bool] = lambda: False) -> Iterator[dict[str, Any]]:
        """Ever sharper, up to what `simulate` gives with the scenario's seed. Raises `Superseded` once it is stale."""
        name, scenario = request.scenario, self._scenario(request.scenario)
        before, after = scenario.settings, self._changed(request)
        runs = min(scenario.runs, MOST_RUNS) if request.runs is None else request.runs
        first, last = before.time.start_year, last_year(before)
        year = last if request.year is None else request.year
        if not 1 <= runs <= MOST_RUNS or not first <= year <= last:
            raise InputError(f"A preview takes 1 to {MOST_RUNS} runs, and for {name} a year from {first} to {last}.")
        players, watch = self._players_of(name), _Watch(is_stale)
        players.get_ready(before, runs)
        # Never broken off: it holds the energy balances, which the next request needs too.
        potential_kwp = players.simulator.set_up(before, self.workers).market.layout.roofs.potential_kwp
        idle = [text for text in idle_instruments(after) if text not in set(idle_instruments(before))]
        unchanged, changed = (self._trial(name, repr(each)) for each in (before, after))

        for count in range(min(max(len(changed), 1), runs), runs + 1):
            if count not in (*FIRST_ANSWERS, len(changed), runs) and count % RUNS_BETWEEN_ANSWERS:
                continue
            for trial, settings in ((unchanged, before), (changed, after)):
                trial.extend(players.play(settings, range(len(trial), count), watch))
            yield {
                "runs": count,
                "of": runs,
                "year": year,
                "is_changed": after != before,
                "remarks": idle,
                **self._figures(unchanged[:runs], changed[:count], year - first, potential_kwp),
            }

    def scenario_files(self, request: Request, title: str) -> dict[str, str | None]:
        """By name, the TOML that simulates each of the study's scenarios again, or None where its preset does.

        The last is the changed scenario, whose name is its `title`.
        """
        if not title.strip() or title.strip() in self._scenarios or title.strip().lower() in PRESETS:
            raise InputError(f"{self._label} cannot take a new scenario called “{title}”. Give it a title of its own.")
        after = self._changed(request)
        based_on = request.scenario if request.scenario in PRESETS else after.about.based_on
        about = {"about.name": title, "about.title": title, "about.description": "", "about.based_on": based_on}
        files = {
            name: None
            if isinstance(each, _Simulated) and each.is_preset
            else scenario_toml(applied(self._recorded[name], {"about.name": name}))
            for name, each in self._scenarios.items()
        }
        return files | {title.strip(): scenario_toml(applied(after, about))}

    def close(self) -> None:
        if self._players is not None:
            self._players.processes.close()
            self._players = None

    def _players_of(self, name: str) -> _Players:
        """Only one scenario's energy balances are held."""
        if self._players is None or self._players.name != name:
            self.close()
            scenario = self._scenario(name)
            seeds = Job(seed=scenario.seed).seeds(RUN_SEEDS)
            self._players = _Players(name, (Simulator(self.town, scenario.local), seeds, self.places), self.workers)
        return self._players

    def _read(self, study: Study, row: Any) -> _Simulated:
        settings, is_preset = scenarios_for(study, [row.scenario], Job())[0].settings, False
        if row.scenario in PRESETS:
            preset = replace(on_district(study, load_scenario(row.scenario)).settings, target=settings.target)
            # The study records the efficiency that `roofs` used where a scenario leaves it open.
            efficiency = preset.pv.module_efficiency or settings.pv.module_efficiency
            is_preset = scenario_toml(applied(preset, {"pv.module_efficiency": efficiency})) == scenario_toml(settings)
        local = simulator_for(study, self.town, settings, Feedback()).local
        return _Simulated(settings, local, int(row.seed), int(row.runs), is_preset)

    def _scenario(self, name: str) -> _Simulated:
        if name not in self._scenarios:
            hint = suggestion(name, self._scenarios) or f" Choose among {', '.join(self._scenarios)}."
            raise InputError(f"{self._label} has no scenario {name}.{hint}")
        if isinstance(found := self._scenarios[name], InputError):
            raise found
        return found

    def _changed(self, request: Request) -> Settings:
        settings, values = self._scenario(request.scenario).settings, {}
        for given, level in request.levers.items():
            entry = changeable(given, "A lever")
            if entry.annotation.removesuffix(" | None") not in ("float", "int", "Schedule"):
                raise InputError(f"The lever {entry.key} is not a number. Choose a setting that is.")
            if not is_read(entry.key, settings):
                raise InputError(f"The lever {entry.key}: {UNREAD}")
            values[entry.key] = as_setting(settings, entry.key, level)
        changed = overridden(settings, values) if values else settings
        refuse_contradictions(changed)
        return changed

    def _figures(
        self, unchanged: list[_Figures], changed: list[_Figures], year: int, potential_kwp: Floats
    ) -> dict[str, Any]:
        before, after = (
            {name: np.array([getattr(run, name) for run in runs]) for name in _Figures._fields[:-1]}
            for runs in (unchanged, changed)
        )
        scales = _scales(before["installed_kwp"], after["installed_kwp"])
        was, now = (np.array([run.place_kwp[year] for run in runs], float) for runs in (unchanged, changed))
        room_kwp = self.places.total(potential_kwp)
        share = (filled_in(was, now, scales).mean(axis=0) / room_kwp.clip(1e-9)).clip(0, 1).round(4)
        return {
            "potential_kwp": potential_kwp.sum(),
            "unchanged": before,
            "changed": {name: filled_in(before[name], after[name], scales) for name in before},
            "shares": dict(zip(self.places.ids[room_kwp > 0], share[room_kwp > 0].tolist(), strict=True)),
        }


def _scales(unchanged_kwp: Floats, changed_kwp: Floats) -> Floats:
    """For each run to come, its effect as a multiple of the mean so far: a policy does more in a livelier market.

    The effect so far is added to both sides, so that a market which barely moves by itself is not divided by.
    """
    done, growth = len(changed_kwp), np.diff(unchanged_kwp).clip(0).sum(axis=1)
    effect = abs(changed_kwp[:, -1] - unchanged_kwp[:done, -1]).mean() + 1e-9
    return (growth[done:] + effect) / (growth[:done].mean() + effect)


def filled_in(unchanged: Floats, changed: Floats, scales: Floats) -> Floats:
    """[run, ...]: the changed runs, and for each to come its unchanged twin plus its multiple of the effect so far.

    Twins share their random numbers. A few therefore tell the effect far better than they tell the level.
    """
    done = len(changed)
    effects = np.multiply.outer(scales, (changed - unchanged[:done]).mean(axis=0))
    return np.concatenate([changed, (unchanged[done:] + effects).clip(0)])


def _one_run(shared: tuple[Simulator, np.random.SeedSequence, Zones], item: tuple[Settings, int]) -> _Figures:
    (simulator, seeds, places), (settings, number) = shared, item
    found = account(simulator.set_up(settings).play(seeds, number).run)
    town = dict(zip(OUTLOOK, found.outlook.sum(axis=2), strict=True))
    return _Figures(
        town["installed_kwp"],
        town["co2_avoided_t"],
        np.append(0, found.city_spending[: len(found.building_kwp)].cumsum()),
        np.array([places.total(kwp) for kwp in found.building_kwp], np.float32),
    )
