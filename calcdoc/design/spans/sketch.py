"""The supports and loads of a member in elevation. Its underside starts at y = 0."""

import math
from collections.abc import Mapping
from itertools import pairwise

from calcdoc.analysis.layout import Support
from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.sketch import Point, View
from calcdoc.core.text import Text
from calcdoc.design.spans.applied import Applied
from calcdoc.design.spans.system import System

CAPTION = Text("System und charakteristische Lasten", "System and characteristic loads")
# Sizes of what is not to scale, as shares of the member's length.
BAND, GAP = 0.026, 0.01
MOST_DIMENSIONS = 10


def metres(length: float) -> Text:
    return Quantity.of(length, "mm").to("m").wording


def size(b: Symbol, h: Symbol) -> Text:
    return Text.join((b.value, h.value), "/")


def dimension_spans(view: View, system: System) -> None:
    for span, l in system.l.items():
        view.dimension((span.start, 0), (span.end, 0), l, "below")


def draw_supports(view: View, system: System, h: float, seats: Mapping[str, float] | None = None) -> None:
    """Of a level member, with its hinges. `seats` are the heights of the supports that stand in a notch."""
    layout = system.layout
    for index, support in enumerate(layout.supports):
        seat = (seats or {}).get(support.name, 0)
        if support.fixed:
            reach = 0.012 * layout.length
            outer = support.x - layout.inwards(support) * max(reach, support.half_length)
            view.rectangle((outer, -reach), (support.x, h + reach), fill="steel")
        if support.name in layout.springs:
            _draw_spring(view, support, seat, 0.008 * layout.length)
        elif not support.fixed:
            view.support((support.x, seat), sliding=index > 0)
        view.lettering((support.x + 0.033 * layout.length, -0.008 * layout.length), support.name, "below")
    for x in layout.hinges:
        view.line((x, 0), (x, h))
        view.circle((x, h / 2), 0.012 * layout.length)


def _draw_spring(view: View, support: Support, top: float, unit: float) -> None:
    turns = ((0, 0), (0, 0.6), (1, 1), (-1, 1.8), (1, 2.6), (-1, 3.4), (0, 3.8), (0, 4.4), (-1.5, 4.4), (1.5, 4.4))
    view.line(*((support.x + x * unit, top - y * unit) for x, y in turns))


def draw_tilted_section(view: View, system: System, b: float, h: float) -> None:
    """Beside the elevation, with the directions in which its loads count."""
    tilt, length = system.attitude.tilt, system.layout.length
    cos, sin = math.cos(tilt.value if tilt else 0), math.sin(tilt.value if tilt else 0)
    centre = system.layout.ends[1] + 0.1 * length + math.hypot(b, h) / 2, -h / 2
    corners = ((-b / 2, -h / 2), (b / 2, -h / 2), (b / 2, h / 2), (-b / 2, h / 2))
    view.polygon(((centre[0] + y * cos - z * sin, centre[1] + y * sin + z * cos) for y, z in corners), fill="cut")
    view.arrow(centre, (1, 0), Text("$H$", "$H$"), pulls=True)
    if tilt:
        view.lettering((centre[0], centre[1] - math.hypot(b, h) / 2), tilt, "below")


def draw_loads(view: View, system: System, top: float, unit: float = 0) -> None:
    """Over the member's length in plan, in bands from the height `top` upwards, sized for a length of `unit`."""
    unit = unit or system.layout.length
    level = top + 0.012 * unit
    for loads in _rows(system):
        height = BAND * unit * (1.8 if loads[0].concentrated else 1)
        _draw_row(view, system, loads, level, height)
        level += height + GAP * unit
    loads = [
        load
        for load in system.analysis.loads
        if load.places and not (load.tabulated and load.number in system.loads.from_sites)
    ]
    places = sorted({0.0, *system.layout.hinges, *(x for load in loads for x in (load.start, load.end))})
    for start, end in pairwise(places) if len(places) <= MOST_DIMENSIONS else ():
        in_plan = round((end - start) * system.attitude.in_plan, 3)
        view.dimension(_at(system, start, level), _at(system, end, level), metres(in_plan), "above")


def _at(system: System, x: float, height: float) -> Point:
    return x * system.attitude.in_plan, height


def _rows(system: System) -> list[list[Applied]]:
    """One row for each load; point loads of one size share it. Of a table, each action shows its heaviest case.

    The pair of forces under a wall is drawn turning to the right.
    """
    rows: dict[object, list[Applied]] = {}
    for load in system.analysis.loads:
        if load.tips > 0 or load.tabulated:
            rows.setdefault((load.number, load.direction.way, load.nature, load.tips), []).append(load)
        elif not load.tips:
            rows.setdefault(id(load.size), []).append(load)
    shown: dict[object, list[Applied]] = {}
    for key, loads in rows.items():
        first = loads[0]
        alike = (first.number, first.direction.way, first.nature.category) if first.tabulated else key
        shown[alike] = max(shown.get(alike, loads), loads, key=_weight)
    return [sorted(loads, key=lambda load: load.concentrated) for loads in shown.values()]


def _weight(loads: list[Applied]) -> float:
    return sum(abs(sum(load.sizes)) / 2 * (1 if load.concentrated else load.end - load.start) for load in loads)


def _draw_row(view: View, system: System, loads: list[Applied], level: float, height: float) -> None:
    first, length = loads[0], system.layout.length
    spread = [load for load in loads if not load.concentrated]
    stretches = list(pairwise(sorted({x for load in spread for x in (load.start, load.end)})))
    sizes = {ends: [_intensity(spread, ends, x) for x in ends] for ends in stretches}
    most = max((abs(value) for both in sizes.values() for value in both), default=0)
    for (start, end), (left, right) in sizes.items():
        rise = [height * abs(value) / most if most else height for value in (left, right)]
        if rise[0] != rise[1]:
            corners = ((start, level), (end, level), (end, level + rise[1]), (start, level + rise[0]))
            view.polygon((_at(system, *corner) for corner in corners), fill="none", pen="thin")
        else:
            view.rectangle(_at(system, start, level), _at(system, end, level + rise[0]), fill="none", pen="thin")
        count = max(round((9 if system.attitude.pitch else 18) * (end - start) / length), 1)
        for index in range(count + 1):
            tall = rise[0] + (rise[1] - rise[0]) * index / count
            if tall > height / 3:
                _draw_arrow(view, system, first, start + (end - start) * index / count, level, tall, left + right)
    for load in (load for load in loads if load.concentrated):
        if load.couple:
            view.moment(_at(system, load.start, level + height / 2), "", clockwise=load.size.value > 0)
        else:
            _draw_arrow(view, system, load, load.start, level, height, load.size.value)
    last = length if system.attitude.pitch else max(load.end for load in loads)
    x, y = _at(system, last, level + height / 2)
    view.lettering((x + (0.04 if first.couple else 0.005) * length, y), _label(system, first), "right")


def _intensity(loads: list[Applied], stretch: tuple[float, float], x: float) -> float:
    covering = (load for load in loads if load.start < sum(stretch) / 2 < load.end)
    return sum(
        one.sizes[0] + (one.sizes[1] - one.sizes[0]) * (x - one.start) / (one.end - one.start) for one in covering
    )


def _draw_arrow(view: View, system: System, load: Applied, x: float, level: float, height: float, size: float) -> None:
    """A horizontal load is seen end on. Wind on a slope leans."""
    if load.direction.way == "horizontal":
        view.circle(
            _at(system, x, level + height / 2), height / 2, fill="black" if load.concentrated else "white", pen="thin"
        )
        return
    pitch = system.attitude.pitch
    lean = pitch.value if pitch and load.direction.way == "normal" else 0
    foot, long = _at(system, x, level), height * math.cos(lean)

    def point(up: float, aside: float = 0) -> Point:
        return foot[0] - up * math.sin(lean) + aside * math.cos(lean), foot[1] + up * math.cos(lean) + aside * math.sin(
            lean
        )

    tip, tail = (0.0, long) if size >= 0 else (long, 0.0)
    barb = (tail - tip) / (3 if load.concentrated else 2)
    view.line(point(tail), point(tip), pen="outline" if load.concentrated else "thin")
    view.polygon([point(tip), point(tip + barb, -barb / 3.5), point(tip + barb, barb / 3.5)], fill="black", pen="none")


def _label(system: System, load: Applied) -> Text:
    label = Text.of(", ".join(action.name for action in system.loading.actions_of(load.share)))
    if load.tips:
        label = Text("{load}: ±{size}", "{load}: ±{size}").format(load=label, size=load.size)
    elif not load.tabulated:
        label = Text.join((label, Text.join(filter(None, (load.size, load.size_at_end)), " … ")), ": ")
    if load.direction.way == "horizontal":
        label = Text("{load}, waagerecht", "{load}, horizontal").format(load=label)
    if position := _origin(system, load):
        label = Text("{load} aus Pos. {id}", "{load} from Pos. {id}").format(load=label, id=position)
    return label


def _origin(system: System, applied: Applied) -> str | None:
    """The position that a load comes from."""
    if not applied.number:
        return None
    load = system.data.loads[applied.number - 1]
    size = load.F or load.q
    origin = load.reaction or load.site or (size.origin if size else None)
    return origin.position if origin else None
