"""How the engine speaks while it works."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext


class Feedback:
    """Collects warnings and notes, each once. Subclasses also show them, and the progress."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.credits: list[str] = []
        """Those whose data was read, to be named on maps."""

    def progress(self, task: str, fraction: float) -> None:
        """`task` is a few words for the user, and `fraction` how much of that task is done, from 0 to 1."""

    def warn(self, text: str) -> None:
        """Something that may make the result wrong. It is kept in the study, and the report repeats it."""
        if text not in self.warnings:
            self.warnings.append(text)
            self.show("warning", text)

    def note(self, text: str) -> None:
        """What was understood of an input."""
        if text not in self.notes:
            self.notes.append(text)
            self.show("note", text)

    def assume(self, text: str) -> None:
        """A note of what stands in for something that no input tells."""
        self.note(text)

    def reading(self, role: str) -> AbstractContextManager[None]:
        """What is said or raised in this block is about one input, such as "dsm"."""
        return nullcontext()

    def show(self, kind: str, text: str) -> None:
        """Called for each new warning and note."""
