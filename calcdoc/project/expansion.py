"""A position's tables are read, and a schedule becomes one draft per row."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.inputs.reading import Reading
from calcdoc.project.drafts import Draft
from calcdoc.project.faults import Fault, InputError
from calcdoc.project.header import MOST_POSITIONS
from calcdoc.project.key_paths import Key, find_key, key_names, overlaid, value_at
from calcdoc.project.keyed_rows import KeyedRow, KeyedTable, read_keyed
from calcdoc.project.table_headers import Vocabulary
from calcdoc.project.table_keys import NamedTable, TableFile, read_table_keys, table_keys_of
from calcdoc.tables.headers import folded

MOST_COMBINATIONS = 5_000

_FORCES = Key(("forces",), Text("Schnittgrößentabelle", "Force table"), in_words=True)
_OF_A_COMBINATION = ("id", "title", "load_duration", "situation", "parameters.k_mod")
_NO_ACTIONS = ("material", "product", "reinforcement", "parameters", "accept")


def expanded(draft: Draft, reading: Reading) -> list[Draft]:
    """Raises `InputError` for faults in a table, and what a model raises for those in the position's own keys."""
    kind = draft.kind
    tables, taken = read_table_keys(kind, draft.keys, reading), table_keys_of(kind)
    keys = {name: value for name, value in draft.keys.items() if name not in taken}
    forces = _force_table(tables.forces, draft, reading) if tables.forces else None
    if tables.table is None:
        return [replace(draft, keys=keys, forces=forces, prints_all=tables.prints_all)]

    def find(name: str) -> Key | None:
        return _FORCES if "forces" in taken and folded(name) == "forces" else find_key(kind.model, name)

    @cache
    def forces_in(file: str) -> KeyedTable:
        own = TableFile.model_construct(file=reading.file(file))
        like = tables.forces or NamedTable(own, "forces")
        return _force_table(replace(like, keys=like.keys.model_copy(update={"file": own.file})), draft, reading)

    vocabulary = Vocabulary(find, partial(key_names, kind.model))
    table = read_keyed(tables.table, vocabulary, reading.decimal, MOST_POSITIONS, draft.id)
    overview = replace(draft, keys=keys, forces=forces, table=table, prints_all=tables.prints_all)
    rows = [_row(overview, table, number, row, forces_in) for number, row in enumerate(table.rows, 1)]
    return [overview, *rows]


def _row(
    overview: Draft, table: KeyedTable, number: int, row: KeyedRow, forces_in: Callable[[str], KeyedTable]
) -> Draft:
    inherited = {name: value for name, value in overview.keys.items() if name != "remarks"}
    keys = overlaid(inherited | {"id": f"{overview.id}.{number}"}, row.cells)
    id, kind = keys["id"], overview.kind

    def locate(refusal: Refusal) -> Fault:
        return locate_in_row(refusal, overview, table, row, id)

    try:
        if folded(keys["type"]) != folded(kind.name):
            text = Text("Alle Zeilen sind von der Art {name}.", "All rows are of the type {name}.")
            raise Refusal(text.format(name=kind.name), "type")
        forces = overview.forces
        if _FORCES.path in row.cells:
            forces = forces_in(keys.pop("forces")) if "forces" in keys else None
        for key in (column.key for column in forces.columns) if forces else ():
            if row.cells.get(key.path) is not None and key.path[0] not in ("id", "title"):
                text = Text(
                    "Dieser Wert kommt aus der Schnittgrößentabelle. Lassen Sie die Zelle leer.",
                    "This value comes from the force table. Leave the cell empty.",
                )
                raise Refusal(text, *key.path)
    except Refusal as refusal:
        raise InputError([table.fault(refusal if refusal.key else refusal.under("forces"), row, id)]) from None
    return Draft(id, kind, keys | {"type": kind.name}, locate, forces, row_of=overview)


def locate_in_row(refusal: Refusal, outer: Draft, table: KeyedTable, row: KeyedRow, position: str) -> Fault:
    """A refused key is found in the row, unless the row has it from the position."""
    path = refusal.key
    in_row = any(path[: len(cell)] == cell or cell[: len(path)] == path for cell in row.cells)
    left_empty = table.column_of(path) is not None and value_at(outer.keys, path) is None
    if in_row or left_empty or path == ("id",):
        return table.fault(refusal, row, position)
    return replace(outer.locate(refusal), table=table.file, rows=(row.number,))


def is_action(key: Key) -> bool:
    """Whether a key is a force, moment or load, or the direction of one."""
    name = next(part for part in reversed(key.path) if isinstance(part, str))
    if key.path[0] in _NO_ACTIONS or re.match(r"f_|.*_R[dk]$", name):
        return False
    return key.unit in ("kN", "kNm", "kN/m", "kN/m²", "kNm/m") or name.endswith("_d") or "angle" in name


def _force_table(source: NamedTable, draft: Draft, reading: Reading) -> KeyedTable:
    """Geometry is no column of a force table: a frame program's `x` or `h` means something else than ours."""
    model = draft.kind.model

    def find(name: str) -> Key | None:
        key = find_key(model, name)
        return key if key and (is_action(key) or key.name in _OF_A_COMBINATION or key.path[0] == "title") else None

    vocabulary = Vocabulary(find, lambda: [name for name in key_names(model) if find(name)], combinations=True)
    return read_keyed(source, vocabulary, reading.decimal, MOST_COMBINATIONS, draft.id)
