"""Positions as they were written, before they are validated and run."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.inputs.position import AnyType
from calcdoc.project.faults import Fault

if TYPE_CHECKING:
    from calcdoc.project.keyed_rows import KeyedTable


@struct
class Draft:
    """A position as it was written, with its defaults filled in. `locate` finds a refused key in its file.

    A draft with a `table` is the overview of a schedule. The drafts of its rows follow it, and name it in `row_of`.
    """

    id: str
    kind: AnyType
    keys: dict[str, Any]
    locate: Callable[[Refusal], Fault]
    forces: "KeyedTable | None" = None
    table: "KeyedTable | None" = None
    row_of: "Draft | None" = None
    prints_all: bool = False

    @property
    def has_tables(self) -> bool:
        names = ("table", "forces", "print")
        return any(name in self.keys and name not in self.kind.model.model_fields for name in names)
