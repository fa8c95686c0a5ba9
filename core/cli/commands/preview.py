"""`sunspread preview`."""

from __future__ import annotations

import os
import threading
import time
from pathlib import Path

import click
import msgspec

from ...errors import InputError
from .. import options
from ..output import JsonOutput

# For work that cannot be broken off, such as compiling, to end by itself once the input has closed.
_PATIENCE_S = 2


class _Line(msgspec.Struct, forbid_unknown_fields=True):
    request: int = 0
    scenario: str | None = None
    levers: dict[str, float] = {}
    year: int | None = None
    runs: int | None = None
    title: str | None = None


class _Input:
    """The newest line of standard input. A thread reads it, because Windows cannot poll a pipe."""

    def __init__(self) -> None:
        self._line, self._is_closed, self._changed = b"", False, threading.Condition()
        # On Windows, loading a library asks about standard input, and would hang behind a read of it.
        private = os.dup(0)
        with Path(os.devnull).open("rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        threading.Thread(target=self._read, args=(private,), daemon=True).start()

    def has_news(self) -> bool:
        return bool(self._line) or self._is_closed

    def take(self) -> bytes:
        """Waits for a line. Empty once the input has closed."""
        with self._changed:
            # With a timeout, so that Ctrl-C gets through on Windows.
            while not self._changed.wait_for(self.has_news, 1):
                pass
            line, self._line = self._line, b""
            return b"" if self._is_closed else line

    def _read(self, descriptor: int) -> None:
        try:
            with os.fdopen(descriptor, "rb") as lines:
                for line in filter(bytes.strip, lines):
                    with self._changed:
                        self._line = line
                        self._changed.notify()
        finally:
            with self._changed:
                self._is_closed = True
                self._changed.notify()
            time.sleep(_PATIENCE_S)
            os._exit(0)


@click.command()
@options.study_argument
@click.option("--by-section", is_flag=True, help="Give the map by section, not by building.")
@options.json_flag
def command(study: Path, by_section: bool) -> None:
    """For programs: keep a study loaded, and preview its scenarios with levers moved. Nothing is saved.

    \b
    It reads one request a line, such as
      {"request": 1, "scenario": "today", "levers": {"policy.grant_share": 0.3}, "year": 2035}
    and prints JSON lines of the type `answer`, from ever more runs.
    A new line supersedes the one in hand. It ends when its input closes.
    """
    given, output = _Input(), JsonOutput()
    from ...experiments.preview import Previews, Request, Superseded

    previews = Previews(study, by_section, output)
    while text := given.take():
        line = _Line()
        try:
            line = _decoded(text)
            if line.scenario is None:
                continue
            request = Request(line.scenario, line.levers, line.year, line.runs)
            if line.title is not None:
                output.answer(request=line.request, files=previews.scenario_files(request, line.title))
                continue
            for answer in previews.answers(request, given.has_news):
                output.answer(request=line.request, **answer)
        except InputError as error:
            output.answer(request=line.request, refused=str(error))
        except Superseded:
            continue
    previews.close()
    output.result("")


def _decoded(text: bytes) -> _Line:
    try:
        return msgspec.json.decode(text, type=_Line)
    except (msgspec.DecodeError, UnicodeDecodeError) as error:
        raise InputError(f"That is not a request ({error}). See `sunspread preview --help`.") from None
