"""The second page: the scenarios to run."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QLabel, QListWidget, QListWidgetItem, QSpinBox, QToolButton

from ...core.answers.scenario_text import about_in, preset_title
from ...core.answers.study import StudyResults
from ...core.answers.topics import topic_title
from ...core.settings.presets import NEUTRAL_PRESETS, PRESETS, TODAY_PRESETS, preset_path
from ...core.settings.scenario import DEFAULT_RUNS, MAX_RUNS
from ...host.errors import BadInput
from ...host.locations import RESOURCES
from ...host.translation import tr, tr_declared
from ..filing import file_stem
from ..widgets import INFO, Page, button, label, notice, row, small, tell, theme, tip
from .local_prices import LocalPrices

SOURCE, NAME = Qt.ItemDataRole.UserRole, Qt.ItemDataRole.UserRole + 1
LINES_SHOWN = 15
DROPPED_TOPICS = ("exchange", "sensitivity", "calibrate", "search-policy")


class PoliciesPanel(Page):
    """A scenario's source is a preset's name or a file's path. Once the planner has chosen, nothing is proposed."""

    edit_wanted = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.by_hand = False
        # None until the site is known; empty if its country is not.
        self.country: str | None = None
        self.dropping = small()
        self.proposal, self.about = notice(), small()
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A dark theme's selection has the colour of its ticks, and would hide them.
        self.list.setStyleSheet(f"QListWidget::item:selected {{ background: rgba({INFO},70); color: {theme().text} }}")
        self.prices = LocalPrices()
        self.runs = QSpinBox(minimum=1, maximum=MAX_RUNS, value=DEFAULT_RUNS)
        self.runs.setToolTip(tip(tr("Chance plays a part, so results are means over runs. More runs take longer.")))
        self.compare_models = QCheckBox(tr("Run one scenario under every decision model"))
        self.keep_roofs = QCheckBox(tr("Keep the roofs and households of the study"))
        self.keep_roofs.setToolTip(tip(tr("Only the simulation is repeated. Your edits of the study's layers count.")))
        self.edit_button = button(tr("Edit…"), self._edit, tr("Change the selected scenario, or a copy of a preset."))
        self.first_button = QToolButton(icon=QgsApplication.getThemeIcon("/mActionArrowUp.svg"))
        self.first_button.setToolTip(tr("Make it the baseline"))
        self.first_button.clicked.connect(self._make_baseline)
        self.fill(
            label(tr("Tick the scenarios to run. The first one ticked is the baseline for the others.")),
            self.proposal,
            self.list,
            row(self.edit_button, button(tr("Add a file…"), self._browse), self.first_button),
            self.about,
            self.prices,
            row(QLabel(tr("Runs of each scenario")), self.runs),
            self.compare_models,
            self.keep_roofs,
            self.dropping,
        )
        self.keep_roofs.toggled.connect(self.dropping.setVisible)
        self.list.itemChanged.connect(self._note_choice)
        self.list.currentRowChanged.connect(self._describe)
        self.list.itemDoubleClicked.connect(self._edit)
        self.reset()

    def reset(self) -> None:
        self.list.clear()
        self.country = None
        self.prices.recall({})
        for preset in PRESETS:
            self._add(preset)
        self.list.setFixedHeight(LINES_SHOWN * (self.fontMetrics().height() + 2) + 8)
        self.runs.setValue(DEFAULT_RUNS)
        self._tick_only(TODAY_PRESETS)
        self.by_hand = False
        tell(self.proposal, "")
        self.offer_study(False)

    def propose(self, country: str | None) -> None:
        """Today's presets, for the country of a two-letter code."""
        self.country, by_hand = country, self.by_hand
        if not by_hand:
            self._tick_only(TODAY_PRESETS)
        self._note_choice()
        self.by_hand = by_hand
        if self._needs_prices(TODAY_PRESETS[0]):
            tell(self.proposal, tr("Sunspread does not know this country's rules and prices. Give local prices below."))
        else:
            today = tr("Today's rules and prices are those of the site's country ({country}).")
            tell(self.proposal, today.format(country=country) if country else "")

    def follow(self, study: StudyResults) -> None:
        """Start from a study's own scenarios, as far as they are presets or files beside it."""
        self.propose(study.file.fact("site", {}).get("country") or "")
        found = ", ".join(topic_title(key) for key in DROPPED_TOPICS if study.rows("findings", topic=key))
        text = tr("A new simulation leaves these behind in {file}, since they rest on the old one: {topics}.")
        self.dropping.setText(text.format(file=study.path.name, topics=found) if found else "")
        if self.by_hand:
            return
        for scenario in study.scenarios:
            file = study.path.with_name(f"{file_stem(scenario.name)}.toml")
            if self.item(scenario.name) is None and about_in(file, "name") == scenario.name:
                self._add(str(file))
            if self._needs_prices(scenario.name):
                self.prices.recall(scenario.settings)
        latest_first = sorted(study.scenarios, key=lambda each: each.colour)
        if ran := [each.name for each in latest_first if self.item(each.name) is not None]:
            self._tick_only(ran)
            self.runs.setValue(latest_first[0].runs)

    def offer_study(self, is_there: bool) -> None:
        self.keep_roofs.setEnabled(is_there)
        self.keep_roofs.setChecked(is_there)

    def names(self) -> list[str]:
        return [item.data(NAME) for item in self._items()]

    def item(self, name: str) -> QListWidgetItem | None:
        return next((item for item in self._items() if item.data(NAME) == name), None)

    def add_file(self, path: Path) -> None:
        """Tick a scenario's file, in place of an entry of the same name."""
        old = self.item(about_in(path, "name") or path.stem)
        if old is not None and old.data(SOURCE) not in PRESETS:
            item = old
        else:
            ticked = [self.list.row(each) for each in self._ticked()]
            item = self._add(str(path), max(ticked, default=-1) + 1)
        item.setData(SOURCE, str(path))
        item.setCheckState(Qt.CheckState.Checked)
        self.list.setCurrentItem(item)
        self._describe()

    def set_against(self, baseline: str, path: Path) -> None:
        """Tick a scenario's file. With a `baseline`, only that one stays ticked before it."""
        if self.item(baseline) is not None and baseline != about_in(path, "name"):
            self._tick_only([baseline])
        self.add_file(path)
        self.by_hand = True

    def source(self, listed: str) -> str:
        return self.prices.applied_to(listed) if self._needs_prices(listed) else listed

    def parameters(self) -> dict[str, object]:
        """As `sunspread:simulate` takes them. Presets go among the files, because their order among those matters."""
        sources = [self.source(item.data(SOURCE)) for item in self._ticked()]
        if not sources:
            raise BadInput(tr("Tick at least one scenario."))
        if self.compare_models.isChecked() and len(sources) > 1:
            raise BadInput(tr("To compare the decision models, tick a single scenario."))
        comparing = self.compare_models.isChecked()
        return {"SCENARIO_FILE": ";".join(sources), "RUNS": self.runs.value(), "COMPARE_MODELS": comparing}

    def doubts(self) -> list[str]:
        return [] if self.prices.isHidden() else self.prices.doubts()

    def ticked_names(self) -> list[str]:
        return [item.data(NAME) for item in self._ticked()]

    def _needs_prices(self, source: str) -> bool:
        is_known = self.country is None or (RESOURCES / "countries" / self.country.lower() / "today.toml").is_file()
        return source in NEUTRAL_PRESETS or (source in TODAY_PRESETS and not is_known)

    def _items(self) -> list[QListWidgetItem]:
        return [self.list.item(place) for place in range(self.list.count())]

    def _ticked(self) -> list[QListWidgetItem]:
        return [item for item in self._items() if item.checkState() == Qt.CheckState.Checked]

    def _add(self, source: str, place: int | None = None) -> QListWidgetItem:
        name = source if source in PRESETS else about_in(Path(source), "name") or Path(source).stem
        item = QListWidgetItem(preset_title(name) if source in PRESETS else about_in(Path(source), "title") or name)
        item.setData(NAME, name)
        item.setToolTip(tip(f"{item.text()}\n{name}"))
        item.setData(SOURCE, source)
        item.setCheckState(Qt.CheckState.Unchecked)
        self.list.insertItem(self.list.count() if place is None else place, item)
        return item

    def _tick_only(self, names: Sequence[str]) -> None:
        for item in self._items():
            item.setCheckState(Qt.CheckState.Checked if item.data(NAME) in names else Qt.CheckState.Unchecked)
        for place, name in enumerate(names):
            self.list.insertItem(place, self.list.takeItem(self.list.row(self.item(name))))
        self.list.setCurrentRow(0)
        self._note_choice()
        self.by_hand = False

    def _note_choice(self) -> None:
        self.by_hand = True
        self.prices.setVisible(any(self._needs_prices(item.data(SOURCE)) for item in self._ticked()))

    def _describe(self) -> None:
        if (item := self.list.currentItem()) is not None:
            source = item.data(SOURCE)
            description = about_in(preset_path(source) if source in PRESETS else Path(source), "description")
            self.about.setText(tr_declared(description) if source in PRESETS else f"{description}\n{source}".strip())

    def _edit(self) -> None:
        if (item := self.list.currentItem()) is not None:
            self.edit_wanted.emit(item.data(SOURCE))

    def _make_baseline(self) -> None:
        if (item := self.list.takeItem(self.list.currentRow())) is not None:
            self.list.insertItem(0, item)
            item.setCheckState(Qt.CheckState.Checked)
            self.list.setCurrentItem(item)
            self._note_choice()

    def _browse(self) -> None:
        home = QgsProject.instance().homePath()
        for path in QFileDialog.getOpenFileNames(self, tr("Scenario file"), home, tr("Scenario (*.toml)"))[0]:
            self.add_file(Path(path))
