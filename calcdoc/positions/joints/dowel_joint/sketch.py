"""Elevation and section of a joint. The group's centroid is the origin, and one wooden part's grain runs along x."""

import math
from itertools import accumulate, pairwise

from calcdoc.core.expression import Symbol
from calcdoc.core.sketch import Fill, Point, Side, Sketch, View, label_text
from calcdoc.core.structs import struct
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.positions.joints.dowel_joint.distances import far_edge
from calcdoc.positions.joints.dowel_joint.joint import Joint, Part
from calcdoc.positions.joints.dowel_joint.loading import GroupForces, Loading, places_in
from calcdoc.positions.joints.dowel_joint.members import FASTENERS


@struct
class _Band:
    """A part's outline. u runs along its axis, away from its end; `near` is the edge that a_4 is measured to.

    The fastener nearest to the end is the `first`, and that nearest to this edge the `outermost`.
    """

    part: Part
    direction: float
    first: Point
    outermost: Point
    last: float
    end: float
    far_end: float
    near: float
    far: float
    end_distance: Symbol | None
    edge_distance: Symbol | None

    def at(self, u: float, v: float) -> Point:
        return _turned((u, v), self.direction)

    @property
    def corners(self) -> list[Point]:
        pairs = ((self.far_end, self.near), (self.end, self.near), (self.end, self.far), (self.far_end, self.far))
        return [self.at(u, v) for u, v in pairs]


def draw_joint(joint: Joint, loading: Loading) -> Sketch:
    main = min(joint.wood, key=lambda part: part.keys.angle)
    other = next(part for part in joint.parts if part is not main)
    turn = other.keys.angle - main.keys.angle
    group = isinstance(loading, GroupForces)
    # A group is drawn in its own axes, so that x and z are those of its table.
    own_direction = main.keys.angle if group else 0.0
    points = [_turned(point, own_direction) for point in _fasteners(main, other, turn)]
    pushed = 270.0 if group else 180 + main.keys.angle
    bands = (
        _band(joint, main, points, own_direction, pushed if main.keys.angle else 270),
        _band(joint, other, points, own_direction + 180 - turn, pushed + 180 if other.keys.angle else 270),
    )
    views = (_elevation(joint, loading, bands, points), _section(joint, bands, points))
    caption = Text.join(filter(None, (joint.counted, _caption(loading))), ". ")
    return Sketch(views, caption, most_height=95)


def _caption(loading: Loading) -> Text:
    if not isinstance(loading, GroupForces):
        return NO_TEXT
    text = Text(
        "Stiftkräfte aus {forces}; $M_d$ dreht von $x$ nach $z$",
        "Fastener forces from {forces}; $M_d$ turns from $x$ to $z$",
    )
    return text.format(forces=Text.join(label_text(force) for force in (loading.N, loading.V, loading.M)))


def _turned(point: Point, degrees: float) -> Point:
    cos, sin = round(math.cos(math.radians(degrees)), 12), round(math.sin(math.radians(degrees)), 12)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def _fasteners(main: Part, other: Part, turn: float) -> list[Point]:
    """Where each part's rows cross the other's, the fasteners form a parallelogram."""
    crossing = other.m.value == main.n.value and other.n.value == main.m.value and 20 <= abs(turn) < 90
    lean = -1 / math.tan(math.radians(turn)) if crossing else 0
    return [(x + lean * y, y) for x, y in places_in(main)]


def _band(joint: Joint, part: Part, points: list[Point], direction: float, pushed: float) -> _Band:
    """`pushed` is the direction in which the fasteners press on the part."""
    local = [(round(u, 6), round(v, 6)) for u, v in (_turned(point, -direction) for point in points)]
    along, across = zip(*local, strict=True)
    d = joint.d.value
    end_distance, edge_distance = part.a_3, part.a_4
    if part.steel:
        end_distance, edge_distance = part.own.get("e_1"), part.own.get("e_2")
    sign = 1 if math.sin(math.radians(pushed - direction)) > 0 else -1
    sign = -sign if part.edge == "unloaded" and not part.steel else sign
    near_row, far_row = (max(across), min(across)) if sign > 0 else (min(across), max(across))
    edge = edge_distance.value if edge_distance else (2.5 if part.steel else 4) * d
    if part.h and not edge_distance:
        edge = (part.h.value - abs(near_row - far_row)) / 2
    near = near_row + sign * edge
    far = near - sign * part.h.value if part.h else far_row - sign * edge
    # Each part reaches out from under the other.
    covers = [distance.value for one in joint.wood if one is not part for distance in (one.a_3, one.a_4) if distance]
    covers += [far_edge(one, one.h, one.a_4).value for one in joint.wood if one is not part and one.h and one.a_4]
    overhang = max([5 * d, *covers]) + 6 * d
    end = end_distance.value if end_distance else (2.5 if part.steel else 7) * d
    end = overhang if part.end == "none" and not part.steel else end
    first = min(local, key=lambda point: (point[0], -sign * point[1]))
    outermost = min(local, key=lambda point: (-sign * point[1], point[0]))
    last = max(along)
    return _Band(
        part, direction, first, outermost, last, first[0] - end, last + overhang, near, far, end_distance, edge_distance
    )


def _fill(part: Part, *, cut: bool = False) -> Fill:
    return "steel" if part.steel else "plate" if part.timber is None else "cut" if cut else "timber"


def _elevation(joint: Joint, loading: Loading, bands: tuple[_Band, _Band], points: list[Point]) -> View:
    view = View(Text("Ansicht", "Elevation"))
    behind, front = sorted(bands, key=lambda band: band.part is joint.layers[0].part)
    for band in (behind, front):
        view.polygon(band.corners, fill=_fill(band.part), pen="none")
        _draw_edges(view, band)
    view.line(*behind.corners, pen="hidden")
    for point in points:
        if joint.data.fastener.washer:
            view.circle(point, joint.data.fastener.washer.value, pen="thin")
        view.circle(point, joint.d.value, fill="black")
    _dimension_grid(view, bands[0], points)
    for band in bands:
        _dimension_distances(view, band, bands[0])
        _name(view, band, joint.d.value)
    if isinstance(loading, GroupForces):
        _draw_group_forces(view, loading, bands[0])
    else:
        band = min(bands, key=lambda one: one.part.keys.angle)
        if angle := band.part.keys.angle:
            view.arrow((0, 0), _turned((1, 0), angle), loading.F, length=22, pulls=True)
        else:
            pulls = loading.pulls(band.part)
            view.arrow(band.at(band.far_end, 0), band.at(1 if pulls else -1, 0), loading.F, pulls=pulls)
    return view


def _draw_edges(view: View, band: _Band) -> None:
    corners = band.corners
    runs_through = band.part.end == "none" and not band.part.steel
    view.line(*corners[:2])
    view.line(*corners[2:])
    view.line(*corners[1:3], pen="axis" if runs_through else "outline")
    view.line(corners[3], corners[0], pen="axis")


def _dimension_grid(view: View, band: _Band, points: list[Point]) -> None:
    part, level = band.part, band.direction % 180 == 0
    local = sorted((round(v, 6), u) for u, v in (_turned(point, -band.direction) for point in points))
    if part.a_1:
        row = [u for v, u in local if v == local[0][0]]
        start, end = band.at(row[0], local[0][0]), band.at(row[-1], local[0][0])
        view.dimension(start, end, _repeated(part.n, part.a_1), "below" if level else "right")
    if part.a_2:
        start, end = band.at(local[0][1], local[0][0]), band.at(local[-round(part.n.value)][1], local[-1][0])
        view.dimension(start, end, _repeated(part.m, part.a_2), "left" if level else "below")


def _repeated(count: Symbol, spacing: Symbol) -> Text | Symbol:
    if count.value == 2:
        return spacing
    return Text("{times} × {size}", "{times} × {size}").format(times=round(count.value) - 1, size=spacing.value)


def _dimension_distances(view: View, band: _Band, reference: _Band) -> None:
    """Dimensions are level or upright, so a skew part has its distances in words."""
    if band.direction % 90:
        if known := [distance for distance in (band.end_distance, band.edge_distance, band.part.h) if distance]:
            view.callout(band.at(band.far_end, band.near), Text.join(map(label_text, known)))
        return
    level, main = band.direction % 180 == 0, band is reference
    lengthwise: Side = ("below" if main else "above") if level else "right"
    crosswise: Side = ("left" if main else "right") if level else "below" if main else "above"
    if band.end_distance:
        view.dimension(band.at(band.end, band.near), band.at(*band.first), band.end_distance, lengthwise)
    alike = band.edge_distance is reference.edge_distance and band.part.h is reference.part.h
    if alike and not main and (band.direction - reference.direction) % 180 == 0:
        return
    if band.edge_distance:
        view.dimension(band.at(band.end, band.near), band.at(*band.outermost), band.edge_distance, crosswise)
    if band.part.h:
        view.dimension(band.at(band.end, band.near), band.at(band.end, band.far), band.part.h, crosswise)


def _name(view: View, band: _Band, d: float) -> None:
    """The part's number, and the direction of its grain."""
    u, depth = band.far_end - 3 * d, band.near - band.far
    if band.part.steel:
        view.callout(
            band.at(u, band.far + 0.1 * depth), str(band.part.index), "right" if band.direction % 180 else "above"
        )
        return
    # Beside a member that runs through, the other's dimension lines cross it further in.
    view.lettering(band.at(u, band.far + (0.12 if band.part.end == "none" else 0.25) * depth), str(band.part.index))
    if band.part.timber:
        v = band.near - 0.25 * depth
        grain = ((u - d, v + d / 2), (u - 2 * d, v), (u + 2 * d, v), (u + d, v - d / 2))
        view.line(*(band.at(*point) for point in grain), pen="thin")


def _draw_group_forces(view: View, group: GroupForces, band: _Band) -> None:
    for fastener in group.fasteners:
        if (force := fastener.F.value) > 0.2 * group.greatest.value:
            direction = (fastener.F_x.value / force, fastener.F_z.value / force)
            view.arrow((fastener.x, fastener.z), direction, length=7 * force / group.greatest.value, pulls=True)
    worst = group.fasteners[group.governing]
    view.callout((worst.x, worst.z), Text("Stift {number}", "fastener {number}").format(number=group.governing + 1))
    # The arrows show the positive senses, which are those of x and z.
    corners = band.corners
    at = (max(x for x, _ in corners) + 0.1 * abs(band.near - band.far), 0.0)
    view.arrow(at, (1, 0), Text("$x$, $N_d$", "$x$, $N_d$"), length=10, pulls=True)
    view.arrow(at, (0, 1), Text("$z$, $V_d$", "$z$, $V_d$"), length=10, pulls=True)


def _section(joint: Joint, bands: tuple[_Band, _Band], points: list[Point]) -> View:
    view = View(Text("Schnitt", "Section"))
    heights = sorted({round(y, 6) for _, y in points})
    extents = {}
    for band in bands:
        ys = [y for _, y in band.corners]
        extents[band.part] = min(ys), max(ys)
    faces = [0.0, *accumulate(layer.t.value for layer in joint.layers)]
    for place, (layer, (start, end)) in enumerate(zip(joint.layers, pairwise(faces), strict=True)):
        low, high = extents[layer.part]
        view.rectangle((start, low), (end, high), fill=_fill(layer.part, cut=True))
        if layer.number == place + 1:
            view.dimension((start, low), (end, low), layer.t, "below")
    d, fastener = joint.d.value, joint.data.fastener
    for y in heights:
        reach = 0 if fastener.type == "dowel" else 1.3 * d
        view.rectangle((-reach / 2, y - d / 2), (faces[-1] + reach, y + d / 2), fill="black", pen="none")
        for face, outwards, layer in ((0.0, -1, joint.layers[0]), (faces[-1], 1, joint.layers[-1])) if reach else ():
            view.rectangle((face, y - 0.85 * d), (face + outwards * 0.9 * d, y + 0.85 * d), fill="black", pen="none")
            if fastener.washer and not layer.part.steel:
                half = fastener.washer.value / 2
                view.rectangle((face, y - half), (face + outwards * 0.3 * d, y + half), fill="steel", pen="thin")
    label = Text("{count} {kind} Ø{d}", "{count} {kind}s Ø{d}" if joint.count > 1 else "{count} {kind} Ø{d}")
    view.callout((faces[1] / 2, heights[-1]), label.format(count=joint.count, kind=FASTENERS[fastener.type], d=d))
    return view
