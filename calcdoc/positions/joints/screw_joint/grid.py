"""Both members hold the same screws. This finds the rows and spacings that each one's grain sees."""

from collections.abc import Sequence
from math import isclose
from typing import Literal

from calcdoc.core.quantity import Quantity
from calcdoc.core.structs import struct
from calcdoc.positions.joints.screw_joint.members import Member, Pattern

TURNED = {"a_1": "a_2", "a_2": "a_1"}
Grains = Literal["parallel", "crossing", "skew", "unknown"]


@struct
class Grid:
    """`spacings` has those of a_1 and a_2 that are known. A `turned` member sees the joint's exchanged."""

    rows: int
    per_row: int
    spacings: dict[str, Quantity]
    turned: bool

    def count(self, spacing: str) -> int:
        return self.per_row if spacing == "a_1" else self.rows


def grains_of(members: Sequence[Member]) -> Grains:
    """An angle has no sign, so only 0° and 90° say how two grains lie to each other."""
    angles = {round(member.angle.magnitude, 6) for member in members if member.angle}
    if any(not member.angle or member.end_grain for member in members):
        return "unknown"
    if angles <= {0, 90}:
        return "parallel" if len(angles) == 1 else "crossing"
    return "skew" if len(angles) > 1 else "unknown"


def grids_of(joint: Pattern, rows: int, per_row: int, members: Sequence[Member]) -> list[Grid]:
    """A spacing is the member's own, or else the joint's, or else follows from the other member's."""
    grains, grids = grains_of(members), []
    for member, other in zip(members, members[::-1], strict=True):
        if rows != per_row:
            turned = (member.rows, member.per_row) == (per_row, rows)
        elif member.has_own_grid != other.has_own_grid:
            turned = grains == "crossing" and member.has_own_grid
        else:
            turned = grains == "crossing" and bool(member.angle and member.angle.value)
        spacings = {}
        for name, across in TURNED.items():
            sources = [getattr(member, name), getattr(joint, across if turned else name)]
            if grains in ("parallel", "crossing"):
                sources.append(getattr(other, across if grains == "crossing" else name))
            if spacing := next(filter(None, sources), None):
                spacings[name] = spacing
        grids.append(Grid(member.rows or rows, member.per_row or per_row, spacings, turned))
    return grids


def agree(one: Grid, other: Grid, *, crossing: bool) -> bool:
    for name, across in TURNED.items():
        twin = across if crossing else name
        if one.count(name) != other.count(twin):
            return False
        known = one.count(name) > 1 and name in one.spacings and twin in other.spacings
        if known and not isclose(one.spacings[name].value, other.spacings[twin].value):
            return False
    return True
