"""Elevation and section of a hole. The centre of the hole or group is at x = 0, and the beam's underside is y = 0."""

import math
from collections.abc import Collection
from itertools import pairwise
from typing import Literal

from calcdoc.core.expression import Symbol
from calcdoc.core.quantity import worded
from calcdoc.core.sketch import Point, Side, Sketch, View, label_text
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.reinforcement import sketch as reinforcing
from calcdoc.design.reinforcement.fasteners import Row
from calcdoc.design.reinforcement.plates import PlatePair
from calcdoc.positions.details.hole.inputs import HoleDetail
from calcdoc.positions.details.hole.reinforcing import CrackLine
from calcdoc.positions.details.hole.site import Forces, Site
from calcdoc.positions.details.hole.splitting import Crack
from calcdoc.standards.annexes.supplements.holes import to_crack_line
from calcdoc.standards.holes.opening import FACES, Face, Opening

_CAPTION = Text("Schnittgrößen in der Mitte, in Wirkrichtung gezeichnet", "Forces at the centre, drawn as they act")
# In beam depths: the longest stretch that is drawn whole, and where a longer one is broken off.
_LONGEST, _BREAK = 1.05, 0.8


@struct(slots=False)
class Drawing:
    data: HoleDetail
    hole: Opening
    site: Site
    forces: Forces
    tension: Collection[Face]
    cracks: list[Crack]
    reinforcement: Row | PlatePair | None

    def sketch(self) -> Sketch:
        return Sketch((self._elevation(), self._section()), _CAPTION, most_height=95)

    @property
    def h(self) -> float:
        return self.hole.h.value

    @property
    def half(self) -> float:
        return self.data.overall_length / 2

    @property
    def places(self) -> list[float]:
        """The centres of the holes along the beam."""
        group, length = self.hole.group, self.hole.length.value
        if not group or group.vertical:
            return [0.0]
        return [length / 2 - self.half + index * (length + group.l_z.value) for index in range(int(group.n.value))]

    def side_of(self, face: Face) -> int:
        """To which side of the hole the shear force opens the crack line towards that face: 1 is to the right."""
        return 1 if (face == "top") == (self.forces.V_d.value >= 0) else -1

    def height(self, face: Face, depth: float) -> float:
        return self.h - depth if face == "top" else depth

    def _elevation(self) -> View:
        view = View(Text("Ansicht", "Elevation"))
        self._beam(view)
        if isinstance(self.reinforcement, PlatePair):
            self._plates(view, self.reinforcement)
        self._holes(view)
        if isinstance(self.reinforcement, Row):
            self._rows(view, self.reinforcement)
        if self.cracks:
            self._crack_lines(view)
        return view

    def _beam(self, view: View) -> None:
        """Long stretches without a hole are broken off, so that the hole stays large."""
        h, half, l_v, l_A = self.h, self.half, self.site.l_v.value, self.site.l_A.value
        on_left = self.forces.V_d.value >= 0 if self.site.support_on_left is None else self.site.support_on_left
        to_support = -1 if on_left else 1
        longest, broken = _LONGEST * h, half + _BREAK * h
        breaks = [to_support * broken] if l_A > longest else []
        support = half + min(l_A, longest)
        overhanging = l_v < l_A
        if overhanging:
            near, far = support + 0.3 * h, half + min(l_v, longest)
            breaks += [-to_support * broken] if l_v > longest else []
        else:
            near, far = support + min(l_v - l_A, 0.4 * h), half + 0.75 * h
            breaks += [to_support * (support + 0.22 * h)] if l_v - l_A > 0.4 * h else []
        near, far, support = to_support * near, -to_support * far, to_support * support
        end, cut = (far, near) if overhanging else (near, far)

        view.rectangle((near, 0), (far, h), pen="none")
        view.line((cut, 0), (end, 0), (end, h), (cut, h))
        view.line((cut, -0.04 * h), (cut, 1.04 * h), pen="axis")
        view.line((near, h / 2), (far, h / 2), pen="axis")
        for x in breaks:
            view.rectangle((x - 0.025 * h, -0.02 * h), (x + 0.025 * h, 1.02 * h), fill="white", pen="none")
            for edge in (x - 0.025 * h, x + 0.025 * h):
                view.line((edge, -0.04 * h), (edge, 1.04 * h), pen="axis")
        view.support((support, 0))
        view.dimension((support, 0), (to_support * half, 0), self.site.l_A, "below")
        view.dimension((end, 0), (math.copysign(half, end), 0), self.site.l_v, "below")
        view.dimension((end, 0), (end, h), self.hole.h, "left" if end < 0 else "right")
        if len(self.tension) == 1:
            face = next(iter(self.tension))
            at = (to_support * (half + 0.45 * h), self.height(face, 0))
            view.lettering(at, Text("Zugrand", "tension edge"), "below" if face == "top" else "above")
        if overhanging:
            given = (force for force in (self.forces.V_d, self.forces.M_d, self.forces.N_d) if force)
            view.callout((0, 0), Text.join(map(label_text, given), "; "), "below")
        else:
            self._forces(view, cut)

    def _forces(self, view: View, cut: float) -> None:
        """On a right-hand cut, a positive shear force points down and a sagging moment turns anticlockwise."""
        V, M, N, out, h = self.forces.V_d, self.forces.M_d, self.forces.N_d, math.copysign(1, cut), self.h
        if V.value:
            downwards = (V.value > 0) == (out > 0)
            at = (cut + 0.07 * h * out, 0.0)
            view.arrow(at, (0, -1 if downwards else 1), _amount(V), pulls=downwards)
        if M.value:
            side: Literal["left", "right"] = "right" if out > 0 else "left"
            view.moment((cut, 0.75 * h), _amount(M), clockwise=(M.value > 0) != (out > 0), side=side)
        if N and N.value:
            view.arrow((cut, h / 2), (out if N.value > 0 else -out, 0), _amount(N), pulls=N.value > 0)

    def _holes(self, view: View) -> None:
        hole, length, depth = self.hole, self.hole.length.value, self.hole.depth.value
        tops = [self.h - level["top"].value for level in hole.levels]
        radius = depth / 2 if hole.round or hole.cluster else hole.r.value if hole.r else 0
        for x, top in ((x, top) for x in self.places for top in tops):
            corners = (x - length / 2, top - depth), (x + length / 2, top)
            if hole.cluster:
                view.rectangle(*corners, fill="none", pen="hidden")
            else:
                view.rectangle(*corners, fill="white", radius=radius)
        middle, first = tops[0] - depth / 2, self.places[0]
        if hole.cluster and self.data.cluster:
            d, row = self.data.size[0], self.data.cluster
            for index in range(row.n):
                view.circle((d / 2 - self.half + index * (d + row.l_z.value), middle), d)
            label = Text("{n} × Ø{d}, $l_z_G$ = {l_z}", "{n} × Ø{d}, $l_z_G$ = {l_z}")
            view.callout((self.half - d / 2, middle), label.format(n=row.n, d=d, l_z=row.l_z.value))
        view.dimension((first - length / 2, middle), (first + length / 2, middle), hole.length, "above")
        if hole.group and not hole.group.vertical:
            view.dimension((first + length / 2, middle), (self.places[1] - length / 2, middle), hole.group.l_z, "above")
        if hole.r and hole.r.value:
            side, inset = self.side_of("top"), 0.29 * radius
            view.callout((side * (self.half - inset), tops[0] - depth + inset), hole.r, "below")

    def corner(self, x: float, face: Face, side: int, level: int = 0) -> Point:
        """Where a crack line leaves the hole at x."""
        hole = self.hole
        reach = hole.length.value * (0.357 if hole.round else 0.5) - (hole.r.value if hole.r else 0)
        return x + side * reach, self.height(face, to_crack_line(hole, hole.levels[level][face]).value)

    def _crack_lines(self, view: View) -> None:
        hole = self.hole
        run = 0.45 * self.h
        for face in FACES:
            own, side = [crack for crack in self.cracks if face in crack.faces], self.side_of(face)
            both = self.site.reversing or any(crack.splitting.moment_dominates for crack in own)
            for way in (side, -side) if both else (side,):
                for x in self.places:
                    outermost = x == (self.places[-1] if way > 0 else self.places[0])
                    tip = hole.length.value / 2 + (run if outermost or not hole.group else 0.45 * hole.group.l_z.value)
                    for level in range(len(hole.levels)):
                        start = self.corner(x, face, way, level)
                        view.line(start, (x + way * tip, start[1]), pen="crack")
        side = self.side_of("top")
        at = (side * (self.half + run), self.corner(0, "top", side)[1])
        if isinstance(self.reinforcement, Row) and not self.reinforcement.angle:
            # Above the beam, a leader would cross the row's labels.
            towards_face: Side = "above" if at[1] > self.h / 2 else "below"
            view.lettering((at[0] - side * 0.06 * self.h, at[1]), reinforcing.CRACK_LINE, towards_face)
        else:
            view.callout(at, reinforcing.CRACK_LINE)

    def _plates(self, view: View, plates: PlatePair) -> None:
        low, high = self._plate_span(plates)
        reach = self.hole.length.value / 2 + plates.l_r.value
        for x in self.places:
            view.rectangle((x - reach, low), (x + reach, high), fill="plate")
        view.dimension((self.half, high), (self.half + plates.l_r.value, high), plates.l_r, "above")

    def _plate_span(self, plates: PlatePair) -> tuple[float, float]:
        h_1 = plates.h_1.value if plates.h_1 else 0
        return self.hole.chords["bottom"].value - h_1, self.h - self.hole.chords["top"].value + h_1

    def _rows(self, view: View, row: Row) -> None:
        """Each row keeps a_3 from the hole, measured at right angles to it."""
        hole, a_3 = self.hole, reinforcing.drawn_spacing(row, "a_3")
        angle = row.angle.value if row.angle else math.pi / 2
        sine, cosine, lean = math.sin(angle), math.cos(angle), self.side_of("top")
        length, depth = hole.length.value, hole.depth.value
        radius = depth / 2 if hole.round else hole.r.value if hole.r else 0
        clear = (length / 2 - radius) * sine + (depth / 2 - radius) * cosine + radius + a_3
        middle = hole.chords["bottom"].value + depth / 2
        for face in FACES:
            entry, side = CrackLine.towards(hole, face).entry, self.side_of(face)
            y, down = self.height(entry, 0), 1 if entry == "top" else -1
            along = (down * lean * cosine, -down * sine)
            offset = side * clear / sine - lean * (y - middle) * cosine / sine
            for x in self.places:
                reinforcing.draw_fastener(view, row, (x + offset, y), along)
            outer = self.places[-1] if side > 0 else self.places[0]
            outside: Side = "above" if entry == "top" else "below"
            if face == "top":
                view.callout((outer + offset, y), reinforcing.row_label(row), outside)
                if not row.angle:
                    label = reinforcing.spacing_label(row, "a_3")
                    view.dimension((side * self.half, middle), (outer + offset, y), label, outside)

    def _section(self) -> View:
        view, hole, reinforcement = View(Text("Schnitt", "Section")), self.hole, self.reinforcement
        b, h, depth = hole.b.value, self.h, hole.depth.value
        tops, right = [h - level["top"].value for level in hole.levels], b
        view.rectangle((0, 0), (b, h), fill="cut")
        if isinstance(reinforcement, PlatePair):
            (low, high), right = self._plate_span(reinforcement), b + reinforcement.t_r.value
            view.rectangle((b - right, low), (0, high), fill="plate")
            view.rectangle((b, low), (right, high), fill="plate")
            view.dimension((b, low), (right, low), reinforcement.t_r, "below")
            view.dimension((b - right, tops[0]), (b - right, high), reinforcement.h_1 or "", "left")
        for top in tops:
            view.rectangle((b - right, top - depth), (right, top), fill="white")
        if isinstance(reinforcement, Row):
            entry = CrackLine.towards(hole, "top").entry
            reinforcing.draw_row_in_section(view, reinforcement, b, self.height(entry, 0), -1 if entry == "top" else 1)
        upwards = isinstance(reinforcement, Row) and CrackLine.towards(hole, "top").entry == "top"
        view.dimension((0, 0 if upwards else h), (b, 0 if upwards else h), hole.b, "below" if upwards else "above")
        for upper, lower in pairwise([h, *(y for top in tops for y in (top, top - depth)), 0.0]):
            view.dimension((right, lower), (right, upper), Text.of(round(upper - lower, 1)), "right")
        return view


def _amount(force: Symbol) -> Text:
    name = f"${force.name}$" if force.value > 0 else f"|${force.name}$|"
    return Text.join((Text(name, name), worded(abs(force.magnitude), force.unit, exact=force.exact)), " = ")
