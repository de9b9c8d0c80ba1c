"""Giving a position another id, in the project file and in its tables, and finding who refers to it."""

from pathlib import Path

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text
from calcdoc.editor.positions import free_id, position_at, renamed
from calcdoc.editor.references import id_of, positions_of, sources_of
from calcdoc.editor.session import Step
from calcdoc.editor.tables import ProjectTables, places_of
from calcdoc.project.yaml_reader import shared_yaml

_LEFT_BEHIND = Text(
    "Diese Zellen verweisen auf {old} und werden nicht mit umbenannt. Tragen Sie dort selbst {new} ein:",
    "These cells refer to {old}, and will not follow. Enter {new} there yourself:",
)


class LeftBehind(Refusal):
    """References in tables would keep the old id. The request has to say that this is meant."""


def renamed_with_tables(text: str, file: Path, index: int, id: str, *, anyway: bool) -> Step:
    data = shared_yaml(text).data
    old = id_of(position_at(data, index))
    if id == old or [id_of(one) for one in positions_of(data)].count(old) > 1:
        return Step(renamed(text, index, id))
    tables = ProjectTables(file, data)
    new = free_id(id, tables.ids)
    rows = {row: new + row.removeprefix(old) for row in tables.counted_rows_of(old)}
    rewritten, left = tables.renamed({old: new} | rows)
    warnings = [*([_LEFT_BEHIND.format(old=old, new=new), *places_of(left)] if left else ()), *tables.doubts()]
    if warnings and not anyway:
        raise LeftBehind(Text.join(warnings, "\n"))
    return Step(renamed(text, index, new, {id: id for id in tables.ids} | rows), rewritten)


def dependents(text: str, file: Path, index: int, language: Language) -> dict[str, list[str]]:
    """The positions that name this one or a row of its schedule, and the cells of `tables` in which they do."""
    data = shared_yaml(text).data
    id, tables = id_of(position_at(data, index)), ProjectTables(file, data)
    own = [id, *tables.rows_of(id)]
    cells = [cell for cell in tables.cells_naming(own) if cell.taker != id]
    takers = [taker for taker, named in sources_of(data, tables.ids).items() if taker != id and named & set(own)]
    return {
        "positions": list(dict.fromkeys([*takers, *(cell.taker for cell in cells)])),
        "tables": [line.plain(language) for line in (*places_of(cells), *tables.doubts())],
    }
