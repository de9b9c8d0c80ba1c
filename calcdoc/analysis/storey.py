"""A floor that shares a horizontal force among walls, each of which resists only in its own plane."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from calcdoc.core.structs import struct


@struct
class Spring:
    """A wall along y stands `at` an x, and one along x at a y."""

    direction: str
    at: float
    k: float


class StiffFloor:
    """It needs walls in both directions that do not all meet in one point."""

    def __init__(self, walls: Sequence[Spring]) -> None:
        self.walls = walls
        self.k = {way: sum(wall.k for wall in walls if wall.direction == way) for way in "xy"}
        # By the walls' direction: that of the walls along y is an x.
        self.centre = {
            way: sum(wall.k * wall.at for wall in walls if wall.direction == way) / self.k[way] for way in "xy"
        }
        self.J = sum(wall.k * self.arm(wall) ** 2 for wall in walls)

    def arm(self, wall: Spring) -> float:
        return wall.at - self.centre[wall.direction]

    def shares(self, direction: str, at: float) -> list[float]:
        """Of a force of 1, positive along each wall's own axis."""
        twist = (at - self.centre[direction]) / self.J
        return [
            wall.k
            * (
                1 / self.k[direction] + twist * self.arm(wall)
                if wall.direction == direction
                else -twist * self.arm(wall)
            )
            for wall in self.walls
        ]


def soft_shares(walls: Sequence[Spring], direction: str, at: float, edges: tuple[float, float]) -> list[float]:
    """Simple spans between two or more lines of walls. The force is spread linearly between the floor's `edges`.

    An overhang loads its own line by the lever rule, and does not relieve the next.
    """
    lines = sorted({wall.at for wall in walls if wall.direction == direction})
    forces = dict.fromkeys(lines, 0.0)
    for x, force in _point_forces(at, edges, lines):
        index = min(max(bisect_right(lines, x), 1), len(lines) - 1)
        left, right = lines[index - 1], lines[index]
        forces[left] += force * max(right - x, 0) / (right - left)
        forces[right] += force * max(x - left, 0) / (right - left)
    k = {line: sum(wall.k for wall in walls if (wall.direction, wall.at) == (direction, line)) for line in lines}
    return [forces[wall.at] * wall.k / k[wall.at] if wall.direction == direction else 0.0 for wall in walls]


def _point_forces(at: float, edges: tuple[float, float], lines: Sequence[float]) -> list[tuple[float, float]]:
    """Simpson's points between the lines, which are exact here. Beyond the middle third, the load is a triangle."""
    start, end = max(edges[0], 3 * at - 2 * edges[1]), min(edges[1], 3 * at - 2 * edges[0])
    if end <= start:
        return [(at, 1.0)]
    middle, breadth = (start + end) / 2, end - start
    return [
        (x, weight * (right - left) / 6 * (1 + 12 * (at - middle) * (x - middle) / breadth**2) / breadth)
        for left, right in pairwise(sorted({start, end, *(line for line in lines if start < line < end)}))
        for x, weight in ((left, 1), ((left + right) / 2, 4), (right, 1))
    ]
