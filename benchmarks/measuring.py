"""What the benchmarks share: where data lies, how a command is timed, and how a figure reaches the manual."""

from __future__ import annotations

import json
import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SHARED_DATA = Path(os.environ.get("SUNSPREAD_DATA", ROOT.parent / "shared" / "data"))
WORK = Path(os.environ.get("SUNSPREAD_WORK", ROOT / ".build" / "measurements"))
SUNSPREAD = (sys.executable, "-I", str(ROOT / "core" / "cli" / "launch.py"))
STOPWATCH = (sys.executable, "-I", str(ROOT / "benchmarks" / "stopwatch.py"))


@dataclass(frozen=True)
class Timing:
    seconds: float
    cpu_seconds: float
    peak_gb: float
    output: str


def timed_command(*arguments: object, program: Sequence[str] = SUNSPREAD) -> Timing:
    """Run `sunspread`, or another program, from start to exit. Raises if it fails."""
    WORK.mkdir(parents=True, exist_ok=True)
    command = [*program, *map(str, arguments)]
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "timing.json")
        done = subprocess.run(
            [*STOPWATCH, report, *command], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, cwd=WORK, check=False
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
    path = ROOT / (page if page.startswith("docs/") else f"docs/{page}")
    block = f"<!-- measured:{name} -->\n{markdown.strip()}\n<!-- /measured -->"
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    marked = re.compile(rf"<!-- measured:{re.escape(name)} -->.*?<!-- /measured -->", re.DOTALL)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(marked.sub(lambda _: block, text) if marked.search(text) else f"{text}\n{block}\n", "utf-8")
