"""The keys by which any position takes its rows or its forces from a table."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.inputs.fields import Choice, File, Kind, Name, schema_of
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.position import AnyType
from calcdoc.inputs.reading import Reading
from calcdoc.project.header import DecimalKey

Ignored = Annotated[Literal["ignore"], Choice({"ignorieren": "ignore"})]
Printed = Annotated[Literal["governing", "all"], Choice({"maßgebend": "governing", "alle": "all"})]


class TableOptions(Inputs):
    sheet: Name | None = key("Blatt der Arbeitsmappe", "Sheet of the workbook", None)
    columns: dict[str, Name] = key(
        "Fremde Spaltenköpfe, je mit ihrem Schlüssel oder ignore", "Foreign headers, each with its key or ignore", {}
    )
    other_columns: Ignored | None = key(
        "Spalten, die weder ein Schlüssel sind noch unter columns stehen",
        "Columns that are neither a key nor under columns",
        None,
    )
    decimal: DecimalKey | None = key("Dezimalzeichen der Tabelle", "Decimal mark of the table", None)


class TableFile(TableOptions):
    file: File = key("CSV-Datei oder Arbeitsmappe (.xlsx)", "CSV file or workbook (.xlsx)")


class _FileOrKeys(Kind):
    ROLE = "file"

    def read(self, raw: Any, reading: Reading, annotated: Any) -> TableFile:
        return TableFile.model_validate(raw if isinstance(raw, dict) else {"file": raw}, context=reading)

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, schema_of(TableFile)]}


class TableKeys(TableOptions):
    table: Annotated[TableFile, _FileOrKeys()] | None = key(
        "Tabelle mit einer Position je Zeile", "Table with one position per row", None
    )
    forces: Annotated[TableFile, _FileOrKeys()] | None = key(
        "Tabelle mit einer Kombination je Zeile", "Table with one combination per row", None
    )
    print: Printed = key("Zeilen, die ausführlich gedruckt werden", "Rows that are printed in full", "governing")


@struct
class NamedTable:
    """A table, the key that names it, and the keys among its options that stand beside that one."""

    keys: TableFile
    name: str
    beside: frozenset[str] = frozenset()

    def place_of(self, option: str) -> KeyPath:
        return (option,) if option in self.beside else (self.name, option)


@struct
class Tables:
    table: NamedTable | None
    forces: NamedTable | None
    prints_all: bool


def table_keys_of(kind: AnyType) -> list[str]:
    """A key that the type has itself stays the type's."""
    own = kind.model.model_fields
    names = ("table", "forces", "print", *TableOptions.model_fields)
    return [name for name in names if name not in own and (name != "forces" or "load_duration" in own)]


def read_table_keys(kind: AnyType, raw: Mapping[str, Any], reading: Reading) -> Tables:
    """Raises `ValidationError` or `Refusal`. Options beside both a `table` and `forces` are the table's."""
    names = table_keys_of(kind)
    if "forces" in raw and "forces" not in (*names, *kind.model.model_fields):
        text = Text(
            "Eine Schnittgrößentabelle setzt eine Positionsart mit `load_duration` voraus.",
            "A force table needs a type that has a `load_duration`.",
        )
        raise Refusal(text, "forces")
    keys = TableKeys.model_validate({name: raw[name] for name in names if name in raw}, context=reading)
    beside = {name: getattr(keys, name) for name in TableOptions.model_fields if name in keys.model_fields_set}
    found: dict[str, NamedTable] = {}
    for name, file in (("table", keys.table), ("forces", keys.forces)):
        if file:
            for option in beside.keys() & file.model_fields_set:
                text = Text("Der Schlüssel steht auch unter `{name}`.", "The key also stands under `{name}`.")
                raise Refusal(text.format(name=name), option)
            found[name], beside = NamedTable(file.model_copy(update=beside), name, frozenset(beside)), {}
    return Tables(found.get("table"), found.get("forces"), keys.print == "all")
