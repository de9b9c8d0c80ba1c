"""Where a frame's members lie, and which of them continue each other in a straight line."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from calcdoc.core.sketch import Point
from calcdoc.core.structs import struct
from calcdoc.positions.members.frame.inputs import CLOSE, Frame, FrameMember

# In rad. Coordinates are rounded, so members that differ by less still run straight on.
_STRAIGHT = 0.02


@struct(eq=False, slots=False)
class Line:
    """A member's axis. It runs `forwards` if it runs to the right, or straight up: its top is then on its left."""

    index: int
    member: FrameMember
    start: Point
    end: Point

    @property
    def id(self) -> str:
        return self.member.id

    @cached_property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @cached_property
    def direction(self) -> Point:
        return (self.end[0] - self.start[0]) / self.length, (self.end[1] - self.start[1]) / self.length

    @property
    def vertical(self) -> bool:
        return abs(self.direction[0]) < _STRAIGHT

    @property
    def forwards(self) -> bool:
        return self.direction[self.vertical] > 0

    @property
    def ends(self) -> Sequence[str]:
        """Its nodes from left to right, or from the bottom up."""
        return self.member.nodes if self.forwards else self.member.nodes[::-1]

    def own(self, x: float, z: float) -> Point:
        """A vector's shares along the member, and across it to the right."""
        c, s = self.direction
        return c * x + s * z, s * x - c * z

    def point(self, along: float, across: float = 0) -> Point:
        c, s = self.direction
        return self.start[0] + c * along + s * across, self.start[1] + s * along - c * across

    def passes(self, point: Point) -> bool:
        along, across = self.own(point[0] - self.start[0], point[1] - self.start[1])
        return CLOSE < along < self.length - CLOSE and abs(across) < self.member.h.value / 4


Run = Sequence[Line]


class Geometry:
    """Each of its `runs` holds the members of one straight line, from left to right or from the bottom up."""

    def __init__(self, data: Frame) -> None:
        self.points = {name: node.point for name, node in data.nodes.items()}
        self.index = {name: index for index, name in enumerate(data.nodes)}
        self.supports = data.supports
        self.lines = [
            Line(index, one, self.points[one.nodes[0]], self.points[one.nodes[1]])
            for index, one in enumerate(data.members)
        ]
        self.named = {line.id: line for line in self.lines}
        self.meeting = {name: [line for line in self.lines if name in line.member.nodes] for name in data.nodes}
        self.runs = list(self._runs())
        self.run_of = {line: run for run in self.runs for line in run}
        xs, zs = zip(*self.points.values(), strict=True)
        self.left, self.right, self.bottom, self.top = min(xs), max(xs), min(zs), max(zs)
        self.size: float = max(self.right - self.left, self.top - self.bottom)

    def overhang(self, run: Run, side: int) -> Run:
        """The members that jut out freely at its first (0) or last (1) end, from the tip inwards."""
        lines = run[::-1] if side else run
        tip = lines[0].ends[side]
        if len(self.meeting[tip]) > 1 or tip in self.supports:
            return ()
        for count, line in enumerate(lines, 1):
            root = line.ends[1 - side]
            if len(self.meeting[root]) > 2 or root in self.supports:
                return lines[:count]
        return lines

    def listed(self, lines: Sequence[Line]) -> str:
        """Their names. A whole run of more than two is named by its ends."""
        names = []
        for line in lines:
            run = self.run_of[line]
            names.append(f"{run[0].id}–{run[-1].id}" if len(run) > 2 and set(run) <= set(lines) else line.id)
        return ", ".join(dict.fromkeys(names))

    def roof(self) -> list[Line]:
        """The members that have no other above their middle."""
        lying = [line for line in self.lines if not line.vertical]

        def covered(x: float, z: float) -> bool:
            reached = ((line, (x - line.start[0]) / line.direction[0]) for line in lying)
            return any(0 <= along <= line.length and line.point(along)[1] > z + CLOSE for line, along in reached)

        return [line for line in lying if not covered(*line.point(line.length / 2))]

    def _runs(self) -> Iterator[Run]:
        left = sorted(self.lines, key=lambda line: self.points[line.ends[0]][line.vertical])
        while left:
            run = [left.pop(0)]
            while following := next((line for line in left if _continues(run[-1], line)), None):
                run.append(following)
                left.remove(following)
            yield run


def _continues(first: Line, second: Line) -> bool:
    return first.ends[1] == second.ends[0] and abs(first.own(*second.direction)[1]) < _STRAIGHT
