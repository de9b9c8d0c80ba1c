"""The building as a cantilever with its forces, and the diagrams of shear and moment beside it."""

from itertools import accumulate, pairwise

from calcdoc.core.expression import Symbol
from calcdoc.core.sketch import Point, Sketch, View
from calcdoc.core.structs import struct
from calcdoc.core.text import Text


@struct
class Level:
    """A floor with its force, the shear in the storey under it, and the moment at that storey's foot."""

    number: int
    z: Symbol
    W: Symbol
    F: Symbol
    V: Symbol
    M: Symbol


def draw_building(levels: list[Level]) -> Sketch:
    """`levels` run from the roof down."""
    heights = [top - foot for foot, top in pairwise([0, *(level.z.value for level in reversed(levels))])]
    # A low storey is drawn taller, or its labels would run into those of the next.
    tops = list(accumulate(max(height, 0.75 * max(heights)) for height in heights))[::-1]
    storeys = list(zip(levels, tops, [*tops[1:], 0.0], strict=True))
    width = 0.45 * tops[0] * min(1, 4 / len(levels))
    views = (_forces(storeys, width), _shears(storeys, width), _moments(storeys, width))
    return Sketch(views, to_scale=False, most_height=max(55, 5.5 * len(levels)))


def _forces(storeys: list[tuple[Level, float, float]], width: float) -> View:
    view = View(Text("Ersatzkräfte", "Lateral forces"))
    greatest = max(level.F.value for level, _, _ in storeys)
    for _, top, foot in storeys:
        view.rectangle((0, foot), (width, top), pen="thin")
    for level, top, _ in storeys:
        view.line((0, top), (width, top), pen="heavy")
        view.arrow((0, top), (1, 0), level.F, length=3 + 9 * level.F.value / greatest)
        view.lettering((width, top), level.z, "right")
    view.line((-0.2 * width, 0), (1.2 * width, 0), pen="heavy")
    return view


def _shears(storeys: list[tuple[Level, float, float]], width: float) -> View:
    view = View(Text("Querkraft", "Shear"))
    scale = 0.7 * width / storeys[-1][0].V.value
    for level, top, foot in storeys:
        view.rectangle((0, foot), (scale * level.V.value, top), fill="plate")
        view.lettering((scale * level.V.value, (top + foot) / 2), level.V, "right")
    return view


def _moments(storeys: list[tuple[Level, float, float]], width: float) -> View:
    view = View(Text("Kippmoment", "Overturning moment"))
    scale = 0.7 * width / storeys[-1][0].M.value
    corners: list[Point] = [(scale * level.M.value, foot) for level, _, foot in storeys]
    view.polygon([(0, 0), (0, storeys[0][1]), *corners], fill="plate")
    for (level, _, _), corner in zip(storeys, corners, strict=True):
        view.line((0, corner[1]), corner, pen="thin")
        view.lettering(corner, level.M, "right")
    return view
