"""The elevation of a beam whose depth or slope varies. Lengths are in mm; the left support is the origin."""

import math
from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise

from calcdoc.core.structs import struct

# Each half of a curve is drawn and integrated in so many straight pieces.
_CHORDS = 24


class Polyline:
    """A function of x that is linear between its points, and runs on beyond the first and the last."""

    def __init__(self, points: Iterable[tuple[float, float]]) -> None:
        self.xs, self._ys = zip(*sorted(dict(points).items()), strict=True)

    def __call__(self, x: float) -> float:
        index = self._piece(x)
        return float(self._ys[index] + self.slope(x) * (x - self.xs[index]))

    def slope(self, x: float) -> float:
        index = self._piece(x)
        return float((self._ys[index + 1] - self._ys[index]) / (self.xs[index + 1] - self.xs[index]))

    def _piece(self, x: float) -> int:
        return min(max(bisect_right(self.xs, x) - 1, 0), len(self.xs) - 2)


@struct
class Profile:
    """Sections stand at right angles to the grain, which follows the bottom edge, and are named by their centre's x.

    `axis` is that centre's height, and `grain` the angle at which the grain rises. The beam is curved between the two
    places of `curve`. They are the same in a beam with a straight bottom edge: its deepest section.
    """

    length: float
    top: Polyline
    bottom: Polyline
    axis: Polyline
    depth: Polyline
    grain: Polyline
    curve: tuple[float, float]

    @property
    def knots(self) -> list[float]:
        """The ends, and each place between them where an edge or the depth changes its slope."""
        places = (x for line in (self.top, self.bottom, self.depth) for x in line.xs)
        return sorted({0.0, self.length, *(x for x in places if 0 < x < self.length)})

    @property
    def area(self) -> float:
        middles = ((end - start, (start + end) / 2) for start, end in pairwise(self.knots))
        return sum(width * (self.top(x) - self.bottom(x)) for width, x in middles)

    @property
    def top_length(self) -> float:
        points = [(x, self.top(x)) for x in self.knots]
        return sum(map(math.dist, points, points[1:]))


def tapered(length: float, h_0: float, h_ap: float, apex: float) -> Profile:
    """The `apex` may be the right end."""
    depths = [(0, h_0), (length, h_0), (apex, h_ap)]
    level, axis = Polyline([(0, 0), (length, 0)]), Polyline((x, h / 2) for x, h in depths)
    return Profile(length, Polyline(depths), level, axis, Polyline(depths), level, (apex, apex))


def bent(length: float, h_ap: float, r_in: float, beta: float, delta: float | None = None) -> Profile:
    """Two straight legs whose bottom edges rise at `beta`, and a curve between them.

    The top edge rises straight to the apex at `delta`. Without that, it follows the bottom edge.
    """
    middle, outer = length / 2, r_in + h_ap
    centre = (middle - r_in * math.sin(beta)) * math.tan(beta) - r_in * math.cos(beta)
    # Each section of the left half: its foot's x and y, its depth, and its angle.
    sections = []
    for angle in (beta * index / _CHORDS for index in range(_CHORDS + 1)):
        h = h_ap if delta is None else outer * math.cos(delta) / math.cos(delta - angle) - r_in
        sections.append((middle - r_in * math.sin(angle), centre + r_in * math.cos(angle), h, angle))
    x, y, h, _ = sections[-1]
    joint, taper = x - h / 2 * math.sin(beta), 0 if delta is None else math.tan(delta - beta)
    sections.append((x - middle * math.cos(beta), y - middle * math.sin(beta), h - middle * taper, beta))

    def at(share: float) -> list[tuple[float, float]]:
        return [(x - share * h * math.sin(angle), y + share * h * math.cos(angle)) for x, y, h, angle in sections]

    def mirrored(points: Iterable[tuple[float, float]], sign: int = 1) -> Polyline:
        return Polyline(point for x, value in points for point in ((x, value), (length - x, sign * value)))

    centres = [x for x, _ in at(0.5)]
    depth = mirrored(zip(centres, (one[2] for one in sections), strict=True))
    grain = mirrored(zip(centres, (one[3] for one in sections), strict=True), -1)
    return Profile(length, mirrored(at(1)), mirrored(at(0)), mirrored(at(0.5)), depth, grain, (joint, length - joint))
