"""How a type is sized: the sections that a position may take, each as the values of its keys."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import Any, Literal, NamedTuple

from calcdoc.core.quantity import Quantity
from calcdoc.core.structs import struct


class StockSection(NamedTuple):
    """`b` and `h` are in mm, and `mass` in kg/m."""

    name: str
    keys: Mapping[str, Quantity | str]
    b: float
    h: float
    mass: float

    def within(self, other: "StockSection") -> bool:
        return self.b <= other.b and self.h <= other.h and self.mass < other.mass


@struct
class Wish:
    """`own` is the project's `stock`, `hold` the side that stays, and `series` the steel series to search."""

    own: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    hold: Literal["b", "h"] | None = None
    series: str | None = None


@struct
class Stock:
    """A section that fails a verification in `monotone` proves that all sections within it fail too.
    One in `worse_when_deeper` proves it of the deeper sections of its width.

    Unless it has a `head_plate`, a member must have room for the bearings that rest on it.
    """

    present: StockSection
    sections: Sequence[StockSection]
    monotone: frozenset[str] = frozenset()
    worse_when_deeper: frozenset[str] = frozenset()
    head_plate: bool = False
