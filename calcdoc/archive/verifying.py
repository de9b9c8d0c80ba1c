"""Calculating a revision again, and comparing every value with the archived one."""

import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc.archive.manifest import INPUTS, RESULTS, SHEETS
from calcdoc.archive.reading import FOREIGN, Stored
from calcdoc.archive.state import State, archived_state, current_state
from calcdoc.archive.values import additions, differences
from calcdoc.archive.writing import write_new_files
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import LANGUAGES, Text
from calcdoc.project.faults import InputError
from calcdoc.project.loading import load_project
from calcdoc.project.running import run_project

Progress = Callable[[int, int], None]


@dataclass(slots=True)
class Recalculation:
    """Only if the files that it rests on are `sound` are its `differences` the program's own.

    `added` are verifications and limits that the archived version did not make; `values` counts what was compared.
    """

    sound: bool
    differences: list[Text] = field(default_factory=list)
    added: list[Text] = field(default_factory=list)
    positions: int = 0
    values: int = 0


def recalculate(stored: Stored, progress: Progress | None = None) -> Recalculation | None:
    """None if too little is left of the revision."""
    if stored.manifest is None:
        return None
    damaged = (name for name, damage in stored.damage.items() if damage != FOREIGN)
    outcome = Recalculation(not any(name in (RESULTS, SHEETS) or name.startswith(INPUTS) for name in damaged))
    try:
        archived = archived_state(stored.manifest, stored.files)
    except Refusal:
        if outcome.sound:
            raise
        return None
    try:
        now = _calculated(stored.inputs, stored.manifest.project_file, progress)
    except InputError as error:
        if not outcome.sound:
            return None
        refused = Text("Eingabe abgelehnt: {fault}", "Input refused: {fault}")
        faults = (Text.literal(*(fault.message(language) for language in LANGUAGES)) for fault in error.faults)
        outcome.differences = [refused.format(fault=fault) for fault in faults]
        return outcome
    outcome.differences = list(_differences(archived, now))
    outcome.positions = len(archived.positions)
    for id, was in archived.positions.items():
        outcome.values += len(was.values) + len(was.verifications) + sum(map(len, was.numbers.values()))
        if id in now.positions:
            outcome.added += [_at(id, what) for what in additions(was, now.positions[id])]
    return outcome


def _calculated(inputs: dict[str, bytes], project_file: str, progress: Progress | None) -> State:
    """From the bytes whose sums were checked, and nothing that lies beside them."""
    with tempfile.TemporaryDirectory(prefix="calcdoc-", ignore_cleanup_errors=True) as folder:
        write_new_files(Path(folder), inputs)
        return current_state(run_project(load_project(Path(folder, project_file)), draws=False, progress=progress))


def _differences(archived: State, now: State) -> Iterator[Text]:
    for id, was in archived.positions.items():
        if id in now.positions:
            yield from (_at(id, difference.wording) for difference in differences(was, now.positions[id]))
        else:
            yield _at(id, Text("fehlt in der neuen Berechnung", "is missing from the new calculation"))
    for id in now.positions:
        if id not in archived.positions:
            yield _at(id, Text("fehlt in den archivierten Ergebnissen", "is missing from the archived results"))


def _at(id: str, what: Text) -> Text:
    return Text("Position {id}, {what}", "Position {id}, {what}").format(id=id, what=what)
