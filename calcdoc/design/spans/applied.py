"""A load as it acts on the member: along a stretch or at a place, and in some direction."""

import math
from dataclasses import replace
from typing import NamedTuple

from calcdoc.analysis.aimed import Aimed
from calcdoc.analysis.beam import Couple, LineLoad, PointLoad
from calcdoc.analysis.layout import Span
from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import cos, sin
from calcdoc.core.structs import struct
from calcdoc.design.loads.loading import Share
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.spans.load_inputs import Way

_WAYS: tuple[Way, ...] = ("vertical", "normal", "horizontal")


class Direction(NamedTuple):
    """The shares of a load that act along the section's depth and width; the rest is as in `Aimed`."""

    way: Way = "vertical"
    across: Expr | int = 1
    sideways: Expr | int = 0
    along: float = 0


class Attitude(NamedTuple):
    """The member rises to the right by its `pitch`, or its section leans by its `tilt`."""

    pitch: Symbol | None = None
    tilt: Symbol | None = None

    @property
    def upright(self) -> bool:
        return not (self.pitch or self.tilt)

    @property
    def in_plan(self) -> float:
        """The share of a length that shows in plan."""
        return math.cos(self.pitch.value) if self.pitch else 1

    def direction(self, way: Way, *, per_plan: bool = False) -> Direction:
        """`per_plan` says that a line load is given per length in plan."""
        if way == "horizontal":
            return Direction(way, sin(self.tilt), cos(self.tilt)) if self.tilt else Direction(way, 0, 1)
        if way == "vertical" and self.tilt:
            return Direction(way, cos(self.tilt), -sin(self.tilt))
        if way == "vertical" and self.pitch:
            return Direction(way, cos(self.pitch) ** 2 if per_plan else cos(self.pitch), 0, math.tan(self.pitch.value))
        return Direction("vertical" if self.upright else way)


UPRIGHT = Attitude()


@struct(eq=False)
class Applied:
    """`places` is empty for a load over the whole member, and otherwise holds its place, or its start and end.

    `start` and `end` run along the member, and `spacing` is that of the members whose reactions are spread into this
    line load, all in mm. A load that is `tabulated` has no symbols on the sheet. `for_anchors` replaces its size.
    A force at a wall's end acts only while the wall `tips` to the right (1) or to the left (−1).
    """

    nature: Nature
    size: Expr
    places: tuple[Symbol, ...]
    start: float
    end: float
    spacing: float = 0
    number: int = 0
    direction: Direction = Direction()
    size_at_end: Expr | None = None
    couple: bool = False
    tabulated: bool = False
    for_anchors: float | None = None
    tips: int = 0

    @property
    def concentrated(self) -> bool:
        return len(self.places) == 1

    @property
    def sizes(self) -> tuple[float, float]:
        """At its start and end."""
        return self.size.value, (self.size_at_end or self.size).value

    @property
    def negative(self) -> bool:
        return min(self.sizes) < 0

    @property
    def patterned(self) -> bool:
        return self.nature.patterned

    @property
    def sense(self) -> tuple[int, bool]:
        """A moment is favourable on one side of itself, so it comes and goes alone."""
        return len(_WAYS) + round(self.start) if self.couple else _WAYS.index(self.direction.way), self.negative

    @property
    def share(self) -> Share:
        """A horizontal reaction rises and falls with the vertical one that it comes with. So do a pair's forces."""
        return Share(self.nature, self.negative and self.direction.way != "horizontal" and not self.tips)

    @property
    def has_formulas(self) -> bool:
        """Whether the closed formulas of a simple span hold for it, with its symbols."""
        placed_in_plan = bool(self.places) and abs(self.places[-1].value - self.end) > 1e-3
        return not (self.size_at_end or self.couple or self.tabulated or placed_in_plan)

    def component(self, *, sideways: bool) -> "Applied | None":
        share = self.direction.sideways if sideways else self.direction.across
        if isinstance(share, int):
            return self if share else None
        return replace(self, size=self.size * share)

    def whole(self) -> Aimed:
        first, last = self.sizes
        if self.concentrated:
            return self._aimed(Couple(self.start, first) if self.couple else PointLoad(self.start, first))
        return self._aimed(LineLoad(self.start, self.end, first, last - first))

    def within(self, span: Span) -> Aimed | None:
        """A point load on the border belongs to the left side."""
        if self.concentrated:
            return self.whole() if span.start < self.start <= span.end or self.start == span.start == 0 else None
        (first, last), start, end = self.sizes, max(self.start, span.start), min(self.end, span.end)
        if start >= end:
            return None
        return self._aimed(LineLoad(self.start, self.end, first, last - first).between(start, end))

    def _aimed(self, piece: PointLoad | LineLoad | Couple) -> Aimed:
        _, *shares, along = self.direction
        across, sideways = (share if isinstance(share, int) else share.value for share in shares)
        return Aimed(piece, across, sideways, along)
