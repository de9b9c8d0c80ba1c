"""What a project's tables have to do with its ids: the rows that they add, and the cells that name a position."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from calcdoc.archive.history import within_a_revision
from calcdoc.core.text import Text
from calcdoc.editor.references import Reference, id_of, positions_of, references_in
from calcdoc.editor.session import Rewritten
from calcdoc.project.drafts import Draft
from calcdoc.project.editing.cells import with_cells_changed
from calcdoc.project.faults import InputError
from calcdoc.project.file_names import located
from calcdoc.project.keyed_rows import KeyedTable
from calcdoc.project.loading import load_project
from calcdoc.tables.grid import column_name

MOST_CELLS_NAMED = 12
_UNREAD = Text(
    "Die Tabelle von Pos. {id} lässt sich nicht lesen und könnte auf sie verweisen.",
    "The table of Pos. {id} cannot be read, and may refer to it.",
)


class NamingCell(NamedTuple):
    """`taker` is the position in the project file whose table it is."""

    taker: str
    table: KeyedTable
    row: int
    column: int
    reference: Reference


class ProjectTables:
    """`data` is what the project file holds."""

    def __init__(self, file: Path, data: Mapping[str, Any]) -> None:
        listed = [one for one in positions_of(data) if isinstance(one, dict)]
        with_tables = [id_of(one) for one in listed if "table" in one or "forces" in one]
        self._root, self._drafts, self._files = file.parent.resolve(), list[Draft](), dict[str, bytes]()
        self._unread = with_tables
        if with_tables:
            try:
                project = load_project(file)
            except InputError:
                pass
            else:
                self._drafts, self._files = project.drafts, project.folder.read_so_far
                self._unread = [id for id in with_tables if id in project.refused_ids]
        self.ids = {*map(id_of, listed), *(draft.id for draft in self._drafts)}

    def rows_of(self, id: str) -> list[str]:
        return [draft.id for draft in self._drafts if draft.row_of and draft.row_of.id == id]

    def counted_rows_of(self, id: str) -> list[str]:
        """Those rows of a schedule that have no id of their own, but the schedule's with their count."""
        table = next((draft.table for draft in self._drafts if draft.id == id), None)
        rows = enumerate(table.rows if table else (), 1)
        return [f"{id}.{count}" for count, row in rows if ("id",) not in row.cells]

    def cells_naming(self, ids: Sequence[str]) -> list[NamingCell]:
        wanted = set(ids)
        return [cell for cell in self._naming_cells() if cell.reference.id in wanted]

    def doubts(self) -> list[Text]:
        return [_UNREAD.format(id=id) for id in self._unread]

    def renamed(self, new_ids: Mapping[str, str]) -> tuple[list[Rewritten], list[NamingCell]]:
        """The CSV files with these ids replaced, and the cells in which that cannot be done."""
        by_path: dict[Path, list[NamingCell]] = {}
        for cell in self.cells_naming(list(new_ids)):
            by_path.setdefault(located(self._root, cell.table.file).resolve(), []).append(cell)
        rewritten, left = [], []
        for path, cells in by_path.items():
            before, delimiter = self._files[cells[0].table.file], cells[0].table.where.delimiter
            changes = {
                (row, column): (named.id + named.after, new_ids[named.id] + named.after)
                for _, _, row, column, named in cells
            }
            writable = delimiter and not within_a_revision(path.parent)
            if after := writable and with_cells_changed(before, delimiter, changes):
                rewritten.append(Rewritten(path, before, after))
            else:
                left += cells
        return rewritten, left

    def _naming_cells(self) -> Iterator[NamingCell]:
        read = ((one.row_of or one, table) for one in self._drafts for table in (one.table, one.forces) if table)
        for taker, table in {(draft.id, id(table)): (draft.id, table) for draft, table in read}.values():
            for row in table.rows:
                for column in table.columns:
                    for reference in references_in(_nested(column.key.path, row.cells), self.ids):
                        yield NamingCell(taker, table, row.number, column.index, reference)


def _nested(path: tuple[str | int, ...], cells: Mapping[Any, Any]) -> Any:
    """A cell under its keys, as in a project file."""
    value = cells.get(path)
    for name in reversed(path):
        value = {name: value}
    return value


def places_of(cells: Sequence[NamingCell]) -> list[Text]:
    """A line for each table, with its cells as a spreadsheet names them."""
    names: dict[Text, dict[str, None]] = {}
    for cell in cells:
        names.setdefault(cell.table.wording, {})[f"{column_name(cell.column)}{cell.row}"] = None
    more = Text("und {n} weitere", "and {n} more")
    lines = []
    for table, found in names.items():
        rest = [more.format(n=len(found) - MOST_CELLS_NAMED)] * (len(found) > MOST_CELLS_NAMED)
        lines.append(Text.join((table, Text.join([*list(found)[:MOST_CELLS_NAMED], *rest])), ": "))
    return lines
