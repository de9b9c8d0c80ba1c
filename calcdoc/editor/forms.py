"""Forms from the input models' JSON Schema, as a tree of fields that the page draws."""

from collections.abc import Iterator
from typing import Any

from calcdoc.core.text import Language, Text
from calcdoc.inputs.fields import schema_of
from calcdoc.positions.registry import OwnTypes, position_type
from calcdoc.project.defaults import SHARED_KEYS
from calcdoc.project.header import Header
from calcdoc.project.schema import position_schema, project_schema
from calcdoc.project.yaml_reader import read_yaml
from calcdoc.report.typography.symbols import base_and_subscript

Schema = dict[str, Any]
Field = dict[str, Any]
_ELSEWHERE = ("format", "defaults", "products", "types", "positions")


def position_form(name: str, types: OwnTypes, language: Language) -> Field:
    """The keys of its `example` are the usual ones, and are not folded away."""
    kind = position_type(name, types)
    form = _field(position_schema(kind), language)
    form["fields"] = [field for field in form["fields"] if field["name"] not in ("id", "type")]
    return form | {
        "type": kind.name,
        "label": kind.title.plain(language),
        "example": read_yaml(kind.example).data,
        "shared": [name for name in SHARED_KEYS if name in kind.model.model_fields],
        "sizable": kind.stock is not None,
    }


def header_form(part: str, types: OwnTypes, language: Language) -> Field:
    """Of `defaults`, of `products`, or of all else outside the positions."""
    if part == "defaults":
        form = _field(project_schema(types)["properties"]["defaults"], language)
        for field in form["fields"]:
            field["required"] = False
            if field["name"] not in SHARED_KEYS:
                field["label"] = position_type(field["name"], types).title.plain(language)
                field["fields"] = [one for one in field["fields"] if one["name"] not in ("id", "type")]
        return form | {"example": dict.fromkeys(SHARED_KEYS[:3], "")}
    schema = schema_of(Header)
    if part == "products":
        return _field(schema["properties"]["products"], language)
    form = _field(schema, language)
    form["fields"] = [field for field in form["fields"] if field["name"] not in _ELSEWHERE]
    details = next(field for field in form["fields"] if field["name"] == "project")
    details["label"] = Text("Angaben zum Projekt", "The project's details").plain(language)
    usual = {"project": {field["name"]: "" for field in details["fields"]}, "detail": "", "load_path": ""}
    return form | {"example": usual}


def _alternatives(schema: Schema) -> Iterator[Schema]:
    if "anyOf" not in schema and schema.get("type") != "null":
        yield schema
    for inner in schema.get("anyOf", ()):
        # An `enum` also holds every other spelling of the choices.
        choices = {"x-choices": schema["x-choices"]} if "enum" in inner and "x-choices" in schema else {}
        yield from _alternatives(choices | inner)


def _marked(schema: Schema, mark: str) -> Any:
    inner = (_marked(one, mark) for one in schema.get("anyOf", ()))
    return schema.get(mark) or next(filter(None, inner), None)


def _field(schema: Schema, language: Language) -> Field:
    """One that can have several shapes is `either`, and the value that it has decides."""
    shapes = [_shape(one, language) for one in _alternatives(schema)] or [{"kind": "text"}]
    if any([one["name"] for one in shape.get("fields", ())] == ["de", "en"] for shape in shapes):
        shapes = [{"kind": "words"}]
    for shape in shapes:
        if shape["kind"] == "text" and not shape.get("suggestions"):
            listed = _marked(schema, "x-choices") or ()
            shape["suggestions"] = [one for one in listed if "…" not in one]
        if role := _marked(schema, "x-role"):
            shape["role"] = role
    return shapes[0] if len(shapes) == 1 else {"kind": "either", "shapes": shapes}


def _shape(schema: Schema, language: Language) -> Field:
    if "properties" in schema:
        keys = schema["properties"].items()
        required = schema.get("required", ())
        return {"kind": "group", "fields": [_key(name, key, name in required, language) for name, key in keys]}
    if schema.get("type") == "array":
        return {"kind": "list", "item": _field(schema.get("items") or {}, language)}
    if schema.get("type") == "object":
        item = schema.get("additionalProperties")
        return {"kind": "map", "item": _field(item if isinstance(item, dict) else {}, language)}
    if "const" in schema or "enum" in schema:
        choices = schema.get("x-choices") or schema.get("enum") or [schema["const"]]
        return {"kind": "choice", "choices": list(map(str, choices))}
    return {"kind": "text", "unit": schema.get("x-unit", ""), "suggestions": schema.get("examples", [])}


def _key(name: str, schema: Schema, required: bool, language: Language) -> Field:
    label = Text(schema.get("x-de", name), schema.get("description", name)).plain(language)
    default = schema.get("default")
    base, index = base_and_subscript(name, language)
    is_symbol = len(base) == 1 or name.startswith("Delta")
    return _field(schema, language) | {
        "name": name,
        "label": label,
        "symbol": [base, index] if is_symbol else None,
        "required": required,
        "default": str(default).lower() if isinstance(default, bool) else default or None,
    }
