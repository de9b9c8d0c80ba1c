"""Whole processes, timed from outside."""

import contextlib
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import psutil

CALCDOC = Path(sys.executable).with_name("calcdoc")
ROOT = Path(__file__).parent.parent
# The work, the target, what was measured, and whether it is met.
Line = tuple[str, str, str, bool]


@dataclass(frozen=True)
class Run:
    """`megabytes` is the peak of the resident memory of the process and its children together."""

    seconds: float
    megabytes: float
    output: str


def run(*command: object, folder: Path | None = None, source: Path | None = None) -> Run:
    """`source` is a folder from which Python imports before all others."""
    environment = os.environ | ({"PYTHONPATH": str(source)} if source else {})
    peak, ended = 0, threading.Event()
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        child = subprocess.Popen(
            list(map(str, command)), cwd=folder, env=environment, stdout=output, stderr=subprocess.STDOUT
        )

        process = psutil.Process(child.pid)

        def sample() -> None:
            nonlocal peak
            while not ended.wait(0.2):
                with contextlib.suppress(psutil.Error):
                    peak = max(peak, sum(one.memory_info().rss for one in (process, *process.children(recursive=True))))

        threading.Thread(target=sample).start()
        status = child.wait()
        seconds = time.perf_counter() - start
        ended.set()
        output.seek(0)
        printed = output.read().decode(errors="replace")
    if status > 1 or "Traceback" in printed:
        sys.exit(f"{command} failed:\n{printed[-3000:]}")
    return Run(seconds, peak / 1e6, printed)


def median(runs: Iterable[Run]) -> Run:
    listed = list(runs)
    return Run(statistics.median(r.seconds for r in listed), max(r.megabytes for r in listed), listed[0].output)
