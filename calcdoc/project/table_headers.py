"""Which column of a table holds which key, with which sign and in which unit."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import KeyPath, Refusal, Refusals, did_you_mean
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.project.key_paths import Key
from calcdoc.project.table_keys import NamedTable
from calcdoc.tables.columns import TWO_UNITS, TableColumn
from calcdoc.tables.grid import Row, TableError, column_name, words_of
from calcdoc.tables.headers import folded, split_header
from calcdoc.tables.table import DataTable, Found
from calcdoc.tables.unit_words import (
    is_foreign_force,
    is_multiple,
    is_unit,
    is_weight,
    same_unit,
    tidy_unit,
    units_within,
)

_IGNORE = ("ignore", "ignorieren")
_MINUS = ("-", "−", "–")
_FORCES_ONLY = Text(
    " Eine Schnittgrößentabelle enthält nur Einwirkungen; Maße und Baustoffe stehen bei der Position.",
    " A force table holds actions only; geometry and materials stand at the position.",
)


@struct
class KeyColumn:
    """A `flipped` column is read with the other sign."""

    index: int
    key: Key
    unit: str
    flipped: bool = False


@struct
class Vocabulary:
    """The keys that a table's columns may be, and whether its rows are `combinations` rather than positions."""

    find: Callable[[str], Key | None]
    names: Callable[[], list[str]]
    combinations: bool = False


@dataclass(slots=True)
class Assignment:
    """`ignored` are the columns that `columns` names so, and `unclaimed` those that nothing names."""

    read: list[KeyColumn] = field(default_factory=list)
    ignored: list[TableColumn] = field(default_factory=list)
    unclaimed: list[TableColumn] = field(default_factory=list)


class Headers:
    def __init__(self, source: NamedTable, vocabulary: Vocabulary) -> None:
        self.source, self.vocabulary, self.find_key = source, vocabulary, cache(vocabulary.find)
        self.mapped = source.keys.columns
        self.by_folded = {folded(header): header for header in self.mapped}
        text = Text("„{name}“ ist hier kein Schlüssel.{hint}", "“{name}” is not a key here.{hint}")
        refusals = [
            Refusal(text.format(name=name, hint=did_you_mean(name, [*vocabulary.names(), "ignore"])), header)
            for header, name in self.mapped.items()
            if name.casefold() not in _IGNORE and not self.key_of(name)
        ]
        if refusals:
            raise Refusals(refusal.under(*source.place_of("columns")) for refusal in refusals)

    def key_of(self, header: str) -> Key | None:
        name, _, remark = split_header(header)
        return None if remark else self.find_key(name[1:].strip() if name.startswith(_MINUS) else name)

    def entry_for(self, spellings: Sequence[str]) -> str | None:
        """The entry of `columns` that means a header."""
        for words in spellings:
            if entry := words if words in self.mapped else self.by_folded.get(folded(words)):
                return entry
        return None

    def find(self, rows: Sequence[Row]) -> Found | None:
        """The first row that is mostly known headers, or else the one with the most of them."""
        best = None
        for at, row in enumerate(rows):
            headers = [words for cell in row.cells if (words := words_of(cell))]
            known = sum(bool(self.entry_for((w, split_header(w).name)) or self.key_of(w)) for w in headers)
            if known >= 2 and 2 * known > len(headers):
                return Found(at, known)
            if known > (best.score if best else 0):
                best = Found(at, known)
        return best

    def columns_of_words(self, table: DataTable) -> list[int]:
        entries = {column: self.entry_for(column.spellings) for column in table.columns}
        targets = {column.index: self.mapped[entry] if entry else column.header for column, entry in entries.items()}
        return [index for index, target in targets.items() if (key := self.key_of(target)) and key.in_words]

    def assign(self, table: DataTable, marks: Sequence[TableColumn]) -> Assignment:
        """Columns of `marks`, such as max and min, need no entry."""
        faults, unused, found = list(table.data_above()), dict(self.mapped), Assignment()
        chosen: list[tuple[TableColumn, str]] = []
        for column in table.columns:
            entry = self.entry_for(column.spellings) if column.header else self._entry_by_letter(table, column)
            if entry is not None:
                unused.pop(entry, None)
            may_stay_unread = not column.header or self.source.keys.other_columns or column in marks
            if entry is not None and self.mapped[entry].casefold() in _IGNORE:
                found.ignored.append(column)
            elif entry is None and may_stay_unread and not self.key_of(column.header):
                found.unclaimed.append(column)
            else:
                chosen.append((column, "" if entry is None else self.mapped[entry]))
        elsewhere = _Elsewhere(table, [*found.ignored, *found.unclaimed])
        columns: dict[KeyPath, KeyColumn] = {}
        for column, target in chosen:
            try:
                keyed = self._column(column, target, elsewhere)
                if columns.setdefault(keyed.key.path, keyed) is not keyed:
                    text = Text("Für {key} gibt es schon eine Spalte.", "There is a column for {key} already.")
                    raise Refusal(text.format(key=keyed.key.name))
            except Refusal as refusal:
                faults.append(table.grid.fault(refusal.text, table.header_row, column.index))
        for entry, name in unused.items():
            if name.casefold() not in _IGNORE:
                text = Text(
                    "Die Spalte „{entry}“, die `columns` nennt, fehlt.{hint}",
                    "The column “{entry}”, which `columns` names, is missing.{hint}",
                )
                hint = did_you_mean(entry, (column.header for column in table.columns))
                faults.append(table.grid.fault(text.format(entry=entry, hint=hint), table.header_row))
        if faults:
            raise TableError(faults)
        # A whole map goes in before the keys within it.
        found.read = sorted(columns.values(), key=lambda column: len(column.key.path))
        return found

    def _entry_by_letter(self, table: DataTable, column: TableColumn) -> str | None:
        """A header such as N comes before the column with that letter. An empty entry means any without a header."""
        letter = column_name(column.index)
        is_header = any(other.header and other.is_called(letter) for other in table.columns)
        return next((entry for entry in ("" if is_header else letter, "") if entry in self.mapped), None)

    def _column(self, column: TableColumn, target: str, elsewhere: "_Elsewhere") -> KeyColumn:
        key = self.key_of(target or column.header)
        if key is None:
            text = Text(
                "Die Spalte „{header}“ ist unbekannt.{hint} Nennen Sie unter `columns` ihren Schlüssel oder ignore, "
                "oder setzen Sie `other_columns: ignore`.",
                "The column “{header}” is unknown.{hint} Under `columns`, give it its key or ignore, "
                "or set `other_columns: ignore`.",
            )
            hint = did_you_mean(column.name, self.vocabulary.names())
            if self.vocabulary.combinations and not hint:
                hint = _FORCES_ONLY
            raise Refusal(text.format(header=column.header[:80], hint=hint))
        flipped = (target or column.header).startswith(_MINUS)
        if key.in_words:
            if flipped:
                raise Refusal(Text("{key} hat kein Vorzeichen.", "{key} has no sign.").format(key=key.name))
            return KeyColumn(column.index, key, "")
        added = split_header(target).unit
        stated = column.unit or (column.group.unit if _may_measure(column.group.unit, key) else "")
        if added and stated and not same_unit(added, stated):
            raise Refusal(TWO_UNITS.format(a=stated, b=added))
        if unit := stated or added:
            Quantity.of(1, unit).to(key.unit or unit)
            elsewhere.confirm(column, key, unit)
        return KeyColumn(column.index, key, unit, flipped)


def _may_measure(unit: str, key: Key) -> bool:
    if not unit or not key.unit:
        return False
    if is_weight(unit) and key.unit == "kN":
        return True
    if is_unit(unit) and not is_multiple(unit):
        return unit_named(unit).dimension is unit_named(key.unit).dimension
    return is_multiple(unit) or is_foreign_force(unit) == ("N" in key.unit)


class _Elsewhere:
    """Units that a table names outside its headers: in titles, in captions and in columns that are not read."""

    def __init__(self, table: DataTable, unread: Sequence[TableColumn]) -> None:
        self.titles = {unit for row in table.titles for unit in _units_in(row)}
        # A sheet that is just called MN may be about moments and axial forces.
        self.titles.update(units_within("".join(re.findall(r"(?:\bin |\().*", table.grid.sheet))))
        self.captions = [set(_units_in(row)) for row in table.captions]
        self.columns: dict[int, set[str]] = {}
        for column in unread:
            units = {tidy_unit(words_of(row.at(column.index))) for row in table.rows} - {""}
            named = re.fullmatch(r"(?i)units?|einheit(?:en)?|", column.header)
            if named and all(is_unit(unit) or is_foreign_force(unit) for unit in units):
                self.columns[column.index] = units

    def confirm(self, column: TableColumn, key: Key, unit: str) -> None:
        """A column's own header outweighs a title, but nothing that stands further down."""
        statements = [*self.captions, *({stated} for stated in self.columns.get(column.index + 1, ()))]
        if not column.unit:
            # The first word of a header is its name, even where that is N or MN.
            statements.append(set(units_within(re.sub(r"^[^\W_]+", "", column.header))))
            if not _may_measure(column.group.unit, key):
                statements += [self.titles, *self.columns.values()]
        for units in statements:
            fitting = sorted(stated for stated in units if _may_measure(stated, key))
            if fitting and not any(same_unit(stated, unit) for stated in fitting):
                text = Text(
                    "Die Spalte würde in {unit} gelesen, aber die Tabelle nennt {stated}. "
                    "Schreiben Sie die Einheit in den Spaltenkopf, und nur dorthin.",
                    "The column would be read in {unit}, but the table names {stated}. "
                    "Write the unit in the column's header, and only there.",
                )
                raise Refusal(text.format(unit=unit, stated=", ".join(fitting)))


def _units_in(row: Row) -> Iterator[str]:
    return units_within(" ; ".join(map(words_of, row.cells)))
