"""Superposition along a beam: the effects of each action, their envelopes, and the load pattern behind each extreme."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import field, replace
from itertools import pairwise
from operator import add
from typing import Any, Generic, Literal, NamedTuple, Protocol, TypeVar

from calcdoc.analysis.aimed import Aimed
from calcdoc.analysis.effects import Effect, Factored
from calcdoc.analysis.layout import Layout, Span
from calcdoc.core.structs import struct

# `reaction` is vertical, and `across` is the reaction along the section's depth.
Kind = Literal[
    "reaction",
    "horizontal",
    "across",
    "axial",
    "shear",
    "moment",
    "deflection",
    "side_shear",
    "side_moment",
    "side_deflection",
]
STATIONS_PER_SPAN = 32


class Load(Protocol):
    """A `patterned` load acts span by span, where it is unfavourable, together with those of its `sense`."""

    @property
    def start(self) -> float: ...

    @property
    def end(self) -> float: ...

    @property
    def sense(self) -> tuple[int, bool]: ...

    @property
    def patterned(self) -> bool: ...

    def whole(self) -> Aimed: ...

    def within(self, span: Span) -> Aimed | None: ...


A = TypeVar("A", bound=Hashable)
L = TypeVar("L", bound=Load)
C = TypeVar("C", bound=Factored[Any])
# Any statics that answers for each `Kind` at a place.
Solve = Callable[[Iterable[Aimed]], object]


class Place(NamedTuple):
    """`side` is −1 just left of x, and 1 just right."""

    x: float
    side: int = 1


@struct(eq=False)
class Part(Generic[A, L]):
    """Loads of one action that act together: those that are always there, or the patterned ones of one `span`.

    A `cut` part covers only a stretch of a span, which is then its `span`.
    """

    action: A
    span: Span | None
    loads: Sequence[L]
    response: object
    cut: bool = False
    _values: dict[tuple[Kind, Place], float] = field(default_factory=dict)

    def at(self, kind: Kind, place: Place) -> float:
        value = self._values.get((kind, place))
        if value is None:
            value = self._values[kind, place] = getattr(self.response, kind)(*place)
        return value


@struct
class Arrangement(Generic[A, L, C]):
    """A combination with one load pattern."""

    combination: C
    parts: tuple[Part[A, L], ...]

    def at(self, kind: Kind, place: Place) -> float:
        return sum(self.combination.factor(part.action) * part.at(kind, place) for part in self.parts)

    def by_action(self) -> dict[A, list[Part[A, L]]]:
        found = {action: [part for part in self.parts if part.action is action] for action in self.combination.terms}
        return {action: parts for action, parts in found.items() if parts}


@struct
class Peak(Generic[A, L, C]):
    kind: Kind
    arrangement: Arrangement[A, L, C]
    place: Place
    value: float


class Envelopes(Generic[A, L, C]):
    def __init__(self, layout: Layout, solve: Solve, loads: Sequence[L], by_action: Mapping[A, Sequence[L]]) -> None:
        self.layout, self.loads, self._solve = layout, loads, solve
        self.parts = {action: list(self._parts(action, its)) for action, its in by_action.items()}
        self.stations = {span: list(self._stations(span)) for span in layout.spans}
        self._bounds: dict[tuple[A, Kind, Span, int], list[float]] = {}
        self._envelopes: dict[tuple[C, Kind, Span, int], list[float]] = {}
        self._peaks: dict[tuple[C, Kind, Span, int], Peak[A, L, C] | None] = {}
        self._cuts: dict[tuple[Part[A, L], float], list[Part[A, L]]] = {}

    def effects(self, kind: Kind, place: Place) -> dict[A, Effect]:
        return {action: self._effect(action, kind, place) for action in self.parts}

    def reactions_by_span(self, loads: Sequence[L]) -> dict[str, list[float]]:
        """What these loads, of each span and sign apart, give each support."""
        responses = [response for _, _, response in self._by_span(loads)]
        return {one.name: [response.reaction(one.x) for response in responses] for one in self.layout.supports}

    def envelope(self, combination: C, kind: Kind, span: Span, sign: int) -> list[float]:
        """The upper (`sign` 1) or lower bound over all patterns, at the span's stations."""
        values = self._envelopes.get(key := (combination, kind, span, sign))
        if values is None:
            values = [0.0] * len(self.stations[span])
            for action in combination.terms:
                factor, bound = combination.factor(action), self._bound(action, kind, span, sign)
                values = [value + factor * added for value, added in zip(values, bound, strict=True)]
            self._envelopes[key] = values
        return values

    def peak_at(self, combination: C, kind: Kind, place: Place, sign: int) -> Peak[A, L, C]:
        parts = [part for action in combination.terms for part in self.parts[action]]
        acting = tuple(part for part in parts if not part.span or sign * part.at(kind, place) > 0)
        arrangement = Arrangement(combination, acting)
        return Peak(kind, arrangement, place, arrangement.at(kind, place))

    def peak(self, combination: C, kind: Kind, span: Span, sign: int) -> Peak[A, L, C] | None:
        """The span's extreme of that sign, if it has one."""
        key = combination, kind, span, sign
        if key not in self._peaks:
            self._peaks[key] = self._peak(*key)
        return self._peaks[key]

    def reach(self, combination: C, kind: Kind, span: Span, sign: int) -> float:
        """The size of that extreme at the stations alone, which is quick and nearly exact."""
        return max(0, sign * (max if sign > 0 else min)(self.envelope(combination, kind, span, sign)))

    def largest(self, combination: C, kind: Kind, spans: Iterable[Span] = ()) -> tuple[Span, Peak[A, L, C]] | None:
        """Of either sign, in these spans or in all. Of equal ones the first, whatever the rounding."""
        found = self.peaks(combination, kind, spans)
        return max(found, key=lambda one: float(f"{abs(one[1].value):.9g}"), default=None)

    def _peak(self, combination: C, kind: Kind, span: Span, sign: int) -> Peak[A, L, C] | None:
        stations = self.stations[span]
        values = self.envelope(combination, kind, span, sign)
        index = values.index(max(values) if sign > 0 else min(values))
        if sign * values[index] <= 0:
            return None
        best = self.peak_at(combination, kind, stations[index], sign)
        if kind in ("shear", "side_shear", "axial"):
            return best
        between = (_vertex(best, *ends) for ends in pairwise(stations[max(index - 1, 0) : index + 2]))
        return max([best, *filter(None, between)], key=lambda peak: sign * peak.value)

    def peaks(self, combination: C, kind: Kind, spans: Iterable[Span] = ()) -> Iterator[tuple[Span, Peak[A, L, C]]]:
        for span in spans or self.layout.spans:
            for sign in (1, -1):
                if peak := self.peak(combination, kind, span, sign):
                    yield span, peak

    def concurrent(self, combination: C, place: Place) -> list[Arrangement[A, L, C]]:
        """The patterns whose V and M form the corners of all that can occur together at a place.

        The shear force is greatest where a patterned load stands on one side of the place only.
        """
        whole = tuple(part for action in combination.terms for part in self.parts[action])
        if not any(part.span for part in whole):
            return [Arrangement(combination, whole)]
        halves = {part: self._halves(part, place.x) for part in whole}
        parts = [half for found in halves.values() for half in found]
        lever = self.layout.span_at(place.x).length
        pairs = {part: (part.at("shear", place) * lever, part.at("moment", place)) for part in parts if part.span}
        # A part joins or leaves the pattern when the direction looked in passes at right angles to its (V, M).
        angles = (math.atan2(M, V) for V, M in pairs.values() if V or M)
        turns = sorted(
            {round((angle + turn) % math.tau, 9) for angle in angles for turn in (math.pi / 2, -math.pi / 2)}
        )
        directions = [(one + two) / 2 for one, two in pairwise([*turns, turns[0] + math.tau])] if turns else [0.0]
        patterns = (
            tuple(p for p in parts if not p.span or pairs[p][0] * math.cos(way) + pairs[p][1] * math.sin(way) > 0)
            for way in directions
        )
        return [Arrangement(combination, _joined(halves, pattern)) for pattern in dict.fromkeys(patterns) if pattern]

    def _halves(self, part: Part[A, L], x: float) -> list[Part[A, L]]:
        """A patterned part's loads to the left and to the right of x, or the part itself if they lie on one side."""
        if not part.span or not part.span.start < x < part.span.end:
            return [part]
        if (part, x) not in self._cuts:
            halves = []
            for stretch in (replace(part.span, end=x), replace(part.span, start=x)):
                if pieces := {load: piece for load in part.loads if (piece := load.within(stretch))}:
                    response = self._solve(pieces.values())
                    halves.append(Part(part.action, stretch, list(pieces), response, cut=True))
            self._cuts[part, x] = halves if len(halves) > 1 else [part]
        return self._cuts[part, x]

    def _effect(self, action: A, kind: Kind, place: Place) -> Effect:
        parts = self.parts[action]
        fixed = sum(part.at(kind, place) for part in parts if not part.span)
        return Effect(fixed, [part.at(kind, place) for part in parts if part.span])

    def _bound(self, action: A, kind: Kind, span: Span, sign: int) -> list[float]:
        if (action, kind, span, sign) not in self._bounds:
            fixed, above, below = ([0.0] * len(self.stations[span]),) * 3
            for part in self.parts[action]:
                values = [part.at(kind, place) for place in self.stations[span]]
                if part.span:
                    above = [total + value if value > 0 else total for total, value in zip(above, values, strict=True)]
                    below = [total + value if value < 0 else total for total, value in zip(below, values, strict=True)]
                else:
                    fixed = list(map(add, fixed, values))
            for way, patterned in ((1, above), (-1, below)):
                self._bounds[action, kind, span, way] = list(map(add, fixed, patterned))
        return self._bounds[action, kind, span, sign]

    def _parts(self, action: A, loads: Sequence[L]) -> Iterator[Part[A, L]]:
        if fixed := [load for load in loads if not load.patterned]:
            yield Part(action, None, fixed, self._solve(load.whole() for load in fixed))
        for found in self._by_span([load for load in loads if load.patterned]):
            yield Part(action, *found)

    def _by_span(self, loads: Sequence[L]) -> Iterator[tuple[Span, list[L], Any]]:
        for span in self.layout.spans:
            for sense in sorted({load.sense for load in loads}):
                alike = (load for load in loads if load.sense == sense)
                if pieces := {load: piece for load in alike if (piece := load.within(span))}:
                    yield span, list(pieces), self._solve(pieces.values())

    def _stations(self, span: Span) -> Iterator[Place]:
        """Evenly spread, and on both sides of every place where the load changes or a hinge stands."""
        places = (*self.layout.hinges, *(x for load in self.loads for x in (load.start, load.end)))
        changes = {x for x in places if span.start < x < span.end}
        for start, end in pairwise(sorted({span.start, span.end, *changes})):
            count = math.ceil(STATIONS_PER_SPAN * (end - start) / span.length)
            yield from (Place(start + (end - start) * index / count) for index in range(count))
            yield Place(end, -1)


def _joined(halves: dict[Part[A, L], list[Part[A, L]]], pattern: tuple[Part[A, L], ...]) -> tuple[Part[A, L], ...]:
    """The pattern with each part whole again whose halves both act."""
    joined: list[Part[A, L]] = []
    for part, found in halves.items():
        acting = [half for half in found if half in pattern]
        joined += [part] if acting == found else acting
    return tuple(joined)


def _vertex(near: Peak[A, L, C], left: Place, right: Place) -> Peak[A, L, C] | None:
    """The extreme between two stations, from a parabola through three points: exact for a moment."""
    arrangement, kind, half = near.arrangement, near.kind, (right.x - left.x) / 2
    first, middle, last = (arrangement.at(kind, place) for place in (left, Place(left.x + half), right))
    curvature = first - 2 * middle + last
    if not half or abs(curvature) <= 1e-12 * abs(middle):
        return None
    offset = (first - last) / (2 * curvature)
    if abs(offset) > 0.999:
        return None
    place = Place(left.x + half * (1 + offset))
    return Peak(kind, arrangement, place, arrangement.at(kind, place))
