"""The scenario editor's window."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from ...core.answers.scenario_text import preset_title
from ...core.settings.behaviour import MODELS
from ...core.settings.catalogue import Declared, sections
from ...core.settings.declaring import ASSUMED
from ...core.settings.presets import PRESETS
from ...host.translation import tr, tr_declared
from ..background import Background
from ..widgets import ERROR, Page, column, confirm, folded, heading, notice, row, small, tell
from .scenario_files import Draft, default_values, save_draft
from .setting_row import SettingRow, same
from .values import worded

# The window has its own fields for the first three; the engine and the editor keep the rest.
UNLISTED = (
    "about.name",
    "about.title",
    "about.description",
    "about.based_on",
    "about.sources",
    "calibration.",
    "target.",
)
MODEL, THRESHOLD, CURRENCY = "behaviour.model", "behaviour.threshold", "prices.currency"


class ScenarioEditor(QDialog):
    """`saved` gives the file. `taken` are the names of the other scenarios."""

    saved = pyqtSignal(object)

    def __init__(self, draft: Draft, folder: Path, taken: Collection[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.draft, self.folder, self.taken = draft, folder, {*taken, *PRESETS}
        self.setWindowTitle(tr("Scenario editor"))
        self.background = Background(self)
        is_new = draft.name in PRESETS
        self.name = QLineEdit(self._free_name() if is_new else draft.name)
        self.description = QLineEdit()
        self.description.setPlaceholderText(tr("One sentence for the report. Empty: a list of the changes."))
        self.search = QgsFilterLineEdit()
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Find a setting"))
        self.only_changed = QCheckBox(tr("Only what differs"))
        self.count, self.message = small(), notice()
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel)
        self.save_button = self.buttons.button(QDialogButtonBox.StandardButton.Save)
        self.rows: dict[str, SettingRow] = {}
        self.groups: dict[Any, list[SettingRow]] = {}
        self._models = {section.name: section.model for section in sections()}
        self._lay_out()
        self.description.setText(draft.values["about.description"] if not is_new and self._own_words() else "")

        self.rows[MODEL].field.edited.connect(self._follow_model)
        for each in self.rows.values():
            each.edited.connect(self._summarise)
        self.search.textChanged.connect(self._filter)
        self.only_changed.toggled.connect(self._filter)
        self.buttons.accepted.connect(self._save)
        self.buttons.rejected.connect(self.reject)
        self.background.busy_changed.connect(self.save_button.setDisabled)
        self.background.failed.connect(lambda text: tell(self.message, text, ERROR))
        self._summarise()
        self._filter()
        self.resize(760, min(680, self.screen().availableGeometry().height() - 80))

    def done(self, result: int) -> None:
        self.background.stop()
        super().done(result)

    def propose(self, values: dict[str, Any]) -> None:
        """Type these in for the planner, and show only what differs."""
        for key, value in values.items():
            if key != "about.name":
                self.rows[key].field.set_value(value)
            elif value not in self.taken:
                self.name.setText(value)
        self.only_changed.setChecked(bool(values))

    def changes(self) -> dict[str, Any]:
        """What to set on the draft's source."""
        values = {key: each.field.value() for key, each in self.rows.items()}
        changes = {key: value for key, value in values.items() if not same(value, self.draft.values[key])}
        if MODEL in changes:
            # A fit holds only for the model that was fitted.
            changes |= {"calibration.keys": [], "calibration.samples": [], "calibration.fit": ""}
            changes[THRESHOLD] = values[THRESHOLD]
        # A figure that was changed no longer comes from the preset's source.
        sources = [each for each in self.draft.values["about.sources"] if each.partition(":")[0] not in changes]
        name = self.name.text().strip()
        return changes | {
            "about.name": name,
            "about.title": name if name != self.draft.name else self.draft.values["about.title"],
            "about.description": self.description.text().strip() or self._listed(values),
            "about.based_on": self.draft.preset,
            "about.sources": sources,
        }

    def _listed(self, values: dict[str, Any]) -> str:
        """What differs from the preset, in words."""
        changes = []
        for key, each in self.rows.items():
            if not same(values[key], self.draft.preset_values[key]):
                meaning = re.split(r"[.:;]( |$)", each.meaning.text())[0]
                said = worded(each.entry, values[key], each.unit.text())
                changes.append(f"{meaning}: {said}." if said else tr("{setting}: changed.").format(setting=meaning))
        text = tr("As {preset}, with these changes.") if changes else tr("As {preset}.")
        return " ".join([text.format(preset=self._start()), *changes])

    def _start(self) -> str:
        return f"“{preset_title(self.draft.preset)}”" if self.draft.preset else tr("the defaults")

    def _own_words(self) -> bool:
        """A description that the editor made is made anew at each save."""
        return bool(self.draft.values["about.description"] != self._listed(self.draft.values))

    def _free_name(self) -> str:
        names = (tr("my policy {count}").format(count=count) for count in range(1, len(self.taken) + 2))
        return next(name for name in names if name not in self.taken)

    def _save(self) -> None:
        name, faulty = self.name.text().strip(), [each for each in self.rows.values() if each.fault]
        if not name or name in self.taken:
            tell(self.message, tr("Give the scenario a name that no other has."), ERROR)
        elif faulty:
            tell(self.message, "\n".join(f"{each.entry.key}: {each.fault}" for each in faulty), ERROR)
        elif self._doubts_settled():
            tell(self.message, "")
            changes = self.changes()
            self.background.start(
                "", lambda feedback: save_draft(self.draft, changes, self.folder, feedback), self._end
            )

    def _doubts_settled(self) -> bool:
        doubts = [f"{each.meaning.text()}\n{each.doubt}" for each in self.rows.values() if each.doubt]
        return not doubts or confirm(self, "\n\n".join([*doubts, tr("Save these values as they were read?")]))

    def _end(self, path: Path) -> None:
        self.saved.emit(path)
        self.accept()

    def _follow_model(self) -> None:
        model, preset = self.rows[MODEL].field.value(), self.draft.preset_values
        self.rows[THRESHOLD].field.set_value(preset[THRESHOLD] if model == preset[MODEL] else MODELS[model].threshold)
        self._filter()

    def _summarise(self) -> None:
        count = sum(each.differs for each in self.rows.values())
        text = tr("Starts from {preset}. Settings that differ: {count}.")
        self.count.setText(text.format(preset=self._start(), count=count))
        for each in self.rows.values():
            each.name_currency(self.rows[CURRENCY].field.value())
        for group, rows in self.groups.items():
            if title := group.property("name"):
                changed = sum(each.differs for each in rows)
                group.setTitle(tr("{title} ({count} changed)").format(title=title, count=changed) if changed else title)

    def _filter(self) -> None:
        words, only_changed, model = self.search.text(), self.only_changed.isChecked(), self.rows[MODEL].field.value()
        for group, rows in self.groups.items():
            shown = 0
            for each in rows:
                is_read = self._models[each.entry.key.partition(".")[0]] in ("", model) or each.differs
                wanted = is_read and each.mentions(words) and (each.differs or not only_changed)
                each.setVisible(wanted)
                shown += wanted
            group.setVisible(shown > 0)
            if group.property("name"):
                group.setCollapsed(not (words or only_changed))
        self.page.verticalScrollBar().setValue(0)

    def _row(self, entry: Declared) -> SettingRow:
        draft, key = self.draft, entry.key
        cited = dict(each.partition(":")[::2] for each in draft.preset_values["about.sources"])
        # The declared source is that of the default, which a preset may have replaced.
        declared = entry.about.source if same(draft.preset_values[key], default_values()[key]) else ASSUMED
        source = cited.get(key, declared).strip()
        return SettingRow(entry, draft.values[key], draft.preset_values[key], source, draft.values[CURRENCY])

    def _lay_out(self) -> None:
        listed = [section for section in sections() if section.stage == "simulate"]
        entries = [entry for section in listed for entry in section.settings if not entry.key.startswith(UNLISTED)]
        self.rows = {entry.key: self._row(entry) for entry in entries}
        policy_first = sorted(listed, key=lambda each: (each.name not in ("policy", "sharing"), each.name == "about"))
        first = [self.rows[e.key] for section in policy_first for e in section.settings if e.about.prominent]
        self.groups[column(heading(tr("What matters most")), *first, spacing=2)] = first
        for section in policy_first:
            if rest := [self.rows[e.key] for e in section.settings if e.key in self.rows and not e.about.prominent]:
                group = folded(tr_declared(section.title), column(*rest, spacing=2))
                group.setProperty("name", tr_declared(section.title))
                self.groups[group] = rest
        self.page = Page(*self.groups)
        names = QFormLayout()
        names.addRow(tr("Name"), self.name)
        names.addRow(tr("Description"), self.description)
        layout = QVBoxLayout(self)
        layout.addLayout(names)
        layout.addWidget(row(self.search, self.only_changed))
        layout.addWidget(self.page, 1)
        layout.addWidget(self.message)
        foot = row(self.count, self.buttons)
        foot.layout().setStretch(0, 1)
        layout.addWidget(foot)
