"""From a file's bytes to one table: its sheet or delimiter, its header, its units and its rows."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import pairwise, takewhile
from typing import NamedTuple

from calcdoc.core.decoding import decode
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.tables.columns import TableColumn, columns_of, is_unit_row
from calcdoc.tables.delimited import read_delimited, samples
from calcdoc.tables.grid import ROWS, ROWS_ABOVE_DATA, Grid, Row, TableError, TableFault, is_number, too_large, words_of
from calcdoc.tables.workbook import MERGED, NO_WORKBOOK, Workbook

_RULE = re.compile(r"[-–—=_]*")
_KINDS_OF_SAMPLE = {"", "Smp", "Avg", "Min", "Max", "Tot", "Std"}
_NO_ROW = Row(0, [])


class Found(NamedTuple):
    """Which row is the header, and how many of its cells speak for that."""

    at: int
    score: int


HeaderFinder = Callable[[Sequence[Row]], Found | None]


@struct
class DataTable:
    """`captions` are the lines of words between its blocks."""

    grid: Grid
    header_row: int
    columns: list[TableColumn]
    rows: list[Row]
    captions: list[Row]

    @property
    def titles(self) -> list[Row]:
        return list(takewhile(lambda row: row.number < self.header_row, self.grid.rows))

    def counts_rows(self, column: TableColumn) -> bool:
        """Whether the column is a running number from 0 or 1, up or down."""
        cells = [words_of(row.at(column.index)) for row in self.rows]
        runs = ([str(start + step) for step in range(len(cells))] for start in (0, 1))
        return not column.unit and any(run in (cells, cells[::-1]) for run in runs)

    def doubts(self, read: Collection[TableColumn]) -> Iterator[Text]:
        """Where what is read may differ from what the workbook shows."""
        hidden_rows = [row.number for row in self.rows if row.number in self.grid.hidden_rows]
        for text, which in (
            (
                Text("Ausgeblendete Zeilen sind mitgelesen: {which}.", "Hidden rows are read too: {which}."),
                hidden_rows if len(hidden_rows) <= 10 else [*hidden_rows[:10], "…"],
            ),
            (
                Text("Ausgeblendete Spalten sind mitgelesen: {which}.", "Hidden columns are read too: {which}."),
                [column for column in read if column.index in self.grid.hidden_columns],
            ),
            (
                Text(
                    "Die Mappe verlangt eine Neuberechnung. Gelesen sind die gespeicherten Werte der Formeln in: "
                    "{which}. Öffnen und speichern Sie sie in Excel.",
                    "The workbook asks to be recalculated. The stored values of its formulas are read in: "
                    "{which}. Open it in Excel, and save it.",
                ),
                [column for column in read if column.index in self.grid.unconfirmed],
            ),
        ):
            if which:
                yield text.format(which=Text.join(which))

    def data_above(self) -> Iterator[TableFault]:
        """Rows that would be taken for titles, as when a list was sorted together with its header."""
        for row in self.titles:
            filled = [cell for cell in row.cells if cell not in ("", MERGED)]
            if 2 * len(filled) > len(self.columns) and sum(map(is_number, filled)) >= min(2, len(self.columns) / 3):
                text = Text(
                    "Die Zeile sieht aus wie Daten, steht aber über der Kopfzeile {row}. Verschieben Sie sie.",
                    "The row looks like data, but stands above the header in row {row}. Move it.",
                )
                yield self.grid.fault(text.format(row=self.header_row), row.number)


def read_table(data: bytes, sheet: str | None, find_header: HeaderFinder, most_rows: int, lacking: Text) -> DataTable:
    """Raises `TableError`. `lacking` tells what a header must look like, should none be found."""
    try:
        grid = _grid(data, sheet, find_header, most_rows)
    except Refusal as refusal:
        raise TableError([TableFault(refusal.text)]) from None
    found = find_header(grid.rows[:ROWS_ABOVE_DATA])
    if not grid.rows:
        raise TableError([grid.fault(Text("Die Tabelle ist leer.", "The table is empty."))])
    if found is None:
        raise TableError([grid.fault(lacking)])
    header, rows = grid.rows[found.at], [row for row in grid.rows[found.at + 1 :] if not _is_rule(row)]
    titles = grid.rows[: found.at]
    units = rows[0] if rows and is_unit_row(rows[0], header) else _NO_ROW
    if units.cells and len(rows) > 1 and rows[1].at(0) == "" and _KINDS_OF_SAMPLE.issuperset(rows[1].cells):
        del rows[1]
    rows, captions = _without_repeated_heads(rows, titles, header, units)
    if len(rows) > most_rows:
        raise too_large(grid, most_rows, ROWS)
    faults: list[TableFault] = []
    above = titles[-1] if titles and titles[-1].number == header.number - 1 else _NO_ROW
    columns = list(columns_of(grid, above, header, units, rows, faults))
    faults += _misfits(grid, header, rows)
    if not rows:
        text = Text("Unter der Kopfzeile steht keine Zeile.", "There is no row under the header.")
        faults.append(grid.fault(text, header.number))
    if faults:
        raise TableError(faults)
    return DataTable(grid, header.number, columns, rows, captions)


def lone_words(row: Row) -> str:
    """What a row says that holds one text and nothing else."""
    filled = [cell for cell in row.cells if cell not in ("", MERGED)]
    alone = len(filled) == 1 and isinstance(filled[0], str) and not is_number(filled[0])
    return words_of(filled[0]) if alone and re.search(r"[^\W\d]{2}", str(filled[0])) else ""


def _without_repeated_heads(rows: list[Row], titles: list[Row], header: Row, units: Row) -> tuple[list[Row], list[Row]]:
    """A list that was made for printing repeats its head on every page, or under each block's caption."""
    kept: list[Row] = []
    captions: list[Row] = []
    numbers = {row.number for row in rows}
    for row in rows:
        if row.cells == header.cells:
            while kept:
                last, words = kept[-1], lone_words(kept[-1])
                # A single word straight under the data may be the id of a row that takes all else from its position.
                if not any(last.cells == title.cells for title in titles):
                    if not words or (" " not in words and last.number - 1 in numbers):
                        break
                    captions.append(last)
                kept.pop()
        elif len(row.cells) > 2 and row.cells[1] == row.cells[-1] == MERGED and lone_words(row):
            captions.append(row)
        elif row.cells != units.cells:
            kept.append(row)
    return kept, sorted(captions, key=lambda row: row.number)


def _grid(data: bytes, sheet: str | None, find_header: HeaderFinder, most_rows: int) -> Grid:
    def score(grid: Grid) -> int:
        found = find_header(grid.rows)
        return found.score if found else 0

    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise Refusal(NO_WORKBOOK)
    if not data.startswith(b"PK\x03\x04"):
        if sheet:
            raise Refusal(
                Text(
                    "Eine CSV-Datei hat keine Blätter. Streichen Sie `sheet`.",
                    "A CSV file has no sheets. Remove `sheet`.",
                )
            )
        text = decode(data, any_code_page=True)
        best = max(samples(text), key=lambda grid: (score(grid), _evenness(grid)), default=Grid(delimiter=";"))
        return read_delimited(text, best.delimiter, most_rows)
    book = Workbook(data)
    if sheet:
        names = [name for name in book.sheets if " ".join(name.split()).casefold() == sheet.casefold()]
        if not names:
            raise unknown_word(Text("Das Blatt", "The sheet"), sheet, book.sheets)
    else:
        names = book.visible
        if len(names) > 1:
            scores = {name: score(book.grid(name, ROWS_ABOVE_DATA, sample=True)) for name in names}
            names = [name for name in names if scores[name] > 1] or [name for name in names if scores[name]] or names
    if len(names) != 1:
        text_of_fault = Text(
            "Wählen Sie mit `sheet` eines der Blätter: {names}.", "Choose one of the sheets with `sheet`: {names}."
        )
        raise Refusal(text_of_fault.format(names=", ".join(names or book.sheets)))
    return book.grid(names[0], most_rows)


def _evenness(grid: Grid) -> bool:
    """Whether the delimiter splits the last rows alike. It decides where a header of one known word cannot."""
    widths = {len(row.cells) for row in grid.rows[-10:]}
    return len(widths) == 1 and widths != {1}


def _is_rule(row: Row) -> bool:
    return all(isinstance(cell, str) and _RULE.fullmatch(cell) for cell in row.cells)


def _misfits(grid: Grid, header: Row, rows: list[Row]) -> Iterator[TableFault]:
    """Lines of a CSV file whose fields may have slipped."""
    width = max(index for index, cell in enumerate(header.cells) if cell != "") + 1
    for row in rows if grid.delimiter else ():
        surplus = row.cells[len(header.cells) :]
        if len(row.cells) < width or (surplus and (any(map(is_number, surplus)) or _splits_a_number(grid, row))):
            text = Text(
                "Die Zeile hat {n} Felder, die Kopfzeile {width}. Prüfen Sie die Trennzeichen („{mark}“), "
                "oder löschen Sie die Zeile, wenn sie keine Daten enthält.",
                "The row has {n} fields and the header {width}. Check the delimiters (“{mark}”), "
                "or delete the row if it holds no data.",
            )
            mark = grid.delimiter.replace("\t", "Tab")
            yield grid.fault(text.format(n=len(row.cells), width=width, mark=mark), row.number)


def _splits_a_number(grid: Grid, row: Row) -> bool:
    if grid.delimiter != ",":
        return False
    return any(str(a).lstrip("-").isdigit() and str(b)[:1].isdigit() for a, b in pairwise(row.cells))
