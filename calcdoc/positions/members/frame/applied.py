"""A load as it acts on one member or node."""

from collections.abc import Hashable
from typing import Literal

from calcdoc.analysis.frames.solver import BarLoad, NodeLoad
from calcdoc.core.sketch import Point
from calcdoc.core.structs import struct
from calcdoc.design.loads.loading import Share
from calcdoc.design.loads.site import Basis
from calcdoc.design.passing.reaction import Nature
from calcdoc.positions.members.frame.geometry import Line

DOWN, RIGHT = (0.0, -1.0), (1.0, 0.0)


@struct(eq=False)
class Applied:
    """On a line it reaches from `start` to `end` along it, or is a force without `end`. `on` may be a node's index.

    Its `sizes` are as they are printed. `towards` is the force of a size of one, per length of the member.
    Patterned loads of the same `whole` come and go together.
    """

    nature: Nature
    number: int
    on: Line | int
    towards: Point
    sizes: tuple[float, float]
    start: float = 0
    end: float | None = None
    whole: Hashable = None

    @property
    def share(self) -> Share:
        return Share(self.nature, self.towards[1] * sum(self.sizes) > 0)

    def statical(self) -> BarLoad | NodeLoad:
        if isinstance(self.on, int):
            return NodeLoad(self.on, self.towards[0] * self.sizes[0], self.towards[1] * self.sizes[0])
        return BarLoad(self.on.index, self.on.own(*self.towards), self.sizes, self.start, self.end)

    def opposes(self, other: "Applied") -> bool:
        """Of two on the same member or node."""
        overlap = min(one.end or one.start for one in (self, other)) - max(self.start, other.start)
        alike = self.towards[0] * other.towards[0] + self.towards[1] * other.towards[1]
        meet = overlap > 0 if self.end and other.end else overlap >= 0
        return meet and alike * sum(self.sizes) * sum(other.sizes) < 0


def towards(line: Line, basis: Basis, pressed: Literal["left", "top"]) -> Point:
    """The direction of a line load, with the share of it that falls on each length of the member."""
    c, s = line.direction
    if basis == "normal":
        return (s, -c) if pressed == "left" or line.forwards else (-s, c)
    return (0.0, -abs(c)) if basis == "plan" else DOWN
