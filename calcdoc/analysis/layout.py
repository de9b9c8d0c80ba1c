"""Where a beam's spans and supports lie. Places are in mm from the left end of the first span."""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import Literal

from calcdoc.analysis.beam import Structure
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

SupportKind = Literal["pinned", "fixed", "free"]
# In mm. Places closer than this are the same.
SAME_PLACE = 1e-6


@struct
class Support:
    name: str
    x: float
    fixed: bool
    bearing_length: float | None

    @property
    def half_length(self) -> float:
        return (self.bearing_length or 0) / 2

    @property
    def wording(self) -> Text:
        return Text("Auflager {name}", "support {name}").format(name=self.name)


@struct
class Span:
    number: int
    start: float
    end: float
    cantilever: bool

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def wording(self) -> Text:
        text = Text("Kragarm {n}", "cantilever {n}") if self.cantilever else Text("Feld {n}", "span {n}")
        return text.format(n=self.number)


class Layout:
    def __init__(
        self,
        lengths: Sequence[float],
        kinds: Sequence[SupportKind],
        bearings: Sequence[float],
        hinges: Sequence[float] = (),
        springs: Mapping[str, float] | None = None,
    ) -> None:
        """`bearings` holds one length for each support, one for all, or none. `springs` are by the supports' names."""
        self.nodes = [round(x, 6) for x in accumulate(lengths, initial=0.0)]
        self.length = self.nodes[-1]
        self.spans = [
            Span(number, start, end, "free" in kinds[number - 1 : number + 1])
            for number, (start, end) in enumerate(pairwise(self.nodes), 1)
        ]
        held = [(x, kind) for x, kind in zip(self.nodes, kinds, strict=True) if kind != "free"]
        self.supports = [
            Support(ascii_uppercase[index], x, kind == "fixed", bearings[index % len(bearings)] if bearings else None)
            for index, (x, kind) in enumerate(held)
        ]
        self.hinges, self.springs = sorted(map(self.snapped, hinges)), springs or {}
        self.simple = list(kinds) == ["pinned", "pinned"] and not self.springs
        first, last = self.supports[0], self.supports[-1]
        # The timber ends flush with its outer bearings.
        self.ends = min(0, first.x - first.half_length), max(self.length, last.x + last.half_length)

    def structure(self, EI: float, GA: float = math.inf, *, sideways: bool = False) -> Structure:
        """The springs yield only vertically."""
        places, clamps = [one.x for one in self.supports], [one.x for one in self.supports if one.fixed]
        springs = {} if sideways else {self.support(name).x: k for name, k in self.springs.items()}
        return Structure(self.length, places, clamps, EI, GA, self.hinges, springs)

    def snapped(self, x: float) -> float:
        return next((node for node in self.nodes if abs(node - x) < SAME_PLACE), x)

    def span_at(self, x: float) -> Span:
        return next((span for span in self.spans if x <= span.end), self.spans[-1])

    def support(self, name: str) -> Support:
        return next(support for support in self.supports if support.name == name)

    def inwards(self, support: Support) -> int:
        """1 if the beam lies to the right of an end support, −1 if to the left, and 0 for an inner support."""
        return 1 if support.x == 0 else -1 if support.x == self.length else 0
