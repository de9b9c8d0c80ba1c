"""The keys of a type as the headers of a table name them, such as `reinforcement.d` or `members.2.t`."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from calcdoc.core.refusal import KeyPath
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.inputs.fields import schema_of
from calcdoc.inputs.models import Inputs
from calcdoc.tables.headers import folded

Schema = dict[str, Any]

_IN_WORDS = ("id", "type", "title", "remarks", "accept", "product", "base", "text", "name", "forces")
_LONGEST_LIST = 100


@struct
class Key:
    """`unit` is that of a key with a dimension; one `in_words` is no number. `within` names the map that holds it."""

    path: KeyPath
    meaning: Text
    unit: str = ""
    in_words: bool = False
    choices: frozenset[str] = frozenset()
    within: Text = NO_TEXT

    @property
    def name(self) -> str:
        return dotted(self.path)


def dotted(path: KeyPath) -> str:
    return ".".join(str(part + 1 if isinstance(part, int) else part) for part in path)


def alternatives(schema: Schema) -> Iterator[Schema]:
    yield schema
    for inner in schema.get("anyOf", ()):
        yield from alternatives(inner)


@cache
def _schema(model: type[Inputs]) -> Schema:
    return schema_of(model)


def find_key(model: type[Inputs], name: str) -> Key | None:
    """Letter case, spaces and underscores are free as long as only one key fits."""
    forms, path = [_schema(model)], []
    meanings: list[Text] = []
    for word in name.split("."):
        part, inner = _step(forms, word.strip())
        if not inner:
            return None
        path.append(part)
        forms = [form for schema in inner for form in alternatives(schema)]
        explained = (Text(form["x-de"], form["description"]) for form in forms if "x-de" in form)
        meanings.append(next(explained, Text.literal(dotted((part,)))))
    unit = next((form["x-unit"] for form in forms if "x-unit" in form), "")
    choices = frozenset(str(word) for form in forms for word in form.get("x-choices", ()))
    in_words = not unit and (bool(choices) or any(part in _IN_WORDS for part in path))
    return Key(tuple(path), meanings[-1], unit, in_words, choices, Text.join(meanings[:-1]))


def _step(forms: list[Schema], word: str) -> tuple[str | int, list[Schema]]:
    names = {name for form in forms for name in form.get("properties", ())}
    fitting = [word] if word in names else [name for name in names if folded(name) == folded(word)]
    if len(fitting) == 1:
        return fitting[0], [
            form["properties"][fitting[0]] for form in forms if fitting[0] in form.get("properties", ())
        ]
    if re.fullmatch(r"[1-9]\d?\d?", word, re.ASCII) and int(word) <= _LONGEST_LIST:
        index = int(word) - 1
        items = [form["items"] for form in forms if isinstance(form.get("items"), dict)]
        items += [item for form in forms for item in form.get("prefixItems", ())[index : index + 1]]
        if items:
            return index, items
    free = [form.get("additionalProperties") for form in forms]
    return word, [schema for schema in free if word and isinstance(schema, dict)]


def key_names(model: type[Inputs]) -> list[str]:
    """For the hint at a header that is unknown."""

    def names(prefix: str, schema: Schema) -> Iterator[str]:
        for form in alternatives(schema):
            for name, inner in form.get("properties", {}).items():
                yield prefix + name
                yield from names(f"{prefix}{name}.", inner)
            if isinstance(form.get("items"), dict):
                yield from names(f"{prefix}1.", form["items"])

    return sorted(dict.fromkeys(names("", _schema(model))), key=lambda name: "." in name)


def overlaid(keys: Mapping[str, Any], cells: Mapping[KeyPath, Any]) -> dict[str, Any]:
    """The keys with a row's cells put in. A cell that is None takes its key away."""
    merged = dict(keys)
    # A row that chooses another kind of reinforcement inherits nothing of the position's kind.
    for path, value in cells.items():
        if len(path) > 1 and path[-1] == "type" and folded(str(value_at(merged, path) or value)) != folded(str(value)):
            merged = _put(merged, path[:-1], {})
    for path, value in cells.items():
        merged = _put(merged, path, value)
    return merged


def value_at(node: Any, path: KeyPath) -> Any:
    """Within keys as they were written, or within a model."""
    for part in path:
        if isinstance(node, Mapping):
            node = node.get(part)
        elif isinstance(part, int):
            node = node[part] if isinstance(node, list | tuple) and part < len(node) else None
        else:
            node = None if isinstance(node, str) else getattr(node, part, None)
    return node


def _put(node: Any, path: KeyPath, value: Any) -> Any:
    if not path:
        return value
    if value is None and value_at(node, path) is None:
        return node
    part = path[0]
    copy: Any
    if isinstance(part, int):
        copy = list(node) if isinstance(node, list) else []
        copy += [{}] * (part + 1 - len(copy))
    else:
        copy = {part: None} | node if isinstance(node, dict) else {part: None}
    copy[part] = _put(copy[part], path[1:], value)
    if copy[part] is None:
        del copy[part]
    return copy
