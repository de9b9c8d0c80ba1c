"""A table whose columns are a type's keys, read into what a project file would hold."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from calcdoc.core.numbers import DecimalMark
from calcdoc.core.record import Note
from calcdoc.core.refusal import KeyPath, Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.project.envelopes import Envelope, mark_columns, without_words
from calcdoc.project.faults import Fault, InputError
from calcdoc.project.key_paths import Key
from calcdoc.project.table_cells import with_leading_sign, written
from calcdoc.project.table_headers import Headers, KeyColumn, Vocabulary
from calcdoc.project.table_keys import NamedTable
from calcdoc.project.table_remarks import doubts_about_unread, remarks_on
from calcdoc.tables.decimals import Decimals
from calcdoc.tables.grid import Grid, Row, TableError, TableFault
from calcdoc.tables.table import DataTable, read_table

_EMPTY = ("", "-", "–", "—")
_NONE = ("none", "keine", "ohne")
_TOTALS = ("total", "sum", "summe", "gesamt", "gesamtsumme", "zwischensumme", "subtotal", "σ", "∑")


@struct
class KeyedRow:
    """`cells` has those that are filled; None stands for a key that the row takes away."""

    number: int
    cells: dict[KeyPath, Any]


@struct
class KeyedTable:
    """`where` is a grid without its rows, which names places."""

    file: str
    where: Grid
    columns: list[KeyColumn]
    rows: list[KeyedRow]
    remarks: tuple[Text, ...] = ()
    doubts: tuple[Text, ...] = ()

    @property
    def wording(self) -> Text:
        return Text.join(filter(None, (self.file, self.where.place())))

    def notes(self) -> Iterator[Note]:
        return map(Note, self.remarks)

    def notices(self) -> Iterator[Text]:
        """What was read, but may not be what the table's author meant."""
        return (Text.join((self.wording, doubt), ": ") for doubt in self.doubts)

    def column_of(self, path: KeyPath) -> int | None:
        fitting = (column for column in self.columns if column.key.path == path[: len(column.key.path)])
        return next((column.index for column in fitting), None)

    def fault(self, refusal: Refusal, row: KeyedRow, position: str) -> Fault:
        place = self.where.place(row.number, self.column_of(refusal.key))
        return Fault(self.file, refusal.text, place, position[:40], refusal.key)


def read_keyed(
    source: NamedTable, vocabulary: Vocabulary, decimal: DecimalMark | None, most_rows: int, position: str
) -> KeyedTable:
    """Raises `InputError` for faults in the table, and `Refusals` for those in the keys that describe it."""
    file = source.keys.file
    headers = Headers(source, vocabulary)
    lacking = Text(
        "Keine Zeile nennt Schlüssel dieser Positionsart als Spaltenköpfe. Ordnen Sie fremde Köpfe mit `columns` zu. "
        "Möglich sind: {names}.",
        "No row has keys of this type as its headers. Map foreign headers with `columns`. The choices are: {names}.",
    ).format(names=", ".join(name for name in vocabulary.names() if "." not in name))
    try:
        table = read_table(file.data, source.keys.sheet, headers.find, most_rows, lacking)
        if vocabulary.combinations:
            table = without_words(table, headers.columns_of_words(table))
        marks = mark_columns(table) if vocabulary.combinations else []
        assigned = headers.assign(table, marks)
        columns, ids = assigned.read, {}
        indices = {column.index for column in columns}
        doubts = [
            *table.doubts([column for column in table.columns if column.index in indices]),
            *doubts_about_unread(table, [c for c in assigned.unclaimed if c not in marks], vocabulary),
        ]
        if vocabulary.combinations:
            envelope = Envelope(table, columns, marks)
            table, ids = replace(table, rows=envelope.rows), envelope.ids()
            doubts += envelope.doubts()
        rows = _rows(table, columns, _decimals(table, columns, source.keys.decimal, decimal))
    except TableError as error:
        raise InputError(Fault(file.name, fault.text, fault.place, position) for fault in error.faults) from None
    rows = [replace(row, cells=row.cells | {("id",): ids[row.number]}) if row.number in ids else row for row in rows]
    remarks = tuple(remarks_on(table, assigned))
    where = Grid(sheet=table.grid.sheet, delimiter=table.grid.delimiter)
    return KeyedTable(file.name, where, columns, rows, remarks, tuple(doubts))


def _decimals(
    table: DataTable, columns: Sequence[KeyColumn], named: DecimalMark | None, project: DecimalMark | None
) -> Decimals:
    if named:
        return Decimals(named, certain=True)
    cells = {row.at(column.index) for column in columns if column.key.unit for row in table.rows}
    numbers = (with_leading_sign(cell) for cell in cells)
    return Decimals.of({cell for cell in numbers if isinstance(cell, str)}, table.grid.delimiter, project)


def _rows(table: DataTable, columns: list[KeyColumn], decimals: Decimals) -> list[KeyedRow]:
    faults: list[TableFault] = []

    def cells_of(row: Row) -> Iterator[tuple[KeyPath, Any]]:
        for column in columns:
            cell, path = row.at(column.index), column.key.path
            if cell in _EMPTY:
                continue
            if isinstance(cell, str) and _takes_away(cell, column.key):
                yield path[:-1] if len(path) > 1 and path[-1] == "type" else path, None
                continue
            try:
                yield path, written(cell, column, decimals)
            except Refusal as refusal:
                faults.append(table.grid.fault(refusal.text, row.number, column.index))
                yield path, None

    rows = [KeyedRow(row.number, dict(cells_of(row))) for row in table.rows]
    text = Text(
        "Die Zeile hat in keiner gelesenen Spalte einen Wert. Füllen oder löschen Sie sie.",
        "The row has no value in any column that is read. Fill it in, or delete it.",
    )
    faults += [table.grid.fault(text, row.number) for row in rows if not row.cells]
    text = Text("Das ist wohl eine Summenzeile. Löschen Sie sie.", "This seems to be a row of totals. Delete it.")
    faults += [table.grid.fault(text, row.number) for row in table.rows if _is_total(row)]
    if faults:
        raise TableError(faults)
    return rows


def _is_total(row: Row) -> bool:
    first = next(cell for cell in row.cells if cell != "")
    return isinstance(first, str) and first.casefold().rstrip(":") in _TOTALS


def _takes_away(cell: str, key: Key) -> bool:
    word = cell.casefold()
    return word in _NONE and "none" not in key.choices and key.path[0] not in ("id", "type", "title", "remarks")
