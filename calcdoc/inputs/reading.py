"""What an input model may ask of the project that it is read from."""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import field
from typing import Any

from pydantic import ValidationInfo

from calcdoc.core.numbers import DecimalMark
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import Record
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text


@struct
class ProjectFile:
    """A file of the project, by its path within it."""

    name: str
    data: bytes = field(repr=False)

    def __str__(self) -> str:
        return f"{self.name} (SHA-256 {hashlib.sha256(self.data).hexdigest()[:16]})"


def _needs_project(*asked: str) -> Any:
    text = Text("„{name}“ gibt es nur innerhalb eines Projekts.", "“{name}” exists only within a project.")
    raise Refusal(text.format(name=asked[-1]))


@struct
class Reading:
    """Use it while the input is read, not afterwards: a position is then a function of its model alone."""

    decimal: DecimalMark | None = None
    products: Mapping[str, Any] = field(default_factory=dict)
    file: Callable[[str], ProjectFile] = _needs_project
    record_of: Callable[[str], Record] = _needs_project
    value_of: Callable[[str], Quantity] = _needs_project
    chosen_of: Callable[[str], Text] = _needs_project
    # A position's type and keys as they were written. It need not be calculated first, so this makes no cycle.
    keys_of: Callable[[str], tuple[str, Mapping[str, Any]]] = _needs_project
    # A position's record as if no position had a certain key. This makes no cycle either.
    record_without: Callable[[str, str], Record] = _needs_project


def reading_of(info: ValidationInfo) -> Reading:
    return info.context if isinstance(info.context, Reading) else Reading()
