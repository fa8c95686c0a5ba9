"""What the benchmarks share: where data lies, how a command is timed, and how a figure reaches the manual."""

from __future__ import annotations

import json
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHARED_DATA = Path(os.environ.get("SUNSPREAD_DATA", ROOT.parent / "shared" / "data"))
WORK = Path(os.environ.get("SUNSPREAD_WORK", ROOT / ".build" / "measurements"))
SUNSPREAD = (sys.executable, "-I", str(ROOT / "core" / "cli" / "launch.py"))
STOPWATCH = (sys.executable, "-I", str(ROOT / "benchmarks" / "stopwatch.py"))
IS_TRIAL = bool(os.environ.get("SUNSPREAD_TRIAL"))
"""To see that the benchmarks work: small sizes, and nothing is recorded."""


@dataclass(frozen=True)
class Timing:
    seconds: float
    cpu_seconds: float
    peak_gb: float
    output: str = ""


def timed_command(
    *arguments: object, program: Sequence[str] = SUNSPREAD, variables: Mapping[str, str] | None = None
) -> Timing:
    """Run `sunspread`, or another program, from start to exit. Raises if it fails."""
    WORK.mkdir(parents=True, exist_ok=True)
    command = [*program, *map(str, arguments)]
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "timing.json")
        done = subprocess.run(
            [*STOPWATCH, report, *command],
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            cwd=WORK,
            env=os.environ | dict(variables or {}),
            check=False,
        )
        output = done.stdout.decode(errors="replace")
        if done.returncode:
            raise RuntimeError(f"{command} failed:\n{output[-2000:]}")
        seconds, cpu_seconds, peak_gb = json.loads(report.read_text())
    return Timing(seconds, cpu_seconds, peak_gb, output)


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}, Python {platform.python_version()}"


def record(page: str, name: str, markdown: str) -> None:
    """Print a measurement, and put it in its block of a page such as `docs/performance.md`."""
    print(markdown, end="\n\n", flush=True)
    _rewrite(page, name, lambda old: markdown)


def record_wait(name: str, what: str, timing: Timing, target: str, before: Timing | None = None) -> None:
    """One line of the table `name` of docs/performance.md. Its target and the last release's time are only printed."""
    seconds = f"{timing.seconds:.{1 if timing.seconds < 100 else 0}f} s"
    memory = f"{timing.peak_gb:.1f} GB" if timing.peak_gb else ""
    ratio = f"; last release {before.seconds:.1f} s, {before.seconds / timing.seconds:.2f} times this" if before else ""
    used = f", {memory}, {timing.cpu_seconds:.1f} s of CPU" if memory else ""
    print(f"{what}: {timing.seconds:.2f} s{used}{f'; target {target}' * bool(target)}{ratio}\n", flush=True)

    def with_line(old: str) -> str:
        rows = {cells[0]: cells for line in old.splitlines()[2:] if (cells := line[2:-2].split(" | "))}
        return table(("", "Time", "Memory"), (rows | {what: [what, seconds, memory]}).values())

    _rewrite("performance.md", name, with_line)


def _rewrite(page: str, name: str, new_from_old: Callable[[str], str]) -> None:
    if IS_TRIAL:
        return
    path = ROOT / (page if page.startswith("docs/") else f"docs/{page}")
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    found = re.search(rf"<!-- measured:{re.escape(name)} -->(.*?)<!-- /measured -->", text, re.DOTALL)
    block = f"<!-- measured:{name} -->\n{new_from_old(found[1].strip() if found else '').strip()}\n<!-- /measured -->"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text.replace(found[0], block) if found else f"{text}\n{block}\n", "utf-8")
