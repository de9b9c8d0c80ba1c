"""The cells of a file before they have a meaning, and the faults that point at them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, time
from typing import NamedTuple

from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text

MOST_COLUMNS = 256
MOST_CELLS = 5_000_000

_NUMBER = re.compile(r"[-+−]?\d[\d.,]*(?: ?[a-zA-Z°%/²]{1,6})?")


class Formatted(float):
    """A workbook's number with the `label` that its format makes of it, such as `007` or `1.10`.

    `prefix` has the words before the number that may change its meaning. They are harmless in a name only.
    """

    __slots__ = ("label", "prefix")
    label: str
    prefix: str

    def __new__(cls, number: float, label: str, prefix: str = "") -> "Formatted":
        made = super().__new__(cls, number)
        made.label, made.prefix = label, prefix
        return made


@struct
class Measured:
    """A workbook's number whose format shows a unit, as `0 "mm"` or `0 %` do."""

    number: float
    unit: str
    label: str = ""
    prefix: str = ""

    def __str__(self) -> str:
        return f"{self.number:.15g} {self.unit}"


@struct
class Unreadable:
    """A cell without a usable value. It is a fault only where its column is used."""

    why: Text
    shown: str = ""

    def __str__(self) -> str:
        return self.shown


Cell = str | float | Measured | datetime | time | Unreadable


class Row(NamedTuple):
    """`number` is the one that a spreadsheet or an editor shows. An empty cell is ""."""

    number: int
    cells: list[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(slots=True)
class Grid:
    """The rows that hold anything. A workbook's grid has a `sheet`, and a CSV file's a `delimiter`.

    Rows are counted from 1 and columns from 0. `unconfirmed` has the columns with formulas that ask to be recalculated.
    """

    rows: list[Row] = field(default_factory=list)
    sheet: str = ""
    delimiter: str = ""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    unconfirmed: set[int] = field(default_factory=set)

    def place(self, row: int | None = None, column: int | None = None) -> Text:
        parts = (
            self.sheet and Text("Blatt „{name}“", "sheet “{name}”").format(name=self.sheet),
            row and Text(f"Zeile {row}", f"row {row}"),
            column is not None and Text("Spalte {name}", "column {name}").format(name=column_name(column)),
        )
        return Text.join(filter(None, parts))

    def fault(self, text: Text, row: int | None = None, column: int | None = None) -> "TableFault":
        return TableFault(text, self.place(row, column))


@struct
class TableFault:
    text: Text
    place: Text = NO_TEXT


class TableError(Exception):
    def __init__(self, faults: Iterable[TableFault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)


def column_name(index: int) -> str:
    """A, B, … Z, AA."""
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def words_of(cell: Cell) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).split())


def label_of(cell: Cell) -> str:
    """The cell as a name: as its format shows it."""
    return cell.label if isinstance(cell, Formatted | Measured) and cell.label else words_of(cell)


def is_number(cell: Cell) -> bool:
    return isinstance(cell, float | Measured) or bool(_NUMBER.fullmatch(str(cell)))


class Allowance:
    """Counts rows and cells while they are read, so that a table beyond the limits is refused early."""

    def __init__(self, grid: Grid, most_rows: int) -> None:
        self.grid, self.most_rows, self.cells = grid, most_rows, 0

    def add(self, row: Row) -> None:
        self.grid.rows.append(row)
        self.cells += len(row.cells)
        if len(row.cells) > MOST_COLUMNS:
            raise too_large(self.grid, MOST_COLUMNS, Text("Spalten", "columns"), row.number)
        if len(self.grid.rows) > self.most_rows + ROWS_ABOVE_DATA:
            raise too_large(self.grid, self.most_rows, ROWS, row.number)
        if self.cells > MOST_CELLS:
            raise too_large(self.grid, MOST_CELLS, Text("Zellen", "cells"), row.number)


ROWS = Text("Zeilen", "rows")
# Titles, the header and the row of units.
ROWS_ABOVE_DATA = 100


def too_large(grid: Grid, most: int, what: Text, row: int | None = None) -> TableError:
    text = Text(
        "Die Tabelle hat mehr als {most} {what}. Teilen Sie sie auf.",
        "The table has more than {most} {what}. Split it.",
    )
    return TableError([grid.fault(text.format(most=most, what=what), row)])
