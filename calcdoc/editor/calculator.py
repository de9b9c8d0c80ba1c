"""Calculates the session's text, and keeps the last good result of each position."""

import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from calcdoc.core.structs import struct
from calcdoc.editor.references import positions_of, reached_from, sources_of
from calcdoc.editor.session import Session, is_editable
from calcdoc.project.editing.source import SourceFile
from calcdoc.project.faults import Fault, InputError
from calcdoc.project.loading import Project, load_project
from calcdoc.project.memory import Memory
from calcdoc.project.results import PositionResult, ProjectResult
from calcdoc.project.running import run_project
from calcdoc.project.yaml_reader import shared_yaml

Stamps = Mapping[Path, tuple[int, int] | None]


class Superseded(Exception):
    """The text has changed since this calculation began."""


@struct
class Outcome:
    """`positions` are those that could be calculated. `stamps` are of the other files that were read."""

    source: SourceFile
    positions: Mapping[str, PositionResult]
    faults: tuple[Fault, ...]
    stamps: Stamps

    @property
    def outdated(self) -> bool:
        return _stamps(self.stamps) != self.stamps


class Calculator:
    """All that calculates or sets pages holds the `lock`: the PDF libraries serve one thread at a time."""

    def __init__(self, session: Session) -> None:
        self.session, self.memory, self.lock = session, Memory(), threading.Condition()
        self._one_whole, self._in_a_hurry = threading.Lock(), list[None]()
        self.latest: Outcome | None = None
        self.last_good: dict[str, PositionResult] = {}
        # What stands around a sheet, without any position.
        self.frame: ProjectResult | None = None

    def whole(self) -> Outcome:
        with self._one_whole, self.lock:
            source = self.session.current()
            if not (outcome := self._known(source)):
                outcome = self.latest = self._run(source, None)
                self.memory.forget_unused()
            return outcome

    @contextmanager
    def ahead(self) -> Iterator[None]:
        """Holds the lock, for which a run of the whole project pauses between two positions."""
        self._in_a_hurry.append(None)
        with self.lock:
            self._in_a_hurry.pop()
            self.lock.notify_all()
            yield

    def up_to(self, id: str) -> tuple[Outcome, bool]:
        """One position and what it takes from, so that its sheet need not wait for the rest. Also whether it is all."""
        with self.ahead():
            source = self.session.current()
            if known := self._known(source):
                return known, True
            if is_editable(read := shared_yaml(source.text)):
                outcome = self._run(source, reached_from(id, sources_of(read.data)))
                # Only its table knows that a position names one of a schedule's rows.
                has_schedules = any(isinstance(one, dict) and "table" in one for one in positions_of(read.data))
                if id in outcome.positions or not has_schedules:
                    return outcome, False
        return self.whole(), True

    def _known(self, source: SourceFile) -> Outcome | None:
        return self.latest if self.latest and self.latest.source == source and not self.latest.outdated else None

    def _run(self, source: SourceFile, only: set[str] | None) -> Outcome:
        def give_way(done: int, total: int) -> None:
            if only is None:
                self.lock.wait_for(lambda: not self._in_a_hurry)
            if self.session.source != source:
                raise Superseded

        root, project = self.session.file.parent, None
        # Taken first, so that a file which is saved during the run starts another.
        stamps = _stamps([root, root / "types", root / "templates", *(self.latest.stamps if self.latest else ())])
        try:
            project = load_project(self.session.file)
            if only is not None:
                project.drafts = [one for one in project.drafts if (one.row_of or one).id in only]
            result = run_project(project, memory=self.memory, progress=give_way)
            positions, faults, self.frame = result.positions, tuple[Fault, ...](), replace(result, positions=())
        except InputError as error:
            positions, faults = error._calculated, error.faults
            self.frame = (project and _frame_of(project)) or self.frame
        if self.session.current() != source:
            raise Superseded
        by_id = {position.id: position for position in positions}
        self.last_good = by_id if only is None and not faults else self.last_good | by_id
        return Outcome(source, dict(by_id), faults, {**_stamps(project.folder.paths if project else ()), **stamps})


def _frame_of(project: Project) -> ProjectResult | None:
    if not project.info:
        return None
    return ProjectResult(project.info, project.language, project.file_name, (), {}, {}, project.detail)


def _stamps(paths: Iterable[Path]) -> Stamps:
    def stamp(path: Path) -> tuple[int, int] | None:
        try:
            status = path.stat()
        except OSError:
            return None
        return status.st_mtime_ns, status.st_size

    return {path: stamp(path) for path in paths}
