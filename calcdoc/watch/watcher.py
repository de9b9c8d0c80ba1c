"""Keeps a project's HTML report up to date with its files."""

import threading
import time
import traceback
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Self

from calcdoc.archive.history import ARCHIVE, history_of, placed
from calcdoc.core.record import Detail
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Language
from calcdoc.project.faults import InputError
from calcdoc.project.loading import load_project
from calcdoc.project.memory import Memory
from calcdoc.project.running import run_project
from calcdoc.report.document import Report
from calcdoc.report.html import html_report

PAUSE = 0.03
MOST_FAULTS_SHOWN = 50
Stamp = tuple[int, int, int] | None


@struct
class State:
    """The last good report, and what is wrong with the files now. `version` counts the changes of either."""

    version: int = 0
    html: str = ""
    error: str = ""


class Watcher:
    def __init__(self, file: Path, language: Language | None, detail: Detail | None) -> None:
        self.file, self.language, self.detail = file, language, detail
        self.state = State()
        self._changed = threading.Condition()
        self._cache = TemporaryDirectory(prefix="calcdoc-", ignore_cleanup_errors=True)
        self._memory = Memory()
        self._watched = {file, file.parent, file.parent / "templates", file.parent / "types", file.parent / ARCHIVE}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._cache.cleanup()

    def state_after(self, version: int, timeout: float) -> State:
        with self._changed:
            self._changed.wait_for(lambda: self.state.version not in (0, version), timeout)
            return self.state

    def run(self) -> None:
        # Stamps are taken before the files are read, so that a save during a build starts another.
        seen: dict[Path, Stamp] = {}
        while True:
            stamps = {path: _stamp(path) for path in self._watched}
            if stamps != seen:
                seen = stamps
                self._publish(self._built())
            time.sleep(PAUSE)

    def _publish(self, state: State) -> None:
        if state != self.state:
            with self._changed:
                self.state = replace(state, version=state.version + 1)
                self._changed.notify_all()

    def _built(self) -> State:
        language = self.language or "en"
        try:
            project = load_project(self.file)
            language = self.language or project.language
            try:
                result = run_project(project, memory=self._memory)
            finally:
                self._watch(project.folder.paths)
            self._memory.forget_unused()
            named, revisions = placed(result, history_of(self.file))
            html = html_report(Report(named, language, self.detail, revisions), Path(self._cache.name))
        except InputError as error:
            # The fault may be a file that is yet to be put into a subfolder.
            self._watch(self.file.parent.glob("*"))
            message = "\n".join(fault.message(error.language) for fault in error.faults[:MOST_FAULTS_SHOWN])
        except Refusal as refusal:
            message = refusal.text.plain(language)
        except Exception:
            # A page that stayed as it was would pass for the current one.
            message = traceback.format_exc()
        else:
            return replace(self.state, html=html, error="")
        return replace(self.state, error=message)

    def _watch(self, files: Iterable[Path]) -> None:
        for file in files:
            self._watched |= {file, file.parent}


def _stamp(path: Path) -> Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
