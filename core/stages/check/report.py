"""What `check` has to say of each input."""

import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from ...errors import InputError
from ...feedback import Feedback

TITLES = {
    "buildings": "Footprints",
    "dsm": "DSM",
    "terrain": "Terrain",
    "canopy": "Canopy",
    "exclude": "Excluded zones",
    "weather": "Weather",
    "census": "Census",
    "plants": "Existing plants",
    "transformers": "Transformers",
    "scenarios": "Scenarios",
    "output": "Output",
}
_WIDTH = 110


@dataclass
class InputReport:
    """`input` is a key of `TITLES`."""

    input: str
    understood: list[str] = field(default_factory=list)
    assumed: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    error: str | None = None


class CheckFeedback(Feedback):
    """Files all that is said, and the first error, under the input that is being read."""

    def __init__(self, outer: Feedback) -> None:
        super().__init__()
        self._outer = outer
        self._reports = {role: InputReport(role) for role in TITLES}
        self._reading = [self._reports["buildings"]]
        self._filed: InputError | None = None
        self.last_failed = ""

    @property
    def reports(self) -> list[InputReport]:
        return [report for role, report in self._reports.items() if report != InputReport(role)]

    def progress(self, task: str, fraction: float) -> None:
        self._outer.progress(task, fraction)

    def note(self, text: str) -> None:
        _add(self._reading[-1].understood, text.removeprefix(f"{TITLES[self._reading[-1].input]}: "))

    def assume(self, text: str) -> None:
        _add(self._reading[-1].assumed, text)

    def warn(self, text: str) -> None:
        _add(self._reading[-1].warnings, text)

    @contextmanager
    def reading(self, role: str) -> Iterator[None]:
        report = self._reports[role]
        self._reading.append(report)
        try:
            yield
        except InputError as error:
            if error is not self._filed:
                self._filed, self.last_failed = error, role
                report.error = report.error or str(error)
            raise
        finally:
            self._reading.pop()

    @contextmanager
    def trying(self, role: str) -> Iterator[None]:
        """As `reading`, but an error ends only the block."""
        with suppress(InputError), self.reading(role):
            yield


def as_text(reports: Sequence[InputReport]) -> str:
    lines = []
    for report in reports:
        items = [*report.understood, *(f"Assumed: {text}" for text in report.assumed)]
        items += [f"Warning: {text}" for text in report.warnings] + [f"Error: {report.error}"] * bool(report.error)
        lines += _listed(TITLES[report.input], items)
    return "\n".join(lines)


def ladder_text(rungs: Sequence[object]) -> str:
    return "\n".join(_listed("What the results would stand on", list(map(str, rungs)))) if rungs else ""


def _listed(title: str, items: list[str]) -> list[str]:
    wrapper = textwrap.TextWrapper(_WIDTH, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False)
    return [title, *(line for item in items for line in wrapper.wrap(item))]


def _add(texts: list[str], text: str) -> None:
    if text not in texts:
        texts.append(text)
