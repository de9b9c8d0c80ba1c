"""A plane frame of first order, by the stiffness method and without shear deformation.

x runs to the right and z upwards. Seen from a bar's first node, loads `across` it and its deflection are positive
to the right, and a positive moment stretches its right side. Tension is positive, and rotations are clockwise.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.core.structs import struct

Array = NDArray[np.float64]
Point = tuple[float, float]

# The peak of a parabola between two stations is missed by less than 0.1 %.
DIVISIONS = 40
# As shares of the greatest value of their kind.
_NOISE, _SINGULAR = 1e-9, 1e-12
# Gauss's rule on 0 to 1, which is exact for a linear load times a cubic.
_PLACES = 0.5 + math.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18
BENDS = np.ix_((1, 2, 4, 5), (1, 2, 4, 5))


class Bar(NamedTuple):
    nodes: tuple[int, int]
    EA: float
    EI: float
    hinged: tuple[bool, bool] = (False, False)


class Held(NamedTuple):
    x: bool = False
    z: bool = False
    rotation: bool = False


class NodeLoad(NamedTuple):
    node: int
    x: float
    z: float


class BarLoad(NamedTuple):
    """A load per length that changes linearly between its `sizes`, or a force if it has no `end`.

    `direction` holds its shares along the bar and across it.
    """

    bar: int
    direction: Point
    sizes: tuple[float, float]
    start: float
    end: float | None


class Mechanism(Exception):
    """`node` moves without resistance, mostly along x if it moves `sideways`."""

    def __init__(self, node: int, sideways: bool) -> None:
        super().__init__(node, sideways)
        self.node, self.sideways = node, sideways


@struct
class BarResult:
    """By load case and station. `w` is the movement across the bar."""

    x: Array
    N: Array
    V: Array
    M: Array
    w: Array


@struct
class Solution:
    """`moves` and `on_supports` are by load case, node and direction. A support's force is the frame's on it."""

    bars: Sequence[BarResult]
    moves: Array
    on_supports: Array


def bar_stiffness(length: float, EA: float, EI: float) -> Array:
    l, k = length, np.zeros((6, 6))
    k[0::3, 0::3] = EA / l * np.array([[1, -1], [-1, 1]])
    rows = [
        [12, 6 * l, -12, 6 * l],
        [6 * l, 4 * l * l, -6 * l, 2 * l * l],
        [-12, -6 * l, 12, -6 * l],
        [6 * l, 2 * l * l, -6 * l, 4 * l * l],
    ]
    k[BENDS] = EI / l**3 * np.array(rows)
    return k


class Structure:
    """A hinged end turns by itself, so that a node at which all bars are hinged has no rotation."""

    def __init__(self, nodes: Sequence[Point], bars: Sequence[Bar], held: Sequence[Held]) -> None:
        self.nodes, self.bars, self.held = nodes, bars, held
        self.lengths = [math.dist(*(nodes[end] for end in bar.nodes)) for bar in bars]
        self.size, self.freedoms, self.turns = 3 * len(nodes), [], []
        for bar, length in zip(bars, self.lengths, strict=True):
            own = []
            for node, hinged in zip(bar.nodes, bar.hinged, strict=True):
                own += [3 * node, 3 * node + 1, self.size if hinged else 3 * node + 2]
                self.size += hinged
            c, s = np.subtract(nodes[bar.nodes[1]], nodes[bar.nodes[0]]) / length
            self.freedoms.append(np.array(own))
            self.turns.append(np.kron(np.eye(2), [[c, s, 0], [s, -c, 0], [0, 0, 1]]))
        self._fixed = np.flatnonzero(np.array(held))
        used = np.union1d(np.concatenate(self.freedoms), [3 * n + axis for n in range(len(nodes)) for axis in (0, 1)])
        self.free = np.setdiff1d(used, self._fixed)

    def assembled(self, matrices: Sequence[Array]) -> Array:
        """From each bar's, in its own axes."""
        whole = np.zeros((self.size, self.size))
        for own, turn, matrix in zip(self.freedoms, self.turns, matrices, strict=True):
            whole[np.ix_(own, own)] += turn.T @ matrix @ turn
        return whole

    def stiffnesses(self) -> list[Array]:
        return [bar_stiffness(length, bar.EA, bar.EI) for bar, length in zip(self.bars, self.lengths, strict=True)]

    def solve(self, cases: Sequence[Sequence[NodeLoad | BarLoad]]) -> Solution:
        """Raises `Mechanism`."""
        self._refuse_mechanism()
        forces = np.zeros((len(cases), self.size))
        on_bars: list[list[tuple[int, BarLoad]]] = [[] for _ in self.bars]
        at_ends = np.zeros((len(self.bars), len(cases), 6))
        for case, loads in enumerate(cases):
            for load in loads:
                if isinstance(load, NodeLoad):
                    forces[case, 3 * load.node : 3 * load.node + 2] += load.x, load.z
                else:
                    on_bars[load.bar].append((case, load))
                    at_ends[load.bar, case] += _at_ends(load, self.lengths[load.bar])
        for own, turn, equivalent in zip(self.freedoms, self.turns, at_ends, strict=True):
            forces[:, own] += equivalent @ turn
        own_stiffnesses = self.stiffnesses()
        stiffness, moves = self.assembled(own_stiffnesses), np.zeros_like(forces)
        moves[:, self.free] = np.linalg.solve(stiffness[np.ix_(self.free, self.free)], forces[:, self.free].T).T
        on_supports = np.zeros_like(forces)
        on_supports[:, self._fixed] = (forces - moves @ stiffness)[:, self._fixed]
        results = []
        for index, own in enumerate(self.freedoms):
            ends = moves[:, own] @ self.turns[index].T
            results.append(self._along(index, ends, ends @ own_stiffnesses[index] - at_ends[index], on_bars[index]))
        by_node = [one[:, : 3 * len(self.nodes)].reshape(len(cases), -1, 3) for one in (moves, on_supports)]
        self._drop_noise(results, by_node[1])
        return Solution(results, *by_node)

    def _along(self, bar: int, moves: Array, ends: Array, loads: Sequence[tuple[int, BarLoad]]) -> BarResult:
        length = self.lengths[bar]
        x = np.unique([*np.linspace(0, length, DIVISIONS + 1), *_borders(loads, length)])
        N, V = (np.repeat(-ends[:, index, None], len(x), axis=1) for index in (0, 1))
        M = ends[:, 2, None] + V * x
        bow = ends[:, 2, None] * x**2 / 2 + V * x**3 / 6
        for case, load in loads:
            places, sizes = _as_forces(load, x)
            lever, (along, across) = x[:, None] - places, load.direction
            N[case] -= along * sizes.sum(axis=1)
            V[case] -= across * sizes.sum(axis=1)
            M[case] -= across * (sizes * lever).sum(axis=1)
            bow[case] -= across * (sizes * lever**3).sum(axis=1) / 6
        return BarResult(x, N, V, M, moves[:, 1, None] + moves[:, 2, None] * x - bow / self.bars[bar].EI)

    def _drop_noise(self, results: Sequence[BarResult], on_supports: Array) -> None:
        """A bar without force has none, and a hinge no moment."""
        greatest = np.max([np.abs(force).max(axis=1) for one in results for force in (one.N, one.V)], axis=0)
        least, lever = _NOISE * greatest[:, None], max(self.lengths)
        for one in results:
            for force, bound in ((one.N, least), (one.V, least), (one.M, least * lever)):
                force[np.abs(force) <= bound] = 0
        on_supports[np.abs(on_supports) <= least[:, None] * np.array([1, 1, lever])] = 0

    def _refuse_mechanism(self) -> None:
        """It depends on the geometry alone, so all bars are made alike, and none can hide behind a stiff one."""
        alike = self.assembled([bar_stiffness(length, length, length**3 / 12) for length in self.lengths])
        matrix = alike[np.ix_(self.free, self.free)]
        scale = 1 / np.sqrt(np.where(matrix.diagonal() > 0, matrix.diagonal(), 1))
        values, shapes = np.linalg.eigh(matrix * scale * scale[:, None])
        if (loose := values < _SINGULAR).any():
            moves = np.zeros(self.size)
            moves[self.free] = np.linalg.norm(shapes[:, loose], axis=1) * scale
            by_node = (moves[: 3 * len(self.nodes)].reshape(-1, 3)[:, :2] / moves.max()).round(9)
            node = int(np.hypot(*by_node.T).argmax())
            raise Mechanism(node, bool(by_node[node, 0] >= by_node[node, 1]))


def _borders(loads: Sequence[tuple[int, BarLoad]], length: float) -> Iterator[float]:
    """Where the forces kink, and both sides of where they jump."""
    for _, load in loads:
        places = (load.start, load.start + 1e-9 * length) if load.end is None else (load.start, load.end)
        yield from (place for place in places if 0 < place < length)


def _as_forces(load: BarLoad, x: Array) -> tuple[Array, Array]:
    """The places and sizes of the forces that stand for the load before each station. The last one has all of it."""
    if load.end is None:
        passed = (x > load.start) | (x == x[-1])
        return np.full((len(x), 1), load.start), load.sizes[0] * passed[:, None]
    reach = (np.clip(x, load.start, load.end) - load.start)[:, None]
    slope = (load.sizes[1] - load.sizes[0]) / (load.end - load.start)
    return load.start + reach * _PLACES, (load.sizes[0] + slope * reach * _PLACES) * reach * _WEIGHTS


def _at_ends(load: BarLoad, length: float) -> Array:
    """The forces at the bar's ends that do the same work."""
    places, sizes = (one[0] for one in _as_forces(load, np.array([length])))
    t, (along, across) = places / length, load.direction
    shapes = [
        along * (1 - t),
        across * (1 - 3 * t**2 + 2 * t**3),
        across * length * t * (1 - t) ** 2,
        along * t,
        across * (3 * t**2 - 2 * t**3),
        across * length * t**2 * (t - 1),
    ]
    forces: Array = np.array(shapes) @ sizes
    return forces
