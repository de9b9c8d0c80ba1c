"""A headless browser with a fresh profile and no network, driven through its DevTools protocol."""

import base64
import json
import os
import re
import subprocess
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.report.paper.browser.closing import CLOSE, TO_END, closed_if_killed
from calcdoc.report.paper.browser.websocket import WebSocket

# In seconds.
TO_START, TO_ANSWER = 60, 600
FLAGS = (
    *("--headless", "--remote-debugging-port=0", "--no-first-run", "--no-default-browser-check", "--disable-gpu"),
    # No name and no address resolves.
    *("--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server", "--disable-quic", "--no-pings"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-breakpad"),
    *("--disable-extensions", "--disable-component-extensions-with-background-pages", "--disable-default-apps"),
    # Nothing asks for the user's key ring.
    *("--password-store=basic", "--use-mock-keychain"),
    # The machine's settings do not reach the page.
    *("--font-render-hinting=none", "--force-color-profile=srgb", "--force-device-scale-factor=1", "--lang=en-US"),
    # On Windows it would otherwise hand over to a second process.
    *("--edge-skip-compat-layer-relaunch", "--do-not-de-elevate"),
)
_LISTENING = re.compile(r"DevTools listening on ws://[^/]+:(\d+)(/\S+)\s")
_PORT_FILE = re.compile(r"(\d+)\s+(/devtools/browser/[\w-]{36})")
_FAILED = Text(
    "Der Browser {program} hat nicht gedruckt: {why}. `calcdoc doctor` sagt, was zu tun ist.",
    "The browser {program} did not print: {why}. `calcdoc doctor` says what to do.",
)


class BrowserFailure(Refusal):
    def __init__(self, program: Path, why: object) -> None:
        super().__init__(_FAILED.format(program=program, why=" ".join(str(why).split())[:300].rstrip(".")))


class Tab:
    """`product` is the browser's name and version, such as Chrome/131.0.6778.85."""

    def __init__(self, program: Path, socket: WebSocket) -> None:
        self.program, self._socket, self._ids = program, socket, count(1)
        self._session: dict[str, str] = {}
        self.product: str = self.call("Browser.getVersion")["product"]
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Inspector.enable")

    def call(self, method: str, **parameters: object) -> Any:
        id = next(self._ids)
        try:
            self._socket.send(json.dumps({"id": id, "method": method, "params": parameters} | self._session).encode())
            while (answer := json.loads(self._socket.receive())).get("id") != id:
                if answer.get("method") in ("Inspector.targetCrashed", "Inspector.detached"):
                    raise BrowserFailure(self.program, answer["method"])
        except OSError as error:
            raise BrowserFailure(self.program, error) from None
        if "error" in answer:
            raise BrowserFailure(self.program, f"{method}: {answer['error'].get('message')}")
        return answer["result"]

    def show(self, html: str) -> None:
        frame = self.call("Page.getFrameTree")["frameTree"]["frame"]["id"]
        self.call("Page.setDocumentContent", frameId=frame, html=html)

    def evaluate(self, script: str) -> Any:
        """It runs although the page's policy forbids the page's own scripts."""
        answer = self.call("Runtime.evaluate", expression=script, awaitPromise=True, returnByValue=True)
        if "exceptionDetails" in answer:
            raise BrowserFailure(self.program, answer["result"].get("description"))
        return answer["result"].get("value")

    def printed(self, scale: float) -> bytes:
        options = {"preferCSSPageSize": True, "printBackground": True, "generateTaggedPDF": False}
        return base64.b64decode(self.call("Page.printToPDF", scale=scale, **options)["data"])


@contextmanager
def opened_tab(program: Path) -> Iterator[Tab]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(TemporaryDirectory(prefix="calcdoc-", ignore_cleanup_errors=True)))
        log, profile = folder / "log", folder / "profile"
        try:
            process = _start(program, profile, log)
            stack.callback(_end, process)
            port, path = _address(process, profile, log)
            stack.enter_context(closed_if_killed(port, path, folder))
            socket = stack.enter_context(closing(WebSocket(port, path, TO_ANSWER)))
        except OSError as error:
            raise BrowserFailure(program, error.strerror or error) from None
        stack.callback(_ask_to_end, process, socket)
        yield Tab(program, socket)


def _start(program: Path, profile: Path, log: Path) -> "subprocess.Popen[bytes]":
    # Chromium does not start as root with its sandbox.
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    command = [str(program), *FLAGS, *["--no-sandbox"] * as_root, f"--user-data-dir={profile}", "about:blank"]
    with log.open("wb") as output:
        return subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output)


def _address(process: "subprocess.Popen[bytes]", profile: Path, log: Path) -> tuple[int, str]:
    """The browser writes it in two places. A snap has a temporary folder of its own, so its file is not seen."""
    deadline = time.monotonic() + TO_START
    while True:
        status, said = process.poll(), _text_of(log)
        if found := _LISTENING.search(said) or _PORT_FILE.match(_text_of(profile / "DevToolsActivePort")):
            return int(found[1]), found[2]
        if status is not None or time.monotonic() > deadline:
            why = f"no answer in {TO_START} s" if status is None else f"exit status {status}"
            raise ConnectionError("; ".join([why, *said.strip().splitlines()[-1:]]))
        time.sleep(0.02)


def _text_of(file: Path) -> str:
    try:
        return file.read_text("utf-8", "replace")
    except OSError:
        return ""


def _ask_to_end(process: "subprocess.Popen[bytes]", socket: WebSocket) -> None:
    """So it ends its own processes, and lets go of the profile, which Windows could not delete otherwise."""
    with suppress(OSError, subprocess.TimeoutExpired):
        socket.send(CLOSE)
        process.wait(TO_END)


def _end(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
