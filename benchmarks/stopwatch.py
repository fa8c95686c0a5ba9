"""Run a command, and write its seconds, CPU seconds and peak GB to a file: stopwatch.py FILE COMMAND ...

It is a small process of its own because Linux counts a parent's peak memory as its child's too.
"""

import json
import resource
import subprocess
import sys
import threading
import time
from pathlib import Path

SAMPLE_S = 0.2


def main(report: str, *command: str) -> int:
    started, peak = time.perf_counter(), [0]
    process = subprocess.Popen(command)

    def watch() -> None:
        while True:
            peak[0] = max(peak[0], _resident_bytes(process.pid))
            time.sleep(SAMPLE_S)

    threading.Thread(target=watch, daemon=True).start()
    status = process.wait()
    seconds = time.perf_counter() - started
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    peak_gb = max(usage.ru_maxrss * 1024, peak[0]) / 1e9
    Path(report).write_text(json.dumps([seconds, usage.ru_utime + usage.ru_stime, peak_gb]))
    return status


def _resident_bytes(pid: int) -> int:
    """Of a process with all its children. The system itself keeps only the peak of the largest one."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * resource.getpagesize()
        children = [
            child for each in Path(f"/proc/{pid}/task").glob("*/children") for child in each.read_text().split()
        ]
    except OSError:
        return 0
    return own + sum(_resident_bytes(int(child)) for child in children)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
