"""A design force as its source publishes it, and as another position's key holds it.

The largest force need not govern: a smaller one may last longer, meet another rule, or have the other sign.
"""

from collections.abc import Hashable, Iterable
from dataclasses import replace
from functools import cache
from typing import Literal, NamedTuple

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.passing.support import Support
from calcdoc.standards.annexes import annexes
from calcdoc.standards.annexes.interface import Annex
from calcdoc.standards.en1990.actions import CategoryName
from calcdoc.standards.en1995_1_1.design_values import Design
from calcdoc.standards.en1995_1_1.factors import DURATIONS, Duration, Situation

Sense = Literal["tension", "compression"]

# In N. Less than this is the solver's noise.
NEGLIGIBLE = 1e-6
# From the longest to the shortest.
RANK = {duration: rank for rank, duration in enumerate(DURATIONS)}


class Occurrence(NamedTuple):
    """A force in one combination. Forces of the same `state` act together. Without a `situation`, any will do."""

    value: float
    duration: Duration
    situation: Situation | None
    combination: Text
    state: Hashable = None


@struct
class Behind:
    """All that stands behind one named value.

    `force` is the name that the extremes of one force share, such as `R_A_d`. `duration` goes with the named value, and
    `sense` says what a positive one does. A `magnitude` is named without its sign. One that `governs_timber` need not
    be the greatest. One that is `signed_as_pressure` was calculated from forces that count pressure as positive, and
    still has their sign, but only its author knows what it does.
    """

    force: str
    occurrences: tuple[Occurrence, ...]
    duration: Duration
    sense: Sense | None = None
    magnitude: bool = False
    governs_timber: bool = False
    support: Support | None = None
    signed_as_pressure: bool = False

    def greatest(self, sign: int = 0) -> float:
        """The value of the greatest magnitude, among those of that sign if one is given."""
        return max((one.value for one in self.occurrences if one.value * sign >= 0), key=abs, default=0.0)


class DesignForce(Symbol):
    """A value on its source's sheet that knows its combinations."""

    __slots__ = ("behind",)

    def __init__(self, symbol: Symbol, behind: Behind) -> None:
        super().__init__(symbol.name, symbol.value, symbol.unit, symbol.text, key=symbol.key, exact=symbol.exact)
        self.behind = behind


def design_force(
    symbol: Symbol,
    design: Design,
    occurrences: Iterable[Occurrence],
    *,
    force: str = "",
    sense: Sense | None = None,
    magnitude: bool = False,
    governs_timber: bool = False,
    support: Support | None = None,
) -> DesignForce:
    """Its duration is the shortest under which it covers, in timber, all combinations of its sign and situation."""
    distinct = tuple(dict.fromkeys(occurrences))
    k_mod = _k_mod(design.annex, design.service_class)
    alike = (one for one in distinct if one.situation == design.situation)
    covered = (one for one in alike if magnitude or one.value * symbol.value > 0)
    needed = max((abs(one.value) / k_mod[one.duration] for one in covered), default=0)
    shortest_first = (one for one in reversed(DURATIONS) if one != "wind" or k_mod[one] != k_mod["short"])
    duration = next((one for one in shortest_first if abs(symbol.value) / k_mod[one] * (1 + 1e-9) >= needed), None)
    behind = Behind(force or symbol.name, distinct, duration or "permanent", sense, magnitude, governs_timber, support)
    return DesignForce(symbol, behind)


def dry_k_mod(duration: Duration) -> float:
    return max(_k_mod(annex, 1)[duration] for annex in annexes().values())


@cache
def _k_mod(annex: Annex, service_class: int) -> dict[Duration, float]:
    return {one: Design(Sheet(draws=False), annex, service_class, one).k_mod.value for one in DURATIONS}


@struct(kw_only=True)
class PassedForce(Quantity):
    """A design force in a key of another position. Its value is `turn` times the source's.

    `sense` says what a positive value does here, if the source tells.
    """

    behind: Behind
    turn: int = 1
    sense: Sense | None = None
    reversed_by_author: bool = False

    @property
    def position(self) -> str:
        assert self.origin
        return self.origin.position

    @property
    def sign(self) -> int:
        """Of the named value, at its source."""
        value = self.behind.greatest() if self.behind.magnitude else self.value * self.turn
        return -1 if value < 0 else 1

    def as_referred(self) -> tuple[str, Quantity]:
        return "-" * self.reversed_by_author, Quantity(self.value * self.turn + 0.0, self.unit, self.origin)

    def reversed(self) -> "PassedForce":
        """The force that acts the other way."""
        return replace(self, value=0.0 - self.value, turn=-self.turn, reversed_by_author=True)

    def counted_otherwise(self) -> "PassedForce":
        """The same force under the opposite convention of signs."""
        return replace(self, value=0.0 - self.value, turn=-self.turn, sense=self.sense and other_sense(self.sense))


@struct(kw_only=True)
class PartialForce(Quantity):
    """A force of one combination or action only, from a position that has `complete` ones."""

    complete: tuple[str, ...]
    characteristic: bool
    category: CategoryName | None = None


def other_sense(sense: Sense) -> Sense:
    return "tension" if sense == "compression" else "compression"


def shortest(*durations: Duration) -> Duration:
    return max(durations, key=RANK.__getitem__)


def longest(*durations: Duration) -> Duration:
    return min(durations, key=RANK.__getitem__)
