"""The pages on policies, public roofs, communities, the grid and publishing."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QWidget

from ...core.answers.answer import Answer, Question, lacks_offers
from ...core.answers.communities import communities_answer, community_areas, community_sheet
from ...core.answers.grid import grid_answer
from ...core.answers.outlook import Target
from ...core.answers.policies import policy_answer
from ...core.answers.public_roofs import FIRST_ROOFS, public_roofs_answer, ranked_roofs
from ...core.answers.topics import topics
from ...host.answer_sheet import community_picture
from ...host.styles.council import COMMUNITY_AREAS, TRANSFORMERS
from ...host.styles.district import BUILDINGS
from ...host.translation import tr
from ..memory import recalled, remember
from ..widgets import button, column, label, notice, row, small
from .page import ResultPage

SENSITIVITY = "sensitivity"


class PoliciesPage(ResultPage):
    """Policies are judged in the year of the target, if there is one."""

    question = Question.POLICIES

    def __init__(self, target: Callable[[], Target | None]) -> None:
        super().__init__()
        self._target = target
        hint = tr("Find how often one scenario beats another when the assumed settings vary.")
        self.sure_button = button(tr("How sure is it?"), self._ask_sureness, hint)
        self.own_button = button(tr("Try a policy…"), self._try, tr("Change a copy of the scenario that shows."))
        self.set_controls(below=row(self.own_button, self.sure_button))

    def widgets(self) -> list[QWidget]:
        study, scenarios, target = self.shown.study, self.shown.scenarios, self._target()
        self.sure_button.setEnabled(len(scenarios) > 1)
        answer = policy_answer(study, scenarios, target.year if target else None)
        tried = [each for each in topics(study, scenarios) if each.key == SENSITIVITY and each.is_pair]
        return self.answered(answer, findings=[notice(each.sentences[0]) for each in tried if each.sentences])

    def _try(self) -> None:
        if self.shown.scenario is not None:
            self.ask("edit_scenario", self.scenario.name, {})

    def _ask_sureness(self) -> None:
        """Two scenarios need no asking which."""
        scenarios = self.shown.scenarios
        if len(scenarios) == 2:
            self.ask("ask_sureness", *(each.name for each in scenarios))
            return
        menu = QMenu(self)
        for place, baseline in enumerate(scenarios):
            for each in scenarios[place + 1 :]:
                text = tr("{scenario} against {baseline}").format(scenario=each.title, baseline=baseline.title)
                menu.addAction(text.replace("&", "&&"), partial(self.ask, "ask_sureness", baseline.name, each.name))
        menu.aboutToHide.connect(menu.deleteLater)
        menu.popup(self.sure_button.mapToGlobal(self.sure_button.rect().topLeft()))


class PublicRoofsPage(ResultPage):
    question = Question.PUBLIC_ROOFS
    picking_began = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        hint = tr("Click further buildings on the map to add them. A second click takes one off again.")
        self.pick_button = button(tr("Pick on the map"), self._begin_picking, hint)
        self.pick_button.setCheckable(True)
        self.export_button = button(tr("Export…"), lambda: self.export(self._answer().tables[0]))
        hint = tr("Make a scenario in which the city builds the first five roofs, and those that you picked.")
        self.build_button = button(tr("Try as a policy…"), self._build, hint)
        self.set_controls(below=row(self.pick_button, self.export_button, self.build_button))

    @property
    def picked(self) -> list[str]:
        """Those of the project's picks that this study has."""
        rows = self.shown.study.rows("buildings", building_id=recalled("picked").get("roofs", []))
        return [each["building_id"] for each in rows]

    def pick(self, ids: Collection[str]) -> None:
        remember("picked", {"roofs": sorted(set(self.picked) ^ set(ids))})
        self.draw()

    def widgets(self) -> list[QWidget]:
        answer, can_pick = self._answer(), lacks_offers(self.shown.study, self.scenario) is None
        self.pick_button.setEnabled(can_pick)
        for each in (self.export_button, self.build_button):
            each.setEnabled(bool(answer.tables))
        hint = (
            []
            if answer.tables or not can_pick
            else [label(tr("Press “Pick on the map”, and click the buildings that the city owns."))]
        )
        return self.answered(answer, partial(self.place_wanted.emit, BUILDINGS, "building_id"), findings=hint)

    def _answer(self) -> Answer:
        return public_roofs_answer(self.shown.study, self.scenario, self.picked)

    def _begin_picking(self) -> None:
        if self.pick_button.isChecked():
            self.picking_began.emit()

    def _build(self) -> None:
        roofs = ranked_roofs(self.shown.study, self.scenario, self.picked)
        ids = [each["key"] for each in roofs if (each["rank"] or 0) <= FIRST_ROOFS or each["key"] in self.picked]
        plants = [*self.scenario.settings.get("policy.city_plants", ())]
        plants.append({"building_ids": ids, "year": self.scenario.start_year + min(1, self.scenario.years - 1)})
        name = tr("The city builds on its roofs")
        self.ask("edit_scenario", self.scenario.name, {"about.name": name, "policy.city_plants": plants})


class CommunitiesPage(ResultPage):
    question = Question.COMMUNITIES

    def __init__(self) -> None:
        super().__init__()
        self.chosen = ""
        self.back_button = button(tr("All areas"), lambda: self.choose(""))
        self.print_button = button(tr("Print…"), self._print)
        self.export_button = button(tr("Export…"), self._export)
        self.set_controls(below=row(self.back_button, self.print_button, self.export_button))

    def forget(self) -> None:
        self.chosen = ""

    def choose(self, community_id: str) -> None:
        self.chosen = community_id
        self.draw()
        self.place_wanted.emit(COMMUNITY_AREAS, "community_id", community_id)

    def widgets(self) -> list[QWidget]:
        sheet, answer = self._sheet(), communities_answer(self.shown.study, self.scenario)
        for each in (self.back_button, self.print_button):
            each.setEnabled(sheet is not None)
        self.export_button.setEnabled(bool(answer.tables))
        return [label(sheet.title, bold=True), *self.answered(sheet)] if sheet else self.answered(answer, self.choose)

    def _sheet(self) -> Answer | None:
        areas = community_areas(self.shown.study, self.scenario)
        return next((community_sheet(area, self.scenario) for area in areas if area["key"] == self.chosen), None)

    def _export(self) -> None:
        self.export(communities_answer(self.shown.study, self.scenario).tables[0])

    def _print(self) -> None:
        if (sheet := self._sheet()) is not None:
            self.print_sheet(sheet, community_picture(self.shown.study.file, self.scenario.name, self.chosen))


class GridPage(ResultPage):
    question = Question.GRID

    def __init__(self) -> None:
        super().__init__()
        self.export_button = button(tr("Export…"), lambda: self.export(self._answer().tables[0]))
        hint = tr("Choose a layer of transformers, and run the simulation again.")
        self.set_controls(
            below=row(button(tr("Transformers…"), lambda: self.ask("add_grid"), hint), self.export_button)
        )

    def widgets(self) -> list[QWidget]:
        answer = self._answer()
        self.export_button.setEnabled(bool(answer.tables))
        is_rated = any(table.key == "transformers" for table in answer.tables)
        place = (TRANSFORMERS, "transformer_id") if is_rated else ("section_results/peak_export_kw", "section_id")
        return self.answered(answer, partial(self.place_wanted.emit, *place), charts_first=True)

    def _answer(self) -> Answer:
        return grid_answer(self.shown.study, self.scenario)


class PublishPage(ResultPage):
    question = Question.PUBLISH
    needs_scenario = False

    def widgets(self) -> list[QWidget]:
        self.report_button = button(tr("Write the report…"), lambda: self.ask("report"))
        self.web_button = button(tr("Make the web page…"), lambda: self.ask("web_page"))
        maps = button(tr("Export maps and animations…"), lambda: self.ask("open_algorithm", "maps"))
        offers = (
            (self.report_button, tr("A PDF for the council, which opens with one page in plain sentences.")),
            (
                self.web_button,
                tr(
                    "One file for the public, with the map, a search, each building's sheet and the outlook. It needs "
                    "no network, and shows nothing of any building's residents."
                ),
            ),
            (maps, tr("Pictures for slides. They show single buildings: check them before you publish them.")),
        )
        credits = self.shown.study.file.credits
        sources = [small(tr("Whatever you publish must credit: {credits}").format(credits=credits))] * bool(credits)
        return [*(column(each, small(text), spacing=2) for each, text in offers), *sources, *self.footing()]
