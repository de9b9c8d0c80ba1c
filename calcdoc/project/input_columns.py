"""A key as a column of a printed table, under the symbol and in the words that its type's sheet uses."""

import re
from collections.abc import Iterator, Sequence

from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Cell, Column, Given, Note, Record, Statement
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.project.key_paths import Key

_SYMBOL = re.compile(r"(?:[A-Za-z]|alpha|beta|gamma|rho|sigma|tau|phi|psi|theta)(?:_\w+)?")


@struct
class InputColumn:
    key: Key
    head: Column
    cells: list[Cell]
    legend: Text | None

    @property
    def width(self) -> int:
        """Roughly, in characters."""
        texts = {cell for cell in self.cells if isinstance(cell, Text | str)}
        words = [] if self.legend else self.head.text.de.split()
        return 2 + min(24, max(5, *map(len, words), *(len(Text.of(text).de) for text in texts), 0))


def input_column(key: Key, values: Sequence[object], records: Sequence[Record]) -> InputColumn:
    """`values` are those of the validated models, None where a row has none."""
    worded: dict[str, Cell] = {}
    meanings = (key.meaning, key.within) if key.path[-1] == "type" else (key.meaning,)

    def cell(value: object, record: Record) -> Cell:
        if value is None or isinstance(value, Quantity | Text):
            return value
        if isinstance(value, bool):
            return Text("ja", "yes") if value else Text("nein", "no")
        if isinstance(value, int):
            return value
        # A material's or a product's name is short; values that the author changed need the whole wording.
        name = getattr(value, "name", None)
        if isinstance(name, str | Text):
            return Text.of(value if getattr(value, "changed", None) else name)
        if str(value) not in worded:
            stated = (e.value for e in _inputs(record) if isinstance(e, Statement) and e.text in meanings)
            wording = next(stated, Text.of(value))
            worded[str(value)] = str(value) if len(wording.en) > 40 else wording
        return worded[str(value)]

    cells = [cell(value, record) for value, record in zip(values, records, strict=True)]
    first = next((index for index, value in enumerate(values) if value is not None), 0)
    units = {value.unit.name for value in values if isinstance(value, Quantity)}
    unit = units.pop() if len(units) == 1 else None
    given = (e.symbol.name for e in _inputs(records[first]) if isinstance(e, Given) and e.symbol.text == key.meaning)
    name = str(key.path[-1])
    symbol = next(given, name if _SYMBOL.fullmatch(name) else None)
    if symbol is None:
        return InputColumn(key, Column(key.meaning, unit), cells, None)
    head = Text(f"${symbol}$", f"${symbol}$")
    return InputColumn(key, Column(head, unit), cells, Text.join((head, key.meaning), ": "))


def legend_of(columns: Sequence[InputColumn]) -> Iterator[Note]:
    if legends := [column.legend for column in columns if column.legend]:
        yield Note(Text.join(dict.fromkeys(legends), "; "))


def _inputs(record: Record) -> Iterator[Given | Statement]:
    return (entry for entry in (*record.inputs, *record.entries) if isinstance(entry, Given | Statement))
