"""The levers of a scenario, and the year, as sliders with round stops."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QSlider, QWidget

from ...core.answers.numbers import SHARE, amount, number
from ...core.answers.study import Scenario
from ...core.settings.dates import in_force
from ...host.styles.classes import round_numbers
from ...host.translation import tr
from ..widgets import tip

GRANT, COST, PRICE = "policy.grant_share", "pv.cost_per_kwp", "prices.retail"
GRANT_LIMITS = ("cap", "budget", "max_income", "sections", "area", "start", "end")
GRANT_STOPS = [percent / 100 for percent in range(0, 85, 5)]
# Of the scenario's own level.
LOWEST, HIGHEST, FINEST = 0.4, 1.8, 0.025


class Slider(QSlider):
    """`own` is where it stands in the unchanged scenario."""

    def __init__(self, name: str) -> None:
        super().__init__(Qt.Orientation.Horizontal, pageStep=2)
        self.title, self.reading = QLabel(name), QLabel()
        self.setAccessibleName(name)
        self.reading.setTextFormat(Qt.TextFormat.PlainText)
        self.offer(0, (), str)
        self.valueChanged.connect(self._show_level)

    @property
    def level(self) -> float:
        return self.stops[self.value()]

    def offer(self, own: float, stops: Iterable[float], worded: Callable[[float], str], hint: str = "") -> None:
        self.own, self.stops, self.worded = own, sorted({own, *stops}), worded
        self.blockSignals(True)
        self.setRange(0, len(self.stops) - 1)
        self.move_to(own)
        self.blockSignals(False)
        # Or the slider would change its length under the pointer.
        widths = (self.fontMetrics().horizontalAdvance(worded(stop)) for stop in self.stops)
        self.reading.setMinimumWidth(int(1.2 * max(widths)))
        self.setToolTip(tip(hint))
        self._show_level()

    def move_to(self, level: float) -> None:
        self.setValue(min(range(len(self.stops)), key=lambda place: abs(self.stops[place] - level)))

    def _show_level(self) -> None:
        self.reading.setText(self.worded(self.level))
        self.reading.setStyleSheet("" if self.level == self.own else "QLabel { font-weight: bold }")


class Sliders(QWidget):
    moved = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.levers = {GRANT: Slider(tr("Grant")), COST: Slider(tr("Plant cost")), PRICE: Slider(tr("Power price"))}
        self.year = Slider(tr("Target year"))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(1, 1)
        for line, slider in enumerate((*self.levers.values(), self.year)):
            for place, widget in enumerate((slider.title, slider, slider.reading)):
                grid.addWidget(widget, line, place)
            slider.valueChanged.connect(lambda: self.moved.emit())

    @property
    def changes(self) -> dict[str, float]:
        return {key: slider.level for key, slider in self.levers.items() if slider.level != slider.own}

    @property
    def description(self) -> str:
        """Such as `Grant 30 %, Plant cost 1,500 EUR/kWp`."""
        moved = (self.levers[key] for key in self.changes)
        return ", ".join(f"{each.title.text()} {each.reading.text()}" for each in moved).replace("\u00a0", " ")

    def offer(self, scenario: Scenario) -> None:
        settings, currency = scenario.settings, scenario.currency
        grant, cost, price = (in_force(settings[key], scenario.start_year, before=None) for key in self.levers)
        hint = tr("The part of a plant's cost that a grant pays.")
        self.levers[GRANT].offer(grant, GRANT_STOPS, lambda level: amount(level, SHARE), hint)
        hint = tr("What a small plant costs in the first year. It then falls as the scenario says.")
        self.levers[COST].offer(cost, _around(cost), lambda level: f"{number(level)} {currency}/kWp", hint)
        hint = tr("What households pay for electricity in the first year.")
        if is_fixed := bool(settings.get("prices.retail_series")):
            hint = tr("This scenario takes its prices from a table.")
        self.levers[PRICE].offer(price, _around(price), lambda level: f"{number(level)} {currency}/kWh", hint)
        self.levers[PRICE].setEnabled(not is_fixed)

    def offer_years(self, scenario: Scenario, year: int) -> None:
        years = range(scenario.start_year, scenario.last_year + 1)
        self.year.offer(min(max(year, years[0]), years[-1]), years, str, tr("The year of the map and the sentences."))

    def reset(self) -> None:
        for slider in (*self.levers.values(), self.year):
            slider.move_to(slider.own)


def grant_terms(scenario: Scenario) -> str:
    """What the scenario itself says of grants, where that would surprise whoever moves the slider."""
    settings, said = scenario.settings, []
    if any(settings.get(f"policy.grant_{limit}") not in (None, "", []) for limit in GRANT_LIMITS):
        said.append(tr("The scenario's own limits on grants still apply."))
    if settings.get("policy.grant_payer") == "state":
        said.append(tr("In this scenario the state pays the grant."))
    return " ".join(said)


def _around(level: float) -> list[float]:
    if level <= 0:
        return []
    step = round_numbers(FINEST * level)[0]
    first, last = math.ceil(LOWEST * level / step), math.floor(HIGHEST * level / step)
    return [round(count * step, 10) for count in range(first, last + 1)]
