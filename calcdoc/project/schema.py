"""The project file described: as JSON Schema for editors, and as a list of keys for people."""

from collections.abc import Iterator
from typing import Any

from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.reliefs import SharedKeys
from calcdoc.inputs.fields import schema_of
from calcdoc.inputs.position import AnyType
from calcdoc.positions.document.office_type import Definition
from calcdoc.positions.registry import NO_OWN_TYPES, OwnTypes, position_type, usable_types
from calcdoc.project.defaults import SHARED_KEYS
from calcdoc.project.header import Header
from calcdoc.project.table_keys import TableKeys, table_keys_of


def project_schema(own: OwnTypes = NO_OWN_TYPES) -> dict[str, Any]:
    schema = schema_of(Header)
    schema["properties"]["types"]["additionalProperties"] = schema_of(Definition)
    kinds = usable_types(own)[0]
    types = {kind.name: schema_of(kind.model) for kind in kinds}
    shared = schema_of(SharedKeys)["properties"]
    # Defaults may give any key, so an editor can insist only on the id and the type.
    defaults: dict[str, Any] = {name: shared[name] for name in SHARED_KEYS}
    defaults |= {name: types[name] | {"required": []} for name in types}
    schema["properties"]["defaults"] |= {"properties": defaults, "additionalProperties": False}
    schema["properties"]["positions"]["items"] = {
        "type": "object",
        "required": ["id", "type"],
        "properties": {"type": {"enum": list(types)}},
        "allOf": [
            {"if": {"properties": {"type": {"const": kind.name}}}, "then": _optional(position_schema(kind))}
            for kind in kinds
        ],
    }
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "calcdoc project"}


def _optional(node: Any) -> Any:
    """A table may give any key too, within a map as well."""
    if isinstance(node, dict):
        return {
            name: [] if name == "required" and isinstance(item, list) else _optional(item)
            for name, item in node.items()
        }
    return [_optional(item) for item in node] if isinstance(node, list) else node


def position_schema(kind: AnyType) -> dict[str, Any]:
    schema, tables = schema_of(kind.model), schema_of(TableKeys)["properties"]
    return schema | {"properties": schema["properties"] | {name: tables[name] for name in table_keys_of(kind)}}


@struct
class KeyDescription:
    """`takes` is a unit or a list of choices; `default` is None for a key that must be given."""

    name: str
    meaning: Text
    takes: str
    default: str | None


def describe_keys(type_name: str, own: OwnTypes = NO_OWN_TYPES) -> list[KeyDescription]:
    described: dict[tuple[str, str], KeyDescription] = {}
    for key in _described("", position_schema(position_type(type_name, own))):
        # The map form of a table only repeats the keys that may stand beside it.
        if not key.name.startswith(("table.", "forces.")):
            described.setdefault((key.name, key.takes), key)
    return list(described.values())


def _alternatives(schema: dict[str, Any]) -> Iterator[dict[str, Any]]:
    yield schema
    if "x-choices" not in schema:
        for inner in [*schema.get("anyOf", ()), *([schema["items"]] if isinstance(schema.get("items"), dict) else ())]:
            yield from _alternatives(inner)


def _described(prefix: str, schema: dict[str, Any]) -> Iterator[KeyDescription]:
    for name, key in schema.get("properties", {}).items():
        if "x-de" not in key:
            continue
        forms = list(_alternatives(key))
        takes = [form.get("x-unit") or form.get("const") or " | ".join(form.get("x-choices", ())) for form in forms]
        default = None if name in schema.get("required", ()) else str(key.get("default") or "")
        meaning = Text(key["x-de"], key["description"])
        yield KeyDescription(prefix + name, meaning, " ".join(map(str, filter(None, takes))), default)
        for form in forms:
            yield from _described(f"{prefix}{name}.", form)
