"""The effects of actions at one place, and their combined values."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Protocol, TypeVar

from calcdoc.core.structs import struct

A = TypeVar("A", bound=Hashable)


class Factored(Protocol[A]):
    """A combination of actions."""

    @property
    def terms(self) -> Mapping[A, object]: ...

    def factor(self, action: A) -> float: ...


@struct
class Effect:
    """One action's effect at one place: what it always gives, and what each of its patterned parts adds."""

    fixed: float
    patterned: Sequence[float] = ()

    def extreme(self, sign: int) -> float:
        return self.fixed + sum(value for value in self.patterned if value * sign > 0)


def combined(combination: Factored[A], effects: Mapping[A, Effect], sign: int) -> float:
    return sum(combination.factor(action) * effects[action].extreme(sign) for action in combination.terms)
