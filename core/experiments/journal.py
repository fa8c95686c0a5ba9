"""The results that an experiment has so far, on disk, so that the same command goes on where it stopped."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
from platformdirs import user_cache_path

from ..arrays import Floats
from ..feedback import Feedback

KEPT_DAYS = 30


class Journal:
    """One JSON line a result. A line that a crash cut short is skipped, and its result worked out again."""

    def __init__(self, path: Path, feedback: Feedback) -> None:
        self._path, self._feedback = path, feedback
        self.results: dict[str, Floats] = {}
        with suppress(OSError), path.open("rb") as lines:
            for line in lines:
                with suppress(ValueError, TypeError):
                    key, values = json.loads(line)
                    self.results[key] = np.array(values, float)

    def add(self, key: str, result: Floats) -> None:
        self.results[key] = result
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with self._path.open("a", encoding="utf-8") as file:
                file.write("\n" + json.dumps([key, result.tolist()]))
        except OSError as error:
            self._feedback.warn(
                f"Progress cannot be saved in {self._path.parent} ({error.strerror}), so the experiment would start "
                "again if it were stopped."
            )


def journal_folder() -> Path:
    """Not beside the output, which QGIS may put in a new temporary folder each time."""
    return user_cache_path("sunspread", appauthor=False) / "experiments"


@contextmanager
def journal_of(signature: str, feedback: Feedback) -> Iterator[Journal]:
    """`signature` stands for all that the results depend on. The journal is removed if the block ends well."""
    with suppress(OSError):
        for old in journal_folder().glob("*.jsonl"):
            if old.stat().st_mtime < time.time() - KEPT_DAYS * 86_400:
                old.unlink()
    path = journal_folder() / f"{signature}.jsonl"
    journal = Journal(path, feedback)
    if journal.results:
        feedback.note(f"Resuming: {len(journal.results):,} results were saved before the experiment was stopped.")
    yield journal
    with suppress(OSError):
        path.unlink()
