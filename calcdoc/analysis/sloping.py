"""A straight member on a slope, which rises to the right. It bends like a beam, and does not stretch.

Places run along the member. A roller holds it vertically, and a pin both ways.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from calcdoc.analysis.beam import Couple, LineLoad, Piece, PointLoad, Response, Structure
from calcdoc.core.structs import struct


@struct
class Inclined:
    """A load `across` the member, downwards, of which `along` times as much acts down its slope."""

    across: Piece
    along: float = 0


class SlopingResponse(Response):
    """`reaction` and `horizontal` are the forces on a support, downwards and to the right. `axial` is tension."""

    def __init__(self, structure: Structure, pitch: float, pins: Sequence[float], loads: Iterable[Inclined]) -> None:
        loads = list(loads)
        super().__init__(structure, (load.across for load in loads))
        self._cos, self._sin = math.cos(pitch), math.sin(pitch)
        self._down = [(load.across, load.along) for load in loads if load.along]
        # What the supports give the member, up its slope.
        self._up = {x: self.across(x) * math.tan(pitch) for x in structure.supports if x not in pins}
        ordered = sorted(pins)
        # Between two pins the member keeps its length, so the axial force averages zero there.
        for left, right in pairwise(ordered):
            self._up[left] = 0.0
            self._up[left] = self._axial_integral(left, right) / (right - left)
        self._up[ordered[-1]] = 0.0
        self._up[ordered[-1]] = self._unbalanced(structure.length, 1)

    def across(self, x: float, side: int = 1) -> float:
        """The reaction at right angles to the member."""
        return super().reaction(x)

    def reaction(self, x: float, side: int = 1) -> float:
        return self.across(x) * self._cos + self._up[x] * self._sin

    def horizontal(self, x: float, side: int = 1) -> float:
        force = self.across(x) * self._sin - self._up[x] * self._cos
        return force if abs(force) > 1e-9 * abs(self.across(x)) else 0.0

    def axial(self, x: float, side: int = 1) -> float:
        return self._unbalanced(x, side)

    def _unbalanced(self, x: float, side: int) -> float:
        """All that acts down the slope to the left of a place."""
        held = sum(force for at, force in self._up.items() if at < x or (at == x and side > 0))
        return sum(along * _resultant(piece, x, side) for piece, along in self._down) - held

    def _axial_integral(self, left: float, right: float) -> float:
        """By Simpson's rule between the places where the load changes, which is exact."""
        ends = (x for piece, _ in self._down for x in _ends(piece))
        places = sorted({left, right, *(x for x in (*ends, *self._up) if left < x < right)})
        return sum(
            (end - start) / 6 * (self.axial(start, 1) + 4 * self.axial((start + end) / 2) + self.axial(end, -1))
            for start, end in pairwise(places)
        )


def _ends(piece: Piece) -> tuple[float, ...]:
    return (piece.start, piece.end) if isinstance(piece, LineLoad) else (piece.at,)


def _resultant(piece: Piece, x: float, side: int) -> float:
    """Of its part to the left of a place."""
    if isinstance(piece, PointLoad):
        return piece.force if piece.at < x or (piece.at == x and side > 0) else 0.0
    if isinstance(piece, Couple) or x <= piece.start:
        return 0.0
    part = piece.between(piece.start, min(x, piece.end))
    return (part.intensity + part.rise / 2) * (part.end - part.start)
