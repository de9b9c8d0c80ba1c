"""A process that closes the browser when calcdoc has been killed, so that none is left running with an open port."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from calcdoc.core.workers import NO_WINDOW, child_command
from calcdoc.report.paper.browser.websocket import WebSocket

CLOSE = b'{"id": 0, "method": "Browser.close"}'
# In seconds.
TO_END = 5


@contextmanager
def closed_if_killed(port: int, path: str, folder: Path) -> Iterator[None]:
    command, imports = child_command(__name__)
    with subprocess.Popen(
        [*command, str(port), path, str(folder)],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | imports,
        creationflags=NO_WINDOW,
    ) as watcher:
        try:
            yield
        finally:
            watcher.kill()


def _watch(port: str, path: str, folder: str) -> None:
    # The pipe ends with the process that holds its other end.
    sys.stdin.buffer.read()
    with suppress(OSError), closing(WebSocket(int(port), path, TO_END)) as socket:
        socket.send(CLOSE)
        socket.receive()
    time.sleep(TO_END)
    shutil.rmtree(folder, ignore_errors=True)


if __name__ == "__main__":
    _watch(*sys.argv[1:])
