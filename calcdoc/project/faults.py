"""Refused input, located for the person who has to mend it."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from pydantic import ValidationError

from calcdoc.core.refusal import FOLLOWS, KeyPath, Refusal, Refusals
from calcdoc.core.structs import struct
from calcdoc.core.text import Language, Text
from calcdoc.inputs.models import refusals_of

if TYPE_CHECKING:
    from calcdoc.project.results import PositionResult


@struct
class Fault:
    """`place` is where in the file, such as the line, or a table's sheet, row and column.

    A key that the rows of a `table` have from their position is refused once, with the `rows` in which it is at fault.
    """

    file: str
    text: Text
    place: Text | None = None
    position: str | None = None
    key: KeyPath = ()
    table: str = ""
    rows: tuple[int, ...] = ()

    def message(self, language: Language) -> str:
        key = ".".join(str(part + 1 if isinstance(part, int) else part) for part in self.key)
        where = (
            self.file,
            self.place,
            self.position and Text("Position {id}", "position {id}").format(id=self.position),
            key[:120],
        )
        message = f"{Text.join(filter(None, where)).plain(language)}: {self.text.plain(language)}"
        if not self.rows:
            return message
        rows = ", ".join(map(str, self.rows[:5])) + (", …" if len(self.rows) > 5 else "")
        word = Text("Zeile", "row") if len(self.rows) == 1 else Text("Zeilen", "rows")
        return f"{message} ({self.table}, {word.plain(language)} {rows})"


REFUSED = (ValidationError, Refusal, Refusals)


def refusals_in(error: ValidationError | Refusal | Refusals) -> list[Refusal]:
    if isinstance(error, ValidationError):
        return refusals_of(error)
    return list(error.refusals) if isinstance(error, Refusals) else [error]


def at_line(line: int) -> Text:
    return Text(f"Zeile {line}", f"line {line}")


class InputError(Exception):
    """The input is refused. The message lists every fault, in the project's language."""

    # The positions that could be calculated all the same, for an editor to show.
    _calculated: tuple["PositionResult", ...] = ()

    def __init__(self, faults: Iterable[Fault], language: Language = "en") -> None:
        rows: dict[Fault, list[int]] = {}
        for fault in (fault for fault in faults if fault.text != FOLLOWS):
            rows.setdefault(replace(fault, rows=()), []).extend(fault.rows)
        self.faults = tuple(replace(fault, rows=tuple(dict.fromkeys(numbers))) for fault, numbers in rows.items())
        self.language = language
        super().__init__(self.faults, language)

    def __str__(self) -> str:
        return "\n".join(fault.message(self.language) for fault in self.faults)
