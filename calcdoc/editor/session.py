"""One project's text, with undo and redo. Every change is saved at once."""

import threading
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from calcdoc.archive.history import refuse_writing_into_a_revision
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.project.editing.source import ChangedMeanwhile, SourceFile
from calcdoc.project.files import LARGEST_FILE, read_limited
from calcdoc.project.loading import LARGEST_PROJECT_FILE
from calcdoc.project.yaml_reader import YamlFile, shared_yaml

MOST_UNDONE = 200
_MEANWHILE = Text(
    "Die Datei wurde inzwischen anderswo geändert. Nichts wurde überschrieben.",
    "The file has been changed elsewhere meanwhile. Nothing was overwritten.",
)
_UNREADABLE = Text(
    "Die Datei lässt sich nicht lesen und bleibt, wie sie ist. Berichtigen Sie sie im Texteditor.",
    "The file cannot be read, and is left as it is. Mend it in a text editor.",
)
_TABLE_CHANGED = Text(
    "„{name}“ wurde inzwischen anderswo geändert. Nichts wurde überschrieben.",
    "“{name}” has been changed elsewhere meanwhile. Nothing was overwritten.",
)


class Rewritten(NamedTuple):
    """A table that changes together with the project file."""

    path: Path
    before: bytes
    after: bytes


class Step(NamedTuple):
    """A text to go to, and what that does to tables."""

    text: str
    tables: Sequence[Rewritten] = ()


def is_editable(source: YamlFile) -> bool:
    return source.whole and not source.faults and isinstance(source.data, dict)


class Session:
    def __init__(self, file: Path) -> None:
        refuse_writing_into_a_revision(file.resolve().parent)
        self.file = file
        self.source = SourceFile.read(file)
        self.past: list[Step] = []
        self.future: list[Step] = []
        self._burst = ""
        self._lock = threading.RLock()

    def current(self) -> SourceFile:
        """Undoing ends at a change from outside, which it would otherwise overwrite."""
        with self._lock:
            found = SourceFile.read(self.file)
            if found != self.source:
                self.source, self.past, self.future, self._burst = found, [], [], ""
            return self.source

    def seen(self, version: str) -> SourceFile:
        source = self.current()
        if source.version != version:
            raise ChangedMeanwhile(_MEANWHILE)
        return source

    def change(self, version: str, edit: Callable[[str], str | Step], burst: str = "") -> SourceFile:
        """Changes of one `burst`, such as the keystrokes in a field, are undone together."""
        with self._lock:
            before = self.seen(version).text
            if not is_editable(shared_yaml(before)):
                raise Refusal(_UNREADABLE)
            step = Step(edited) if isinstance(edited := edit(before), str) else edited
            if step.text != before:
                back = self._save(step)
                if not burst or burst != self._burst:
                    self.past = [*self.past, back][-MOST_UNDONE:]
                self.future, self._burst = [], burst
            return self.source

    def travel(self, version: str, *, back: bool) -> SourceFile:
        with self._lock:
            self.seen(version)
            origin, other = (self.past, self.future) if back else (self.future, self.past)
            if origin:
                other.append(self._save(origin[-1]))
                origin.pop()
                self._burst = ""
            return self.source

    def _save(self, step: Step) -> Step:
        """Returns the step that leads back."""
        (text, tables), before = step, self.source.text
        if len(text.encode(self.source.encoding, "replace")) + len(self.source.mark) > LARGEST_PROJECT_FILE:
            raise Refusal(Text("Die Projektdatei würde zu groß.", "The project file would become too large."))
        for table in tables:
            if read_limited(table.path, LARGEST_FILE) != table.before:
                raise ChangedMeanwhile(_TABLE_CHANGED.format(name=table.path.name))
        self.source = self.source.saved(text, {table.path: table.after for table in tables})
        return Step(before, [Rewritten(table.path, table.after, table.before) for table in tables])
