"""Where the loads stand at a wall's foot."""

from typing import NamedTuple

from calcdoc.core.structs import struct
from calcdoc.design.passing.reaction import Nature


class Piece(NamedTuple):
    """A load at a wall's foot, with its name there. A point load ends where it starts."""

    name: str
    nature: Nature
    size: float
    start: float
    end: float


@struct(slots=False)
class Foot:
    """What a wall tells what carries it. It has `pieces` only if its loads are uneven, and a `z` if it is racked.

    `spacing` is the widest of its studs and of the members that stand on it.
    """

    pieces: tuple[Piece, ...]
    spacing: float
    z: float | None
