"""A hole or group in its beam, as it stands on the sheet.

The sources disagree on which chord is h_ru, so the chords are named `top` and `bottom` here.
"""

from typing import Literal

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct

Face = Literal["top", "bottom"]
FACES: tuple[Face, ...] = ("top", "bottom")
Chords = dict[Face, Symbol]


def other(face: Face) -> Face:
    return "bottom" if face == "top" else "top"


@struct
class Grouping:
    n: Symbol
    l_z: Symbol
    vertical: bool


@struct
class Opening:
    """`length` and `depth` are those of one hole: both are d if it is round. A cluster is its enclosing rectangle."""

    b: Symbol
    h: Symbol
    length: Symbol
    depth: Symbol
    r: Symbol | None
    # From each hole to the two faces, from the top down. Only a vertical group has more than one level.
    levels: tuple[Chords, ...]
    group: Grouping | None
    cluster: bool
    l_v: Symbol
    l_A: Symbol
    l_z: Symbol | None

    @property
    def round(self) -> bool:
        return self.length is self.depth

    @property
    def chords(self) -> Chords:
        return {"top": self.levels[0]["top"], "bottom": self.levels[-1]["bottom"]}

    @property
    def gaps(self) -> list[Symbol]:
        """The clear distances to other holes that are known, within the group and outside it."""
        return [gap for gap in (self.group and self.group.l_z, self.l_z) if gap]

    @property
    def symmetric(self) -> bool:
        return (self.levels[0]["top"] - self.levels[-1]["bottom"]).value == 0

    @property
    def centred(self) -> bool:
        """Whether every hole lies on the beam's axis."""
        return len(self.levels) == 1 and self.symmetric

    @property
    def nearer_face(self) -> Face | None:
        """The face towards which the hole is moved."""
        return None if self.symmetric else min(FACES, key=lambda face: self.chords[face].value)
