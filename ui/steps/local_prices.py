"""The few local figures that presets need where the country's are not known."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox

from ...core.answers.numbers import unit_label
from ...core.answers.scenario_text import about_in, cited_in, preset_title
from ...core.settings.catalogue import declared
from ...core.settings.presets import LOCAL_KEYS, NEUTRAL_PRESETS, preset_path
from ...core.version import SCENARIO_FORMAT
from ...host.errors import BadInput
from ...host.locations import RESOURCES
from ...host.translation import tr, tr_declared
from ..editor.fields import TextField
from ..editor.values import doubt, echo, literal
from ..widgets import ERROR, INFO, notice, small, tell, tip

GIVEN = "given by the planner"
CURRENCY = "prices.currency"
NEUTRAL_TODAY = RESOURCES / "countries" / "neutral" / "today.toml"


class LocalPrices(QGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("Local prices"))
        titles = (tr("Currency"), tr("Retail price per kWh"), tr("Export price per kWh"), tr("Plant cost per kWp"))
        self.titles = dict(zip(LOCAL_KEYS, titles))
        self.fields = {key: TextField(declared()[key]) for key in LOCAL_KEYS}
        form = QFormLayout(self)
        form.setVerticalSpacing(3)
        for key, field in self.fields.items():
            field.setToolTip(tip(tr_declared(field.entry.about.meaning)))
            form.addRow(self.titles[key], field)
            field.edited.connect(self._echo)
        self.understood = notice()
        form.addRow(self.understood)
        form.addRow(small(tr("For what you leave empty a placeholder stands in, and the results say so.")))

    def values(self) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for key, field in self.fields.items():
            try:
                values |= {key: field.value()} if field.text().strip() else {}
            except BadInput as error:
                raise BadInput(f"{self.titles[key]}: {error}") from None
        return values

    def doubts(self) -> list[str]:
        """Questions about prices that are allowed but unlikely. What is usual is known in euros only."""
        values = self.values()
        in_euros = values.get(CURRENCY, "EUR").upper() in ("EUR", "€")
        asked = []
        for key in filter(values.__contains__, LOCAL_KEYS):
            entry = self.fields[key].entry
            if not in_euros:
                entry = replace(entry, about=replace(entry.about, plausible=None))
            if question := doubt(entry, self.fields[key].text(), entry.default if in_euros else None):
                asked.append(f"{self._read_as(key, values)} {question}")
        return asked

    def _read_as(self, key: str, values: dict[str, Any]) -> str:
        entry = self.fields[key].entry
        return (
            f"{self.titles[key]}. {echo(entry, values[key], unit_label(entry.about.unit, values.get(CURRENCY, 'EUR')))}"
        )

    def _echo(self) -> None:
        try:
            values, doubts = self.values(), self.doubts()
        except BadInput as error:
            tell(self.understood, str(error), ERROR)
            return
        read = [self._read_as(key, values) for key in values if key != CURRENCY]
        tell(self.understood, "\n".join(doubts or read), ERROR if doubts else INFO)

    def recall(self, settings: dict[str, Any]) -> None:
        """Show the prices that the planner gave to a scenario with these settings."""
        for key, field in self.fields.items():
            field.set_value(settings[key] if f"{key}: {GIVEN}" in settings.get("about.sources", ()) else None)

    def applied_to(self, preset: str) -> str:
        """The preset itself, or a passing file of the same name with these prices. The study records them."""
        values = self.values()
        if not values:
            return preset
        own = [f"{key}: {GIVEN}" for key in values]
        cited = cited_in(preset_path(NEUTRAL_PRESETS[0]) if preset in NEUTRAL_PRESETS else NEUTRAL_TODAY)
        sources = [each for each in cited if each.partition(":")[0] not in values]
        description = tr("As {preset}, with local prices.").format(preset=f"“{preset_title(preset)}”")
        values["about.title"] = about_in(preset_path(preset), "title")
        values |= {"about.based_on": preset, "about.description": description, "about.sources": sources + own}
        path = Path(tempfile.mkdtemp(dir=QgsProcessingUtils.tempFolder())) / f"{preset}.toml"
        lines = [f"format_version = {SCENARIO_FORMAT}", *(f"{key} = {literal(each)}" for key, each in values.items())]
        path.write_text("\n".join(lines) + "\n", "utf-8")
        return str(path)
