"""Run a command, and write its seconds, CPU seconds and peak GB to a file: stopwatch.py FILE COMMAND ...

It is a small process of its own because Linux counts a parent's peak memory as its child's too.
"""

import json
import resource
import subprocess
import sys
import time
from pathlib import Path


def main(report: str, *command: str) -> int:
    started = time.perf_counter()
    status = subprocess.call(command)
    seconds = time.perf_counter() - started
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    Path(report).write_text(json.dumps([seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9]))
    return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
