"""Changing words in the cells of a CSV file, and no other byte."""

import re
from collections.abc import Mapping

from calcdoc.core.decoding import decode, exactly
from calcdoc.core.refusal import Refusal
from calcdoc.tables.delimited import read_delimited
from calcdoc.tables.grid import MOST_CELLS, Cell, TableError

# The row, counted from 1, and the column, counted from 0.
Place = tuple[int, int]


def with_cells_changed(data: bytes, delimiter: str, changes: Mapping[Place, tuple[str, str]]) -> bytes | None:
    """In each of these cells, old words become new ones. None, unless the file then reads exactly as meant."""
    try:
        (text, encoding, mark), expected = exactly(data), _cells(data, delimiter)
        lines = [0, *(found.end() for found in re.finditer(r"\r\n?|\n", text))]
        field = re.compile(rf' *"(?:[^"]|"")*" *|[^{delimiter}\r\n]*')
        for (row, column), (old, new) in sorted(changes.items(), reverse=True):
            end = lines[row - 1] - 1
            for _ in range(column + 1):
                found = field.match(text, end + 1)
                assert found
                start, end = found.span()
            if old not in text[start:end]:
                return None
            text = text[:start] + _respelt(text[start:end], old, new, delimiter) + text[end:]
            expected[row, column] = _with_last(str(expected.get((row, column))), old, new)
        changed = mark + text.encode(encoding)
        return changed if _cells(changed, delimiter) == expected else None
    except (Refusal, TableError, UnicodeError):
        return None


def _respelt(field: str, old: str, new: str, delimiter: str) -> str:
    if field.lstrip().startswith('"'):
        return _with_last(field, old, new.replace('"', '""'))
    field = _with_last(field, old, new)
    return '"' + field.strip().replace('"', '""') + '"' if '"' in new or delimiter in new else field


def _with_last(words: str, old: str, new: str) -> str:
    return new.join(words.rsplit(old, 1))


def _cells(data: bytes, delimiter: str) -> dict[Place, Cell]:
    rows = read_delimited(decode(data, any_code_page=True), delimiter, MOST_CELLS).rows
    return {(row.number, column): cell for row in rows for column, cell in enumerate(row.cells)}
