"""Changing one value, and asking where when others share it through a default or an anchor."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Literal

from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.editor.references import id_of
from calcdoc.positions.registry import OwnTypes, position_type
from calcdoc.project import defaults
from calcdoc.project.editing import edits
from calcdoc.project.editing.spelling import Value
from calcdoc.project.yaml_reader import shared_yaml

Where = Literal["here", "shared"]
Verb = Literal["set", "insert", "move"]
_NO_SUCH_PLACE = Text("Diese Stelle gibt es in der Datei nicht.", "The file has no such place.")
_ONLY_SHARED = Text(
    "Der Wert wird über einen Anker geteilt und lässt sich nicht allein ändern.",
    "The value is shared through an anchor, and cannot be changed alone.",
)
_FROM_DEFAULT = Text("Der Wert kommt aus den Vorgaben des Projekts.", "The value comes from the project's defaults.")
_REACHES = Text("Der Wert gilt auch in {place}.", "The value also holds in {place}.")


class Shared(Refusal):
    """The change has to say where it is meant."""


class Inherited(Shared):
    """It is a default that is shared."""


@struct
class Change:
    """Setting an empty value removes its key or item. `index` is where an item moves to."""

    verb: Verb
    path: KeyPath
    value: Value = ""
    index: int = 0

    def at(self, text: str, path: KeyPath) -> str:
        data = shared_yaml(text).data
        _refuse_stray(data, path, self.verb)
        if self.verb == "insert":
            return edits.insert(text, path, self.value)
        if self.verb == "move":
            return edits.move(text, path, max(self.index, 0))
        if self.value != "":
            return edits.set_value(text, path, self.value)
        if value_at(data, path) is None:
            return text
        while len(path) > 1 and isinstance(path[-2], str) and len(value_at(data, path[:-1])) == 1:
            path = path[:-1]
        return edits.remove(edits.handed_on(text, path), path)


def value_at(data: Any, path: KeyPath) -> Any:
    for name in path:
        within = isinstance(data, list) and isinstance(name, int) and 0 <= name < len(data)
        data = data[name] if within else data.get(name) if isinstance(data, dict) else None
    return data


def changed(text: str, change: Change, where: Where | None, types: OwnTypes) -> str:
    data, path = shared_yaml(text).data, change.path
    if not path:
        raise Refusal(_NO_SUCH_PLACE)
    if default := _default_behind(data, path, types):
        if where is None:
            raise Inherited(_FROM_DEFAULT)
        if where == "shared":
            return changed(text, replace(change, path=(*default, *path[3:])), where, types)
        if path[2] != "parameters" and len(path) > 3:
            text = edits.set_value(text, path[:3], value_at(data, default))
        return change.at(text, path)
    if "*" not in text:
        return change.at(text, path)
    # An item is added, moved or removed in its list.
    subject = path[:-1] if change.verb != "set" or (change.value == "" and isinstance(path[-1], int)) else path
    if where != "here":
        edited = _at_home(text, change, subject)
        others = dict.fromkeys(_place(data, place) for place in _taken_along(data, edited, subject))
        if others and where is None:
            raise Shared(_REACHES.format(place=Text.join(others)))
        return edited
    edited = change.at(edits.handed_on(text, subject), path)
    # An anchor further out still passes the change on.
    mended: set[KeyPath] = set()
    while place := next(_taken_along(data, edited, subject), None):
        if place in mended:
            raise Refusal(_ONLY_SHARED)
        mended.add(place)
        old = value_at(data, place)
        edited = edits.remove(edited, place) if old is None else edits.set_value(edited, place, old)
    return edited


def _at_home(text: str, change: Change, subject: KeyPath) -> str:
    """The change where its value is written."""
    home = edits.home_of(text, subject)
    if "<<" not in home:
        return change.at(text, (*home, *change.path[len(subject) :]))
    if change.verb == "set" and change.value != "":
        return edits.set_value(text, home, change.value)
    alone = change.at(text, change.path)
    value = value_at(shared_yaml(alone).data, subject)
    return alone if value is None else edits.set_value(text, home, value)


def _refuse_stray(data: Any, path: KeyPath, verb: Verb) -> None:
    if verb != "set" and not isinstance(path[-1], int):
        raise Refusal(_NO_SUCH_PLACE)
    for depth, name in enumerate(path):
        holder = value_at(data, path[:depth])
        if isinstance(name, int):
            room = len(holder) if isinstance(holder, list) else 0
            if not 0 <= name < room + (verb == "insert" and depth == len(path) - 1):
                raise Refusal(_NO_SUCH_PLACE)


def _default_behind(data: Any, path: KeyPath, types: OwnTypes) -> KeyPath | None:
    """The place of the default that supplies this position's key."""
    position, key = value_at(data, path[:2]), path[2:]
    if path[:1] != ("positions",) or not key or not isinstance(position, dict) or defaults.holds(position, key):
        return None
    if not isinstance(data.get("defaults"), dict):
        return None
    layers = defaults.layers(data["defaults"], position_type(str(position.get("type")), types))
    return next((("defaults", *place, key[0]) for place, keys in reversed(layers) if defaults.holds(keys, key)), None)


def _taken_along(before: Any, edited: str, subject: KeyPath) -> Iterator[KeyPath]:
    def differences(old: Any, new: Any, path: KeyPath) -> Iterator[KeyPath]:
        if old == new or path == subject:
            return
        if isinstance(old, dict) and isinstance(new, dict):
            for name in old | new:
                yield from differences(old.get(name), new.get(name), (*path, name))
        elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
            for index, pair in enumerate(zip(old, new, strict=True)):
                yield from differences(*pair, (*path, index))
        elif path != subject[: len(path)]:
            yield path

    return differences(before, shared_yaml(edited).data, ())


def _place(data: Any, path: KeyPath) -> str:
    return f"Pos. {id_of(value_at(data, path[:2]))}" if path[0] == "positions" else str(path[0])
