"""The overview of a schedule: a record that tabulates its rows, and fails where any of them does."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from calcdoc.core.quantity import Quantity, worded
from calcdoc.core.record import Cell, Column, Entry, Given, Heading, Note, Record, Statement, Table
from calcdoc.core.text import Text
from calcdoc.core.units import NO_UNIT, preferred_unit
from calcdoc.inputs.position import Position
from calcdoc.project.digest import Digest
from calcdoc.project.drafts import Draft
from calcdoc.project.input_columns import InputColumn, input_column, legend_of
from calcdoc.project.key_paths import Key, find_key, value_at
from calcdoc.project.keyed_rows import KeyedTable
from calcdoc.project.results import PositionResult

# In characters: what a page has room for beside the ids, and beside the ids and the verdicts.
ROOM_FOR_INPUTS, ROOM_BESIDE_VERDICTS = 84, 60
ROOM_FOR_WORDS = 22

_NOT_TABULATED = ("id", "type", "title", "remarks", "detail", "accept", "forces")
_ID = Column(Text("Pos.", "Pos."))


class Overview(NamedTuple):
    """`printed` has the indices of the rows that get pages of their own."""

    record: Record
    printed: set[int]


def overview_of(
    draft: Draft, table: KeyedTable, rows: Sequence[PositionResult], models: Sequence[Position]
) -> Overview:
    """Rows in brief come without their `models`, and get no tables."""
    digest = Digest([row.id for row in rows], [row.record for row in rows])
    governing = digest.governing()
    marked = {index for index, _ in governing}
    failing = {index for index, row in enumerate(rows) if row.record.status in ("fail", "out_of_scope")}
    # A row with nothing to verify has no verdict to stand for it in the table.
    unrated = {index for index, row in enumerate(rows) if row.record.status == "info"}
    limits = digest.limits()
    accepted = {index for index, limit in limits if limit.status == "accepted"}
    printed = set(range(len(rows))) if draft.prints_all else marked | failing | unrated | accepted
    inputs = digest.shared_inputs()
    columns = _input_columns(draft, rows, models, inputs)
    count = Text("{file}; Zeilen: {n}", "{file}; rows: {n}").format(file=table.wording, n=len(rows))
    notices = [*table.notices(), *digest.notices()]
    if failing:
        text = Text("nicht erfüllt oder außerhalb der Grenzen.", "not satisfied, or out of scope.")
        notices.insert(0, digest.named(sorted(failing), text) if len(failing) < len(rows) else _NONE_VERIFIED)
    verifications = tuple(
        replace(
            verification,
            case="/".join(filter(None, (rows[index].id, verification.case))),
            case_text=Text.join(filter(None, (rows[index].id, verification.case_text))),
        )
        for index, verification in governing
    )
    record = Record(
        inputs=(Statement(Text("Tabelle", "Table"), count), *inputs),
        entries=(
            Heading(Text("Übersicht", "Overview")),
            _what_follows(rows, printed),
            *([_OF_THE_GOVERNING] if any(row.combinations for row in rows) else []),
            *(_tables(rows, columns, digest, marked) if models else ()),
            *_requirements(digest),
            *table.notes(),
            *digest.documents(),
        ),
        values={},
        verifications=verifications,
        limits=tuple(limit for _, limit in limits),
        requirements=(),
        not_verified=digest.not_verified(),
        not_covered=digest.not_covered(),
        notices=tuple(notices),
        figures=(),
        materials=digest.materials(),
    )
    return Overview(record, printed)


_NONE_VERIFIED = Text("Keine Zeile ist erfüllt.", "No row is satisfied.")
_OF_THE_GOVERNING = Note(
    Text(
        "Zeilen mit mehreren Kombinationen sind für alle nachgewiesen. Schnittgrößen und "
        "Lasteinwirkungsdauer in dieser Position sind die der maßgebenden Kombination.",
        "Rows with several combinations are checked for all of them. The forces and load duration "
        "in this position are those of the combination that governs.",
    )
)


def _input_columns(
    draft: Draft, rows: Sequence[PositionResult], models: Sequence[Position], shared: list[Given | Statement]
) -> list[InputColumn]:
    """Every key that differs between the rows. Those that do not are added to `shared`, unless it shows them."""
    shown = {(entry.symbol.text if isinstance(entry, Given) else entry.text).en for entry in shared}
    keys = _given_keys(draft, rows)
    meanings = Counter(key.meaning for key in keys)
    records = [row.record for row in rows]
    columns = []
    for key in keys:
        values = [value_at(model, key.path) for model in models]
        same = values[0] is not None and all(value == values[0] for value in values)
        if same and _is_shown(key, shown, alone=meanings[key.meaning] == 1):
            continue
        column = input_column(key, values, records)
        if same:
            label = Text.join(filter(None, (key.within, key.meaning)), ": ")
            shared.append(Statement(label, Text.of(column.cells[0])))
        else:
            columns.append(column)
    order = list(draft.kind.model.model_fields)
    return sorted(columns, key=lambda column: order.index(column.key.path[0]))


def _is_shown(key: Key, shown: set[str], *, alone: bool) -> bool:
    """A line that says only “Thickness” may be another part's, unless the key is `alone` in that meaning."""
    if len(key.path) > 1 and isinstance(item := key.path[-2], int):
        return any(text.endswith(f" {item + 1}: {key.meaning.en}") for text in shown)
    return key.meaning.en in shown and (alone or len(key.path) == 1)


def _given_keys(draft: Draft, rows: Sequence[PositionResult]) -> list[Key]:
    """A row with a force table shows the forces that govern it, and a product's values count as its name."""
    keys = []
    for name in dict.fromkeys(name for row in rows for name in row.inputs):
        parts = name.split(".")
        shorter = (
            (parts[start:] for start in range(2, len(parts)))
            if parts[0] == "forces"
            else (parts[:end] for end in range(len(parts), 0, -1))
        )
        keys.append(next(filter(None, (find_key(draft.kind.model, ".".join(path)) for path in shorter)), None))
    return [key for key in dict.fromkeys(keys) if key and key.path[0] not in _NOT_TABULATED]


def _tables(
    rows: Sequence[PositionResult], columns: list[InputColumn], digest: Digest, marked: set[int]
) -> Iterator[Entry]:
    titled = len({row.title for row in rows}) > 1
    heads = [_ID, *([Column(Text("Bezeichnung", "Title"))] if titled else [])]
    starts: list[list[Cell]] = [[row.id, row.title] if titled else [row.id] for row in rows]
    own = [column for column in columns if len(column.key.path) == 1]
    width = sum(column.width for column in own) + ROOM_FOR_WORDS * titled
    beside = own if width <= ROOM_BESIDE_VERDICTS else []
    apart = [column for column in columns if not beside or len(column.key.path) > 1]
    verdict_heads, verdicts, notes = digest.verdicts(
        brief=bool(beside) and width + ROOM_FOR_WORDS > ROOM_BESIDE_VERDICTS
    )
    heads += [*(column.head for column in beside), *map(Column, verdict_heads)]
    cells = tuple((*start, *(c.cells[index] for c in beside), *verdicts[index]) for index, start in enumerate(starts))
    # A long table ends pages later, so what explains it goes first.
    yield from (*legend_of(beside), *notes)
    caption = Text("Alle Zeilen mit ihrer Ausnutzung", "All rows with their utilisation")
    yield Table(caption, tuple(heads), cells, frozenset(marked))
    if apart:
        yield Heading(Text("Eingaben der Zeilen", "Inputs of the rows"))
    for part in _pages_wide(apart):
        lines = ((row.id, *(column.cells[index] for column in part)) for index, row in enumerate(rows))
        filled = tuple(line for line in lines if any(cell is not None for cell in line[1:]))
        yield Table(_caption(part), (_ID, *(column.head for column in part)), filled)
        yield from legend_of(part)


def _pages_wide(columns: list[InputColumn]) -> Iterator[list[InputColumn]]:
    """The position's own keys, and those of each map within it, in tables that fit the page."""
    groups: dict[object, list[InputColumn]] = {}
    for column in columns:
        groups.setdefault(column.key.path[:-1], []).append(column)
    for group in groups.values():
        part: list[InputColumn] = []
        for column in group:
            if part and sum(other.width for other in part) + column.width > ROOM_FOR_INPUTS:
                yield part
                part = []
            part.append(column)
        yield part


def _caption(part: list[InputColumn]) -> Text:
    return part[0].key.within or Text(
        "Eingaben, die sich zwischen den Zeilen unterscheiden", "Inputs that differ between the rows"
    )


def _requirements(digest: Digest) -> Iterator[Entry]:
    """What the drawings must keep differs from row to row, and most rows have no page to say it."""
    groups = digest.grouped(lambda record: record.requirements, lambda r: (r.name, r.relation, r.bound.value, r.text))
    lines = []
    for group in sorted(groups, key=lambda group: (group[0][1].name, group[0][1].bound.value)):
        requirement = group[0][1]
        bound = Quantity(requirement.bound.value, preferred_unit(requirement.bound.dimension) or NO_UNIT)
        relation = requirement.relation.replace(">=", "≥").replace("<=", "≤")
        symbol = Text(f"${requirement.name}$", f"${requirement.name}$")
        value = worded(bound.magnitude, bound.unit, exact=False)
        ids = Text.join(dict.fromkeys(digest.names[index] for index, _ in group))
        lines.append((requirement.text, Text.join((symbol, relation, value), " "), ids))
    if lines:
        heads = (Text("Maß", "Dimension"), Text("Bedingung", "Condition"), Text("Zeilen", "Rows"))
        caption = Text("In den Zeichnungen einzuhalten", "To be kept in the drawings")
        yield Table(caption, tuple(map(Column, heads)), tuple(lines))


def _what_follows(rows: Sequence[PositionResult], printed: set[int]) -> Note:
    if len(printed) == len(rows):
        return Note(Text("Jede Zeile folgt als eigene Position.", "Each row follows as a position of its own."))
    text = Text(
        "Jede Zeile ist vollständig nachgewiesen; jede Anwendungsgrenze steht oben mit ihrer ungünstigsten Zeile. "
        "Als eigene Positionen folgen zu jedem Nachweis die maßgebende Zeile "
        "und alle, die nicht erfüllt sind.",
        "Every row is checked in full, and each limit stands above with its worst row. "
        "The row that governs each verification, and all that are not satisfied, "
        "follow as positions of their own.",
    )
    return Note(text)
