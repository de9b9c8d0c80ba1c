"""What differs between two states of a project."""

from collections.abc import Iterator
from typing import Literal

from calcdoc.archive.inputs import InputChange, position_input_changes, project_input_changes
from calcdoc.archive.state import PositionState, State, Verdict
from calcdoc.archive.values import (
    ABSENT,
    Difference,
    additions,
    differences,
    limit_differences,
    value_differences,
)
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.report.verdicts import utilisation

Kind = Literal["added", "removed", "changed", "recalculated", "printed"]

KINDS: dict[Kind, Text] = {
    "added": Text("neu", "added"),
    "removed": Text("entfällt", "removed"),
    "changed": Text("geändert", "changed"),
    "recalculated": Text("Eingaben gleich, Ergebnisse geändert", "same inputs, other results"),
    "printed": Text("Eingaben gleich, jetzt ausführlich", "same inputs, now in full"),
}


@struct
class PositionChange:
    """`latest` is the position as it is now, or as it was before it was removed."""

    kind: Kind
    latest: PositionState
    old: PositionState | None
    new: PositionState | None
    inputs: tuple[InputChange, ...] = ()
    values: tuple[Difference, ...] = ()

    def verifications(self) -> Iterator[tuple[str, Verdict | None, Verdict | None]]:
        """Those whose verdict, or utilisation as it is printed, has changed, each as it was and as it is."""
        if self.old and self.new:
            before, now = ({v.id: v for v in position.verifications} for position in (self.old, self.new))
            for id in now | before:
                was, verdict = before.get(id), now.get(id)
                if not (was and verdict and _printed(was) == _printed(verdict)):
                    yield id, was, verdict

    def limits(self) -> dict[str, Difference]:
        return dict(limit_differences(self.old, self.new)) if self.old and self.new else {}


def _printed(verdict: Verdict) -> tuple[str, str]:
    return utilisation(verdict.utilisation, "en"), verdict.status


@struct
class Changes:
    """`versions` are those of calcdoc, old and new."""

    project: tuple[InputChange, ...]
    positions: tuple[PositionChange, ...]
    unchanged: int
    versions: tuple[str, str]

    def __bool__(self) -> bool:
        return bool(self.project or self.positions)

    @property
    def tally(self) -> Text:
        added, removed = (sum(change.kind == kind for change in self.positions) for kind in ("added", "removed"))
        text = Text(
            "Positionen: {changed} geändert, {added} neu, {removed} entfallen, {unchanged} unverändert.",
            "Positions: {changed} changed, {added} added, {removed} removed, {unchanged} unchanged.",
        )
        changed = len(self.positions) - added - removed
        return text.format(changed=changed, added=added, removed=removed, unchanged=self.unchanged)

    @property
    def other_version(self) -> Text | None:
        text = Text(
            "Der frühere Stand wurde mit calcdoc {old} berechnet, dieser mit calcdoc {new}.",
            "The earlier state was calculated with calcdoc {old}, this one with calcdoc {new}.",
        )
        return text.format(old=self.versions[0], new=self.versions[1]) if len(set(self.versions)) > 1 else None


def changes_between(old: State, new: State) -> Changes:
    one_version = old.calcdoc == new.calcdoc
    found = [_change(old.positions.get(id), position, one_version) for id, position in new.positions.items()]
    removed = [
        PositionChange("removed", was, was, None) for id, was in old.positions.items() if id not in new.positions
    ]
    project = (*project_input_changes(old.project, new.project), *_templates(old, new), *_order(old, new))
    return Changes(project, (*filter(None, found), *removed), found.count(None), (old.calcdoc, new.calcdoc))


def _change(old: PositionState | None, new: PositionState, one_version: bool) -> PositionChange | None:
    if old is None:
        return PositionChange("added", new, None, new)
    inputs = tuple(position_input_changes(old, new))
    kind: Kind
    if inputs:
        kind = "changed"
    # Another version may word a line differently, which alone is no reason to hand a position in again.
    elif any(differences(old, new)) or any(additions(old, new)) or (one_version and old.lines != new.lines):
        kind = "recalculated"
    elif new.printed and not old.printed:
        kind = "printed"
    else:
        return None
    return PositionChange(kind, new, old, new, inputs, tuple(value_differences(old, new)))


def _templates(old: State, new: State) -> Iterator[InputChange]:
    for name in sorted({*old.templates, *new.templates}):
        sums = [state.templates.get(name) for state in (old, new)]
        if sums[0] != sums[1]:
            was, now = (Text.literal(f"SHA-256 {digest[:8]}") if digest else ABSENT for digest in sums)
            yield InputChange(name, was, now, Text("Eigene Vorlage", "The project's own template"))


def _order(old: State, new: State) -> Iterator[InputChange]:
    before = [id for id in old.positions if id in new.positions]
    now = [id for id in new.positions if id in old.positions]
    if moved := [index for index, id in enumerate(now) if before[index] != id]:
        first, last = moved[0], min(moved[-1], moved[0] + 7)
        was, listed = (Text.join(ids[first : last + 1] + ["…"] * (last < moved[-1])) for ids in (before, now))
        yield InputChange("positions", was, listed, Text("Reihenfolge der Positionen", "Order of the positions"))
