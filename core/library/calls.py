"""What all functions of the library share: their kinds of argument, their warnings and their results."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import InputError
from ..feedback import Feedback

if TYPE_CHECKING:
    from ..stages.job import Job

File = str | os.PathLike[str]
Files = File | Sequence[File]
Values = Mapping[str, Any] | None
Progress = Callable[[str, float], None] | None


class SunspreadWarning(UserWarning):
    """Something that may make a result wrong. The study keeps it too."""


@dataclass(frozen=True)
class Result:
    """What an analysis found. Printing it shows the summary.

    Attributes
    ----------
    summary
        The sentences that the command prints.
    facts
        Its figures by name, as on the last line of the command's ``--json``.
    """

    summary: str
    facts: Mapping[str, Any]

    def __str__(self) -> str:
        return self.summary


class _Warning(Feedback):
    def __init__(self, progress: Progress) -> None:
        super().__init__()
        self._progress = progress

    def progress(self, task: str, fraction: float) -> None:
        if self._progress:
            self._progress(task, fraction)

    def show(self, kind: str, text: str) -> None:
        if kind == "warning":
            warnings.warn(text, SunspreadWarning, stacklevel=2)


def job_of(settings: Values, seed: int, scheduler: str | None = None, progress: Progress = None) -> Job:
    from ..stages.job import Job

    if seed < 0:
        raise InputError(f"The seed must be 0 or more, not {seed}.")
    return Job.of(plain(settings), seed, _Warning(progress), scheduler)


def plain(settings: Values) -> dict[str, Any]:
    return {key: os.fspath(v) if isinstance(v, os.PathLike) else v for key, v in (settings or {}).items()}


def text(file: File | None) -> str | None:
    return None if file is None else os.fspath(file)


def path(file: File | None) -> Path | None:
    return None if file is None else Path(file)


def texts(files: Files) -> tuple[str, ...]:
    return (os.fspath(files),) if isinstance(files, (str, os.PathLike)) else tuple(os.fspath(f) for f in files)
