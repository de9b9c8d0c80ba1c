"""Reading an office's own types: from `types/*.yaml`, and from `types:` in the project file."""

import hashlib
import json
import re
from collections.abc import Iterator
from typing import Any

from pydantic import ValidationError

from calcdoc.core.decoding import decode
from calcdoc.core.numbers import DecimalMark
from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.inputs.models import Inputs, key, refusals_of
from calcdoc.inputs.position import AnyType
from calcdoc.inputs.reading import Reading
from calcdoc.project.defaults import SHARED_KEYS
from calcdoc.project.faults import Fault, at_line
from calcdoc.project.files import ProjectFolder
from calcdoc.project.header import DecimalKey
from calcdoc.project.results import flattened
from calcdoc.project.yaml_reader import YamlFile, read_yaml

_NAME = re.compile(r"[a-zäöü][a-zäöü0-9_]{0,39}")
# A report lays these out by their names.
_FIXED = ("chapter", *SHARED_KEYS)
_NO_NAME = Text(
    "Der Name einer Positionsart besteht aus bis zu 40 Kleinbuchstaben, Ziffern und Unterstrichen, "
    "und ist keiner von: {fixed}.",
    "A type's name consists of up to 40 small letters, digits and underscores, and is none of: {fixed}.",
).format(fixed=", ".join(_FIXED))
_TWICE = Text("Diese Positionsart steht schon in {file}.", "This type already stands in {file}.")


class _TypesFile(Inputs):
    """It serves projects of any language, so it has a decimal mark of its own."""

    decimal: DecimalKey | None = key("Dezimalzeichen in mehrdeutigen Zahlen", "Decimal mark of ambiguous numbers", None)
    types: dict[str, Any] = key("Eigene Positionsarten des Büros", "The office's own position types")


@struct
class _Holder:
    """A file with `types:`."""

    name: str
    source: YamlFile
    decimal: DecimalMark | None = None

    def fault(self, text: Text, path: KeyPath, line: int | None = None) -> Fault:
        return Fault(self.name, text, at_line(line or self.source.line_of(path)), None, path)


def read_office_types(
    source: YamlFile, file_name: str, folder: ProjectFolder, decimal: DecimalMark
) -> tuple[dict[str, AnyType | None], list[Fault]]:
    """A type that is refused keeps its name, so that its positions are not blamed."""
    types: dict[str, AnyType | None] = {}
    files: dict[str, str] = {}
    faults: list[Fault] = []
    for holder in (*_files(folder, faults), _Holder(file_name, source, decimal)):
        declared = holder.source.data.get("types") if isinstance(holder.source.data, dict) else None
        for name, raw in declared.items() if isinstance(declared, dict) else ():
            types[name] = None
            if name in files or name in _FIXED or not _NAME.fullmatch(name):
                faults.append(
                    holder.fault(_TWICE.format(file=files[name]) if name in files else _NO_NAME, ("types", name))
                )
                continue
            files[name] = holder.name
            from calcdoc.positions.document.office_type import Definition, office_type

            try:
                definition = Definition.model_validate(raw, context=Reading(holder.decimal))
            except ValidationError as error:
                faults += (holder.fault(one.text, ("types", name, *one.key)) for one in refusals_of(error))
            else:
                digest = hashlib.sha256(json.dumps(flattened(definition)).encode()).hexdigest()[:16]
                types[name] = office_type(name, definition, holder.name, holder.decimal, f"SHA-256 {digest}")
    return types, faults


def _files(folder: ProjectFolder, faults: list[Fault]) -> Iterator[_Holder]:
    for name in (f"types/{name}" for name in folder.names_in("types", ".yaml", ".yml", ".YAML", ".YML")):
        try:
            holder = _Holder(name, read_yaml(decode(folder.file(name).data)))
        except Refusal as refusal:
            faults.append(Fault(name, refusal.text))
            continue
        faults += (holder.fault(text, path, line) for line, path, text in holder.source.faults)
        if not holder.source.data:
            continue
        try:
            yield _Holder(name, holder.source, _TypesFile.model_validate(holder.source.data).decimal)
        except ValidationError as error:
            faults += (holder.fault(one.text, one.key) for one in refusals_of(error))
            yield holder


def definition_of(kind: AnyType) -> dict[str, str]:
    """Counts among a position's inputs, so that its fingerprint and its revisions follow a change of its type."""
    return {"definition": digest} if (digest := getattr(kind, "digest", "")) else {}
