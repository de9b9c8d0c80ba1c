"""Drawings as data. A view is drawn in millimetres of the real thing, y upwards.

The report picks the scale, and packs dimensions and callouts into rows around each view so that none overlap.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text

Point = tuple[float, float]
Side = Literal["left", "right", "above", "below"]
Pen = Literal["none", "outline", "thin", "heavy", "hidden", "axis", "crack"]
Fill = Literal["none", "white", "timber", "cut", "plate", "steel", "black"]
Label = Text | Symbol | str


def label_text(label: Label) -> Text:
    """A symbol is written as `h = 600`, lengths in mm without their unit."""
    if isinstance(label, Symbol):
        value = label.wording
        return Text(*(f"${label.name}$ = {number.removesuffix(' mm')}" for number in (value.de, value.en)))
    return Text.of(label)


@struct
class Outline:
    points: tuple[Point, ...]
    closed: bool
    pen: Pen
    fill: Fill


@struct
class RoundedBox:
    centre: Point
    width: float
    height: float
    radius: float
    pen: Pen
    fill: Fill


@struct
class Dimensioning:
    start: Point
    end: Point
    text: Text
    side: Side


@struct
class Callout:
    at: Point
    text: Text
    side: Side


@struct
class Lettering:
    at: Point
    text: Text
    side: Side | None


@struct
class Arrow:
    """Its length is in millimetres of paper. It ends at `at`, or starts there if it `pulls`."""

    at: Point
    direction: Point
    text: Text
    length: float
    pulls: bool


@struct
class Moment:
    at: Point
    clockwise: bool
    text: Text
    side: Literal["left", "right"]


@struct
class Support:
    at: Point
    sliding: bool


Shape = Outline | RoundedBox | Dimensioning | Callout | Lettering | Arrow | Moment | Support


@dataclass(slots=True)
class View:
    """An elevation, section or diagram. Later shapes cover earlier ones."""

    title: Text = NO_TEXT
    shapes: list[Shape] = field(default_factory=list)

    def line(self, *points: Point, pen: Pen = "outline") -> None:
        self.shapes.append(Outline(points, False, pen, "none"))

    def polygon(self, points: Iterable[Point], *, fill: Fill = "timber", pen: Pen = "outline") -> None:
        self.shapes.append(Outline(tuple(points), True, pen, fill))

    def rectangle(
        self, corner: Point, opposite: Point, *, fill: Fill = "timber", pen: Pen = "outline", radius: float = 0
    ) -> None:
        (x_1, y_1), (x_2, y_2) = corner, opposite
        centre = ((x_1 + x_2) / 2, (y_1 + y_2) / 2)
        self.shapes.append(RoundedBox(centre, abs(x_2 - x_1), abs(y_2 - y_1), radius, pen, fill))

    def circle(self, centre: Point, diameter: float, *, fill: Fill = "white", pen: Pen = "outline") -> None:
        self.shapes.append(RoundedBox(centre, diameter, diameter, diameter / 2, pen, fill))

    def dimension(self, start: Point, end: Point, label: Label, side: Side) -> None:
        """The horizontal distance of two points if it stands above or below, otherwise the vertical one."""
        self.shapes.append(Dimensioning(start, end, label_text(label), side))

    def callout(self, at: Point, label: Label, side: Side = "above") -> None:
        """Words outside the view, with a leader to the point."""
        self.shapes.append(Callout(at, label_text(label), side))

    def lettering(self, at: Point, label: Label, side: Side | None = None) -> None:
        """Words on the point, or just beside it."""
        self.shapes.append(Lettering(at, label_text(label), side))

    def arrow(
        self, at: Point, direction: Point, label: Label = NO_TEXT, *, length: float = 8, pulls: bool = False
    ) -> None:
        self.shapes.append(Arrow(at, direction, label_text(label), length, pulls))

    def moment(self, at: Point, label: Label, *, clockwise: bool, side: Literal["left", "right"] = "right") -> None:
        self.shapes.append(Moment(at, clockwise, label_text(label), side))

    def support(self, at: Point, *, sliding: bool = False) -> None:
        self.shapes.append(Support(at, sliding))

    def upside_down(self) -> "View":
        """Mirrored about y = 0. Supports stay upright."""
        return View(self.title, [_mirrored(shape) for shape in self.shapes])


def _mirrored(shape: Shape) -> Shape:
    changes: dict[str, Any] = {
        name: (point[0], -point[1])
        for name in ("at", "centre", "start", "end", "direction")
        if (point := getattr(shape, name, None))
    }
    if isinstance(shape, Outline):
        changes["points"] = tuple((x, -y) for x, y in shape.points)
    if isinstance(shape, Moment):
        changes["clockwise"] = not shape.clockwise
    if (side := getattr(shape, "side", None)) in ("above", "below"):
        changes["side"] = "below" if side == "above" else "above"
    return replace(shape, **changes)


@struct
class Sketch:
    """Views at one scale: side by side on a common y, or `stacked` on a common x. Sizes are mm of paper."""

    views: tuple[View, ...]
    caption: Text = NO_TEXT
    stacked: bool = False
    to_scale: bool = True
    most_height: float = 85
    most_width: float = 170


@struct
class Series:
    """A curve, dots, a marked point or a shaded area of a plot. One with a label is in the legend."""

    points: tuple[Point, ...]
    label: Text = NO_TEXT
    style: Literal["line", "dots", "mark", "area"] = "line"
    pen: Pen = "outline"
    fill: Fill = "timber"


@struct
class Axis:
    """Without `span` it takes in the data; without `ticks` it gets round numbers."""

    title: Text
    span: tuple[float, float] | None = None
    ticks: tuple[tuple[float, Text], ...] = ()


@struct
class Plot:
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    caption: Text = NO_TEXT
    letterings: tuple[tuple[Point, Text], ...] = ()
    width: float = 150
    height: float = 65


Figure = Sketch | Plot
