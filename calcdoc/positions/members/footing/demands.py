"""Which states of loading need not be tried. A house's footing has thousands, and few of them can govern."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.positions.members.footing.checks import Checks
from calcdoc.positions.members.footing.loads import UNITS, FootingLoads, State, unfactored
from calcdoc.standards.en1990.combinations import Combination

Numbers = NDArray[np.float64]
_COLUMN = {name: index for index, name in enumerate(UNITS)}
# In N, mm and ratios. Closer sizes are equal, so that the first of two states wins whatever the last bits are.
_DECIMALS = 7


class Demands(NamedTuple):
    """For each arrangement. Among states with the same `kinds`, no verification gets better as a size grows."""

    kinds: Sequence[NDArray[np.bool_] | bool]
    sizes: Sequence[Numbers]


# From a combination, and its forces by arrangement, action and component.
Demand = Callable[[Combination, Numbers], Demands]


class _Resultant:
    """At the base. Where it does not press, it has no eccentricity and no inclination."""

    def __init__(self, checks: Checks, combination: Combination, forces: Numbers) -> None:
        sums = np.array([combination.factor(action) for action in combination.terms]) @ forces
        N, H_b, H_l, M_b, M_l = sums.T
        self.V = N + combination.factor(checks.loads.with_own_weight) * checks.weight.value
        self.H, self.presses = np.hypot(H_b, H_l), self.V > 0
        self.e = [self.over_V(np.abs(M + H * checks.h.value)) for M, H in ((M_b, H_b), (M_l, H_l))]
        self.outside = (2 * self.e[0] >= checks.sides["b"].value) | (2 * self.e[1] >= checks.sides["l"].value)

    def over_V(self, sizes: Numbers) -> Numbers:
        return sizes / np.where(self.presses, self.V, np.inf)


def on_the_concrete(checks: Checks, combination: Combination, forces: Numbers) -> Demands:
    base = _Resultant(checks, combination, forces)
    return Demands([base.presses, base.outside], [base.V, *base.e])


def on_the_soil(checks: Checks, combination: Combination, forces: Numbers, *, design: bool) -> Demands:
    kinds, sizes = on_the_concrete(checks, combination, forces)
    if not checks.reduced:
        return Demands(kinds, sizes)
    plain = _Resultant(checks, unfactored(combination) if design else combination, forces)
    return Demands([*kinds, plain.H > 0, plain.H >= plain.V], [*sizes, plain.over_V(plain.H)])


def on_the_kern(checks: Checks, combination: Combination, forces: Numbers) -> Demands:
    return Demands([all(action.permanent for action in combination.terms)], _Resultant(checks, combination, forces).e)


def inclined(checks: Checks, combination: Combination, forces: Numbers) -> Demands:
    base = _Resultant(checks, combination, forces)
    return Demands([], [base.over_V(base.H)])


def sliding(checks: Checks, combination: Combination, forces: Numbers) -> Demands:
    H_d = _Resultant(checks, combination, forces).H
    return Demands([], [_Resultant(checks, unfactored(combination), forces).over_V(H_d)])


def lifted(checks: Checks, combination: Combination, forces: Numbers) -> Demands:
    return _in_equilibrium(combination, [-_downwards(checks, combination, forces)])


def about_an_edge(checks: Checks, side: str, sign: int, combination: Combination, forces: Numbers) -> Demands:
    M = forces[..., _COLUMN[f"M_{side}"]] + forces[..., _COLUMN[f"H_{side}"]] * checks.h.value
    return _in_equilibrium(
        combination, [sign * M, -_downwards(checks, combination, forces) * checks.sides[side].value / 2]
    )


def _downwards(checks: Checks, combination: Combination, forces: Numbers) -> Numbers:
    own = np.array([action == checks.loads.with_own_weight for action in combination.terms])
    downwards: Numbers = forces[..., _COLUMN["N"]] + own * checks.weight.value
    return downwards


def _in_equilibrium(combination: Combination, parts: Sequence[Numbers]) -> Demands:
    """Each part of a permanent load counts by itself, and those of a variable action together."""
    lasting = np.array([action.permanent for action in combination.terms])
    factors = np.array([combination.factor(action) for action in combination.terms])
    stacked = np.array(parts)
    permanent, variable = stacked[..., lasting], (factors * stacked.sum(0))[:, ~lasting]
    sizes = [np.maximum(permanent, 0).sum((0, 2)), np.minimum(permanent, 0).sum((0, 2)), np.maximum(variable, 0).sum(1)]
    return Demands([], sizes)


def uncovered(
    loads: FootingLoads, combinations: Sequence[Combination], demands: Sequence[Demand], *, local: bool = False
) -> list[tuple[int, State]]:
    """The states that no other exceeds in one of the demands, each with that demand's index, in their order."""
    places = (False, True) if local and loads.uneven else (False,)
    blocks = [(one, place, loads.arrangements(one, local=place)) for place in places for one in combinations]
    starts = np.cumsum([0, *(len(block.partial) for _, _, block in blocks)])
    kept = []
    for number, demand in enumerate(demands):
        found = [demand(combination, block.table) for combination, _, block in blocks]
        kinds = np.concatenate([_numbered(one) for one in found])
        sizes = np.concatenate([one.sizes for one in found], axis=1).round(_DECIMALS)
        kept += [(row, number) for row in front(kinds, sizes)]
    states = []
    for row, number in sorted(kept):
        index = int(np.searchsorted(starts, row, side="right")) - 1
        (combination, place, block), within = blocks[index], row - starts[index]
        states.append((number, State(combination, block.forces[within], block.partial[within], place)))
    return states


def _numbered(demands: Demands) -> NDArray[np.int64]:
    numbers = np.zeros(len(demands.sizes[0]), np.int64)
    for kind in demands.kinds:
        numbers = 2 * numbers + kind
    return numbers


def front(kinds: NDArray[np.int64], sizes: Numbers) -> list[int]:
    """The columns that no other of their kind reaches in every size, and of equal ones the first."""
    left, kept = np.lexsort(-sizes[::-1]), []
    while len(left):
        kept.append(first := int(left[0]))
        left = left[reduce(or_, (size[left] > size[first] for size in sizes), kinds[left] != kinds[first])]
    return kept
