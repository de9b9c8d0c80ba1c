"""What formulas and figures are made of. Lengths are in points, y downwards."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from calcdoc.core.expression import Symbol
from calcdoc.report.fonts import FaceName

MM = 72 / 25.4
Point = tuple[float, float]
# One point continues a line; three are a Bézier curve.
Segment = tuple[Point, ...]


class Run(NamedTuple):
    """Letters of one face from a point of their baseline. One that is `turned` reads upwards."""

    x: float
    y: float
    text: str
    face: FaceName
    size: float
    width: float
    turned: bool = False
    grey: float = 0

    def moved(self, dx: float, dy: float) -> "Run":
        return Run(self.x + dx, self.y + dy, *self[2:])


class Ink(NamedTuple):
    """A line's width, which is none at 0, and greys from 0 for black to 1 for white."""

    width: float = 0.0
    grey: float = 0.0
    dashes: tuple[float, ...] = ()
    fill: float | None = None


class Path(NamedTuple):
    """Its segments are relative to (x, y). The first is the starting point."""

    x: float
    y: float
    segments: tuple[Segment, ...]
    ink: Ink
    closed: bool = False

    def moved(self, dx: float, dy: float) -> "Path":
        return Path(self.x + dx, self.y + dy, *self[2:])


class Spot(NamedTuple):
    """Where a symbol or its number stands, from the top left corner. On screen it explains itself."""

    x: float
    y: float
    width: float
    height: float
    symbol: Symbol

    def moved(self, dx: float, dy: float) -> "Spot":
        return Spot(self.x + dx, self.y + dy, *self[2:])


Mark = Run | Path | Spot


class Placed(Sequence[Mark]):
    """Groups of marks, each with its offset. They are moved only when they are read.

    A formula is nested deeply and tried in several ways, of which one is drawn.
    """

    __slots__ = ("_groups", "_marks")

    def __init__(self, groups: Sequence[tuple[Sequence[Mark], float, float]]) -> None:
        self._groups = groups
        self._marks: list[Mark] | None = None

    def _gather(self, into: list[Mark], dx: float, dy: float) -> list[Mark]:
        for marks, x, y in self._groups:
            if type(marks) is Placed:
                marks._gather(into, x + dx, y + dy)
            else:
                into += [mark.moved(x + dx, y + dy) for mark in marks]
        return into

    def _all(self) -> list[Mark]:
        if self._marks is None:
            self._marks = self._gather([], 0, 0)
        return self._marks

    def __iter__(self) -> Iterator[Mark]:
        return iter(self._all())

    def __len__(self) -> int:
        return len(self._all())

    def __getitem__(self, index: Any) -> Any:
        return self._all()[index]


class Form(NamedTuple):
    """What a box of type was made of, for a program that sets it anew. A `block` is lines that act as one sign.

    `words` are the letters and their face, a symbol's base and subscript, or a pair of brackets.
    """

    kind: Literal["letters", "symbol", "row", "stack", "block", "power", "fraction", "root", "brackets"]
    parts: Sequence["Box"] = ()
    words: tuple[str, ...] = ()


@dataclass(slots=True)
class Box:
    """Marks around an origin at the left end of the baseline. A power stands at `nucleus`, above a subscript.

    A box of several lines stands on the baseline of its first, and its last baseline is `hang` below that.
    """

    width: float
    ascent: float
    descent: float
    marks: Sequence[Mark] = ()
    nucleus: float | None = None
    hang: float = 0
    form: Form | None = None

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def at(self, x: float, y: float) -> list[Mark]:
        return [mark.moved(x, y) for mark in self.marks] if x or y else list(self.marks)


def line(points: Iterable[Point], ink: Ink, *, closed: bool = False) -> Path:
    return Path(0, 0, tuple((point,) for point in points), ink, closed)


def rectangle(left: float, top: float, right: float, bottom: float, ink: Ink) -> Path:
    return line(((left, top), (right, top), (right, bottom), (left, bottom)), ink, closed=True)


def merged(marks: Iterable[Mark]) -> Iterator[Mark]:
    """The marks with neighbouring runs joined, which keeps files small and a number together with its unit."""
    pending: Run | None = None
    for mark in marks:
        if isinstance(mark, Run):
            if pending and _continues(pending, mark):
                pending = pending._replace(text=pending.text + mark.text, width=pending.width + mark.width)
                continue
            if pending:
                yield pending
            pending = mark
            continue
        if pending and isinstance(mark, Path):
            yield pending
            pending = None
        yield mark
    if pending:
        yield pending


def _continues(run: Run, following: Run) -> bool:
    alike = (run.face, run.size, run.grey) == (following.face, following.size, following.grey) and not (
        run.turned or following.turned
    )
    return alike and abs(run.y - following.y) < 0.01 and abs(run.x + run.width - following.x) < 0.01
