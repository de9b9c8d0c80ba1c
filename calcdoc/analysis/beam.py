"""A prismatic beam with hinges, on rigid or elastic supports, solved exactly with Macaulay's brackets.

Units are N and mm. Loads and deflections are positive downwards, sagging moments are positive, and V = dM/dx.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field

from calcdoc.core.structs import struct

# c·⟨x − a⟩ⁿ/n! in the bending moment, as (a, n, c): a couple for n = 0, a force for 1, the start of a line load for 2,
# and of its rise for 3. A kink at a hinge has n = −1.
# Lengths within a term are shares of the beam's length, which keeps the equations well conditioned.
Term = tuple[float, int, float]
_FACTORIALS = (1, 1, 2, 6, 24, 120)
_NOISE = 1e-11
_SINGULAR = 1e-13


class Mechanism(ValueError):
    """The supports and hinges let a part move freely."""


@struct
class PointLoad:
    at: float
    force: float


@struct
class LineLoad:
    """`intensity` is that at the start. It changes by `rise` up to the end."""

    start: float
    end: float
    intensity: float
    rise: float = 0

    def between(self, start: float, end: float) -> "LineLoad":
        slope = self.rise / (self.end - self.start)
        return LineLoad(start, end, self.intensity + slope * (start - self.start), slope * (end - start))


@struct
class Couple:
    """Clockwise is positive."""

    at: float
    moment: float


Piece = PointLoad | LineLoad | Couple


@struct
class Structure:
    """`clamps` are those of the `supports` that also prevent rotation. An infinite `GA` means no shear deformation.

    `springs` holds the stiffness of each support that yields, by its place.
    """

    length: float
    supports: Sequence[float]
    clamps: Sequence[float]
    EI: float
    GA: float = math.inf
    hinges: Sequence[float] = ()
    springs: Mapping[float, float] = field(default_factory=dict)

    @property
    def shear_flexibility(self) -> float:
        return self.EI / (self.GA * self.length**2)


def _sum(terms: Iterable[Term], x: float, integrations: int, *, inclusive: bool = True, lowest: int = -1) -> float:
    """The moment integrated so many times, from the terms of at least the `lowest` order."""
    result = 0.0
    for a, order, c in terms:
        if order >= lowest and order + integrations >= 0 and (x > a or (inclusive and x == a)):
            result += c * (x - a) ** (order + integrations) / _FACTORIALS[order + integrations]
    return result


def _sag(terms: Sequence[Term], x: float, shear_flexibility: float) -> float:
    bending = -_sum(terms, x, 2)
    return bending + shear_flexibility * _sum(terms, x, 0, lowest=1) if shear_flexibility else bending


class Response:
    """The forces and deflections under one set of loads. `side` is −1 just left of a place, and 1 just right."""

    def __init__(self, structure: Structure, loads: Iterable[Piece]) -> None:
        self._structure, length = structure, structure.length
        applied: list[Term] = []
        for load in loads:
            if isinstance(load, PointLoad):
                applied.append((load.at / length, 1, -load.force * length))
            elif isinstance(load, Couple):
                applied.append((load.at / length, 0, load.moment))
            else:
                start, end, size = load.start / length, load.end / length, load.intensity * length**2
                applied += [(start, 2, -size), (end, 2, size + load.rise * length**2)]
                if load.rise:
                    slope = load.rise * length**2 / (end - start)
                    applied += [(start, 3, -slope), (end, 3, slope)]
        unknown: list[Term] = [(x / length, 1, 1.0) for x in structure.supports]
        unknown += [(x / length, 0, 1.0) for x in structure.clamps]
        unknown += [(x / length, -1, 1.0) for x in structure.hinges]
        columns = [self._conditions([term]) for term in unknown]
        for index, x in enumerate(structure.supports):
            columns[index][2 + index] -= structure.EI / (structure.springs.get(x, math.inf) * length**3)
        columns += [self._conditions([], 1, 0), self._conditions([], 0, 1)]
        *sizes, self._shift, self._tilt = _solve(columns, [-value for value in self._conditions(applied)])
        self._terms = applied + [(a, order, size) for (a, order, _), size in zip(unknown, sizes, strict=True)]
        self._noise = _NOISE * sum(abs(c) for _, _, c in self._terms)
        self._reactions = dict(zip(structure.supports, sizes, strict=False))

    def reaction(self, x: float, side: int = 1) -> float:
        return self._clean(self._reactions[x]) / self._structure.length

    def shear(self, x: float, side: int = 1) -> float:
        length = self._structure.length
        return self._clean(_sum(self._terms, x / length, -1, inclusive=side > 0, lowest=1)) / length

    def moment(self, x: float, side: int = 1) -> float:
        return self._clean(_sum(self._terms, x / self._structure.length, 0, inclusive=side > 0))

    def deflection(self, x: float, side: int = 1) -> float:
        beam = self._structure
        share = x / beam.length
        sag = self._shift + self._tilt * share + _sag(self._terms, share, beam.shear_flexibility)
        return 0.0 if x in self._reactions and x not in beam.springs else sag * beam.length**2 / beam.EI

    def _clean(self, value: float) -> float:
        return value if abs(value) > self._noise else 0.0

    def _conditions(self, terms: Sequence[Term], shift: float = 0, tilt: float = 0) -> list[float]:
        """What must vanish: V and M beyond the end, the deflection at supports, the rotation at clamps, M at hinges."""
        beam = self._structure
        supports, clamps = ([x / beam.length for x in places] for places in (beam.supports, beam.clamps))
        return [
            _sum(terms, 1, -1, lowest=1),
            _sum(terms, 1, 0),
            *(shift + tilt * x + _sag(terms, x, beam.shear_flexibility) for x in supports),
            *(tilt - _sum(terms, x, 1) for x in clamps),
            *(_sum(terms, x / beam.length, 0) for x in beam.hinges),
        ]


def _solve(columns: list[list[float]], right: list[float]) -> list[float]:
    """Gauss-Jordan elimination with row pivoting."""
    rows = [list(row) for row in zip(*columns, right, strict=True)]
    for index in range(len(rows)):
        sizes = [abs(row[index]) for row in rows[index:]]
        best = index + sizes.index(max(sizes))
        if max(sizes) < _SINGULAR:
            raise Mechanism
        rows[index], rows[best] = rows[best], rows[index]
        pivot = rows[index] = [value / rows[index][index] for value in rows[index]]
        for other, row in enumerate(rows):
            if other != index and row[index]:
                rows[other] = [value - row[index] * part for value, part in zip(row, pivot, strict=True)]
    return [row[-1] for row in rows]
