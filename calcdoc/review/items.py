"""What can be ticked: each position, and each line that its sheet prints."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from calcdoc.core.expression import Leaf, Symbol
from calcdoc.core.notation import plain
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Branch, Entry, Heading, Limit, Note, Prose, Requirement, Statement, Table
from calcdoc.core.structs import struct
from calcdoc.project.results import PositionResult
from calcdoc.report.blocks import once
from calcdoc.report.condensing import Condensed, symbol_of
from calcdoc.report.contents import Sheets
from calcdoc.report.document import Report
from calcdoc.report.markup import position_anchor
from calcdoc.report.setter import Setter
from calcdoc.review.digests import Digests, digest
from calcdoc.review.wording import line_wording, position_wording

# The key of a position as a whole.
WHOLE = ""
_LONGEST_NAME = 80

Printed = Entry | Limit | Requirement


class Item(NamedTuple):
    """`key` finds it again in a later revision. `anchor` is its id on these pages."""

    key: str
    anchor: str
    digest: str
    text: str
    line: Printed | None = None


@struct
class Checklist:
    """`items` are in the order of reading, and the whole position is the last."""

    position: PositionResult
    rows: Sequence[PositionResult]
    items: tuple[Item, ...]
    same_as: dict[str, str]

    @property
    def whole(self) -> Item:
        return self.items[-1]

    def anchor_of_value(self, name: str) -> str:
        """The line that shows a value which another position takes: its own, or a table with that number."""
        symbol = self.position.record.values.get(name)
        if symbol is None:
            return self.whole.anchor
        key = self.same_as.get(symbol.key, symbol.key)
        own = (item for item in self.items if item.key == key)
        tables = [item for item in self.items if isinstance(item.line, Table) and _holds(item.line, symbol)]
        # Another table may hold the same number, as a shear force does a reaction's.
        named = (item for item in tables if f"{'_'.join(name.split('_')[:2])}_" in item.text)
        return next(chain(own, named, reversed(tables)), self.whole).anchor


def _holds(table: Table, symbol: Symbol) -> bool:
    cells = (cell for row in table.rows for cell in row if isinstance(cell, Quantity | Leaf))
    return any(cell.unit.dimension is symbol.dimension and math.isclose(cell.value, symbol.value) for cell in cells)


def checklists(report: Report) -> list[Checklist]:
    rows = defaultdict(list)
    for position in report.result.positions:
        if not position.printed:
            rows[position.schedule].append(position)
    return [_checklist(report, one, rows[one.id]) for one in report.positions if not one.is_chapter]


def checksum(lists: Sequence[Checklist]) -> str:
    """Of all positions' content, whatever the language and the level of detail."""
    return digest([one.whole.digest for one in lists])


def _checklist(report: Report, position: PositionResult, rows: Sequence[PositionResult]) -> Checklist:
    language, record, digests = report.language, position.record, Digests()
    setter = Setter(language, "screen", position_anchor(position.id))
    sheets = Sheets(position, report.detail_of(position), frozenset())
    lines, seen = sheets.lines(), Counter[str]()
    items: dict[str, Item] = {}
    for key, anchor, line, in_full in () if record.insert else _printed(sheets, lines, setter):
        seen[key] += 1
        unique = key if seen[key] == 1 else f"{key} #{seen[key]}"
        items.setdefault(anchor, Item(unique, anchor, digests.of(in_full), line_wording(line, language), line))
    whole = Item(WHOLE, setter.anchor, digests.of_position(position, rows), position_wording(position, language))
    return Checklist(position, rows, (*items.values(), whole), lines.same_as)


def _printed(sheets: Sheets, lines: Condensed, setter: Setter) -> Iterator[tuple[str, str, Printed, Printed]]:
    """Each line's key and anchor, the line as it is printed, and as it was recorded: a table may be abridged."""
    record = sheets.position.record
    for given in sheets.inputs():
        if isinstance(given, Statement):
            yield _key("input", given.group.en, given.text.en), setter.anchor_of_input(given), given, given
        else:
            yield given.symbol.key, setter.anchor_of(given.symbol), given, given
    for number, limit in enumerate(once(sheets.limits())):
        yield _key("limit", limit.case_text.en, limit.id), setter.anchor_at("limit", number), limit, limit
    for number, need in enumerate(once(record.requirements)):
        key = _key("requirement", need.case_text.en, need.part, need.name)
        yield key, setter.anchor_at("requirement", number), need, need
    for load in sheets.taken_loads():
        yield load.symbol.key, setter.anchor_of(load.symbol), load, load
    heading = ""
    for number, (place, entry, _) in enumerate(lines.lines):
        if isinstance(entry, Heading):
            heading = entry.text.en
        elif symbol := symbol_of(entry):
            # One without a place only repeats a line above.
            if place is not None:
                yield symbol.key, setter.anchor_of(symbol), entry, entry
        elif isinstance(recorded := entry if place is None else record.entries[place], _UNNAMED):
            name = plain(recorded.condition.left) if isinstance(recorded, Branch) else ""
            name = recorded.text.en if isinstance(recorded, Statement | Table | Note) else name
            key = _key(type(recorded).__name__.lower(), heading, name)
            yield key, setter.anchor_at("line", number), entry, recorded


_UNNAMED = (Statement, Branch, Note, Prose, Table)


def _key(kind: str, *names: str) -> str:
    return f"{kind}: " + ", ".join(name[:_LONGEST_NAME] for name in names if name)
