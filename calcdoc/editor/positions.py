"""Adding, copying and renaming positions."""

from collections.abc import Collection, Mapping
from typing import Any

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.editor.references import id_of, positions_of, references_in
from calcdoc.inputs.position import AnyType
from calcdoc.project import defaults
from calcdoc.project.editing import edits
from calcdoc.project.yaml_reader import read_yaml, shared_yaml

LONGEST_ID = 40


def added(text: str, index: int, id: str, kind: AnyType, *, example: bool) -> str:
    """The project's defaults take the place of the example's values."""
    data = shared_yaml(text).data
    keys = read_yaml(kind.example).data if example else {}
    given = data["defaults"] if isinstance(data.get("defaults"), dict) else {}
    supplied = {"id", "type"}.union(*(layer for _, layer in defaults.layers(given, kind)))
    if "loads" in keys:
        supplied.discard("load_duration")
    own = {name: value for name, value in keys.items() if name not in supplied}
    place = ("positions", max(0, min(index, len(positions_of(data)))))
    return edits.insert(text, place, {"id": free_id(id, _ids(data)), "type": kind.name, **own})


def copied(text: str, index: int, id: str) -> str:
    data = shared_yaml(text).data
    position_at(data, index)
    return edits.set_value(
        edits.duplicate(text, ("positions", index)), ("positions", index + 1, "id"), free_id(id, _ids(data))
    )


def renamed(text: str, index: int, id: str, rows: Mapping[str, str] | None = None) -> str:
    """`rows` has the ids in schedules, each with what becomes of it."""
    data = shared_yaml(text).data
    old, ids = id_of(position_at(data, index)), _ids(data)
    if id == old:
        return text
    id = free_id(id, ids)
    # While two positions share an id, the references stay with the other.
    new_ids = {one: one for one in ids} | dict(rows or {}) | ({old: id} if ids.count(old) == 1 else {})
    within = {name: data.get(name) for name in ("defaults", "positions")}
    found = [one for one in references_in(within, new_ids) if new_ids[one.id] != one.id]
    values = {edits.home_of(text, one.path): one.before + new_ids[one.id] + one.after for one in found}
    for path, value in values.items():
        text = edits.set_value(text, path, value)
    return edits.set_value(text, ("positions", index, "id"), id)


def position_at(data: Any, index: int) -> dict[str, Any]:
    positions = positions_of(data)
    if not 0 <= index < len(positions) or not isinstance(position := positions[index], dict):
        raise Refusal(Text("Diese Position gibt es nicht.", "There is no such position."))
    return position


def free_id(typed: str, taken: Collection[str]) -> str:
    id = " ".join(typed.split())
    if not 0 < len(id) <= LONGEST_ID:
        text = Text("Eine Positionsnummer hat 1 bis {most} Zeichen.", "A position number has 1 to {most} characters.")
        raise Refusal(text.format(most=LONGEST_ID))
    if id in taken:
        raise Refusal(Text("Die Nummer {id} ist schon vergeben.", "The number {id} is already taken.").format(id=id))
    return id


def _ids(data: Any) -> list[str]:
    return [id_of(one) for one in positions_of(data)]
