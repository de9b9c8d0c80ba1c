"""A table's columns, from its header, the row of units under it and the row of groups above it."""

import re
from collections.abc import Iterator

from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.tables.grid import Grid, Row, TableFault, column_name, is_number, words_of
from calcdoc.tables.headers import Header, folded, split_header, unit_in
from calcdoc.tables.unit_words import is_foreign_unit, is_multiple, is_unit, same_unit
from calcdoc.tables.workbook import MERGED

TWO_UNITS = Text("Die Spalte hat zwei Einheiten: {a} und {b}.", "The column has two units: {a} and {b}.")

_PATTERN = re.compile(r"[dtmyjhs]{2,4}(?:[-./: ]+\w{2,4})+|text|yes/no", re.IGNORECASE)


@struct
class TableColumn:
    """`header` is as written and may be empty; `name` is that without its unit and `remark`."""

    index: int
    header: str
    name: str
    unit: str
    remark: str = ""
    group: Header = Header("")

    @property
    def wording(self) -> Text:
        letter = Text("Spalte {name}", "column {name}").format(name=column_name(self.index))
        return Text.literal(self.header) if self.header else letter

    @property
    def spellings(self) -> list[str]:
        """What a project file may call it, the most exact first."""
        if not self.header:
            return [column_name(self.index)]
        grouped = [f"{self.group.name} {words}" for words in (self.header, self.name) if self.group.name]
        return [*grouped, self.header, f"{self.name} {self.unit}".strip(), self.name]

    def is_called(self, words: str) -> bool:
        return folded(words) in map(folded, self.spellings)


def is_unit_row(row: Row, header: Row) -> bool:
    """Units and no numbers. Columns of words may have anything under them that is merged, bracketed or a pattern."""
    cells = [words_of(cell) for index, cell in enumerate(row.cells) if cell != header.at(index)]
    # Campbell's loggers mark their row of units so, and let it hold any words.
    if cells[:1] == ["TS"] and not any(map(is_number, cells)):
        return True
    units = [unit_in(cell) for cell in cells if not _PATTERN.fullmatch(cell)]
    return any(units) and None not in units


def columns_of(
    grid: Grid, above: Row, header: Row, units: Row, rows: list[Row], faults: list[TableFault]
) -> Iterator[TableColumn]:
    """Every column that has a header or a value."""
    width = max(len(row.cells) for row in (header, *rows))
    has_groups = sum(words_of(cell) != "" for cell in above.cells) > 1
    for index, group in enumerate(_groups(above, width)):
        words = words_of(header.at(index))
        if not words and all(row.at(index) in ("", MERGED) for row in rows):
            continue
        if not words and has_groups and header.at(index) != MERGED:
            words = words_of(above.at(index))
        name, unit, remark = split_header(words)
        under = "" if units.at(index) == header.at(index) else words_of(units.at(index))
        below = "" if _PATTERN.fullmatch(under) or under in ("TS", "RN") else unit_in(under)
        below = under if below is None else below
        if unit and below and not same_unit(unit, below):
            faults.append(grid.fault(TWO_UNITS.format(a=unit, b=below), units.number, index))
        yield TableColumn(index, words, name, unit or below, remark, group)


def _groups(above: Row, width: int) -> Iterator[Header]:
    """A group reaches as far as its cell is merged, or else up to the next one."""
    group = Header("")
    for index in range(width):
        if words := words_of(above.at(index)):
            name, unit, _ = split_header(words)
            if (alone := unit_in(words)) and words != "N":
                name, unit = "", alone
            plain = is_unit(unit) or is_foreign_unit(unit) or is_multiple(unit) or "°" in unit
            group = Header(name, unit if plain else "")
        elif above.at(index) != MERGED and (not group.name or (index and above.at(index - 1) == MERGED)):
            group = Header("")
        yield group
