"""Combinations of load cases, of which some act only where they are unfavourable."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.frames.solver import Array
from calcdoc.core.structs import struct

# A state must exceed its neighbours by this share to be one of its own.
_DISTINCT = 1e-6


class State(NamedTuple):
    """A combination by its row, and for each load case whether it is `present`."""

    row: int
    present: tuple[bool, ...]


class _Corner(NamedTuple):
    x: float
    y: float
    state: State


def first_greatest(values: Array) -> int:
    """The flat index. Among equals it is the first, whatever the rounding."""
    greatest = values.max()
    return int((values >= greatest - 1e-9 * abs(greatest)).argmax())


@struct
class Superposition:
    """`factors` is by combination and action, and none is negative. `belongs` is 1 where a load case is an action's."""

    factors: Array
    belongs: Array
    patterned: Sequence[bool]

    def only(self, rows: Sequence[int]) -> "Superposition":
        return Superposition(self.factors[list(rows)], self.belongs, self.patterned)

    def upper(self, values: Array) -> Array:
        """The greatest in each combination and at each place, from the values by load case and place."""
        unfavourable = np.where(np.array(self.patterned)[:, None], np.maximum(values, 0), values)
        return self.factors @ (self.belongs @ unfavourable)

    def lower(self, values: Array) -> Array:
        return -self.upper(-values)

    def weights(self, state: State) -> Array:
        """The factor on each load case."""
        weights: Array = self.factors[state.row] @ self.belongs * state.present
        return weights

    def greatest(self, values: Array) -> tuple[State, int]:
        """The state and the place."""
        row, place = divmod(first_greatest(self.upper(values)), values.shape[1])
        absent = np.array(self.patterned) & ((values[:, place] <= 0) | (self.factors[row] @ self.belongs == 0))
        return State(row, tuple((~absent).tolist())), place

    def front(self, first: Array, second: Array) -> list[State]:
        """The states among which any convex, rising function of two effects has its greatest value.

        Each effect counts with its greatest value over its places. These states are the corners of a convex hull, and
        each is found as the worst for a weighted sum, so that patterns are never counted through.
        """

        def corner(a: float, b: float) -> _Corner:
            sums = a * first[:, :, None] + b * second[:, None, :]
            state, _ = self.greatest(sums.reshape(len(sums), -1))
            weights = self.weights(state)
            return _Corner(float((weights @ first).max()), float((weights @ second).max()), state)

        def between(right: _Corner, top: _Corner) -> Iterator[State]:
            a, b = top.y - right.y, right.x - top.x
            if a > _DISTINCT * abs(top.y) and b > _DISTINCT * abs(right.x):
                found = corner(a, b)
                if a * (found.x - top.x) + b * (found.y - top.y) > _DISTINCT * (a * abs(right.x) + b * abs(top.y)):
                    yield from (*between(right, found), found.state, *between(found, top))

        # The slight weight on the other effect picks the worst among states that are equal in one.
        a, b = (1 / (float(np.abs(values).max()) or 1) for values in (first, second))
        right, top = corner(a, 1e-5 * b), corner(1e-5 * a, b)
        return list(dict.fromkeys((right.state, *between(right, top), top.state)))
