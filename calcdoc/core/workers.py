"""Jobs done in this process and in others.

The others are plain child processes, which start alike on every system and, unlike `multiprocessing`, never run
the caller's script again. Whatever a child does not deliver is done here, so errors are raised here too.
"""

import contextlib
import os
import queue
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping
from tempfile import TemporaryDirectory
from typing import IO, ClassVar, Self

from calcdoc.core.garbage import collect_seldom

MOST_WORKERS = 7
_READY = b"ready"
# On Windows each child would open a console window, where this process has none.
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Workers:
    """The child processes of one piece of work. Some may be started `early`, before their jobs are known."""

    # What a child runs. It calls `serve`.
    module: ClassVar[str]

    def __init__(self, early: int = 0) -> None:
        self._children: list[subprocess.Popen[bytes]] = []
        self._feeders: list[threading.Thread] = []
        self._waiting: deque[int] = deque()
        self._finished: queue.SimpleQueue[tuple[int, bytes | None] | None] = queue.SimpleQueue()
        self._jobs: Mapping[int, bytes] = {}
        # WeasyPrint copies fonts to temporary files, which a child that is stopped would leave behind.
        self._scratch = TemporaryDirectory(prefix="calcdoc-", ignore_cleanup_errors=True)
        self._spawn(early)

    def do(self, job: bytes) -> bytes:
        """The same as a child does."""
        raise NotImplementedError

    def worth_helping(self, waiting: int) -> bool:
        """Whether this process joins in while so many jobs wait for the children."""
        return True

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        # A child that is still starting, or at work when another job is refused, is not waited for.
        self._waiting.clear()
        for child in self._children:
            child.terminate()
        for feeder in self._feeders:
            feeder.join()
        for child in self._children:
            with contextlib.suppress(OSError):
                child.communicate()
        self._scratch.cleanup()

    def _spawn(self, wanted: int) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        command, imports = child_command(self.module)
        environment, pipe = os.environ | imports | {"TMPDIR": self._scratch.name}, subprocess.PIPE
        for _ in range(len(self._children), min(wanted, cores - 1, MOST_WORKERS)):
            with contextlib.suppress(OSError):
                child = subprocess.Popen(
                    command,
                    stdin=pipe,
                    stdout=pipe,
                    stderr=subprocess.DEVNULL,
                    env=environment,
                    creationflags=NO_WINDOW,
                )
                self._children.append(child)

    def start(self, jobs: Mapping[int, bytes], workers: int) -> None:
        """Once for each pool. The longest jobs go first, so that all finish together."""
        self._jobs = jobs
        self._waiting.extend(sorted(jobs, key=lambda index: -len(jobs[index])))
        self._spawn(workers)
        self._feeders = [threading.Thread(target=self._feed, args=(child,), daemon=True) for child in self._children]
        for feeder in self._feeders:
            feeder.start()

    def results(self) -> Iterator[tuple[int, bytes]]:
        """Each job's result under its index, in any order."""
        working, due = len(self._feeders), len(self._jobs)
        while due:
            helps = not working or self.worth_helping(len(self._waiting))
            own = self._next() if helps and self._finished.empty() else None
            delivered = self._finished.get() if own is None else (own, None)
            if delivered is None:
                working -= 1
                continue
            index, result = delivered
            yield index, self.do(self._jobs[index]) if result is None else result
            due -= 1

    def _next(self) -> int | None:
        try:
            return self._waiting.popleft()
        except IndexError:
            return None

    def _feed(self, child: "subprocess.Popen[bytes]") -> None:
        assert child.stdin and child.stdout
        result = _receive(child.stdout)
        while result is not None and (index := self._next()) is not None:
            result = None
            with contextlib.suppress(OSError, ValueError):
                _send(child.stdin, self._jobs[index])
                result = _receive(child.stdout)
            self._finished.put((index, result))
        self._finished.put(None)


def child_command(module: str) -> tuple[list[str], dict[str, str]]:
    """With the variables by which it imports from where this process does. -P keeps the working folder out."""
    imports = os.pathsep.join(folder or os.curdir for folder in sys.path)
    return [sys.executable, "-P", "-m", module], {"PYTHONPATH": imports}


def _send(stream: IO[bytes], data: bytes) -> None:
    stream.write(len(data).to_bytes(8) + data)
    stream.flush()


def _receive(stream: IO[bytes]) -> bytes | None:
    length = int.from_bytes(stream.read(8))
    data = stream.read(length) if length < 1 << 32 else b""
    return data if length and len(data) == length else None


def serve(do: Callable[[bytes], bytes], prepare: Callable[[], None] | None = None) -> None:
    """A child's whole life."""
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    collect_seldom()
    if prepare:
        prepare()
    _send(answers, _READY)
    while job := _receive(requests):
        _send(answers, do(job))
